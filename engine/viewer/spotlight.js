// Which node is lit, and which match the search: the same in every drawing.
import { byId, html } from "./dom.js";

export class Spotlight extends EventTarget {
  #state = { pointed: null, pinned: null, matches: [] };

  /** The node pointed at, else the one that was clicked or sought, else null. */
  get lit() {
    return this.#state.pointed ?? this.#state.pinned;
  }

  get pinned() {
    return this.#state.pinned;
  }

  get matches() {
    return this.#state.matches;
  }

  /** Takes any of `pointed`, `pinned` and `matches`. */
  set(changes) {
    if (Object.entries(changes).every(([key, value]) => this.#state[key] === value)) return;
    Object.assign(this.#state, changes);
    this.dispatchEvent(new Event("change"));
  }
}

/** Names the lit node at the foot of the window. `describe` may add to what is said of it. */
export function showReadout(spotlight, graph, describe = () => []) {
  spotlight.addEventListener("change", () => {
    const node = graph.nodes[spotlight.lit];
    const readout = byId("readout");
    readout.replaceChildren();
    if (!node) return;
    readout.append(html("strong", {}, node.label || node.name));
    if (node.label && node.label !== node.name) readout.append(html("code", {}, node.name));
    readout.append(
      html("span", { class: "key incoming" }, `${node.in.length} in`),
      html("span", { class: "key outgoing" }, `${node.out.length} out`),
      ...describe(spotlight.lit),
    );
    if (node.link && spotlight.lit === spotlight.pinned) {
      readout.append(html("a", { href: node.link }, "Follow link"));
    }
  });
}
