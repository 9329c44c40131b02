// What the review found: the remarks, the journals, what to supply, what is left unchecked, and the second round.
import { attempt, badge, button, element, line, paged, quiet, say, tick } from "./dom.js";
import * as decide from "./decide.js";
import { desk, testAt } from "./work.js";

/** @typedef {{words: string[], state: string, title: string}} Filter */

/** The remarks that the auditor has opened or closed. @type {Map<string, boolean>} */
const opened = new Map();

/** @type {(filter: Filter, ...texts: string[]) => boolean} */
function matches({ words }, ...texts) {
  const text = words.length ? texts.join(" ").toLowerCase() : "";
  return words.every((word) => text.includes(word));
}

/** @type {(position: number, rule?: string) => HTMLElement} */
const link = (position, rule) => button(testAt(position).name, () => desk.open(testAt(position), rule), "link");
/** @type {(...children: Child[]) => HTMLElement} */
const card = (...children) => element("div", { className: "card" }, ...children);

/** A message as it follows its journal's name, which it may start with. @type {(name: string, message: string) => string} */
const after = (name, message) => (message.startsWith(`${name}: `) ? message.slice(name.length) : ` ${message}`);

/** @type {(remark: Remark, isMeant: (test: Test) => boolean) => Child[]} */
function cases({ cases: all, tests, rule, is_auditors }, isMeant) {
  const cases = all.filter(({ test }) => isMeant(testAt(test)));
  const listed = new Set(cases.map(({ test }) => test));
  const others = tests.filter((test) => !listed.has(test) && isMeant(testAt(test)));
  return [
    ...cases.map(({ test, place, message, waiver }) => line("case", link(test, rule), `${after(testAt(test).name, message)} `, waiver && element("b", {}, `${waiver} `), quiet(place))),
    others.length > 0 && line("case", !is_auditors && say("Also in: ", "Также в журналах: "), ...paged(others, (test) => element("span", {}, link(test, rule), " "))),
  ];
}

/** @type {(remark: Remark, isOpen: boolean, filter: Filter) => HTMLElement} */
function remarkCard(remark, isOpen, filter) {
  const { number, key, gravity, word, title, basis, count, action, is_new, is_auditors } = remark;
  const state = is_new !== null && gravity !== "waived" && badge("", is_new ? say("new", "новое") : say("still open", "не устранено"));
  const summary = element("summary", {}, element("b", {}, `${number}. `), badge(gravity, word), " ", state, ` ${title} `, quiet(`· ${basis} · ${count}`));
  const made = /** @type {HTMLDetailsElement} */ (element("details", { className: "remark", open: opened.get(key) ?? isOpen }, summary));
  const canWaive = !is_auditors && ["error", "conflict", "warning", "note"].includes(gravity);
  const tests = remark.tests.map(testAt);
  // A search for some of its journals says which are meant.
  /** @type {(test: Test) => boolean} */
  const isSought = ({ name, file }) => matches(filter, name, file);
  const isMeant = tests.some(isSought) ? isSought : () => true;
  const body = () => [
    ...cases(remark, isMeant),
    ...remark.consequences.map((own) => line("quiet", say("Follows from it: ", "Следствие: "), `${own.title} · ${own.basis} · ${own.count}`)),
    action && line("", element("b", {}, say("What to do: ", "Что сделать: ")), action),
    canWaive && line("", button(say("Waive", "Согласовать"), () => decide.waive(remark, tests, isMeant))),
  ];
  const build = () => made.open && made.childElementCount === 1 && made.append(element("div", {}, ...body()));
  summary.onclick = () => opened.set(key, !made.open);
  made.ontoggle = build;
  build();
  return made;
}

/** @type {(outcome: Outcome, filter: Filter) => Child[]} */
export function remarks({ review }, filter) {
  /** @type {(remark: Remark) => boolean} */
  function isWanted({ gravity, is_new, title, basis, tests, cases }) {
    const about = tests.map(testAt);
    const texts = filter.words.length ? [title, basis, cases.map(({ message }) => message).join(" "), about.map(({ name, file }) => `${name} ${file}`).join(" ")] : [];
    return [gravity, is_new ? "new" : "", ""].includes(filter.state) && (!filter.title || about.some((test) => test.title === filter.title)) && matches(filter, ...texts);
  }
  const all = [...review.remarks, ...review.waived];
  const wanted = all.filter(isWanted);
  return [
    ...paged(wanted, (remark) => remarkCard(remark, wanted.indexOf(remark) < 3, filter)),
    wanted.length === 0 && line("quiet", all.length ? say("No remark matches.", "Таких замечаний нет.") : say("There are no remarks.", "Замечаний нет.")),
    line("", button(say("Add a remark of your own", "Добавить своё замечание"), () => decide.remark())),
  ];
}

/** @type {(outcome: Outcome, filter: Filter) => Child[]} */
export function journals({ tests, review }, filter) {
  const order = ["fail", "unreadable", "incomplete", "none", "pass"];
  const results = new Map(review.across.map(({ test, results }) => [test, results]));
  const wanted = tests.filter(({ verdict, title, name, file }) => [verdict, ""].includes(filter.state) && [title, ""].includes(filter.title) && matches(filter, name, file, title));
  wanted.sort((a, b) => Number(a.isAcross) - Number(b.isAcross) || order.indexOf(a.verdict) - order.indexOf(b.verdict));
  return paged(wanted, (test) => card(
    button(test.name, () => desk.open(test), "link"), " ", badge(test.verdict, test.word), " ",
    quiet([test.title, test.isAcross ? say("across journals", "по комплекту") : test.file].filter(Boolean).join(" · ")),
    results.has(test.position ?? -1) && line("small", results.get(test.position ?? -1))));
}

/** @type {(outcome: Outcome) => Child[]} */
export function supply({ review }) {
  /** @type {(lead: string, lines: Lacking[]) => HTMLElement[]} */
  const listed = (lead, lines) => (lines.length ? [line("quiet", lead), ...paged(lines, ({ what, journals, first }) => line("case", `${what}: `, button(journals, () => desk.open(testAt(first), "(missing)"), "link")))] : []);
  const cards = review.supply.map(({ title, required, optional, without_place }) => card(
    element("b", {}, title),
    ...listed(say("Needed for a verdict", "Без этого нет заключения"), required),
    ...listed(say("To check the remaining rules", "Для проверки остальных требований"), optional),
    ...listed(say("AGS has no place for these", "В формате AGS для этого нет полей"), without_place)));
  return cards.length ? cards : [line("quiet", say("Nothing is missing.", "Всё необходимое представлено."))];
}

/** @type {(outcome: Outcome) => Child[]} */
export function unchecked({ review }) {
  const rules = review.by_hand.map(({ rule, title, basis, tests, ticked }) => {
    const toggle = () => attempt(() => decide.check(rule, (tests.length ? tests : ticked).map(testAt), tests.length > 0));
    const count = say(`Checked in ${ticked.length} of ${tests.length + ticked.length}`, `Проверено ${ticked.length} из ${tests.length + ticked.length}`);
    return card(tick(title, { checked: tests.length === 0, indeterminate: tests.length > 0 && ticked.length > 0, onchange: toggle }), quiet(`${basis} · ${count}`));
  });
  return [
    ...review.withdrawals.map((note) => line("warning box", note)),
    ...review.not_checked.map((note) => line("", note)),
    rules.length > 0 && element("h3", {}, say("To check by hand. A tick here is for all the journals.", "Проверить вручную. Отметка здесь относится ко всем журналам.")),
    ...rules,
    rules.length + review.not_checked.length === 0 && line("quiet", say("Nothing was left out.", "Ничего не пропущено.")),
  ];
}

/** @type {(outcome: Outcome) => Child[]} */
export function changes({ review: { round } }) {
  if (!round) return [];
  const changed = round.changed.map(({ test, warning, changes }) => card(
    link(test), warning && line("error box", warning),
    ...paged(changes, (own) => line("case", `${own.what}: `, element(own.touches_readings ? "b" : "span", {}, `${own.old} → ${own.new} `), quiet(own.place)))));
  return [
    line("", round.summary), ...round.notes.map((note) => line("warning box", note)), ...changed,
    round.more_changed > 0 && line("quiet", say(`The register lists ${round.more_changed} more changed journals.`, `Остальные изменённые журналы (${round.more_changed}) приведены в реестре.`)),
    round.closed.length > 0 && element("h3", {}, say("Closed remarks", "Снятые замечания")),
    ...round.closed.map(({ title, basis, journals, how, is_suspect }) => card(badge(is_suspect ? "warning" : "pass", how), ` ${title} `, quiet(`· ${basis} · ${journals}`))),
  ];
}
