// What every part of the desk builds its page with. Text only ever goes in as text.
import { texts } from "./texts.js";

const root = document.documentElement;
export const language = sessionStorage.getItem("leaf-language") || (navigator.language.startsWith("fr") ? "fr" : root.lang);

/**
 * @param {keyof typeof texts} key
 * @param {Record<string, string | number>} blanks
 */
export function say(key, blanks = {}) {
  const text = language === "fr"
    ? texts[key][1].replace(/ ([:;?»])/g, "\u00a0$1").replace(/« /g, "«\u00a0").replace(/'/g, "’")
    : texts[key][0];
  return text.replace(/\{(\w+)\}/g, (_, name) => String(blanks[name]));
}

/** @param {string} key One that is only known as the page runs. */
export const sayAny = (key) => say(/** @type {keyof typeof texts} */ (key));

/** @param {string} selector */
export const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {string} selector */
export const findAll = (selector) => /** @type {HTMLElement[]} */ (Array.from(document.querySelectorAll(selector)));

/** @param {string} selector */
export const findInput = (selector) => /** @type {HTMLInputElement} */ (find(selector));

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @param {string} tag
 * @param {object} properties
 * @param {Child[]} children Those that are not there are left out.
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(.../** @type {(Node | string)[]} */ (children.filter(Boolean)));
  return element;
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 */
export const button = (text, onclick, className = "") => make("button", { type: "button", onclick, className }, text);

/** @param {string[]} lines What a command has said, which is in English. */
export const saidLines = (lines) => lines.map((line) => make("p", { className: "said", lang: "en" }, line));

/** @type {WeakMap<Element, string>} */
const builtFrom = new WeakMap();

/**
 * Makes an element's children match a list. Those that have not changed stay, and so keep the focus.
 * @template Item
 * @param {HTMLElement} parent
 * @param {Item[]} items Each holds all that its child depends on.
 * @param {(item: Item) => HTMLElement} build
 */
export function fill(parent, items, build) {
  const existing = new Map(Array.from(parent.children, (child) => [builtFrom.get(child), child]));
  const children = items.map((item) => {
    const key = JSON.stringify(item);
    const child = existing.get(key) || build(item);
    existing.delete(key);
    builtFrom.set(child, key);
    return child;
  });
  const wanted = new Set(children);
  Array.from(parent.children).filter((child) => !wanted.has(child)).forEach((child) => child.remove());
  children.forEach((child, index) => parent.children[index] === child || parent.insertBefore(child, parent.children[index] || null));
}

/** @param {string} text */
const plain = (text) => text.normalize("NFD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

/**
 * @template {{id: string, name: string}} Person
 * @param {Person[]} people
 * @param {string} wanted Case and accents do not matter.
 */
export function matching(people, wanted) {
  const words = plain(wanted).split(/\s+/).filter(Boolean);
  return people.filter((person) => words.every((word) => plain(`${person.name} ${person.id}`).includes(word)));
}

/**
 * @param {string} selector
 * @param {(form: HTMLFormElement) => unknown} act
 */
export function onSubmit(selector, act) {
  for (const form of /** @type {HTMLFormElement[]} */ (findAll(selector))) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      act(form);
    });
  }
}

/** @param {string} name */
export function showTab(name) {
  sessionStorage.setItem("leaf-tab", name);
  findAll(".tab").forEach((tab) => (tab.hidden = tab.id !== name));
  findAll("#tabs button").forEach((tab) => tab.setAttribute("aria-current", String(tab.dataset.tab === name)));
}

/**
 * Says how something has gone, where it can be seen: within a dialog, if one is open.
 * @param {string} text
 * @param {string[]} said
 */
export function tell(text, said = [], isRefusal = false) {
  const outcome = find("#outcome");
  (document.querySelector("dialog[open]") || find("main")).append(outcome);
  const card = make("div", { className: isRefusal ? "card refused" : "card" }, text, !isRefusal && said.length > 0 && ` ${say("take_note")}`, ...saidLines(said));
  outcome.replaceChildren(card);
  if (isRefusal || said.length > 0) {
    card.prepend(button(say("close"), () => card.remove()));
  } else if (text !== say("working")) {
    setTimeout(() => card.remove(), 4000);
  }
}

/**
 * Files may be chosen with the input, or dropped anywhere on its tab.
 * @param {string} selector
 * @param {(files: File[]) => unknown} take
 */
export function onFiles(selector, take) {
  const input = findInput(selector);
  const tab = /** @type {HTMLElement} */ (input.closest(".tab"));
  input.addEventListener("change", () => {
    const files = Array.from(input.files || []);
    input.value = "";
    return files.length > 0 && take(files);
  });
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      const { dataTransfer } = /** @type {DragEvent} */ (event);
      event.preventDefault();
      tab.classList.toggle("is-dragging", type === "dragover");
      if (type !== "drop" || tab.hidden || !dataTransfer || dataTransfer.files.length === 0) {
        return;
      }
      if (Array.from(dataTransfer.items).some((item) => item.webkitGetAsEntry()?.isDirectory)) {
        tell(say("no_folders"), [], true);
      } else {
        take(Array.from(dataTransfer.files));
      }
    });
  }
}
