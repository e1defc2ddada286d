<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|Fields|Forms|LayerConfiguration" labelsEnabled="1">
<renderer-v2 type="categorizedSymbol" attr="status">
<categories>
{% for (value, label), colour in statuses %}
<category value="{{ value }}" label="{{ label }}" symbol="{{ loop.index0 }}" render="true"/>
{% endfor %}
</categories>
<symbols>
{% for _, colour in statuses %}
<symbol type="marker" name="{{ loop.index0 }}"><layer class="SimpleMarker"><Option type="Map">
<Option name="color" type="QString" value="{{ colour }}"/><Option name="size" type="QString" value="4.5"/><Option name="outline_color" type="QString" value="white"/>
</Option></layer></symbol>
{% endfor %}
</symbols>
</renderer-v2>
<labeling type="simple"><settings><text-style fieldName="job" fontSize="9"><text-buffer bufferDraw="1" bufferSize="1"/></text-style><placement dist="2.5"/></settings></labeling>
<fieldConfiguration>
<field name="task"><editWidget type="TextEdit"><config><Option type="Map"><Option name="IsMultiline" type="bool" value="true"/></Option></config></editWidget></field>
<field name="status"><editWidget type="ValueMap"><config><Option type="Map"><Option name="map" type="List">
{% for (value, label), _ in statuses %}
<Option type="Map"><Option name="{{ label }}" type="QString" value="{{ value }}"/></Option>
{% endfor %}
</Option></Option></config></editWidget></field>
<field name="date"><editWidget type="DateTime"><config><Option type="Map">
<Option name="allow_null" type="bool" value="true"/><Option name="calendar_popup" type="bool" value="true"/><Option name="display_format" type="QString" value="yyyy-MM-dd"/><Option name="field_format" type="QString" value="yyyy-MM-dd"/>
</Option></config></editWidget></field>
</fieldConfiguration>
<aliases>
{% for field in given + filled %}
<alias field="{{ field.name }}" name="{{ field.heading }}"/>
{% endfor %}
</aliases>
<constraints><constraint field="date" constraints="4" exp_strength="1" notnull_strength="0" unique_strength="0"/></constraints>
<constraintExpressions><constraint field="date" exp="&quot;status&quot; IS NOT '{{ done }}' OR &quot;date&quot; IS NOT NULL" desc="{{ tr('A finished job needs its date.') }}"/></constraintExpressions>
<editorlayout>tablayout</editorlayout>
<attributeEditorForm>
{% for field in given[:4] + filled %}
<attributeEditorField name="{{ field.name }}" showLabel="1"/>
{% endfor %}
</attributeEditorForm>
<editable>
{% for field in given %}
<field name="{{ field.name }}" editable="0"/>
{% endfor %}
</editable>
<previewExpression>concat("job", ' ', "action", ' ', "zone")</previewExpression>
<layerGeometryType>0</layerGeometryType>
</qgis>
