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
/** Of a larger graph, whose labels are too small to read anyway, only the nodes' boxes travel. */
const mostTravellers = 200;

/** Closely spaced points on the Bézier pieces of an SVG path. */
function flattened(path) {
  const numbers = path
    .getAttribute("d")
    .match(/-?[\d.]+/g)
    .map(Number);
  const points = [numbers.slice(0, 2)];
  for (let start = 0; start + 7 < numbers.length; start += 6) {
    for (const t of [0.25, 0.5, 0.75, 1]) {
      const u = 1 - t;
      const weights = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
      const coordinate = (axis) =>
        weights.reduce((sum, weight, index) => sum + weight * numbers[start + 2 * index + axis], 0);
      points.push([0, 1].map(coordinate));
    }
  }
  return points;
}

/** Points at even distances along an edge, so that any two courses can be blended. */
function courseOf(edge, shift) {
  const points = flattened(edge.querySelector("path"));
  const reached = [0];
  points.slice(1).forEach(([x, y], before) => {
    reached.push(reached[before] + Math.hypot(x - points[before][0], y - points[before][1]));
  });
  let next = 1;
  return Array.from({ length: wirePieces + 1 }, (_, step) => {
    const distance = (step / wirePieces) * reached.at(-1);
    while (reached[next] < distance) ++next;
    const share = (distance - reached[next - 1]) / (reached[next] - reached[next - 1] || 1);
    return shift.map((by, axis) => by + mix(points[next - 1][axis], points[next][axis], share));
  });
}

/** One end of the animation, centred in `room`. */
function morphEnd(graph, drawing, room) {
  const shift = [(room.width - drawing.width) / 2, (room.height - drawing.height) / 2];
  const { ground, nodes, edges } = graph.copyAll(drawing);
  const still = svg("g", {}, ground, graph.nodes.length > mostTravellers ? nodes : [], edges);
  placeAt(still, ...shift);
  const courses = graph
    .artOf(drawing)
    .edge.map((edge) => edge.querySelector("path") && courseOf(edge, shift));
  const places = drawing.places.map(([x, y]) => [x + shift[0], y + shift[1]]);
  return { still, nodes, courses, places };
}

export class Morph {
  #ends;
  #stills;
  #wires = svg("path");
  #boxes = svg("path", { class: "boxes" });
  #nodes;
  #progress = 0;
  #frame = 0;

  /** Opens the dialog, and calls `onClose` when the user has closed it. */
  constructor(graph, from, to, onClose) {
    const room = {
      width: Math.max(from.width, to.width),
      height: Math.max(from.height, to.height),
    };
    const stage = new Stage(room, new Camera(), "The animation");
    this.#ends = [from, to].map((drawing) => morphEnd(graph, drawing, room));
    this.#stills = this.#ends.map(({ still }) => stage.addSheet("still", still));
    this.#nodes = graph.nodes;
    stage.addSheet("wires", this.#wires, this.#boxes);
    if (graph.nodes.length <= mostTravellers) stage.addSheet("travellers", this.#ends[0].nodes);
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
      byId("panels").classList.remove("covered");
      onClose();
    };
    byId("morph").showModal();
    // Large drawings would slow every frame, even from behind the dialog.
    byId("panels").classList.toggle("covered", graph.nodes.length > mostTravellers);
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
      if (progress !== this.#progress) this.#show(progress);
      this.#frame = requestAnimationFrame(tick);
    };
    this.#frame = requestAnimationFrame(tick);
  }

  #pause() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    byId("play").textContent = "Play";
  }

  #placeNodes(places) {
    if (places.length <= mostTravellers) {
      const { children } = this.#ends[0].nodes;
      places.forEach((place, id) => placeAt(children[id], ...place));
      return;
    }
    const box = ({ width, height, visible }, id) =>
      visible ? `M${places[id]}m${-width / 2} ${-height / 2}h${width}v${height}h${-width}z` : "";
    this.#boxes.setAttribute("d", this.#nodes.map(box).join(""));
  }

  #show(progress) {
    this.#progress = progress;
    byId("progress").value = progress;
    const eased = progress * progress * (3 - 2 * progress);
    const between = (a, b) =>
      [0, 1].map((axis) => Math.round(4 * mix(a[axis], b[axis], eased)) / 4);
    const [from, to] = this.#ends;
    this.#placeNodes(from.places.map((place, id) => between(place, to.places[id])));

    const presence = [progress, 1 - progress].map((distance) => clamp(1 - distance * 8, 0, 1));
    this.#stills.forEach((sheet, end) => (sheet.style.opacity = presence[end]));
    this.#wires.ownerSVGElement.style.opacity = 1 - Math.max(...presence);
    const wire = (course, id) =>
      course && to.courses[id]
        ? `M${course.map((point, step) => between(point, to.courses[id][step])).join(" ")}`
        : "";
    this.#wires.setAttribute("d", from.courses.map(wire).join(""));
  }
}
