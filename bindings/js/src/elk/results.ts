// Writes a finished layout into the caller's graph, in ELK's coordinates.
import type { Box, Point } from "../types.js";
import { blockOf, labelsOf, placeInside, writeBlock } from "./labels.js";
import type { End, Item, Link, Port } from "./model.js";
import type { ElkEdgeSection } from "./types.js";

const zero: Point = { x: 0, y: 0 };
const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
const cornerOf = ({ x, y, width, height }: Box): Point => ({ x: x - width / 2, y: y - height / 2 });

/** On the whole page: an item's top left corner, and that of the scope of its children. */
interface Frame {
  corner: Point;
  scope: Point;
}

/** `corner` is the port's, in the coordinates that its labels are to have. */
function writePortLabels({ shape, side, box }: Port, corner: Point): void {
  const size = blockOf(shape?.labels ?? []);
  if (!size) return;
  // Outside the node, and beside the edge.
  const x = side === "w" ? -size.width / 2 - 1 : box.width + size.width / 2 + 1;
  const y = side === "n" ? -size.height / 2 - 1 : box.height + size.height / 2 + 1;
  writeBlock(shape?.labels ?? [], { ...plus(corner, { x, y }), ...size }, zero);
}

/** `corner` is the node's, in the coordinates that its labels and ports are to have. */
function writeParts(item: Item, corner: Point, absolute: boolean): void {
  const labels = labelsOf(item);
  if (labels) {
    const block = { ...(item.labelBox ?? placeInside(labels, item.box)), ...labels.size };
    writeBlock(labels.labels, block, minus(cornerOf(item.box), corner));
  }
  const centre = plus(corner, { x: item.box.width / 2, y: item.box.height / 2 });
  for (const port of item.ports) {
    if (!port.shape) continue;
    const place = plus(centre, cornerOf(port.box));
    Object.assign(port.shape, { ...port.box, ...place });
    writePortLabels(port, absolute ? place : zero);
  }
}

/** `origin` is that of the edge's coordinates, within its scope. */
function writeLink({ edge, source, target, points, labels }: Link, origin: Point): void {
  const idOf = ({ item, port }: End) => (port?.shape ?? item.node).id;
  const route = points.map((point) => minus(point, origin));
  const section: ElkEdgeSection = {
    id: `${edge.id}_s0`,
    startPoint: route[0],
    endPoint: route[route.length - 1],
    incomingShape: idOf(source),
    outgoingShape: idOf(target),
  };
  if (route.length > 2) section.bendPoints = route.slice(1, -1);
  edge.sections = [section];
  for (const block of labels) writeBlock(block.labels, block.box, origin);
}

/** `items` has parents before their children. */
export function writeResults(items: Item[]): void {
  const [root] = items;
  const absolute = root.settings.word("json.shapeCoords") === "ROOT";
  const edgeCoords = root.settings.word("json.edgeCoords");
  const frames = new Map<Item | undefined, Frame>();
  const frameOf = (item?: Item) => frames.get(item) ?? { corner: zero, scope: zero };

  for (const item of items) {
    const above = frameOf(item.parent);
    const corner = item.parent ? plus(above.scope, cornerOf(item.box)) : zero;
    frames.set(item, { corner, scope: item.open ? above.scope : corner });
    const { width, height } = item.box;
    Object.assign(item.node, absolute ? corner : minus(corner, above.corner), { width, height });
    writeParts(item, absolute ? corner : zero, absolute);
  }
  for (const container of items) {
    for (const link of container.links) {
      const base = edgeCoords === "ROOT" ? root : edgeCoords === "PARENT" ? link.owner : container;
      writeLink(link, minus(frameOf(base).corner, frameOf(container).scope));
      link.edge.container = container.node.id;
    }
  }
}
