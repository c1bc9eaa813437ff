// Puts the table, the plot and the panels together.
import { byId, html, prefersStillness } from "./dom.js";
import { Morph } from "./morph.js";
import { clamp, largest } from "./numbers.js";
import { Panel } from "./panel.js";
import { NarrowingPlot } from "./plot.js";
import { FigureTable } from "./table.js";

export class Comparison {
  #shared;
  #drawings;
  #tallestBar;
  #table;
  #panels = new Map();
  /** The drawing last chosen from the plot, if it has no panel of its own. */
  #guest = null;
  #ticked = null;

  constructor(data, shared) {
    this.#shared = shared;
    this.#drawings = data.panels;
    this.#table = new FigureTable(byId("table"), data.panels[0].scores, {
      tickFor: (drawing) => this.#tickFor(drawing),
      reveal: (drawing) => this.#reveal(drawing),
      onSort: () => this.#arrange(),
    });
    const thickest = ({ widths }) => largest(widths, ([nodes, dummies]) => nodes + dummies);
    this.#tallestBar = Math.max(largest([...data.panels, ...data.narrowing], thickest), 1);
    for (const drawing of data.panels) this.#addPanel(drawing);
    this.#table.show(data.panels);
    this.#arrange();
    new NarrowingPlot(data.narrowing, data.panels, (drawing) => this.#choose(drawing));
    byId("excuses").append(...data.excuses.map((text) => html("li", {}, `Left out: ${text}.`)));
    this.#connectGrid();
  }

  /** Panels follow the table, but the plot's comes first, right under it. */
  #inOrder() {
    const order = new Set([this.#guest ?? [], this.#table.sorted()].flat());
    return [...order].map((drawing) => this.#panels.get(drawing));
  }

  views() {
    return this.#inOrder().map((panel) => panel.view);
  }

  #addPanel(drawing) {
    this.#panels.set(
      drawing,
      new Panel(drawing, this.#shared, this.#tallestBar, this.#tickFor(drawing)),
    );
  }

  #arrange() {
    byId("panels").append(...this.#inOrder().map((panel) => panel.element));
  }

  /** Wide drawings get few columns, and the stages take the drawings' shape. */
  #connectGrid() {
    const shape =
      largest(this.#drawings, ({ width }) => width + 40) /
      largest(this.#drawings, ({ height }) => height + 40);
    const suited = shape > 3 ? 1 : shape > 1.5 ? 2 : shape > 0.45 ? 3 : 4;
    const columns = byId("columns");
    columns.value = clamp(Math.min(suited, Math.floor(innerWidth / 380)), 1, this.#drawings.length);
    columns.onchange = () => byId("panels").style.setProperty("--columns", columns.value);
    columns.onchange();
    byId("panels").style.setProperty("--shape", shape);
    byId("one-scale").onchange = () => this.#shared.camera.useOneScale(byId("one-scale").checked);
    byId("one-scale").onchange();
  }

  #choose(wanted) {
    const twin = this.#drawings.find((drawing) => drawing.command === wanted.command);
    if (!twin && wanted !== this.#guest) {
      if (this.#ticked === this.#guest) this.#setTicked(null);
      this.#panels.get(this.#guest)?.dispose();
      this.#panels.delete(this.#guest);
      this.#guest = wanted;
      this.#addPanel(wanted);
      this.#table.show([...this.#drawings, wanted]);
      this.#arrange();
    }
    this.#reveal(twin ?? wanted);
  }

  #reveal(drawing) {
    for (const [one, { element }] of this.#panels)
      element.classList.toggle("revealed", one === drawing);
    const behavior = prefersStillness() ? "auto" : "smooth";
    this.#panels.get(drawing).element.scrollIntoView({ block: "nearest", behavior });
  }

  /** The second drawing ticked starts the animation from the first. */
  #tickFor(drawing) {
    const { name } = drawing.variants[0];
    const tick = html("input", {
      type: "checkbox",
      class: "tick",
      "data-command": drawing.command,
      "aria-label": `Animate ${name}`,
      title: "Tick two to see one turn into the other",
    });
    tick.checked = drawing === this.#ticked;
    tick.addEventListener("change", () => {
      if (!tick.checked) this.#setTicked(null);
      else if (!this.#ticked) this.#setTicked(drawing);
      else new Morph(this.#shared.graph, this.#ticked, drawing, () => this.#setTicked(null));
    });
    return tick;
  }

  #setTicked(drawing) {
    this.#ticked = drawing;
    for (const tick of document.querySelectorAll(".tick")) {
      tick.checked = tick.dataset.command === drawing?.command;
    }
  }
}
