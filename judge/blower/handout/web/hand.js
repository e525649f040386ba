// Solving by hand. This only writes moves; the judge says what they do.
/* exported Hand */
/* global Stage, Timeline, decodeRuns, element, followGestures, download */
"use strict";

/**
 * @typedef {{name: string, piles: number[], yardSize: number, walks: string[],
 *   judge: (text: string) => Result, describe: (result: Result, pile: number[]) => string,
 *   onChange: (text: string, result: Result) => void}} HandTask
 *   Each of `walks` is the lines that one undo takes back. They are changed in place.
 */

class Hand {
  /** @param {HandTask} task */
  constructor(task) {
    this.task = task;
    this.life = new AbortController();
    this.canvas = /** @type {HTMLCanvasElement} */ (element("yard"));
    this.stage = new Stage(this.canvas, new Timeline(task.piles, decodeRuns("")), decodeRuns(""));
    /** @type {string[]} What a restart has cleared. */
    this.cleared = [];
    this.result = this.play("");
    /** @type {number[]} The cell of the chosen pile. */
    this.chosen = this.piles()[0];
    this.listenToPointer();
    this.listenToKeys();
    followGestures(this.stage, () => this.draw(), this.life.signal);
    this.stage.resize();
    this.stage.showEverything();
    this.show();
  }

  /** @returns {number[][]} */
  piles() {
    const flat = this.stage.timeline.remaining();
    return flat.flatMap((x, index) => (index % 2 === 0 ? [[x, flat[index + 1]]] : []));
  }

  /** @param {string} more Lines after the walks. */
  play(more) {
    const result = this.task.judge(this.task.walks.join("") + more);
    const timeline = new Timeline(this.task.piles, decodeRuns(result.runs));
    timeline.seek(timeline.length);
    this.stage.follow(timeline);
    return result;
  }

  /**
   * @param {number[]} from
   * @param {number[]} cell
   * @param {number} firstAxis
   * @returns {{lines: string, end: number[]}} The way to the yard's nearest cell to `cell`.
   */
  walk(from, cell, firstAxis) {
    const goal = cell.map((coordinate) => Math.max(1, Math.min(this.task.yardSize, coordinate)));
    const at = [...from];
    let lines = "";
    for (const axis of [firstAxis, 1 - firstAxis]) {
      while (at[axis] !== goal[axis]) {
        lines += `${at.join(" ")} `;
        at[axis] += Math.sign(goal[axis] - at[axis]);
        lines += `${at.join(" ")}\n`;
      }
    }
    return { lines, end: goal };
  }

  /** @param {{lines: string, end: number[]}} walk */
  commit({ lines, end }) {
    this.task.walks.push(...(lines ? [lines] : []));
    this.chosen = end;
    this.settle();
  }

  settle() {
    this.result = this.play("");
    this.task.onChange(this.task.walks.join(""), this.result);
    this.keepInView();
    this.show();
  }

  undo() {
    const last = this.task.walks.pop();
    if (last) {
      this.chosen = last.split(" ", 2).map(Number);
    } else {
      this.task.walks.push(...this.cleared.splice(0));
      this.play("");
      [this.chosen] = this.piles();
    }
    this.settle();
  }

  /** @param {number} step */
  chooseAnother(step) {
    const piles = this.piles().sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const index = piles.findIndex((pile) => String(pile) === String(this.chosen));
    this.chosen = piles[(index + step + piles.length) % piles.length];
    this.keepInView();
    this.show();
  }

  keepInView() {
    const { stage, canvas } = this;
    const [x, y] = stage.pixelOf(this.chosen[0], this.chosen[1]).map((pixel) => pixel / stage.density);
    /** @type {(at: number, size: number) => number} */
    const shortfall = (at, size) => Math.max(30, Math.min(size - 30, at)) - at;
    stage.pan(shortfall(x, canvas.clientWidth), shortfall(y, canvas.clientHeight));
  }

  /**
   * @param {PointerEvent} event
   * @returns {number[] | undefined} The pile that it points at. A finger may miss by a little.
   */
  pileAt(event) {
    const { stage } = this;
    /** @param {number[]} pile */
    const gap = (pile) => {
      const [x, y] = stage.pixelOf(pile[0], pile[1]);
      return Math.max(Math.abs(x / stage.density - event.offsetX), Math.abs(y / stage.density - event.offsetY));
    };
    const [nearest] = this.piles().sort((a, b) => gap(a) - gap(b));
    const reach = Math.max(stage.view.scale / stage.density / 2, event.pointerType === "touch" ? 18 : 9);
    return gap(nearest) <= reach ? nearest : undefined;
  }

  listenToPointer() {
    const { canvas, stage } = this;
    /** @type {{id: number, x: number, y: number, pile?: number[], axis: number, hasMoved: boolean} | null} */
    let press = null;
    /** @param {PointerEvent} event */
    const dragged = (event) => {
      const cell = stage.cellAt(event.offsetX, event.offsetY);
      const from = (press && press.pile) || this.chosen;
      // The way that it goes while it is still in its row or column is the way that it sets off.
      if (press && (cell[0] === from[0]) !== (cell[1] === from[1])) {
        press.axis = cell[0] === from[0] ? 1 : 0;
      }
      return this.walk(from, cell, press ? press.axis : 0);
    };
    canvas.addEventListener("pointerdown", (event) => {
      const pile = event.isPrimary && event.button === 0 ? this.pileAt(event) : undefined;
      this.abandon(press);
      press = event.isPrimary && event.button === 0
        ? { id: event.pointerId, x: event.offsetX, y: event.offsetY, pile, axis: 0, hasMoved: false } : null;
      canvas.focus({ preventScroll: true });
      if (pile) {
        event.preventDefault();
        this.chosen = pile;
        this.show();
      }
    });
    canvas.addEventListener("pointermove", (event) => {
      if (press && press.id === event.pointerId) {
        press.hasMoved = press.hasMoved || Math.hypot(event.offsetX - press.x, event.offsetY - press.y) > 5;
        if (press.pile && press.hasMoved) {
          const { lines, end } = dragged(event);
          this.chosen = end;
          this.result = this.play(lines);
          this.show();
        }
      }
    });
    canvas.addEventListener("pointerup", (event) => {
      // A pile that is dragged, or an empty cell that is tapped.
      if (press && press.id === event.pointerId && Boolean(press.pile) === press.hasMoved) {
        this.commit(dragged(event));
      }
      press = null;
    });
    canvas.addEventListener("pointercancel", () => {
      this.abandon(press);
      press = null;
    });
  }

  /** @param {{pile?: number[]} | null} press */
  abandon(press) {
    if (press && press.pile) {
      this.commit({ lines: "", end: press.pile });
    }
  }

  listenToKeys() {
    /** @type {(dx: number, dy: number) => void} */
    const blow = (dx, dy) => this.commit(this.walk(this.chosen, [this.chosen[0] + dx, this.chosen[1] + dy], 0));
    const restart = () => {
      this.cleared = this.task.walks.length > 0 ? this.task.walks.splice(0) : this.cleared;
      this.commit({ lines: "", end: this.task.piles.slice(0, 2) });
    };
    /**
     * A button's ID or "", its keys, and what they do.
     * @type {[string, string[], () => void][]}
     */
    const actions = [
      ["blow-left", ["arrowleft"], () => blow(-1, 0)],
      ["blow-right", ["arrowright"], () => blow(1, 0)],
      ["blow-up", ["arrowup"], () => blow(0, 1)],
      ["blow-down", ["arrowdown"], () => blow(0, -1)],
      ["next-pile", ["n", " "], () => this.chooseAnother(1)],
      ["", ["p"], () => this.chooseAnother(-1)],
      ["undo", ["z", "backspace"], () => this.undo()],
      ["restart", [], restart],
      ["download-moves", [], () => download(this.task.name, new Blob(this.task.walks))],
    ];
    for (const [id, , act] of actions.filter(([button]) => button !== "")) {
      element(id).addEventListener("click", act);
    }
    /** @type {HTMLElement} */ (this.canvas.closest(".player")).addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      const action = actions.find(([, keys]) => keys.includes(key));
      const isTaken = (key === " " && event.target !== this.canvas) || event.altKey || ((event.ctrlKey || event.metaKey) && key !== "z");
      if (action && !isTaken) {
        event.preventDefault();
        action[2]();
      }
    });
  }

  show() {
    element("hand-moves").textContent = String(this.result.moves);
    element("hand-piles").textContent = String(this.piles().length);
    element("hand-status").textContent = this.task.describe(this.result, this.chosen);
    this.draw();
  }

  draw() {
    const { stage } = this;
    stage.draw({ reference: false, invalidMove: null, ringed: [] });
    const radius = Math.max(8 * stage.density, Math.min(0.46 * stage.view.scale, 22 * stage.density));
    stage.stroke("repeated", 2.5 * stage.density, () => stage.circle(...stage.pixelOf(this.chosen[0], this.chosen[1]), radius));
  }
}
