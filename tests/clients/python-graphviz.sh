#!/usr/bin/env bash
# Python's graphviz package: the version, pipes, files and errors.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require python -c 'import graphviz'

python - <<'END'
import graphviz

assert graphviz.version() == (2, 43, 0)
graph = graphviz.Digraph("stages")
graph.edge("parse", "check & emit", label="größe")
graph.render("stages.gv", format="svg")
graph.render("stages.gv", format="png", renderer="cairo", formatter="gd")
assert graph.pipe(format="pdf").startswith(b"%PDF")
assert graph.pipe(format="jpg").startswith(b"\xff\xd8")
assert '"größe"' in graph.pipe(format="plain", encoding="utf-8")
try:
    graph.pipe(format="svg", engine="neato", quiet=True)
except graphviz.CalledProcessError as error:
    assert b"'neato' is not available" in error.stderr
else:
    raise AssertionError("neato was not refused")
END
"$lamina" stages.gv -Tsvg | cmp - stages.gv.svg
"$lamina" stages.gv -Tpng | cmp - stages.gv.gd.cairo.png
