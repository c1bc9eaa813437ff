// An earlier layout as hints.
import type { Cluster, Edge, Id, Layout, Node, Point } from "./types.js";
import { requireList, requireObject } from "./values.js";

const keyOf = ({ id, source, target }: Pick<Edge, "id" | "source" | "target">) =>
  JSON.stringify([id, source, target]);

export class Hints {
  private readonly centres: Map<Id, Node["hint"]>;
  private readonly boxes: Map<Id, Cluster["hint"]>;
  private readonly curves = new Map<string, Point[][]>();

  constructor(like: Layout) {
    requireObject(like, "like");
    this.centres = new Map(requireList(like.nodes, "like.nodes").map((node) => [node.id, node]));
    this.boxes = new Map(
      requireList(like.clusters, "like.clusters").map(({ id, box }) => [id, box]),
    );
    for (const edge of [...requireList(like.edges, "like.edges")].reverse()) {
      const curves = this.curves.get(keyOf(edge)) ?? [];
      curves.push(edge.points);
      this.curves.set(keyOf(edge), curves);
    }
  }

  node(id: Id): Node["hint"] {
    return this.centres.get(id);
  }

  cluster(id: Id): Cluster["hint"] {
    return this.boxes.get(id);
  }

  /** Edges that have the same id and ends are matched in their order. */
  edge(edge: Pick<Edge, "id" | "source" | "target">): Edge["hint"] {
    return this.curves.get(keyOf(edge))?.pop();
  }
}
