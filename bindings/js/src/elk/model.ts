// An ELK graph with its ids resolved, and with room for the results.
//
// A parent that no edge enters or leaves is *closed*. It is laid out by itself, with its own options,
// and is then a plain node to its own parent. Any other is *open*, and becomes a cluster in the
// *scope* of the nearest closed one above it.
import type { Box, Direction, Point } from "../types.js";
import { requireList, requireObject, shown } from "../values.js";
import { Settings } from "./settings.js";
import type { ElkExtendedEdge, ElkLabel, ElkNode, ElkPort, ElkPrimitiveEdge } from "./types.js";

export type Side = "n" | "e" | "s" | "w";

export interface Item {
  node: ElkNode;
  /** Unique, which ELK's ids need not be. */
  key: number;
  parent?: Item;
  depth: number;
  children: Item[];
  ports: Port[];
  settings: Settings;
  /** Of the flow inside. */
  direction: Direction;
  /** Whether ELK would lay out its children and theirs in one go. */
  includesChildren: boolean;
  open: boolean;
  /** The edges whose container it is. */
  links: Link[];
  /** From the top left corner of its scope, as are `labelBox` and a link's points. */
  box: Box;
  /** Where the layout has put its labels, if it has. */
  labelBox?: Box;
}

export interface Port {
  /** Absent where an edge from a closed parent to what it holds meets its border. */
  shape?: ElkPort;
  key: number;
  /** The edges that leave through it, less those that enter. */
  outflow: number;
  /** Whether an edge joins it to what its node holds. */
  inner: boolean;
  side: Side;
  /** From the centre of its node. */
  box: Box;
}

export interface End {
  item: Item;
  port?: Port;
}

export interface Link {
  edge: ElkExtendedEdge;
  /** The node that lists it. */
  owner: Item;
  source: End;
  target: End;
  points: Point[];
  labels: { labels: ElkLabel[]; box: Box }[];
}

const directions: Partial<Record<string, Direction>> = {
  DOWN: "down",
  UP: "up",
  RIGHT: "right",
  LEFT: "left",
};

function requireLayered(item: Item): void {
  const algorithm = item.settings.text("algorithm") ?? "layered";
  if (/^(((org\.)?eclipse\.)?elk\.)?layered$/.test(algorithm)) return;
  throw new Error(`lamina-layout/elk has only the layered algorithm, not ${shown(algorithm)}`);
}

/** A cluster flows as its parent does unless it says otherwise, and edges can end at its border. */
function makeCluster(item: Item, parent: Item): void {
  item.direction = directions[new Settings(item.node).word("direction")] ?? parent.direction;
  item.ports = item.ports.filter(({ shape }) => shape);
  for (const end of item.links.flatMap(({ source, target }) => [source, target])) {
    if (end.item === item && !end.port?.shape) end.port = undefined;
  }
}

export class Model {
  /** Parents come before their children. */
  readonly items: Item[] = [];
  private readonly nodes = new Map<string, End>();
  private readonly ports = new Map<string, End>();
  private keys = 0;

  constructor(
    root: ElkNode,
    private readonly common: Settings,
  ) {
    this.addItem(root);
    const seen = new Set<ElkNode>();
    for (const item of this.items) {
      if (seen.has(item.node)) throw new Error(`node ${shown(item.node.id)} is in the graph twice`);
      seen.add(item.node);
      for (const child of requireList(item.node.children ?? [], "children"))
        this.addItem(child, item);
      if (item.children.length > 0) requireLayered(item);
    }
    for (const owner of this.items) {
      for (const edge of requireList(owner.node.edges ?? [], "edges")) this.addLink(edge, owner);
    }
    for (const item of this.items) if (item.open && item.parent) makeCluster(item, item.parent);
  }

  private addItem(node: ElkNode, parent?: Item): void {
    const { id } = requireObject(node, parent ? "a node" : "the graph");
    if (id === undefined && parent) throw new Error("every node must have an id");
    const settings = this.common.of(node);
    const handling = settings.word("hierarchyHandling");
    const included = parent?.includesChildren === true && handling !== "SEPARATE_CHILDREN";
    const item: Item = {
      node,
      key: this.keys++,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      children: [],
      ports: [],
      settings,
      direction: directions[settings.word("direction")] ?? (included ? parent.direction : "right"),
      includesChildren: included || handling === "INCLUDE_CHILDREN",
      open: false,
      links: [],
      box: { x: 0, y: 0, width: Number(node.width ?? 0), height: Number(node.height ?? 0) },
    };
    if (!(
      item.box.width >= 0 &&
      item.box.height >= 0 &&
      item.box.width + item.box.height < Infinity
    )) {
      throw new Error(`node ${shown(id)}: its width and height must be finite and not negative`);
    }
    this.items.push(item);
    parent?.children.push(item);
    this.nodes.set(String(id), { item });
    for (const shape of node.ports ?? [])
      this.ports.set(String(shape.id), { item, port: this.addPort(item, shape) });
  }

  private addPort(item: Item, shape?: ElkPort): Port {
    const box = { x: 0, y: 0, width: shape?.width ?? 0, height: shape?.height ?? 0 };
    const port: Port = { shape, key: this.keys++, outflow: 0, inner: false, side: "w", box };
    item.ports.push(port);
    return port;
  }

  private end(edge: ElkExtendedEdge, which: "source" | "target"): End {
    const older = edge as Partial<ElkPrimitiveEdge>;
    const listed = (edge as Partial<ElkExtendedEdge>)[`${which}s`];
    if (listed && listed.length !== 1) {
      throw new Error(`edge ${shown(edge.id)} must have one ${which}; there are no hyperedges`);
    }
    const id = listed?.[0] ?? older[which];
    const node = this.nodes.get(String(id));
    const portId = listed ? undefined : older[`${which}Port`];
    const port = node?.item.ports.find(({ shape }) => portId !== undefined && shape?.id === portId);
    const end = node ? { ...node, port } : this.ports.get(String(id));
    if (end && (port || portId === undefined)) return { ...end };
    throw new Error(`edge ${shown(edge.id)}: there is no node or port ${shown(end ? portId : id)}`);
  }

  private addLink(edge: ElkExtendedEdge, owner: Item): void {
    requireObject(edge, "an edge");
    const [source, target] = [this.end(edge, "source"), this.end(edge, "target")];
    let [container, other] = [source.item, target.item];
    while (container !== other) {
      if (container.depth < other.depth) [container, other] = [other, container];
      container = container.parent ?? other;
    }
    if (source.item === target.item) container = container.parent ?? container;

    for (const end of [source, target]) {
      const inner = end.item === container;
      if (inner) (end.port ??= this.addPort(container)).inner = true;
      // An edge that a port sends inwards has entered through it.
      if (end.port) end.port.outflow += (end === source) !== inner ? 1 : -1;
      for (let at = end.item.parent; at && at.depth > container.depth; at = at.parent)
        at.open = true;
    }
    container.links.push({ edge, owner, source, target, points: [], labels: [] });
  }
}
