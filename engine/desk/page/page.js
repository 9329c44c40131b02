// Starts the page, and runs its reviews.
import { attempt, control, every, part, save, say } from "./dom.js";
import { address } from "./decide.js";
import { add, afresh, chosen, dropped, nextRound, saveOwn } from "./intake.js";
import { open } from "./journal.js";
import { chooseTab, draw, outcomeOf } from "./outcome.js";
import { describe, listProcedures } from "./rules.js";
import * as server from "./server.js";
import { desk, isAtRisk, keep, restore, shown, work } from "./work.js";

/** The review in hand. @type {AbortController | null} */
let running = null;

/** @type {() => void} */
function showState() {
  document.body.ariaBusy = String(running !== null);
  part("progress").hidden = running === null;
  part("stopped").hidden = running !== null || shown.outcome !== null || work.files.length === 0;
  every("[data-ready]").forEach((button) => button.toggleAttribute("disabled", running !== null || shown.outcome === null));
  draw();
}

/** @type {(done?: {files: number, of: number, journals: number}) => void} */
function showProgress(done) {
  const [bar, words] = part("progress").children;
  if (done && done.of > 1) Object.assign(bar, { max: done.of, value: done.files });
  else bar.removeAttribute("value");
  words.textContent = done
    ? say(`Files: ${done.files} of ${done.of}. Journals: ${done.journals}.`, `Файлов: ${done.files} из ${done.of}. Журналов: ${done.journals}.`)
    : say("Reading the files…", "Чтение файлов…");
}

/** The journal that was open, as it is now; or at first, that of the gravest remark. @type {(outcome: Outcome, isFirst: boolean) => Promise<void>} */
function reopen({ tests, review }, isFirst) {
  const inFile = tests.filter(({ file }) => file === shown.open?.file);
  const same = inFile.find(({ id }) => id === shown.open?.id) ?? inFile[0];
  const remark = review.remarks.find((one) => one.tests.length > 0 && !tests[one.tests[0]].isAcross);
  return same && !isFirst ? open(same) : open(tests[remark?.tests[0] ?? 0] ?? null, remark?.rule ?? "");
}

/** With `first`, that file is shown as soon as it is done, and the rest follow. @type {(first?: string) => Promise<void>} */
async function review(first) {
  running?.abort();
  const own = (running = work.files.length ? new AbortController() : null);
  showProgress();
  showState();
  try {
    for (let isPartial = true; own && isPartial; first = undefined) {
      const [sent, isFirst] = [await server.review(first, showProgress, own.signal), shown.outcome === null];
      [shown.outcome, isPartial] = [outcomeOf(sent), sent.is_partial];
      if (isFirst) chooseTab(shown.outcome);
      draw();
      await reopen(shown.outcome, isFirst);
    }
  } catch (error) {
    // What is on show no longer answers to the files and the decisions.
    if (running === own) shown.outcome = null;
    throw error;
  } finally {
    if (running === own) running = null;
    showState();
  }
}

/** @type {() => Promise<void>} */
async function translate() {
  document.documentElement.lang = control("lang").value = work.lang;
  for (const worded of every("[data-ru]")) {
    worded.dataset.en ??= worded.textContent ?? "";
    worded.textContent = say(worded.dataset.en, worded.dataset.ru ?? "");
  }
  draw();
  await listProcedures();
  await review();
}

/** @type {Record<string, () => unknown>} */
const clicks = {
  drop: () => part("chooser").click(),
  "add-files": () => part("chooser").click(),
  "add-folder": () => part("folder-chooser").click(),
  "next-round": nextRound,
  afresh,
  cancel: () => running?.abort(),
  resume: () => review(),
  "get-letter": async () => (await address()) && save(await server.documentOf("letter"), say("letter.docx", "письмо.docx")),
  "get-register": async () => save(await server.documentOf("register"), say("register.xlsx", "реестр.xlsx")),
  "get-folder": async () => save(await server.documentOf("folder"), say("review.zip", "проверка.zip")),
  "save-decisions": async () => {
    await saveOwn("decisions");
    if (work.unsaved.mapping) await saveOwn("mapping");
  },
};
for (const [id, action] of Object.entries(clicks)) part(id).onclick = () => attempt(action);

for (const chooser of ["chooser", "folder-chooser"].map(control)) {
  chooser.onchange = () => {
    const files = chosen(chooser.files);
    chooser.value = "";
    attempt(() => add(files));
  };
}
document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.add("over");
};
document.ondragleave = () => document.body.classList.remove("over");
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove("over");
  const { dataTransfer } = event;
  if (dataTransfer?.types.includes("Files")) attempt(async () => add(await dropped(dataTransfer)));
};
for (const button of every("[data-main]")) {
  button.onclick = () => {
    every("[data-main]").forEach((other) => (part(other.dataset.main ?? "").hidden = (other.ariaPressed = String(other === button)) === "false"));
    attempt(describe);
  };
}
part("filters").oninput = draw;
control("lang").onchange = () => attempt(async () => {
  work.lang = control("lang").value;
  await Promise.all([keep("lang"), translate()]);
});
window.onbeforeunload = (event) => void (isAtRisk() && event.preventDefault());
window.onpagehide = server.forget;

Object.assign(desk, { review, open, refresh: draw });
document.body.inert = true;
await restore();
document.body.inert = false;
work.lang ||= document.documentElement.lang === "ru" || navigator.language.startsWith("ru") ? "ru" : "en";
await attempt(translate);
