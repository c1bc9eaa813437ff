// Animates the nodes from one drawing to another. On the way, edges are plain lines that bend from
// one course to the other; at either end the true drawing is shown.
import { Camera } from "./camera.js";
import { byId, prefersStillness, svg } from "./dom.js";
import { placeAt } from "./graph.js";
import { clamp, counted, mix } from "./numbers.js";
import { Stage } from "./stage.js";

const travelMilliseconds = 1400;
const pauseMilliseconds = 900;
const wirePieces = 16;

/** Points along the Bézier pieces of an edge's SVG group, evenly by piece. */
function courseOf(edge, [shiftX, shiftY]) {
  const numbers = edge
    .querySelector("path")
    .getAttribute("d")
    .match(/-?[\d.]+/g)
    .map(Number);
  const pieces = (numbers.length - 2) / 6;
  return Array.from({ length: wirePieces + 1 }, (_, step) => {
    const along = (step / wirePieces) * pieces;
    const piece = Math.min(Math.floor(along), pieces - 1);
    const [t, u] = [along - piece, 1 - along + piece];
    const weights = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
    const coordinate = (axis) =>
      weights.reduce(
        (sum, weight, index) => sum + weight * numbers[6 * piece + 2 * index + axis],
        0,
      );
    return [coordinate(0) + shiftX, coordinate(1) + shiftY];
  });
}

/** One end of the animation, centred in `room`. */
function morphEnd(graph, drawing, room) {
  const shift = [(room.width - drawing.width) / 2, (room.height - drawing.height) / 2];
  const { ground, nodes, edges } = graph.copyAll(drawing);
  for (const group of [ground, edges]) placeAt(group, ...shift);
  const drawn = graph
    .artOf(drawing)
    .edge.map((edge) => edge.querySelector("path") && courseOf(edge, shift));
  const places = drawing.places.map(([x, y]) => [x + shift[0], y + shift[1]]);
  return { ground, nodes, edges, courses: drawn, places };
}

export class Morph {
  #ends;
  #stills;
  #wires = svg("path");
  #frame = 0;

  /** Opens the dialog, and calls `onClose` when the user has closed it. */
  constructor(graph, from, to, onClose) {
    const room = {
      width: Math.max(from.width, to.width),
      height: Math.max(from.height, to.height),
    };
    const stage = new Stage(room, new Camera(), "The animation");
    this.#ends = [from, to].map((drawing) => morphEnd(graph, drawing, room));
    this.#stills = this.#ends.map(({ ground, edges }) => stage.addSheet("still", ground, edges));
    stage.addSheet("wires", this.#wires);
    stage.addSheet("travellers", this.#ends[0].nodes);
    byId("morph-stage").append(stage.element);

    const moved = from.places.filter((place, id) => place[2] !== to.places[id][2]).length;
    byId("morph-from").textContent = from.variants[0].name;
    byId("morph-to").textContent = to.variants[0].name;
    byId("moved").textContent =
      `${moved} of ${counted(graph.nodes.length, "node")} in another layer`;
    byId("play").onclick = () => (this.#frame ? this.#pause() : this.#play());
    byId("progress").oninput = () => {
      this.#pause();
      this.#show(byId("progress").valueAsNumber);
    };
    byId("morph").onclose = () => {
      this.#pause();
      stage.dispose();
      onClose();
    };
    byId("morph").showModal();
    this.#show(0);
    if (prefersStillness()) this.#pause();
    else this.#play();
  }

  /** There and back, resting at each end, until paused. */
  #play() {
    byId("play").textContent = "Pause";
    const rest = pauseMilliseconds / travelMilliseconds / 2;
    let position = byId("progress").valueAsNumber || -rest;
    let direction = 1;
    let before = null;
    const tick = (now) => {
      position += (direction * Math.min(now - (before ?? now), 100)) / travelMilliseconds;
      before = now;
      if (position > 1 + rest) direction = -1;
      if (position < -rest) direction = 1;
      const progress = clamp(position, 0, 1);
      if (progress !== this.progress) this.#show(progress);
      this.#frame = requestAnimationFrame(tick);
    };
    this.#frame = requestAnimationFrame(tick);
  }

  #pause() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    byId("play").textContent = "Play";
  }

  #show(progress) {
    this.progress = progress;
    byId("progress").value = progress;
    const eased = progress * progress * (3 - 2 * progress);
    const between = (a, b) => [0, 1].map((axis) => mix(a[axis], b[axis], eased).toFixed(1));
    const [from, to] = this.#ends;
    [...from.nodes.children].forEach((node, id) =>
      placeAt(node, ...between(from.places[id], to.places[id])),
    );

    const presence = [progress, 1 - progress].map((distance) => clamp(1 - distance * 8, 0, 1));
    this.#stills.forEach((sheet, end) => (sheet.style.opacity = presence[end]));
    this.#wires.style.strokeOpacity = 1 - Math.max(...presence);
    const wire = (course, id) =>
      course && to.courses[id]
        ? `M${course.map((point, step) => between(point, to.courses[id][step])).join(" ")}`
        : "";
    this.#wires.setAttribute("d", from.courses.map(wire).join(""));
  }
}
