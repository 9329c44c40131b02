// The rules of each procedure, and its templates.
import { attempt, control, every, fill, frame, grouped, part, save, say } from "./dom.js";
import { call } from "./server.js";
import { shown } from "./work.js";

/** @type {() => Promise<Blob>} */
const page = async () => (await call("rules", { id: control("procedure").value })).blob();
/** @type {() => string} */
const stem = () => control("procedure").value.replace("/", "-");

/** @type {number} */
let asked = 0;

/** @type {() => Promise<void>} */
export async function describe() {
  if (part("rules").hidden) return;
  const own = ++asked;
  const text = await (await page()).text();
  // An earlier choice may be answered last, and must not be shown under this one's name.
  if (own === asked) fill(part("description"), [frame(text, say("Rules", "Правила"))]);
}

/** @type {() => Promise<void>} */
export async function listProcedures() {
  shown.procedures = await (await call("procedures")).json();
  const chosen = control("procedure").value || shown.procedures.find((one) => one.reads_sheets)?.id;
  fill(part("procedure"), grouped(shown.procedures.map(({ id, title, standard }) => ({ group: standard, value: id, text: title }))));
  control("procedure").value = chosen ?? "";
  await describe();
}

control("procedure").onchange = () => attempt(describe);
part("get-rules").onclick = () => attempt(async () => save(await page(), `${stem()}.html`));
for (const button of every("[data-template]")) {
  const format = button.dataset.template ?? "";
  button.onclick = () => attempt(async () => save(await (await call("template", { id: control("procedure").value, format })).blob(), `${stem()}.${format}`));
}
