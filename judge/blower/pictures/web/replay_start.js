// Finds the data to play: in the page itself, or in the two files that its address names.
/* exported leafData */
/* global Player, element */
"use strict";

/** @type {Map<string, unknown>} */
const loadedData = new Map();

/**
 * Each data file calls this.
 * @param {string} name
 * @param {unknown} data
 */
function leafData(name, data) {
  loadedData.set(name, data);
}

/**
 * A page that is opened from a disk may load scripts, though not JSON.
 * @param {string} name
 * @returns {Promise<unknown>}
 */
function loadData(name) {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = `data/${name}.js`;
    script.onload = () => resolve(loadedData.get(name));
    script.onerror = reject;
    document.head.append(script);
  });
}

/** @returns {Promise<unknown[]>} The yard, and the answer. */
async function findData() {
  const embedded = document.getElementById("embedded");
  if (embedded) {
    const { yard, answer } = JSON.parse(embedded.textContent || "");
    return [yard, answer];
  }
  const names = /^#((\d+)-\w+)$/.exec(location.hash);
  if (!names) {
    throw new Error("The address names no replay");
  }
  return Promise.all([loadData(names[2]), loadData(names[1])]);
}

findData().then((data) => {
  const [yard, answer] = /** @type {[YardData, AnswerData | null]} */ (data);
  element("label").textContent = yard.label;
  element("name").textContent = answer ? answer.name : "";
  document.title = answer ? `${answer.name} · ${yard.label}` : document.title;
  return new Player(yard, answer, document.body);
}, () => (element("not-found").hidden = false));
addEventListener("hashchange", () => location.reload());
