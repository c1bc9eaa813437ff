#!/usr/bin/env bash
# Sphinx: PNG with an image map, and SVG.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require python -c 'import sphinx'
require command -v pngtopnm

document() {
  python -m sphinx -q -W -C -D extensions=sphinx.ext.graphviz -D "graphviz_output_format=$1" \
    "$fixtures/sphinx" "$1"
}

document png
picture=$(echo png/_images/*.png)
# Sphinx gives the map of a graph without a name a name of its own.
name=$(sed -n 's/.*usemap="#\(grapviz[0-9a-f]*\|graphviz[0-9a-f]*\)".*/\1/p' png/index.html)
grep -q "<map id=\"$name\" name=\"$name\">" png/index.html
grep -q 'href="parse.html?a=1&amp;b=2"' png/index.html
boxes_line_up "$picture" <png/index.html

document svg
grep -q '>check &lt;all&gt;</text>' svg/_images/*.svg
grep -q geometricPrecision svg/_images/*.svg # Graphviz does not write this.
