"""Boxes in, geometry out."""

import itertools
from collections.abc import Callable, Hashable, Iterable, Mapping
from ctypes import CFUNCTYPE, POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_void_p
from dataclasses import dataclass
from typing import Any, Literal

from ._errors import warn
from ._geometry import Box, Point, Size
from ._graph import Direction, Graph, NativeGraph, Pair
from ._native import Call, boxes, encoded, texts


@dataclass(frozen=True)
class PlacedNode:
    centre: Point
    box: Box
    #: From 0.
    layer: int
    outside_label: Box | None


@dataclass(frozen=True)
class PlacedEnd:
    #: Where the arrow points, if the end has an `arrow_length`. Its base is the curve's end.
    arrow_tip: Point | None
    label: Box | None


@dataclass(frozen=True)
class PlacedEdge:
    source: Hashable
    target: Hashable
    #: The 3k + 1 control points of k cubic Bézier pieces, from source to target.
    curve: list[Point]
    label: Box | None
    tail: PlacedEnd
    head: PlacedEnd
    #: The edge points against the flow.
    reversed: bool

    @property
    def path(self) -> str:
        """The curve, for the `d` of an SVG path."""
        points = [f"{round(x, 2)},{round(y, 2)}" for x, y in self.curve]
        return f"M{points[0]}C{' '.join(points[1:])}" if points else ""


@dataclass(frozen=True)
class PlacedCluster:
    #: None if the cluster holds no node, however deep.
    box: Box | None
    title: Box | None


@dataclass(frozen=True)
class Layout:
    """Everything lies between (0, 0) and `size`."""

    size: Size
    nodes: dict[Hashable, PlacedNode]
    #: In the order in which they were added.
    edges: list[PlacedEdge]
    clusters: dict[Hashable, PlacedCluster]
    #: Such as "crossings", "layers", "edge_length" and "scale".
    figures: dict[str, float]


class _Reader:
    def __init__(self, handle: int) -> None:
        self._library = boxes()
        self._handle = handle
        self._numbers = (c_double * 4)()

    def _get(self, kind: bytes, number: int, name: bytes) -> list[float]:
        count = self._library.layout_get(self._handle, kind, number, name, self._numbers)
        return self._numbers[:count]

    def _box(self, kind: bytes, number: int, name: bytes) -> Box | None:
        numbers = self._get(kind, number, name)
        return Box(*numbers) if numbers else None

    def _node(self, number: int) -> PlacedNode:
        self._library.layout_node(self._handle, number, self._numbers)
        return PlacedNode(
            box=Box(*self._numbers),
            centre=Point(*self._get(b"node", number, b"centre")),
            layer=int(self._get(b"node", number, b"layer")[0]),
            outside_label=self._box(b"node", number, b"outside-label"),
        )

    def _end(self, edge: int, end: bytes) -> PlacedEnd:
        tip = self._get(b"edge", edge, end + b"-arrow-tip")
        return PlacedEnd(Point(*tip) if tip else None, self._box(b"edge", edge, end + b"-label"))

    def _edge(self, number: int, source: Hashable, target: Hashable) -> PlacedEdge:
        points = POINTER(c_double)()
        count = self._library.layout_curve(self._handle, number, byref(points))
        flat = points[:2 * count] if count else []
        return PlacedEdge(
            source,
            target,
            curve=list(map(Point, flat[::2], flat[1::2])),
            label=self._box(b"edge", number, b"label"),
            tail=self._end(number, b"tail"),
            head=self._end(number, b"head"),
            reversed=self._get(b"edge", number, b"reversed") == [1],
        )

    def _cluster(self, number: int) -> PlacedCluster:
        return PlacedCluster(*(self._box(b"cluster", number, name) for name in (b"box", b"title")))

    def _figures(self) -> dict[str, float]:
        figures = {}
        for index in itertools.count():
            name = self._library.layout_figure(self._handle, index, self._numbers)
            if not name:
                break
            value = self._numbers[0]
            figures[name.decode().replace("-", "_")] = int(value) if value.is_integer() else value
        return figures

    def read(self, graph: NativeGraph) -> Layout:
        self._library.layout_bounds(self._handle, self._numbers)
        return Layout(
            size=Box(*self._numbers).size,
            nodes={id: self._node(number) for id, number in graph.nodes.items()},
            edges=[self._edge(number, *ends) for number, ends in enumerate(graph.edges)],
            clusters={id: self._cluster(number) for id, number in graph.clusters.items()},
            figures=self._figures(),
        )


class _Callbacks:
    """The caller's functions, as C calls them. An exception stops the layout, and is kept."""

    def __init__(self, graph: NativeGraph, options: int) -> None:
        self.errors: list[BaseException] = []
        self._graph = graph
        self._options = options
        self._alive: list[object] = []

    def _register(self, setter: Any, types: list[Any], body: Callable[..., object]) -> None:
        def guarded(*arguments: object) -> int:
            try:
                if not self.errors:
                    body(*arguments[:-1])
            except BaseException as error:
                self.errors.append(error)
                boxes().options_cancel(self._options)
            return len(self.errors)

        self._alive.append(CFUNCTYPE(c_int, *types, c_void_p)(guarded))
        setter(self._options, self._alive[-1], None)

    def follow(self, on_phase: Callable[[str], object]) -> None:
        self._register(boxes().options_on_phase, [c_char_p], lambda name: on_phase(name.decode()))

    def layer_by(self, layer_of: Mapping[Any, int]) -> None:
        def fill(layers: Any, _: int) -> None:
            for id, number in self._graph.nodes.items():
                if id not in layer_of or not 0 <= layer_of[id] < 2**31:
                    raise ValueError(f"custom_layering must give {id!r} a layer, from 0")
                layers[number] = layer_of[id]

        self._register(boxes().options_custom_layering, [POINTER(c_int), c_size_t], fill)

    def order_by(self, order_of: Callable[[dict[Hashable, int]], Iterable[Hashable]]) -> None:
        def fill(layers: Any, order: Any, count: int) -> None:
            nodes = self._graph.nodes
            ids = list(order_of({id: layers[number] for id, number in nodes.items()}))
            if len(ids) != count or nodes.keys() != set(ids):
                raise ValueError("custom_ordering must list every node once")
            for place, id in enumerate(ids):
                order[place] = nodes[id]

        types = [POINTER(c_int), POINTER(c_int), c_size_t]
        self._register(boxes().options_custom_ordering, types, fill)


def _take_hints(graph: NativeGraph, like: Layout) -> None:
    """Edges with the same ends are matched in their order."""
    for id, number in graph.nodes.items():
        if id in like.nodes:
            graph.hint("node", number, like.nodes[id].centre)
    for id, number in graph.clusters.items():
        if id in like.clusters:
            graph.hint("cluster", number, like.clusters[id].box or ())
    curves: dict[tuple[Hashable, Hashable], list[list[Point]]] = {}
    for edge in reversed(like.edges):
        curves.setdefault((edge.source, edge.target), []).append(edge.curve)
    for number, ends in enumerate(graph.edges):
        if curves.get(ends):
            graph.hint("edge", number, curves[ends].pop())


def layout(
    graph: Graph,
    *,
    direction: Direction | None = None,
    routing: Literal["spline", "polyline", "orthogonal", "line", "curved", "omitted"] | None = None,
    node_gap: float | None = None,
    layer_gap: float | None = None,
    width: int | None = None,
    fit: Pair | Literal["a4", "a4-landscape", "letter", "slide"] | None = None,
    means: Iterable[Literal["pack", "stack", "narrow", "fold"]] | None = None,
    layering: str | None = None,
    ordering: str | None = None,
    effort: Literal["fast", "normal", "best"] | None = None,
    like: Layout | None = None,
    custom_layering: Mapping[Any, int] | None = None,
    custom_ordering: Callable[[dict[Hashable, int]], Iterable[Hashable]] | None = None,
    on_phase: Callable[[str], object] | None = None,
    **options: str | float | Pair | None,
) -> Layout:
    """Lays the graph out in layers of at most `width` nodes.

    The other options are those of docs/c.md and of the command line, as in `max_width=400`.
    The result stays close to `like`, an earlier one. `custom_layering` has each node's layer.
    `custom_ordering` is given the layers, and lists every node once. The callbacks may run on
    another thread.

    Raises ValueError for a wrong option or property, and MemoryError past `limit_dummies`.
    """
    named: dict[str, object] = {"direction": direction, "routing": routing, "effort": effort}
    named |= {"node_gap": node_gap, "layer_gap": layer_gap, "width": width, "fit": fit}
    named |= {"means": means, "layering": layering, "ordering": ordering}
    if not isinstance(graph, Graph):
        raise TypeError("layout takes a lamina_layout.Graph; for NetworkX, see networkx_layout")
    library, native, call = boxes(), NativeGraph(graph), Call()
    if like is not None:
        _take_hints(native, like)

    def work() -> tuple[Layout, list[str]]:
        with library.options({**named, **options}) as handle:
            callbacks = _Callbacks(native, handle)
            if on_phase is not None:
                callbacks.follow(on_phase)
            if custom_layering is not None:
                callbacks.layer_by(custom_layering)
            if custom_ordering is not None:
                callbacks.order_by(custom_ordering)
            placed = None
            try:
                with call.cancelled_by(lambda: library.options_cancel(handle)):
                    placed = library.lay_out(native.handle, handle)
                if call.abandoned:  # Nobody waits for the result.
                    raise InterruptedError
                return _Reader(placed).read(native), texts(library.layout_warning, placed)
            finally:
                library.layout_free(placed)
                if callbacks.errors:
                    raise callbacks.errors[0] from None

    calls_back = any(given is not None for given in (on_phase, custom_layering, custom_ordering))
    result, warnings = call.run(work, calls_back)
    warn(warnings)
    return result


def strategies(phase: Literal["cycles", "layering", "ordering", "placement"]) -> dict[str, str]:
    """The names that the option of this name takes, "auto" first, each with a summary."""
    library, name = boxes(), encoded(phase)
    found: dict[str, str] = {}
    while strategy := library.strategy_name(name, len(found)):
        found[strategy.decode()] = library.strategy_summary(name, len(found)).decode()
    return found or library.fail()
