// Light and dark. In the dark, each colour of the graph keeps its hue and has its lightness turned
// over, so that whatever stood out from its surroundings still does.
import { byId } from "./dom.js";
import { clamp, mix } from "./numbers.js";

const darkPaper = [22, 26, 33];
const darkInk = [226, 230, 237];

function channelsOf(colour) {
  const hex = { black: "#000000", white: "#ffffff" }[colour] ?? colour;
  return [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255);
}

function lightnessOf([red, green, blue]) {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function darkTwin(colour) {
  const channels = channelsOf(colour);
  const lightness = lightnessOf(channels);
  // Tints need more colour on a dark ground to be told apart.
  const vividness = 1 + 0.6 * lightness;
  const turned = channels.map((value, index) => {
    const share = clamp(1 - lightness + (value - lightness) * vividness, 0, 1);
    return Math.round(mix(darkPaper[index], darkInk[index], share));
  });
  return `rgb(${turned.join(" ")})`;
}

export class Theme {
  #classes = new Map();
  #rules = byId("inks").sheet;
  #keepsColours;

  /** `paper` is the graph's background. A graph that is dark already keeps its colours. */
  constructor(paper) {
    this.#keepsColours = lightnessOf(channelsOf(paper)) < 0.5;
    this.#rules.insertRule(`.stage { --paper: ${paper}; }`);
    if (!this.#keepsColours) {
      this.#rules.insertRule(`.dark .stage { --paper: ${darkTwin(paper)}; }`);
      this.#rules.insertRule(`.dark .world { fill: ${darkTwin("black")}; }`);
    }
    const system = matchMedia("(prefers-color-scheme: dark)");
    system.addEventListener("change", () => this.#set(system.matches));
    byId("theme").addEventListener("click", () => {
      this.#set(!document.documentElement.classList.contains("dark"));
    });
    this.#set(system.matches);
  }

  #set(dark) {
    document.documentElement.classList.toggle("dark", dark);
    byId("theme").setAttribute("aria-pressed", dark);
  }

  /** Gives everything coloured below `root` a class that recolours it in the dark. */
  adapt(root) {
    if (this.#keepsColours) return;
    for (const property of ["fill", "stroke", "stop-color"]) {
      for (const element of root.querySelectorAll(`[${property}]`)) {
        const colour = element.getAttribute(property);
        if (/^(#[0-9a-f]{6}|black|white)$/.test(colour)) {
          element.classList.add(this.#classFor(property, colour));
        }
      }
    }
  }

  #classFor(property, colour) {
    const key = property + colour;
    if (!this.#classes.has(key)) {
      const name = `ink${this.#classes.size}`;
      this.#classes.set(key, name);
      this.#rules.insertRule(`:where(.dark) .${name} { ${property}: ${darkTwin(colour)}; }`);
    }
    return this.#classes.get(key);
  }
}
