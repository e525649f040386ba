// An entrant's own page. The token stays after the "#" of the link, which a browser sends to no
// server, and goes out only in an Authorization header.
"use strict";

/**
 * @typedef {{file: string, message: string}} Remark
 * @typedef {Remark & {verdict: string, points: number, line: number | null, hints: string[]}} Verdict
 */

(() => {
  const own = /** @type {HTMLElement} */ (document.getElementById("own"));
  const problem = /** @type {HTMLElement} */ (document.getElementById("problem"));
  const token = location.hash.replace(/^#\/?/, "") || sessionStorage.getItem("leaf-token") || "";
  const headers = { Authorization: `Bearer ${encodeURIComponent(token)}` };
  /** Uploads go one at a time, in the order in which they were chosen. */
  let queue = Promise.resolve();

  /** @param {boolean} isWhole Otherwise only the results are replaced, and the receipts stay. */
  async function load(isWhole) {
    const response = await fetch("me.html", { headers });
    problem.hidden = response.ok;
    if (!response.ok) {
      problem.textContent = (await response.json()).message;
      return;
    }
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    if (isWhole) {
      own.replaceChildren(...fresh.body.childNodes);
      return;
    }
    for (const id of ["summary", "results"]) {
      const [before, after] = [document.getElementById(id), fresh.getElementById(id)];
      if (before && after) {
        before.replaceWith(after);
      }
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
    const points = isValid ? ` (${test.points.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 6 })} points)` : "";
    const place = test.line ? `${test.file}:${test.line}` : test.file;
    return receipt(isValid ? "taken" : "refused", place, [`${test.message}${points}.`, ...test.hints].join(" "));
  }

  /**
   * @param {File} file
   * @returns {Promise<HTMLElement[]>}
   */
  async function send(file) {
    try {
      const response = await fetch(`api/submissions/${encodeURIComponent(file.name)}`, { method: "PUT", headers, body: file });
      /** @type {{message: string, tests: Verdict[], notices: Remark[]}} */
      const answer = await response.json();
      if (!response.ok) {
        return [receipt("refused", file.name, answer.message)];
      }
      return [...answer.tests.map(verdictReceipt),
        ...answer.notices.map((notice) => receipt("refused", notice.file, notice.message))];
    } catch (error) {
      return [receipt("refused", file.name, own.dataset.notSent || "")];
    }
  }

  function showUnreachable() {
    problem.textContent = own.dataset.notSent || "";
    problem.hidden = false;
  }

  /** @param {FileList | null} files */
  function handIn(files) {
    const receipts = document.getElementById("receipts");
    if (!receipts || !files) {
      return;
    }
    const chosen = Array.from(files);
    const waiting = chosen.map((file) => receipt("", file.name, own.dataset.sending || ""));
    receipts.prepend(...waiting);
    chosen.forEach((file, index) => {
      queue = queue.then(async () => waiting[index].replaceWith(...(await send(file))));
    });
    queue = queue.then(() => load(false)).catch(showUnreachable);
  }

  own.addEventListener("change", (event) => {
    const input = /** @type {HTMLInputElement} */ (event.target);
    handIn(input.files);
    input.value = "";
  });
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
    load(true).catch(showUnreachable);
  } else {
    problem.hidden = false;
  }
})();
