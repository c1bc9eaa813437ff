// Stands in for elkjs and its layered algorithm. docs/javascript.md lists what it honours.
import { Model } from "./elk/model.js";
import { writeResults } from "./elk/results.js";
import { Scope } from "./elk/scope.js";
import { honoured, prefix, Settings } from "./elk/settings.js";
import type * as elk from "./elk/types.js";

export type * from "./elk/types.js";

type Placed<Graph extends elk.ElkNode> = Omit<Graph, "children"> &
  Omit<elk.ElkShape, "id"> & {
    children?: (NonNullable<Graph["children"]>[number] & elk.ElkNode)[];
  };

const layered = `${prefix}layered`;

class ELK {
  private readonly defaults?: elk.LayoutOptions;

  /** The layout runs on the caller's thread, so the arguments about workers have no effect. */
  constructor({ defaultLayoutOptions }: elk.ELKConstructorArguments = {}) {
    this.defaults = defaultLayoutOptions;
  }

  /** Writes the layout into the graph, and resolves to it. */
  layout<Graph extends elk.ElkNode>(
    graph: Graph,
    { layoutOptions = this.defaults }: elk.ElkLayoutArguments = {},
  ): Promise<Placed<Graph>> {
    return Promise.resolve().then(() => {
      const { items } = new Model(graph, new Settings({ layoutOptions }));
      for (const item of [...items].reverse()) {
        if (item.children.length > 0 && !item.open) new Scope(item).layOut();
      }
      writeResults(items);
      return graph as Placed<Graph>;
    });
  }

  knownLayoutAlgorithms(): Promise<elk.ElkLayoutAlgorithmDescription[]> {
    const knownOptions = honoured.map((name) => prefix + name);
    return Promise.resolve([{ id: layered, name: "lamina", category: layered, knownOptions }]);
  }

  knownLayoutOptions(): Promise<elk.ElkLayoutOptionDescription[]> {
    return Promise.resolve(honoured.map((name) => ({ id: prefix + name, name })));
  }

  knownLayoutCategories(): Promise<elk.ElkLayoutCategoryDescription[]> {
    return Promise.resolve([{ id: layered, name: "Layered", knownLayouters: [layered] }]);
  }

  terminateWorker(): void {
    // There is none.
  }
}

export type { ELK };
export default ELK;
