#!/usr/bin/env bash
# PlantUML, which reads the geometry out of dot's SVG and draws a picture of its own.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require command -v plantuml

export GRAPHVIZ_DOT=$folder/bin/dot
plantuml -testdot >report
grep -q lamina report
grep -q 'Installation seems OK' report

plantuml -tsvg -nometadata -o "$folder" "$fixtures"/plantuml/*.puml
# A diagram that fails is a picture of the error, whose source has none of these on a line alone.
for text in Discount 'Sent monthly' replaces '1\.\.\*' billing; do grep -q ">$text</text>" classes.svg; done
for text in Fetching retry; do grep -q ">$text</text>" states.svg; done
for text in Thumbnails writes; do grep -q ">$text</text>" components.svg; done

# The arrowhead points straight down: its tip is below the middle of its two barbs.
sed -n 's/.*<polygon[^>]* points="\([^"]*\)".*/\1/p' arrow.svg | tr ' ' ',' | awk -F, '
  { skew = $3 + $7 - 2 * $1; right = skew * skew < 0.1 && $2 > $4 && $2 > $8 }
  END { exit !right }'
