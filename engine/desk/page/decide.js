// Making decisions. Each is tied to the content of the journals that it was made on.
import { ask, element, field, lastName, line, options, say, select, tick } from "./dom.js";
import { changed, desk, shown, work } from "./work.js";

/** @type {(test: Test) => Subject} */
const subject = ({ id, file, content, isAcross }) => ({ journal: id, ...(isAcross ? {} : { file: lastName(file) }), ...(content ? { content } : {}) });
/** @type {(tests: Test[]) => Decision} */
const about = (tests) => (tests.length === 1 ? subject(tests[0]) : tests.length ? { journals: tests.map(subject) } : {});
/** @type {() => string} */
const today = () => new Date().toLocaleDateString(say("sv", "ru"));
/** @type {(values: Values) => Values} */
const filled = (values) => Object.fromEntries(Object.entries(values).filter(([, value]) => value));
/** @type {(name: string, value?: string, required?: boolean) => HTMLElement} */
const input = (name, value = "", required = false) => element("input", { name, value, required, pattern: ".*\\S.*" });

/** @type {(section: Section, decision: Decision) => void} */
const record = (section, decision) => void (work.decisions[section] = [work.decisions[section] ?? []].flat().concat(decision));

/** Takes a journal out of the decisions that it is in. @type {(section: Section, test: Test, isMeant: (decision: Decision) => boolean) => void} */
function retract(section, test, isMeant) {
  /** @type {(own: Partial<Subject>) => boolean} */
  const isOther = ({ journal, file, content }) => journal !== test.id || !(content === test.content || !file || test.file.endsWith(file));
  work.decisions[section] = [work.decisions[section] ?? []].flat().flatMap((decision) => {
    if (!isMeant(decision)) return [decision];
    const journals = decision.journals?.filter(isOther);
    return journals ? (journals.length ? [{ ...decision, journals }] : []) : isOther(decision) ? [decision] : [];
  });
}

/** Asks for the grounds of a waiver, under what it covers. @type {(title: string, ...covered: Child[]) => Promise<Values | null>} */
const askGrounds = (title, ...covered) => ask(
  say("Waive a finding", "Согласовать отступление"), say("Waive", "Согласовать"), line("", element("b", {}, title)), ...covered,
  field(say("Why it is acceptable", "Почему это допустимо"), input("reason", "", true)),
  field(say("Who agreed", "Кто согласовал"), input("agreed_by", work.auditor, true)),
  field(say("Date", "Дата"), input("date", today())),
);
/** @type {(values: Values) => Values} */
const grounds = ({ reason, agreed_by, date }) => filled({ reason, agreed_by, date });

/** A remark, in whole journals. `isMeant` says which are ticked at first. @type {(remark: Remark, tests: Test[], isMeant: (test: Test) => boolean) => Promise<void>} */
export async function waive({ rule, title, cases }, tests, isMeant) {
  const canChoose = tests.length <= 300;
  /** @type {(test: Test, at: number) => Child[]} */
  const choice = (test, at) => [
    tick(test.name, { name: `test-${at}`, checked: isMeant(test) }),
    ...cases.filter((own) => own.test === test.position).map(({ message }) => line("case quiet", message)),
  ];
  const values = await askGrounds(title,
    line("quiet", say("Every finding of this rule in these journals is waived. To waive only one, open its journal.", "Согласуются все случаи этого нарушения в журналах. Чтобы согласовать только один, откройте журнал.")),
    canChoose ? element("div", { className: "ticks" }, ...tests.flatMap(choice)) : line("", say(`Journals: ${tests.length}`, `Журналов: ${tests.length}`)));
  const meant = tests.filter((_, at) => !canChoose || values?.[`test-${at}`]);
  if (!values || meant.length === 0) return;
  meant.slice(0, 300).forEach((test) => retract("waivers", test, (own) => own.rule === rule));
  record("waivers", { rule, ...about(meant), ...grounds(values) });
  await changed("decisions");
}

/** One finding of a journal; or, if the auditor says so, all of its rule. @type {(finding: Finding, all: Finding[], test: Test) => Promise<void>} */
export async function waiveFinding(finding, all, test) {
  const { rule = "", title = "", row } = finding;
  const others = all.filter((own) => own.rule === rule && own.can_waive && own.row !== row);
  const covered = all.filter((own) => own.rule === rule && own.can_waive && (!row || own.row === row));
  const values = await askGrounds(title, ...covered.map(({ message }) => line("", message)),
    row && others.length > 0 && tick(say("And this rule's other findings in this journal", "И остальные случаи этого нарушения в журнале"), { name: "all" }));
  if (!values) return;
  const isOne = row && others.length > 0 && !values.all;
  record("waivers", { rule, ...(isOne ? { row } : {}), ...about([test]), ...grounds(values) });
  await changed("decisions");
}

/** @type {(rule: string, test: Test) => Promise<void>} */
export async function unwaive(rule, test) {
  retract("waivers", test, (own) => own.rule === rule);
  await changed("decisions");
}

/** @type {(rule: string, tests: Test[], holds: boolean) => Promise<void>} */
export async function check(rule, tests, holds) {
  if (holds && !work.auditor) {
    const values = await ask(say("Who has checked it?", "Кто проверил?"), say("Go on", "Продолжить"), field(say("Your name", "Ваша фамилия"), input("name", "", true)));
    if (!values) return desk.refresh();
    work.auditor = values.name;
  }
  if (holds) record("checks", { rule, ...about(tests), checked_by: work.auditor, date: today() });
  else tests.forEach((test) => retract("checks", test, (own) => own.rule === rule));
  await changed("decisions");
}

/** @type {(values: Values, tests: Test[], reason?: string) => Promise<void>} */
export async function supply(values, tests, reason = "") {
  const [before, refused] = [structuredClone(work.decisions), unreadable()];
  for (const [name, value] of Object.entries(filled(values))) {
    tests.slice(0, 300).forEach((test) => retract("values", test, (own) => own.name === name));
    record("values", { name, value, ...about(tests), ...filled({ reason }) });
  }
  await changed("decisions");
  // A slip of the auditor's own must never become a remark to the laboratory.
  const faults = unreadable().filter((fault) => !refused.includes(fault));
  if (faults.length === 0) return;
  work.decisions = before;
  await changed("decisions");
  throw new Error(`${say("The values were not taken.", "Значения не приняты.")} ${faults.join(" ")}`);
}

/** What could not be read. @type {() => string[]} */
function unreadable() {
  const remarks = shown.outcome?.review.remarks.flatMap((own) => [own, ...own.consequences]) ?? [];
  return remarks.flatMap(({ gravity, cases }) => cases.filter(({ is_given }) => gravity === "unreadable" || (gravity === "unchecked" && is_given))).map(({ message }) => message);
}

/** Without a journal, it is about the whole submission. @type {(test?: Test) => Promise<void>} */
export async function remark(test) {
  /** @type {[string, string][]} */
  const kinds = [["error", say("An error", "Нарушение")], ["warning", say("A warning", "Предупреждение")], ["note", say("A note", "Примечание")]];
  const values = await ask(
    test ? say(`A remark on ${test.name}`, `Замечание к журналу ${test.name}`) : say("A remark on the whole submission", "Замечание ко всему комплекту"),
    say("Add", "Добавить"),
    field(say("What is wrong", "Что не так"), element("textarea", { name: "text", rows: 3, required: true })),
    field(say("What the laboratory should do", "Что сделать лаборатории"), input("action")),
    field(say("Kind", "Вид"), select("gravity", "warning", options(kinds))),
  );
  if (!values?.text) return;
  record("remarks", { ...filled(values), ...about(test ? [test] : []) });
  await changed("decisions");
}

/** @type {(file: string, procedure: string) => Promise<void>} */
export async function judgeBy(file, procedure) {
  const others = [work.decisions.procedures ?? []].flat().filter((own) => file !== own.file && !file.endsWith(`/${own.file}`));
  // Its name alone still finds it when the archive is renamed, but only if no other file has that name.
  const path = isOnlyOfItsName(file) ? lastName(file) : file;
  work.decisions.procedures = procedure ? [...others, { file: path, procedure }] : others;
  await changed("decisions", file);
}

/** @type {(file: string) => boolean} */
const isOnlyOfItsName = (file) => !shown.outcome?.tests.some((test) => test.file !== file && lastName(test.file) === lastName(file));

/** @type {(section: Section, position: number) => Promise<void>} */
export async function remove(section, position) {
  work.decisions[section] = [work.decisions[section] ?? []].flat().filter((_, at) => at !== position);
  await changed("decisions");
}

/** Says whether to go on to the letter. @type {() => Promise<boolean>} */
export async function address() {
  const head = work.decisions.letter ?? {};
  const lines = {
    from: say("From", "От кого"), to: say("To", "Кому"), subject: say("Project", "Объект"),
    number: say("Number", "Исходящий номер"), date: say("Date", "Дата"), signed_by: say("Signed by", "Подписывает"),
  };
  /** @type {Values} */
  const usual = { date: today(), signed_by: work.auditor };
  const values = await ask(
    say("The letter", "Письмо"), say("Download", "Скачать"),
    line("quiet", say("What you leave empty becomes a line to fill in.", "Вместо незаполненного в письме останется пустая строка.")),
    ...Object.entries(lines).map(([name, label]) => field(label, input(name, head[name] ?? usual[name]))),
  );
  if (values && JSON.stringify(filled(values)) !== JSON.stringify(head)) {
    work.decisions.letter = filled(values);
    await changed("decisions");
  }
  return values !== null;
}
