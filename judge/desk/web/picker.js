// A dialog in which the coach clicks a name.
import { button, fill, find, findInput, matching } from "./page.js";
import { state } from "./state.js";

const mostShown = 60;

/**
 * @param {string} title
 * @param {string} except An ID that is not offered.
 * @returns {Promise<string>} The ID, or nothing if they have cancelled.
 */
export function pickEntrant(title, except = "") {
  const dialog = /** @type {HTMLDialogElement} */ (find("#picker"));
  const search = findInput("#picker input");
  const people = state.entrants.filter(({ id }) => id !== except).map(({ id, name }) => ({ id, name }))
    .sort((one, other) => one.name.localeCompare(other.name));
  const show = () => fill(find("#picker .chips"), matching(people, search.value).slice(0, mostShown), ({ id, name }) =>
    Object.assign(button(people.some((other) => other.name === name && other.id !== id) ? `${name} (${id})` : name, () => dialog.close(id)), { title: id }));
  find("#picker-title").textContent = title;
  search.value = dialog.returnValue = "";
  search.oninput = show;
  show();
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue)));
}
