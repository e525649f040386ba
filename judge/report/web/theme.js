// Follows the system's light or dark scheme until the reader chooses the other.
"use strict";

(() => {
  const root = document.documentElement;
  root.classList.add("has-script");

  /** @param {(storage: Storage) => void} action A browser may forbid storage; the page works without. */
  function withStorage(action) {
    try {
      action(localStorage);
    } catch (error) {
      return;
    }
  }

  withStorage((storage) => {
    root.dataset.theme = storage.getItem("leaf-theme") || "";
  });
  document.addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.id === "theme") {
      const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
      const theme = (root.dataset.theme || system) === "dark" ? "light" : "dark";
      root.dataset.theme = theme;
      withStorage((storage) => storage.setItem("leaf-theme", theme));
      dispatchEvent(new Event("themechange"));
    }
  });
})();
