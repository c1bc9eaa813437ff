"""What is to be laid out: sized boxes, the edges between them and the clusters around them.

Sizes, offsets and compass points are as on the finished page, whatever the direction of flow.
An argument that is None keeps lamina's default.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from ctypes import c_double, c_int
from dataclasses import dataclass
from typing import Any, Literal

from ._native import boxes, encoded

Pair = tuple[float, float]
Compass = Literal["any", "centre", "n", "ne", "e", "se", "s", "sw", "w", "nw"]
Direction = Literal["down", "up", "right", "left"]
Properties = dict[str, Any]

_NO_CLUSTER = _NO_NODE = -2


@dataclass(frozen=True, kw_only=True)
class End:
    """How an edge meets its node."""

    #: The part of the node: its left, top, right and bottom, from the node's centre.
    port: tuple[float, float, float, float] | None = None
    #: Of the port, or of the node.
    side: Compass | None = None
    #: The curve stops this far short of the node.
    arrow_length: float | None = None
    #: The size of a label near this end.
    label: Pair | None = None
    #: Where that would like to be: along the edge from its end, and to the right of that.
    label_at: Pair | None = None
    #: Stop at the border of this cluster, which holds the node.
    cluster: Hashable = None
    #: Ends at one node that have the same number meet in one point.
    shared: int | None = None
    #: If False, the edge runs on to the centre of the node or port.
    clip: bool | None = None


def _given(properties: Mapping[str, Any], prefix: str = "") -> Properties:
    return {prefix + name: value for name, value in properties.items() if value is not None}


def _numbers(value: Any) -> list[Any]:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [number for part in value for number in _numbers(part)]
    return [value]


class Graph:
    """Nodes and clusters have any hashable ids but None. The order of adding breaks ties."""

    def __init__(self) -> None:
        self._nodes: dict[Hashable, Properties] = {}
        self._clusters: dict[Hashable, Properties] = {}
        self._edges: list[tuple[Hashable, Hashable, Properties]] = []
        self._rank_sets: list[tuple[str, list[Hashable], Hashable]] = []

    def add_node(
        self,
        id: Hashable,
        size: Pair | None = None,
        *,
        cluster: Hashable = None,
        outline: Literal["box", "ellipse"] | None = None,
        corners: Sequence[Pair] | None = None,
        content: Pair | None = None,
        outside_label: Pair | None = None,
        group: int | None = None,
        keep_out_order: bool | None = None,
        keep_in_order: bool | None = None,
        duration: float | None = None,
        priority: float | None = None,
        hint: Pair | None = None,
    ) -> None:
        """Adds a node of 54 by 36, or changes one. docs/c.md explains each property."""
        properties = _given(locals())
        del properties["self"]
        if properties.pop("id", None) is None or id in self._clusters:
            raise ValueError(f"{id!r} cannot be the id of a node")
        self._require_cluster(cluster)
        self._nodes.setdefault(id, {}).update(properties)

    def add_edge(
        self,
        source: Hashable,
        target: Hashable,
        *,
        weight: float | None = None,
        min_length: int | None = None,
        constraint: bool | None = None,
        visible: bool | None = None,
        thickness: float | None = None,
        trunk: int | None = None,
        label: Pair | None = None,
        look: int | None = None,
        tail: End = End(),
        head: End = End(),
        hint: Sequence[Pair] | None = None,
    ) -> int:
        """Joins two nodes or clusters, and returns the edge's index. A new id adds a node."""
        properties = _given(locals())
        for name in ("self", "source", "target", "tail", "head"):
            properties.pop(name, None)
        for id, end, prefix in ((source, tail, "tail_"), (target, head, "head_")):
            self._require_cluster(end.cluster)
            properties |= _given(vars(end), prefix)
            if id in self._clusters:
                properties[prefix + "cluster"] = id
            elif id not in self._nodes:
                self.add_node(id)
        self._edges.append((source, target, properties))
        return len(self._edges) - 1

    def add_cluster(
        self,
        id: Hashable,
        *,
        parent: Hashable = None,
        margin: float | None = None,
        title: Pair | None = None,
        title_align: Literal["left", "centre", "right"] | None = None,
        title_below: bool | None = None,
        direction: Direction | None = None,
        hint: tuple[float, float, float, float] | None = None,
    ) -> None:
        """Its parent must have been added before."""
        properties = _given(locals())
        del properties["self"]
        if properties.pop("id", None) is None or id in self._clusters or id in self._nodes:
            raise ValueError(f"{id!r} cannot be the id of a new cluster")
        self._require_cluster(parent)
        self._clusters[id] = properties

    def add_rank_set(
        self,
        nodes: Iterable[Hashable],
        rank: Literal["same", "min", "max", "source", "sink"] = "same",
        *,
        cluster: Hashable = None,
    ) -> None:
        """Puts nodes into one layer.

        "min" and "max" make that the first or the last, of the graph or of the cluster. "source"
        and "sink" also keep all other nodes out of it.
        """
        members = list(nodes)
        for id in members:
            if id not in self._nodes:
                raise ValueError(f"there is no node {id!r}")
        self._require_cluster(cluster)
        self._rank_sets.append((rank, members, cluster))

    def _require_cluster(self, id: Hashable) -> None:
        if id is not None and id not in self._clusters:
            raise ValueError(f"there is no cluster {id!r}")


class NativeGraph:
    """A Graph as the C API holds it. `nodes` and `clusters` have its number for each id."""

    def __init__(self, graph: Graph) -> None:
        self._library = boxes()
        self.handle = self._library.graph_new()
        self.nodes = {id: number for number, id in enumerate(graph._nodes)}
        self.clusters = {id: number for number, id in enumerate(graph._clusters)}
        self.edges = [(source, target) for source, target, _ in graph._edges]
        self._hinted: set[tuple[str, int]] = set()
        self._add_all(graph)

    def __del__(self) -> None:
        self._library.graph_free(self.handle)

    def hint(self, kind: str, number: int, value: object) -> None:
        """Unless the object has a hint of its own."""
        if (kind, number) not in self._hinted:
            self._set(kind.encode(), number, {"hint": value}, number)

    def _cluster(self, id: Hashable) -> int:
        return _NO_CLUSTER if id is None else self.clusters[id]

    def _add_all(self, graph: Graph) -> None:
        library, handle = self._library, self.handle
        for id, properties in graph._clusters.items():
            rest = dict(properties)
            parent = self._cluster(rest.pop("parent", None))
            self._set(b"cluster", library.graph_add_cluster(handle, parent, 0, 0), rest, id)
        for id, properties in graph._nodes.items():
            self._set(b"node", library.graph_add_node(handle, _NO_CLUSTER, 54, 36), properties, id)
        for source, target, properties in graph._edges:
            tail, head = (self.nodes.get(id, _NO_NODE) for id in (source, target))
            number = library.graph_add_edge(handle, tail, head, 0, 0, 0)
            self._set(b"edge", number, properties, (source, target))
        for rank, ids, cluster in graph._rank_sets:
            members = (c_int * len(ids))(*(self.nodes[id] for id in ids))
            within = self._cluster(cluster)
            library.graph_add_rank_set(handle, encoded(rank), members, len(ids), within)

    def _set(self, kind: bytes, number: int, properties: Properties, id: Hashable) -> None:
        if "hint" in properties:
            self._hinted.add((kind.decode(), number))
        for key, value in properties.items():
            name = key.replace("_", "-").encode()
            if key.endswith("cluster"):
                value = self._cluster(value)
            with _blaming(kind.decode(), id, key):
                if isinstance(value, str):
                    self._library.graph_set_word(self.handle, kind, number, name, encoded(value))
                else:
                    numbers = _numbers(value)
                    array = (c_double * len(numbers))(*numbers)
                    self._library.graph_set(self.handle, kind, number, name, array, len(array))


@contextmanager
def _blaming(kind: str, id: Hashable, key: str) -> Iterator[None]:
    try:
        yield
    except TypeError as error:
        raise TypeError(f"{kind} {id!r}: {key} {error}") from None
    except ValueError as error:
        cause = str(error).replace(key.replace("_", "-"), key)
        raise ValueError(f"{kind} {id!r}: {cause}") from None
