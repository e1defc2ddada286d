<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
<context>
<name>waterloss</name>
<message>
<location filename="../plugin/example.py" />
<source>Sources</source>
<translation>منابع</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Tanks</source>
<translation>مخازن</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Pumps</source>
<translation>پمپ‌ها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Meters</source>
<translation>کنتورها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Valves</source>
<translation>شیرها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Hydrants</source>
<translation>شیرهای آتش‌نشانی</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Repairs</source>
<translation>تعمیرات</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Customers</source>
<translation>مشترکان</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Elevation points</source>
<translation>نقاط ارتفاعی</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Pipes</source>
<translation>لوله‌ها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Zones</source>
<translation>پهنه‌ها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Synthetic town</source>
<translation>شهر ساختگی</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Ground</source>
<translation>زمین</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Bills</source>
<translation>قبض‌ها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Readings</source>
<translation>قرائت‌ها</translation>
</message>
<message>
<location filename="../plugin/example.py" />
<source>Tabriz example</source>
<translation>نمونهٔ تبریز</translation>
</message>
<message>
<location filename="../plugin/guide.py" />
<source>Water Loss Analysis: guide</source>
<translation>تحلیل هدررفت آب: راهنما (انگلیسی)</translation>
</message>
<message>
<location filename="../plugin/guide.py" />
<source>Back</source>
<translation>بازگشت</translation>
</message>
<message>
<location filename="../plugin/guide.py" />
<source>Tutorial</source>
<translation>خودآموز</translation>
</message>
<message>
<location filename="../plugin/guide.py" />
<source>Contents</source>
<translation>فهرست</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Install libraries</source>
<translation>نصب کتابخانه‌ها</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Installs the Python libraries that this QGIS lacks into your QGIS profile, with pip.

It needs no administrator's rights, and never replaces the numpy, scipy or GDAL of QGIS. Without your consent it only says what is missing.</source>
<translation>کتابخانه‌های پایتونی را که این QGIS ندارد با pip در پروفایل QGIS شما نصب می‌کند.

به دسترسی مدیر نیاز ندارد و هرگز numpy، scipy یا GDAL خود QGIS را جایگزین نمی‌کند. بدون موافقت شما فقط می‌گوید چه چیزی کم است.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Setup</source>
<translation>راه‌اندازی</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Folder of wheels</source>
<translation>پوشهٔ فایل‌های wheel</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>For a computer that is offline. If empty, the libraries are downloaded.</source>
<translation>برای رایانهٔ بدون اینترنت. اگر خالی باشد، کتابخانه‌ها بارگیری می‌شوند.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>I agree to install the missing libraries</source>
<translation>با نصب کتابخانه‌های ناموجود موافقم</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>With the libraries they need.</source>
<translation>همراه با کتابخانه‌هایی که به آن‌ها نیاز دارند.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Libraries installed</source>
<translation>کتابخانه‌های نصب‌شده</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>These Python libraries are missing: {names}.</source>
<translation>این کتابخانه‌های پایتون موجود نیستند: {names}.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>Set CONSENT to install them.</source>
<translation>برای نصب آن‌ها CONSENT را فعال کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>All the libraries are there.</source>
<translation>همهٔ کتابخانه‌ها موجودند.</translation>
</message>
<message>
<location filename="../plugin/installer/algorithm.py" />
<source>The libraries are installed. Restart QGIS to use them.</source>
<translation>کتابخانه‌ها نصب شدند. برای استفاده، QGIS را دوباره باز کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Installing libraries for Water Loss Analysis</source>
<translation>نصب کتابخانه‌های تحلیل هدررفت آب</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Download and install</source>
<translation>بارگیری و نصب</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Install from a folder…</source>
<translation>نصب از پوشه…</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Stop</source>
<translation>توقف</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Installing. You can close this window and go on working.</source>
<translation>در حال نصب. می‌توانید این پنجره را ببندید و به کار ادامه دهید.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>The libraries are ready.</source>
<translation>کتابخانه‌ها آماده‌اند.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>Stopped. Nothing was installed.</source>
<translation>متوقف شد. چیزی نصب نشد.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>The libraries were not installed. The cause is below.</source>
<translation>کتابخانه‌ها نصب نشدند. علت در زیر آمده است.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>All the libraries are there. Install them again only if one fails to load.</source>
<translation>همهٔ کتابخانه‌ها موجودند. فقط اگر یکی بارگذاری نمی‌شود، دوباره نصب کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/dialog.py" />
<source>If you agree, pip fetches them, with the libraries they need, into this folder of your QGIS profile. It needs no administrator's rights, and never replaces the numpy, scipy or GDAL of QGIS.</source>
<translation>اگر موافق باشید، pip آن‌ها را همراه با وابستگی‌هایشان در این پوشه از پروفایل QGIS شما نصب می‌کند. به دسترسی مدیر نیاز ندارد و هرگز numpy، scipy یا GDAL خود QGIS را جایگزین نمی‌کند.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>{folder} holds no wheels (.whl files). Choose the folder that does.</source>
<translation>در {folder} فایل wheel (.whl) نیست. پوشهٔ درست را انتخاب کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>The libraries were not installed, and nothing was changed. The cause:</source>
<translation>کتابخانه‌ها نصب نشدند و چیزی تغییر نکرد. علت:</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>Cannot install into {folder}: {reason}</source>
<translation>نصب در {folder} ممکن نیست: {reason}</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>To install without a connection, run this on any computer that has Python and is online:</source>
<translation>برای نصب بدون اینترنت، این را روی رایانه‌ای که پایتون و اینترنت دارد اجرا کنید:</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>Copy the folder 'wheels' to this computer, and install from that folder.</source>
<translation>پوشهٔ 'wheels' را به این رایانه کپی کنید و از همان پوشه نصب کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>Choosing versions that suit this QGIS</source>
<translation>انتخاب نسخه‌های سازگار با این QGIS</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>Installing</source>
<translation>در حال نصب</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>Checking that the libraries load</source>
<translation>بررسی بارگذاری کتابخانه‌ها</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>{name} could not be installed. Runs use the slower EPANET in wntr.</source>
<translation>{name} نصب نشد. اجراها از EPANET کندترِ درون wntr استفاده می‌کنند.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>macOS lets only QGIS itself load these libraries, so the first run will check them.</source>
<translation>macOS فقط به خود QGIS اجازهٔ بارگذاری این کتابخانه‌ها را می‌دهد، پس در نخستین اجرا بررسی می‌شوند.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>The Python of QGIS has no pip. Install the package python3-pip, or install from a folder of wheels.</source>
<translation>پایتون QGIS برنامهٔ pip ندارد. بستهٔ python3-pip را نصب کنید یا از پوشهٔ فایل‌های wheel نصب کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/install.py" />
<source>pip would replace the {name} of QGIS, so nothing was installed. Repair or update QGIS.</source>
<translation>pip کتابخانهٔ {name} خود QGIS را جایگزین می‌کرد، پس چیزی نصب نشد. QGIS را تعمیر یا به‌روز کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/interpreter.py" />
<source>Cannot find the Python {version} of QGIS:</source>
<translation>پایتون {version} مربوط به QGIS پیدا نشد:</translation>
</message>
<message>
<location filename="../plugin/installer/interpreter.py" />
<source>Python ended with code {code}.</source>
<translation>پایتون با کد {code} پایان یافت.</translation>
</message>
<message>
<location filename="../plugin/installer/needs.py" />
<source>This QGIS has {name} {version}, and {oldest} or later is needed. Replacing it could break QGIS, so install a newer QGIS instead.</source>
<translation>این QGIS دارای {name} {version} است و نسخهٔ {oldest} یا بالاتر لازم است. جایگزینی آن ممکن است QGIS را خراب کند، پس QGIS جدیدتری نصب کنید.</translation>
</message>
<message>
<location filename="../plugin/installer/needs.py" />
<source>The macOS downloads of QGIS up to 3.40 are too old in this way. Use a later one, the QGIS of conda-forge, or the waterloss command, which needs no QGIS.</source>
<translation>نسخه‌های macOS برنامهٔ QGIS تا 3.40 از این نظر بسیار قدیمی‌اند. نسخه‌ای تازه‌تر، QGIS در conda-forge، یا فرمان waterloss را که به QGIS نیاز ندارد به کار ببرید.</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>From layers to report</source>
<translation>از لایه‌ها تا گزارش</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Builds a model from your layers, attaches the customers, fits leakage to the inflow log, and writes maps and reports.

Give the pipes, a source with its head, elevations, the customers and their bills, and the inflow log; monthly readings will do. If water comes for only part of the day, give the hours. Read the issues layer and the report's doubts before you trust the result.

Fields with obvious names are found, and the log says which. Other fields, pumps, spot heights, the period and the report's title are under Advanced.

If a message names a parameter that is not here, run that step by itself from the toolbox.</source>
<translation>از لایه‌های شما مدل می‌سازد، مشترکان را وصل می‌کند، نشت را با دادهٔ دبی ورودی برازش می‌دهد و نقشه و گزارش می‌نویسد.

لوله‌ها، یک منبع با هد آن، ارتفاع‌ها، مشترکان و قبض‌هایشان و دادهٔ دبی ورودی را بدهید؛ قرائت ماهانه هم کافی است. اگر آب فقط بخشی از روز وصل است، ساعت‌ها را بدهید. پیش از اعتماد به نتیجه، لایهٔ ایرادها و تردیدهای گزارش را بخوانید.

فیلدهایی که نام روشنی دارند خودکار پیدا می‌شوند و در پیام‌های اجرا می‌آیند. فیلدهای دیگر، پمپ‌ها، نقاط ارتفاعی، دوره و عنوان گزارش در بخش پیشرفته هستند.

اگر پیامی پارامتری را نام برد که اینجا نیست، آن گام را جداگانه از جعبه‌ابزار اجرا کنید.</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Pipe id field</source>
<translation>فیلد شناسهٔ لوله</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Flow unit of pumps and valves</source>
<translation>واحد دبی پمپ‌ها و شیرها</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Unit of the mean use field</source>
<translation>واحد فیلد مصرف متوسط</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Flow unit of the inflow log</source>
<translation>واحد دبی دادهٔ ورودی</translation>
</message>
<message>
<location filename="../plugin/main_job.py" />
<source>Register of the log's meters</source>
<translation>فهرست کنتورهای داده</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Water losses panel</source>
<translation>پنل هدررفت آب</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Load example</source>
<translation>بارگذاری نمونه</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Load the Tabriz case</source>
<translation>بارگذاری نمونهٔ تبریز</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Guide</source>
<translation>راهنما (انگلیسی؛ برگردان فارسی افزونه ماشینی است)</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Install libraries…</source>
<translation>نصب کتابخانه‌ها…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Opening the water losses panel…</source>
<translation>در حال باز کردن پنل هدررفت آب…</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>The example is loaded: a real district of Tabriz, with synthetic customers and readings.</source>
<translation>نمونه بارگذاری شد: ناحیه‌ای واقعی از تبریز، با مشترکان و قرائت‌های ساختگی.</translation>
</message>
<message>
<location filename="../plugin/menu.py" />
<source>Analyse it…</source>
<translation>تحلیل آن…</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Click a burst</source>
<translation>انتخاب محل شکستگی</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Click the burst.</source>
<translation>روی محل شکستگی کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Crew's sheet</source>
<translation>برگهٔ اکیپ</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Valves to shut</source>
<translation>شیرهایی که باید بست</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Pipe</source>
<translation>لوله</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Ranked actions</source>
<translation>اقدام‌های رتبه‌بندی‌شده</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Action</source>
<translation>اقدام</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Cost</source>
<translation>هزینه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>m³/day</source>
<translation>m³/day</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Make the plan</source>
<translation>تهیهٔ برنامه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Open it</source>
<translation>باز کردن</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Crews' list</source>
<translation>فهرست اکیپ‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Web page</source>
<translation>صفحهٔ وب</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Workbook</source>
<translation>کارپوشه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>The model fitted to the newest readings: the balance, the fit and the worst pipes.</source>
<translation>مدل برازش‌شده با تازه‌ترین قرائت‌ها: بالانس، برازش و بدترین لوله‌ها.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Analysis</source>
<translation>تحلیل</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Open the folder</source>
<translation>باز کردن پوشه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Report</source>
<translation>گزارش</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Burst</source>
<translation>شکستگی</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Plan</source>
<translation>برنامه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Prices</source>
<translation>قیمت‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>It is in {path}.</source>
<translation>در {path} ذخیره شد.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Writing the report</source>
<translation>در حال نوشتن گزارش</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Finding the valves</source>
<translation>در حال یافتن شیرها</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Valves to shut: {valves:,}. Without water: {customers:,.0f} customers, {km:,.2f} km of main.</source>
<translation>شیرهایی که باید بست: {valves:,}. بی‌آب: {customers:,.0f} مشترک، {km:,.2f} km لولهٔ اصلی.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Short of pressure: {count:,.0f} customers.</source>
<translation>دچار کمبود فشار: {count:,.0f} مشترک.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Shut these sources and tanks too: {names}.</source>
<translation>این منابع و مخازن را هم ببندید: {names}.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Give the budget first.</source>
<translation>نخست بودجه را بدهید.</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>Making the plan</source>
<translation>در حال تهیهٔ برنامه</translation>
</message>
<message>
<location filename="../plugin/panel/act_tab.py" />
<source>For {cost:,.0f}, it saves {saved:,.0f} m³/day. The jobs for QField are in {file}.</source>
<translation>با هزینهٔ {cost:,.0f}، مقدار {saved:,.0f} m³/day صرفه‌جویی می‌شود. کارهای QField در {file} است.</translation>
</message>
<message>
<location filename="../plugin/panel/background.py" />
<source>Cancelled. Nothing was written.</source>
<translation>لغو شد. چیزی نوشته نشد.</translation>
</message>
<message>
<location filename="../plugin/panel/background.py" />
<source>A fault of the plugin: {reason}. See Log Messages.</source>
<translation>خطای افزونه: {reason}. Log Messages را ببینید.</translation>
</message>
<message>
<location filename="../plugin/panel/canvas.py" />
<source>Water losses</source>
<translation>هدررفت آب</translation>
</message>
<message>
<location filename="../plugin/panel/canvas.py" />
<source>Or move the map with the arrow keys, and press Enter for its middle.</source>
<translation>یا نقشه را با کلیدهای جهت جابه‌جا کنید و برای انتخاب مرکز آن Enter بزنید.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Notices</source>
<translation>پیام‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Notice</source>
<translation>پیام</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>km</source>
<translation>km</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>How much water, and how much main, the notice affects.</source>
<translation>مقدار آب و طول لوله‌ای که این پیام بر آن اثر دارد.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Accept link</source>
<translation>تأیید اتصال</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Reject link</source>
<translation>رد اتصال</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Set head</source>
<translation>تعیین هد</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Click the source.</source>
<translation>روی منبع کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Shut valve</source>
<translation>بستن شیر</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Click the valve.</source>
<translation>روی شیر کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Move customer</source>
<translation>جابه‌جایی مشترک</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Click the customer.</source>
<translation>روی مشترک کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Now click the pipe that feeds it.</source>
<translation>اکنون روی لوله‌ای که به آن آب می‌دهد کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Your corrections</source>
<translation>اصلاح‌های شما</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Undo</source>
<translation>واگرد</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Take back the chosen correction.</source>
<translation>اصلاح انتخاب‌شده را پس می‌گیرد.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>After a run, what to check is listed here.</source>
<translation>پس از اجرا، موارد نیازمند بررسی اینجا فهرست می‌شود.</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>Finding it</source>
<translation>در حال یافتن</translation>
</message>
<message>
<location filename="../plugin/panel/check_tab.py" />
<source>The source's water level above the datum (m)</source>
<translation>تراز آب منبع از سطح مبنا (m)</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Reading the data</source>
<translation>در حال خواندن داده‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Add files, or drop them here…</source>
<translation>فایل‌ها را بیفزایید یا اینجا رها کنید…</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Bills, readings, repairs, or layers.</source>
<translation>قبض‌ها، قرائت‌ها، تعمیرات یا لایه‌ها.</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Add a table of the project…</source>
<translation>افزودن جدولی از پروژه…</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>How it is read</source>
<translation>شیوهٔ خواندن</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Settings</source>
<translation>تنظیم‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>{path} is neither a table nor a layer.</source>
<translation>فایل {path} نه جدول است و نه لایه.</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Say below what {names} holds.</source>
<translation>در زیر مشخص کنید {names} چه داده‌ای دارد.</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Looking at the files</source>
<translation>در حال بررسی فایل‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Add files</source>
<translation>افزودن فایل</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>{role}: which layer is it?</source>
<translation>{role}: کدام لایه است؟</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>None of these</source>
<translation>هیچ‌کدام</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Leave out</source>
<translation>کنار گذاشتن</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Run will give: {answers}.</source>
<translation>اجرا این‌ها را می‌دهد: {answers}.</translation>
</message>
<message>
<location filename="../plugin/panel/data_tab.py" />
<source>Add {what}.</source>
<translation>این را بیفزایید: {what}.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Updating the study</source>
<translation>در حال به‌روزرسانی مطالعه</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Run</source>
<translation>اجرا</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Cancel</source>
<translation>لغو</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Data</source>
<translation>داده‌ها</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Check</source>
<translation>بررسی شود</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Results</source>
<translation>نتایج</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Act</source>
<translation>اقدام</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>New…</source>
<translation>جدید…</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Open…</source>
<translation>باز کردن…</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Take in the new files, and rebuild the model (Ctrl+Enter).</source>
<translation>دریافت فایل‌های تازه و بازسازی مدل (Ctrl+Enter).</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Opening the study</source>
<translation>در حال باز کردن مطالعه</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Saving the study</source>
<translation>در حال ذخیرهٔ مطالعه</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Your changes count from the next run.</source>
<translation>تغییرهای شما از اجرای بعد اعمال می‌شود.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Before a run, settle what the Data tab asks.</source>
<translation>پیش از اجرا، به پرسش‌های زبانهٔ «داده‌ها» پاسخ دهید.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Cannot find {path}. Check the file's name and place.</source>
<translation>{path} پیدا نشد. نام و محل فایل را بررسی کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Open a study</source>
<translation>باز کردن مطالعه</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>New study</source>
<translation>مطالعهٔ جدید</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>{path} exists. Open it, or choose a new name.</source>
<translation>فایل {path} وجود دارد. آن را باز کنید یا نام تازه‌ای برگزینید.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Done. Doubts that could overturn the result: {count}. See the Check tab.</source>
<translation>انجام شد. تردیدهایی که می‌توانند نتیجه را دگرگون کنند: {count}. زبانهٔ «بررسی» را ببینید.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Done.</source>
<translation>انجام شد.</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>To check</source>
<translation>بررسی</translation>
</message>
<message>
<location filename="../plugin/panel/dock.py" />
<source>Losses by pipe</source>
<translation>هدررفت به تفکیک لوله</translation>
</message>
<message>
<location filename="../plugin/panel/layers.py" />
<source>The table {name} cannot be read. Repair its layer, or leave it out.</source>
<translation>جدول {name} خوانده نمی‌شود. لایهٔ آن را اصلاح کنید یا آن را کنار بگذارید.</translation>
</message>
<message>
<location filename="../plugin/panel/layers.py" />
<source>The layer {name} is not in the project. Add it, or choose another.</source>
<translation>لایهٔ {name} در پروژه نیست. آن را بیفزایید یا لایهٔ دیگری برگزینید.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Month</source>
<translation>ماه</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>District</source>
<translation>ناحیه</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Recoverable
now, m³/day</source>
<translation>قابل بازیافت
اکنون، m³/day</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>NRW
m³/day</source>
<translation>بدون درآمد
m³/day</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>NRW
%</source>
<translation>بدون درآمد
%</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>League table</source>
<translation>جدول رتبه‌بندی</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>All</source>
<translation>همه</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>The league table, and the whole system's trend.</source>
<translation>جدول رتبه‌بندی و روند کل سامانه.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Click a district.</source>
<translation>روی یک ناحیه کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Click the first node.</source>
<translation>روی گره اول کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Now click the last node.</source>
<translation>اکنون روی گره آخر کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Day</source>
<translation>روز</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Click a pipe or a node for its day.</source>
<translation>برای دیدن شبانه‌روز یک لوله یا گره، روی آن کلیک کنید.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Profile</source>
<translation>پروفیل</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>With bulk readings, a run gives each district's losses by month.</source>
<translation>با قرائت کنتورهای حجمی، اجرا هدررفت ماهانهٔ هر ناحیه را می‌دهد.</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>{month}: non-revenue water (NRW) is {share:.1f} %, {volume:,.0f} m³/day ({status})</source>
<translation>ماه {month}: آب بدون درآمد (NRW) {share:.1f} % است، برابر {volume:,.0f} m³/day ({status})</translation>
</message>
<message>
<location filename="../plugin/panel/results_tab.py" />
<source>Solving the day</source>
<translation>در حال حل یک شبانه‌روز</translation>
</message>
<message>
<location filename="../plugin/panel/widgets.py" />
<source>no</source>
<translation>خیر</translation>
</message>
<message>
<location filename="../plugin/panel/widgets.py" />
<source>yes</source>
<translation>بله</translation>
</message>
<message>
<location filename="../plugin/panel/widgets.py" />
<source>(by its name)</source>
<translation>(از روی نام)</translation>
</message>
<message>
<location filename="../plugin/provider.py" />
<source>Water Loss Analysis</source>
<translation>تحلیل هدررفت آب</translation>
</message>
<message>
<location filename="../plugin/remembered.py" />
<source>As last time: {names}.</source>
<translation>مانند بار پیش: {names}.</translation>
</message>
<message>
<location filename="../plugin/remembered.py" />
<source>Reset</source>
<translation>بازنشانی</translation>
</message>
<message>
<location filename="../algorithms/calibrate.py" />
<source>Flow meter, or no value</source>
<translation>دبی‌سنج، یا بدون مقدار</translation>
</message>
<message>
<location filename="../algorithms/common/adapter.py" />
<source>Codes of the run's notices</source>
<translation>کد پیام‌های این اجرا</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>1 Model</source>
<translation>1 مدل</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>2 Losses</source>
<translation>2 هدررفت</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>3 Leaks</source>
<translation>3 نشت‌یابی</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>4 Pressure</source>
<translation>4 فشار</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>5 Planning</source>
<translation>5 برنامه‌ریزی</translation>
</message>
<message>
<location filename="../algorithms/common/base.py" />
<source>6 Report</source>
<translation>6 گزارش</translation>
</message>
<message>
<location filename="../algorithms/common/definitions.py" />
<source>Open the model's layers</source>
<translation>باز کردن لایه‌های مدل</translation>
</message>
<message>
<location filename="../algorithms/common/definitions.py" />
<source>Add the new model to the project.</source>
<translation>مدل تازه به پروژه افزوده می‌شود.</translation>
</message>
<message>
<location filename="../algorithms/common/definitions.py" />
<source>All files</source>
<translation>همهٔ فایل‌ها</translation>
</message>
<message>
<location filename="../algorithms/common/inputs.py" />
<source>Choose a file for {parameter}.</source>
<translation>برای {parameter} یک فایل انتخاب کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/inputs.py" />
<source>Cannot open {layer} as the layer for {parameter}. Check that QGIS can open it.</source>
<translation>{layer} به‌عنوان لایهٔ {parameter} باز نمی‌شود. بررسی کنید که QGIS بتواند آن را باز کند.</translation>
</message>
<message>
<location filename="../algorithms/common/libraries.py" />
<source>Choose Plugins &gt; Water Loss Analysis &gt; Install libraries, or run the algorithm waterloss:installlibraries.</source>
<translation>«افزونه‌ها &gt; تحلیل هدررفت آب &gt; نصب کتابخانه‌ها» را انتخاب یا الگوریتم waterloss:installlibraries را اجرا کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/libraries.py" />
<source>The Python library {name} cannot be loaded ({reason}).</source>
<translation>کتابخانهٔ پایتون {name} بارگذاری نمی‌شود ({reason}).</translation>
</message>
<message>
<location filename="../algorithms/common/libraries.py" />
<source>QGIS has loaded {name} {version}, and {oldest} or later is needed.</source>
<translation>QGIS کتابخانهٔ {name} {version} را بارگذاری کرده و نسخهٔ {oldest} یا بالاتر لازم است.</translation>
</message>
<message>
<location filename="../algorithms/common/libraries.py" />
<source>Then restart QGIS.</source>
<translation>سپس QGIS را دوباره باز کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/outputs.py" />
<source>The table {table} did not take every row. Check the server.</source>
<translation>جدول {table} همهٔ ردیف‌ها را نپذیرفت. سرور را بررسی کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/outputs.py" />
<source>Cannot create {output}. Choose another destination.</source>
<translation>{output} ساخته نمی‌شود. مقصد دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/postgis.py" />
<source>Cannot write {output} to the table {table}: {reason}. Check the connection and your rights.</source>
<translation>نوشتن {output} در جدول {table} ممکن نیست: {reason}. اتصال و دسترسی‌های خود را بررسی کنید.</translation>
</message>
<message>
<location filename="../algorithms/common/values.py" />
<source>Cannot open {path} as the raster for {parameter}.</source>
<translation>باز کردن {path} به‌عنوان رستر {parameter} ممکن نیست.</translation>
</message>
<message>
<location filename="../algorithms/common/values.py" />
<source>The model's layers {names} have edits that are not saved, so this run is without them. Choose Layer &gt; Save Layer Edits, and run again.</source>
<translation>لایه‌های {names} مدل ویرایش‌های ذخیره‌نشده دارند، پس این اجرا بدون آن‌هاست. Layer &gt; Save Layer Edits را انتخاب و دوباره اجرا کنید.</translation>
</message>
<message>
<location filename="../algorithms/comparescenarios.py" />
<source>Below its limit, or cut off</source>
<translation>زیر حد خود، یا قطع‌شده</translation>
</message>
<message>
<location filename="../algorithms/designdistricts.py" />
<source>Meter</source>
<translation>کنتور</translation>
</message>
<message>
<location filename="../algorithms/designdistricts.py" />
<source>Close</source>
<translation>بستن</translation>
</message>
<message>
<location filename="../algorithms/designdistricts.py" />
<source>Inlet meter</source>
<translation>کنتور ورودی</translation>
</message>
<message>
<location filename="../algorithms/designdistricts.py" />
<source>Average-pressure point</source>
<translation>نقطهٔ فشار متوسط</translation>
</message>
<message>
<location filename="../algorithms/designdistricts.py" />
<source>Critical point</source>
<translation>نقطهٔ بحرانی</translation>
</message>
<message>
<location filename="../algorithms/economicleakage.py" />
<source>Survey first</source>
<translation>نخست پیمایش شود</translation>
</message>
<message>
<location filename="../algorithms/economicleakage.py" />
<source>Survey now</source>
<translation>اکنون پیمایش شود</translation>
</message>
<message>
<location filename="../algorithms/economicleakage.py" />
<source>Due within 365 days</source>
<translation>موعد تا 365 روز دیگر</translation>
</message>
<message>
<location filename="../algorithms/economicleakage.py" />
<source>Due in over 365 days</source>
<translation>موعد پس از 365 روز</translation>
</message>
<message>
<location filename="../algorithms/economicleakage.py" />
<source>No survey due, or no result</source>
<translation>بدون موعد پیمایش، یا بدون نتیجه</translation>
</message>
<message>
<location filename="../algorithms/householdtanks.py" />
<source>No leakage</source>
<translation>بدون نشت</translation>
</message>
<message>
<location filename="../algorithms/leaksensitivity.py" />
<source>No leak of any size is seen</source>
<translation>هیچ نشتی دیده نمی‌شود</translation>
</message>
<message>
<location filename="../algorithms/leaksensitivity.py" />
<source>No water</source>
<translation>بدون آب</translation>
</message>
<message>
<location filename="../algorithms/locateleaks.py" />
<source>% chance</source>
<translation>% احتمال</translation>
</message>
<message>
<location filename="../algorithms/locateleaks.py" />
<source>Logger or meter</source>
<translation>لاگر یا کنتور</translation>
</message>
<message>
<location filename="../algorithms/locateleaks.py" />
<source>Disagrees with all others</source>
<translation>با بقیه نمی‌خواند</translation>
</message>
<message>
<location filename="../algorithms/mapreport.py" />
<source>The layout “{name}” is under Project &gt; Layouts.</source>
<translation>صفحه‌آرایی «{name}» زیر Project &gt; Layouts است.</translation>
</message>
<message>
<location filename="../algorithms/optimisepressure.py" />
<source>PRV to reset</source>
<translation>فشارشکن برای تنظیم دوباره</translation>
</message>
<message>
<location filename="../algorithms/optimisepressure.py" />
<source>New PRV</source>
<translation>فشارشکن تازه</translation>
</message>
<message>
<location filename="../algorithms/optimisepressure.py" />
<source>Pipe to close</source>
<translation>لوله‌ای که باید بسته شود</translation>
</message>
<message>
<location filename="../algorithms/optimisepressure.py" />
<source>Within 1 m of its limit</source>
<translation>تا 1 m از حد خود</translation>
</message>
<message>
<location filename="../algorithms/optimisepressure.py" />
<source>Critical point: put a logger here</source>
<translation>نقطهٔ بحرانی: اینجا لاگر بگذارید</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Seen by the loggers</source>
<translation>دیده‌شده با لاگرها</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Seen in the night test only</source>
<translation>دیده‌شده فقط در آزمون شبانه</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Not seen</source>
<translation>دیده‌نشده</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Close, in the step shown</source>
<translation>بستن، در گام نشان‌داده‌شده</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Open</source>
<translation>باز</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Throttle</source>
<translation>نیم‌بستن</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Narrow</source>
<translation>تنگ‌تر کردن</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>Log</source>
<translation>ثبت فشار</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>New logger, with its order</source>
<translation>لاگر تازه، با ترتیب آن</translation>
</message>
<message>
<location filename="../algorithms/placeloggers.py" />
<source>In place already</source>
<translation>موجود</translation>
</message>
<message>
<location filename="../algorithms/shutoff.py" />
<source>Shut off</source>
<translation>قطع‌شده</translation>
</message>
<message>
<location filename="../algorithms/shutoff.py" />
<source>Fed through it</source>
<translation>تغذیه‌شونده از آن</translation>
</message>
<message>
<location filename="../algorithms/shutoff.py" />
<source>Shut if another fails</source>
<translation>بستن در صورت خرابی شیر دیگر</translation>
</message>
<message>
<location filename="../algorithms/shutoff.py" />
<source>Optional</source>
<translation>اختیاری</translation>
</message>
<message>
<location filename="../algorithms/simulate.py" />
<source>Cut off</source>
<translation>قطع‌شده</translation>
</message>
<message>
<location filename="../algorithms/steptest.py" />
<source>Step {step}</source>
<translation>گام {step}</translation>
</message>
<message>
<location filename="../algorithms/steptest.py" />
<source>Never shut</source>
<translation>هرگز بسته نمی‌شود</translation>
</message>
<message>
<location filename="../maps/customer_styles.py" />
<source>Attached</source>
<translation>وصل‌شده</translation>
</message>
<message>
<location filename="../maps/customer_styles.py" />
<source>Too far from a pipe</source>
<translation>بسیار دور از لوله</translation>
</message>
<message>
<location filename="../maps/customer_styles.py" />
<source>No pipe nearby is eligible</source>
<translation>هیچ لولهٔ نزدیکی مجاز نیست</translation>
</message>
<message>
<location filename="../maps/customer_styles.py" />
<source>No eligible pipe in its zone</source>
<translation>لولهٔ مجازی در پهنه‌اش نیست</translation>
</message>
<message>
<location filename="../maps/customer_styles.py" />
<source>Negative use</source>
<translation>مصرف منفی</translation>
</message>
<message>
<location filename="../maps/expressions.py" />
<source>there is no field {names}, only {known}</source>
<translation>فیلد {names} وجود ندارد، فقط {known}</translation>
</message>
<message>
<location filename="../maps/expressions.py" />
<source>{parameter} cannot be used: {reason}. Correct the expression.</source>
<translation>{parameter} قابل استفاده نیست: {reason}. عبارت را اصلاح کنید.</translation>
</message>
<message>
<location filename="../maps/frames.py" />
<source>Cannot write an output layer: {reason}. Choose another destination.</source>
<translation>لایهٔ خروجی نوشته نمی‌شود: {reason}. مقصد دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../maps/issue_styles.py" />
<source>Must be corrected</source>
<translation>باید اصلاح شود</translation>
</message>
<message>
<location filename="../maps/issue_styles.py" />
<source>Suggested link</source>
<translation>اتصال پیشنهادی</translation>
</message>
<message>
<location filename="../maps/issue_styles.py" />
<source>Repaired or noted</source>
<translation>ترمیم یا یادداشت‌شده</translation>
</message>
<message>
<location filename="../maps/issue_styles.py" />
<source>Must be given a source or elevations</source>
<translation>به منبع یا ارتفاع نیاز دارد</translation>
</message>
<message>
<location filename="../maps/issue_styles.py" />
<source>Separate part with its own supply</source>
<translation>بخش جدا با تغذیهٔ مستقل</translation>
</message>
<message>
<location filename="../maps/layout/headless.py" />
<source>QGIS cannot open {path}, given as BACKGROUND. Give a vector or raster file.</source>
<translation>QGIS نمی‌تواند {path} را که به‌عنوان BACKGROUND داده شده باز کند. فایل برداری یا رستری بدهید.</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>QGIS cannot open {path}. Choose another folder for the report.</source>
<translation>QGIS نمی‌تواند {path} را باز کند. پوشهٔ دیگری برای گزارش انتخاب کنید.</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Pipe in the table</source>
<translation>لولهٔ درون جدول</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Allocated leakage</source>
<translation>نشت تخصیص‌یافته</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Mean pressure (m)</source>
<translation>فشار متوسط (m)</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Pipe outside the zone</source>
<translation>لولهٔ بیرون از پهنه</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Search area</source>
<translation>محدودهٔ جست‌وجو</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Zone</source>
<translation>پهنه</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Mains</source>
<translation>لولهٔ اصلی</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Pages of the atlas</source>
<translation>صفحه‌های اطلس</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Indicators</source>
<translation>شاخص‌ها</translation>
</message>
<message>
<location filename="../maps/layout/layers.py" />
<source>Worst pipes</source>
<translation>بدترین لوله‌ها</translation>
</message>
<message>
<location filename="../maps/layout/map_items.py" />
<source>Not to scale</source>
<translation>بدون مقیاس</translation>
</message>
<message>
<location filename="../maps/layout/map_items.py" />
<source>N</source>
<translation>N</translation>
</message>
<message>
<location filename="../maps/layout/masthead.py" />
<source>Page {number}</source>
<translation>صفحهٔ {number}</translation>
</message>
<message>
<location filename="../maps/layout/masthead.py" />
<source>The logo {path} is not a picture that QGIS can read. Save it as PNG or SVG.</source>
<translation>نشان {path} تصویری نیست که QGIS بتواند بخواند. آن را به‌صورت PNG یا SVG ذخیره کنید.</translation>
</message>
<message>
<location filename="../maps/layout/report.py" />
<source>Layers of the layout “{name}”</source>
<translation>لایه‌های صفحه‌آرایی «{name}»</translation>
</message>
<message>
<location filename="../maps/layout/report.py" />
<source>No installed font has the letters {letters}, so they print as boxes. Install one.</source>
<translation>هیچ قلم نصب‌شده‌ای حروف {letters} را ندارد، پس به شکل مربع چاپ می‌شوند. قلمی نصب کنید.</translation>
</message>
<message>
<location filename="../maps/layout/report.py" />
<source>QGIS could not export the layout</source>
<translation>QGIS نتوانست صفحه‌آرایی را صادر کند</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>Doubts that could overturn the result</source>
<translation>تردیدهایی که می‌توانند نتیجه را دگرگون کنند</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>Recommended actions</source>
<translation>اقدام‌های پیشنهادی</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>Search areas</source>
<translation>محدوده‌های جست‌وجو</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>How to read this report</source>
<translation>راهنمای خواندن این گزارش</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>Notes on the data</source>
<translation>یادداشت‌هایی دربارهٔ داده‌ها</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>Water balance</source>
<translation>بالانس آب</translation>
</message>
<message>
<location filename="../maps/layout/summary_page.py" />
<source>{heading} (continued)</source>
<translation>{heading} (ادامه)</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>Indicators, with 95 % margins</source>
<translation>شاخص‌ها، با حاشیهٔ خطای 95 %</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>Inflow</source>
<translation>دبی ورودی</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>What this page can show</source>
<translation>آنچه این صفحه می‌تواند نشان دهد</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>Pipes by allocated leakage per km (very short ones rank lower)</source>
<translation>لوله‌ها به ترتیب نشت تخصیص‌یافته در هر km (لوله‌های بسیار کوتاه رتبهٔ پایین‌تری می‌گیرند)</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>Measured</source>
<translation>اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../maps/layout/zone_page.py" />
<source>Modelled</source>
<translation>مدل‌شده</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>{band}: ILI</source>
<translation>{band}: ILI</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>Real losses</source>
<translation>هدررفت واقعی</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>Non-revenue water</source>
<translation>آب بدون درآمد</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>No figure, or negative real losses</source>
<translation>بدون رقم، یا هدررفت واقعی منفی</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>Could overturn the result</source>
<translation>می‌تواند نتیجه را دگرگون کند</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>Note</source>
<translation>یادداشت</translation>
</message>
<message>
<location filename="../maps/loss_styles.py" />
<source>Not known</source>
<translation>نامعلوم</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>PRV: reduces the pressure after it</source>
<translation>PRV: فشار پس از خود را کم می‌کند</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>PSV: sustains the pressure before it</source>
<translation>PSV: فشار پیش از خود را نگه می‌دارد</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>PBV: drops the pressure by its setting</source>
<translation>PBV: فشار را به اندازهٔ تنظیمش می‌کاهد</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>FCV: limits the flow</source>
<translation>FCV: دبی را محدود می‌کند</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>TCV: throttles or isolates</source>
<translation>TCV: جریان را کم یا قطع می‌کند</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>GPV: follows a head-loss curve</source>
<translation>GPV: از منحنی افت هد پیروی می‌کند</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>cv: flows one way only</source>
<translation>cv: جریان فقط در یک جهت</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>active: works to its setting</source>
<translation>active: طبق تنظیم خود کار می‌کند</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>time: hours after the start</source>
<translation>time: ساعت پس از آغاز</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>clocktime: at a time of day</source>
<translation>clocktime: در ساعتی از روز</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>above: when the node's level is above</source>
<translation>above: وقتی تراز گره بالاتر است</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>below: when the node's level is below</source>
<translation>below: وقتی تراز گره پایین‌تر است</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>An hour from 0 to 24</source>
<translation>ساعتی از 0 تا 24</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>More than 0</source>
<translation>بیش از 0</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>Days such as mon,thu, or empty for all</source>
<translation>روزها مانند mon,thu، یا خالی برای همه</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>A curve, or a constant power</source>
<translation>یک منحنی یا توان ثابت</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>Head in m, by flow in L/s</source>
<translation>هد به m، بر حسب دبی به L/s</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>Head loss in m, by flow in L/s</source>
<translation>افت هد به m، بر حسب دبی به L/s</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>The whole curve</source>
<translation>کل منحنی</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>The whole pattern, by step</source>
<translation>کل الگو، بر حسب گام</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>This link's controls, by time or level: 1 is open, 0 closed</source>
<translation>کنترل‌های این رابط، بر حسب زمان یا تراز: 1 باز و 0 بسته است</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>This spell, by hour of the day: 1 is supplied</source>
<translation>این نوبت، بر حسب ساعت روز: 1 یعنی آب وصل است</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>More</source>
<translation>بیشتر</translation>
</message>
<message>
<location filename="../maps/model_forms.py" />
<source>Nothing to draw yet. A curve is drawn while the model's Curves table is in the project.</source>
<translation>هنوز چیزی برای ترسیم نیست. منحنی وقتی ترسیم می‌شود که جدول منحنی‌های مدل در پروژه باشد.</translation>
</message>
<message>
<location filename="../maps/model_lists.py" />
<source>(none)</source>
<translation>(هیچ)</translation>
</message>
<message>
<location filename="../maps/model_styles.py" />
<source>Not fed</source>
<translation>بی‌آب</translation>
</message>
<message>
<location filename="../maps/model_styles.py" />
<source>Junction</source>
<translation>گره</translation>
</message>
<message>
<location filename="../maps/model_styles.py" />
<source>Closed</source>
<translation>بسته</translation>
</message>
<message>
<location filename="../maps/model_styles.py" />
<source>Control valve</source>
<translation>شیر کنترلی</translation>
</message>
<message>
<location filename="../maps/model_styles.py" />
<source>Other</source>
<translation>سایر</translation>
</message>
<message>
<location filename="../maps/rasters.py" />
<source>The raster {name} is a picture service. Choose a file of heights.</source>
<translation>رستر {name} سرویس تصویری است. فایل ارتفاعی انتخاب کنید.</translation>
</message>
<message>
<location filename="../maps/rasters.py" />
<source>Cannot read heights from the raster (DEM). Check that QGIS can draw it.</source>
<translation>ارتفاع‌ها از رستر (DEM) خوانده نمی‌شوند. بررسی کنید که QGIS بتواند آن را ترسیم کند.</translation>
</message>
<message>
<location filename="../core/calibration/analysis.py" />
<source>{file} leaves no reading to fit: the model has no water at its instruments, they only set its heads, or all their readings are held back. Check the model, add loggers, or lower HOLD_BACK_PCT.</source>
<translation>از {file} قرائتی برای برازش نمی‌ماند: مدل در محل ابزارهای آن آب ندارد، یا آن‌ها فقط هدهای مدل را تعیین می‌کنند، یا همهٔ قرائت‌هایشان کنار گذاشته شده است. مدل را بررسی کنید، لاگر بیفزایید یا HOLD_BACK_PCT را کم کنید.</translation>
</message>
<message>
<location filename="../core/calibration/analysis.py" />
<source>Fitting</source>
<translation>در حال برازش</translation>
</message>
<message>
<location filename="../core/calibration/analysis.py" />
<source>Looking for shut valves</source>
<translation>جست‌وجوی شیرهای بسته</translation>
</message>
<message>
<location filename="../core/calibration/analysis.py" />
<source>{file} has no pressure or flow at a time of supply. Add some to calibrate against.</source>
<translation>{file} هیچ فشار یا دبی‌ای در زمان آبرسانی ندارد. برای واسنجی چند قرائت بیفزایید.</translation>
</message>
<message>
<location filename="../core/calibration/analysis.py" />
<source>{kept:,} of {all:,} times are used, evenly spread. MAX_TIMES sets it.</source>
<translation>{kept:,} از {all:,} زمان، با پراکندگی یکنواخت، به کار رفت. با MAX_TIMES تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Unit</source>
<translation>واحد</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Kind</source>
<translation>نوع</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Group, zone, valve or logger</source>
<translation>گروه، پهنه، شیر یا لاگر</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Before</source>
<translation>پیش</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>After</source>
<translation>پس</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>95 % margin</source>
<translation>حاشیهٔ خطای 95 %</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Status</source>
<translation>وضعیت</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Hard to tell from</source>
<translation>دشوار برای تفکیک از</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Pressure error, held back</source>
<translation>خطای فشار، زمان‌های کنارگذاشته</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Readings compared</source>
<translation>قرائت‌های مقایسه‌شده</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Error before, held back</source>
<translation>خطای پیشین، زمان‌های کنارگذاشته</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Error after, held back</source>
<translation>خطای پسین، زمان‌های کنارگذاشته</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Error after, times fitted</source>
<translation>خطای پسین، زمان‌های برازش</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Reads too high by</source>
<translation>میزان بیش‌نمایی</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Time</source>
<translation>زمان</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Reading</source>
<translation>قرائت</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Model before</source>
<translation>مدل پیش از واسنجی</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Model after, with the offset</source>
<translation>مدل پس از واسنجی، با انحراف</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Reading less model after</source>
<translation>قرائت منهای مدل واسنجی‌شده</translation>
</message>
<message>
<location filename="../core/calibration/fields.py" />
<source>Held back from the fit</source>
<translation>کنارگذاشته از برازش</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>GROUP_BY names {unknown}, but the model's pipes have only {known}. Correct it.</source>
<translation>GROUP_BY نام {unknown} را می‌برد، ولی لوله‌های مدل فقط {known} را دارند. آن را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>other pipes</source>
<translation>دیگر لوله‌ها</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>all pipes</source>
<translation>همهٔ لوله‌ها</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>GROUP_BY makes {count:,} groups of pipes, and at most {most} can be fitted. Name fewer columns.</source>
<translation>GROUP_BY لوله‌ها را {count:,} گروه می‌کند و حداکثر {most} گروه برازش می‌شود. ستون‌های کمتری نام ببرید.</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>no zone</source>
<translation>بدون پهنه</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>zone of {id}</source>
<translation>پهنهٔ {id}</translation>
</message>
<message>
<location filename="../core/calibration/groups.py" />
<source>all</source>
<translation>همه</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The levels of tanks {ids} are not logged, so the fit relies on the model's starting levels and controls. Add their levels to the readings if you can.</source>
<translation>تراز مخازن {ids} ثبت نشده، پس برازش به تراز آغازین و کنترل‌های مدل تکیه دارد. اگر می‌توانید تراز آن‌ها را به قرائت‌ها بیفزایید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The fit was still improving when it stopped. Calibrate its result again.</source>
<translation>برازش هنگام توقف هنوز رو به بهبود بود. نتیجهٔ آن را دوباره واسنجی کنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The model fits poorly even with it, so another fault near there may be the cause.</source>
<translation>مدل حتی با آن هم برازش خوبی ندارد، پس شاید علت، ایراد دیگری در همان نزدیکی باشد.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>valve {id}</source>
<translation>شیر {id}</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>valve {id} on pipe {pipe}</source>
<translation>شیر {id} روی لولهٔ {pipe}</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>any valve on pipe {id}</source>
<translation>هر شیری روی لولهٔ {id}</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Check {places}, in that order: the loggers cannot tell these {count} apart.</source>
<translation>{places} را به همین ترتیب بررسی کنید: لاگرها نمی‌توانند این {count} مورد را از هم جدا کنند.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Check {place}.</source>
<translation>{place} را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>A valve may be shut or throttled, but the evidence is slight, and the new model leaves it out.</source>
<translation>شاید شیری بسته یا نیمه‌بسته باشد، اما شواهد ضعیف است و در مدل جدید نیامده است.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>A valve seems to be shut.</source>
<translation>به نظر می‌رسد شیری بسته است.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>A valve seems to be throttled, or its main blocked (loss coefficient {loss:,.0f}).</source>
<translation>به نظر می‌رسد شیری نیمه‌بسته یا لولهٔ آن گرفته است (ضریب افت {loss:,.0f}).</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The new model includes it.</source>
<translation>در مدل جدید آمده است.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The new model leaves them open, and will not match the readings until you set the one that you find, or open it in the street. Its other values allow for the valve already.</source>
<translation>مدل جدید آن‌ها را باز می‌گذارد و تا وقتی شیری را که می‌یابید در مدل تنظیم یا در محل باز نکنید، با قرائت‌ها نمی‌خواند. مقدارهای دیگر مدل اثر آن شیر را در نظر گرفته‌اند.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The heads logged at {ids} changed from day to day, by up to {change:.1f} m. The new model has those of the last days fitted, and its pressures hold only while they stay so. Confirm today's settings.</source>
<translation>هدهای ثبت‌شده در {ids} روزبه‌روز تا {change:.1f} متر تغییر کرده‌اند. مدل جدید هدهای آخرین روزهای برازش را دارد و فشارهایش فقط تا وقتی درست است که آن‌ها همان بمانند. تنظیم‌های امروز را تأیید کنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The readings cannot determine {names}. Do not rely on these values.</source>
<translation>قرائت‌ها {names} را تعیین نمی‌کنند. به این مقادیر تکیه نکنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>{names} stopped at a limit. Look for a closed valve, a wrong diameter or unit.</source>
<translation>{names} به حد خود رسید. شیر بسته، یا قطر یا واحد نادرست را بجویید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Large offsets were fitted ({names}). The new model's instruments table corrects these loggers from now on, so check their heights, and the elevations and source levels in the model.</source>
<translation>انحراف‌های بزرگی برازش شد ({names}). جدول ابزارهای مدل تازه از این پس این لاگرها را اصلاح می‌کند، پس ارتفاع آن‌ها، و ارتفاع‌ها و تراز منابع مدل را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The model had no leakage, and some was added ({names}). A burst or night use would look the same.</source>
<translation>مدل نشت نداشت و مقداری افزوده شد ({names}). شکستگی یا مصرف شبانه هم همین‌گونه دیده می‌شود.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>No time was held back, so the errors are those of the fit itself, and flatter it.</source>
<translation>هیچ زمانی کنار گذاشته نشد، پس خطاها از خود برازش‌اند و خوش‌بینانه‌اند.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>The errors are those of the new model without the valve that has yet to be found in the street.</source>
<translation>خطاها مربوط به مدل جدید است، بدون شیری که هنوز باید در محل پیدا شود.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Pressures at the times held back fit worse than before. Keep the model as it was.</source>
<translation>فشارها در زمان‌های کنارگذاشته بدتر از پیش می‌خوانند. مدل پیشین را نگه دارید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Flows at the times held back fit worse than before. Check the meters and the demand patterns.</source>
<translation>دبی‌ها در زمان‌های کنارگذاشته بدتر از پیش می‌خوانند. کنتورها و الگوهای تقاضا را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/calibration/notices.py" />
<source>Loggers {ids} still differ from the model by over {error:g} m. Look for a closed valve, a wrong pattern, a wrong clock or a faulty logger: no fitted value can be trusted until then.</source>
<translation>لاگرهای {ids} هنوز بیش از {error:g} m با مدل فرق دارند. شیر بسته، الگوی نادرست، ساعت نادرست یا لاگر معیوب را بجویید: تا آن زمان هیچ مقدار برازش‌شده‌ای قابل اعتماد نیست.</translation>
</message>
<message>
<location filename="../core/calibration/unknowns.py" />
<source>There is nothing to fit. Give at least one uncertainty above 0.</source>
<translation>چیزی برای برازش نیست. دست‌کم یک عدم قطعیت بیش از 0 بدهید.</translation>
</message>
<message>
<location filename="../core/calibration/unknowns.py" />
<source>MIN_ROUGHNESS must be below MAX_ROUGHNESS, but they are {low:g} and {high:g}. Set both.</source>
<translation>MIN_ROUGHNESS باید کمتر از MAX_ROUGHNESS باشد، ولی {low:g} و {high:g} هستند. هر دو را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/destinations.py" />
<source>{output} would overwrite {path}, which is also {other}. Choose a new file name.</source>
<translation>{output} فایل {path} را که {other} هم هست بازنویسی می‌کند. نام فایل تازه‌ای انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/errors.py" />
<source>- and {count:,} more</source>
<translation>- و {count:,} مورد دیگر</translation>
</message>
<message>
<location filename="../core/estimate.py" />
<source>{label}: 95 % margin</source>
<translation>{label}: حاشیهٔ خطای 95 %</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>{path} was edited while it was being written. Run again.</source>
<translation>{path} هنگام نوشته شدن ویرایش شد. دوباره اجرا کنید.</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>Cannot write {path}: {reason}. Close it if it is open, free some space, or choose another folder.</source>
<translation>نوشتن {path} ممکن نیست: {reason}. اگر باز است آن را ببندید، فضا آزاد کنید یا پوشهٔ دیگری برگزینید.</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>it is a folder</source>
<translation>یک پوشه است</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>it is read-only</source>
<translation>فقط‌خواندنی است</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>{path} is open in QGIS or another program. Close its layers, or choose a new name.</source>
<translation>{path} در QGIS یا برنامهٔ دیگری باز است. لایه‌هایش را ببندید یا نام تازه‌ای انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>Cannot read {path}: {reason}. Check the file's name and place.</source>
<translation>{path} خوانده نمی‌شود: {reason}. نام و محل فایل را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/files.py" />
<source>another program is writing to it</source>
<translation>برنامهٔ دیگری در آن می‌نویسد</translation>
</message>
<message>
<location filename="../core/hydraulics/boundaries.py" />
<source>The logs of {names} set the heads of their sources and the outlets of their valves, in place of the model's own values.</source>
<translation>داده‌های {names}، به جای مقادیر خود مدل، هد منابع و فشار خروجی شیرهای مربوط را تعیین می‌کنند.</translation>
</message>
<message>
<location filename="../core/hydraulics/boundaries.py" />
<source>{file}: {names} lie far from the model's head of that source or setting of that valve, so the model's own is kept. Give a source's head above the model's datum, or correct the model.</source>
<translation>{file}: {names} با هد آن منبع یا تنظیم آن شیر در مدل فاصلهٔ زیادی دارند، پس مقدار خود مدل حفظ شد. هد منبع را نسبت به سطح مبنای مدل بدهید یا مدل را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/convergence.py" />
<source>At {time} a link's head loss is {error:.2g} m from what its flow gives, so pressures may be that far off. Check for very small pipes, and for valves or pumps that work against each other.</source>
<translation>در {time} افت هد یک رابط {error:.2g} m با آنچه دبی‌اش می‌دهد فرق دارد، پس فشارها شاید همین اندازه خطا داشته باشند. لوله‌های بسیار کوچک و شیرها یا پمپ‌هایی را که خلاف هم کار می‌کنند بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/convergence.py" />
<source>The hydraulics did not converge at {time}, so there is no result. Check for valves or pumps that work against each other, impossible diameters, and demands that the sources cannot meet.</source>
<translation>حل هیدرولیکی در {time} همگرا نشد، پس نتیجه‌ای نیست. شیرها یا پمپ‌های متعارض، قطرهای ناممکن و تقاضاهای بیش از توان منابع را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{part} cannot be solved, and is left out. {reason}</source>
<translation>{part} حل نمی‌شود و کنار گذاشته شد. {reason}</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>The part at {places} ({length:,.1f} km)</source>
<translation>بخش واقع در {places} ({length:,.1f} km)</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{part} has too little water or pressure for its results to be trusted.</source>
<translation>آب یا فشار {part} کمتر از آن است که بتوان به نتایجش اعتماد کرد.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{part} may have wrong pressures.</source>
<translation>فشارهای {part} شاید نادرست باشد.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{part} is {share:.0f} % short of water or pressure.</source>
<translation>{part} {share:.0f} % کمبود آب یا فشار دارد.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{verdict} No water level is known for {ids}, so the ground's stands in. Build the model with HEAD_FIELD, SOURCE_PRESSURE_FIELD or SOURCE_HEAD.</source>
<translation>{verdict} تراز آب {ids} معلوم نیست، پس تراز زمین جای آن را گرفته است. مدل را با HEAD_FIELD، SOURCE_PRESSURE_FIELD یا SOURCE_HEAD بسازید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{verdict} The water level of {ids} is up to {depth:,.0f} m below the pipes that leave it. Give the level as a height above the same datum as the terrain, not as a pressure, or add the pump.</source>
<translation>{verdict} تراز آب {ids} تا {depth:,.0f} m پایین‌تر از لوله‌های خروجی آن است. تراز را به‌صورت ارتفاع از همان سطح مبنای زمین بدهید، نه به‌صورت فشار، یا پمپ را بیفزایید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{verdict} {count:,} junctions lie near or above the water that feeds them. Check the levels of its sources and tanks (is a tower drawn at ground level?), the elevations, and for a missing pump.</source>
<translation>{verdict} {count:,} گره نزدیک یا بالاتر از تراز آبی هستند که تغذیه‌شان می‌کند. تراز منابع و مخازن (آیا مخزن هوایی در تراز زمین ترسیم شده؟)، ارتفاع‌ها و جا نیفتادن پمپ را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{verdict} Valve {id} takes {loss:,.0f} m of head. Check its setting.</source>
<translation>{verdict} شیر {id} به اندازهٔ {loss:,.0f} m از هد می‌کاهد. تنظیم آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{verdict} Pipes {ids} lose up to {loss:,.0f} m carrying its {use:,.1f} L/s of use. Check their diameters, DIAMETER_UNIT and the unit of billed use.</source>
<translation>{verdict} لوله‌های {ids} برای انتقال {use:,.1f} L/s مصرف آن تا {loss:,.0f} m افت دارند. قطر آن‌ها، DIAMETER_UNIT و واحد مصرف صورت‌حساب‌شده را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/diagnosis.py" />
<source>{part} runs dry within a day: no source fills {ids}. Add the source or the main that does.</source>
<translation>{part} در کمتر از یک روز بی‌آب می‌شود: هیچ منبعی {ids} را پر نمی‌کند. منبع یا لوله‌ای را که آن را پر می‌کند بیفزایید.</translation>
</message>
<message>
<location filename="../core/hydraulics/engine.py" />
<source>The Python library wntr, which holds EPANET, is missing. Install it as the README says.</source>
<translation>کتابخانهٔ پایتون wntr که EPANET را در بر دارد موجود نیست. آن را طبق README نصب کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/engine.py" />
<source>EPANET cannot be loaded from {path} ({reason}). Install wntr 1.3.2 or later.</source>
<translation>EPANET از {path} بارگذاری نمی‌شود ({reason}). wntr نسخهٔ 1.3.2 یا بالاتر را نصب کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>An .inp file cannot hold the supply rota, so its network has water all day and leaks all day.</source>
<translation>فایل .inp نمی‌تواند نوبت‌بندی آبرسانی را نگه دارد، پس شبکهٔ آن تمام روز آب و نشت دارد.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>{count:,} isolation valves are plain pipe in the file. See KEEP_OPEN_VALVES.</source>
<translation>{count:,} شیر قطع‌ووصل در فایل لولهٔ ساده‌اند. KEEP_OPEN_VALVES را ببینید.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>The file uses {features}, which WNTR and EPANET 2.2 refuse or misread. For them, use EPANET_VERSION 2.2.</source>
<translation>فایل از {features} استفاده می‌کند، که WNTR و EPANET 2.2 نمی‌پذیرند یا نادرست می‌خوانند. برای آن‌ها EPANET_VERSION را 2.2 بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>No source is joined to the network, so EPANET will not be able to solve this file.</source>
<translation>هیچ منبعی به شبکه وصل نیست، پس EPANET نمی‌تواند این فایل را حل کند.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>Junctions {ids} have demand but lie behind closed links. EPANET's pressures there mean nothing.</source>
<translation>گره‌های {ids} تقاضا دارند ولی پشت رابط‌های بسته‌اند. فشار EPANET در آنجا بی‌معناست.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>Left out, since EPANET cannot solve what is not joined to a source: {nodes:,} nodes ({ids}), {length:,.0f} m of pipe and {demand:,.3f} L/s of demand.</source>
<translation>کنار گذاشته شد، چون EPANET بخش جدا از منبع را حل نمی‌کند: {nodes:,} گره ({ids})، {length:,.0f} m لوله و {demand:,.3f} L/s تقاضا.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>In metric units EPANET 2.3.5 gives constant-power pumps ({ids}) 34 % too much power. To run this file there, export it with INP_UNITS set to GPM.</source>
<translation>در واحدهای متریک، EPANET 2.3.5 به پمپ‌های توان‌ثابت ({ids}) 34 % توان اضافه می‌دهد. برای اجرا در آن، با INP_UNITS برابر GPM صادر کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>EPANET 2.2 cannot hold disabled controls and rules, so they are left out.</source>
<translation>EPANET 2.2 کنترل و قاعدهٔ غیرفعال ندارد، پس کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>EPANET 2.2 has no CMS, so flows are written in LPS.</source>
<translation>EPANET 2.2 واحد CMS ندارد، پس دبی‌ها به LPS نوشته شد.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>Converting the leakage needs a run of the model. {reason}</source>
<translation>تبدیل نشت به اجرای مدل نیاز دارد. {reason}</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>Leakage is written as emitters with one exponent, {exponent:g}. That is an approximation: it matches the model at each junction's mean pressure, and drifts as pressures move from there. In EPANET an emitter at negative pressure draws water in.</source>
<translation>نشت به‌صورت روزنه با یک توان، {exponent:g}، نوشته شد. این تقریب است: در فشار متوسط هر گره با مدل می‌خواند و با دور شدن فشار از آن فاصله می‌گیرد. در EPANET روزنه در فشار منفی آب می‌مکد.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>The power law of {count:,} pipes is written as [LEAKAGE]. That is an approximation: it matches the model at each pipe's mean pressure, and drifts as pressures move from there, most where N1 is above 1.5.</source>
<translation>رابطهٔ توانی {count:,} لوله به‌صورت [LEAKAGE] نوشته شد. این تقریب است: در فشار متوسط هر لوله با مدل می‌خواند و با دور شدن فشار از آن فاصله می‌گیرد، به‌ویژه با N1 بیش از 1.5.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>EPANET allows no spaces, quotes or semicolons in an id, nor more than 30 bytes, and its desktop program ignores letter case and leading zeros. So {count:,} were changed: {changes}.</source>
<translation>EPANET در شناسه فاصله، گیومه، نقطه‌ویرگول یا بیش از 30 بایت را نمی‌پذیرد و برنامهٔ رومیزی آن بزرگی و کوچکی حروف و صفرهای آغازین را نادیده می‌گیرد. پس {count:,} شناسه تغییر کرد: {changes}.</translation>
</message>
<message>
<location filename="../core/hydraulics/export.py" />
<source>{count:,} imported lines of {sections} are left out: their element, units or EPANET version changed.</source>
<translation>{count:,} سطر واردشده از {sections} کنار گذاشته شد: جزء، واحد یا نسخهٔ EPANET آن‌ها تغییر کرده است.</translation>
</message>
<message>
<location filename="../core/hydraulics/fed_part.py" />
<source>The network is not fed: no junction has an open path to a source or tank. Add a source, check that it touches a pipe, and check for closed valves.</source>
<translation>شبکه تغذیه نمی‌شود: هیچ گرهی مسیر بازی به منبع یا مخزن ندارد. منبعی بیفزایید و تماس آن با لوله و شیرهای بسته را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/fed_part.py" />
<source>No source reaches {count:,} junctions ({ids}), with {length:,.0f} m of pipe and {demand:,.3f} L/s of demand. They are left out of the run.</source>
<translation>هیچ منبعی به {count:,} گره ({ids})، با {length:,.0f} m لوله و {demand:,.3f} L/s تقاضا، نمی‌رسد. از اجرا کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/hydraulics/fed_part.py" />
<source>No part of the model can be solved.</source>
<translation>هیچ بخشی از مدل حل نمی‌شود.</translation>
</message>
<message>
<location filename="../core/hydraulics/fed_part.py" />
<source>{controls:,} controls and {rules:,} rules name parts that are not fed, and are left out.</source>
<translation>{controls:,} کنترل و {rules:,} قاعده بخش‌های بی‌آب را نام می‌برند و کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/hydraulics/jacobian.py" />
<source>Part of the network has no definite pressure, so its response cannot be worked out. Check for a pressure-sustaining valve that is the only supply of an area, and for valves in series.</source>
<translation>بخشی از شبکه فشار معینی ندارد، پس پاسخ آن محاسبه نمی‌شود. شیر تثبیت فشاری که تنها تغذیهٔ یک منطقه است و شیرهای پشت‌سرهم را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/leakage.py" />
<source>The leakage exponent is the model's own, {n1:.2f}.</source>
<translation>توان نشت همان مقدار مدل است: {n1:.2f}.</translation>
</message>
<message>
<location filename="../core/hydraulics/leakage.py" />
<source>The leakage exponent is set to {stated:.2f}, but the model's pipes leak with {own:.2f}. Leave N1 empty to use the model's.</source>
<translation>توان نشت {stated:.2f} تنظیم شده، ولی لوله‌های مدل با توان {own:.2f} نشت می‌کنند. برای استفاده از مقدار مدل، N1 را خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/model_warnings.py" />
<source>Controls of {ids} watch the level of a reservoir. EPANET applies such a control at every step, whatever the level. Make it a rule, or make the reservoir a tank.</source>
<translation>کنترل‌های {ids} به تراز یک منبع وابسته‌اند. EPANET چنین کنترلی را در هر گام و در هر ترازی اعمال می‌کند. آن را به قاعده تبدیل کنید یا منبع را مخزن کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/model_warnings.py" />
<source>Controls open and close {ids} at the same tank level, so the result depends on the time step. Leave a gap between the two levels.</source>
<translation>کنترل‌ها {ids} را در یک تراز مخزن هم باز و هم بسته می‌کنند، بنابراین نتیجه به گام زمانی بستگی دارد. بین دو تراز فاصله بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/model_warnings.py" />
<source>The volume curves of tanks {ids} do not rise all the way, so their levels cannot be trusted. Correct the curves.</source>
<translation>منحنی حجم مخزن‌های {ids} همه‌جا صعودی نیست، بنابراین تراز آن‌ها قابل اعتماد نیست. منحنی‌ها را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/opening.py" />
<source>EPANET refuses the model. Correct this and try again:
{reason}</source>
<translation>EPANET مدل را نمی‌پذیرد. این را اصلاح و دوباره تلاش کنید:
{reason}</translation>
</message>
<message>
<location filename="../core/hydraulics/opening.py" />
<source>There is an illegal valve connection at {node}: EPANET cannot let {ids} meet there. Put a short pipe between them.</source>
<translation>در {node} اتصال شیرها مجاز نیست: EPANET نمی‌گذارد {ids} در آنجا به هم برسند. یک لولهٔ کوتاه میان آن‌ها بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/overrides.py" />
<source>REQUIRED_PRESSURE must be above MINIMUM_PRESSURE. Set both.</source>
<translation>REQUIRED_PRESSURE باید بیش از MINIMUM_PRESSURE باشد. هر دو را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/overrides.py" />
<source>Demand is pressure-driven: none at {least:g} m, all at {full:g} m.</source>
<translation>تقاضا وابسته به فشار است: هیچ در {least:g} m، کامل در {full:g} m.</translation>
</message>
<message>
<location filename="../core/hydraulics/readings.py" />
<source>No water reaches {name} in the model, so its readings are not used.</source>
<translation>در مدل آبی به {name} نمی‌رسد، پس قرائت‌هایش به کار نرفت.</translation>
</message>
<message>
<location filename="../core/hydraulics/readings.py" />
<source>{file}: {name} reads {ratio:.2g} times what the model gives. Check its unit (FLOW_UNIT for flows, m for pressures) and the model.</source>
<translation>{file}: {name} {ratio:.2g} برابر مقدار مدل را نشان می‌دهد. واحد آن (FLOW_UNIT برای دبی، m برای فشار) و مدل را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/replay.py" />
<source>EPANET halted before the last reading, so there is no result.</source>
<translation>EPANET پیش از آخرین قرائت متوقف شد، پس نتیجه‌ای نیست.</translation>
</message>
<message>
<location filename="../core/hydraulics/replay.py" />
<source>By the model's rota no zone has water at any time in {file}. Correct the rota, or the log's clock.</source>
<translation>طبق نوبت‌بندی مدل، در هیچ‌یک از زمان‌های {file} هیچ پهنه‌ای آب ندارد. نوبت‌بندی یا ساعت داده‌ها را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/replay.py" />
<source>The model has a supply rota, so only readings in its hours of supply are used, and flows are means over those. It takes the pipes to be full from the first minute: delete readings taken while they were filling.</source>
<translation>مدل نوبت‌بندی آبرسانی دارد، پس فقط قرائت‌های ساعات آبرسانی به کار می‌رود و دبی‌ها میانگین همان ساعات است. لوله‌ها از دقیقهٔ نخست پر فرض می‌شوند: قرائت‌های هنگام پر شدن را حذف کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/replay.py" />
<source>{file}: {count:,} levels of tank {name} lie below its lowest level in the model, {low:g} m, and are not used. Give levels above the tank's floor.</source>
<translation>{file}: {count:,} تراز مخزن {name} زیر کمترین تراز آن در مدل، {low:g} m، است و به کار نرفت. ترازها را از کف مخزن بدهید.</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Shown until</source>
<translation>نمایش تا</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Pressure</source>
<translation>فشار</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Flow</source>
<translation>دبی</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Type</source>
<translation>نوع</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Time since the start</source>
<translation>زمان از آغاز</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Head</source>
<translation>هد</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Demand delivered, or flow into storage</source>
<translation>تقاضای تأمین‌شده، یا دبی ورودی به ذخیره</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Demand not delivered</source>
<translation>تقاضای تأمین‌نشده</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Leakage here, with this end's share of its pipes'</source>
<translation>نشت اینجا، با سهم این سر از لوله‌هایش</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Velocity</source>
<translation>سرعت</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>Leakage</source>
<translation>نشت</translation>
</message>
<message>
<location filename="../core/hydraulics/results.py" />
<source>The results would have {rows:,} rows, and the limit is {most:,}. Set REPORT_STEP to {step:,} minutes or more, shorten DURATION, or skip NODES or LINKS.</source>
<translation>نتایج {rows:,} ردیف می‌شد و سقف {most:,} است. REPORT_STEP را {step:,} دقیقه یا بیشتر بگذارید، DURATION را کوتاه کنید یا از NODES یا LINKS بگذرید.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>Hours of supply must be from 0 to 24. Correct {zones}.</source>
<translation>ساعات آبرسانی باید از 0 تا 24 باشد. {zones} را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>The hours by zone</source>
<translation>ساعات هر پهنه</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>No hours are given for {zones}, so water is on all day there.</source>
<translation>برای {zones} ساعتی داده نشده، پس آب در آنجا تمام روز وصل است.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>{source}: the model has no zone {strange}. Its zones are: {zones}.</source>
<translation>{source}: مدل پهنهٔ {strange} ندارد. پهنه‌های آن: {zones}.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>none</source>
<translation>هیچ</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>Water is on for {hours} hours a day. Pipes leak only then, and pressures are those of these hours. The filling and draining of empty pipes is not modelled.</source>
<translation>آب {hours} ساعت در روز وصل است. لوله‌ها فقط در این ساعات نشت می‌کنند و فشارها مربوط به همین ساعات است. پر و خالی شدن لوله‌ها مدل نمی‌شود.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota.py" />
<source>A rota that differs from day to day is run as its mean day. Volumes hold, but zones that take turns are then supplied together, so pressures may be too low.</source>
<translation>نوبت‌بندی‌ای که روزبه‌روز فرق دارد به‌صورت روز متوسط آن اجرا می‌شود. حجم‌ها درست می‌ماند، ولی پهنه‌های نوبتی هم‌زمان آب می‌گیرند، پس فشارها شاید کمتر از واقع باشد.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>{path} needs the columns start and end, or hours, but has {columns}. It may also have zone and days.</source>
<translation>{path} به ستون‌های start و end، یا hours نیاز دارد، ولی {columns} را دارد. می‌تواند zone و days هم داشته باشد.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>{file}: these columns were not used: {names}.</source>
<translation>{file}: این ستون‌ها به کار نرفتند: {names}.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>give a start and an end, or the hours.</source>
<translation>آغاز و پایان، یا تعداد ساعات را بدهید.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>the hours differ from the end less the start.</source>
<translation>تعداد ساعات با پایان منهای آغاز نمی‌خواند.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>write the days in English, as Mon, Thu or as Mon-Fri.</source>
<translation>روزها را به انگلیسی بنویسید، مانند Mon, Thu یا Mon-Fri.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>a zone with several turns a day needs the start of each.</source>
<translation>پهنه‌ای که در روز چند نوبت دارد به زمان آغاز هر نوبت نیاز دارد.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>{file}: rows {rows} name no zone, so they hold for every zone that has no row.</source>
<translation>{file}: ردیف‌های {rows} پهنه‌ای را نام نمی‌برند، پس برای هر پهنهٔ بدون ردیف به کار می‌روند.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>{column} must be from 0 to 24 hours, written as 6, 6.5, 06:30 or 6:30 pm.</source>
<translation>{column} باید از 0 تا 24 ساعت باشد، به شکل 6، 6.5، 06:30 یا 6:30 pm.</translation>
</message>
<message>
<location filename="../core/hydraulics/rota_table.py" />
<source>{file}: {column} is read as decimal hours, so 6.30 is 06:18. Write 6:30 for half past six.</source>
<translation>{file}: {column} ساعت اعشاری خوانده می‌شود، پس 6.30 یعنی 06:18. برای شش‌ونیم 6:30 بنویسید.</translation>
</message>
<message>
<location filename="../core/hydraulics/sensitivity.py" />
<source>The model uses much less at hour {least} of its run than by night. Check its start time, or set NIGHT_HOUR.</source>
<translation>مصرف مدل در ساعت {least} اجرا بسیار کمتر از شب است. زمان آغاز آن را بررسی یا NIGHT_HOUR را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/sensitivity.py" />
<source>The model's use, {use:,.2f} L/s at every hour, is taken as night use.</source>
<translation>مصرف مدل، {use:,.2f} L/s در همهٔ ساعت‌ها، مصرف شبانه گرفته شد.</translation>
</message>
<message>
<location filename="../core/hydraulics/sensitivity.py" />
<source>Night is hour {hour} of the run, with {use:,.2f} L/s of use.</source>
<translation>شب، ساعت {hour} اجراست، با {use:,.2f} L/s مصرف.</translation>
</message>
<message>
<location filename="../core/hydraulics/sensitivity.py" />
<source>Use is greatest at hour {hour} of the run: {use:,.2f} L/s.</source>
<translation>بیشترین مصرف در ساعت {hour} اجراست: {use:,.2f} L/s.</translation>
</message>
<message>
<location filename="../core/hydraulics/session.py" />
<source>EPANET halted at {time}, before the end of the run, so there is no result.</source>
<translation>EPANET در {time}، پیش از پایان اجرا، متوقف شد، پس نتیجه‌ای نیست.</translation>
</message>
<message>
<location filename="../core/hydraulics/session.py" />
<source>At {time} a valve lets less water through than {ids} demand, so there is no result. Check the valves' settings, or make demand pressure-driven.</source>
<translation>در {time} یک شیر کمتر از تقاضای {ids} آب عبور می‌دهد، بنابراین نتیجه‌ای وجود ندارد. تنظیم شیرها را بررسی کنید یا تقاضا را وابسته به فشار کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/session.py" />
<source>Leakage did not settle at {time}, so there is no result. It is probably far more than the pipes can carry: check the leakage coefficients, diameters and units.</source>
<translation>نشت در {time} همگرا نشد، پس نتیجه‌ای نیست. احتمالاً بسیار بیش از ظرفیت لوله‌هاست: ضرایب نشت، قطرها و واحدها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/session.py" />
<source>The inflow (negative demand) at {ids} is left out while closed links shut it in.</source>
<translation>ورودی (تقاضای منفی) در {ids} تا زمانی که لینک‌های بسته راه آن را بسته‌اند کنار گذاشته می‌شود.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>The run does not conserve water: {gap:,.3f} L/s of {moved:,.3f} L/s is unaccounted for, so there is no result. {advice}</source>
<translation>اجرا بقای جرم را رعایت نمی‌کند: {gap:,.3f} L/s از {moved:,.3f} L/s بی‌حساب مانده، پس نتیجه‌ای نیست. {advice}</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>Check the levels of tanks {ids}, and that no pump joins one straight to a source.</source>
<translation>تراز مخزن‌های {ids} را بررسی کنید، و اینکه پمپی یکی از آن‌ها را مستقیم به منبع وصل نکرده باشد.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>Check valve settings, and lower accuracy in the model's options.</source>
<translation>تنظیم شیرها را بررسی و مقدار accuracy را در گزینه‌های مدل کم کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>{share:.2f} % of demand is not delivered, for lack of pressure or because the supply is cut off. Worst at: {ids}.</source>
<translation>{share:.2f} % تقاضا به سبب کمبود فشار یا قطع آب تأمین نمی‌شود. بدترین‌ها: {ids}.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>Pressure falls below zero at {count:,} junctions, to {lowest:,.1f} m: {ids}. Check their elevations, the source levels and the diameters.</source>
<translation>فشار در {count:,} گره زیر صفر می‌رود، تا {lowest:,.1f} m: {ids}. ارتفاع آن‌ها، تراز منابع و قطرها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>The emitters at {ids} draw water in while their pressure is negative, as in EPANET. No real leak does; it is shown as negative demand. Set DEMAND_MODEL to dda or pda to stop it.</source>
<translation>روزنه‌های {ids} در فشار منفی، مانند EPANET، آب می‌مکند. نشت واقعی چنین نیست؛ به‌صورت تقاضای منفی نشان داده شده است. برای جلوگیری، DEMAND_MODEL را dda یا pda بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>The emitters at {ids} give no flow while their pressure is negative. EPANET itself would draw water in through them, and so give other pressures.</source>
<translation>روزنه‌های {ids} در فشار منفی دبی ندارند. خود EPANET از آن‌ها آب می‌مکید و فشارهای دیگری می‌داد.</translation>
</message>
<message>
<location filename="../core/hydraulics/simulation.py" />
<source>Tanks {ids} spill {volume:,.1f} m³, which is not counted as leakage.</source>
<translation>مخازن {ids} {volume:,.1f} m³ سرریز دارند که نشت به حساب نیامده است.</translation>
</message>
<message>
<location filename="../core/hydraulics/tanks.py" />
<source>Tanks {ids} fill again and again within a step. From then on each full tank's inlet stays shut until its level has fallen by {share:g} %, as with a float valve.</source>
<translation>مخزن‌های {ids} در یک گام بارها پر می‌شوند. از آن پس ورودی هر مخزن پر، مانند شیر شناور، بسته می‌ماند تا ترازش {share:g} % پایین بیاید.</translation>
</message>
<message>
<location filename="../core/hydraulics/toolkit.py" />
<source>EPANET cannot open files in {path}. Set TEMP to a folder with a Latin name.</source>
<translation>EPANET نمی‌تواند در {path} فایل باز کند. TEMP را روی پوشه‌ای با نام لاتین بگذارید.</translation>
</message>
<message>
<location filename="../core/hydraulics/toolkit.py" />
<source>EPANET stopped: {reason}</source>
<translation>EPANET متوقف شد: {reason}</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>WNTR cannot test the system's demand. Disable the rules {ids}.</source>
<translation>WNTR نمی‌تواند تقاضای کل سامانه را در شرط بیازماید. قاعده‌های {ids} را غیرفعال کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>WNTR refuses this model: {reason}. Correct that in it.</source>
<translation>WNTR این مدل را نمی‌پذیرد: {reason}. آن را در مدل اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>Expected a WaterNetworkModel, not a {kind}. Open files with read_model.</source>
<translation>WaterNetworkModel لازم است، نه {kind}. فایل‌ها را با read_model باز کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>This model has something that EPANET has not: {reason}</source>
<translation>این مدل چیزی دارد که EPANET ندارد: {reason}</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>A model has one required and one minimum pressure. Those of {ids} are left out.</source>
<translation>هر مدل یک فشار لازم و یک فشار کمینه دارد. مقادیر {ids} کنار گذاشته شد.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>WNTR cannot be imported: {name} is missing. Install it with pip.</source>
<translation>WNTR بارگذاری نمی‌شود: {name} موجود نیست. آن را با pip نصب کنید.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>The leaks at {ids} became point leaks, which run from start to end.</source>
<translation>نشت‌های {ids} به نشت نقطه‌ای تبدیل شدند، که از آغاز تا پایان ادامه دارد.</translation>
</message>
<message>
<location filename="../core/hydraulics/wntr_bridge.py" />
<source>Leaks at tanks, or beside an emitter of another exponent, are left out: {ids}.</source>
<translation>نشت‌های واقع در مخازن، یا کنار روزنه‌ای با توان دیگر، کنار گذاشته شدند: {ids}.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>From sensor A, along the pipes</source>
<translation>از حسگر A، در طول لوله‌ها</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>From sensor B, along the pipes</source>
<translation>از حسگر B، در طول لوله‌ها</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Margin to either side</source>
<translation>حاشیهٔ خطا در هر سو</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Length between the sensors</source>
<translation>طول میان حسگرها</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>No pipes join the sensors: A is on {a} and B on {b}. Move them, or close the gap in the model.</source>
<translation>هیچ لوله‌ای حسگرها را به هم وصل نمی‌کند: A روی {a} و B روی {b} است. آن‌ها را جابه‌جا یا گسستگی مدل را برطرف کنید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Sensor {name} is {distance:,.0f} m from the nearest pipe. Check the point and its CRS, or raise MAX_DISTANCE.</source>
<translation>حسگر {name} از نزدیک‌ترین لوله {distance:,.0f} m فاصله دارد. نقطه و سیستم مختصات آن را بررسی یا MAX_DISTANCE را بیشتر کنید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Both sensors are at the same place on the pipes. Move one of them.</source>
<translation>هر دو حسگر در یک نقطهٔ لوله‌اند. یکی را جابه‌جا کنید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Sound needs only {most:,.1f} ms for the {length:,.1f} m between the sensors, so a delay of {delay:g} ms is impossible. Check its unit, the sound speed and the sensors' positions.</source>
<translation>صدا برای {length:,.1f} m میان حسگرها فقط {most:,.1f} ms زمان می‌خواهد، پس تأخیر {delay:g} ms ناممکن است. واحد آن، سرعت صوت و محل حسگرها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>The position is at sensor {name}, so the leak may lie beyond it. Move that sensor on.</source>
<translation>محل روی حسگر {name} است، پس نشت شاید آن سوی آن باشد. آن حسگر را جلوتر ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>A branch joins here, at {nodes}, so the leak may be on it. Correlate along the branch too.</source>
<translation>اینجا، در {nodes}، شاخه‌ای وصل می‌شود، پس نشت شاید روی آن باشد. شاخه را هم با کرولاتور بسنجید.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>The path mixes {materials}, whose sound speeds differ, but one was used.</source>
<translation>مسیر از جنس‌های {materials} است که سرعت صوتشان فرق دارد، ولی یک سرعت به کار رفت.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>The path crosses a pump or closed link ({ids}), which muffles sound.</source>
<translation>مسیر از پمپ یا رابط بسته ({ids}) می‌گذرد که صدا را خفه می‌کند.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>The sensors are {length:,.0f} m apart, which is far for a correlator.</source>
<translation>حسگرها {length:,.0f} m از هم فاصله دارند که برای کرولاتور زیاد است.</translation>
</message>
<message>
<location filename="../core/leaks/correlator.py" />
<source>Another route, of {length:,.0f} m, also joins the sensors. Bring them closer.</source>
<translation>مسیر دیگری به طول {length:,.0f} m هم حسگرها را وصل می‌کند. آن‌ها را نزدیک‌تر کنید.</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Smallest detectable leak</source>
<translation>کوچک‌ترین نشت قابل تشخیص</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Status: seen, larger only, blind or dry</source>
<translation>وضعیت: seen (دیده‌شده)، larger only (فقط بزرگ‌تر)، blind (کور) یا dry (بی‌آب)</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Logger that sees it first</source>
<translation>نخستین لاگری که آن را می‌بیند</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Leak index</source>
<translation>شاخص نشت</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Fall in pressure</source>
<translation>افت فشار</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Loggers {names} have no water at this hour, and see nothing.</source>
<translation>لاگرهای {names} در این ساعت آب ندارند و چیزی نمی‌بینند.</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Node</source>
<translation>گره</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>Leaks were solved in full at {solved:,} junctions, and estimated from those at {carried:,} more. FULL_SOLVES sets the number.</source>
<translation>نشت در {solved:,} گره کامل حل و در {carried:,} گره دیگر از روی آن‌ها برآورد شد. تعداد با FULL_SOLVES تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/leaks/detection.py" />
<source>The pipes cannot bring {flow:g} L/s to {ids} at this hour. Lower LEAK_FLOW, or choose another node.</source>
<translation>لوله‌ها در این ساعت نمی‌توانند {flow:g} L/s را به {ids} برسانند. LEAK_FLOW را کم یا گره دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>Fitting leaks to the readings</source>
<translation>برازش نشت‌ها با قرائت‌ها</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>{reference} and {readings} cover the same times. A leak that is in both cannot be seen: the reference should end before the leak began.</source>
<translation>{reference} و {readings} زمان‌های یکسانی دارند. نشتی که در هر دو باشد دیده نمی‌شود: مرجع باید پیش از آغاز نشت تمام شود.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>{reference} has none of the instruments of {readings}, so it is no reference for them. Choose another file, or none.</source>
<translation>{reference} هیچ‌یک از ابزارهای {readings} را ندارد، پس مرجع آن‌ها نیست. فایل دیگری انتخاب کنید یا مرجع ندهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>{file} lacks {names}, which are compared with the model alone.</source>
<translation>{file} شامل {names} نیست؛ این‌ها فقط با مدل مقایسه می‌شوند.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>{history} has no dated readings of these instruments outside the times of {readings}, and is not used. Give earlier, ordinary days.</source>
<translation>{history} بیرون از زمان‌های {readings} قرائت تاریخ‌داری از این ابزارها ندارد و به کار نرفت. روزهای عادی پیشین را بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>The reference is {days} of {file}: its recent days most like the readings.</source>
<translation>مرجع، {days} از {file} است: روزهای اخیر آن که بیش از همه به قرائت‌ها می‌مانند.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>The reference is {age} days older than the readings, so a change of season or of valves may pass for a leak, or hide one. Give the days just before the leak as REFERENCE.</source>
<translation>مرجع {age} روز قدیمی‌تر از قرائت‌هاست، پس تغییر فصل یا وضع شیرها ممکن است نشت به نظر آید یا نشتی را بپوشاند. روزهای درست پیش از نشت را به‌عنوان REFERENCE بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>Only the {count} clearest changes were examined. Give a shorter log.</source>
<translation>فقط {count} تغییر آشکارتر بررسی شد. دادهٔ کوتاه‌تری بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>The usual noise was learnt from {count} changes between days of {file}.</source>
<translation>نوفهٔ معمول از {count} تغییر میان روزهای {file} یاد گرفته شد.</translation>
</message>
<message>
<location filename="../core/leaks/locate/analysis.py" />
<source>{file} is too short to learn the usual noise from. Give a week or more.</source>
<translation>{file} برای یادگیری نوفهٔ معمول بسیار کوتاه است. یک هفته یا بیشتر بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/comparison.py" />
<source>The model's demands are far from the flows in {file}, so they were scaled to them hour by hour. A model from analyselosses or calibrate would do better.</source>
<translation>تقاضاهای مدل با دبی‌های {file} فاصلهٔ زیادی دارند، پس ساعت‌به‌ساعت با آن‌ها مقیاس شدند. مدل خروجی analyselosses یا calibrate بهتر است.</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Rank</source>
<translation>رتبه</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Probability of holding a leak</source>
<translation>احتمال داشتن نشت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Leak</source>
<translation>نشت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Leak flow</source>
<translation>دبی نشت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>95 % margin of the flow</source>
<translation>حاشیهٔ خطای 95 % دبی</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Pipe to begin at</source>
<translation>لولهٔ آغاز جست‌وجو</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Main to search</source>
<translation>لولهٔ اصلی برای جست‌وجو</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Status: used or suspect</source>
<translation>وضعیت: used (به‌کاررفته) یا suspect (مشکوک)</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Began</source>
<translation>آغاز</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Ended</source>
<translation>پایان</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>In the search area of leak</source>
<translation>در محدودهٔ جست‌وجوی نشت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Separate parts</source>
<translation>بخش‌های جدا</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Hydrants or nodes to log next</source>
<translation>شیرهای آتش‌نشانی یا گره‌های بعدی برای ثبت فشار</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Distance from the pipe's start</source>
<translation>فاصله از ابتدای لوله</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Nearest node</source>
<translation>نزدیک‌ترین گره</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Instrument</source>
<translation>ابزار</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Measures</source>
<translation>کمیت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Change</source>
<translation>تغییر</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Change that the leaks explain</source>
<translation>تغییری که نشت‌ها توضیح می‌دهند</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Fall in pressure as a share of the largest</source>
<translation>افت فشار نسبت به بیشترین افت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Leaking nodes</source>
<translation>گره‌های دارای نشت</translation>
</message>
<message>
<location filename="../core/leaks/locate/fields.py" />
<source>Worst ratio's distance from the measured one</source>
<translation>فاصلهٔ بدترین نسبت از نسبت اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../core/leaks/locate/layers.py" />
<source>The loggers cannot tell these places apart. Log inside the area, or step-test it, before listening.</source>
<translation>لاگرها این محل‌ها را از هم تشخیص نمی‌دهند. پیش از شنود، درون محدوده فشار ثبت کنید یا آزمون پله‌ای انجام دهید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/layers.py" />
<source>The leak is in one of these {count} parts.</source>
<translation>نشت در یکی از این {count} بخش است.</translation>
</message>
<message>
<location filename="../core/leaks/locate/layers.py" />
<source>pressure</source>
<translation>فشار</translation>
</message>
<message>
<location filename="../core/leaks/locate/layers.py" />
<source>flow</source>
<translation>دبی</translation>
</message>
<message>
<location filename="../core/leaks/locate/layers.py" />
<source>tank outflow</source>
<translation>خروجی مخزن</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>No set of equal leaks fits within ±{asked:g} %, so the tolerance was widened to ±{used:g} %. The leaks may be unequal or the readings noisy, which the weighted fit allows for.</source>
<translation>هیچ مجموعه‌ای از نشت‌های برابر در ±{asked:g} % نمی‌گنجد، پس رواداری به ±{used:g} % رسید. شاید نشت‌ها نابرابر یا قرائت‌ها پرنوفه باشند، که برازش وزنی آن را در نظر می‌گیرد.</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>The leak index needs pressures. Add pressure columns, or choose the weighted fit.</source>
<translation>شاخص نشت به فشار نیاز دارد. ستون فشار بیفزایید یا برازش وزنی را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>Pressure fell by less than {least:g} m at {names}, too little for a ratio. LOGGER_NOISE sets this.</source>
<translation>افت فشار در {names} کمتر از {least:g} m بود که برای نسبت‌گیری کم است. این حد با LOGGER_NOISE تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>One logger gives no ratio, and so cannot say where the leak is. Log a second node.</source>
<translation>یک لاگر نسبتی نمی‌دهد و محل نشت را مشخص نمی‌کند. فشار گره دومی را ثبت کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>Sets of {count} leaks are too many to try in this model. Use the weighted fit.</source>
<translation>مجموعه‌های {count} نشتی در این مدل بیش از حد توان آزمودن‌اند. برازش وزنی را به کار ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/leak_index.py" />
<source>No leak lowers all the loggers whose pressure fell. Raise MAX_LEAKS, or choose the weighted fit.</source>
<translation>هیچ نشتی فشار همهٔ لاگرهای افت‌کرده را کم نمی‌کند. MAX_LEAKS را بیشتر یا برازش وزنی را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/period.py" />
<source>{file} has no usable pressure or flow at a place that the model feeds. Add such columns.</source>
<translation>{file} در نقاطی که مدل تغذیه می‌کند فشار یا دبی قابل استفاده ندارد. چنین ستون‌هایی بیفزایید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/screening.py" />
<source>{file}: {count:,} reading(s) of {names} stay at one value, or at no pressure, where the model does not, and are not used.</source>
<translation>{file}: {count:,} قرائت از {names}، برخلاف مدل، روی یک مقدار یا فشار صفر ثابت مانده‌اند و به کار نرفتند.</translation>
</message>
<message>
<location filename="../core/leaks/locate/screening.py" />
<source>{file}: {count:,} reading(s) of {names} jump far from those around them, and are not used.</source>
<translation>{file}: {count:,} قرائت از {names} از مقادیر مجاور بسیار جهش دارند و به کار نرفتند.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>No leak shows in the readings. One too small for these loggers may remain.</source>
<translation>نشتی در قرائت‌ها دیده نمی‌شود. شاید نشتی کوچک‌تر از توان این لاگرها وجود داشته باشد.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>from about {flow:.2g} L/s</source>
<translation>از حدود {flow:.2g} L/s</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>at no likely size</source>
<translation>در هیچ اندازهٔ محتملی</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>A leak would show on half of the main {half}, and on nine tenths {most}.</source>
<translation>آستانهٔ دیده شدن نشت روی نیمی از لوله‌ها: {half}؛ روی نه‌دهم آن‌ها: {most}.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>Leak {number}: {flow} L/s, most likely near pipe {pipe}. Search {length:,.0f} m of main. {note}</source>
<translation>نشت {number}: {flow} L/s، به احتمال زیاد نزدیک لولهٔ {pipe}. {length:,.0f} m لولهٔ اصلی را جست‌وجو کنید. {note}</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>It began at about {time}, and the readings from then on were used.</source>
<translation>حدود {time} آغاز شد و قرائت‌های پس از آن به کار رفت.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>It seems to have ended at about {time}, and is not in the total.</source>
<translation>گویا حدود {time} پایان یافته و در جمع نیامده است.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>To narrow its area most, log the pressure at {places} next.</source>
<translation>برای آنکه محدودهٔ آن بیش از همه کوچک شود، بعد فشار را در {places} ثبت کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>This is not certain: the chance of a leak is {chance:.0f} %. Log for longer.</source>
<translation>قطعی نیست: احتمال نشت {chance:.0f} % است. مدت بیشتری داده ثبت کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>The number of leaks is not certain: the chance that it is {count} is {chance:.0f} %.</source>
<translation>تعداد نشت‌ها قطعی نیست: احتمال اینکه {count} باشد {chance:.0f} % است.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>Two leaks can read as one between them. If you hear none there, try each side.</source>
<translation>دو نشت ممکن است مانند یک نشت در میان آن دو دیده شوند. اگر آنجا صدایی نشنیدید، دو طرف را بگردید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>{count:,} set(s) of nodes fit within ±{tolerance:g} %; the best is {nodes}.</source>
<translation>{count:,} مجموعه گره در ±{tolerance:g} % می‌گنجد؛ بهترین {nodes} است.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>To narrow the search, log node {node} next.</source>
<translation>برای محدودتر کردن جست‌وجو، اکنون فشار گره {node} را ثبت کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>{names} disagree(s) with all other instruments and had little say. Check for a fault, a wrong id or height, or a change close by.</source>
<translation>{names} با همهٔ ابزارهای دیگر نمی‌خواند و وزن کمی گرفت. خرابی، شناسه یا ارتفاع نادرست، یا تغییری در نزدیکی را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>Much of the change in the readings is not explained. Before you rely on the result, check whether a valve, a setting or a large user changed, and whether there are more leaks than MAX_LEAKS.</source>
<translation>بخش بزرگی از تغییر قرائت‌ها توضیح داده نشده است. پیش از تکیه بر نتیجه بررسی کنید که شیر، تنظیم یا مصرف‌کنندهٔ بزرگی تغییر نکرده و نشت‌ها بیش از MAX_LEAKS نباشند.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>The meters that would carry this leak read less at night than in the reference, which speaks against it. Log another night before you send a crew.</source>
<translation>کنتورهایی که این نشت باید از آن‌ها بگذرد در شب کمتر از دورهٔ مرجع خوانده‌اند، که خلاف وجود آن است. پیش از اعزام اکیپ، یک شب دیگر ثبت کنید.</translation>
</message>
<message>
<location filename="../core/leaks/locate/summary.py" />
<source>Without a reference period, every error of the model counts against the readings, so search areas are wide and a small leak is missed. Give REFERENCE or HISTORY, or use a calibrated model.</source>
<translation>بدون دورهٔ مرجع، هر خطای مدل به حساب قرائت‌ها گذاشته می‌شود، پس محدوده‌های جست‌وجو وسیع است و نشت کوچک دیده نمی‌شود. REFERENCE یا HISTORY را بدهید، یا مدل واسنجی‌شده به کار ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>There is nothing to place or judge. Raise COUNT, or give LOGGERS or PLAN.</source>
<translation>چیزی برای جانمایی یا سنجش نیست. COUNT را بیشتر کنید یا LOGGERS یا PLAN را بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Placing loggers</source>
<translation>جانمایی لاگرها</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Trying the plan</source>
<translation>آزمودن طرح</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Planning the night test</source>
<translation>طراحی آزمون شبانه</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Steps {steps} of the plan have no logger. Add a row with the action "log".</source>
<translation>گام‌های {steps} طرح لاگر ندارند. ردیفی با اقدام "log" بیفزایید.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Step {step} of the plan: {reason}</source>
<translation>گام {step} طرح: {reason}</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>Valves {ids} lie on pumps, check or control valves, or links under a control, and are not worked.</source>
<translation>شیرهای {ids} روی پمپ، شیر یک‌طرفه یا کنترلی، یا رابط تحت کنترل‌اند و مانور نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>No night test was found that shows more and keeps customers supplied. Allow more with MAX_CLOSED, MIN_PRESSURE or VALVES, or look for a larger LEAK_FLOW.</source>
<translation>آزمون شبانه‌ای که بیشتر نشان دهد و آب مشترکان را حفظ کند یافت نشد. با MAX_CLOSED، MIN_PRESSURE یا VALVES آزادی بیشتری بدهید یا LEAK_FLOW بزرگ‌تری بجویید.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>The night test takes every pipe to have a valve. Give VALVES to use only real ones.</source>
<translation>آزمون شبانه فرض می‌کند هر لوله شیری دارد. برای استفاده از شیرهای واقعی VALVES را بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>The model has a supply rota, so the night is an hour of supply with little use. Customers who fill tanks may draw far more than the model says, and hide the leak.</source>
<translation>مدل نوبت‌بندی آبرسانی دارد، پس شب یعنی ساعتی از آبرسانی با مصرف کم. مشترکانی که مخزن پر می‌کنند شاید بسیار بیش از مدل برداشت کنند و نشت را بپوشانند.</translation>
</message>
<message>
<location filename="../core/leaks/logging_plan.py" />
<source>At hour {hour:g} of the run the rota leaves {length:,.0f} m of mains dry, and the plan leaves them out. Set {parameter} to an hour of their turn to plan for them.</source>
<translation>در ساعت {hour:g} اجرا، نوبت‌بندی {length:,.0f} m لولهٔ اصلی را بی‌آب می‌گذارد و طرح شامل آن‌ها نیست. برای طراحی آن‌ها {parameter} را ساعتی از نوبتشان بگذارید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/outcome.py" />
<source>Step {step} must not be carried out ({status}): see junctions {ids}. It is not counted.</source>
<translation>گام {step} نباید اجرا شود ({status}): گره‌های {ids} را ببینید. به حساب نیامد.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>it names no step.</source>
<translation>گامی را نام نمی‌برد.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>step {step} moves link {name} twice. Keep one row.</source>
<translation>گام {step} رابط {name} را دو بار مانور می‌کند. یک ردیف نگه دارید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>row {row}: {problem}</source>
<translation>ردیف {row}: {problem}</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>The plan {file} cannot be used:</source>
<translation>طرح {file} قابل استفاده نیست:</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>{file}: "{column}" must be a diameter in mm, in or m. Convert it.</source>
<translation>{file}: "{column}" باید قطر به mm، in یا m باشد. آن را تبدیل کنید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>the model has no junction or link "{name}" to log.</source>
<translation>مدل گره یا رابط "{name}" برای ثبت ندارد.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>"{action}" is no action. Use {actions}.</source>
<translation>"{action}" اقدام معتبری نیست. از {actions} استفاده کنید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>the model has no link "{name}".</source>
<translation>مدل رابط "{name}" ندارد.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>{name} is a pump, a check or control valve, or is under a control. Name a pipe by it.</source>
<translation>{name} پمپ، شیر یک‌طرفه یا کنترلی، یا تحت کنترل است. لوله‌ای کنار آن را نام ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>no source reaches one end of {name}. Open it in the model instead.</source>
<translation>هیچ منبعی به یک سر {name} نمی‌رسد. آن را در خود مدل باز کنید.</translation>
</message>
<message>
<location filename="../core/leaks/night_test/plan_table.py" />
<source>give opening_mm, from 1 to the {most:g} mm of {name}.</source>
<translation>opening_mm را از 1 تا {most:g} mm، قطر {name}، بدهید.</translation>
</message>
<message>
<location filename="../core/leaks/placement/placing.py" />
<source>No pipe is under pressure at this hour. Check the model's elevations and source levels, and that its rota gives water at HOUR.</source>
<translation>در این ساعت هیچ لوله‌ای زیر فشار نیست. ارتفاع‌ها و تراز منابع مدل را بررسی کنید، و اینکه نوبت‌بندی در HOUR آب بدهد.</translation>
</message>
<message>
<location filename="../core/leaks/placement/placing.py" />
<source>{some:,} of {all:,} candidates, evenly spread, are compared.</source>
<translation>{some:,} از {all:,} محل نامزد، با پراکندگی یکنواخت، مقایسه می‌شوند.</translation>
</message>
<message>
<location filename="../core/leaks/placement/placing.py" />
<source>Candidates at {ids} have no pressure, and are passed over.</source>
<translation>نامزدهای {ids} فشار ندارند و کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/leaks/placement/placing.py" />
<source>COUNT is {count:,}, but only {free:,.0f} junctions can take a logger.</source>
<translation>COUNT برابر {count:,} است، ولی فقط {free:,.0f} گره می‌تواند لاگر بگیرد.</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Order of choice; 0 if in place already</source>
<translation>ترتیب انتخاب؛ 0 برای لاگر موجود</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Status: new or existing</source>
<translation>وضعیت: new (تازه) یا existing (موجود)</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Feature id in the candidate or valve layer</source>
<translation>شناسهٔ عارضه در لایهٔ نامزدها یا شیرها</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Mains seen, with those before it</source>
<translation>لولهٔ دیده‌شده، با لاگرهای پیشین</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Mains that it adds</source>
<translation>لوله‌ای که می‌افزاید</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Mains that look alike, with those before it</source>
<translation>لوله‌های همانند، با لاگرهای پیشین</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Step</source>
<translation>گام</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Opening</source>
<translation>بازشدگی</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Flow without a leak</source>
<translation>دبی بدون نشت</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Head across it without a leak</source>
<translation>افت هد آن بدون نشت</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Pressure without a leak</source>
<translation>فشار بدون نشت</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Fall that means a leak</source>
<translation>افتی که نشانهٔ نشت است</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Status: ok, low pressure, high pressure or cuts off customers</source>
<translation>وضعیت: ok، low pressure (فشار کم)، high pressure (فشار زیاد) یا cuts off customers (قطع آب)</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Mains seen</source>
<translation>لولهٔ دیده‌شده</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Mains seen so far</source>
<translation>لولهٔ دیده‌شده تا اینجا</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Lowest pressure of customers affected</source>
<translation>کمترین فشار مشترکان متأثر</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Status: seen, night test, not seen or dry</source>
<translation>وضعیت: seen (دیده‌شده)، night test (آزمون شبانه)، not seen (دیده‌نشده) یا dry (بی‌آب)</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Seen at the chosen or busiest hour</source>
<translation>دیده‌شده در ساعت انتخابی یا اوج</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Seen at night with no valve moved</source>
<translation>دیده‌شده در شب بدون مانور شیر</translation>
</message>
<message>
<location filename="../core/leaks/plan_layers.py" />
<source>Steps of the night test that see it</source>
<translation>گام‌های آزمون شبانه که آن را می‌بینند</translation>
</message>
<message>
<location filename="../core/leaks/signals.py" />
<source>The leak to look for is {flow:g} L/s. LEAK_FLOW sets another.</source>
<translation>نشت مورد جست‌وجو {flow:g} L/s است. با LEAK_FLOW مقدار دیگری تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/leaks/signals.py" />
<source>Some trial leaks could not be solved in full. Their results are linear estimates.</source>
<translation>برخی نشت‌های آزمایشی کامل حل نشدند. نتایج آن‌ها برآورد خطی است.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>{parameter}: the model has no node or link named {names}. Its ids look like {ids}. Correct the list.</source>
<translation>{parameter}: مدل گره یا رابطی به نام {names} ندارد. شناسه‌های آن مانند {ids} است. فهرست را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>{parameter}: {names} are not junctions. Name junctions only.</source>
<translation>{parameter}: {names} گره اتصال نیستند. فقط گره‌های اتصال را نام ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>More than one logger is at {names}. Each place counts once.</source>
<translation>در {names} بیش از یک لاگر هست. هر محل یک بار شمرده می‌شود.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>{names}: the level of a tank or source does not answer a leak at once, so it detects nothing here. Name its outlet pipe to use the flow instead.</source>
<translation>{names}: تراز مخزن یا منبع بی‌درنگ به نشت پاسخ نمی‌دهد، پس اینجا چیزی تشخیص نمی‌دهد. برای استفاده از دبی، لولهٔ خروجی آن را نام ببرید.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>The model has no CRS, and is taken to share that of {layer}.</source>
<translation>مدل سیستم مختصات ندارد و با {layer} یکسان فرض شد.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>No point of {layer} lies within {reach:g} m of the model. Check the layer's CRS, filter and selection, or raise MAX_DISTANCE.</source>
<translation>هیچ نقطه‌ای از {layer} تا {reach:g} m مدل نیست. سیستم مختصات، فیلتر و انتخاب لایه را بررسی یا MAX_DISTANCE را بیشتر کنید.</translation>
</message>
<message>
<location filename="../core/leaks/sites.py" />
<source>{layer}: {count:,} features have no place within {reach:g} m of the model, and are left out: {ids}. MAX_DISTANCE sets the reach.</source>
<translation>{layer}: {count:,} عارضه تا {reach:g} m مدل جایی ندارد و کنار گذاشته شد: {ids}. این فاصله با MAX_DISTANCE تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>Matching the meters to the model</source>
<translation>تطبیق کنتورها با مدل</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>Fitting leakage</source>
<translation>برازش نشت</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>The log shows fewer hours of supply than the ILI assumes.</source>
<translation>داده‌ها ساعات آبرسانی کمتری از فرض ILI نشان می‌دهند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>The model's pressures are in doubt.</source>
<translation>فشارهای مدل محل تردید است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>END must be after START: the period stops before its end day.</source>
<translation>END باید پس از START باشد: دوره پیش از روز پایان خود تمام می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source> ({start:%Y-%m-%d} to {end:%Y-%m-%d})</source>
<translation> ({start:%Y-%m-%d} تا {end:%Y-%m-%d})</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>The model does not say which dates its billed use is from. If they are not the log's{dates}, the change of season shows as loss. Attach the customers again with dated bills (BILLING) to have that checked.</source>
<translation>مدل نمی‌گوید مصرف صورت‌حساب‌شده‌اش از چه تاریخ‌هایی است. اگر همان تاریخ‌های داده‌ها{dates} نباشد، تغییر فصل به‌صورت هدررفت دیده می‌شود. برای بررسی آن، مشترکان را دوباره با قبض‌های تاریخ‌دار (BILLING) وصل کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/analyse.py" />
<source>The log has no dates, so the mean of all bills is used. Set START and END to its days.</source>
<translation>داده‌ها تاریخ ندارند، پس میانگین همهٔ قبض‌ها به کار رفت. START و END را روزهای آن بگذارید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/best.py" />
<source>NIGHT_FLOW is not used for {names}. It needs one row with a leakage for a metered district, under one of these names: {districts}.</source>
<translation>NIGHT_FLOW برای {names} به کار نرفت. برای هر ناحیهٔ کنتوردار یک ردیف با مقدار نشت لازم است، با یکی از این نام‌ها: {districts}.</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Metered district</source>
<translation>ناحیهٔ کنتوردار</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Shared by</source>
<translation>مبنای تقسیم</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Allocated leakage per km</source>
<translation>نشت تخصیص‌یافته در هر km</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Hour of the day</source>
<translation>ساعت شبانه‌روز</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Measured inflow</source>
<translation>ورودی اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Modelled inflow</source>
<translation>ورودی مدل‌شده</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Gain in tanks</source>
<translation>افزایش ذخیرهٔ مخازن</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Mean hourly error</source>
<translation>میانگین خطای ساعتی</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Start of the period</source>
<translation>آغاز دوره</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>End of the period</source>
<translation>پایان دوره</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Billed use covered</source>
<translation>مصرف صورت‌حساب‌شدهٔ زیر پوشش</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Mains covered</source>
<translation>لوله‌های اصلی زیر پوشش</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Length of the period</source>
<translation>طول دوره</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>First day billed</source>
<translation>نخستین روز صورت‌حساب</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>End of the bills</source>
<translation>پایان قبض‌ها</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Readings are too far apart to show the hours</source>
<translation>فاصلهٔ قرائت‌ها برای نمایش ساعات زیاد است</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Time between readings</source>
<translation>فاصلهٔ زمانی قرائت‌ها</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Metered districts</source>
<translation>ناحیه‌های کنتوردار</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>All mains</source>
<translation>همهٔ لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Shortest supply</source>
<translation>کوتاه‌ترین آبرسانی</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Longest supply</source>
<translation>طولانی‌ترین آبرسانی</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Currency</source>
<translation>واحد پول</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Severity</source>
<translation>شدت</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Code</source>
<translation>کد</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Message</source>
<translation>پیام</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Element</source>
<translation>جزء</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Background loss</source>
<translation>نشت زمینه</translation>
</message>
<message>
<location filename="../core/losses/analysis/fields.py" />
<source>Breaks a year</source>
<translation>شکستگی در سال</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: inflow ({supplied:,.1f} m³/day) is below billed use ({billed:,.1f}), which cannot be. Look for a wrong flow unit, a meter that under-reads, an unmetered inlet or open boundary valve, a draining tank, customers in the wrong zone, or bills from another season. Its real losses are unknown, not zero.</source>
<translation>{name}: ورودی ({supplied:,.1f} m³/day) کمتر از مصرف صورت‌حساب‌شده ({billed:,.1f}) است که ممکن نیست. واحد دبی نادرست، کنتور کم‌شمار، ورودی بی‌کنتور یا شیر مرزی باز، مخزن در حال تخلیه، مشترکان در پهنهٔ نادرست یا قبض‌های فصلی دیگر را بررسی کنید. هدررفت واقعی آن نامعلوم است، نه صفر.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: the apparent losses and unbilled use that were assumed exceed all non-revenue water. Lower APPARENT_PCT or UNBILLED_PCT, or check the meter. Its real losses are unknown, not zero.</source>
<translation>{name}: هدررفت ظاهری و مصرف بدون صورت‌حسابِ فرض‌شده از کل آب بدون درآمد بیشتر است. APPARENT_PCT یا UNBILLED_PCT را کم یا کنتور را بررسی کنید. هدررفت واقعی آن نامعلوم است، نه صفر.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: real losses are {real:,.1f} of the {supplied:,.1f} m³/day supplied. So large a share is more often a wrong unit, missing customers or an unmetered outlet. Check these first.</source>
<translation>{name}: هدررفت واقعی {real:,.1f} از {supplied:,.1f} m³/day تأمین‌شده است. سهمی چنین بزرگ بیشتر از واحد نادرست، مشترکان جاافتاده یا خروجی بی‌کنتور است. نخست این‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: the model's own emitters lose {leak:,.1f} m³/day there, more than the {real:,.1f} that the meters allow. Its pipes were given no leakage.</source>
<translation>{name}: روزنه‌های خود مدل در آنجا {leak:,.1f} m³/day هدر می‌دهند، بیش از {real:,.1f} که کنتورها اجازه می‌دهند. به لوله‌های آن نشتی داده نشد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: at some hours less comes in than the fitted leakage alone. So part of these real losses is probably unbilled use or meter error, or supply is intermittent. Check against the night flow.</source>
<translation>{name}: در برخی ساعت‌ها ورودی از خود نشت برازش‌شده کمتر است. پس بخشی از این هدررفت واقعی احتمالاً مصرف بدون صورت‌حساب یا خطای کنتور است، یا آب‌رسانی نوبتی است. با جریان شبانه مقایسه کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: modelled inflow differs from the measured by {error:.0f} % in a typical hour. The total loss rests on the meters, but pressures, and so loss by pipe, are less sure.</source>
<translation>{name}: ورودی مدل‌شده در یک ساعت معمول {error:.0f} % با اندازه‌گیری تفاوت دارد. کل هدررفت بر کنتورها استوار است، ولی فشارها و در نتیجه هدررفت هر لوله اطمینان کمتری دارند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Meter error and theft count as leakage here, so real losses are an upper limit. Estimate them, and set APPARENT_PCT.</source>
<translation>خطای کنتور و مصرف غیرمجاز اینجا نشت حساب می‌شوند، پس هدررفت واقعی یک حد بالاست. آن‌ها را برآورد و APPARENT_PCT را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: inflow ({supplied:,.1f} m³/day) is below billed use ({billed:,.1f}), so a meter or the bills are wrong, and the estimate is rough. Look for a meter that under-reads, an unmetered inlet or open boundary valve, customers in the wrong zone, or bills from another season.</source>
<translation>{name}: ورودی ({supplied:,.1f} m³/day) کمتر از مصرف صورت‌حساب‌شده ({billed:,.1f}) است، پس یک کنتور یا قبض‌ها نادرست‌اند و برآورد تقریبی است. به دنبال کنتور کم‌خوان، ورودی بدون کنتور یا شیر مرزی باز، مشترکان در پهنهٔ نادرست، یا قبض‌های فصل دیگر بگردید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Meter error and theft were not measured. They are taken as {volume:,.0f} m³/day, and the range allows for much more or less. If you have a figure, set APPARENT_PCT.</source>
<translation>خطای کنتور و مصرف غیرمجاز اندازه‌گیری نشده‌اند. {volume:,.0f} m³/day فرض شده‌اند و بازه مقادیر بسیار بیشتر یا کمتر را هم در بر می‌گیرد. اگر رقمی دارید APPARENT_PCT را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>So large a loss may be a wrong unit or missing customers.</source>
<translation>هدررفتی چنین بزرگ شاید از واحد نادرست یا مشترکان جاافتاده باشد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The night flow is too low for so much leakage.</source>
<translation>جریان شبانه برای این مقدار نشت بسیار کم است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Tank levels were not logged, so storage is assumed.</source>
<translation>تراز مخازن ثبت نشده، پس ذخیره فرضی است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Pressures could not be modelled, so the loss is shared by weight alone.</source>
<translation>مدل‌سازی فشارها ممکن نشد، پس هدررفت فقط با وزن تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: the log has no levels for tanks {ids}. The model follows the meters, so its own gain in storage ({stored:,.1f} m³/day) is used. Storage could move real losses by up to {doubt:,.1f} m³/day: add a column of levels for each tank.</source>
<translation>{name}: داده‌ها تراز مخزن‌های {ids} را ندارند. مدل از کنتورها پیروی می‌کند، پس افزایش ذخیرهٔ خود آن ({stored:,.1f} m³/day) به کار رفت. ذخیره می‌تواند هدررفت واقعی را تا {doubt:,.1f} m³/day تغییر دهد: برای هر مخزن یک ستون تراز بیفزایید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{name}: the log has no levels for tanks {ids}, so they are taken to end as full as they began. That could move real losses by up to {doubt:,.1f} m³/day: add a column of levels for each tank, or log more days.</source>
<translation>{name}: داده‌ها تراز مخزن‌های {ids} را ندارند، پس تراز پایانشان برابر آغاز فرض شد. این می‌تواند هدررفت واقعی را تا {doubt:,.1f} m³/day تغییر دهد: برای هر مخزن یک ستون تراز بیفزایید یا روزهای بیشتری ثبت کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Pressures could not be modelled in {names} ({km:,.1f} km). Their balance stands, but {volume:,.1f} m³/day of loss is shared among those pipes by weight alone, and is in no ILI.</source>
<translation>مدل‌سازی فشارها در {names} ({km:,.1f} km) ممکن نشد. بالانس آن‌ها معتبر است، ولی {volume:,.1f} m³/day هدررفت فقط با وزن میان آن لوله‌ها تقسیم شده و در هیچ ILI نیامده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>No meter encloses {count:,} pipes ({km:,.2f} km) and {volume:,.1f} m³/day of billed use. They are left out of every figure.</source>
<translation>{count:,} لوله ({km:,.2f} km) و {volume:,.1f} m³/day مصرف صورت‌حساب‌شده در محدودهٔ هیچ کنتوری نیستند و در هیچ رقمی نیامده‌اند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>{count:,} pipes had leakage already. The fitted leakage replaces it.</source>
<translation>{count:,} لوله از پیش نشت داشتند. نشت برازش‌شده جای آن را می‌گیرد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The emitters at {ids} are kept as known leaks. They are part of real losses, but of no pipe's.</source>
<translation>روزنه‌های {ids} به‌عنوان نشت معلوم حفظ می‌شوند. جزو هدررفت واقعی‌اند، ولی نه جزو هدررفت هیچ لوله‌ای.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The model counts its own connections, so CONNECTION_COUNT is not used.</source>
<translation>مدل شمار انشعاب‌های خود را دارد، پس CONNECTION_COUNT به کار نمی‌رود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The {count:,.0f} connections are shared among the zones by billed use.</source>
<translation>{count:,.0f} انشعاب به نسبت مصرف صورت‌حساب‌شده میان پهنه‌ها تقسیم شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The model counts no connections, so there is no ILI. Attach customers, or set CONNECTION_COUNT.</source>
<translation>مدل انشعابی ندارد، پس ILI محاسبه نمی‌شود. مشترکان را وصل یا CONNECTION_COUNT را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Within a district, leakage is weighted by pipe length.</source>
<translation>درون هر ناحیه، نشت به نسبت طول لوله تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Within a district, leakage is weighted by the connections on each pipe.</source>
<translation>درون هر ناحیه، نشت به نسبت انشعاب‌های هر لوله تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Within a district, leakage is weighted by each pipe's age, material and customers' use.</source>
<translation>درون هر ناحیه، نشت بر پایهٔ سن، جنس و مصرف مشترکان هر لوله تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Billed use is that of the period's own days: each bill is spread over the days that it covers.</source>
<translation>مصرف صورت‌حساب‌شده مربوط به روزهای خود دوره است: هر قبض روی روزهایی که پوشش می‌دهد پخش می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Billed use is the model's demand, and is taken to hold for the days of the log.</source>
<translation>مصرف صورت‌حساب‌شده همان تقاضای مدل است و برای روزهای ثبت داده معتبر فرض شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Pipes leak only in the hours of supply, and UARL is scaled to those hours. Rates per km and per connection are for a full day under pressure. The filling of empty pipes is not modelled.</source>
<translation>لوله‌ها فقط در ساعات آبرسانی نشت می‌کنند و UARL به نسبت همان ساعات است. نرخ‌های هر km و هر انشعاب برای یک روز کامل زیر فشار است. پر شدن لوله‌های خالی مدل نمی‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Supply lasts all day. If it does not, the ILI is too low: set the hours of supply.</source>
<translation>آبرسانی تمام‌روزه است. اگر چنین نیست، ILI کمتر از واقع است: ساعات آبرسانی را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Each reading holds until the next. Flows with no unit in the file are in {unit}.</source>
<translation>هر قرائت تا قرائت بعدی معتبر است. دبی‌های بی‌واحد فایل به {unit} هستند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The volume between two readings is spread evenly over that time.</source>
<translation>حجم میان دو قرائت به‌طور یکنواخت روی آن مدت پخش می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The {days:,} days of the log are averaged into one mean day.</source>
<translation>از {days:,} روز داده یک روز متوسط ساخته شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Apparent losses are not known. The balance takes none, ± {share:g} % of billed use.</source>
<translation>هدررفت ظاهری معلوم نیست. بالانس آن را صفر می‌گیرد، ± {share:g} % مصرف صورت‌حساب‌شده.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Apparent losses are {share:g} % of billed use in the balance.</source>
<translation>هدررفت ظاهری در بالانس {share:g} % مصرف صورت‌حساب‌شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The best estimate allows that the inlet meter, the bills, apparent losses or night use may be well outside their margins, and weighs each by how often that happens.</source>
<translation>بهترین برآورد این احتمال را می‌پذیرد که کنتور ورودی، قبض‌ها، هدررفت ظاهری یا مصرف شبانه بسیار بیرون از حاشیهٔ خطای خود باشند، و به هر یک به نسبت فراوانی این رخداد وزن می‌دهد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Unbilled authorised use is {share:g} % of inflow.</source>
<translation>مصرف مجاز بدون صورت‌حساب {share:g} % ورودی است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Leakage follows pressure to the power N1 = {n1:g}.</source>
<translation>نشت با توان N1 = {n1:g} از فشار پیروی می‌کند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Within a district, leakage is weighted by the background losses in SECTIONS.</source>
<translation>درون هر ناحیه، نشت به نسبت نشت زمینهٔ SECTIONS تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Use follows the pattern of inflow less leakage, in every category.</source>
<translation>مصرف در همهٔ کاربری‌ها از الگوی ورودی منهای نشت پیروی می‌کند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The readings are too far apart to show the hours of the day, so the model's own patterns are kept.</source>
<translation>فاصلهٔ قرائت‌ها بیش از آن است که ساعات روز را نشان دهد، پس الگوهای خود مدل حفظ شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The model's own patterns are kept in {names}, by choice or for lack of tank levels.</source>
<translation>الگوهای خود مدل در {names}، به انتخاب شما یا به سبب نبود تراز مخازن، حفظ شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Demand is met in full whatever the pressure, as the model says.</source>
<translation>مطابق مدل، تقاضا در هر فشاری کامل تأمین می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>Pressures are modelled, not measured. Their averages are weighted by connections, or else by length.</source>
<translation>فشارها مدل‌شده‌اند، نه اندازه‌گیری‌شده. میانگین آن‌ها با وزن انشعاب‌ها و در نبود آن با وزن طول است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>UARL follows the {formula} formula, with {length:g} m of private pipe a connection. ILI bands are those for {income} income.</source>
<translation>UARL از فرمول {formula} پیروی می‌کند، با {length:g} m لولهٔ خصوصی برای هر انشعاب. رده‌های ILI برای سطح درآمد {income} است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/findings.py" />
<source>The 95 % margins assume ±{meter:g} % on each meter, ±{billed:g} % on billed use, ±{apparent:g} % on apparent losses and unbilled use, and ±{pressure:g} % on pressure.</source>
<translation>حاشیه‌های خطای 95 % با فرض ±{meter:g} % برای هر کنتور، ±{billed:g} % برای مصرف صورت‌حساب‌شده، ±{apparent:g} % برای هدررفت ظاهری و مصرف بدون صورت‌حساب، و ±{pressure:g} % برای فشار است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/hours.py" />
<source>SUPPLY_HOURS_FIELD must give each zone one number of hours, above 0 and up to 24. Correct: {zones}.</source>
<translation>SUPPLY_HOURS_FIELD باید به هر پهنه یک عدد ساعت، بیش از 0 و تا 24، بدهد. اصلاح کنید: {zones}.</translation>
</message>
<message>
<location filename="../core/losses/analysis/hours.py" />
<source>SUPPLY_HOURS_FIELD is empty for {zones}. They take SUPPLY_HOURS, or else the model's own hours.</source>
<translation>SUPPLY_HOURS_FIELD برای {zones} خالی است. SUPPLY_HOURS، وگرنه ساعات خود مدل را می‌گیرند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/hours.py" />
<source>{name}: water comes in for about {logged:.0f} hours a day ({times}), but supply is taken to last {taken:.3g}. Unless a tank there keeps the pipes full, the ILI is wrong: set SUPPLY_HOURS or ROTA.</source>
<translation>{name}: آب حدود {logged:.0f} ساعت در روز وارد می‌شود ({times})، ولی مدت آبرسانی {taken:.3g} فرض شده است. مگر مخزنی در آنجا لوله‌ها را پر نگه دارد، ILI نادرست است: SUPPLY_HOURS یا ROTA را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/hours.py" />
<source>The rota differs by weekday, and the log covers {days} days. Bills are a mean of wet and dry days, so only whole weeks can be compared with them. Set START and END a whole number of weeks apart.</source>
<translation>نوبت‌بندی در روزهای هفته فرق دارد و داده‌ها {days} روز را پوشش می‌دهند. قبض‌ها میانگین روزهای باآب و بی‌آب‌اند، پس فقط هفته‌های کامل با آن‌ها قابل مقایسه است. فاصلهٔ START و END را چند هفتهٔ کامل بگذارید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/inflow.py" />
<source>Tanks {ids} start at their logged levels.</source>
<translation>مخازن {ids} از تراز ثبت‌شدهٔ خود آغاز می‌کنند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/mean_day.py" />
<source>The columns of {file} share no period. Give all meters for the same days.</source>
<translation>ستون‌های {file} دورهٔ مشترکی ندارند. همهٔ کنتورها را برای روزهای یکسان بدهید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/mean_day.py" />
<source>{file}: only {start:%Y-%m-%d} to {end:%Y-%m-%d} is used, the period that all meters share. "{late}" starts last and "{early}" stops first.</source>
<translation>{file}: فقط {start:%Y-%m-%d} تا {end:%Y-%m-%d}، دورهٔ مشترک همهٔ کنتورها، به کار رفت. «{late}» دیرتر از همه آغاز و «{early}» زودتر از همه تمام می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/analysis/mean_day.py" />
<source>"{name}" has no reading for {hours:g} hours of the day, so the day's volume is unknown. Give a log that covers all 24 hours, or one daily mean.</source>
<translation>"{name}" برای {hours:g} ساعت از شبانه‌روز قرائتی ندارد، پس حجم روزانه نامعلوم است. داده‌ای برای هر 24 ساعت یا یک میانگین روزانه بدهید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/mean_day.py" />
<source>"{name}" has gaps of {hours:,.1f} hours in all. They are not taken as zero.</source>
<translation>"{name}" در مجموع {hours:,.1f} ساعت جای خالی دارد. این‌ها صفر گرفته نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/mean_day.py" />
<source>"{name}" never covers {hours:g} hours of the day. They are interpolated.</source>
<translation>"{name}" هرگز {hours:g} ساعت از شبانه‌روز را پوشش نمی‌دهد. این ساعت‌ها درون‌یابی شدند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/solvable.py" />
<source>The model cannot be solved. {reason}</source>
<translation>مدل حل نمی‌شود. {reason}</translation>
</message>
<message>
<location filename="../core/losses/analysis/solvable.py" />
<source>The model has under {least:g} m of pressure in much of {names}. Check the levels of the sources and tanks that feed them (is a tower drawn on the ground?), the elevations and the diameters.</source>
<translation>فشار مدل در بخش بزرگی از {names} کمتر از {least:g} m است. تراز منابع و مخازن تغذیه‌کننده (آیا مخزن هوایی روی زمین ترسیم شده؟)، ارتفاع‌ها و قطرها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/solvable.py" />
<source>The model cannot lose the {volume:,.0f} m³/day that the meters leave unexplained in {name}: its pressures collapse first. Check FLOW_UNIT and the unit of billed use, then the source levels and diameters.</source>
<translation>مدل نمی‌تواند {volume:,.0f} m³/day را که طبق کنتورها در {name} بی‌توضیح مانده هدر بدهد: پیش از آن فشارهایش از دست می‌رود. FLOW_UNIT و واحد مصرف صورت‌حساب‌شده، و سپس تراز منابع و قطرها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>An earlier analysis added {volume:,.1f} m³/day to the model's demands ({names}). That is removed first.</source>
<translation>تحلیلی پیشین {volume:,.1f} m³/day به تقاضاهای مدل افزوده بود ({names}). نخست آن حذف شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>The model's patterns differ from day to day. The log is taken to start on their first day, which makes billed use {used:,.1f} m³/day; over their whole cycle it is {cycle:,.1f}.</source>
<translation>الگوهای مدل روزبه‌روز فرق دارند. آغاز داده‌ها روز اول الگوها فرض شد که مصرف صورت‌حساب‌شده را {used:,.1f} m³/day می‌کند؛ در کل چرخه {cycle:,.1f} است.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>The metered part of the model has no billed use, so all its inflow would count as lost. Attach customers with their volumes first.</source>
<translation>بخش کنتوردار مدل مصرف صورت‌حساب‌شده ندارد، پس همهٔ ورودی آن هدررفت به حساب می‌آمد. نخست مشترکان را با حجم مصرفشان وصل کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>{volume:,.1f} m³/day of billed use reaches no fed pipe. It counts as billed in the district where it stands; if it is supplied from elsewhere, real losses are that much higher. Turn COUNT_UNATTACHED off then.</source>
<translation>{volume:,.1f} m³/day از مصرف صورت‌حساب‌شده به هیچ لولهٔ آب‌داری نمی‌رسد. در ناحیه‌ای که در آن واقع است صورت‌حساب‌شده به حساب می‌آید؛ اگر از جای دیگری تأمین می‌شود، هدررفت واقعی همین اندازه بیشتر است. در آن صورت COUNT_UNATTACHED را خاموش کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>{volume:,.1f} m³/day of billed use reaches no fed pipe, and is left out by COUNT_UNATTACHED.</source>
<translation>{volume:,.1f} m³/day از مصرف صورت‌حساب‌شده به هیچ لولهٔ آب‌داری نمی‌رسد و طبق COUNT_UNATTACHED کنار گذاشته شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>{volume:,.1f} m³/day of billed use reaches no fed pipe and stands in no metered district, so it counts in none. If a district supplies it, draw its pipes or widen the zone.</source>
<translation>{volume:,.1f} m³/day از مصرف صورت‌حساب‌شده به هیچ لولهٔ آب‌داری نمی‌رسد و در هیچ ناحیهٔ کنتورداری نیست، پس در هیچ‌یک حساب نمی‌شود. اگر ناحیه‌ای آن را تأمین می‌کند، لوله‌هایش را ترسیم یا پهنه را بزرگ‌تر کنید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>Negative demands bring in {volume:,.1f} m³/day at {ids}. That is added to the metered inflow.</source>
<translation>تقاضاهای منفی در {ids} مقدار {volume:,.1f} m³/day وارد می‌کنند. این به ورودی کنتورها افزوده شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/use.py" />
<source>Negative demands bring in {volume:,.1f} m³/day at {ids}. The log is taken to include that.</source>
<translation>تقاضاهای منفی در {ids} مقدار {volume:,.1f} m³/day وارد می‌کنند. فرض شد داده‌ها آن را در بر دارند.</translation>
</message>
<message>
<location filename="../core/losses/analysis/weights.py" />
<source>The chosen weights are all 0 in {names}, so leakage is shared by length there.</source>
<translation>وزن‌های انتخابی در {names} همه 0 هستند، پس نشت در آنجا به نسبت طول تقسیم شد.</translation>
</message>
<message>
<location filename="../core/losses/analysis/weights.py" />
<source>SECTIONS needs one row a pipe, with a background_m3d of 0 or more. Correct: {ids}.</source>
<translation>SECTIONS برای هر لوله یک ردیف با background_m3d صفر یا بیشتر می‌خواهد. اصلاح کنید: {ids}.</translation>
</message>
<message>
<location filename="../core/losses/analysis/weights.py" />
<source>No pipe_id in SECTIONS is a pipe of the model. Make both from the same model.</source>
<translation>هیچ pipe_id در SECTIONS لوله‌ای از مدل نیست. هر دو را از یک مدل بسازید.</translation>
</message>
<message>
<location filename="../core/losses/analysis/weights.py" />
<source>{count:,} pipes are not in SECTIONS, and take the mean weight per km: {ids}.</source>
<translation>{count:,} لوله در SECTIONS نیست و وزن متوسط هر km را می‌گیرد: {ids}.</translation>
</message>
<message>
<location filename="../core/losses/analysis/zones.py" />
<source>Modelled pressure is too low for an ILI, or to trust the pipes' order.</source>
<translation>فشار مدل‌شده برای ILI یا اعتماد به ترتیب لوله‌ها بسیار کم است.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>No account has enough bills to show a lasting change (LASTING_BILLS).</source>
<translation>هیچ اشتراکی قبض کافی برای نشان دادن تغییر ماندگار ندارد (LASTING_BILLS).</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>The bills have no dates, so falls to zero, stuck readings and drops were not looked for.</source>
<translation>قبض‌ها تاریخ ندارند، پس صفر شدن، ثابت ماندن و افت مصرف جست‌وجو نشد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>The bills cannot be divided among the survey's zones without CUSTOMERS and ZONES.</source>
<translation>بدون CUSTOMERS و ZONES نمی‌توان قبض‌ها را میان پهنه‌های پیمایش تقسیم کرد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>The bills</source>
<translation>قبض‌ها</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>Accounts that fell to zero count at their past use. Any that are vacant overstate the loss.</source>
<translation>اشتراک‌های صفرشده با مصرف گذشته‌شان حساب شده‌اند. املاک خالی هدررفت را بیش از واقع نشان می‌دهند.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>The places with no account</source>
<translation>محل‌های بدون اشتراک</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>Without CUSTOMERS there is no map, and accounts are compared with their whole category.</source>
<translation>بدون CUSTOMERS نقشه‌ای نیست و اشتراک‌ها با کل کاربری خود مقایسه می‌شوند.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>No bill matches a customer's place. Bills have ids such as {ids}. Check ID_FIELD and BILLING_ID.</source>
<translation>هیچ قبضی با محل مشترکی نمی‌خواند. شناسهٔ قبض‌ها مانند {ids} است. ID_FIELD و BILLING_ID را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>{count:,} billed accounts have no place on the map: {ids}.</source>
<translation>{count:,} اشتراک دارای قبض روی نقشه جایی ندارد: {ids}.</translation>
</message>
<message>
<location filename="../core/losses/apparent/accounts.py" />
<source>{count:,} accounts have no recent bill, and are taken to be closed.</source>
<translation>{count:,} اشتراک قبض تازه‌ای ندارد و بسته فرض شد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Active accounts billed zero</source>
<translation>اشتراک‌های فعال با قبض صفر</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Connections missing from billing</source>
<translation>انشعاب‌های ثبت‌نشده در صورت‌حساب</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Reading and entry errors</source>
<translation>خطای قرائت و ورود داده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Flow below the meters' start</source>
<translation>دبی کمتر از آستانهٔ کنتور</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Meter inaccuracy</source>
<translation>عدم دقت کنتور</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Broken meters</source>
<translation>کنتورهای خراب</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Illegal connections</source>
<translation>انشعاب‌های غیرمجاز</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Unmetered public use, which is not a loss</source>
<translation>مصرف عمومی اندازه‌گیری‌نشده، که هدررفت نیست</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Share of billed use</source>
<translation>سهم از مصرف صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Mean meter error; positive reads high</source>
<translation>میانگین خطای کنتور؛ مثبت یعنی بیش‌شمار</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Resale behind meters: lost revenue, not lost water</source>
<translation>فروش پس از کنتور: درآمد ازدست‌رفته، نه آب ازدست‌رفته</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Unconfirmed volume at the other accounts worth a visit</source>
<translation>حجم تأییدنشدهٔ دیگر اشتراک‌های نیازمند بازدید</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Mean starting flow of the tested meters</source>
<translation>میانگین دبی شروع کنتورهای آزموده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Park watering, within the public use</source>
<translation>آبیاری پارک‌ها، جزو مصرف عمومی</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Revenue lost by resale</source>
<translation>درآمد ازدست‌رفته از بازفروش</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Places that may have no account</source>
<translation>محل‌هایی که شاید اشتراک ندارند</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Parts not assessed</source>
<translation>بخش‌های ارزیابی‌نشده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Reason</source>
<translation>دلیل</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Fell to zero</source>
<translation>صفر شده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Same volume on every recent bill</source>
<translation>حجم یکسان در همهٔ قبض‌های اخیر</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Sudden, lasting drop</source>
<translation>افت ناگهانی و ماندگار</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Far below similar neighbours</source>
<translation>بسیار کمتر از همسایه‌های مشابه</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Never billed any volume</source>
<translation>هرگز حجمی صورت‌حساب نشده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Estimated unbilled use</source>
<translation>برآورد مصرف صورت‌حساب‌نشده</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Since</source>
<translation>از تاریخ</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Billed now</source>
<translation>صورت‌حساب کنونی</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Expected</source>
<translation>مورد انتظار</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Estimated volume so far</source>
<translation>حجم برآوردی تاکنون</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Building or address</source>
<translation>ساختمان یا نشانی</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Make or size</source>
<translation>سازنده یا اندازه</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Test flow</source>
<translation>دبی آزمون</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Tests</source>
<translation>آزمون‌ها</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Mean error</source>
<translation>میانگین خطا</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Allowed by ISO 4064</source>
<translation>مجاز طبق ISO 4064</translation>
</message>
<message>
<location filename="../core/losses/apparent/fields.py" />
<source>Tests outside it</source>
<translation>آزمون‌های بیرون از حد</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>give error_pct or correction_factor.</source>
<translation>error_pct یا correction_factor را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>tests at several flows each need flow_lph, and all a time_share or all a volume_share.</source>
<translation>آزمون‌های در چند دبی هر یک به flow_lph نیاز دارند، و همه به time_share یا همه به volume_share.</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>the class must be A, B, C or D.</source>
<translation>کلاس باید A، B، C یا D باشد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>The meter tests</source>
<translation>آزمون کنتورها</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>The survey's meter error was kept, not the tests'.</source>
<translation>خطای کنتورِ پیمایش حفظ شد، نه خطای آزمون‌ها.</translation>
</message>
<message>
<location filename="../core/losses/apparent/meter_tests.py" />
<source>The groups of tested meters count equally. Give each its billed_m3, or its meters.</source>
<translation>گروه‌های کنتور آزموده وزن برابر دارند. برای هر یک billed_m3 یا meters را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>give days, the length of the period.</source>
<translation>days، یعنی طول دوره، را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>the zone already has a row.</source>
<translation>این پهنه از پیش ردیفی دارد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>give both park_area_m2 and park_watering_mm.</source>
<translation>هم park_area_m2 و هم park_watering_mm را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>the pressure is above the maximum pressure.</source>
<translation>فشار از بیشینهٔ فشار بیشتر است.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>Not assessed, so not in the total: {parts}.</source>
<translation>ارزیابی نشده، پس در جمع نیست: {parts}.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>Broken meters recorded more than their expected use, so their loss is negative. Check both.</source>
<translation>کنتورهای خراب بیش از مصرف مورد انتظار ثبت کرده‌اند، پس هدررفتشان منفی است. هر دو را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>mean_use_m3, or household_size and use_per_person_lpd, or billed_m3 and customers</source>
<translation>mean_use_m3، یا household_size و use_per_person_lpd، یا billed_m3 و customers</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>{zones}: '{part}' needs {columns}.</source>
<translation>{zones}: '{part}' به {columns} نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>The survey table (SURVEY) lacks some figures:</source>
<translation>جدول پیمایش (SURVEY) برخی ارقام را ندارد:</translation>
</message>
<message>
<location filename="../core/losses/apparent/survey.py" />
<source>The survey table (SURVEY) gives no part of the apparent losses. Its help lists the columns.</source>
<translation>جدول پیمایش (SURVEY) هیچ بخشی از هدررفت ظاهری را نمی‌دهد. ستون‌ها در راهنمای آن آمده است.</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>{count:,} accounts have no place, so their buildings may be listed as having none.</source>
<translation>{count:,} اشتراک محل ندارند، پس ساختمان‌هایشان شاید بدون اشتراک فهرست شوند.</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>{count:,} places may have no account. They are not in the losses: visit them, and give those that draw water as illegal or unregistered in SURVEY.</source>
<translation>{count:,} محل شاید اشتراک نداشته باشند. در هدررفت نیامده‌اند: از آن‌ها بازدید کنید و آن‌هایی را که آب برمی‌دارند در SURVEY به‌عنوان illegal یا unregistered بدهید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>{count:,} buildings have no shape, and were not checked.</source>
<translation>{count:,} ساختمان هندسه ندارند و بررسی نشدند.</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>No customer lies near a building. Check the CRS of both layers, and BUILDING_REACH.</source>
<translation>هیچ مشترکی نزدیک ساختمانی نیست. سیستم مختصات هر دو لایه و BUILDING_REACH را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>Building {id}</source>
<translation>ساختمان {id}</translation>
</message>
<message>
<location filename="../core/losses/apparent/unlisted.py" />
<source>{count:,} accounts have no street or house number, which may show as gaps.</source>
<translation>{count:,} اشتراک خیابان یا پلاک ندارند، که شاید به‌صورت پلاک جاافتاده دیده شود.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Corrections</source>
<translation>تصحیح‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Taken from storage</source>
<translation>برداشت از ذخیره</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>row {row}</source>
<translation>ردیف {row}</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Unbilled unmetered use is the default, {share:g} % of supply.</source>
<translation>مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده پیش‌فرض است: {share:g} % آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Unauthorised use is the default, {share:g} % of supply.</source>
<translation>مصرف غیرمجاز پیش‌فرض است: {share:g} % آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>No customer meter error is given, so whatever the meters miss counts as real loss.</source>
<translation>خطای کنتور مشترکان داده نشده، پس هر چه کنتورها ثبت نکنند هدررفت واقعی به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Data errors are the default, {share:g} % of billed metered use.</source>
<translation>خطای داده‌ها پیش‌فرض است: {share:g} % مصرف صورت‌حساب‌شدهٔ اندازه‌گیری‌شده.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Private pipe is taken as 0 km.</source>
<translation>لولهٔ خصوصی 0 km فرض شد.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The supply is taken to run 24 hours a day.</source>
<translation>آب‌رسانی 24 ساعته فرض شد.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>No water was supplied: check the sources, imports and exports.</source>
<translation>آبی تأمین نشده است: منابع، واردات و صادرات را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Real losses are negative, which is impossible. The source meter reads low, the periods of supply and billing differ, or apparent losses are overstated.</source>
<translation>هدررفت واقعی منفی است که ممکن نیست. کنتور منبع کم‌شمار است، دورهٔ تأمین و صورت‌حساب فرق دارد یا هدررفت ظاهری بیش از واقع است.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The supplied volume was used as it is; the sources, imports, exports and corrections give another.</source>
<translation>حجم تأمین‌شده همان‌گونه که بود به کار رفت؛ منابع، واردات، صادرات و تصحیح‌ها رقم دیگری می‌دهند.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Flushing, fire fighting and public use exceed the unbilled total given, which was used.</source>
<translation>شست‌وشو، آتش‌نشانی و مصرف عمومی از جمع بدون صورت‌حسابِ داده‌شده بیشتر است؛ همان جمع به کار رفت.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>Reservoir losses exceed the real losses: check both.</source>
<translation>هدررفت مخازن از هدررفت واقعی بیشتر است: هر دو را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>More water leaves the trunk main than enters it, so one of its meters is wrong.</source>
<translation>خروجی خط انتقال بیش از ورودی آن است، پس یکی از کنتورهایش نادرست است.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The zone has several rows for this period, and the totals count them all.</source>
<translation>پهنه برای این دوره چند ردیف دارد و همه در جمع آمده‌اند.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The methods disagree on real losses, so rely on the best estimate rather than on the balance alone.</source>
<translation>روش‌ها دربارهٔ هدررفت واقعی ناهم‌خوان‌اند، پس به جای بالانس تنها به بهترین برآورد تکیه کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The methods disagree on real losses. The best estimate and its range allow for that.</source>
<translation>روش‌ها دربارهٔ هدررفت واقعی ناهم‌خوان‌اند. این در بهترین برآورد و بازهٔ آن منظور شده است.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>The balance alone gives negative real losses, so an input is wrong. Check the meters and the periods.</source>
<translation>بالانس به‌تنهایی هدررفت واقعی منفی می‌دهد، پس یکی از ورودی‌ها نادرست است. کنتورها و دوره‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>There is no best estimate where nothing is billed, or the supply is far below the billed use.</source>
<translation>جایی که چیزی صورت‌حساب نشده یا آب تأمین‌شده بسیار کمتر از مصرف صورت‌حساب‌شده است، بهترین برآورد وجود ندارد.</translation>
</message>
<message>
<location filename="../core/losses/balance/audit.py" />
<source>There is no ILI without the mains length, connections and pressure.</source>
<translation>بدون طول لولهٔ اصلی، انشعاب‌ها و فشار، ILI محاسبه نمی‌شود.</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Water supplied</source>
<translation>آب تأمین‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Billed use</source>
<translation>مصرف صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unbilled authorised use</source>
<translation>مصرف مجاز بدون صورت‌حساب</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Authorised use</source>
<translation>مصرف مجاز</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Apparent losses</source>
<translation>هدررفت ظاهری</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unavoidable real losses, UARL</source>
<translation>هدررفت واقعی اجتناب‌ناپذیر، UARL</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Billed metered use</source>
<translation>مصرف صورت‌حساب‌شدهٔ اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Billed unmetered use</source>
<translation>مصرف صورت‌حساب‌شدهٔ اندازه‌گیری‌نشده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unbilled metered use</source>
<translation>مصرف بدون صورت‌حساب اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unbilled unmetered use</source>
<translation>مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unauthorised use</source>
<translation>مصرف غیرمجاز</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Customer meter error</source>
<translation>خطای کنتور مشترکان</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Data errors</source>
<translation>خطای داده‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Reservoir leakage</source>
<translation>نشت مخازن</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Reservoir overflow</source>
<translation>سرریز مخازن</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Leakage from trunk mains</source>
<translation>نشت خطوط انتقال</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Leakage from mains</source>
<translation>نشت لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Leakage from services</source>
<translation>نشت انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Saving from faster repair</source>
<translation>صرفه‌جویی از تعمیر سریع‌تر</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>UARL per connection</source>
<translation>UARL هر انشعاب</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Cost of apparent losses</source>
<translation>هزینهٔ هدررفت ظاهری</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Cost of real losses</source>
<translation>هزینهٔ هدررفت واقعی</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Cost of unbilled use</source>
<translation>هزینهٔ مصرف بدون صورت‌حساب</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Cost of non-revenue water</source>
<translation>هزینهٔ آب بدون درآمد</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Unauthorised use over the supply</source>
<translation>نسبت مصرف غیرمجاز به آب تأمین‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Period</source>
<translation>دوره</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Days</source>
<translation>روزها</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>The zone's last period</source>
<translation>آخرین دورهٔ پهنه</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Defaults used</source>
<translation>پیش‌فرض‌های به‌کاررفته</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>What the band calls for</source>
<translation>اقدام لازم در این رده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Input that most needs better data</source>
<translation>ورودی‌ای که بیش از همه دادهٔ بهتر می‌خواهد</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Targets missed</source>
<translation>هدف‌های برآورده‌نشده</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Use beyond supply</source>
<translation>مصرف مازاد بر تأمین</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Input</source>
<translation>ورودی</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Grade</source>
<translation>درجه</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Its margin</source>
<translation>حاشیهٔ خطای آن</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Share of the variance of real losses</source>
<translation>سهم در واریانس هدررفت واقعی</translation>
</message>
<message>
<location filename="../core/losses/balance/fields.py" />
<source>Share of the variance of the ILI</source>
<translation>سهم در واریانس ILI</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The model</source>
<translation>مدل</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The mains length</source>
<translation>طول لولهٔ اصلی</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The number of connections</source>
<translation>شمار انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The average pressure</source>
<translation>فشار متوسط</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The number of supply hours</source>
<translation>تعداد ساعات آبرسانی</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>{what} comes from the model.</source>
<translation>{what} از مدل گرفته شده است.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The model has no usable pressure in much of the zone. Check its sources' levels, or give pressure_m.</source>
<translation>مدل در بخش بزرگی از پهنه فشار قابل استفاده ندارد. تراز منابع آن را بررسی کنید یا pressure_m را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>{km:,.2f} km of mains that no source reaches are left out. To count them, give mains_km.</source>
<translation>{km:,.2f} km لولهٔ اصلی که هیچ منبعی به آن نمی‌رسد کنار گذاشته شد. برای احتساب آن، mains_km را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>{source} has no row for the zone.</source>
<translation>{source} برای این پهنه ردیفی ندارد.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>The table's own figure for {name} was kept, rather than that of {source}.</source>
<translation>رقم خود جدول برای {name} حفظ شد، نه رقم {source}.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>{source} has no usable night for a period. Periods are placed by their start column.</source>
<translation>{source} برای یک دوره شب قابل استفاده ندارد. جای دوره‌ها با ستون start تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/losses/balance/filling.py" />
<source>Results without dates are compared with the zone's last period only.</source>
<translation>نتایج بی‌تاریخ فقط با آخرین دورهٔ پهنه مقایسه می‌شوند.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>What its meter missed; negative if it reads high</source>
<translation>آنچه کنتور آن ثبت نکرده؛ منفی اگر زیاد بخواند</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>{source}: meter error</source>
<translation>{source}: خطای کنتور</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Rows {rows}. Enter it only in place of them.</source>
<translation>ردیف‌های {rows}. فقط به جای آن‌ها وارد شود.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Count × flow × duration</source>
<translation>تعداد × دبی × مدت</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Count × flow × duration, with hidden leaks; or its share of the night leakage</source>
<translation>تعداد × دبی × مدت، با نشت‌های نامرئی؛ یا سهم آن از نشت شبانه</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Length of trunk and distribution mains</source>
<translation>طول خطوط انتقال و توزیع</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>People served</source>
<translation>جمعیت تحت پوشش</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Connections to homes</source>
<translation>انشعاب‌های خانگی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Connections to trade and industry</source>
<translation>انشعاب‌های تجاری و صنعتی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Average pressure</source>
<translation>فشار متوسط</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Wells</source>
<translation>چاه‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Qanats</source>
<translation>قنات‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Springs</source>
<translation>چشمه‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Treated water bought</source>
<translation>آب تصفیه‌شدهٔ خریداری‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Intake of treatment works</source>
<translation>ورودی تصفیه‌خانه‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Other sources</source>
<translation>منابع دیگر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Negative if the reservoirs ended fuller</source>
<translation>منفی اگر مخازن در پایان پرتر باشند</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>All corrections</source>
<translation>همهٔ اصلاحات</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>All sources, as read</source>
<translation>همهٔ منابع، طبق قرائت</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed and metered: homes</source>
<translation>صورت‌حساب‌شده و اندازه‌گیری‌شده: خانگی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed and metered: trade and industry</source>
<translation>صورت‌حساب‌شده و اندازه‌گیری‌شده: تجاری و صنعتی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed and metered: others</source>
<translation>صورت‌حساب‌شده و اندازه‌گیری‌شده: سایر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Corrections to readings and bills (±)</source>
<translation>اصلاح قرائت‌ها و قبض‌ها (±)</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Read, but with no bill issued yet</source>
<translation>قرائت‌شده، ولی هنوز بدون صدور قبض</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed without a meter: customers</source>
<translation>صورت‌حساب‌شده بدون کنتور: مشترکان</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed at an average use</source>
<translation>صورت‌حساب‌شده با مصرف متوسط</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed without a meter: institutions</source>
<translation>صورت‌حساب‌شده بدون کنتور: نهادها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed by estimate: broken meters</source>
<translation>صورت‌حساب برآوردی: کنتورهای خراب</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed by estimate: meters that show no use</source>
<translation>صورت‌حساب برآوردی: کنتورهای با مصرف صفر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Back bills of connections made legal</source>
<translation>آب‌بهای گذشتهٔ انشعاب‌های مجازشده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Sold by tanker</source>
<translation>فروش تانکری</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Charged to those who damaged pipes</source>
<translation>دریافتی از خسارت‌زنندگان به لوله‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Set off against the municipality's charges</source>
<translation>تهاتر با مطالبات شهرداری</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Billed by estimate: others</source>
<translation>صورت‌حساب برآوردی: سایر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Metered, within a free allowance</source>
<translation>اندازه‌گیری‌شده، در حد سهمیهٔ رایگان</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Metered, free: the utility and public buildings</source>
<translation>اندازه‌گیری‌شده، رایگان: شرکت آب و ساختمان‌های عمومی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Metered, free: hydrants and standpipes</source>
<translation>اندازه‌گیری‌شده، رایگان: شیرهای آتش‌نشانی و برداشت عمومی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Metered, free: others</source>
<translation>اندازه‌گیری‌شده، رایگان: سایر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Flushing mains, reservoirs and filters</source>
<translation>شست‌وشوی لوله‌ها، مخازن و صافی‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Cleaning sewers</source>
<translation>شست‌وشوی شبکهٔ فاضلاب</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Fire fighting</source>
<translation>اطفای حریق</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Unmetered, free: the utility, public buildings and parks</source>
<translation>اندازه‌گیری‌نشده، رایگان: شرکت آب، ساختمان‌های عمومی و پارک‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Unmetered, free: others</source>
<translation>اندازه‌گیری‌نشده، رایگان: سایر</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Unbilled unmetered use, itemised</source>
<translation>مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده، جمع اقلام</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Unbilled unmetered use, by default</source>
<translation>مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده، پیش‌فرض</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>UNBILLED_PCT of row 22</source>
<translation>UNBILLED_PCT از ردیف 22</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Unbilled unmetered use, as counted</source>
<translation>مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده، مقدار منظورشده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Row 51 or 52, by UNBILLED_RULE</source>
<translation>ردیف 51 یا 52، طبق UNBILLED_RULE</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Count × mean use. If empty, UNAUTHORISED_PCT of row 22.</source>
<translation>تعداد × مصرف متوسط. اگر خالی باشد، UNAUTHORISED_PCT از ردیف 22.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Count × mean use</source>
<translation>تعداد × مصرف متوسط</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>A share of billed use</source>
<translation>سهمی از مصرف صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>As Apparent losses works it out</source>
<translation>طبق محاسبهٔ «هدررفت ظاهری»</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Tested error × billed use</source>
<translation>خطای آزموده × مصرف صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Expected less recorded use</source>
<translation>مصرف مورد انتظار منهای ثبت‌شده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Real losses by balance</source>
<translation>هدررفت واقعی از بالانس</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>From a drop test</source>
<translation>از آزمون افت تراز</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Real losses by components</source>
<translation>هدررفت واقعی از مؤلفه‌ها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Real losses: the final figure</source>
<translation>هدررفت واقعی: رقم نهایی</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Rows 63 and 69 and any night flow, weighed together</source>
<translation>ترکیب وزنی ردیف‌های 63 و 69 و جریان شبانه، اگر باشد</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Zone or system</source>
<translation>پهنه یا سامانه</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Name of the period</source>
<translation>نام دوره</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>First day</source>
<translation>نخستین روز</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Such as 2024-03-20</source>
<translation>مانند 2024-03-20</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Days in the period</source>
<translation>تعداد روزهای دوره</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Needed. All volumes cover these days.</source>
<translation>لازم است. همهٔ حجم‌ها برای همین روزهاست.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Filled in by, and when</source>
<translation>تکمیل‌کننده و تاریخ تکمیل</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Water exported</source>
<translation>آب صادرشده</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Comes off row 22</source>
<translation>از ردیف 22 کم می‌شود</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Private pipe up to the meters</source>
<translation>لولهٔ خصوصی تا کنتورها</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Hours of supply a day</source>
<translation>ساعات آبرسانی در روز</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Real losses by night flow</source>
<translation>هدررفت واقعی از جریان شبانه</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Tariff</source>
<translation>تعرفه</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Cost of producing water</source>
<translation>هزینهٔ تولید آب</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>the form already has this row.</source>
<translation>فرم این ردیف را از پیش دارد.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>give the form's row number, from 1 to 70, or a column's name.</source>
<translation>شمارهٔ ردیف فرم، از 1 تا 70، یا نام یک ستون را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>The form is empty. Fill in its column value.</source>
<translation>فرم خالی است. ستون value آن را پر کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>Rows {rows} of the form are worked out, so their values were not used.</source>
<translation>ردیف‌های {rows} فرم محاسبه می‌شوند، پس مقادیرشان به کار نرفت.</translation>
</message>
<message>
<location filename="../core/losses/balance/form.py" />
<source>{path} (a row here is a column of values)</source>
<translation>{path} (هر ردیف در اینجا یک ستون مقادیر است)</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>The zone's name is spelt in several ways, which are taken as one.</source>
<translation>نام پهنه با چند املا آمده است، که یکی گرفته شد.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>The items of {total} do not add up to the total given, which was used.</source>
<translation>جمع اقلام {total} با جمع داده‌شده نمی‌خواند؛ جمع داده‌شده به کار رفت.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>{total} is the sum of {names}.</source>
<translation>{total} جمع {names} است.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give each of {meter}'s low, mid and high factors with its _hours or its _share_pct.</source>
<translation>هر یک از ضریب‌های low، mid و high برای {meter} را با _hours یا _share_pct آن بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give {meter}_under_pct or its factors, not both.</source>
<translation>{meter}_under_pct یا ضریب‌های آن را بدهید، نه هر دو را.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give {pump}_hours, {pump}_rated_flow_m3h, {pump}_rated_head_m and {pump}_head_m. Both heads must be below the shut-off head.</source>
<translation>{pump}_hours، {pump}_rated_flow_m3h، {pump}_rated_head_m و {pump}_head_m را بدهید. هر دو هد باید کمتر از هد دبی صفر باشند.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>a drop test needs reservoir_area_m2, reservoir_fall_mm and reservoir_test_h.</source>
<translation>آزمون افت تراز به reservoir_area_m2، reservoir_fall_mm و reservoir_test_h نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give both trunk_in_m3 and trunk_out_m3.</source>
<translation>هم trunk_in_m3 و هم trunk_out_m3 را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>a total stands among the items of {total}. Remove it.</source>
<translation>یک جمع در میان اقلام {total} آمده است. آن را حذف کنید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>{asset}_duration is not the sum of its stages.</source>
<translation>{asset}_duration برابر جمع مراحل آن نیست.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>{asset}_target needs the count, flow and duration of repairs.</source>
<translation>{asset}_target به تعداد، دبی و مدت تعمیرات نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give supplied_m3, or sources_m3 and imported_m3.</source>
<translation>supplied_m3، یا sources_m3 و imported_m3 را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give billed_metered_m3 or billed_unmetered_m3; write 0 if nothing was billed.</source>
<translation>billed_metered_m3 یا billed_unmetered_m3 را بدهید؛ اگر چیزی صورت‌حساب نشده 0 بنویسید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give {total} or its meters one by one, not both.</source>
<translation>یا {total} را بدهید یا کنتورهایش را یک‌به‌یک، نه هر دو.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>{total} is not the sum of its parts. Give one or the other.</source>
<translation>{total} با جمع اجزایش برابر نیست. یکی از این دو را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/reading.py" />
<source>give all of {asset}_count, {asset}_flow_lpm and {asset}_duration_h.</source>
<translation>هر سهٔ {asset}_count، {asset}_flow_lpm و {asset}_duration_h را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/balance/transfers.py" />
<source>Where one zone exports just what another imports, that is taken as one meter, whose error cancels in the total: {pairs}.</source>
<translation>هر جا خروجی یک ناحیه درست برابر ورودی ناحیهٔ دیگر است، یک کنتور فرض می‌شود که خطایش در مجموع حذف می‌شود: {pairs}.</translation>
</message>
<message>
<location filename="../core/losses/balance/transfers.py" />
<source>{one} to {other}</source>
<translation>{one} به {other}</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>; or </source>
<translation>؛ یا </translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>The data cannot tell these causes apart: {causes}.</source>
<translation>داده‌ها نمی‌توانند این علت‌ها را از هم جدا کنند: {causes}.</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>The data suggest a cause: probably {cause}.</source>
<translation>داده‌ها علتی را نشان می‌دهند: احتمالاً {cause}.</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>The data hint at a cause: perhaps {cause}.</source>
<translation>داده‌ها اشاره‌ای به یک علت دارند: شاید {cause}.</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>the inlet meter reads {size} % low, or some water enters unmetered</source>
<translation>کنتور ورودی {size} % کم می‌خواند، یا بخشی از آب بدون کنتور وارد می‌شود</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>the inlet meter reads {size} % high</source>
<translation>کنتور ورودی {size} % زیاد می‌خواند</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>the bills are {size} % below the use of these days</source>
<translation>قبض‌ها {size} % کمتر از مصرف این روزهاست</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>the bills are {size} % above the use of these days</source>
<translation>قبض‌ها {size} % بیشتر از مصرف این روزهاست</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>apparent losses are as high as {size} % of billed use</source>
<translation>هدررفت ظاهری به {size} % مصرف صورت‌حساب‌شده می‌رسد</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>apparent losses are only {size} % of billed use</source>
<translation>هدررفت ظاهری فقط {size} % مصرف صورت‌حساب‌شده است</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>night use is as high as {size} % of mean use, as when tanks fill at night</source>
<translation>مصرف شبانه به {size} % مصرف متوسط می‌رسد، مانند وقتی که مخازن شب پر می‌شوند</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>night use is only {size} % of mean use</source>
<translation>مصرف شبانه فقط {size} % مصرف متوسط است</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>Test the inlet meter against a second meter or a reservoir's fall</source>
<translation>کنتور ورودی را با کنتوری دیگر یا افت تراز یک مخزن بیازمایید</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>Read the customers' meters for the same days as the inflow</source>
<translation>کنتورهای مشترکان را برای همان روزهای دبی ورودی قرائت کنید</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>Test a sample of customers' meters, and look for unauthorised use</source>
<translation>نمونه‌ای از کنتورهای مشترکان را بیازمایید و به دنبال مصرف غیرمجاز بگردید</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>Measure night use, by reading a sample of meters twice in one night</source>
<translation>مصرف شبانه را با دو بار قرائت نمونه‌ای از کنتورها در یک شب اندازه بگیرید</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>Log the inflow hourly for a week, to get the night flow</source>
<translation>برای به دست آوردن جریان شبانه، دبی ورودی را یک هفته ساعتی ثبت کنید</translation>
</message>
<message>
<location filename="../core/losses/combined/wording.py" />
<source>{action}: about {share:.0f} % narrower.</source>
<translation>{action}: حدود {share:.0f} % تنگ‌تر.</translation>
</message>
<message>
<location filename="../core/losses/components/ageing.py" />
<source>{count:,} pipes have no material with a known life, and are given {life:g} years.</source>
<translation>{count:,} لوله جنسی با عمر معلوم ندارد و عمر آن‌ها {life:g} سال گرفته شد.</translation>
</message>
<message>
<location filename="../core/losses/components/ageing.py" />
<source>{count:,} pipes have no possible year laid, and are taken as half-way through their life.</source>
<translation>{count:,} لوله سال اجرای معقولی ندارد و در نیمهٔ عمر فرض شد.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>With no night flow, the background loss is only a first estimate.</source>
<translation>بدون جریان شبانه، نشت زمینه فقط برآورد اولیه است.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>With no connections, the first estimate covers only the mains.</source>
<translation>بدون انشعاب‌ها، برآورد اولیه فقط لوله‌های اصلی را در بر می‌گیرد.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>Night use and bursts exceed the night flow: check them.</source>
<translation>مصرف شبانه و شکستگی‌ها از جریان شبانه بیشترند: آن‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>The night flow is less than the first estimate explains, so the background loss was lowered.</source>
<translation>جریان شبانه کمتر از برآورد اولیه است، پس نشت زمینه کاهش داده شد.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>Night use is taken as at 50 m of pressure, which moves the background loss here by over 10 %. Switch off USE_AT_50M if it was estimated for the zone's own pressure.</source>
<translation>مصرف شبانه برای فشار 50 m فرض شده که نشت زمینه را اینجا بیش از 10 % تغییر می‌دهد. اگر برای فشار خود پهنه برآورد شده، USE_AT_50M را خاموش کنید.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>No bursts are given, so real losses leave them out.</source>
<translation>شکستگی‌ای داده نشده، پس در هدررفت واقعی نیامده است.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>Unreported bursts are in the night flow, and so in the background loss; they were not added again.</source>
<translation>شکستگی‌های گزارش‌نشده در جریان شبانه و بنابراین در نشت زمینه هستند؛ دوباره افزوده نشدند.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>No apparent losses are given, so the input leaves them out.</source>
<translation>هدررفت ظاهری داده نشده، پس در ورودی نیامده است.</translation>
</message>
<message>
<location filename="../core/losses/components/analysis.py" />
<source>The metered input disagrees with the bottom-up one. Test the inlet meter.</source>
<translation>ورودی کنتور با ورودی جزء به کل نمی‌خواند. کنتور ورودی را آزمایش کنید.</translation>
</message>
<message>
<location filename="../core/losses/components/background.py" />
<source>With no inflow given, a pipe at the end of its life is taken to lose {end:g} % of its use.</source>
<translation>چون ورودی داده نشده، فرض شد لوله در پایان عمر {end:g} % مصرفش را هدر می‌دهد.</translation>
</message>
<message>
<location filename="../core/losses/components/background.py" />
<source>No loss at the end of life gives {share:g} % of the inflow; the nearest is used.</source>
<translation>هیچ هدررفتِ پایان عمری {share:g} % ورودی را نمی‌دهد؛ نزدیک‌ترین مقدار به کار رفت.</translation>
</message>
<message>
<location filename="../core/losses/components/background.py" />
<source>No background loss can be estimated for {zones}: the model has no demand or no pressure there. Attach the customers, give BILLED_M3D and NIGHT_PRESSURE, or choose another METHOD.</source>
<translation>نشت زمینهٔ {zones} برآورد نمی‌شود: مدل در آنجا تقاضا یا فشار ندارد. مشترکان را وصل کنید، BILLED_M3D و NIGHT_PRESSURE را بدهید یا METHOD دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/losses/components/background.py" />
<source>With no demand or no pressure, the first estimate of background loss is nil.</source>
<translation>بدون تقاضا یا فشار، برآورد اولیهٔ نشت زمینه صفر است.</translation>
</message>
<message>
<location filename="../core/losses/components/bursts.py" />
<source>The repair layer was used rather than the counts of bursts.</source>
<translation>لایهٔ تعمیرات به جای شمار شکستگی‌ها به کار رفت.</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Section</source>
<translation>قطعه</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>First estimate of background loss</source>
<translation>برآورد اولیهٔ نشت زمینه</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>First estimate at night, INBL</source>
<translation>برآورد اولیهٔ شبانه، INBL</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Background leakage per km</source>
<translation>نشت زمینه در هر km</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Bursts</source>
<translation>شکستگی‌ها</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Use delivered</source>
<translation>مصرف تحویل‌شده</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>First estimate over use</source>
<translation>نسبت برآورد اولیه به مصرف</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Age</source>
<translation>سن</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Life</source>
<translation>عمر</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Loss when new</source>
<translation>هدررفت در حالت نو</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Share of the zone's INBL</source>
<translation>سهم از INBL پهنه</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Correction to the night flow</source>
<translation>اصلاح بر پایهٔ جریان شبانه</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Corrected loss at night</source>
<translation>هدررفت شبانهٔ اصلاح‌شده</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Minimum night flow at 50 m</source>
<translation>حداقل جریان شبانه در 50 m</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Excess volume</source>
<translation>حجم مازاد</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Equivalent bursts</source>
<translation>شکستگی‌های معادل</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Loss at the end of a pipe's life</source>
<translation>هدررفت در پایان عمر لوله</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Reported bursts on mains</source>
<translation>شکستگی‌های گزارش‌شدهٔ لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Reported bursts on services</source>
<translation>شکستگی‌های گزارش‌شدهٔ انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Unreported bursts</source>
<translation>شکستگی‌های گزارش‌نشده</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Input, from the bottom up</source>
<translation>ورودی، از جزء به کل</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Losses as a share of the input</source>
<translation>سهم هدررفت از ورودی</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Metered input</source>
<translation>ورودی کنتور</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>Metered input against the bottom-up one</source>
<translation>ورودی کنتور در برابر جزء به کل</translation>
</message>
<message>
<location filename="../core/losses/components/fields.py" />
<source>{part}: share of the input</source>
<translation>{part}: سهم از ورودی</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>The meter factor was not applied again to the night-flow results.</source>
<translation>ضریب کنتور دوباره بر نتایج جریان شبانه اعمال نشد.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>give material, start_pct and life_years.</source>
<translation>material، start_pct و life_years را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>LIVES has a later row for the same material as {names}, which is used instead. Keep one row a material.</source>
<translation>در LIVES برای جنسِ {names} ردیف دیگری پایین‌تر آمده است و همان به کار می‌رود. برای هر جنس یک ردیف نگه دارید.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>Billed use is taken to be the model's mean demand, with that of unattached customers.</source>
<translation>مصرف صورت‌حساب‌شده برابر تقاضای متوسط مدل، همراه با مشترکان وصل‌نشده، گرفته شد.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>The hour-day factor is the default, {factor:.3f}.</source>
<translation>ضریب ساعت-روز پیش‌فرض است: {factor:.3f}.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>{volume:,.1f} m³/day of billed use lies in no zone, and is left out.</source>
<translation>{volume:,.1f} m³/day از مصرف صورت‌حساب‌شده در هیچ پهنه‌ای نیست و کنار گذاشته شد.</translation>
</message>
<message>
<location filename="../core/losses/components/preparation.py" />
<source>{zones}: the model has no pressure there at night. Check its sources, or give NIGHT_PRESSURE.</source>
<translation>{zones}: مدل در شب آنجا فشار ندارد. منابع را بررسی کنید یا NIGHT_PRESSURE را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>The repair layer (BURSTS) has no features. Check its filter, or leave it out.</source>
<translation>لایهٔ تعمیرات (BURSTS) عارضه‌ای ندارد. فیلتر آن را بررسی کنید یا آن را ندهید.</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>Repairs without a place</source>
<translation>تعمیرات بدون محل</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>No repair lies near a pipe. Check the CRS of BURSTS and the model, and MAX_DISTANCE.</source>
<translation>هیچ تعمیری نزدیک لوله نیست. سیستم مختصات BURSTS و مدل، و MAX_DISTANCE را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>{count:,} repairs are over {most:g} m from any pipe, or have no place, and were left out: {ids}.</source>
<translation>{count:,} تعمیر بیش از {most:g} m از هر لوله فاصله دارد یا محل ندارد و کنار گذاشته شد: {ids}.</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>Feature {id}: '{value}'</source>
<translation>عارضهٔ {id}: '{value}'</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>Repairs need {name} to be a number of 0 or more, or empty. Correct these:</source>
<translation>در تعمیرات، {name} باید عددی صفر یا بیشتر، یا خالی باشد. این‌ها را اصلاح کنید:</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>Each repair's asset must be main or service. Correct these:</source>
<translation>نوع لولهٔ هر تعمیر باید main یا service باشد. این‌ها را اصلاح کنید:</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>{count:,} repairs name no asset (ASSET_FIELD), and are taken to be on mains.</source>
<translation>{count:,} تعمیر نوع لوله ندارد (ASSET_FIELD) و روی لولهٔ اصلی فرض شد.</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>These dates of repairs cannot be read. Correct them, or give BURST_YEARS:</source>
<translation>این تاریخ‌های تعمیر خوانده نمی‌شوند. اصلاحشان کنید یا BURST_YEARS را بدهید:</translation>
</message>
<message>
<location filename="../core/losses/components/repairs.py" />
<source>The repairs are taken to cover {years:.2f} years. BURST_YEARS gives the true span.</source>
<translation>بازهٔ تعمیرات {years:.2f} سال فرض شد. بازهٔ واقعی را با BURST_YEARS بدهید.</translation>
</message>
<message>
<location filename="../core/losses/grades.py" />
<source>{column} must be one of {grades}.</source>
<translation>{column} باید یکی از {grades} باشد.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>The log has one value a day, which cannot show the night's minimum. Use hourly readings.</source>
<translation>داده‌ها روزی یک مقدار دارند که حداقل شبانه را نشان نمی‌دهد. قرائت ساعتی به کار ببرید.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>The readings are over two hours apart, so they may miss the night's minimum.</source>
<translation>فاصلهٔ قرائت‌ها بیش از دو ساعت است، پس شاید حداقل شبانه را از دست بدهند.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>No night can be used: {reasons}. Check the meters' directions, NIGHT_START and NIGHT_END, and that readings cover MNF_MINUTES without a break. The method needs a supply that runs all night.</source>
<translation>هیچ شبی قابل استفاده نیست: {reasons}. جهت کنتورها، NIGHT_START و NIGHT_END، و پوشش بی‌وقفهٔ MNF_MINUTES را بررسی کنید. این روش به آب‌رسانی در تمام شب نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>Nights left out: {reasons}.</source>
<translation>شب‌های کنارگذاشته: {reasons}.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>No night can be used.</source>
<translation>هیچ شبی قابل استفاده نیست.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>Only the rise above the lowest level logged counts as recoverable, so older leaks are missed. Give the mains, connections and night pressure.</source>
<translation>فقط افزایش نسبت به کمترین سطح ثبت‌شده قابل بازیافت به حساب آمده، پس نشت‌های قدیمی‌تر دیده نمی‌شوند. طول لوله، انشعاب‌ها و فشار شبانه را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>A recoverable volume needs the mains, connections and night pressure, or four weeks of nights.</source>
<translation>حجم قابل بازیافت به طول لوله، انشعاب‌ها و فشار شبانه، یا به چهار هفته داده نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>Night use exceeds the night flow: check it, and the meters.</source>
<translation>مصرف شبانه از جریان شبانه بیشتر است: آن و کنتورها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>With no day of pressures, the hour-day factor is the default, {factor:.3f}.</source>
<translation>بدون فشارهای یک شبانه‌روز، ضریب ساعت-روز پیش‌فرض است: {factor:.3f}.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>Days without a pressure record take the median of those with one.</source>
<translation>روزهای بدون دادهٔ فشار میانهٔ روزهای دارای داده را می‌گیرند.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>The pressure record covers no whole day that has a usable night.</source>
<translation>دادهٔ فشار هیچ روز کاملی با شب قابل استفاده را پوشش نمی‌دهد.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>The log covers only part of the night, and may miss the minimum.</source>
<translation>داده‌ها فقط بخشی از شب را پوشش می‌دهند و شاید حداقل را از دست بدهند.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>The last usable night is over two weeks before the end of the log.</source>
<translation>آخرین شب قابل استفاده بیش از دو هفته پیش از پایان داده‌هاست.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>With under a year of nights, the rate of rise may be seasonal use.</source>
<translation>با کمتر از یک سال داده، نرخ افزایش شاید مصرف فصلی باشد.</translation>
</message>
<message>
<location filename="../core/losses/night/analysis.py" />
<source>It is supplied for only part of the day, so the night-flow method does not apply.</source>
<translation>فقط بخشی از روز آب دارد، پس روش جریان شبانه کاربرد ندارد.</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Night</source>
<translation>شب</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Minimum night flow</source>
<translation>حداقل جریان شبانه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Night pressure</source>
<translation>فشار شبانه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Pressure correction factor</source>
<translation>ضریب تصحیح فشار</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Hour-day factor</source>
<translation>ضریب ساعت-روز</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Mean leakage over the log</source>
<translation>نشت متوسط در طول داده‌ها</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Night use</source>
<translation>مصرف شبانه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Standard deviation of night use</source>
<translation>انحراف معیار مصرف شبانه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Leakage exponent N1</source>
<translation>توان نشت N1</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>N1 by step test</source>
<translation>N1 از آزمون پله‌ای</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Fixed share of the leak area</source>
<translation>سهم ثابت سطح نشت</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Background leakage</source>
<translation>نشت زمینه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Rate of rise</source>
<translation>نرخ افزایش</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Recoverable</source>
<translation>قابل بازیافت</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Recoverable down to</source>
<translation>قابل بازیافت تا حد</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>background leakage</source>
<translation>نشت زمینه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>lowest level logged</source>
<translation>کمترین سطح ثبت‌شده</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Usable nights</source>
<translation>شب‌های قابل استفاده</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Nights left out</source>
<translation>شب‌های کنارگذاشته</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Last usable night</source>
<translation>آخرین شب قابل استفاده</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Step rises</source>
<translation>افزایش‌های پله‌ای</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Step rise</source>
<translation>افزایش پله‌ای</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Lowest flow began at</source>
<translation>زمان آغاز کمترین دبی</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Lowest flow logged, usable or not</source>
<translation>کمترین دبی ثبت‌شده، قابل استفاده یا نه</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Last step rise</source>
<translation>آخرین افزایش پله‌ای</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>First night</source>
<translation>نخستین شب</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Flagged on</source>
<translation>تاریخ هشدار</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Night flow before</source>
<translation>جریان شبانهٔ پیشین</translation>
</message>
<message>
<location filename="../core/losses/night/fields.py" />
<source>Flow fell back on</source>
<translation>تاریخ بازگشت دبی</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>supplied for only part of the day</source>
<translation>آبرسانی فقط در بخشی از روز</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>no readings</source>
<translation>بدون قرائت</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>too few readings</source>
<translation>قرائت ناکافی</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>a meter read zero</source>
<translation>کنتوری صفر نشان داد</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>more left the zone than entered</source>
<translation>خروجی پهنه بیش از ورودی بود</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>a meter's reading did not change</source>
<translation>قرائت کنتوری تغییر نکرد</translation>
</message>
<message>
<location filename="../core/losses/night/minima.py" />
<source>far below the nights around it</source>
<translation>بسیار کمتر از شب‌های مجاور</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Customers' mean ground level</source>
<translation>میانگین ارتفاع زمین مشترکان</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Kind of point</source>
<translation>نوع نقطه</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Its ground level</source>
<translation>ارتفاع زمین آن</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Net night flow per connection</source>
<translation>جریان خالص شبانهٔ هر انشعاب</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Target of {most:g} L/h per connection</source>
<translation>هدف {most:g} L/h برای هر انشعاب</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>New night pressure</source>
<translation>فشار شبانهٔ تازه</translation>
</message>
<message>
<location filename="../core/losses/night/outlook.py" />
<source>Leakage at the new pressure</source>
<translation>نشت در فشار تازه</translation>
</message>
<message>
<location filename="../core/losses/night/pressure_steps.py" />
<source>give pressure_m and flow_lps for each step.</source>
<translation>برای هر پله pressure_m و flow_lps را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/night/pressure_steps.py" />
<source>night use is not known. Give night_use_lps, or the connections.</source>
<translation>مصرف شبانه معلوم نیست. night_use_lps یا انشعاب‌ها را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/night/pressure_steps.py" />
<source>night use and bursts leave no leakage. Check them.</source>
<translation>پس از کسر مصرف شبانه و شکستگی‌ها نشتی نمی‌ماند. آن‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/pressure_steps.py" />
<source>a test needs two pressures at least 5 % apart.</source>
<translation>آزمون به دو فشار با دست‌کم 5 % اختلاف نیاز دارد.</translation>
</message>
<message>
<location filename="../core/losses/night/pressure_steps.py" />
<source>The step test gives an N1 outside 0.5 to 2.5, which was not used. Check night use and the valves.</source>
<translation>آزمون پله‌ای N1 بیرون از 0.5 تا 2.5 می‌دهد که به کار نرفت. مصرف شبانه و شیرها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/slots.py" />
<source>The log runs from {first} to {last}, which holds no night or is too long. Check its dates, NIGHT_START and NIGHT_END.</source>
<translation>داده‌ها از {first} تا {last} است که شبی در بر ندارد یا بیش از حد طولانی است. تاریخ‌ها، NIGHT_START و NIGHT_END را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/slots.py" />
<source>The night is shorter than MNF_MINUTES. Check NIGHT_START and NIGHT_END.</source>
<translation>شب کوتاه‌تر از MNF_MINUTES است. NIGHT_START و NIGHT_END را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>In the model, water can also pass round the meters {names}. Night flow is right only if none does at night.</source>
<translation>در مدل، آب می‌تواند کنتورهای {names} را دور هم بزند. جریان شبانه فقط وقتی درست است که در شب چنین نشود.</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>It holds a tank. What fills the tank at night passes for leakage: meter the tank's inlet too.</source>
<translation>مخزن دارد. آبی که شب مخزن را پر می‌کند نشت به نظر می‌آید: ورودی مخزن را هم اندازه بگیرید.</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>{hours:.3g} hours a day in the model</source>
<translation>{hours:.3g} ساعت در روز در مدل</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>{hours:.3g} hours a day in the log, {when}</source>
<translation>{hours:.3g} ساعت در روز در داده‌ها، {when}</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>The night-flow method does not apply under a rota, since customers fill their tanks whenever water comes: {zones}. Use Analyse losses with SUPPLY_HOURS, or log several days of unbroken supply.</source>
<translation>روش جریان شبانه با نوبت‌بندی کاربرد ندارد، چون مشترکان هر وقت آب بیاید مخازنشان را پر می‌کنند: {zones}. «تحلیل هدررفت» را با SUPPLY_HOURS به کار ببرید، یا چند روز آبرسانی پیوسته را ثبت کنید.</translation>
</message>
<message>
<location filename="../core/losses/night/zones.py" />
<source>The average pressure of {zone} is taken from {names}.</source>
<translation>فشار متوسط {zone} از {names} گرفته شد.</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>Night flow</source>
<translation>جریان شبانه</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>Components</source>
<translation>مؤلفه‌ها</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>Night flow against the balance</source>
<translation>جریان شبانه در برابر بالانس</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>Components against the balance</source>
<translation>مؤلفه‌ها در برابر بالانس</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>Agreement</source>
<translation>هم‌خوانی</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>The methods agree within their margins.</source>
<translation>روش‌ها در حد حاشیهٔ خطایشان هم‌خوان‌اند.</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>The figures differ, but without a margin for each it cannot be said whether that matters.</source>
<translation>ارقام فرق دارند، ولی بدون حاشیهٔ خطای هر یک نمی‌توان گفت این اهمیت دارد یا نه.</translation>
</message>
<message>
<location filename="../core/losses/reconciliation.py" />
<source>The methods disagree by more than their margins, so an input is wrong or the periods differ. Before acting, test the inlet meter and the boundary valves, and check apparent losses and night use.</source>
<translation>اختلاف روش‌ها بیش از حاشیهٔ خطایشان است، پس ورودی‌ای نادرست است یا دوره‌ها فرق دارند. پیش از اقدام، کنتور ورودی و شیرهای مرزی را آزمایش و هدررفت ظاهری و مصرف شبانه را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/losses/zone_facts.py" />
<source>Night use is not known, so it counts as leakage, which is then too high. Give the connections.</source>
<translation>مصرف شبانه معلوم نیست، پس نشت به حساب آمده و نشت بیش از واقع است. انشعاب‌ها را بدهید.</translation>
</message>
<message>
<location filename="../core/losses/zone_facts.py" />
<source>give sample_customers, with sample_use_l and sample_time_h or with sample_fall_lps.</source>
<translation>sample_customers را با sample_use_l و sample_time_h، یا با sample_fall_lps بدهید.</translation>
</message>
<message>
<location filename="../core/losses/zone_facts.py" />
<source>There are several zones ({zones}), so one value cannot serve for {names}. Give these by zone in ZONE_DATA.</source>
<translation>چند پهنه هست ({zones})، پس یک مقدار برای {names} کافی نیست. این‌ها را به تفکیک پهنه در ZONE_DATA بدهید.</translation>
</message>
<message>
<location filename="../core/losses/zone_facts.py" />
<source>Where none is logged, the night pressure comes from the model.</source>
<translation>هر جا ثبت نشده، فشار شبانه از مدل گرفته شده است.</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>are a logger's error code</source>
<translation>کد خطای لاگر هستند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>are over {factor} times its usual peak</source>
<translation>بیش از {factor} برابر اوج معمول آن هستند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>show no pressure, as when a logger is off its hydrant,</source>
<translation>فشاری نشان نمی‌دهند، مانند وقتی که لاگر از شیر آتش‌نشانی جدا شده،</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>run against all its others</source>
<translation>خلاف جهت همهٔ قرائت‌های دیگر آن هستند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>show a meter that stopped, where it otherwise never does,</source>
<translation>توقف کنتوری را نشان می‌دهند که در بقیهٔ اوقات هرگز نمی‌ایستد،</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>{file}: {count:,} reading(s) of "{name}" are exactly 0. They count as no flow, except any that another notice leaves out. If the meter or its logger was down, empty those cells.</source>
<translation>{file}: {count:,} قرائت از «{name}» دقیقاً 0 است. این‌ها بدون جریان حساب می‌شوند، مگر آن‌هایی که پیام دیگری کنار گذاشته باشد. اگر کنتور یا لاگر آن از کار افتاده بود، آن خانه‌ها را خالی کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>are frozen at one value</source>
<translation>روی یک مقدار ثابت مانده‌اند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>leap far from those round them</source>
<translation>از مقادیر مجاور بسیار جهش دارند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>{count:,} reading(s) of "{name}" stand out from those round them, the first at {time:%Y-%m-%d %H:%M}. They could be true, and are kept. If they are not, empty those cells.</source>
<translation>{count:,} قرائت «{name}» با مقادیر مجاور فرق آشکار دارند، نخستین آن‌ها در {time:%Y-%m-%d %H:%M}. شاید درست باشند و حفظ شدند. اگر درست نیستند، آن خانه‌ها را خالی کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>{file}: tank "{name}" reads {level:g} m at {time:%Y-%m-%d %H:%M}, outside its 0 to {top:g} m. A tank's column is its level above the floor; for the flow out of it, name its outlet link.</source>
<translation>{file}: مخزن "{name}" در {time:%Y-%m-%d %H:%M} مقدار {level:g} m را نشان می‌دهد که بیرون از بازهٔ 0 تا {top:g} m است. ستون مخزن تراز آن از کف است؛ برای دبی خروجی، رابط خروجی را نام ببرید.</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>lie outside the tank</source>
<translation>بیرون از محدودهٔ مخزن هستند</translation>
</message>
<message>
<location filename="../core/monitoring/cleaning.py" />
<source>{file}: {count:,} of the {total:,} readings of "{name}" {why} and are left out, from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}. Have the instrument checked.</source>
<translation>{file}: {count:,} قرائت از {total:,} قرائت «{name}» {why} و کنار گذاشته شدند، از {first:%Y-%m-%d %H:%M} تا {last:%Y-%m-%d %H:%M}. دستگاه را برای بررسی بفرستید.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>The log runs from {first:%Y-%m-%d} to {last:%Y-%m-%d}, and has no flow from {since:%Y-%m-%d} up to {until:%Y-%m-%d}. Correct START and END, or leave them empty.</source>
<translation>داده‌ها از {first:%Y-%m-%d} تا {last:%Y-%m-%d} است و از {since:%Y-%m-%d} تا پیش از {until:%Y-%m-%d} دبی ندارد. START و END را اصلاح کنید یا خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>{names} have no readings from {since:%Y-%m-%d} up to {until:%Y-%m-%d}, so what they meter is left out.</source>
<translation>{names} از {since:%Y-%m-%d} تا پیش از {until:%Y-%m-%d} قرائتی ندارند، پس آنچه اندازه می‌گیرند کنار گذاشته شد.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>The log runs only from {first:%Y-%m-%d} to {last:%Y-%m-%d}, less than START and END ask for.</source>
<translation>داده‌ها فقط از {first:%Y-%m-%d} تا {last:%Y-%m-%d} است، کمتر از آنچه START و END می‌خواهند.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>{file}: {names} are means over many hours, which no moment of the model matches. Log them hourly.</source>
<translation>{file}: {names} میانگین ساعت‌های زیادی هستند و با هیچ لحظه‌ای از مدل متناظر نیستند. آن‌ها را ساعتی ثبت کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>{file}: {names} belong to no one junction or link. Head them with its id, or place them with METERS.</source>
<translation>{file}: {names} به گره یا رابط مشخصی تعلق ندارند. شناسهٔ آن را عنوان ستون بگذارید یا محلشان را با METERS بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/clock.py" />
<source>"{name}" shows supply for {hours:.3g} hours a day, {when}, but the model runs all day. If there is a rota, add it to the model's rota table.</source>
<translation>«{name}» آبرسانی {hours:.3g} ساعت در روز را نشان می‌دهد، {when}، ولی مدل تمام روز کار می‌کند. اگر نوبت‌بندی هست، آن را به جدول rota مدل بیفزایید.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The flow in link {id} is taken from {names}.</source>
<translation>دبی رابط {id} از {names} گرفته شد.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The model has no zone named {zones}. Give METERS and the zones the same names.</source>
<translation>مدل پهنه‌ای به نام {zones} ندارد. در METERS و پهنه‌ها نام‌های یکسان به کار ببرید.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The network is not fed in {zones}: no junction there has an open path to a source or tank. Add a source, check that it touches a pipe, and check for closed valves.</source>
<translation>شبکه در {zones} تغذیه نمی‌شود: هیچ گرهی در آن مسیر بازی به منبع یا مخزن ندارد. منبعی بیفزایید و تماس آن با لوله و شیرهای بسته را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The meters {names} bound no closed district, and are not used.</source>
<translation>کنتورهای {names} مرز هیچ ناحیهٔ بسته‌ای نیستند و به کار نرفتند.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The meters {names} enclose no part of the network: it is not fed, or water also reaches it unmetered (its sources are {sources}). Add a column for every inlet and outlet, or close the boundary valves.</source>
<translation>کنتورهای {names} هیچ بخشی از شبکه را محصور نمی‌کنند: یا تغذیه نمی‌شود یا آب بدون کنتور هم به آن می‌رسد (منابع آن: {sources}). برای هر ورودی و خروجی ستونی بیفزایید یا شیرهای مرزی را ببندید.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>The model has no use beyond "{name}", so its {volume:,.0f} m³/day are taken as {what}. If they are not, give its direction in METERS, or attach the customers there.</source>
<translation>مدل پس از «{name}» مصرفی ندارد، پس {volume:,.0f} m³/day آن {what} گرفته شد. اگر چنین نیست، جهت آن را در METERS بدهید یا مشترکان آنجا را وصل کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>an export</source>
<translation>آب صادرشده</translation>
</message>
<message>
<location filename="../core/monitoring/districts.py" />
<source>an import</source>
<translation>آب واردشده</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>hold no readings</source>
<translation>قرائتی ندارند</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>hold neither flow nor pressure</source>
<translation>نه دبی دارند و نه فشار</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>hold pressures or levels</source>
<translation>فشار یا تراز دارند</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>name nothing in the model or in METERS</source>
<translation>نام چیزی در مدل یا METERS نیستند</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>{file}: these columns {reason}, and are not used: {names}.</source>
<translation>{file}: این ستون‌ها {reason} و به کار نرفتند: {names}.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>hold the level of a source, which the model sets</source>
<translation>تراز منبعی را دارند که مدل تعیین می‌کند</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>have no zone in METERS, and there is no model to place them in</source>
<translation>در METERS پهنه ندارند و مدلی هم برای تعیین محلشان نیست</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>have no point in METERS, and no element_id that the model knows</source>
<translation>در METERS نه نقطه دارند و نه element_id شناخته‌شده در مدل</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>are registered over {reach:g} m from the model</source>
<translation>در فاصلهٔ بیش از {reach:g} m از مدل ثبت شده‌اند</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>"{name}" is taken to measure {what}. If it does not, add a column kind to METERS.</source>
<translation>فرض شد «{name}» {what} را اندازه می‌گیرد. اگر چنین نیست، ستون kind را به METERS بیفزایید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>a tank's level</source>
<translation>تراز یک مخزن</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>"{name}" stands where the links {ids} meet, and is taken to be in {id}. Move its point along its link, or give its element_id.</source>
<translation>«{name}» در محل رسیدن رابط‌های {ids} است و روی {id} فرض شد. نقطهٔ آن را در طول رابطش جابه‌جا کنید یا element_id آن را بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>{names} may be water that leaves a zone, but each column is taken as a zone's inflow. To subtract an export, give its from_zone in METERS.</source>
<translation>{names} شاید آب خروجی از پهنه باشند، ولی هر ستون ورودی یک پهنه گرفته می‌شود. برای کم کردن آب صادرشده، from_zone آن را در METERS بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>"{name}" names no link, source or zone, and is taken as all the inflow of the network.</source>
<translation>"{name}" نام هیچ رابط، منبع یا پهنه‌ای نیست و کل ورودی شبکه گرفته شد.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>{file} has no readings of {meters}, so the inflow of {zones} is not known. Add them, or correct METERS.</source>
<translation>{file} قرائتی از {meters} ندارد، پس ورودی {zones} معلوم نیست. آن‌ها را بیفزایید یا METERS را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>Columns {names} of {file} name the same place. Keep one of them.</source>
<translation>ستون‌های {names} از {file} یک محل را نام می‌برند. یکی را نگه دارید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>No column of {file} ({names}) can be used. Head each with its zone, or with a meter of METERS.</source>
<translation>هیچ ستونی از {file} ({names}) قابل استفاده نیست. عنوان هر یک را پهنهٔ آن یا کنتوری از METERS بگذارید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>No column of {file} holds readings under the id of a junction, tank or link of the model. Its columns are {names}; the model's ids look like {ids}. Rename the columns, or place them with METERS.</source>
<translation>هیچ ستونی از {file} قرائتی با شناسهٔ گره، مخزن یا رابطی از مدل ندارد. ستون‌های آن {names} است؛ شناسه‌های مدل مانند {ids} هستند. نام ستون‌ها را تغییر دهید یا محلشان را با METERS بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>{file} has no flow column: "{name}" is both a node and a link, and so means the node. For the flow in the link, head the column "link:{name}".</source>
<translation>{file} ستون دبی ندارد: "{name}" هم گره است و هم رابط، پس گره گرفته می‌شود. برای دبی رابط، عنوان ستون را "link:{name}" بگذارید.</translation>
</message>
<message>
<location filename="../core/monitoring/matching.py" />
<source>No column of {file} ({names}) names a link, source or zone of the model. Head each flow with the id of its metered link, such as {links}, or with its zone; place the meters with METERS; or keep one column, for the whole network.</source>
<translation>هیچ ستونی از {file} ({names}) نام رابط، منبع یا پهنه‌ای از مدل نیست. عنوان هر دبی را شناسهٔ رابط کنتوردار آن، مانند {links}، یا پهنهٔ آن بگذارید؛ یا محل کنتورها را با METERS بدهید؛ یا فقط یک ستون برای کل شبکه نگه دارید.</translation>
</message>
<message>
<location filename="../core/monitoring/meters.py" />
<source>{file}: the columns {names} have too few sound readings. Fill them in, or remove them.</source>
<translation>{file}: ستون‌های {names} قرائت سالم کافی ندارند. آن‌ها را پر یا حذف کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/meters.py" />
<source>{names} are pressures, which a balance does not use. For a flow, write link: before the id.</source>
<translation>{names} فشار هستند و در بالانس به کار نمی‌روند. برای دبی، پیش از شناسه link: بنویسید.</translation>
</message>
<message>
<location filename="../core/monitoring/orientation.py" />
<source>The meters {names} count against the flow in their links. Their readings are taken to run with the water.</source>
<translation>کنتورهای {names} خلاف جریان رابط خود می‌شمارند. قرائت‌هایشان هم‌جهت با آب گرفته شد.</translation>
</message>
<message>
<location filename="../core/monitoring/orientation.py" />
<source>The meters {names} only count backwards, which leaves no inflow. They are taken to be fitted backwards.</source>
<translation>کنتورهای {names} فقط وارونه می‌شمارند، که ورودی‌ای باقی نمی‌گذارد. فرض شد وارونه نصب شده‌اند.</translation>
</message>
<message>
<location filename="../core/monitoring/orientation.py" />
<source>The meters {names} only count backwards, which is taken to be true. If they are fitted backwards, correct their direction in METERS.</source>
<translation>کنتورهای {names} فقط وارونه می‌شمارند، که درست فرض شد. اگر وارونه نصب شده‌اند، جهتشان را در METERS اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>METERS gives {name} an offset of {given:g}, in place of the model's {own:.3f}. Empty that cell to use the model's.</source>
<translation>METERS به {name} انحراف {given:g} را می‌دهد، به جای {own:.3f} در مدل. برای استفاده از مقدار مدل، آن خانه را خالی کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>the meter has no name.</source>
<translation>کنتور نام ندارد.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>give its zone, its from_zone and to_zone, an element_id or a point.</source>
<translation>zone آن، from_zone و to_zone آن، یک element_id یا یک نقطه بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>direction must be in or out.</source>
<translation>direction باید in یا out باشد.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>from_zone and to_zone are the same.</source>
<translation>from_zone و to_zone یکسان‌اند.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>the meter is listed twice for this zone.</source>
<translation>کنتور برای این پهنه دو بار آمده است.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>the meter's rows differ in kind, element, unit or offset. Give each once.</source>
<translation>ردیف‌های این کنتور در نوع، عنصر، واحد یا انحراف ثابت با هم فرق دارند. هر کدام را یک بار بنویسید.</translation>
</message>
<message>
<location filename="../core/monitoring/register.py" />
<source>the unit is not known. Use one such as L/s, m3/h, m3, m or bar.</source>
<translation>واحد ناشناخته است. واحدی مانند L/s، m3/h، m3، m یا bar به کار ببرید.</translation>
</message>
<message>
<location filename="../core/monitoring/rota.py" />
<source>on some days only</source>
<translation>فقط در برخی روزها</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>The day of "{name}" runs about {hours} hours {way} than expected, so its clock may be wrong, or on UTC. Correct its times, or mark them as UTC and set TABLE_TIME_ZONE.</source>
<translation>چرخهٔ روزانهٔ «{name}» حدود {hours} ساعت {way} از انتظار است، پس ساعت آن شاید نادرست یا به UTC باشد. زمان‌هایش را اصلاح کنید، یا آن‌ها را UTC علامت بزنید و TABLE_TIME_ZONE را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>later</source>
<translation>دیرتر</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>earlier</source>
<translation>زودتر</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>"{name}" is a rate read at about {hour}:00, and is taken as the mean until it is next read. Flow at one moment can be half or twice the day's mean: log it hourly, or give the meter's running total.</source>
<translation>«{name}» دبی‌ای است که حدود ساعت {hour}:00 خوانده شده و تا قرائت بعد میانگین فرض می‌شود. دبی یک لحظه می‌تواند نصف یا دو برابر میانگین روز باشد: آن را ساعتی ثبت کنید یا رقم تجمعی کنتور را بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>"{name}" has one rate a day at most, which is taken as the mean until the next. If it was read at one moment, give the meter's running total instead.</source>
<translation>«{name}» حداکثر یک دبی در روز دارد، که تا مقدار بعد میانگین فرض می‌شود. اگر در یک لحظه خوانده شده، به جای آن رقم تجمعی کنتور را بدهید.</translation>
</message>
<message>
<location filename="../core/monitoring/timing.py" />
<source>"{name}" never changes. Unless a pump or valve holds it steady, the meter is frozen.</source>
<translation>«{name}» هرگز تغییر نمی‌کند. مگر پمپ یا شیری آن را ثابت نگه دارد، کنتور گیر کرده است.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>Billing columns: {roles}.</source>
<translation>ستون‌های قبض: {roles}.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>'{column}' marks {share:.0%} of the bills as estimates. They count like the others.</source>
<translation>'{column}' نشان می‌دهد {share:.0%} قبض‌ها برآوردی‌اند. مانند بقیه به حساب می‌آیند.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>no column plainly holds the customer's id</source>
<translation>هیچ ستونی آشکارا شناسهٔ مشترک نیست</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>there is no column '{name}'</source>
<translation>ستون '{name}' وجود ندارد</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}: {problem}. Set {parameter} to one of: {columns}.</source>
<translation>{path}: {problem}. {parameter} را یکی از این‌ها بگذارید: {columns}.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>no column plainly holds the billed volume</source>
<translation>هیچ ستونی آشکارا حجم صورت‌حساب نیست</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}: the columns do not follow month on month. Give PERIOD_DAYS.</source>
<translation>{path}: ستون‌ها ماه‌های پیاپی نیستند. PERIOD_DAYS را بدهید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>Each of these columns is a period's volume: {columns}.</source>
<translation>هر یک از این ستون‌ها حجم یک دوره است: {columns}.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}: the column '{column}' gives the unit {found}, but BILLING_UNIT or the name of '{volume}' gives {stated}. Set BILLING_UNIT to auto, or correct the table.</source>
<translation>{path}: ستون '{column}' واحد {found} را می‌دهد، ولی BILLING_UNIT یا نام '{volume}' واحد {stated} را. BILLING_UNIT را auto بگذارید یا جدول را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}, rows {rows}: '{column}' holds no known unit of volume ('{text}'). Write one of {units}, or give one for all bills in BILLING_UNIT and delete the column.</source>
<translation>{path}، ردیف‌های {rows}: '{column}' واحد حجم شناخته‌شده‌ای ندارد ('{text}'). یکی از {units} را بنویسید، یا در BILLING_UNIT یک واحد برای همهٔ قبض‌ها بدهید و ستون را حذف کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>Volumes are in the unit that '{column}' gives: {units}.</source>
<translation>حجم‌ها به واحدی است که '{column}' می‌دهد: {units}.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}: the name of the column '{column}' gives the unit {stated}, but BILLING_UNIT is {unit}. Set BILLING_UNIT to the column's unit of volume, or rename the column.</source>
<translation>{path}: نام ستون '{column}' واحد {stated} را می‌دهد، ولی BILLING_UNIT برابر {unit} است. BILLING_UNIT را واحد حجم ستون بگذارید یا نام ستون را تغییر دهید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>Billed volumes are taken to be m³. BILLING_UNIT chooses another unit.</source>
<translation>حجم قبض‌ها m³ گرفته شد. با BILLING_UNIT واحد دیگری انتخاب می‌شود.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path}, rows {rows}: the volume is impossible. Correct it.</source>
<translation>{path}، ردیف‌های {rows}: حجم ناممکن است. آن را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{path} holds no billed volume. Check the file, and BILLING_VOLUME.</source>
<translation>{path} حجم صورت‌حسابی ندارد. فایل و BILLING_VOLUME را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{count:,} bills have no volume, so neither they nor their days count: {path}, rows {rows}.</source>
<translation>{count:,} قبض حجم ندارد، پس نه خودشان و نه روزهایشان شمرده نمی‌شود: {path}، ردیف‌های {rows}.</translation>
</message>
<message>
<location filename="../core/network/billing/history.py" />
<source>{count:,} bills ({m3:,.1f} m³) repeat another in every cell, and were left out: {path}, rows {rows}. If they are separate meters, switch on KEEP_REPEATED_BILLS.</source>
<translation>{count:,} قبض ({m3:,.1f} m³) تکرار کامل قبضی دیگر است و کنار گذاشته شد: {path}، ردیف‌های {rows}. اگر کنتورهای جدا هستند، KEEP_REPEATED_BILLS را روشن کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/linked.py" />
<source>Bills name their meter, so the table {table} was used to find their customers.</source>
<translation>قبض‌ها کنتور خود را نام می‌برند، پس برای یافتن مشترکانشان جدول {table} به کار رفت.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>{path} does not say how long each bill runs. Name its columns with BILLING_START and BILLING_END, BILLING_DAYS or BILLING_MONTH, or give PERIOD_DAYS. Its columns are: {columns}.</source>
<translation>{path} مدت هر قبض را نمی‌گوید. ستون‌هایش را با BILLING_START و BILLING_END، BILLING_DAYS یا BILLING_MONTH نام ببرید یا PERIOD_DAYS را بدهید. ستون‌ها: {columns}.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>the period is negative or over ten years long</source>
<translation>دوره منفی یا بیش از ده سال است</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>the period has no length, nor has any other of this customer</source>
<translation>این دوره و دیگر دوره‌های این مشترک طولی ندارند</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>the period ends before it starts</source>
<translation>دوره پیش از آغازش تمام می‌شود</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>Bills cover their end date.</source>
<translation>قبض‌ها تاریخ پایان خود را در بر می‌گیرند.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>Bills stop before their end date.</source>
<translation>قبض‌ها پیش از تاریخ پایان خود تمام می‌شوند.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>{path} does not show whether bills cover their end date. They are taken to; see BILLING_END_DAY.</source>
<translation>از {path} معلوم نیست قبض‌ها تاریخ پایان را در بر می‌گیرند یا نه. فرض شد می‌گیرند؛ BILLING_END_DAY را ببینید.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>'{column}' is empty</source>
<translation>'{column}' خالی است</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>The bills have no dates, so a customer's rows are taken as periods in turn. If they are several meters in one period, name the meter column with BILLING_METER.</source>
<translation>قبض‌ها تاریخ ندارند، پس ردیف‌های هر مشترک دوره‌های پیاپی گرفته شد. اگر چند کنتور در یک دوره‌اند، ستون کنتور را با BILLING_METER نام ببرید.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>'{column}' holds no month such as 2024-03</source>
<translation>'{column}' ماهی مانند 2024-03 ندارد</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>{count:,} bills follow a month without one, and are taken to cover their own month only. If they cover the gap too, their use is overstated: give the table start and end dates, or days.</source>
<translation>{count:,} قبض پس از ماهی بی‌قبض آمده و فقط برای ماه خودش گرفته شد. اگر آن فاصله را هم پوشش می‌دهند، مصرفشان بیش از واقع است: به جدول تاریخ آغاز و پایان یا تعداد روز بدهید.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>{path}: '{column}' does not show that bills follow month on month, nor how long each runs. Give PERIOD_DAYS, or name a column with BILLING_DAYS, or two with BILLING_START and BILLING_END.</source>
<translation>{path}: '{column}' نه پیاپی بودن ماهانهٔ قبض‌ها را نشان می‌دهد و نه مدتشان را. PERIOD_DAYS را بدهید، یا ستونی را با BILLING_DAYS یا دو ستون را با BILLING_START و BILLING_END نام ببرید.</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>'{column}' holds no date</source>
<translation>'{column}' تاریخی ندارد</translation>
</message>
<message>
<location filename="../core/network/billing/periods.py" />
<source>{path}, rows {rows}: {problem}. Correct or delete these bills.</source>
<translation>{path}، ردیف‌های {rows}: {problem}. این قبض‌ها را اصلاح یا حذف کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/rates.py" />
<source>{count:,} customers have bills that overlap: {ids}. Their volumes were added, as for separate meters, and each day counted once. Delete any bill that another replaces.</source>
<translation>{count:,} مشترک قبض‌های هم‌پوشان دارد: {ids}. حجم‌ها مانند کنتورهای جدا جمع و هر روز یک بار شمرده شد. قبض‌های جایگزین‌شده را حذف کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/rates.py" />
<source>The bills run from {first:%Y-%m-%d} to {last:%Y-%m-%d}.</source>
<translation>قبض‌ها از {first:%Y-%m-%d} تا {last:%Y-%m-%d} هستند.</translation>
</message>
<message>
<location filename="../core/network/billing/rates.py" />
<source>{count:,} customers have bills for less than the usual {days:,.0f} days, and are taken to use water at the same rate throughout. If they used none on the other days, as closed accounts do, billed use is {lower:,.3f} L/s rather than {total:,.3f} L/s.</source>
<translation>{count:,} مشترک برای کمتر از {days:,.0f} روز معمول قبض دارد و مصرفشان در کل دوره با همان نرخ فرض شد. اگر مانند اشتراک‌های بسته در روزهای دیگر مصرفی نداشته‌اند، مصرف صورت‌حساب‌شده {lower:,.3f} L/s است، نه {total:,.3f} L/s.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{path}: '{column}' holds money, not water. Set BILLING_VOLUME to one of: {columns}.</source>
<translation>{path}: '{column}' مبلغ است، نه آب. BILLING_VOLUME را یکی از این‌ها بگذارید: {columns}.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>'{column}' is read as the billed volume, but looks like money. If it is, set BILLING_VOLUME to the column of water.</source>
<translation>'{column}' حجم صورت‌حساب‌شده خوانده شد، ولی به مبلغ می‌ماند. اگر چنین است، BILLING_VOLUME را ستون آب بگذارید.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{path}: no billed volume is above 0. Check the sign, and BILLING_VOLUME.</source>
<translation>{path}: هیچ حجم صورت‌حساب‌شده‌ای بیش از 0 نیست. علامت و BILLING_VOLUME را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{count:,} bills ({m3:,.1f} m³) are impossible, and neither they nor their days count: {accounts}. Each is a credit for more than the account was billed, a row of nines, or over a hundred times the account's other bills. Correct them in {path}.</source>
<translation>{count:,} قبض ({m3:,.1f} m³) ناممکن‌اند و نه خودشان به حساب می‌آیند و نه روزهایشان: {accounts}. هر یک بستانکاری‌ای بیش از کل صورت‌حساب اشتراک، رشته‌ای از رقم نُه، یا بیش از صد برابر قبض‌های دیگر اشتراک است. آن‌ها را در {path} اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{count:,} bills are negative ({m3:,.1f} m³). They are taken as corrections, and subtracted: {accounts}.</source>
<translation>{count:,} قبض منفی‌اند ({m3:,.1f} m³). اصلاحیه تلقی و کم شدند: {accounts}.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{count:,} bills ({m3:,.1f} m³) are over a hundred times the usual one, and decide the billed total: {accounts}. They were counted. Unless these are bulk customers, correct them in {path}.</source>
<translation>{count:,} قبض ({m3:,.1f} m³) بیش از صد برابر قبض معمول‌اند و جمع صورت‌حساب را تعیین می‌کنند: {accounts}. به حساب آمدند. اگر مشترک عمده نیستند، آن‌ها را در {path} اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>{account} ({m3:,.1f} m³, row {row})</source>
<translation>{account} ({m3:,.1f} m³، ردیف {row})</translation>
</message>
<message>
<location filename="../core/network/billing/screening.py" />
<source>(no id)</source>
<translation>(بدون شناسه)</translation>
</message>
<message>
<location filename="../core/network/build/assembly.py" />
<source>Water can pass round this meter, so it bounds no zone. Look for a boundary valve that is not closed.</source>
<translation>آب می‌تواند این کنتور را دور بزند، پس مرز پهنه‌ای نیست. شیر مرزی بازمانده را بجویید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>year</source>
<translation>سال</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Hazen-Williams C</source>
<translation>ضریب C هیزن-ویلیامز</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>length in m</source>
<translation>طول به m</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Outside diameter {size:g} mm</source>
<translation>قطر خارجی {size:g} mm</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>No pipe has a diameter in DIAMETER_FIELD, which holds: {values}. Choose the field with the sizes.</source>
<translation>هیچ لوله‌ای در DIAMETER_FIELD قطر ندارد؛ محتوای آن: {values}. فیلد اندازه‌ها را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>nothing</source>
<translation>هیچ</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Read in {unit}, the typical pipe is {size:,g} mm wide. Set DIAMETER_UNIT to the unit of the field.</source>
<translation>با واحد {unit}، قطر لولهٔ معمول {size:,g} mm می‌شود. DIAMETER_UNIT را واحد فیلد بگذارید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>diameter in mm</source>
<translation>قطر به mm</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>The material '{text}' is not recognised, so a usual roughness is used. Add it to MATERIALS.</source>
<translation>جنس '{text}' شناخته نشد، پس زبری معمول به کار رفت. آن را به MATERIALS بیفزایید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Each {key} pipe of {size:g} mm like this one has a bore of {inside:g} mm. See PLASTIC_SIZES.</source>
<translation>قطر داخلی هر لولهٔ {key} با اندازهٔ {size:g} mm مانند این، {inside:g} mm است. PLASTIC_SIZES را ببینید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Has no material; {value} was taken from the nearest connected pipe.</source>
<translation>جنس ندارد؛ {value} از نزدیک‌ترین لولهٔ متصل گرفته شد.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Has no year; {value:.0f} was taken from the nearest connected pipe.</source>
<translation>سال ندارد؛ {value:.0f} از نزدیک‌ترین لولهٔ متصل گرفته شد.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>{count:,} pipes have no material or roughness, so C is {c:g}.</source>
<translation>{count:,} لوله جنس یا زبری ندارد، پس C برابر {c:g} است.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Its stated length, which was used, is {ratio:.3g} times its drawn length. Check it and LENGTH_UNIT.</source>
<translation>طول اعلام‌شدهٔ آن، که به کار رفت، {ratio:.3g} برابر طول ترسیمی است. آن و LENGTH_UNIT را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Has no usable diameter; {value:g} mm was taken from the nearest connected pipe.</source>
<translation>قطر قابل استفاده ندارد؛ {value:g} mm از نزدیک‌ترین لولهٔ متصل گرفته شد.</translation>
</message>
<message>
<location filename="../core/network/build/attributes.py" />
<source>Has no usable diameter, nor has any pipe connected to it; the commonest, {value:g} mm, was used.</source>
<translation>نه خودش و نه لوله‌های متصل قطر قابل استفاده ندارند؛ رایج‌ترین قطر، {value:g} mm، به کار رفت.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>head in m</source>
<translation>هد به m</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>flow in L/s</source>
<translation>دبی به L/s</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>power in kW</source>
<translation>توان به kW</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>'{text}' is not part of the flow path.</source>
<translation>'{text}' در مسیر جریان نیست.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>Its type '{text}' is not known, so it is an isolation valve. Control valves are PRV, PSV or FCV.</source>
<translation>نوع '{text}' شناخته نیست، پس شیر قطع‌ووصل گرفته شد. شیرهای کنترلی PRV، PSV یا FCV هستند.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>Has a setting but no type, and was taken as a PRV. Give VALVE_TYPE_FIELD.</source>
<translation>تنظیم دارد ولی نوع ندارد و فشارشکن گرفته شد. VALVE_TYPE_FIELD را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>setting</source>
<translation>تنظیم</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>Its setting is {setting:,.1f} m of pressure. Check it and PRESSURE_UNIT.</source>
<translation>تنظیم آن {setting:,.1f} m فشار است. آن و PRESSURE_UNIT را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>{id} has no head or power, so it lifts only {head:g} m. Give PUMP_HEAD_FIELD or PUMP_POWER_FIELD.</source>
<translation>{id} هد یا توان ندارد، پس فقط {head:g} m بالا می‌برد. PUMP_HEAD_FIELD یا PUMP_POWER_FIELD را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>Has no flow; {flow:.1f} L/s was assumed from the size of its pipe. Give PUMP_FLOW_FIELD.</source>
<translation>دبی ندارد؛ {flow:.1f} L/s از روی اندازهٔ لوله‌اش فرض شد. PUMP_FLOW_FIELD را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>Its flow of {flow:,.1f} L/s is {speed:.1f} m/s in its pipe. Check it and FLOW_UNIT.</source>
<translation>دبی {flow:,.1f} L/s آن در لوله‌اش {speed:.1f} m/s می‌شود. آن و FLOW_UNIT را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/devices.py" />
<source>The {type} {id} has no setting, so it is fully open. Give VALVE_SETTING_FIELD.</source>
<translation>{type} {id} تنظیم ندارد، پس کاملاً باز است. VALVE_SETTING_FIELD را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/direction.py" />
<source>Lies at a dead end, so nothing flows through it. Add the source or pipe on its other side.</source>
<translation>در انتهای کور است، پس جریانی از آن نمی‌گذرد. منبع یا لولهٔ سوی دیگرش را بیفزایید.</translation>
</message>
<message>
<location filename="../core/network/build/direction.py" />
<source>The sources do not show which way it faces. Check from_node and to_node in the model.</source>
<translation>جهت آن از منابع معلوم نمی‌شود. from_node و to_node را در مدل بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/drawing.py" />
<source>Has no length, and was left out. Delete it.</source>
<translation>طول ندارد و کنار گذاشته شد. حذفش کنید.</translation>
</message>
<message>
<location filename="../core/network/build/drawing.py" />
<source>Every pipe (PIPES) has zero length. Check that the layer has the right CRS.</source>
<translation>طول همهٔ لوله‌ها (PIPES) صفر است. درستی سیستم مختصات لایه را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/drawing.py" />
<source>Is {km:,.0f} km long. Look for a vertex that has strayed, and check the CRS.</source>
<translation>{km:,.0f} km طول دارد. رأس پرت را بجویید و سیستم مختصات را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>elevation in m</source>
<translation>ارتفاع به m</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>Every elevation given is exactly 0. Check that this is not a code for 'no data'.</source>
<translation>همهٔ ارتفاع‌های داده‌شده دقیقاً 0 هستند. بررسی کنید که این کد «بدون داده» نباشد.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>{count:,} nodes have the one stated elevation, so their pressures ignore the lie of the land.</source>
<translation>{count:,} گره همان یک ارتفاع ثابت را دارند، پس فشارشان پستی و بلندی زمین را نادیده می‌گیرد.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>Few or none of its nodes have an elevation; the rest are guessed. Give a DEM that covers it.</source>
<translation>هیچ‌یک یا اندکی از گره‌هایش ارتفاع دارند؛ بقیه حدسی‌اند. DEM پوشش‌دهندهٔ آن را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>No elevation is known, so 0 m stands in. Give DEM, ELEVATION_POINTS or ELEVATION.</source>
<translation>هیچ ارتفاعی معلوم نیست، پس 0 m جایگزین شد. DEM، ELEVATION_POINTS یا ELEVATION را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>Has no elevation of its own; {height:,.1f} m was taken from those around it.</source>
<translation>ارتفاع ندارد؛ {height:,.1f} m از پیرامونش گرفته شد.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>The raster (DEM) has no elevation under any pipe. Check its extent, CRS and unit.</source>
<translation>رستر (DEM) زیر هیچ لوله‌ای ارتفاع ندارد. محدوده، سیستم مختصات و واحد آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>No point of ELEVATION_POINTS has an elevation. Choose its field in ELEVATION_FIELD.</source>
<translation>هیچ نقطه‌ای از ELEVATION_POINTS ارتفاع ندارد. فیلد آن را در ELEVATION_FIELD انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>No point of ELEVATION_POINTS lies within {reach:g} m of a node. Check its CRS.</source>
<translation>هیچ نقطه‌ای از ELEVATION_POINTS تا {reach:g} m یک گره نیست. سیستم مختصات آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/elevations.py" />
<source>{count:,} heights of exactly 0 lie among higher ground, and were taken as not surveyed.</source>
<translation>{count:,} ارتفاعِ دقیقاً 0 در میان زمین‌های بلندتر است و برداشت‌نشده تلقی شد.</translation>
</message>
<message>
<location filename="../core/network/build/fittings.py" />
<source>{count:,} open isolation valves are places on their pipes. See KEEP_OPEN_VALVES.</source>
<translation>{count:,} شیر قطع‌ووصل باز، محل‌هایی روی لوله‌های خود هستند. KEEP_OPEN_VALVES را ببینید.</translation>
</message>
<message>
<location filename="../core/network/build/fittings.py" />
<source>{id} lies {distance:,.1f} m from the nearest pipe. Move it, or raise EQUIPMENT_DISTANCE.</source>
<translation>{id} از نزدیک‌ترین لوله {distance:,.1f} m فاصله دارد. آن را جابه‌جا یا EQUIPMENT_DISTANCE را بیشتر کنید.</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>What was found, and what to do</source>
<translation>یافته و اقدام لازم</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Layer</source>
<translation>لایه</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Id in the asset layer</source>
<translation>شناسه در لایهٔ تأسیسات</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>No source or tank feeds the model, so it cannot be simulated</source>
<translation>هیچ منبع یا مخزنی مدل را تغذیه نمی‌کند، پس شبیه‌سازی نمی‌شود</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Parts that no source reaches, which simulations leave out</source>
<translation>بخش‌هایی که هیچ منبعی به آن‌ها نمی‌رسد و در شبیه‌سازی نمی‌آیند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Parts without true elevations, whose pressures mean nothing until you give them</source>
<translation>بخش‌های بدون ارتفاع واقعی، که فشارشان تا دادن ارتفاع بی‌معناست</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Sources without a stated water level, on which every pressure depends</source>
<translation>منابع بدون تراز آب، که همهٔ فشارها به آن وابسته است</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pumps without a head or a power</source>
<translation>پمپ‌های بدون هد یا توان</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Control valves without a setting, left fully open</source>
<translation>شیرهای کنترلی بدون تنظیم، کاملاً باز مانده</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Sources, tanks, pumps, meters or working valves that are left out</source>
<translation>منابع، مخازن، پمپ‌ها، کنتورها یا شیرهای فعالِ کنارگذاشته</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Features without usable geometry, left out</source>
<translation>عوارض بدون هندسهٔ قابل استفاده، کنارگذاشته</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Layers without a CRS</source>
<translation>لایه‌های بدون سیستم مختصات</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Suggested links</source>
<translation>اتصال‌های پیشنهادی</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Separate parts with a source or tank of their own</source>
<translation>بخش‌های جدا با منبع یا مخزن مستقل</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Separate parts that only a tank feeds</source>
<translation>بخش‌های جدا که فقط یک مخزن تغذیه‌شان می‌کند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Stretches of pipe drawn twice, kept once</source>
<translation>قطعه‌لوله‌های دو بار ترسیم‌شده، یکی حفظ شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Stretches where two pipes run together, both kept</source>
<translation>قطعه‌های با دو لولهٔ موازی، هر دو حفظ شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes of no length, left out</source>
<translation>لوله‌های بی‌طول، کنارگذاشته</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Features whose id is missing or used twice</source>
<translation>عوارض با شناسهٔ ناموجود یا تکراری</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Values that are unreadable or impossible, and were not used</source>
<translation>مقادیر ناخوانا یا ناممکن که به کار نرفتند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Values that were used but look wrong</source>
<translation>مقادیری که به کار رفتند ولی نادرست می‌نمایند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes whose material is not recognised</source>
<translation>لوله‌های با جنس ناشناخته</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes whose diameter was filled in</source>
<translation>لوله‌هایی که قطرشان پر شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Nodes whose elevation was filled in</source>
<translation>گره‌هایی که ارتفاعشان پر شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Tanks and pumps with assumed values</source>
<translation>مخازن و پمپ‌های با مقادیر فرضی</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pumps and valves whose direction is in doubt</source>
<translation>پمپ‌ها و شیرهای با جهت نامطمئن</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pumps, valves and meters at a junction or a dead end</source>
<translation>پمپ‌ها، شیرها و کنتورهای واقع در تقاطع یا انتهای کور</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Meters that water can pass round</source>
<translation>کنتورهایی که آب می‌تواند دورشان بزند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Open valves far from any pipe</source>
<translation>شیرهای باز دور از لوله‌ها</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Hydrants far from any pipe</source>
<translation>شیرهای آتش‌نشانی دور از هر لوله</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes whose material was filled in</source>
<translation>لوله‌هایی که جنسشان پر شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes whose year was filled in</source>
<translation>لوله‌هایی که سالشان پر شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Sizes of plastic pipe read as outside diameters</source>
<translation>اندازه‌های لولهٔ پلاستیکی که قطر خارجی گرفته شد</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Features not in service, left out</source>
<translation>عوارض خارج از مدار، کنارگذاشته</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipe ends moved to close a gap</source>
<translation>سر لوله‌های جابه‌جاشده برای بستن فاصله</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Gaps closed at a pump, valve or meter</source>
<translation>فاصله‌های بسته‌شده در پمپ، شیر یا کنتور</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Pipes split where another meets them</source>
<translation>لوله‌های شکسته‌شده در محل رسیدن لولهٔ دیگر</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Crossings that were joined</source>
<translation>تقاطع‌های وصل‌شده</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Overshoots trimmed</source>
<translation>بیرون‌زدگی‌های بریده‌شده</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Rings split in two</source>
<translation>حلقه‌های دونیم‌شده</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Equipment moved onto a pipe</source>
<translation>تجهیزات منتقل‌شده روی لوله</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>Air valves, washouts and hydrants, which do not stop the flow in a pipe</source>
<translation>شیرهای هوا، تخلیه و آتش‌نشانی، که جریان لوله را قطع نمی‌کنند</translation>
</message>
<message>
<location filename="../core/network/build/issues.py" />
<source>{title}: {count:,} ({kind}).</source>
<translation>{title}: {count:,} ({kind}).</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>The pipes' coordinates look like degrees, but their CRS is {crs}. Assign the layer the CRS it was drawn in, such as EPSG:4326.</source>
<translation>مختصات لوله‌ها به درجه می‌ماند، ولی سیستم مختصاتشان {crs} است. سیستم مختصات ترسیم، مانند EPSG:4326، را به لایه نسبت دهید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>metres on a local grid</source>
<translation>متر در شبکهٔ محلی</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>The layer has no CRS; its coordinates were taken as {crs}. Assign it the CRS it was drawn in.</source>
<translation>لایه سیستم مختصات ندارد؛ مختصات آن {crs} گرفته شد. سیستم مختصات ترسیم را به آن نسبت دهید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>The layer has no CRS, and was taken to share that of the pipes.</source>
<translation>لایه سیستم مختصات ندارد و با لوله‌ها یکسان فرض شد.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>'{text}' cannot be its {label} (expected {low:g} to {high:g}). Correct the value or its unit.</source>
<translation>'{text}' نمی‌تواند {label} آن باشد (انتظار: {low:g} تا {high:g}). مقدار یا واحد را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>Has no geometry, or none that can be placed. Draw it again or delete it.</source>
<translation>هندسه ندارد یا جای آن تعیین نمی‌شود. دوباره ترسیم یا حذفش کنید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>No feature of the pipe layer (PIPES) is a line that can be placed. Check layer and CRS.</source>
<translation>هیچ عارضه‌ای از لایهٔ لوله‌ها (PIPES) خطی با جای معین نیست. لایه و سیستم مختصات را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>Its status '{text}' is not known, so it is open. Name it in CLOSED_VALUES or ABANDONED_VALUES.</source>
<translation>وضعیت '{text}' شناخته نیست، پس باز گرفته شد. آن را در CLOSED_VALUES یا ABANDONED_VALUES نام ببرید.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>Left out, since its status is '{text}'.</source>
<translation>کنار گذاشته شد، چون وضعیتش '{text}' است.</translation>
</message>
<message>
<location filename="../core/network/build/layers.py" />
<source>Every pipe has a status that means it is not in service. Check STATUS_FIELD.</source>
<translation>وضعیت همهٔ لوله‌ها به معنی خارج از مدار است. STATUS_FIELD را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/naming.py" />
<source>Shares its id with another feature, so an ending was added to it in the model.</source>
<translation>شناسه‌اش با عارضهٔ دیگری یکی است، پس در مدل پسوندی به آن افزوده شد.</translation>
</message>
<message>
<location filename="../core/network/build/naming.py" />
<source>Has no id, so one was made up for the model.</source>
<translation>شناسه ندارد، پس برای مدل شناسه‌ای ساخته شد.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>Joined to the pipe that crosses it here.</source>
<translation>به لوله‌ای که اینجا از آن می‌گذرد وصل شد.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>Split here, where another pipe meets it.</source>
<translation>اینجا، در محل رسیدن لولهٔ دیگر، شکسته شد.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>Ends where it begins, so it was split in two.</source>
<translation>آغاز و پایانش یکی است، پس دو نیم شد.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>{length:,.1f} m lie on top of pipe {other} and were left out. Delete one of the two.</source>
<translation>{length:,.1f} m آن روی لولهٔ {other} است و کنار گذاشته شد. یکی از این دو را حذف کنید.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>Runs with pipe {other} between the same two nodes. Both were kept; delete one if it is not real.</source>
<translation>با لولهٔ {other} میان همان دو گره است. هر دو حفظ شد؛ اگر یکی واقعی نیست حذفش کنید.</translation>
</message>
<message>
<location filename="../core/network/build/noding.py" />
<source>A sliver of {length:.3f} m was left out.</source>
<translation>خرده‌قطعه‌ای به طول {length:.3f} m کنار گذاشته شد.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>Give SOURCES or TANKS that lie on the pipes; until then every pipe is marked as not fed.</source>
<translation>SOURCES یا TANKS واقع روی لوله‌ها را بدهید؛ تا آن زمان همهٔ لوله‌ها بی‌آب علامت می‌خورند.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>{km:,.3f} km in {count:,} pipes touch neither the main network nor a source. Link or feed them.</source>
<translation>{km:,.3f} km در {count:,} لوله نه به شبکهٔ اصلی می‌رسد و نه به منبعی. آن‌ها را وصل یا تغذیه کنید.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>{km:,.3f} km in {count:,} pipes do not touch the main network, and have their own supply.</source>
<translation>{km:,.3f} km در {count:,} لوله به شبکهٔ اصلی وصل نیست و تغذیهٔ مستقل دارد.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>{km:,.3f} km in {count:,} pipes have a tank that nothing fills. Link them, or add its source.</source>
<translation>{km:,.3f} km در {count:,} لوله مخزنی دارد که چیزی آن را پر نمی‌کند. آن‌ها را وصل کنید یا منبع آن را بیفزایید.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>{km:,.3f} km in {count:,} pipes are cut off by closed valves or pipes. Check their status.</source>
<translation>{km:,.3f} km در {count:,} لوله با شیر یا لولهٔ بسته قطع شده است. وضعیت آن‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>The nearest gap is {distance:,.2f} m, to pipe {other}. If they are joined in the ground, join them.</source>
<translation>نزدیک‌ترین فاصله {distance:,.2f} m، تا لولهٔ {other}، است. اگر در زمین وصل‌اند، وصلشان کنید.</translation>
</message>
<message>
<location filename="../core/network/build/parts.py" />
<source>Crosses pipe {other} without a junction. If they are joined, add a vertex or set JOIN_CROSSINGS.</source>
<translation>لولهٔ {other} را بدون گره قطع می‌کند. اگر به هم وصل‌اند، یک رأس بیفزایید یا JOIN_CROSSINGS را روشن کنید.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Reading the attributes</source>
<translation>خواندن ویژگی‌ها</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>The CRS is in feet, but heights are read in metres. If they are in feet, set HEIGHT_UNIT.</source>
<translation>سیستم مختصات به فوت است، ولی ارتفاع‌ها به متر خوانده می‌شوند. اگر به فوت‌اند، HEIGHT_UNIT را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Joining the pipes</source>
<translation>اتصال لوله‌ها</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Placing the equipment</source>
<translation>جای‌گذاری تجهیزات</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Filling in attributes and elevations</source>
<translation>پر کردن ویژگی‌ها و ارتفاع‌ها</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Tracing from the sources</source>
<translation>ردیابی از منابع</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>built from these layers</source>
<translation>ساخته‌شده از این لایه‌ها</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>The pipe layer (PIPES) is empty: it has no features. Check its filter and selection.</source>
<translation>لایهٔ لوله‌ها (PIPES) خالی است: عارضه‌ای ندارد. فیلتر و انتخاب آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>The pipe layer (PIPES) has {count:,} features; the limit is {most:,}. Build one district at a time.</source>
<translation>لایهٔ لوله‌ها (PIPES) {count:,} عارضه دارد؛ سقف {most:,} است. هر بار یک ناحیه را بسازید.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>Of {drawn:,.1f} m of pipe drawn, {kept:,.1f} m are in the model.</source>
<translation>از {drawn:,.1f} m لولهٔ ترسیم‌شده، {kept:,.1f} m در مدل است.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>- {title}: {length:,.1f} m</source>
<translation>- {title}: {length:,.1f} m</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>{length:,.1f} m were added across gaps at equipment.</source>
<translation>{length:,.1f} m برای پر کردن فاصله در تجهیزات افزوده شد.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>The model has {pipes:,} pipes ({km:,.3f} km) and {junctions:,} junctions. Connected parts: {parts:,}.</source>
<translation>مدل {pipes:,} لوله ({km:,.3f} km) و {junctions:,} گره دارد. بخش‌های پیوسته: {parts:,}.</translation>
</message>
<message>
<location filename="../core/network/build/pipeline.py" />
<source>{km:,.3f} km of pipe are not fed by any source.</source>
<translation>{km:,.3f} km لوله از هیچ منبعی تغذیه نمی‌شود.</translation>
</message>
<message>
<location filename="../core/network/build/placing.py" />
<source>Lies on the same node as another source or tank, and was left out. Draw a pipe between them.</source>
<translation>روی همان گرهِ منبع یا مخزنی دیگر است و کنار گذاشته شد. میانشان لوله‌ای ترسیم کنید.</translation>
</message>
<message>
<location filename="../core/network/build/placing.py" />
<source>Its end was joined to {store}. Check that it is an inlet or outlet.</source>
<translation>سر آن به {store} وصل شد. بررسی کنید که ورودی یا خروجی باشد.</translation>
</message>
<message>
<location filename="../core/network/build/placing.py" />
<source>Extended by {length:.2f} m across the gap in which a pump, valve or meter lies.</source>
<translation>برای پر کردن فاصله‌ای که پمپ، شیر یا کنتور در آن است، {length:.2f} m امتداد یافت.</translation>
</message>
<message>
<location filename="../core/network/build/placing.py" />
<source>Lies where {count} pipes meet, and was put on pipe {pipe}. Move it onto the pipe it belongs to.</source>
<translation>در محل برخورد {count} لوله است و روی لولهٔ {pipe} گذاشته شد. آن را روی لولهٔ خودش ببرید.</translation>
</message>
<message>
<location filename="../core/network/build/placing.py" />
<source>Moved {distance:.2f} m onto the nearest pipe.</source>
<translation>{distance:.2f} m تا نزدیک‌ترین لوله جابه‌جا شد.</translation>
</message>
<message>
<location filename="../core/network/build/reading.py" />
<source>{layer} is empty. Check its filter and selection.</source>
<translation>{layer} خالی است. فیلتر و انتخاب آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/reading.py" />
<source>{layer}: the codes of {fields} are read by their labels.</source>
<translation>{layer}: کدهای {fields} با برچسب‌هایشان خوانده شدند.</translation>
</message>
<message>
<location filename="../core/network/build/reading.py" />
<source>{layer}: fields used: {fields}.</source>
<translation>{layer}: فیلدهای به‌کاررفته: {fields}.</translation>
</message>
<message>
<location filename="../core/network/build/reading.py" />
<source>{layer}: these fields were not used, but look as if they matter: {fields}. To use one, choose it there.</source>
<translation>{layer}: این فیلدها به کار نرفتند، ولی مهم به نظر می‌رسند: {fields}. برای استفاده از هر یک، آن را در همان پارامتر برگزینید.</translation>
</message>
<message>
<location filename="../core/network/build/snapping.py" />
<source>Its end was moved {distance:.2f} m to meet another pipe.</source>
<translation>سر آن {distance:.2f} m جابه‌جا شد تا به لولهٔ دیگر برسد.</translation>
</message>
<message>
<location filename="../core/network/build/snapping.py" />
<source>Ran {length:.2f} m past the pipe it joins, and was trimmed.</source>
<translation>{length:.2f} m از لوله‌ای که به آن وصل است گذشته بود و بریده شد.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>water level in m</source>
<translation>تراز آب به m</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>pressure in m</source>
<translation>فشار به m</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Its pressure is only {pressure:,.1f} m. Check it and PRESSURE_UNIT.</source>
<translation>فشار آن فقط {pressure:,.1f} m است. آن و PRESSURE_UNIT را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>level in m</source>
<translation>تراز به m</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Its level of {level:,.1f} m was taken as a depth. If it is an elevation, subtract the floor's.</source>
<translation>تراز {level:,.1f} m آن عمق در نظر گرفته شد. اگر رقوم است، رقوم کف را از آن کم کنید.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Its head, {head:,.1f} m, is below its floor, and was not used.</source>
<translation>هد آن، {head:,.1f} m، پایین‌تر از کف است و به کار نرفت.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>diameter in m</source>
<translation>قطر به m</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>capacity in m³</source>
<translation>ظرفیت به m³</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>{id} has no water level; its elevation, {head:,.1f} m, stands in. Give HEAD_FIELD, SOURCE_PRESSURE_FIELD or SOURCE_HEAD.</source>
<translation>{id} تراز آب ندارد؛ ارتفاع آن، {head:,.1f} m، جایگزین شد. HEAD_FIELD، SOURCE_PRESSURE_FIELD یا SOURCE_HEAD را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Its water level, {head:,.1f} m, is far below the ground at {ground:,.1f} m. A head is no pressure.</source>
<translation>تراز آب آن، {head:,.1f} m، بسیار پایین‌تر از زمین در {ground:,.1f} m است. هد همان فشار نیست.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Its capacity over its floor area makes it {depth:,.2f} m deep. Capacities are in m³; check both.</source>
<translation>ظرفیت بخش بر سطح کف، عمق آن را {depth:,.2f} m می‌کند. ظرفیت به m³ است؛ هر دو را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/sources_and_tanks.py" />
<source>Assumed: {filled}. Its floor is at {elevation_m:,.1f} m; it is {diameter_m:.1f} m wide and {max_level_m:.1f} m deep, and starts with {level_m:.1f} m of water.</source>
<translation>فرض‌شده: {filled}. کف آن در {elevation_m:,.1f} m است؛ قطرش {diameter_m:.1f} m و عمقش {max_level_m:.1f} m است و با {level_m:.1f} m آب آغاز می‌کند.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>Build the model again with the true values, or type them in and empty the column 'filled'.</source>
<translation>مدل را با مقادیر واقعی دوباره بسازید، یا آن‌ها را وارد و ستون 'filled' را خالی کنید.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>The water level of these sources is a stand-in, so pressures are too: {ids}.</source>
<translation>تراز آب این منابع فرضی است، پس فشارها هم فرضی‌اند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>These tanks are taken to stand on the ground, not on towers: {ids}.</source>
<translation>این مخازن زمینی فرض شده‌اند، نه هوایی: {ids}.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>The head or flow of these pumps is a stand-in: {ids}.</source>
<translation>هد یا دبی این پمپ‌ها فرضی است: {ids}.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>These control valves had no setting, and were left open: {ids}.</source>
<translation>این شیرهای کنترلی تنظیم نداشتند و باز ماندند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/build/stand_ins.py" />
<source>{share:.0%} of the junctions' elevations were filled in, not measured.</source>
<translation>{share:.0%} ارتفاع گره‌ها پر شده است، نه اندازه‌گیری.</translation>
</message>
<message>
<location filename="../core/network/build/terrain.py" />
<source>The raster or the pipes have no CRS, so both are taken to share their coordinates.</source>
<translation>رستر یا لوله‌ها سیستم مختصات ندارند، پس مختصات هر دو یکسان فرض شد.</translation>
</message>
<message>
<location filename="../core/network/build/terrain.py" />
<source>The raster states no unit of height that is known, so it is read in {unit} (HEIGHT_UNIT).</source>
<translation>رستر واحد ارتفاع شناخته‌شده‌ای اعلام نمی‌کند، پس به {unit} خوانده شد (HEIGHT_UNIT).</translation>
</message>
<message>
<location filename="../core/network/build/terrain.py" />
<source>The raster states that its heights are in {own}, and was read so. Water levels and other heights are read in {unit}: if they are in {own} too, set HEIGHT_UNIT.</source>
<translation>رستر اعلام می‌کند ارتفاع‌هایش به {own} است و همین‌گونه خوانده شد. تراز آب و ارتفاع‌های دیگر به {unit} خوانده می‌شوند: اگر آن‌ها هم به {own} هستند، HEIGHT_UNIT را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/network/build/terrain.py" />
<source>Outside QGIS, reading DEM needs rasterio or GDAL. Install either, or give ELEVATION_POINTS.</source>
<translation>بیرون از QGIS، خواندن DEM به rasterio یا GDAL نیاز دارد. یکی را نصب کنید یا ELEVATION_POINTS را بدهید.</translation>
</message>
<message>
<location filename="../core/network/build/terrain.py" />
<source>Cannot read heights from {path} (DEM). Give a raster such as a GeoTIFF.</source>
<translation>خواندن ارتفاع‌ها از {path} (DEM) ممکن نیست. رستری مانند GeoTIFF بدهید.</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>The model {source} cannot be used. Correct these and try again:</source>
<translation>مدل {source} قابل استفاده نیست. این‌ها را اصلاح و دوباره تلاش کنید:</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>it has no junctions</source>
<translation>گرهی ندارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>it has no pipes</source>
<translation>لوله‌ای ندارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{table}: {count:,} rows have no id</source>
<translation>{table}: {count:,} ردیف شناسه ندارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{tables}: ids are used twice: {ids}</source>
<translation>{tables}: شناسه‌های تکراری: {ids}</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{column} must be a number above 0</source>
<translation>{column} باید عددی بیش از 0 باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{column} must be a number, 0 or more</source>
<translation>{column} باید عددی صفر یا بیشتر باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{column} must be a number</source>
<translation>{column} باید عدد باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{column} must be one of {words}</source>
<translation>{column} باید یکی از {words} باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>{column} '{names}' is not in {target}</source>
<translation>{column} '{names}' در {target} نیست</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>both ends are the same node</source>
<translation>هر دو سر یک گره‌اند</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>level_m must lie between min_level_m and max_level_m</source>
<translation>level_m باید میان min_level_m و max_level_m باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>diameter_m must be above 0</source>
<translation>diameter_m باید بیش از 0 باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs a curve or power_kw</source>
<translation>به منحنی یا power_kw نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>a GPV needs a curve</source>
<translation>شیر GPV به منحنی نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>an active valve needs a setting</source>
<translation>شیر فعال به تنظیم نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs a pipe between it and a reservoir or tank</source>
<translation>میان آن و منبع یا مخزن باید لوله‌ای باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>two points have the same x</source>
<translation>دو نقطه x یکسان دارند</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>curves {curve}: a pump's head must fall as its flow rises</source>
<translation>منحنی‌های {curve}: هد پمپ باید با افزایش دبی کم شود</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>along must be a number from 0 to 1</source>
<translation>along باید عددی از 0 تا 1 باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>direction must be 1, -1 or empty</source>
<translation>direction باید 1، -1 یا خالی باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>start_h must be an hour from 0 to 24</source>
<translation>start_h باید ساعتی از 0 تا 24 باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>hours must be a number from 0 to 168</source>
<translation>hours باید عددی از 0 تا 168 باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>days must be empty, or some of {days}</source>
<translation>days باید خالی یا برخی از {days} باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>rota, rows {rows}: {problem}</source>
<translation>rota، ردیف‌های {rows}: {problem}</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs time_h</source>
<translation>به time_h نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs level_m and the node_id of a node</source>
<translation>به level_m و node_id یک گره نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs a status or a setting</source>
<translation>به وضعیت یا تنظیم نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>cannot control a check valve</source>
<translation>نمی‌تواند شیر یک‌طرفه را کنترل کند</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>names an unknown node</source>
<translation>گره ناشناخته‌ای را نام می‌برد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>names an unknown link</source>
<translation>رابط ناشناخته‌ای را نام می‌برد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>names an attribute that its object does not have</source>
<translation>ویژگی‌ای را نام می‌برد که آن جزء ندارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs a value or a status</source>
<translation>به مقدار یا وضعیت نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>needs an IF and a THEN</source>
<translation>به IF و THEN نیاز دارد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>can only set a link's STATUS or SETTING</source>
<translation>فقط می‌تواند STATUS یا SETTING یک رابط را تعیین کند</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>options: {name} must be one of {words}</source>
<translation>options: {name} باید یکی از {words} باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>options: {name} cannot be {value}</source>
<translation>options: {name} نمی‌تواند {value} باشد</translation>
</message>
<message>
<location filename="../core/network/checks.py" />
<source>options: required_pressure_m must be above minimum_pressure_m</source>
<translation>options: required_pressure_m باید بیش از minimum_pressure_m باشد</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>The customer layer has no features. Check its filter and selection.</source>
<translation>لایهٔ مشترکان عارضه‌ای ندارد. فیلتر و انتخاب آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>Finding each customer's pipe</source>
<translation>یافتن لولهٔ هر مشترک</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>{count:,} customers are not single points. Each is placed at a point on it.</source>
<translation>{count:,} مشترک تک‌نقطه نیستند. هر یک در نقطه‌ای روی خودش گذاشته شد.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>{count:,} customers have no id: features {fids}.</source>
<translation>{count:,} مشترک شناسه ندارد: عوارض {fids}.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>Several points have the same id, and the use of each counts: {ids}.</source>
<translation>چند نقطه شناسهٔ یکسان دارند و مصرف هر یک شمرده می‌شود: {ids}.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>The polygons changed the zone that {count:,} pipes had in the model.</source>
<translation>چندضلعی‌ها پهنهٔ {count:,} لوله را در مدل تغییر دادند.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>The customers' zones ({theirs}) are not the pipes' ({ours}). Check CUSTOMER_ZONE_FIELD and ZONES.</source>
<translation>پهنه‌های مشترکان ({theirs}) همان پهنه‌های لوله‌ها ({ours}) نیست. CUSTOMER_ZONE_FIELD و ZONES را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>{count:,} customers stand in no zone, but are attached to a pipe of one.</source>
<translation>{count:,} مشترک در هیچ پهنه‌ای نیستند، ولی به لولهٔ یک پهنه وصل‌اند.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>{count:,} unattached customers ({lps:,.4f} L/s) stand in no zone, so no district counts their use. ZONES or CUSTOMER_ZONE_FIELD can place them.</source>
<translation>{count:,} مشترک وصل‌نشده ({lps:,.4f} L/s) در هیچ پهنه‌ای نیستند، پس مصرفشان در هیچ ناحیه‌ای حساب نمی‌شود. ZONES یا CUSTOMER_ZONE_FIELD می‌تواند پهنهٔ آن‌ها را تعیین کند.</translation>
</message>
<message>
<location filename="../core/network/customers/attach.py" />
<source>With neither VOLUME_FIELD nor BILLING, connections were counted and demands left as they were.</source>
<translation>بدون VOLUME_FIELD و BILLING، انشعاب‌ها شمرده شدند و تقاضاها تغییر نکردند.</translation>
</message>
<message>
<location filename="../core/network/customers/demands.py" />
<source>The model's demand multiplier of {value:g} would scale billed use. It is now 1, and demands that were kept have been multiplied by it.</source>
<translation>ضریب تقاضای مدل، {value:g}، مصرف صورت‌حساب‌شده را تغییر می‌داد. اکنون 1 است و تقاضاهای حفظ‌شده در آن ضرب شده‌اند.</translation>
</message>
<message>
<location filename="../core/network/customers/demands.py" />
<source>The model's own demands ({lps:,.3f} L/s) were kept, and billed use was added to them.</source>
<translation>تقاضاهای خود مدل ({lps:,.3f} L/s) حفظ و مصرف صورت‌حساب‌شده به آن‌ها افزوده شد.</translation>
</message>
<message>
<location filename="../core/network/customers/demands.py" />
<source>The model's own demands ({lps:,.3f} L/s) were replaced by billed use. KEEP_DEMANDS keeps them.</source>
<translation>مصرف صورت‌حساب‌شده جای تقاضاهای خود مدل ({lps:,.3f} L/s) را گرفت. KEEP_DEMANDS آن‌ها را حفظ می‌کند.</translation>
</message>
<message>
<location filename="../core/network/customers/demands.py" />
<source>Negative demands are water entering the network, and were kept at: {ids}.</source>
<translation>تقاضاهای منفی آب ورودی به شبکه‌اند و در این گره‌ها حفظ شدند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/customers/demands.py" />
<source>Billed use follows the model's demand patterns, scaled to average 1: {names}.</source>
<translation>مصرف صورت‌حساب‌شده از الگوهای تقاضای مدل، با میانگین 1، پیروی می‌کند: {names}.</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>No pipe can take customers: {reasons}. Loosen these rules.</source>
<translation>هیچ لوله‌ای نمی‌تواند مشترک بگیرد: {reasons}. این محدودیت‌ها را کم کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>Pipes that take no customers: {reasons}.</source>
<translation>لوله‌هایی که مشترک نمی‌گیرند: {reasons}.</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>PIPE_FILTER cannot be used: {reason}. Outside QGIS it is an SQL condition over {fields}.</source>
<translation>PIPE_FILTER قابل استفاده نیست: {reason}. بیرون از QGIS، این یک شرط SQL روی {fields} است.</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>without coordinates</source>
<translation>بدون مختصات</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>with no junction at either end</source>
<translation>بدون گره اتصال در دو سر</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>under MIN_DIAMETER</source>
<translation>کمتر از MIN_DIAMETER</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>over MAX_DIAMETER</source>
<translation>بیش از MAX_DIAMETER</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>not chosen by PIPE_FILTER</source>
<translation>انتخاب‌نشده با PIPE_FILTER</translation>
</message>
<message>
<location filename="../core/network/customers/eligible.py" />
<source>closed or reached by no source (DRY_PIPES allows them)</source>
<translation>بسته یا بدون دسترسی به منبع (DRY_PIPES آن‌ها را مجاز می‌کند)</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The model's pipes have no coordinates, so no customer can be placed on them. Use a model with a map.</source>
<translation>لوله‌های مدل مختصات ندارند، پس مشترکی روی آن‌ها جا نمی‌گیرد. مدلی دارای نقشه به کار ببرید.</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The customers have no CRS, and are taken to be in {crs}.</source>
<translation>مشترکان سیستم مختصات ندارند و در {crs} فرض شدند.</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The model has no CRS, and is taken to be in the customers': {crs}.</source>
<translation>مدل سیستم مختصات ندارد و مانند مشترکان فرض شد: {crs}.</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The model has no CRS. Its pipe lengths show that its coordinates are feet.</source>
<translation>مدل سیستم مختصات ندارد. طول لوله‌ها نشان می‌دهد مختصات به فوت است.</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The model has no CRS. Its pipe lengths show that its coordinates are metres.</source>
<translation>مدل سیستم مختصات ندارد. طول لوله‌ها نشان می‌دهد مختصات به متر است.</translation>
</message>
<message>
<location filename="../core/network/customers/ground.py" />
<source>The model has no CRS, and a unit of its map is about {ratio:.3g} m of pipe. Distances, MAX_DISTANCE too, are in map units. Import the model with its CRS to get metres.</source>
<translation>مدل سیستم مختصات ندارد و هر واحد نقشهٔ آن حدود {ratio:.3g} m لوله است. فاصله‌ها، از جمله MAX_DISTANCE، به واحد نقشه‌اند. برای متر، مدل را با سیستم مختصاتش وارد کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/ids.py" />
<source>{count:,} billing ids match a customer only without leading zeros or letter case: {pairs}.</source>
<translation>{count:,} شناسهٔ قبض فقط با نادیده گرفتن صفرهای آغازین یا بزرگی حروف با مشترکی می‌خواند: {pairs}.</translation>
</message>
<message>
<location filename="../core/network/customers/ids.py" />
<source>These billing ids fit several customers whose ids differ only in leading zeros or letter case, and were given to none: {ids}. Export the bills with ids as text.</source>
<translation>این شناسه‌های قبض با چند مشترک که فقط در صفرهای آغازین یا بزرگی حروف فرق دارند می‌خوانند و به هیچ‌یک داده نشدند: {ids}. قبض‌ها را با شناسهٔ متنی صادر کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/ids.py" />
<source>Bills are joined by id. Set ID_FIELD to one of: {fields}.</source>
<translation>قبض‌ها با شناسه پیوند می‌خورند. ID_FIELD را یکی از این‌ها بگذارید: {fields}.</translation>
</message>
<message>
<location filename="../core/network/customers/ids.py" />
<source>Bills are joined by '{field}', the only field that holds their ids. ID_FIELD overrules it.</source>
<translation>قبض‌ها با '{field}'، تنها فیلدی که شناسه‌هایشان را دارد، پیوند خوردند. ID_FIELD بر آن مقدم است.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>Attached {count:,} of {total:,} customers.</source>
<translation>{count:,} از {total:,} مشترک وصل شد.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>{count:,} customers ({lps:,.4f} L/s) are unattached, with the status '{status}': {ids}.</source>
<translation>{count:,} مشترک ({lps:,.4f} L/s) با وضعیت '{status}' وصل نشده است: {ids}.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>No customer was attached. The closest is {metres:,.0f} m from a pipe: check the CRS and MAX_DISTANCE.</source>
<translation>هیچ مشترکی وصل نشد. نزدیک‌ترین {metres:,.0f} m از لوله فاصله دارد: سیستم مختصات و MAX_DISTANCE را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>{count:,} customers are on pipes that are closed or that no source reaches.</source>
<translation>{count:,} مشترک روی لوله‌های بسته یا بدون دسترسی به منبع است.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>{count:,} bills ({lps:,.4f} L/s) belong to no customer in the layer: {ids}. They count as billed use that is unattached; delete them if they belong to another network.</source>
<translation>{count:,} قبض ({lps:,.4f} L/s) از آنِ هیچ مشترکی در لایه نیست: {ids}. مصرف صورت‌حساب‌شدهٔ وصل‌نشده به حساب می‌آیند؛ اگر مال شبکهٔ دیگری‌اند حذفشان کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>Billed use is {billed:,.4f} L/s: {attached:,.4f} attached and {unattached:,.4f} unattached.</source>
<translation>مصرف صورت‌حساب‌شده {billed:,.4f} L/s است: {attached:,.4f} وصل‌شده و {unattached:,.4f} وصل‌نشده.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>A customer uses {lps:,.1f} L/s on average, as much as a hundred homes. Check the unit.</source>
<translation>هر مشترک به‌طور متوسط {lps:,.1f} L/s مصرف دارد، به اندازهٔ صد خانه. واحد را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/messages.py" />
<source>{share:.0%} of all use belongs to {ids}, each using over {times} times as much as the usual customer. Check for a misread meter, or a bulk meter among the customers.</source>
<translation>{share:.0%} کل مصرف از آنِ {ids} است که هر یک بیش از {times} برابر مشترک معمول مصرف دارد. قرائت نادرست یا کنتور حجمی میان مشترکان را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>The model holds no dated bills, so its mean billed use is taken to hold for this period.</source>
<translation>مدل قبض تاریخ‌دار ندارد، پس میانگین مصرف صورت‌حساب‌شدهٔ آن برای این دوره فرض شد.</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>The bills of {count:,} accounts begin late or stop early. They are taken to use no water before their first bill or after their last.</source>
<translation>قبض‌های {count:,} اشتراک دیر آغاز یا زود تمام می‌شوند. فرض شد پیش از نخستین قبض یا پس از آخرین قبض مصرفی ندارند.</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>{first:%Y-%m-%d} to {last:%Y-%m-%d}</source>
<translation>{first:%Y-%m-%d} تا {last:%Y-%m-%d}</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>No bill covers any of {period}: the bills run from {billed}. Their mean stands in for that period's use, so any change in use since then shows as loss. Attach the bills of the same dates.</source>
<translation>هیچ قبضی هیچ بخشی از {period} را پوشش نمی‌دهد: قبض‌ها از {billed} است. میانگین آن‌ها جای مصرف آن دوره را می‌گیرد، پس هر تغییر مصرف از آن زمان به‌صورت هدررفت دیده می‌شود. قبض‌های همان تاریخ‌ها را وصل کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>Bills cover {share:.0%} of the use from {period}, and {customers:.0%} of the customers. The rest is estimated from each customer's other bills, which run from {billed}.</source>
<translation>قبض‌ها {share:.0%} مصرف از {period} و {customers:.0%} مشترکان را پوشش می‌دهند. بقیه از قبض‌های دیگر هر مشترک، که از {billed} است، برآورد شد.</translation>
</message>
<message>
<location filename="../core/network/customers/period.py" />
<source>Billed use is that of {period}, with each bill spread over its days.</source>
<translation>مصرف صورت‌حساب‌شده مربوط به {period} است و هر قبض روی روزهای خود پخش شده است.</translation>
</message>
<message>
<location filename="../core/network/customers/services.py" />
<source>Distance to the nearest eligible pipe</source>
<translation>فاصله تا نزدیک‌ترین لولهٔ مجاز</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>Row in the billing table</source>
<translation>ردیف در جدول قبض‌ها</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>Billed volume</source>
<translation>حجم صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>Share of the mean billed use</source>
<translation>سهم از مصرف متوسط صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>The customers' use (VOLUME_FIELD) must be a number, but is not for {cases}. Correct or empty these, or set TABLE_DECIMAL if the decimal mark is in doubt.</source>
<translation>مصرف مشترکان (VOLUME_FIELD) باید عدد باشد، ولی برای {cases} نیست. این‌ها را اصلاح یا خالی کنید، یا اگر نشانهٔ اعشار مبهم است TABLE_DECIMAL را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>The customers' use (VOLUME_FIELD) is empty for all of them. Choose another field.</source>
<translation>مصرف مشترکان (VOLUME_FIELD) برای همه خالی است. فیلد دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>{count:,} customers have no value of use, and count as using nothing: {ids}.</source>
<translation>{count:,} مشترک مقدار مصرف ندارد و بی‌مصرف شمرده می‌شود: {ids}.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>The customers' use is read in {unit} (FLOW_UNIT).</source>
<translation>مصرف مشترکان به {unit} خوانده شد (FLOW_UNIT).</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>The name of the field '{field}' suggests {stated}, but it is read in {unit}. Check FLOW_UNIT.</source>
<translation>نام فیلد '{field}' به {stated} اشاره دارد، ولی به {unit} خوانده می‌شود. FLOW_UNIT را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>No bill matches a customer. Bills have ids such as {billed}; customers, {known}. Check ID_FIELD and BILLING_ID.</source>
<translation>هیچ قبضی با مشترکی نمی‌خواند. شناسهٔ قبض‌ها مانند {billed} و شناسهٔ مشترکان مانند {known} است. ID_FIELD و BILLING_ID را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>{count:,} customers have no bill, and count as using nothing: {ids}.</source>
<translation>{count:,} مشترک قبض ندارد و بی‌مصرف شمرده می‌شود: {ids}.</translation>
</message>
<message>
<location filename="../core/network/customers/use.py" />
<source>{count:,} ids belong to several customer points, which share the bills equally: {ids}.</source>
<translation>{count:,} شناسه مال چند نقطهٔ مشترک است که قبض‌ها را برابر تقسیم می‌کنند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/edits/pipes.py" />
<source>The length_m of {ids} is not the drawn length, and was kept. If they were redrawn, empty it.</source>
<translation>length_m در {ids} با طول ترسیمی برابر نیست و حفظ شد. اگر دوباره ترسیم شده‌اند، آن را خالی کنید.</translation>
</message>
<message>
<location filename="../core/network/edits/pipes.py" />
<source>These pipes were drawn, split or moved, and take their ids, ends, lengths and zones from the drawing: {ids}. If customers now lie nearer to another pipe, attach them again.</source>
<translation>این لوله‌ها ترسیم، شکسته یا جابه‌جا شده‌اند و شناسه، دو سر، طول و پهنهٔ خود را از ترسیم می‌گیرند: {ids}. اگر اکنون مشترکانی به لولهٔ دیگری نزدیک‌ترند، دوباره وصلشان کنید.</translation>
</message>
<message>
<location filename="../core/network/edits/pipes.py" />
<source>The stated length_m of {ids} was kept. To use the drawn length, empty it.</source>
<translation>length_m اعلام‌شدهٔ {ids} حفظ شد. برای استفاده از طول ترسیمی، آن را خالی کنید.</translation>
</message>
<message>
<location filename="../core/network/edits/pipes.py" />
<source>{ids} do not reach their from_node or to_node, but stay joined. To undo, empty it.</source>
<translation>{ids} به from_node یا to_node خود نمی‌رسند، ولی وصل می‌مانند. برای لغو اتصال، آن را خالی کنید.</translation>
</message>
<message>
<location filename="../core/network/edits/pipes.py" />
<source>Pipes end where the model has no node, so junctions were added, with elevations from their neighbours: {ids}. If a pipe was meant to join there, snap its end.</source>
<translation>لوله‌ها در جایی تمام می‌شوند که مدل گره ندارد، پس گره‌هایی با ارتفاع برگرفته از همسایه‌ها افزوده شد: {ids}. اگر لوله‌ای باید در آنجا وصل می‌شد، سر آن را بچسبانید.</translation>
</message>
<message>
<location filename="../core/network/edits/zones.py" />
<source>Only pipes are in {pipes}, and only nodes in {nodes}. If a zone was renamed, rename it on the pipes.</source>
<translation>در {pipes} فقط لوله هست و در {nodes} فقط گره. اگر نام پهنه‌ای تغییر کرده، آن را روی لوله‌ها تغییر دهید.</translation>
</message>
<message>
<location filename="../core/network/edits/zones.py" />
<source>The zone of {pipes:,} pipes was edited. {nodes:,} nodes, with their demands, follow them into {zones}.</source>
<translation>پهنهٔ {pipes:,} لوله ویرایش شد. {nodes:,} گره، با تقاضاهایشان، به دنبال آن‌ها به {zones} می‌روند.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path} is not a Water Loss model. Make one with 'Build model' or 'Import .inp'.</source>
<translation>{path} مدل هدررفت آب نیست. با «ساخت مدل» یا «ورود .inp» مدلی بسازید.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path} has lost its tables {names}. Build the model again.</source>
<translation>جدول‌های {names} از {path} حذف شده‌اند. مدل را دوباره بسازید.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path} is damaged ({reason}). Restore a copy or build the model again.</source>
<translation>{path} آسیب دیده است ({reason}). نسخهٔ پشتیبان را برگردانید یا مدل را دوباره بسازید.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path} has no format_version in its options table. Build the model again.</source>
<translation>{path} در جدول options مقدار format_version ندارد. مدل را دوباره بسازید.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path} was written by a newer Water Loss Analysis. Update the plugin.</source>
<translation>{path} با نسخهٔ تازه‌تری از تحلیل هدررفت آب نوشته شده است. افزونه را به‌روز کنید.</translation>
</message>
<message>
<location filename="../core/network/gpkg.py" />
<source>{path}, options table: cannot use {key} = {value}. Correct the row, or delete it for the default.</source>
<translation>{path}، جدول options: {key} = {value} قابل استفاده نیست. ردیف را اصلاح، یا برای مقدار پیش‌فرض حذف کنید.</translation>
</message>
<message>
<location filename="../core/network/ids.py" />
<source>{ids} are running numbers, which shift whenever a pipe is added or removed. If the layers were edited since this file was made, they now name other places. Name your instruments in METERS instead.</source>
<translation>{ids} شماره‌های پیاپی‌اند، که با افزودن یا حذف هر لوله جابه‌جا می‌شوند. اگر لایه‌ها پس از ساخت این فایل ویرایش شده‌اند، اکنون نام محل‌های دیگری هستند. به جای آن، ابزارهای خود را در METERS نام ببرید.</translation>
</message>
<message>
<location filename="../core/network/ids.py" />
<source>{ids} look like the running numbers of a model built by an earlier version. Ids now come from the place. To keep those numbers, build the model from the same layers with NUMBERED_IDS; or name instruments in METERS.</source>
<translation>{ids} به شماره‌های پیاپی مدلی می‌مانند که با نسخه‌ای پیشین ساخته شده است. شناسه‌ها اکنون از محل می‌آیند. برای حفظ آن شماره‌ها، مدل را از همان لایه‌ها با NUMBERED_IDS بسازید؛ یا ابزارها را در METERS نام ببرید.</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>a value is missing</source>
<translation>مقداری جا افتاده است</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>; EPANET needs a decimal point and no thousands separator</source>
<translation>؛ EPANET نقطهٔ اعشار می‌خواهد و جداکنندهٔ هزارگان نمی‌پذیرد</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>'{token}' is not a number</source>
<translation>'{token}' عدد نیست</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>'{token}' is not one of {words}</source>
<translation>'{token}' یکی از {words} نیست</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>there is no {kind} '{name}'</source>
<translation>{kind} '{name}' وجود ندارد</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>'{token}' is not a time</source>
<translation>'{token}' زمان نیست</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path} is neither a model GeoPackage nor an EPANET .inp file. Choose one of those.</source>
<translation>{path} نه GeoPackage مدل است و نه فایل .inp نرم‌افزار EPANET. یکی از این دو را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path}: left out sections unknown to EPANET: {names}.</source>
<translation>{path}: بخش‌های ناشناخته برای EPANET کنار گذاشته شد: {names}.</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>line {number} in [{section}]</source>
<translation>سطر {number} در [{section}]</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path} cannot be read. Correct these lines:</source>
<translation>{path} خوانده نمی‌شود. این سطرها را اصلاح کنید:</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path} is over 1 GB. Split the network into districts.</source>
<translation>{path} بیش از 1 GB است. شبکه را به ناحیه‌ها تقسیم کنید.</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path} cannot be read as {encoding} ({reason}). Set ENCODING to the file's own, such as cp1256.</source>
<translation>{path} با {encoding} خوانده نمی‌شود ({reason}). ENCODING را کدگذاری خود فایل، مانند cp1256، بگذارید.</translation>
</message>
<message>
<location filename="../core/network/inp/lines.py" />
<source>{path} is not UTF-8 and was read as {encoding}. If names look wrong, import it with ENCODING set, such as cp1251 for Cyrillic. The numbers are not affected.</source>
<translation>{path} به UTF-8 نیست و با {encoding} خوانده شد. اگر نام‌ها نادرست‌اند، آن را با تعیین ENCODING، مانند cp1251 برای سیریلیک، وارد کنید. عددها تأثیری نمی‌پذیرند.</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>Positional control valves became throttle valves (TCV) with the same head loss: {ids}.</source>
<translation>شیرهای کنترل موقعیتی به شیر تنگ‌کننده (TCV) با همان افت هد تبدیل شدند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>Tanks of diameter 0 became reservoirs, as in EPANET, so never empty or fill: {ids}. Give a tank a diameter, even if it has a volume curve.</source>
<translation>مخزن‌های با قطر 0، مانند EPANET، به منبع تبدیل شدند و هرگز خالی یا پر نمی‌شوند: {ids}. به مخزن قطر بدهید، حتی اگر منحنی حجم دارد.</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>curve</source>
<translation>منحنی</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>the curve '{name}' is used for two different things; make a copy</source>
<translation>منحنی '{name}' برای دو چیز متفاوت به کار رفته است؛ از آن رونوشت بگیرید</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>the id '{name}' is used twice</source>
<translation>شناسهٔ '{name}' دو بار به کار رفته است</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>this is EPANET 1's form of a pump; write POWER and a value, or HEAD and a curve's id</source>
<translation>این شکل پمپ در EPANET 1 است؛ POWER و یک مقدار، یا HEAD و شناسهٔ منحنی بنویسید</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>Line {number}: {name} is not a junction, so the line has no effect.</source>
<translation>سطر {number}: {name} گره اتصال نیست، پس این سطر اثری ندارد.</translation>
</message>
<message>
<location filename="../core/network/inp/read_elements.py" />
<source>a check valve's status cannot be set</source>
<translation>وضعیت شیر یک‌طرفه قابل تعیین نیست</translation>
</message>
<message>
<location filename="../core/network/inp/read_geometry.py" />
<source>{count:,} nodes have no coordinates and were drawn schematically: {ids}. Hydraulics are not affected.</source>
<translation>{count:,} گره مختصات ندارد و شماتیک ترسیم شد: {ids}. هیدرولیک تأثیری نمی‌پذیرد.</translation>
</message>
<message>
<location filename="../core/network/inp/read_geometry.py" />
<source>Skipped lines of [{section}] that fit no element: {lines}.</source>
<translation>سطرهایی از [{section}] که با هیچ جزئی نمی‌خوانند نادیده گرفته شد: {lines}.</translation>
</message>
<message>
<location filename="../core/network/inp/read_operations.py" />
<source>this clause is out of place in its rule</source>
<translation>این بند در قاعده‌اش جای درستی ندارد</translation>
</message>
<message>
<location filename="../core/network/inp/read_operations.py" />
<source>the engine has no positional control valve, so cannot test the setting of one</source>
<translation>موتور حل شیر کنترل موقعیتی ندارد، پس تنظیم آن را نمی‌سنجد</translation>
</message>
<message>
<location filename="../core/network/inp/read_options.py" />
<source>{path} names no UNITS, so EPANET's default of GPM, feet and inches was used.</source>
<translation>{path} مقدار UNITS ندارد، پس پیش‌فرض EPANET یعنی GPM، فوت و اینچ به کار رفت.</translation>
</message>
<message>
<location filename="../core/network/inp/read_options.py" />
<source>EPANET has no such option</source>
<translation>EPANET چنین گزینه‌ای ندارد</translation>
</message>
<message>
<location filename="../core/network/inp/read_options.py" />
<source>the value is out of range</source>
<translation>مقدار بیرون از بازه است</translation>
</message>
<message>
<location filename="../core/network/leakage_demands.py" />
<source>The model carries {m3d:,.1f} m³/day as demands named {names}. That is leakage, so it was not counted as billed use. If customers do use it, rename the pattern or category.</source>
<translation>مدل {m3d:,.1f} m³/day را به‌صورت تقاضاهایی با نام {names} دارد. این نشت است، پس مصرف صورت‌حساب‌شده حساب نشد. اگر مشترکان آن را مصرف می‌کنند، نام الگو یا کاربری را تغییر دهید.</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Concrete</source>
<translation>بتن</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Asbestos cement</source>
<translation>آزبست سیمان</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Ductile iron</source>
<translation>چدن داکتیل</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Cast iron</source>
<translation>چدن</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Steel</source>
<translation>فولاد</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Galvanised steel</source>
<translation>فولاد گالوانیزه</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>PVC</source>
<translation>PVC</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Polyethylene</source>
<translation>پلی‌اتیلن</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Polypropylene</source>
<translation>پلی‌پروپیلن</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Glass-reinforced plastic</source>
<translation>فایبرگلاس (GRP)</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Copper</source>
<translation>مس</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>Lead</source>
<translation>سرب</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>The materials table {path} cannot be used:</source>
<translation>جدول جنس‌ها {path} قابل استفاده نیست:</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>{column} must lie between {low:g} and {high:g}</source>
<translation>{column} باید میان {low:g} و {high:g} باشد</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>the material is empty</source>
<translation>جنس خالی است</translation>
</message>
<message>
<location filename="../core/network/materials.py" />
<source>'{name}' is new, so it needs roughness_new. Known are: {known}</source>
<translation>'{name}' تازه است، پس به roughness_new نیاز دارد. جنس‌های شناخته: {known}</translation>
</message>
<message>
<location filename="../core/network/model.py" />
<source>{table}.{field} must hold numbers, but holds {values}. Correct these cells.</source>
<translation>{table}.{field} باید عدد باشد، ولی {values} دارد. این خانه‌ها را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/network/plausible.py" />
<source>With no water drawn, the typical pressure is {pressure:,.0f} m, which hardly any town has. Leakage rates and the ILI depend on it. Check the sources' water levels and the elevations: one or both may be in feet (HEIGHT_UNIT; {pressure:,.0f} ft is {metres:,.0f} m), or a pressure-reducing valve may be missing.</source>
<translation>بدون برداشت آب، فشار معمول {pressure:,.0f} m است، که کمتر شهری چنین فشاری دارد. نرخ‌های نشت و ILI به آن وابسته‌اند. تراز آب منابع و ارتفاع‌ها را بررسی کنید: شاید یکی یا هر دو به فوت باشند (HEIGHT_UNIT؛ {pressure:,.0f} ft برابر {metres:,.0f} m است)، یا شیر فشارشکنی جا افتاده باشد.</translation>
</message>
<message>
<location filename="../core/network/plausible.py" />
<source>The water level of {ids} is underground: typically {depth:,.1f} m below the junctions, with no pump to lift it. A head is a height above the datum, not a pressure. Correct HEAD_FIELD or SOURCE_HEAD, or give SOURCE_PRESSURE_FIELD, and check that heads and elevations share a unit.</source>
<translation>تراز آب {ids} زیر زمین است: معمولاً {depth:,.1f} m پایین‌تر از گره‌ها، بدون پمپی که آن را بالا ببرد. هد ارتفاع از سطح مبناست، نه فشار. HEAD_FIELD یا SOURCE_HEAD را اصلاح کنید یا SOURCE_PRESSURE_FIELD را بدهید، و یکی بودن واحد هدها و ارتفاع‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/plausible.py" />
<source>{count:,} pipes have a roughness that no pipe has under the {formula} formula ({low:g} to {high:g}): {pipes}. It may belong to another formula. Correct it, since pressures depend on it.</source>
<translation>{count:,} لوله زبری‌ای دارند که با فرمول {formula} هیچ لوله‌ای ندارد ({low:g} تا {high:g}): {pipes}. شاید مربوط به فرمول دیگری باشد. آن را اصلاح کنید، چون فشارها به آن وابسته‌اند.</translation>
</message>
<message>
<location filename="../core/network/projection.py" />
<source>The coordinates do not fit the CRS {crs}. Assign the layer the CRS it was drawn in.</source>
<translation>مختصات با سیستم مختصات {crs} نمی‌خواند. سیستم مختصات ترسیم را به لایه نسبت دهید.</translation>
</message>
<message>
<location filename="../core/network/projection.py" />
<source>The model has no CRS, so it may not line up with other layers. Set CRS if you know it.</source>
<translation>مدل سیستم مختصات ندارد، پس شاید روی لایه‌های دیگر نیفتد. اگر آن را می‌دانید CRS را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Id</source>
<translation>شناسه</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>From node</source>
<translation>از گره</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>To node</source>
<translation>به گره</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Elevation</source>
<translation>ارتفاع</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Length</source>
<translation>طول</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Inside diameter</source>
<translation>قطر داخلی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Material</source>
<translation>جنس</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Year laid</source>
<translation>سال اجرا</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Connections</source>
<translation>انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Demand</source>
<translation>تقاضا</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Category</source>
<translation>کاربری</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Pattern</source>
<translation>الگو</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Customer</source>
<translation>مشترک</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Place on the pipe: 0 at its from-node, 1 at its to-node</source>
<translation>محل روی لوله: 0 در گره آغاز، 1 در گره پایان</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Can be operated</source>
<translation>قابل مانور</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Minor loss coefficient</source>
<translation>ضریب افت موضعی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Enabled</source>
<translation>فعال</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Setting: pressure in m, flow in L/s, loss coefficient or pump speed</source>
<translation>تنظیم: فشار به m، دبی به L/s، ضریب افت یا دور پمپ</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Tag</source>
<translation>برچسب</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Description</source>
<translation>شرح</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Values that were filled in</source>
<translation>مقادیر پرشده</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Reached by a source</source>
<translation>دارای دسترسی به منبع</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Junctions</source>
<translation>گره‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Point leak at 1 m of pressure</source>
<translation>نشت نقطه‌ای در فشار 1 m</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Point leak exponent</source>
<translation>توان نشت نقطه‌ای</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Water level</source>
<translation>تراز آب</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Starting level</source>
<translation>تراز آغازین</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Lowest level</source>
<translation>کمترین تراز</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Highest level</source>
<translation>بیشترین تراز</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Diameter</source>
<translation>قطر</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Volume at the lowest level</source>
<translation>حجم در کمترین تراز</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Volume curve</source>
<translation>منحنی حجم</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Spills when full</source>
<translation>در حالت پر سرریز می‌کند</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Roughness: Hazen-Williams C, Darcy-Weisbach mm or Manning n</source>
<translation>زبری: C هیزن-ویلیامز، mm دارسی-وایسباخ یا n مانینگ</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Status: open, closed or cv</source>
<translation>وضعیت: open، closed یا cv</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Leakage at 1 m of pressure</source>
<translation>نشت در فشار 1 m</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Fixed leak area</source>
<translation>سطح ثابت نشت</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Leak area added by 1 m of pressure</source>
<translation>افزایش سطح نشت به ازای 1 m فشار</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Head curve</source>
<translation>منحنی هد</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Constant power</source>
<translation>توان ثابت</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Relative speed</source>
<translation>دور نسبی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Status: open or closed</source>
<translation>وضعیت: open یا closed</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Type: PRV, PSV, PBV, FCV, TCV or GPV</source>
<translation>نوع: PRV، PSV، PBV، FCV، TCV یا GPV</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Head-loss curve of a GPV</source>
<translation>منحنی افت هد GPV</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Status: active, open or closed</source>
<translation>وضعیت: active، open یا closed</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Unattached use</source>
<translation>مصرف وصل‌نشده</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Isolation valves</source>
<translation>شیرهای قطع‌ووصل</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Instruments</source>
<translation>ابزارهای اندازه‌گیری</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Name in the logs</source>
<translation>نام در داده‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Kind: flow, pressure or level</source>
<translation>نوع: flow، pressure یا level</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Node or link</source>
<translation>گره یا رابط</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>From zone</source>
<translation>از پهنهٔ</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>To zone</source>
<translation>به پهنهٔ</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Direction: 1, or -1 if it reads backwards</source>
<translation>جهت: 1، یا -1 اگر وارونه بخواند</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Readings are multiplied by</source>
<translation>ضریب قرائت‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Then this is added</source>
<translation>مقداری که سپس افزوده می‌شود</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Unit of the readings</source>
<translation>واحد قرائت‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Supply rota</source>
<translation>نوبت‌بندی آبرسانی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Zone, or empty for all</source>
<translation>پهنه، یا خالی برای همه</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Supply starts at</source>
<translation>ساعت آغاز آبرسانی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Supply lasts</source>
<translation>مدت آبرسانی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Demands</source>
<translation>تقاضاها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Patterns</source>
<translation>الگوها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Multiplier</source>
<translation>ضریب</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Curves</source>
<translation>منحنی‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Kind: pump, headloss, volume, efficiency or other</source>
<translation>نوع: pump، headloss، volume، efficiency یا other</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Flow in L/s, or level in m</source>
<translation>دبی به L/s، یا تراز به m</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Head in m, volume in m³ or efficiency in %</source>
<translation>هد به m، حجم به m³ یا بازده به %</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Controls</source>
<translation>کنترل‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Link</source>
<translation>رابط</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Trigger: time, clocktime, above or below</source>
<translation>محرک: time، clocktime، above یا below</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Level or pressure</source>
<translation>تراز یا فشار</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Rules</source>
<translation>قاعده‌ها</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Rule</source>
<translation>قاعده</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Line</source>
<translation>سطر</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Clause: IF, AND, OR, THEN or ELSE</source>
<translation>بند: IF، AND، OR، THEN یا ELSE</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Object: NODE, LINK or SYSTEM</source>
<translation>جزء: NODE، LINK یا SYSTEM</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Attribute</source>
<translation>ویژگی</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Relation</source>
<translation>رابطه</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Value in m, L/s or h</source>
<translation>مقدار به m، L/s یا h</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Priority</source>
<translation>اولویت</translation>
</message>
<message>
<location filename="../core/network/schema.py" />
<source>Other .inp lines</source>
<translation>دیگر سطرهای .inp</translation>
</message>
<message>
<location filename="../core/network/storage.py" />
<source>{count:,} rows of the model's {table} are on pipes that it no longer has: {ids}. Correct their pipe_id, or build the model and attach its customers again.</source>
<translation>{count:,} ردیف از {table} مدل روی لوله‌هایی است که دیگر در مدل نیستند: {ids}. pipe_id آن‌ها را اصلاح کنید، یا دوباره مدل را بسازید و مشترکان را وصل کنید.</translation>
</message>
<message>
<location filename="../core/network/storage.py" />
<source>Closed isolation valves close these pipes: {ids}.</source>
<translation>شیرهای قطع‌ووصل بسته این لوله‌ها را می‌بندند: {ids}.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>The model has no coordinates, so zone polygons cannot be laid over it. Leave them out.</source>
<translation>مدل مختصات ندارد، پس چندضلعی‌های پهنه روی آن نمی‌افتند. آن‌ها را ندهید.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>No part of the model lies in a zone polygon. Check that both have the right CRS.</source>
<translation>هیچ بخشی از مدل در چندضلعی پهنه‌ای نیست. درستی سیستم مختصات هر دو را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>Invalid zone polygons were repaired: {zones}.</source>
<translation>چندضلعی‌های نامعتبر پهنه ترمیم شدند: {zones}.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>The zone layer holds no polygon. Choose another layer, or leave it out.</source>
<translation>لایهٔ پهنه‌ها چندضلعی ندارد. لایهٔ دیگری انتخاب کنید یا آن را ندهید.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>Zone features without an area were left out: {zones}.</source>
<translation>عوارض بی‌مساحت پهنه کنار گذاشته شدند: {zones}.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>Zones overlap: {pairs}. What lies in both goes to the smaller polygon, named first.</source>
<translation>پهنه‌ها هم‌پوشانی دارند: {pairs}. بخش مشترک به چندضلعی کوچک‌تر، که نخست آمده، می‌رسد.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>{pipes:,} pipes ({km:,.2f} km) and {junctions:,} junctions lie outside every zone.</source>
<translation>{pipes:,} لوله ({km:,.2f} km) و {junctions:,} گره بیرون از همهٔ پهنه‌هاست.</translation>
</message>
<message>
<location filename="../core/network/zones.py" />
<source>These zones hold no pipe: {zones}.</source>
<translation>این پهنه‌ها لوله‌ای ندارند: {zones}.</translation>
</message>
<message>
<location filename="../core/notices.py" />
<source>Likewise, each with its own figures: {names}.</source>
<translation>به همین ترتیب، هر یک با ارقام خود: {names}.</translation>
</message>
<message>
<location filename="../core/planning/breaks/fields.py" />
<source>Break rate</source>
<translation>نرخ شکستگی</translation>
</message>
<message>
<location filename="../core/planning/breaks/fields.py" />
<source>Breaks on record</source>
<translation>شکستگی‌های ثبت‌شده</translation>
</message>
<message>
<location filename="../core/planning/breaks/fields.py" />
<source>Chance of a break in the year</source>
<translation>احتمال شکستگی در آن سال</translation>
</message>
<message>
<location filename="../core/planning/breaks/fields.py" />
<source>Pipes ranked by</source>
<translation>مبنای رتبه‌بندی لوله‌ها</translation>
</message>
<message>
<location filename="../core/planning/breaks/fields.py" />
<source>Later breaks in the worst tenth of the length</source>
<translation>شکستگی‌های بعدی در بدترین یک‌دهم طول</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>Only {count:,.0f} breaks can be used, and {least} are needed to learn from. The forecast falls back on usual rates by material and age, scaled to those breaks.</source>
<translation>فقط {count:,.0f} شکستگی قابل استفاده است و برای یادگیری {least} مورد لازم است. پیش‌بینی از نرخ‌های معمول بر پایهٔ جنس و سن، مقیاس‌شده با همین شکستگی‌ها، استفاده می‌کند.</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>The record is too short to test the forecast on its last years.</source>
<translation>سوابق برای آزمودن پیش‌بینی روی سال‌های آخر بسیار کوتاه است.</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>The back-test missed the total by over a quarter. Trust the order of the pipes more than the total.</source>
<translation>پس‌آزمون در جمع کل بیش از یک‌چهارم خطا داشت. به ترتیب لوله‌ها بیش از جمع کل اعتماد کنید.</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>{count:,} pipes were laid after {year}, and are taken as new.</source>
<translation>{count:,} لوله پس از {year} نصب شده‌اند و نو فرض شدند.</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>This forecast</source>
<translation>این پیش‌بینی</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>Age alone</source>
<translation>فقط سن</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>Material and decade alone</source>
<translation>فقط جنس و دهه</translation>
</message>
<message>
<location filename="../core/planning/breaks/rates.py" />
<source>Each pipe's own breaks alone</source>
<translation>فقط شکستگی‌های خود هر لوله</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>No {field} is given or found, so the forecast does without it.</source>
<translation>{field} داده یا پیدا نشد، پس پیش‌بینی بدون آن انجام شد.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{count:,} pipes have no usable "{column}", and are taken as typical: {ids}.</source>
<translation>{count:,} لوله «{column}» قابل استفاده ندارند و معمولی فرض شدند: {ids}.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>Features with one id share its breaks by length: {ids}.</source>
<translation>عارضه‌های هم‌شناسه شکستگی‌های آن را به نسبت طول تقسیم می‌کنند: {ids}.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>have no date, or one that cannot be right</source>
<translation>تاریخ ندارند یا تاریخشان نمی‌تواند درست باشد</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{path} has no dates in "{column}". Check DATE_FIELD.</source>
<translation>{path} در «{column}» تاریخی ندارد. DATE_FIELD را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>are on service connections</source>
<translation>روی انشعاب‌ها هستند</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>No break of {path} is on a pipe. BREAK_PIPE_FIELD must hold the ids of ID_FIELD; without it, both layers need shapes, in the right CRS and within MAX_DISTANCE.</source>
<translation>هیچ شکستگی‌ای از {path} روی لوله‌ای نیست. BREAK_PIPE_FIELD باید شناسه‌های ID_FIELD را داشته باشد؛ بدون آن، هر دو لایه به هندسه نیاز دارند، در سیستم مختصات درست و در فاصلهٔ MAX_DISTANCE.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{path} has no dated break on a main. Check its filter.</source>
<translation>{path} هیچ شکستگی تاریخ‌داری روی لولهٔ اصلی ندارد. فیلتر آن را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>are on none of the pipes, perhaps on ones since removed</source>
<translation>روی هیچ‌یک از لوله‌ها نیستند، شاید روی لوله‌هایی که بعداً برداشته شده‌اند</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>are not before YEAR</source>
<translation>پیش از YEAR نیستند</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>are from years without a full record (see RECORD_START)</source>
<translation>از سال‌های بدون سوابق کامل‌اند (RECORD_START را ببینید)</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>are no later than the year in which their pipe was laid, so probably on the one it replaced</source>
<translation>دیرتر از سال نصب لولهٔ خود نیستند، پس احتمالاً روی لولهٔ پیشین بوده‌اند</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>Hardly a break is recorded in {years}, so that is taken as a gap in the record.</source>
<translation>در {years} تقریباً هیچ شکستگی‌ای ثبت نشده، پس خلأ سوابق تلقی شد.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>The record is taken to be complete from {year}. RECORD_START changes that.</source>
<translation>سوابق از {year} کامل فرض شد. RECORD_START این را تغییر می‌دهد.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{field} is taken to be "{column}".</source>
<translation>{field} برابر «{column}» گرفته شد.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{path} has no lines to measure. Choose LENGTH_FIELD.</source>
<translation>{path} خطی برای اندازه‌گیری ندارد. LENGTH_FIELD را برگزینید.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>No pipe of {path} has a length above 0. Check LENGTH_FIELD.</source>
<translation>هیچ لوله‌ای از {path} طول بیش از 0 ندارد. LENGTH_FIELD را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{count:,} pipes have no length, and are given the median: rows {rows}.</source>
<translation>{count:,} لوله طول ندارند و مقدار میانه را گرفتند: ردیف‌های {rows}.</translation>
</message>
<message>
<location filename="../core/planning/breaks/records.py" />
<source>{count:,} breaks {why}, and are left out: rows {rows}.</source>
<translation>{count:,} شکستگی {why} و کنار گذاشته شدند: ردیف‌های {rows}.</translation>
</message>
<message>
<location filename="../core/planning/closures.py" />
<source>Checking the closures</source>
<translation>بررسی بستن‌ها</translation>
</message>
<message>
<location filename="../core/planning/closures.py" />
<source>No closure could be checked, so every boundary has a meter. {reason}</source>
<translation>بررسی هیچ بستنی ممکن نشد، پس همهٔ مرزها کنتور دارند. {reason}</translation>
</message>
<message>
<location filename="../core/planning/closures.py" />
<source>{count:,} junctions with customers are below {limit:g} m today, and get no worse: {ids}.</source>
<translation>{count:,} گرهِ دارای مشترک اکنون زیر {limit:g} m هستند و بدتر نمی‌شوند: {ids}.</translation>
</message>
<message>
<location filename="../core/planning/closures.py" />
<source>{count} boundaries were not tried over the whole run, and have a meter.</source>
<translation>{count} مرز در کل مدت اجرا آزموده نشدند و کنتور دارند.</translation>
</message>
<message>
<location filename="../core/planning/consumers.py" />
<source>{count:,} customers are attached to no pipe, so they are not counted.</source>
<translation>{count:,} مشترک به هیچ لوله‌ای وصل نیستند، پس شمرده نشدند.</translation>
</message>
<message>
<location filename="../core/planning/consumers.py" />
<source>The model has no customers, so each junction with demand counts as one. Attach customers adds them.</source>
<translation>مدل مشترکی ندارد، پس هر گرهِ دارای تقاضا یک مشترک شمرده می‌شود. «اتصال مشترکان» آن‌ها را می‌افزاید.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Role</source>
<translation>نقش</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Lowest pressure</source>
<translation>کمترین فشار</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Mean flow</source>
<translation>دبی متوسط</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Existing valve</source>
<translation>شیر موجود</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Metered or closed already</source>
<translation>از پیش کنتوردار یا بسته</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Mean use</source>
<translation>مصرف متوسط</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Closures</source>
<translation>بستن‌ها</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Cutting the network</source>
<translation>تقسیم شبکه</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>No customer with water is left to put in a district. Check KEEP and TRUNK_DIAMETER.</source>
<translation>هیچ مشترک آب‌داری برای قرار دادن در ناحیه نمانده است. KEEP و TRUNK_DIAMETER را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>{count:,.0f} customers, with {length:,.0f} m of main, are in no district: they are on trunk mains, or in separate parts too small for one, or no source reaches them.</source>
<translation>{count:,.0f} مشترک، با {length:,.0f} m لولهٔ اصلی، در هیچ ناحیه‌ای نیستند: روی خطوط انتقال‌اند، یا در بخش‌های جدایی که برای یک ناحیه کوچک است، یا منبعی به آن‌ها نمی‌رسد.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>The network gives {found} districts, not {count}.</source>
<translation>شبکه {found} ناحیه می‌دهد، نه {count}.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>The model has neither connections nor demand to size districts by. Give COUNT.</source>
<translation>مدل برای تعیین اندازهٔ ناحیه‌ها نه انشعاب دارد و نه تقاضا. COUNT را بدهید.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>The model counts no connections. From its demand there are about {count:,.0f}, at {use:g} L a day each. Give COUNT if that is wrong.</source>
<translation>مدل انشعابی ندارد. از روی تقاضای آن، با {use:g} L در روز برای هر یک، حدود {count:,.0f} انشعاب هست. اگر نادرست است COUNT را بدهید.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>KEEP names {names}, but the model's zones are: {zones}.</source>
<translation>KEEP نام {names} را می‌برد، ولی پهنه‌های مدل این‌هاست: {zones}.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>The new districts replace the zones {zones}. KEEP keeps them. Meters that are registered by these names, and customers on no pipe, need their new zones.</source>
<translation>ناحیه‌های تازه جای پهنه‌های {zones} را می‌گیرند. KEEP آن‌ها را حفظ می‌کند. کنتورهای ثبت‌شده با این نام‌ها و مشترکان بدون لوله به پهنه‌های تازهٔ خود نیاز دارند.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Some districts span zones with different turns of supply. Each takes the turns of most of its junctions, but pressures were checked with today's. Check the new model's rota.</source>
<translation>برخی ناحیه‌ها پهنه‌هایی با نوبت‌های آبرسانی متفاوت را در بر می‌گیرند. هر یک نوبت بیشتر گره‌هایش را می‌گیرد، ولی فشارها با نوبت‌های کنونی بررسی شد. نوبت‌بندی مدل تازه را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/districts.py" />
<source>Districts should have {least:,} to {most:,} connections, and these do not: {names}. Change COUNT.</source>
<translation>هر ناحیه باید {least:,} تا {most:,} انشعاب داشته باشد و این‌ها ندارند: {names}. COUNT را تغییر دهید.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>mains of no known length</source>
<translation>طول نامعلوم لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>Survey {km:,.1f} km of mains and their services, and mend what is found. Leaks expected: {leaks:,.0f}.</source>
<translation>{km:,.1f} km لولهٔ اصلی و انشعاب‌هایش را پیمایش و نشت‌های یافته‌شده را تعمیر کنید. نشت‌های مورد انتظار: {leaks:,.0f}.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>no known pressure</source>
<translation>فشار نامعلوم</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>Log a week's pressure at the zone's critical point. If it stays above {needed:g} m, lower the zone by {cut:g} m. Valves allowed for: {valves}.</source>
<translation>فشار نقطهٔ بحرانی پهنه را یک هفته ثبت کنید. اگر بالای {needed:g} m ماند، فشار پهنه را {cut:g} m کم کنید. شیرهای منظورشده: {valves}.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>There is no pressure to spare above MIN_PRESSURE in {zones}.</source>
<translation>در {zones} فشار مازادی بالاتر از MIN_PRESSURE نیست.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>no apparent losses (APPARENT_PCT of the analysis), bills or connections</source>
<translation>نبود هدررفت ظاهری (APPARENT_PCT تحلیل)، قبض یا انشعاب</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>Replace the {count:,} oldest customer meters: those over about {years:.0f} years old.</source>
<translation>{count:,} کنتور از قدیمی‌ترین کنتورهای مشترکان را تعویض کنید: آن‌هایی که بیش از حدود {years:.0f} سال عمر دارند.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>No pipes are given (PIPE_LOSSES, or those of the study), so the plan has no renewal.</source>
<translation>لوله‌ای داده نشده است (PIPE_LOSSES یا لوله‌های مطالعه)، پس برنامه نوسازی ندارد.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>{km:,.1f} km of pipe is in fragments too short for a project (PROJECT_LENGTH), and is not renewed.</source>
<translation>{km:,.1f} km لوله در تکه‌هایی است که برای یک پروژه کوتاه‌اند (PROJECT_LENGTH) و نوسازی نمی‌شود.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>Renew {length:,.0f} m of main with its service connections.</source>
<translation>{length:,.0f} m لولهٔ اصلی را با انشعاب‌هایش نوسازی کنید.</translation>
</message>
<message>
<location filename="../core/planning/plan/candidates.py" />
<source>{action}: not weighed in zones with {why}: {zones}.</source>
<translation>{action}: در این پهنه‌ها به سبب {why} سنجیده نشد: {zones}.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>ZONE_LOSSES lists these zones twice: {names}. Keep one row each.</source>
<translation>ZONE_LOSSES این پهنه‌ها را دو بار دارد: {names}. برای هر یک، یک ردیف نگه دارید.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>No zone has known losses, so there is nothing to plan. See the notices of the analysis.</source>
<translation>هدررفت هیچ پهنه‌ای معلوم نیست، پس چیزی برای برنامه‌ریزی نیست. پیام‌های تحلیل را ببینید.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>Losses are unknown or negative in {zones}, so no saving is planned there.</source>
<translation>هدررفت در {zones} نامعلوم یا منفی است، پس صرفه‌جویی‌ای برای آنجا برنامه‌ریزی نشد.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>Pipes without a line or a length cannot be renewed: {ids}.</source>
<translation>لوله‌های بدون خط یا طول را نمی‌توان نوسازی کرد: {ids}.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>{count:,} pipes are in zones other than those given, and are left out.</source>
<translation>{count:,} لوله در پهنه‌هایی جز پهنه‌های داده‌شده‌اند و کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>To price a survey, the mains of {zones} are taken as {length:g} m a connection. Give the pipes.</source>
<translation>برای برآورد هزینهٔ پیمایش، لوله‌های اصلی {zones} برای هر انشعاب {length:g} m فرض شد. لوله‌ها را بدهید.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>No pipe of FORECAST is a pipe of these results. Make both from the same pipes.</source>
<translation>هیچ لوله‌ای از FORECAST در این نتایج نیست. هر دو را از یک مجموعه لوله بسازید.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>{count:,.1f} of FORECAST's breaks a year are on pipes outside these results, which are not renewed.</source>
<translation>{count:,.1f} از شکستگی‌های سالانهٔ FORECAST روی لوله‌های بیرون از این نتایج است، که نوسازی نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/planning/plan/evidence.py" />
<source>{count:,} pipes are not in FORECAST, so their renewal is credited with no breaks: {ids}.</source>
<translation>{count:,} لوله در FORECAST نیستند، پس کاهش شکستگی به حساب نوسازی آن‌ها گذاشته نشد: {ids}.</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Leak survey</source>
<translation>پیمایش نشت</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Pressure management</source>
<translation>مدیریت فشار</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Pipe renewal</source>
<translation>نوسازی لوله</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Customer meters</source>
<translation>کنتورهای مشترکان</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>What to do</source>
<translation>چه باید کرد</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Water saved</source>
<translation>آب صرفه‌جویی‌شده</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Water saved if done alone</source>
<translation>صرفه‌جویی در اجرای به‌تنهایی</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Upkeep a year</source>
<translation>نگهداری سالانه</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Gain a year, after upkeep</source>
<translation>سود سالانه، پس از نگهداری</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Pays back in</source>
<translation>دورهٔ بازگشت</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Pays, with interest</source>
<translation>به‌صرفه، با احتساب بهره</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Money spent</source>
<translation>هزینهٔ انجام‌شده</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Water saved so far</source>
<translation>صرفه‌جویی تا اینجا</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Breaks avoided a year</source>
<translation>شکستگی‌های پیشگیری‌شده در سال</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>To do</source>
<translation>در انتظار انجام</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Done</source>
<translation>انجام‌شده</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Nothing found</source>
<translation>چیزی پیدا نشد</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Job</source>
<translation>کار</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Latitude</source>
<translation>عرض جغرافیایی</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Longitude</source>
<translation>طول جغرافیایی</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Date finished</source>
<translation>تاریخ اتمام</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Flow of the leaks mended</source>
<translation>دبی نشت‌های تعمیرشده</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Crew</source>
<translation>اکیپ</translation>
</message>
<message>
<location filename="../core/planning/plan/fields.py" />
<source>Notes</source>
<translation>یادداشت‌ها</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Why it is dry</source>
<translation>علت بی‌آبی</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>If this valve fails</source>
<translation>اگر این شیر بسته نشود</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Further customers then dry</source>
<translation>مشترکان دیگری که بی‌آب می‌شوند</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>X</source>
<translation>X</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Y</source>
<translation>Y</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Pressure during the shut-off</source>
<translation>فشار هنگام قطع آب</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Segment, the worst first</source>
<translation>قطعه، از بدترین</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Customers left dry</source>
<translation>مشترکان بی‌آب</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Length without water</source>
<translation>طول بی‌آب</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Usual pressure at peak</source>
<translation>فشار معمول در اوج مصرف</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Of these, on the segment itself</source>
<translation>از این‌ها، روی خود قطعه</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Use not supplied</source>
<translation>مصرف تأمین‌نشده</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Main left dry</source>
<translation>لولهٔ اصلی بی‌آب</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Sources and tanks to shut too</source>
<translation>منابع و مخازنی که باید بست</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Exposure: customers left dry times length</source>
<translation>آسیب‌پذیری: مشترکان بی‌آب ضرب در طول</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>The model has no isolation valve that can be shut, so only its sources can stop a burst. Give Build model your valve layer. In an .inp, each TCV counts as one.</source>
<translation>مدل هیچ شیر قطع‌ووصل قابل بستنی ندارد، پس فقط منابع آن می‌توانند آب شکستگی را قطع کنند. لایهٔ شیرها را به «ساخت مدل» بدهید. در فایل .inp هر TCV یک شیر به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>The model has no pipe '{name}'. Give PIPE an id or asset_id of its pipes, or use POINT.</source>
<translation>مدل لولهٔ '{name}' ندارد. به PIPE یک id یا asset_id از لوله‌های آن بدهید یا POINT را به کار ببرید.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Valves divide pipe {name}. The burst is taken to be on its longest stretch, {length:,.0f} m of {whole:,.0f} m. POINT gives the exact place.</source>
<translation>شیرها لولهٔ {name} را تقسیم می‌کنند. شکستگی روی بلندترین تکهٔ آن، {length:,.0f} m از {whole:,.0f} m، فرض شد. POINT محل دقیق را می‌دهد.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>No pipe lies within a kilometre of POINT. Check its CRS, and that x comes before y.</source>
<translation>هیچ لوله‌ای تا یک کیلومتری POINT نیست. سیستم مختصات آن را بررسی کنید، و اینکه x پیش از y باشد.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>The nearest pipe is {away:,.0f} m from POINT. Check the place.</source>
<translation>نزدیک‌ترین لوله {away:,.0f} m از POINT فاصله دارد. محل را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>No valve stands between the burst and {ids}. Shut them at their own outlets too, or the water will not stop. The result takes them as shut.</source>
<translation>میان شکستگی و {ids} شیری نیست. آن‌ها را هم از خروجی خودشان ببندید، وگرنه آب قطع نمی‌شود. در نتیجه بسته فرض شده‌اند.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>In the model no source reaches pipe {id}. Look for a gap or a closed valve.</source>
<translation>در مدل هیچ منبعی به لولهٔ {id} نمی‌رسد. به دنبال گسستگی یا شیر بسته بگردید.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>Pressures during the shut-off are not known. {reason}</source>
<translation>فشارها هنگام قطع آب معلوم نیست. {reason}</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>No source reaches {length:,.0f} m of main, so no shut-off is held to dry it.</source>
<translation>هیچ منبعی به {length:,.0f} m لولهٔ اصلی نمی‌رسد، پس بی‌آبی آن به حساب هیچ قطعی گذاشته نشد.</translation>
</message>
<message>
<location filename="../core/planning/shut_offs.py" />
<source>FAILED names {ids}, which are no valves of the model. Correct them.</source>
<translation>FAILED نام {ids} را می‌برد، که از شیرهای مدل نیستند. آن‌ها را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Order</source>
<translation>ترتیب</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Leakage per km</source>
<translation>نشت در هر km</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Inflow before it</source>
<translation>دبی ورودی پیش از آن</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Fall</source>
<translation>افت</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Share of its step's leakage</source>
<translation>سهم از نشت گام خود</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>By the rota, some of the zone has no water at these hours. Supply it for the test, or change TIMES.</source>
<translation>طبق نوبت‌بندی، بخشی از پهنه در این ساعات آب ندارد. برای آزمون به آن آب بدهید یا TIMES را تغییر دهید.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>Night use is taken as {use:g} L/h for each customer. NIGHT_USE changes it.</source>
<translation>مصرف شبانهٔ هر مشترک {use:g} L/h فرض شد. NIGHT_USE آن را تغییر می‌دهد.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>The model has no customers and no daily pattern, so night use is taken as its mean demand, and leakage is understated. Attach customers, or give the demands a pattern.</source>
<translation>مدل نه مشترک دارد و نه الگوی روزانه، پس مصرف شبانه برابر تقاضای متوسط آن گرفته شد و نشت کم‌برآورد است. مشترکان را وصل کنید یا به تقاضاها الگو بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>In most steps the inflow fell by less than the expected night use, so that is lowered to {share:.0f} %. Leakage that is spread over all steps may be understated. Give NIGHT_USE if you know it.</source>
<translation>در بیشتر گام‌ها افت دبی ورودی کمتر از مصرف شبانهٔ مورد انتظار بود، پس این مصرف به {share:.0f} % کاهش یافت. نشتی که در همهٔ گام‌ها پخش است شاید کم‌برآورد باشد. اگر NIGHT_USE را می‌دانید، بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>The rise in pressure as steps are shut is not allowed for, so the first steps' leakage is understated. {reason}</source>
<translation>افزایش فشار با بستن گام‌ها منظور نشده است، پس نشت گام‌های نخست کم‌برآورد است. {reason}</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>The inflow fell by less than the night use of steps {steps}. A valve may pass water, a link may be missing from the model, or night use is lower than was taken. Their leakage is shown as 0.</source>
<translation>افت دبی ورودی کمتر از مصرف شبانهٔ گام‌های {steps} بود. شاید شیری آب رد می‌کند، رابطی در مدل جا افتاده، یا مصرف شبانه کمتر از فرض است. نشت آن‌ها 0 نشان داده شده است.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>No step stands out: {first} and {second} are within their margins.</source>
<translation>هیچ گامی متمایز نیست: اختلاف {first} و {second} در حد حاشیهٔ خطای آن‌هاست.</translation>
</message>
<message>
<location filename="../core/planning/step_leakage.py" />
<source>The model gives most of the zone no pressure. Simulate shows why.</source>
<translation>مدل به بیشتر پهنه فشاری نمی‌دهد. «شبیه‌سازی» علت را نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>Water can enter or leave the zone by {count} links: {ids}. For the night, shut those whose flow is not in the log. Any tank beyond them must neither fill nor feed unmetered.</source>
<translation>آب می‌تواند از {count} رابط وارد پهنه یا از آن خارج شود: {ids}. برای آن شب، آن‌هایی را که دبی‌شان در داده‌ها نیست ببندید. هیچ مخزنی پس از آن‌ها نباید بدون کنتور پر شود یا آب بدهد.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>The model has next to no valves in this zone, so the plan names pipes to shut. Find a valve on each before the night, or give Build model your valve layer.</source>
<translation>مدل در این پهنه تقریباً شیری ندارد، پس طرح لوله‌هایی را برای بستن نام می‌برد. پیش از شب آزمون روی هر یک شیری پیدا کنید، یا لایهٔ شیرها را به «ساخت مدل» بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>No valve parts any of zone {zone} from its inlet, so it has no steps.</source>
<translation>هیچ شیری بخشی از پهنهٔ {zone} را از ورودی آن جدا نمی‌کند، پس گامی ندارد.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>none, so leave it empty to test the whole network</source>
<translation>هیچ، پس برای آزمون کل شبکه آن را خالی بگذارید</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>ZONE cannot be '{name}'. The model's zones: {zones}.</source>
<translation>ZONE نمی‌تواند '{name}' باشد. پهنه‌های مدل: {zones}.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>No source reaches a junction of zone {zone}. Look for a gap in its mains.</source>
<translation>هیچ منبعی به هیچ گرهی از پهنهٔ {zone} نمی‌رسد. به دنبال گسستگی در لوله‌های اصلی آن بگردید.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>No source reaches {count:,} of the zone's junctions. No step has them.</source>
<translation>هیچ منبعی به {count:,} گره از پهنه نمی‌رسد. این‌ها در هیچ گامی نیستند.</translation>
</message>
<message>
<location filename="../core/planning/step_plan.py" />
<source>{count:,} junctions outside the zone get their water only through it, so they are in the test too. The log must hold all that enters the zone, with nothing taken off for them.</source>
<translation>{count:,} گره بیرون از پهنه فقط از راه آن آب می‌گیرند، پس در آزمون هستند. داده‌ها باید کل ورودی پهنه را، بدون کسر سهم آن‌ها، داشته باشد.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>TIMES cannot be '{text}'. Give one time such as 01:00, or one for each of the {count} steps.</source>
<translation>TIMES نمی‌تواند '{text}' باشد. یک زمان مانند 01:00، یا برای هر یک از {count} گام یک زمان بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The steps must follow one another within 12 hours. Correct TIMES or STEP_MINUTES.</source>
<translation>گام‌ها باید پیاپی و در 12 ساعت باشند. TIMES یا STEP_MINUTES را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The log is read as the inflow before the test, then after each step.</source>
<translation>داده‌ها به‌صورت دبی ورودی پیش از آزمون و سپس پس از هر گام خوانده شد.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The log fits steps at {times} better than TIMES. Check the logger's clock.</source>
<translation>داده‌ها با گام‌هایی در {times} بهتر از TIMES می‌خواند. ساعت لاگر را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The log fits steps at {times} better than the planned ones, so these are used. If the crew noted others, give them as TIMES.</source>
<translation>داده‌ها با گام‌هایی در {times} بهتر از زمان‌های طرح می‌خواند، پس همین‌ها به کار رفت. اگر اکیپ زمان‌های دیگری یادداشت کرده، آن‌ها را در TIMES بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>INFLOW needs a reading before {first}, and one in each step up to {last}. It has {count:,}, from {start} to {end}. Give the night's own log, and the TIMES at which the steps were shut.</source>
<translation>INFLOW به یک قرائت پیش از {first} و یک قرائت در هر گام تا {last} نیاز دارد. {count:,} قرائت دارد، از {start} تا {end}. دادهٔ همان شب، و زمان‌های بستن گام‌ها را در TIMES بدهید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The inflow did not hold steady after {times}. A step was made at another time, or someone drew water. Check TIMES against the chart.</source>
<translation>دبی ورودی پس از {times} پایدار نماند. گامی در زمان دیگری اجرا شده یا کسی آب برداشته است. TIMES را با نمودار مقایسه کنید.</translation>
</message>
<message>
<location filename="../core/planning/step_times.py" />
<source>The inflow does not fall during the steps. Check that INFLOW is of that night, and check TIMES.</source>
<translation>دبی ورودی در طول گام‌ها افت نمی‌کند. بررسی کنید INFLOW مربوط به همان شب باشد، و TIMES را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>Row {row}: {problem}</source>
<translation>ردیف {row}: {problem}</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>'{action}' is not an action. Use one of: {actions}.</source>
<translation>'{action}' اقدام معتبری نیست. یکی از این‌ها را به کار ببرید: {actions}.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>'{action}' takes no {columns}. Clear that cell.</source>
<translation>'{action}' مقدار {columns} نمی‌گیرد. آن خانه را پاک کنید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>A scenario takes one row of tanks, whose element is roof or ground.</source>
<translation>هر سناریو یک ردیف tanks می‌پذیرد، که element آن roof یا ground است.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>PRV or source</source>
<translation>فشارشکن یا منبع</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>{ids} names both a valve and a source. Use set or head.</source>
<translation>{ids} هم نام شیر است و هم منبع. از set یا head استفاده کنید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>value_m is how far to lower, and cannot be negative. To raise, use set or head.</source>
<translation>value_m مقدار کاهش است و نمی‌تواند منفی باشد. برای افزایش از set یا head استفاده کنید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>source</source>
<translation>منبع</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>pipe, valve or pump</source>
<translation>لوله، شیر یا پمپ</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>{ids}: already {status}.</source>
<translation>{ids}: از پیش {status} است.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>pipe</source>
<translation>لوله</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>To move a valve, name one PRV in element and one pipe in to_pipe.</source>
<translation>برای جابه‌جایی شیر، یک فشارشکن در element و یک لوله در to_pipe نام ببرید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>{id} keeps its outlet head, at a setting of {m:.1f} m.</source>
<translation>{id} هد خروجی خود را با تنظیم {m:.1f} m حفظ می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>The {length:,.0f} m of new pipe leak at the unavoidable (UARL) rate.</source>
<translation>{length:,.0f} m لولهٔ نو با نرخ اجتناب‌ناپذیر (UARL) نشت می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>The closed pipe {id} is opened to feed its PRV.</source>
<translation>لولهٔ بستهٔ {id} برای تغذیهٔ فشارشکن آن باز می‌شود.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>inlet_node must be an end of the pipe: {ids}.</source>
<translation>inlet_node باید یکی از دو سر لوله باشد: {ids}.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>{id} cannot hold {setting:g} m: its inlet now gives {most:.1f} m at most.</source>
<translation>{id} نمی‌تواند {setting:g} m را نگه دارد: ورودی آن اکنون حداکثر {most:.1f} m می‌دهد.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>pressure valve</source>
<translation>شیر فشار</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>The shape in row {row} picks {ids}.</source>
<translation>شکل ردیف {row}، {ids} را برمی‌گزیند.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>The model's own controls and rules no longer switch {ids}.</source>
<translation>کنترل‌ها و قاعده‌های خود مدل دیگر {ids} را تغییر نمی‌دهند.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>Another row of this scenario already changes {ids}. Keep one.</source>
<translation>ردیف دیگری از این سناریو {ids} را تغییر می‌دهد. یکی را نگه دارید.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>'{action}' needs a number in value_m.</source>
<translation>'{action}' به عددی در value_m نیاز دارد.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>Give the valve either a setting in value_m or a schedule.</source>
<translation>برای شیر یا تنظیمی در value_m بدهید یا برنامهٔ زمانی.</translation>
</message>
<message>
<location filename="../core/pressure/actions.py" />
<source>A setting of {value:g} m is impossible. Give a pressure of 0 or more.</source>
<translation>تنظیم {value:g} m ناممکن است. فشاری صفر یا بیشتر بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Work</source>
<translation>کار</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Night leakage in the model</source>
<translation>نشت شبانه در مدل</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Mean leakage</source>
<translation>نشت متوسط</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Saving</source>
<translation>صرفه‌جویی</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Lowest at</source>
<translation>محل کمترین فشار</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Customers below the limit</source>
<translation>مشترکان زیر حد</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Highest pressure</source>
<translation>بیشترین فشار</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Customers above the maximum</source>
<translation>مشترکان بالای فشار بیشینه</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Change in pumping</source>
<translation>تغییر پمپاژ</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Change in the yearly cost of pumping</source>
<translation>تغییر هزینهٔ سالانهٔ پمپاژ</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Household tanks</source>
<translation>مخازن خانگی</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Unmet demand</source>
<translation>تقاضای تأمین‌نشده</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Expected change in bursts</source>
<translation>تغییر مورد انتظار شکستگی‌ها</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Yearly benefit</source>
<translation>منفعت سالانه</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Benefit-cost ratio</source>
<translation>نسبت منفعت به هزینه</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Net present value</source>
<translation>ارزش خالص فعلی</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Payback</source>
<translation>دورهٔ بازگشت</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Running the present model</source>
<translation>اجرای مدل کنونی</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Running '{name}'</source>
<translation>اجرای '{name}'</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>As it is now</source>
<translation>وضع موجود</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>The tanks are not priced: give TANK_COST.</source>
<translation>مخازن قیمت ندارند: TANK_COST را بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>It takes {kwh:,.0f} kWh a day more, which is not priced: give ENERGY_PRICE.</source>
<translation>روزانه {kwh:,.0f} kWh بیشتر مصرف می‌کند، که قیمت ندارد: ENERGY_PRICE را بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>It drains the mains at junctions {ids}, which serve nobody. Check for hydrants.</source>
<translation>لوله‌ها را در گره‌های {ids}، که مشترکی ندارند، خالی می‌کند. وجود شیر آتش‌نشانی را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>No cost is given.</source>
<translation>هزینه‌ای داده نشده است.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>Scenario '{name}' is not ranked. {why}</source>
<translation>سناریوی '{name}' رتبه نگرفت. {why}</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>(no zone)</source>
<translation>(بدون پهنه)</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>The model has no leakage on {km:,.1f} km of mains, in these zones: {zones}. Savings, UARL and ILI are those of the other zones only.</source>
<translation>مدل روی {km:,.1f} km لولهٔ اصلی، در این پهنه‌ها، نشتی ندارد: {zones}. صرفه‌جویی‌ها، UARL و ILI فقط برای پهنه‌های دیگر است.</translation>
</message>
<message>
<location filename="../core/pressure/comparison.py" />
<source>The model counts no connections, so each of its {count:,.0f} junctions with demand counts as one customer. That understates the UARL and overstates the ILI: set CONNECTIONS.</source>
<translation>مدل انشعابی ندارد، پس هر یک از {count:,.0f} گرهِ دارای تقاضا یک مشترک شمرده شد. این UARL را کمتر و ILI را بیشتر از واقع نشان می‌دهد: CONNECTIONS را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Survey order</source>
<translation>ترتیب پیمایش</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Present leakage</source>
<translation>نشت کنونی</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Background and reported bursts</source>
<translation>نشت زمینه و شکستگی‌های گزارش‌شده</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Cost of a survey</source>
<translation>هزینهٔ یک پیمایش</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Value of 1 m³</source>
<translation>ارزش 1 m³</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Survey interval</source>
<translation>فاصلهٔ پیمایش‌ها</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Economic level</source>
<translation>سطح اقتصادی</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Above the economic level</source>
<translation>مازاد بر سطح اقتصادی</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>A survey could find</source>
<translation>قابل کشف با پیمایش</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>A survey pays back in</source>
<translation>زمان بازگشت هزینهٔ پیمایش</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Next survey due in</source>
<translation>زمان تا پیمایش بعدی</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Surveys a year cost</source>
<translation>هزینهٔ سالانهٔ پیمایش‌ها</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Yearly gain at the economic level</source>
<translation>سود سالانه در سطح اقتصادی</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Assumed or missing</source>
<translation>فرض‌شده یا ناموجود</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Water lost a year costs</source>
<translation>هزینهٔ سالانهٔ آب هدررفته</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Total cost a year</source>
<translation>کل هزینهٔ سالانه</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>The cost of a survey is not known for any zone. Add a column mains_km or survey_cost; or set SURVEY_COST to 0 and give SURVEY_ZONE_COST.</source>
<translation>هزینهٔ پیمایش برای هیچ پهنه‌ای معلوم نیست. ستون mains_km یا survey_cost بیفزایید؛ یا SURVEY_COST را 0 بگذارید و SURVEY_ZONE_COST را بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Leakage that no survey finds is taken as {times:g} × UARL. In old pipes it is more, and a survey finds less.</source>
<translation>نشتی که هیچ پیمایشی نمی‌یابد {times:g} × UARL فرض شد. در لوله‌های کهنه بیشتر است و پیمایش کمتر می‌یابد.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Leakage is missing or negative, so there is no result.</source>
<translation>نشت ناموجود یا منفی است، پس نتیجه‌ای نیست.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Neither mains_km nor survey_cost is known, so there is no result.</source>
<translation>نه mains_km معلوم است و نه survey_cost، پس نتیجه‌ای نیست.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Background leakage is taken as 0, which overstates a survey's find.</source>
<translation>نشت زمینه 0 فرض شد که یافتهٔ پیمایش را بیش از واقع نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Findable leakage is taken to have built up over {years:g} years.</source>
<translation>فرض شد نشت قابل کشف در {years:g} سال انباشته شده است.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Leakage is not rising, so no interval follows.</source>
<translation>نشت رو به افزایش نیست، پس فاصله‌ای به دست نمی‌آید.</translation>
</message>
<message>
<location filename="../core/pressure/economic_level.py" />
<source>Zones {zones}: {text}</source>
<translation>پهنه‌های {zones}: {text}</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Leakage now</source>
<translation>نشت کنونی</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Leakage after</source>
<translation>نشت پس از اجرا</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Change in leakage</source>
<translation>تغییر نشت</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Change in average pressure</source>
<translation>تغییر فشار متوسط</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Lowest pressure now</source>
<translation>کمترین فشار کنونی</translation>
</message>
<message>
<location filename="../core/pressure/effects.py" />
<source>Leaves its limits of pressure or is cut off</source>
<translation>از حدود فشار خود بیرون می‌رود یا قطع می‌شود</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Reduction in leakage</source>
<translation>کاهش نشت</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Storage for each household</source>
<translation>حجم ذخیرهٔ هر خانوار</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Can fall by</source>
<translation>کاهش ممکن</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Level or setting now</source>
<translation>تراز یا تنظیم کنونی</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Level or setting with tanks</source>
<translation>تراز یا تنظیم با مخازن</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Customers without a tank still need {limit:g} m, which sets the limit.</source>
<translation>مشترکان بدون مخزن همچنان {limit:g} m فشار می‌خواهند که حد را تعیین می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Lowering the sources</source>
<translation>کاهش هد منابع</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Lowering them without tanks</source>
<translation>پایین آوردن آن‌ها بدون مخزن</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Even with the sources as they are: {fault}</source>
<translation>حتی با منابع به همین شکل: {fault}</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>The sources cannot fall: customers or tanks need their present head, or only tanks feed the network. Optimise pressure can look for places for a PRV instead.</source>
<translation>هد منابع کم نمی‌شود: مشترکان یا مخازن به هد کنونی نیاز دارند یا شبکه فقط از مخازن تغذیه می‌شود. «بهینه‌سازی فشار» می‌تواند محل فشارشکن را جست‌وجو کند.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Where pumps lift the water of {ids}, read the fall as that much less pump head, not as a lower level.</source>
<translation>جایی که آب {ids} پمپاژ می‌شود، این کاهش را کاهش هد پمپ بدانید، نه تراز پایین‌تر.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Tanks at junctions {ids} would not fill at all hours, and need a pump.</source>
<translation>مخازن گره‌های {ids} در همهٔ ساعت‌ها پر نمی‌شوند و پمپ می‌خواهند.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>The model has no leakage, so the reduction follows from pressure alone, with exponent {exponent:g}, and there is no volume.</source>
<translation>مدل نشت ندارد، پس کاهش فقط از فشار با توان {exponent:g} به دست آمده و حجمی ندارد.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>The model counts no connections: a household is taken to use {use:g} L/day.</source>
<translation>مدل انشعابی ندارد: مصرف هر خانوار {use:g} L/day فرض شد.</translation>
</message>
<message>
<location filename="../core/pressure/household.py" />
<source>Tanks fill slowly, at flows that meters under-register, so apparent losses will rise. That cost is not in these figures.</source>
<translation>مخازن آهسته و با دبی‌ای پر می‌شوند که کنتورها کم ثبت می‌کنند، پس هدررفت ظاهری بالا می‌رود. این هزینه در این ارقام نیست.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/choices.py" />
<source>PRVs {ids} are fixed open or shut, or switched by controls or rules, and are left as they are.</source>
<translation>فشارشکن‌های {ids} ثابت باز یا بسته‌اند یا با کنترل و قاعده تغییر می‌کنند و دست نخوردند.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/choices.py" />
<source>New settings replace the time controls of {ids}.</source>
<translation>تنظیم‌های تازه جای کنترل‌های زمانی {ids} را می‌گیرند.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>New valves</source>
<translation>شیرهای تازه</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Added by the last valve</source>
<translation>افزودهٔ آخرین شیر</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Pressure to spare</source>
<translation>فشار مازاد</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Time of the lowest pressure</source>
<translation>زمان کمترین فشار</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Least to spare in its pressure zone</source>
<translation>کمترین مازاد در پهنهٔ فشاری خود</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>valve or pipe</source>
<translation>شیر یا لوله</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Searching</source>
<translation>در حال جست‌وجو</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>The model has no PRV that can be set. Set NEW_VALVES to find places for some.</source>
<translation>مدل فشارشکن قابل تنظیم ندارد. برای یافتن محل شیرهای تازه NEW_VALVES را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>No place was found where new valve number {count} would save more.</source>
<translation>محلی که شیر تازهٔ شمارهٔ {count} در آن صرفه‌جویی بیشتری کند یافت نشد.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Nothing can be saved at a limit of {limit:g} m. The model is unchanged.</source>
<translation>با حد {limit:g} m صرفه‌جویی ممکن نیست. مدل تغییر نکرد.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Optimised with no new PRV</source>
<translation>بهینه‌شده بدون فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Optimised with 1 new PRV</source>
<translation>بهینه‌شده با 1 فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>Optimised with {count} new PRVs</source>
<translation>بهینه‌شده با {count} فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>In this model customers get all their water only at {required:g} m, so that is the limit used. To go lower, change required_pressure_m in the model's options.</source>
<translation>در این مدل مشترکان فقط در {required:g} m همهٔ آب خود را می‌گیرند، پس همین حد به کار رفت. برای حد کمتر، required_pressure_m را در گزینه‌های مدل تغییر دهید.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/optimum.py" />
<source>In this plan PRVs {ids} pass next to no water, and open only if pressure falls further. Closing the pipe there may save as much for less; and still water needs flushing.</source>
<translation>در این طرح فشارشکن‌های {ids} تقریباً آبی عبور نمی‌دهند و فقط با افت بیشتر فشار باز می‌شوند. بستن لوله در آنجا شاید با هزینهٔ کمتر همان صرفه‌جویی را بدهد؛ و آب راکد شست‌وشو می‌خواهد.</translation>
</message>
<message>
<location filename="../core/pressure/optimise/search.py" />
<source>Placing new valve {number}</source>
<translation>جانمایی شیر تازهٔ {number}</translation>
</message>
<message>
<location filename="../core/pressure/optimise/tuning.py" />
<source>A plan that promised more was refused after a full run. {faults}</source>
<translation>طرحی که صرفه‌جویی بیشتری نوید می‌داد پس از اجرای کامل رد شد. {faults}</translation>
</message>
<message>
<location filename="../core/pressure/picking.py" />
<source>Name the {kind} in the element column.</source>
<translation>{kind} را در ستون element نام ببرید.</translation>
</message>
<message>
<location filename="../core/pressure/picking.py" />
<source>No {kind} lies inside the shape, or within {reach:g} m of it. Move it, or fill in element.</source>
<translation>هیچ {kind} درون شکل یا تا {reach:g} m آن نیست. آن را جابه‌جا یا element را پر کنید.</translation>
</message>
<message>
<location filename="../core/pressure/picking.py" />
<source>The model has no {kind} {ids}. Use an id from the model's layers.</source>
<translation>مدل {kind} {ids} ندارد. شناسه‌ای از لایه‌های مدل به کار ببرید.</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Scenario</source>
<translation>سناریو</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Valve, pipe or source</source>
<translation>شیر، لوله یا منبع</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Setting</source>
<translation>تنظیم</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Schedule (time=m)</source>
<translation>برنامهٔ زمانی (time=m)</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Inlet node</source>
<translation>گره ورودی</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Capital cost</source>
<translation>هزینهٔ سرمایه‌ای</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Yearly cost</source>
<translation>هزینهٔ سالانه</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Id in the new model</source>
<translation>شناسه در مدل تازه</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Present setting</source>
<translation>تنظیم کنونی</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>the scenario has no name. Repeat the name on each of its rows.</source>
<translation>سناریو نام ندارد. نام را در همهٔ ردیف‌هایش تکرار کنید.</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>Give the schedule's unit in its column name, as in schedule_m or schedule_psi.</source>
<translation>واحد برنامهٔ زمانی را در نام ستون بیاورید، مانند schedule_m یا schedule_psi.</translation>
</message>
<message>
<location filename="../core/pressure/scenario_table.py" />
<source>'{name}' is taken to be the scenario '{taken}'.</source>
<translation>'{name}' همان سناریوی '{taken}' گرفته شد.</translation>
</message>
<message>
<location filename="../core/pressure/schedules.py" />
<source>Cannot read the schedule '{text}'. Write it as 06:00=35; 23:00=28.</source>
<translation>برنامهٔ زمانی '{text}' خوانده نمی‌شود. آن را چنین بنویسید: 06:00=35; 23:00=28</translation>
</message>
<message>
<location filename="../core/pressure/schedules.py" />
<source>The schedule '{text}' has two settings for one time. Remove one.</source>
<translation>برنامهٔ زمانی '{text}' برای یک زمان دو تنظیم دارد. یکی را حذف کنید.</translation>
</message>
<message>
<location filename="../core/pressure/schedules.py" />
<source>'{text}' is not a time of day. Write it as 06:00 or 23:30.</source>
<translation>'{text}' ساعت معتبری نیست. آن را مانند 06:00 یا 23:30 بنویسید.</translation>
</message>
<message>
<location filename="../core/pressure/schedules.py" />
<source>Rule {rule} switches {link} and other links, and cannot be split. Edit the rule in the model.</source>
<translation>قاعدهٔ {rule}، {link} و رابط‌های دیگری را تغییر می‌دهد و تفکیک‌پذیر نیست. قاعده را در مدل ویرایش کنید.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>The model has no demand and no connections, so every junction counts as a customer.</source>
<translation>مدل نه تقاضا دارد و نه انشعاب، پس هر گره یک مشترک شمرده می‌شود.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>MAX_PRESSURE must be above MIN_PRESSURE.</source>
<translation>MAX_PRESSURE باید بیش از MIN_PRESSURE باشد.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>The model has no leakage, so there is nothing to save. Use the model that Analyse losses writes, or fill in leak_coeff or leak_area on its pipes.</source>
<translation>مدل نشت ندارد، پس چیزی برای صرفه‌جویی نیست. مدل خروجی «تحلیل هدررفت» را به کار ببرید یا leak_coeff یا leak_area لوله‌ها را پر کنید.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>{volume:,.0f} m³/day of the real losses are in parts that the analysis could not solve. They count in the total, but are taken not to change with pressure, and hourly figures leave them out.</source>
<translation>{volume:,.0f} m³/day از هدررفت واقعی در بخش‌هایی است که تحلیل نتوانست حل کند. این مقدار در مجموع حساب می‌شود، اما فرض می‌شود با فشار تغییر نمی‌کند و در ارقام ساعتی نمی‌آید.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>Only the first {days} of the model's {own} days are run. DAYS changes this.</source>
<translation>فقط {days} روز نخست از {own} روز مدل اجرا می‌شود. با DAYS تغییر می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/service.py" />
<source>The model's demand is the same at every hour, so pressure is not checked at a daily peak. Give the demands a pattern before acting on these results.</source>
<translation>تقاضای مدل در همهٔ ساعت‌ها یکسان است، پس فشار در اوج روزانه بررسی نمی‌شود. پیش از اقدام بر پایهٔ این نتایج به تقاضاها الگو بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>The limit of {limit:g} m is not met even now: {count:,.0f} of {total:,.0f} customers are below it, at junctions {ids}. They may get no worse, which limits what can be saved.</source>
<translation>حد {limit:g} m همین اکنون هم رعایت نمی‌شود: {count:,.0f} از {total:,.0f} مشترک، در گره‌های {ids}، زیر آن‌اند. وضعشان نباید بدتر شود و این صرفه‌جویی را محدود می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>It cuts off {count:,.0f} customers, at junctions {ids}.</source>
<translation>آب {count:,.0f} مشترک را در گره‌های {ids} قطع می‌کند.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>Pressure falls below the limit, or further below it, for {count:,.0f} customers and at junctions {ids}.</source>
<translation>فشار برای {count:,.0f} مشترک و در گره‌های {ids} به زیر حد، یا پایین‌تر از پیش، می‌رود.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>Pressure rises above the maximum, or further above, for {count:,.0f} customers at junctions {ids}.</source>
<translation>فشار {count:,.0f} مشترک در گره‌های {ids} از بیشینه بالاتر می‌رود یا بیش از پیش از آن فاصله می‌گیرد.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>Customers get {volume:,.1f} m³/day less, which is not a saving.</source>
<translation>مشترکان {volume:,.1f} m³/day آب کمتری می‌گیرند، که صرفه‌جویی نیست.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>Tanks {ids} do not recover, so the result would not last.</source>
<translation>مخازن {ids} دوباره پر نمی‌شوند، پس نتیجه پایدار نیست.</translation>
</message>
<message>
<location filename="../core/pressure/verdict.py" />
<source>Source {id} must give {after:,.1f} L/s instead of {before:,.1f}.</source>
<translation>منبع {id} باید به جای {before:,.1f}، {after:,.1f} L/s بدهد.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>{value:g} m</source>
<translation>{value:g} m</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Set {ids} to {setting}.</source>
<translation>{ids} را روی {setting} تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Lower {ids} by {setting}.</source>
<translation>{ids} را {setting} کاهش دهید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Fit a PRV on pipe {ids}, set to {setting}.</source>
<translation>روی لولهٔ {ids} فشارشکنی با تنظیم {setting} نصب کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Move {ids} to pipe {pipe}, set to {setting}.</source>
<translation>{ids} را به لولهٔ {pipe} ببرید و روی {setting} تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Move {ids} to pipe {pipe}.</source>
<translation>{ids} را به لولهٔ {pipe} ببرید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Remove {ids}.</source>
<translation>{ids} را بردارید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Close {ids}.</source>
<translation>{ids} را ببندید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Open {ids}.</source>
<translation>{ids} را باز کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Hold source {ids} at a level of {setting}.</source>
<translation>تراز منبع {ids} را در {setting} نگه دارید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Fit {tanks} for {share:g} % of customers.</source>
<translation>برای {share:g} % مشترکان {tanks} نصب کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>ground tanks</source>
<translation>مخازن زمینی</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>roof tanks</source>
<translation>مخازن بام</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Replace pipes {ids}.</source>
<translation>لوله‌های {ids} را تعویض کنید.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>No scenario can be recommended: each does harm or could not be run. The notes say why.</source>
<translation>هیچ سناریویی پیشنهاد نمی‌شود: هر یک زیان دارد یا اجرا نشد. دلیل در یادداشت‌هاست.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>No scenario pays at {value:,g} for each m³ of water.</source>
<translation>با ارزش {value:,g} برای هر m³ آب، هیچ سناریویی به‌صرفه نیست.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>Recommended: {name}. {works} Leakage falls by {saving:,.1f} m³/day ({share:.0f} %), and the lowest pressure at a customer is {lowest:.1f} m.</source>
<translation>پیشنهاد: {name}. {works} نشت {saving:,.1f} m³/day ({share:.0f} %) کم می‌شود و کمترین فشار مشترکان {lowest:.1f} m است.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>At {value:,g} for each m³ it brings {benefit:,.0f} a year.</source>
<translation>با ارزش {value:,g} برای هر m³، سالانه {benefit:,.0f} منفعت دارد.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>No cost was given for it.</source>
<translation>هزینه‌ای برای آن داده نشده است.</translation>
</message>
<message>
<location filename="../core/pressure/wording.py" />
<source>It costs {capital:,.0f} now and {yearly:,.0f} a year, and pays back in {payback:.1f} years. Its net present value over {years} years at {rate:g} % is {npv:,.0f}.</source>
<translation>هزینهٔ آن اکنون {capital:,.0f} و سالانه {yearly:,.0f} است و در {payback:.1f} سال بازمی‌گردد. ارزش خالص فعلی آن در {years} سال با نرخ {rate:g} % برابر {npv:,.0f} است.</translation>
</message>
<message>
<location filename="../core/pressure/works.py" />
<source>Pipe {id} ends at no junction, so it cannot take a PRV. Choose another.</source>
<translation>لولهٔ {id} به هیچ گره اتصالی ختم نمی‌شود، پس فشارشکن نمی‌گیرد. لولهٔ دیگری انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/pressure/works.py" />
<source>Proposed</source>
<translation>پیشنهادی</translation>
</message>
<message>
<location filename="../core/pressure/zone_results.py" />
<source>days is empty. Give the length of the period.</source>
<translation>days خالی است. طول دوره را بدهید.</translation>
</message>
<message>
<location filename="../core/pressure/zone_results.py" />
<source>(no name)</source>
<translation>(بی‌نام)</translation>
</message>
<message>
<location filename="../core/pressure/zone_results.py" />
<source>{path} gives no leakage. Use the zones of Analyse losses, Night flow or Water balance, or add a column leakage_m3d.</source>
<translation>{path} مقدار نشت ندارد. پهنه‌های «تحلیل هدررفت»، «جریان شبانه» یا «بالانس آب» را به کار ببرید یا ستون leakage_m3d بیفزایید.</translation>
</message>
<message>
<location filename="../core/pressure/zone_results.py" />
<source>the zone is listed twice. Keep one row a zone.</source>
<translation>پهنه دو بار آمده است. برای هر پهنه یک ردیف نگه دارید.</translation>
</message>
<message>
<location filename="../core/pressure/zone_results.py" />
<source>Each zone's last period is used; {count:,} earlier rows are not.</source>
<translation>آخرین دورهٔ هر پهنه به کار رفت؛ {count:,} ردیف پیشین به کار نرفت.</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Water that is used but not billed</source>
<translation>آبی که مصرف می‌شود ولی صورت‌حساب نمی‌شود</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Meter tests</source>
<translation>آزمون کنتورها</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Accounts worth a visit</source>
<translation>اشتراک‌های نیازمند بازدید</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Accounts found: {count:,}. A vacant property looks the same in the bills as a faulty meter, so only a visit can tell.</source>
<translation>اشتراک‌های یافته‌شده: {count:,}. ملک خالی در قبض‌ها مانند کنتور خراب دیده می‌شود، پس فقط بازدید روشن می‌کند.</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Assumptions and cautions</source>
<translation>فرض‌ها و هشدارها</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Volume</source>
<translation>حجم</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Part</source>
<translation>بخش</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>In the balance</source>
<translation>در بالانس</translation>
</message>
<message>
<location filename="../core/report/apparent_page.py" />
<source>Apparent losses by cause.</source>
<translation>هدررفت ظاهری به تفکیک علت.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>{action}, in {names}. That would do most to narrow the range of real losses.</source>
<translation>{action}، در {names}. این کار بیش از همه بازهٔ هدررفت واقعی را تنگ می‌کند.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Check the meters, flow unit, boundary valves and billing of {names}. More is used there than is supplied, so real losses are unknown.</source>
<translation>کنتورها، واحد دبی، شیرهای مرزی و صورت‌حساب {names} را بررسی کنید. مصرف آنجا از آب تأمین‌شده بیشتر است، پس هدررفت واقعی نامعلوم است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Measure the night flow of {names} before any survey: real losses are within their margin of zero.</source>
<translation>پیش از هر پیمایش، جریان شبانهٔ {names} را اندازه بگیرید: فاصلهٔ هدررفت واقعی از صفر کمتر از حاشیهٔ خطاست.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Test the meters of {names} before any survey: real losses are within their margin of zero.</source>
<translation>پیش از هر پیمایش، کنتورهای {names} را بیازمایید: فاصلهٔ هدررفت واقعی از صفر کمتر از حاشیهٔ خطای آن است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Check the volumes of {names}: an ILI below 1 usually means bad data.</source>
<translation>حجم‌های {names} را بررسی کنید: ILI کمتر از 1 معمولاً نشانهٔ دادهٔ نادرست است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Listen along the {length:,.0f} m of main in the {count} search areas, where the loggers point to leaks of about {flow:,.1f} L/s in all. Confirm each on site before digging.</source>
<translation>در طول {length:,.0f} m لولهٔ اصلی در {count} محدودهٔ جست‌وجو شنود کنید؛ لاگرها در مجموع حدود {flow:,.1f} L/s نشت را نشان می‌دهند. پیش از حفاری هر یک را در محل تأیید کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Listen along the {length:,.0f} m of main in the search area, starting at pipe {pipe}. The loggers point to a leak of about {flow:,.1f} L/s. Confirm it on site before digging.</source>
<translation>در طول {length:,.0f} m لولهٔ اصلی در محدودهٔ جست‌وجو، با آغاز از لولهٔ {pipe}، شنود کنید. لاگرها نشتی حدود {flow:,.1f} L/s را نشان می‌دهند. پیش از حفاری آن را در محل تأیید کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Survey {names} for leaks now. The ILI is in band C or D, with {real} m³/day of real losses.</source>
<translation>{names} را اکنون نشت‌یابی کنید. ILI در ردهٔ C یا D است، با {real} m³/day هدررفت واقعی.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Plan a leak survey of {names}. At best the ILI is in band B, with {real} m³/day of real losses.</source>
<translation>برای {names} پیمایش نشت برنامه‌ریزی کنید. ILI در بهترین حالت در ردهٔ B است، با {real} m³/day هدررفت واقعی.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Start leak surveys in {names}. Together they lose {real} m³/day, and each is above the average {per}. Zones that lose little in all can wait.</source>
<translation>پیمایش نشت را از {names} آغاز کنید. روی هم {real} m³/day هدر می‌دهند و هدررفت هر یک {per} بالاتر از میانگین است. پهنه‌هایی که در مجموع کم هدر می‌دهند می‌توانند منتظر بمانند.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>per connection</source>
<translation>به ازای هر انشعاب</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>per km</source>
<translation>در هر km</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Consider a leak survey of {names}, with {real} m³/day of real losses and no ILI band to judge by.</source>
<translation>نشت‌یابی {names} را در نظر بگیرید، با {real} m³/day هدررفت واقعی و بدون ردهٔ ILI برای داوری.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Narrow the range before paying for a survey of {names}. The ILI may be in band A, or in a worse one.</source>
<translation>پیش از هزینه کردن برای پیمایش {names}، بازه را تنگ‌تر کنید. ILI ممکن است در ردهٔ A یا رده‌ای بدتر باشد.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Keep watching the inflow of {names}. The ILI is in band A, so a survey may not pay.</source>
<translation>پایش دبی ورودی {names} را ادامه دهید. ILI در ردهٔ A است، پس پیمایش شاید به‌صرفه نباشد.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Survey {names} for leaks now. That could find {found} m³/day, and pay back within {days:,.0f} days.</source>
<translation>{names} را اکنون نشت‌یابی کنید. می‌تواند {found} m³/day را بیابد و هزینه‌اش ظرف {days:,.0f} روز بازگردد.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>At the costs given, the next leak survey is due in {days:,.0f} days, in {zone}.</source>
<translation>با هزینه‌های داده‌شده، موعد نشت‌یابی بعدی {days:,.0f} روز دیگر در {zone} است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>At the costs given, no leak survey is due.</source>
<translation>با هزینه‌های داده‌شده، موعد هیچ نشت‌یابی نرسیده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Study pressure reduction in {names}, where modelled pressure averages over {limit} m. Measure it, and check the highest customers at peak demand first.</source>
<translation>کاهش فشار را در {names}، که میانگین فشار مدل‌شده‌اش بیش از {limit} m است، بررسی کنید. نخست فشار را اندازه بگیرید و مرتفع‌ترین مشترکان را در اوج تقاضا بررسی کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>None of the scenarios compared both keeps customers served and pays for itself.</source>
<translation>هیچ‌یک از سناریوهای مقایسه‌شده هم‌زمان حافظ آب مشترکان و به‌صرفه نیست.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Estimate meter error and theft, by testing a sample of customers' meters. Until then they count as leakage.</source>
<translation>خطای کنتور و مصرف غیرمجاز را با آزمون نمونه‌ای از کنتورهای مشترکان برآورد کنید. تا آن زمان نشت حساب می‌شوند.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Test customers' meters and look for unauthorised use. Apparent losses, taken as {volume} m³/day, exceed the leakage.</source>
<translation>کنتور مشترکان را آزمایش و مصرف غیرمجاز را جست‌وجو کنید. هدررفت ظاهری، که {volume} m³/day فرض شده، از نشت بیشتر است.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Meter the inflow of {names}, whose own losses are not yet measured.</source>
<translation>ورودی {names} را که هدررفتش هنوز اندازه‌گیری نشده کنتورگذاری کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>No real losses were found. Keep logging the inflow, and repeat the analysis.</source>
<translation>هدررفت واقعی یافت نشد. ثبت دبی ورودی را ادامه دهید و تحلیل را تکرار کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Carry out the scenario “{scenario}”: {works}. After the survey it saves a further {saving} m³/day. Its net present value of {npv} holds only without the survey, so price it again once the leaks are mended.</source>
<translation>سناریوی «{scenario}» را اجرا کنید: {works}. پس از پیمایش، {saving} m³/day دیگر صرفه‌جویی می‌کند. ارزش خالص فعلی {npv} آن فقط بدون پیمایش برقرار است، پس بعد از تعمیر نشت‌ها دوباره ارزیابی‌اش کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>Carry out the scenario “{scenario}”: {works}. In the model it saves {saving} m³/day, for a net present value of {npv}.</source>
<translation>سناریوی «{scenario}» را اجرا کنید: {works}. در مدل {saving} m³/day صرفه‌جویی می‌کند، با ارزش خالص فعلی {npv}.</translation>
</message>
<message>
<location filename="../core/report/atlas/actions.py" />
<source>It pays back in {years:.1f} years.</source>
<translation>هزینهٔ آن در {years:.1f} سال بازمی‌گردد.</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>{count:,} pipes have no coordinates. They are in the figures, but on no map.</source>
<translation>{count:,} لوله مختصات ندارد. در ارقام هستند ولی روی هیچ نقشه‌ای نیستند.</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>Main map</source>
<translation>نقشهٔ اصلی</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>Inset</source>
<translation>نقشهٔ فرعی</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>north</source>
<translation>شمال</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>north-east</source>
<translation>شمال شرق</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>east</source>
<translation>شرق</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>south-east</source>
<translation>جنوب شرق</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>south</source>
<translation>جنوب</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>south-west</source>
<translation>جنوب غرب</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>west</source>
<translation>غرب</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>north-west</source>
<translation>شمال غرب</translation>
</message>
<message>
<location filename="../core/report/atlas/geography.py" />
<source>{distance} km {direction} of the main map</source>
<translation>{distance} km در {direction} نقشهٔ اصلی</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>These zones are only part of the analysis, or of another one. Its notes may concern other zones.</source>
<translation>این پهنه‌ها فقط بخشی از تحلیل، یا از تحلیل دیگری هستند. یادداشت‌های آن شاید دربارهٔ پهنه‌های دیگر باشد.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>Give the outputs of one run of Analyse losses.</source>
<translation>خروجی‌های یک اجرای «تحلیل هدررفت» را بدهید.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>ZONE_LOSSES has more than one row for {names}.</source>
<translation>ZONE_LOSSES برای {names} بیش از یک ردیف دارد.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>PIPE_LOSSES has no pipe in the zones {names}.</source>
<translation>PIPE_LOSSES در پهنه‌های {names} لوله‌ای ندارد.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>No pipe lies in {names}, so their maps show none.</source>
<translation>در {names} لوله‌ای نیست، پس نقشه‌هایشان لوله‌ای نشان نمی‌دهد.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>These zones have pipes but no row of losses, and are left out: {names}.</source>
<translation>این پهنه‌ها لوله دارند ولی ردیف هدررفت ندارند و کنار گذاشته شدند: {names}.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>The pipes lose {pipes:,.1f} m³/day and the zones {zones:,.1f}. Unless the model has emitters or a layer is filtered, they come from different analyses.</source>
<translation>لوله‌ها {pipes:,.1f} m³/day و پهنه‌ها {zones:,.1f} هدر می‌دهند. اگر مدل روزنه ندارد و لایه‌ای فیلتر نشده، از دو تحلیل متفاوت‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>HOURLY has none of the metered districts of PIPE_LOSSES.</source>
<translation>HOURLY هیچ‌یک از ناحیه‌های کنتوردار PIPE_LOSSES را ندارد.</translation>
</message>
<message>
<location filename="../core/report/atlas/results.py" />
<source>The survey plan names zones that are not in this report: {names}.</source>
<translation>طرح پیمایش پهنه‌هایی را نام می‌برد که در این گزارش نیستند: {names}.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Covers</source>
<translation>پوشش</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Supply</source>
<translation>آبرسانی</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>ILI</source>
<translation>ILI</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Estimate</source>
<translation>برآورد</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The figures are those of the balance alone. All the evidence together gives real losses of {best} m³/day ({low}–{high}).</source>
<translation>ارقام فقط از بالانس است. همهٔ شواهد با هم هدررفت واقعی را {best} m³/day ({low}–{high}) می‌دهند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{ili} for the {count} of {all} zones that have one. It is no verdict on the whole.</source>
<translation>{ili} برای {count} پهنه از {all} پهنه که این شاخص را دارند. این داوری دربارهٔ کل شبکه نیست.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meter error and theft were not allowed for, so real losses are an upper limit.</source>
<translation>خطای کنتور و مصرف غیرمجاز منظور نشده است، پس هدررفت واقعی یک حد بالاست.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The analysis made {count} notes in all. Its own report gives each in full, with the places and the remedy.</source>
<translation>تحلیل در مجموع {count} یادداشت دارد. گزارش خود آن هر یک را کامل، با محل و راه چاره، می‌آورد.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>In parts of the model, pressure is too low to serve all customers. Pipes' shares are less sure there.</source>
<translation>در بخش‌هایی از مدل فشار برای تأمین همهٔ مشترکان کافی نیست. سهم لوله‌ها در آنجا قطعیت کمتری دارد.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The meters' file left its units or its kind of reading unsaid, so they were inferred.</source>
<translation>فایل کنتورها واحد یا نوع قرائت را مشخص نکرده بود، پس استنباط شد.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Some tanks' levels were not logged. What they stored is allowed for in the range.</source>
<translation>تراز برخی مخازن ثبت نشده بود. ذخیرهٔ آن‌ها در بازه منظور شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Some tanks' heights or sizes are not recorded, so usual ones were taken.</source>
<translation>ارتفاع یا اندازهٔ برخی مخازن ثبت نشده است، پس مقادیر معمول گرفته شد.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Some pipes are not joined to any source on the map, so their pressures are not known.</source>
<translation>برخی لوله‌ها در نقشه به هیچ منبعی وصل نیستند، پس فشارشان معلوم نیست.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Leaks that the model had already are part of the real losses.</source>
<translation>نشت‌هایی که مدل از پیش داشت جزو هدررفت واقعی است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{first} to {last}</source>
<translation>{first} تا {last}</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Not recorded: the summary of the analysis was not given.</source>
<translation>ثبت نشده: خلاصهٔ تحلیل داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>one day</source>
<translation>یک روز</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{days:,g} days</source>
<translation>{days:,g} روز</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meters were read monthly.</source>
<translation>کنتورها ماهانه قرائت شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meters were read every {days:,.0f} days.</source>
<translation>کنتورها هر {days:,.0f} روز قرائت شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meters were read every {hours:.0f} hours.</source>
<translation>کنتورها هر {hours:.0f} ساعت قرائت شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meters were read hourly.</source>
<translation>کنتورها ساعتی قرائت شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Meters were read every {minutes:.3g} minutes.</source>
<translation>کنتورها هر {minutes:.3g} دقیقه قرائت شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The log has no dates, and lasts {length}.</source>
<translation>داده‌ها تاریخ ندارند و طولشان {length} است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The bills are those of {dates}.</source>
<translation>قبض‌ها مربوط به {dates} است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{use:.0f} % of billed use and {mains:.0f} % of the mains ({covered} of {length} km).</source>
<translation>{use:.0f} % مصرف صورت‌حساب‌شده و {mains:.0f} % لوله‌های اصلی ({covered} از {length} km).</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>The rest is in no figure here.</source>
<translation>بقیه در هیچ‌یک از این ارقام نیست.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{covered} of {length} km of mains. The share of billed use is not recorded.</source>
<translation>{covered} از {length} km لولهٔ اصلی. سهم مصرف صورت‌حساب‌شده ثبت نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Taken as 24 hours a day.</source>
<translation>24 ساعت در روز فرض شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{hours:g} hours a day.</source>
<translation>{hours:g} ساعت در روز.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{least:g} to {most:g} hours a day, by zone.</source>
<translation>{least:g} تا {most:g} ساعت در روز، بسته به پهنه.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Zones' rates per connection and per km are scaled to 24 hours of supply.</source>
<translation>نرخ پهنه‌ها به ازای هر انشعاب و هر km به 24 ساعت آبرسانی تبدیل شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{cost} in leakage</source>
<translation>{cost} بابت نشت</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>{cost} in apparent losses</source>
<translation>{cost} بابت هدررفت ظاهری</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>Not known: the analysis was given no prices.</source>
<translation>نامعلوم: قیمتی به تحلیل داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>About {parts}, at the prices given.</source>
<translation>حدود {parts}، با قیمت‌های داده‌شده.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>About {parts}, in the currency of the prices given.</source>
<translation>حدود {parts}، به واحد پول قیمت‌های داده‌شده.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>No price was given for leakage.</source>
<translation>برای نشت قیمتی داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/scope.py" />
<source>No tariff was given for apparent losses.</source>
<translation>برای هدررفت ظاهری تعرفه‌ای داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Real losses per km</source>
<translation>هدررفت واقعی در هر km</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Unavoidable real losses</source>
<translation>هدررفت واقعی اجتناب‌ناپذیر</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Leakage index, ILI</source>
<translation>شاخص نشت، ILI</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Value</source>
<translation>مقدار</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Range</source>
<translation>بازه</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Margin</source>
<translation>حاشیهٔ خطا</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Zone {number} of {count}</source>
<translation>پهنهٔ {number} از {count}</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>{length} km of mains</source>
<translation>{length} km لولهٔ اصلی</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>{count} connections</source>
<translation>{count} انشعاب</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>supplied {hours:.3g} hours a day</source>
<translation>با {hours:.3g} ساعت آبرسانی در روز</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Losses are about {real} m³ a day, {share:.0f} % of the water supplied, all counted as leakage.</source>
<translation>هدررفت حدود {real} m³ در روز است، یعنی {share:.0f} % آب تأمین‌شده، که همه نشت حساب شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Leakage is about {real} m³ a day, {share:.0f} % of the water supplied.</source>
<translation>نشت حدود {real} m³ در روز است، {share:.0f} % آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>That is {own:,.0f} L a connection in 24 hours of supply.</source>
<translation>یعنی {own:,.0f} L برای هر انشعاب در 24 ساعت آبرسانی.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>That is {own:,.0f} L a connection in 24 hours of supply, against {all:,.0f} in all zones.</source>
<translation>یعنی {own:,.0f} L برای هر انشعاب در 24 ساعت آبرسانی، در برابر {all:,.0f} در همهٔ پهنه‌ها.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>{label}: about {cost} a year.</source>
<translation>{label}: حدود {cost} در سال.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The ILI is in {band}.</source>
<translation>ILI در {band} است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Caution: {text}</source>
<translation>هشدار: {text}</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>No leakage is allocated in this zone.</source>
<translation>در این پهنه نشتی تخصیص نیافته است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Shared by weight alone, the loss says nothing of any one pipe. A survey should cover them all.</source>
<translation>هدررفتی که فقط با وزن تقسیم شده دربارهٔ هیچ لولهٔ خاصی چیزی نمی‌گوید. پیمایش باید همه را پوشش دهد.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The loss is shared by weight alone.</source>
<translation>هدررفت فقط با وزن تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>On some pipes the loss is shared by weight alone.</source>
<translation>در برخی لوله‌ها هدررفت فقط با وزن تقسیم شده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>No pipe stands out, so none is listed. The colours are the model's estimate.</source>
<translation>هیچ لوله‌ای متمایز نیست، پس لوله‌ای فهرست نشده است. رنگ‌ها برآورد مدل‌اند.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The pipes' order is the model's estimate, not a finding on site.</source>
<translation>ترتیب لوله‌ها برآورد مدل است، نه یافتهٔ میدانی.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The pipes hardly differ, so none is ranked. A survey should cover them all.</source>
<translation>لوله‌ها تفاوت چندانی ندارند، پس رتبه‌بندی نشده‌اند. پیمایش باید همه را پوشش دهد.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>no verdict: too small</source>
<translation>بدون داوری: بسیار کوچک</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>On map</source>
<translation>روی نقشه</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>Per km</source>
<translation>در هر km</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The readings are too far apart to show how the inflow varies through the day.</source>
<translation>فاصلهٔ قرائت‌ها بیش از آن است که تغییر دبی ورودی در طول روز را نشان دهد.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The inflow by hour was not given.</source>
<translation>دبی ورودی ساعتی داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>No inflow was logged for this zone.</source>
<translation>برای این پهنه دبی ورودی ثبت نشده است.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>L/s by hour, for all of the metered district “{names}”, not this zone alone.</source>
<translation>L/s به تفکیک ساعت، برای کل ناحیهٔ کنتوردار «{names}»، نه فقط این پهنه.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>L/s by hour of the mean day.</source>
<translation>L/s به تفکیک ساعتِ روز متوسط.</translation>
</message>
<message>
<location filename="../core/report/atlas/sheets.py" />
<source>The model carries the corrected supply.</source>
<translation>مدل با آب تأمین‌شدهٔ اصلاح‌شده کار می‌کند.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Use beyond the supply</source>
<translation>مصرف مازاد بر تأمین</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Zones, by real losses per connection</source>
<translation>پهنه‌ها، به ترتیب هدررفت واقعی هر انشعاب</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Zones, by real losses per km</source>
<translation>پهنه‌ها، به ترتیب هدررفت واقعی در هر km</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Zones, numbered as in the table; rates are for 24 hours of supply</source>
<translation>پهنه‌ها، با شماره‌های جدول؛ نرخ‌ها برای 24 ساعت آبرسانی است</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Zones, numbered as in the table</source>
<translation>پهنه‌ها، با شماره‌های جدول</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>too small to judge</source>
<translation>برای داوری بسیار کوچک</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Real losses, upper limit</source>
<translation>هدررفت واقعی، حد بالا</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>corrected</source>
<translation>اصلاح‌شده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>% of supply</source>
<translation>% آب تأمین‌شده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Losses per connection</source>
<translation>هدررفت هر انشعاب</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>not known</source>
<translation>نامعلوم</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>{currency} a year</source>
<translation>{currency} در سال</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>No zone's losses are known, so there is no balance.</source>
<translation>هدررفت هیچ پهنه‌ای معلوم نیست، پس بالانسی نیست.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Real losses are leakage. Apparent losses are meter error, theft and billing errors.</source>
<translation>هدررفت واقعی همان نشت است. هدررفت ظاهری خطای کنتور، مصرف غیرمجاز و خطای صورت‌حساب است.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>The totals leave out {names}, which no meter encloses.</source>
<translation>جمع‌ها شامل {names}، که در محدودهٔ هیچ کنتوری نیست، نمی‌شود.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Real losses leave out {names}, where more is used than supplied.</source>
<translation>هدررفت واقعی شامل {names}، که مصرفش بیش از تأمین است، نمی‌شود.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>weight alone</source>
<translation>فقط وزن</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>partly weight</source>
<translation>تا حدی وزن</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>No.</source>
<translation>ردیف</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Supplied</source>
<translation>تأمین‌شده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Not billed</source>
<translation>صورت‌حساب‌نشده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Per connection</source>
<translation>هر انشعاب</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Band</source>
<translation>رده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Pipes share by</source>
<translation>مبنای سهم لوله‌ها</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Area</source>
<translation>محدوده</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Chance it holds the leak</source>
<translation>احتمال بودن نشت در آن</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>S{number:.0f}</source>
<translation>S{number:.0f}</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Margins and ranges are 95 % limits. Pressures are modelled, not measured. A dash means not known.</source>
<translation>حاشیه‌های خطا و بازه‌ها حدود 95 % هستند. فشارها مدل‌شده‌اند، نه اندازه‌گیری‌شده. خط تیره یعنی نامعلوم.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Real losses are one best estimate from the balance, and from the night flow and the repairs where known. Its range allows for a faulty meter, for bills of another season and for unusual night use.</source>
<translation>هدررفت واقعی بهترین برآورد از بالانس، و در صورت وجود از جریان شبانه و تعمیرات، است. بازهٔ آن احتمال خرابی کنتور، قبض‌های فصل دیگر و مصرف شبانهٔ غیرعادی را در بر می‌گیرد.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>The ILI is real losses over those that are unavoidable in such a network. Band A is best, D worst.</source>
<translation>ILI نسبت هدررفت واقعی به هدررفت اجتناب‌ناپذیر چنین شبکه‌ای است. ردهٔ A بهترین و D بدترین است.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>A small zone gets no verdict from its ILI. Compare such zones by their real losses per connection.</source>
<translation>دربارهٔ پهنهٔ کوچک با ILI داوری نمی‌شود. چنین پهنه‌هایی را با هدررفت واقعی هر انشعاب مقایسه کنید.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>Where pressures could not be modelled, a zone's balance stands but its pipes share it by weight alone.</source>
<translation>هر جا فشارها مدل نشده، بالانس پهنه معتبر است ولی سهم لوله‌هایش فقط از وزن می‌آید.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>An allocated zone shares its meter with others. Its loss and rank come from the model, with no margin.</source>
<translation>پهنهٔ تخصیص‌یافته با پهنه‌های دیگر کنتور مشترک دارد. هدررفت و رتبه‌اش از مدل است و حاشیهٔ خطا ندارد.</translation>
</message>
<message>
<location filename="../core/report/atlas/summary.py" />
<source>The search with loggers gave no area to search.</source>
<translation>جست‌وجو با لاگرها محدوده‌ای به دست نداد.</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>metered</source>
<translation>اندازه‌گیری‌شده</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>allocated</source>
<translation>تخصیص‌یافته</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>inconsistent</source>
<translation>ناسازگار</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>not metered</source>
<translation>بدون کنتور</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>L/24 h of supply</source>
<translation>L در 24 ساعت آبرسانی</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>L/day</source>
<translation>L/day</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>m³/km/24 h of supply</source>
<translation>m³/km در 24 ساعت آبرسانی</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>Cost of leakage</source>
<translation>هزینهٔ نشت</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>Cost of losses</source>
<translation>هزینهٔ هدررفت</translation>
</message>
<message>
<location filename="../core/report/atlas/wording.py" />
<source>The zone is too small for a reliable ILI.</source>
<translation>پهنه برای ILI قابل اعتماد بسیار کوچک است.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Zones, by real losses a day</source>
<translation>پهنه‌ها، به ترتیب هدررفت واقعی روزانه</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>{days:g} days</source>
<translation>{days:g} روز</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>The figures below are those of the balance alone. ESTIMATE chooses.</source>
<translation>ارقام زیر فقط از بالانس است. انتخاب با ESTIMATE است.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>The figures below follow the best estimate.</source>
<translation>ارقام زیر از بهترین برآورد پیروی می‌کنند.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>The figures below follow the best estimate. For them to add up, the supply is corrected by {volume:+,.1f} m³/day.</source>
<translation>ارقام زیر از بهترین برآورد پیروی می‌کنند. برای آنکه جمعشان بخواند، آب تأمین‌شده {volume:+,.1f} m³/day اصلاح شده است.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Balance</source>
<translation>بالانس</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Margins</source>
<translation>حاشیه‌های خطا</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Data to improve</source>
<translation>داده‌های نیازمند بهبود</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Reconciliation</source>
<translation>تطبیق روش‌ها</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Total</source>
<translation>جمع</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Balance form</source>
<translation>فرم بالانس</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>All rows together</source>
<translation>همهٔ ردیف‌ها با هم</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Some zones use {volume} {unit} more than they get. That is a fault of the data, so it is not taken off the other zones' real losses.</source>
<translation>مصرف برخی ناحیه‌ها {volume} {unit} بیش از دریافتی آن‌هاست. این ایراد داده است، پس از هدررفت واقعی ناحیه‌های دیگر کم نمی‌شود.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Where the water goes.</source>
<translation>آب به کجا می‌رود.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>{part} (default)</source>
<translation>{part} (پیش‌فرض)</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Added or taken off by the best estimate</source>
<translation>افزوده یا کاسته با بهترین برآورد</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Not itemised</source>
<translation>تفکیک‌نشده</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>The supply</source>
<translation>تأمین آب</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Item</source>
<translation>قلم</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>As metered</source>
<translation>طبق کنتور</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Counted</source>
<translation>منظورشده</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Unauthorised use is {share:.1f} % of the supply; the usual target is {most:g} % at most.</source>
<translation>مصرف غیرمجاز {share:.1f} % آب تأمین‌شده است؛ هدف معمول حداکثر {most:g} % است.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>The average pressure is above the usual target of {most:g} m at most.</source>
<translation>فشار متوسط از هدف معمول، یعنی حداکثر {most:g} m، بیشتر است.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Band {band}. {advice}</source>
<translation>ردهٔ {band}. {advice}</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Which data to improve first</source>
<translation>کدام داده‌ها نخست بهبود یابند</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>No input has a margin, so the balance alone has none. Add columns such as supplied_grade.</source>
<translation>هیچ ورودی‌ای حاشیهٔ خطا ندارد، پس بالانس به‌تنهایی هم ندارد. ستون‌هایی مانند supplied_grade بیفزایید.</translation>
</message>
<message>
<location filename="../core/report/balance_page.py" />
<source>Inputs that are not listed are taken as exact.</source>
<translation>ورودی‌های فهرست‌نشده دقیق فرض شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/balance_table.py" />
<source>{share} % of supply</source>
<translation>{share} % آب تأمین‌شده</translation>
</message>
<message>
<location filename="../core/report/balance_table.py" />
<source>Billed authorised use</source>
<translation>مصرف مجاز صورت‌حساب‌شده</translation>
</message>
<message>
<location filename="../core/report/balance_table.py" />
<source>Revenue water</source>
<translation>آب با درآمد</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Breaks forecast for {year}</source>
<translation>پیش‌بینی شکستگی‌ها برای {year}</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Breaks learnt from</source>
<translation>شکستگی‌های مبنای یادگیری</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Pipes with the most breaks to come</source>
<translation>لوله‌های با بیشترین شکستگی پیش رو</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>The map ranks pipes by breaks per km instead, which is what renewal buys.</source>
<translation>نقشه لوله‌ها را با شکستگی در هر km رتبه‌بندی می‌کند، چون سود نوسازی به آن بستگی دارد.</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>By material</source>
<translation>به تفکیک جنس</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Back-test: would it have worked?</source>
<translation>پس‌آزمون: آیا درست پیش‌بینی می‌کرد؟</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>From the breaks before {first} alone, the same method forecast {forecast:,.0f} breaks for {first} to {last}. There were {actual:,.0f}. A tenth of the length chosen by chance would hold 10 % of them.</source>
<translation>همین روش، فقط با شکستگی‌های پیش از {first}، برای {first} تا {last} تعداد {forecast:,.0f} شکستگی پیش‌بینی کرد. تعداد واقعی {actual:,.0f} بود. یک‌دهم طول که تصادفی انتخاب شود 10 % آن‌ها را در بر می‌گیرد.</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Length of pipe, worst first (%)</source>
<translation>طول لوله، از بدترین (%)</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>Later breaks (%)</source>
<translation>شکستگی‌های بعدی (%)</translation>
</message>
<message>
<location filename="../core/report/breaks_page.py" />
<source>The higher the line, the more breaks a length of renewal would have prevented.</source>
<translation>هرچه خط بالاتر باشد، طول معینی از نوسازی جلوی شکستگی‌های بیشتری را می‌گرفت.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Calibration</source>
<translation>واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>What was determined</source>
<translation>آنچه تعیین شد</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>The readings determine {sure} of the {all} values of roughness, demand and leakage closely.</source>
<translation>قرائت‌ها {sure} مقدار از {all} مقدار زبری، تقاضا و نشت را با دقت تعیین می‌کنند.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>These heads were steady in the logs, and the new model takes them from there.</source>
<translation>این هدها در داده‌ها ثابت بوده‌اند و مدل جدید آن‌ها را از همان‌جا می‌گیرد.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>The offsets of {all} loggers are kept in the new model's instruments table; {sure} are determined.</source>
<translation>انحراف {all} لاگر در جدول ابزارهای مدل تازه نگه داشته شد؛ {sure} مورد تعیین شده است.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>How well the new model fits</source>
<translation>کیفیت برازش مدل تازه</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Values that are less sure</source>
<translation>مقادیر با قطعیت کمتر</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Rely only on what is determined. A weak value is better known than before, but not closely. An undetermined one is little more than the model's own guess.</source>
<translation>فقط به مقادیر تعیین‌شده تکیه کنید. مقدار ضعیف بهتر از پیش معلوم است، ولی نه دقیق. مقدار تعیین‌نشده چندان بیش از حدس خود مدل نیست.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Instruments that fit worst</source>
<translation>ابزارهای با بدترین برازش</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>All instruments</source>
<translation>همهٔ ابزارها</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Logger offsets</source>
<translation>انحراف لاگرها</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Pressure error before</source>
<translation>خطای فشار پیش از واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Pressure error after</source>
<translation>خطای فشار پس از واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Flow error before</source>
<translation>خطای دبی پیش از واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Flow error after</source>
<translation>خطای دبی پس از واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>These are root mean squares of the model as it is saved, at the {held:,} of {all:,} times that were held back from the fit. They hold for days like those logged: other seasons and other valve settings are not tested, so compare the model with a new log before relying on it then.</source>
<translation>این‌ها جذر میانگین مربعات خطای مدلِ ذخیره‌شده در {held:,} زمان از {all:,} زمان هستند که در برازش به کار نرفته‌اند. برای روزهایی مانند روزهای ثبت‌شده معتبرند: فصل‌های دیگر و تنظیم‌های دیگر شیرها آزموده نشده‌اند، پس در آن شرایط پیش از اعتماد به مدل، آن را با داده‌ای تازه مقایسه کنید.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>These are root mean squares of the model as it is saved, at the times that were fitted.</source>
<translation>این‌ها جذر میانگین مربعات خطای مدلِ ذخیره‌شده در زمان‌های برازش‌شده هستند.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Without the loggers' offsets, the pressure error is {error:.2f} m.</source>
<translation>بدون تصحیح انحراف لاگرها، خطای فشار {error:.2f} متر است.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>With the valves as found and any logged heads as they were at each time, it is {error:.2f} m.</source>
<translation>با شیرها به صورتی که یافت شدند و هدهای ثبت‌شدهٔ هر زمان، خطا {error:.2f} متر است.</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Flow (L/s)</source>
<translation>دبی (L/s)</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Pressure (m)</source>
<translation>فشار (m)</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Model after</source>
<translation>مدل پس از واسنجی</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Readings fitted</source>
<translation>قرائت‌های برازش‌شده</translation>
</message>
<message>
<location filename="../core/report/calibration_page.py" />
<source>Readings held back</source>
<translation>قرائت‌های کنارگذاشته</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>Component analysis</source>
<translation>تحلیل مؤلفه‌ها</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>The balance from the bottom up</source>
<translation>بالانس از جزء به کل</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>The working</source>
<translation>مراحل محاسبه</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>Sections with the most background loss</source>
<translation>قطعه‌های با بیشترین نشت زمینه</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>These are estimates from the pipes' records. They say where to survey, not where to dig.</source>
<translation>این‌ها برآوردهایی از سوابق لوله‌ها هستند. می‌گویند کجا پیمایش شود، نه کجا حفاری شود.</translation>
</message>
<message>
<location filename="../core/report/components_page.py" />
<source>Share of the input</source>
<translation>سهم از ورودی</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Economic level of leakage</source>
<translation>سطح اقتصادی نشت</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>These totals leave out {count:,} zones that have no result.</source>
<translation>{count:,} پهنهٔ بدون نتیجه در این جمع‌ها نیامده است.</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Some of these figures rest on assumptions, not measurements. They are listed at the end.</source>
<translation>برخی از این ارقام بر فرض استوارند، نه اندازه‌گیری. فرض‌ها در پایان آمده‌اند.</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Where the next survey pays most</source>
<translation>پیمایش بعدی کجا سودمندتر است</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Zones are in order of how soon the water saved repays a survey. 0 days means that one is due now.</source>
<translation>پهنه‌ها به ترتیب سرعت بازگشت هزینهٔ پیمایش از آب صرفه‌جویی‌شده آمده‌اند. 0 روز یعنی موعد آن رسیده است.</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Present and economic levels</source>
<translation>سطح کنونی و اقتصادی</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Cost curves</source>
<translation>منحنی‌های هزینه</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>More surveys keep leakage lower. The economic level is where the two costs together are least.</source>
<translation>پیمایش بیشتر نشت را کمتر نگه می‌دارد. سطح اقتصادی جایی است که جمع دو هزینه کمترین است.</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Survey every {days:,.0f} days. {assumed}</source>
<translation>هر {days:,.0f} روز پیمایش کنید. {assumed}</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Cost a year</source>
<translation>هزینهٔ سالانه</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Surveys</source>
<translation>پیمایش‌ها</translation>
</message>
<message>
<location filename="../core/report/economics_page.py" />
<source>Water lost</source>
<translation>آب هدررفته</translation>
</message>
<message>
<location filename="../core/report/flow_diagram.py" />
<source>Non-revenue water: {share:.1f} %</source>
<translation>آب بدون درآمد: {share:.1f} %</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>{source}, {tanks} for {share:g} % of customers</source>
<translation>{source}، {tanks} برای {share:g} % مشترکان</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Saving that the tanks add</source>
<translation>صرفه‌جویی افزودهٔ مخازن</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Reduction that the tanks add</source>
<translation>کاهش افزودهٔ مخازن</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Lowering the pressure saves water with no tanks at all, so the tanks are credited only with the rest.</source>
<translation>کاهش فشار بدون هیچ مخزنی هم آب صرفه‌جویی می‌کند، پس فقط باقی آن به حساب مخازن گذاشته می‌شود.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Valves alone</source>
<translation>فقط شیرها</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Added by the tanks</source>
<translation>افزودهٔ مخازن</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Both together</source>
<translation>هر دو با هم</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Measure</source>
<translation>اقدام</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Sources and PRVs</source>
<translation>منابع و فشارشکن‌ها</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>With demand flattened, these fall until the worst-placed customer has {limit:g} m.</source>
<translation>با یکنواخت شدن تقاضا، این‌ها تا جایی کم می‌شوند که بحرانی‌ترین مشترک {limit:g} m داشته باشد.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>With tanks</source>
<translation>با مخازن</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>The reduction comes from the model's own leakage. From pressure alone, with exponent {exponent:.3g}, it would be {index:.1f} %.</source>
<translation>این کاهش از نشت خود مدل می‌آید. فقط از روی فشار، با توان {exponent:.3g}، برابر {index:.1f} % می‌شد.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Storage and its cost</source>
<translation>ذخیره و هزینهٔ آن</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>To draw evenly, a household must store {hours:.1f} hours of its mean use. That is the working volume for an average day: add a reserve, and an inlet that limits the flow.</source>
<translation>برای برداشت یکنواخت، هر خانوار باید {hours:.1f} ساعت مصرف متوسط خود را ذخیره کند. این حجم مفید یک روز متوسط است: ذخیرهٔ احتیاطی و ورودیِ محدودکنندهٔ دبی بیفزایید.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>{count:,.0f} tanks cost {capital:,.0f}, and pumping changes by {kwh:+,.1f} kWh a day, at {price:g} each. With water at {value:g} for each m³, their net present value is {npv:,.0f}.</source>
<translation>هزینهٔ {count:,.0f} مخزن {capital:,.0f} است و پمپاژ {kwh:+,.1f} kWh در روز، هر یک به بهای {price:g}، تغییر می‌کند. با ارزش {value:g} برای هر m³ آب، ارزش خالص فعلی آن‌ها {npv:,.0f} است.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>Tanks increase meter under-registration, since they fill at flows too low for many meters.</source>
<translation>مخازن کم‌شماری کنتور را بیشتر می‌کنند، چون با دبی‌ای پر می‌شوند که برای بسیاری از کنتورها کم است.</translation>
</message>
<message>
<location filename="../core/report/household_page.py" />
<source>If their owners' meters miss {share:.1f} % more, the tanks save no non-revenue water at all.</source>
<translation>اگر کنتور صاحبان آن‌ها {share:.1f} % بیش از پیش کم ثبت کند، مخازن هیچ از آب بدون درآمد نمی‌کاهند.</translation>
</message>
<message>
<location filename="../core/report/job_files.py" />
<source>JOBS cannot end in '{ending}'. End its name in .gpkg, .gpx or .kml.</source>
<translation>JOBS نمی‌تواند با '{ending}' تمام شود. نام آن را با .gpkg، .gpx یا .kml تمام کنید.</translation>
</message>
<message>
<location filename="../core/report/job_files.py" />
<source>GPX and KML need every job's place on the globe. Save JOBS as .gpkg, or assign a CRS.</source>
<translation>GPX و KML به مختصات جغرافیایی همهٔ کارها نیاز دارند. JOBS را به‌صورت .gpkg ذخیره کنید یا سیستم مختصاتی نسبت دهید.</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Where to look for leaks</source>
<translation>کجا به دنبال نشت بگردیم</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>This narrows the search. Pinpoint the leak by listening or with a correlator before you dig.</source>
<translation>این جست‌وجو را محدود می‌کند. پیش از حفاری، محل دقیق نشت را با شنود یا کرولاتور تعیین کنید.</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Search areas, numbered by leak.</source>
<translation>محدوده‌های جست‌وجو، به شمارهٔ نشت.</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Likeliest pipes</source>
<translation>محتمل‌ترین لوله‌ها</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Each leak's pipe to begin at comes first. It has the most probability within 300 m along the mains, though it may hold little itself. The others follow by their own probability.</source>
<translation>برای هر نشت، لولهٔ آغاز جست‌وجو اول می‌آید. بیشترین احتمال در فاصلهٔ 300 متری آن در طول شبکه است، هرچند شاید احتمال خود آن کم باشد. بقیه به ترتیب احتمال خودشان می‌آیند.</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>What the instruments show</source>
<translation>آنچه ابزارها نشان می‌دهند</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Each change is the mean of reading less model, less the same in the reference period if one was given.</source>
<translation>هر تغییر، میانگین قرائت منهای مدل است، منهای همین مقدار در دورهٔ مرجع اگر داده شده باشد.</translation>
</message>
<message>
<location filename="../core/report/leak_page.py" />
<source>Where to begin</source>
<translation>از کجا آغاز کنیم</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>No value</source>
<translation>بدون مقدار</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>Pipes hardly differ</source>
<translation>لوله‌ها تفاوت چندانی ندارند</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>Shared by weight alone</source>
<translation>تقسیم‌شده فقط با وزن</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>under {high:,g} {unit}</source>
<translation>&lt; {high:,g} {unit}</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>{low:,g} {unit} or more</source>
<translation>≥ {low:,g} {unit}</translation>
</message>
<message>
<location filename="../core/report/legends.py" />
<source>{low:,g} to {high:,g} {unit}</source>
<translation>{low:,g} – {high:,g} {unit}</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Logging plan</source>
<translation>طرح ثبت فشار</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>For a leak of {flow:g} L/s and loggers that show {accuracy:g} m, on {mains:,.0f} m of mains.</source>
<translation>برای نشت {flow:g} L/s و لاگرهای با دقت {accuracy:g} m، روی {mains:,.0f} m لولهٔ اصلی.</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Seen at {time}</source>
<translation>دیده‌شده در {time}</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Seen with the night test</source>
<translation>دیده‌شده با آزمون شبانه</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Loggers</source>
<translation>لاگرها</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Stop where both lines flatten. The lower the look-alike line, the smaller the search.</source>
<translation>جایی که هر دو خط افقی می‌شوند بس کنید. هر چه خط لوله‌های همانند پایین‌تر باشد، جست‌وجو کوچک‌تر است.</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Night test, at {time}</source>
<translation>آزمون شبانه، در {time}</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>A throttled area cannot supply a fire hydrant, and moving valves can discolour the water. Stay at the valve, turn it slowly, and put every valve back before the next step.</source>
<translation>محدوده‌ای که شیرش نیمه‌بسته است نمی‌تواند شیر آتش‌نشانی را تغذیه کند و مانور شیرها ممکن است آب را کدر کند. کنار شیر بمانید، آن را آهسته بچرخانید و پیش از گام بعد همهٔ شیرها را به وضع اول برگردانید.</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>An opening is the diameter of a sharp-edged orifice. A part-closed gate valve is far less exact: use an orifice plate or a bypass, or repeat the same number of turns on a night known to be without the leak.</source>
<translation>بازشدگی، قطر یک روزنهٔ لبه‌تیز است. شیر کشویی نیم‌بسته دقت بسیار کمتری دارد: از صفحهٔ اریفیس یا کنارگذر استفاده کنید، یا همان تعداد دور را در شبی که می‌دانید نشت نداشته تکرار کنید.</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Step {step}: {status}</source>
<translation>گام {step}: {status}</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Loggers added</source>
<translation>لاگرهای افزوده</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>Share of the mains (%)</source>
<translation>سهم از لوله‌های اصلی (%)</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>On which the leak is seen</source>
<translation>که نشت روی آن‌ها دیده می‌شود</translation>
</message>
<message>
<location filename="../core/report/logging_page.py" />
<source>That look like the leak's own place</source>
<translation>که مانند محل خود نشت دیده می‌شوند</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>These are the first {most} of {count:,} rows. The layer has them all.</source>
<translation>این‌ها {most} ردیف نخست از {count:,} ردیف‌اند. همه در لایه هستند.</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>Figure</source>
<translation>رقم</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>Details follow for the first {most} of {count:,}.</source>
<translation>جزئیات {most} مورد نخست از {count:,} مورد در ادامه آمده است.</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>band {band}</source>
<translation>ردهٔ {band}</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>band {best} to {worst}</source>
<translation>ردهٔ {best} تا {worst}</translation>
</message>
<message>
<location filename="../core/report/loss_blocks.py" />
<source>The meters read {metered:,.0f} m³/day. The supply shown is corrected by {correction:+,.0f} for their likely error and that of the bills.</source>
<translation>کنتورها {metered:,.0f} m³/day خوانده‌اند. آب تأمین‌شدهٔ نشان‌داده‌شده بابت خطای محتمل آن‌ها و قبض‌ها {correction:+,.0f} اصلاح شده است.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Loss by pipe is an allocation by pressure and weight, not a found leak. The meters say how much a district loses, never which pipe loses it. Use the ranking to plan a survey, and confirm a leak on site before digging.</source>
<translation>هدررفت هر لوله سهمی بر پایهٔ فشار و وزن است، نه نشتی که پیدا شده باشد. کنتورها می‌گویند ناحیه چقدر هدر می‌دهد، نه اینکه کدام لوله. رتبه‌بندی را برای برنامه‌ریزی پیمایش به کار ببرید و پیش از حفاری نشت را در محل تأیید کنید.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Water loss analysis</source>
<translation>تحلیل هدررفت آب</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Assumptions</source>
<translation>فرض‌ها</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Period: from {start} up to {end}, {days:,.4g} days.</source>
<translation>دوره: از {start} تا پیش از {end}، {days:,.4g} روز.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Period: the log has no dates.</source>
<translation>دوره: داده‌ها تاریخ ندارند.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Covered: {use:.0f} % of billed use, and {km:,.1f} of {all:,.1f} km of mains ({mains:.0f} %).</source>
<translation>پوشش: {use:.0f} % مصرف صورت‌حساب‌شده، و {km:,.1f} از {all:,.1f} km لولهٔ اصلی ({mains:.0f} %).</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Supply: {hours:.3g} hours a day.</source>
<translation>آبرسانی: {hours:.3g} ساعت در روز.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Supply: {least:.3g} to {most:.3g} hours a day, by zone.</source>
<translation>آبرسانی: {least:.3g} تا {most:.3g} ساعت در روز، بسته به پهنه.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Only one price was given, so the cost is this alone: {part}.</source>
<translation>فقط یک قیمت داده شده است، پس هزینه تنها شامل این است: {part}.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Leakage is about {real:,.0f} m³ a day, {share:.0f} % of the water supplied. With 95 % confidence it lies between {low:,.0f} and {high:,.0f}.</source>
<translation>نشت حدود {real:,.0f} m³ در روز است، یعنی {share:.0f} % آب تأمین‌شده. با اطمینان 95 % میان {low:,.0f} و {high:,.0f} است.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>By the balance, leakage is about {real:,.0f} ± {margin:,.0f} m³ a day, {share:.0f} % of the water supplied.</source>
<translation>بر پایهٔ بالانس، نشت حدود {real:,.0f} ± {margin:,.0f} m³ در روز است، یعنی {share:.0f} % آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Some zones use {volume:,.1f} m³/day more than they are supplied. That is in the supply and the bills, but is not taken off the others' leakage.</source>
<translation>برخی پهنه‌ها {volume:,.1f} m³/day بیش از آب تأمین‌شده مصرف دارند. این مقدار در تأمین و قبض‌ها هست، ولی از نشت بقیه کم نشده است.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>The ILI lies between {low:.1f} and {high:.1f}, in {band}.</source>
<translation>ILI میان {low:.1f} و {high:.1f} است، در {band}.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>How sure is it?</source>
<translation>چقدر قابل اطمینان است؟</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>All the evidence together gives {best:,.0f} m³/day, between {low:,.0f} and {high:,.0f}. This report follows the balance alone. To follow that best estimate, set the estimate to combined.</source>
<translation>همهٔ شواهد با هم {best:,.0f} m³/day می‌دهند، میان {low:,.0f} و {high:,.0f}. این گزارش فقط از بالانس پیروی می‌کند. برای پیروی از بهترین برآورد، برآورد را combined بگذارید.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>These are the {count} districts with the widest ranges.</source>
<translation>این‌ها {count} ناحیه با پهن‌ترین بازه‌ها هستند.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>The readings are too far apart to show the hours of the day. They give mean flows only.</source>
<translation>فاصلهٔ قرائت‌ها بیش از آن است که ساعات روز را نشان دهد. فقط دبی متوسط را می‌دهند.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Measured and modelled inflow</source>
<translation>ورودی اندازه‌گیری‌شده و مدل‌شده</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>The leakage is fitted to these meters, and so is the pattern where it comes from the inflow. A match shows that the model can carry the water; it does not confirm the pressures or where the leaks are.</source>
<translation>نشت با این کنتورها برازش شده و الگو نیز، هر جا از ورودی گرفته شده باشد. هم‌خوانی نشان می‌دهد مدل توان عبور آب را دارد؛ فشارها یا محل نشت‌ها را تأیید نمی‌کند.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>The model carries the corrected supply, so it differs from the readings by the correction.</source>
<translation>مدل با آب تأمین‌شدهٔ اصلاح‌شده کار می‌کند، پس به اندازهٔ اصلاح با قرائت‌ها فرق دارد.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>{name}: the mean day.</source>
<translation>{name}: روز متوسط.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Pipes with the most leakage per km</source>
<translation>لوله‌های با بیشترین نشت در هر km</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>The pipes of {names} differ too little in pressure and weight to be ranked. Survey by zone there.</source>
<translation>تفاوت فشار و وزن لوله‌های {names} برای رتبه‌بندی کافی نیست. در آنجا کل پهنه را پیمایش کنید.</translation>
</message>
<message>
<location filename="../core/report/losses_page.py" />
<source>Pipes shorter than {length:g} m are ranked as if that long.</source>
<translation>لوله‌های کوتاه‌تر از {length:g} m با همین طول رتبه‌بندی شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Where night use is not known, it counts as leakage, which is then an upper limit, not an estimate.</source>
<translation>هر جا مصرف شبانه معلوم نیست نشت به حساب می‌آید و نشت در آن صورت حد بالاست، نه برآورد.</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Zones, by recoverable volume</source>
<translation>پهنه‌ها، به ترتیب حجم قابل بازیافت</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Leakage on the latest nights, less the level that it could be brought down to.</source>
<translation>نشت در آخرین شب‌ها، منهای سطحی که می‌توان به آن رسید.</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Possible bursts that are still running</source>
<translation>شکستگی‌های احتمالی که هنوز ادامه دارند</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Night flow rose in the last {days} days and has not fallen back. Rule out a higher pressure, an opened boundary valve and new night use before sending a crew.</source>
<translation>جریان شبانه در {days} روز گذشته بالا رفته و پایین نیامده است. پیش از اعزام اکیپ، افزایش فشار، باز شدن شیر مرزی و مصرف شبانهٔ تازه را رد کنید.</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Minimum night flow, night by night.</source>
<translation>حداقل جریان شبانه، شب‌به‌شب.</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Step rises that may be bursts, latest first</source>
<translation>افزایش‌های پله‌ای که شاید شکستگی باشند، از تازه‌ترین</translation>
</message>
<message>
<location filename="../core/report/night_page.py" />
<source>Left out</source>
<translation>کنارگذاشته</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Optimised pressure</source>
<translation>فشار بهینه‌شده</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>{source}, minimum pressure {limit:g} m</source>
<translation>{source}، حداقل فشار {limit:g} m</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>set: reset this PRV. add: fit a PRV on this pipe, fed from the inlet node. close: shut this pipe.</source>
<translation>set: تنظیم دوبارهٔ این فشارشکن. add: نصب فشارشکن روی این لوله، با تغذیه از گره ورودی. close: بستن این لوله.</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Saving against the number of new valves</source>
<translation>صرفه‌جویی در برابر تعداد شیرهای تازه</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Each plan is confirmed by a full run.</source>
<translation>هر طرح با یک اجرای کامل تأیید شده است.</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Through the day</source>
<translation>در طول روز</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Optimised</source>
<translation>بهینه‌شده</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>Critical points</source>
<translation>نقاط بحرانی</translation>
</message>
<message>
<location filename="../core/report/optimum_page.py" />
<source>In each pressure zone, the junction with least pressure to spare. Put a logger there.</source>
<translation>در هر پهنهٔ فشاری، گرهِ دارای کمترین فشار مازاد. آنجا لاگر بگذارید.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Plan of action</source>
<translation>برنامهٔ اقدام</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Budget</source>
<translation>بودجه</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Some prices are the examples, as marked below. Give your own before you commit money.</source>
<translation>برخی قیمت‌ها، که در زیر مشخص شده‌اند، نمونه‌اند. پیش از تخصیص پول، قیمت‌های خودتان را بدهید.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Jobs</source>
<translation>کارها</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Where actions would save the same water, each is credited only with what it adds to those above it. New meters save no water: their figure is use that becomes billed.</source>
<translation>هر جا چند اقدام یک آب را صرفه‌جویی کنند، به حساب هر یک فقط آنچه بر اقدام‌های بالاتر می‌افزاید گذاشته می‌شود. کنتورهای تازه آبی صرفه‌جویی نمی‌کنند: رقم آن‌ها مصرفی است که صورت‌حساب می‌شود.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Water saved against money spent</source>
<translation>آب صرفه‌جویی‌شده در برابر هزینه</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Where the line flattens, more money buys little.</source>
<translation>آنجا که خط افقی می‌شود، پول بیشتر سود چندانی ندارد.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>The actions, in order</source>
<translation>اقدام‌ها، به ترتیب</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>What the plan rests on</source>
<translation>مبانی برنامه</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Savings are estimates. A pipe's leakage is its share of its zone's: confirm it before renewing.</source>
<translation>صرفه‌جویی‌ها برآوردند. نشت هر لوله سهم آن از نشت پهنه است: پیش از نوسازی آن را تأیید کنید.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Cuts in pressure are judged from mean pressures, and not simulated. Design each with Optimise pressure, which also checks the zones that are fed through it.</source>
<translation>کاهش‌های فشار از روی فشار متوسط سنجیده شده‌اند و شبیه‌سازی نشده‌اند. هر یک را با «بهینه‌سازی فشار» طراحی کنید، که پهنه‌های تغذیه‌شونده از آن را هم بررسی می‌کند.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>The budget pays for the work once. Upkeep, such as repeating surveys, comes out of the yearly gain.</source>
<translation>بودجه هزینهٔ یک بار اجرا را می‌دهد. نگهداری، مانند تکرار پیمایش‌ها، از سود سالانه کم می‌شود.</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>example</source>
<translation>نمونه</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>yours</source>
<translation>مقدار شما</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Price or assumption</source>
<translation>قیمت یا فرض</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>Origin</source>
<translation>منشأ</translation>
</message>
<message>
<location filename="../core/report/plan_page.py" />
<source>With more money</source>
<translation>با بودجهٔ بیشتر</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>Now</source>
<translation>اکنون</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>Leakage (L/s)</source>
<translation>نشت (L/s)</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>Leakage through the day.</source>
<translation>نشت در طول روز.</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>Lowest pressure (m)</source>
<translation>کمترین فشار (m)</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>The lowest pressure of any customer in each hour.</source>
<translation>کمترین فشار مشترکان در هر ساعت.</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source> Limit</source>
<translation> حد</translation>
</message>
<message>
<location filename="../core/report/pressure_blocks.py" />
<source>These figures are only as good as the model. Before changing anything, log the pressure at the lowest points, check fire flow and tall buildings, and then lower the pressure in steps.</source>
<translation>اعتبار این ارقام به اندازهٔ اعتبار مدل است. پیش از هر تغییر، فشار نقاط بحرانی را ثبت کنید، دبی آتش‌نشانی و ساختمان‌های بلند را بررسی کنید و سپس فشار را گام‌به‌گام کم کنید.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Do the methods agree?</source>
<translation>آیا روش‌ها هم‌خوان‌اند؟</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Method</source>
<translation>روش</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Against the balance</source>
<translation>در برابر بالانس</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Real losses by each method. The lines are 95 % margins, where known.</source>
<translation>هدررفت واقعی با هر روش. خط‌ها حاشیهٔ خطای 95 % هستند، هر جا معلوم باشد.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>agree</source>
<translation>هم‌خوان</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>disagree</source>
<translation>ناهم‌خوان</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>differ, but a margin is missing</source>
<translation>متفاوت، ولی حاشیهٔ خطا ناموجود است</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Night flow sees only the leaks that ran on the logged nights, while components add a year's reported bursts. Components that were corrected by night flow are not an independent check on it.</source>
<translation>جریان شبانه فقط نشت‌های فعال در شب‌های ثبت‌شده را می‌بیند، ولی مؤلفه‌ها شکستگی‌های گزارش‌شدهٔ یک سال را هم می‌افزایند. مؤلفه‌های تصحیح‌شده با جریان شبانه وارسی مستقلی برای آن نیستند.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Real losses (m³/day)</source>
<translation>هدررفت واقعی (m³/day)</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Real losses by each method alone, and the best estimate from all of them. Lines are 95 % ranges.</source>
<translation>هدررفت واقعی با هر روش به‌تنهایی، و بهترین برآورد از همهٔ آن‌ها. خط‌ها بازهٔ 95 % هستند.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Only the balance is known, so nothing checks the meter or the bills, and the range is wide.</source>
<translation>فقط بالانس معلوم است، پس چیزی کنتور یا قبض‌ها را راستی‌آزمایی نمی‌کند و بازه پهن است.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>The methods agree within their ranges.</source>
<translation>روش‌ها در حد بازه‌هایشان هم‌خوان‌اند.</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>What would narrow the range most:</source>
<translation>آنچه بیش از همه بازه را تنگ می‌کند:</translation>
</message>
<message>
<location filename="../core/report/reconciliation_block.py" />
<source>Best estimate</source>
<translation>بهترین برآورد</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Pressure scenarios</source>
<translation>سناریوهای فشار</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Recommendation</source>
<translation>پیشنهاد</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Ranking</source>
<translation>رتبه‌بندی</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Scenarios without a rank do harm or could not be run, whatever they would earn. See their notes.</source>
<translation>سناریوهای بی‌رتبه، هر قدر هم سودآور، زیان دارند یا اجرا نشدند. یادداشت‌هایشان را ببینید.</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Scenarios that do no harm.</source>
<translation>سناریوهای بی‌زیان.</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Service</source>
<translation>خدمت‌رسانی</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>The maximum pressure is {most:g} m.</source>
<translation>بیشترین فشار مجاز {most:g} m است.</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Tanks and pumping</source>
<translation>مخازن و پمپاژ</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>The work in each scenario</source>
<translation>کارهای هر سناریو</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Water is valued at {value:,g} for each m³, over {years} years at a discount rate of {rate:g} %. Only leakage counts as a saving: water that customers no longer get does not, nor does water drawn from tanks.</source>
<translation>ارزش هر m³ آب {value:,g} گرفته شده، در {years} سال با نرخ تنزیل {rate:g} %. فقط کاهش نشت صرفه‌جویی است: نه آبی که دیگر به مشترکان نمی‌رسد و نه آبی که از مخازن برداشت می‌شود.</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Fewer bursts are not priced, since their number and cost were not both given.</source>
<translation>کاهش شکستگی‌ها قیمت‌گذاری نشده، چون تعداد و هزینهٔ آن‌ها هر دو داده نشده است.</translation>
</message>
<message>
<location filename="../core/report/scenarios_page.py" />
<source>Benefits include fewer repairs, from {count:,g} a year at {cost:,.0f} each.</source>
<translation>منافع شامل کاهش تعمیرات است، از {count:,g} تعمیر در سال با هزینهٔ {cost:,.0f} برای هر یک.</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>Water losses by month</source>
<translation>هدررفت آب به تفکیک ماه</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>No month is complete yet. Add the next bills and readings.</source>
<translation>هنوز هیچ ماهی کامل نیست. قبض‌ها و قرائت‌های بعدی را بیفزایید.</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>Each district as it has stood since its last change, or else over twelve months.</source>
<translation>وضع هر ناحیه از آخرین تغییر آن، وگرنه در دوازده ماه.</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>Changes beyond season and noise</source>
<translation>تغییرهای فراتر از اثر فصل و نوفه</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>What repairs saved</source>
<translation>صرفه‌جویی حاصل از تعمیرات</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>What more data would add</source>
<translation>آنچه دادهٔ بیشتر می‌افزاید</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>Play</source>
<translation>پخش</translation>
</message>
<message>
<location filename="../core/report/tracking/page.py" />
<source>All districts</source>
<translation>همهٔ ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>The PDF's font lacks the letters {letters}. The HTML page shows them.</source>
<translation>قلم PDF حروف {letters} را ندارد. صفحهٔ HTML آن‌ها را نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>A study's PDF cannot show the logo {path}. Save it as PNG.</source>
<translation>PDF مطالعه نمی‌تواند نشان {path} را نمایش دهد. آن را به‌صورت PNG ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>League table: as each district stands now</source>
<translation>جدول رتبه‌بندی: وضع کنونی هر ناحیه</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Latest changes beyond season and noise</source>
<translation>آخرین تغییرهای فراتر از اثر فصل و نوفه</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Months, newest first</source>
<translation>ماه‌ها، از تازه‌ترین</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>The HTML page has the rest.</source>
<translation>بقیه در صفحهٔ HTML است.</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>{heading} ({shown} of {count})</source>
<translation>{heading} ({shown} از {count})</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Not final</source>
<translation>غیرقطعی</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Where it lies</source>
<translation>موقعیت</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Leakage shared by length: no pipe stands out</source>
<translation>نشت تقسیم‌شده به نسبت طول: هیچ لوله‌ای متمایز نیست</translation>
</message>
<message>
<location filename="../core/report/tracking/pdf.py" />
<source>Leakage shared by pressure: not found leaks</source>
<translation>نشت تقسیم‌شده به نسبت فشار: نشت یافته‌شده نیست</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>No figure</source>
<translation>بدون رقم</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>The study holds no month yet. Add bills and readings with 'Track losses'.</source>
<translation>مطالعه هنوز هیچ ماهی ندارد. قبض‌ها و قرائت‌ها را با «پایش هدررفت» بیفزایید.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Far-apart areas are drawn closer.</source>
<translation>محدوده‌های دور از هم نزدیک‌تر ترسیم شده‌اند.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>No district got worse in the last {count} months.</source>
<translation>در {count} ماه اخیر هیچ ناحیه‌ای بدتر نشده است.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>{zone} (up {rise:,.0f} m³/day since {month})</source>
<translation>{zone} ({rise:,.0f} m³/day افزایش از {month})</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Got worse: {districts}.</source>
<translation>بدتر شده: {districts}.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>That is supply: without bills, it may be use.</source>
<translation>این رقم آب تأمین‌شده است: بدون قبض‌ها، شاید مصرف باشد.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Most can be recovered in {names}: {share:.0f} % of all.</source>
<translation>بیشترین حجم قابل بازیافت در {names} است: {share:.0f} % کل.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Without pipes and pressures, recoverable means all leakage: it is an upper limit.</source>
<translation>بدون لوله‌ها و فشارها، قابل بازیافت یعنی کل نشت: این یک حد بالاست.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>{over} of {count} districts are above their target, by {m3d:,.0f} m³/day in all.</source>
<translation>{over} ناحیه از {count} ناحیه بالاتر از هدف خود هستند، در مجموع {m3d:,.0f} m³/day.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>{count:,.0f} repairs saved {m3d:,.0f} ± {margin:,.0f} m³/day when they were made.</source>
<translation>{count:,.0f} تعمیر در زمان انجام {m3d:,.0f} ± {margin:,.0f} m³/day صرفه‌جویی کرد.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Repairs whose saving is hidden by a rise in losses: {count:,.0f}.</source>
<translation>تعمیراتی که صرفه‌جویی‌شان با افزایش هدررفت پنهان شده است: {count:,.0f}.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Check the bulk meters of {names}.</source>
<translation>کنتورهای حجمی {names} را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Left out: {share:.0f} % of billed use, which is in no district.</source>
<translation>کنارگذاشته: {share:.0f} % مصرف صورت‌حساب‌شده، که در هیچ ناحیه‌ای نیست.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>The totals cover from {least:.0f} to {most:.0f} districts, by month.</source>
<translation>جمع‌ها، بسته به ماه، از {least:.0f} تا {most:.0f} ناحیه را پوشش می‌دهند.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Since {month}, {m3d:,.1f} m³ a day has earned no revenue: {share} % of the supply.</source>
<translation>از {month}، روزانه {m3d:,.1f} m³ بدون درآمد بوده است: {share} % آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>By the balance and the night flow together, leakage is {best:,.0f} m³/day, between {low:,.0f} and {high:,.0f}.</source>
<translation>بر پایهٔ بالانس و جریان شبانه با هم، نشت {best:,.0f} m³/day است، میان {low:,.0f} و {high:,.0f}.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Band {band}.</source>
<translation>ردهٔ {band}.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>The ILI is {ili:.1f}.</source>
<translation>شاخص ILI برابر {ili:.1f} است.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>It is {m3d:,.0f} m³/day above its target.</source>
<translation>{m3d:,.0f} m³/day بالاتر از هدف خود است.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>It meets its target.</source>
<translation>به هدف خود رسیده است.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>No bulk reading gives its supply.</source>
<translation>هیچ قرائت کنتور حجمی، آب تأمین‌شدهٔ آن را نمی‌دهد.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>It has no balance, for want of bills in the months that were read.</source>
<translation>بالانس ندارد، چون برای ماه‌های قرائت‌شده قبضی نیست.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Up by {m3d:,.1f} ± {margin:,.1f} m³/day.</source>
<translation>افزایش {m3d:,.1f} ± {margin:,.1f} m³/day.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Down by {m3d:,.1f} ± {margin:,.1f} m³/day.</source>
<translation>کاهش {m3d:,.1f} ± {margin:,.1f} m³/day.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Repairs: {count:.0f}.</source>
<translation>تعمیرات: {count:.0f}.</translation>
</message>
<message>
<location filename="../core/report/tracking/story.py" />
<source>Repairs: {count:.0f}, which saved {m3d:,.1f} ± {margin:,.1f} m³/day.</source>
<translation>تعمیرات: {count:.0f}، با صرفه‌جویی {m3d:,.1f} ± {margin:,.1f} m³/day.</translation>
</message>
<message>
<location filename="../core/report/tracking/workbook.py" />
<source>Months</source>
<translation>ماه‌ها</translation>
</message>
<message>
<location filename="../core/report/tracking/workbook.py" />
<source>Changes</source>
<translation>تغییرها</translation>
</message>
<message>
<location filename="../core/report/tracking/workbook.py" />
<source>Savings</source>
<translation>صرفه‌جویی‌ها</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Shut-off of pipe {id}</source>
<translation>قطع آب لولهٔ {id}</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Customers without water</source>
<translation>مشترکان بی‌آب</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Customers short of pressure</source>
<translation>مشترکان دچار کمبود فشار</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Main without water (m)</source>
<translation>لولهٔ اصلی بی‌آب (m)</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Dry because it is fed through that</source>
<translation>بی‌آب، چون از آن تغذیه می‌شود</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>The valves to shut. North is up.</source>
<translation>شیرهایی که باید بست. شمال رو به بالاست.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>If a valve fails, shut these too</source>
<translation>اگر شیری بسته نشد، این‌ها را هم ببندید</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Optional: these keep the dry mains from draining into the trench</source>
<translation>اختیاری: این‌ها جلوی تخلیهٔ لوله‌های قطع‌شده به ترانشه را می‌گیرند</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Hydrants without water</source>
<translation>شیرهای آتش‌نشانی بی‌آب</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Step test of {zone}</source>
<translation>آزمون پله‌ای {zone}</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Step test</source>
<translation>آزمون پله‌ای</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Step with most leakage</source>
<translation>گام با بیشترین نشت</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Its leakage</source>
<translation>نشت آن</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Leakage in all</source>
<translation>کل نشت</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>The steps, and their valves by order. Step {rest} is never shut. North is up.</source>
<translation>گام‌ها و شیرهایشان به ترتیب. گام {rest} هرگز بسته نمی‌شود. شمال رو به بالاست.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Steps</source>
<translation>گام‌ها</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>The inflow, and the level that was taken for each step.</source>
<translation>دبی ورودی، و مقداری که برای هر گام گرفته شد.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>On the night</source>
<translation>در شب آزمون</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Beforehand, find and try each valve, and warn the customers and the fire service.</source>
<translation>از پیش هر شیر را پیدا و امتحان کنید و به مشترکان و آتش‌نشانی خبر دهید.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Log the inflow by {ids} each minute, from half an hour before the first step.</source>
<translation>دبی ورودی از {ids} را از نیم ساعت پیش از گام نخست، هر دقیقه ثبت کنید.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Shut each step's valves slowly at its time, listen that they are tight, and note the time.</source>
<translation>شیرهای هر گام را سر وقت و آهسته ببندید، با گوش دادن از آب‌بندی مطمئن شوید و زمان را یادداشت کنید.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Leave them shut until the last step has had its full time. Then open them slowly, last first.</source>
<translation>تا پایان کامل زمان گام آخر آن‌ها را بسته نگه دارید. سپس آهسته و از آخر به اول باز کنید.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Valves, in order</source>
<translation>شیرها، به ترتیب</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Shut at</source>
<translation>زمان بستن</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Opened at</source>
<translation>زمان باز کردن</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Time, and the step shut</source>
<translation>زمان، و گام بسته‌شده</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Inflow (L/s)</source>
<translation>دبی ورودی (L/s)</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Design of districts</source>
<translation>طراحی ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Districts</source>
<translation>ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Boundaries to meter</source>
<translation>مرزهای نیازمند کنتور</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Boundaries to close</source>
<translation>مرزهایی که باید بست</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Cost, with a meter at each source and tank</source>
<translation>هزینه، با یک کنتور در هر منبع و مخزن</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>The districts, and the boundaries to meter.</source>
<translation>ناحیه‌ها، و مرزهای نیازمند کنتور.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Fire flow and water age are not checked. Prove each boundary with a zero-pressure test.</source>
<translation>دبی آتش‌نشانی و سن آب بررسی نشده است. هر مرز را با آزمون فشار صفر تأیید کنید.</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Boundaries</source>
<translation>مرزها</translation>
</message>
<message>
<location filename="../core/report/valve_pages.py" />
<source>Monitoring points</source>
<translation>نقاط پایش</translation>
</message>
<message>
<location filename="../core/report/workbook.py" />
<source>The sheet {title} has too many rows for Excel. Save it as a layer instead.</source>
<translation>برگهٔ {title} برای اکسل بیش از حد ردیف دارد. آن را به‌صورت لایه ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>Linked at pipe {name}</source>
<translation>اتصال در لولهٔ {name}</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>No link at pipe {name}</source>
<translation>بدون اتصال در لولهٔ {name}</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>Source {name} has a head of {head:,.1f} m</source>
<translation>هد منبع {name} برابر {head:,.1f} m است</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>Valve {name} is shut</source>
<translation>شیر {name} بسته است</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>Customer {name} is on another pipe</source>
<translation>مشترک {name} روی لولهٔ دیگری است</translation>
</message>
<message>
<location filename="../core/routine/choices.py" />
<source>{names} cannot be read as one. Leave out all but one, and run for each.</source>
<translation>{names} را نمی‌توان یکجا خواند. جز یکی همه را کنار بگذارید و برای هر کدام اجرا کنید.</translation>
</message>
<message>
<location filename="../core/routine/corrections.py" />
<source>A correction no longer fits the layers, and was not used: {what}.</source>
<translation>یک اصلاح دیگر با لایه‌ها نمی‌خواند و به کار نرفت: {what}.</translation>
</message>
<message>
<location filename="../core/routine/findings.py" />
<source>Customers on no pipe</source>
<translation>مشترکان بدون لوله</translation>
</message>
<message>
<location filename="../core/routine/findings.py" />
<source>Customer {name}: {reason}.</source>
<translation>مشترک {name}: {reason}.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No source is there. Zoom in, and click on one.</source>
<translation>آنجا منبعی نیست. بزرگ‌نمایی کنید و روی یکی کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No valve of the model is there. Zoom in, and click on one.</source>
<translation>آنجا شیری از مدل نیست. بزرگ‌نمایی کنید و روی یکی کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No customer is there. Zoom in, and click on one.</source>
<translation>آنجا مشترکی نیست. بزرگ‌نمایی کنید و روی یکی کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No pipe that has water is there. Zoom in, and click on one.</source>
<translation>آنجا لولهٔ آب‌داری نیست. بزرگ‌نمایی کنید و روی یکی کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Fitting the model to the readings</source>
<translation>برازش مدل با قرائت‌ها</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No pipe or node is there. Click on one.</source>
<translation>آنجا لوله یا گرهی نیست. روی یکی کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No source reaches {name}, so it has no day. See the Check tab.</source>
<translation>هیچ منبعی به {name} نمی‌رسد، پس نمودار شبانه‌روز ندارد. زبانهٔ «بررسی» را ببینید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Pressure at {name} (m)</source>
<translation>فشار در {name} (m)</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Flow in {name} (L/s)</source>
<translation>دبی در {name} (L/s)</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Nothing is measured here.</source>
<translation>اینجا چیزی اندازه‌گیری نمی‌شود.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>The line stops while there is no water.</source>
<translation>وقتی آب نیست، خط قطع می‌شود.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>The model has no leakage, since the study has no readings to fit it to.</source>
<translation>مدل نشتی ندارد، چون مطالعه قرائتی برای برازش آن ندارد.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>The readings are too far apart to show the hours, so only the day's mean is fitted.</source>
<translation>فاصلهٔ قرائت‌ها بیش از آن است که ساعات را نشان دهد، پس فقط میانگین روز برازش شده است.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No node is there. Click on a pipe's end or a junction.</source>
<translation>آنجا گرهی نیست. روی سر یک لوله یا یک گره کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No open pipes join these nodes. Click two different nodes of one network.</source>
<translation>هیچ لولهٔ بازی این گره‌ها را به هم وصل نمی‌کند. روی دو گره متفاوت از یک شبکه کلیک کنید.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Highest head</source>
<translation>بیشترین هد</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Lowest head</source>
<translation>کمترین هد</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>From {first} to {last} (m)</source>
<translation>از {first} تا {last} (m)</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>No source reaches these pipes.</source>
<translation>هیچ منبعی به این لوله‌ها نمی‌رسد.</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Distance along the pipes (m)</source>
<translation>فاصله در طول لوله‌ها (m)</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Measured mean, {name}</source>
<translation>میانگین اندازه‌گیری‌شده، {name}</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Inflow to {name} (L/s)</source>
<translation>دبی ورودی به {name} (L/s)</translation>
</message>
<message>
<location filename="../core/routine/inspection.py" />
<source>Measured, {name}</source>
<translation>اندازه‌گیری‌شده، {name}</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{count:,} features.</source>
<translation>{count:,} عارضه.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Which field holds the pipes' diameters?</source>
<translation>قطر لوله‌ها در کدام فیلد است؟</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Which field names the districts?</source>
<translation>نام ناحیه‌ها در کدام فیلد است؟</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Fields: {fields}.</source>
<translation>فیلدها: {fields}.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{count:,} rows.</source>
<translation>{count:,} ردیف.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{title} has no dates, so its bills cannot be placed in months.</source>
<translation>{title} تاریخ ندارد، پس ماه قبض‌هایش مشخص نمی‌شود.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{count:,} bills of {accounts:,} accounts, {volume:,.0f} m³ in all, from {first:%Y-%m-%d} to {last:%Y-%m-%d}.</source>
<translation>{count:,} قبض از {accounts:,} اشتراک، در مجموع {volume:,.0f} m³، از {first:%Y-%m-%d} تا {last:%Y-%m-%d}.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Which field of the customers holds the bills' ids, such as {ids}?</source>
<translation>کدام فیلد مشترکان شناسه‌های قبض‌ها، مانند {ids}، را دارد؟</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{path} has no dates, so it cannot be placed in months.</source>
<translation>{path} تاریخ ندارد، پس ماه آن مشخص نمی‌شود.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>{count:,} readings of {meters:,} meters, from {first:%Y-%m-%d} to {last:%Y-%m-%d}.</source>
<translation>{count:,} قرائت از {meters:,} کنتور، از {first:%Y-%m-%d} تا {last:%Y-%m-%d}.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Flow rates</source>
<translation>دبی‌ها</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Running totals</source>
<translation>رقم‌های تجمعی</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Volumes</source>
<translation>حجم‌ها</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Continued from the study</source>
<translation>ادامهٔ داده‌های مطالعه</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Pressures or levels</source>
<translation>فشار یا تراز</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>In what unit are the flows of {name}? The table does not say.</source>
<translation>دبی‌های {name} به چه واحدی است؟ جدول این را نمی‌گوید.</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>water supplied, by month</source>
<translation>آب تأمین‌شده، به تفکیک ماه</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>each district's losses, their trend and the league table</source>
<translation>هدررفت هر ناحیه، روند آن و جدول رتبه‌بندی</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>gaps and faults in the network</source>
<translation>گسستگی‌ها و ایرادهای شبکه</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>losses by pipe, and a plan for a budget</source>
<translation>هدررفت به تفکیک لوله، و برنامه‌ای برای یک بودجه</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>pressures, the ILI, and each node's day</source>
<translation>فشارها، ILI و شبانه‌روز هر گره</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>the valves that shut off a burst</source>
<translation>شیرهایی که آب شکستگی را قطع می‌کنند</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>what repairs saved</source>
<translation>صرفه‌جویی حاصل از تعمیرات</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>districts ranked by money</source>
<translation>رتبه‌بندی مالی ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Cost of producing 1 m³</source>
<translation>هزینهٔ تولید 1 m³</translation>
</message>
<message>
<location filename="../core/routine/preview.py" />
<source>Bills reach their districts through their customers. Choose both layers.</source>
<translation>قبض‌ها از راه مشترکان به ناحیه‌ها می‌رسند. هر دو لایه را برگزینید.</translation>
</message>
<message>
<location filename="../core/routine/roles.py" />
<source>Elevation raster</source>
<translation>رستر ارتفاع</translation>
</message>
<message>
<location filename="../core/routine/roles.py" />
<source>Bulk meters and loggers</source>
<translation>کنتورهای حجمی و لاگرها</translation>
</message>
<message>
<location filename="../core/routine/roles.py" />
<source>Bulk readings</source>
<translation>قرائت کنتورهای حجمی</translation>
</message>
<message>
<location filename="../core/routine/roles.py" />
<source>Register of meters</source>
<translation>فهرست کنتورها</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>Balancing the districts</source>
<translation>محاسبهٔ بالانس ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>The model could not be made, so any pressures are an earlier run's. {reason}</source>
<translation>ساخت مدل ممکن نشد، پس فشارها، اگر باشند، از اجرایی پیشین‌اند. {reason}</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>Finding the pressures</source>
<translation>محاسبهٔ فشارها</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>The model cannot hold how {names} are shared among districts. In the toolbox, give them in METERS.</source>
<translation>مدل نمی‌تواند سهم {names} را میان ناحیه‌ها نگه دارد. در جعبه‌ابزار آن‌ها را در METERS بدهید.</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>Building the model</source>
<translation>ساخت مدل</translation>
</message>
<message>
<location filename="../core/routine/update.py" />
<source>Attaching the customers</source>
<translation>اتصال مشترکان</translation>
</message>
<message>
<location filename="../core/routine/view.py" />
<source>{name} (m³/day)</source>
<translation>{name} (m³/day)</translation>
</message>
<message>
<location filename="../core/routine/view.py" />
<source>Whole system</source>
<translation>کل سامانه</translation>
</message>
<message>
<location filename="../core/study/assets.py" />
<source>ZONES: the {name} of {zones} is not a number from {least:g} to {most:g}. Correct or empty it.</source>
<translation>ZONES: مقدار {name} در {zones} عددی از {least:g} تا {most:g} نیست. آن را اصلاح یا خالی کنید.</translation>
</message>
<message>
<location filename="../core/study/assets.py" />
<source>{count:,} of the PIPES have no line, and were left out.</source>
<translation>{count:,} مورد از PIPES خط ندارند و کنار گذاشته شدند.</translation>
</message>
<message>
<location filename="../core/study/assets.py" />
<source>PIPES are placed in districts by their polygons. Give ZONES too.</source>
<translation>ناحیهٔ PIPES از روی چندضلعی‌ها تعیین می‌شود. ZONES را هم بدهید.</translation>
</message>
<message>
<location filename="../core/study/assets.py" />
<source>No pipe lies in a district. Check the CRS of the pipes and of ZONES.</source>
<translation>هیچ لوله‌ای در ناحیه‌ای نیست. سیستم مختصات لوله‌ها و ZONES را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/study/bills.py" />
<source>{source}: {new:,} bills were added, and {known:,} were in the study already.</source>
<translation>{source}: {new:,} قبض افزوده شد و {known:,} قبض از پیش در مطالعه بود.</translation>
</message>
<message>
<location filename="../core/study/bills.py" />
<source>{source} restates {count:,} earlier bills ({m3:,.0f} m³), which were replaced.</source>
<translation>{source} {count:,} قبض پیشین ({m3:,.0f} m³) را دوباره می‌دهد، که جایگزین شدند.</translation>
</message>
<message>
<location filename="../core/study/bills.py" />
<source>The bills of {source} have no dates, so they cannot be placed in months. Name their columns with BILLING_START and BILLING_END, or BILLING_MONTH.</source>
<translation>قبض‌های {source} تاریخ ندارند، پس ماهشان مشخص نمی‌شود. ستون‌هایشان را با BILLING_START و BILLING_END، یا BILLING_MONTH نام ببرید.</translation>
</message>
<message>
<location filename="../core/study/bills.py" />
<source>No bill of {source} belongs to a customer. Its ids look like {billed}, and the customers' like {known}. Give CUSTOMERS with the ID_FIELD that holds the bills' ids, or set BILLING_ID.</source>
<translation>هیچ قبضی از {source} به مشترکی تعلق ندارد. شناسه‌های آن مانند {billed} و شناسه‌های مشترکان مانند {known} است. CUSTOMERS را با ID_FIELD دارای شناسه‌های قبض‌ها بدهید، یا BILLING_ID را تنظیم کنید.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{zone} is no longer in ZONES, so its history ends before {month}.</source>
<translation>{zone} دیگر در ZONES نیست، پس سابقه‌اش پیش از {month} تمام می‌شود.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{zone} was redrawn, and {count:,} customers changed sides. Months before {month} keep the old boundary, which is what the meters measured. REDRAWN gives another date.</source>
<translation>مرز {zone} دوباره ترسیم شد و ناحیهٔ {count:,} مشترک تغییر کرد. ماه‌های پیش از {month} مرز قبلی را، که کنتورها همان را اندازه گرفته‌اند، نگه می‌دارند. REDRAWN تاریخ دیگری می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{zone} has no history before {month}: its {count:,} customers were metered with other districts.</source>
<translation>{zone} پیش از {month} سابقه ندارد: {count:,} مشترک آن با ناحیه‌های دیگر اندازه‌گیری می‌شدند.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>These districts were renamed, and keep their history: {pairs}.</source>
<translation>نام این ناحیه‌ها تغییر کرد و سابقه‌شان حفظ شد: {pairs}.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>CUSTOMERS are placed in districts by their polygons. Give ZONES too.</source>
<translation>ناحیهٔ CUSTOMERS از روی چندضلعی‌ها تعیین می‌شود. ZONES را هم بدهید.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>No customer lies in a district. Check the CRS of CUSTOMERS and of ZONES.</source>
<translation>هیچ مشترکی در ناحیه‌ای نیست. سیستم مختصات CUSTOMERS و ZONES را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{count:,} customers have no id, so no bill can be theirs.</source>
<translation>{count:,} مشترک شناسه ندارند، پس هیچ قبضی به آن‌ها نمی‌رسد.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{count:,} ids belong to several customers. Their bills go to the first that is in a district: {ids}.</source>
<translation>{count:,} شناسه به چند مشترک تعلق دارند. قبض‌هایشان به نخستین مشترکِ واقع در یک ناحیه می‌رسد: {ids}.</translation>
</message>
<message>
<location filename="../core/study/districts.py" />
<source>{count:,} customers now stand in another district, and all their bills go with them: {ids}.</source>
<translation>{count:,} مشترک اکنون در ناحیهٔ دیگری هستند و همهٔ قبض‌هایشان با آن‌ها منتقل می‌شود: {ids}.</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>final</source>
<translation>قطعی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>provisional</source>
<translation>موقت</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>estimated bills</source>
<translation>قبض‌های برآوردی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>incomplete</source>
<translation>ناقص</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>meter fault</source>
<translation>خرابی کنتور</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>no bills</source>
<translation>بدون قبض</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>rise</source>
<translation>افزایش</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>fall</source>
<translation>کاهش</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>meter</source>
<translation>کنتور</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Non-revenue water, 12 months</source>
<translation>آب بدون درآمد، 12 ماه</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Non-revenue share, 12 months</source>
<translation>سهم بدون درآمد، 12 ماه</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Target</source>
<translation>هدف</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Last moment</source>
<translation>آخرین لحظه</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Districts counted</source>
<translation>ناحیه‌های منظورشده</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Days with bulk readings</source>
<translation>روزهای دارای قرائت کنتور حجمی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Billed use that is estimated or awaited</source>
<translation>مصرف صورت‌حساب‌شدهٔ برآوردی یا در انتظار</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Yearly worth of recoverable losses</source>
<translation>ارزش سالانهٔ هدررفت قابل بازیافت</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Rank by volume</source>
<translation>رتبهٔ حجمی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Rank by money</source>
<translation>رتبهٔ مالی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Above target</source>
<translation>مازاد بر هدف</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Got worse</source>
<translation>بدتر شده</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Saved</source>
<translation>صرفه‌جویی</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>From</source>
<translation>از</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>To</source>
<translation>تا</translation>
</message>
<message>
<location filename="../core/study/fields.py" />
<source>Share of the district's real losses</source>
<translation>سهم از هدررفت واقعی ناحیه</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{zone} dips and comes straight back in {months}, which counts as no change. Check the readings.</source>
<translation>{zone} در {months} افت می‌کند و بی‌درنگ برمی‌گردد، که تغییر به حساب نمی‌آید. قرائت‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>The level has differed since. Test the meter before looking for a leak.</source>
<translation>از آن پس سطح فرق کرده است. پیش از جست‌وجوی نشت، کنتور را بیازمایید.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>In supply: without bills, it may be use rather than loss.</source>
<translation>در آب تأمین‌شده: بدون قبض‌ها، شاید مصرف باشد نه هدررفت.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>Seen in one month so far.</source>
<translation>تاکنون در یک ماه دیده شده است.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} rolled over.</source>
<translation>{meter} دور کامل زد.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} was replaced.</source>
<translation>{meter} تعویض شد.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} stood still.</source>
<translation>{meter} از کار ایستاد.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} was first read, and is taken to have passed nothing before.</source>
<translation>{meter} برای نخستین بار قرائت شد و فرض شد پیش از آن آبی از آن نگذشته است.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} was taken out.</source>
<translation>{meter} برداشته شد.</translation>
</message>
<message>
<location filename="../core/study/months.py" />
<source>{meter} was misread.</source>
<translation>{meter} نادرست قرائت شد.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>The study holds no readings for that time. Add them with 'Track losses'.</source>
<translation>مطالعه برای آن زمان قرائتی ندارد. آن‌ها را با «پایش هدررفت» بیفزایید.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>{path}: {count:,} readings were added.</source>
<translation>{path}: {count:,} قرائت افزوده شد.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>{path} restates {count:,} earlier readings, which were replaced: {readings}.</source>
<translation>{path} {count:,} قرائت پیشین را دوباره می‌دهد، که جایگزین شدند: {readings}.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>{path}: "{name}" is in {unit}, but the study holds it in {stored}. Give it a new name in the log and in METERS, and it counts as a new meter.</source>
<translation>{path}: «{name}» به {unit} است، ولی مطالعه آن را به {stored} دارد. در داده‌ها و METERS نام تازه‌ای به آن بدهید تا کنتور تازه حساب شود.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>METERS gives {names} other sides than before, for the whole history.</source>
<translation>METERS دو سوی {names} را، برای کل سابقه، متفاوت از پیش می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/readings.py" />
<source>METERS gives {names} other sides than before, from {month}.</source>
<translation>METERS دو سوی {names} را، از {month}، متفاوت از پیش می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>{done:,} of the {count:,} jobs are done, and count.</source>
<translation>{done:,} کار از {count:,} کار انجام شده و به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>No repair of {path} has both a date and a district. Give points in the districts, or a column zone.</source>
<translation>هیچ تعمیری از {path} هم تاریخ و هم ناحیه ندارد. نقطه‌هایی درون ناحیه‌ها یا ستون zone بدهید.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>{count:,} repairs have no date or lie in no district, and were left out: {path}, rows {rows}.</source>
<translation>{count:,} تعمیر تاریخ ندارند یا در هیچ ناحیه‌ای نیستند و کنار گذاشته شدند: {path}، ردیف‌های {rows}.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>It needs a sound month before the repairs and one after, on the same meters.</source>
<translation>به یک ماه سالم پیش از تعمیرات و یکی پس از آن، با همان کنتورها، نیاز دارد.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>Losses rose in spite of the repairs.</source>
<translation>هدررفت با وجود تعمیرات افزایش یافت.</translation>
</message>
<message>
<location filename="../core/study/repairs.py" />
<source>No saving can be told from the noise.</source>
<translation>هیچ صرفه‌جویی‌ای از نوفه قابل تشخیص نیست.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>There is nothing to track yet. Give INFLOW with two readings or more of each meter, headed by districts or by the meters of METERS; and BILLING, CUSTOMERS and ZONES for a balance.</source>
<translation>هنوز چیزی برای پایش نیست. INFLOW را با دست‌کم دو قرائت از هر کنتور، با عنوان ناحیه‌ها یا کنتورهای METERS، بدهید؛ و برای بالانس BILLING، CUSTOMERS و ZONES را.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>{zone} got worse in {month}, by {rise:,.0f} m³ a day.</source>
<translation>ناحیهٔ {zone} در {month} روزانه {rise:,.0f} m³ بدتر شد.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>{count:,} accounts, billed {m3:,.0f} m³, are not among the CUSTOMERS. If they lie in a district, their water passes for lost: {ids}. The study's table 'unmatched' lists them.</source>
<translation>{count:,} اشتراک، با {m3:,.0f} m³ صورت‌حساب، در CUSTOMERS نیستند. اگر در ناحیه‌ای باشند، آبشان هدررفت به نظر می‌آید: {ids}. جدول 'unmatched' مطالعه آن‌ها را فهرست می‌کند.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Customers in no district were billed {m3:,.0f} m³, {share:.1f} % of all. If a district feeds them, their water passes for lost: draw it round them.</source>
<translation>برای مشترکان بیرون از ناحیه‌ها {m3:,.0f} m³، یعنی {share:.1f} % کل، صورت‌حساب شده است. اگر ناحیه‌ای به آن‌ها آب می‌دهد، آبشان هدررفت به نظر می‌آید: مرز آن را دور آن‌ها بکشید.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>The newest month is provisional: bills or readings are still to come, and were estimated.</source>
<translation>آخرین ماه موقت است: بخشی از قبض‌ها یا قرائت‌ها هنوز نرسیده و برآورد شده است.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>No bill belongs to it in these months.</source>
<translation>در این ماه‌ها هیچ قبضی به آن تعلق ندارد.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>No polygon has this name, so it has no customers and is not on the map.</source>
<translation>هیچ چندضلعی‌ای این نام را ندارد، پس مشترکی ندارد و روی نقشه نیست.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>More is billed than supplied. Look for an inlet without a meter, or a wrong boundary or unit.</source>
<translation>صورت‌حساب بیش از آب تأمین‌شده است. به دنبال ورودی بدون کنتور، یا مرز یا واحد نادرست بگردید.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Without APPARENT_PCT, all non-revenue water counts as leakage, which is then too high.</source>
<translation>بدون APPARENT_PCT همهٔ آب بدون درآمد نشت حساب می‌شود، که در این صورت بیش از واقع است.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Bulk meter readings (INFLOW) would give each district's balance.</source>
<translation>قرائت کنتورهای حجمی (INFLOW) بالانس هر ناحیه را می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Bills, customers and district polygons would turn supply into losses.</source>
<translation>با قبض‌ها، مشترکان و چندضلعی ناحیه‌ها، هدررفت از آب تأمین‌شده به دست می‌آید.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>A layer of pipes would add losses per km, and the map by pipe.</source>
<translation>لایهٔ لوله‌ها هدررفت در هر km و نقشهٔ لوله‌ها را می‌افزاید.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Pressures, or a model, would add the ILI, and leave unavoidable leakage out of what is recoverable. A model also weighs the map by pipe by pressure.</source>
<translation>فشارها یا یک مدل، ILI را می‌افزاید و نشت اجتناب‌ناپذیر را از حجم قابل بازیافت کنار می‌گذارد. مدل نقشهٔ لوله‌ها را هم با فشار وزن می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Hourly logs would add night flow, which tells leakage from unbilled use.</source>
<translation>داده‌های ساعتی جریان شبانه را می‌افزاید، که نشت را از مصرف بدون صورت‌حساب جدا می‌کند.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>The cost of water would rank the districts by money.</source>
<translation>با هزینهٔ آب، ناحیه‌ها رتبه‌بندی مالی می‌شوند.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>A list of repairs would show what they saved.</source>
<translation>فهرست تعمیرات، صرفه‌جویی حاصل از آن‌ها را نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Months added: {first} to {last}.</source>
<translation>ماه‌های افزوده‌شده: {first} تا {last}.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>Month added: {month}.</source>
<translation>ماه افزوده‌شده: {month}.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>No longer provisional: {months}.</source>
<translation>دیگر موقت نیست: {months}.</translation>
</message>
<message>
<location filename="../core/study/results.py" />
<source>The non-revenue share changed in {count:,} earlier district-months: {changes}.</source>
<translation>سهم بدون درآمد در {count:,} ناحیه-ماه پیشین تغییر کرد: {changes}.</translation>
</message>
<message>
<location filename="../core/study/store.py" />
<source>{path} is not a study. Make one with 'Track losses'.</source>
<translation>{path} یک مطالعه نیست. با «پایش هدررفت» یکی بسازید.</translation>
</message>
<message>
<location filename="../core/study/store.py" />
<source>{path} cannot be read as a study ({reason}). Restore a copy, or start a new study from all the files.</source>
<translation>{path} به‌عنوان مطالعه خوانده نمی‌شود ({reason}). نسخهٔ پشتیبان را بازگردانید یا از همهٔ فایل‌ها مطالعهٔ تازه‌ای بسازید.</translation>
</message>
<message>
<location filename="../core/study/supplied.py" />
<source>METERS gives no zones for {names}. Give from_zone and to_zone, or a MODEL.</source>
<translation>METERS برای {names} پهنه‌ای نمی‌دهد. from_zone و to_zone، یا یک MODEL بدهید.</translation>
</message>
<message>
<location filename="../core/study/supplied.py" />
<source>These columns name no district and no meter of METERS: {names}.</source>
<translation>این ستون‌ها نام هیچ ناحیه یا کنتوری از METERS نیستند: {names}.</translation>
</message>
<message>
<location filename="../core/study/supplied.py" />
<source>{zone} has no balance until {names} has two readings. Add them, or take it out of METERS.</source>
<translation>{zone} تا وقتی {names} دو قرائت نداشته باشد بالانس ندارد. آن‌ها را بیفزایید یا آن را از METERS بردارید.</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>above the column names</source>
<translation>بالای نام ستون‌ها</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>that repeat the column names</source>
<translation>تکرار نام ستون‌ها</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>of notes</source>
<translation>یادداشت</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>of totals</source>
<translation>جمع</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>{path}: skipped {count:,} empty row(s).</source>
<translation>{path}: {count:,} ردیف خالی نادیده گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>{path}: skipped {count:,} row(s) {what}: {rows} ("{text}").</source>
<translation>{path}: {count:,} ردیفِ {what} نادیده گرفته شد: {rows} ("{text}").</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>is not the sum of the rows above, so it was read as data. If it is a total, delete it.</source>
<translation>جمع ردیف‌های بالا نیست، پس داده خوانده شد. اگر جمع است، حذفش کنید.</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>equals the sum of the rows above, but was read as data. If it is a total, delete it.</source>
<translation>با جمع ردیف‌های بالا برابر است، ولی داده خوانده شد. اگر جمع است، حذفش کنید.</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>{path}, row {row}: "{label}" {doubt}</source>
<translation>{path}، ردیف {row}: "{label}" {doubt}</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>{path}, row {row}: {count} cells stand under {expected} column names: "{text}". Put quotation marks round values that contain "{delimiter}", or give the row of names in TABLE_HEADER_ROW.</source>
<translation>{path}، ردیف {row}: {count} خانه زیر {expected} نام ستون است: "{text}". مقادیر دارای "{delimiter}" را در نقل‌قول بگذارید یا ردیف نام‌ها را در TABLE_HEADER_ROW بدهید.</translation>
</message>
<message>
<location filename="../core/tables/body.py" />
<source>{path}: {count:,} row(s) have fewer cells than there are columns, and their last cells were taken as empty: {rows}. Check that the file is whole.</source>
<translation>{path}: {count:,} ردیف کمتر از تعداد ستون‌ها خانه دارد و خانه‌های پایانی خالی گرفته شد: {rows}. کامل بودن فایل را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/tables/cell_grid.py" />
<source>{path} is too large: a table may have {rows:,} rows, {columns:,} columns and {cells:,} cells. Export a shorter period, or only the columns needed.</source>
<translation>{path} بیش از حد بزرگ است: جدول می‌تواند {rows:,} ردیف، {columns:,} ستون و {cells:,} خانه داشته باشد. دورهٔ کوتاه‌تر یا فقط ستون‌های لازم را صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/column.py" />
<source>{path}, row {row}, column "{column}": "{value}" {problem}</source>
<translation>{path}، ردیف {row}، ستون "{column}": "{value}" {problem}</translation>
</message>
<message>
<location filename="../core/tables/column.py" />
<source>{text} ({count:,} such cells)</source>
<translation>{text} ({count:,} خانهٔ مشابه)</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>has its day and month in another order than other rows. Write all dates one way, best as 2024-03-31.</source>
<translation>ترتیب روز و ماهش با ردیف‌های دیگر فرق دارد. همهٔ تاریخ‌ها را یک‌جور بنویسید، بهتر است مانند 2024-03-31.</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>is not a Gregorian or Solar Hijri date. Write it like 2024-03-31, 31/03/2024 23:45 or 1403/01/12.</source>
<translation>تاریخ میلادی یا هجری شمسی نیست. آن را مانند 2024-03-31، 31/03/2024 23:45 یا 1403/01/12 بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>is text among dates that all fall on days 1 to 12: a spreadsheet seems to have swapped their day and month. Use the original export, or import its dates as text.</source>
<translation>متنی است میان تاریخ‌هایی که همه در روزهای 1 تا 12 هستند: گویا صفحه‌گسترده روز و ماه را جابه‌جا کرده است. خروجی اصلی را به کار ببرید یا تاریخ‌ها را به‌صورت متن وارد کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>was read as TABLE_DATE_ORDER says, but looks {order}.</source>
<translation>طبق TABLE_DATE_ORDER خوانده شد، ولی {order} به نظر می‌رسد.</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>{path}, column "{column}": the dates were read {order}, and so run from {first} to {last}. If that is wrong, set TABLE_DATE_ORDER.</source>
<translation>{path}، ستون "{column}": تاریخ‌ها {order} خوانده شد، پس از {first} تا {last} است. اگر نادرست است، TABLE_DATE_ORDER را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_dates.py" />
<source>can be read in more than one way: {readings}. No other date shows which, so set TABLE_DATE_ORDER.</source>
<translation>به چند شکل خوانده می‌شود: {readings}. تاریخ دیگری شکل درست را نشان نمی‌دهد، پس TABLE_DATE_ORDER را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>is not a number, and was taken as a gap.</source>
<translation>عدد نیست و جای خالی گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>was taken as an empty cell.</source>
<translation>خانهٔ خالی گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>is a formula with no stored result. Open the file in a spreadsheet and save it.</source>
<translation>فرمولی بدون نتیجهٔ ذخیره‌شده است. فایل را در صفحه‌گسترده باز و ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>is not a number. Correct it or leave the cell empty; a unit belongs in the column name.</source>
<translation>عدد نیست. آن را اصلاح یا خانه را خالی کنید؛ جای واحد در نام ستون است.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>is a percentage, but the column's name gives another unit. Correct one of them.</source>
<translation>درصد است، ولی نام ستون واحد دیگری می‌دهد. یکی را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>does not have the decimal mark of other cells. Each was read by its own; check them.</source>
<translation>نشانهٔ اعشار خانه‌های دیگر را ندارد. هر یک با نشانهٔ خودش خوانده شد؛ بررسی کنید.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>may be a fraction or a number in the thousands, and no other cell shows which. Set TABLE_DECIMAL to the table's decimal mark, point or comma.</source>
<translation>شاید اعشاری باشد یا چند هزار، و خانهٔ دیگری آن را روشن نمی‌کند. TABLE_DECIMAL را نشانهٔ اعشار جدول، point یا comma، بگذارید.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>was read with the decimal mark that other cells show, not that of TABLE_DECIMAL.</source>
<translation>با نشانهٔ اعشار خانه‌های دیگر خوانده شد، نه با TABLE_DECIMAL.</translation>
</message>
<message>
<location filename="../core/tables/column_numbers.py" />
<source>was read as a number in the thousands, as other cells suggest.</source>
<translation>با توجه به خانه‌های دیگر، عددی چندهزاری خوانده شد.</translation>
</message>
<message>
<location filename="../core/tables/delimited.py" />
<source>{path}, row {row}: the file holds a NUL byte, so it is damaged or is not a table. Export it again as CSV or .xlsx.</source>
<translation>{path}، ردیف {row}: فایل بایت NUL دارد، پس آسیب دیده یا جدول نیست. دوباره به‌صورت CSV یا .xlsx صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/delimited.py" />
<source>{path}, row {row}: a quotation mark (") is never closed, so the rows after it run into one cell. Remove it, or export the table again.</source>
<translation>{path}، ردیف {row}: یک علامت نقل‌قول (") بسته نشده، پس ردیف‌های بعدی در یک خانه افتاده‌اند. آن را بردارید یا جدول را دوباره صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/encoding.py" />
<source>{path} is not {encoding} text. Choose another encoding in TABLE_ENCODING, or save it as CSV UTF-8.</source>
<translation>{path} متن {encoding} نیست. در TABLE_ENCODING کدگذاری دیگری انتخاب یا آن را به‌صورت CSV UTF-8 ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/encoding.py" />
<source>{path}, row {row}: the text is not Unicode, and could be "{western}" (windows-1252), "{arabic}" (windows-1256), "{cyrillic}" (windows-1251) or another script. Choose its encoding in TABLE_ENCODING, or save it as CSV UTF-8.</source>
<translation>{path}، ردیف {row}: متن یونیکد نیست و شاید "{western}" (windows-1252)، "{arabic}" (windows-1256)، "{cyrillic}" (windows-1251) یا خط دیگری باشد. کدگذاری را در TABLE_ENCODING انتخاب یا آن را به‌صورت CSV UTF-8 ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/encoding.py" />
<source>{path} is not Unicode and was read as {encoding}. If "{example}" is misspelt, set TABLE_ENCODING.</source>
<translation>{path} یونیکد نیست و با {encoding} خوانده شد. اگر "{example}" نادرست است، TABLE_ENCODING را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/encoding.py" />
<source>{path} is damaged or is not a table. Export it again as CSV or .xlsx.</source>
<translation>{path} آسیب دیده یا جدول نیست. دوباره به‌صورت CSV یا .xlsx صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/header_row.py" />
<source>{path}: "{name}" has the unit "{unit}" below it. Remove the wrong one.</source>
<translation>{path}: زیر "{name}" واحد "{unit}" آمده است. واحد نادرست را بردارید.</translation>
</message>
<message>
<location filename="../core/tables/header_row.py" />
<source>{path}: row {row} is empty. Correct TABLE_HEADER_ROW, or leave it empty.</source>
<translation>{path}: ردیف {row} خالی است. TABLE_HEADER_ROW را اصلاح یا خالی کنید.</translation>
</message>
<message>
<location filename="../core/tables/header_row.py" />
<source>{path}: row {row} holds values, and no row above it names the columns. Add a row of names, or give its number in TABLE_HEADER_ROW.</source>
<translation>{path}: ردیف {row} مقدار دارد و هیچ ردیفی بالای آن نام ستون‌ها نیست. ردیف نام‌ها را بیفزایید یا شماره‌اش را در TABLE_HEADER_ROW بدهید.</translation>
</message>
<message>
<location filename="../core/tables/joined_logs.py" />
<source>"{name}" does not have the same kind of unit in {first} as in {other}. Write its unit in both.</source>
<translation>نوع واحد «{name}» در {first} و {other} یکی نیست. واحد آن را در هر دو بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>{path} holds no geometry. Give a GeoPackage, Shapefile or GeoJSON file that does.</source>
<translation>{path} هندسه ندارد. فایل GeoPackage، Shapefile یا GeoJSON دارای هندسه بدهید.</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>Choose a layer of {path}, as in "{path}|layername={first}". It has: {names}.</source>
<translation>لایه‌ای از {path} برگزینید، مانند "{path}|layername={first}". لایه‌های آن: {names}.</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>Cannot read {path} as a layer: {reason}</source>
<translation>خواندن {path} به‌عنوان لایه ممکن نیست: {reason}</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>{parameter} cannot be a {kind}. Give a file or a frame.</source>
<translation>{parameter} نمی‌تواند {kind} باشد. یک فایل یا DataFrame بدهید.</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>{layer}: the layer {source} has no field '{name}'. Choose one of: {fields}.</source>
<translation>{layer}: لایهٔ {source} فیلد '{name}' ندارد. یکی از این‌ها را انتخاب کنید: {fields}.</translation>
</message>
<message>
<location filename="../core/tables/layers.py" />
<source>{layer}: coordinates such as {x:.0f}, {y:.0f} are not degrees, so they do not fit the CRS {crs}. Assign the layer the CRS it was drawn in.</source>
<translation>{layer}: مختصاتی مانند {x:.0f}, {y:.0f} درجه نیستند، پس با سیستم مختصات {crs} نمی‌خوانند. سیستم مختصات ترسیم را به لایه نسبت دهید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path} has no column of readings beside its times, only {columns}.</source>
<translation>{path} جز زمان ستون قرائتی ندارد، فقط {columns}.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path}: these columns hold no readings and were left out: {names}.</source>
<translation>{path}: این ستون‌ها قرائتی ندارند و کنار گذاشته شدند: {names}.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>time</source>
<translation>زمان</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path}: {count:,} of {total:,} rows are marked {marks} in "{column}", and their readings are left out. If those are sound, remove that column.</source>
<translation>{path}: {count:,} ردیف از {total:,} ردیف در «{column}» علامت {marks} دارند و قرائت‌هایشان کنار گذاشته شد. اگر سالم‌اند، آن ستون را حذف کنید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path}: "{column}" holds {marks}, and no reading was left out for it. Write Bad there for any that should be.</source>
<translation>{path}: «{column}» مقادیر {marks} را دارد و هیچ قرائتی به سبب آن کنار گذاشته نشد. برای هر قرائتی که باید کنار برود، آنجا Bad بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path} has times as column names ({names}). Rearrange it to one row for each time.</source>
<translation>در {path} زمان‌ها نام ستون‌اند ({names}). آن را به شکل هر زمان یک ردیف درآورید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>is a logger's code for no reading, and was taken as a gap.</source>
<translation>کد لاگر برای نبود قرائت است و جای خالی گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path}, row {rows}: there is no {what}. Fill it in, or delete the row.</source>
<translation>{path}، ردیف {rows}: {what} وجود ندارد. آن را پر یا ردیف را حذف کنید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path} has {count:,} instruments and {times:,} different times, which is too many for one table. Split it, or round the times to a common step.</source>
<translation>{path} {count:,} ابزار و {times:,} زمان متفاوت دارد که برای یک جدول زیاد است. آن را تقسیم یا زمان‌ها را به گامی مشترک گرد کنید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path}: "{name}" has readings in {units}. Give each instrument its own name and one unit.</source>
<translation>{path}: "{name}" قرائت‌هایی به {units} دارد. به هر ابزار نامی جدا و یک واحد بدهید.</translation>
</message>
<message>
<location filename="../core/tables/log_columns.py" />
<source>{path} has more than one column named {names}. Rename or remove one.</source>
<translation>{path} بیش از یک ستون به نام {names} دارد. یکی را تغییر نام دهید یا حذف کنید.</translation>
</message>
<message>
<location filename="../core/tables/names.py" />
<source>(no zone name)</source>
<translation>(بدون نام پهنه)</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{column} differs from the same figure in another column.</source>
<translation>{column} با همین رقم در ستونی دیگر فرق دارد.</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{column} is a flow, so give the days as well.</source>
<translation>{column} دبی است، پس تعداد روز را هم بدهید.</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{path} has several rows, so it needs a column named zone.</source>
<translation>{path} چند ردیف دارد، پس به ستونی به نام zone نیاز دارد.</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>the zone has no name.</source>
<translation>پهنه نام ندارد.</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>Row {rows}: {message}</source>
<translation>ردیف {rows}: {message}</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{path} cannot be used as it is. Correct these:</source>
<translation>{path} به این شکل قابل استفاده نیست. این‌ها را اصلاح کنید:</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>The column '{header}' is not known, or lacks a known unit. Did you mean {meant}? If not, remove it.</source>
<translation>ستون '{header}' شناخته نیست یا واحد شناخته‌ای ندارد. آیا منظور {meant} بود؟ اگر نه، حذفش کنید.</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>between {low:g} and {high:g}</source>
<translation>میان {low:g} و {high:g}</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>above 0</source>
<translation>بیش از 0</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{low:g} or more</source>
<translation>{low:g} یا بیشتر</translation>
</message>
<message>
<location filename="../core/tables/quantities.py" />
<source>{column} is {found}, but must be {allowed}.</source>
<translation>{column} برابر {found} است، ولی باید {allowed} باشد.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} has more than one column for "{name}": {columns}. Remove or rename all but one.</source>
<translation>{path} برای "{name}" بیش از یک ستون دارد: {columns}. همه را جز یکی حذف کنید یا تغییر نام دهید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} needs a column named {names}, but has {columns}. Rename one; or, if these are not its column names, set TABLE_HEADER_ROW or TABLE_SHEET.</source>
<translation>{path} به ستونی به نام {names} نیاز دارد، ولی {columns} را دارد. یکی را تغییر نام دهید؛ یا اگر این‌ها نام ستون‌ها نیستند، TABLE_HEADER_ROW یا TABLE_SHEET را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source> or </source>
<translation> یا </translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>looks like a long id that a spreadsheet has rounded. Export the column as text.</source>
<translation>به شناسه‌ای بلند می‌ماند که صفحه‌گسترده گردش کرده است. ستون را به‌صورت متن صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>The table</source>
<translation>جدول</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} does not fit in memory. Export a shorter period, or only the columns needed.</source>
<translation>{path} در حافظه جا نمی‌شود. دورهٔ کوتاه‌تر یا فقط ستون‌های لازم را صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} is empty. Choose a table with column names and data.</source>
<translation>{path} خالی است. جدولی با نام ستون و داده انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} has no rows below its column names in row {row}. Fill it in, or set TABLE_HEADER_ROW.</source>
<translation>{path} زیر نام ستون‌ها در ردیف {row} ردیفی ندارد. آن را پر یا TABLE_HEADER_ROW را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{layer} has no rows. Fill it in, or check its filter and selection.</source>
<translation>{layer} ردیفی ندارد. آن را پر یا فیلتر و انتخابش را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} does not have the same columns as {first}: {columns}. Rename them, or leave the file out.</source>
<translation>ستون‌های {path} با {first} یکی نیست: {columns}. نامشان را تغییر دهید یا فایل را کنار بگذارید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>Read as one table: {files}.</source>
<translation>به‌صورت یک جدول خوانده شد: {files}.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} is larger than {size:g} GB. Export a shorter period, or only the columns needed.</source>
<translation>{path} بزرگ‌تر از {size:g} GB است. دورهٔ کوتاه‌تر یا فقط ستون‌های لازم را صادر کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>{path} is {format}, which cannot be read as a table. Save it as .xlsx or CSV.</source>
<translation>{path} {format} است که به‌صورت جدول خوانده نمی‌شود. آن را به‌صورت .xlsx یا CSV ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>a GeoPackage or another database</source>
<translation>GeoPackage یا پایگاه دادهٔ دیگری</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>a PDF document</source>
<translation>سند PDF</translation>
</message>
<message>
<location filename="../core/tables/reader.py" />
<source>a web page or XML file</source>
<translation>صفحهٔ وب یا فایل XML</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the meter rolled over after</source>
<translation>کنتور دور کامل زد، پس از</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the reading falls a little, which was taken as reverse flow, after</source>
<translation>قرائت اندکی کم می‌شود که جریان معکوس گرفته شد، پس از</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the clock may have changed or a time is repeated, so there is no flow for</source>
<translation>شاید ساعت تغییر کرده یا زمانی تکراری است، پس دبی نامعلوم است برای</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the reading starts anew (a new meter; or else set TABLE_ROLLOVER), so there is no flow for</source>
<translation>قرائت از نو آغاز می‌شود (کنتور تازه؛ وگرنه TABLE_ROLLOVER را تنظیم کنید)، پس دبی‌ای نیست برای</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the reading drops or leaps, as if misread, so there is no flow for</source>
<translation>قرائت، گویی به خطا، افت یا جهش می‌کند، پس دبی‌ای نیست برای</translation>
</message>
<message>
<location filename="../core/tables/running_totals.py" />
<source>the reading is repeated and then catches up, so the water is spread over the time from</source>
<translation>قرائت تکرار و سپس جبران می‌شود، پس آب روی این مدت پخش شد، از</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it names no unit, and was read in {unit} (FLOW_UNIT).</source>
<translation>واحدی را نام نمی‌برد و به {unit} خوانده شد (FLOW_UNIT).</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>flow or volume</source>
<translation>دبی یا حجم</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>its volumes have no unit. Add one to its name, such as (gal) or (ft3).</source>
<translation>حجم‌هایش واحد ندارند. واحدی مانند (gal) یا (ft3) به نامش بیفزایید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>its volumes were taken as m³. If they are not, add the unit to its name.</source>
<translation>حجم‌هایش m³ گرفته شد. اگر چنین نیست، واحد را به نامش بیفزایید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>one volume gives no flow. Add more rows, or give a flow rate.</source>
<translation>از یک حجم دبی به دست نمی‌آید. ردیف‌های بیشتر یا دبی را بدهید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>pressure or level</source>
<translation>فشار یا تراز</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it names no unit, and was read in m of water.</source>
<translation>واحدی را نام نمی‌برد و به m ستون آب خوانده شد.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>"{unit}" is not a unit of {quantity}. Use one of {units}.</source>
<translation>"{unit}" واحد {quantity} نیست. یکی از {units} را به کار ببرید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>"{text}" is not a known unit, and was taken as part of the name.</source>
<translation>"{text}" واحد شناخته‌ای نیست و بخشی از نام گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it only rises. If it is a meter's running total, set TABLE_FLOW_VALUES.</source>
<translation>فقط افزایش می‌یابد. اگر قرائت تجمعی کنتور است، TABLE_FLOW_VALUES را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it often falls, so it is no running total. Correct TABLE_FLOW_VALUES.</source>
<translation>بارها کاهش می‌یابد، پس تجمعی نیست. TABLE_FLOW_VALUES را اصلاح کنید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it only rises, like a meter's running total. Check TABLE_FLOW_VALUES.</source>
<translation>مانند قرائت تجمعی کنتور فقط افزایش می‌یابد. TABLE_FLOW_VALUES را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it was read as a meter's running total. If it is not, set TABLE_FLOW_VALUES.</source>
<translation>قرائت تجمعی کنتور خوانده شد. اگر چنین نیست، TABLE_FLOW_VALUES را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>each value was read as the volume of the interval that starts at its time.</source>
<translation>هر مقدار، حجم بازه‌ای خوانده شد که از زمان آن آغاز می‌شود.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it may hold flow rates, a meter's running total or the volume of each interval. Set TABLE_FLOW_VALUES to rates, cumulative or volumes.</source>
<translation>شاید دبی، قرائت تجمعی کنتور یا حجم هر بازه باشد. TABLE_FLOW_VALUES را rates، cumulative یا volumes بگذارید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>it was read as flow rates. If it is a meter's running total, set TABLE_FLOW_VALUES.</source>
<translation>دبی خوانده شد. اگر قرائت تجمعی کنتور است، TABLE_FLOW_VALUES را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path} gives flows in {unit}, which was used instead of {chosen} (FLOW_UNIT).</source>
<translation>{path} دبی‌ها را به {unit} می‌دهد که به جای {chosen} (FLOW_UNIT) به کار رفت.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: values in {unit} were read as rates in {chosen} (FLOW_UNIT).</source>
<translation>{path}: مقادیر با واحد {unit} دبی به {chosen} (FLOW_UNIT) خوانده شد.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}, column "{column}": {text}</source>
<translation>{path}، ستون "{column}": {text}</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{files} were read as one log, of {names}.</source>
<translation>{files} به‌صورت یک سری داده، شامل {names}، خوانده شدند.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: {count:,} instrument(s) from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}.</source>
<translation>{path}: {count:,} ابزار از {first:%Y-%m-%d %H:%M} تا {last:%Y-%m-%d %H:%M}.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: "{name}" has different readings for the same time, at {times}. Give each row its date and a 24-hour time; if the rows come from several instruments, name these in a column "id".</source>
<translation>{path}: "{name}" در {times} برای یک زمان قرائت‌های متفاوت دارد. به هر ردیف تاریخ و ساعت 24 ساعته بدهید؛ اگر ردیف‌ها از چند ابزارند، آن‌ها را در ستون "id" نام ببرید.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: different readings for one time, as when clocks go back, were averaged at {times}.</source>
<translation>{path}: از قرائت‌های متفاوت یک زمان، مانند هنگام عقب کشیدن ساعت، در {times} میانگین گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: {count:,} repeated time(s) were counted once.</source>
<translation>{path}: {count:,} زمان تکراری یک بار شمرده شد.</translation>
</message>
<message>
<location filename="../core/tables/series.py" />
<source>{path}: the times jump from {before:%Y-%m-%d} to {after:%Y-%m-%d}. Check these dates.</source>
<translation>{path}: زمان‌ها از {before:%Y-%m-%d} به {after:%Y-%m-%d} می‌پرند. این تاریخ‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/tables/several.py" />
<source>{path} holds no table. Check the folder, or choose the files.</source>
<translation>{path} جدولی ندارد. پوشه را بررسی کنید یا فایل‌ها را برگزینید.</translation>
</message>
<message>
<location filename="../core/tables/several.py" />
<source>{first} and {count:,} more</source>
<translation>{first} و {count:,} مورد دیگر</translation>
</message>
<message>
<location filename="../core/tables/spreadsheets.py" />
<source>{path} is an old Excel workbook (.xls), which needs QGIS's GDAL. Save it as .xlsx or CSV.</source>
<translation>{path} کارپوشهٔ قدیمی اکسل (.xls) است، که به GDAL در QGIS نیاز دارد. آن را به‌صورت .xlsx یا CSV ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/spreadsheets.py" />
<source>{path} cannot be read as a workbook (.ods) or (.xls): it is damaged, has a password or has the wrong ending. Save it as .xlsx or CSV.</source>
<translation>{path} به‌عنوان کارپوشهٔ (.ods) یا (.xls) خوانده نمی‌شود: آسیب دیده، گذرواژه دارد یا پسوندش نادرست است. آن را به‌صورت .xlsx یا CSV ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path} has no column of times among {columns}. Add one named "time" with values like 2024-03-31 23:45, one row for each time; or set TABLE_HEADER_ROW or TABLE_SHEET.</source>
<translation>{path} در میان {columns} ستون زمان ندارد. ستونی به نام "time" با مقادیری مانند 2024-03-31 23:45، هر زمان یک ردیف، بیفزایید؛ یا TABLE_HEADER_ROW یا TABLE_SHEET را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path} has times but no dates, so it starts on {day:%Y-%m-%d}.</source>
<translation>{path} ساعت دارد ولی تاریخ ندارد، پس از {day:%Y-%m-%d} آغاز می‌شود.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path}: the times come from {columns}.</source>
<translation>{path}: زمان‌ها از {columns} گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>the year, month and day do not make a date. Correct them.</source>
<translation>سال، ماه و روز تاریخ معتبری نمی‌سازند. اصلاحشان کنید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>is not a time of day. Write it like 23:45.</source>
<translation>ساعت معتبری نیست. آن را مانند 23:45 بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>the time of day is not between 0:00 and 24:00. Correct it.</source>
<translation>ساعت میان 0:00 و 24:00 نیست. اصلاحش کنید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>the time of day is not understood. Write it like 23:45.</source>
<translation>ساعت قابل فهم نیست. آن را مانند 23:45 بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>the time is too far from zero. Give dates and times instead.</source>
<translation>زمان بیش از حد از صفر دور است. به جای آن تاریخ و ساعت بدهید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path}, column "{column}": the times have no unit. Rename it "time (s)", "time (min)", "time (h)" or "time (d)".</source>
<translation>{path}، ستون "{column}": زمان‌ها واحد ندارند. نامش را "time (s)"، "time (min)"، "time (h)" یا "time (d)" بگذارید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path}, column "{column}": the times were taken as hours.</source>
<translation>{path}، ستون "{column}": زمان‌ها ساعت گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path}: its UTC times were taken as local time. If the two differ, set TABLE_TIME_ZONE.</source>
<translation>{path}: زمان‌های UTC آن زمان محلی گرفته شد. اگر این دو فرق دارند، TABLE_TIME_ZONE را تعیین کنید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>"{zone}" is not a time zone. Write TABLE_TIME_ZONE like Asia/Tehran or +03:30.</source>
<translation>"{zone}" منطقهٔ زمانی نیست. TABLE_TIME_ZONE را مانند Asia/Tehran یا +03:30 بنویسید.</translation>
</message>
<message>
<location filename="../core/tables/stamps.py" />
<source>{path}, row {row}: {problem}</source>
<translation>{path}، ردیف {row}: {problem}</translation>
</message>
<message>
<location filename="../core/tables/workbook.py" />
<source>{path} is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.</source>
<translation>{path} آسیب دیده یا کارپوشهٔ اکسل نیست. دوباره به‌صورت .xlsx یا CSV ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/workbook.py" />
<source>{path} unpacks to more than {size:g} GB. Save the sheet as CSV.</source>
<translation>{path} پس از باز شدن بیش از {size:g} GB است. برگه را به‌صورت CSV ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/tables/workbook.py" />
<source>{path}, sheet "{sheet}"</source>
<translation>{path}، برگهٔ "{sheet}"</translation>
</message>
<message>
<location filename="../core/tables/workbook.py" />
<source>{path} has the sheets {sheets}. Name the one to read in TABLE_SHEET.</source>
<translation>{path} برگه‌های {sheets} را دارد. برگهٔ مورد نظر را در TABLE_SHEET نام ببرید.</translation>
</message>
<message>
<location filename="../core/tables/workbook.py" />
<source>{path}: read the sheet "{sheet}", and not {others}. TABLE_SHEET chooses another.</source>
<translation>{path}: برگهٔ "{sheet}" خوانده شد، نه {others}. با TABLE_SHEET برگهٔ دیگری انتخاب می‌شود.</translation>
</message>
<message>
<location filename="../core/tables/zone_rows.py" />
<source>{source}: the zone '{one}' is taken to be '{other}'.</source>
<translation>{source}: پهنهٔ '{one}' همان '{other}' گرفته شد.</translation>
</message>
<message>
<location filename="../core/tables/zone_rows.py" />
<source>{source}: none of its zones ({offered}) is among {wanted}. Give the zones the same names in both.</source>
<translation>{source}: هیچ‌یک از پهنه‌هایش ({offered}) در میان {wanted} نیست. نام پهنه‌ها را در هر دو یکسان کنید.</translation>
</message>
<message>
<location filename="../core/tables/zone_rows.py" />
<source>{source}: these zones match none here and were not used: {zones}.</source>
<translation>{source}: این پهنه‌ها اینجا همتایی ندارند و به کار نرفتند: {zones}.</translation>
</message>
<message>
<location filename="../core/tables/zone_rows.py" />
<source>{source} has several rows for {zones}. Keep one row a zone.</source>
<translation>{source} برای {zones} چند ردیف دارد. برای هر پهنه یک ردیف نگه دارید.</translation>
</message>
<message>
<location filename="../core/text.py" />
<source>{shown} and {more:,} more</source>
<translation>{shown} و {more:,} مورد دیگر</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>A 95 % limit, carried to the results.</source>
<translation>حد اطمینان 95 % که به نتایج منتقل می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>A model with billed use as its demands, as Attach customers makes.</source>
<translation>مدلی که تقاضای آن مصرف صورت‌حساب‌شده است، مانند خروجی «اتصال مشترکان».</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Inflow log</source>
<translation>دادهٔ دبی ورودی</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>A time column and a column for each meter: flows, or running totals.</source>
<translation>یک ستون زمان و یک ستون برای هر کنتور: دبی یا رقم تجمعی.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Of the log, where a column's name gives none.</source>
<translation>برای داده‌ها، هر جا نام ستون واحدی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Of the readings and bills that are compared. If empty, the log's first.</source>
<translation>برای قرائت‌ها و قبض‌هایی که مقایسه می‌شوند. اگر خالی باشد، نخستین روز داده‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>End day</source>
<translation>روز پایان</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The period stops before this day. If empty, it ends with the log.</source>
<translation>دوره پیش از این روز تمام می‌شود. اگر خالی باشد، با پایان داده‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Results are given by these. If empty, by the model's zones or its metered districts.</source>
<translation>نتایج به تفکیک این‌ها داده می‌شود. اگر خالی باشد، به تفکیک پهنه‌های مدل یا ناحیه‌های کنتوردار آن.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Apparent losses (% of billed use)</source>
<translation>هدررفت ظاهری (% مصرف صورت‌حساب‌شده)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Meter error, theft and billing errors. Leave 0 if unknown: the balance then counts them as leakage.</source>
<translation>خطای کنتور، مصرف غیرمجاز و خطای صورت‌حساب. اگر نامعلوم است 0 بماند: بالانس آن‌ها را نشت حساب می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Estimate of real losses</source>
<translation>برآورد هدررفت واقعی</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The figure that the model, maps and reports follow. combined: the best estimate from the balance, the night flow and any components. balance: inflow less use, which a script gets unless it asks.</source>
<translation>رقمی که مدل، نقشه‌ها و گزارش‌ها از آن پیروی می‌کنند. combined: بهترین برآورد از بالانس، جریان شبانه و مؤلفه‌ها، اگر باشند. balance: ورودی منهای مصرف، که پیش‌فرض اسکریپت‌هاست.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>0.5 for holes in metal pipes, 1.5 for plastic and for background leakage.</source>
<translation>0.5 برای سوراخ در لوله‌های فلزی، 1.5 برای لوله‌های پلاستیکی و نشت زمینه.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Share leakage by</source>
<translation>مبنای تقسیم نشت</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Beside pressure: each pipe's length, its connections, or its age, material and customers' use.</source>
<translation>علاوه بر فشار: طول هر لوله، انشعاب‌های آن، یا سن، جنس و مصرف مشترکان آن.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Supply hours field</source>
<translation>فیلد ساعات آبرسانی</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Each zone's hours of supply a day, where they differ.</source>
<translation>ساعات آبرسانی روزانهٔ هر پهنه، اگر یکسان نیستند.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Gives the yearly cost of real losses.</source>
<translation>هزینهٔ سالانهٔ هدررفت واقعی را می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Tariff for 1 m³</source>
<translation>تعرفهٔ 1 m³</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Gives the yearly cost of apparent losses.</source>
<translation>هزینهٔ سالانهٔ هدررفت ظاهری را می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Of the prices, as reports should print it.</source>
<translation>واحد قیمت‌ها، همان‌گونه که باید در گزارش‌ها چاپ شود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Background losses by pipe</source>
<translation>نشت زمینه به تفکیک لوله</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The output of Component analysis or Forecast breaks, or the pipes of a Step test. If given, leakage is shared by it, and components count in the best estimate.</source>
<translation>خروجی «تحلیل مؤلفه‌ها» یا «پیش‌بینی شکستگی‌ها»، یا لوله‌های «آزمون پله‌ای». اگر داده شود، نشت بر پایهٔ آن تقسیم می‌شود و مؤلفه‌ها در بهترین برآورد به حساب می‌آیند.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Night-flow results</source>
<translation>نتایج جریان شبانه</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The zones from Night flow, if you know more than the log shows. They count in the best estimate.</source>
<translation>پهنه‌های خروجی «جریان شبانه»، اگر بیش از آنچه داده‌ها نشان می‌دهند می‌دانید. در بهترین برآورد به حساب می‌آیند.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Year of the analysis</source>
<translation>سال تحلیل</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>For pipes' ages. If empty, this year.</source>
<translation>برای سن لوله‌ها، به میلادی. اگر خالی باشد، امسال.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Unbilled authorised use (% of inflow)</source>
<translation>مصرف مجاز بدون صورت‌حساب (% ورودی)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Flushing, fire fighting and public use. Audits often take 1.25.</source>
<translation>شست‌وشو، آتش‌نشانی و مصارف عمومی. در ممیزی‌ها اغلب 1.25 گرفته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Demand pattern</source>
<translation>الگوی تقاضا</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>inflow: derived from the log, less leakage. model: the model's own patterns are kept.</source>
<translation>inflow: از دادهٔ ورودی، پس از کسر نشت. model: الگوهای خود مدل حفظ می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Count unattached customers as supplied</source>
<translation>مشترکان وصل‌نشده هم تأمین‌شده به حساب آیند</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Turn this off if the customers that reach no fed pipe get their water elsewhere.</source>
<translation>اگر مشترکانی که به لولهٔ آب‌داری نمی‌رسند از جای دیگر آب می‌گیرند، این را خاموش کنید.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>For the ILI, where the model counts none.</source>
<translation>برای ILI، وقتی مدل انشعابی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Private pipe per connection (m)</source>
<translation>لولهٔ خصوصی هر انشعاب (m)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>From the property line to the meter.</source>
<translation>از مرز ملک تا کنتور.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>UARL formula</source>
<translation>فرمول UARL</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>AWWA's gives about 0.8 % more than IWA's.</source>
<translation>فرمول AWWA حدود 0.8 % بیش از IWA می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Country's income</source>
<translation>سطح درآمد کشور</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Chooses the ILI bands.</source>
<translation>رده‌های ILI را تعیین می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Margin of each inflow meter (%)</source>
<translation>حاشیهٔ خطای هر کنتور ورودی (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Margin of billed use (%)</source>
<translation>حاشیهٔ خطای مصرف صورت‌حساب‌شده (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Margin of apparent losses and unbilled use (%)</source>
<translation>حاشیهٔ خطای هدررفت ظاهری و مصرف بدون صورت‌حساب (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Margin of average pressure (%)</source>
<translation>حاشیهٔ خطای فشار متوسط (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Model with leakage</source>
<translation>مدل با نشت</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Losses by zone</source>
<translation>هدررفت به تفکیک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The balance and indicators of each zone.</source>
<translation>بالانس و شاخص‌های هر پهنه.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Each pipe's share of its district's leakage.</source>
<translation>سهم هر لوله از نشت ناحیهٔ خود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Inflow by hour</source>
<translation>دبی ورودی ساعتی</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Each district's mean day, measured and modelled.</source>
<translation>روز متوسط هر ناحیه، اندازه‌گیری‌شده و مدل‌شده.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Summary</source>
<translation>خلاصه</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>One row: the totals, the period, and how much is covered.</source>
<translation>یک ردیف: جمع‌ها، دوره و میزان پوشش.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The run's doubts and warnings, at the places they are about.</source>
<translation>تردیدها و هشدارهای این اجرا، هر یک در محل خود.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>The balance, the fit, the worst pipes and every assumption.</source>
<translation>بالانس، برازش، بدترین لوله‌ها و همهٔ فرض‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Real losses, best estimate from all the evidence (m³/day)</source>
<translation>هدررفت واقعی، بهترین برآورد از همهٔ شواهد (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Lower 95 % limit of the best estimate (m³/day)</source>
<translation>حد پایین 95 % بهترین برآورد (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Upper 95 % limit of the best estimate (m³/day)</source>
<translation>حد بالای 95 % بهترین برآورد (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Water supplied (m³/day)</source>
<translation>آب تأمین‌شده (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Billed use (m³/day)</source>
<translation>مصرف صورت‌حساب‌شده (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Apparent losses (m³/day)</source>
<translation>هدررفت ظاهری (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Non-revenue water (%)</source>
<translation>آب بدون درآمد (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Infrastructure leakage index</source>
<translation>شاخص نشت زیرساخت</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Use beyond the inflow, a sign of bad data (m³/day)</source>
<translation>مصرف بیش از ورودی، نشانهٔ دادهٔ نادرست (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Billed use that the meters cover (%)</source>
<translation>مصرف صورت‌حساب‌شدهٔ زیر پوشش کنتورها (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Mains that the meters cover (%)</source>
<translation>لوله‌های اصلی زیر پوشش کنتورها (%)</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Yearly cost of losses</source>
<translation>هزینهٔ سالانهٔ هدررفت</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Analyse losses</source>
<translation>تحلیل هدررفت</translation>
</message>
<message>
<location filename="../core/workflows/analyse_losses.py" />
<source>Compares metered inflow with the bills of the same days, and fits pressure-dependent leakage to the model so that it matches the meters.

It also combines that balance with the night flow into a best estimate with a 95 % range, and says what to measure next.

Head each flow column of the log with the id of its metered link or source, or with the name of its zone. A single column of any other name is the whole network's inflow. Add a column of levels for each tank. Monthly readings will do.

Loss by pipe is an allocation by pressure and weight, not a found leak. To find a leak, use Locate leaks.</source>
<translation>ورودی اندازه‌گیری‌شده را با قبض‌های همان روزها مقایسه می‌کند و نشت وابسته به فشار را چنان در مدل برازش می‌دهد که با کنتورها بخواند.

همچنین این بالانس را با جریان شبانه ترکیب می‌کند تا بهترین برآورد با بازهٔ 95 % به دست آید، و می‌گوید بعد چه چیزی اندازه‌گیری شود.

عنوان هر ستون دبی را شناسهٔ رابط یا منبعِ دارای کنتور، یا نام پهنهٔ آن بگذارید. یک ستون تنها با هر نام دیگر، ورودی کل شبکه است. برای هر مخزن یک ستون تراز بیفزایید. قرائت ماهانه هم کافی است.

هدررفت هر لوله سهمی بر پایهٔ فشار و وزن است، نه نشتی که پیدا شده باشد. برای یافتن نشت، «مکان‌یابی نشت» را به کار ببرید.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Survey counts</source>
<translation>شمارش‌های پیمایش</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>One row a zone: zone, days, billed_m3, customers, and any of zero_accounts, unregistered, illegal, human_pct, broken_meters with broken_recorded_m3, correction_factor, and start_flow_lph with tested_start_flow_lph, low_flow_hours and low_flow_share_pct. An account's use is mean_use_m3, or household_size times use_per_person_lpd, or the mean billed.</source>
<translation>هر پهنه یک ردیف: zone، days، billed_m3، customers و هر یک از zero_accounts، unregistered، illegal، human_pct، broken_meters با broken_recorded_m3، correction_factor، و start_flow_lph با tested_start_flow_lph، low_flow_hours و low_flow_share_pct. مصرف هر اشتراک mean_use_m3 است، یا household_size ضرب در use_per_person_lpd، یا میانگین قبض‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>One row a test: flow_lph, time_share or volume_share, and error_pct (negative if the meter reads low), or correction_factor. Optional: zone; group with meters or billed_m3; class with nominal_flow_m3h. Rows of start_flow_lph and meters give the mean starting flow.</source>
<translation>هر آزمون یک ردیف: flow_lph، time_share یا volume_share، و error_pct (منفی اگر کنتور کم بخواند)، یا correction_factor. اختیاری: zone؛ group با meters یا billed_m3؛ class با nominal_flow_m3h. ردیف‌های start_flow_lph و meters میانگین دبی شروع را می‌دهند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Places the billed accounts, to map them and find their neighbours.</source>
<translation>جای اشتراک‌ها را می‌دهد تا روی نقشه بیایند و همسایه‌هایشان پیدا شوند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Customer id field</source>
<translation>فیلد شناسهٔ مشترک</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Bills are joined by it. If empty, a field such as customer_id is used.</source>
<translation>قبض‌ها با آن پیوند می‌خورند. اگر خالی باشد، فیلدی مانند customer_id به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Polygons named like the survey's zones. They also divide the customers.</source>
<translation>چندضلعی‌های هم‌نام با پهنه‌های پیمایش. مشترکان را نیز تقسیم می‌کنند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Buildings or properties</source>
<translation>ساختمان‌ها یا املاک</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Those with no account among the customers are listed, as places to look for illegal connections.</source>
<translation>آن‌هایی که در میان مشترکان اشتراکی ندارند، برای جست‌وجوی انشعاب غیرمجاز فهرست می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Greatest distance of an account from its building (m)</source>
<translation>بیشترین فاصلهٔ اشتراک از ساختمان آن (m)</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Each account counts for its nearest building only.</source>
<translation>هر اشتراک فقط برای نزدیک‌ترین ساختمان به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Street field</source>
<translation>فیلد خیابان</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>With the house number.</source>
<translation>همراه با شمارهٔ پلاک.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>House number field</source>
<translation>فیلد شمارهٔ پلاک</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Short gaps in a street's numbers are listed.</source>
<translation>جاافتادگی‌های کوتاه در پلاک‌های هر خیابان فهرست می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Use of an illegal connection</source>
<translation>مصرف یک انشعاب غیرمجاز</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>As a multiple of an account's.</source>
<translation>به‌صورت مضربی از مصرف یک اشتراک.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Bills that make a change lasting</source>
<translation>تعداد قبض برای ماندگار دانستن تغییر</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>So many in a row for a zero or a drop, and one more for a stuck reading.</source>
<translation>این تعداد پیاپی برای صفر یا افت، و یکی بیشتر برای قرائت ثابت‌مانده.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Smallest drop (%)</source>
<translation>کمترین افت (%)</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Of the account's earlier use, allowing for the season.</source>
<translation>نسبت به مصرف پیشین اشتراک، با در نظر گرفتن فصل.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Low use (%)</source>
<translation>مصرف کم (%)</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>An account below this share of its neighbours' median use is listed.</source>
<translation>اشتراکی که کمتر از این سهم از میانهٔ مصرف همسایه‌هایش مصرف کند فهرست می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Neighbours to compare with</source>
<translation>تعداد همسایه‌ها برای مقایسه</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>The nearest accounts of the same category.</source>
<translation>نزدیک‌ترین اشتراک‌های هم‌کاربری.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>One row a zone, with each part and the lines of the water balance.</source>
<translation>هر پهنه یک ردیف، با هر بخش و سطرهای بالانس آب.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>From the bills, each with its reason and estimated volume.</source>
<translation>از روی قبض‌ها، هر یک با دلیل و حجم برآوردی.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Places with no account</source>
<translation>محل‌های بدون اشتراک</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Buildings with none, and gaps in house numbers.</source>
<translation>ساختمان‌های بدون اشتراک و پلاک‌های جاافتاده.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Each zone's parts, the meter tests and the largest accounts.</source>
<translation>بخش‌های هر پهنه، آزمون کنتورها و بزرگ‌ترین اشتراک‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Apparent losses of all zones (m³)</source>
<translation>هدررفت ظاهری همهٔ پهنه‌ها (m³)</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Estimates the water that customers use but are not billed for, from survey counts, meter tests and billing history, and maps the accounts worth a visit.

Give a survey table, a billing table or both. A part with no data is left empty, not taken as zero. Water balance takes the output as its APPARENT input.</source>
<translation>آبی را که مشترکان مصرف می‌کنند ولی صورت‌حساب نمی‌شود از شمارش‌های پیمایش، آزمون کنتورها و سابقهٔ قبض‌ها برآورد می‌کند و اشتراک‌های نیازمند بازدید را روی نقشه نشان می‌دهد.

جدول پیمایش، جدول قبض‌ها یا هر دو را بدهید. بخشی که داده ندارد خالی می‌ماند و صفر گرفته نمی‌شود. «بالانس آب» این خروجی را به‌عنوان ورودی APPARENT می‌پذیرد.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Give SURVEY, BILLING or both; or CUSTOMERS with BUILDINGS.</source>
<translation>SURVEY، BILLING یا هر دو را بدهید؛ یا CUSTOMERS را با BUILDINGS.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>BUILDINGS needs CUSTOMERS. House numbers need CUSTOMERS, STREET_FIELD and NUMBER_FIELD.</source>
<translation>BUILDINGS به CUSTOMERS نیاز دارد. پلاک‌ها به CUSTOMERS، STREET_FIELD و NUMBER_FIELD نیاز دارند.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>The customer layer needs BILLING and ID_FIELD.</source>
<translation>لایهٔ مشترکان به BILLING و ID_FIELD نیاز دارد.</translation>
</message>
<message>
<location filename="../core/workflows/apparent_losses.py" />
<source>Screening the accounts</source>
<translation>غربال اشتراک‌ها</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Meters, connections or buildings.</source>
<translation>کنتورها، انشعاب‌ها یا ساختمان‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Bills are joined by it. If empty, a field such as customer_id is used, or the only one that holds the bills' ids. Without bills the feature id serves.</source>
<translation>قبض‌ها با آن پیوند می‌خورند. اگر خالی باشد، فیلدی مانند customer_id یا تنها فیلدی که شناسه‌های قبض‌ها را دارد به کار می‌رود. بدون قبض، شناسهٔ عارضه کافی است.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Mean use field</source>
<translation>فیلد مصرف متوسط</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Each customer's mean billed use, as a flow. Leave it empty to use a billing table.</source>
<translation>مصرف متوسط صورت‌حساب‌شدهٔ هر مشترک، به‌صورت دبی. برای استفاده از جدول قبض‌ها خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>The unit of the mean use field. It does not apply to a billing table.</source>
<translation>واحد فیلد مصرف متوسط. بر جدول قبض‌ها اثری ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Category field</source>
<translation>فیلد کاربری</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Demands are kept apart by category. If empty, a field such as category is used, or the bills'.</source>
<translation>تقاضاها به تفکیک کاربری نگه داشته می‌شوند. اگر خالی باشد، فیلدی مانند category یا کاربری قبض‌ها به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>A customer in a zone goes only to a pipe of that zone. The model takes these zones.</source>
<translation>مشترکِ هر پهنه فقط به لولهٔ همان پهنه وصل می‌شود. مدل این پهنه‌ها را می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Greatest distance to a pipe (m)</source>
<translation>بیشترین فاصله تا لوله (m)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Customers further from every eligible pipe are left unattached.</source>
<translation>مشترکانی که از همهٔ لوله‌های مجاز دورتر باشند وصل نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Largest pipe with customers (mm)</source>
<translation>بزرگ‌ترین لولهٔ دارای مشترک (mm)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Pipes of a greater inside diameter, such as trunk mains, take no customers.</source>
<translation>لوله‌های با قطر داخلی بیشتر، مانند خطوط انتقال، مشترک نمی‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Smallest pipe with customers (mm)</source>
<translation>کوچک‌ترین لولهٔ دارای مشترک (mm)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Pipes of a smaller inside diameter take no customers.</source>
<translation>لوله‌های با قطر داخلی کمتر مشترک نمی‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Pipes with customers (expression)</source>
<translation>لوله‌های دارای مشترک (عبارت)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Over the fields of the model's pipes, for example: material &lt;&gt; 'steel' AND diameter_mm &lt; 300. Outside QGIS it is read as SQL.</source>
<translation>روی فیلدهای لوله‌های مدل، برای نمونه: material &lt;&gt; 'steel' AND diameter_mm &lt; 300. بیرون از QGIS به‌صورت SQL خوانده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Allow closed and unfed pipes</source>
<translation>لوله‌های بسته و بی‌آب هم مجاز باشند</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>A simulation delivers nothing to customers whom no source reaches.</source>
<translation>شبیه‌سازی به مشترکانی که هیچ منبعی به آن‌ها نمی‌رسد آبی نمی‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Customer's zone field</source>
<translation>فیلد پهنهٔ مشترک</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>The name of a zone of the model. Where filled, it overrules the zone polygons.</source>
<translation>نام یکی از پهنه‌های مدل. هر جا پر باشد، بر چندضلعی‌های پهنه مقدم است.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Keep the model's demands</source>
<translation>حفظ تقاضاهای مدل</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Add these customers to the demands and connections that the model has, instead of replacing them.</source>
<translation>این مشترکان به تقاضاها و انشعاب‌های موجود مدل افزوده می‌شوند و جای آن‌ها را نمی‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Model with customers</source>
<translation>مدل با مشترکان</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>One service line and status for every customer.</source>
<translation>یک خط انشعاب و وضعیت برای هر مشترک.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Bills without a customer</source>
<translation>قبض‌های بی‌مشترک</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Each with the reason.</source>
<translation>هر یک با دلیل آن.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Customers attached</source>
<translation>مشترکان وصل‌شده</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Customers left unattached</source>
<translation>مشترکان وصل‌نشده</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Billed use (L/s)</source>
<translation>مصرف صورت‌حساب‌شده (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Attached use (L/s)</source>
<translation>مصرف وصل‌شده (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Unattached use, with bills of no customer (L/s)</source>
<translation>مصرف وصل‌نشده، با قبض‌های بی‌مشترک (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Attach customers</source>
<translation>اتصال مشترکان</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Joins each customer to the nearest eligible pipe, and turns billed use into the model's demands.

Use comes from a field of the customer layer, or from a billing table joined by id. It is shared between the pipe's two ends, the nearer taking more. With neither, connections are only counted. The model keeps the customers and their dated bills, so that an analysis can use the bills of its own period.

Customers that reach no pipe, and bills that match no customer, are listed with the reason. Their use stays in the model as unattached, so that it is never counted as lost.

The nearest pipe is not always the one that feeds a customer. Keep trunk mains out with the largest diameter or an expression, and look over the service lines.</source>
<translation>هر مشترک را به نزدیک‌ترین لولهٔ مجاز وصل می‌کند و مصرف صورت‌حساب‌شده را به تقاضاهای مدل تبدیل می‌کند.

مصرف از فیلدی در لایهٔ مشترکان یا از جدول قبض‌ها، با پیوند شناسه، می‌آید. میان دو سر لوله تقسیم می‌شود و سر نزدیک‌تر سهم بیشتری می‌گیرد. اگر هیچ‌یک نباشد، انشعاب‌ها فقط شمرده می‌شوند. مدل مشترکان و قبض‌های تاریخ‌دارشان را نگه می‌دارد تا هر تحلیل قبض‌های دورهٔ خود را به کار ببرد.

مشترکانی که به لوله‌ای نمی‌رسند و قبض‌هایی که با مشترکی نمی‌خوانند با ذکر دلیل فهرست می‌شوند. مصرفشان به‌صورت وصل‌نشده در مدل می‌ماند تا هرگز هدررفت حساب نشود.

نزدیک‌ترین لوله همیشه همانی نیست که به مشترک آب می‌دهد. خطوط انتقال را با بیشترین قطر یا یک عبارت کنار بگذارید و خط‌های انشعاب را مرور کنید.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Reading the customers</source>
<translation>خواندن مشترکان</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>The layer has {count:,} customers, and the limit is {most:,}. Model one part of the system at a time.</source>
<translation>لایه {count:,} مشترک دارد و سقف {most:,} است. هر بار یک بخش از سامانه را مدل کنید.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>Use comes from VOLUME_FIELD or from BILLING, not from both. Leave one of them empty.</source>
<translation>مصرف یا از VOLUME_FIELD می‌آید یا از BILLING، نه از هر دو. یکی را خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/attach_customers.py" />
<source>{parameter} is taken to be '{field}'.</source>
<translation>{parameter} برابر '{field}' گرفته شد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Each element keeps this id in the model.</source>
<translation>هر جزء این شناسه را در مدل نگه می‌دارد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Used, like the pipes' Z, where points and raster give no elevation.</source>
<translation>مانند Z لوله‌ها، جایی به کار می‌رود که نقاط و رستر ارتفاعی ندهند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Above the tank's floor.</source>
<translation>از کف مخزن.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>At the duty point, through which the pump's curve is drawn.</source>
<translation>در نقطهٔ کار، که منحنی پمپ از آن می‌گذرد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Your own codes in the status fields, separated by commas. Other codes then mean open.</source>
<translation>کدهای خودتان در فیلدهای وضعیت، جداشده با ویرگول انگلیسی. در این صورت کدهای دیگر به معنی باز است.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Lines, in any CRS.</source>
<translation>خطوط، در هر سیستم مختصات.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Diameter field</source>
<translation>فیلد قطر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Numbers, or text such as DN50, 110 mm, 1 1/2" or PVC110-PN16.</source>
<translation>عدد، یا متنی مانند DN50، 110 mm، 1 1/2" یا PVC110-PN16.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Diameter unit</source>
<translation>واحد قطر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Of pipes and valves that name none.</source>
<translation>برای لوله‌ها و شیرهایی که واحد ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Snapping tolerance (m)</source>
<translation>رواداری اتصال (m)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe ends this near to another pipe are joined to it. True metres, in any CRS.</source>
<translation>سر لوله‌هایی که تا این اندازه به لولهٔ دیگر نزدیک باشند به آن وصل می‌شوند. متر واقعی، در هر سیستم مختصات.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Material field</source>
<translation>فیلد جنس</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Names or codes. With the year, it sets the roughness.</source>
<translation>نام یا کد. همراه با سال، زبری را تعیین می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Year laid field</source>
<translation>فیلد سال اجرا</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>A year or a date.</source>
<translation>سال یا تاریخ.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe status field</source>
<translation>فیلد وضعیت لوله</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Open, closed, CV or abandoned.</source>
<translation>باز، بسته، CV یا متروکه.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Roughness field</source>
<translation>فیلد زبری</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Hazen-Williams C, in place of the material's.</source>
<translation>ضریب C هیزن-ویلیامز، به جای ضریب جنس لوله.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Length field</source>
<translation>فیلد طول</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Used in place of the length on the map.</source>
<translation>به جای طول روی نقشه به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Length unit</source>
<translation>واحد طول</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Of the length field.</source>
<translation>برای فیلد طول.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Sizes of plastic pipes</source>
<translation>اندازهٔ لوله‌های پلاستیکی</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Auto takes them as outside diameters if the layer has sizes such as 63, 90, 110 or 160 mm.</source>
<translation>حالت auto اگر لایه اندازه‌هایی مانند 63، 90، 110 یا 160 mm داشته باشد آن‌ها را قطر خارجی می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Your own materials</source>
<translation>جنس‌های خودتان</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Columns: name, material and, for a new material, roughness_new, roughness_old and sdr.</source>
<translation>ستون‌ها: name، material و برای جنس تازه roughness_new، roughness_old و sdr.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Points or polygons where water enters at a known level: reservoirs, springs, a district's inlet.</source>
<translation>نقاط یا چندضلعی‌هایی که آب با تراز معلوم از آن‌ها وارد می‌شود: منبع، چشمه، ورودی ناحیه.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Source head field</source>
<translation>فیلد هد منبع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>The water level above the datum: elevation plus pressure.</source>
<translation>تراز آب از سطح مبنا: ارتفاع به‌علاوهٔ فشار.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Source head</source>
<translation>هد منبع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>One water level, for sources that have none in a field.</source>
<translation>یک تراز آب، برای منابعی که در فیلد مقداری ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Source id field</source>
<translation>فیلد شناسهٔ منبع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Source elevation field</source>
<translation>فیلد ارتفاع منبع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Stands in for a missing head.</source>
<translation>جای هد ناموجود را می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Source pressure field</source>
<translation>فیلد فشار منبع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>For an inlet without a head: its pressure, which is added to its elevation.</source>
<translation>برای ورودی بدون هد: فشار آن، که به ارتفاعش افزوده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Ground levels, in any CRS. No-data is filled from neighbours.</source>
<translation>تراز زمین، در هر سیستم مختصات. سلول‌های بی‌داده از همسایه‌ها پر می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Elevation points or contours</source>
<translation>نقاط ارتفاعی یا منحنی‌های میزان</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Spot heights, surveyed nodes or contour lines. A point on a node comes before the raster.</source>
<translation>نقاط ارتفاعی، گره‌های نقشه‌برداری‌شده یا منحنی‌های میزان. نقطهٔ روی گره بر رستر مقدم است.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Elevation field</source>
<translation>فیلد ارتفاع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>If there is none, Z is used.</source>
<translation>اگر نباشد، Z به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Node id field</source>
<translation>فیلد شناسهٔ گره</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Names the junction under a point.</source>
<translation>گرهِ زیر هر نقطه را نام‌گذاری می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe start elevation field</source>
<translation>فیلد ارتفاع ابتدای لوله</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe end elevation field</source>
<translation>فیلد ارتفاع انتهای لوله</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>One elevation</source>
<translation>یک ارتفاع ثابت</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>For parts of the network that have no other.</source>
<translation>برای بخش‌هایی از شبکه که ارتفاع دیگری ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Height unit</source>
<translation>واحد ارتفاع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Of elevations, heads, and tanks' levels and diameters. A raster that states its unit keeps it.</source>
<translation>برای ارتفاع‌ها، هدها و تراز و قطر مخازن. رستری که واحدش را اعلام کند همان را نگه می‌دارد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Points or polygons.</source>
<translation>نقطه یا چندضلعی.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank id field</source>
<translation>فیلد شناسهٔ مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank floor elevation field</source>
<translation>فیلد ارتفاع کف مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>If absent, the ground's.</source>
<translation>اگر نباشد، ارتفاع زمین.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank head field</source>
<translation>فیلد هد مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Above the datum. Gives a missing floor or level.</source>
<translation>از سطح مبنا. کف یا تراز ناموجود را به دست می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank starting level field</source>
<translation>فیلد تراز آغازین مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank lowest level field</source>
<translation>فیلد کمترین تراز مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank highest level field</source>
<translation>فیلد بیشترین تراز مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank diameter field</source>
<translation>فیلد قطر مخزن</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>If absent, from capacity or outline.</source>
<translation>اگر نباشد، از ظرفیت یا محدودهٔ آن.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Tank capacity field (m³)</source>
<translation>فیلد ظرفیت مخزن (m³)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>The volume when full.</source>
<translation>حجم در حالت پر.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Each faces away from the sources.</source>
<translation>جهت هر یک به سوی دور شدن از منابع است.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pump id field</source>
<translation>فیلد شناسهٔ پمپ</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pump head field</source>
<translation>فیلد هد پمپ</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pump flow field</source>
<translation>فیلد دبی پمپ</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pump power field (kW)</source>
<translation>فیلد توان پمپ (kW)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Given to the water. For want of a duty point.</source>
<translation>توان منتقل‌شده به آب. در نبود نقطهٔ کار.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pump status field</source>
<translation>فیلد وضعیت پمپ</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>On, off or abandoned.</source>
<translation>روشن، خاموش یا متروکه.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Of pumps' flows and flow control valves' settings.</source>
<translation>برای دبی پمپ‌ها و تنظیم شیرهای کنترل دبی.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Control, check and closed valves become links; open ones, places on pipes. Air valves are set aside.</source>
<translation>شیرهای کنترلی، یک‌طرفه و بسته رابط می‌شوند و شیرهای باز، محل‌هایی روی لوله. شیرهای هوا کنار گذاشته می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve id field</source>
<translation>فیلد شناسهٔ شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve type field</source>
<translation>فیلد نوع شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>PRV, PSV, PBV, FCV, TCV, check, gate, air...</source>
<translation>PRV، PSV، PBV، FCV، TCV، check، gate، air...</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve setting field</source>
<translation>فیلد تنظیم شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>A pressure, flow or loss coefficient.</source>
<translation>فشار، دبی یا ضریب افت.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve status field</source>
<translation>فیلد وضعیت شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Open, closed or abandoned.</source>
<translation>باز، بسته یا متروکه.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve is closed field</source>
<translation>فیلد بسته بودن شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>True, yes or 1 where it is closed.</source>
<translation>True، yes یا 1 برای شیر بسته.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Valve diameter field</source>
<translation>فیلد قطر شیر</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>If absent, that of its pipe.</source>
<translation>اگر نباشد، قطر لولهٔ آن.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pressure unit</source>
<translation>واحد فشار</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Of valves' settings and sources' pressures.</source>
<translation>برای تنظیم شیرها و فشار منابع.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Keep open isolation valves</source>
<translation>حفظ شیرهای قطع‌ووصل باز</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>As links, which an exported .inp then has too.</source>
<translation>به‌صورت رابط، که در فایل .inp صادرشده هم می‌آیند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Each is noted on the nearest pipe within 30 m.</source>
<translation>هر یک روی نزدیک‌ترین لوله تا 30 m ثبت می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Hydrant id field</source>
<translation>فیلد شناسهٔ شیر آتش‌نشانی</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Polygons that give each element its zone.</source>
<translation>چندضلعی‌هایی که پهنهٔ هر جزء را تعیین می‌کنند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe zone field</source>
<translation>فیلد پهنهٔ لوله</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Zones from a field of the pipes.</source>
<translation>پهنه‌ها از یک فیلد لوله‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Trace zones</source>
<translation>ردیابی پهنه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Between closed valves and meters, each named after its inlet.</source>
<translation>میان شیرهای بسته و کنتورها، هر یک به نام ورودی خود.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Meters and loggers</source>
<translation>کنتورها و لاگرها</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Bulk meters, which become links, and loggers whose field 'kind' says pressure or level.</source>
<translation>کنتورهای حجمی، که رابط می‌شوند، و لاگرهایی که فیلد 'kind' آن‌ها pressure یا level است.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Meter id field</source>
<translation>فیلد شناسهٔ کنتور</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Equipment distance (m)</source>
<translation>فاصلهٔ تجهیزات (m)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>How far from a pipe a source, tank, pump, valve or meter may lie.</source>
<translation>بیشترین فاصلهٔ مجاز منبع، مخزن، پمپ، شیر یا کنتور از لوله.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Join pipes that cross</source>
<translation>اتصال لوله‌های متقاطع</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Otherwise they need a shared vertex.</source>
<translation>در غیر این صورت به رأس مشترک نیاز دارند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pumps and valves face as drawn</source>
<translation>جهت پمپ‌ها و شیرها مطابق ترسیم</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Otherwise, away from the sources.</source>
<translation>در غیر این صورت، به سوی دور شدن از منابع.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Statuses that mean closed</source>
<translation>وضعیت‌هایی که به معنی بسته‌اند</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Statuses that mean not in service</source>
<translation>وضعیت‌هایی که به معنی خارج از مدارند</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Use running numbers as ids</source>
<translation>شماره‌های پیاپی به جای شناسه</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>J1, J2 and 408.1, for files made with earlier versions. They shift whenever the pipes are edited.</source>
<translation>J1، J2 و 408.1، برای فایل‌های ساخته‌شده با نسخه‌های پیشین. با هر ویرایش لوله‌ها جابه‌جا می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Model</source>
<translation>مدل</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Issues</source>
<translation>ایرادها</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Each repair, guess and unfed part, with suggested links.</source>
<translation>هر ترمیم، حدس و بخش بی‌آب، با اتصال‌های پیشنهادی.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Length of pipe (m)</source>
<translation>طول لوله (m)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Drawn pipe left out (m)</source>
<translation>لولهٔ ترسیم‌شدهٔ کنارگذاشته (m)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Pipe that no source reaches (m)</source>
<translation>لوله‌ای که هیچ منبعی به آن نمی‌رسد (m)</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Connected parts</source>
<translation>بخش‌های پیوسته</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Issues that must be corrected</source>
<translation>ایرادهایی که باید اصلاح شوند</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Build model</source>
<translation>ساخت مدل</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Turns pipes, sources, tanks, pumps and valves into a model, and maps what to correct in the layers.

Ends within the tolerance are joined and T-junctions are split. Lines that merely cross stay apart. Missing diameters, materials, years and elevations are filled from connected neighbours and marked.

Where you choose no field, one with an obvious name is used, and the log says which.

Read the issues layer before you trust a result: its errors, such as a missing elevation or water level, make pressures meaningless.</source>
<translation>لوله‌ها، منابع، مخازن، پمپ‌ها و شیرها را به مدل تبدیل می‌کند و آنچه را باید در لایه‌ها اصلاح شود روی نقشه نشان می‌دهد.

سرهای درون رواداری به هم وصل و سه‌راهی‌ها شکسته می‌شوند. خطوطی که فقط از روی هم می‌گذرند جدا می‌مانند. قطر، جنس، سال و ارتفاعِ ناموجود از همسایه‌های متصل پر و علامت‌گذاری می‌شود.

هر جا فیلدی انتخاب نکنید، فیلدی با نام گویا به کار می‌رود و در گزارش اجرا ذکر می‌شود.

پیش از اعتماد به نتیجه، لایهٔ ایرادها را بخوانید: خطاهای آن، مانند نبودِ ارتفاع یا تراز آب، فشارها را بی‌معنا می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/build_model.py" />
<source>Zones can come from ZONES, PIPE_ZONE_FIELD or TRACE_ZONES. Choose only one.</source>
<translation>پهنه‌ها می‌توانند از ZONES، PIPE_ZONE_FIELD یا TRACE_ZONES بیایند. فقط یکی را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>How far off the model may be, as a standard deviation. 0 leaves these values as they are.</source>
<translation>میزان خطای احتمالی مدل، به‌صورت انحراف معیار. 0 این مقادیر را دست‌نخورده می‌گذارد.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Of a group, on average. If empty: 30 to 160 for C, 0.001 to 20 mm, or 0.008 to 0.05 for n.</source>
<translation>برای هر گروه، به‌طور متوسط. اگر خالی باشد: 30 تا 160 برای C، 0.001 تا 20 mm، یا 0.008 تا 0.05 برای n.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>No reading is trusted more closely than this.</source>
<translation>هیچ قرائتی دقیق‌تر از این فرض نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>A time column, and one for each instrument, headed by the id of a node (pressure or level, m) or a link (flow). Where an id is both, link:7 means the link.</source>
<translation>یک ستون زمان و یک ستون برای هر ابزار، با عنوانِ شناسهٔ گره (فشار یا تراز، m) یا رابط (دبی). اگر شناسه‌ای هر دو باشد، link:7 یعنی رابط.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Of the flow columns, unless their names give another.</source>
<translation>برای ستون‌های دبی، مگر آنکه نامشان واحد دیگری بدهد.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Group pipes by</source>
<translation>گروه‌بندی لوله‌ها بر پایهٔ</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Columns of the model's pipes, separated by commas: material, diameter_mm, zone, year, tag or one that you added. Each group gets one factor on its roughness.</source>
<translation>ستون‌های لوله‌های مدل، جداشده با ویرگول انگلیسی: material، diameter_mm، zone، year، tag یا ستونی که افزوده‌اید. هر گروه یک ضریب برای زبری می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Times held back (%)</source>
<translation>زمان‌های کنارگذاشته (%)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Left out of the fit, to judge it.</source>
<translation>از برازش کنار می‌مانند تا آن را بسنجند.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Uncertainty of roughness (%)</source>
<translation>عدم قطعیت زبری (%)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Uncertainty of zone demand (%)</source>
<translation>عدم قطعیت تقاضای پهنه (%)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Uncertainty of zone leakage (%)</source>
<translation>عدم قطعیت نشت پهنه (%)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Uncertainty of a logger's height (m)</source>
<translation>عدم قطعیت ارتفاع لاگر (m)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Lowest roughness value</source>
<translation>کمترین مقدار زبری</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Highest roughness value</source>
<translation>بیشترین مقدار زبری</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Logger noise (m)</source>
<translation>نوفهٔ لاگر (m)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Flow meter noise (%)</source>
<translation>نوفهٔ دبی‌سنج (%)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Most times to use</source>
<translation>بیشترین تعداد زمان‌ها</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Longer records are thinned evenly.</source>
<translation>داده‌های طولانی‌تر به‌طور یکنواخت تنک می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Most shut valves to look for</source>
<translation>بیشترین تعداد شیر بستهٔ مورد جست‌وجو</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Valves that the model has open, but that are shut or throttled. 0 looks for none.</source>
<translation>شیرهایی که در مدل بازند ولی در واقع بسته یا نیمه‌بسته‌اند. با 0 جست‌وجو نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Calibrated model</source>
<translation>مدل واسنجی‌شده</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Errors by instrument</source>
<translation>خطا به تفکیک ابزار</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Before and after, at the times held back.</source>
<translation>پیش و پس از واسنجی، در زمان‌های کنارگذاشته.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Fitted values</source>
<translation>مقادیر برازش‌شده</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Each with its margin, and whether it is determined.</source>
<translation>هر یک با حاشیهٔ خطا و اینکه تعیین شده است یا نه.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Readings beside the model</source>
<translation>قرائت‌ها در کنار مدل</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>By instrument and time.</source>
<translation>به تفکیک ابزار و زمان.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Errors, fitted values, and charts of the instruments that fit worst.</source>
<translation>خطاها، مقادیر برازش‌شده و نمودار ابزارهایی که بدترین برازش را دارند.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Pressure error of the new model at the times held back (m)</source>
<translation>خطای فشار مدل تازه در زمان‌های کنارگذاشته (m)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>The same before calibration (m)</source>
<translation>همان، پیش از واسنجی (m)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>The same after, without logger offsets (m)</source>
<translation>همان، پس از واسنجی و بدون انحراف لاگرها (m)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Flow error at the times held back (L/s)</source>
<translation>خطای دبی در زمان‌های کنارگذاشته (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Values that the readings cannot determine</source>
<translation>مقادیری که از قرائت‌ها تعیین نمی‌شوند</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Valves that seem shut or throttled</source>
<translation>شیرهایی که بسته یا نیمه‌بسته به نظر می‌رسند</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Calibrate</source>
<translation>واسنجی</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Fits pipe roughness by group, demand and leakage by zone, and each logger's offset to pressure and flow logs, looks for valves that are shut or throttled, and writes a new model. Its instruments table keeps the offsets.

Some times are held back from the fit, and the errors reported are the new model's at those. Each fitted value comes with its margin, and those that the readings cannot determine are named.

Use a period without a new leak: calibration would hide it. Log the inflow and the tanks' levels too. Without an inflow, rough pipes and high demand look the same.</source>
<translation>زبری لوله‌ها را به تفکیک گروه، تقاضا و نشت را به تفکیک پهنه، و انحراف هر لاگر را با داده‌های فشار و دبی برازش می‌دهد، شیرهای بسته یا نیمه‌بسته را جست‌وجو می‌کند و مدل تازه‌ای می‌نویسد. جدول ابزارهای آن انحراف‌ها را نگه می‌دارد.

برخی زمان‌ها از برازش کنار گذاشته می‌شوند و خطاهای گزارش‌شده، خطای مدل تازه در همان زمان‌هاست. هر مقدار برازش‌شده با حاشیهٔ خطایش می‌آید و مقادیری که از قرائت‌ها تعیین نمی‌شوند نام برده می‌شوند.

دوره‌ای بدون نشت تازه به کار ببرید: واسنجی آن را پنهان می‌کند. دبی ورودی و تراز مخازن را هم ثبت کنید. بدون دبی ورودی، لوله‌های زبر و تقاضای زیاد یکسان به نظر می‌رسند.</translation>
</message>
<message>
<location filename="../core/workflows/calibrate.py" />
<source>Pressure error: {before:.3f} m before, {after:.3f} m after.</source>
<translation>خطای فشار: {before:.3f} m پیش از واسنجی، {after:.3f} m پس از آن.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>The column's name. If empty, one such as {names} is used.</source>
<translation>نام ستون. اگر خالی باشد، ستونی مانند {names} به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing table</source>
<translation>جدول قبض‌ها</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>One row a bill: the customer's id, a volume, and its dates, days or month.</source>
<translation>هر قبض یک ردیف: شناسهٔ مشترک، حجم، و تاریخ‌ها، تعداد روز یا ماه آن.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: unit of volume</source>
<translation>قبض‌ها: واحد حجم</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>With auto, the unit in the column's name or in a column of units, or else m³.</source>
<translation>با auto، واحدی که در نام ستون یا ستون واحدها آمده، وگرنه m³.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: customer id column</source>
<translation>قبض‌ها: ستون شناسهٔ مشترک</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: volume column</source>
<translation>قبض‌ها: ستون حجم</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: start date column</source>
<translation>قبض‌ها: ستون تاریخ آغاز</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: end date column</source>
<translation>قبض‌ها: ستون تاریخ پایان</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: column of days billed</source>
<translation>قبض‌ها: ستون تعداد روز</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: month column</source>
<translation>قبض‌ها: ستون ماه</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: meter column</source>
<translation>قبض‌ها: ستون کنتور</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: category column</source>
<translation>قبض‌ها: ستون کاربری</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: days in every bill</source>
<translation>قبض‌ها: تعداد روز هر قبض</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>For a table that does not say how long its bills run: 365 for yearly totals, say.</source>
<translation>برای جدولی که مدت قبض‌هایش را نمی‌گوید: مثلاً 365 برای جمع سالانه.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: the end date is</source>
<translation>قبض‌ها: شمول تاریخ پایان</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Whether 1 to 31 March is 31 days (included) or 30 (excluded). With auto, the bills show which.</source>
<translation>اینکه اول تا 31 مارس 31 روز است (included) یا 30 روز (excluded). با auto از روی قبض‌ها تشخیص داده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Billing: count repeated rows</source>
<translation>قبض‌ها: شمردن ردیف‌های تکراری</translation>
</message>
<message>
<location filename="../core/workflows/common/billing.py" />
<source>Rows alike in every cell count once, unless this is on.</source>
<translation>ردیف‌های کاملاً یکسان یک بار شمرده می‌شوند، مگر این گزینه روشن باشد.</translation>
</message>
<message>
<location filename="../core/workflows/common/earlier.py" />
<source>{layer} lacks the fields {names}. Choose the output that its help names, and save that as a GeoPackage: a Shapefile cuts field names short.</source>
<translation>{layer} فیلدهای {names} را ندارد. خروجیِ نام‌برده در راهنمای آن را انتخاب و به‌صورت GeoPackage ذخیره کنید: Shapefile نام فیلدها را کوتاه می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/common/earlier.py" />
<source>{layer} has no features. Check its filter and selection, or leave it out.</source>
<translation>{layer} عارضه‌ای ندارد. فیلتر و انتخاب آن را بررسی کنید یا آن را ندهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>History</source>
<translation>سابقه</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Logs of ordinary days. Their noise replaces the accuracies, and their instruments count as in place.</source>
<translation>داده‌های روزهای عادی. نوفهٔ آن‌ها جای دقت‌ها را می‌گیرد و ابزارهایشان موجود به حساب می‌آیند.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Of the history's flow columns whose name gives no unit.</source>
<translation>برای ستون‌های دبی سابقه که نامشان واحدی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Loggers and meters in place, by id</source>
<translation>لاگرها و کنتورهای موجود، با شناسه</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Separated by commas. A node's id is a pressure logger, and a link's a flow meter. Where an id is both, link:7 means the link.</source>
<translation>جداشده با ویرگول انگلیسی. شناسهٔ گره یعنی لاگر فشار و شناسهٔ رابط یعنی دبی‌سنج. اگر شناسه‌ای هر دو باشد، link:7 یعنی رابط.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Loggers in place, as points</source>
<translation>لاگرهای موجود، به‌صورت نقطه</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Pressure loggers; each goes to the nearest junction.</source>
<translation>لاگرهای فشار؛ هر یک به نزدیک‌ترین گره می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Logger accuracy (m)</source>
<translation>دقت لاگر (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>The least change in pressure that a logger can be trusted to show.</source>
<translation>کمترین تغییر فشاری که لاگر با اطمینان نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Hour</source>
<translation>ساعت</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Hours from the start of the model's run. If empty, the hour of most use, when leaks show best.</source>
<translation>ساعت از آغاز اجرای مدل. اگر خالی باشد، ساعت بیشترین مصرف که نشت در آن بهتر دیده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Leak to look for (L/s)</source>
<translation>نشت مورد جست‌وجو (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>If empty, 5 % of the network's mean use, but from 0.45 to 5 L/s.</source>
<translation>اگر خالی باشد، 5 % مصرف متوسط شبکه، در بازهٔ 0.45 تا 5 L/s.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Flow meter accuracy (%)</source>
<translation>دقت دبی‌سنج (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>The least change that a meter shows, as a share of its reading.</source>
<translation>کمترین تغییری که کنتور نشان می‌دهد، به‌صورت سهمی از قرائت آن.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Flow meter accuracy at low flow (L/s)</source>
<translation>دقت دبی‌سنج در دبی کم (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>No meter is trusted to show less than this.</source>
<translation>هیچ کنتوری کمتر از این را با اطمینان نشان نمی‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Farthest a point may be from the model (m)</source>
<translation>بیشترین فاصلهٔ نقطه از مدل (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Points beyond this are left out, and listed in the log.</source>
<translation>نقاط دورتر کنار گذاشته و در گزارش اجرا فهرست می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>Leak positions solved in full</source>
<translation>تعداد محل‌های نشت با حل کامل</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>The rest are estimated from these. If empty, all up to 500 junctions, and fewer in larger models.</source>
<translation>بقیه از روی این‌ها برآورد می‌شوند. اگر خالی باشد، تا 500 گره همه، و در مدل‌های بزرگ‌تر کمتر.</translation>
</message>
<message>
<location filename="../core/workflows/common/loggers.py" />
<source>HISTORY is too short to learn the usual noise from. Give a week or more, or none.</source>
<translation>HISTORY برای یادگیری نوفهٔ معمول بسیار کوتاه است. یک هفته یا بیشتر بدهید، یا هیچ.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Of the flows typed here.</source>
<translation>برای دبی‌هایی که اینجا وارد می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>For a single zone. They give its night use.</source>
<translation>برای یک پهنه. مصرف شبانهٔ آن را به دست می‌دهند.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Average night pressure (m)</source>
<translation>فشار متوسط شبانه (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>If empty, it comes from the model.</source>
<translation>اگر خالی باشد، از مدل گرفته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Population</source>
<translation>جمعیت</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>For a single zone. It gives night use in place of the connections.</source>
<translation>برای یک پهنه. مصرف شبانه را به جای انشعاب‌ها به دست می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Exceptional night use</source>
<translation>مصرف شبانهٔ استثنایی</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Of hospitals, factories and the like in a single zone, in the flow unit.</source>
<translation>مصرف بیمارستان‌ها، کارخانه‌ها و مانند آن در یک پهنه، به واحد دبی.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Meter factor</source>
<translation>ضریب کنتور</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>True flow over metered flow. If empty, 1.</source>
<translation>دبی واقعی بخش بر دبی کنتور. اگر خالی باشد، 1.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>The day's mean leakage over the night's. If empty, it comes from pressures, or is 20/24.</source>
<translation>نشت متوسط روز بخش بر نشت شب. اگر خالی باشد، از فشارها به دست می‌آید یا 20/24 است.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>0.5 for holes in metal, 1.5 for plastic and background leakage. If empty, the model's, or 1.18.</source>
<translation>0.5 برای سوراخ در فلز، 1.5 برای پلاستیک و نشت زمینه. اگر خالی باشد، مقدار مدل یا 1.18.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Pressure correction</source>
<translation>تصحیح فشار</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>To 50 m: by the power N1, or by the leakage index.</source>
<translation>به 50 m: با توان N1 یا با شاخص نشت.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Leakage at night pressure over leakage at 50 m. If empty, it is worked out.</source>
<translation>نشت در فشار شبانه بخش بر نشت در 50 m. اگر خالی باشد، محاسبه می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Night use per connection (L/h)</source>
<translation>مصرف شبانهٔ هر انشعاب (L/h)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Raise it where a connection serves several homes.</source>
<translation>اگر یک انشعاب به چند خانه آب می‌دهد، آن را بیشتر کنید.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Night use per person (L/h)</source>
<translation>مصرف شبانهٔ هر نفر (L/h)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Used where the population is given.</source>
<translation>وقتی جمعیت داده شده به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Customers active at night (%)</source>
<translation>مشترکان فعال در شب (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>For the deviation of night use.</source>
<translation>برای انحراف معیار مصرف شبانه.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Use of an active customer (L/h)</source>
<translation>مصرف یک مشترک فعال (L/h)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Condition factor</source>
<translation>ضریب وضعیت زیرساخت</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Background leakage as a multiple of the IWA rate for pipes in good condition.</source>
<translation>نشت زمینه به‌صورت مضربی از نرخ IWA برای لوله‌های سالم.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Margin of metered flow (%)</source>
<translation>حاشیهٔ خطای دبی کنتور (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>The 95 % margin of the inlet meters.</source>
<translation>حاشیهٔ خطای 95 % کنتورهای ورودی.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Margin of night use (%)</source>
<translation>حاشیهٔ خطای مصرف شبانه (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Its 95 % margin.</source>
<translation>حاشیهٔ خطای 95 % آن.</translation>
</message>
<message>
<location filename="../core/workflows/common/night_use.py" />
<source>Margin of the hour-day factor (%)</source>
<translation>حاشیهٔ خطای ضریب ساعت-روز (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Minimum pressure (m)</source>
<translation>حداقل فشار (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>In the currency of your costs: what one more m³ costs to produce or buy, or its price where it could be sold. The default is only an example.</source>
<translation>به واحد پول هزینه‌های شما: هزینهٔ تولید یا خرید یک m³ بیشتر، یا قیمت آن اگر قابل فروش باشد. پیش‌فرض فقط یک مثال است.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Value of 1 m³ saved</source>
<translation>ارزش 1 m³ صرفه‌جویی</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>{parameter} is not given. The example {value:g} is used.</source>
<translation>{parameter} داده نشده است. مقدار نمونهٔ {value:g} به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Discount rate (% a year)</source>
<translation>نرخ تنزیل (% در سال)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Net of inflation, since prices are held constant.</source>
<translation>پس از کسر تورم، چون قیمت‌ها ثابت فرض می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Years of benefit</source>
<translation>سال‌های بهره‌مندی</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>The life of the work.</source>
<translation>عمر طرح.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Cost of one household tank</source>
<translation>هزینهٔ یک مخزن خانگی</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Fitted, with its booster if it stands on the ground.</source>
<translation>با نصب، و اگر زمینی است با پمپ تقویتی آن.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Price of 1 kWh</source>
<translation>بهای 1 kWh</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Prices the change in the model's pumping, and boosters. Then leave that pumping out of the water's value.</source>
<translation>تغییر پمپاژ مدل و پمپ‌های تقویتی را قیمت‌گذاری می‌کند. در این صورت آن پمپاژ را در ارزش آب نیاورید.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Efficiency of the model's pumps (%)</source>
<translation>بازده پمپ‌های مدل (%)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>From wire to water.</source>
<translation>بازده کل، از برق تا آب.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>A model with leakage, such as the one that Analyse losses writes.</source>
<translation>مدل دارای نشت، مانند خروجی «تحلیل هدررفت».</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>What every customer must keep in all hours of supply. Those already below it may get no worse.</source>
<translation>فشاری که هر مشترک باید در همهٔ ساعات آبرسانی داشته باشد. وضع آن‌هایی که اکنون کمتر دارند نباید بدتر شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Minimum pressure where nobody is served (m)</source>
<translation>حداقل فشار در نقاط بدون مشترک (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>At junctions with neither demand nor connections.</source>
<translation>در گره‌هایی که نه تقاضا دارند و نه انشعاب.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Days to run</source>
<translation>تعداد روزهای اجرا</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>If empty, the model's own duration in whole days, up to a week. Fewer days run faster.</source>
<translation>اگر خالی باشد، مدت خود مدل به روز کامل، تا یک هفته. روزهای کمتر سریع‌تر اجرا می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Demand model</source>
<translation>مدل تقاضا</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>pda: customers get less where pressure is low. dda: they always get all. model: as the model says.</source>
<translation>pda: مشترکان در فشار کم آب کمتری می‌گیرند. dda: همیشه همه را می‌گیرند. model: مطابق مدل.</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>Pressure at which all demand is met (m)</source>
<translation>فشاری که در آن همهٔ تقاضا تأمین می‌شود (m)</translation>
</message>
<message>
<location filename="../core/workflows/common/pressure.py" />
<source>For pressure-driven demand. If empty, the model's own.</source>
<translation>برای تقاضای وابسته به فشار. اگر خالی باشد، مقدار خود مدل.</translation>
</message>
<message>
<location filename="../core/workflows/common/results.py" />
<source>A new model GeoPackage. The input is never changed.</source>
<translation>GeoPackage تازهٔ مدل. ورودی هرگز تغییر نمی‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/common/saving.py" />
<source>There is no output '{name}'. Choose from: {names}.</source>
<translation>خروجی '{name}' وجود ندارد. از این‌ها برگزینید: {names}.</translation>
</message>
<message>
<location filename="../core/workflows/common/saving.py" />
<source>{output} cannot be {path}. End its name in one of: {endings}.</source>
<translation>{output} نمی‌تواند {path} باشد. نام آن را با یکی از این‌ها تمام کنید: {endings}.</translation>
</message>
<message>
<location filename="../core/workflows/common/saving.py" />
<source>only {found:,} of its {count:,} rows were stored</source>
<translation>فقط {found:,} ردیف از {count:,} ردیف آن ذخیره شد</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>{parameter} is needed. Give it a value.</source>
<translation>{parameter} لازم است. به آن مقدار بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>a whole number</source>
<translation>یک عدد صحیح</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>a number</source>
<translation>یک عدد</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>from {least:g}</source>
<translation>از {least:g}</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>up to {most:g}</source>
<translation>تا {most:g}</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>one of {choices}</source>
<translation>یکی از {choices}</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>True or False</source>
<translation>True یا False</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>a date such as 2024-06-30</source>
<translation>تاریخی مانند 2024-06-30</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>{parameter} cannot be '{value}'. Give {wanted}.</source>
<translation>{parameter} نمی‌تواند '{value}' باشد. {wanted} بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>A model GeoPackage, or an EPANET .inp file.</source>
<translation>GeoPackage مدل یا فایل .inp نرم‌افزار EPANET.</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>Models</source>
<translation>مدل‌ها</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>Tables</source>
<translation>جدول‌ها</translation>
</message>
<message>
<location filename="../core/workflows/common/settings.py" />
<source>Flow unit</source>
<translation>واحد دبی</translation>
</message>
<message>
<location filename="../core/workflows/common/sources.py" />
<source>{parameter} cannot be a {kind}. Give a file.</source>
<translation>{parameter} نمی‌تواند {kind} باشد. یک فایل بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/sources.py" />
<source>{parameter} cannot be '{value}'. Give a CRS such as EPSG:32638.</source>
<translation>{parameter} نمی‌تواند '{value}' باشد. سیستم مختصاتی مانند EPSG:32638 بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/sources.py" />
<source>{parameter} cannot be '{value}'. Give x,y or x,y [EPSG:4326].</source>
<translation>{parameter} نمی‌تواند '{value}' باشد. x,y یا x,y [EPSG:4326] بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/common/supply.py" />
<source>Where water is not on all day. Pipes leak, and customers draw their day's use, only in these hours. If empty, the model's own rota, or else 24.</source>
<translation>برای جایی که آب تمام روز وصل نیست. نشت لوله‌ها و برداشت مصرف روزانهٔ مشترکان فقط در این ساعات است. اگر خالی باشد، نوبت‌بندی خود مدل، وگرنه 24.</translation>
</message>
<message>
<location filename="../core/workflows/common/supply.py" />
<source>Hours of supply a day (h)</source>
<translation>ساعات آبرسانی در روز (h)</translation>
</message>
<message>
<location filename="../core/workflows/common/supply.py" />
<source>A row for each turn: zone, start and end (such as 06:00 and 14:00) or just hours, and days (such as Mon, Thu) unless it is daily. Zones that it leaves out have SUPPLY_HOURS.</source>
<translation>هر نوبت یک ردیف: zone، start و end (مانند 06:00 و 14:00) یا فقط hours، و اگر هرروزه نیست days (مانند Mon, Thu). پهنه‌هایی که در آن نیستند SUPPLY_HOURS را می‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: text encoding</source>
<translation>جدول‌ها: کدگذاری متن</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>For CSV files that are not Unicode: 1252 is Western European, 1256 Persian and Arabic.</source>
<translation>برای فایل‌های CSV غیر یونیکد: 1252 اروپای غربی و 1256 فارسی و عربی است.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: decimal mark</source>
<translation>جدول‌ها: نشانهٔ اعشار</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Settles whether 1,234 or 1.234 is a fraction or over a thousand, where no other cell shows it.</source>
<translation>وقتی خانه‌های دیگر نشان نمی‌دهند، تعیین می‌کند 1,234 یا 1.234 عدد اعشاری است یا بیش از هزار.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: date order</source>
<translation>جدول‌ها: ترتیب تاریخ</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Settles dates such as 01/02/2024 where no other date shows the order. Choose solar-hijri for Solar Hijri dates with two-digit years, such as 03/07/15.</source>
<translation>تکلیف تاریخ‌هایی مانند 01/02/2024 را وقتی تاریخ دیگری ترتیب را نشان نمی‌دهد روشن می‌کند. برای تاریخ هجری شمسی با سال دورقمی، مانند 03/07/15، solar-hijri را انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: Excel sheet</source>
<translation>جدول‌ها: برگهٔ اکسل</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>The sheet to read where a workbook has several. For several workbooks, separate names with commas.</source>
<translation>برگه‌ای که در کارپوشهٔ چندبرگه خوانده می‌شود. برای چند کارپوشه، نام‌ها را با ویرگول انگلیسی جدا کنید.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: row of column names</source>
<translation>جدول‌ها: ردیف نام ستون‌ها</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Counted from 1. Leave it empty to have the row found.</source>
<translation>شمارش از 1. برای یافتن خودکار خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: what flow columns hold</source>
<translation>جدول‌ها: محتوای ستون‌های دبی</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Flow rates, cumulative meter readings, or the volume that passed in the interval starting at each time. Readings and volumes are m³ unless the column's name gives another unit.</source>
<translation>دبی، قرائت تجمعی کنتور، یا حجم عبوری در بازه‌ای که از هر زمان آغاز می‌شود. قرائت‌ها و حجم‌ها به m³ است، مگر نام ستون واحد دیگری بدهد.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: meter roll-over</source>
<translation>جدول‌ها: دور کامل کنتور</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>The reading at which a meter returns to zero. Leave it empty if that is a power of ten.</source>
<translation>قرائتی که کنتور در آن به صفر برمی‌گردد. اگر توانی از ده است، خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Tables: local time zone</source>
<translation>جدول‌ها: منطقهٔ زمانی محلی</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>Such as Asia/Tehran or +03:30. Times that a table marks as UTC are moved to it; others stay.</source>
<translation>مانند Asia/Tehran یا +03:30. زمان‌هایی که در جدول UTC مشخص شده‌اند به آن برده می‌شوند؛ بقیه تغییر نمی‌کنند.</translation>
</message>
<message>
<location filename="../core/workflows/common/tables.py" />
<source>For a log headed by your own names. A table or point layer with a column meter, and for each its place: its point, an element_id of the model, or from_zone and to_zone (or zone, and direction in or out). It may also give kind (flow, pressure or level), unit and factor.</source>
<translation>برای داده‌ای که عنوان ستون‌هایش نام‌های خودتان است. جدول یا لایهٔ نقطه‌ای با ستون meter و محل هر یک: نقطهٔ آن، یک element_id از مدل، یا from_zone و to_zone (یا zone، و direction برابر in یا out). می‌تواند kind (flow، pressure یا level)، unit و factor را هم بدهد.</translation>
</message>
<message>
<location filename="../core/workflows/common/valves.py" />
<source>Valves that will not shut</source>
<translation>شیرهایی که بسته نمی‌شوند</translation>
</message>
<message>
<location filename="../core/workflows/common/valves.py" />
<source>Ids, separated by commas. Those that the model marks as not operable need not be listed.</source>
<translation>شناسه‌ها، جداشده با ویرگول. ذکر شیرهایی که در مدل غیرقابل مانور ثبت شده‌اند لازم نیست.</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>Polygons of one name are one zone. If empty, a field such as zone, dma, name or id is used.</source>
<translation>چندضلعی‌های هم‌نام یک پهنه‌اند. اگر خالی باشد، فیلدی مانند zone، dma، name یا id به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>Zone name field</source>
<translation>فیلد نام پهنه</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>unnamed {fid}</source>
<translation>بی‌نام {fid}</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>Zone polygons with nothing in '{field}' are named by feature id: {names}.</source>
<translation>چندضلعی‌های پهنه که '{field}' آن‌ها خالی است با شناسهٔ عارضه نام‌گذاری شدند: {names}.</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>No polygon has this zone's name, so it is in the table but not on the map.</source>
<translation>هیچ چندضلعی‌ای نام این پهنه را ندارد، پس در جدول هست ولی روی نقشه نیست.</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>Zones are named by the field '{field}'. ZONE_FIELD chooses another.</source>
<translation>پهنه‌ها با فیلد '{field}' نام‌گذاری شدند. با ZONE_FIELD فیلد دیگری انتخاب می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/common/zones.py" />
<source>No field plainly names the zones, so they go by feature id. ZONE_FIELD chooses one.</source>
<translation>هیچ فیلدی آشکارا نام پهنه‌ها نیست، پس شناسهٔ عارضه به کار می‌رود. با ZONE_FIELD فیلدی انتخاب کنید.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>With both the count and the cost, fewer repairs are a benefit too.</source>
<translation>با داشتن تعداد و هزینه، کاهش تعمیرات هم منفعت به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Scenarios</source>
<translation>سناریوها</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>A CSV or Excel file, or a layer. In a layer, a row's shape can pick its pipes and valves.</source>
<translation>فایل CSV یا اکسل، یا یک لایه. در لایه، شکل هر ردیف می‌تواند لوله‌ها و شیرهای آن را برگزیند.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Maximum pressure (m)</source>
<translation>بیشترین فشار (m)</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>A scenario that takes customers above it is not ranked. If empty, those above 50 m are only counted.</source>
<translation>سناریویی که فشار مشترکان را از آن بالاتر ببرد رتبه نمی‌گیرد. اگر خالی باشد، مشترکان بالای 50 m فقط شمرده می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Bursts a year now</source>
<translation>شکستگی سالانهٔ کنونی</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Cost of one repair</source>
<translation>هزینهٔ یک تعمیر</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Burst factor</source>
<translation>ضریب شکستگی</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Bursts fall by this many % for each 1 % off the highest pressure. Utilities find 0.7 to 2.8.</source>
<translation>به ازای هر 1 % کاهش بیشینهٔ فشار، شکستگی‌ها این مقدار درصد کم می‌شوند. شرکت‌های آب 0.7 تا 2.8 را یافته‌اند.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>For the UARL. If empty, those of the model.</source>
<translation>برای UARL. اگر خالی باشد، انشعاب‌های مدل.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>For the UARL: from the property line to the meter.</source>
<translation>برای UARL: از مرز ملک تا کنتور.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Scenario ranking</source>
<translation>رتبه‌بندی سناریوها</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>One row a scenario, and one for the present state.</source>
<translation>هر سناریو یک ردیف، و یک ردیف برای وضع موجود.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Each pipe in each scenario. Switch scenarios in the legend.</source>
<translation>هر لوله در هر سناریو. سناریو را در راهنمای نقشه عوض کنید.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Change in pressure</source>
<translation>تغییر فشار</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Each junction in each scenario. Switch scenarios in the legend.</source>
<translation>هر گره در هر سناریو. سناریو را در راهنمای نقشه عوض کنید.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Model of the recommended scenario</source>
<translation>مدل سناریوی پیشنهادی</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Written only if a scenario is recommended.</source>
<translation>فقط اگر سناریویی پیشنهاد شود نوشته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>The recommendation, the ranking and the reasons.</source>
<translation>پیشنهاد، رتبه‌بندی و دلایل.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Recommended scenario; empty if none pays</source>
<translation>سناریوی پیشنهادی؛ خالی اگر هیچ‌یک به‌صرفه نباشد</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Recommendation in words</source>
<translation>شرح پیشنهاد</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Its saving (m³/day)</source>
<translation>صرفه‌جویی آن (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Its net present value</source>
<translation>ارزش خالص فعلی آن</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Compare scenarios</source>
<translation>مقایسهٔ سناریوها</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>Runs each of your proposals on a model with leakage, and ranks them by net present value.

The table has a row for each piece of work, and rows with the same scenario name belong together. Its columns are scenario, action, element, value_m, schedule, capital_cost and yearly_cost. The actions are set, lower, add, move and remove for PRVs; close and open; head for a source; replace for pipes; tanks in homes; and cost. Start from examples/templates/scenarios.csv in the plugin's folder, or from the valves that Optimise pressure writes.

Only leakage counts as a saving. A scenario that lowers pressure too far, cuts customers off, runs a tank down or cannot be carried out is named and not ranked; the others still run.</source>
<translation>هر یک از پیشنهادهای شما را روی مدل دارای نشت اجرا و بر پایهٔ ارزش خالص فعلی رتبه‌بندی می‌کند.

جدول برای هر کار یک ردیف دارد و ردیف‌های با نام سناریوی یکسان با هم‌اند. ستون‌های آن scenario، action، element، value_m، schedule، capital_cost و yearly_cost است. اقدام‌ها عبارت‌اند از set، lower، add، move و remove برای فشارشکن‌ها؛ close و open؛ head برای منبع؛ replace برای لوله‌ها؛ tanks برای مخازن خانگی؛ و cost. از examples/templates/scenarios.csv در پوشهٔ افزونه، یا از شیرهایی که «بهینه‌سازی فشار» می‌نویسد آغاز کنید.

فقط کاهش نشت صرفه‌جویی به حساب می‌آید. سناریویی که فشار را بیش از حد پایین بیاورد، آب مشترکان را قطع کند، مخزنی را خالی کند یا اجراشدنی نباشد نام برده می‌شود و رتبه نمی‌گیرد؛ بقیه همچنان اجرا می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/compare_scenarios.py" />
<source>No scenario is recommended, so BEST_MODEL is not written.</source>
<translation>سناریویی پیشنهاد نمی‌شود، پس BEST_MODEL نوشته نشد.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Their flow in a single zone, in the flow unit.</source>
<translation>دبی آن‌ها در یک پهنه، به واحد دبی.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Reported in a single zone, in place of a repair layer.</source>
<translation>گزارش‌شده در یک پهنه، به جای لایهٔ تعمیرات.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>If empty, a field named {name} is used.</source>
<translation>اگر خالی باشد، فیلد {name} به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: duration (days)</source>
<translation>{kind}: مدت (روز)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Awareness, location and repair together.</source>
<translation>مجموع زمان آگاهی، مکان‌یابی و تعمیر.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: flow per m of pressure (L/h)</source>
<translation>{kind}: دبی به ازای هر متر فشار (L/h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Used where no flow or hole is given.</source>
<translation>وقتی دبی یا سوراخی داده نشده به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: flow (L/min)</source>
<translation>{kind}: دبی (L/min)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>At night pressure, for those without their own.</source>
<translation>در فشار شبانه، برای مواردی که دبی ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: hole diameter (mm)</source>
<translation>{kind}: قطر سوراخ (mm)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Gives the flow of those without their own.</source>
<translation>دبی مواردی را که دبی ندارند به دست می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Awareness, location and repair together replace the duration.</source>
<translation>مجموع زمان آگاهی، مکان‌یابی و تعمیر جای مدت را می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: awareness time (h)</source>
<translation>{kind}: زمان آگاهی (h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: location time (h)</source>
<translation>{kind}: زمان مکان‌یابی (h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: repair time (h)</source>
<translation>{kind}: زمان تعمیر (h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: target duration (h)</source>
<translation>{kind}: مدت هدف (h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Gives the saving if none ran for longer.</source>
<translation>صرفه‌جویی را برای حالتی می‌دهد که هیچ‌یک بیش از این طول نکشد.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: unreported (%)</source>
<translation>{kind}: گزارش‌نشده (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Their number, over that of reported bursts.</source>
<translation>تعداد آن‌ها نسبت به شکستگی‌های گزارش‌شده.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: unreported, duration (days)</source>
<translation>{kind}: گزارش‌نشده، مدت (روز)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>About half the time between surveys.</source>
<translation>حدود نیمی از فاصلهٔ دو پیمایش.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>{kind}: unreported, flow per m (L/h)</source>
<translation>{kind}: گزارش‌نشده، دبی به ازای هر متر (L/h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Per m of pressure.</source>
<translation>به ازای هر متر فشار.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>The zones from Night flow.</source>
<translation>پهنه‌های خروجی «جریان شبانه».</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of a single zone, as an hour's mean, in the flow unit.</source>
<translation>برای یک پهنه، میانگین یک ساعت، به واحد دبی.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Zone table</source>
<translation>جدول پهنه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>One row a zone: zone, and any of mnf_lps, connections, night_pressure_m, pressure_m, hour_day_factor, inflow_m3d, billed_m3d, unbilled_m3d, apparent_m3d, background_m3d, mains_bursts, service_bursts, reported_bursts_lps, found_bursts_lps.</source>
<translation>هر پهنه یک ردیف: zone و هر یک از mnf_lps، connections، night_pressure_m، pressure_m، hour_day_factor، inflow_m3d، billed_m3d، unbilled_m3d، apparent_m3d، background_m3d، mains_bursts، service_bursts، reported_bursts_lps، found_bursts_lps.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Polygons that divide the model. If empty, the model's own zones are used.</source>
<translation>چندضلعی‌هایی که مدل را تقسیم می‌کنند. اگر خالی باشد، پهنه‌های خود مدل به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>From age and material, the IWA rate, the UK rates for pipes in three conditions, or a share of peak use.</source>
<translation>از سن و جنس، نرخ IWA، نرخ‌های بریتانیا برای سه وضعیت لوله، یا سهمی از مصرف اوج.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>One feature a reported burst. Without geometry it needs a zone field, if the model has several zones.</source>
<translation>هر شکستگی گزارش‌شده یک عارضه. اگر هندسه ندارد و مدل چند پهنه دارد، فیلد پهنه لازم است.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Bursts on mains a year</source>
<translation>شکستگی سالانهٔ لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Bursts on services a year</source>
<translation>شکستگی سالانهٔ انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Metered inflow (m³/day)</source>
<translation>ورودی اندازه‌گیری‌شده (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of a single zone. The meter factor is not applied to it.</source>
<translation>برای یک پهنه. ضریب کنتور بر آن اعمال نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of a single zone. If empty, the model's mean demand.</source>
<translation>برای یک پهنه. اگر خالی باشد، تقاضای متوسط مدل.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of a single zone.</source>
<translation>برای یک پهنه.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: asset field</source>
<translation>تعمیرات: فیلد نوع لوله</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Holds main or service. If empty, a field named asset is used.</source>
<translation>مقدار آن main یا service است. اگر خالی باشد، فیلد asset به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: years covered</source>
<translation>تعمیرات: تعداد سال‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>If empty, it is judged from their dates, or is one year.</source>
<translation>اگر خالی باشد، از تاریخ‌ها برآورد یا یک سال گرفته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: date field</source>
<translation>تعمیرات: فیلد تاریخ</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: flow field (L/s)</source>
<translation>تعمیرات: فیلد دبی (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: hole diameter field (mm)</source>
<translation>تعمیرات: فیلد قطر سوراخ (mm)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: duration field (days)</source>
<translation>تعمیرات: فیلد مدت (روز)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Repairs: greatest distance from a pipe (m)</source>
<translation>تعمیرات: بیشترین فاصله از لوله (m)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Those farther away are left out.</source>
<translation>موارد دورتر کنار گذاشته می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Mains bursts</source>
<translation>شکستگی لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Service bursts</source>
<translation>شکستگی انشعاب‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Discharge coefficient</source>
<translation>ضریب تخلیه</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of a burst's hole.</source>
<translation>برای سوراخ شکستگی.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Margin of burst volumes (%)</source>
<translation>حاشیهٔ خطای حجم شکستگی‌ها (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Their 95 % margin.</source>
<translation>حاشیهٔ خطای 95 % آن‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Pipes' ages count to it. If empty, this year.</source>
<translation>سن لوله‌ها تا این سال میلادی شمرده می‌شود. اگر خالی باشد، امسال.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Lives of materials</source>
<translation>عمر جنس‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Replaces the usual ones: material, start_pct, life_years.</source>
<translation>جای مقادیر معمول را می‌گیرد: material، start_pct، life_years.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Loss at the end of a pipe's life (%)</source>
<translation>هدررفت در پایان عمر لوله (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of its use. If empty, it is solved for from the inflow, or is 30.</source>
<translation>از مصرف آن. اگر خالی باشد، از دبی ورودی به دست می‌آید یا 30 است.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Background loss to solve for (%)</source>
<translation>نشت زمینهٔ هدف (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Of the inflow.</source>
<translation>از دبی ورودی.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>First estimate of background loss (m³/day)</source>
<translation>برآورد اولیهٔ نشت زمینه (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>A single zone's total, if known.</source>
<translation>جمع یک پهنه، اگر معلوم است.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Share of peak use (%)</source>
<translation>سهم از مصرف اوج (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>For the peak-use method.</source>
<translation>برای روش مصرف اوج.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Mean pressure over the day (m)</source>
<translation>فشار متوسط شبانه‌روز (m)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Scales burst flows from night pressure. If empty, it comes from the model.</source>
<translation>دبی شکستگی‌ها را از فشار شبانه به این فشار می‌برد. اگر خالی باشد، از مدل گرفته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Reported bursts running on the night</source>
<translation>شکستگی‌های گزارش‌شدهٔ فعال در آن شب</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Unreported bursts found since</source>
<translation>شکستگی‌های گزارش‌نشده که بعداً پیدا شدند</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Equivalent burst (m³/h)</source>
<translation>شکستگی معادل (m³/h)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>The excess volume is also given as a number of these.</source>
<translation>حجم مازاد به‌صورت تعدادی از این شکستگی نیز داده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Night use and bursts are as at 50 m</source>
<translation>مصرف شبانه و شکستگی‌ها برای فشار 50 m هستند</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Switch off if they are figures at the zone's own night pressure.</source>
<translation>اگر ارقام برای فشار شبانهٔ خود پهنه‌اند، خاموش کنید.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Margin of the first estimate (%)</source>
<translation>حاشیهٔ خطای برآورد اولیه (%)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Its 95 % margin, which matters only without a night flow.</source>
<translation>حاشیهٔ خطای 95 % آن، که فقط در نبود جریان شبانه اهمیت دارد.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Losses by pipe section</source>
<translation>هدررفت به تفکیک قطعهٔ لوله</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>One feature a pipe, with its section and its share of the section's losses.</source>
<translation>هر لوله یک عارضه، با قطعهٔ آن و سهمش از هدررفت قطعه.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Section totals</source>
<translation>جمع قطعه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>One feature a section.</source>
<translation>هر قطعه یک عارضه.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Components by zone</source>
<translation>مؤلفه‌ها به تفکیک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>The working and the bottom-up balance.</source>
<translation>مراحل محاسبه و بالانس جزء به کل.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>The bottom-up balance, its working, and whether the methods agree.</source>
<translation>بالانس جزء به کل، مراحل محاسبه و هم‌خوانی روش‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>The table of sections with its working, and the zones.</source>
<translation>جدول قطعه‌ها با مراحل محاسبه، و پهنه‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Background leakage (m³/day)</source>
<translation>نشت زمینه (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Bursts (m³/day)</source>
<translation>شکستگی‌ها (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Estimates background leakage for each section of pipe from its age and material, corrects it to the night flow, adds a year's bursts, and builds the water balance from the bottom up.

Give the results of Night flow, or a single zone's minimum night flow as a number. The output can weight the leakage in Analyse losses, and Water balance compares it with its own figure.</source>
<translation>نشت زمینهٔ هر قطعه لوله را از سن و جنس آن برآورد و با جریان شبانه تصحیح می‌کند، شکستگی‌های یک سال را می‌افزاید و بالانس آب را از جزء به کل می‌سازد.

نتایج «جریان شبانه» یا حداقل جریان شبانهٔ یک پهنه را به‌صورت عدد بدهید. خروجی می‌تواند وزن نشت در «تحلیل هدررفت» باشد و «بالانس آب» آن را با رقم خود مقایسه می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Sections</source>
<translation>قطعه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Give all of {asset}_AWARENESS, {asset}_LOCATION and {asset}_REPAIR; 0 where one is within another.</source>
<translation>هر سهٔ {asset}_AWARENESS، {asset}_LOCATION و {asset}_REPAIR را بدهید؛ اگر یکی در دیگری گنجیده است، 0.</translation>
</message>
<message>
<location filename="../core/workflows/component_analysis.py" />
<source>Fields read from the repairs: {names}.</source>
<translation>فیلدهای خوانده‌شده از تعمیرات: {names}.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Click it on the map. It goes to the nearest place on a pipe.</source>
<translation>روی نقشه کلیک کنید. به نزدیک‌ترین نقطهٔ لوله می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Sensor A</source>
<translation>حسگر A</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Sensor B</source>
<translation>حسگر B</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Delay at B after A (ms)</source>
<translation>تأخیر B نسبت به A (ms)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Positive if the sound reaches A first, so that the leak is nearer to A; negative if nearer to B.</source>
<translation>مثبت اگر صدا نخست به A برسد، یعنی نشت به A نزدیک‌تر است؛ منفی اگر به B نزدیک‌تر باشد.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Sound speed in the pipe (m/s)</source>
<translation>سرعت صوت در لوله (m/s)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>As set or measured on the correlator: about 1,000-1,400 in metal and 250-600 in plastic.</source>
<translation>مطابق تنظیم یا اندازه‌گیری کرولاتور: حدود 1000 تا 1400 در فلز و 250 تا 600 در پلاستیک.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Margin of the sound speed (%)</source>
<translation>حاشیهٔ خطای سرعت صوت (%)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Lower it if the speed was measured on this pipe.</source>
<translation>اگر سرعت روی همین لوله اندازه‌گیری شده، کمترش کنید.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Farthest a sensor may be from a pipe (m)</source>
<translation>بیشترین فاصلهٔ حسگر از لوله (m)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>A point beyond this is refused.</source>
<translation>نقطهٔ دورتر پذیرفته نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Path between the sensors</source>
<translation>مسیر میان حسگرها</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>The pipes along which it was measured.</source>
<translation>لوله‌هایی که اندازه‌گیری در طول آن‌ها بوده است.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Correlated leak</source>
<translation>نشت یافته‌شده با کرولاتور</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>The leak's position.</source>
<translation>محل نشت.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Distance from sensor A (m)</source>
<translation>فاصله از حسگر A (m)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Length between the sensors (m)</source>
<translation>طول میان حسگرها (m)</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Map a correlator reading</source>
<translation>نمایش قرائت کرولاتور روی نقشه</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Puts a leak noise correlator's reading on the map, along the shortest path of pipes between its sensors.

With the sensors D apart, sound speed V and delay T, the leak is (D − V·T)/2 from sensor A. D comes from the pipes' lengths in the model.

Read the note before you dig: sound from a branch, or from beyond a sensor, seems to come from where it enters the path.</source>
<translation>قرائت کرولاتور صوتی نشت را در کوتاه‌ترین مسیر لوله‌ها میان دو حسگر آن روی نقشه می‌گذارد.

با فاصلهٔ D میان حسگرها، سرعت صوت V و تأخیر T، نشت در فاصلهٔ (D − V·T)/2 از حسگر A است. D از طول لوله‌ها در مدل به دست می‌آید.

پیش از حفاری یادداشت را بخوانید: صدای یک شاخه یا آن سوی حسگر، از محل ورودش به مسیر به گوش می‌رسد.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>Give SOUND_SPEED, which is {least} m/s or more in any pipe.</source>
<translation>SOUND_SPEED را بدهید که در هر لوله‌ای {least} m/s یا بیشتر است.</translation>
</message>
<message>
<location filename="../core/workflows/correlate_leak.py" />
<source>The leak is on pipe {pipe}, {a:,.1f} m from A and {b:,.1f} m from B, give or take {margin:.1f} m.</source>
<translation>نشت روی لولهٔ {pipe} است، {a:,.1f} m از A و {b:,.1f} m از B، با خطای {margin:.1f} m.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>In your currency. The default is only an example.</source>
<translation>به واحد پول شما. پیش‌فرض فقط یک نمونه است.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Number of districts</source>
<translation>تعداد ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>New ones. If empty, their size decides.</source>
<translation>ناحیه‌های تازه. اگر خالی باشد، از اندازهٔ آن‌ها تعیین می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>What every junction must keep with the boundaries closed. Those already below it may get no worse.</source>
<translation>فشاری که هر گره باید با مرزهای بسته داشته باشد. وضع آن‌هایی که اکنون کمتر دارند نباید بدتر شود.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Zones to keep</source>
<translation>پهنه‌هایی که حفظ می‌شوند</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Their names, separated by commas, or * for all. Others are replaced.</source>
<translation>نام آن‌ها، جداشده با ویرگول، یا * برای همه. بقیه جایگزین می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Smallest trunk main (mm)</source>
<translation>کمترین قطر خط انتقال (mm)</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Mains this wide stay outside the districts.</source>
<translation>لوله‌های با این قطر یا بیشتر بیرون از ناحیه‌ها می‌مانند.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Cost of a meter and its chamber</source>
<translation>هزینهٔ یک کنتور و حوضچهٔ آن</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Cost of a new valve</source>
<translation>هزینهٔ یک شیر تازه</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Cost of proving and marking a closure</source>
<translation>هزینهٔ آزمون و نشانه‌گذاری یک محل بستن</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Connections in a district</source>
<translation>تعداد انشعاب هر ناحیه</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Used if no number is given.</source>
<translation>اگر تعداد داده نشود به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Model with districts</source>
<translation>مدل با ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Every element has its zone, and the closures are made.</source>
<translation>هر جزء پهنهٔ خود را دارد و بستن‌ها اعمال شده است.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Each link between two districts: meter it or close it.</source>
<translation>هر رابط میان دو ناحیه: کنتور بگذارید یا ببندید.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>The mains of each, with its size, pressure and cost.</source>
<translation>لوله‌های اصلی هر یک، با اندازه، فشار و هزینهٔ آن.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Each district's meters, average-pressure point and critical point.</source>
<translation>کنتورها، نقطهٔ فشار متوسط و نقطهٔ بحرانی هر ناحیه.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>The districts and the works.</source>
<translation>ناحیه‌ها و کارهای اجرایی.</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Design districts</source>
<translation>طراحی ناحیه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/design_districts.py" />
<source>Cuts the network into connected districts of like size, at existing valves where it has them. It closes the boundaries that carry least while pressure holds, and meters the rest.

Closures are checked at peak and over whole days of the model. Fire flow and water age are not checked. Prove each boundary in the field with a zero-pressure test.</source>
<translation>شبکه را به ناحیه‌های پیوسته و هم‌اندازه تقسیم می‌کند، و هر جا شیر موجود باشد از محل آن. مرزهایی را که کمترین جریان را دارند تا جایی که فشار حفظ شود می‌بندد و روی بقیه کنتور می‌گذارد.

بستن‌ها در اوج مصرف و در روزهای کامل مدل بررسی می‌شوند. دبی آتش‌نشانی و سن آب بررسی نمی‌شود. هر مرز را در محل با آزمون فشار صفر تأیید کنید.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Zone results</source>
<translation>نتایج پهنه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>A layer, or a CSV or Excel file: one row a zone.</source>
<translation>لایه، یا فایل CSV یا اکسل: هر پهنه یک ردیف.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Cost of surveying 1 km of mains</source>
<translation>هزینهٔ پیمایش 1 km لولهٔ اصلی</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Without repairs, which cost the same whenever the leak is found. The default is only an example.</source>
<translation>بدون تعمیرات، که هزینه‌اش به زمان کشف نشت بستگی ندارد. پیش‌فرض فقط یک مثال است.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Fixed cost of surveying a zone</source>
<translation>هزینهٔ ثابت پیمایش یک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Added to the cost by length.</source>
<translation>به هزینهٔ طولی افزوده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Polygons named like the zones, to map results that have no shapes of their own.</source>
<translation>چندضلعی‌های هم‌نام با پهنه‌ها، برای نمایش نتایجی که هندسه ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Rate of rise (m³/day per km, each year)</source>
<translation>نرخ افزایش (m³/day در هر km، در سال)</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>For zones that give none: how fast leakage grows when nobody looks for it.</source>
<translation>برای پهنه‌هایی که نرخی ندارند: سرعت رشد نشت وقتی کسی آن را جست‌وجو نمی‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Years since the last survey</source>
<translation>سال‌های گذشته از آخرین پیمایش</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Without any rate of rise, today's findable leakage is taken to have built up over this time.</source>
<translation>در نبود نرخ افزایش، فرض می‌شود نشت قابل کشف امروز در این مدت انباشته شده است.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Leakage that no survey finds (times the UARL)</source>
<translation>نشتی که هیچ پیمایشی نمی‌یابد (مضرب UARL)</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>For zones that give no background leakage. 1 suits good pipes; old ones need more.</source>
<translation>برای پهنه‌هایی که نشت زمینه ندارند. 1 برای لوله‌های سالم مناسب است؛ لوله‌های کهنه بیشتر می‌خواهند.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Economic leakage by zone</source>
<translation>سطح اقتصادی نشت به تفکیک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>One row a zone, in the order to survey them.</source>
<translation>هر پهنه یک ردیف، به ترتیب پیمایش.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Each zone's yearly costs against its leakage.</source>
<translation>هزینه‌های سالانهٔ هر پهنه در برابر نشت آن.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>The survey order, the economic levels and the cost curves.</source>
<translation>ترتیب پیمایش، سطوح اقتصادی و منحنی‌های هزینه.</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Zone where a survey pays back soonest</source>
<translation>پهنه‌ای که پیمایش در آن زودتر بازمی‌گردد</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Present leakage of the zones with a result (m³/day)</source>
<translation>نشت کنونی پهنه‌های دارای نتیجه (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Their economic level (m³/day)</source>
<translation>سطح اقتصادی آن‌ها (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Survey budget a year</source>
<translation>بودجهٔ سالانهٔ پیمایش</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Yearly gain, after that budget</source>
<translation>سود سالانه، پس از کسر این بودجه</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Economic leakage</source>
<translation>سطح اقتصادی نشت</translation>
</message>
<message>
<location filename="../core/workflows/economic_leakage.py" />
<source>Finds how often each zone should be surveyed for leaks, the leakage at which saving more would cost more than it is worth, and where the next survey pays most.

Give the zone results of Analyse losses, Night flow or Water balance. Night flow over some months is best, since it measures how fast leakage rises. Or give your own table: zone, leakage_m3d, mains_km, and if known background_m3d, reported_m3d, rise_m3d_per_day, survey_cost and water_value.

Whatever had to be assumed is written beside each zone.</source>
<translation>تعیین می‌کند هر پهنه هر چند وقت باید نشت‌یابی شود، در چه سطحی از نشت صرفه‌جویی بیشتر به هزینه‌اش نمی‌ارزد و پیمایش بعدی کجا سودمندتر است.

نتایج پهنه‌ها از «تحلیل هدررفت»، «جریان شبانه» یا «بالانس آب» را بدهید. جریان شبانهٔ چند ماه بهترین است، چون نرخ افزایش نشت را می‌سنجد. یا جدول خودتان را بدهید: zone، leakage_m3d، mains_km و اگر معلوم است background_m3d، reported_m3d، rise_m3d_per_day، survey_cost و water_value.

هر چه به‌ناچار فرض شده کنار هر پهنه نوشته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>EPANET version</source>
<translation>نسخهٔ EPANET</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>2.3 writes pipe leakage as [LEAKAGE]. 2.2 writes it as emitters, for WNTR and EPANET's desktop program.</source>
<translation>2.3 نشت لوله را به‌صورت [LEAKAGE] می‌نویسد. 2.2 آن را به‌صورت روزنه (emitter) می‌نویسد، برای WNTR و برنامهٔ رومیزی EPANET.</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>Flow units of the file</source>
<translation>واحد دبی فایل</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>'model' keeps those that the model was imported in, or LPS. US flow units bring feet and psi.</source>
<translation>'model' واحد زمان ورود مدل یا LPS را نگه می‌دارد. واحدهای دبی آمریکایی با فوت و psi همراه‌اند.</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>EPANET file</source>
<translation>فایل EPANET</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>The .inp file, in UTF-8.</source>
<translation>فایل .inp با کدگذاری UTF-8.</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>Export .inp</source>
<translation>صدور .inp</translation>
</message>
<message>
<location filename="../core/workflows/export_inp.py" />
<source>Writes a model as an EPANET input file.

EPANET has no power law for pipe leakage, and version 2.2 has no pipe leakage at all. Where a law must be converted, it is matched at the model's mean pressures and the log says so.</source>
<translation>مدل را به‌صورت فایل ورودی EPANET می‌نویسد.

EPANET برای نشت لوله رابطهٔ توانی ندارد و نسخهٔ 2.2 اصلاً نشت لوله ندارد. هر جا رابطه‌ای باید تبدیل شود، در فشارهای متوسط مدل تطبیق داده و در گزارش اجرا ذکر می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>A line layer, or a table with one row a pipe.</source>
<translation>لایهٔ خطی، یا جدولی با یک ردیف برای هر لوله.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>If empty, a field named pipe_id or id.</source>
<translation>اگر خالی باشد، فیلد pipe_id یا id.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>In m, unless its name gives a unit. If empty, the lines are measured.</source>
<translation>به m، مگر نامش واحدی بدهد. اگر خالی باشد، خطوط اندازه‌گیری می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Any names or codes.</source>
<translation>هر نام یا کدی.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>In mm, unless its name or its values give a unit.</source>
<translation>به mm، مگر نام یا مقادیرش واحدی بدهند.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks</source>
<translation>شکستگی‌ها</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>One row or point a break on a main, over as many years as you have.</source>
<translation>هر شکستگی لولهٔ اصلی یک ردیف یا نقطه، برای هر چند سالی که دارید.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks: pipe id field</source>
<translation>شکستگی‌ها: فیلد شناسهٔ لوله</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>If empty, each break goes to the nearest pipe.</source>
<translation>اگر خالی باشد، هر شکستگی به نزدیک‌ترین لوله نسبت داده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks: date field</source>
<translation>شکستگی‌ها: فیلد تاریخ</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>A date or a year. If empty, a field named date.</source>
<translation>تاریخ یا سال. اگر خالی باشد، فیلد date.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Year to forecast</source>
<translation>سال پیش‌بینی</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Only earlier breaks are learnt from. If empty, the year after the last break.</source>
<translation>فقط از شکستگی‌های پیش از آن یاد گرفته می‌شود. اگر خالی باشد، سال پس از آخرین شکستگی.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>First year of the full record</source>
<translation>نخستین سال سوابق کامل</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>If empty, it is judged from the breaks of each year.</source>
<translation>اگر خالی باشد، از شکستگی‌های هر سال تشخیص داده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks: greatest distance from a pipe (m)</source>
<translation>شکستگی‌ها: بیشترین فاصله از لوله (m)</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks by pipe</source>
<translation>شکستگی به تفکیک لوله</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>One row a pipe, with its breaks a year and its rank.</source>
<translation>هر لوله یک ردیف، با شکستگی سالانه و رتبهٔ آن.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>The forecast, its back-test on your own last years, and the worst pipes.</source>
<translation>پیش‌بینی، پس‌آزمون آن روی سال‌های اخیر خودتان، و بدترین لوله‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Breaks a year on all pipes</source>
<translation>شکستگی سالانهٔ همهٔ لوله‌ها</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Back-test: later breaks in the worst tenth of the length (%)</source>
<translation>پس‌آزمون: شکستگی‌های بعدی در بدترین یک‌دهم طول (%)</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>The records were enough to learn from</source>
<translation>سوابق برای یادگیری کافی بود</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Forecast breaks</source>
<translation>پیش‌بینی شکستگی‌ها</translation>
</message>
<message>
<location filename="../core/workflows/forecast_breaks.py" />
<source>Learns from your repair records how often pipes of each material, age and diameter break, and corrects that by each pipe's own history. The report tests the method on your last years. With few records it falls back on usual rates by material and age.

Run it on the model's pipes, and its output can weight the leakage in Analyse losses, and choose the renewals in Plan actions.</source>
<translation>از سوابق تعمیرات شما یاد می‌گیرد که لوله‌های هر جنس، سن و قطر چند وقت یک بار می‌شکنند و آن را با سابقهٔ خود هر لوله اصلاح می‌کند. گزارش، روش را روی سال‌های اخیر شما می‌آزماید. اگر سوابق کم باشد، نرخ‌های معمول بر پایهٔ جنس و سن به کار می‌رود.

آن را روی لوله‌های مدل اجرا کنید تا خروجی‌اش وزن نشت در «تحلیل هدررفت» و مبنای انتخاب نوسازی‌ها در «برنامه‌ریزی اقدام‌ها» شود.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Tank position</source>
<translation>محل مخزن</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Roof tanks need 26 m in the street. Ground tanks, with a booster pump, need 15 m.</source>
<translation>مخزن بام به 26 m فشار در خیابان نیاز دارد و مخزن زمینی با پمپ تقویتی به 15 m.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Customers with a tank (%)</source>
<translation>مشترکان دارای مخزن (%)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Spread evenly over the network.</source>
<translation>با پراکندگی یکنواخت در شبکه.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>For customers without a tank, and so for what valves alone could save.</source>
<translation>برای مشترکان بدون مخزن، و در نتیجه برای صرفه‌جویی ممکن با شیرها به‌تنهایی.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Pressure that fills a tank (m)</source>
<translation>فشار لازم برای پر شدن مخزن (m)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>If empty, it follows from the position.</source>
<translation>اگر خالی باشد، از محل مخزن به دست می‌آید.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Lower PRVs with their sources</source>
<translation>کاهش شیرهای فشارشکن همراه با منابعشان</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Otherwise the pressure behind a PRV stays as it is.</source>
<translation>در غیر این صورت فشار پس از فشارشکن تغییر نمی‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>For a model without leakage. One whose pipes leak keeps its own.</source>
<translation>برای مدل بدون نشت. مدلی که لوله‌هایش نشت دارند مقدار خود را نگه می‌دارد.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Use of a household (L/day)</source>
<translation>مصرف یک خانوار (L/day)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Counts the households where the model has no connections.</source>
<translation>وقتی مدل انشعاب ندارد، تعداد خانوارها را به دست می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Leakage reduction</source>
<translation>کاهش نشت</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Each pipe, with the storage of its households.</source>
<translation>هر لوله، با حجم ذخیرهٔ خانوارهایش.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>New heads and settings</source>
<translation>هدها و تنظیم‌های تازه</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Each source and PRV, before and after.</source>
<translation>هر منبع و شیر فشارشکن، پیش و پس.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>The new heads, the saving, the storage and the cost in metering.</source>
<translation>هدهای تازه، صرفه‌جویی، حجم ذخیره و زیان اندازه‌گیری.</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Reduction in leakage that the tanks add to valves alone (%)</source>
<translation>کاهش نشتی که مخازن بر اثر شیرها می‌افزایند (%)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Saving that the tanks add to valves alone (m³/day)</source>
<translation>صرفه‌جویی‌ای که مخازن بر اثر شیرها می‌افزایند (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Saving with valves alone (m³/day)</source>
<translation>صرفه‌جویی با شیرها به‌تنهایی (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Net present value of the tanks, if they have a cost</source>
<translation>ارزش خالص فعلی مخازن، اگر هزینه داشته باشند</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Reduction in leakage, with tanks and valves together (%)</source>
<translation>کاهش نشت، با مخازن و شیرها با هم (%)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Saving with both, if the model has leakage (m³/day)</source>
<translation>صرفه‌جویی با هر دو، اگر مدل نشت دارد (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Largest fall of a source or PRV (m)</source>
<translation>بیشترین کاهش یک منبع یا فشارشکن (m)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Mean storage for a household (L)</source>
<translation>حجم ذخیرهٔ متوسط هر خانوار (L)</translation>
</message>
<message>
<location filename="../core/workflows/household_tanks.py" />
<source>Tanks in homes draw water evenly through the day, so the sources need less head. This finds how far they can fall, the leakage saved in each pipe, and the storage that each household needs. The tanks are credited only with what they add to lowering the same sources and PRVs without them.

It works on any model with a daily demand pattern. If the model has no leakage, the reduction follows from pressure alone.

Tanks have a known cost: they fill slowly, at flows that meters under-register, so apparent losses rise.</source>
<translation>مخازن خانگی آب را در طول روز یکنواخت برمی‌دارند، پس منابع به هد کمتری نیاز دارند. این ابزار میزان کاهش ممکن هد، نشت صرفه‌جویی‌شده در هر لوله و ذخیرهٔ لازم هر خانوار را می‌یابد. فقط آنچه مخازن بر پایین آوردن همان منابع و فشارشکن‌ها بدون مخزن می‌افزایند به حساب آن‌ها گذاشته می‌شود.

روی هر مدلی با الگوی تقاضای روزانه کار می‌کند. اگر مدل نشت نداشته باشد، کاهش فقط از فشار به دست می‌آید.

مخازن یک عیب شناخته‌شده دارند: آهسته پر می‌شوند، با دبی‌هایی که کنتورها کم ثبت می‌کنند، پس هدررفت ظاهری بالا می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>An EPANET .inp file, of any version up to 2.3 and in any units.</source>
<translation>فایل .inp نرم‌افزار EPANET، از هر نسخه تا 2.3 و با هر واحدی.</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>CRS of the coordinates</source>
<translation>سیستم مختصات</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>An .inp file does not say. Leave it empty if they are local.</source>
<translation>فایل .inp آن را مشخص نمی‌کند. اگر مختصات محلی است، خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>Text encoding</source>
<translation>کدگذاری متن</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>Unicode, Western European, Persian and Arabic are recognised. Name others, such as cp1251.</source>
<translation>یونیکد، اروپای غربی، فارسی و عربی شناخته می‌شوند. بقیه را نام ببرید، مانند cp1251.</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>Import .inp</source>
<translation>ورود .inp</translation>
</message>
<message>
<location filename="../core/workflows/import_inp.py" />
<source>Turns an EPANET input file into a model GeoPackage that you can map and edit.

Patterns, curves, controls, rules, demand categories, emitters and pipe leakage are kept, converted to metres and litres per second. Water-quality and energy lines are stored for export, but not simulated.</source>
<translation>فایل ورودی EPANET را به GeoPackage مدل تبدیل می‌کند تا بتوانید آن را روی نقشه ببینید و ویرایش کنید.

الگوها، منحنی‌ها، کنترل‌ها، قاعده‌ها، دسته‌های تقاضا، روزنه‌ها و نشت لوله حفظ و به متر و لیتر بر ثانیه تبدیل می‌شوند. سطرهای کیفیت آب و انرژی برای صدور نگه داشته می‌شوند ولی شبیه‌سازی نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Leak index: where the leak is</source>
<translation>شاخص نشت: محل نشت</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>A junction's id, or several separated by commas. Each loses the flow of the leak to look for.</source>
<translation>شناسهٔ یک گره، یا چند شناسه با ویرگول انگلیسی. هر یک به اندازهٔ نشت مورد جست‌وجو آب از دست می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>By pipe, for a leak halfway along it.</source>
<translation>به تفکیک لوله، برای نشتی در میانهٔ آن.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Each junction's fall in pressure, as a share of the largest. Needs LEAK_NODES.</source>
<translation>افت فشار هر گره، نسبت به بیشترین افت. به LEAK_NODES نیاز دارد.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Sensitivity matrix</source>
<translation>ماتریس حساسیت</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>A row for each junction and a column for each logger: the change in m (a meter's in L/s) per L/s of extra outflow there. A fall is negative.</source>
<translation>هر گره یک ردیف و هر لاگر یک ستون: تغییر به m (برای کنتور به L/s) به ازای هر L/s خروجی اضافه در آن گره. کاهش منفی است.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Share of the mains on which the leak is seen (%)</source>
<translation>سهم لوله‌های اصلی که نشت روی آن‌ها دیده می‌شود (%)</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Mains on which the leak is seen (m)</source>
<translation>لوله‌های اصلی که نشت روی آن‌ها دیده می‌شود (m)</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Mains on which no leak of any size is seen (m)</source>
<translation>لوله‌های اصلی که هیچ نشتی روی آن‌ها دیده نمی‌شود (m)</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Leak sensitivity</source>
<translation>حساسیت به نشت</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Maps the smallest leak that your loggers and meters could detect on each pipe, so that blind spots show.

A leak counts as detected when it moves a logger or meter by more than its accuracy. That is the best case: it takes the pressures without the leak to be known, from a model or an earlier day.

Name a node under Leak index to map how a leak there would lower the pressure everywhere.</source>
<translation>کوچک‌ترین نشتی را که لاگرها و کنتورهای شما روی هر لوله می‌توانند تشخیص دهند روی نقشه نشان می‌دهد تا نقاط کور پیدا شوند.

نشت وقتی تشخیص‌داده‌شده به حساب می‌آید که لاگر یا کنتوری را بیش از دقت آن تغییر دهد. این بهترین حالت است: فشارهای بدون نشت، از مدل یا روزی پیشین، معلوم فرض می‌شوند.

در «شاخص نشت» گرهی را نام ببرید تا اثر نشت آن بر فشار همه‌جا روی نقشه بیاید.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Say where the loggers are: give their ids in LOGGERS, or points in LOGGER_LAYER.</source>
<translation>محل لاگرها را مشخص کنید: شناسه‌ها را در LOGGERS یا نقاط را در LOGGER_LAYER بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>Trying leaks</source>
<translation>آزمودن نشت‌ها</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>There is no leak index, since LEAK_NODES names no leak.</source>
<translation>شاخص نشت ساخته نشد، چون LEAK_NODES نشتی را نام نمی‌برد.</translation>
</message>
<message>
<location filename="../core/workflows/leak_sensitivity.py" />
<source>A leak of {flow:g} L/s is seen on {share:.0f} % of the mains.</source>
<translation>نشت {flow:g} L/s روی {share:.0f} % لوله‌های اصلی دیده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>A standard deviation, and a first guess: the weighted fit corrects it as far as the readings allow.</source>
<translation>انحراف معیار و حدس اولیه: برازش وزنی تا جایی که قرائت‌ها اجازه دهند آن را اصلاح می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Logs of the period in which a leak is suspected, or of weeks to watch for bursts.</source>
<translation>داده‌های دوره‌ای که در آن گمان نشت می‌رود، یا هفته‌هایی که باید برای شکستگی پایش شوند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Reference readings</source>
<translation>قرائت‌های مرجع</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Logs from before the leak.</source>
<translation>داده‌های پیش از نشت.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Ordinary days from any earlier weeks, which show how the readings vary. They also supply a reference.</source>
<translation>روزهای عادی از هر هفتهٔ پیشین، که نوسان قرائت‌ها را نشان می‌دهند. دورهٔ مرجع را هم فراهم می‌کنند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Study</source>
<translation>مطالعه</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Its stored readings serve as the history.</source>
<translation>قرائت‌های ذخیره‌شدهٔ آن به‌عنوان سابقه به کار می‌رود.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Of flow columns whose name gives no unit.</source>
<translation>برای ستون‌های دبی که نامشان واحدی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Most leaks to look for</source>
<translation>بیشترین تعداد نشت مورد جست‌وجو</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Fewer are reported where fewer explain the readings.</source>
<translation>اگر نشت‌های کمتری قرائت‌ها را توضیح دهند، کمتر گزارش می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>weighted-fit allows for noisy loggers and uncertain demands. leak-index compares ratios of pressure drops, and needs drops far larger than either.</source>
<translation>weighted-fit نوفهٔ لاگرها و عدم قطعیت تقاضا را در نظر می‌گیرد. leak-index نسبت افت فشارها را مقایسه می‌کند و به افت‌هایی بسیار بزرگ‌تر از هر دو نیاز دارد.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Chance that a search area holds its leak (%)</source>
<translation>احتمال بودن نشت در محدودهٔ جست‌وجو (%)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>A higher chance gives a larger area.</source>
<translation>احتمال بیشتر محدودهٔ بزرگ‌تری می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Uncertainty of each node's demand (%)</source>
<translation>عدم قطعیت تقاضای هر گره (%)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Uncertainty of each pipe's carrying capacity (%)</source>
<translation>عدم قطعیت ظرفیت انتقال هر لوله (%)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Pressure exponent of a leak</source>
<translation>توان فشار نشت</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>0.5 for a hole in metal, up to 1.5 for a split in plastic, 0 for a steady draw.</source>
<translation>0.5 برای سوراخ در فلز، تا 1.5 برای ترک در پلاستیک، 0 برای برداشت ثابت.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leak index: tolerance of ratios (%)</source>
<translation>شاخص نشت: رواداری نسبت‌ها (%)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>It is widened a point at a time until a set survives.</source>
<translation>هر بار یک واحد بیشتر می‌شود تا مجموعه‌ای باقی بماند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leak index: flow of all leaks (L/s)</source>
<translation>شاخص نشت: دبی همهٔ نشت‌ها (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>If empty, it is worked out from the pressure drops.</source>
<translation>اگر خالی باشد، از افت فشارها محاسبه می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leak probability</source>
<translation>احتمال نشت</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Every pipe with its chance of a leak, ranked: first where to begin.</source>
<translation>همهٔ لوله‌ها با احتمال نشت، به ترتیب: نخست جایی که باید از آن آغاز کرد.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>One for each leak, with its length of main.</source>
<translation>یکی برای هر نشت، با طول لولهٔ اصلی آن.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Likeliest positions</source>
<translation>محتمل‌ترین محل‌ها</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>One point for each leak, with its flow.</source>
<translation>یک نقطه برای هر نشت، با دبی آن.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Loggers and meters</source>
<translation>لاگرها و کنتورها</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>The change at each, how much of it the leaks explain, and which seem faulty.</source>
<translation>تغییر هر یک، سهمی از آن که نشت‌ها توضیح می‌دهند، و آن‌هایی که معیوب به نظر می‌رسند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Surviving sets of nodes</source>
<translation>مجموعه‌گره‌های باقی‌مانده</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leak index only: the sets that give the measured ratios.</source>
<translation>فقط شاخص نشت: مجموعه‌هایی که نسبت‌های اندازه‌گیری‌شده را می‌دهند.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>The verdict, a map, and what each instrument showed.</source>
<translation>نتیجه، نقشه و آنچه هر ابزار نشان داد.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>A leak was detected</source>
<translation>نشت تشخیص داده شد</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Flow of all leaks (L/s)</source>
<translation>دبی همهٔ نشت‌ها (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leaks found</source>
<translation>نشت‌های یافته‌شده</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Weighted fit: probability that there is a leak</source>
<translation>برازش وزنی: احتمال وجود نشت</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Main to search (m)</source>
<translation>طول لولهٔ اصلی برای جست‌وجو (m)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Leak index: tolerance at which sets survived (%)</source>
<translation>شاخص نشت: رواداری‌ای که مجموعه‌ها در آن باقی ماندند (%)</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Node to log next</source>
<translation>گره بعدی برای ثبت فشار</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Locate leaks</source>
<translation>مکان‌یابی نشت</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>Finds from pressure and flow logs whether there are leaks, how large they are, and where to listen.

Each table has a time column and one column for each instrument, headed by the id of a node (pressure, or a tank's level, in m) or of a link (flow). Where an id is both, link:7 means the link. Include every inflow meter, tank level and pump flow that you have. Gaps do no harm.

A reference period from before the leak cancels most of the model's errors. A day of each is enough, best the same weekday. A history of ordinary weeks shows what is mere noise. In readings of three days or more, each burst is dated and located in turn.

Where the loggers cannot tell places apart, the search area is large and its note says so. Pinpoint the leak by listening before you dig.</source>
<translation>از داده‌های فشار و دبی می‌یابد که آیا نشتی هست، چه اندازه است و کجا باید شنود کرد.

هر جدول یک ستون زمان و یک ستون برای هر ابزار دارد، با عنوان شناسهٔ یک گره (فشار یا تراز مخزن، به m) یا یک رابط (دبی). اگر شناسه‌ای هر دو باشد، link:7 یعنی رابط. همهٔ کنتورهای ورودی، ترازهای مخازن و دبی پمپ‌هایی را که دارید بیاورید. جاهای خالی زیانی ندارد.

یک دورهٔ مرجع از پیش از نشت بیشتر خطاهای مدل را خنثی می‌کند. یک روز از هر کدام کافی است، و بهتر است همان روز هفته باشد. سابقه‌ای از هفته‌های عادی نشان می‌دهد چه چیزی فقط نوفه است. در قرائت‌های سه‌روزه یا بیشتر، تاریخ و محل هر شکستگی به نوبت تعیین می‌شود.

هر جا لاگرها نتوانند محل‌ها را از هم تشخیص دهند، محدودهٔ جست‌وجو بزرگ است و یادداشت آن این را می‌گوید. پیش از حفاری، محل دقیق نشت را با شنود بیابید.</translation>
</message>
<message>
<location filename="../core/workflows/locate_leaks.py" />
<source>HISTORY and STUDY both give the ordinary days. Leave one of them empty.</source>
<translation>HISTORY و STUDY هر دو روزهای عادی را می‌دهند. یکی را خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>An output of Analyse losses.</source>
<translation>یکی از خروجی‌های «تحلیل هدررفت».</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Water loss report</source>
<translation>گزارش هدررفت آب</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Or a study</source>
<translation>یا یک مطالعه</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Track losses, in place of the layers.</source>
<translation>از «پایش هدررفت»، به جای لایه‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Studies</source>
<translation>مطالعه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Analyse losses, for the period, the coverage and the currency.</source>
<translation>از «تحلیل هدررفت»، برای دوره، پوشش و واحد پول.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Analyse losses, for the doubts on the first page.</source>
<translation>از «تحلیل هدررفت»، برای تردیدهای صفحهٔ نخست.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Analyse losses, for the charts.</source>
<translation>از «تحلیل هدررفت»، برای نمودارها.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Locate leaks.</source>
<translation>از «مکان‌یابی نشت».</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Ranked scenarios</source>
<translation>سناریوهای رتبه‌بندی‌شده</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Compare scenarios. The best one that pays is recommended.</source>
<translation>از «مقایسهٔ سناریوها». بهترین سناریوی به‌صرفه پیشنهاد می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Economic level by zone</source>
<translation>سطح اقتصادی به تفکیک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>From Economic leakage. Surveys are then recommended by their payback, not by the ILI.</source>
<translation>از «سطح اقتصادی نشت». در این صورت پیمایش‌ها بر پایهٔ بازگشت هزینه پیشنهاد می‌شوند، نه ILI.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Title</source>
<translation>عنوان</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Heads every page, and names the layout.</source>
<translation>بالای هر صفحه می‌آید و نام صفحه‌آرایی است.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Subtitle</source>
<translation>زیرعنوان</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>For the client and the author.</source>
<translation>برای نام کارفرما و تهیه‌کننده.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Logo</source>
<translation>نشان</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Printed on every page.</source>
<translation>روی هر صفحه چاپ می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Pictures</source>
<translation>تصویرها</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Background layers</source>
<translation>لایه‌های زمینه</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Streets or imagery to draw under the pipes, top first.</source>
<translation>خیابان‌ها یا تصویر برای ترسیم زیر لوله‌ها، از بالا به پایین.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Page size</source>
<translation>اندازهٔ صفحه</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Pages are upright.</source>
<translation>صفحه‌ها عمودی‌اند.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Add the layout to the project</source>
<translation>افزودن صفحه‌آرایی به پروژه</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>With the layers that it draws. Only inside QGIS.</source>
<translation>همراه با لایه‌هایی که ترسیم می‌کند. فقط درون QGIS.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Layers of the layout</source>
<translation>لایه‌های صفحه‌آرایی</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>If this is skipped and the layout is added, they go in a new file beside the PDF.</source>
<translation>اگر از این بگذرید و صفحه‌آرایی افزوده شود، در فایل تازه‌ای کنار PDF ذخیره می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Map report</source>
<translation>گزارش نقشه‌ای</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>The summary and a page for each zone.</source>
<translation>خلاصه و یک صفحه برای هر پهنه.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Pages</source>
<translation>صفحه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Prints the results of Analyse losses as a PDF: a summary with the period, the doubts, the balance, recommended actions and the zones in order, then a page for each zone.

The layout stays in the project, under Project &gt; Layouts. To print it again after editing, choose Atlas &gt; Preview Atlas, then Atlas &gt; Export Atlas as PDF.

Given a study instead, it prints a page for the manager and one for each district, with their trends.

Loss by pipe is an allocation, not a found leak, and every page says so.</source>
<translation>نتایج «تحلیل هدررفت» را به‌صورت PDF چاپ می‌کند: خلاصه‌ای با دوره، تردیدها، بالانس، اقدام‌های پیشنهادی و پهنه‌ها به ترتیب، و سپس یک صفحه برای هر پهنه.

صفحه‌آرایی در پروژه، زیر Project &gt; Layouts، می‌ماند. برای چاپ دوباره پس از ویرایش، Atlas &gt; Preview Atlas و سپس Atlas &gt; Export Atlas as PDF را انتخاب کنید.

اگر به جای آن یک مطالعه داده شود، یک صفحه برای مدیر و یک صفحه برای هر ناحیه، با روندشان، چاپ می‌کند.

هدررفت هر لوله یک سهم است، نه نشتی که پیدا شده باشد، و هر صفحه این را می‌گوید.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>{parameter} is needed. Give it a value, or give a STUDY.</source>
<translation>{parameter} لازم است. به آن مقدار بدهید یا یک STUDY بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Drawing contours and charts</source>
<translation>ترسیم خطوط هم‌فشار و نمودارها</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>Printing the pages</source>
<translation>چاپ صفحه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>A study is printed from its own tables, so these are not used: {names}.</source>
<translation>مطالعه از جدول‌های خودش چاپ می‌شود، پس این‌ها به کار نمی‌روند: {names}.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>The PDF is printed by QGIS, which this Python cannot import. Run Map report inside QGIS or with qgis_process, or use QGIS's own Python (python-qgis in the OSGeo4W shell on Windows). The HTML report of Analyse losses needs no QGIS.</source>
<translation>PDF را QGIS چاپ می‌کند، که این پایتون نمی‌تواند آن را بارگذاری کند. «گزارش نقشه‌ای» را درون QGIS یا با qgis_process اجرا کنید، یا پایتون خود QGIS را به کار ببرید (در ویندوز python-qgis در پوستهٔ OSGeo4W). گزارش HTML «تحلیل هدررفت» به QGIS نیاز ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/map_report.py" />
<source>SUMMARY has more than one row. Give that of one run of Analyse losses.</source>
<translation>SUMMARY بیش از یک ردیف دارد. خلاصهٔ یک اجرای «تحلیل هدررفت» را بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>A time column, and a column for each zone, meter or link of the model.</source>
<translation>یک ستون زمان و یک ستون برای هر پهنه، کنتور یا رابط مدل.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Of the log's columns whose names give no unit.</source>
<translation>برای ستون‌هایی که نامشان واحدی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Pressure log</source>
<translation>دادهٔ فشار</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>A time column, and pressures in m, headed by a zone, a junction of the model or a logger of METERS. Log at a point of average pressure; several loggers in a zone are averaged.</source>
<translation>یک ستون زمان و فشارها به m، با عنوان یک پهنه، گرهی از مدل یا لاگری از METERS. در نقطه‌ای با فشار متوسط ثبت کنید؛ از چند لاگر یک پهنه میانگین گرفته می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>One row a zone: zone, and any of connections, population, night_use_lps, exceptional_use_lps, mains_km, private_pipe_km, night_pressure_m, n1, hour_day_factor, meter_factor, background_m3d.</source>
<translation>هر پهنه یک ردیف: zone و هر یک از connections، population، night_use_lps، exceptional_use_lps، mains_km، private_pipe_km، night_pressure_m، n1، hour_day_factor، meter_factor، background_m3d.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Polygons named like the log's zones, to map the results.</source>
<translation>چندضلعی‌های هم‌نام با پهنه‌های داده، برای نمایش نتایج.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Gives the mains, connections, pressures and N1 that nothing else does.</source>
<translation>طول لوله‌ها، انشعاب‌ها، فشارها و N1 را، اگر از جای دیگری نیاید، می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Pressure step test</source>
<translation>آزمون پله‌ای فشار</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Gives N1. One row a step: zone, pressure_m, flow_lps, and if known night_use_lps and bursts_lps.</source>
<translation>N1 را به دست می‌دهد. هر پله یک ردیف: zone، pressure_m، flow_lps و اگر معلوم است night_use_lps و bursts_lps.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Night starts (h)</source>
<translation>آغاز شب (h)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>By the log's clock; 23 is the evening before.</source>
<translation>به ساعت داده‌ها؛ 23 یعنی شب پیش.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Night ends (h)</source>
<translation>پایان شب (h)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>By the log's clock.</source>
<translation>به ساعت داده‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Minutes to average over</source>
<translation>دقیقه‌های میانگین‌گیری</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>The minimum is the lowest mean over this time.</source>
<translation>حداقل، کمترین میانگین در این مدت است.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Duration factor</source>
<translation>ضریب مدت</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>If empty, 1 for an hour and 1.016 for 15 minutes.</source>
<translation>اگر خالی باشد، 1 برای یک ساعت و 1.016 برای 15 دقیقه.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Nights that give the present level</source>
<translation>تعداد شب‌ها برای سطح کنونی</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>A zone's figures are the median of its last usable nights.</source>
<translation>ارقام هر پهنه میانهٔ آخرین شب‌های قابل استفادهٔ آن است.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Smallest step rise (%)</source>
<translation>کمترین افزایش پله‌ای (%)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Of the night flow. Lower it to find smaller bursts, with more false alarms.</source>
<translation>از جریان شبانه. برای یافتن شکستگی‌های کوچک‌تر آن را کم کنید؛ هشدار نادرست بیشتر می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Smallest step rise (deviations)</source>
<translation>کمترین افزایش پله‌ای (انحراف معیار)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Of the zone's own change from night to night.</source>
<translation>نسبت به تغییر شب‌به‌شب خود پهنه.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Night flow by zone</source>
<translation>جریان شبانه به تفکیک پهنه</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>One row a zone, ranked by recoverable volume.</source>
<translation>هر پهنه یک ردیف، به ترتیب حجم قابل بازیافت.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Nights</source>
<translation>شب‌ها</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>One row a zone and night. A night whose status is not ok has no flow.</source>
<translation>هر پهنه و شب یک ردیف. شبی که وضعیتش ok نیست دبی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Lasting rises in night flow, with their dates and sizes.</source>
<translation>افزایش‌های ماندگار جریان شبانه، با تاریخ و اندازه.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>The ranking, and a chart of each zone.</source>
<translation>رتبه‌بندی و نمودار هر پهنه.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Leakage of all zones (m³/day)</source>
<translation>نشت همهٔ پهنه‌ها (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Recoverable volume (m³/day)</source>
<translation>حجم قابل بازیافت (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Step rises found</source>
<translation>افزایش‌های پله‌ای یافته‌شده</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Finds each zone's minimum night flow in inflow logs, turns it into daily leakage, dates the step rises that suggest a new burst, and ranks the zones by the volume that could be recovered.

Give the connections, in the zone table or through a model: without them night use is not known, and leakage is overstated. The method needs a zone that is supplied all day and night.</source>
<translation>حداقل جریان شبانهٔ هر پهنه را در دادهٔ دبی ورودی می‌یابد، آن را به نشت روزانه تبدیل می‌کند، تاریخ افزایش‌های پله‌ای را که نشانهٔ شکستگی تازه‌اند مشخص می‌کند و پهنه‌ها را بر پایهٔ حجم قابل بازیافت رتبه‌بندی می‌کند.

تعداد انشعاب‌ها را در جدول پهنه‌ها یا با یک مدل بدهید: بدون آن مصرف شبانه معلوم نیست و نشت بیش‌برآورد می‌شود. این روش به پهنه‌ای نیاز دارد که تمام شبانه‌روز آب داشته باشد.</translation>
</message>
<message>
<location filename="../core/workflows/night_flow.py" />
<source>Reading the log</source>
<translation>خواندن داده‌ها</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Written into the plan, for Compare scenarios. It does not steer the search.</source>
<translation>برای «مقایسهٔ سناریوها» در طرح نوشته می‌شود. بر جست‌وجو اثری ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>New PRVs, at most</source>
<translation>بیشترین تعداد فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>0 only resets the existing ones. Each new valve takes a search of its own.</source>
<translation>0 فقط شیرهای موجود را تنظیم می‌کند. هر شیر تازه جست‌وجوی جداگانه‌ای می‌خواهد.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Settings a day</source>
<translation>تعداد تنظیم در روز</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>1 gives fixed settings. With more, the times of change follow the demand.</source>
<translation>1 تنظیم ثابت می‌دهد. با تعداد بیشتر، زمان تغییرها از تقاضا پیروی می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Times at which settings change</source>
<translation>زمان‌های تغییر تنظیم</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Such as 06:00, 23:00. Replaces PERIODS.</source>
<translation>مانند 06:00, 23:00. جای PERIODS را می‌گیرد.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Valves and pipes to leave alone</source>
<translation>شیرها و لوله‌هایی که نباید تغییر کنند</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Ids, separated by commas. These are not reset, closed or given a valve.</source>
<translation>شناسه‌ها، با ویرگول انگلیسی. این‌ها تنظیم یا بسته نمی‌شوند و شیری نمی‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Closures for each new PRV, at most</source>
<translation>بیشترین تعداد بستن برای هر فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Pipes closed so that water cannot go round the valve.</source>
<translation>لوله‌هایی که بسته می‌شوند تا آب شیر را دور نزند.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Smallest pipe for a new PRV (mm)</source>
<translation>کوچک‌ترین لوله برای فشارشکن تازه (mm)</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Smaller pipes may still be closed.</source>
<translation>لوله‌های کوچک‌تر همچنان ممکن است بسته شوند.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Places to try for each new PRV</source>
<translation>تعداد محل‌های آزمودنی برای هر فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>More may find a better place, and take longer.</source>
<translation>تعداد بیشتر شاید محل بهتری بیابد و زمان بیشتری می‌برد.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Cost of a new PRV</source>
<translation>هزینهٔ فشارشکن تازه</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Cost of a time controller</source>
<translation>هزینهٔ کنترلگر زمانی</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Cost of closing a pipe</source>
<translation>هزینهٔ بستن یک لوله</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Upkeep (% of the cost a year)</source>
<translation>نگهداری (% هزینه در سال)</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Optimised model</source>
<translation>مدل بهینه‌شده</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Valves to set, add and close</source>
<translation>شیرهایی که باید تنظیم، اضافه یا بسته شوند</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>The best plan, as a scenario that Compare scenarios reads.</source>
<translation>بهترین طرح، به‌صورت سناریویی که «مقایسهٔ سناریوها» می‌خواند.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Plans with each number of valves</source>
<translation>طرح‌ها برای هر تعداد شیر</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Like the valves, with one scenario for each number of new valves.</source>
<translation>مانند شیرها، با یک سناریو برای هر تعداد شیر تازه.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Saving by number of valves</source>
<translation>صرفه‌جویی به تفکیک تعداد شیر</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>One row a plan.</source>
<translation>هر طرح یک ردیف.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>The junction with least to spare in each pressure zone, and all within 1 m of their limit.</source>
<translation>گرهِ دارای کمترین فشار مازاد در هر پهنهٔ فشاری، و همهٔ گره‌های تا 1 m از حد خود.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Each pipe before and after.</source>
<translation>هر لوله، پیش و پس.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>The plan, the saving against the number of valves, and the critical points.</source>
<translation>طرح، صرفه‌جویی در برابر تعداد شیرها و نقاط بحرانی.</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Saving (m³/day)</source>
<translation>صرفه‌جویی (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Saving (%)</source>
<translation>صرفه‌جویی (%)</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Leakage after (m³/day)</source>
<translation>نشت پس از اجرا (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>New valves in the plan</source>
<translation>شیرهای تازه در طرح</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Optimise pressure</source>
<translation>بهینه‌سازی فشار</translation>
</message>
<message>
<location filename="../core/workflows/optimise_pressure.py" />
<source>Finds the settings of the model's PRVs, and places for new ones, that lose least water while every customer keeps the minimum pressure and tanks recover.

Every figure comes from a full run of the proposed model. To price the result, give its valves to Compare scenarios. Export the model to get the schedules as EPANET controls.

The plan uses up all the pressure that the model has to spare. Calibrate the model first, and leave a margin in the minimum pressure for its errors and for fire flow, which is not checked.</source>
<translation>تنظیم شیرهای فشارشکن مدل و محل شیرهای تازه را چنان می‌یابد که کمترین آب هدر رود، همهٔ مشترکان حداقل فشار را داشته باشند و مخازن دوباره پر شوند.

هر رقم از اجرای کامل مدل پیشنهادی می‌آید. برای برآورد مالی، شیرهای آن را به «مقایسهٔ سناریوها» بدهید. برای گرفتن برنامه‌ها به‌صورت کنترل‌های EPANET مدل را صادر کنید.

طرح همهٔ فشار مازاد مدل را مصرف می‌کند. نخست مدل را واسنجی کنید و در حداقل فشار، حاشیه‌ای برای خطاهای آن و دبی آتش‌نشانی، که بررسی نمی‌شود، بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>With valves moved, a leak counts as seen only if it shows above this error.</source>
<translation>با مانور شیرها، نشت فقط اگر از این خطا بیشتر نمایان شود دیده‌شده به حساب می‌آید.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Loggers to add</source>
<translation>تعداد لاگرهای تازه</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Besides those in place.</source>
<translation>علاوه بر لاگرهای موجود.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Where a logger can go</source>
<translation>محل‌های ممکن برای لاگر</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Hydrants, say. Each goes to the nearest junction. If empty, any junction.</source>
<translation>مثلاً شیرهای آتش‌نشانی. هر یک به نزدیک‌ترین گره می‌رود. اگر خالی باشد، هر گرهی.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Plan a night test</source>
<translation>طراحی آزمون شبانه</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>auto: if the loggers see less than {share:g} % of the mains at night.</source>
<translation>auto: اگر لاگرها در شب کمتر از {share:g} % لوله‌های اصلی را ببینند.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Valves that can be worked</source>
<translation>شیرهای قابل مانور</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Each goes to the nearest link. If empty, every pipe is taken to have one.</source>
<translation>هر یک به نزدیک‌ترین رابط می‌رود. اگر خالی باشد، فرض می‌شود هر لوله شیری دارد.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Pressure that customers keep (m)</source>
<translation>فشاری که برای مشترکان حفظ می‌شود (m)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>During the night test.</source>
<translation>در طول آزمون شبانه.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Your own night test</source>
<translation>آزمون شبانهٔ خودتان</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>A row for each action, with the columns step, action (close, open, throttle, narrow or log), id and opening_mm. It is judged, and none is proposed.</source>
<translation>هر اقدام یک ردیف، با ستون‌های step، action (close، open، throttle، narrow یا log)، id و opening_mm. همین سنجیده می‌شود و آزمونی پیشنهاد نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: hour</source>
<translation>آزمون شبانه: ساعت</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Hours from the start of the model's run. If empty, the night's quietest hour.</source>
<translation>ساعت از آغاز اجرای مدل. اگر خالی باشد، کم‌مصرف‌ترین ساعت شب.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: most steps</source>
<translation>آزمون شبانه: بیشترین تعداد گام</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Each step tests one area.</source>
<translation>هر گام یک محدوده را می‌آزماید.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: most valves closed in a step</source>
<translation>آزمون شبانه: بیشترین شیر بسته در هر گام</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Besides the one throttled.</source>
<translation>علاوه بر شیر نیم‌بسته.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: smallest opening (mm)</source>
<translation>آزمون شبانه: کمترین بازشدگی (mm)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>No valve is throttled further.</source>
<translation>هیچ شیری بیش از این بسته نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: error of head losses (%)</source>
<translation>آزمون شبانه: خطای افت هد (%)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test: error of night use (%)</source>
<translation>آزمون شبانه: خطای مصرف شبانه (%)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Coverage</source>
<translation>پوشش</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Each pipe, and when a leak on it is seen.</source>
<translation>هر لوله و اینکه نشت روی آن چه زمانی دیده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test</source>
<translation>آزمون شبانه</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Each valve to work and place to log, by step.</source>
<translation>هر شیر مانوری و محل ثبت، به تفکیک گام.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>In order of choice, with what each adds.</source>
<translation>به ترتیب انتخاب، با سود هر یک.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Night test steps</source>
<translation>گام‌های آزمون شبانه</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>What each step sees, and its lowest pressure.</source>
<translation>آنچه هر گام می‌بیند و کمترین فشار آن.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>What each logger buys, and the night test as a sheet for the crew.</source>
<translation>سود هر لاگر، و آزمون شبانه به‌صورت برگه‌ای برای اکیپ.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Share of the mains on which the loggers see the leak (%)</source>
<translation>سهم لوله‌های اصلی که لاگرها نشت را روی آن‌ها می‌بینند (%)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Mains on which the loggers see the leak (m)</source>
<translation>لوله‌های اصلی که لاگرها نشت را روی آن‌ها می‌بینند (m)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Mains that look like a leak's own place, on average (m)</source>
<translation>میانگین طول لوله‌هایی که مانند محل خود نشت دیده می‌شوند (m)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Mains seen at night with no valve moved (m)</source>
<translation>لوله‌های اصلی دیده‌شده در شب بدون مانور شیر (m)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Mains seen at night with the night test (m)</source>
<translation>لوله‌های اصلی دیده‌شده در شب با آزمون شبانه (m)</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Place loggers</source>
<translation>جانمایی لاگرها</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Chooses where pressure loggers should go so that leaks are both detected and told apart, and shows what each added logger buys.

Where pipes lose too little head at night for a leak to show, it also plans a night test: which valves to close or throttle and where to log, without cutting off customers.

To judge a plan of your own, set the number of loggers to 0 and give your loggers, your night test, or both.</source>
<translation>محل لاگرهای فشار را چنان برمی‌گزیند که نشت‌ها هم تشخیص داده و هم از یکدیگر تفکیک شوند، و سود هر لاگر اضافه را نشان می‌دهد.

جایی که افت هد شبانهٔ لوله‌ها کمتر از آن است که نشت دیده شود، آزمون شبانه هم طراحی می‌کند: کدام شیرها بسته یا نیم‌بسته شوند و کجا فشار ثبت شود، بی‌آنکه آب مشترکان قطع شود.

برای سنجش طرح خودتان، تعداد لاگرها را 0 بگذارید و لاگرها، آزمون شبانه یا هر دو را بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>Of {mains:,.0f} m of mains, the loggers see the leak on {day:,.0f} m, and at night on {night:,.0f} m.</source>
<translation>از {mains:,.0f} m لولهٔ اصلی، لاگرها نشت را روی {day:,.0f} m و در شب روی {night:,.0f} m می‌بینند.</translation>
</message>
<message>
<location filename="../core/workflows/place_loggers.py" />
<source>With the night test they see it on {length:,.0f} m.</source>
<translation>با آزمون شبانه آن را روی {length:,.0f} m می‌بینند.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>From Analyse losses, in place of the study's.</source>
<translation>از «تحلیل هدررفت»، به جای نتایج مطالعه.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>{what} The default is only an example.</source>
<translation>{what} پیش‌فرض فقط یک نمونه است.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>From Track losses. Or give the results below.</source>
<translation>از «پایش هدررفت». یا نتایج زیر را بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>From Forecast breaks. Renewal then gains the repairs it avoids.</source>
<translation>از «پیش‌بینی شکستگی‌ها». تعمیراتی که با نوسازی پیش نمی‌آید به سود آن افزوده می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>The most to spend, in the currency of the prices.</source>
<translation>سقف هزینه، به واحد پول قیمت‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>What use earns once a new meter records it.</source>
<translation>درآمد مصرف، پس از آنکه کنتور تازه آن را ثبت کند.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Without repairs.</source>
<translation>بدون تعمیرات.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Cost of a pressure-reducing valve</source>
<translation>هزینهٔ یک شیر فشارشکن</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Fitted, with its chamber.</source>
<translation>با نصب و حوضچه.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Cost of renewing 1 m of main</source>
<translation>هزینهٔ نوسازی 1 m لولهٔ اصلی</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>At 100 mm, with its services; 200 mm costs half more.</source>
<translation>برای 100 mm، با انشعاب‌هایش؛ هزینهٔ 200 mm یک‌ونیم برابر است.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Cost of a customer's meter</source>
<translation>هزینهٔ یک کنتور مشترک</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Fitted.</source>
<translation>با نصب.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Cost of a repair</source>
<translation>هزینهٔ یک تعمیر</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Of one leak or break.</source>
<translation>برای یک نشت یا شکستگی.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Only actions that pay</source>
<translation>فقط اقدام‌های به‌صرفه</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Leave money unspent, rather than save water at a loss.</source>
<translation>به جای صرفه‌جویی زیان‌ده در آب، پول خرج‌نشده بماند.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Discount rate (%)</source>
<translation>نرخ تنزیل (%)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>To judge whether an action pays.</source>
<translation>برای سنجش به‌صرفه بودن هر اقدام.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>What every customer must keep.</source>
<translation>فشاری که هر مشترک باید داشته باشد.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Fall in pressure at peak use (m)</source>
<translation>افت فشار در اوج مصرف (m)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Below the day's mean.</source>
<translation>نسبت به میانگین روز.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>How steeply leakage follows pressure.</source>
<translation>شدت وابستگی نشت به فشار.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Leakage that a survey ends (%)</source>
<translation>نشتی که با پیمایش رفع می‌شود (%)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Of that above the unavoidable level.</source>
<translation>از نشت مازاد بر سطح اجتناب‌ناپذیر.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Flow of a leak found (m³/day)</source>
<translation>دبی هر نشت یافته‌شده (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Gives the number of repairs.</source>
<translation>تعداد تعمیرات را می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Leakage that renewal ends (%)</source>
<translation>نشتی که با نوسازی رفع می‌شود (%)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Of the pipe's own.</source>
<translation>از نشت خود لوله.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Length of a renewal project (m)</source>
<translation>طول یک پروژهٔ نوسازی (m)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>None is under half of this.</source>
<translation>هیچ‌یک کمتر از نصف این نیست.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Apparent losses due to old meters (%)</source>
<translation>هدررفت ظاهری ناشی از کنتورهای فرسوده (%)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>The rest is theft and billing errors.</source>
<translation>بقیه مصرف غیرمجاز و خطای صورت‌حساب است.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Yearly growth of a meter's error (%)</source>
<translation>رشد سالانهٔ خطای کنتور (%)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Of the water that passes.</source>
<translation>از آب عبوری.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>One row an action, drawn as the pipes that it concerns.</source>
<translation>هر اقدام یک ردیف، ترسیم‌شده با لوله‌های مربوط به آن.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Jobs for crews</source>
<translation>کارهای اکیپ‌ها</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>A point a job. A GeoPackage has a form for QField, and goes back into Track losses as its repairs.</source>
<translation>هر کار یک نقطه. GeoPackage فرمی برای QField دارد و به‌عنوان تعمیرات به «پایش هدررفت» برمی‌گردد.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Job sheets</source>
<translation>برگه‌های کار</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>To print: a page a job, with its map and place.</source>
<translation>برای چاپ: هر کار یک صفحه، با نقشه و محل آن.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>The plan, and the curve of water saved against money spent.</source>
<translation>برنامه، و منحنی آب صرفه‌جویی‌شده در برابر هزینه.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Cost of the plan</source>
<translation>هزینهٔ برنامه</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Water saved or newly billed (m³/day)</source>
<translation>آب صرفه‌جویی‌شده یا تازه صورت‌حساب‌شده (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Plan actions</source>
<translation>برنامه‌ریزی اقدام‌ها</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Chooses the leak surveys, pressure management, pipe renewals and new customer meters that gain most for a budget, and ranks them. Water that two actions would both save is counted once.

Give a study, or the zones and pipes of Analyse losses, and your own prices.

Crews fill in the jobs in QField or on paper. Give that file to Track losses as its repairs.</source>
<translation>پیمایش‌های نشت، مدیریت فشار، نوسازی لوله‌ها و تعویض کنتور مشترکان را چنان برمی‌گزیند که با بودجهٔ معین بیشترین سود را بدهند، و آن‌ها را رتبه‌بندی می‌کند. آبی که دو اقدام هر دو صرفه‌جویی می‌کنند یک بار شمرده می‌شود.

یک مطالعه، یا پهنه‌ها و لوله‌های «تحلیل هدررفت»، و قیمت‌های خودتان را بدهید.

اکیپ‌ها نتیجهٔ کارها را در QField یا روی کاغذ وارد می‌کنند. آن فایل را به‌عنوان تعمیرات به «پایش هدررفت» بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>Give STUDY, or ZONE_LOSSES from Analyse losses.</source>
<translation>STUDY، یا ZONE_LOSSES از «تحلیل هدررفت» را بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>{parameter} is the study's, {value:g}.</source>
<translation>{parameter} از مطالعه گرفته شد: {value:g}.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>{count:,} actions, costing {cost:,.0f}, save water but do not repay their cost with interest. ONLY_PAYING leaves them out.</source>
<translation>{count:,} اقدام، با هزینهٔ {cost:,.0f}، آب صرفه‌جویی می‌کنند ولی هزینهٔ خود را با بهره برنمی‌گردانند. ONLY_PAYING آن‌ها را کنار می‌گذارد.</translation>
</message>
<message>
<location filename="../core/workflows/plan_actions.py" />
<source>{left:,.0f} of the budget is left: nothing else both fits it and gains anything at these prices.</source>
<translation>{left:,.0f} از بودجه مانده است: با این قیمت‌ها اقدام دیگری نیست که هم در آن بگنجد و هم سودی بدهد.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Burst pipe</source>
<translation>لولهٔ شکسته</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Its id in the model, or in your pipe layer. Give this or the place.</source>
<translation>شناسهٔ آن در مدل یا در لایهٔ لوله‌های شما. این یا محل را بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Place of the burst</source>
<translation>محل شکستگی</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Click on or beside the pipe.</source>
<translation>روی لوله یا کنار آن کلیک کنید.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Find who is short of pressure</source>
<translation>یافتن مشترکان دچار کمبود فشار</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Solves the model at peak demand, with the valves shut.</source>
<translation>مدل را در اوج تقاضا و با شیرهای بسته حل می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Customers whom the shut-off takes below this are short of pressure.</source>
<translation>مشترکانی که قطع آب فشارشان را به زیر این برساند کمبود فشار دارند.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Pipes without water</source>
<translation>لوله‌های بی‌آب</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Each as far as it is dry.</source>
<translation>هر یک تا جایی که بی‌آب است.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>The fewest that stop the water at the nearest valves.</source>
<translation>کمترین تعدادی که آب را در نزدیک‌ترین شیرها قطع می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Other valves</source>
<translation>شیرهای دیگر</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Backups to shut if one fails, and optional ones that only keep dry mains from draining into the trench.</source>
<translation>شیرهای پشتیبان برای وقتی که یکی بسته نشود، و شیرهای اختیاری که فقط جلوی تخلیهٔ لوله‌های قطع‌شده به ترانشه را می‌گیرند.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Junctions, if the model has no customers.</source>
<translation>گره‌ها، اگر مدل مشترکی ندارد.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>They keep their water.</source>
<translation>آبشان قطع نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>For the fire service.</source>
<translation>برای آتش‌نشانی.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>A sheet for the crew.</source>
<translation>برگه‌ای برای اکیپ.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Shut off a burst</source>
<translation>قطع آب برای شکستگی</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Finds the valves that shut off a burst, those to try if one fails, and who is then without water or short of pressure.

The model needs isolation valves: give Build model your valve layer. In an .inp, each TCV counts as one. Tanks are taken to hold water for as long as the repair lasts.</source>
<translation>شیرهایی را که آب محل شکستگی را قطع می‌کنند، شیرهای جایگزین در صورت خرابی یکی، و مشترکانی را که بی‌آب یا کم‌فشار می‌شوند می‌یابد.

مدل به شیرهای قطع‌ووصل نیاز دارد: لایهٔ شیرها را به «ساخت مدل» بدهید. در فایل .inp هر TCV یک شیر به حساب می‌آید. فرض می‌شود مخازن تا پایان تعمیر آب دارند.</translation>
</message>
<message>
<location filename="../core/workflows/shut_off.py" />
<source>Say where the burst is with either PIPE or POINT.</source>
<translation>محل شکستگی را با یکی از PIPE یا POINT مشخص کنید.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>If empty, the model's own.</source>
<translation>اگر خالی باشد، مقدار خود مدل.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Set on every pipe for this run. If empty, each pipe keeps its own.</source>
<translation>در این اجرا برای همهٔ لوله‌ها گذاشته می‌شود. اگر خالی باشد، هر لوله مقدار خود را دارد.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Duration (h)</source>
<translation>مدت (h)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>0 solves one moment.</source>
<translation>0 یک لحظه را حل می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>pda: customers get less where pressure is low. dda: they always get all. storage: they fill tanks of their own as fast as the pressure allows, until they have the day's water. model: as the model says.</source>
<translation>pda: هر جا فشار کم است مشترکان کمتر می‌گیرند. dda: همیشه همهٔ تقاضا را می‌گیرند. storage: مخازن خود را با هر سرعتی که فشار اجازه دهد پر می‌کنند تا آب روزشان را بگیرند. model: طبق مدل.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Minutes between results</source>
<translation>دقیقه‌های میان نتایج</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Pressure below which no demand is met (m)</source>
<translation>فشاری که زیر آن هیچ تقاضایی تأمین نمی‌شود (m)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Power law: leakage at 1 m of pressure (L/s/km)</source>
<translation>رابطهٔ توانی: نشت در فشار 1 m (L/s/km)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Power law: exponent N1</source>
<translation>رابطهٔ توانی: توان N1</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>FAVAD: fixed leak area (mm²/100 m)</source>
<translation>FAVAD: سطح ثابت نشت (mm²/100 m)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>FAVAD: area added by 1 m of pressure (mm²/100 m)</source>
<translation>FAVAD: افزایش سطح به ازای 1 m فشار (mm²/100 m)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Flows</source>
<translation>دبی‌ها</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Each pipe, pump and valve at each time.</source>
<translation>هر لوله، پمپ و شیر در هر زمان.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Pressures</source>
<translation>فشارها</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Each junction, source and tank at each time.</source>
<translation>هر گره، منبع و مخزن در هر زمان.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Leakage (m³)</source>
<translation>نشت (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Inflow from sources (m³)</source>
<translation>ورودی از منابع (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Demand delivered (m³)</source>
<translation>تقاضای تأمین‌شده (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Demand not delivered (m³)</source>
<translation>تقاضای تأمین‌نشده (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Gain in tanks (m³)</source>
<translation>افزایش ذخیرهٔ مخازن (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Spilled from tanks (m³)</source>
<translation>سرریز مخازن (m³)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Pipe left out as not fed (m)</source>
<translation>لولهٔ کنارگذاشته به سبب بی‌آبی (m)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Demand left out as not fed (L/s)</source>
<translation>تقاضای کنارگذاشته به سبب بی‌آبی (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Pipe left out as not solved (m)</source>
<translation>لولهٔ کنارگذاشته به سبب حل نشدن (m)</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Simulate</source>
<translation>شبیه‌سازی</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Runs the model through time, with leakage that follows pressure, and maps pressures and flows.

To play the result, open the Temporal Controller, choose animated navigation and set it to the full range. Runs are dated from 1 January 2000.

Where water is on for some hours only, give the hours or a rota. The filling of empty pipes is not modelled.

Parts that no source reaches are left out and reported, and so are parts that do not converge or do not conserve water. If no part is left there is an error, never a result.</source>
<translation>مدل را در طول زمان، با نشت وابسته به فشار، اجرا می‌کند و فشارها و دبی‌ها را روی نقشه می‌برد.

برای پخش نتیجه، Temporal Controller را باز کنید، پیمایش متحرک را برگزینید و آن را روی کل بازه بگذارید. تاریخ اجراها از 1 ژانویهٔ 2000 است.

اگر آب فقط چند ساعت وصل است، ساعت‌ها یا نوبت‌بندی را بدهید. پر شدن لوله‌های خالی مدل نمی‌شود.

بخش‌هایی که هیچ منبعی به آن‌ها نمی‌رسد کنار گذاشته و گزارش می‌شوند، و همچنین بخش‌هایی که همگرا نشوند یا بقای جرم را رعایت نکنند. اگر بخشی نماند، خطا داده می‌شود، نه نتیجه.</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>Solving</source>
<translation>در حال حل</translation>
</message>
<message>
<location filename="../core/workflows/simulate.py" />
<source>The model runs for less than a day, but its demands are taken as means over 24 hours. If they are per hour of supply, multiply them by the hours of supply over 24.</source>
<translation>مدل کمتر از یک روز اجرا می‌شود، ولی تقاضاهایش میانگین 24 ساعته گرفته می‌شوند. اگر به ازای ساعت آبرسانی‌اند، آن‌ها را در ساعات آبرسانی تقسیم بر 24 ضرب کنید.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Its name in the model. Leave it empty if the model is one zone.</source>
<translation>نام آن در مدل. اگر مدل یک پهنه است خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Fewer if the zone has too few valves.</source>
<translation>اگر شیرهای پهنه کافی نباشد، کمتر.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Times of the steps</source>
<translation>زمان گام‌ها</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>The first, such as 00:30, or every step's as the crew noted them. If empty, the plan starts at 01:00 and the log is checked for other times.</source>
<translation>زمان گام نخست، مانند 00:30، یا زمان همهٔ گام‌ها طبق یادداشت اکیپ. اگر خالی باشد، طرح از 01:00 آغاز می‌شود و داده‌ها برای زمان‌های دیگر بررسی می‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Time for each step (min)</source>
<translation>مدت هر گام (min)</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>To shut its valves and read a steady flow.</source>
<translation>برای بستن شیرهای آن و خواندن دبی پایدار.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Inflow on the night</source>
<translation>دبی ورودی در شب آزمون</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>The zone's log. Leave it empty to plan the test.</source>
<translation>دادهٔ پهنه. برای طراحی آزمون خالی بگذارید.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Of the log, unless its column names one.</source>
<translation>برای داده‌ها، مگر ستون آن واحدی را نام ببرد.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>If empty, the model's patterns give it; without those, 2.5.</source>
<translation>اگر خالی باشد، از الگوهای مدل می‌آید؛ بدون آن‌ها 2.5.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>The mains of each. The last row, by the inlet, is never shut.</source>
<translation>لوله‌های اصلی هر گام. ردیف آخر، کنار ورودی، هرگز بسته نمی‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Valves in order</source>
<translation>شیرها به ترتیب</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Each stays shut until the test ends.</source>
<translation>هر یک تا پایان آزمون بسته می‌ماند.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Leakage by pipe</source>
<translation>نشت به تفکیک لوله</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>With a log, give it to Analyse losses to weight its map.</source>
<translation>اگر داده دارید، آن را برای وزن‌دهی نقشه به «تحلیل هدررفت» بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>The field sheet; with a log, the result.</source>
<translation>برگهٔ میدانی؛ و با داده‌ها، نتیجه.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Steps to shut</source>
<translation>گام‌های بستن</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Leakage at night (L/s)</source>
<translation>نشت شبانه (L/s)</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>Plans a night on which a zone is shut step by step from its far end, and prints the field sheet. It needs a logged inlet meter, and no pressure loggers.

Afterwards run it again with the same model, zone, steps and valves, and that night's inflow. Each step's leakage is the fall in inflow, less its night use, corrected for the rise in pressure upstream.</source>
<translation>شبی را طراحی می‌کند که در آن پهنه گام‌به‌گام از دورترین نقطه بسته می‌شود، و برگهٔ میدانی را چاپ می‌کند. به کنتور ورودی دارای لاگر نیاز دارد و لاگر فشار نمی‌خواهد.

پس از آزمون، آن را با همان مدل، پهنه، گام‌ها و شیرها و با دبی ورودی آن شب دوباره اجرا کنید. نشت هر گام برابر افت دبی ورودی منهای مصرف شبانهٔ آن است، با اصلاح برای افزایش فشار بالادست.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>The columns of INFLOW do not give the flow into the zone by {ids}. Keep only its inflow, or place the meters with METERS.</source>
<translation>ستون‌های INFLOW دبی ورودی به پهنه از {ids} را نمی‌دهند. فقط ورودی آن را نگه دارید، یا محل کنتورها را با METERS بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/step_test.py" />
<source>INFLOW shows no flow into the zone. Check the log, and the direction of its meter.</source>
<translation>INFLOW هیچ جریانی به درون پهنه نشان نمی‌دهد. داده‌ها و جهت کنتور را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Last month's. Then give only what is new: it remembers the rest.</source>
<translation>مطالعهٔ ماه پیش. سپس فقط داده‌های تازه را بدهید: بقیه را به یاد دارد.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>The districts' polygons.</source>
<translation>چندضلعی‌های ناحیه‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Bills are joined by it. If empty, a field such as customer_id, or the only one that holds the bills' ids.</source>
<translation>قبض‌ها با آن پیوند می‌خورند. اگر خالی باشد، فیلدی مانند customer_id یا تنها فیلدی که شناسه‌های قبض‌ها را دارد.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Running totals, volumes or flows, on any days: by district, or by meter.</source>
<translation>رقم تجمعی، حجم یا دبی، در هر روزی: به تفکیک ناحیه یا کنتور.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>They add losses per km, and the map by pipe.</source>
<translation>هدررفت در هر km و نقشهٔ لوله‌ها را می‌افزایند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>It adds pipes and pressures, and places meters that are named by their links.</source>
<translation>لوله‌ها و فشارها را می‌افزاید و محل کنتورهایی را که به نام رابط خود هستند تعیین می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>A date for each, and its point or a column zone. They show what was saved.</source>
<translation>برای هر یک تاریخ، و نقطهٔ آن یا ستون zone. میزان صرفه‌جویی را نشان می‌دهند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Target for non-revenue water (%)</source>
<translation>هدف آب بدون درآمد (%)</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>For every district.</source>
<translation>برای همهٔ ناحیه‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Of flows whose column gives none. With auto, the study's, or else L/s.</source>
<translation>برای دبی‌هایی که ستونشان واحد ندارد. با auto، واحد مطالعه، وگرنه L/s.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Meter error, theft and billing errors.</source>
<translation>خطای کنتور، مصرف غیرمجاز و خطای صورت‌حساب.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Flushing, fire fighting and public use.</source>
<translation>شست‌وشوی شبکه، آتش‌نشانی و مصرف عمومی.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Gives the worth of real losses.</source>
<translation>ارزش هدررفت واقعی را می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Gives the worth of apparent losses.</source>
<translation>ارزش هدررفت ظاهری را می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Average pressure (m)</source>
<translation>فشار متوسط (m)</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>For the districts that have no other.</source>
<translation>برای ناحیه‌هایی که مقدار دیگری ندارند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Pressure field</source>
<translation>فیلد فشار</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Each district's average pressure, in m.</source>
<translation>فشار متوسط هر ناحیه، به m.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Each district's hours of supply a day.</source>
<translation>ساعات آبرسانی روزانهٔ هر ناحیه.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Target field</source>
<translation>فیلد هدف</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Each district's own target, in %.</source>
<translation>هدف خاص هر ناحیه، به %.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Chooses the ILI bands. With auto, the study's, or else high.</source>
<translation>رده‌های ILI را تعیین می‌کند. با auto، مقدار مطالعه، وگرنه high.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>New boundaries hold from</source>
<translation>آغاز اعتبار مرزهای تازه</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>If empty, from the first new month. A date before the study's first month corrects its whole history.</source>
<translation>اگر خالی باشد، از نخستین ماه تازه. تاریخی پیش از نخستین ماه مطالعه همهٔ سابقهٔ آن را اصلاح می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Everything given so far, and the results. It may be STUDY itself.</source>
<translation>همهٔ آنچه تاکنون داده شده، و نتایج. می‌تواند خود STUDY باشد.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Districts by month</source>
<translation>ناحیه‌ها به تفکیک ماه</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Each month's balance. The Temporal Controller plays it.</source>
<translation>بالانس هر ماه. با Temporal Controller پخش می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Dated rises and falls in losses, and meter faults.</source>
<translation>افزایش و کاهش‌های هدررفت با تاریخ، و خرابی کنتورها.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Each district as it stands, by what could be recovered.</source>
<translation>وضع کنونی هر ناحیه، به ترتیب حجم قابل بازیافت.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>What each period's repairs saved.</source>
<translation>صرفه‌جویی حاصل از تعمیرات هر دوره.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>One file with a clickable map and the trends. It opens offline, and on a phone.</source>
<translation>یک فایل با نقشهٔ تعاملی و روندها. بدون اینترنت و روی گوشی هم باز می‌شود.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>A page for the manager, and one for each district.</source>
<translation>یک صفحه برای مدیر و یک صفحه برای هر ناحیه.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Every table.</source>
<translation>همهٔ جدول‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Newest month</source>
<translation>آخرین ماه</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Non-revenue water in the newest month (%)</source>
<translation>آب بدون درآمد در آخرین ماه (%)</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Non-revenue water over twelve months (%)</source>
<translation>آب بدون درآمد در دوازده ماه (%)</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Recoverable (m³/day)</source>
<translation>قابل بازیافت (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Districts that got worse in the last three months</source>
<translation>ناحیه‌هایی که در سه ماه اخیر بدتر شدند</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Their names</source>
<translation>نام آن‌ها</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Track losses</source>
<translation>پایش هدررفت</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Gives every district's balance for every month, dates the rises and falls, and ranks the districts. It needs no model: polygons, customers, bills and bulk readings will do.

Next month, give the study and the new bills and readings. What they restate is replaced, and the run says what changed. Settings that you leave empty stay as they were.

Bills and readings may be of any days: each is spread over the time that it covers. A month is provisional until its bills are in. Replaced and stopped meters are marked, and never taken for a change in losses.</source>
<translation>بالانس هر ناحیه را برای هر ماه می‌دهد، تاریخ افزایش‌ها و کاهش‌ها را مشخص و ناحیه‌ها را رتبه‌بندی می‌کند. به مدل نیاز ندارد: چندضلعی‌ها، مشترکان، قبض‌ها و قرائت کنتورهای حجمی کافی است.

ماه بعد، مطالعه را با قبض‌ها و قرائت‌های تازه بدهید. آنچه دوباره داده شود جایگزین می‌شود و اجرا می‌گوید چه تغییر کرده است. تنظیم‌هایی که خالی بگذارید همان که بودند می‌مانند.

قبض‌ها و قرائت‌ها می‌توانند از هر روزی باشند: هر یک روی زمانی که پوشش می‌دهد پخش می‌شود. هر ماه تا رسیدن قبض‌هایش موقت است. کنتورهای تعویض‌شده و ازکارافتاده علامت می‌خورند و هرگز تغییر هدررفت تلقی نمی‌شوند.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Spreading the bills over the months</source>
<translation>پخش قبض‌ها روی ماه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>{parameter} was {old}, and is now {new}.</source>
<translation>{parameter} پیش‌تر {old} بود و اکنون {new} است.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Bills reach their districts through their customers. Give CUSTOMERS and ZONES too.</source>
<translation>قبض‌ها از راه مشترکان به ناحیه‌ها می‌رسند. CUSTOMERS و ZONES را هم بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/track_losses.py" />
<source>Reading the tables</source>
<translation>خواندن جدول‌ها</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Segments</source>
<translation>قطعه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Each with what its shut-off leaves dry, the worst first.</source>
<translation>هر یک با آنچه قطع آن بی‌آب می‌کند، از بدترین.</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Pipes by segment</source>
<translation>لوله‌ها به تفکیک قطعه</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>A pipe with a valve on it has a row for each side.</source>
<translation>لوله‌ای که روی آن شیر هست برای هر سو یک ردیف دارد.</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Customers left dry by the worst</source>
<translation>مشترکان بی‌آب در بدترین قطعه</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Customers left dry by a burst, on average over the mains</source>
<translation>مشترکان بی‌آب در یک شکستگی، میانگین روی لوله‌های اصلی</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Valve segments</source>
<translation>قطعه‌های میان شیرها</translation>
</message>
<message>
<location filename="../core/workflows/valve_segments.py" />
<source>Divides the network at its isolation valves, and ranks the segments by the customers that a repair in each would leave dry, those downstream included.

A long segment with many customers of its own needs another valve. One that dries many others needs a second feed.</source>
<translation>شبکه را در محل شیرهای قطع‌ووصل تقسیم می‌کند و قطعه‌ها را بر پایهٔ مشترکانی که تعمیر در هر یک بی‌آب می‌کند، با احتساب پایین‌دست، رتبه‌بندی می‌کند.

قطعهٔ بلندی که خود مشترکان زیادی دارد به شیر دیگری نیاز دارد. قطعه‌ای که بسیاری دیگر را بی‌آب می‌کند به مسیر تغذیهٔ دوم نیاز دارد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>One row a zone and period: zone, days, supplied_m3, billed_metered_m3, billed_unmetered_m3, unbilled_metered_m3, unbilled_unmetered_m3, unauthorised_m3, meter_error_m3, data_error_m3, mains_km, connections, private_pipe_km, pressure_m, supply_hours. The suffix names the unit, as in supplied_mg or pressure_psi. A column such as supplied_margin_pct gives a 95 % margin, and supplied_grade a grade from A to E. Or the 70-row form, filled in.</source>
<translation>هر پهنه و دوره یک ردیف: zone، days، supplied_m3، billed_metered_m3، billed_unmetered_m3، unbilled_metered_m3، unbilled_unmetered_m3، unauthorised_m3، meter_error_m3، data_error_m3، mains_km، connections، private_pipe_km، pressure_m، supply_hours. پسوند واحد را مشخص می‌کند، مانند supplied_mg یا pressure_psi. ستونی مانند supplied_margin_pct حاشیهٔ خطای 95 % و supplied_grade درجه‌ای از A تا E می‌دهد. یا فرم 70 ردیفی پرشده.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Polygons named like the table's zones, to map the results.</source>
<translation>چندضلعی‌های هم‌نام با پهنه‌های جدول، برای نمایش نتایج.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Gives the mains, connections, pressure and supply hours that the table leaves empty.</source>
<translation>طول لوله‌ها، انشعاب‌ها، فشار و ساعات آبرسانی را که در جدول خالی است می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>The output of Apparent losses. It fills the table's empty cells, in proportion to their days.</source>
<translation>خروجی «هدررفت ظاهری». خانه‌های خالی جدول را به نسبت تعداد روزشان پر می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>From Night flow: the zones, or the nights if the table's start column gives each period's first day.</source>
<translation>از «جریان شبانه»: پهنه‌ها، یا شب‌ها اگر ستون start جدول نخستین روز هر دوره را بدهد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Component results</source>
<translation>نتایج مؤلفه‌ها</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>From Component analysis: the pipes or the zones.</source>
<translation>از «تحلیل مؤلفه‌ها»: لوله‌ها یا پهنه‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>The figure that the indicators, map and report follow. combined: the best estimate from the balance and any night flow and components. balance: supply less use, which a script gets unless it asks.</source>
<translation>رقمی که شاخص‌ها، نقشه و گزارش از آن پیروی می‌کنند. combined: بهترین برآورد از بالانس و، اگر باشند، جریان شبانه و مؤلفه‌ها. balance: آب تأمین‌شده منهای مصرف، که پیش‌فرض اسکریپت‌هاست.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>iwa is the metric formula; awwa, that of US audits, gives about 0.8 % more.</source>
<translation>iwa فرمول متریک است؛ awwa، فرمول ممیزی‌های آمریکا، حدود 0.8 % بیشتر می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Chooses the limits of the ILI bands.</source>
<translation>حدود رده‌های ILI را تعیین می‌کند.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Volume unit of the report</source>
<translation>واحد حجم گزارش</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>m³, megalitres, million US gallons or acre-feet. Layers are always in m³.</source>
<translation>m³، مگالیتر، میلیون گالن آمریکایی یا ایکرفوت. لایه‌ها همیشه به m³ هستند.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Inputs with no margin or grade</source>
<translation>ورودی‌های بدون حاشیهٔ خطا یا درجه</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>exact takes them as exact. usual grades them as such inputs are usually obtained.</source>
<translation>exact آن‌ها را دقیق می‌گیرد. usual بر پایهٔ روش معمول تهیهٔ چنین داده‌هایی به آن‌ها درجه می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>itemised uses the table's figure if there is one; larger uses the default wherever that is more.</source>
<translation>itemised رقم جدول را، اگر باشد، به کار می‌برد؛ larger هر جا پیش‌فرض بیشتر باشد آن را به کار می‌برد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Default unbilled unmetered use (%)</source>
<translation>پیش‌فرض مصرف بدون صورت‌حساب و اندازه‌گیری‌نشده (%)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Of the supply.</source>
<translation>از آب تأمین‌شده.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Default unauthorised use (%)</source>
<translation>پیش‌فرض مصرف غیرمجاز (%)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Default data errors (%)</source>
<translation>پیش‌فرض خطای داده‌ها (%)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Of the billed metered use.</source>
<translation>از مصرف صورت‌حساب‌شدهٔ اندازه‌گیری‌شده.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>One row a zone and period. The map shows each zone's last period.</source>
<translation>هر پهنه و دوره یک ردیف. نقشه آخرین دورهٔ هر پهنه را نشان می‌دهد.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>The IWA table, a flow diagram, the indicators and the reconciliation.</source>
<translation>جدول IWA، نمودار جریان، شاخص‌ها و تطبیق روش‌ها.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Every result and margin, for Excel.</source>
<translation>همهٔ نتایج و حاشیه‌های خطا، برای اکسل.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>The 70-row form, with the inputs and results. Edit it, and give it back as the volumes.</source>
<translation>فرم 70 ردیفی، با ورودی‌ها و نتایج. آن را ویرایش کنید و دوباره به‌عنوان حجم‌ها بدهید.</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Non-revenue water of all rows (m³)</source>
<translation>آب بدون درآمد همهٔ ردیف‌ها (m³)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Apparent losses of all rows (m³)</source>
<translation>هدررفت ظاهری همهٔ ردیف‌ها (m³)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Real losses of all rows (m³)</source>
<translation>هدررفت واقعی همهٔ ردیف‌ها (m³)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Their 95 % margin (%)</source>
<translation>حاشیهٔ خطای 95 % آن‌ها (%)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>ILI of all rows that have one</source>
<translation>ILI همهٔ ردیف‌هایی که آن را دارند</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Use beyond the supply, which is not taken off the real losses (m³)</source>
<translation>مصرف بیش از ورودی، که از هدررفت واقعی کم نمی‌شود (m³)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Best estimate of real losses (m³/day)</source>
<translation>بهترین برآورد هدررفت واقعی (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Lower end of its 95 % range (m³/day)</source>
<translation>حد پایین بازهٔ 95 % آن (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Upper end of its 95 % range (m³/day)</source>
<translation>حد بالای بازهٔ 95 % آن (m³/day)</translation>
</message>
<message>
<location filename="../core/workflows/water_balance.py" />
<source>Divides the water supplied into billed use, unbilled use, apparent losses and real losses, with 95 % margins and the infrastructure leakage index (ILI), for any number of zones and periods.

Fill in examples/templates/water_balance.csv or balance_form.xlsx, from the plugin's folder. Only days, the supply and the billed use are needed; the ILI also needs mains, connections and pressure, which a model can give.

Add the results of the night-flow and component analyses to narrow the best estimate.</source>
<translation>آب تأمین‌شده را به مصرف صورت‌حساب‌شده، مصرف بدون صورت‌حساب، هدررفت ظاهری و هدررفت واقعی تقسیم می‌کند، با حاشیهٔ خطای 95 % و شاخص نشت زیرساخت (ILI)، برای هر تعداد پهنه و دوره.

فایل examples/templates/water_balance.csv یا balance_form.xlsx را از پوشهٔ افزونه پر کنید. فقط days، آب تأمین‌شده و مصرف صورت‌حساب‌شده لازم است؛ ILI به طول لوله‌ها، انشعاب‌ها و فشار هم نیاز دارد، که مدل می‌تواند بدهد.

برای دقیق‌تر شدن بهترین برآورد، نتایج جریان شبانه و تحلیل مؤلفه‌ها را بیفزایید.</translation>
</message>
<message>
<location filename="../core/zones/assets.py" />
<source>The model's connections include {count:,} customers that reach no pipe.</source>
<translation>انشعاب‌های مدل {count:,} مشترک را که به لوله‌ای نمی‌رسند در بر دارد.</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Basis</source>
<translation>مبنا</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Non-revenue share</source>
<translation>سهم آب بدون درآمد</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Infrastructure leakage index, ILI</source>
<translation>شاخص نشت زیرساخت، ILI</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>ILI band</source>
<translation>ردهٔ ILI</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses per connection</source>
<translation>هدررفت واقعی هر انشعاب</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses per km of mains</source>
<translation>هدررفت واقعی هر km لولهٔ اصلی</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Rank by losses per connection</source>
<translation>رتبه بر پایهٔ هدررفت هر انشعاب</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Caution</source>
<translation>هشدار</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Yearly cost of real losses</source>
<translation>هزینهٔ سالانهٔ هدررفت واقعی</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Yearly cost of apparent losses</source>
<translation>هزینهٔ سالانهٔ هدررفت ظاهری</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Scale of the ILI bands</source>
<translation>مقیاس رده‌های ILI</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Errors by source</source>
<translation>خطاها به تفکیک منشأ</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses, best estimate</source>
<translation>هدررفت واقعی، بهترین برآورد</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Lowest likely real losses</source>
<translation>کمترین هدررفت واقعی محتمل</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Highest likely real losses</source>
<translation>بیشترین هدررفت واقعی محتمل</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Apparent losses, best estimate</source>
<translation>هدررفت ظاهری، بهترین برآورد</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>ILI, best estimate</source>
<translation>ILI، بهترین برآورد</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses follow</source>
<translation>مبنای هدررفت واقعی</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Correction for meter and bills</source>
<translation>اصلاح بابت کنتور و قبض‌ها</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Measure next</source>
<translation>اندازه‌گیری بعدی</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses: 95 % margin</source>
<translation>هدررفت واقعی: حاشیهٔ خطای 95 %</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Real losses' share of supply</source>
<translation>سهم هدررفت واقعی از آب تأمین‌شده</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Lowest likely ILI</source>
<translation>کمترین ILI محتمل</translation>
</message>
<message>
<location filename="../core/zones/fields.py" />
<source>Highest likely ILI</source>
<translation>بیشترین ILI محتمل</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>The ILI covers only the zones whose connections and pressure are known.</source>
<translation>ILI فقط پهنه‌هایی را پوشش می‌دهد که انشعاب‌ها و فشارشان معلوم است.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>That may be good, or call for action: narrow the range first.</source>
<translation>این شاید خوب باشد یا به اقدام نیاز داشته باشد: نخست بازه را تنگ‌تر کنید.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>Even the best case calls for action. {advice}</source>
<translation>حتی بهترین حالت هم به اقدام نیاز دارد. {advice}</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>More is used than was supplied, so real losses are unknown.</source>
<translation>مصرف از آب تأمین‌شده بیشتر است، پس هدررفت واقعی نامعلوم است.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>No meter encloses this zone.</source>
<translation>این پهنه در محدودهٔ هیچ کنتوری نیست.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>This is a share of a larger district's loss, not a measurement.</source>
<translation>این سهمی از هدررفت ناحیه‌ای بزرگ‌تر است، نه اندازه‌گیری.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>Real losses are within their margin of zero.</source>
<translation>فاصلهٔ هدررفت واقعی از صفر کمتر از حاشیهٔ خطای آن است.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>With no count of connections there is no ILI.</source>
<translation>بدون شمار انشعاب‌ها ILI محاسبه نمی‌شود.</translation>
</message>
<message>
<location filename="../core/zones/figures.py" />
<source>The zones' field 'errors' was edited or cut short. Save the analysis as a GeoPackage, unchanged.</source>
<translation>فیلد 'errors' پهنه‌ها ویرایش یا کوتاه شده است. تحلیل را بدون تغییر به‌صورت GeoPackage ذخیره کنید.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>Among the best. Cutting leakage further pays only where water is very scarce.</source>
<translation>از بهترین‌ها. کاهش بیشتر نشت فقط در کم‌آبی شدید به‌صرفه است.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>Good. Weigh the cost before cutting leakage further.</source>
<translation>خوب. پیش از کاهش بیشتر نشت، هزینه را بسنجید.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>Room to improve: look at pressure, leak surveys and maintenance.</source>
<translation>جای بهبود دارد: فشار، نشت‌یابی و نگهداری را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>Poor, and bearable only where water is cheap and plentiful. Step up leakage control.</source>
<translation>ضعیف، و فقط جایی تحمل‌پذیر که آب ارزان و فراوان است. کنترل نشت را تقویت کنید.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>Very wasteful. A leakage programme is urgent.</source>
<translation>اتلاف بسیار زیاد. برنامهٔ کاهش نشت فوریت دارد.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>This meets the AWWA target for scarce or dear water, 1 to 3.</source>
<translation>این با هدف AWWA برای آب کمیاب یا گران، 1 تا 3، می‌خواند.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>This meets the AWWA target for adequate water, 3 to 5, but not that for scarce water.</source>
<translation>این با هدف AWWA برای آب کافی، 3 تا 5، می‌خواند ولی نه با هدف آب کمیاب.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>This meets the AWWA target only for plentiful water, 5 to 8.</source>
<translation>این فقط با هدف AWWA برای آب فراوان، 5 تا 8، می‌خواند.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>This is above every AWWA target.</source>
<translation>این از همهٔ هدف‌های AWWA بالاتر است.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>The zone is too small for a reliable ILI, so it has no band. Compare its losses per connection.</source>
<translation>پهنه برای ILI قابل اعتماد بسیار کوچک است، پس رده ندارد. هدررفت هر انشعاب آن را مقایسه کنید.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>The ILI is unreliable below 25 m of pressure.</source>
<translation>ILI در فشار کمتر از 25 m قابل اعتماد نیست.</translation>
</message>
<message>
<location filename="../core/zones/indicators.py" />
<source>An ILI below 1 usually means bad data: check the volumes.</source>
<translation>ILI کمتر از 1 معمولاً نشانهٔ دادهٔ نادرست است: حجم‌ها را بررسی کنید.</translation>
</message>
<message>
<location filename="../core/zones/pressures.py" />
<source>Simulating a day for the zones' pressures</source>
<translation>شبیه‌سازی یک روز برای فشار پهنه‌ها</translation>
</message>
</context>
</TS>
