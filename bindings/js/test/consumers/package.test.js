// The packed package, under real programs.
import assert from "node:assert/strict";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";

import { buildSync } from "esbuild";
import { layout } from "lamina-layout";

import { assertApart, assertWithin, overlap, plainGraph } from "../graphs.js";
import { boxesOf, launch, open } from "./chromium.js";
import { install, run } from "./installed.js";

/** @import { BuildOptions } from "esbuild" */
/** @import { Box, Layout } from "lamina-layout" */

const folder = install();
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** @type {(entry: string, options?: BuildOptions) => string} */
const bundle = (entry, options) =>
  buildSync({ absWorkingDir: folder, entryPoints: [entry], bundle: true, ...options, write: false })
    .outputFiles[0].text;

/** @param {string} script */
function pageWith(script) {
  writeFileSync(join(folder, "page.js"), script);
  writeFileSync(
    join(folder, "page.html"),
    '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>',
  );
  return open(browser, join(folder, "page.html"));
}

/** @param {string} printed By app/cytoscape.js. */
function checkCytoscape(printed) {
  /** @type {unknown} */
  const result = JSON.parse(printed);
  const { layouts, boxes, pairs } =
    /** @type {{ layouts: number, boxes: Record<string, Box>, pairs: string[] }} */ (result);
  const { group, c, e, ...outside } = boxes;
  assert.ok(layouts > 0);
  assertApart([c, e]);
  assertApart([group, ...Object.values(outside)]);
  for (const [from, to] of pairs) assert.ok(boxes[from].y < boxes[to].y, from + to);
}

test("cytoscape-elk runs on it, by an override", () => {
  checkCytoscape(run(folder, process.execPath, "cytoscape.js", "elk"));
});

test("cytoscape-dagre runs on it, by a bundler's alias", () => {
  const alias = { dagre: "lamina-layout/dagre" };
  writeFileSync(join(folder, "aliased.cjs"), bundle("cytoscape.js", { platform: "node", alias }));
  checkCytoscape(run(folder, process.execPath, "aliased.cjs", "dagre"));
});

test("Mermaid draws with it in Chromium, and nothing overlaps", async () => {
  const { page, troubles } = await pageWith(bundle("mermaid.js"));
  const diagrams = new URL("diagrams/", import.meta.url);
  for (const name of readdirSync(diagrams)) {
    const text = readFileSync(new URL(name, diagrams), "utf8");
    assert.ok(Number(await page.evaluate(`draw(${JSON.stringify(text)})`)) > 0, name);
    const nodes = await page.$$eval("g.node", boxesOf);
    const labels = await page.$$eval(
      "g.edgeLabel foreignObject, .cluster-label foreignObject",
      boxesOf,
    );
    const clusters = await page.$$eval("g.cluster > rect, rect.outer", boxesOf);
    assert.ok(nodes.length >= 6 && labels.length >= 5 && clusters.length >= 1, name);
    assertApart([...nodes, ...labels]);
    for (const cluster of clusters) {
      for (const node of nodes) if (overlap(node, cluster)) assertWithin(node, cluster);
    }
  }
  assert.deepEqual(troubles, []);
});

test("a browser's worker gives what Node gives", async () => {
  const graph = plainGraph(30);
  const { page, troubles } = await pageWith("");
  /** @type {Layout} */
  const placed = await page.evaluate(
    ({ script, message }) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([script])));
        worker.onmessage = (/** @type {MessageEvent<Layout>} */ { data }) => resolve(data);
        worker.onerror = reject;
        worker.postMessage(message);
      }),
    { script: bundle("worker.js"), message: graph },
  );
  assert.deepEqual(placed.edges, layout(graph).edges);
  assert.deepEqual(troubles, []);
});

test("bundled, it is at most 350 KB compressed", () => {
  assert.ok(gzipSync(bundle("typed.ts", { minify: true })).length <= 350_000);
});

test("TypeScript takes it as an ES module and as CommonJS", () => {
  copyFileSync(join(folder, "typed.ts"), join(folder, "typed-common.cts"));
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--strict", "--module", "nodenext", "--typeRoots", "none"];
  run(folder, process.execPath, tsc, ...flags, "typed.ts", "typed-common.cts");
  for (const program of ["typed.js", "typed-common.cjs"]) {
    assert.equal(run(folder, process.execPath, program), "54,10,44\n");
  }
});
