// Seeded graphs, and checks of drawings.
import assert from "node:assert/strict";

/** @import { Box, Edge, EdgeEnd, Graph, Node, Options, Point } from "lamina-layout" */

export class Dice {
  /** @param {number} seed */
  constructor(seed) {
    this.state = (seed * 7919 + 104729) % 2147483647;
  }

  /** @param {number} limit */
  below(limit) {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % limit;
  }

  /** @type {<const Item>(items: readonly Item[]) => Item} */
  pick = (items) => items[this.below(items.length)];

  /** @type {<const Value>(value: Value) => Value | undefined} */
  sometimes = (value) => (this.below(5) === 0 ? value : undefined);

  size() {
    return { width: 10 + this.below(500) / 7, height: 8 + this.below(200) / 7 };
  }
}

/**
 * The edges of a connected acyclic graph, in which each node needs some recent ones, up to `most`.
 * @type {(nodes: number, seed: number, most?: number) => [number, number][]}
 */
export function dependencies(nodes, seed, most = 2) {
  const dice = new Dice(seed);
  const recent = Math.ceil(6 * Math.sqrt(nodes));
  return Array.from({ length: nodes - 1 }, (_, last) => {
    const needs = Array.from(
      { length: 1 + dice.below(most) },
      () => last - dice.below(Math.min(last + 1, recent)),
    );
    return [...new Set(needs)].map((need) => /** @type {[number, number]} */ ([need, last + 1]));
  }).flat();
}

/** @type {(nodes: number, seed?: number) => Graph} */
export const plainGraph = (nodes, seed = 1) => ({
  nodes: Array.from({ length: nodes }, (_, id) => ({ id })),
  edges: dependencies(nodes, seed).map(([source, target]) => ({ source, target })),
});

/** @type {(dice: Dice) => EdgeEnd} */
const randomEnd = (dice) => ({
  port: dice.sometimes({ x: 2, y: 0, width: 4, height: 6 }),
  side: dice.sometimes(dice.pick(["n", "se", "w"])),
  arrowLength: dice.sometimes(9),
  label: dice.sometimes(dice.size()),
  labelAt: dice.sometimes({ x: 12, y: -9 }),
  shared: dice.sometimes(0),
  clip: dice.sometimes(false),
});

/** With every property and most options. @type {(seed: number) => [Graph, Options]} */
export function richGraph(seed) {
  const dice = new Dice(seed);
  const count = 4 + dice.below(16);
  /** @type {(id: number) => Node} */
  const node = (id) => ({
    id,
    ...dice.size(),
    cluster: id === 2 ? "inner" : dice.pick([undefined, undefined, "outer", "inner"]),
    ...dice.pick([
      {},
      { outline: "ellipse" },
      { corners: [-5, 0, 5].map((x) => ({ x, y: x ? 4 : -4 })) },
    ]),
    content: dice.sometimes({ width: 8, height: 6 }),
    outsideLabel: dice.sometimes(dice.size()),
    group: dice.sometimes(1),
    keepOutOrder: dice.sometimes(true),
    keepInOrder: dice.sometimes(true),
    duration: dice.sometimes(2.5),
    priority: dice.sometimes(3),
  });
  /** @type {() => Edge} */
  const edge = () => ({
    source: dice.below(count),
    target: dice.below(count),
    weight: dice.sometimes(4),
    minLength: dice.sometimes(dice.below(3)),
    constraint: dice.sometimes(false),
    visible: dice.sometimes(false),
    thickness: dice.sometimes(3),
    trunk: dice.sometimes(0),
    look: dice.sometimes(1),
    label: dice.sometimes(dice.size()),
    tail: randomEnd(dice),
    head: randomEnd(dice),
  });
  const toClusters = ["outer", "inner"]
    .slice(dice.below(3))
    .map((target) => ({ ...edge(), target, head: {} }));
  /** @type {Graph} */
  const graph = {
    nodes: Array.from({ length: count }, (_, id) => node(id)),
    edges: [...Array.from({ length: count + dice.below(count) }, edge), ...toClusters],
    clusters: [
      { id: "outer", title: dice.size(), titleAlign: "left" },
      {
        id: "inner",
        parent: "outer",
        margin: 12,
        title: dice.size(),
        titleBelow: true,
        direction: dice.sometimes("left"),
      },
    ],
    ranks: dice.sometimes([{ nodes: [0, 1], rank: "min" }]) ?? [],
  };
  /** @type {Options} */
  const options = {
    direction: dice.pick(["down", "up", "right", "left"]),
    routing: dice.pick(["spline", "spline", "polyline", "orthogonal"]),
    nodeGap: dice.sometimes(30.5),
    equalLayers: dice.sometimes(true),
    pack: dice.sometimes(10),
    aspect: dice.sometimes(1.5),
    fit: dice.sometimes({ width: 400, height: 300 }),
    clusterLayers: dice.sometimes(dice.pick(["own", "any"])),
    balance: dice.sometimes("last"),
    fidelity: dice.sometimes("strict"),
    seed,
  };
  return [graph, options];
}

/** @type {(a: Box, b: Box) => boolean} */
export const overlap = (a, b) =>
  2 * Math.abs(a.x - b.x) < a.width + b.width - 0.01 &&
  2 * Math.abs(a.y - b.y) < a.height + b.height - 0.01;

/** @param {Box[]} boxes */
export function assertApart(boxes) {
  boxes.forEach((box, index) => {
    assert.ok(Number.isFinite(box.x + box.y + box.width + box.height), JSON.stringify(box));
    for (const other of boxes.slice(0, index)) {
      if (overlap(box, other)) assert.fail(`these overlap: ${JSON.stringify([box, other])}`);
    }
  });
}

/** How far the point lies outside the box; negative within. @type {(point: Point, box: Box) => number} */
export const beyond = ({ x, y }, box) =>
  Math.max(Math.abs(x - box.x) - box.width / 2, Math.abs(y - box.y) - box.height / 2);

/** @type {(point: Point, box: Box) => void} */
export function assertOnBorder(point, box) {
  assert.ok(
    Math.abs(beyond(point, box)) < 0.1,
    `not on the border: ${JSON.stringify([point, box])}`,
  );
}

/** @type {(inner: Box, outer: Box) => void} */
export function assertWithin(inner, outer) {
  const room = { ...outer, width: outer.width - inner.width, height: outer.height - inner.height };
  assert.ok(beyond(inner, room) < 0.01, `not within: ${JSON.stringify([inner, outer])}`);
}
