// What these tests ask holds for dagre itself too.
import assert from "node:assert/strict";
import { test } from "node:test";

import original from "@dagrejs/dagre";
import dagre, { Graph } from "lamina-layout/dagre";

import { assertApart, assertOnBorder, assertWithin, dependencies } from "./graphs.js";

/** @import { Box, Point } from "lamina-layout" */

/** @param {object} label */
function emptyGraph(label) {
  /** @type {Graph<Record<string, unknown>, Box & Record<string, unknown>, Partial<Box> & { points?: Point[], minlen?: number }>} */
  const graph = new Graph({ multigraph: true, compound: true });
  return graph.setGraph({ ...label }).setDefaultEdgeLabel(() => ({}));
}

const box = (width = 60, height = 30) => ({ x: 0, y: 0, width, height });

for (const [name, { layout }] of /** @type {[string, typeof dagre][]} */ ([
  ["lamina", dagre],
  ["dagre", original],
])) {
  test(`${name}: gaps, margins, ranks and directions`, () => {
    const graph = emptyGraph({ rankDir: "lr", ranksep: "70", marginx: 11, marginy: 5 });
    graph
      .setNode("a", { ...box(), mine: 1 })
      .setNode("b", box())
      .setEdge("a", "b");
    layout(graph);
    assert.deepEqual(graph.node("a"), { ...box(), x: 41, y: 20, mine: 1, rank: 0, order: 0 });
    assert.deepEqual(graph.node("b"), { ...box(), x: 171, y: 20, rank: 2, order: 0 });
    assert.deepEqual(
      graph.edge("a", "b").points?.map(({ x }) => Math.round(x)),
      [71, 106, 141],
    );
    assert.deepEqual([graph.graph().width, graph.graph().height], [212, 40]);
  });

  test(`${name}: constraints on the order`, () => {
    for (const [left, right] of ["bd", "db"]) {
      const graph = emptyGraph({}).setNode("a", box());
      for (const id of "bcd") graph.setNode(id, box()).setEdge("a", id);
      layout(graph, { constraints: [{ left, right }] });
      assert.ok(graph.node(left).x < graph.node(right).x);
      assert.equal(graph.node(left).y, graph.node(right).y);
    }
  });

  test(`${name}: clusters, labels, cycles and parallel edges`, () => {
    for (const rankdir of ["TB", "BT", "LR", "RL"]) {
      const graph = emptyGraph({ rankdir }).setNode("group", box(0, 0));
      const ids = Array.from({ length: 20 }, (_, id) => String(id));
      for (const id of ids) graph.setNode(id, box(40 + Number(id)));
      for (const id of ["3", "4"]) graph.setParent(id, "group");
      for (const [from, to] of dependencies(20, 2)) graph.setEdge(ids[from], ids[to]);
      graph.setEdge("19", "0", { width: 40, height: 12, minlen: 2 }, "back");
      graph.setEdge("0", "1", {}, "again");
      layout(graph);
      assertApart([
        ...ids.map((id) => graph.node(id)),
        /** @type {Box} */ (graph.edge("19", "0", "back")),
      ]);
      assertWithin(graph.node("3"), graph.node("group"));
      for (const edge of graph.edges()) {
        const { points = [] } = graph.edge(edge);
        assert.ok(points.length >= 3);
        assertOnBorder(points[0], graph.node(edge.v));
        assertOnBorder(points[points.length - 1], graph.node(edge.w));
      }
    }
  });
}

test("a cluster has its own direction, and edges to itself and to its members", () => {
  const graph = emptyGraph({})
    .setNode("group", { ...box(), rankdir: "RL" })
    .setNode("out", box());
  for (const id of "ab") graph.setNode(id, box()).setParent(id, "group");
  graph.setPath(["a", "b", "out"]).setEdge("group", "group").setEdge("group", "a");
  dagre.layout(graph);
  const [a, b, out] = ["a", "b", "out"].map((id) => graph.node(id));
  assert.ok(b.x + 60 < a.x && b.y < out.y);
  for (const edge of graph.edges()) {
    const { points = [] } = graph.edge(edge);
    assertOnBorder(points[0], graph.node(edge.v));
    assertOnBorder(points[points.length - 1], graph.node(edge.w));
  }
});

test("nodes without labels, an edge to a cluster, and a wrong direction", () => {
  const graph = emptyGraph({}).setNode("group", box()).setNode("a", box()).setParent("a", "group");
  dagre.layout(graph.setEdge("bare", "group"));
  const { points = [] } = graph.edge("bare", "group");
  assertOnBorder(points[points.length - 1], graph.node("group"));
  assert.throws(() => dagre.layout(emptyGraph({ rankdir: "up" })), /rankdir must be TB/);
});
