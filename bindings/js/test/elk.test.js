// What the first tests ask holds for elkjs itself too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

import ELK from "lamina-layout/elk";

import { assertApart, assertOnBorder, assertWithin, beyond, dependencies, Dice } from "./graphs.js";

/** @import { Box } from "lamina-layout" */
/** @import { ElkExtendedEdge, ElkNode, ElkShape, LayoutOptions } from "lamina-layout/elk" */

/** @type {(name: string) => typeof ELK} */
const load = createRequire(import.meta.url);

/** @type {(id: string, more?: Partial<ElkNode>) => ElkNode} */
const node = (id, more = {}) => ({ id, width: 60, height: 40, ...more });
/** @type {(source: string, target: string) => ElkExtendedEdge} */
const edge = (source, target) => ({
  id: `${source}-${target}`,
  sources: [source],
  targets: [target],
});
/** @type {(id: string, layoutOptions?: LayoutOptions) => ElkShape & { id: string }} */
const port = (id, layoutOptions = {}) => ({ id, width: 6, height: 6, layoutOptions });

/** @type {(shape: ElkShape, within?: Box) => Box} */
function boxOf({ x = NaN, y = NaN, width = 0, height = 0 }, within) {
  const [left, top] = within ? [within.x - within.width / 2, within.y - within.height / 2] : [0, 0];
  return { x: left + x + width / 2, y: top + y + height / 2, width, height };
}

/** Checks the whole drawing, and gives each node and port its box on the page. @param {ElkNode} root */
function checked(root) {
  /** @type {Record<string, Box>} */
  const boxes = { [root.id]: boxOf(root) };
  const parents = [root];
  for (const { id, children = [], ports = [] } of parents) {
    for (const part of [...children, ...ports]) boxes[part.id] = boxOf(part, boxes[id]);
    for (const child of children) assertWithin(boxes[child.id], boxes[id]);
    assertApart(children.map((child) => boxes[child.id]));
    parents.push(...children);
  }
  const leaves = parents.filter(({ children }) => !children).map(({ id }) => boxes[id]);
  for (const { sources, targets, sections = [], container = "", labels = [] } of parents.flatMap(
    ({ edges = [] }) => edges,
  )) {
    const [{ startPoint, bendPoints = [], endPoint }] = sections;
    const points = [startPoint, ...bendPoints, endPoint].map((point) =>
      boxOf(point, boxes[container]),
    );
    assertOnBorder(points[0], boxes[sources[0]]);
    assertOnBorder(points[points.length - 1], boxes[targets[0]]);
    points.slice(1).forEach(({ x, y }, before) => {
      const from = points[before];
      assert.ok(
        Math.min(Math.abs(x - from.x), Math.abs(y - from.y)) <= 0.3,
        `${sources[0]} -> ${targets[0]} slants`,
      );
      const middle = { x: (x + from.x) / 2, y: (y + from.y) / 2 };
      assert.ok(leaves.every((leaf) => beyond(middle, leaf) > -0.01));
    });
    assertApart([...leaves, ...labels.map((label) => boxOf(label, boxes[container]))]);
  }
  return boxes;
}

/** @type {(seed: number) => ElkNode} */
function nestedGraph(seed) {
  const dice = new Dice(seed);
  /** @type {ElkNode[][]} */
  const groups = [[], [], [], []];
  for (let id = 0; id < 14; id++)
    groups[id < 4 ? id : dice.below(4)].push(node(String(id), dice.size()));
  const [top, outer, inner, other] = groups;
  const edges = dependencies(14, seed).map(([from, to]) => ({
    ...edge(String(from), String(to)),
    labels: dice.below(5) === 0 ? [{ text: "label", ...dice.size() }] : [],
  }));
  const direction = dice.pick(["DOWN", "UP", "RIGHT", "LEFT"]);
  return {
    id: "root",
    layoutOptions: { "elk.hierarchyHandling": "INCLUDE_CHILDREN", "elk.direction": direction },
    children: [
      ...top,
      { id: "outer", children: [...outer, { id: "inner", children: inner }] },
      { id: "other", children: other },
    ],
    edges: [...edges, edge("0", "other"), edge("5", "5")],
  };
}

for (const [name, Engine] of /** @type {const} */ ([
  ["lamina", ELK],
  ["elkjs", load("elkjs/lib/elk.bundled.js")],
])) {
  const elk = new Engine();

  test(`${name}: defaults, options by any ending, and writing in place`, async () => {
    const graph = { id: "root", children: [node("a"), node("b")], edges: [edge("a", "b")] };
    assert.equal(await elk.layout(graph), graph);
    assert.deepEqual(
      graph.children.map(({ x, y }) => [x, y]),
      [
        [12, 12],
        [92, 12],
      ],
    );
    const layoutOptions = {
      "elk.direction": "DOWN",
      "spacing.nodeNodeBetweenLayers": "50",
      "org.eclipse.elk.padding": "[top=1,left=2,bottom=3,right=4]",
    };
    const { width, height } = await elk.layout(graph, { layoutOptions });
    assert.deepEqual([width, height, graph.children[1].y], [66, 134, 91]);
  });

  test(`${name}: edges across the hierarchy`, async () => {
    for (let seed = 0; seed < (name === "lamina" ? 40 : 2); seed++) {
      const graph = nestedGraph(seed);
      await elk.layout(graph);
      checked(graph);
    }
  });

  test(`${name}: a parent with its own direction, title and ports`, async () => {
    const title = { text: "title", width: 150, height: 14 };
    const layoutOptions = {
      "elk.direction": "DOWN",
      "nodeLabels.placement": "[H_CENTER V_TOP, INSIDE]",
      "nodeSize.constraints": "[NODE_LABELS]",
    };
    const turned = {
      id: "turned",
      layoutOptions,
      labels: [title],
      children: [node("a"), node("b")],
      edges: [edge("a", "b")],
    };
    const wired = {
      id: "wired",
      ports: [port("in"), port("out")],
      children: [node("c")],
      edges: [edge("in", "c"), edge("c", "out")],
    };
    const graph = {
      id: "root",
      children: [turned, wired, node("d")],
      edges: [edge("turned", "in"), edge("out", "d")],
    };
    await elk.layout(graph);
    const boxes = checked(graph);
    assert.ok(boxes.a.y < boxes.b.y && boxes.turned.x < boxes.in.x && boxes.out.x < boxes.d.x);
    assertWithin(boxOf(title, boxes.turned), boxes.turned);
    assertApart([boxOf(title, boxes.turned), boxes.a]);
    assertApart([boxes.in, boxes.wired, boxes.out]);
  });

  test(`${name}: ports of fixed order, of fixed place, and free`, async () => {
    const west = ["w0", "w1"].map((id, index) =>
      port(id, { "port.side": "WEST", "port.index": index }),
    );
    const children = [
      node("free", { ports: [port("f0"), port("f1"), port("f2")] }),
      node("ordered", {
        ports: [...west, port("n", { "port.side": "NORTH", "port.index": 2 })],
        layoutOptions: { portConstraints: "FIXED_ORDER" },
      }),
      node("fixed", {
        ports: [{ ...port("p", { "port.side": "WEST" }), x: -6, y: 3 }],
        layoutOptions: { portConstraints: "FIXED_POS" },
      }),
    ];
    const edges = [edge("f0", "w0"), edge("f1", "w1"), edge("f2", "n"), edge("ordered", "p")];
    const graph = { id: "root", children, edges };
    await elk.layout(graph);
    const { w0, w1, n, f0, f1, p, ordered, fixed } = checked(graph);
    assert.ok(w1.y < w0.y && f1.y < f0.y && n.y < ordered.y - 20);
    assert.deepEqual([p.x - fixed.x, p.y - fixed.y].map(Math.round), [-33, -14]);
  });

  test(`${name}: layer constraints, splines and coordinates from the root`, async () => {
    const layoutOptions = {
      "elk.edgeRouting": "SPLINES",
      "elk.json.shapeCoords": "ROOT",
      "elk.json.edgeCoords": "ROOT",
    };
    const last = node("last", { layoutOptions: { layerConstraint: "LAST" } });
    const children = [node("a"), node("b"), node("c"), last];
    const edges = [edge("a", "b"), edge("b", "c"), edge("a", "last")];
    await elk.layout(
      { id: "root", children: [{ id: "group", children, edges }] },
      { layoutOptions },
    );
    assert.equal(last.x, children[2].x);
    assertOnBorder(edges[2].sections?.[0].endPoint ?? { x: 0, y: 0 }, boxOf(last));
    assert.equal((edges[2].sections?.[0].bendPoints?.length ?? 0) % 3, 2);
  });
}

test("a parent has its own direction though edges cross its border, and edges end at it", async () => {
  for (const direction of /** @type {const} */ (["RIGHT", "LEFT", "UP"])) {
    const children = [node("a"), node("b")];
    const turned = { id: "turned", layoutOptions: { "elk.direction": direction }, children };
    const pairs = ["in a", "a b", "b out", "in turned", "turned b", "a turned", "turned turned"];
    const edges = pairs.map((pair) => edge(pair.split(" ")[0], pair.split(" ")[1]));
    const layoutOptions = { "elk.direction": "DOWN", hierarchyHandling: "INCLUDE_CHILDREN" };
    const graph = { id: "root", layoutOptions, children: [node("in"), turned, node("out")], edges };
    await new ELK().layout(graph);
    const { a, b, ...boxes } = checked(graph);
    const steps = { RIGHT: b.x - a.x, LEFT: a.x - b.x, UP: a.y - b.y };
    assert.ok(steps[direction] >= 60);
    assert.ok(boxes.in.y < boxes.turned.y && boxes.turned.y < boxes.out.y);
  }
});

test("an interactive layout keeps the given order, and null stands for nothing", async () => {
  const nothing = /** @type {object} */ ({ labels: null, ports: null, children: null });
  const leaves = [200, 100, 0].map((y) => node(String(y), { x: 100, y, ...nothing }));
  const children = [node("a", { x: 0, y: 100 }), ...leaves];
  const edges = leaves.map(({ id }) => edge("a", id));
  await new ELK().layout({
    id: "root",
    layoutOptions: { "elk.interactive": true },
    children,
    edges,
  });
  const [low, middle, high] = leaves.map(({ y = NaN }) => y);
  assert.ok(high < middle && middle < low);
});

test("an edge ends exactly on the border, as Mermaid needs", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const dice = new Dice(seed);
    const children = Array.from({ length: 9 }, (_, id) =>
      node(String(id), { width: Math.fround(dice.size().width) }),
    );
    const edges = dependencies(9, seed).map(([from, to]) => edge(String(from), String(to)));
    const graph = { id: "root", children: [{ id: "group", children, edges }] };
    await new ELK().layout(graph);
    const boxes = checked(graph);
    for (const { sources, targets, sections: [{ startPoint, endPoint }] = [] } of edges) {
      assert.equal(beyond(boxOf(startPoint, boxes.group), boxes[sources[0]]), 0);
      assert.equal(beyond(boxOf(endPoint, boxes.group), boxes[targets[0]]), 0);
    }
  }
});

test("what cannot be laid out is rejected with its cause", async () => {
  const children = [node("a"), node("b")];
  /** @type {[Partial<ElkNode>, RegExp][]} */
  const cases = [
    [{ layoutOptions: { "elk.algorithm": "force" } }, /only the layered algorithm, not "force"/],
    [{ layoutOptions: { "spacing.nodeNode": "wide" } }, /spacing.nodeNode must be a number/],
    [{ edges: [edge("a", "c")] }, /edge "a-c": there is no node or port "c"/],
    [{ edges: [{ id: "e", sources: ["a"], targets: ["a", "b"] }] }, /hyperedges/],
    [{ children: [node("a", { width: NaN })] }, /node "a": its width/],
    [{ children: [children[0], children[0]] }, /node "a" is in the graph twice/],
  ];
  for (const [more, cause] of cases)
    await assert.rejects(new ELK().layout({ id: "root", children, ...more }), cause);
});

test("require gives the class, and the manual lists each option that is honoured", async () => {
  const manual = readFileSync(new URL("../../../docs/javascript.md", import.meta.url), "utf8");
  const Required = load("lamina-layout/elk");
  for (const { name = "" } of await new Required().knownLayoutOptions())
    assert.ok(manual.includes(`\`${name}\``), name);
});
