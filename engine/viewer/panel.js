// One card of a comparison: its names, a chart of its layers, the drawing and its command.
import { html, svg } from "./dom.js";
import { counted } from "./numbers.js";
import { View } from "./view.js";

/** Each variant's layering, with what qualifies it in smaller type. */
export function variantNames(variants) {
  return variants.map(({ layering, qualifier }) =>
    html("span", { class: "variant" }, layering, qualifier && html("small", {}, ` ${qualifier}`)),
  );
}

/** A bar for each layer, its dummies on top of its nodes; `tallest` fills the height. */
function widthChart(widths, tallest, marker) {
  const breadth = widths.length > 40 ? 1 : 0.78;
  const bars = (name, heightOf) => {
    const bar = (width, x) => `M${x} ${tallest}v${-heightOf(width)}h${breadth}V${tallest}z`;
    return svg("path", { class: name, d: widths.map(bar).join("") });
  };
  marker.setAttribute("width", breadth);
  marker.setAttribute("height", tallest);
  const frame = {
    class: "widths",
    viewBox: `0 0 ${Math.max(widths.length, 1)} ${tallest}`,
    preserveAspectRatio: "none",
    width: Math.min(8 * widths.length, 120),
    role: "img",
    "aria-label": `Nodes in each layer: ${widths.map(([nodes]) => nodes).join(", ")}`,
  };
  return svg(
    "svg",
    frame,
    svg("title", {}, "The width of each layer: nodes, and above them dummies"),
    bars("passing", ([nodes, dummies]) => nodes + dummies),
    bars("real", ([nodes]) => nodes),
    marker,
  );
}

function commandLine(command) {
  const code = html("code", {}, command);
  const button = html("button", { type: "button", "aria-label": "Copy the command" }, "Copy");
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(command);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
  return html("footer", {}, code, button);
}

export class Panel {
  #spotlight;
  #badge = html("span", { class: "badge" });
  #marker = svg("rect", { class: "marker" });
  #showLayer = () => {
    const { lit } = this.#spotlight;
    this.#badge.textContent = lit === null ? "" : this.view.describeLayer(lit);
    this.#marker.setAttribute("x", lit === null ? -2 : this.drawing.places[lit][2]);
  };

  /** `tick` is the checkbox that chooses it for an animation. */
  constructor(drawing, shared, tallestBar, tick) {
    this.drawing = drawing;
    this.#spotlight = shared.spotlight;
    this.view = new View(drawing, `Drawing by ${drawing.variants[0].name}`, shared);
    this.view.stage.element.append(this.#badge);
    const chart = widthChart(drawing.widths, tallestBar, this.#marker);
    const score = (heading) => drawing.scores.find((one) => one.heading === heading).value;
    const gist = [
      counted(drawing.widths.length, "layer"),
      `widest ${score("Widest")}`,
      counted(score("Crossings"), "crossing"),
    ];
    const names = html("h3", {}, variantNames(drawing.variants));
    const caption = html("div", {}, names, html("p", {}, gist.join(" · ")));
    const warnings = drawing.warnings.map((text) => html("p", { class: "warning" }, text));
    this.element = html(
      "article",
      { class: "panel card" },
      html("header", {}, tick, caption, chart),
      this.view.stage.element,
      html("div", {}, warnings, commandLine(drawing.command)),
    );
    this.#spotlight.addEventListener("change", this.#showLayer);
    this.#showLayer();
  }

  dispose() {
    this.#spotlight.removeEventListener("change", this.#showLayer);
    this.view.dispose();
    this.element.remove();
  }
}
