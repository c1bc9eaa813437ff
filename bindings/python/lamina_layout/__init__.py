"""Layered graph layout and drawing.

    graph = lamina_layout.Graph()
    graph.add_edge("parse", "check")
    lamina_layout.layout(graph, width=4).nodes["check"].centre

    networkx.draw(tasks, lamina_layout.networkx_layout(tasks))
    lamina_layout.draw("digraph { parse -> check }").save("out.png")
"""

from importlib.metadata import version

from . import scheduling
from ._errors import DotError, LaminaWarning, MissingLibraryError
from ._geometry import Box, Point, Size
from ._graph import End, Graph
from ._layout import Layout, PlacedCluster, PlacedEdge, PlacedEnd, PlacedNode, layout, strategies
from ._networkx import networkx_layout
from ._pictures import Comparison, Drawing, compare, draw

__version__ = version("lamina-layout")

__all__ = [
    "Box",
    "Comparison",
    "DotError",
    "Drawing",
    "End",
    "Graph",
    "LaminaWarning",
    "Layout",
    "MissingLibraryError",
    "PlacedCluster",
    "PlacedEdge",
    "PlacedEnd",
    "PlacedNode",
    "Point",
    "Size",
    "compare",
    "draw",
    "layout",
    "networkx_layout",
    "scheduling",
    "strategies",
]
