#!/usr/bin/env bash
# Runs the newest archive in a root that holds nothing else but glibc. Needs a display.
set -euo pipefail

root=$(cd "$(dirname "$0")/../.." && pwd)
archive=$(printf '%s\n' "$root"/build/sympatry-*.tar.xz | sort -V | tail -1)
bare=$(mktemp -d)
trap 'rm -rf "$bare"' EXIT

mkdir -p "$bare"/{proc,tmp,data,"My field work é"}
dpkg-query -L libc6 | grep -E '/(lib|lib64)/.*(\.so|gconv-modules)' | while read -r file; do
    [[ -d $file ]] || cp -L --parents "$file" "$bare"
done
[[ -e $bare/lib64 ]] || ln -s usr/lib64 "$bare/lib64"
tar -xf "$archive" -C "$bare/My field work é" --strip-components 1
# Web Mercator, which is projected anew and so needs PROJ's database.
ogr2ogr -s_srs EPSG:4326 -t_srs EPSG:3857 -oo X_POSSIBLE_NAMES=lon -oo Y_POSSIBLE_NAMES=lat \
    -where "species LIKE 'B%'" "$bare/data/birds.shp" "$root/app/examples/birds.csv"

# The program's own place is read from /proc. The mount ends with the namespace.
# shellcheck disable=SC2016
isolated=(unshare --map-root-user --mount sh -c 'mount --rbind /proc "$0/proc" && exec "$@"' "$bare"
    env -i DISPLAY="$DISPLAY" HOME=/tmp LANG=C.UTF-8 /usr/sbin/chroot "$bare" "/My field work é/sympatry")

analysis=(--sims 99 --json)
"${isolated[@]}" nnct /data/birds.shp "${analysis[@]}" --figure /data/table.pdf >"$bare/data/bare.json"
"$root/build/bin/sympatry" nnct "$bare/data/birds.shp" "${analysis[@]}" | cmp - "$bare/data/bare.json"
pdftotext "$bare/data/table.pdf" - | grep Bobolink >/dev/null
pdffonts "$bare/data/table.pdf" | grep LiberationSans >/dev/null

"${isolated[@]}" /data/birds.shp &
window=$!
trap 'kill $window; wait; rm -rf "$bare"' EXIT
timeout 60 xdotool search --sync --onlyvisible --name birds.shp >/dev/null
echo "With only glibc beside it, the archive read a Shapefile, gave this build's numbers, wrote a PDF and opened its window."
