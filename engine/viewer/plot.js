// Layers against width bound. Each point is a drawing that can be chosen.
import { byId, svg } from "./dom.js";
import { counted, largest, mix } from "./numbers.js";

const plotMargin = { left: 44, right: 16, top: 18, bottom: 38 };

function pointsOf(drawings, name) {
  return drawings.flatMap((drawing) =>
    drawing.variants
      .filter(({ bound }) => bound > 0)
      .map((variant) => ({
        drawing,
        name,
        variant,
        bound: variant.bound,
        layers: drawing.widths.length,
      })),
  );
}

/** Round numbers from 0 to at least `most`. */
function roundTicks(most) {
  const unit = 10 ** Math.floor(Math.log10(Math.max(most / 5, 1)));
  const step = [1, 2, 5, 10].map((times) => times * unit).find((one) => 5 * one >= most);
  return Array.from(
    { length: Math.ceil(Math.max(most, 1) / step) + 1 },
    (_, index) => index * step,
  );
}

/** Bounds are on a logarithmic scale, since the cost changes fastest among the small ones. */
function plotFrame(points, width, height) {
  const bounds = [...new Set(points.map(({ bound }) => bound))].sort((a, b) => a - b);
  const ticks = roundTicks(largest(points, ({ layers }) => layers));
  const span = Math.log(bounds.at(-1) / bounds[0]);
  const [left, right] = [plotMargin.left, width - plotMargin.right];
  const [top, bottom] = [plotMargin.top, height - plotMargin.bottom];
  const x = (bound) => mix(left + 14, right, span > 0 ? Math.log(bound / bounds[0]) / span : 0.5);
  const y = (layers) => mix(bottom, top, layers / ticks.at(-1));

  const axes = ticks.flatMap((tick) => [
    svg("path", { class: "rule", d: `M${left} ${y(tick)}H${right + 8}` }),
    svg("text", { x: left - 6, y: y(tick) + 4, "text-anchor": "end" }, String(tick)),
  ]);
  let labelled = -Infinity;
  for (const bound of bounds) {
    if (x(bound) - labelled < 20) continue;
    labelled = x(bound);
    axes.push(svg("text", { x: labelled, y: bottom + 16 }, String(bound)));
  }
  axes.push(
    svg("text", { x: (left + right) / 2, y: height - 4 }, "width bound, in nodes"),
    svg("text", { transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)` }, "layers"),
  );
  return { x, y, axes };
}

export class NarrowingPlot {
  #swept;
  #points;
  #marks = new Map();
  #chosen = null;
  #onChoose;

  constructor(narrowing, panels, onChoose) {
    this.#onChoose = onChoose;
    this.#swept = pointsOf(narrowing, "swept").sort((a, b) => a.bound - b.bound);
    // Of points in one place, only one could be clicked.
    this.#points = [...this.#swept, ...pointsOf(panels, "others")].filter(
      (point, index, all) =>
        all.findIndex(({ bound, layers }) => bound === point.bound && layers === point.layers) ===
        index,
    );
    byId("swept").textContent = this.#swept[0].variant.layering;
    byId("others").hidden = this.#points.length === this.#swept.length;
    new ResizeObserver(([{ contentRect }]) => this.#draw(contentRect)).observe(byId("plot"));
  }

  #mark(point, x, y) {
    const label = `${point.variant.name}: ${counted(point.layers, "layer")}`;
    const onclick = () => {
      this.#chosen = point;
      this.#markChosen();
      this.#onChoose(point.drawing);
    };
    const onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onclick();
    };
    const crowded = this.#points.some((other) => other !== point && other.bound === point.bound);
    const beside = crowded ? { y: 18 } : { x: 7, y: -9 };
    const transform = `translate(${x} ${y})`;
    return svg(
      "g",
      { class: `point ${point.name}`, transform, tabindex: 0, role: "button", onclick, onkeydown },
      svg("title", {}, label),
      svg("circle", { class: "halo", r: 9 }),
      svg("circle", { class: "dot", r: point.name === "swept" ? 4.5 : 3.5 }),
      point.name === "swept" ? svg("text", beside, String(point.layers)) : [],
    );
  }

  #markChosen() {
    for (const [point, mark] of this.#marks)
      mark.setAttribute("aria-pressed", point === this.#chosen);
  }

  #draw({ width, height }) {
    const { x, y, axes } = plotFrame(this.#points, width, height);
    const line = (name, layersOf) => {
      const points = this.#swept.map((point) => `${x(point.bound)},${y(layersOf(point))}`);
      return svg("polyline", { class: name, points: points.join(" ") });
    };
    this.#marks = new Map(
      this.#points.map((point) => [point, this.#mark(point, x(point.bound), y(point.layers))]),
    );
    this.#markChosen();
    const lines = [
      line("fewest", ({ drawing }) => drawing.fewestLayers),
      line("swept", ({ layers }) => layers),
    ];
    byId("plot").replaceChildren(
      svg("svg", { width, height }, axes, lines, [...this.#marks.values()]),
    );
  }
}
