// ELK's users tell by exact comparison whether an edge's end lies on a border, and Mermaid bends an
// edge whose end is inside by a rounding error. So corners lie on a grid on which sums are exact.
import type { Box, Point } from "../types.js";

export const onGrid = (value: number): number => Math.round(value * 64) / 64;

/** With the same size, and its top left corner on the grid. */
export const aligned = ({ x, y, width, height }: Box): Box => ({
  x: onGrid(x - width / 2) + width / 2,
  y: onGrid(y - height / 2) + height / 2,
  width,
  height,
});

export function nearestOnBorder(point: Point, box: Box): Point {
  const [left, right] = [box.x - box.width / 2, box.x + box.width / 2];
  const [top, bottom] = [box.y - box.height / 2, box.y + box.height / 2];
  const x = Math.min(Math.max(point.x, left), right);
  const y = Math.min(Math.max(point.y, top), bottom);
  if (Math.min(x - left, right - x) < Math.min(y - top, bottom - y)) {
    return { x: x < box.x ? left : right, y };
  }
  return { x, y: y < box.y ? top : bottom };
}
