// The sortable table of figures.
import { html } from "./dom.js";
import { variantNames } from "./panel.js";

function scoreCell(drawings, drawing, column) {
  const { value, text, aside } = drawing.scores[column];
  const rivals = drawings.map((one) => one.scores[column].value);
  const best = value === Math.min(...rivals) && value < Math.max(...rivals);
  const figure = best
    ? html("strong", { class: "best", title: "Best" }, text)
    : html("span", {}, text);
  return html("td", {}, figure, aside && html("small", {}, `(${aside})`));
}

export class FigureTable {
  #headings;
  #body = html("tbody");
  #rows = new Map();
  #order = null;
  #actions;

  /** `actions` has `tickFor(drawing)`, which makes a checkbox, `reveal(drawing)` and `onSort()`. */
  constructor(element, scores, actions) {
    this.#actions = actions;
    const columns = [
      { heading: "Layering", meaning: "Those in one row give the same layering" },
      ...scores,
    ];
    this.#headings = columns.map(({ heading, meaning }, column) => {
      const onclick = () => this.#sortBy(column);
      return html(
        "th",
        { scope: "col" },
        html("button", { type: "button", title: meaning, onclick }, heading),
      );
    });
    element.append(html("thead", {}, html("tr", {}, this.#headings)), this.#body);
  }

  show(drawings) {
    this.#rows = new Map(drawings.map((drawing) => [drawing, this.#row(drawings, drawing)]));
    this.#arrange();
  }

  /** The drawings from the top row down. */
  sorted() {
    const drawings = [...this.#rows.keys()];
    if (!this.#order) return drawings;
    const { column, sign } = this.#order;
    const difference = (a, b) =>
      column === 0
        ? a.variants[0].name.localeCompare(b.variants[0].name, "en", { numeric: true })
        : a.scores[column - 1].value - b.scores[column - 1].value;
    return drawings.sort((a, b) => sign * difference(a, b));
  }

  #row(drawings, drawing) {
    const onclick = () => this.#actions.reveal(drawing);
    const name = html(
      "button",
      { type: "button", title: "Go to its drawing", onclick },
      variantNames(drawing.variants),
    );
    return html(
      "tr",
      {},
      html("th", { scope: "row" }, html("div", {}, this.#actions.tickFor(drawing), name)),
      drawing.scores.map((_, column) => scoreCell(drawings, drawing, column)),
    );
  }

  #sortBy(column) {
    const sign = this.#order?.column === column ? -this.#order.sign : 1;
    this.#order = { column, sign };
    for (const heading of this.#headings) heading.removeAttribute("aria-sort");
    this.#headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    this.#arrange();
    this.#actions.onSort();
  }

  #arrange() {
    this.#body.replaceChildren(...this.sorted().map((drawing) => this.#rows.get(drawing)));
  }
}
