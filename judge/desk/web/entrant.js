// The dialog that rules on one entrant.
import { wallClock, zone } from "./clock.js";
import { find, findInput, onSubmit, say } from "./page.js";
import { pickEntrant } from "./picker.js";
import { makeSlips } from "./slips.js";
import { change, nameOf, state } from "./state.js";

const dialog = /** @type {HTMLDialogElement} */ (find("#entrant"));

/** All as it was when the dialog opened. */
let shown = { id: "", ranked: true, zone: "", seen: 0 };

/** @param {string} id */
export function openEntrant(id) {
  const entrant = state.entrants.find((each) => each.id === id);
  if (!entrant) {
    dialog.close();
    return;
  }
  shown = { id, ranked: entrant.ranked, zone: zone(), seen: state.rulings.length };
  find("#entrant-name").textContent = entrant.name === id ? id : `${entrant.name} (${id})`;
  findInput("#extension input").value = wallClock(entrant.closes || state.settings.closes);
  find("#end-extension").hidden = !entrant.closes;
  find("#rank").textContent = say(entrant.ranked ? "disqualify" : "reinstate");
  if (!dialog.open) {
    dialog.showModal();
  }
}

/** @param {Record<string, string>} fields */
const rule = (fields) => change("rule", { entrant: shown.id, zone: shown.zone, ...fields }, shown.seen);

onSubmit("#extension", () => rule({ closes: findInput("#extension input").value }));
find("#end-extension").onclick = () => rule({ closes: "none" });
find("#rank").onclick = () => rule({ ranked: String(!shown.ranked) });
find("#join").onclick = async () => {
  dialog.close();
  const entrant = await pickEntrant(say("join_with", { name: nameOf(shown.id) }), shown.id);
  return entrant && change("who", { id: shown.id, answer: "entrant", entrant }, shown.seen);
};
find("#own-slip").onclick = () => {
  dialog.close();
  return makeSlips([shown.id]);
};
addEventListener("deskconflict", () => dialog.open && openEntrant(shown.id));
