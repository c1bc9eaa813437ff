#!/usr/bin/env bash
# xdot's parser. It reports an operation that it cannot read on standard error.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require python -c 'import importlib.util as modules; assert modules.find_spec("xdot")'

dot -Txdot "$fixtures/operations.gv" -o graph.xdot
python -W ignore - 2>errors <<'END' || { cat errors; false; }
import sys
from unittest.mock import Mock

sys.modules["xdot.ui.window"] = Mock()  # Importing it needs a display.
from xdot.dot.parser import XDotParser

with open("graph.xdot", "rb") as file:
    graph = XDotParser(file.read()).parse()
a, b, c, d = graph.nodes
assert [(edge.src, edge.dst) for edge in graph.edges] == [(a, b), (b, c), (b, d)]
assert a.url == "a.html" and 0 < a.y < b.y < c.y < graph.height
shapes = graph.shapes + [shape for part in graph.nodes + graph.edges for shape in part.shapes]
assert sorted(shape.t for shape in shapes if hasattr(shape, "t")) == [
    "Größe", "Title", "back\\slash\\", "bold", "head", "left", "middle", "right",
    'say "hi" (twice)', "tail"]
END
# Its only complaint may be that it does not draw gradients.
if grep -v gradient errors; then exit 1; fi
