// Follows the site on every page: its announcement, its clock, and whether its settings have changed.
// The last two go out as a "sitestatus" event.
"use strict";

(() => {
  const pause = 4000;
  const announcement = /** @type {HTMLElement} */ (document.getElementById("announcement"));

  async function update() {
    /** @type {{now_ms: number, notice: string, revision: number}} */
    const status = await (await fetch("api/status")).json();
    if (announcement.textContent !== status.notice) {
      announcement.textContent = status.notice;
    }
    dispatchEvent(new CustomEvent("sitestatus", { detail: status }));
  }

  /** If the site cannot be reached, the next try comes as usual. */
  function follow() {
    update().catch(() => {}).then(() => setTimeout(follow, pause));
  }

  follow();
})();
