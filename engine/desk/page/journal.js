// The journal that is open: its findings, its sheet, what it lacks, and its passport.
import { attempt, badge, button, element, field, fill, frame, grouped, lastName, line, options, part, quiet, save, say, select, tick, valuesOf } from "./dom.js";
import * as decide from "./decide.js";
import { explain } from "./labels.js";
import { documentOf, ofReview } from "./server.js";
import { key, sheetOf, table } from "./sheet.js";
import { shown, work } from "./work.js";

/** What is on show of it. `asked` counts requests, so that a slow answer never takes a newer one's place. */
const view = { tab: "sheet", sheet: 0, asked: 0 };

/** @type {(test: Test) => Values} */
const query = (test) => (test.position === null ? { file: test.file } : { journal: String(test.position) });

/** With a rule, its first finding is brought into view. @type {(test: Test | null, rule?: string) => Promise<void>} */
export async function open(test, rule) {
  const [isSame, asked] = [test?.file === shown.open?.file && test?.id === shown.open?.id, ++view.asked];
  shown.open = test;
  if (!test) return void fill(part("journal"), [line("quiet", say("Choose a journal to see its sheet.", "Выберите журнал, чтобы увидеть его лист."))]);
  /** @type {Journal} */
  const journal = await (await ofReview("journal", query(test))).json();
  if (asked !== view.asked) return;
  const box = isSame && rule === undefined ? document.querySelector(".sheet-box") : null;
  const [top, left] = [box?.scrollTop, box?.scrollLeft];
  if (!isSame || rule !== undefined) Object.assign(view, { tab: rule === "(missing)" ? "missing" : "sheet", sheet: 0 });
  draw(test, journal);
  if (box) document.querySelector(".sheet-box")?.scrollTo({ top, left });
  else if (view.tab === "sheet") point(test, journal, Math.max(0, journal.findings.findIndex((finding) => finding.rule === rule)));
}

/** @type {(test: Test, journal: Journal, finding: number) => void} */
function point(test, journal, finding) {
  const sheet = sheetOf(journal.sheets, finding);
  if (sheet < 0) return;
  Object.assign(view, { tab: "sheet", sheet });
  draw(test, journal);
  part("journal").querySelector(`[data-chief~="${finding}"]`)?.scrollIntoView({ block: "center", inline: "nearest" });
}

/** @type {(test: Test, journal: Journal) => void} */
function draw(test, journal) {
  const { audit, missing } = journal;
  const tabs = [
    { name: "sheet", text: say("Sheet", "Лист"), build: sheetTab },
    audit && { name: "results", text: say("Results", "Результаты"), build: resultsTab },
    missing.length > 0 && { name: "missing", text: say(`Missing (${missing.length})`, `Не хватает (${missing.length})`), build: missingTab },
    audit?.manual.length && { name: "manual", text: say("By hand", "Вручную"), build: manualTab },
    test.position !== null && { name: "passport", text: say("Passport", "Паспорт"), build: passportTab },
  ].flatMap((tab) => tab || []);
  const current = tabs.find(({ name }) => name === view.tab) ?? tabs[0];
  /** @type {(tab: typeof current) => HTMLElement} */
  const tabButton = (tab) => Object.assign(button(tab.text, () => ((view.tab = tab.name), draw(test, journal))), { ariaPressed: String(tab === current) });
  fill(part("journal"), [
    element("h2", {}, `${test.name} `, badge(test.verdict, test.word)),
    line("quiet", [test.title, !test.isAcross && test.file].filter(Boolean).join(" · ")),
    element("div", { className: "bar" }, journal.is_sheet && procedureChoice(test, journal), button(say("Add a remark", "Добавить замечание"), () => decide.remark(test.position === null ? undefined : test))),
    element("div", { className: "findings" },
      audit?.required && line("warning box", say(`Needed for a verdict: ${audit.required}.`, `Без этого нет заключения: ${audit.required}.`)),
      ...journal.findings.map((_, at) => findingLine(test, journal, at))),
    element("div", { className: "tabs" }, ...tabs.map(tabButton)),
    ...current.build(test, journal),
  ]);
}

/** @type {(test: Test, journal: Journal) => HTMLElement} */
function procedureChoice(test, journal) {
  const decided = [work.decisions.procedures ?? []].flat().find(({ file }) => `/${test.file}`.endsWith(`/${file}`));
  const own = journal.procedure && !decided ? say("The test was recognised. Is it another?", "Испытание распознано. Выбрать другое?") : decided ? say("Tell the test from the file", "Определить испытание по файлу") : say("Which test is this?", "Какое это испытание?");
  const all = shown.procedures.filter((one) => one.reads_sheets).map(({ id, title, standard }) => ({ group: standard, value: id, text: title }));
  const choice = select("procedure", decided?.procedure ?? "", [...options([["", own]]), ...grouped(all)]);
  return Object.assign(choice, { ariaLabel: say("The test", "Испытание"), onchange: () => attempt(() => decide.judgeBy(test.file, choice.value)) });
}

/** @type {(test: Test, journal: Journal, at: number) => HTMLElement} */
function findingLine(test, journal, at) {
  const { gravity, kind, clause, message, help, place, waiver, rule = "", row, can_waive } = journal.findings[at];
  const isFirst = journal.findings[at - 1]?.rule !== rule;
  return line("",
    badge(gravity, kind), " ", clause && element("b", {}, `${clause} `), `${message} `, isFirst && help && quiet(`${help} `), waiver && element("b", {}, `${waiver} `),
    place && button(place, () => point(test, journal, at), "link"), " ",
    (isFirst || row) && can_waive && button(say("Waive", "Согласовать"), () => decide.waiveFinding(journal.findings[at], journal.findings, test)),
    (isFirst || !journal.findings[at - 1].waiver) && waiver && button(say("Take the waiver back", "Отменить согласование"), () => decide.unwaive(rule, test)));
}

/** @type {(test: Test, journal: Journal) => Child[]} */
function sheetTab(test, journal) {
  const sheet = journal.sheets[view.sheet] ?? journal.sheets[0];
  if (!sheet) return [line("quiet", say("There is no sheet to show.", "Листа для показа нет."))];
  const canExplain = journal.is_sheet && journal.meanings.length > 0;
  /** @type {(own: Sheet, at: number) => HTMLElement} */
  const sheetButton = (own, at) => Object.assign(button(own.name, () => ((view.sheet = at), draw(test, journal))), { ariaPressed: String(own === sheet) });
  return [
    element("div", { className: "bar" }, key(), canExplain && quiet(say("Click a cell or a column to say what it is.", "Щёлкните ячейку или столбец, чтобы указать, что это."))),
    element("div", { className: "sheet-box" }, table(sheet, journal.findings, canExplain ? (cell, entry) => explain(cell, entry, journal, test) : null)),
    element("div", { className: "bar" }, ...(journal.sheets.length > 1 ? journal.sheets.map(sheetButton) : []),
      sheet.left_out > 0 && quiet(say(`Rows that are not shown: ${sheet.left_out}.`, `Не показано строк: ${sheet.left_out}.`))),
  ];
}

/** @type {(test: Test, journal: Journal) => Child[]} */
function resultsTab(_, { audit }) {
  if (!audit) return [];
  return [element("div", { className: "scroll" },
    line("", audit.tally), audit.withdrawal && line("warning box", audit.withdrawal),
    element("table", {}, ...audit.results.map(([label, value]) => element("tr", {}, element("td", {}, label), element("td", {}, element("b", {}, value))))),
    audit.assumed.length > 0 && line("", say("Assumed: ", "Принято по умолчанию: "), audit.assumed.join("; ")),
    ...audit.notes.map((note) => line("quiet", note)))];
}

/** What was last sent from the form, so that one refused value does not cost the others. @type {{about: string, values: Values}} */
let typed = { about: "", values: {} };

/** @type {(test: Test, journal: Journal) => Child[]} */
function missingTab(test, { missing }) {
  const about = `${test.file} ${test.id}`;
  /** @type {(name: string) => string} */
  const kept = (name) => (typed.about === about && typed.values[name]) || "";
  /** @type {(blank: Blank) => HTMLElement} */
  const blankField = ({ name, label, required, choices }) =>
    field(required ? `${label} *` : label, choices.length ? select(name, kept(name), options(["", ...choices].map((own) => [own, own]))) : element("input", { name, value: kept(name) }));
  const ordered = [...missing].sort((a, b) => Number(b.required) - Number(a.required));
  const form = element("form", { className: "scroll" },
    line("quiet", say("Fill in what you know from other documents. The letter will say that you gave it.", "Заполните то, что известно из других документов. В письме будет указано, что значение задали вы.")),
    element("div", { className: "blanks" }, ...ordered.map(blankField)),
    field(say("Where it comes from", "Источник"), element("input", { name: "(reason)", value: kept("(reason)") })),
    element("button", { className: "chief" }, say("Check with these values", "Проверить с этими значениями")));
  form.onsubmit = (event) => {
    event.preventDefault();
    typed = { about, values: valuesOf(form) };
    const { "(reason)": reason, ...values } = typed.values;
    attempt(() => decide.supply(values, [test], reason));
  };
  return [form];
}

/** @type {(test: Test, journal: Journal) => Child[]} */
function manualTab(test, { audit }) {
  const ticks = (audit?.manual ?? []).map(({ rule, clause, title, is_ticked }) =>
    tick(`${clause} ${title}`, { checked: is_ticked, onchange: () => attempt(() => decide.check(rule, [test], !is_ticked)) }));
  return [element("div", { className: "scroll" }, line("quiet", say("Tick what you have found to hold. If something does not, add a remark.", "Отметьте то, что выполнено. Если что-то не выполнено, добавьте замечание.")), ...ticks)];
}

/** @type {(test: Test, journal: Journal) => Child[]} */
function passportTab(test, { audit }) {
  const [place, stem] = [element("p"), lastName(test.name).replace(/[^\p{L}\p{N}]+/gu, "-")];
  attempt(async () => place.replaceWith(frame(await (await documentOf("passport", query(test))).text(), say("Passport", "Паспорт"))));
  /** @type {(kind: string, ending: string) => () => Promise<void>} */
  const get = (kind, ending) => async () => save(await documentOf(kind, query(test)), stem + ending);
  return [
    element("div", { className: "bar" }, button(say("Download the passport", "Скачать паспорт"), get("passport", ".html")),
      audit && !test.isAcross && button(say("A marked workbook for the laboratory", "Книга с пометками для лаборатории"), get("workbook", ".remarks.xlsx"))),
    place,
  ];
}
