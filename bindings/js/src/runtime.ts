// The WebAssembly module, and the passing of numbers and text to it.
import { moduleBytes } from "./binary.js";

type Ptr = number;

/** See lamina/lamina.h. Here a call that fails throws. The linker exports what is listed. */
interface Api {
  memory: WebAssembly.Memory;
  _initialize(): void;
  malloc(size: number): Ptr;
  free(memory: Ptr): void;
  lamina_strategy_name(phase: Ptr, index: number): Ptr;
  lamina_strategy_summary(phase: Ptr, index: number): Ptr;
  lamina_options_new(): Ptr;
  lamina_options_free(options: Ptr): void;
  lamina_options_set(options: Ptr, name: Ptr, value: Ptr): void;
  lamina_options_call_host(options: Ptr, phase: boolean, layers: boolean, order: boolean): void;
  lamina_graph_new(): Ptr;
  lamina_graph_free(graph: Ptr): void;
  lamina_graph_add_cluster(graph: Ptr, parent: number, width: 0, height: 0): number;
  lamina_graph_add_node(graph: Ptr, cluster: number, width: number, height: number): number;
  lamina_graph_add_edge(graph: Ptr, tail: number, head: number, arrow: 0, w: 0, h: 0): number;
  lamina_graph_add_rank_set(graph: Ptr, rank: Ptr, nodes: Ptr, n: number, cluster: number): void;
  lamina_graph_set(graph: Ptr, kind: Ptr, id: number, name: Ptr, numbers: Ptr, n: number): void;
  lamina_graph_set_word(graph: Ptr, kind: Ptr, id: number, name: Ptr, word: Ptr): void;
  lamina_lay_out(graph: Ptr, options: Ptr): Ptr;
  lamina_layout_free(layout: Ptr): void;
  lamina_layout_bounds(layout: Ptr, box: Ptr): void;
  lamina_layout_get(layout: Ptr, kind: Ptr, id: number, name: Ptr, numbers: Ptr): number;
  lamina_layout_curve(layout: Ptr, edge: number, points: Ptr): number;
  lamina_layout_figure(layout: Ptr, index: number, value: Ptr): Ptr;
  lamina_layout_warning(layout: Ptr, index: number): Ptr;
}

/** What a running layout calls. Nodes are known by their numbers. */
export interface Callbacks {
  phase?: (name: string) => void;
  layering?: () => number[];
  ordering?: (layers: number[]) => number[];
}

let compiled: WebAssembly.Module | undefined;

export class Runtime {
  readonly api: Api;
  /** Room for the four numbers that a call may give. */
  readonly result: Ptr;
  callbacks: Callbacks = {};
  private readonly texts = new Map<string, Ptr>();
  private scratch = { at: 0, size: 0 };
  private view: DataView;

  constructor() {
    compiled ??= new WebAssembly.Module(moduleBytes());
    this.api = new WebAssembly.Instance(compiled, this.imports()).exports as unknown as Api;
    this.api._initialize();
    this.view = new DataView(this.api.memory.buffer);
    this.result = this.allocate(32);
  }

  /** A copy of the text in the module's memory, which lasts until `tidy`. */
  text(value: string): Ptr {
    let at = this.texts.get(value);
    if (at === undefined) {
      const bytes = new TextEncoder().encode(`${value.replaceAll("\0", " ")}\0`);
      this.texts.set(value, (at = this.allocate(bytes.length)));
      new Uint8Array(this.api.memory.buffer).set(bytes, at);
    }
    return at;
  }

  /** These two copies last until the next of either. */
  doubles(values: number[]): Ptr {
    const at = this.room(8 * values.length);
    new Float64Array(this.api.memory.buffer, at, values.length).set(values);
    return at;
  }

  integers(values: number[], at = this.room(4 * values.length)): Ptr {
    new Int32Array(this.api.memory.buffer, at >>> 0, values.length).set(values);
    return at;
  }

  readText(at: Ptr): string {
    const bytes = new Uint8Array(this.api.memory.buffer, at >>> 0);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  readDouble(at: Ptr, index = 0): number {
    return this.memory().getFloat64((at >>> 0) + 8 * index, true);
  }

  readInteger(at: Ptr, index = 0): number {
    return this.memory().getInt32((at >>> 0) + 4 * index, true);
  }

  /** Forgets the texts, once there are more than the names that every call uses. */
  tidy(): void {
    this.callbacks = {};
    if (this.texts.size < 200) return;
    for (const at of this.texts.values()) this.api.free(at);
    this.texts.clear();
  }

  private memory(): DataView {
    // Growing the memory empties the old buffer.
    if (this.view.buffer.byteLength === 0) this.view = new DataView(this.api.memory.buffer);
    return this.view;
  }

  private allocate(size: number): Ptr {
    const at = this.api.malloc(size) >>> 0;
    if (at === 0) throw new Error("out of memory");
    return at;
  }

  private room(size: number): Ptr {
    if (size > this.scratch.size) {
      this.api.free(this.scratch.at);
      this.scratch = { at: this.allocate(size), size };
    }
    return this.scratch.at;
  }

  private imports(): WebAssembly.Imports {
    const host = {
      fail: (cause: Ptr) => {
        throw new Error(this.readText(cause));
      },
      phase: (name: Ptr) => this.callbacks.phase?.(this.readText(name)),
      layering: (layers: Ptr) => {
        this.integers(this.callbacks.layering?.() ?? [], layers);
        return 0;
      },
      ordering: (layers: Ptr, order: Ptr, length: number) => {
        const given = Array.from({ length }, (_, node) => this.readInteger(layers, node));
        this.integers(this.callbacks.ordering?.(given) ?? [], order);
        return 0;
      },
    };
    const clock_time_get = (_clock: number, _precision: bigint, time: Ptr) => {
      this.memory().setBigUint64(time, BigInt(Math.round(performance.now() * 1e6)), true);
      return 0;
    };
    return { host, wasi_snapshot_preview1: { clock_time_get } };
  }
}

/** An instance's memory never shrinks, so one that a large graph has swollen is not kept. */
const mostBytesKept = 64 << 20;
let idle: Runtime | undefined;

/**
 * Lends `use` an instance. An error skips C++'s destructors, so after one the instance is dropped,
 * and the next call makes another. So does a call from within a callback.
 */
export function withRuntime<Result>(use: (runtime: Runtime) => Result): Result {
  const runtime = idle ?? new Runtime();
  idle = undefined;
  const result = use(runtime);
  runtime.tidy();
  if (runtime.api.memory.buffer.byteLength <= mostBytesKept) idle = runtime;
  return result;
}
