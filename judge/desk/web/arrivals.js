// Mailboxes and downloads, and the questions about whose their files are.
import { zone } from "./clock.js";
import { button, fill, find, findInput, make, onFiles, saidLines, say } from "./page.js";
import { pickEntrant } from "./picker.js";
import { change, nameOf, onState, request, state } from "./state.js";

/**
 * @typedef {{
 *   entrants: {entrant: string, new: number, already_filed: number}[], loose_matches: {label: string, entrant: string}[],
 *   passed_over: number, held: number, errors: number, said: string[]}} ImportSummary
 */

const mostShown = 20;

/** @param {import("./state.js").Question & {names: string[]}} question */
function questionCard({ id, name, held, reason, new_id: newId, likely, names }) {
  const title = say("who_is", { who: name ? `${id} (${name})` : id });
  const isNamesake = (/** @type {string} */ text) => state.entrants.filter((entrant) => entrant.name === text && entrant.id !== id).length > 1;
  const pickAnother = async () => {
    const seen = state.rulings.length;
    const entrant = await pickEntrant(title, id);
    return entrant && change("who", { id, answer: "entrant", entrant }, seen);
  };
  return make("div", { className: "question" }, make("h3", {}, title),
    make("p", { className: "hint" }, say(held ? "held" : "apart"), reason && make("span", { lang: "en" }, ` (${reason})`)),
    make("div", { className: "chips" },
      ...likely.map((entrant, index) => button(isNamesake(names[index]) ? `${names[index]} (${entrant})` : names[index],
        () => change("who", { id, answer: "entrant", entrant }), "primary")),
      button(say("somebody_else"), pickAnother),
      button(say("somebody_new"), () => change("who", { id, answer: "new", entrant: newId })),
      held && button(say("nobody"), () => change("who", { id, answer: "nobody" }))));
}

/** @param {ImportSummary} summary */
function showSummary(summary) {
  const sum = (/** @type {"new" | "already_filed"} */ field) => summary.entrants.reduce((total, row) => total + row[field], 0);
  const troubles = /** @type {const} */ ([["passed_over", summary.passed_over], ["held_back", summary.held], ["not_filed", summary.errors]]);
  find("#imported").replaceChildren(
    make("p", {}, make("b", {}, say("filed", { fresh: sum("new"), old: sum("already_filed") })),
      ...troubles.map(([key, count]) => count > 0 && ` ${say(key, { count })}`)),
    make("div", { className: "notice", hidden: summary.said.length === 0 }, say("take_note"), ...saidLines(summary.said)),
    make("ul", { className: "receipts" },
      ...summary.loose_matches.map(({ label, entrant }) => make("li", {}, say("matched", { label, name: entrant }))),
      ...summary.entrants.map((row) => make("li", { className: "taken" }, say("filed_for", { name: nameOf(row.entrant), fresh: row.new, old: row.already_filed })))));
}

onFiles("#import-files", async (files) => {
  const form = /** @type {HTMLFormElement} */ (find("#import-form"));
  const whose = findInput("#import-form select").value;
  const entrant = whose === "entrant" ? await pickEntrant(say("whose_files")) : undefined;
  if (entrant === "" || !form.reportValidity()) {
    return;
  }
  find("#imported").replaceChildren();
  const response = await request("import", {
    entrant, split: whose === "split" ? "yes" : undefined, time: findInput("#import-form input").value, zone: zone(), file: files,
  });
  if (response) {
    // These choices were for those files alone.
    form.reset();
    showSummary(await response.json());
  }
});

onState(() => {
  const { questions } = state;
  fill(find("#questions"), questions.slice(0, mostShown).map((question) => ({ ...question, names: question.likely.map(nameOf) })), questionCard);
  Object.assign(find("#question-count"), { textContent: questions.length, hidden: questions.length === 0 });
  Object.assign(find("#more-questions"), { textContent: say("more_questions", { count: questions.length - mostShown }), hidden: questions.length <= mostShown });
  find("#no-questions").hidden = questions.length > 0;
});
