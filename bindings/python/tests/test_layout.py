import importlib.util
import itertools
import random
import signal
import subprocess
import sys
import threading
import unittest
from typing import Any

import lamina_layout as lamina


def fan(leaves: int) -> lamina.Graph:
    graph = lamina.Graph()
    for leaf in range(leaves):
        graph.add_edge("root", leaf)
    return graph


def tangle(nodes: int) -> lamina.Graph:
    dice, graph = random.Random(1), lamina.Graph()
    for node in range(1, nodes):
        for _ in range(2):
            graph.add_edge(dice.randrange(max(0, node - 40), node), node)
    return graph


def overlap(a: lamina.Box, b: lamina.Box) -> bool:
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom


class LayoutTest(unittest.TestCase):
    def test_boxes_keep_their_size_and_do_not_overlap(self) -> None:
        graph = tangle(30)
        graph.add_node(5, (120, 80))
        placed = lamina.layout(graph, width=3, direction="right")
        self.assertAlmostEqual(placed.nodes[5].box.size.width, 120)
        self.assertLessEqual(placed.figures["widest_layer"], 3)
        for a, b in itertools.combinations(placed.nodes.values(), 2):
            self.assertFalse(overlap(a.box, b.box))
        for edge in placed.edges:
            self.assertLess(placed.nodes[edge.source].centre.x, placed.nodes[edge.target].centre.x)
            self.assertEqual(len(edge.curve) % 3, 1)
            self.assertRegex(edge.path, r"^M[\d.,-]+C[\d., -]+$")

    def test_clusters_ports_labels_and_ranks(self) -> None:
        graph = lamina.Graph()
        graph.add_cluster("group", title=(40, 12))
        graph.add_node(("a", 1), cluster="group")
        end = lamina.End(side="w", arrow_length=8)
        graph.add_edge(("a", 1), "b", label=(30, 10), min_length=2, head=end)
        graph.add_node("c")
        graph.add_rank_set(["b", "c"])
        placed = lamina.layout(graph)
        edge, head, group = placed.edges[0], placed.nodes["b"], placed.clusters["group"]
        assert group.box and group.title and edge.label and edge.head.arrow_tip
        self.assertTrue(overlap(group.box, placed.nodes["a", 1].box))
        self.assertFalse(overlap(group.box, head.box))
        self.assertAlmostEqual(edge.head.arrow_tip.x, head.box.left)
        self.assertAlmostEqual(edge.label.size.width, 30)
        self.assertEqual((head.layer, placed.nodes["c"].layer), (2, 2))

    def test_a_cluster_has_a_direction_and_edges_of_its_own(self) -> None:
        graph = lamina.Graph()
        graph.add_cluster("job", direction="right")
        for id in "ab":
            graph.add_node(id, cluster="job")
        for ends in (("a", "b"), ("start", "job"), ("job", "b"), ("job", "job")):
            graph.add_edge(*ends)
        placed = lamina.layout(graph)
        job = placed.clusters["job"].box
        assert job
        self.assertEqual(placed.nodes.keys(), {"a", "b", "start"})
        self.assertLess(placed.nodes["a"].box.right, placed.nodes["b"].box.left)
        self.assertAlmostEqual(placed.edges[1].curve[-1].y, job.top, 1)
        for x, y in (placed.edges[2].curve[0], placed.edges[3].curve[0], placed.edges[3].curve[-1]):
            inside = min(x - job.left, job.right - x, y - job.top, job.bottom - y)
            self.assertAlmostEqual(inside, 0, 1)

    def test_a_layout_stays_like_an_earlier_one_but_for_a_nodes_own_hint(self) -> None:
        earlier = lamina.layout(fan(3), custom_ordering=lambda _: ["root", 2, 1, 0])
        graph = fan(4)
        nodes = lamina.layout(graph, like=earlier).nodes
        self.assertEqual(sorted(range(3), key=lambda id: nodes[id].centre.x), [2, 1, 0])
        graph.add_node(1, hint=(-100, earlier.nodes[1].centre.y))
        nodes = lamina.layout(graph, like=earlier).nodes
        self.assertEqual(sorted(range(3), key=lambda id: nodes[id].centre.x), [1, 2, 0])

    def test_a_fan_is_stacked_to_fit_by_the_means_that_are_allowed(self) -> None:
        placed = lamina.layout(fan(20), fit=(500, 500), means=["stack", "pack"])
        self.assertLessEqual(max(placed.size), 500)
        self.assertEqual((placed.figures["scale"], placed.figures["means:stack"]), (1, 1))
        with self.assertWarns(lamina.LaminaWarning):
            self.assertLess(lamina.layout(fan(20), fit="a4", means=[]).figures["scale"], 1)

    def test_strategies_are_listed_and_callbacks_are_called(self) -> None:
        self.assertIn("coffman-graham", lamina.strategies("layering"))
        phases: list[str] = []
        placed = lamina.layout(
            fan(2),
            custom_layering={"root": 0, 0: 3, 1: 3},
            custom_ordering=lambda layers: reversed(layers.keys()),
            on_phase=phases.append,
        )
        self.assertEqual(placed.nodes[0].layer, 3)
        self.assertLess(placed.nodes[1].centre.x, placed.nodes[0].centre.x)
        self.assertEqual(phases[-1], "routing")
        with self.assertRaises(ZeroDivisionError):
            lamina.layout(fan(2), on_phase=lambda _: 1 / 0)

    def test_errors_name_their_cause(self) -> None:
        wrong: list[tuple[dict[str, Any], str]] = [
            ({"widht": 3}, "there is no option 'widht'"),
            ({"layering": "best"}, "choose from auto"),
            ({"node_gap": -1}, "must be a number of points"),
            ({"custom_layering": {"root": 0}}, "give 0 a layer"),
            ({"custom_ordering": lambda _: []}, "every node once"),
        ]
        for options, cause in wrong:
            with self.assertRaisesRegex(ValueError, cause):
                lamina.layout(fan(2), **options)
        graph = fan(2)
        with self.assertRaisesRegex(ValueError, "there is no cluster 'x'"):
            graph.add_node(0, cluster="x")
        graph.add_edge(0, 1, min_length=50)
        with self.assertRaisesRegex(MemoryError, "dumm"):
            lamina.layout(graph, limit_dummies=5)
        graph.add_node(1, (float("nan"), 1))
        with self.assertRaisesRegex(ValueError, "node 1: .*size"):
            lamina.layout(graph)

    def test_a_warning_is_a_python_warning_at_the_caller(self) -> None:
        with self.assertWarnsRegex(lamina.LaminaWarning, "width") as caught:
            lamina.layout(fan(2), max_width=10)
        self.assertEqual(caught.filename, __file__)

    def test_other_threads_run_during_a_layout(self) -> None:
        phases: list[str] = []
        options = {"effort": "best", "time_limit": 0.3, "on_phase": phases.append}
        interval = sys.getswitchinterval()
        self.addCleanup(sys.setswitchinterval, interval)
        sys.setswitchinterval(100)  # So the worker keeps the GIL until it lets go by itself.
        worker = threading.Thread(target=lamina.layout, args=[tangle(300)], kwargs=options)
        worker.start()
        seen = set()
        while worker.is_alive():
            seen.update(phases[-1:])
            worker.join(0.001)
        self.assertIn("ordering", seen)

    def test_ctrl_c_ends_a_layout_and_the_next_one_works(self) -> None:
        script = """if True:
            import signal, threading, lamina_layout as lamina, test_layout
            signal.signal(signal.SIGINT, signal.default_int_handler)
            never = threading.Event()
            def hold(phase):
                print("running", flush=True)
                never.wait()
            try:
                lamina.layout(test_layout.tangle(300), effort="best", on_phase=hold)
            except KeyboardInterrupt:
                never.set()
                assert len(lamina.layout(test_layout.fan(2)).nodes) == 3
                raise SystemExit(42)
        """
        with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as child:
            assert child.stdout
            child.stdout.readline()
            child.send_signal(signal.SIGINT)
            child.communicate()
        self.assertEqual(child.returncode, 42)


@unittest.skipUnless(importlib.util.find_spec("networkx"), "needs NetworkX")
class NetworkXTest(unittest.TestCase):
    def test_edges_point_down_the_plot_in_every_kind_of_graph(self) -> None:
        import networkx

        for kind in (networkx.DiGraph, networkx.MultiDiGraph, networkx.Graph):
            graph = kind([("a", (1, 2)), ("a", 3), ((1, 2), 3)])
            graph.add_node("alone", width=200)
            position = lamina.networkx_layout(graph)
            self.assertEqual(position.keys(), set(graph))
            for source, target in graph.edges():
                self.assertGreater(position[source][1], position[target][1])
            self.assertGreater(abs(position["alone"][0] - position["a"][0]), 100)

    @unittest.skipUnless(importlib.util.find_spec("matplotlib"), "needs Matplotlib")
    def test_networkx_draws_them(self) -> None:
        import networkx
        from matplotlib.figure import Figure

        graph = networkx.balanced_tree(2, 2, networkx.DiGraph)
        position, axes = lamina.networkx_layout(graph), Figure().subplots()
        networkx.draw(graph, position, ax=axes)
        drawn = [tuple(point) for point in axes.collections[0].get_offsets()]
        self.assertEqual(drawn, list(position.values()))
