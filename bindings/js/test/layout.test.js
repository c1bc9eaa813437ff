import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { mock, test } from "node:test";

import { layout, strategies } from "lamina-layout";

import { assertApart, assertOnBorder, assertWithin, plainGraph } from "./graphs.js";

/** @import { Graph, Options } from "lamina-layout" */

const instances = mock.method(WebAssembly, "Instance");
function memorySize() {
  const [{ result }] = instances.mock.calls.slice(-1);
  const { exports } = /** @type {WebAssembly.Instance} */ (result);
  return /** @type {WebAssembly.Memory} */ (exports.memory).buffer.byteLength;
}

test("every layering keeps the nodes apart, and the edges on their borders", () => {
  for (const { name } of strategies("layering").filter((known) => known.name !== "shallow")) {
    const placed = layout(plainGraph(25), { layering: name });
    assertApart(placed.nodes);
    for (const { source, target, points, path } of placed.edges) {
      assertOnBorder(points[0], placed.nodes[Number(source)]);
      assertOnBorder(points[points.length - 1], placed.nodes[Number(target)]);
      assert.match(path, /^M[\d.,-]+C[\d., -]+$/);
      assert.equal(path.split(",").length - 1, points.length);
    }
  }
});

test("clusters in any order, ports, labels and ranks", () => {
  const { nodes, edges, clusters, figures } = layout({
    clusters: [
      { id: "in", parent: "out" },
      { id: "out", title: { width: 40, height: 12 } },
      { id: "empty" },
    ],
    nodes: [{ id: "a", cluster: "in" }, { id: "b" }, { id: "c" }],
    edges: [
      {
        id: 7,
        source: "a",
        target: "b",
        label: { width: 30, height: 10 },
        head: { side: "w", arrowLength: 8 },
      },
      { source: "out", target: "c" },
    ],
    ranks: [{ nodes: ["b", "c"] }],
  });
  const [inner, outer, empty] = clusters.map(({ box }) => box);
  assert.ok(inner && outer && !empty && edges[0].label && edges[0].head.arrowTip);
  assertWithin(nodes[0], inner);
  assertWithin(inner, outer);
  assertApart([...nodes, edges[0].label]);
  assertOnBorder(edges[1].points[0], outer);
  assert.ok(Math.abs(edges[0].head.arrowTip.x - (nodes[1].x - 27)) < 0.01);
  assert.deepEqual([edges[0].id, figures.layers, nodes[1].y], [7, 2, nodes[2].y]);
});

test("a fan is stacked to fit, by the means that are allowed", () => {
  const nodes = Array.from({ length: 21 }, (_, id) => ({ id }));
  const fan = { nodes, edges: nodes.slice(1).map(({ id }) => ({ source: 0, target: id })) };
  const { width, height, figures } = layout(fan, {
    fit: { width: 500, height: 500 },
    means: ["pack", "stack"],
  });
  assert.ok(width <= 500 && height <= 500);
  assert.deepEqual([figures.scale, figures.means], [1, ["stack"]]);
  const plain = layout(fan, { fit: "a4", means: [] });
  assert.ok(plain.figures.scale < 1 && plain.warnings.length === 1);
});

test("a layout stays like an earlier one, and a hint of a node's own wins", () => {
  const fan = (/** @type {string} */ leaves) => ({
    nodes: [
      { id: "root" },
      ...[...leaves].map((id) => ({ id, cluster: id === "a" ? "group" : undefined })),
    ],
    edges: [...leaves].map((target) => ({ source: "root", target })),
    clusters: [{ id: "group" }],
  });
  /** @type {(graph: Graph, options?: Options) => string} */
  const order = (graph, options) =>
    layout(graph, options)
      .nodes.slice(1)
      .sort((a, b) => a.x - b.x)
      .map(({ id }) => id)
      .join("");
  const like = layout(fan("cba"));
  assert.equal(order(fan("abcd")), "abcd");
  assert.equal(order(fan("abcd"), { like }).replace("d", ""), "cba");
  const moved = fan("abc");
  Object.assign(moved.nodes[2], { hint: { x: -100, y: like.nodes[1].y } });
  assert.equal(order(moved, { like }), "bca");
});

test("callbacks steer the layout, and may lay out other graphs", () => {
  /** @type {string[]} */
  const phases = [];
  const { nodes } = layout(
    { nodes: [{ id: "a" }, { id: "b" }, { id: "c" }] },
    {
      customLayering: (id) => (id === "a" ? 0 : layout(plainGraph(2)).figures.layers),
      customOrdering: (layers) => [...layers.keys()].reverse(),
      onPhase: (phase) => phases.push(phase),
    },
  );
  assert.ok(nodes[1].layer === 2 && nodes[2].x < nodes[1].x);
  assert.equal(phases.at(-1), "routing");
});

test("bad input names its cause, and the next call works", () => {
  const good = plainGraph(3);
  const expected = layout(good).edges;
  const nodes = [{ id: "a" }];
  const loop = (/** @type {object} */ more) => ({
    nodes,
    edges: [{ source: "a", target: "a", ...more }],
  });
  /** @type {[unknown, unknown, RegExp][]} */
  const cases = [
    [undefined, {}, /the graph must be an object/],
    [{}, {}, /nodes must be an array/],
    [{ nodes: [null] }, {}, /node at index 0: it must be an object/],
    [{ nodes: [{}] }, {}, /id must be a string or a number/],
    [{ nodes: [...nodes, ...nodes] }, {}, /node "a": its id is already in use/],
    [{ nodes: [{ id: "a", width: NaN }] }, {}, /node "a": .*size must be finite/],
    [{ nodes: [{ id: "a", width: "5" }] }, {}, /width must be a number, not "5"/],
    [{ nodes: [{ id: "a", keepOrder: true }] }, {}, /no property of a node 'keepOrder'$/],
    [{ nodes: [{ id: "a", cluster: "c" }] }, {}, /there is no cluster "c"/],
    [{ nodes, clusters: [{ id: "c", parent: "c" }] }, {}, /form a cycle/],
    [{ ...loop({ target: "c" }), clusters: [{ id: "c" }] }, {}, /cluster/],
    [loop({ target: "b" }), {}, /edge at index 0: there is no node "b"/],
    [loop({ label: "text" }), {}, /label must be a width and a height/],
    [loop({ head: { side: "up" } }), {}, /head\.side must be one of/],
    [loop({ minLength: 1.5 }), {}, /minLength must be a whole number/],
    [good, { layerGap: -1 }, /layerGap must be a number/],
    [good, { rankDir: "LR" }, /there is no option 'rankDir'/],
    [good, { layering: "best" }, /choose from auto/],
    [good, { customLayering: () => 0 }, /layer/],
    [good, { customOrdering: () => [0] }, /every node once/],
    [good, { onPhase: () => assert.fail("mine") }, /mine/],
    [{ ...good, edges: [{ source: 0, target: 1, minLength: 2e7 }] }, {}, /dumm/],
  ];
  for (const [graph, options, cause] of cases) {
    assert.throws(
      () => layout(/** @type {Graph} */ (graph), /** @type {Options} */ (options)),
      cause,
    );
    assert.deepEqual(layout(good).edges, expected);
  }
});

test("memory does not grow over 10,000 calls", () => {
  const graph = plainGraph(3);
  const run = (/** @type {number} */ calls) => {
    for (let seed = 0; seed < calls; seed++) layout(graph, { seed, effort: "fast" });
    return [instances.mock.callCount(), memorySize()];
  };
  assert.deepEqual(run(500), run(10_000));
});

test("CommonJS gets the same, and the version is lamina's", () => {
  /** @type {(name: string) => unknown} */
  const require = createRequire(import.meta.url);
  const common = /** @type {{ layout: typeof layout }} */ (require("lamina-layout"));
  assert.deepEqual(common.layout(plainGraph(9)).edges, layout(plainGraph(9)).edges);
  const { version } = /** @type {{ version: string }} */ (require("lamina-layout/package.json"));
  const project = readFileSync(new URL("../../../CMakeLists.txt", import.meta.url), "utf8");
  assert.ok(project.includes(`project(lamina VERSION ${version} `));
});
