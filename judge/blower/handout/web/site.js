// The submission site, when it serves this page: who is here, what they have handed in, and handing in.
/* exported Site */
/* global element, say, spellTime, writeZip */
"use strict";

/**
 * @typedef {{key: string, name: string, open: boolean, closes: string | null, last_attempt_only: boolean, notice: string,
 *   tests: {id: number, value: number | null, points: number | null}[]}} Me
 */

class Site {
  /**
   * @param {Test[]} tests
   * @param {() => void} onChange
   */
  constructor(tests, onChange) {
    this.tests = tests;
    this.onChange = onChange;
    const token = location.hash.startsWith("#/") ? location.hash.slice(2) : sessionStorage.getItem("leaf-token") || "";
    sessionStorage.setItem("leaf-token", token);
    history.replaceState(null, "", location.pathname);
    addEventListener("hashchange", () => location.hash.startsWith("#/") && location.reload());
    // Never the cookie, which may be that of somebody who has since opened their link in another tab.
    /** @type {RequestInit} */
    this.options = { headers: { Authorization: `Bearer ${encodeURIComponent(token)}` }, credentials: "omit" };
    /** @type {Me | null} */
    this.me = null;
    /** Why the site does not say who is here, and why it did not take the last files: the key of a text, or its own words. */
    this.problem = "";
    this.refusal = "";
    this.isSending = false;
  }

  /**
   * @param {string} path
   * @param {RequestInit} more
   * @returns {Promise<{answer?: unknown, problem: string}>}
   */
  async ask(path, more = {}) {
    try {
      const response = await fetch(path, { ...this.options, ...more });
      const answer = await response.json();
      return response.ok ? { answer, problem: "" } : { problem: answer.message };
    } catch (error) {
      return { problem: "notSent" };
    }
  }

  /** @returns {Promise<boolean>} Whether anything has changed. */
  async refresh() {
    const { answer, problem } = await this.ask("api/me");
    const before = JSON.stringify([this.me, this.problem]);
    this.me = /** @type {Me | undefined} */ (answer) || this.me;
    this.problem = problem;
    for (const test of this.tests) {
      const handed = this.me?.tests.find(({ id }) => id === test.id);
      test.handed = handed && handed.value !== null ? { moves: handed.value, points: Math.round((handed.points || 0) * 1e6) } : null;
    }
    return JSON.stringify([this.me, this.problem]) !== before;
  }

  follow() {
    setTimeout(async () => {
      if (!document.hidden && !this.isSending && await this.refresh()) {
        this.onChange();
      }
      this.follow();
    }, 5000);
  }

  /** The tests whose best file here beats what is handed in. */
  pending() {
    return this.tests.filter(({ kept, handed }) => kept && (!handed || kept.result.moves < handed.moves));
  }

  /** @returns {Promise<string>} A refusal, if there is one. */
  async send() {
    await this.refresh();
    const replacesAll = Boolean(this.me?.last_attempt_only);
    const sent = replacesAll ? this.tests.filter(({ kept }) => kept) : this.pending();
    const lost = this.tests.filter(({ kept, handed }) => replacesAll && handed && (!kept || kept.result.moves > handed.moves));
    const question = `${say("willBeLost", { tests: lost.map(({ id }) => id).join(", ") })}\n\n${say("sendAnyway")}`;
    if (this.problem || this.pending().length === 0 || (lost.length > 0 && !confirm(question))) {
      return "";
    }
    const body = await writeZip(sent.map(({ id, kept }) => [`leaf.${id}.out`, /** @type {Answer} */ (kept).file]));
    const { problem } = await this.ask("api/submissions/leaf-answers.zip", { method: "PUT", body });
    await this.refresh();
    return problem || (this.pending().some((test) => sent.includes(test)) ? "notTaken" : "");
  }

  async handIn() {
    Object.assign(this, { isSending: true, refusal: "" });
    this.onChange();
    Object.assign(this, { refusal: await this.send().catch(() => "notSent"), isSending: false });
    this.onChange();
  }

  show() {
    const { me } = this;
    const pending = this.pending().map(({ id }) => `test ${id}`);
    const problem = this.problem || this.refusal;
    const isClosed = Boolean(me && !me.open);
    const state = pending.length > 0 ? say("notHandedInList", { tests: pending.join(", ") })
      : say(this.tests.some(({ handed }) => handed) ? "allHandedIn" : "nothingToHandIn");
    const texts = {
      "who": me ? me.name : "",
      "announcement": me ? me.notice : "",
      "closes": me && me.closes ? say(isClosed ? "closed" : "closesAt", { time: spellTime(me.closes) }) : "",
      "hand-in-state": this.isSending ? say("sending") : `${say(problem) || problem} ${state}`.trim(),
    };
    // A screen reader reads a text out whenever it is set.
    Object.entries(texts).forEach(([id, text]) => element(id).textContent === text || (element(id).textContent = text));
    element("hand-in").toggleAttribute("disabled", pending.length === 0 || this.isSending || isClosed);
    element("hand-in-bar").classList.toggle("is-due", pending.length > 0 || problem !== "");
  }
}
