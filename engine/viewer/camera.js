// One view of drawings of different sizes. The pan is held as a share of each drawing's size, so
// that all show the same part of themselves, and is counted from a node once one has been sought.
import { clamp } from "./numbers.js";

const fitMargin = 20;
/** Pixels to a point at which text has its natural size. */
const naturalScale = 4 / 3;

/** Sends "move" whenever it has moved its stages. */
export class Camera extends EventTarget {
  #stages = new Set();
  #oneScale = true;
  #zoom = 1;
  #pan = [0, 0];
  #anchor = null;
  #stale = false;

  add(stage) {
    this.#stages.add(stage);
    this.refresh();
  }

  remove(stage) {
    this.#stages.delete(stage);
    this.refresh();
  }

  useOneScale(wanted) {
    this.#oneScale = wanted;
    this.refresh();
  }

  /** However many changes come in a frame, the stages move once. */
  refresh() {
    if (this.#stale) return;
    this.#stale = true;
    requestAnimationFrame(() => {
      this.#stale = false;
      for (const stage of this.#stages) stage.show(this.viewOf(stage));
      this.dispatchEvent(new Event("move"));
    });
  }

  #fittingScale(stage) {
    const rivals = this.#oneScale ? [...this.#stages] : [stage];
    const room = (pixels, points) => Math.max(pixels - 2 * fitMargin, 1) / Math.max(points, 1);
    const scales = rivals.map(({ width, height, drawing }) =>
      Math.min(room(width, drawing.width), room(height, drawing.height)),
    );
    return Math.min(naturalScale, ...scales);
  }

  /** A point p of the drawing is at pixel (x, y) + p * scale of the stage. */
  viewOf(stage) {
    const { width, height, places } = stage.drawing;
    const [x, y] = this.#anchor === null ? [width / 2, height / 2] : places[this.#anchor];
    const scale = this.#fittingScale(stage) * this.#zoom;
    return {
      scale,
      x: stage.width / 2 - (x + this.#pan[0] * width) * scale,
      y: stage.height / 2 - (y + this.#pan[1] * height) * scale,
    };
  }

  /** Moves the drawing of `stage` by so many pixels, but never out of sight. */
  pan(stage, right, down) {
    const { scale, x, y } = this.viewOf(stage);
    const share = (by, start, points, pixels) => {
      const extent = Math.max(points, 1) * scale;
      const least = Math.min(2 * fitMargin - extent - start, 0);
      return clamp(by, least, Math.max(pixels - 2 * fitMargin - start, 0)) / extent;
    };
    this.#pan[0] -= share(right, x, stage.drawing.width, stage.width);
    this.#pan[1] -= share(down, y, stage.drawing.height, stage.height);
    this.refresh();
  }

  /** What is at the pixel (x, y) of `stage` stays there. */
  zoom(stage, factor, x = stage.width / 2, y = stage.height / 2) {
    const before = this.#zoom;
    this.#zoom = clamp(before * factor, 0.5, (4 * naturalScale) / this.#fittingScale(stage));
    const drift = 1 - this.#zoom / before;
    this.pan(stage, (x - stage.width / 2) * drift, (y - stage.height / 2) * drift);
  }

  #comeNearEnoughToRead(stage) {
    this.#zoom = Math.max(this.#zoom, (0.7 * naturalScale) / this.#fittingScale(stage));
  }

  /** Centres `stage` on a point of its drawing, and zooms in if all of that was in view. */
  centre(stage, x, y) {
    if (this.#zoom <= 1) this.#comeNearEnoughToRead(stage);
    const share = (at, points) => clamp(at / Math.max(points, 1), 0, 1) - 0.5;
    this.#pan = [share(x, stage.drawing.width), share(y, stage.drawing.height)];
    this.#anchor = null;
    this.refresh();
  }

  /** Centres every stage on its own copy of a node, near enough to read it in `stage`. */
  seek(stage, node) {
    this.#comeNearEnoughToRead(stage);
    this.#pan = [0, 0];
    this.#anchor = node;
    this.refresh();
  }

  fit() {
    this.#zoom = 1;
    this.#pan = [0, 0];
    this.#anchor = null;
    this.refresh();
  }
}
