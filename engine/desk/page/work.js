// The auditor's work, which the browser keeps between visits; and what is on show.
import { part } from "./dom.js";

/** @type {Work} */
export const work = { files: [], earlier: null, decisions: {}, mapping: {}, unsaved: { decisions: false, mapping: false }, auditor: "", lang: "" };
/** @type {{outcome: Outcome | null, open: Test | null, procedures: Procedure[]}} */
export const shown = { outcome: null, open: null, procedures: [] };

/** What the parts of the page ask of one another. The page itself fills these in.
 * @type {{review: (first?: string) => Promise<void>, open: (test: Test, rule?: string) => Promise<void>, refresh: () => void}} */
export const desk = { review: async () => {}, open: async () => {}, refresh: () => {} };

/** @type {IDBDatabase | null} */
let store = null;

/** @type {<T>(request: IDBRequest<T>) => Promise<T>} */
const done = (request) => new Promise((resolve, reject) => Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }));

/** Only one tab keeps its work, so that none overwrites another's. @type {() => Promise<boolean>} */
const isOnlyTab = () => new Promise((resolve) => {
  const hold = () => (resolve(true), new Promise(() => {}));
  navigator.locks.request("work", { signal: AbortSignal.timeout(1500) }, hold).catch(() => resolve(false));
});

/** @type {() => Promise<void>} */
export async function restore() {
  try {
    if (await isOnlyTab()) {
      const opening = indexedDB.open("geoaudit", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("work");
      store = await done(opening);
      const kept = store.transaction("work").objectStore("work");
      const names = Object.keys(work);
      const values = await Promise.all(names.map((name) => done(kept.get(name))));
      names.forEach((name, at) => values[at] !== undefined && Object.assign(work, { [name]: values[at] }));
    }
  } catch {
    store = null;
  }
  part("unkept").hidden = store !== null;
}

/** @type {(...names: (keyof Work)[]) => Promise<void>} */
export function keep(...names) {
  return new Promise((resolve) => {
    if (!store) return resolve();
    const transaction = store.transaction("work", "readwrite");
    names.forEach((name) => transaction.objectStore("work").put(work[name], name));
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => {
      part("unkept").hidden = false;
      resolve();
    };
  });
}

/** Whether closing the tab could cost anything. @type {() => boolean} */
export const isAtRisk = () => work.unsaved.decisions || work.unsaved.mapping;

/** Keeps a change and reviews again, starting with one file if that is named.
 * @type {(what: "decisions" | "mapping", first?: string) => Promise<void>} */
export async function changed(what, first) {
  work.unsaved[what] = true;
  await Promise.all([keep(what, "unsaved", "auditor"), desk.review(first)]);
}

/** @type {(position: number) => Test} */
export const testAt = (position) => /** @type {Outcome} */ (shown.outcome).tests[position];
