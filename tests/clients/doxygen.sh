#!/usr/bin/env bash
# Doxygen: PNG with image maps, SVG with links, and PDF for LaTeX.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require command -v doxygen
require command -v pngtopnm

document() {
  printf '%s\n' "INPUT=\"$fixtures/doxygen\"" QUIET=YES WARN_AS_ERROR=YES HAVE_DOT=YES CALL_GRAPH=YES \
    EXTRACT_ALL=YES EXTRACT_PRIVATE=YES DOT_CLEANUP=NO "$@" | doxygen -
}

document OUTPUT_DIRECTORY=png DOT_IMAGE_FORMAT=png
for graph in classShape__inherit__graph classGroup__coll__graph; do
  "$lamina" "png/html/$graph.dot" -Tpng | cmp - "png/html/$graph.png"
  sed -n "/$graph.png/,/<\/map>/p" "png/html/${graph%%_*}.html" >map
  grep -q '<area shape="rect" href="classCircle.html" title="A round shape."' map
  boxes_line_up "png/html/$graph.png" <map
done
grep -q 'includegraphics\[width=[0-9]\{3\}pt\]{classShape__inherit__graph}' png/latex/classShape.tex

document OUTPUT_DIRECTORY=svg DOT_IMAGE_FORMAT=svg DOT_MULTI_TARGETS=YES UML_LOOK=YES GENERATE_LATEX=NO
picture=svg/html/classShape__inherit__graph.svg
grep -q 'xlink:href="classCircle.html"' "$picture"
grep -q '>+ operator&lt;()</text>' "$picture"
points=$(sed -n 's/^<svg width="\([0-9]*\)pt".*/\1/p' "$picture")
pixels=$(sed -n 's/.*classShape__inherit__graph.svg" width="\([0-9]*\)".*/\1/p' svg/html/classShape.html)
((pixels >= points * 4 / 3 && pixels <= points * 4 / 3 + 1))
