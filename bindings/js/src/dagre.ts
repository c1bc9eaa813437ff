// Stands in for @dagrejs/dagre. docs/javascript.md lists what it honours.
import * as graphlib from "@dagrejs/graphlib";

import { layout as layOut } from "./index.js";
import { arrowLength, halfway, polylineOf } from "./polyline.js";
import type * as lamina from "./types.js";
import { shown } from "./values.js";

export { graphlib };
export { Graph, type Edge } from "@dagrejs/graphlib";
export type { Point } from "./types.js";

type Rankdir = "TB" | "BT" | "LR" | "RL";

export interface GraphLabel {
  rankdir?: Rankdir;
  nodesep?: number;
  ranksep?: number;
  marginx?: number;
  marginy?: number;
  ranker?: "network-simplex" | "tight-tree" | "longest-path";
  /** Further options, for lamina's own `layout`. */
  lamina?: lamina.Options;
  width?: number;
  height?: number;
  [key: string]: unknown;
}

export interface NodeConfig {
  width?: number;
  height?: number;
}

export interface NodeLabel extends lamina.Size, Partial<lamina.Point> {
  rank?: number;
  order?: number;
  /** Of a cluster. */
  rankdir?: Rankdir;
  [key: string]: unknown;
}

export interface EdgeConfig extends NodeConfig {
  minlen?: number;
  weight?: number;
  labelpos?: "l" | "c" | "r";
  labeloffset?: number;
}

export interface EdgeLabel extends EdgeConfig, Partial<lamina.Point> {
  points?: lamina.Point[];
  [key: string]: unknown;
}

export interface OrderConstraint {
  left: string;
  right: string;
}

export interface LayoutConfig {
  constraints?: OrderConstraint[];
  disableOptimalOrderHeuristic?: boolean;
  /** These three are ignored. */
  customOrder?: unknown;
  useDynamic?: boolean;
  corePath?: string[];
}

export type LayoutOptions = GraphLabel & EdgeConfig & LayoutConfig;

type Label = Record<string, unknown>;
type AnyGraph = graphlib.Graph<Label | undefined, Label | undefined, Label | undefined>;

/** As in dagre, names are read in any case, and numbers may be strings. */
function attribute(label: Label | undefined, name: string): unknown {
  if (label?.[name] !== undefined) return label[name];
  for (const key in label)
    if (key.length === name.length && key.toLowerCase() === name) return label[key];
  return undefined;
}

const numeric = (label: Label | undefined, name: string, otherwise: number): number =>
  Number(attribute(label, name) ?? otherwise);

const sizeOf = (label: Label | undefined): lamina.Size => ({
  width: numeric(label, "width", 0),
  height: numeric(label, "height", 0),
});

function directionOf(label: Label | undefined): lamina.Direction | undefined {
  const rankdir = attribute(label, "rankdir");
  if (typeof rankdir !== "string") return undefined;
  const known = { TB: "down", TD: "down", BT: "up", LR: "right", RL: "left" } as const;
  const name = rankdir.toUpperCase();
  if (Object.hasOwn(known, name)) return known[name as keyof typeof known];
  throw new Error(`rankdir must be TB, BT, LR or RL, not ${shown(rankdir)}`);
}

/** Beyond this, smoothing the edges would take about as long as all else. */
const mostSmoothEdges = 60;

function optionsOf(graph: AnyGraph, config: LayoutConfig): lamina.Options {
  const label = graph.graph();
  return {
    effort: "fast",
    routing: graph.edgeCount() <= mostSmoothEdges ? "spline" : "polyline",
    direction: directionOf(label),
    nodeGap: numeric(label, "nodesep", 50),
    layerGap: numeric(label, "ranksep", 50),
    layering: attribute(label, "ranker") === "longest-path" ? "longest-path" : undefined,
    ordering: config.disableOptimalOrderHeuristic ? "input" : undefined,
    ...(label?.lamina as lamina.Options | undefined),
  };
}

function graphOf(graph: AnyGraph, { nodeGap = 0, layerGap = 0 }: lamina.Options): lamina.Graph {
  const nodes: lamina.Node[] = [];
  const clusters: lamina.Cluster[] = [];
  for (const id of graph.nodes()) {
    const parent = graph.parent(id);
    if (graph.isCompound() && graph.children(id).length > 0) {
      clusters.push({
        id,
        parent,
        margin: Math.min(nodeGap, layerGap) / 2,
        direction: directionOf(graph.node(id)),
      });
    } else {
      nodes.push({ id, cluster: parent, ...sizeOf(graph.node(id)) });
    }
  }
  const edges = graph.edges().map((edge): lamina.Edge => {
    const label = graph.edge(edge);
    const size = sizeOf(label);
    return {
      id: `${edge.v} -> ${edge.w}`,
      source: edge.v,
      target: edge.w,
      weight: numeric(label, "weight", 1),
      minLength: Math.ceil(numeric(label, "minlen", 1)),
      label: size.width && size.height ? size : undefined,
      head: { arrowLength },
    };
  });
  return { nodes, edges, clusters };
}

/** As in dagre, a constraint holds if its two nodes fall into one layer. */
function layOutInOrder(
  graph: lamina.Graph,
  options: lamina.Options,
  constraints: OrderConstraint[],
): lamina.Layout {
  const free = layOut(graph, options);
  if (constraints.length === 0) return free;
  const layers = new Map(free.nodes.map(({ id, layer }) => [id, layer]));
  const pairs = constraints.filter(
    ({ left, right }) => layers.has(left) && layers.get(left) === layers.get(right),
  );
  // An edge within a layer points to the right.
  const ties = pairs.map(({ left, right }) => ({
    source: left,
    target: right,
    minLength: 0,
    visible: false,
  }));
  const ranks = pairs.map(({ left, right }) => ({ nodes: [left, right] }));
  return layOut({ ...graph, edges: [...(graph.edges ?? []), ...ties], ranks }, options);
}

/** Each node's place in its layer. */
function ordersOf(nodes: lamina.PlacedNode[], direction = "down"): Map<lamina.Id, number> {
  const axis = direction === "down" || direction === "up" ? "x" : "y";
  const filled: number[] = [];
  const orders = new Map<lamina.Id, number>();
  for (const { id, layer } of [...nodes].sort((a, b) => a[axis] - b[axis])) {
    orders.set(id, (filled[layer] ??= 0));
    filled[layer]++;
  }
  return orders;
}

/** Lays the graph out, and writes the results into its labels. */
export function layout<Given extends graphlib.Graph>(
  given: Given,
  config: LayoutOptions = {},
): Given {
  const graph = given as AnyGraph;
  const label = graph.graph();
  const options = optionsOf(graph, config);
  const placed = layOutInOrder(graphOf(graph, options), options, config.constraints ?? []);
  const [left, top] = [numeric(label, "marginx", 0), numeric(label, "marginy", 0)];
  const moved = ({ x, y }: lamina.Point): lamina.Point => ({ x: x + left, y: y + top });
  const write = (target: unknown, results: object) => {
    if (typeof target === "object" && target !== null) Object.assign(target, results);
  };

  const orders = ordersOf(placed.nodes, options.direction);
  for (const node of placed.nodes) {
    // dagre keeps every other rank for the labels of edges.
    const place = { rank: 2 * node.layer, order: orders.get(node.id) };
    write(graph.node(node.id as string), { ...moved(node), ...place });
  }
  for (const { id, box } of placed.clusters) {
    if (box) write(graph.node(id as string), { ...box, ...moved(box) });
  }
  graph.edges().forEach((edge, index) => {
    const drawn = placed.edges[index];
    const points = polylineOf(drawn).map(moved);
    // dagre's users drop the two ends, and rely on a point between them.
    if (points.length === 2) points.splice(1, 0, halfway(points[0], points[1]));
    write(graph.edge(edge), { points, ...(drawn.label && moved(drawn.label)) });
  });
  write(label, { width: placed.width + 2 * left, height: placed.height + 2 * top });
  return given;
}

/** That of the dagre whose interface this is. */
export const version = "3.1.5";

export const util = {
  notime: <Result>(_name: string, run: () => Result): Result => run(),
  time<Result>(name: string, run: () => Result): Result {
    console.time(name);
    try {
      return run();
    } finally {
      console.timeEnd(name);
    }
  },
};

export default { graphlib, layout, util, version };
