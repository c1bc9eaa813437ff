#!/usr/bin/env bash
# pydot: a picture, and positions read back from -Tdot as networkx reads them.
# shellcheck source=tests/clients/setup.sh
source "$(dirname "$0")/setup.sh"
require python -c 'import pydot'

echo 'digraph { a -> "b c" [label="x\"y"]; subgraph cluster_d { d } "b c" -> d }' >graph.gv
python - <<'END'
import pydot

(graph,) = pydot.graph_from_dot_file("graph.gv")
graph.write("written.gv")
graph.write_png("graph.png")
(placed,) = pydot.graph_from_dot_data(graph.create_dot().decode())
(cluster,) = placed.get_subgraph("cluster_d")
nodes = placed.get_node("a") + placed.get_node('"b c"') + cluster.get_node("d")
top, middle, bottom = (float(node.get_pos()[1:-1].split(",")[1]) for node in nodes)
assert top > middle > bottom
assert placed.get_edge("a", '"b c"')[0].get_label() == r'"x\"y"'
END
"$lamina" written.gv -Tpng | cmp - graph.png
