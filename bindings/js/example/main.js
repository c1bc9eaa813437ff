// Draws the graph in the form under every layering, and again after each edit.
import { layout, strategies } from "lamina-layout";

/** @import { Direction, Graph, Layout, Options, Strategy } from "lamina-layout" */

const form = document.forms[0];
const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
ruler.font = "13px system-ui, sans-serif";

/** Each name in a list points to each in the next. @type {(text: string) => Graph} */
function parse(text) {
  /** @type {(list: string) => string[]} */
  const namesIn = (list) => list.split(",").flatMap((name) => name.trim() || []);
  const lines = text.split("\n").map((line) => line.split("->").map(namesIn));
  const edges = lines.flatMap((lists, line) =>
    lists.slice(1).flatMap((targets, before) => {
      if (targets.length * lists[before].length === 0) {
        throw new Error(`Line ${String(line + 1)}: an arrow needs a name at each end.`);
      }
      return lists[before].flatMap((source) =>
        targets.map((target) => ({ source, target, head: { arrowLength: 8 } })),
      );
    }),
  );
  const nodes = [...new Set(lines.flat(2))].map((id) => ({
    id,
    width: ruler.measureText(id).width + 20,
    height: 26,
  }));
  return { nodes, edges };
}

/** @type {(name: string, attributes: Record<string, string | number>, ...children: (Node | string)[]) => Element} */
function shape(name, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** @type {(name: string, ...children: (Node | string)[]) => HTMLElement} */
function block(name, ...children) {
  const element = document.createElement(name);
  element.append(...children);
  return element;
}

/** @param {Layout} placed */
function picture({ width, height, nodes, edges }) {
  return shape(
    "svg",
    { width: width + 2, height: height + 2, viewBox: [-1, -1, width + 2, height + 2].join(" ") },
    ...edges.map(({ path }) => shape("path", { class: "edge", d: path })),
    ...nodes.flatMap(({ id, x, y, ...size }) => [
      shape("rect", {
        x: x - size.width / 2,
        y: y - size.height / 2,
        width: size.width,
        height: size.height,
        rx: 4,
      }),
      shape("text", { x, y }, String(id)),
    ]),
  );
}

/** @type {(graph: Graph, options: Options, strategy: Strategy) => HTMLElement} */
function figure(graph, options, { name, summary }) {
  const placed = layout(graph, { ...options, layering: name });
  const { layers, widestLayer, crossings } = placed.figures;
  const counts = `layers ${String(layers)} · widest ${String(widestLayer)} · crossings ${String(crossings)}`;
  const notes = [counts, ...placed.warnings].map((note) => block("small", note));
  const caption = block("figcaption", block("b", name), ...notes);
  caption.title = summary;
  return block("figure", caption, picture(placed));
}

/** While the text is wrong, the last pictures stay. */
function redraw() {
  const given = /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form)));
  const direction = /** @type {Direction} */ (given.direction);
  const options = { width: Number(given.width), direction, nodeGap: 12, layerGap: 26 };
  let problem = "";
  try {
    const graph = parse(given.graph);
    const figures = strategies("layering").map((strategy) => figure(graph, options, strategy));
    document.querySelector("main")?.replaceChildren(...figures);
  } catch (error) {
    problem = /** @type {Error} */ (error).message;
  }
  document.querySelector("#problem")?.replaceChildren(problem);
}

form.addEventListener("input", redraw);
form.addEventListener("submit", (event) => event.preventDefault());
redraw();
