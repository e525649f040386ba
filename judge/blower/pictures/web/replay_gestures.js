// Dragging pans the stage, and the wheel, a pinch or its buttons zoom it. It also follows the page's
// size and theme.
/* exported followGestures */
"use strict";

/**
 * @param {Stage} stage
 * @param {() => void} onChange
 * @param {AbortSignal} signal Ends it.
 * @param {() => void} draw At once: resizing has cleared the canvas.
 */
function followGestures(stage, onChange, signal, draw = onChange) {
  const { canvas } = stage;
  const frame = /** @type {HTMLElement} */ (canvas.parentElement);
  const readout = /** @type {HTMLElement} */ (frame.querySelector(".pointer"));
  /** @type {Map<number, {x: number, y: number}>} */
  const pointers = new Map();

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    // Another listener may have taken it, to drag something else.
    if (!event.defaultPrevented) {
      pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    }
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => (readout.textContent = ""));
  canvas.addEventListener("pointermove", (event) => {
    const now = { x: event.offsetX, y: event.offsetY };
    const before = pointers.get(event.pointerId);
    readout.textContent = `(${stage.cellAt(now.x, now.y).join(", ")})`;
    if (!before) {
      return;
    }
    const other = Array.from(pointers.values()).find((point) => point !== before);
    stage.pan((now.x - before.x) / pointers.size, (now.y - before.y) / pointers.size);
    if (other) {
      /** @param {{x: number, y: number}} point */
      const apart = (point) => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      stage.zoom(apart(now) / apart(before), (now.x + other.x) / 2, (now.y + other.y) / 2);
    }
    pointers.set(event.pointerId, now);
    onChange();
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 32 * event.deltaY;
    stage.zoom(Math.exp(-pixels / 400), event.offsetX, event.offsetY);
    onChange();
  }, { passive: false });
  frame.querySelectorAll("button").forEach((button) => button.addEventListener("click", () => {
    if (button.dataset.action === "zoom-fit") {
      stage.showEverything();
    } else {
      stage.zoom(button.dataset.action === "zoom-in" ? 1.5 : 1 / 1.5);
    }
    onChange();
  }));
  addEventListener("themechange", onChange, { signal });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", onChange, { signal });
  new ResizeObserver(() => {
    if (stage.resize()) {
      stage.showEverything();
      draw();
    }
  }).observe(canvas);
}
