// Prints how a layout of Cytoscape's, "dagre" or "elk", arranges a graph with a compound node.
import "./spy.js";

import cytoscape from "cytoscape";
import dagre from "cytoscape-dagre";
import elk from "cytoscape-elk";

cytoscape.use(dagre);
cytoscape.use(elk);

const pairs = ["ab", "ac", "ad", "be", "ce", "cf", "dg", "eh", "fh", "gh", "ah"];
const nodes = [..."abcdefgh"].map((id, index) => ({
  data: { id, width: 30 + 9 * index, parent: "ce".includes(id) ? "group" : undefined },
}));
const edges = pairs.map(([source, target]) => ({ data: { source, target } }));
const cy = cytoscape({
  styleEnabled: true,
  style: [{ selector: "node[width]", style: { width: "data(width)", height: 30 } }],
  elements: [{ data: { id: "group" } }, ...nodes, ...edges],
});

const options = {
  algorithm: "layered",
  "elk.direction": "DOWN",
  "elk.hierarchyHandling": "INCLUDE_CHILDREN",
};
const layout = cy.layout({ name: process.argv[2], fit: false, elk: options });
layout.on("layoutstop", () => {
  const boxOf = (node) => ({ ...node.position(), width: node.width(), height: node.height() });
  const boxes = Object.fromEntries(cy.nodes().map((node) => [node.id(), boxOf(node)]));
  console.log(JSON.stringify({ layouts: globalThis.layouts, boxes, pairs }));
  setTimeout(() => cy.destroy());
});
layout.run();
