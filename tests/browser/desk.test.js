// The desk, driven as an auditor would.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { assertPlain, download, geoaudit, onPage, picture, press, root, scratch, settled, shows, unzipped, upload, zipped } from "./support.js";

const faulty = join(root, "examples/journals/gost-20276/plate-load-unstable.yaml");
const probes = join(root, "examples/ags/probes.ags");

/** A made-up laboratory's form: it names no procedure, and heads the settlements with a code of its own. */
function form(journal, id) {
  const path = join(scratch, `${id}.csv`);
  geoaudit("template", "gost-20276/plate-load", "--from", journal, "-o", path, "--force");
  return readFileSync(path, "utf8").replace(/^Procedure.*\r\n/m, "").replace(/PL-\d/, id).replace(/"Settlement, mm \*"/, "Zq-7");
}

const letterText = (path) => unzipped(path, "word/document.xml").replace(/<[^>]+>/g, "");

async function letter(page) {
  await page.click("#get-letter");
  await page.fill("dialog [name=to]", "A made-up laboratory");
  return letterText(await download(page, () => press(page, "Download")));
}

test("from a zip in the mail to the second letter", () => onPage(async (page) => {
  const [first, second, third] = [form(faulty, "PL-7"), form(faulty, "PL-8"), form(faulty.replace("-unstable", ""), "PL-9")];
  const files = { "Штампы/PL-7.csv": first, "Штампы/PL-8.csv": second, "Штампы/PL-9.csv": third, "scan.pdf": "%PDF" };
  await page.setInputFiles("#chooser", upload("mail.zip", zipped(files)));
  await shows(page.locator("#list"), "The column “Zq-7” was not understood");
  await shows(page, "0 pass, 0 fail, 3 incomplete");
  await assertPlain(page);
  await picture(page, "unread");

  // One click on a column reads all three files.
  await page.locator("#journal td.not_understood", { hasText: "4.96" }).click();
  await page.selectOption("dialog [name=meaning]", { label: "Settlement, mm" });
  await page.selectOption("dialog [name=unit]", "mm");
  await picture(page, "mapping");
  await press(page, "Apply");
  await shows(page, "1 pass, 2 fail, 0 incomplete");
  assert.deepEqual(await page.locator("#journal td.marked.grave").allTextContents(), ["4.96", "5.2"]);

  await press(page.locator("#journal"), "Waive");
  await page.fill("dialog [name=reason]", "The step <b>lies</b> outside the design range");
  await page.fill("dialog [name=agreed_by]", "Lead designer");
  await press(page.locator("dialog"), "Waive");
  await shows(page, "2 pass, 1 fail, 0 incomplete");
  await page.click("#tab-decisions");
  const mapping = await download(page, () => press(page.locator("#mapping-file"), "Save to a file"));
  const decisions = await download(page, () => page.click("#save-decisions"));
  await assertPlain(page);

  // The command line takes both files, and agrees.
  writeFileSync(join(scratch, "mail.zip"), zipped(files));
  assert.match(geoaudit("review", join(scratch, "mail.zip"), "--map", mapping, "--decisions", decisions).stdout, /2 pass, 1 fail, 0 incomplete/);

  await page.reload();
  await shows(page, "2 pass, 1 fail, 0 incomplete");
  const one = await letter(page);
  for (const part of ["A made-up laboratory", "GOST 20276-99, 5.4.2", "still sank 0.24 mm", "The step &lt;b&gt;lies", "scan.pdf"]) assert.ok(one.includes(part), part);
  assert.match(unzipped(await download(page, () => page.click("#get-register")), "xl/sharedStrings.xml"), /PL-9/);

  // The laboratory makes one finding go away by altering a reading, and touches the waived journal too.
  await page.click("#next-round");
  await press(page, "Go on");
  await shows(page, "Drop the corrected submission here");
  const corrected = { ...files, "Штампы/PL-8.csv": second.replace("0.15,60,4.96", "0.15,60,5.11").replace(/(0\.15,(90|120)),[\d.]+/g, "$1,5.17"), "Штампы/PL-7.csv": first.replace("0.25,15,8.73", "0.25,15,8.74") };
  await page.setInputFiles("#chooser", upload("mail-2.zip", zipped(corrected)));
  await shows(page.locator("#list"), "Its readings were changed, and findings went away");
  await shows(page.locator("#list"), "4.96 mm → 5.11 mm");
  await shows(page, "Decisions that are stale: 1");
  await shows(page, "2 pass, 1 fail, 0 incomplete");
  await picture(page, "second-round");
  const two = await letter(page);
  for (const part of ["Since the last review", "4.96 mm", "5.11 mm", "The original record is needed"]) assert.ok(two.includes(part), part);
  assert.match(two, /Decisions that no longer hold.*PL-7: the waiver/s);
  assert.ok(!two.includes("Waived by"));
}));

test("a folder is reviewed, searched and shown in both languages", () => onPage(async (page) => {
  await page.setInputFiles("#folder-chooser", join(root, "examples/programme/submission"));
  await shows(page, "11 files, 14 journals: 12 pass, 2 fail");
  await picture(page, "desk-en");
  await page.fill("#search", "pl-4 modulus reported");
  assert.equal(await page.locator(".remark").count(), 1);
  await page.fill("#search", "");
  await page.selectOption("#lang", "ru");
  await shows(page, "При 0,2 МПа осадка за последние 2 ч составила 0,27 мм");
  await picture(page, "desk-ru");
  for (const tab of ["journals", "supply", "unchecked", "decisions"]) {
    await page.click(`#tab-${tab}`);
    await assertPlain(page);
    await picture(page, tab);
  }
  await press(page.locator("#journal"), "Паспорт");
  await shows(page.frameLocator("#journal iframe"), "Проверено по отменённой редакции");
  const all = await download(page, () => page.click("#get-folder"));
  assert.match(unzipped(all, "passports/PL-3.html"), /0,27 мм/);
  assert.equal(unzipped(all, "review.jsonl").trim().split("\n").length, 20);
}));

test("a test is named, a value supplied, a check ticked and a remark added", () => onPage(async (page) => {
  await page.setInputFiles("#chooser", upload("blows.csv", "depth;blows\n0,1;5\n0,2;8\n"));
  await page.selectOption("#journal select", "iso-22476-2/dynamic-probing");
  await page.locator("#journal h2 .incomplete").waitFor();
  await page.locator("#journal").getByRole("button", { name: /^Missing/ }).click();
  await page.selectOption("#journal [name=probe]", "DPH");
  await page.fill("#journal [name=hammer_mass]", "fifty or so");
  await press(page, "Check with these values");
  await shows(page, "The values were not taken");
  await page.locator("#journal").getByRole("button", { name: /^Missing/ }).click();
  assert.equal(await page.inputValue("#journal [name=probe]"), "DPH");
  assert.equal(await page.inputValue("#journal [name=hammer_mass]"), "fifty or so");
  await page.fill("#journal [name=hammer_mass]", "");
  await picture(page, "missing");
  await press(page, "Check with these values");
  await page.locator("#journal h2 .pass").waitFor();
  await press(page.locator("#journal"), "By hand");
  await page.locator("#journal .tick input").first().click();
  await page.fill("dialog [name=name]", "The auditor");
  await press(page, "Go on");
  await shows(page, "Decisions (2)");
  await press(page, "Add a remark");
  await page.fill("dialog [name=text]", "=The last page is not signed");
  await press(page, "Add");
  await shows(page.locator("#list"), "=The last page is not signed");
  const text = await letter(page);
  for (const part of ["The last page is not signed", "Values supplied by the auditor", "DPH"]) assert.ok(text.includes(part), part);
  assert.doesNotMatch(unzipped(await download(page, () => page.click("#get-register")), "xl/worksheets/sheet2.xml"), /<f>/);

  const warnings = [];
  page.on("dialog", (dialog) => (warnings.push(dialog.type()), dialog.accept()));
  await page.reload();
  assert.deepEqual(warnings, ["beforeunload"]);
  await shows(page.locator("#list"), "=The last page is not signed");
}));

test("markup in a journal stays text, and AGS shows its own rows", () => onPage(async (page) => {
  const id = "<img id=planted>";
  await page.setInputFiles("#chooser", [upload("j.yaml", readFileSync(faulty, "utf8").replace("id: PL-7", `id: ${id}`)), upload("probes.ags", readFileSync(probes))]);
  await press(page.locator("#list"), id);
  await shows(page.locator("#journal .marked"), "5.20");
  await press(page.locator("#journal"), "Passport");
  await shows(page.frameLocator("#journal iframe"), id);
  assert.equal((await page.locator("#planted").count()) + (await page.frameLocator("#journal iframe").locator("#planted").count()), 0);
  await press(page.locator("#list"), "DP2/1");
  await shows(page.locator("#journal td.marked"), "41.2");
  await picture(page, "ags");
}));

test("a long review can be stopped, and started again", () => onPage(async (page) => {
  const folder = join(scratch, "many");
  mkdirSync(folder);
  const journal = form(faulty, "PL-7");
  for (let number = 0; number < 300; number++) writeFileSync(join(folder, `${number}.csv`), journal.replace("PL-7", `PL-${number}`));
  await page.setInputFiles("#folder-chooser", folder);
  await shows(page, /Files: \d+ of 300/);
  await page.click("#cancel");
  await shows(page, "The review was not finished");
  await page.click("#resume");
  await shows(page, "300 files, 300 journals");
  await settled(page);
  await page.click("#tab-journals");
  assert.equal(await page.locator("#list .card").count(), 200);
}));

test("the rules can be read and a template downloaded", () => onPage(async (page) => {
  await page.click("[data-main=rules]");
  await page.selectOption("#procedure", "iso-22476-2/dynamic-probing");
  await shows(page.frameLocator("#description iframe"), "Torque is recorded at least every metre");
  assert.match(readFileSync(await download(page, () => page.click("[data-template=csv]")), "utf8"), /iso-22476-2\/dynamic-probing/);
}));

test("the index of a report sorts and filters", async () => {
  assert.equal(geoaudit("report", probes, faulty, faulty.replace("-unstable", ""), "-o", join(scratch, "report")).status, 1);
  await onPage(async (page) => {
    const listed = () => page.locator("#journals tbody tr:visible td:first-child").allTextContents();
    await page.selectOption("[name=procedure]", "gost-20276/plate-load@1999");
    assert.deepEqual(await listed(), ["PL-7", "PL-6"]);
    await page.click("#journals th button");
    assert.deepEqual(await listed(), ["PL-6", "PL-7"]);
    await page.selectOption("[name=verdict]", "pass");
    assert.deepEqual(await listed(), ["PL-6"]);
    await page.selectOption("[name=verdict]", "");
    await page.selectOption("[name=clauses]", "5.4.2");
    assert.deepEqual(await listed(), ["PL-7"]);
    await page.click("text=PL-7");
    await shows(page, "still sank 0.24 mm");
  }, String(pathToFileURL(join(scratch, "report/index.html"))));
});
