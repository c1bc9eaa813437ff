// What goes into `layout`, and what comes out. y grows downwards. Sizes, offsets and compass points
// are as on the finished page, whatever the direction of flow.

/** Nodes and clusters share one set of ids. */
export type Id = string | number;

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are its centre. */
export interface Box extends Point, Size {}

export type Direction = "down" | "up" | "right" | "left";

export interface Node {
  id: Id;
  /** 54 by default. */
  width?: number;
  /** 36 by default. */
  height?: number;
  /** The innermost cluster that holds the node. */
  cluster?: Id;
  /** Where edges stop. */
  outline?: "box" | "ellipse";
  /** Makes the outline a polygon. They are measured from the node's centre. */
  corners?: readonly Point[];
  /** What the node holds, about its centre. Edges to ports may cross the rest. */
  content?: Size;
  outsideLabel?: Size;
  /** Edges between nodes of one group are kept straight. */
  group?: number;
  /** Outgoing edges leave in the order in which they are listed. */
  keepOutOrder?: boolean;
  /** Incoming edges arrive in the order in which they are listed. */
  keepInOrder?: boolean;
  /** Read by the scheduling strategies. */
  duration?: number;
  /** Read by the scheduling strategies. */
  priority?: number;
  /** Its centre in an earlier drawing, which the new one stays close to. */
  hint?: Point;
}

export type Compass = "any" | "centre" | "n" | "ne" | "e" | "se" | "s" | "sw" | "w" | "nw";

export interface EdgeEnd {
  /** The part of the node at which the edge ends, measured from the node's centre. */
  port?: Box;
  /** Of the port, or of the node. */
  side?: Compass;
  /** The curve stops this far short of the node. */
  arrowLength?: number;
  label?: Size;
  /** Where the label would like to be: `x` along the edge from its end, and `y` to the right. */
  labelAt?: Point;
  /** Stop at the border of this cluster, which holds the node. */
  cluster?: Id;
  /** Ends at one node that have the same number meet in one point. */
  shared?: number;
  /** If false, the edge runs on to the centre of the node or port. */
  clip?: boolean;
}

export interface Edge {
  /** Only handed back in the result. */
  id?: Id;
  /** A node or a cluster. */
  source: Id;
  /** A node or a cluster. */
  target: Id;
  /** Heavy edges are kept short and straight. 1 by default. */
  weight?: number;
  /** The fewest layers from source to target; 0 lets them share one. 1 by default. */
  minLength?: number;
  /** If false, the edge has no say in the layering. */
  constraint?: boolean;
  /** An invisible edge shapes the layout, but crossing it is free. */
  visible?: boolean;
  thickness?: number;
  /** Edges with the same number and a common end may run as one line. */
  trunk?: number;
  label?: Size;
  /** Only edges with the same number share the spine of a stack. */
  look?: number;
  /** The end at the source. */
  tail?: EdgeEnd;
  /** The end at the target. */
  head?: EdgeEnd;
  /** Its `points` in an earlier drawing. */
  hint?: readonly Point[];
}

export interface Cluster {
  id: Id;
  parent?: Id;
  /** Between the border and what it holds. 8 by default. */
  margin?: number;
  title?: Size;
  titleAlign?: "left" | "centre" | "right";
  titleBelow?: boolean;
  /** Of the flow inside. By default, as round it. */
  direction?: Direction;
  /** Its box in an earlier drawing. */
  hint?: Box;
}

/**
 * Nodes that share a layer. `min` and `max` make that the first or the last layer; `source` and
 * `sink` also keep all other nodes out of it.
 */
export interface RankSet {
  nodes: readonly Id[];
  /** `same` by default. */
  rank?: "same" | "min" | "max" | "source" | "sink";
  /** If given, first and last are meant among this cluster's nodes. */
  cluster?: Id;
}

/** The order of each list breaks ties in the layout. */
export interface Graph {
  nodes: readonly Node[];
  edges?: readonly Edge[];
  clusters?: readonly Cluster[];
  ranks?: readonly RankSet[];
}

export type Phase = "cycles" | "layering" | "ordering" | "placement" | "routing";

export interface Strategy {
  name: string;
  summary: string;
}

/** A way to make a drawing fit. */
export type Means = "pack" | "stack" | "narrow" | "fold";

export interface Options {
  /** The way that edges point. `down` by default. */
  direction?: Direction;
  /** `spline` by default. `line` and `curved` ignore what is in the way. */
  routing?: "spline" | "polyline" | "orthogonal" | "line" | "curved" | "omitted";
  /** Between neighbours in a layer. 18 by default. */
  nodeGap?: number;
  /** Between layers. 36 by default. */
  layerGap?: number;
  /** Space the layers' centres evenly. */
  equalLayers?: boolean;
  /** Lay out unconnected parts separately, and pack them this far apart. */
  pack?: number;

  /** The most nodes in one layer. */
  width?: number;
  /** The most that the drawing may measure across the flow. */
  maxWidth?: number;
  /** The width over the height to come near. */
  aspect?: number;
  /** The box to fit at the largest scale. Nothing is scaled: see `Figures.scale`. */
  fit?: Size | "a4" | "a4-landscape" | "letter" | "slide";
  /** Those that `fit`, `aspect` and `maxWidth` may use. All by default. */
  means?: readonly Means[];

  /** One of `strategies("cycles")`, and likewise the next three. */
  cycles?: string;
  layering?: string;
  ordering?: string;
  placement?: string;
  /** Keep each cluster in `few` layers, layer it by its `own` edges alone, or as `any` nodes. */
  clusterLayers?: "few" | "own" | "any";
  /** Where a node goes that is pulled up and down alike. `even` by default. */
  balance?: "even" | "first" | "last";
  /** How closely the arrangement of Graphviz's dot is kept. `off` by default. */
  fidelity?: "off" | "loose" | "strict";
  /** An earlier result to stay close to. It gives a `hint` to whatever has the same id or ends. */
  like?: Layout;
  /** Replaces the layering: gives a node's layer, from 0. */
  customLayering?: (node: Id) => number;
  /** Replaces the ordering: lists every node once. Each layer follows that order. */
  customOrdering?: (layers: Map<Id, number>) => readonly Id[];

  /** How much work goes into improving the drawing. It is counted in steps, never in time. */
  effort?: "fast" | "normal" | "best";
  seed?: number;
  /** Seconds after which nothing more is improved. The drawing is still valid. */
  timeLimit?: number;
  /** The most points at which edges pass through layers. 10 million by default. */
  dummyLimit?: number;
  /** Called as each phase begins. */
  onPhase?: (phase: Phase) => void;
}

export interface PlacedNode extends Box {
  id: Id;
  /** From 0. */
  layer: number;
  outsideLabel?: Box;
}

export interface PlacedEnd {
  /** Where the arrow points, if the end has an `arrowLength`. Its base is the curve's end. */
  arrowTip?: Point;
  label?: Box;
}

export interface PlacedEdge {
  id?: Id;
  source: Id;
  target: Id;
  /** The 3k + 1 control points of k cubic Bézier pieces, from source to target. */
  points: Point[];
  /** The same curve, for the `d` of an SVG path. */
  path: string;
  label?: Box;
  tail: PlacedEnd;
  head: PlacedEnd;
  /** The edge points against the flow. */
  reversed: boolean;
}

export interface PlacedCluster {
  id: Id;
  /** Absent if the cluster holds no node, however deep. */
  box?: Box;
  title?: Box;
}

export interface Figures {
  /** The bound in force, asked for or chosen by the strategy; 0 for none. */
  widthBound: number;
  layers: number;
  /** No layering within the bound has fewer. */
  layersLowerBound: number;
  widestLayer: number;
  widestLayerWithDummies: number;
  reversedEdges: number;
  /** One for each layer that an edge passes through. */
  dummies: number;
  /** Between visible edges, as ordered. */
  crossings: number;
  edgeLength: number;
  /** At which the drawing fits `Options.fit`; at most 1. */
  scale: number;
  /** Those that were used to make it fit. */
  means: Means[];
  /** What the strategies set out to minimise. */
  objectives: { phase: Phase; name: string; value: number; guaranteed: boolean }[];
  /** The only part of a layout that varies between runs. */
  seconds: Partial<Record<Phase, number>>;
}

/** Everything lies between (0, 0) and (`width`, `height`). The lists are in the graph's order. */
export interface Layout extends Size {
  nodes: PlacedNode[];
  edges: PlacedEdge[];
  clusters: PlacedCluster[];
  figures: Figures;
  /** What could not be done as asked. */
  warnings: string[];
}
