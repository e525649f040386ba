// Slips to print and cut out.
import { fill, find, findInput, make, onSubmit, say, showTab, tell } from "./page.js";
import { onState, request, state } from "./state.js";

/** @typedef {{id: string, name: string, link: string, times: string, side: number, path: string}} Slip */

const address = findInput("#slip-form input");

/** @param {Slip} slip */
function qrCode({ side, path }) {
  const margin = 4;
  const [picture, modules] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  picture.setAttribute("viewBox", `${-margin} ${-margin} ${side + 2 * margin} ${side + 2 * margin}`);
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", say("qr_code"));
  modules.setAttribute("d", path);
  picture.append(modules);
  return picture;
}

/** @param {string} link The token is set in fours, for those who must type it. */
function spelt(link) {
  const start = link.lastIndexOf("/") + 1;
  return make("code", {}, link.slice(0, start), make("br", {}), ...(link.slice(start).match(/.{4}/g) || []).map((group) => make("span", {}, group)));
}

/** @param {string[]} entrants Everybody, if there are none. */
export async function makeSlips(entrants) {
  showTab("class");
  const response = await request("slips", { url: address.value, entrant: entrants });
  if (!response) {
    return;
  }
  /** @type {{title: string, language: string, advice: string, slips: Slip[]}} */
  const { title, language, advice, slips } = await response.json();
  if (slips.length === 0) {
    tell(say("nobody_yet"), [], true);
    return;
  }
  find("#slips").replaceChildren(...slips.map((slip) => make("div", { className: "slip" },
    make("div", { lang: language }, make("h3", { dir: "auto" }, slip.name), make("p", {}, slip.id !== slip.name && `${slip.id} · `, title),
      make("p", {}, advice), spelt(slip.link), make("p", {}, slip.times)),
    qrCode(slip))));
  find("#printing").hidden = false;
  find("#print").focus();
}

function warnIfLocal() {
  find("#local-url").hidden = !/^\w+:\/\/(localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])([:/]|$)/i.test(address.value);
}

onState(() => {
  const urls = [...new Set([state.site_url || state.site_urls[0], ...state.site_urls])];
  // A remembered address that is only numbers may be that of another day's network.
  const isStale = /^http:\/\/[\d.]+[:/]/.test(urls[0]) && !state.site_urls.includes(urls[0]);
  fill(find("#site-urls"), urls, (value) => make("option", { value }));
  address.defaultValue = urls[isStale ? 1 : 0];
  warnIfLocal();
});
address.oninput = warnIfLocal;
onSubmit("#slip-form", () => makeSlips([]));
find("#print").onclick = () => print();
