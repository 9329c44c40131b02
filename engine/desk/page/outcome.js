// The outcome of a review: its totals, and the tabs and filters of its lists.
import { button, control, element, fill, lastName, line, options, part, say } from "./dom.js";
import { decisions, isStale } from "./decisions.js";
import * as lists from "./lists.js";
import { isAtRisk, shown, work } from "./work.js";

let current = "remarks";

/** @type {(sent: Sent) => Outcome} */
export function outcomeOf({ review, decided, labels, tests, texts, no_tests }) {
  /** @type {Test[]} */
  const all = tests.map(([id, name, file, title, verdict, word, content, isAcross], position) =>
    ({ position, id, name: name ?? id, file: texts[file], title: texts[title], verdict, word: texts[word], content, isAcross }));
  const word = say("NO TEST FOUND", "ИСПЫТАНИЕ НЕ НАЙДЕНО");
  no_tests.forEach((file) => all.push({ position: null, id: "", name: lastName(file), file, title: "", verdict: "none", word, content: "", isAcross: false }));
  return { review, decided, labels, tests: all };
}

/** @type {(review: Overview) => boolean} */
const needsALook = ({ round }) => Boolean(round?.is_alarming);

/** A second round opens on its changes if any need a look. @type {(outcome: Outcome) => void} */
export function chooseTab({ review }) {
  current = needsALook(review) ? "changes" : "remarks";
}

/** @type {(id: string, any: string, all: [string, string][]) => string} */
function offer(id, any, all) {
  const [chosen, distinct] = [control(id).value, new Map(all)];
  fill(part(id), options([["", any], ...distinct]));
  return (control(id).value = distinct.has(chosen) ? chosen : "");
}

/** @type {(outcome: Outcome) => import("./lists.js").Filter} */
function filter({ review, tests }) {
  /** @type {[string, string][]} */
  const states = current === "journals" ? tests.map(({ verdict, word }) => [verdict, verdict === "pass" ? say("pass", "приняты") : word.split(":")[0].toLowerCase()]) : [...review.remarks, ...review.waived].map(({ gravity, word }) => [gravity, word]);
  if (current === "remarks" && review.round) states.push(["new", say("new", "новое")]);
  control("search").placeholder = control("search").ariaLabel = say("Search", "Поиск");
  return {
    words: control("search").value.toLowerCase().split(/\s+/).filter(Boolean),
    state: offer("by-state", current === "journals" ? say("Any verdict", "Любое заключение") : say("Any kind", "Любой вид"), states),
    title: offer("by-test", say("Any test", "Любое испытание"), tests.filter(({ title }) => title).map(({ title }) => [title, title])),
  };
}

/** @type {() => void} */
export function draw() {
  const { outcome } = shown;
  part("outcome").hidden = !outcome;
  part("drop").hidden = work.files.length > 0;
  part("invitation").textContent = work.earlier
    ? say("Drop the corrected submission here: a zip, a folder or files", "Перетащите сюда исправленный комплект: архив zip, папку или файлы")
    : say("Drop a submission here: a zip, a folder or files", "Перетащите сюда комплект: архив zip, папку или файлы");
  part("save-decisions").classList.toggle("unsaved", isAtRisk());
  if (!outcome) return;
  const { review, tests, decided } = outcome;
  const stale = decided.filter(isStale).length;
  const tabs = [
    { name: "remarks", text: say("Remarks", "Замечания"), count: review.remarks.length, build: lists.remarks },
    review.round && { name: "changes", text: say("Changes", "Изменения"), count: review.round.changed.length + review.round.more_changed, build: lists.changes, isAlert: needsALook(review) },
    { name: "journals", text: say("Journals", "Журналы"), count: tests.filter(({ isAcross, position }) => !isAcross && position !== null).length, build: lists.journals },
    { name: "supply", text: say("To supply", "Запросить"), count: 0, build: lists.supply },
    { name: "unchecked", text: say("Not checked", "Не проверено"), count: 0, build: lists.unchecked },
    { name: "decisions", text: say("Decisions", "Решения"), count: decided.length, build: decisions, isAlert: stale > 0 },
  ].flatMap((tab) => tab || []);
  const tab = tabs.find(({ name }) => name === current) ?? tabs[0];
  current = tab.name;
  fill(part("totals"), [
    line("", element("b", {}, `${review.totals}.`)),
    ...review.reservations.map((note) => line("", note)),
    line("", review.conclusion, stale > 0 && element("b", { className: "fail" }, say(` Decisions that are stale: ${stale}.`, ` Устаревших решений: ${stale}.`))),
  ]);
  fill(part("tabs"), tabs.map(({ name, text, count, isAlert }) => {
    const choose = () => ((current = name), draw(), part("list").scrollTo(0, 0));
    return Object.assign(button(count ? `${text} (${count})` : text, choose, isAlert ? "alert" : ""), { ariaPressed: String(name === current), id: `tab-${name}` });
  }));
  part("filters").hidden = !["remarks", "journals"].includes(current);
  const top = part("list").scrollTop;
  fill(part("list"), tab.build(outcome, filter(outcome))).scrollTop = top;
}
