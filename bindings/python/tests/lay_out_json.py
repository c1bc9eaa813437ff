"""The native side of bindings/js/test/native.test.js.

Reads a list of graphs and options in JavaScript's form, and writes the numbers of each layout.
"""

import json
import re
import sys
import warnings
from typing import Any

import lamina_layout as lamina


def in_python(value: Any) -> Any:
    if isinstance(value, list):
        return [in_python(part) for part in value]
    if not isinstance(value, dict):
        return value
    if value.keys() == {"x", "y", "width", "height"}:
        x, y, width, height = (value[key] for key in ("x", "y", "width", "height"))
        return x - width / 2, y - height / 2, x + width / 2, y + height / 2
    if list(value) in (["x", "y"], ["width", "height"]):
        return tuple(value.values())
    return {re.sub("[A-Z]", r"_\g<0>", key).lower(): in_python(part) for key, part in value.items()}


def numbers(given: dict[str, Any], options: dict[str, Any]) -> list[object]:
    graph = lamina.Graph()
    for cluster in given["clusters"]:
        graph.add_cluster(**cluster)
    for node in given["nodes"]:
        graph.add_node(size=(node.pop("width"), node.pop("height")), **node)
    for edge in given["edges"]:
        graph.add_edge(**edge | {end: lamina.End(**edge[end]) for end in ("tail", "head")})
    for rank_set in given["ranks"]:
        graph.add_rank_set(**rank_set)
    placed = lamina.layout(graph, **options)
    return [
        placed.size,
        [node.centre for node in placed.nodes.values()],
        [edge.curve for edge in placed.edges],
        [edge.label and edge.label.centre for edge in placed.edges],
        [cluster.box and cluster.box.centre for cluster in placed.clusters.values()],
    ]


if __name__ == "__main__":
    warnings.simplefilter("ignore", lamina.LaminaWarning)
    json.dump([numbers(*case) for case in in_python(json.load(sys.stdin))], sys.stdout)
