// The difference between two graphs: a list of the changes, and a slider that leads from the
// picture of both to either version by itself.
import { byId, html, prefersStillness, svg } from "./dom.js";
import { Graph, placeAt } from "./graph.js";
import { counted, mix } from "./numbers.js";

/**
 * @typedef {object} Change
 * @property {"added" | "removed" | "changed"} kind
 * @property {"graph" | "cluster" | "node" | "edge"} subject
 * @property {string} name
 * @property {string[]} details
 * @property {number[]} [area] Its left, top, width and height, unless it is not drawn.
 */

/** @typedef {{ drawing: { places: number[][] }, twins: number[] }} VersionData */
/** @typedef {import("./stage.js").Stage} ShownStage */

const glideMilliseconds = 600;
/** In a larger graph the pictures only fade into each other. */
const mostGliders = 500;
const changeSigns = { added: "+", removed: "−", changed: "~" };

/** @param {number[]} values */
function medianOf(values) {
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}

/** One version, on a sheet over the picture of both, shifted so that most nodes need not move. */
class Version {
  #sheet;
  #nodes;
  #shift;
  #data;
  #merged;

  /**
   * @param {VersionData} data
   * @param {ShownStage} stage
   * @param {import("./theme.js").Theme} theme
   */
  constructor(data, stage, theme) {
    this.#data = data;
    this.#merged = stage.drawing.places;
    const { places } = data.drawing;
    this.#shift = [0, 1].map((axis) =>
      medianOf(data.twins.map((twin, id) => this.#merged[twin][axis] - places[id][axis])),
    );
    const { ground, nodes, edges } = new Graph(data, theme).copyAll(data.drawing);
    for (const group of [ground, edges]) placeAt(group, this.#shift[0], this.#shift[1]);
    this.#nodes = [...nodes.children];
    this.#sheet = stage.addSheet("version", ground, nodes, edges);
    this.#place(1, []);
  }

  /**
   * @param {number} share How far this version has taken over.
   * @param {Element[]} twins The nodes of the picture of both, which travel with this one's.
   */
  show(share, twins) {
    this.#sheet.style.opacity = String(share);
    this.#sheet.style.display = share > 0 ? "block" : "none";
    if (share > 0 && this.#nodes.length <= mostGliders) this.#place(share, twins);
  }

  /**
   * @param {number} share
   * @param {Element[]} twins
   */
  #place(share, twins) {
    this.#data.twins.forEach((twin, id) => {
      const own = this.#data.drawing.places[id];
      const [x, y] = this.#shift.map((by, axis) =>
        mix(this.#merged[twin][axis], own[axis] + by, share),
      );
      placeAt(this.#nodes[id], x, y);
      if (twins[twin]) placeAt(twins[twin], x, y);
    });
  }
}

export class Difference {
  #stage;
  #camera;
  #data;
  #theme;
  /** @type {Partial<Record<"before" | "after", Version>>} Made when first shown. */
  #versions = {};
  #finding;
  #frame = 0;
  #slider = /** @type {HTMLInputElement} */ (byId("version"));

  /**
   * @param {{ changes: Change[], before: VersionData, after: VersionData }} data
   * @param {ShownStage} stage
   * @param {import("./camera.js").Camera} camera
   * @param {import("./theme.js").Theme} theme
   */
  constructor(data, stage, camera, theme) {
    this.#data = data;
    this.#stage = stage;
    this.#camera = camera;
    this.#theme = theme;
    this.#finding = stage.addSheet("finding");
    document.body.classList.add("differing");
    byId("tally").textContent = data.changes.length
      ? counted(data.changes.length, "change")
      : "No changes";
    for (const change of data.changes) byId("change-list").append(this.#entryFor(change));

    this.#slider.addEventListener("input", () => {
      cancelAnimationFrame(this.#frame);
      this.#show(this.#slider.valueAsNumber);
    });
    ["show-old", "show-both", "show-new"].forEach((id, index) => {
      byId(id).addEventListener("click", () => this.#glideTo(index - 1));
    });
    this.#show(0);
  }

  /** @param {Change} change */
  #entryFor(change) {
    const button = html(
      "button",
      { type: "button", class: change.kind },
      html(
        "span",
        { class: "sign", role: "img", "aria-label": change.kind },
        changeSigns[change.kind],
      ),
      html("strong", {}, change.name),
      html("small", {}, change.subject),
      change.details.map((detail) => html("code", {}, detail)),
    );
    button.addEventListener("click", () => {
      byId("change-list").querySelector("[aria-current]")?.removeAttribute("aria-current");
      button.setAttribute("aria-current", "true");
      this.#find(change);
    });
    return html("li", {}, button);
  }

  /** @param {Change} change */
  #find({ area }) {
    this.#glideTo(0);
    this.#finding.replaceChildren();
    if (!area) return this.#camera.fit();
    const [x, y, width, height] = area;
    const box = { x: x - 5, y: y - 5, width: width + 10, height: height + 10 };
    this.#finding.append(svg("rect", { class: "ring", rx: 7, ...box }));
    this.#camera.centre(this.#stage, x + width / 2, y + height / 2);
  }

  /** @param {number} target */
  #glideTo(target) {
    cancelAnimationFrame(this.#frame);
    const from = this.#slider.valueAsNumber;
    const duration = prefersStillness() ? 0 : glideMilliseconds * Math.abs(target - from);
    const start = performance.now();
    const tick = () => {
      const done = duration > 0 ? Math.min((performance.now() - start) / duration, 1) : 1;
      this.#show(mix(from, target, done));
      if (done < 1) this.#frame = requestAnimationFrame(tick);
    };
    tick();
  }

  /** @param {number} position From -1 for the old version, through 0 for both, to 1 for the new. */
  #show(position) {
    this.#slider.value = String(position);
    const nearest = Math.round(position);
    ["show-old", "show-both", "show-new"].forEach((id, index) => {
      byId(id).setAttribute("aria-pressed", String(index - 1 === nearest));
    });
    const { element, drawing } = this.#stage;
    element.classList.toggle("away", position !== 0);
    element.style.setProperty("--both", String(1 - Math.abs(position)));

    const few = drawing.places.length <= mostGliders;
    const twins = few ? [...element.querySelectorAll(".drawing [data-node]")] : [];
    twins.forEach((twin, id) => placeAt(twin, drawing.places[id][0], drawing.places[id][1]));
    for (const name of /** @type {const} */ (["before", "after"])) {
      const share = Math.max(name === "before" ? -position : position, 0);
      if (share > 0)
        this.#versions[name] ??= new Version(this.#data[name], this.#stage, this.#theme);
      this.#versions[name]?.show(share, twins);
    }
  }
}
