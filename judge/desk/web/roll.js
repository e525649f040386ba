// The live table of everybody.
import { readable, zone } from "./clock.js";
import { openEntrant } from "./entrant.js";
import { button, fill, find, findAll, findInput, make, matching, say, sayAny, showTab } from "./page.js";
import { onState, state, viewLink } from "./state.js";

/** @typedef {import("./state.js").Entrant} Entrant */

/** @type {Record<string, (entrant: Entrant) => boolean>} */
const filters = {
  everybody: () => true,
  unopened: (entrant) => entrant.invited && !entrant.opened,
  silent: (entrant) => entrant.attempts === 0,
  failing: (entrant) => entrant.failing !== null,
  uncounted: (entrant) => entrant.uncounted > 0,
};

const rowsAtOnce = 100;
let filter = "everybody";
let rowsShown = rowsAtOnce;

/** @param {Entrant} entrant */
function progressOf(entrant) {
  if (entrant.attempts > 0) {
    return make("p", {}, make("a", viewLink(entrant.page), say("attempts", { count: entrant.attempts })),
      entrant.last && `, ${say("latest", { time: readable(entrant.last) })}`);
  }
  return make("p", { className: "hint" }, say(entrant.opened ? "link_opened" : entrant.invited ? "link_unopened" : "no_link"));
}

/** @param {Entrant & {isAsked: boolean}} entrant */
function stateCell(entrant) {
  const { failing, uncounted, closes } = entrant;
  return make("td", { className: "state" }, progressOf(entrant),
    failing && make("p", { className: "trouble" }, make("b", {}, say(failing.count > 1 ? "failed" : "failed_once", { count: failing.count })), ` ${failing.why} `,
      failing.replay && make("a", viewLink(`replay.html#${failing.replay}`), say("replay"))),
    uncounted > 0 && make("p", { className: "trouble" }, say("out_of_time", { count: uncounted })),
    closes && make("span", { className: "tag good" }, say("until", { time: readable(closes) })), " ",
    !entrant.ranked && make("span", { className: "tag" }, say("value_false")), " ",
    entrant.isAsked && button(say("who_is", { who: entrant.id }), () => showTab("arrivals")));
}

/** @param {Entrant & {isAsked: boolean}} entrant */
function row(entrant) {
  const name = Object.assign(button(entrant.name, () => openEntrant(entrant.id)), { title: say("manage"), dir: "auto" });
  const cells = entrant.cells.map((cell) => make("td", { className: `score ${cell ? cell[0] : "absent"}` },
    cell?.[2] ? make("a", viewLink(`replay.html#${cell[2]}`), cell[1]) : make("span", {}, cell ? cell[1] : "–")));
  return make("tr", {}, make("td", { className: "rank" }, String(entrant.rank || "–")), make("th", { className: "name", scope: "row" }, name),
    make("td", { className: "total" }, entrant.attempts > 0 ? entrant.total : "–"), stateCell(entrant), ...cells);
}

function showRows() {
  const asked = new Set(state.questions.map(({ id }) => id));
  const bearers = new Map();
  state.entrants.forEach(({ name }) => bearers.set(name, (bearers.get(name) || 0) + 1));
  const entrants = matching(state.entrants.filter(filters[filter]), findInput("#search").value)
    .sort((one, other) => (one.rank || Infinity) - (other.rank || Infinity) || one.name.localeCompare(other.name));
  fill(find("#board tbody"), entrants.slice(0, rowsShown).map((entrant) => ({
    ...entrant, name: bearers.get(entrant.name) > 1 ? `${entrant.name} (${entrant.id})` : entrant.name, isAsked: asked.has(entrant.id), zone: state.settings.timezone,
  })), row);
  find("#nobody").hidden = state.entrants.length > 0;
  find("#no-match").hidden = state.entrants.length === 0 || entrants.length > 0;
  find("#more").hidden = entrants.length <= rowsShown;
  for (const tile of findAll("#filters button")) {
    tile.setAttribute("aria-pressed", String(tile.dataset.filter === filter));
    tile.children[0].textContent = String(state.entrants.filter(filters[tile.dataset.filter || ""]).length);
  }
}

function showSchedule() {
  const times = ["opens", "closes", "freezes"].filter((key) => state.settings[key])
    .map((key) => `${sayAny(`key_${key}`)} ${readable(state.settings[key] || "")}`);
  fill(find("#schedule"), [times.length > 0 ? `${times.join(" · ")} (${zone()})` : say("no_times")],
    (text) => make("span", {}, `${text} `, make("a", viewLink("index.html"), say("whole_board"))));
}

onState(() => {
  const headings = [["rank", say("rank")], ["name", say("entrant")], ["total", "Total"], ["state", say("state")],
    ...state.tests.map(({ id, label }) => ["test", label, `test-${id}.html`])];
  fill(find("#board thead tr"), headings, ([className, text, page]) =>
    make("th", { className, scope: "col" }, page ? make("a", { ...viewLink(page), ariaLabel: `Test ${text}` }, text) : text));
  showSchedule();
  showRows();
});
for (const tile of findAll("#filters button")) {
  tile.onclick = () => {
    [filter, rowsShown] = [tile.dataset.filter || "", rowsAtOnce];
    showRows();
  };
}
find("#search").oninput = showRows;
find("#more").onclick = () => {
  rowsShown += rowsAtOnce;
  showRows();
};
