#!/usr/bin/env bash
# Takes the manual's screenshots from the built program. Needs xvfb, xdotool and imagemagick.
set -euo pipefail
docs=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
program=${1:-$docs/../build/bin/sympatry}
if [[ -z ${SYMPATRY_OWN_SCREEN:-} ]]; then
    SYMPATRY_OWN_SCREEN=1 exec xvfb-run -a -s "-screen 0 1366x768x24" "$0" "$program"
fi

home=$(mktemp -d)
SYMPATRY_HOME=$home "$program" &
trap 'kill $!; rm -r "$home"' EXIT

# take NAME SECONDS [KEY...]: presses the keys, waits, and saves the program's newest window.
take() {
    local name=$1 wait=$2
    shift 2
    if (($#)); then xdotool key "$@"; fi
    sleep "$wait"
    import -window "$(xdotool search --onlyvisible --class Sympatry | tail -1)" +dither -colors 255 "PNG8:$docs/images/$name.png"
}

sleep 2
xdotool mousemove 700 10 search --onlyvisible --class Sympatry windowfocus
take window 4
take compare 5 ctrl+2
xdotool key ctrl+1
sleep 2
take export 3 ctrl+p

kill $!
SYMPATRY_HOME=$home "$program" "$docs/../app/examples/urkiola.csv" &
take opening 4
