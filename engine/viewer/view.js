// A drawing on a stage, with its overlays and whatever the spotlight picks out.
import { svg } from "./dom.js";
import { Stage } from "./stage.js";

const pointingReachPixels = 6;

function bandElements(drawing, sideways) {
  return drawing.bands.flatMap(([layer, x, y, width, height]) => {
    const place = sideways
      ? { x: x + width / 2, y, dy: "-0.7em" }
      : { x, y: y + height / 2, dx: "-0.9em" };
    const number = svg("text", place, String(layer + 1));
    number.style.setProperty("--room", `${sideways ? width : height}px`);
    return [svg("rect", { x, y, width, height }), number];
  });
}

export class View {
  #graph;
  #spotlight;
  #sheets = null;
  #ringed = null;
  #litAs = "";
  #relight = () => this.#light();

  constructor(drawing, label, { graph, camera, spotlight }) {
    this.#graph = graph;
    this.#spotlight = spotlight;
    this.drawing = drawing;
    this.stage = new Stage(drawing, camera, label, () => this.#build());
    spotlight.addEventListener("change", this.#relight);
    this.#listen(camera);
  }

  dispose() {
    this.#spotlight.removeEventListener("change", this.#relight);
    this.stage.dispose();
  }

  describeLayer(node) {
    return `layer ${this.drawing.places[node][2] + 1} of ${this.drawing.widths.length}`;
  }

  #listen(camera) {
    const { stage } = this;
    const dragged = () => stage.element.classList.contains("dragged");
    const nodeUnder = (event) => {
      const [left, top] = stage.pixelOf(event);
      const { x, y, scale } = camera.viewOf(stage);
      const reach = pointingReachPixels / scale;
      return this.#graph.nodeAt(this.drawing, (left - x) / scale, (top - y) / scale, reach);
    };
    stage.element.addEventListener("pointermove", (event) => {
      if (!dragged()) this.#spotlight.set({ pointed: nodeUnder(event) });
    });
    stage.element.addEventListener("pointerleave", () => this.#spotlight.set({ pointed: null }));
    stage.element.addEventListener("click", (event) => {
      if (dragged()) return;
      const pinned = nodeUnder(event);
      const choosing = pinned !== null && pinned !== this.#spotlight.pinned;
      if (choosing && !event.ctrlKey && !event.metaKey) event.preventDefault();
      this.#spotlight.set({ pinned });
    });
  }

  /** Put off until the stage nears the window, so that a long page opens quickly. */
  #build() {
    const { drawing, stage } = this;
    const graph = this.#graph;
    const { ground, nodes, edges } = graph.copyAll(drawing);
    const dots = drawing.dummies.map(([x, y]) => `M${x} ${y}h0`).join("");
    stage.addSheet("ground", ground);
    stage.addSheet("bands", bandElements(drawing, graph.sideways));
    stage.addSheet("drawing", graph.edgesFirst ? [edges, nodes] : [nodes, edges]);
    stage.addSheet(
      "reversed traced",
      drawing.reversed.map((id) => graph.copyEdge(drawing, id)),
    );
    stage.addSheet("dummies", svg("path", { d: dots }));
    this.#sheets = { matches: stage.addSheet("matches"), lights: stage.addSheet("lights") };
    this.#light();
  }

  #ring(id) {
    const { width, height } = this.#graph.nodes[id];
    const [x, y] = this.drawing.places[id];
    const box = {
      x: x - width / 2 - 3,
      y: y - height / 2 - 3,
      width: width + 6,
      height: height + 6,
    };
    return svg("rect", { class: "ring", rx: 7, ...box });
  }

  /** Copies go on a sheet above the dimmed drawing, which then needs no repainting. */
  #light() {
    if (!this.#sheets) return;
    const { lit, reach, matches } = this.#spotlight;
    if (matches !== this.#ringed) {
      this.#ringed = matches;
      this.#sheets.matches.replaceChildren(
        svg(
          "g",
          {},
          matches.map((id) => this.#ring(id)),
        ),
      );
    }
    if (this.#litAs === `${lit} ${reach}`) return;
    this.#litAs = `${lit} ${reach}`;
    this.stage.element.classList.toggle("dimmed", lit !== null);
    this.stage.element.classList.toggle("streaming", reach !== "neighbours");
    this.#sheets.lights.replaceChildren(...(lit === null ? [] : this.#litCopies(lit, reach)));
  }

  #litCopies(id, reach) {
    const graph = this.#graph;
    const { nodes, incoming, outgoing } = graph.reachedFrom(id, reach);
    const traced = (name, edges) =>
      svg(
        "g",
        { class: `traced ${name}` },
        edges.map((edge) => graph.copyEdge(this.drawing, edge)),
      );
    return [
      svg(
        "g",
        {},
        [...nodes].map((one) => graph.copyNode(this.drawing, one)),
      ),
      traced("incoming", incoming),
      traced("outgoing", outgoing),
      this.#ring(id),
    ];
  }
}
