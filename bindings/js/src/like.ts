// An earlier layout as hints.
import type { Edge, Graph, Layout, Point } from "./types.js";
import { requireList, requireObject } from "./values.js";

const keyOf = ({ id, source, target }: Edge) => JSON.stringify([id, source, target]);

/** Edges that have the same id and ends are matched in their order. A given `hint` stays. */
export function hinted(graph: Graph, like: Layout): Graph {
  requireObject(like, "like");
  const centres = new Map(requireList(like.nodes, "like.nodes").map((node) => [node.id, node]));
  const boxes = new Map(
    requireList(like.clusters, "like.clusters").map(({ id, box }) => [id, box]),
  );
  const curves = new Map<string, Point[][]>();
  for (const { id, source, target, points } of [
    ...requireList(like.edges, "like.edges"),
  ].reverse()) {
    const key = keyOf({ id, source, target });
    if (!curves.get(key)?.push(points)) curves.set(key, [points]);
  }
  return {
    ...graph,
    nodes: requireList(graph.nodes, "nodes").map((node) => ({
      hint: centres.get(node.id),
      ...node,
    })),
    edges: graph.edges?.map((edge) => ({ hint: curves.get(keyOf(edge))?.pop(), ...edge })),
    clusters: graph.clusters?.map((cluster) => ({ hint: boxes.get(cluster.id), ...cluster })),
  };
}
