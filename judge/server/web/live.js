// Keeps the leaderboard up to date, without disturbing its order or the search.
"use strict";

(() => {
  const pause = 5000;
  let shown = "";

  async function update() {
    const text = await (await fetch("index.html")).text();
    const fresh = new DOMParser().parseFromString(text, "text/html");
    const board = document.getElementById("board");
    /** @param {Document} page */
    const frameOf = (page) => Array.from(page.querySelectorAll("#frozen time, #incomplete, thead a"), (part) => part.getAttribute("datetime") || part.textContent).join();
    if (!board || frameOf(fresh) !== frameOf(document)) {
      location.reload();
    } else if (text !== shown) {
      shown = text;
      for (const selector of [".facts", "#board tbody", "thead small"]) {
        const parts = fresh.querySelectorAll(selector);
        document.querySelectorAll(selector).forEach((part, index) => part.replaceWith(parts[index]));
      }
      document.querySelectorAll("#nobody").forEach((note) => fresh.getElementById("nobody") || note.remove());
      board.dispatchEvent(new Event("rowschange"));
    }
  }

  /** If the site cannot be reached, the table stays, and the next try comes as usual. */
  function later() {
    setTimeout(() => (document.hidden ? later() : update().then(later, later)), pause);
  }

  later();
})();
