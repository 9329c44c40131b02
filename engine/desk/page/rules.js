// The rules of each procedure, and its templates.
import { attempt, control, every, fill, frame, grouped, part, save, say } from "./dom.js";
import { call } from "./server.js";
import { shown } from "./work.js";

/** @type {() => Promise<Blob>} */
const page = async () => (await call("rules", { id: control("procedure").value })).blob();
/** @type {() => string} */
const stem = () => control("procedure").value.replace("/", "-");

/** @type {() => Promise<void>} */
export async function describe() {
  if (!part("rules").hidden) fill(part("description"), [frame(await (await page()).text(), say("Rules", "Правила"))]);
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
