// A window on a drawing, which follows a camera.
//
// Painting thousands of shapes on every frame would stutter. So the drawing is painted once, as a
// layer that the browser slides and stretches, and again only when a zoom has come to rest.
import { html, svg } from "./dom.js";
import { listenForGestures } from "./gestures.js";

const restMilliseconds = 150;
/** A larger drawing is left alone while it is out of the window. */
const mostNodesKeptUp = 80;

/** Repaints that are due. One is done on each frame, so that the page answers in between. */
const dueRepaints = new Set();

function repaintNext() {
  const [repaint] = dueRepaints;
  dueRepaints.delete(repaint);
  repaint();
  if (dueRepaints.size > 0) requestAnimationFrame(repaintNext);
}

function queueRepaint(repaint) {
  if (dueRepaints.size === 0) requestAnimationFrame(repaintNext);
  dueRepaints.add(repaint);
}

export class Stage {
  width = 0;
  height = 0;
  #camera;
  #world = html("div", { class: "world" });
  #view = null;
  #paintedScale = 0;
  #timer = 0;
  #inSight = false;
  #observers;
  #repaint = () => this.#paintAtScale();

  /** `drawing` has a width, a height and the `places` of nodes. `onSight` is called once. */
  constructor(drawing, camera, label, onSight = () => {}) {
    this.drawing = drawing;
    this.#camera = camera;
    this.element = html(
      "div",
      { class: "stage", tabindex: 0, role: "application", "aria-label": label },
      this.#world,
    );
    listenForGestures(this, camera);

    const resizing = new ResizeObserver(([{ contentRect }]) => {
      ({ width: this.width, height: this.height } = contentRect);
      camera.add(this);
    });
    let seen = false;
    const sighting = new IntersectionObserver(
      (entries) => {
        this.#inSight = entries.at(-1).isIntersecting;
        this.element.classList.toggle("out-of-sight", !this.#inSight);
        if (this.#inSight && !seen) onSight();
        seen ||= this.#inSight;
        camera.refresh();
      },
      { rootMargin: drawing.places?.length > mostNodesKeptUp ? "100px" : "100000px" },
    );
    this.#observers = [resizing, sighting];
    for (const observer of this.#observers) observer.observe(this.element);
  }

  dispose() {
    for (const observer of this.#observers) observer.disconnect();
    this.#camera.remove(this);
    this.element.remove();
  }

  /** Lays a transparent sheet, in the drawing's coordinates, over the earlier ones. */
  addSheet(name, ...children) {
    const { width, height } = this.drawing;
    const viewBox = `0 0 ${Math.max(width, 1)} ${Math.max(height, 1)}`;
    return this.#world.appendChild(svg("svg", { class: name, viewBox }, ...children));
  }

  show(view) {
    this.#view = view;
    if (!this.#inSight) return;
    clearTimeout(this.#timer);
    const stretch = view.scale / this.#paintedScale;
    if (this.#paintedScale === 0) this.#paintAtScale();
    // Far from its own scale a layer is either blurred or, in pixels, enormous.
    else if (stretch < 1 / 3 || stretch > 6) queueRepaint(this.#repaint);
    else if (stretch !== 1) this.#timer = setTimeout(queueRepaint, restMilliseconds, this.#repaint);
    this.#slide();
  }

  #paintAtScale() {
    this.#paintedScale = this.#view.scale;
    this.#world.style.width = `${Math.max(this.drawing.width, 1) * this.#paintedScale}px`;
    this.#world.style.height = `${Math.max(this.drawing.height, 1) * this.#paintedScale}px`;
    this.#world.style.setProperty("--pixel", `${1 / this.#paintedScale}px`);
    this.#slide();
  }

  #slide() {
    const { x, y, scale } = this.#view;
    const shift = `${Math.round(x)}px, ${Math.round(y)}px`;
    this.#world.style.transform = `translate(${shift}) scale(${scale / this.#paintedScale})`;
  }

  /** Where a pointer event is, in pixels from the stage's top left corner. */
  pixelOf(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }
}
