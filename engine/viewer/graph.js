// The graph that every drawing shows, and the making of a drawing's SVG elements.
import { byId, svg } from "./dom.js";

export function placeAt(element, x, y) {
  element.setAttribute("transform", `translate(${x} ${y})`);
}

export class Graph {
  #theme;
  #nodeArt;
  #art = new Map();

  constructor(data, theme) {
    this.#theme = theme;
    this.sideways = data.sideways;
    this.edgesFirst = data.edgesFirst;
    this.edges = data.edges;
    this.#nodeArt = this.#parse(data.nodeArt).node;
    this.nodes = data.nodes.map((node, id) => {
      const art = this.#nodeArt[id];
      const label = [...(art?.querySelectorAll("text") ?? [])].map((line) => line.textContent);
      const link = art?.querySelector("a[*|href]")?.href.baseVal;
      return { ...node, label: label.join(" "), link, visible: Boolean(art), in: [], out: [] };
    });
    this.edges.forEach(([tail, head, visible], id) => {
      if (!visible) return;
      this.nodes[tail].out.push(id);
      this.nodes[head].in.push(id);
    });
  }

  /** The groups of a picture by kind, then by id. Invisible objects leave holes. */
  #parse(text) {
    const parsed = new DOMParser().parseFromString(text, "image/svg+xml");
    const root = document.adoptNode(parsed.documentElement.firstElementChild);
    this.#theme.adapt(root);
    byId("gradients").append(...root.querySelectorAll("defs"));
    // A drawing is one stop for the Tab key; the readout offers the link of the chosen node.
    for (const link of root.querySelectorAll("a")) link.setAttribute("tabindex", -1);
    const groups = { graph: [], cluster: [], node: [], edge: [] };
    for (const group of root.children) {
      const list = groups[group.classList[0]];
      list[list === groups.graph ? list.length : group.id.match(/\d+$/)[0] - 1] = group;
    }
    for (const named of root.querySelectorAll("[id]")) named.removeAttribute("id");
    return groups;
  }

  /** Originals, not to be put on the page: `graph`, `cluster` and `edge`, each a list by id. */
  artOf(drawing) {
    if (!this.#art.has(drawing)) this.#art.set(drawing, this.#parse(drawing.art));
    return this.#art.get(drawing);
  }

  copyNode(drawing, id) {
    const copy = this.#nodeArt[id]?.cloneNode(true) ?? svg("g");
    placeAt(copy, ...drawing.places[id]);
    copy.dataset.node = id;
    return copy;
  }

  copyEdge(drawing, id) {
    return this.artOf(drawing).edge[id]?.cloneNode(true) ?? svg("g");
  }

  /** A group each for the title and clusters, for the nodes and for the edges. */
  copyAll(drawing) {
    const { graph, cluster, edge } = this.artOf(drawing);
    const copies = (groups) => groups.map((group) => group.cloneNode(true));
    return {
      ground: svg("g", {}, copies(graph), copies(cluster)),
      nodes: svg(
        "g",
        {},
        this.nodes.map((_, id) => this.copyNode(drawing, id)),
      ),
      edges: svg("g", {}, copies(edge)),
    };
  }

  /** The node under a point of the drawing, else the nearest within `reach`, else null. */
  nodeAt(drawing, x, y, reach) {
    let found = null;
    let least = reach;
    this.nodes.forEach((node, id) => {
      const [centreX, centreY] = drawing.places[id];
      const distance = Math.max(
        Math.abs(x - centreX) - node.width / 2,
        Math.abs(y - centreY) - node.height / 2,
      );
      if (node.visible && distance < least) [found, least] = [id, distance];
    });
    return found;
  }

  /**
   * The nodes and edges that are lit with a node.
   * @param {number} start
   * @param {import("./spotlight.js").Reach} reach
   */
  reachedFrom(start, reach) {
    /** @type {(side: "in" | "out", end: number) => number[]} */
    const edgesOnward = (side, end) => {
      if (reach === "neighbours") return this.nodes[start][side];
      const seen = new Set([start]);
      for (const id of seen) {
        for (const edge of this.nodes[id][side]) seen.add(this.edges[edge][end]);
      }
      return [...seen].flatMap((id) => this.nodes[id][side]);
    };
    const incoming = reach === "downstream" ? [] : edgesOnward("in", 0);
    const outgoing = reach === "upstream" ? [] : edgesOnward("out", 1);
    const above = new Set(incoming.map((edge) => this.edges[edge][0]));
    const below = new Set(outgoing.map((edge) => this.edges[edge][1]));
    for (const side of [above, below]) side.delete(start);
    return { incoming, outgoing, above, below, nodes: new Set([start, ...above, ...below]) };
  }

  /** The visible nodes of a drawing, layer by layer. */
  readingOrder(drawing) {
    const across = this.sideways ? 1 : 0;
    const { places } = drawing;
    return [...this.nodes.keys()]
      .filter((id) => this.nodes[id].visible)
      .sort((a, b) => places[a][2] - places[b][2] || places[a][across] - places[b][across]);
  }
}
