// Times lamina beside dagre and elkjs, and counts the crossings of the lines that each returns.
// Usage: npm run bench [-- FILE], where FILE is JSON: a list of graphs, each a list of [from, to].
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

import originalDagre from "@dagrejs/dagre";
import { buildSync } from "esbuild";
import laminaDagre, { Graph } from "lamina-layout/dagre";
import LaminaElk from "lamina-layout/elk";

import { dependencies } from "../test/graphs.js";

/** @import { Options, Point } from "lamina-layout" */
/** @import { ElkExtendedEdge } from "lamina-layout/elk" */
/** @typedef {[number, number][]} Edges */
/** @typedef {(edges: Edges) => Point[][] | Promise<Point[][]>} Engine Gives each edge's line. */

/** @type {(name: string) => typeof LaminaElk} */
const require = createRequire(import.meta.url);
const size = { width: 54, height: 36 };
const idsIn = (/** @type {Edges} */ edges) =>
  [...new Set(edges.flat())].sort((a, b) => a - b).map(String);

/** @type {(dagre: typeof laminaDagre, lamina?: Options) => Engine} */
const byDagre = (dagre, lamina) => (edges) => {
  /** @type {Graph<object, object, { points?: Point[] }>} */
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 18, ranksep: 36, lamina });
  for (const id of idsIn(edges)) graph.setNode(id, { ...size });
  edges.forEach(([from, to], id) => graph.setEdge(String(from), String(to), {}, String(id)));
  dagre.layout(graph);
  return graph.edges().map((edge) => graph.edge(edge).points ?? []);
};

/** @type {(elk: LaminaElk) => Engine} */
const byElk = (elk) => async (pairs) => {
  /** @type {ElkExtendedEdge[]} */
  const edges = pairs.map(([from, to], id) => ({
    id: `e${String(id)}`,
    sources: [String(from)],
    targets: [String(to)],
  }));
  const children = idsIn(pairs).map((id) => ({ id, ...size }));
  const layoutOptions = {
    "elk.direction": "DOWN",
    "spacing.nodeNode": 18,
    "spacing.nodeNodeBetweenLayers": 36,
  };
  await elk.layout({ id: "root", layoutOptions, children, edges });
  return edges.flatMap(({ sections = [] }) =>
    sections.map(({ startPoint, bendPoints = [], endPoint }) => [
      startPoint,
      ...bendPoints,
      endPoint,
    ]),
  );
};

/** @type {Record<string, Engine>} */
const engines = {
  dagre: byDagre(/** @type {typeof laminaDagre} */ (/** @type {unknown} */ (originalDagre))),
  elkjs: byElk(new (require("elkjs/lib/elk.bundled.js"))()),
  "lamina-layout/dagre": byDagre(laminaDagre),
  "lamina-layout/elk": byElk(new LaminaElk()),
  // The defaults of lamina's own `layout`.
  "lamina, normal effort": byDagre(laminaDagre, { effort: "normal", routing: "spline" }),
};

/** @type {(a: Point, b: Point, c: Point) => boolean} */
const turnsLeft = (a, b, c) => (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);

/** @param {Point[][]} lines */
function crossingsOf(lines) {
  const pieces = lines.flatMap((line, edge) =>
    line.slice(1).map((to, index) => {
      const [top, bottom] = [line[index], to].sort((a, b) => a.y - b.y);
      return { edge, top, bottom };
    }),
  );
  pieces.sort((a, b) => a.top.y - b.top.y);
  let count = 0;
  pieces.forEach(({ edge, top: a, bottom: b }, index) => {
    for (let next = index + 1; next < pieces.length && pieces[next].top.y < b.y; next++) {
      const { edge: other, top: c, bottom: d } = pieces[next];
      const parted =
        turnsLeft(a, b, c) !== turnsLeft(a, b, d) && turnsLeft(c, d, a) !== turnsLeft(c, d, b);
      if (parted && edge !== other) count++;
    }
  });
  return count;
}

/** The least processor time of three runs, or of one long one, summed over the graphs. @type {(engine: Engine, graphs: Edges[]) => Promise<{ ms: number, crossings: number }>} */
async function measure(engine, graphs) {
  const total = { ms: 0, crossings: 0 };
  for (const edges of graphs) {
    /** @type {number[]} */
    const times = [];
    for (let run = 0; run < 3 && (run === 0 || times[0] < 10_000); run++) {
      const before = process.cpuUsage();
      const lines = await engine(edges);
      const { user, system } = process.cpuUsage(before);
      times.push((user + system) / 1000);
      if (run === 0) total.crossings += crossingsOf(lines);
    }
    total.ms += Math.min(...times);
  }
  return total;
}

/** @type {(title: string, graphs: Edges[]) => Promise<void>} */
async function compare(title, graphs) {
  /** @type {Record<string, object>} */
  const rows = {};
  let peer = Infinity;
  for (const [name, engine] of Object.entries(engines)) {
    const { ms, crossings } = await measure(engine, graphs);
    const ours = name.startsWith("lamina");
    if (!ours) peer = Math.min(peer, ms);
    rows[name] = {
      ms: Math.round(ms),
      crossings,
      ...(ours && { "times as fast": Number((peer / ms).toFixed(1)) }),
    };
  }
  console.log(title);
  console.table(rows);
}

/** @param {string} name */
function compressedSize(name) {
  const stdin = {
    contents: `export * as all from "${name}"`,
    resolveDir: fileURLToPath(new URL(".", import.meta.url)),
  };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    tsconfigRaw: {},
  });
  return `${name}: ${(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed()} KB`;
}

// Until V8 has optimised them, all are several times slower.
for (const engine of Object.values(engines)) {
  for (let seed = 0; seed < 40; seed++) await engine(dependencies(40, seed));
}
const [file] = process.argv.slice(2);
if (file) {
  /** @type {unknown} */
  const graphs = JSON.parse(readFileSync(file, "utf8"));
  await compare(file, /** @type {Edges[]} */ (graphs));
} else {
  await compare(
    "31 graphs of 10 to 100 nodes",
    Array.from({ length: 31 }, (_, seed) => dependencies(10 + 3 * seed, seed)),
  );
  await compare("1,000 nodes", [dependencies(1000, 1, 3)]);
}
console.log("Bundled, minified and gzipped:");
const names = [
  "@dagrejs/dagre",
  "elkjs/lib/elk.bundled.js",
  "lamina-layout",
  "lamina-layout/dagre",
  "lamina-layout/elk",
];
for (const name of names) console.log(`  ${compressedSize(name)}`);
