// The contest's times and notice, and the list of all rulings.
import { readable, wallClock, zone } from "./clock.js";
import { button, fill, find, findAll, make, onSubmit, say, sayAny, tell } from "./page.js";
import { change, nameOf, onState, state } from "./state.js";

/** @typedef {import("./state.js").Ruling} Ruling */

const timeKeys = ["opens", "closes", "freezes"];
const fields = /** @type {HTMLInputElement[]} */ (findAll("#settings [name]"));
const zoneField = /** @type {HTMLSelectElement} */ (find("#settings [name=timezone]"));
const rulingsAtOnce = 20;
let rulingsShown = rulingsAtOnce;

/** The settings as they were when the form was filled, and how many rulings there were then. */
let filled = { settings: state.settings, values: new Map(), seen: 0 };

/**
 * @param {Ruling} ruling
 * @param {string | null} value
 */
export function valueText({ entrant, key }, value) {
  if (value === null) {
    return say("undone");
  }
  if (key === "is") {
    return value === "" ? say("nobody") : value === entrant ? say("somebody_new") : nameOf(value);
  }
  if (key === "notice" || key === "timezone") {
    return value || say("value_none");
  }
  return timeKeys.includes(key) && value !== "none" ? readable(value) : sayAny(`value_${value.replace("-", "_")}`);
}

/** @param {Ruling} ruling */
export const rulingText = (ruling) =>
  [ruling.entrant && nameOf(ruling.entrant), sayAny(`key_${ruling.key}`), valueText(ruling, ruling.value)].filter(Boolean).join(" · ");

/** @param {Ruling} ruling */
export const undoButton = ({ entrant, key }) => button(say("undo"), () =>
  (key === "is" ? change("who", { id: entrant, answer: "undo" }) : change("rule", { entrant, undo: key })));

const edited = () => fields.filter((field) => field.value !== filled.values.get(field.name));

function fillForm() {
  const known = /** @type {{supportedValuesOf: (key: string) => string[]}} */ (/** @type {unknown} */ (Intl)).supportedValuesOf("timeZone");
  fill(zoneField, [...new Set([zone(), "UTC", ...known])].sort(), (name) => new Option(name));
  for (const field of fields) {
    const value = state.settings[field.name];
    field.value = timeKeys.includes(field.name) ? wallClock(value) : value || (field.name === "timezone" ? zone() : "");
  }
  filled = { settings: state.settings, values: new Map(fields.map((field) => [field.name, field.value])), seen: state.rulings.length };
}

// A time that is set already stays the same moment.
zoneField.onchange = () => {
  for (const field of fields.filter((each) => timeKeys.includes(each.name) && !edited().includes(each))) {
    filled.values.set(field.name, field.value = wallClock(filled.settings[field.name], zoneField.value));
  }
};

// Only what was edited is sent, so that nothing else of another tab's can be undone.
onSubmit("#settings", async () => {
  const changes = Object.fromEntries(edited().map(({ name, value }) => [name, value || (timeKeys.includes(name) ? "none" : "")]));
  if (!filled.settings.timezone && timeKeys.some((key) => key in changes)) {
    changes.timezone = zoneField.value;
  }
  if (Object.keys(changes).length === 0) {
    tell(say("nothing_changed"));
  } else if (await change("rule", { ...changes, zone: zoneField.value }, filled.seen)) {
    fillForm();
  }
});

function showHistory() {
  const latest = state.rulings.map((ruling, index) => ({ ruling, index })).slice(-rulingsShown).reverse();
  fill(find("#history"), latest.map((each) => ({ ...each, when: readable(each.ruling.time), text: rulingText(each.ruling) })), ({ ruling, when, text }) =>
    make("li", { className: ruling.stands ? "taken" : "" }, make("small", {}, when), make("br", {}), text, ruling.stands && undoButton(ruling)));
  find("#more-history").hidden = state.rulings.length <= rulingsShown;
}

onState(() => {
  // A time that is half typed has no value yet.
  const isInUse = edited().length > 0 || fields.some((field) => field === document.activeElement);
  if (filled.values.size === 0 || !isInUse) {
    fillForm();
  }
  find("#hints").hidden = state.settings.hints === null;
  showHistory();
});
find("#revert").onclick = fillForm;
find("#more-history").onclick = () => {
  rulingsShown += 5 * rulingsAtOnce;
  showHistory();
};
addEventListener("deskconflict", () => find("#rules").hidden || fillForm());
