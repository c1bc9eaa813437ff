import { GraphInput, passOptions } from "./input.js";
import { Hints } from "./like.js";
import { LayoutOutput } from "./output.js";
import { withRuntime } from "./runtime.js";
import type { Graph, Layout, Options, Phase, Strategy } from "./types.js";
import { requireObject } from "./values.js";

export type * from "./types.js";

/**
 * Lays the graph out in layers. The same input gives the same result everywhere, and is not
 * changed. Bad input throws an `Error` that names the cause.
 */
export function layout(graph: Graph, options: Options = {}): Layout {
  requireObject(graph, "the graph");
  requireObject(options, "the options");
  const { like, ...others } = options;
  return withRuntime((runtime) => {
    const input = new GraphInput(runtime, graph, like ? new Hints(like) : undefined);
    const settings = passOptions(runtime, others, input);
    const placed = runtime.api.lamina_lay_out(input.handle, settings);
    const result = new LayoutOutput(runtime, placed).read(graph, input.clusters);
    runtime.api.lamina_layout_free(placed);
    runtime.api.lamina_options_free(settings);
    runtime.api.lamina_graph_free(input.handle);
    return result;
  });
}

/** The strategies that the options can name for a phase, "auto" first. */
export function strategies(phase: Exclude<Phase, "routing">): Strategy[] {
  return withRuntime((runtime) => {
    const { api } = runtime;
    const found: Strategy[] = [];
    for (let name; (name = api.lamina_strategy_name(runtime.text(phase), found.length));) {
      const summary = api.lamina_strategy_summary(runtime.text(phase), found.length);
      found.push({ name: runtime.readText(name), summary: runtime.readText(summary) });
    }
    return found;
  });
}
