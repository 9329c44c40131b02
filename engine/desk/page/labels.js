// Saying what a cell or a column is. A label goes into the laboratory's mapping; a bare value is for its journal alone.
import { ask, element, field, fill, grouped, line, options, say, select } from "./dom.js";
import { supply } from "./decide.js";
import { changed, work } from "./work.js";

const [IGNORE, USUAL] = ["(ignore)", "(usual)"];

/** @type {(key: string) => void} */
export function unmap(key) {
  delete work.mapping.names?.[key];
  work.mapping.ignore = [work.mapping.ignore ?? []].flat().filter((own) => own !== key);
}

/** The meaning, and the unit and the choice that go with it. @type {(meanings: Meaning[], first: HTMLElement[], entry: Entry, word: string | null) => HTMLElement[]} */
function fields(meanings, first, entry, word) {
  const all = grouped(meanings.map(({ group, name, label, unit }) => ({ group, value: name, text: unit ? `${label}, ${unit}` : label })));
  const meaning = Object.assign(select("meaning", entry.name ?? "", [...options([["", ""]]), ...first, ...all]), { required: true });
  const more = element("div");
  const update = () => {
    const { units = [], choices = [] } = meanings.find(({ name }) => name === meaning.value) ?? {};
    const written = say("As the sheet gives it; failing that, as listed above", "Как указано на листе; если не указано — как в списке выше");
    fill(more, [
      units.length > 0 && field(say("Unit", "Единица"), select("unit", "", options([["", written], ...units]))),
      choices.length > 0 && word && field(say(`“${word}” means`, `«${word}» означает`), select("choice", "", options([["", say("What it says", "То, что написано")], ...choices.map((own) => /** @type {[string, string]} */ ([own, own]))]))),
    ]);
  };
  meaning.onchange = update;
  update();
  return [field(say("It is", "Это"), meaning), more];
}

/** @type {(entry: Entry, [label, byCell]: [string, string], journal: Journal, test: Test) => Promise<void>} */
async function mapLabel(entry, [label, byCell], journal, test) {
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
  unmap(key);
  if (values.meaning === IGNORE) work.mapping.ignore = [work.mapping.ignore ?? [], key].flat();
  else if (values.meaning !== USUAL) work.mapping.names = { ...work.mapping.names, [key]: values.meaning + (values.unit ? ` [${values.unit}]` : "") };
  if (values.choice && entry.value) work.mapping.values = { ...work.mapping.values, [entry.value]: values.choice };
  await changed("mapping", test.file);
}

/** @type {(cell: Cell, entry: Entry, journal: Journal, test: Test) => Promise<void>} */
async function takeValue(cell, entry, journal, test) {
  const values = await ask(
    say(`What is “${cell.text}”?`, `Что такое «${cell.text}»?`), say("Apply", "Применить"),
    ...fields(journal.meanings.filter(({ kind }) => kind === "field"), [], entry, cell.text),
    line("quiet", say("It has no label, so it is taken for this journal only.", "У значения нет подписи, поэтому оно принимается только для этого журнала.")),
  );
  if (values) await supply({ [values.meaning]: values.choice || `${cell.text} ${values.unit ?? ""}`.trim() }, [test], say("Read from the sheet", "Взято с листа"));
}

/** @type {(cell: Cell, entry: Entry, journal: Journal, test: Test) => Promise<void>} */
export const explain = (cell, entry, journal, test) => (entry.key ? mapLabel(entry, entry.key, journal, test) : takeValue(cell, entry, journal, test));
