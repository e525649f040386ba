// An entrant's own page. The token stays after the "#" of the link, which a browser sends to no
// server, and goes out only in an Authorization header.
/* global showLocalTimes */
"use strict";

/**
 * @typedef {{file: string, message: string}} Remark
 * @typedef {Remark & {verdict: string, points: number | null, line: number | null, hints: string[]}} Verdict
 */

(() => {
  const own = /** @type {HTMLElement} */ (document.getElementById("own"));
  const problem = /** @type {HTMLElement} */ (document.getElementById("problem"));
  const token = location.hash.replace(/^#\/?/, "") || sessionStorage.getItem("leaf-token") || "";
  const headers = { Authorization: `Bearer ${encodeURIComponent(token)}` };
  /** Uploads go one at a time, in the order in which they were chosen. */
  let queue = Promise.resolve();

  /** The server's clock less this one, once it is known; and the revision of its settings. */
  let lead = NaN;
  let revision = NaN;
  let lastLoad = 0;

  /** The receipts stay, unless the contest has opened or closed. */
  async function load() {
    lastLoad = Date.now();
    const response = await fetch("me.html", { headers });
    problem.hidden = response.ok;
    if (!response.ok) {
      problem.textContent = (await response.json()).message;
      return;
    }
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    /** @param {Document} page */
    const stateOf = (page) => ["summary", "at-stake", "results", "receipts"].map((id) => page.getElementById(id) !== null).join();
    if (stateOf(fresh) !== stateOf(document)) {
      own.replaceChildren(...fresh.body.childNodes);
    }
    for (const id of ["summary", "schedule", "at-stake", "results", "downloads"]) {
      const [before, after] = [document.getElementById(id), fresh.getElementById(id)];
      if (before && after) {
        before.replaceWith(after);
      }
    }
    showLocalTimes();
    countDown();
  }

  function countDown() {
    const [countdown, time] = [document.getElementById("countdown"), own.querySelector("#schedule time")];
    if (!countdown || !time || Number.isNaN(lead)) {
      return;
    }
    const left = Math.ceil((Date.parse(time.getAttribute("datetime") || "") - Date.now() - lead) / 1000);
    const days = Math.floor(left / 86400);
    const clock = new Date(Math.max(0, left) * 1000).toISOString().slice(11, 19);
    countdown.textContent = days > 0 ? `${days} ${own.dataset.days} ${clock}` : clock;
    if (left <= 0 && Date.now() - lastLoad > 1000) {
      load().catch(showUnreachable);
    }
  }

  /**
   * @param {string} className
   * @param {string} file
   * @param {string} text
   * @returns {HTMLElement}
   */
  function receipt(className, file, text) {
    const item = Object.assign(document.createElement("li"), { className });
    item.append(Object.assign(document.createElement("code"), { textContent: `${file}: ` }), text);
    return item;
  }

  /** @param {Verdict} test */
  function verdictReceipt(test) {
    const isValid = test.verdict === "valid";
    const points = isValid && test.points !== null ? ` (${test.points.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 6, useGrouping: false })} ${new Intl.PluralRules(document.documentElement.lang).select(test.points) === "one" ? "point" : "points"})` : "";
    const place = test.line ? (own.dataset.fileAtLine || "").replace(/\{(\w+)\}/g, (_, name) => String(name === "file" ? test.file : test.line)) : test.file;
    const sentence = `${test.message}${points}`.replace(/(?<![.!?…])$/, ".");
    return receipt(isValid ? "taken" : "refused", place, [sentence, ...test.hints].join(" "));
  }

  /** @param {File[]} files */
  const namesOf = (files) => files.map((file) => file.name).join(", ");

  /** @param {File[]} files They make one attempt. */
  function upload(files) {
    if (files.length === 1) {
      return fetch(`api/submissions/${encodeURIComponent(files[0].name)}`, { method: "PUT", headers, body: files[0] });
    }
    const body = new FormData();
    files.forEach((file) => body.append("file", file));
    return fetch("api/submissions", { method: "POST", headers, body });
  }

  /**
   * @param {File[]} files
   * @returns {Promise<HTMLElement[]>}
   */
  async function send(files) {
    try {
      const response = await upload(files);
      /** @type {{message: string, tests: Verdict[], notices: Remark[]}} */
      const answer = await response.json();
      if (!response.ok) {
        return [receipt("refused", namesOf(files), answer.message)];
      }
      if (answer.tests.length + answer.notices.length === 0) {
        return [receipt("refused", namesOf(files), own.dataset.noAnswer || "")];
      }
      return [...answer.tests.map(verdictReceipt),
        ...answer.notices.map((notice) => receipt("refused", notice.file, notice.message))];
    } catch (error) {
      return [receipt("refused", namesOf(files), own.dataset.notSent || "")];
    }
  }

  function showUnreachable() {
    problem.textContent = own.dataset.notSent || "";
    problem.hidden = false;
  }

  /** @param {FileList | null} files */
  function handIn(files) {
    const chosen = Array.from(files || []);
    // Another tab or a teammate may have handed in meanwhile.
    if (document.getElementById("at-stake")) {
      queue.then(load).catch(showUnreachable).then(() => enqueue(chosen));
    } else {
      enqueue(chosen);
    }
  }

  /** @param {File[]} chosen */
  function enqueue(chosen) {
    const receipts = document.getElementById("receipts");
    // It is there if each attempt throws the earlier ones away.
    const atStake = document.getElementById("at-stake");
    const question = atStake?.dataset.ask && `${atStake.textContent}\n\n${atStake.dataset.ask}\n${namesOf(chosen)}`;
    if (!receipts || chosen.length === 0 || (question && !confirm(question))) {
      return;
    }
    const attempts = atStake ? [chosen] : chosen.map((file) => [file]);
    const waiting = attempts.map((attempt) => receipt("", namesOf(attempt), own.dataset.sending || ""));
    if (atStake) {
      receipts.replaceChildren();
    }
    receipts.prepend(...waiting);
    attempts.forEach((attempt, index) => {
      queue = queue.then(async () => waiting[index].replaceWith(...(await send(attempt))));
    });
    queue = queue.then(load).catch(showUnreachable);
  }

  own.addEventListener("change", (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    handIn(input.files);
    input.value = "";
  });
  // A new tab does not know the token.
  for (const type of ["auxclick", "click", "contextmenu"]) {
    own.addEventListener(type, ({ target }) => {
      if (target instanceof HTMLAnchorElement && target.pathname.endsWith("/judge.html")) {
        target.hash = `/${token}`;
      }
    });
  }
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      const { dataTransfer } = /** @type {DragEvent} */ (event);
      event.preventDefault();
      own.classList.toggle("is-dragging", type === "dragover");
      if (type === "drop" && dataTransfer) {
        handIn(dataTransfer.files);
      }
    });
  }
  addEventListener("hashchange", () => location.reload());
  if (token) {
    sessionStorage.setItem("leaf-token", token);
    load().catch(showUnreachable);
    setInterval(countDown, 250);
    addEventListener("sitestatus", (event) => {
      const { detail } = /** @type {CustomEvent<{now_ms: number, revision: number}>} */ (event);
      lead = detail.now_ms - Date.now();
      if (detail.revision !== revision && !Number.isNaN(revision)) {
        load().catch(showUnreachable);
      }
      revision = detail.revision;
    });
  } else {
    problem.hidden = false;
  }
})();
