// A finished layout, read from the module.
import type { Runtime } from "./runtime.js";
import type {
  Box,
  Edge,
  Figures,
  Graph,
  Id,
  Layout,
  Node,
  Phase,
  PlacedCluster,
  PlacedEdge,
  PlacedEnd,
  PlacedNode,
  Point,
} from "./types.js";
import { camelCased } from "./values.js";

function pathOf(points: Point[]): string {
  const short = (value: number) => String(Math.round(value * 100) / 100);
  let path = "";
  points.forEach(({ x, y }, index) => {
    path += `${index === 0 ? "M" : index === 1 ? "C" : " "}${short(x)},${short(y)}`;
  });
  return path;
}

export class LayoutOutput {
  constructor(
    private readonly runtime: Runtime,
    private readonly handle: number,
  ) {}

  /** `clusters` has the module's number for each id. */
  read(graph: Graph, clusters: Map<Id, number>): Layout {
    const { runtime, handle } = this;
    const warnings = [];
    for (let at; (at = runtime.api.lamina_layout_warning(handle, warnings.length));) {
      warnings.push(runtime.readText(at));
    }
    runtime.api.lamina_layout_bounds(handle, runtime.result);
    return {
      width: this.result(2),
      height: this.result(3),
      nodes: graph.nodes.map((node, number) => this.node(node, number)),
      edges: (graph.edges ?? []).map((edge, number) => this.edge(edge, number)),
      clusters: (graph.clusters ?? []).map(({ id }) => this.cluster(id, clusters.get(id) ?? -1)),
      figures: this.figures(),
      warnings,
    };
  }

  private result(index: number): number {
    return this.runtime.readDouble(this.runtime.result, index);
  }

  /** Whether there is such a part. If so, `result` gives its numbers. */
  private find(kind: string, id: number, name: string): boolean {
    const { runtime, handle } = this;
    return (
      runtime.api.lamina_layout_get(
        handle,
        runtime.text(kind),
        id,
        runtime.text(name),
        runtime.result,
      ) > 0
    );
  }

  private point(): Point {
    return { x: this.result(0), y: this.result(1) };
  }

  private box(): Box {
    const [left, top, right, bottom] = [0, 1, 2, 3].map((index) => this.result(index));
    return {
      x: (left + right) / 2,
      y: (top + bottom) / 2,
      width: right - left,
      height: bottom - top,
    };
  }

  private node({ id, width = 54, height = 36, outsideLabel }: Node, number: number): PlacedNode {
    this.find("node", number, "centre");
    const { x, y } = this.point();
    this.find("node", number, "layer");
    const placed: PlacedNode = { id, x, y, width, height, layer: this.result(0) };
    if (outsideLabel && this.find("node", number, "outside-label"))
      placed.outsideLabel = this.box();
    return placed;
  }

  private end(edge: number, tip: string, label: string): PlacedEnd {
    const placed: PlacedEnd = {};
    if (this.find("edge", edge, tip)) placed.arrowTip = this.point();
    if (this.find("edge", edge, label)) placed.label = this.box();
    return placed;
  }

  private edge({ id, source, target, label, tail, head }: Edge, number: number): PlacedEdge {
    const { runtime } = this;
    const count = runtime.api.lamina_layout_curve(this.handle, number, runtime.result);
    const first = runtime.readInteger(runtime.result);
    const points: Point[] = [];
    for (let index = 0; index < 2 * count; index += 2) {
      points.push({ x: runtime.readDouble(first, index), y: runtime.readDouble(first, index + 1) });
    }
    const placed: PlacedEdge = {
      source,
      target,
      points,
      path: pathOf(points),
      tail: tail ? this.end(number, "tail-arrow-tip", "tail-label") : {},
      head: head ? this.end(number, "head-arrow-tip", "head-label") : {},
      reversed: this.find("edge", number, "reversed") && this.result(0) === 1,
    };
    if (id !== undefined) placed.id = id;
    if (label && this.find("edge", number, "label")) placed.label = this.box();
    return placed;
  }

  private cluster(id: Id, number: number): PlacedCluster {
    const placed: PlacedCluster = { id };
    if (this.find("cluster", number, "box")) placed.box = this.box();
    if (this.find("cluster", number, "title")) placed.title = this.box();
    return placed;
  }

  private figures(): Figures {
    const { runtime, handle } = this;
    const plain: Record<string, number> = {};
    const objectives: Figures["objectives"] = [];
    const seconds: Figures["seconds"] = {};
    const means: string[] = [];
    for (
      let index = 0, at;
      (at = runtime.api.lamina_layout_figure(handle, index, runtime.result));
      index++
    ) {
      const [kind, phase, name] = runtime.readText(at).split(":") as [string, Phase, string];
      const value = this.result(0);
      if (kind === "objective") objectives.push({ phase, name, value, guaranteed: false });
      else if (kind === "guaranteed") objectives[objectives.length - 1].guaranteed = true;
      else if (kind === "seconds") seconds[phase] = value;
      else if (kind === "means") means.push(phase);
      else plain[camelCased(kind)] = value;
    }
    return { ...plain, means, objectives, seconds } as Figures;
  }
}
