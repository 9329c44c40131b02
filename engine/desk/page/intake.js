// Taking in files, folders and archives; and the files of the auditor's own.
import { ask, lastName, line, save, say } from "./dom.js";
import { call, documentOf, forget, posting } from "./server.js";
import { desk, isAtRisk, keep, shown, work } from "./work.js";

const { fileLimit, totalLimit, endings = "" } = document.body.dataset;

/** @typedef {{name: string, file: File}} Dropped */

/** @type {(entry: FileSystemEntry) => Promise<Dropped[]>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject));
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Dropped[][]} */
  const found = [];
  for (;;) {
    // A folder is listed a part at a time.
    /** @type {FileSystemEntry[]} */
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return found.flat();
    found.push(...(await Promise.all(some.map(filesIn))));
  }
}

/** @type {(files: FileList | null) => Dropped[]} */
export const chosen = (files) => [...(files ?? [])].map((file) => ({ name: file.webkitRelativePath || file.name, file }));

/** @type {(transfer: DataTransfer) => Promise<Dropped[]>} */
export async function dropped(transfer) {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.length ? (await Promise.all(entries.map(filesIn))).flat() : chosen(transfer.files);
}

/** Scans and photographs are named in the review, but never opened. @type {(one: Dropped) => boolean} */
const isRead = ({ name }) => endings.split(" ").includes(name.slice(name.lastIndexOf(".") + 1).toLowerCase());

/** A copy, which stays as it is when the file changes. @type {(one: Dropped) => Promise<Upload>} */
async function copy({ name, file }) {
  const limit = Number(fileLimit) / 2 ** 20 - 1;
  if (file.size > limit * 2 ** 20) {
    throw new Error(say(`${name} is over ${limit} MB. If it is an archive, unpack it and add the folder.`, `Файл ${name} больше ${limit} МБ. Если это архив, распакуйте его и добавьте папку.`));
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(say(`Cannot read ${name}. If it is open in another program, close it.`, `Не удаётся прочитать ${name}. Если он открыт в другой программе, закройте его.`));
  });
  return { name, blob: new Blob([bytes]) };
}

/** @type {(one: Dropped) => "decisions" | "mapping" | "earlier" | undefined} */
function ownKind({ name }) {
  if (/^(decisions|waivers)[^/]*\.ya?ml$/i.test(name)) return "decisions";
  if (/^mapping[^/]*\.ya?ml$/i.test(name)) return "mapping";
  return /^[^/]*\.jsonl$/i.test(name) ? "earlier" : undefined;
}

/** A file of the same name takes the earlier one's place. @type {(files: Dropped[]) => Promise<void>} */
export async function add(files) {
  const journals = files.filter((one) => !ownKind(one) && !one.name.split("/").some((name) => /^(\.|~\$|__MACOSX$|Thumbs\.db$|desktop\.ini$)/.test(name)));
  const names = new Set(journals.map(({ name }) => name));
  const others = work.files.filter(({ name }) => !names.has(name));
  const bytes = [...others.map(({ blob }) => blob), ...journals.filter(isRead).map(({ file }) => file)].reduce((sum, { size }) => sum + size, 0);
  if (bytes > Number(totalLimit)) {
    const limit = Number(totalLimit) / 2 ** 20;
    throw new Error(say(`The files are over ${limit} MB together. Review them in parts.`, `Файлы вместе больше ${limit} МБ. Проверьте их по частям.`));
  }
  /** @type {Upload[]} */
  const copies = [];
  for (let at = 0; at < journals.length; at += 100) {
    copies.push(...(await Promise.all(journals.slice(at, at + 100).map((one) => (isRead(one) ? copy(one) : { name: one.name, blob: new Blob() })))));
  }
  for (const one of files) {
    const kind = ownKind(one);
    if (kind) await (kind === "earlier" ? readEarlier(one.file) : readOwn(kind, one.file));
  }
  const order = new Intl.Collator(undefined, { numeric: true });
  await replace([...others, ...copies.sort((a, b) => order.compare(a.name, b.name))]);
}

/** @type {(files: Upload[]) => Promise<void>} */
export async function replace(files) {
  work.files = files;
  // An outcome for other files must never stay on the page.
  shown.outcome = null;
  forget();
  await Promise.all([keep("files", "earlier"), desk.review()]);
}

/** @type {(file: File) => Promise<void>} */
export async function readEarlier(file) {
  const [earlier, body, session] = [await copy({ name: lastName(file.name), file }), new FormData(), crypto.randomUUID()];
  // It is tried first, so that a wrong file never stands in the way of a review.
  body.append("earlier", earlier.blob, earlier.name);
  await call("desk/files", { session, kind: "first" }, { method: "POST", body }).finally(() => call("desk/close", { session }, { method: "POST" }));
  work.earlier = earlier;
}

/** @type {(what: "decisions" | "mapping", file: File) => Promise<void>} */
export async function readOwn(what, file) {
  const body = new FormData();
  body.append(what, file);
  const content = await (await call("desk/open", {}, { method: "POST", body })).json();
  const loss = say("What you have entered here since the last saving will be lost.", "То, что вы ввели здесь после последнего сохранения, будет потеряно.");
  if (work.unsaved[what] && !(await ask(say(`Open ${file.name}?`, `Открыть ${file.name}?`), say("Open", "Открыть"), line("", loss)))) return;
  [work[what], work.unsaved[what]] = [content ?? {}, false];
  await keep(what, "unsaved");
}

/** @type {(what: "decisions" | "mapping") => Promise<void>} */
export async function saveOwn(what) {
  save(await (await call("desk/save", { kind: what }, posting(work[what]))).blob(), `${what}.yaml`);
  work.unsaved[what] = false;
  await keep("unsaved");
  desk.refresh();
}

/** This review becomes the earlier one, and the page waits for the corrected files. @type {() => Promise<void>} */
export async function nextRound() {
  const told = say(
    "The files that you add next will be compared with this review. Add the whole submission: a journal that is left out counts as withdrawn. Your decisions stay for the journals that have not changed.",
    "Файлы, которые вы добавите, будут сравнены с этой проверкой. Добавьте комплект целиком: отсутствующий журнал считается изъятым. Ваши решения сохранят силу для журналов, которые не изменились.",
  );
  if (!(await ask(say("A corrected submission", "Исправленный комплект"), say("Go on", "Продолжить"), line("", told)))) return;
  work.earlier = { name: "review.zip", blob: await documentOf("record") };
  // The next letter has a number and a date of its own.
  delete work.decisions.letter?.number;
  delete work.decisions.letter?.date;
  await keep("decisions");
  await replace([]);
}

/** @type {() => Promise<void>} */
export async function afresh() {
  const told = say("The files and your decisions will be removed from this page.", "Файлы и ваши решения будут убраны с этой страницы.");
  const loss = isAtRisk() && line("warning box", say("Some of your work has not been saved to a file.", "Часть вашей работы не сохранена в файл."));
  if (!(await ask(say("Start afresh?", "Начать заново?"), say("Start afresh", "Начать заново"), line("", told), loss))) return;
  Object.assign(work, { earlier: null, decisions: {}, mapping: {}, unsaved: { decisions: false, mapping: false } });
  await keep("decisions", "mapping", "unsaved");
  await replace([]);
}
