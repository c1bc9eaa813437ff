// ELK's options, nodes and parents in lamina's terms.
import type * as lamina from "../types.js";
import { labelPadding, labelsOf } from "./labels.js";
import type { Item, Link } from "./model.js";
import type { ElkLabel } from "./types.js";

type Table<Value> = Partial<Record<string, Value>>;
const routings: Table<lamina.Options["routing"]> = { POLYLINE: "polyline", SPLINES: "spline" };
const layerings: Table<string> = {
  LONGEST_PATH_SOURCE: "longest-path",
  COFFMAN_GRAHAM: "coffman-graham",
  MIN_WIDTH: "min-width",
};
export const ranks: Table<lamina.RankSet["rank"]> = {
  FIRST: "min",
  FIRST_SEPARATE: "source",
  LAST: "max",
  LAST_SEPARATE: "sink",
};

/** Whether its ports are laid out as nodes, in a first and a last layer of what it holds. */
export const holdsPorts = (item: Item) => item.ports.some((port) => port.inner);

export function optionsOf(scope: Item, nodes: number): lamina.Options {
  const { settings } = scope;
  const gap = settings.number("layered.spacing.baseValue") ?? 20;
  const layering = layerings[settings.word("layered.layering.strategy")];
  const bound = settings.number("layered.layering.coffmanGraham.layerBound") ?? nodes;
  const keepsOrder =
    settings.word("layered.crossingMinimization.forceNodeModelOrder") === "TRUE" ||
    settings.word("layered.crossingMinimization.strategy") === "NONE";
  const packs =
    !scope.includesChildren &&
    !holdsPorts(scope) &&
    settings.word("separateConnectedComponents") !== "FALSE";
  return {
    direction: scope.direction,
    routing: routings[settings.word("edgeRouting")] ?? "orthogonal",
    nodeGap: settings.number("spacing.nodeNode") ?? gap,
    layerGap: settings.number("layered.spacing.nodeNodeBetweenLayers") ?? gap,
    pack: packs ? (settings.number("spacing.componentComponent") ?? gap) : undefined,
    layering,
    width: layering === "coffman-graham" ? Math.min(bound, nodes) : undefined,
    ordering: keepsOrder ? "input" : undefined,
    effort: (settings.number("layered.thoroughness") ?? 7) > 7 ? "normal" : "fast",
    seed: settings.number("randomSeed"),
  };
}

/** The least size of a node, by its `nodeSize` options. */
export function leastSize(item: Item): lamina.Size {
  const least = item.settings.minimumSize();
  const labels = labelsOf(item);
  if (
    !labels ||
    labels.outside ||
    !item.settings.words("nodeSize.constraints").includes("NODE_LABELS")
  ) {
    return least;
  }
  return {
    width: Math.max(least.width, labels.size.width + 2 * labelPadding),
    height: Math.max(least.height, labels.size.height + 2 * labelPadding),
  };
}

export function clusterOf(item: Item): lamina.Cluster {
  const { top, left, bottom, right } = item.settings.padding();
  const labels = labelsOf(item);
  const titleBelow = labels?.down === 1;
  const margin = Math.max(left, right, titleBelow ? top : bottom);
  const width = Math.max(labels?.size.width ?? 0, leastSize(item).width - 2 * margin);
  const height = (labels?.size.height ?? 0) + Math.max(0, (titleBelow ? bottom : top) - margin);
  return {
    id: item.key,
    margin,
    title: width > 0 || height > 0 ? { width, height } : undefined,
    titleAlign: (["left", "centre", "right"] as const)[(labels?.across ?? 0) + 1],
    titleBelow,
    direction: item.direction === item.parent?.direction ? undefined : item.direction,
  };
}

/** The node with room for its ports. */
export function nodeOf(item: Item): lamina.Node {
  const { width, height } = item.box;
  const labels = labelsOf(item);
  const node: lamina.Node = { id: item.key, width, height };
  if (labels?.outside) node.outsideLabel = labels.size;
  if (item.ports.length === 0) return node;
  return {
    ...node,
    content: { width, height },
    width: Math.max(width, ...item.ports.map(({ box }) => 2 * Math.abs(box.x) + box.width)),
    height: Math.max(height, ...item.ports.map(({ box }) => 2 * Math.abs(box.y) + box.height)),
  };
}

export function labelsAt(link: Link, placement: "CENTER" | "TAIL" | "HEAD"): ElkLabel[] {
  const placementOf = (label: ElkLabel) =>
    link.owner.settings.of(label).word("edgeLabels.placement");
  return (link.edge.labels ?? []).filter((label) => (placementOf(label) || "CENTER") === placement);
}

export const isInteractive = ({ settings }: Item): boolean =>
  settings.word("interactive") === "TRUE" ||
  settings.word("layered.layering.strategy") === "INTERACTIVE" ||
  settings.word("layered.crossingMinimization.strategy") === "INTERACTIVE";

/** Within its scope, where the graph puts the node, if it does. */
export function givenCentre({ node: { x, y }, box, parent }: Item): lamina.Point | undefined {
  if (x === undefined || y === undefined) return undefined;
  const centre = { x: x + box.width / 2, y: y + box.height / 2 };
  for (
    let at = parent;
    at?.open && at.settings.word("json.shapeCoords") !== "ROOT";
    at = at.parent
  ) {
    centre.x += at.node.x ?? 0;
    centre.y += at.node.y ?? 0;
  }
  return centre;
}
