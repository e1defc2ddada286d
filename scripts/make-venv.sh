#!/usr/bin/env bash
# make-venv.sh VENV [REQUIREMENTS...]: an environment on QGIS's own Python that keeps QGIS's numpy and scipy.
set -euo pipefail
venv=$1
shift
python=${QGIS_PYTHON:-/usr/bin/python3}
[ -x "$venv/bin/pip" ] || "$python" -m venv --system-site-packages "$venv"

"$python" - > "$venv/constraints.txt" <<'PY'
from importlib import metadata

for name in ("numpy", "scipy", "GDAL"):
    try:
        print(f"{name}=={metadata.version(name)}")
    except metadata.PackageNotFoundError:
        pass
PY
requirements=(-r requirements.txt)
for file in "$@"; do requirements+=(-r "$file"); done
pip=("$venv/bin/python" -m pip install --quiet --disable-pip-version-check --no-warn-conflicts --prefer-binary)
"${pip[@]}" -c "$venv/constraints.txt" "${requirements[@]}"
"${pip[@]}" --no-deps -r requirements-engine.txt

# The checkout is the package, whatever its folder is called.
mkdir -p "$venv/plugins"
ln -sfn "$PWD" "$venv/plugins/waterloss"
site=$("$venv/bin/python" -c 'import sysconfig; print(sysconfig.get_path("purelib"))')
printf '%s\n' "$(cd "$venv/plugins" && pwd)" /usr/share/qgis/python/plugins > "$site/waterloss.pth"

# Built from source, owa-epanet leaves its library at the top of the environment, where it does not look for it.
if [ -e "$venv/libepanet2.so" ] && [ ! -e "$site/epanet/libepanet2.so" ]; then
  ln -srf "$venv/libepanet2.so" "$site/epanet/"
fi

# Debian's pyproj looks for its data under the environment's prefix instead of /usr.
if [ ! -d "$site/pyproj" ]; then
  echo 'import os; os.environ.setdefault("PROJ_DATA", "/usr/share/proj")' >> "$site/waterloss.pth"
fi
