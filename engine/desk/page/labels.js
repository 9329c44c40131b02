// Saying what a cell or a column is. A label goes into the laboratory's mapping; a bare value is for its journal alone.
import { ask, element, field, fill, grouped, line, options, say, select } from "./dom.js";
import { supply } from "./decide.js";
import { ofReview } from "./server.js";
import { changed, shown, work } from "./work.js";

const [IGNORE, USUAL] = ["(ignore)", "(usual)"];

/** @type {(key: string) => void} */
export function unmap(key) {
  delete work.mapping.names?.[key];
  work.mapping.ignore = [work.mapping.ignore ?? []].flat().filter((own) => own !== key);
}

/** @type {(entry: Entry | null) => boolean} */
const isRead = (entry) => entry?.role === "input" || entry?.role === "claim";

/** The meaning, and the unit and the choice that go with it. @type {(meanings: Meaning[], first: HTMLElement[], entry: Entry, word: string | null) => HTMLElement[]} */
function fields(meanings, first, entry, word) {
  const all = grouped(meanings.map(({ group, name, label, unit }) => ({ group, value: name, text: unit ? `${label}, ${unit}` : label })));
  const meaning = Object.assign(select("meaning", entry.name ?? "", [...options([["", ""]]), ...first, ...all]), { required: true });
  const more = element("div");
  const update = () => {
    const { units = [], choices = [] } = meanings.find(({ name }) => name === meaning.value) ?? {};
    const written = say("As the sheet gives it; failing that, as listed above", "Как указано на листе; если не указано — как в списке выше");
    // The label is known already, so it is the word that was not understood.
    const required = !isRead(entry) && meaning.value === entry.name;
    const listed = options([["", required ? "" : say("What it says", "То, что написано")], ...choices.map((own) => /** @type {[string, string]} */ ([own, own]))]);
    fill(more, [
      units.length > 0 && field(say("Unit", "Единица"), select("unit", "", options([["", written], ...units]))),
      choices.length > 0 && word && field(say(`“${word}” means`, `«${word}» означает`), Object.assign(select("choice", "", listed), { required })),
      meaning.value === IGNORE && isRead(entry) && line("warning box", say(
        "This is being read and checked. Its checks will be dropped in all the laboratory's files, and the letter will say so.",
        "Сейчас это читается и проверяется. Эти проверки будут сняты во всех файлах лаборатории, и в письме об этом будет сказано.")),
    ]);
  };
  meaning.onchange = update;
  update();
  return [field(say("It is", "Это"), meaning), more];
}

/** Reads the files by the changed mapping. They are the same files, so the values given for them must not go stale.
 * @type {(first?: string) => Promise<void>} */
export async function remap(first) {
  const before = shown.outcome?.tests ?? [];
  await changed("mapping", first);
  /** @type {Partial<Subject>[]} */
  const subjects = [work.decisions.values ?? []].flat().flatMap((decision) => decision.journals ?? [decision]);
  let isMoved = false;
  for (const subject of subjects) {
    const old = before.find(({ id, content }) => id === subject.journal && content === subject.content);
    const now = old && shown.outcome?.tests.find(({ id, file }) => id === old.id && file === old.file);
    if (!now?.content || now.content === subject.content) continue;
    subject.content = now.content;
    isMoved = true;
  }
  if (isMoved) await changed("decisions");
}

/** The open journal as it is read now. @type {() => Promise<Journal>} */
async function reread() {
  const { position = null, file = "" } = shown.open ?? {};
  return (await ofReview("journal", position === null ? { file } : { journal: String(position) })).json();
}

/** What a cell of one reading is taken for in a later one. @type {(cell: Cell, before: Journal, after: Journal) => Entry | null} */
function entryNow(cell, before, after) {
  for (const { name, rows } of before.sheets) {
    const [number, cells] = rows.find(([, own]) => own.includes(cell)) ?? [];
    if (!cells) continue;
    const sheet = after.sheets.find((own) => own.name === name);
    const entry = sheet?.rows.find(([own]) => own === number)?.[1][cells.indexOf(cell)]?.entry;
    return sheet?.entries[entry ?? -1] ?? null;
  }
  return null;
}

/** Tells the auditor that an answer has had no effect. @type {(what: string, meaning: Meaning | undefined, advice: string) => Error} */
function notTaken(what, meaning, advice) {
  const fact = meaning
    ? say(`“${what}” is still not read as “${meaning.label}”.`, `«${what}» всё ещё не читается как «${meaning.label}».`)
    : say(`“${what}” is still not left out.`, `«${what}» всё ещё не исключено из проверки.`);
  return new Error(`${fact} ${say("Your answer is kept under “Decisions”.", "Ваш ответ сохранён в «Решениях».")} ${advice}`.trim());
}

/** @type {(meaning: Meaning | undefined, now: Entry | null) => string} */
function advice(meaning, now) {
  if (!meaning) return "";
  if (meaning.kind === "column") return say("A table is read once enough of its columns are known: say what the others are.", "Таблица читается, когда известно достаточно её столбцов: укажите остальные.");
  if (meaning.choices.length > 0 && now?.value) return say(`Click it again, and say what “${now.value}” means.`, `Щёлкните ещё раз и укажите, что означает «${now.value}».`);
  return say("No value that fits was found beside it.", "Подходящего значения рядом не найдено.");
}

/** @type {(cell: Cell, entry: Entry, journal: Journal, said: string) => Promise<void>} */
async function confirmLabel(cell, entry, journal, said) {
  const now = entryNow(cell, journal, await reread());
  const isTaken = said === IGNORE ? now?.role === "caption" : isRead(now) && now?.name === said;
  // A cell with several labels shows the next one that is not understood.
  const isNext = now?.label && now.label !== entry.label && [now.label, entry.label].every((label) => cell.text.includes(label));
  const meaning = journal.meanings.find(({ name }) => name === said);
  if (!isTaken && !isNext) throw notTaken(entry.label || cell.text, meaning, advice(meaning, now));
}

/** @type {(cell: Cell, entry: Entry, [label, byCell]: [string, string], journal: Journal, test: Test) => Promise<void>} */
async function mapLabel(cell, entry, [label, byCell], journal, test) {
  // The laboratory may use the same label in a test of another kind.
  const known = work.mapping.names?.[label]?.split(" [")[0];
  const key = work.mapping.names?.[byCell] || (known && !journal.meanings.some(({ name }) => name === known)) ? byCell : label;
  const isMapped = key in (work.mapping.names ?? {}) || [work.mapping.ignore].flat().includes(key);
  const first = options([[IGNORE, say("Nothing to check", "Не проверять")]]);
  if (isMapped) first.push(...options([[USUAL, say("Forget what I said", "Забыть мой выбор")]]));
  const values = await ask(
    entry.label ? say(`What is “${entry.label}”?`, `Что такое «${entry.label}»?`) : say("What is in this column?", "Что в этом столбце?"),
    say("Apply", "Применить"),
    ...fields(journal.meanings, first, entry, entry.value),
    line("quiet", say("The laboratory's other files are read in the same way.", "Так же будут прочитаны и другие файлы этой лаборатории.")),
  );
  if (!values) return;
  const isWordOnly = values.choice && values.meaning === entry.name && !isMapped;
  unmap(key);
  if (values.meaning === IGNORE) work.mapping.ignore = [work.mapping.ignore ?? [], key].flat();
  else if (values.meaning !== USUAL && !isWordOnly) work.mapping.names = { ...work.mapping.names, [key]: values.meaning + (values.unit ? ` [${values.unit}]` : "") };
  // A mapped word is replaced wherever it stands, which would spoil every reading that equals a number.
  const isNumber = /^[-\d.,\s]+$/.test(entry.value ?? "");
  if (values.choice && entry.value && !isNumber) work.mapping.values = { ...work.mapping.values, [entry.value]: values.choice };
  await remap(test.file);
  if (values.choice && isNumber) {
    await give(entry.label, values.meaning, values.choice, journal, shown.open ?? test);
    throw new Error(say("A number that stands for a choice is taken for this journal only.", "Число, обозначающее вариант, принято только для этого журнала."));
  }
  if (values.meaning !== USUAL) await confirmLabel(cell, entry, journal, values.meaning);
}

/** Gives one journal a value. @type {(what: string, name: string, value: string, journal: Journal, test: Test) => Promise<void>} */
async function give(what, name, value, journal, test) {
  await supply({ [name]: value }, [test], say("Read from the sheet", "Взято с листа"));
  const { audit, missing } = await reread();
  if (!audit || missing.some((blank) => blank.name === name)) throw notTaken(what, journal.meanings.find((own) => own.name === name), "");
}

/** @type {(cell: Cell, entry: Entry, journal: Journal, test: Test) => Promise<void>} */
async function takeValue(cell, entry, journal, test) {
  const values = await ask(
    say(`What is “${cell.text}”?`, `Что такое «${cell.text}»?`), say("Apply", "Применить"),
    ...fields(journal.meanings.filter(({ kind }) => kind === "field"), [], entry, cell.text),
    line("quiet", say("It has no label, so it is taken for this journal only.", "У значения нет подписи, поэтому оно принимается только для этого журнала.")),
  );
  // The entry has the figure as the file holds it, whatever decimal mark is on show.
  if (values) await give(cell.text, values.meaning, values.choice || `${entry.label || cell.text} ${values.unit ?? ""}`.trim(), journal, test);
}

/** @type {(cell: Cell, entry: Entry, journal: Journal, test: Test) => Promise<void>} */
export const explain = (cell, entry, journal, test) => (entry.key ? mapLabel(cell, entry, entry.key, journal, test) : takeValue(cell, entry, journal, test));
