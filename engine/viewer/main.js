// Starts the page: a comparison, or one drawing or difference that fills the window.
import { Camera } from "./camera.js";
import { Comparison } from "./comparison.js";
import { connectControls } from "./controls.js";
import { Difference } from "./difference.js";
import { byId, html } from "./dom.js";
import { Graph } from "./graph.js";
import { counted } from "./numbers.js";
import { Overview } from "./overview.js";
import { Spotlight, showReadout } from "./spotlight.js";
import { Theme } from "./theme.js";
import { View } from "./view.js";

function introduce(title, census) {
  document.title = title;
  byId("title").textContent = title;
  byId("census").textContent = census;
}

function startComparison(data, shared) {
  const variants = data.panels.flatMap((panel) => panel.variants).length;
  const drawings = counted(data.panels.length, "drawing");
  const ways = variants > data.panels.length ? `${drawings} from ${variants} strategies` : drawings;
  introduce(data.title || "Layerings", `${data.census} · ${ways}`);
  const comparison = new Comparison(data, shared);
  connectControls(shared, () => comparison.views());
  showReadout(shared.spotlight, shared.graph);
}

function startDrawing(data, shared) {
  introduce(data.title || "Graph", data.census);
  document.body.classList.add("single");
  const view = new View(data.drawing, "The drawing", shared);
  byId("panels").append(view.stage.element);
  if (data.changes) new Difference(data, view.stage, shared.camera, shared.theme);
  new Overview(view.stage, shared);
  connectControls(shared, () => [view]);
  showReadout(shared.spotlight, shared.graph, (node) => [
    html("span", {}, view.describeLayer(node)),
  ]);
  view.stage.element.focus({ focusVisible: false });
}

function start(data) {
  const theme = new Theme(data.paper);
  const graph = new Graph(data, theme);
  const shared = { graph, theme, camera: new Camera(), spotlight: new Spotlight() };
  (data.panels ? startComparison : startDrawing)(data, shared);
}

start(JSON.parse(byId("data").textContent));
