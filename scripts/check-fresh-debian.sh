#!/usr/bin/env bash
# Proves the README's two commands on what is committed, in a clean Debian root that has only Node and git.
# Needs root and debootstrap. The settings for reaching packages are copied from this machine.
set -euo pipefail

usage() {
  echo "Usage: $0 [--debian 12|13] [--node MAJOR] [--keep FOLDER] [CHECK...]
  --debian  12 if left out
  --node    20 if left out; it comes from npm, with the major version of npm that it ships with
  --keep    Make the root there and leave it, or use again the one that is there, with its tools and builds
  CHECK     The checks of npm test to run, or all" >&2
  exit 2
}

debian=12 node=20 root=
while [[ ${1:-} == -* ]]; do
  [[ -n ${2:-} ]] || usage
  case $1 in
    --debian) debian=$2 ;;
    --node) node=$2 ;;
    --keep) root=$(realpath -m "$2") ;;
    *) usage ;;
  esac
  shift 2
done
case $debian in
  12) suite=bookworm ;;
  13) suite=trixie ;;
  *) usage ;;
esac
[[ $node =~ ^[0-9]+$ ]] || usage
[[ $EUID == 0 && -n $(command -v debootstrap) ]] || { echo "This needs root and debootstrap." >&2; exit 1; }

checkout=$(cd "$(dirname "$0")/.." && pwd)
if [[ -z $root ]]; then
  root=$(mktemp -d)
  chmod 755 "$root"
  trap 'rm -rf --one-file-system "$root"' EXIT
fi
if [[ -z $(ls -A "$root" 2>/dev/null) ]]; then
  debootstrap --variant=minbase --include=git,ca-certificates "$suite" "$root" ${DEBIAN_MIRROR:-} >/dev/null
  # An installed Debian has this source too, and 12 has LLVM 22 nowhere else.
  echo "deb http://deb.debian.org/debian-security $suite-security main" >>"$root/etc/apt/sources.list"
elif [[ $root == / ]] || ! grep -qs "^VERSION_CODENAME=$suite" "$root/etc/os-release"; then
  echo "$root is neither empty nor a kept root of Debian $debian." >&2
  exit 1
fi
cp -L /etc/hosts /etc/resolv.conf "$root/etc/"
cp -r /usr/local/share/ca-certificates "$root/usr/local/share/"
npm install --silent --no-audit --no-fund --ignore-scripts --prefix "$root/opt/node-$node" \
  "node-linux-$(node -p process.arch)@$node" "npm@$((node < 24 ? 10 : 11))"
git init --quiet "$root/srv/recocido"
git -C "$root/srv/recocido" fetch --quiet "$checkout" HEAD
git -C "$root/srv/recocido" checkout --quiet --force --detach FETCH_HEAD

cat >"$root/srv/check.sh" <<'INSIDE'
set -euo pipefail
update-ca-certificates >/dev/null
cd /srv/recocido
echo "Debian $(cat /etc/debian_version), Node $(node --version), npm $(npm --version), commit $(git rev-parse --short HEAD)."
for start in first second; do
  : >/srv/start.log
  setsid npm start -- --port 0 >/srv/start.log 2>&1 &
  server=$!
  trap 'kill -- -$server 2>/dev/null' EXIT
  until address=$(grep -o 'http://127[^ ]*' /srv/start.log); do
    kill -0 $server || { cat /srv/start.log; exit 1; }
    sleep 1
  done
  node -e 'fetch(process.argv[1]).then((page) => page.text()).then((html) => process.exit(html.includes("<title>Recocido") ? 0 : 1))' "$address"
  kill -- -$server
  trap - EXIT
  echo "The $start start served the page after $SECONDS s:"
  grep -E '^(Missing|Installing|Compiling|Built|The |TSPLIB|Recocido)' /srv/start.log
done
NO_SKIPS=1 npm test -- "$@"
echo "npm test passed after $SECONDS s."
INSIDE

# The mounts live in a namespace of their own, so they are gone before the root is removed.
unshare --mount bash -c 'mount -t proc proc "$0/proc" && mount --rbind /dev "$0/dev" && mount --rbind /sys "$0/sys" &&
  chroot "$0" "$@"' "$root" env -i HOME=/root "PATH=/opt/node-$node/node_modules/.bin:/usr/sbin:/usr/bin" \
  NODE_EXTRA_CA_CERTS=/etc/ssl/certs/ca-certificates.crt bash /srv/check.sh "$@"
