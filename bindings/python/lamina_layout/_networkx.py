"""Positions for NetworkX, which is not imported."""

from typing import Any

from ._graph import Graph, Pair
from ._layout import layout


def networkx_layout(
    graph: Any, *, size: Pair = (36, 36), weight: str | None = "weight", **options: Any
) -> dict[Any, Pair]:
    """The centre of each node, in points and with y upwards, as `networkx.draw` takes them.

    A node has `size`, unless it has the attributes `width` and `height`. `weight` names the edges'
    attribute for that. An undirected edge runs the way that `graph.edges` lists it. The options are
    those of `layout`.
    """
    boxes = Graph()
    for id, data in graph.nodes(data=True):
        boxes.add_node(id, (data.get("width", size[0]), data.get("height", size[1])))
    for source, target, data in graph.edges(data=True):
        boxes.add_edge(source, target, weight=data.get(weight))
    unrouted: dict[str, Any] = {"routing": "omitted"}
    placed = layout(boxes, **(unrouted | options))
    top = placed.size.height
    return {id: (node.centre.x, top - node.centre.y) for id, node in placed.nodes.items()}
