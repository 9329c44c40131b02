// Building the page. Text from journals is only ever set as text, and passports are shown in a sandboxed frame.

/** @type {(id: string) => HTMLElement} */
export const part = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
/** @type {(id: string) => HTMLInputElement} */
export const control = (id) => /** @type {HTMLInputElement} */ (part(id));
/** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
export const every = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
/** @type {(en: string, ru: string) => string} */
export const say = (en, ru) => (document.documentElement.lang === "ru" ? ru : en);

/** @type {(parent: HTMLElement, children: Child[]) => HTMLElement} */
export function fill(parent, children) {
  parent.replaceChildren();
  children.forEach((child) => child && parent.append(child));
  return parent;
}

/** @type {(tag: string, properties?: object, ...children: Child[]) => HTMLElement} */
export const element = (tag, properties = {}, ...children) => fill(Object.assign(document.createElement(tag), properties), children);
/** @type {(className: string, ...children: Child[]) => HTMLElement} */
export const line = (className, ...children) => element("p", { className }, ...children);
/** @type {(text: string) => HTMLElement} */
export const quiet = (text) => element("span", { className: "quiet" }, text);
/** @type {(kind: string, text: string) => HTMLElement} */
export const badge = (kind, text) => element("span", { className: `badge ${kind}` }, text);
/** @type {(srcdoc: string, title: string) => HTMLElement} */
export const frame = (srcdoc, title) => element("iframe", { sandbox: "", srcdoc, title });

/** Shows what went wrong, if anything does. @type {(action: () => unknown) => Promise<void>} */
export async function attempt(action) {
  part("trouble").hidden = true;
  try {
    await action();
  } catch (error) {
    const { name, message } = /** @type {Error} */ (error);
    if (name !== "AbortError") Object.assign(part("trouble"), { textContent: message, hidden: false });
  }
}

/** @type {(text: string, action: () => unknown, className?: string) => HTMLElement} */
export const button = (text, action, className = "") => element("button", { type: "button", className, onclick: () => attempt(action) }, text);

/** @type {(options: [string, string][]) => HTMLElement[]} */
export const options = (options) => options.map(([value, text]) => element("option", { value }, text));

/** Options under headings. @type {(all: {group: string, value: string, text: string}[]) => HTMLElement[]} */
export function grouped(all) {
  /** @type {(label: string) => HTMLElement[]} */
  const under = (label) => options(all.filter(({ group }) => group === label).map(({ value, text }) => [value, text]));
  return [...new Set(all.map(({ group }) => group))].map((label) => element("optgroup", { label }, ...under(label)));
}

/** @type {(name: string, value: string, children: HTMLElement[]) => HTMLSelectElement} */
export const select = (name, value, children) => Object.assign(/** @type {HTMLSelectElement} */ (element("select", { name }, ...children)), { value });
/** @type {(label: string, input: HTMLElement) => HTMLElement} */
export const field = (label, input) => element("label", { className: "field" }, element("span", {}, label), input);
/** @type {(label: string, properties: object) => HTMLElement} */
export const tick = (label, properties) => element("label", { className: "tick" }, element("input", { type: "checkbox", ...properties }), " ", label);

/** @type {(form: HTMLElement) => Values} */
export const valuesOf = (form) =>
  Object.fromEntries([...new FormData(/** @type {HTMLFormElement} */ (form))].map(([name, value]) => [name, String(value).trim()]));

/** A form over the page. Gives its values, or nothing if it is cancelled.
 * @type {(title: string, confirm: string, ...children: Child[]) => Promise<Values | null>} */
export function ask(title, confirm, ...children) {
  return new Promise((resolve) => {
    const buttons = [element("button", { className: "chief" }, confirm), button(say("Cancel", "Отмена"), () => dialog.close())];
    const form = element("form", {}, element("h2", {}, title), ...children, element("div", { className: "bar" }, ...buttons));
    const dialog = /** @type {HTMLDialogElement} */ (element("dialog", {}, form));
    form.onsubmit = (event) => {
      event.preventDefault();
      resolve(valuesOf(form));
      dialog.close();
    };
    dialog.onclose = () => {
      resolve(null);
      dialog.remove();
    };
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** @type {(blob: Blob, name: string) => void} */
export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** @type {(accept: string) => Promise<File | undefined>} */
export function chooseFile(accept) {
  return new Promise((resolve) => {
    const input = /** @type {HTMLInputElement} */ (element("input", { type: "file", accept }));
    input.onchange = input.oncancel = () => resolve(input.files?.[0]);
    input.click();
  });
}

/** A long list, of which a part is built at a time. @type {<T>(items: T[], build: (item: T) => HTMLElement) => HTMLElement[]} */
export function paged(items, build) {
  const rest = items.slice(200);
  /** @type {HTMLElement} */
  const more = button(say(`Show more (${rest.length})`, `Показать ещё (${rest.length})`), () => more.replaceWith(...paged(rest, build)));
  return [...items.slice(0, 200).map(build), ...(rest.length ? [more] : [])];
}

/** @type {(path: string) => string} */
export const lastName = (path) => path.slice(path.lastIndexOf("/") + 1);
