#!/usr/bin/env bash
# Fetches the stroke models and packs them into target/models, which the build puts in the jar.
# Does nothing if they are up to date. Inkspline builds and runs without them.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cd "$root"
# shellcheck source=bin/common.sh
. bin/common.sh
use_utf8_file_names

pinned=src/build/models.txt
packer=src/build/java/PackModels.java
packed=target/models/inkspline/practice/model

if [ "$packed" -nt "$packer" ] && [ "$packed" -nt "$pinned" ]; then exit; fi
read -r -a packages < <(tr -d '\r' <"$pinned")
command -v npm >/dev/null || install_packages nodejs npm || true
if ! npm install --silent --no-save --no-audit --no-fund --ignore-scripts --fetch-retries=0 \
  --prefix target/npm "${packages[@]}" >&2; then
  echo "inkspline: npm could not fetch the stroke models; for practice, run bin/models.sh later" >&2
  exit 1
fi
rm -rf target/models.new
"${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 "$packer" target/npm/node_modules target/models.new
rm -rf "$packed" target/built
mkdir -p "$(dirname "$packed")"
mv target/models.new "$packed"
