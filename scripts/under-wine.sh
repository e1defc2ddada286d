#!/usr/bin/env bash
# under-wine.sh FOLDER PYTEST-ARGUMENTS...: the tests on conda-forge's Windows Python, which is kept in FOLDER.
set -euo pipefail
mkdir -p "$1"
home=$(cd "$1" && pwd)
shift
export WINEPREFIX="$home/prefix" WINEDEBUG=-all LANG=C.UTF-8 WINEDLLOVERRIDES='mscoree,mshtml,winedbg.exe=;ucrtbase=n,b'

if [ requirements.txt -nt "$home/ready" ] || [ requirements-engine.txt -nt "$home/ready" ]; then
  command -v micromamba > /dev/null || { echo "Install micromamba, which fetches the Windows Python." >&2; exit 1; }
  rm -rf "$home"/{python,site,wheels}
  micromamba create -y -q -p "$home/python" --platform win-64 -c conda-forge python=3.12
  # It crashes Wine 8.
  rm "$home/python/DLLs/_wmi.pyd"
  wineboot -i
  wine winecfg -v win10
  windows=(--quiet --only-binary :all: --platform win_amd64 --python-version 3.12)
  # pip judges "only on Windows" by the computer it runs on, so those are named.
  wanted=(-r requirements.txt tzdata colorama)
  python3 -m pip download "${windows[@]}" --dest "$home/wheels" "${wanted[@]}" pip
  python3 -m pip download "${windows[@]}" --dest "$home/wheels" --no-deps -r requirements-engine.txt
  into=("${windows[@]}" --no-compile --find-links "$home/wheels" --target "$home/site")
  python3 -m pip install "${into[@]}" "${wanted[@]}" 'pytest<9' hypothesis
  python3 -m pip install "${into[@]}" --no-deps -r requirements-engine.txt
  # Wine 8 lacks it, and Python does without.
  echo 'import _winapi; del _winapi.CopyFile2' > "$home/python/Lib/site-packages/wine.pth"
  touch "$home/ready"
fi

# The checkout is the package, whatever its folder is called.
mkdir -p "$home/plugins"
ln -sfn "$PWD" "$home/plugins/waterloss"
export PYTHONPATH="Z:$home/site;Z:$home/plugins" WATERLOSS_WHEELS="Z:$home/wheels"
# Wine's Python fails on a terminal's handles.
wine "$home/python/python.exe" -m pytest -p no:cacheprovider "$@" < /dev/null 2>&1 | cat
