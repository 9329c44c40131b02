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

/** @type {(rule: string, title: string, tests: Test[]) => Promise<void>} */
export async function waive(rule, title, tests) {
  const canChoose = tests.length > 1 && tests.length <= 300;
  const ticks = canChoose ? tests.map((test, at) => tick(`${test.name} (${lastName(test.file)})`, { name: `test-${at}`, checked: true })) : [];
  const values = await ask(
    say("Waive a finding", "Согласовать отступление"), say("Waive", "Согласовать"),
    line("", title),
    canChoose ? element("div", { className: "ticks" }, ...ticks) : line("quiet", tests.length > 1 ? say(`Journals: ${tests.length}`, `Журналов: ${tests.length}`) : tests[0].name),
    field(say("Why it is acceptable", "Почему это допустимо"), input("reason", "", true)),
    field(say("Who agreed", "Кто согласовал"), input("agreed_by", work.auditor, true)),
    field(say("Date", "Дата"), input("date", today())),
  );
  const meant = tests.filter((_, at) => !canChoose || values?.[`test-${at}`]);
  if (!values || meant.length === 0) return;
  meant.slice(0, 300).forEach((test) => retract("waivers", test, (own) => own.rule === rule));
  record("waivers", { rule, ...about(meant), ...filled({ reason: values.reason, agreed_by: values.agreed_by, date: values.date }) });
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
  for (const [name, value] of Object.entries(filled(values))) {
    tests.slice(0, 300).forEach((test) => retract("values", test, (own) => own.name === name));
    record("values", { name, value, ...about(tests), ...filled({ reason }) });
  }
  await changed("decisions");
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
