// What the auditor has decided and how each decision stands; the laboratory's labels; and the files of both.
import { badge, button, chooseFile, element, line, paged, quiet, say } from "./dom.js";
import { judgeBy, remove } from "./decide.js";
import { readEarlier, readOwn, replace, saveOwn } from "./intake.js";
import { remap, unmap } from "./labels.js";
import { desk, shown, work } from "./work.js";

/** @type {(decided: Decided) => boolean} */
export const isStale = ({ subjects }) => subjects.some(([, standing]) => standing === "stale");

/** @type {(action: () => unknown, ...children: Child[]) => HTMLElement} */
const removable = (action, ...children) => element("div", { className: "card" }, ...children, " ", button(say("Remove", "Убрать"), action));

/** @type {(decided: Decided) => HTMLElement} */
function decisionCard({ section, position, title, subjects }) {
  const kinds = { waivers: say("Waived", "Согласовано"), checks: say("Checked by hand", "Проверено вручную"), values: say("Value", "Значение"), remarks: say("Remark", "Замечание") };
  const standings = [
    ["stale", "error", say("stale: the journal has changed", "устарело: журнал изменился")],
    ["no_journal", "warning", say("no such journal", "журнала нет в комплекте")],
    ["idle", "warning", say("has no effect", "ни на что не влияет")],
    ["applied", "pass", say("applied", "применено")],
  ];
  const lines = standings.map(([standing, kind, words]) => {
    const names = subjects.filter(([, own]) => own === standing).map(([name]) => name);
    return names.length > 0 && line("", badge(kind, words), ` ${names.slice(0, 20).join(", ")}${names.length > 20 ? ` … (${names.length})` : ""}`);
  });
  const { reason, agreed_by, checked_by, date } = [work.decisions[section] ?? []].flat()[position] ?? {};
  return removable(() => remove(section, position), element("b", {}, `${kinds[section]}: `), title, ...lines, quiet([reason, agreed_by, checked_by, date].filter(Boolean).join(" · ")));
}

/** @type {(what: "decisions" | "mapping") => HTMLElement} */
function fileButtons(what) {
  const open = async () => {
    const file = await chooseFile(".yaml,.yml,.json");
    if (file) await readOwn(what, file).then(() => desk.review());
  };
  return element("div", { className: "bar", id: `${what}-file` },
    button(say("Save to a file", "Сохранить в файл"), () => saveOwn(what), work.unsaved[what] ? "unsaved" : ""), button(say("Open a file", "Открыть файл"), open));
}

/** @type {() => HTMLElement[]} */
function labels() {
  /** @type {(key: string, told: string) => HTMLElement} */
  const label = (key, told) => removable(() => (unmap(key), remap()), element("b", {}, key.replace(/ ?@([A-Z]+\d*)$/, " ($1)")), " ", quiet(told));
  /** @type {(word: string) => Promise<void>} */
  const unword = (word) => (delete work.mapping.values?.[word], remap());
  return [
    ...Object.keys(work.mapping.names ?? {}).map((key) => label(key, shown.outcome?.labels[key] ?? "")),
    ...[work.mapping.ignore ?? []].flat().map((key) => label(key, say("nothing to check", "не проверять"))),
    ...Object.entries(work.mapping.values ?? {}).map(([word, choice]) => removable(() => unword(word), element("b", {}, word), " ", quiet(choice))),
  ];
}

/** @type {() => HTMLElement} */
function earlier() {
  const open = async () => {
    const file = await chooseFile(".zip,.jsonl");
    if (file) await readEarlier(file).then(() => replace(work.files));
  };
  return element("div", { className: "bar" },
    button(say("Compare with a saved review", "Сравнить с сохранённой проверкой"), open),
    work.earlier && button(say("Stop comparing", "Больше не сравнивать"), () => ((work.earlier = null), replace(work.files))),
    quiet(say("Give the zip that “All, with passports” saved.", "Укажите архив, сохранённый кнопкой «Всё, с паспортами».")));
}

/** @type {(outcome: Outcome) => Child[]} */
export function decisions({ decided }) {
  const named = [work.decisions.procedures ?? []].flat().map(({ file, procedure }) =>
    removable(() => judgeBy(file, ""), element("b", {}, `${file}: `), shown.procedures.find(({ id }) => id === procedure.split("@")[0])?.title));
  return [
    element("h3", {}, say("Your decisions", "Ваши решения")), fileButtons("decisions"),
    ...paged([...decided.filter(isStale), ...decided.filter((one) => !isStale(one))], decisionCard), ...named,
    element("h3", {}, say("The laboratory's labels", "Обозначения лаборатории")), fileButtons("mapping"), ...labels(),
    element("h3", {}, say("The earlier review", "Прошлая проверка")), earlier(),
    element("h3", {}, say("The files", "Файлы")),
    ...paged(work.files, (file) => removable(() => replace(work.files.filter((other) => other !== file)), file.name)),
  ];
}
