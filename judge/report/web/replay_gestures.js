// Dragging pans the stage, and the wheel or a pinch zooms it.
/* exported followGestures */
/* global element */
"use strict";

/**
 * @param {Stage} stage
 * @param {() => void} onChange
 */
function followGestures(stage, onChange) {
  const { canvas } = stage;
  /** @type {Map<number, {x: number, y: number}>} */
  const pointers = new Map();

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
  });
  canvas.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => (element("pointer").textContent = ""));
  canvas.addEventListener("pointermove", (event) => {
    const now = { x: event.offsetX, y: event.offsetY };
    const before = pointers.get(event.pointerId);
    element("pointer").textContent = `(${stage.cellAt(now.x, now.y).join(", ")})`;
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
}
