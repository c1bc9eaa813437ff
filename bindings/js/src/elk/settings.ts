// ELK's options, as one element of a graph has them.
import type { Size } from "../types.js";
import { shown } from "../values.js";
import type { ElkGraphElement, LayoutOptions } from "./types.js";

export const prefix = "org.eclipse.elk.";

/** Each has a row in docs/javascript.md. */
export const honoured = [
  "algorithm",
  "direction",
  "edgeRouting",
  "hierarchyHandling",
  "interactive",
  "padding",
  "randomSeed",
  "separateConnectedComponents",
  "spacing.componentComponent",
  "spacing.nodeNode",
  "layered.spacing.baseValue",
  "layered.spacing.nodeNodeBetweenLayers",
  "layered.layering.strategy",
  "layered.layering.coffmanGraham.layerBound",
  "layered.layering.layerConstraint",
  "layered.crossingMinimization.strategy",
  "layered.crossingMinimization.forceNodeModelOrder",
  "layered.mergeEdges",
  "layered.thoroughness",
  "nodeSize.constraints",
  "nodeSize.minimum",
  "nodeLabels.placement",
  "edgeLabels.placement",
  "portConstraints",
  "port.side",
  "port.index",
  "json.edgeCoords",
  "json.shapeCoords",
] as const;

type Name = (typeof honoured)[number];

/** ELK takes any ending of an id that fits one option alone. */
const names = new Map<string, Name>();
for (const name of honoured) {
  const words = (prefix + name).split(".");
  words.forEach((_, first) => names.set(words.slice(first).join("."), name));
}
for (const ambiguous of ["constraints", "direction", "padding", "placement", "strategy"])
  names.delete(ambiguous);

export interface Padding {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export class Settings {
  private values?: Map<Name, string>;

  /** `common` holds for every element that does not say otherwise. */
  constructor(
    element: ElkGraphElement,
    private readonly common?: Settings,
  ) {
    this.add(element.properties);
    this.add(element.layoutOptions);
  }

  /** Those of another element of the same graph. */
  of(element: ElkGraphElement): Settings {
    return new Settings(element, this.common ?? this);
  }

  text(name: Name): string | undefined {
    return this.values?.get(name) ?? this.common?.text(name);
  }

  /** An enumeration's value or a boolean, in capitals. "" if it is not set. */
  word(name: Name): string {
    return this.text(name)?.toUpperCase() ?? "";
  }

  /** The members of a set, as in "[H_CENTER V_TOP, INSIDE]". */
  words(name: Name): string[] {
    return this.word(name).match(/\w+/g) ?? [];
  }

  number(name: Name): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (Number.isFinite(Number(text))) return Number(text);
    throw new Error(`elk.${name} must be a number, not ${shown(text)}`);
  }

  /** As in "[top=20,left=10,bottom=10,right=10]". */
  padding(): Padding {
    const text = this.text("padding") ?? "12";
    const side = (name: string) =>
      Number(text) || Number(new RegExp(`${name}\\s*=\\s*([\\d.]+)`).exec(text)?.[1] ?? 0);
    return { top: side("top"), left: side("left"), bottom: side("bottom"), right: side("right") };
  }

  /** As in "(100, 40)". */
  minimumSize(): Size {
    const wanted = this.words("nodeSize.constraints").includes("MINIMUM_SIZE");
    const numbers = wanted ? this.text("nodeSize.minimum")?.match(/[\d.]+/g) : undefined;
    return { width: Number(numbers?.[0] ?? 0), height: Number(numbers?.[1] ?? 0) };
  }

  private add(options: LayoutOptions | undefined): void {
    for (const key in options) {
      const name = names.get(key);
      const value = options[key] ?? "";
      if (name && value !== "") (this.values ??= new Map()).set(name, String(value).trim());
    }
  }
}
