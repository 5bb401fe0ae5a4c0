#!/usr/bin/env bash
# Installs a real VS Code (code-server) and Chromium for end-to-end tests.
# Usage: install-vscode.sh TARGET_DIR      (Debian; needs npm; safe to re-run)
# Result: TARGET_DIR/bin/code-server, chromium on PATH.
set -euo pipefail

CODE_SERVER=4.139.1 # VS Code 1.139.1
NODE=24.24.0        # code-server needs Node 24; this copy is private to it

mkdir -p "${1:?usage: $0 TARGET_DIR}"
cd "$1"

missing=()
for tool in chromium g++ make python3; do
  command -v "$tool" >/dev/null || missing+=("$tool")
done
if ((${#missing[@]})); then
  if ((EUID != 0)); then
    echo "Install these first, or run as root: ${missing[*]}" >&2
    exit 1
  fi
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=300 install -y -qq \
    --no-install-recommends "${missing[@]}" fonts-dejavu-core
fi

stamp="code-server $CODE_SERVER, node $NODE"
if grep -qsF "$stamp" .installed; then
  exit 0
fi
rm -f .installed

# Unpack rather than 'npm install': code-server's postinstall would build every native module.
unpack() { # PACKAGE@VERSION DIR
  local tarball
  tarball=$(npm pack --loglevel=error "$1")
  rm -rf "$2" && mkdir "$2"
  tar -xzf "$tarball" -C "$2" --strip-components=1
  rm "$tarball"
}
install() { npm install --omit=dev --ignore-scripts --no-audit --no-fund --loglevel=error "$@"; }

unpack "node-linux-$(node -p process.arch)@$NODE" code-server-node
unpack "code-server@$CODE_SERVER" code-server

export PATH="$PWD/code-server-node/bin:$PATH"
for dir in code-server code-server/lib/vscode code-server/lib/vscode/extensions; do
  (cd "$dir" && install)
done
# Logging and the extension host's watchdog are compiled; the Node package ships the headers.
npm_config_nodedir="$PWD/code-server-node" JOBS=max \
  npm rebuild --prefix code-server/lib/vscode --loglevel=error @vscode/spdlog @vscode/native-watchdog
rm -rf code-server/lib/vscode/extensions/copilot # an online service; no use in tests

mkdir -p bin
printf 'auth: none\nbind-addr: 127.0.0.1:8080\n' >code-server.yaml
cat >bin/code-server <<'LAUNCHER'
#!/usr/bin/env bash
# No login, so keep it on loopback. No telemetry, update check, gallery or port proxy.
root=$(dirname "$(dirname "$(readlink -f "$0")")")
unset VSCODE_IPC_HOOK_CLI
export EXTENSIONS_GALLERY='{}'
exec "$root/code-server-node/bin/node" "$root/code-server/out/node/entry.js" \
  --config "$root/code-server.yaml" --disable-telemetry --disable-update-check --disable-proxy \
  --disable-workspace-trust --disable-getting-started-override "$@"
LAUNCHER
chmod +x bin/code-server

bin/code-server --version
echo "$stamp" >.installed
