// Where a node's ports lie on its border.
import type { Direction, Point } from "../types.js";
import type { Item, Port, Side } from "./model.js";

const sides: Partial<Record<string, Side>> = { NORTH: "n", EAST: "e", SOUTH: "s", WEST: "w" };

/** The sides through which the flow enters and leaves. */
export const flowSides: Record<Direction, [Side, Side]> = {
  down: ["n", "s"],
  up: ["s", "n"],
  right: ["w", "e"],
  left: ["e", "w"],
};

export const axisAlong = (side: Side): "x" | "y" => (side === "n" || side === "s" ? "x" : "y");

/** The middle of one side of a box. */
export function sideOf(box: Item["box"], side: Side): Point {
  const [dx, dy] = { n: [0, -1], e: [1, 0], s: [0, 1], w: [-1, 0] }[side];
  return { x: box.x + (dx * box.width) / 2, y: box.y + (dy * box.height) / 2 };
}

/** The side that the graph fixes for the port, if it does. */
export function fixedSide(item: Item, { shape }: Port): Side | undefined {
  if (!shape || !item.settings.word("portConstraints").startsWith("FIXED")) return undefined;
  return sides[item.settings.of(shape).word("port.side")];
}

/** Puts the port outside its side, `along` from the middle of that. */
export function attach(item: Item, port: Port, along: number): void {
  const { width, height } = item.box;
  const grown = { x: 0, y: 0, width: width + port.box.width, height: height + port.box.height };
  Object.assign(port.box, sideOf(grown, port.side), { [axisAlong(port.side)]: along });
}

function keepPlace(item: Item, port: Port): void {
  const { box } = port;
  box.x = (port.shape?.x ?? 0) + (box.width - item.box.width) / 2;
  box.y = (port.shape?.y ?? 0) + (box.height - item.box.height) / 2;
  const beyondFlank = Math.abs(box.x) - item.box.width / 2 >= Math.abs(box.y) - item.box.height / 2;
  const nearest = beyondFlank ? (box.x < 0 ? "w" : "e") : box.y < 0 ? "n" : "s";
  port.side = fixedSide(item, port) ?? nearest;
}

/**
 * Spreads the ports evenly over their sides. Where their order is free, it follows `pull`, which
 * says where each port's edges lead. Returns whether there was such a choice.
 */
export function placePorts(item: Item, pull?: Map<Port, Point>): boolean {
  const constraints = item.settings.word("portConstraints");
  if (constraints === "FIXED_POS" || constraints === "FIXED_RATIO") {
    for (const port of item.ports) keepPlace(item, port);
    return false;
  }
  const flow = (item.parent ?? item).direction;
  for (const port of item.ports) {
    port.side = fixedSide(item, port) ?? flowSides[flow][port.outflow > 0 ? 1 : 0];
  }
  const ordered = constraints === "FIXED_ORDER";
  let free = false;
  for (const side of ["n", "e", "s", "w"] as const) {
    const axis = axisAlong(side);
    const place = (port: Port) =>
      (ordered
        ? item.settings.of(port.shape ?? {}).number("port.index")
        : pull?.get(port)?.[axis]) ?? 0;
    const ports = item.ports
      .filter((port) => port.side === side)
      .sort((a, b) => place(a) - place(b));
    if (ordered && (side === "s" || side === "w")) ports.reverse(); // ELK counts clockwise.
    const length = axis === "x" ? item.box.width : item.box.height;
    for (const [index, port] of ports.entries()) {
      attach(item, port, length * ((index + 1) / (ports.length + 1) - 0.5));
    }
    free ||= !ordered && ports.length > 1;
  }
  return free;
}
