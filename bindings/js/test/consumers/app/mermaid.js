// Gives a page `draw`, which shows a diagram and returns how many layouts lamina made for it.
import "./spy.js";

import mermaid from "mermaid";

mermaid.initialize({ startOnLoad: false, layout: "elk" });

globalThis.draw = async (text) => {
  globalThis.layouts = 0;
  document.body.innerHTML = (await mermaid.render("diagram", text)).svg;
  return globalThis.layouts;
};
