// A caller's graph and options, handed to the module.
import type { Hints } from "./like.js";
import type { Runtime } from "./runtime.js";
import type { Cluster, Edge, Graph, Id, Node, Options, Phase, RankSet } from "./types.js";
import {
  dashed,
  type Kind,
  numbersOf,
  requireList,
  requireNumber,
  requireObject,
  reworded,
  shown,
} from "./values.js";

const noCluster = -2;
const noNode = -2;

/** Calls `add` for each item, and has any error say which it was. */
function addEach<Item>(kind: string, items: readonly Item[], add: (item: Item) => void): void {
  let index = 0;
  try {
    for (; index < items.length; index++) {
      requireObject(items[index], "it");
      add(items[index]);
    }
  } catch (error) {
    const id = (items[index] as { id?: Id } | undefined)?.id;
    const which = id === undefined ? `at index ${String(index)}` : shown(id);
    throw new Error(`${kind} ${which}: ${(error as Error).message}`);
  }
}

/** In their own order, but that a parent comes before its children. */
function parentsFirst(clusters: readonly Cluster[]): Cluster[] {
  const byId = new Map<Id | undefined, Cluster>();
  addEach("cluster", clusters, (cluster) => byId.set(cluster.id, cluster));
  byId.delete(undefined);
  const sorted = new Set<Cluster>();
  addEach("cluster", clusters, (cluster) => {
    const chain: Cluster[] = [];
    for (let at: Cluster | undefined = cluster; at && !sorted.has(at); at = byId.get(at.parent)) {
      if (chain.push(at) > clusters.length) throw new Error("its parents form a cycle");
    }
    for (const link of chain.reverse()) sorted.add(link);
  });
  return [...sorted];
}

export class GraphInput {
  readonly handle: number;
  /** The module's number for each id. */
  readonly nodes = new Map<Id, number>();
  readonly clusters = new Map<Id, number>();

  constructor(
    private readonly runtime: Runtime,
    graph: Graph,
    private readonly hints?: Hints,
  ) {
    this.handle = runtime.api.lamina_graph_new();
    const clusters = parentsFirst(requireList(graph.clusters ?? [], "clusters"));
    addEach("cluster", clusters, this.addCluster.bind(this));
    addEach("node", requireList(graph.nodes, "nodes"), this.addNode.bind(this));
    addEach("edge", requireList(graph.edges ?? [], "edges"), this.addEdge.bind(this));
    addEach("rank set", requireList(graph.ranks ?? [], "ranks"), this.addRankSet.bind(this));
  }

  node(id: Id): number {
    const number = this.nodes.get(id);
    if (number === undefined) throw new Error(`there is no node ${shown(id)}`);
    return number;
  }

  private cluster(id: Id | undefined | null): number {
    const number = id === undefined || id === null ? noCluster : this.clusters.get(id);
    if (number === undefined) throw new Error(`there is no cluster ${shown(id)}`);
    return number;
  }

  private requireNew(id: unknown): void {
    if (typeof id !== "string" && typeof id !== "number") {
      throw new Error(`id must be a string or a number, not ${shown(id)}`);
    }
    if (this.nodes.has(id) || this.clusters.has(id)) throw new Error("its id is already in use");
  }

  private addCluster({ id, parent, ...rest }: Cluster): void {
    this.requireNew(id);
    const number = this.runtime.api.lamina_graph_add_cluster(
      this.handle,
      this.cluster(parent),
      0,
      0,
    );
    this.clusters.set(id, number);
    if (this.hints) rest.hint ??= this.hints.cluster(id);
    this.set("cluster", number, rest);
  }

  private addNode({ id, cluster, width = 54, height = 36, ...rest }: Node): void {
    this.requireNew(id);
    const number = this.runtime.api.lamina_graph_add_node(
      this.handle,
      this.cluster(cluster),
      requireNumber(width, "width"),
      requireNumber(height, "height"),
    );
    this.nodes.set(id, number);
    if (this.hints) rest.hint ??= this.hints.node(id);
    this.set("node", number, rest);
  }

  private addEdge({ id, source, target, tail, head, ...rest }: Edge): void {
    const [from, to] = [source, target].map((end) =>
      this.clusters.has(end) ? noNode : this.node(end),
    );
    const number = this.runtime.api.lamina_graph_add_edge(this.handle, from, to, 0, 0, 0);
    if (this.hints) rest.hint ??= this.hints.edge({ id, source, target });
    this.set("edge", number, rest);
    if (this.clusters.has(source)) tail = { ...tail, cluster: source };
    if (this.clusters.has(target)) head = { ...head, cluster: target };
    if (tail) this.set("edge", number, requireObject(tail, "tail"), "tail");
    if (head) this.set("edge", number, requireObject(head, "head"), "head");
  }

  private addRankSet({ nodes, rank = "same", cluster }: RankSet): void {
    const { runtime } = this;
    const members = runtime.integers(requireList(nodes, "nodes").map((id) => this.node(id)));
    const within = this.cluster(cluster);
    runtime.api.lamina_graph_add_rank_set(
      this.handle,
      runtime.text(rank),
      members,
      nodes.length,
      within,
    );
  }

  private set(kind: Kind, id: number, properties: Record<string, unknown>, end?: string): void {
    const { runtime, handle } = this;
    for (const key in properties) {
      const value = key === "cluster" ? this.cluster(properties[key] as Id) : properties[key];
      if (value === undefined || value === null) continue;
      const name = end ? `${end}-${dashed(key)}` : dashed(key);
      const [kindText, nameText] = [runtime.text(kind), runtime.text(name)];
      const numbers = typeof value === "string" ? undefined : numbersOf(kind, key, value);
      try {
        if (numbers) {
          const at = runtime.doubles(numbers);
          runtime.api.lamina_graph_set(handle, kindText, id, nameText, at, numbers.length);
        } else {
          runtime.api.lamina_graph_set_word(
            handle,
            kindText,
            id,
            nameText,
            runtime.text(value as string),
          );
        }
      } catch (error) {
        throw reworded(error, name, end ? `${end}.${key}` : key);
      }
    }
  }
}

function optionText(value: unknown): string {
  if (Array.isArray(value)) return value.join("+") || "none";
  if (typeof value === "string") return value;
  if (typeof value !== "object") return shown(value);
  const { width, height } = value as Record<string, unknown>;
  return `${shown(width)}x${shown(height)}`;
}

/** Returns the handle of the options. */
export function passOptions(runtime: Runtime, options: Options, graph: GraphInput): number {
  // A dummy takes about 170 bytes, and WebAssembly has 4 GB at most.
  const { onPhase, customLayering, customOrdering, dummyLimit = 10_000_000, ...named } = options;
  const handle = runtime.api.lamina_options_new();
  for (const [key, value] of Object.entries<unknown>({ ...named, dummyLimit })) {
    if (value === undefined || value === null) continue;
    const name = key === "dummyLimit" ? "limit-dummies" : dashed(key);
    try {
      runtime.api.lamina_options_set(handle, runtime.text(name), runtime.text(optionText(value)));
    } catch (error) {
      throw reworded(error, name, key);
    }
  }

  const ids = () => [...graph.nodes.keys()];
  runtime.api.lamina_options_call_host(handle, !!onPhase, !!customLayering, !!customOrdering);
  runtime.callbacks = {
    phase: (name) => onPhase?.(name as Phase),
    layering: () =>
      ids().map((id) => {
        const layer = customLayering?.(id);
        if (layer !== undefined && layer === (layer | 0)) return layer;
        throw new Error(`customLayering gives ${shown(id)} the layer ${shown(layer)}`);
      }),
    ordering: (layers) => {
      const order = customOrdering?.(new Map(ids().map((id, number) => [id, layers[number]])));
      if (order?.length === layers.length) return order.map((id) => graph.node(id));
      throw new Error("customOrdering must list every node once");
    },
  };
  return handle;
}
