// Turns drags, pinches, the wheel and the arrow keys on a stage into moves of its camera.
import { clamp } from "./numbers.js";

const dragThreshold = 4;
const arrowPans = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
export const zoomStep = 1.4;

function listenForDrags(stage, camera) {
  const { element } = stage;
  const pointers = new Map();
  element.addEventListener("pointerdown", (event) => {
    if (event.button === 0) pointers.set(event.pointerId, stage.pixelOf(event));
  });
  element.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = stage.pixelOf(event);
    const [right, down] = [to[0] - from[0], to[1] - from[1]];
    if (!element.hasPointerCapture(event.pointerId) || !element.classList.contains("dragged")) {
      if (Math.hypot(right, down) < dragThreshold) return;
      element.setPointerCapture(event.pointerId);
      element.classList.add("dragged");
    }
    const other = [...pointers.values()].find((pixel) => pixel !== from);
    if (other) {
      const spread = ([x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
      camera.zoom(stage, spread(to) / spread(from), ...other);
    } else {
      camera.pan(stage, right, down);
    }
    pointers.set(event.pointerId, to);
  });
  for (const type of ["pointerup", "pointercancel", "pointerleave"]) {
    element.addEventListener(type, (event) => {
      pointers.delete(event.pointerId);
      // The click that ends a drag comes next, and must know that it is one.
      if (pointers.size === 0) setTimeout(() => element.classList.remove("dragged"));
    });
  }
  element.addEventListener("dragstart", (event) => event.preventDefault());
}

/** On a page that scrolls, the wheel is left to it until the drawing has been clicked. */
function zoomsByWheel(element, event) {
  const pageScrolls = document.documentElement.scrollHeight > innerHeight;
  const chosen = document.activeElement === element || element.closest("dialog");
  return event.ctrlKey || event.metaKey || chosen || !pageScrolls;
}

export function listenForGestures(stage, camera) {
  const { element } = stage;
  listenForDrags(stage, camera);
  const onWheel = (event) => {
    if (!zoomsByWheel(element, event)) return;
    event.preventDefault();
    // A touchpad's pinch comes as small steps with Ctrl; a mouse's notch may be counted in lines.
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const steps = clamp(-pixels / (event.ctrlKey ? 30 : 120), -1, 1);
    camera.zoom(stage, zoomStep ** steps, ...stage.pixelOf(event));
  };
  element.addEventListener("wheel", onWheel, { passive: false });
  element.addEventListener("keydown", (event) => {
    const direction = arrowPans[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const pixels = event.shiftKey ? 240 : 60;
    camera.pan(stage, direction[0] * pixels, direction[1] * pixels);
  });
}
