// The contest as the server last gave it, and the requests that change it.
import { find, language, say, tell } from "./page.js";

/**
 * @typedef {[grade: string, text: string, replay: string | null]} ScoreCell
 * @typedef {{
 *   id: string, name: string, page: string, rank: number, total: string, invited: boolean, opened: boolean,
 *   attempts: number, uncounted: number, last: string | null, closes: string | null, ranked: boolean,
 *   failing: {count: number, why: string, replay?: string} | null, cells: (ScoreCell | null)[]}} Entrant
 * @typedef {{id: string, name: string, held: boolean, reason: string, new_id: string, likely: string[]}} Question
 * @typedef {{time: string, entrant: string, key: string, value: string | null, stands: boolean}} Ruling
 * @typedef {{
 *   serial: string, title: string, view: string, site_url: string | null, site_urls: string[], complete: boolean,
 *   settings: Record<string, string | null>, tests: {id: number, label: string}[], entrants: Entrant[],
 *   questions: Question[], rulings: Ruling[], disagreements: (Ruling & {written: string})[], warnings: string[]}} State
 * @typedef {Record<string, string | number | (string | File)[] | undefined>} Fields
 */

export const state = /** @type {State} */ ({ serial: "" });

// The token leaves the address bar, which a projector may show.
const token = location.hash.replace(/^#\/?/, "") || sessionStorage.getItem("leaf-desk") || "";
sessionStorage.setItem("leaf-desk", token);
history.replaceState(null, "", location.pathname);
addEventListener("hashchange", () => location.reload());

/** @type {Map<string, string>} */
let names = new Map();

/** @param {string} id */
export const nameOf = (id) => names.get(id) || id;

/** @param {string} name A page or a replay of the coach's own report. */
export const viewLink = (name) => ({ href: `${state.view}${language}/${name}`, target: "_blank" });

/** @param {() => void} render */
export const onState = (render) => addEventListener("deskstate", render);

/**
 * @param {string} route
 * @param {Fields} fields
 */
function post(route, fields) {
  const body = new FormData();
  // An empty form has no parts, and is not a form at all.
  body.append("page", "desk");
  for (const [name, value] of Object.entries(fields)) {
    for (const each of value === undefined ? [] : [value].flat()) {
      body.append(name, each instanceof File ? each : String(each));
    }
  }
  const headers = { Authorization: `Bearer ${encodeURIComponent(token)}`, "Accept-Language": language };
  return fetch(`api/${route}`, { method: "POST", headers, body });
}

/** @param {string} text */
function showProblem(text) {
  Object.assign(find("#problem"), { textContent: text, hidden: !text });
}

export async function refresh() {
  try {
    const response = await post("state", { known: state.serial });
    const fresh = await response.json();
    showProblem(response.ok ? "" : fresh.message);
    // Two requests may pass each other.
    if (response.ok && Number(fresh.serial) > Number(state.serial)) {
      Object.assign(state, fresh);
      names = new Map(state.entrants.map((entrant) => [entrant.id, entrant.name]));
      dispatchEvent(new Event("deskstate"));
    }
  } catch (error) {
    showProblem(say("unreachable"));
  }
}

/**
 * Tells the coach if it fails. Only one is under way at a time, so a double click does no harm.
 * @param {string} route
 * @param {Fields} fields
 * @returns {Promise<Response | null>}
 */
export async function request(route, fields) {
  if (document.body.classList.contains("is-busy")) {
    return null;
  }
  document.body.classList.add("is-busy");
  tell(say("working"));
  try {
    const response = await post(route, fields);
    await refresh();
    if (response.ok) {
      find("#outcome").replaceChildren();
      return response;
    }
    const { error, message } = await response.json();
    tell(error === "not_done" ? say("not_done") : message, error === "not_done" ? [message] : [], true);
    if (error === "changed_meanwhile") {
      dispatchEvent(new Event("deskconflict"));
    }
  } catch (error) {
    tell(say("unreachable"), [], true);
  } finally {
    document.body.classList.remove("is-busy");
  }
  return null;
}

/**
 * A ruling or an answer. `seen` is how many rulings there were when the coach began it.
 * @param {"rule" | "who"} route
 * @param {Fields} fields
 * @returns {Promise<boolean>} Whether it was saved.
 */
export async function change(route, fields, seen = state.rulings.length) {
  const response = await request(route, { ...fields, seen });
  if (response) {
    document.querySelectorAll("dialog").forEach((dialog) => dialog.close());
    tell(say("saved"), (await response.json()).said);
  }
  return response !== null;
}
