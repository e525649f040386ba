// Times are shown and typed in the contest's zone, or in the browser's until it has one.
import { language } from "./page.js";
import { state } from "./state.js";

export const zone = () => state.settings.timezone || Intl.DateTimeFormat().resolvedOptions().timeZone;

/** @type {Intl.DateTimeFormat | undefined} It is slow to make. */
let format;
let zoneOfFormat = "";

/** @param {string} moment */
export function readable(moment) {
  if (!format || zoneOfFormat !== (state.settings.timezone || "")) {
    const locale = navigator.languages.find((each) => each.startsWith(`${language}-`)) || language;
    zoneOfFormat = state.settings.timezone || "";
    format = new Intl.DateTimeFormat(locale, { timeZone: zone(), day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" });
  }
  return format.format(new Date(moment));
}

/**
 * As a field of the type datetime-local holds it.
 * @param {string | null} moment
 */
export function wallClock(moment, timeZone = zone()) {
  return moment ? new Date(moment).toLocaleString("sv-SE", { timeZone }).replace(" ", "T").slice(0, 16) : "";
}
