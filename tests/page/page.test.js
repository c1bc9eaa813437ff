// Uses the pages that lamina writes as a person would. LAMINA names the program.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after, it } from "node:test";

import { Browser, control } from "./browser.js";

const lamina = resolve(process.env.LAMINA ?? "build/lamina");
const folder = mkdtempSync(join(tmpdir(), "lamina-page-"));
const graph = `digraph {
  root -> { alpha beta gamma delta epsilon }
  alpha -> hub; beta -> hub; hub -> deep -> end; gamma -> end; late -> end
  end -> root [constraint=false]
  hub [label="Central Station", URL="#hub"]
}`;
const hub = '[data-node="6"]';
const threeWays = ["compare", "--layering=auto,longest-path,coffman-graham,shallow"];
const browser = new Browser();

/** A test of the page that `flags` make of a DOT file. It fails on any error in the page. */
function onPage(title, { dot = graph, name = "graph.gv", flags = threeWays, ...display }, body) {
  it(title, async () => {
    writeFileSync(join(folder, name), dot);
    execFileSync(lamina, [...flags, name, "-o", "page.html"], { cwd: folder });
    const page = await browser.open(join(folder, "page.html"), display);
    await body(page);
    assert.deepEqual(page.errors, []);
    assert.equal(page.requests.filter((url) => !url.startsWith("data:")).length, 1);
    await page.send("Page.close");
  });
}

function near(actual, expected, pixels = 1.5) {
  assert.ok(Math.abs(actual - expected) <= pixels, `${actual} is not near ${expected}`);
}

const isShown = (element) => element.getClientRects().length > 0;
const column = (page, number) =>
  page.all(`tbody td:nth-child(${number})`, (cell) => parseInt(cell.textContent));

async function tabTo(page, selector) {
  for (let stops = 0; stops < 80; ++stops) {
    await page.press("Tab");
    if (await page.run((wanted) => document.activeElement.matches(wanted), selector)) return;
  }
  assert.fail(`Tab never reaches ${selector}`);
}

onPage("pans and zooms all panels together, at one scale", {}, async (page) => {
  const start = await page.boxes(`.drawing ${hub}`);
  assert.equal(start.length, 3);
  for (const box of start) near(box.width, start[0].width, 0.1);

  await page.mouse("mouseWheel", start[0], { deltaX: 0, deltaY: -100, modifiers: control });
  const zoomed = await page.boxes(`.drawing ${hub}`);
  for (const box of zoomed) near(box.width, 1.4 * start[0].width);
  near(zoomed[0].x, start[0].x);
  near(zoomed[0].y, start[0].y);

  await page.drag(zoomed[0], { x: zoomed[0].x + 50, y: zoomed[0].y });
  const panned = await page.boxes(`.drawing ${hub}`);
  near(panned[0].x, zoomed[0].x + 50);
  panned.forEach((box, index) => assert.ok(box.x > zoomed[index].x + 10));

  await page.press("0");
  (await page.boxes(`.drawing ${hub}`)).forEach((box, index) => near(box.x, start[index].x));
});

onPage("lights a node and its edges in every panel, and gives its layer", {}, async (page) => {
  const [late] = await page.boxes('.drawing [data-node="9"]');
  await page.mouse("mouseMoved", late);
  assert.deepEqual((await page.all(".badge")).slice(0, 2), ["layer 4 of 5", "layer 1 of 5"]);
  await page.mouse("mouseMoved", (await page.boxes(`.drawing ${hub}`))[1]);
  const count = (sheet) =>
    [".node", ".incoming .edge", ".outgoing .edge"].map(
      (part) => sheet.querySelectorAll(part).length,
    );
  assert.deepEqual(await page.all(".lights", count), Array(3).fill([4, 2, 1]));
  const rings = await page.boxes(".lights .ring");
  (await page.boxes(`.drawing ${hub}`)).forEach((box, index) => near(box.y, rings[index].y));
  await page.mouse("mouseMoved", { x: 1, y: 1 });
  assert.deepEqual(await page.all(".lights > *"), []);
});

onPage("finds nodes by name or label, and centres every panel on them", {}, async (page) => {
  await page.press("/", ..."ta");
  assert.deepEqual(await page.all("#found"), ["3 found"]);
  assert.equal((await page.all(".matches .ring")).length, 9);
  await page.press(..."tion", "Enter");
  assert.deepEqual(await page.all("#readout strong"), ["Central Station"]);
  const stages = await page.boxes(".stage");
  (await page.boxes(`.drawing ${hub}`)).forEach((box, index) => near(box.y, stages[index].y));
  await page.press("x");
  assert.deepEqual(await page.all("#found"), ["none found"]);
});

onPage("switches on bands, dummies and reversed edges", {}, async (page) => {
  const overlays = ".bands, .dummies, .reversed";
  assert.deepEqual(await page.all(overlays, isShown), Array(9).fill(false));
  await page.click("#bands");
  await page.press("d", "r");
  assert.deepEqual(await page.all(overlays, isShown), Array(9).fill(true));
  assert.deepEqual(
    await page.all(".bands", (sheet) => sheet.querySelectorAll("rect").length),
    await column(page, 2),
  );
  assert.deepEqual(
    await page.all(".dummies path", (dots) => dots.getAttribute("d").split("M").length - 1),
    await column(page, 5),
  );
  assert.deepEqual(await page.all(".reversed", (sheet) => sheet.children.length), [1, 1, 1]);
});

onPage(
  "follows the system into the dark, and can be switched back",
  { scheme: "dark" },
  async (page) => {
    const red = (element) => {
      const style = getComputedStyle(element);
      return parseInt((element.matches("text") ? style.fill : style.backgroundColor).slice(4));
    };
    const [paper, ink] = await page.all(".stage, .drawing text", red);
    assert.ok(paper < 40 && ink > 200);
    await page.press("t");
    assert.deepEqual((await page.all(".stage, .drawing text", red)).slice(0, 2), [255, 0]);
  },
);

onPage("sorts the table, marks the best and says what was left out", {}, async (page) => {
  const widest = await column(page, 3);
  await page.click("thead button", 2);
  assert.deepEqual(
    await column(page, 3),
    [...widest].sort((a, b) => a - b),
  );
  await page.press("Enter");
  assert.deepEqual(
    await column(page, 3),
    [...widest].sort((a, b) => b - a),
  );
  assert.deepEqual(await page.all(".panel h3"), await page.all("tbody button"));
  assert.deepEqual(await page.all("td:nth-child(3) .best"), [String(Math.min(...widest))]);
  assert.match((await page.all("#excuses"))[0], /shallow needs a collection of stars/);
});

onPage(
  "gives each panel its bars, and a command that makes its figures",
  { name: "it's mine.gv" },
  async (page) => {
    const env = { ...process.env, PATH: `${dirname(lamina)}:${process.env.PATH}` };
    const figures = (await page.all(".panel code")).map((command) =>
      JSON.parse(execFileSync("sh", ["-c", `${command} -Tstats`], { cwd: folder, env })),
    );
    assert.deepEqual(
      figures.map((one) => one.layers),
      await page.all(
        ".widths",
        (chart) => chart.querySelector(".real").getAttribute("d").split("M").length - 1,
      ),
    );
    assert.deepEqual(
      figures.map((one) => one.dummies),
      await column(page, 5),
    );
    assert.deepEqual(
      figures.map((one) => Math.round(one.edge_length)),
      await column(page, 9),
    );
  },
);

onPage("shows the drawing of a point of the plot", {}, async (page) => {
  await page.click(".point.swept .dot", 0);
  assert.equal((await page.all(".panel h3"))[0], "auto width 1, guaranteed");
  await page.until(
    () => document.querySelectorAll(".panel:first-child .drawing .node").length === 10,
  );
  const rows = await page.boxes(".panel:first-child .drawing .node");
  assert.equal(new Set(rows.map(({ y }) => Math.round(y))).size, 10);
  await tabTo(page, ".point.swept + .point.swept");
  await page.press("Enter");
  assert.equal((await page.all(".panel h3"))[0], "auto width 2, guaranteed");
  assert.equal((await page.all(".panel")).length, 4);
});

onPage("animates between two layerings, by keyboard alone", {}, async (page) => {
  await tabTo(page, "tbody .tick");
  await page.press(" ", "Tab", "Tab", " ");
  assert.deepEqual(await page.all("#morph[open] strong"), ["auto", "longest-path"]);
  await page.until(() => document.getElementById("progress").valueAsNumber > 0);
  const rise = async () => {
    const [root, late] = await page.boxes('.travellers :is([data-node="0"], [data-node="9"])');
    return late.y - root.y;
  };
  await page.press("Tab", "End");
  near(await rise(), 0);
  await page.press("Home");
  const whole = await rise();
  await page.click("#progress");
  near(await rise(), whole / 2, whole / 20);
  assert.ok(whole > 100);
  await page.press("Escape");
  await page.until(() => !document.querySelector("#morph[open], .tick:checked, #morph .stage"));
});

onPage("pans and walks the nodes by keyboard", {}, async (page) => {
  await tabTo(page, ".stage");
  const [start] = await page.boxes(`.drawing ${hub}`);
  await page.press("ArrowLeft");
  near((await page.boxes(`.drawing ${hub}`))[0].x, start.x + 60);
  await page.press("n");
  assert.deepEqual(await page.all("#readout strong"), ["root"]);
  await page.press("p");
  assert.deepEqual(await page.all("#readout strong"), ["end"]);
  await page.press("Escape");
  assert.deepEqual(await page.all(".dimmed"), []);
});

onPage(
  "shows one drawing, whose links work once their node is chosen",
  { flags: ["-Thtml"] },
  async (page) => {
    assert.deepEqual(await page.all("#summary, .stage", isShown), [false, true]);
    const [start] = await page.boxes(`.drawing ${hub}`);
    await page.mouse("mouseWheel", start, { deltaX: 0, deltaY: -120 });
    near((await page.boxes(`.drawing ${hub}`))[0].width, 1.4 * start.width);
    await page.click(`.drawing ${hub}`);
    assert.deepEqual(await page.all(".lights .node text"), [
      "Central Station",
      "alpha",
      "beta",
      "deep",
    ]);
    assert.equal(await page.run(() => location.hash), "");
    await page.click(`.drawing ${hub}`);
    assert.equal(await page.run(() => location.hash), "#hub");
  },
);

const markup = "</script><!--<b id=made>bold</b>";
const dot = `digraph { "${markup}" [class=panel, id=title, tooltip="${markup}"]; "${markup}" -> b [label="${markup}"] }`;
onPage(
  "keeps labels and file names as text",
  { dot, name: "<b id=made>&amp;.gv" },
  async (page) => {
    await page.press("n");
    assert.deepEqual(await page.all("#made"), []);
    assert.deepEqual(await page.all("head title, #title"), Array(2).fill("<b id=made>&amp;.gv"));
    assert.deepEqual(await page.all("#readout strong, .panel:first-child .drawing .edge text"), [
      markup,
      markup,
    ]);
    assert.ok(!readFileSync(join(folder, "page.html"), "utf8").includes("<b id"));
  },
);

writeFileSync(
  join(folder, "tile.svg"),
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
);
const fancy = `digraph { rankdir=LR; bgcolor="red:blue"; label=Title; pack=true
    subgraph cluster_a { a [image="tile.svg"] } b [style=filled, fillcolor="red:green"]
    c [style=invis]; a -> b -> b; a -> c [style=invis]; d -> e [minlen=3]; d -> f }`;
onPage("carries its images and gradients with it", { dot: fancy }, async (page) => {
  const [source] = await page.all(".drawing image", (image) => image.href.baseVal);
  assert.equal(atob(source.split(",")[1]), readFileSync(join(folder, "tile.svg"), "utf8"));
  const resolves = (shape) =>
    Boolean(document.querySelector(shape.getAttribute("fill").slice(4, -1)));
  assert.deepEqual(await page.all(".panel:first-child [fill^=url]", resolves), [true, true, true]);
});

onPage("opens on an empty graph", { dot: "digraph {}" }, async (page) => {
  await page.press("n", "b", "+");
  assert.match((await page.all("#census"))[0], /^0 nodes, 0 edges/);
});

const edges = Array.from({ length: 499 }, (_, id) => `${Math.floor(id / 3)} -> ${id + 1}`);
onPage(
  "pans and lights 500 nodes without touching the drawings",
  { dot: `digraph { ${edges.join(";")} }` },
  async (page) => {
    await page.run(() => {
      window.changes = 0;
      const observer = new MutationObserver((records) => (window.changes += records.length));
      const everything = { subtree: true, attributes: true, childList: true };
      for (const drawing of document.querySelectorAll(".drawing"))
        observer.observe(drawing, everything);
    });
    const nodes = await page.boxes(".panel:first-child .drawing .node");
    assert.equal(nodes.length, 500);
    await page.drag(nodes[0], { x: nodes[0].x + 30, y: nodes[0].y });
    await page.mouse("mouseMoved", (await page.boxes('.drawing [data-node="0"]'))[0]);
    assert.deepEqual(await page.all("#readout strong"), ["0"]);
    assert.equal(await page.run(() => window.changes), 0);
  },
);

const litNames = async (page) => (await page.all(".lights .node text")).sort().join(" ");
const streams = `digraph { a -> b -> c -> d -> e; x -> d; b -> y; e -> d; h -> c [style=invis] }`;
onPage(
  "lights all that is upstream or downstream",
  { dot: streams, flags: ["-Thtml"] },
  async (page) => {
    await page.click('.drawing [data-node="2"]');
    assert.equal(await litNames(page), "b c d");
    await page.press("l");
    assert.equal(await litNames(page), "a b c");
    assert.deepEqual(await page.all("#readout .key"), ["2 upstream"]);
    await page.mouse("mouseMoved", (await page.boxes('.drawing [data-node="5"]'))[0]);
    assert.equal(await litNames(page), "a b c");
    await page.press("l");
    assert.equal(await litNames(page), "c d e");
    assert.equal((await page.all(".lights .outgoing .edge")).length, 3);
    await page.press("l");
    assert.equal(await litNames(page), "a b c d e");
    await page.press("Escape");
    assert.deepEqual(await page.all(".dimmed"), []);
    assert.deepEqual(await page.all("#overview, #map-switch", isShown), [false, false]);
  },
);

const tree = Array.from({ length: 4999 }, (_, id) => `${Math.floor(id / 3)} -> ${id + 1}`);
onPage(
  "maps 5,000 nodes, goes where the map is clicked, and lights a stream",
  { dot: `digraph { ${tree.join(";")} }`, flags: ["-Thtml"], height: 900 },
  async (page) => {
    const [map] = await page.boxes("#overview");
    near((await page.boxes("#overview .frame"))[0].width, map.width);
    const blues = () =>
      page.run(() => {
        const canvas = document.querySelector("#overview canvas");
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((blue, at) => at % 4 === 2 && blue === 0xf6).length;
      });
    assert.equal(await blues(), 0);

    const from = { x: map.x - 90, y: map.y };
    await page.drag(from, { x: map.x + 65, y: map.y });
    const [frame] = await page.boxes("#overview .frame");
    near(frame.x, map.x + 65, 3);
    assert.ok(frame.width < 10);
    const [world] = await page.boxes(".world");
    const [stage] = await page.boxes(".stage");
    near((stage.x - world.x) / world.width, 65 / map.width, 0.01);

    await page.press("l", "l", "/", "4", "Enter");
    assert.deepEqual(await page.all("#readout .key"), ["1092 downstream"]);
    assert.equal((await page.all(".lights .node", () => 0)).length, 1093);
    assert.ok((await blues()) > 50);
    await page.press("Escape", "m");
    assert.deepEqual(await page.all("#overview", isShown), [false]);
  },
);

writeFileSync(join(folder, "old.gv"), graph.replace("late -> end", '"<gone>" -> hub'));
onPage(
  "lists the changes of a difference, finds them, and moves between the versions",
  { flags: ["diff", "old.gv"] },
  async (page) => {
    const changes = ["late", "<gone>", "late->end", "<gone>->hub"];
    assert.deepEqual(await page.all("#change-list strong"), changes);
    await page.click("#change-list .removed");
    const [ring] = await page.boxes(".finding .ring");
    const [gone] = await page.boxes('.drawing [data-node="10"]');
    near(ring.x, gone.x, 3);
    near(ring.x, (await page.boxes(".stage"))[0].x, 3);

    const namesAt = async (position) => {
      await page.run((value) => {
        const slider = document.querySelector("#version");
        slider.value = value;
        slider.dispatchEvent(new Event("input"));
      }, position);
      const texts = await page.all(".world .node text", (text) => {
        const { display, opacity } = getComputedStyle(text.ownerSVGElement);
        return display !== "none" && opacity !== "0" ? text.textContent : "";
      });
      return texts.filter((text) => changes.includes(text));
    };
    assert.deepEqual(await namesAt(-1), ["<gone>"]);
    assert.deepEqual(await namesAt(1), ["late"]);
    assert.deepEqual(await namesAt(0), ["late", "<gone>"]);
  },
);

after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});
