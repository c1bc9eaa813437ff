// Curves as the lists of points that dagre and ELK give.
import type { PlacedEdge, Point } from "./types.js";

/** Their users draw arrowheads within an edge, so its last stretch is kept straight for this long. */
export const arrowLength = 8;

export const halfway = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

function distanceToSegment(point: Point, from: Point, to: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const share = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const along = Math.min(1, Math.max(0, share));
  const [x, y] = [from.x + along * dx - point.x, from.y + along * dy - point.y];
  return Math.sqrt(x * x + y * y);
}

/** Appends the points of one cubic piece after its first, halving it until it is flat. */
function flatten(a: Point, b: Point, c: Point, d: Point, out: Point[], depth = 0): void {
  const tolerance = 0.75;
  if (
    depth === 8 ||
    Math.max(distanceToSegment(b, a, d), distanceToSegment(c, a, d)) <= tolerance
  ) {
    out.push(d);
    return;
  }
  const [ab, bc, cd] = [halfway(a, b), halfway(b, c), halfway(c, d)];
  const [abc, bcd] = [halfway(ab, bc), halfway(bc, cd)];
  const middle = halfway(abc, bcd);
  flatten(a, ab, abc, middle, out, depth + 1);
  flatten(middle, bcd, cd, d, out, depth + 1);
}

/** Without the points that lie between their neighbours. */
export function corners(points: Point[]): Point[] {
  const kept = points.slice(0, 1);
  for (let index = 1; index < points.length - 1; index++) {
    const away = distanceToSegment(points[index], kept[kept.length - 1], points[index + 1]);
    if (away > 1e-6) kept.push(points[index]);
  }
  return [...kept, ...points.slice(-1)];
}

/** From the source's border to the target's, and within a unit of the curve. */
export function polylineOf({ points, head }: PlacedEdge): Point[] {
  const line = points.slice(0, 1);
  for (let index = 1; index < points.length; index += 3) {
    flatten(points[index - 1], points[index], points[index + 1], points[index + 2], line);
  }
  return corners(head.arrowTip ? [...line, head.arrowTip] : line);
}
