// A class list: how it is read, the coach's choice of columns, and their confirmation.
import { find, findAll, findInput, make, onFiles, onSubmit, saidLines, say, tell } from "./page.js";
import { request } from "./state.js";

/**
 * @typedef {{
 *   version: string, fault: string | null, said: string[], pupils: string[][], sheets: string[],
 *   columns: {letter: string, heading: string}[], taken: Record<string, number[]>}} Reading
 */

const choices = /** @type {HTMLSelectElement[]} */ (findAll("#columns select"));
const [sheet, firstName, restOfName] = choices;

/** @type {File[]} */
let files = [];
/** @type {import("./state.js").Fields} What was sent for the reading that is shown, with its version. */
let shown = {};

/**
 * @param {HTMLSelectElement} select
 * @param {string[][]} options Each is a value and its text.
 */
function offer(select, options) {
  const { value } = select;
  select.replaceChildren(...options.map(([each, text]) => new Option(text, each, false, each === value)));
}

/** @param {Reading} reading */
function showChoices({ sheets, columns, taken }) {
  const all = columns.map(({ letter, heading }) => [letter, `${letter} · ${heading}`]);
  offer(sheet, [["", say("automatic")], ...sheets.map((name) => [name, name])]);
  offer(restOfName, [["", say("no_column")], ...all]);
  for (const select of choices.filter((each) => each !== sheet && each !== restOfName)) {
    const found = select.value ? "" : taken[select.name].map((column) => all[column][1]).join(" + ");
    offer(select, [["", found || say("automatic")], ["none", say("no_column")], ...all]);
  }
  /** @type {HTMLElement} */ (sheet.parentElement).hidden = sheets.length < 2;
  /** @type {HTMLElement} */ (restOfName.parentElement).hidden = ["", "none"].includes(firstName.value);
}

/** @param {Reading} reading */
function show(reading) {
  const { fault, said, pupils } = reading;
  find("#reading-title").textContent = say("how_it_is_read", { file: files[0].name });
  showChoices(reading);
  find("#reading-said").replaceChildren(make("div", { className: "notice", hidden: !fault && said.length === 0 },
    say(fault ? "list_fault" : "take_note"), ...saidLines(fault ? [fault, ...said] : said)));
  find("#pupils tbody").replaceChildren(...pupils.map((cells) => make("tr", {}, ...cells.map((cell) => make("td", {}, cell)))));
  find("#confirm-list").textContent = say("confirm_list", { count: pupils.length });
  find("#confirm-list").hidden = find("#pupils").hidden = pupils.length === 0;
  find("#reading").hidden = false;
}

async function read() {
  if (["", "none"].includes(firstName.value)) {
    restOfName.value = "";
  }
  const chosen = (/** @type {string} */ name) => choices.filter((select) => select.name === name).map((select) => select.value);
  const fields = { file: files, sheet: sheet.value, name: chosen("name"), address: chosen("address"), id: chosen("id") };
  find("#confirm-list").hidden = true;
  /** @type {Reading | undefined} */
  const reading = await (await request("class-list", fields))?.json();
  if (reading) {
    shown = { ...fields, confirm: reading.version };
    show(reading);
  }
}

/** @param {File[]} dropped */
function start(dropped) {
  files = dropped;
  choices.forEach((select) => (select.value = ""));
  return read();
}

onFiles("#list-file", start);
onSubmit("#names", () => {
  const names = findInput("#names textarea").value.split("\n").map((name) => `"${name.replace(/"/g, "\"\"")}"`);
  return start([new File([["Name", ...names].join("\n")], "names.csv")]);
});
find("#columns").onchange = (event) => {
  if (event.target === sheet) {
    choices.slice(1).forEach((select) => (select.value = ""));
  }
  return read();
};
find("#drop-list").onclick = () => (find("#reading").hidden = true);
find("#confirm-list").onclick = async () => {
  /** @type {Reading | undefined} */
  const reading = await (await request("class-list", shown))?.json();
  if (reading?.fault) {
    show(reading);
  } else if (reading) {
    find("#reading").hidden = true;
    tell(say("listed"));
  }
};
// It is read again against the other tab's list, once the refusal has been seen.
addEventListener("deskconflict", () => find("#class").hidden || find("#reading").hidden || setTimeout(read, 3000));
