// Starts the desk: its texts, its tabs, what needs the coach's attention, and following the contest.
import "./arrivals.js";
import "./class_list.js";
import { fill, find, findAll, language, make, saidLines, say, sayAny, showTab } from "./page.js";
import "./results.js";
import "./roll.js";
import { rulingText, undoButton, valueText } from "./rulings.js";
import { onState, refresh, state } from "./state.js";

const pause = 2000;

document.documentElement.lang = language;
for (const element of findAll("[data-t]")) {
  element.textContent = sayAny(element.dataset.t || "");
}
for (const element of findAll("[data-label]")) {
  element.ariaLabel = sayAny(element.dataset.label || "");
  element.setAttribute("placeholder" in element ? "placeholder" : "title", element.matches("[role]") ? "" : element.ariaLabel);
}
for (const element of findAll("[data-tab]")) {
  element.onclick = () => showTab(element.dataset.tab || "");
}
showTab(sessionStorage.getItem("leaf-tab") || "live");
find("#language").onclick = () => {
  sessionStorage.setItem("leaf-language", language === "fr" ? "en" : "fr");
  location.reload();
};
// A message that was told within a dialog goes with it.
for (const dialog of findAll("dialog")) {
  dialog.addEventListener("close", () => dialog.querySelector("#outcome")?.replaceChildren());
}

onState(() => {
  find("#title").textContent = state.title;
  document.title = `${say("desk")} · ${state.title}`;
  const { complete, warnings } = state;
  const disagreements = state.disagreements.map((ruling) =>
    ({ ruling, text: say("overrules", { ruling: rulingText(ruling), written: valueText(ruling, ruling.written) }) }));
  fill(find("#warnings"), [{ complete, warnings, disagreements }], () => make("div", {},
    !complete && make("p", { className: "notice" }, say("incomplete")),
    ...disagreements.map(({ ruling, text }) => make("p", { className: "notice" }, `${text} `, undoButton(ruling))),
    warnings.length > 0 && make("div", { className: "notice" }, say("take_note"), ...saidLines(warnings))));
  find("#desk").hidden = false;
});

async function follow() {
  if (!document.hidden || !state.serial) {
    await refresh();
  }
  setTimeout(follow, pause);
}

follow();
