// The toolbar and the keys, which are the same for one drawing as for many.
import { byId } from "./dom.js";
import { zoomStep } from "./gestures.js";

/** Nodes whose name or label holds `text`, with whole matches first. */
function nodesMatching(graph, text) {
  const sought = text.trim().toLowerCase();
  const whole = [];
  const partial = [];
  graph.nodes.forEach(({ name, label, visible }, id) => {
    if (!sought || !visible) return;
    const texts = [name.toLowerCase(), label.toLowerCase()];
    if (texts.includes(sought)) whole.push(id);
    else if (texts.some((one) => one.includes(sought))) partial.push(id);
  });
  return whole.concat(partial);
}

/** The item `step` places from `current`, going round; an end of the list if it is not there. */
function stepFrom(items, current, step) {
  const at = items.indexOf(current);
  return at < 0 ? items.at(step > 0 ? 0 : -1) : items.at((at + step) % items.length);
}

function connectSearch({ graph, spotlight }, goTo) {
  const input = byId("search");
  input.addEventListener("input", () => {
    const matches = nodesMatching(graph, input.value);
    spotlight.set({ matches, pointed: null, pinned: matches.length === 1 ? matches[0] : null });
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    goTo(stepFrom(spotlight.matches, spotlight.pinned, event.shiftKey ? -1 : 1));
  });
  spotlight.addEventListener("change", () => {
    const { length } = spotlight.matches;
    const place = spotlight.matches.indexOf(spotlight.pinned) + 1;
    const tally = place > 0 ? `${place} of ${length}` : `${length || "none"} found`;
    byId("found").value = input.value.trim() ? tally : "";
  });
}

function connectKeys(actions) {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const typing = event.target.matches("[type=search], select") && key !== "escape";
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (typing || modified || !Object.hasOwn(actions, key)) return;
    if (document.querySelector("dialog[open]")) return;
    event.preventDefault();
    actions[key]();
  });
}

/** `views` gives the drawings now on the page. */
export function connectControls(shared, views) {
  const { graph, camera, spotlight } = shared;
  const current = () =>
    views().find(({ stage }) => stage.element === document.activeElement) ??
    views().find(({ stage }) => stage.element.getBoundingClientRect().top >= 0) ??
    views().at(-1);
  const goTo = (node) => {
    if (node === undefined) return;
    spotlight.set({ pointed: null, pinned: node });
    camera.seek(current().stage, node);
    current().stage.element.scrollIntoView({ block: "nearest" });
  };
  const walk = (step) =>
    goTo(stepFrom(graph.readingOrder(current().drawing), spotlight.pinned, step));
  connectSearch(shared, goTo);

  for (const name of ["bands", "dummies", "reversed"]) {
    const apply = () => byId("panels").classList.toggle(`with-${name}`, byId(name).checked);
    byId(name).addEventListener("change", apply);
    apply();
  }
  const reach = byId("reach");
  const applyReach = () => spotlight.set({ reach: reach.value });
  reach.addEventListener("change", applyReach);
  applyReach();
  byId("zoom-in").addEventListener("click", () => camera.zoom(current().stage, zoomStep));
  byId("zoom-out").addEventListener("click", () => camera.zoom(current().stage, 1 / zoomStep));
  byId("fit").addEventListener("click", () => camera.fit());
  byId("help").addEventListener("click", () => byId("keys").showModal());

  const press = (id) => () => byId(id).click();
  connectKeys({
    "+": press("zoom-in"),
    "=": press("zoom-in"),
    "-": press("zoom-out"),
    0: press("fit"),
    1: press("show-old"),
    2: press("show-both"),
    3: press("show-new"),
    b: press("bands"),
    d: press("dummies"),
    r: press("reversed"),
    m: press("map"),
    l: () => {
      reach.selectedIndex = (reach.selectedIndex + 1) % reach.length;
      applyReach();
    },
    t: press("theme"),
    "?": press("help"),
    n: () => walk(1),
    p: () => walk(-1),
    "/": () => byId("search").select(),
    escape: () => {
      byId("search").value = "";
      byId("search").blur();
      spotlight.set({ pointed: null, pinned: null, matches: [] });
    },
  });
}
