// The layout of one closed parent, with the open ones below it as clusters.
import { layout } from "../index.js";
import { arrowLength, corners, polylineOf } from "../polyline.js";
import type * as lamina from "../types.js";
import { aligned, nearestOnBorder, onGrid } from "./boxes.js";
import { blockOf, labelsOf } from "./labels.js";
import type { End, Item, Link, Port } from "./model.js";
import { attach, axisAlong, fixedSide, flowSides, placePorts, sideOf } from "./ports.js";
import {
  clusterOf,
  givenCentre,
  holdsPorts,
  isInteractive,
  labelsAt,
  leastSize,
  nodeOf,
  optionsOf,
  ranks,
} from "./translation.js";

const isNear = (a: lamina.Point, b: lamina.Point) =>
  Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < 0.1;

export class Scope {
  /** The closed parent, and then the open ones. */
  private readonly parents: Item[];
  private readonly leaves: Item[] = [];
  private readonly links: Link[];
  private readonly options: lamina.Options;

  constructor(private readonly scope: Item) {
    this.parents = [scope];
    for (const stack = [...scope.children].reverse(); stack.length > 0;) {
      const [item] = stack.splice(-1);
      (item.open ? this.parents : this.leaves).push(item);
      if (item.open) for (const child of [...item.children].reverse()) stack.push(child);
    }
    this.links = this.parents.flatMap((parent) => parent.links);
    this.options = optionsOf(scope, this.leaves.length);
  }

  /** Needs the sizes of the closed parents within. Gives its own, and the places of all within. */
  layOut(): void {
    for (const leaf of this.leaves) {
      if (leaf.children.length > 0) continue;
      const least = leastSize(leaf);
      leaf.box.width = Math.max(leaf.box.width, least.width);
      leaf.box.height = Math.max(leaf.box.height, least.height);
    }
    const withPorts = this.leaves.filter((leaf) => leaf.ports.length > 0 && !holdsPorts(leaf));
    const choices = withPorts.filter((leaf) => placePorts(leaf));
    if (choices.length > 0) {
      // A first layout, with these ports in the middle of their sides, finds their order.
      for (const leaf of choices) for (const port of leaf.ports) attach(leaf, port, 0);
      const pull = this.pullsOnPorts(layout(this.graph(), this.options));
      for (const leaf of choices) placePorts(leaf, pull);
    }
    this.record(layout(this.graph(), this.options));
  }

  private portsAsNodes(parent: Item): Port[] {
    return parent.open || holdsPorts(parent) ? parent.ports : [];
  }

  private isNode({ item, port }: End): boolean {
    return port !== undefined && (item.open || item === this.scope);
  }

  private graph(): lamina.Graph {
    const within = (parent?: Item) => (parent?.open ? parent.key : undefined);
    const steady = isInteractive(this.scope);
    const nodes = this.leaves.map((leaf): lamina.Node => ({
      ...nodeOf(leaf),
      cluster: within(leaf.parent),
      hint: steady ? givenCentre(leaf) : undefined,
    }));
    const rankSets: lamina.RankSet[] = this.leaves.flatMap(({ key, parent, settings }) => {
      const rank = ranks[settings.word("layered.layering.layerConstraint")];
      return rank ? { nodes: [key], rank, cluster: within(parent) } : [];
    });
    for (const parent of this.parents) {
      const [entry, exit] = flowSides[parent.direction];
      for (const port of this.portsAsNodes(parent)) {
        const fixed = fixedSide(parent, port);
        port.side = fixed === entry || fixed === exit ? fixed : port.outflow > 0 ? exit : entry;
        const cluster = within(parent);
        nodes.push({ id: port.key, width: port.box.width, height: port.box.height, cluster });
        rankSets.push({
          nodes: [port.key],
          rank: port.side === entry ? "source" : "sink",
          cluster,
        });
      }
    }
    return {
      nodes,
      edges: this.links.map((link) => this.edgeOf(link)),
      clusters: this.parents
        .slice(1)
        .map((item) => ({ ...clusterOf(item), parent: within(item.parent) })),
      ranks: rankSets,
    };
  }

  private edgeOf(link: Link): lamina.Edge {
    const merges = this.scope.settings.word("layered.mergeEdges") === "TRUE";
    const idOf = (end: End) => (this.isNode(end) && end.port ? end.port : end.item).key;
    const endOf = (end: End, placement: "TAIL" | "HEAD"): lamina.EdgeEnd => ({
      label: blockOf(labelsAt(link, placement)),
      shared: merges && !end.port ? Number(placement === "HEAD") : undefined,
      ...(end.port && !this.isNode(end) && { port: end.port.box, side: end.port.side }),
    });
    return {
      id: link.edge.id,
      source: idOf(link.source),
      target: idOf(link.target),
      label: blockOf(labelsAt(link, "CENTER")),
      tail: endOf(link.source, "TAIL"),
      head: { ...endOf(link.target, "HEAD"), arrowLength },
    };
  }

  /** For each port, the mean of the far ends of its edges. */
  private pullsOnPorts(placed: lamina.Layout): Map<Port, lamina.Point> {
    const sums = new Map<Port, lamina.Point & { count: number }>();
    this.links.forEach(({ source, target }, index) => {
      const { points } = placed.edges[index];
      for (const [{ port }, far] of [
        [source, points[points.length - 1]],
        [target, points[0]],
      ] as const) {
        if (!port) continue;
        const { x, y, count } = sums.get(port) ?? { x: 0, y: 0, count: 0 };
        sums.set(port, { x: x + far.x, y: y + far.y, count: count + 1 });
      }
    });
    return new Map(
      [...sums].map(([port, { x, y, count }]) => [port, { x: x / count, y: y / count }]),
    );
  }

  /** Sizes the scope round its content, and returns where that begins. */
  private frame(content: lamina.Size): lamina.Point {
    const { scope } = this;
    const padding = scope.settings.padding();
    const labels = scope.parent && labelsOf(scope);
    if (labels && !labels.outside && labels.down !== 0) {
      padding[labels.down < 0 ? "top" : "bottom"] += labels.size.height;
    }
    const width = padding.left + content.width + padding.right;
    const height = padding.top + content.height + padding.bottom;
    const least = leastSize(scope);
    scope.box.width = onGrid(Math.max(width, least.width));
    scope.box.height = onGrid(Math.max(height, least.height));
    return {
      x: padding.left + (scope.box.width - width) / 2,
      y: padding.top + (scope.box.height - height) / 2,
    };
  }

  /** The box of one of `parents`, from the scope's top left corner. */
  private boxOf(parent: Item): lamina.Box {
    const { width, height } = parent.box;
    return parent === this.scope ? { x: width / 2, y: height / 2, width, height } : parent.box;
  }

  private record(placed: lamina.Layout): void {
    const origin = this.frame(placed);
    const moved = <Shape extends lamina.Point>(shape: Shape): Shape => ({
      ...shape,
      x: shape.x + origin.x,
      y: shape.y + origin.y,
    });
    this.leaves.forEach((leaf, index) => {
      const { x, y, outsideLabel } = moved(placed.nodes[index]);
      leaf.box = aligned({ ...leaf.box, x, y });
      leaf.labelBox = outsideLabel && moved(outsideLabel);
    });
    placed.clusters.forEach(({ box, title }, index) => {
      const item = this.parents[index + 1];
      if (box)
        item.box = aligned({ ...moved(box), width: onGrid(box.width), height: onGrid(box.height) });
      item.labelBox = title && moved(title);
    });
    let next = this.leaves.length;
    for (const parent of this.parents) {
      const centre = this.boxOf(parent);
      for (const port of this.portsAsNodes(parent)) {
        const { x, y } = moved(placed.nodes[next++]);
        Object.assign(port.box, { x: x - centre.x, y: y - centre.y });
        // The port of an open parent stays inside, where the edges from outside have been led.
        if (!parent.open) attach(parent, port, port.box[axisAlong(port.side)]);
      }
    }
    this.links.forEach((link, index) => {
      const edge = placed.edges[index];
      link.points = this.routeOf(link, edge, moved);
      const boxes = { CENTER: edge.label, TAIL: edge.tail.label, HEAD: edge.head.label };
      link.labels = (["CENTER", "TAIL", "HEAD"] as const).map((placement) => {
        const box = boxes[placement] ?? {
          ...edge.points[edge.points.length >> 1],
          width: 0,
          height: 0,
        };
        return { labels: labelsAt(link, placement), box: moved(box) };
      });
    });
  }

  /** Where an edge has to end that the layout has led as far as `near`. */
  private finish(end: End, near: lamina.Point): lamina.Point {
    const { item, port } = end;
    // The layout knew the node with room for its ports.
    if (!port) return nearestOnBorder(near, item.box);
    if (!this.isNode(end) || item.open) return near;
    const axis = axisAlong(port.side);
    return { ...sideOf(this.boxOf(item), port.side), [axis]: near[axis] };
  }

  /** The corners of the edge or, for splines, its control points. */
  private routeOf(
    link: Link,
    edge: lamina.PlacedEdge,
    moved: (point: lamina.Point) => lamina.Point,
  ): lamina.Point[] {
    const smooth = this.options.routing === "spline";
    const points = (smooth ? edge.points : polylineOf(edge)).map(moved);
    const last = points.length - 1;
    const start = this.finish(link.source, points[0]);
    const end = this.finish(
      link.target,
      edge.head.arrowTip ? moved(edge.head.arrowTip) : points[last],
    );
    if (smooth) return [start, ...points.slice(1, last), end];
    const between = points.slice(
      Number(isNear(start, points[0])),
      isNear(end, points[last]) ? last : undefined,
    );
    return corners([start, ...between, end]);
  }
}
