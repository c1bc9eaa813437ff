// The labels of one element stand one below the other, and are placed as a block.
import type { Box, Point, Size } from "../types.js";
import type { Item } from "./model.js";
import type { ElkLabel } from "./types.js";

/** Between a node's border and a label inside it. */
export const labelPadding = 5;

/** Absent if they take no room. */
export function blockOf(labels: ElkLabel[]): Size | undefined {
  const width = Math.max(0, ...labels.map((label) => label.width ?? 0));
  const height = labels.reduce((sum, label) => sum + (label.height ?? 0), 0);
  return width > 0 || height > 0 ? { width, height } : undefined;
}

export function writeBlock(labels: ElkLabel[], block: Box, origin: Point): void {
  let y = block.y - block.height / 2 - origin.y;
  for (const label of labels) {
    Object.assign(label, { x: block.x - (label.width ?? 0) / 2 - origin.x, y });
    y += label.height ?? 0;
  }
}

export interface NodeLabels {
  labels: ElkLabel[];
  size: Size;
  outside: boolean;
  /** -1, 0 or 1: from left to right, and from top to bottom. */
  across: number;
  down: number;
}

/** Absent if the node has none, or they are to stay where they are. */
export function labelsOf({ node, settings }: Item): NodeLabels | undefined {
  const labels = node.labels ?? [];
  const size = labels.length > 0 ? blockOf(labels) : undefined;
  if (!size) return undefined;
  const own = settings.of(labels[0]).words("nodeLabels.placement");
  const words = own.length > 0 ? own : settings.words("nodeLabels.placement");
  if (words.length === 0) return undefined;
  const has = (word: string) => Number(words.includes(word));
  return {
    labels,
    size,
    outside: words.includes("OUTSIDE"),
    across: has("H_RIGHT") - has("H_LEFT"),
    down: has("V_BOTTOM") - has("V_TOP"),
  };
}

export function placeInside({ size, across, down }: NodeLabels, box: Box): Box {
  return {
    x: box.x + across * ((box.width - size.width) / 2 - labelPadding),
    y: box.y + down * ((box.height - size.height) / 2 - labelPadding),
    ...size,
  };
}
