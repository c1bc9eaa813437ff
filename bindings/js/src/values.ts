// JavaScript's names and values as the C API takes them, and errors in JavaScript's words.

const dashedNames = new Map<string, string>();

export function dashed(key: string): string {
  let name = dashedNames.get(key);
  if (name === undefined) {
    name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    if (dashedNames.size < 200) dashedNames.set(key, name);
  }
  return name;
}

export function camelCased(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function requireNumber(value: unknown, name: string): number {
  if (typeof value === "number") return value;
  throw new Error(`${name} must be a number, not ${shown(value)}`);
}

export function requireObject(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  throw new Error(`${name} must be an object, not ${shown(value)}`);
}

export function requireList<Item>(
  list: readonly Item[] | undefined,
  name: string,
): readonly Item[] {
  if (Array.isArray(list)) return list as readonly Item[];
  throw new Error(`${name} must be an array, not ${shown(list)}`);
}

export type Kind = "node" | "edge" | "cluster";
type Shape = "size" | "point" | "box" | "points";

const hints: Record<Kind, Shape> = { node: "point", edge: "points", cluster: "box" };

/** The members that a property reads, if it is not a single number or word. */
const shapes: Partial<Record<string, Shape>> = {
  content: "size",
  outsideLabel: "size",
  label: "size",
  title: "size",
  labelAt: "point",
  port: "box",
  corners: "points",
};

export function numbersOf(kind: Kind, key: string, value: unknown): number[] {
  const members = (object: unknown, ...names: string[]) =>
    names.map((name) => requireNumber(requireObject(object, key)[name], `${key}.${name}`));
  switch (key === "hint" ? hints[kind] : shapes[key]) {
    case "size":
      return members(value, "width", "height");
    case "point":
      return members(value, "x", "y");
    case "points":
      return requireList(value as unknown[], key).flatMap((point) => members(point, "x", "y"));
    case "box": {
      const [x, y, width, height] = members(value, "x", "y", "width", "height");
      return [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    }
    default:
      // For anything else, no numbers make the C API say what it wants.
      return typeof value === "number" || typeof value === "boolean" ? [Number(value)] : [];
  }
}

/** The C API's complaint about `name`, in terms of the caller's `key`. */
export function reworded(error: unknown, name: string, key: string): Error {
  const [complaint] = (error as Error).message.split("; there are ");
  return new Error(complaint.replace(name, () => key));
}
