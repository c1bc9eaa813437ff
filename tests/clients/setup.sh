#!/usr/bin/env bash
# Sourced by each client's test, whose argument is the program. The test goes on in an empty folder,
# with a link named dot first on the PATH.
set -euo pipefail

lamina=$(realpath "$1")
fixtures=$(realpath "$(dirname "$0")")
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
trap 'echo "$0:$LINENO: failed: $BASH_COMMAND" >&2' ERR
cd "$folder"
mkdir bin
ln -s "$lamina" bin/dot
export PATH=$folder/bin:$PATH LC_ALL=C.UTF-8 fixtures

# Skips the test unless the command succeeds.
require() {
  "$@" >/dev/null 2>&1 || { echo "skipped, since this fails: $*"; exit 77; }
}

# The system's packages are installed for the system's Python, whichever is first on the PATH.
python() { "${LAMINA_PYTHON:-/usr/bin/python3}" "$@"; }

# Usage: boxes_line_up PNG <MAP
# Fails unless there are rectangles in the map, and the picture has a line along each side of each.
boxes_line_up() {
  local boxes
  boxes=$(sed -n 's/.*<area shape="rect".* coords="\([0-9,]*\)".*/\1/p' | tr ',\n' '  ')
  pngtopnm "$1" | ppmtopgm | pnmtoplainpnm | awk -v boxes="$boxes" -v picture="$1" '
    function inked(x, y) { return word[4 + y * word[1] + x] < 200 }
    # A line on the boundary between two pixels may fall on either.
    function lined(x, y) { return inked(x, y) || inked(x - 1, y - 1) }
    { for (i = 1; i <= NF; ++i) word[words++] = $i }
    END {
      count = split(boxes, at)
      for (i = 1; i < count; i += 4) {
        left = at[i]; top = at[i + 1]; right = at[i + 2]; bottom = at[i + 3]
        for (x = left + 2; x < right - 2; ++x) gaps += !lined(x, top) + !lined(x, bottom)
        for (y = top + 2; y < bottom - 2; ++y) gaps += !lined(left, y) + !lined(right, y)
      }
      if (count == 0 || gaps > 0) { print "the map does not fit " picture; exit 1 }
    }'
}
