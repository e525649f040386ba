// The page's texts in the language that it shows, and the elements that it builds from them.
/* exported say, make, makeButton, spellTime */
/* global element */
"use strict";

/**
 * @param {string} key
 * @param {Record<string, unknown>} blanks
 */
function say(key, blanks = {}) {
  return (element("words").dataset[key] || "").replace(/\{(\w+)\}/g, (_, name) => String(blanks[name]));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {() => unknown} onclick
 */
function makeButton(text, onclick, className = "") {
  return Object.assign(make("button", className, text), { type: "button", onclick });
}

/** @param {string | number} time */
function spellTime(time) {
  return new Date(time).toLocaleString(document.documentElement.lang, {
    day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short",
  });
}
