// `geoaudit serve` and headless Chromium.
// GEOAUDIT names the binary and CHROMIUM the browser; with SCREENSHOTS, pictures go to that folder.
// PATIENCE is the seconds to wait for a step.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), "geoaudit-"));
const binary = process.env.GEOAUDIT ?? join(root, "target/debug/geoaudit");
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

export const geoaudit = (...args) => spawnSync(binary, args, { encoding: "utf8" });

/** Runs steps on a page, which must raise no error and ask nothing of any other address. Without a URL it is the desk. */
export async function onPage(steps, url = address) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 }, locale: "en-GB" });
  page.setDefaultTimeout(Number(process.env.PATIENCE ?? 120) * 1000);
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().startsWith(address) || /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
  await page.goto(url);
  if (url === address) await page.locator("body[aria-busy=false]").waitFor();
  await steps(page);
  assert.deepEqual(trouble, []);
  await page.close();
}

export const shows = (within, text) => within.getByText(text).filter({ visible: true }).first().waitFor();
export const press = (within, name) => within.getByRole("button", { name, exact: true }).filter({ visible: true }).first().click();
export const settled = (page) => page.locator("#get-letter:enabled").waitFor();
export const picture = async (page, name) => process.env.SCREENSHOTS && (await settled(page), page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) }));
export const upload = (name, content) => ({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
export const zipped = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
export const unzipped = (path, name) => strFromU8(unzipSync(readFileSync(path))[name]);

/** The path of the file that an action downloads. */
export async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent("download"), action()]);
  await file.saveAs(join(scratch, file.suggestedFilename()));
  return join(scratch, file.suggestedFilename());
}

/** No terminal output, flag or internal name is on show. */
export async function assertPlain(page) {
  assert.doesNotMatch(await page.evaluate(() => [...document.querySelectorAll("header, #totals, #list, #journal > :not(.sheet-box)")].map((part) => part.innerText).join("\n")), /--[a-z]|geoaudit [a-z]+ |[╭╰`]|gost-20276|iso-22476|step-stabilized|[a-z]_[a-z]/);
}
