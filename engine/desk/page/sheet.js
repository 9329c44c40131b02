// A journal's own sheet, coloured by what each cell was taken for.
import { attempt, element, every, line, say } from "./dom.js";

/** @typedef {((cell: Cell, entry: Entry) => unknown) | null} Click */

/** @type {() => Values} */
const roles = () => ({
  input: say("data", "данные"), claim: say("the laboratory's figure", "расчёт лаборатории"),
  caption: say("caption", "надпись"), not_understood: say("not understood", "не распознано"),
});

/** A known label whose value was not understood has been taken for nothing. @type {(entry: Entry) => string | null} */
const meant = ({ role, meaning }) => (role === "not_understood" ? null : meaning);

/** @type {(column: number) => string} */
const letters = (column) => (column >= 26 ? letters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

/** @type {() => HTMLElement} */
export const key = () =>
  line("key", ...Object.entries({ ...roles(), "marked grave": say("finding", "замечание") }).map(([className, text]) => element("span", { className }, text)));

/** @type {(made: HTMLElement, action: () => unknown) => void} */
function clickable(made, action) {
  const act = () => attempt(action);
  Object.assign(made, { tabIndex: 0, onclick: act, onkeyup: (/** @type {KeyboardEvent} */ event) => event.key === " " && act() });
}

/** @type {(tag: string, cell: Cell, sheet: Sheet, findings: Finding[], click: Click) => HTMLElement} */
function shown(tag, cell, sheet, findings, click) {
  const entry = cell.entry === null || !cell.text ? null : sheet.entries[cell.entry];
  const marked = cell.marks.length > 0 && (cell.marks.some(([, isGrave]) => isGrave) ? "marked grave" : "marked");
  const title = [entry && (meant(entry) ?? roles()[entry.role]), ...cell.marks.map(([finding]) => findings[finding].message)];
  const made = element(tag, { className: [entry?.role, marked].filter(Boolean).join(" "), title: title.filter(Boolean).join("\n") }, cell.text);
  made.dataset.chief = cell.marks.filter(([, , isChief]) => isChief).map(([finding]) => finding).join(" ");
  if (entry && click) {
    clickable(made, () => click(cell, entry));
    made.dataset.entry = String(cell.entry);
  }
  return made;
}

/** A column's letter stands for the entry that has the most of its cells, whose meaning so stays in view when its heading has scrolled away.
 * @type {(sheet: Sheet, column: number, click: Click) => HTMLElement} */
function letter({ rows, entries }, column, click) {
  const all = rows.flatMap(([, cells]) => (cells[column]?.text && cells[column].entry !== null ? [cells[column]] : []));
  /** @type {Map<number | null, Cell[]>} */
  const byEntry = new Map(all.map(({ entry }) => [entry, []]));
  all.forEach((cell) => byEntry.get(cell.entry)?.push(cell));
  const [most = []] = [...byEntry.values()].sort((a, b) => b.length - a.length);
  const entry = most.length > 1 ? entries[Number(most[0].entry)] : null;
  const meaning = entry && all.length > 8 && most.length > all.length / 2 && meant(entry);
  const made = element("th", {}, letters(column), meaning && ` · ${meaning}`);
  if (entry && click) {
    clickable(made, () => click(most[0], entry));
    made.dataset.entry = String(most[0].entry);
  }
  return made;
}

/** @type {(sheet: Sheet, findings: Finding[], click: Click) => HTMLElement} */
export function table(sheet, findings, click) {
  const width = sheet.is_text ? 1 : Math.max(1, ...sheet.rows.map(([, cells]) => cells.findLastIndex(({ text }) => text) + 1));
  /** @type {(cells: Cell[]) => HTMLElement[]} */
  function across(cells) {
    const made = [];
    for (let column = 0; column < width; ) {
      const cell = cells[column] ?? { text: "", width: 1, entry: null, marks: [] };
      // A title runs on over the empty cells beside it, as it does in a spreadsheet.
      const next = cells.findIndex(({ text }, at) => at > column && text);
      const colSpan = Math.min(cell.text.length > 30 && next < 0 ? width : cell.width, (next < 0 ? width : next) - column);
      made.push(Object.assign(shown("td", cell, sheet, findings, click), { colSpan }));
      column += colSpan;
    }
    return made;
  }
  const rows = sheet.rows.flatMap(([number, cells], at) => {
    const own = sheet.is_text ? [element("td", { className: "line" }, ...cells.map((cell) => shown("span", cell, sheet, findings, null)))] : across(cells);
    const gap = at > 0 && sheet.left_out > 0 && number > sheet.rows[at - 1][0] + 1;
    return [gap && element("tr", { className: "gap" }, element("th"), element("td", { colSpan: width }, "⋯")), element("tr", {}, element("th", {}, String(number)), ...own)];
  });
  const heading = !sheet.is_text && element("thead", {}, element("tr", {}, element("th"), ...Array.from({ length: width }, (_, column) => letter(sheet, column, click))));
  const made = element("table", { className: "grid" }, heading, element("tbody", {}, ...rows));
  made.onmouseover = ({ target }) => {
    every(".lit", made).forEach((cell) => cell.classList.remove("lit"));
    every(`[data-entry="${/** @type {HTMLElement} */ (target).dataset.entry}"]`, made).forEach((cell) => cell.classList.add("lit"));
  };
  return made;
}

/** The sheet that holds a finding's chief cell. @type {(sheets: Sheet[], finding: number) => number} */
export const sheetOf = (sheets, finding) =>
  sheets.findIndex(({ rows }) => rows.some(([, cells]) => cells.some(({ marks }) => marks.some(([own, , isChief]) => own === finding && isChief))));
