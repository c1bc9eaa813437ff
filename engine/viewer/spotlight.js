// Which node is lit, and which match the search: the same in every drawing.
import { byId, html } from "./dom.js";

/** @typedef {"neighbours" | "upstream" | "downstream" | "both"} Reach */

export class Spotlight extends EventTarget {
  #state = { pointed: null, pinned: null, matches: [], reach: "neighbours" };

  /**
   * The node pointed at, else the one that was clicked or sought, else null. A stream stays lit
   * while the pointer follows it.
   */
  get lit() {
    const { pointed, pinned } = this.#state;
    return this.reach === "neighbours" ? (pointed ?? pinned) : pinned;
  }

  /** @returns {Reach} What is lit with that node. Only a click lights a stream. */
  get reach() {
    return this.#state.pinned === null ? "neighbours" : this.#state.reach;
  }

  get pinned() {
    return this.#state.pinned;
  }

  get matches() {
    return this.#state.matches;
  }

  /** Takes any of `pointed`, `pinned`, `matches` and `reach`. */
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
    const { reach } = spotlight;
    const { above, below } = graph.reachedFrom(spotlight.lit, reach);
    const [before, after] =
      reach === "neighbours"
        ? [`${node.in.length} in`, `${node.out.length} out`]
        : [`${above.size} upstream`, `${below.size} downstream`];
    if (reach !== "downstream") readout.append(html("span", { class: "key incoming" }, before));
    if (reach !== "upstream") readout.append(html("span", { class: "key outgoing" }, after));
    readout.append(...describe(spotlight.lit));
    if (node.link && spotlight.lit === spotlight.pinned) {
      readout.append(html("a", { href: node.link }, "Follow link"));
    }
  });
}
