#!/usr/bin/env bash
# Unpacks the Debian package of the build in $1, and uses it as a user and as another project would.
set -euxo pipefail
here=$(cd "$(dirname "$0")" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

cpack --config "$1/CPackConfig.cmake" -B packages
for needed in libarchive libexpat libgmime libhpdf libidn2 liblzma libmicrohttpd libtbb zlib1g; do
  [[ $(dpkg-deb --field packages/leaf_*.deb Depends) == *$needed* ]]
done
dpkg-deb --extract packages/leaf_*.deb .
PATH=$scratch/usr/bin:$PATH

leaf new c
leaf build c
mkdir c/submissions/copy
cp c/reference/*.out c/submissions/copy
[[ $(leaf score c --format csv) == *copy,100.000* ]]
leaf report c -o site
leaf export c --to cms -o cms
[[ $(cms/check/checker cms/input/input9.txt cms/output/output9.txt c/reference/leaf.10.out) == 1.0 ]]

for source in cli11 fonts-liberation glibc libkainjow-mustache nlohmann-json3 re2 wasi-libc; do
  grep -q "^${source}[0-9]* [0-9]" usr/share/doc/leaf/copyright
done
grep -q '^\.SS leaf check INPUT OUTPUT$' usr/share/man/man1/leaf.1
# shellcheck source=/dev/null
source usr/share/bash-completion/completions/leaf
COMP_WORDS=(leaf export c --to ka) COMP_CWORD=4
_leaf
[[ ${COMPREPLY[*]} == kattis ]]

cmake -S "$here/consumer" -B consumer -G Ninja -DCMAKE_PREFIX_PATH="$scratch/usr"
cmake --build consumer
[[ $(consumer/consumer-0.1.0 c) == "copy 8" ]]
release=$here/../releases/0.2.0
consumer/consumer-0.2.0 "$release/contest" | diff - "$release/consumer.txt"
