#!/usr/bin/env bash
# in-debian.sh SUITE COMMAND...: runs a command on this checkout inside another Debian release. Needs root.
set -euo pipefail
suite=$1
shift
checkout=$(cd "$(dirname "$0")/.." && pwd)
root=$checkout/.venv/debian/$suite
[ "$(id -u)" = 0 ] || { echo "This needs root, for debootstrap and chroot." >&2; exit 1; }

if [ ! -e "$root/.ready" ]; then
  "$checkout/scripts/system-packages.sh" debootstrap debian-archive-keyring
  rm -rf "$root"
  mkdir -p "$root"
  # The script for sid suits every release, including those newer than this debootstrap.
  unshare --mount debootstrap --variant=minbase --include=ca-certificates,make "$suite" "$root" "${DEBIAN_MIRROR:-}" sid
  # Installing PostgreSQL must not start it.
  printf '#!/bin/sh\nexit 101\n' > "$root/usr/sbin/policy-rc.d"
  chmod +x "$root/usr/sbin/policy-rc.d"
  echo force-unsafe-io > "$root/etc/dpkg/dpkg.cfg.d/fast"
  touch "$root/.ready"
fi

# The host's certificates and name service, so that apt and pip work behind a company's proxy.
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs/"
# Whatever the host's apt is told about reaching its mirror holds inside too.
apt-config dump | grep -E '^Acquire::(https?::Proxy|Check-Valid-Until)' > "$root/etc/apt/apt.conf.d/host" || true
mkdir -p "$root"/project/{waterloss,shared,venv}

# The mounts are private to the command, and end with it.
exec unshare --mount bash -euc '
  root=$1 checkout=$2
  shift 2
  mount -t proc proc "$root/proc"
  mount --rbind /dev "$root/dev"
  mount --bind "$checkout" "$root/project/waterloss"
  mount --bind "$root/project/venv" "$root/project/waterloss/.venv"
  [ ! -d "$checkout/../shared" ] || mount --bind -o ro "$checkout/../shared" "$root/project/shared"
  exec chroot "$root" env -C /project/waterloss -u MAKEFLAGS -u TMPDIR PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 LC_ALL= "$@"
' bash "$root" "$checkout" "$@"
