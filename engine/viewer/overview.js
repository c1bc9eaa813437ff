// A small map of a large drawing, with a frame round the part that the stage shows.
// It is a canvas of boxes and lines, since a second copy of the SVG would double the page's work.
import { byId, html } from "./dom.js";
import { clamp } from "./numbers.js";

/** @typedef {import("./graph.js").Graph} Graph */
/** @typedef {import("./camera.js").Camera} Camera */
/** @typedef {import("./spotlight.js").Spotlight} Spotlight */
/** @typedef {import("./stage.js").Stage} Stage */

const mapRoom = { width: 260, height: 200 };
/** A long, thin drawing is stretched to this many pixels across, or there would be none to see. */
const leastMapSide = 56;
/** A drawing is large if it takes fewer pixels to a point than this to show all of it. */
const legibleScale = 0.7;

export class Overview {
  #stage;
  #graph;
  #spotlight;
  #canvas = document.createElement("canvas");
  #frame = html("div", { class: "frame" });
  #element = html("div", { id: "overview", "aria-hidden": "true" }, this.#canvas, this.#frame);
  /** Pixels of the map to a point of the drawing, along each axis. */
  #scale;

  /**
   * @param {Stage} stage
   * @param {{graph: Graph, camera: Camera, spotlight: Spotlight}} shared
   */
  constructor(stage, { graph, camera, spotlight }) {
    this.#stage = stage;
    this.#graph = graph;
    this.#spotlight = spotlight;
    const [width, height] = [Math.max(stage.drawing.width, 1), Math.max(stage.drawing.height, 1)];
    const even = Math.min(mapRoom.width / width, mapRoom.height / height);
    this.#scale = [width, height].map((side) => Math.max(even, leastMapSide / side));
    this.#element.style.width = `${width * this.#scale[0]}px`;
    this.#element.style.height = `${height * this.#scale[1]}px`;
    this.#canvas.width = width * this.#scale[0] * devicePixelRatio;
    this.#canvas.height = height * this.#scale[1] * devicePixelRatio;
    this.#element.hidden = true;
    stage.element.after(this.#element);

    camera.addEventListener("move", () => this.#follow(camera.viewOf(stage)));
    byId("map").addEventListener("change", () => camera.refresh());
    // A pointed node changes too often to be worth painting again for.
    let painted = "";
    spotlight.addEventListener("change", () => {
      const state = `${spotlight.pinned} ${spotlight.reach} ${spotlight.matches}`;
      if (state !== painted) this.#paint();
      painted = state;
    });
    this.#listen(camera);
  }

  /** @param {Camera} camera */
  #listen(camera) {
    /** @param {PointerEvent} event */
    const centre = (event) => {
      if (event.buttons !== 1) return;
      this.#element.setPointerCapture(event.pointerId);
      const { left, top } = this.#canvas.getBoundingClientRect();
      const [x, y] = [event.clientX - left, event.clientY - top];
      camera.centre(this.#stage, x / this.#scale[0], y / this.#scale[1]);
    };
    this.#element.addEventListener("pointerdown", centre);
    this.#element.addEventListener("pointermove", centre);
  }

  /** @param {{x: number, y: number, scale: number}} view */
  #follow({ x, y, scale }) {
    const { width, height, drawing } = this.#stage;
    const large = Math.min(width / drawing.width, height / drawing.height) < legibleScale;
    const wasHidden = this.#element.hidden;
    byId("map-switch").hidden = !large;
    this.#element.hidden = !large || !byId("map").matches(":checked");
    if (wasHidden && !this.#element.hidden) this.#paint();
    /** @type {(pixels: number, points: number) => string} */
    const share = (pixels, points) => `${clamp((100 * pixels) / scale / points, 0, 100)}%`;
    this.#frame.style.left = share(-x, drawing.width);
    this.#frame.style.top = share(-y, drawing.height);
    this.#frame.style.right = share(x + drawing.width * scale - width, drawing.width);
    this.#frame.style.bottom = share(y + drawing.height * scale - height, drawing.height);
  }

  /** In colours that show on light and dark paper alike. */
  #paint() {
    const context = this.#canvas.getContext("2d");
    if (!context || this.#element.hidden) return;
    const { nodes, edges } = this.#graph;
    const { pinned, reach, matches } = this.#spotlight;
    const [across, down] = this.#scale.map((scale) => scale * devicePixelRatio);
    const { places } = this.#stage.drawing;
    /** @type {(ids: Iterable<number>, colour: string, leastPixels: number) => void} */
    const boxes = (ids, colour, leastPixels) => {
      context.fillStyle = colour;
      for (const id of ids) {
        const width = Math.max(nodes[id].width * across, leastPixels * devicePixelRatio);
        const height = Math.max(nodes[id].height * down, leastPixels * devicePixelRatio);
        const [x, y] = [places[id][0] * across - width / 2, places[id][1] * down - height / 2];
        if (nodes[id].visible) context.fillRect(x, y, width, height);
      }
    };
    context.clearRect(0, 0, this.#canvas.width, this.#canvas.height);
    context.beginPath();
    for (const [tail, head, visible] of edges) {
      if (!visible) continue;
      context.moveTo(places[tail][0] * across, places[tail][1] * down);
      context.lineTo(places[head][0] * across, places[head][1] * down);
    }
    context.lineWidth = 0.5 * devicePixelRatio;
    context.strokeStyle = "#8a93a340";
    context.stroke();
    boxes(nodes.keys(), "#8a93a3", 1);
    boxes(matches, "#e0a100", 4);
    if (pinned === null) return;
    boxes(this.#graph.reachedFrom(pinned, reach).nodes, "#3b82f6", 2);
    boxes([pinned], "#dd5a0b", 5);
  }
}
