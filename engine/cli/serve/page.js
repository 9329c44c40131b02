// @ts-check
// The page holds the files and sends them with each request; the server keeps nothing.
// Text from journals is only ever set as text, and passports are shown in a sandboxed frame.

/** @typedef {{file: File, procedure: string, values: Map<string, Record<string, string>>}} Upload */
/** @typedef {{name: string, label: string, required: boolean, choices: string[]}} Blank */
/** @typedef {{id: string, source: string, verdict: string, word: string, errors: string[], stem: string, has_workbook: boolean}} Listed */
/** @typedef {{file: number, listed: Listed, missing: Blank[]}} Journal */
/** @typedef {{title: string, columns: string[], rows: string[][]}} Section */

/** @type {(id: string) => HTMLElement} */
const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
const control = (id) => /** @type {HTMLInputElement} */ (part(id));
/** @type {(en: string, ru: string) => string} */
const say = (en, ru) => (control("lang").value === "ru" ? ru : en);

/** @type {Upload[]} */
let uploads = [];
/** @type {Journal[]} */
let journals = [];
/** @type {{id: string, title: string}[]} */
let procedures = [];
let selected = 0;
/** Actions run one after another, so that a slow answer never overwrites a newer one. @type {Promise<void>} */
let queue = Promise.resolve();
/** Fields that were missing once stay in the form, so that an answer can be corrected. @type {Map<string, Blank>} */
const asked = new Map();

/** @type {(tag: string, properties?: object, ...children: (Node | string)[]) => HTMLElement} */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** @type {(action: () => Promise<void>) => void} */
function act(action) {
  queue = queue.then(async () => {
    document.body.ariaBusy = "true";
    part("trouble").hidden = true;
    try {
      await action();
    } catch (error) {
      const lost = say("No answer. Is geoaudit serve still running? If a file was changed, add it again.", "Нет ответа. Работает ли geoaudit serve? Если файл изменился, добавьте его заново.");
      part("trouble").textContent = error instanceof TypeError ? lost : String(/** @type {Error} */ (error).message);
      part("trouble").hidden = false;
    }
    document.body.ariaBusy = "false";
  });
}

/** @type {(route: string, query?: Record<string, string>, body?: FormData) => Promise<Response>} */
async function ask(route, query = {}, body) {
  const address = `/api/${route}?${new URLSearchParams({ lang: control("lang").value, ...query })}`;
  const response = await fetch(address, body && { method: "POST", body });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @type {() => FormData} */
function submission() {
  const limit = Number(document.body.dataset.limit);
  if (uploads.reduce((size, upload) => size + upload.file.size, 0) > limit * 2 ** 20) {
    throw new Error(say(`The files are over ${limit} MiB together. Remove some.`, `Файлы вместе больше ${limit} МиБ. Уберите часть.`));
  }
  const form = new FormData();
  uploads.forEach((upload) => form.append("file", upload.file));
  form.append("choices", JSON.stringify(uploads.map(({ procedure, values }) => ({ procedure, values: Object.fromEntries(values) }))));
  for (const name of ["mapping", "waivers"]) {
    const file = control(name).files?.[0];
    if (file) form.append(name, file);
  }
  return form;
}

/** @type {(response: Response, name: string) => Promise<void>} */
async function save(response, name) {
  const href = URL.createObjectURL(await response.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @type {() => HTMLElement[]} */
const procedureOptions = () => procedures.map(({ id, title }) => element("option", { value: id }, `${id}: ${title}`));

/** @type {(upload: Upload) => HTMLElement} */
function fileRow(upload) {
  const own = element("option", { value: "" }, say("Tell the procedure from the file", "Определить методику по файлу"));
  const choice = /** @type {HTMLSelectElement} */ (element("select", { ariaLabel: say("Procedure", "Методика") }, own, ...procedureOptions()));
  choice.value = upload.procedure;
  choice.onchange = () => {
    Object.assign(upload, { procedure: choice.value, values: new Map() });
    act(check);
  };
  const remove = () => {
    uploads = uploads.filter((other) => other !== upload);
    act(check);
  };
  const cells = [upload.file.name, choice, element("button", { type: "button", onclick: remove }, say("Remove", "Убрать"))];
  return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
}

/** @type {() => Promise<void>} */
async function check() {
  part("files").replaceChildren(...uploads.map(fileRow));
  // An outcome for other files must never stay on the page.
  part("outcome").hidden = true;
  if (uploads.length === 0) return;
  /** @type {{journals: Journal[], totals: string, notes: string[]}} */
  const answer = await (await ask("check", {}, submission())).json();
  journals = answer.journals;
  part("totals").textContent = answer.totals;
  part("notes").replaceChildren(...answer.notes.map((note) => element("p", { className: "warning box" }, note)));
  part("journals").replaceChildren(...journals.map(({ listed }, index) => element(
    "button",
    { type: "button", onclick: () => act(() => show(index)) },
    element("b", {}, listed.id),
    element("span", { className: listed.verdict }, [listed.word, ...listed.errors].join(" · ")),
    element("span", { className: "quiet" }, listed.source),
  )));
  await show(Math.min(selected, journals.length - 1));
}

/** @type {(blank: Blank, value: string) => HTMLElement} */
function blankField(blank, value) {
  const options = ["", ...blank.choices].map((choice) => element("option", {}, choice));
  if (value && !blank.choices.includes(value)) options.push(element("option", {}, value));
  const input = /** @type {HTMLInputElement} */ (blank.choices.length ? element("select", {}, ...options) : element("input"));
  Object.assign(input, { name: blank.name, value });
  return element("label", {}, blank.label, input);
}

/** @type {(index: number) => Promise<void>} */
async function show(index) {
  selected = index;
  const { file, listed, missing } = journals[index];
  const passport = await (await ask("passport", { journal: String(index) }, submission())).text();
  [...part("journals").children].forEach((button, own) => (button.ariaPressed = String(own === index)));
  missing.forEach((blank) => asked.set(blank.name, blank));
  const values = uploads[file].values.get(listed.id) ?? {};
  const blanks = [...asked.values()].filter(({ name }) => name in values || missing.some((blank) => blank.name === name));
  /** @type {(first: boolean) => HTMLElement[]} */
  const fields = (first) => blanks.filter((blank) => (blank.required || blank.name in values) === first).map((blank) => blankField(blank, values[blank.name] ?? ""));
  part("required").replaceChildren(...fields(true));
  part("optional").replaceChildren(...fields(false));
  part("more").hidden = part("optional").childElementCount === 0;
  part("missing").hidden = blanks.length === 0;
  control("get-workbook").disabled = !listed.has_workbook;
  part("outcome").hidden = false;
  // A fresh frame each time: Chromium may leave one blank that was loaded while hidden.
  part("passport").replaceWith(Object.assign(part("passport").cloneNode(), { srcdoc: passport }));
}

/** @type {(section: Section) => HTMLElement[]} */
function sectionTable({ title, columns, rows }) {
  /** @type {(tag: string, cells: string[]) => HTMLElement} */
  const row = (tag, cells) => element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  const table = element("table", {}, element("thead", {}, row("th", columns)), element("tbody", {}, ...rows.map((cells) => row("td", cells))));
  return rows.length ? [element("h2", {}, title), table] : [];
}

/** @type {() => Promise<void>} */
async function describe() {
  /** @type {{title: string, note: string?, procedures: [string, string, Section[]][], not_encoded: Section}} */
  const page = await (await ask("procedure", { id: control("procedure").value })).json();
  const [[id, , sections]] = page.procedures;
  const heading = element("p", {}, element("b", {}, `${page.title} (${id}). `), page.note ?? "");
  part("description").replaceChildren(heading, ...[...sections, page.not_encoded].flatMap(sectionTable));
}

/** @type {() => Promise<void>} */
async function translate() {
  document.documentElement.lang = control("lang").value;
  for (const worded of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-ru]"))) {
    worded.dataset.en ??= worded.textContent ?? "";
    worded.textContent = say(worded.dataset.en, worded.dataset.ru ?? "");
  }
  procedures = await (await ask("procedures")).json();
  const chosen = control("procedure").value;
  part("procedure").replaceChildren(...procedureOptions());
  control("procedure").value = chosen || procedures[0].id;
  await check();
  await describe();
}

/** A file of the same name takes the earlier one's place. @type {(files: FileList | null | undefined) => void} */
function add(files) {
  const added = [...(files ?? [])];
  act(async () => {
    uploads = uploads.filter((upload) => !added.some((file) => file.name === upload.file.name));
    uploads.push(...added.map((file) => ({ file, procedure: "", values: new Map() })));
    await check();
  });
}

control("chooser").onchange = () => {
  add(control("chooser").files);
  control("chooser").value = "";
};
document.ondragover = (event) => {
  event.preventDefault();
  part("drop").classList.add("over");
};
document.ondragleave = () => part("drop").classList.remove("over");
document.ondrop = (event) => {
  event.preventDefault();
  part("drop").classList.remove("over");
  add(event.dataTransfer?.files);
};
part("missing").onsubmit = (event) => {
  event.preventDefault();
  const { file, listed } = journals[selected];
  const filled = [...new FormData(/** @type {HTMLFormElement} */ (part("missing")))].filter(([, value]) => String(value).trim() !== "");
  uploads[file].values.set(listed.id, Object.fromEntries(filled.map(([name, value]) => [name, String(value)])));
  act(check);
};
for (const [route, ending] of [["passport", ".html"], ["workbook", ".remarks.xlsx"]]) {
  part(`get-${route}`).onclick = () => act(async () => save(await ask(route, { journal: String(selected) }, submission()), journals[selected].listed.stem + ending));
}
part("get-report").onclick = () => act(async () => save(await ask("report", {}, submission()), "report.zip"));
for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-template]"))) {
  const format = button.dataset.template ?? "";
  button.onclick = () => act(async () => {
    const id = control("procedure").value;
    await save(await ask("template", { id, format }), `${id.split("/")[1]}.${format}`);
  });
}
const tabs = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[data-tab]"));
for (const button of tabs) {
  button.onclick = () => tabs.forEach((tab) => {
    tab.ariaPressed = String(tab === button);
    part(tab.dataset.tab ?? "").hidden = tab !== button;
  });
}
control("mapping").onchange = control("waivers").onchange = () => act(check);
control("procedure").onchange = () => act(describe);
control("lang").onchange = () => act(translate);
control("lang").value = document.documentElement.lang;
act(translate);
