// The downloads, and likely copies.
import { find, findInput, language, make, onSubmit, say, tell } from "./page.js";
import { nameOf, request, state } from "./state.js";

/**
 * @typedef {{entrants: string[], reference: boolean, likely_by_chance: boolean, evidence: {test: number, first: string | null}[]}} CopyGroup
 */

findInput("[name=semicolons]").checked = language === "fr";

onSubmit(".download", async (form) => {
  const file = form.dataset.file || "";
  const fields = Object.fromEntries(Array.from(new FormData(form).keys(), (name) => [name, "yes"]));
  const response = await request(file.split(".")[0], fields);
  if (response) {
    const href = URL.createObjectURL(await response.blob());
    make("a", { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    tell(say("downloaded", { file }), JSON.parse(response.headers.get("Leaf-Said") || "[]"));
  }
});

/** @param {CopyGroup} group */
function copyItem({ entrants, reference, likely_by_chance: isChance, evidence }) {
  const tests = evidence.map(({ test, first }) =>
    `Test ${state.tests.find(({ id }) => id === test)?.label}${first && entrants.length > 1 ? ` (${say("first_was", { name: nameOf(first) })})` : ""}`);
  return make("li", { className: isChance ? "" : "refused" }, make("b", {}, entrants.map(nameOf).join(", ")), make("br", {}),
    `${say(reference ? "same_as_reference" : "same_solution")} `, isChance && `${say("by_chance")} `, tests.join(", "));
}

find("#find-copies").onclick = async () => {
  /** @type {{groups: CopyGroup[], said: string[]} | undefined} */
  const found = await (await request("copies", {}))?.json();
  if (found) {
    find("#copies").replaceChildren(...(found.groups.length > 0 ? found.groups.map(copyItem) : [make("li", {}, say("no_copies"))]));
  }
  if (found && found.said.length > 0) {
    tell("", found.said);
  }
};
