// Talking to the server, which holds the files in memory for as long as the page is open.
import { say } from "./dom.js";
import { work } from "./work.js";

/** The files of one request, and their bytes. */
const BATCH = { files: 500, bytes: 24 * 2 ** 20 };

/** The server's name for the files, once it has them all. */
let session = "";

class Gone extends Error {}

/** @type {(route: string, query?: Values, request?: RequestInit) => Promise<Response>} */
export async function call(route, query = {}, request = {}) {
  const address = `/api/${route}?${new URLSearchParams({ lang: document.documentElement.lang, session, ...query })}`;
  const response = await fetch(address, request).catch((error) => {
    if (error.name === "AbortError") throw error;
    throw new Error(say("geoaudit does not answer. Start it again; your work is kept.", "Программа geoaudit не отвечает. Запустите её снова; ваша работа сохранена."));
  });
  if (response.status === 410) throw new Gone();
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** @type {(content: unknown, signal?: AbortSignal) => RequestInit} */
export const posting = (content, signal) => ({ method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(content), signal });

/** The files have changed, or the page is going. @type {() => void} */
export function forget() {
  if (session) navigator.sendBeacon(`/api/desk/close?session=${session}`);
  session = "";
}

/** @type {(signal?: AbortSignal) => Promise<void>} */
async function sendFiles(signal) {
  const name = crypto.randomUUID();
  /** @type {[string, Upload][]} */
  const parts = work.files.map((file) => ["file", file]);
  if (work.earlier) parts.push(["earlier", work.earlier]);
  for (let at = 0; at < parts.length; ) {
    const [body, first] = [new FormData(), at];
    for (let bytes = 0; at < parts.length && at < first + BATCH.files; at++) {
      const [field, { name, blob }] = parts[at];
      bytes += blob.size;
      if (at > first && bytes > BATCH.bytes) break;
      body.append(field, blob, name);
    }
    await call("desk/files", { session: name, kind: first ? "more" : "first" }, { method: "POST", body, signal });
  }
  session = name;
}

/** @type {(response: Response, progress: (done: {files: number, of: number, journals: number}) => void) => Promise<Sent>} */
async function follow(response, progress) {
  const reader = /** @type {ReadableStream} */ (response.body).pipeThrough(new TextDecoderStream()).getReader();
  for (let pending = ""; ; ) {
    const { value } = await reader.read().catch((error) => {
      if (error.name === "AbortError") throw error;
      return { value: undefined };
    });
    if (value === undefined) throw new Error(say("The review broke off. Is geoaudit still running?", "Проверка оборвалась. Работает ли ещё geoaudit?"));
    pending += value;
    if (!value.includes("\n")) continue;
    const lines = pending.split("\n");
    pending = lines.pop() ?? "";
    for (const told of lines.map((text) => JSON.parse(text))) {
      if (told.refusal) throw new Error(told.refusal);
      if (told.review) return told;
      progress(told);
    }
  }
}

/** @type {(first: string | undefined, progress: Parameters<typeof follow>[1], signal?: AbortSignal) => Promise<Sent>} */
export async function review(first, progress, signal) {
  const start = () => call("desk/review", first ? { file: first } : {}, posting({ decisions: work.decisions, mapping: work.mapping }, signal));
  const response = await start().catch(async (error) => {
    if (!(error instanceof Gone)) throw error;
    await sendFiles(signal);
    return start();
  });
  return follow(response, progress);
}

/** Something of the latest review. A server that has lost it makes it again. @type {(route: string, query: Values) => Promise<Response>} */
export const ofReview = (route, query) => call(`desk/${route}`, query).catch(async (error) => {
  if (!(error instanceof Gone)) throw error;
  await review(undefined, () => {});
  return call(`desk/${route}`, query);
});

/** @type {(kind: string, query?: Values) => Promise<Blob>} */
export const documentOf = async (kind, query = {}) => (await ofReview("document", { kind, ...query })).blob();
