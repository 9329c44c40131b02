// @ts-check
// Sorts and filters the table of journals.
const table = /** @type {HTMLTableElement} */ (document.getElementById("journals"));
const filters = /** @type {HTMLFormElement} */ (document.getElementById("filters"));
/** @type {HTMLTableRowElement[]} */
const rows = [...table.tBodies[0].rows];
const order = new Intl.Collator(document.documentElement.lang, { numeric: true });

filters.addEventListener("change", () => {
  const chosen = [...new FormData(filters)].filter(([, value]) => value !== "");
  for (const row of rows) {
    row.hidden = !chosen.every(([name, value]) => (row.dataset[name] ?? "").split("|").includes(String(value)));
  }
});

table.querySelectorAll("thead button").forEach((button, column) => {
  const heading = /** @type {HTMLElement} */ (button.parentElement);
  /** @type {(row: HTMLTableRowElement) => string} */
  const text = (row) => row.cells[column].textContent ?? "";
  button.addEventListener("click", () => {
    const rising = heading.ariaSort !== "ascending";
    table.querySelectorAll("th").forEach((other) => other.removeAttribute("aria-sort"));
    heading.ariaSort = rising ? "ascending" : "descending";
    rows.sort((a, b) => order.compare(text(a), text(b)) * (rising ? 1 : -1));
    rows.forEach((row) => table.tBodies[0].append(row));
  });
});
