// Sorting and searching the leaderboard. The page is complete without it.
"use strict";

(() => {
  const table = /** @type {HTMLTableElement} */ (document.getElementById("board"));
  const search = /** @type {HTMLInputElement} */ (document.getElementById("search"));
  const noMatch = /** @type {HTMLElement} */ (document.getElementById("no-match"));
  const headings = Array.from(table.rows[0].cells);
  const nameColumn = 1;
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  /** By rank, which is how ties stay. */
  let rows = Array.from(table.tBodies[0].rows);

  /** @param {HTMLTableRowElement} row */
  const nameOf = (row) => row.cells[nameColumn].textContent || "";

  /**
   * @param {string} text
   * @returns {string} It without case and accents.
   */
  const folded = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

  function arrange() {
    const column = headings.findIndex((heading) => heading.hasAttribute("aria-sort"));
    const sign = headings[column].getAttribute("aria-sort") === "ascending" ? 1 : -1;
    /** @param {HTMLTableRowElement} row */
    const orderOf = (row) => Number(row.cells[column].dataset.order);
    const sorted = rows.slice().sort((a, b) =>
      sign * (column === nameColumn ? collator.compare(nameOf(a), nameOf(b)) : orderOf(a) - orderOf(b)));
    table.tBodies[0].replaceChildren(...sorted);
  }

  function filter() {
    const wanted = folded(search.value.trim());
    for (const row of rows) {
      row.hidden = !folded(nameOf(row)).includes(wanted);
    }
    noMatch.hidden = rows.length === 0 || rows.some((row) => !row.hidden);
  }

  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.className = "sorter";
    button.title = table.dataset.sortLabel || "";
    button.setAttribute("aria-label", button.title);
    heading.insertBefore(button, heading.querySelector("small"));
    heading.addEventListener("click", (event) => {
      if (event.target instanceof HTMLAnchorElement) {
        return;
      }
      const before = heading.getAttribute("aria-sort");
      const rises = before === null ? column <= nameColumn : before === "descending";
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", rises ? "ascending" : "descending");
      arrange();
    });
  });
  search.addEventListener("input", filter);
  // A live page announces new rows.
  table.addEventListener("rowschange", () => {
    rows = Array.from(table.tBodies[0].rows);
    arrange();
    filter();
  });
  filter();
  const card = /** @type {HTMLElement} */ (table.parentElement);
  const fitting = new ResizeObserver(() => card.classList.toggle("fits", table.offsetWidth <= card.clientWidth));
  [card, table].forEach((part) => fitting.observe(part));
})();
