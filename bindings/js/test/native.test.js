// The Python package holds the native build. LAMINA_PYTHON names a Python that has it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

import { layout, strategies } from "lamina-layout";

import { plainGraph, richGraph } from "./graphs.js";

/** @import { Graph, Options, Point } from "lamina-layout" */

const python = process.env.LAMINA_PYTHON;
const script = fileURLToPath(new URL("../../python/tests/lay_out_json.py", import.meta.url));

/** @type {(graph: Graph, options: Options) => unknown} */
function numbers(graph, options) {
  const pair = (/** @type {Point | undefined} */ point) => (point ? [point.x, point.y] : null);
  const { width, height, nodes, edges, clusters } = layout(graph, options);
  return [
    [width, height],
    nodes.map(pair),
    edges.map(({ points }) => points.map(pair)),
    edges.map(({ label }) => pair(label)),
    clusters.map(({ box }) => pair(box)),
  ];
}

/** @type {(count: number, options: Options) => [Graph, Options]} */
function plainCase(count, options) {
  const { nodes, edges = [] } = plainGraph(count, count);
  const sized = nodes.map((node) => ({ ...node, width: 54, height: 36 }));
  const ended = edges.map((edge) => ({ ...edge, tail: {}, head: { arrowLength: 10 } }));
  return [{ nodes: sized, edges: ended, clusters: [], ranks: [] }, options];
}

/** @type {(seed: number) => [Graph, Options]} */
function hintedCase(seed) {
  const [graph, options] = richGraph(seed);
  const { nodes, edges } = layout(graph, { ...options, seed: seed + 1 });
  graph.nodes.forEach((node, index) => (node.hint = { x: nodes[index].x, y: nodes[index].y }));
  graph.edges?.slice(1).forEach((edge, index) => (edge.hint = edges[index + 1].points));
  return [graph, options];
}

test("the results are the native build's, bit for bit", { skip: !python }, () => {
  const cases = Array.from({ length: 80 }, (_, seed) => richGraph(seed));
  for (const phase of /** @type {const} */ (["cycles", "layering", "ordering", "placement"])) {
    for (const { name } of strategies(phase).filter((known) => known.name !== "shallow")) {
      cases.push(plainCase(30 + (cases.length % 20), { [phase]: name }));
    }
  }
  cases.push(plainCase(60, { width: 4 }), plainCase(60, { maxWidth: 400 }), plainCase(500, {}));
  for (let seed = 0; seed < 10; seed++) cases.push(hintedCase(seed));
  const input = JSON.stringify(cases);
  const output = execFileSync(python ?? "", [script], { input, encoding: "utf8", maxBuffer: 1e8 });
  /** @type {unknown} */
  const native = JSON.parse(output);
  assert.ok(Array.isArray(native));
  const differing = cases.flatMap(([graph, options], index) =>
    JSON.stringify(numbers(graph, options)) === JSON.stringify(native[index])
      ? []
      : { index, options },
  );
  assert.deepEqual(differing, []);
});
