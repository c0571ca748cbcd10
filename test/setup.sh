#!/usr/bin/env bash
# Installs what the tests need and the machine lacks: redis-server, Chromium, curl, jq and Schemathesis.
# Usage: test/setup.sh TOOLS_FOLDER SCHEMATHESIS_VERSION
set -euo pipefail
tools=$1
schemathesis_version=$2

has() { command -v "$1" >/dev/null; }

install_packages() {
  local sudo=
  [ "$(id -u)" = 0 ] || sudo=sudo
  echo "Installing $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

missing=()
for program in redis-server curl jq openssl; do
  has "$program" || missing+=("$program")
done
has chromium || has chromium-browser || has google-chrome || [ -d "/Applications/Google Chrome.app" ] || missing+=(chromium)
python3 -c 'import ensurepip' 2>/dev/null || missing+=(python3-venv)
python3 -m pip --version >/dev/null 2>&1 || missing+=(python3-pip)

if [ ${#missing[@]} -gt 0 ]; then
  if ! has apt-get; then
    echo "The tests need: ${missing[*]}. Install them and run this again." >&2
    exit 1
  fi
  install_packages "${missing[@]}"
fi

if ! schemathesis --version 2>/dev/null | grep -qF "$schemathesis_version"; then
  echo "Installing Schemathesis $schemathesis_version in $tools"
  python3 -m venv "$tools/python"
  "$tools/python/bin/pip" install --quiet --disable-pip-version-check "schemathesis==$schemathesis_version"
  mkdir -p "$tools/bin"
  ln -sf "$tools/python/bin/schemathesis" "$tools/bin/schemathesis"
fi
