// Drives `geoaudit serve` and a written report in headless Chromium.
// GEOAUDIT names the binary and CHROMIUM the browser; with SCREENSHOTS, pictures go to that folder.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
const binary = process.env.GEOAUDIT ?? join(root, "target/debug/geoaudit");
const faulty = join(root, "examples/journals/gost-20276/plate-load-unstable.yaml");
const probes = join(root, "examples/ags/probes.ags");
const scratch = mkdtempSync(join(tmpdir(), "geoaudit-"));
let server, browser, address;

before(async () => {
  server = spawn(binary, ["serve", "--port", "0"]);
  address = String(await once(server.stdout, "data")).match(/http:\/\/[\d.:]+/)[0];
  const executablePath = execFileSync("sh", ["-c", 'command -v "${CHROMIUM:-chromium}"'], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});

after(async () => {
  server?.kill();
  await browser?.close();
  rmSync(scratch, { recursive: true });
});

/** Runs steps on a page, which must raise no error and ask nothing of any other address. */
async function onPage(url, steps) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1100 } });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
  await page.goto(url);
  await steps(page, page.frameLocator("#passport"));
  assert.deepEqual(trouble, []);
  await page.close();
}

const shows = (within, text) => within.getByText(text).filter({ visible: true }).first().waitFor();
const picture = (page, name) => process.env.SCREENSHOTS && page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
const upload = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
  await file.saveAs(join(scratch, file.suggestedFilename()));
  return join(scratch, file.suggestedFilename());
}

test("a workbook and an AGS file give their findings, in both languages", () => onPage(address, async (page, passport) => {
  const workbook = join(scratch, "PL-7.xlsx");
  execFileSync(binary, ["template", "gost-20276/plate-load", "--from", faulty, "-o", workbook, "--lang", "ru"]);
  await page.setInputFiles("#chooser", [workbook, probes]);
  await shows(passport, "At 0.15 MPa the plate still sank 0.24 mm");
  await picture(page, "workbook-en");
  const remarks = spawnSync(binary, ["check", await download(page, "#get-workbook")], { encoding: "utf8" });
  assert.match(remarks.stdout, /still sank 0.24 mm/);
  assert.ok(readFileSync(await download(page, "#get-report")).includes("index.html"));
  await page.locator("#journals button", { hasText: "DP2/1" }).click();
  await shows(passport, /The cone is [\d.]+ mm across/);
  await page.selectOption("#lang", "ru");
  await shows(passport, /Диаметр конуса [\d,]+ мм/);
  await picture(page, "ags-ru");
}));

test("a procedure can be chosen and a missing value filled in", () => onPage(address, async (page, passport) => {
  await page.setInputFiles("#chooser", upload("blows.csv", "depth;blows\n0,1;5\n0,2;8\n"));
  await shows(passport, "iso-22476-2/dynamic-probing");
  await page.selectOption("#files select", "iso-22476-2/dynamic-probing");
  await page.locator("#journals .incomplete").waitFor();
  await picture(page, "missing");
  await page.selectOption("#missing [name=probe]", "DPH");
  await page.click("#missing > button");
  await page.locator("#journals .pass").waitFor();
  await shows(passport, "Set by the auditor: probe = DPH");
}));

test("markup in a journal stays text", () => onPage(address, async (page, passport) => {
  const id = "<img id=planted>";
  await page.setInputFiles("#chooser", upload("j.yaml", readFileSync(faulty, "utf8").replace("id: PL-7", `id: ${id}`)));
  await shows(page.locator("#journals"), id);
  await shows(passport, id);
  assert.equal((await page.locator("#planted").count()) + (await passport.locator("#planted").count()), 0);
}));

test("the rules can be read and a template downloaded", () => onPage(address, async (page) => {
  await page.click("[data-tab=rules]");
  await page.selectOption("#procedure", "iso-22476-2/dynamic-probing");
  await shows(page, "Torque is recorded at least every metre");
  await picture(page, "rules");
  assert.match(readFileSync(await download(page, "[data-template=csv]"), "utf8"), /iso-22476-2\/dynamic-probing/);
}));

test("the index of a report sorts and filters", async () => {
  assert.equal(spawnSync(binary, ["report", probes, faulty, faulty.replace("-unstable", ""), "-o", join(scratch, "report")]).status, 1);
  await onPage(String(pathToFileURL(join(scratch, "report/index.html"))), async (page) => {
    const listed = () => page.locator("#journals tbody tr:visible td:first-child").allTextContents();
    await picture(page, "index");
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
  });
});
