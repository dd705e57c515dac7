// Sorts and filters a page's tables, which are complete without it.

/** A browser lays out this many rows without a pause; the rest wait behind a button. */
const ROWS_AT_ONCE = 2500;

/** Orders "g2" before "g10". */
const collator = new Intl.Collator("en", { numeric: true });

/**
 * @typedef {object} Row
 * @property {HTMLTableRowElement} element
 * @property {string[]} texts  of its cells
 * @property {string} words  all of them in lower case, for searching
 */

/** @typedef {(row: Row) => boolean} Filter */

/**
 * A cell's number, which for a range is its upper end. NaN if it has none.
 * @param {Row} row
 * @param {number} column
 * @returns {number}
 */
function numberIn(row, column) {
  const text = row.element.cells[column].dataset.value ?? row.texts[column];
  return parseFloat(text.slice(text.indexOf("–") + 1).replaceAll(",", ""));
}

class Listing {
  /** @param {HTMLTableElement} table */
  constructor(table) {
    /** @type {HTMLTableSectionElement} */
    this.body = table.tBodies[0];
    /** @type {HTMLTableCellElement[]} */
    this.headings = [...table.rows[0].cells];
    /** @type {Row[]} */
    this.rows = [...this.body.rows].map((element) => {
      const texts = [...element.cells].map((cell) => cell.textContent ?? "");
      return { element, texts, words: texts.join(" ").toLowerCase() };
    });
    /** @type {Filter[]} */
    this.filters = [];
    /** @type {number} */
    this.limit = ROWS_AT_ONCE;
    /** @type {(matching: number) => void} */
    this.onShow = () => {};
  }

  /**
   * @param {string} heading
   * @returns {number} -1 if there is no such column
   */
  column(heading) {
    return this.headings.findIndex((cell) => cell.textContent === heading);
  }

  /** @returns {void} */
  show() {
    const matching = this.rows.filter((row) => this.filters.every((accepts) => accepts(row)));
    const shown = document.createDocumentFragment();
    this.body.replaceChildren();
    matching.slice(0, this.limit).forEach((row) => shown.append(row.element));
    this.body.append(shown);
    this.onShow(matching.length);
  }

  /**
   * Sorts upwards, or downwards if it is sorted so already. Ties keep their order, and cells
   * without a number go last either way.
   * @param {number} column
   * @returns {void}
   */
  sortBy(column) {
    const heading = this.headings[column];
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    this.headings.forEach((cell) => cell.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    if (heading.classList.contains("number")) {
      const keyed = this.rows.map((row) => ({ row, key: sign * numberIn(row, column) }));
      keyed.sort((a, b) => a.key - b.key || Number(isNaN(a.key)) - Number(isNaN(b.key)));
      this.rows = keyed.map(({ row }) => row);
    } else {
      this.rows.sort((a, b) => sign * collator.compare(a.texts[column], b.texts[column]));
    }
    this.show();
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {Listing} listing
 * @returns {void}
 */
function addSorting(listing) {
  listing.headings.forEach((heading, column) => {
    heading.append(make("button", { type: "button" }, ...heading.childNodes));
    heading.addEventListener("click", () => listing.sortBy(column));
  });
}

/**
 * @param {Listing} listing
 * @returns {HTMLLabelElement} a box for words that a row must all hold
 */
function searchFilter(listing) {
  const box = make("input", { type: "search", placeholder: "name or parameter" });
  listing.filters.push((row) =>
    box.value.toLowerCase().split(" ").every((word) => row.words.includes(word)));
  return make("label", {}, "Search", box);
}

/**
 * @param {Listing} listing
 * @param {string} heading
 * @returns {HTMLLabelElement[]} a menu of the column's values, or nothing without that column
 */
function choiceFilter(listing, heading) {
  const column = listing.column(heading);
  if (column < 0) {
    return [];
  }
  const values = [...new Set(listing.rows.map((row) => row.texts[column]))].sort();
  const menu = make("select", {}, new Option("all", ""), ...values.map((text) => new Option(text)));
  listing.filters.push((row) => menu.value === "" || row.texts[column] === menu.value);
  return [make("label", {}, heading, menu)];
}

/**
 * @param {Listing} listing
 * @param {string} heading
 * @returns {HTMLLabelElement[]} boxes for the least and the greatest value
 */
function rangeFilter(listing, heading) {
  const column = listing.column(heading);
  const least = make("input", { type: "number", min: "0" });
  const most = make("input", { type: "number", min: "0" });
  // An empty box gives NaN, with which every comparison is false.
  listing.filters.push((row) => {
    const value = numberIn(row, column);
    return !(value < least.valueAsNumber || value > most.valueAsNumber);
  });
  return [make("label", {}, `${heading} from`, least), make("label", {}, `${heading} to`, most)];
}

/**
 * @param {Listing} listing
 * @returns {HTMLElement} the bar of controls
 */
function makeFilters(listing) {
  const count = make("output", { className: "count" });
  const more = make("button", { type: "button" });
  const bar = make("div", { className: "filters" },
    searchFilter(listing),
    ...choiceFilter(listing, "Family"),
    ...choiceFilter(listing, "Status"),
    ...rangeFilter(listing, "Vertices"),
    count, more);
  bar.addEventListener("input", () => listing.show());
  more.addEventListener("click", () => {
    listing.limit = Infinity;
    listing.show();
  });
  listing.onShow = (matching) => {
    const total = listing.rows.length.toLocaleString("en");
    count.value = `${matching.toLocaleString("en")} of ${total} instances`;
    more.textContent = `The first ${ROWS_AT_ONCE.toLocaleString("en")} are shown: show all`;
    more.hidden = matching <= listing.limit;
  };
  return bar;
}

for (const frame of document.querySelectorAll(".sortable")) {
  const listing = new Listing(/** @type {HTMLTableElement} */ (frame.querySelector("table")));
  addSorting(listing);
  if (frame.classList.contains("filterable")) {
    frame.before(makeFilters(listing));
    listing.show();
  }
}
