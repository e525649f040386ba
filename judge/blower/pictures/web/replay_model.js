// Where the piles are after any number of moves. The judge has already decided what each move does
// (see trace.hpp); this only follows its runs.
/* exported Timeline, decodeRuns, FRESH, REPEATED, EMPTY */
"use strict";

/**
 * @typedef {{label: string, piles: number[], reference: string}} YardData
 * @typedef {{name: string, verdict: string, verdictText: string, result: string, message: string,
 *   hints: string[], invalidMove: number[] | null, runs: string, advice: AdviceData | null}} AnswerData
 * @typedef {{parts: number[], lost: number[] | null, tree: string,
 *   hints: {text: string, cut: string, join: string}[] | null}} AdviceData Points are in millionths.
 * @typedef {{count: number, x: Int32Array, y: Int32Array, dx: Int8Array, dy: Int8Array,
 *   kind: Uint8Array, start: Int32Array}} Runs Run i is the moves from start[i] up to start[i + 1].
 * @typedef {{left: number, right: number, bottom: number, top: number}} Box
 */

const FRESH = 0;
const REPEATED = 1;
const EMPTY = 2;

/**
 * @param {string} text
 * @returns {Runs}
 */
function decodeRuns(text) {
  const values = new Uint8Array(128);
  Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_")
    .forEach((letter, value) => (values[letter.charCodeAt(0)] = value));
  let offset = 0;
  function nextNumber() {
    let number = 0;
    for (let shift = 0, value = 32; value >= 32; shift += 5) {
      value = values[text.charCodeAt(offset++)];
      number |= (value & 31) << shift;
    }
    return number;
  }

  const most = text.length;
  const runs = {
    count: 0, x: new Int32Array(most), y: new Int32Array(most), dx: new Int8Array(most),
    dy: new Int8Array(most), kind: new Uint8Array(most), start: new Int32Array(most + 1),
  };
  for (let x = 0, y = 0; offset < text.length; runs.count++) {
    const run = runs.count;
    const head = nextNumber();
    const direction = (head >> 1) & 3;
    const length = Math.floor((head >> 3) / 3);
    runs.x[run] = head & 1 ? nextNumber() : x;
    runs.y[run] = head & 1 ? nextNumber() : y;
    runs.dx[run] = direction < 2 ? 1 - 2 * direction : 0;
    runs.dy[run] = direction < 2 ? 0 : 5 - 2 * direction;
    runs.kind[run] = (head >> 3) % 3;
    runs.start[run + 1] = runs.start[run] + length;
    x = runs.x[run] + runs.dx[run] * length;
    y = runs.y[run] + runs.dy[run] * length;
  }
  return runs;
}

class Timeline {
  /**
   * @param {number[]} piles x and y in turn.
   * @param {Runs} runs
   */
  constructor(piles, runs) {
    this.piles = piles;
    this.runs = runs;
    this.length = runs.start[runs.count];
    /** By pile. One that has merged into another has size 0. */
    this.x = new Int32Array(piles.length / 2);
    this.y = new Int32Array(piles.length / 2);
    this.size = new Int32Array(piles.length / 2);
    /** By run: the pile that it moves and the one that it swallows at its end, or -1. */
    this.mover = new Int32Array(runs.count).fill(-1);
    this.swallowed = new Int32Array(runs.count).fill(-1);
    /** The number of moves played, in all and of each kind. */
    this.time = 0;
    this.played = [0, 0, 0];
    /** The first run that is not played to its end. */
    this.run = 0;
    this.rewind();
    this.followPiles();
  }

  rewind() {
    for (let pile = 0; pile < this.size.length; pile++) {
      this.x[pile] = this.piles[2 * pile];
      this.y[pile] = this.piles[2 * pile + 1];
    }
    this.size.fill(1);
    this.played.fill(0);
    this.time = this.run = 0;
  }

  followPiles() {
    const { runs } = this;
    const row = 2 ** 17;
    const pileAt = new Map(Array.from(this.x, (x, pile) => [x + this.y[pile] * row, pile]));
    for (let run = 0; run < runs.count; run++) {
      const from = runs.x[run] + runs.y[run] * row;
      const pile = runs.kind[run] === EMPTY ? undefined : pileAt.get(from);
      if (pile !== undefined) {
        const to = from + (runs.dx[run] + runs.dy[run] * row) * (runs.start[run + 1] - runs.start[run]);
        const other = pileAt.get(to);
        this.mover[run] = pile;
        this.swallowed[run] = other === undefined ? -1 : other;
        pileAt.delete(from);
        pileAt.set(to, pile);
      }
    }
  }

  /** @param {number} time */
  seek(time) {
    const { runs } = this;
    const goal = Math.max(0, Math.min(this.length, Math.floor(time)));
    if (goal < this.time) {
      this.rewind();
    }
    while (this.time < goal) {
      const { run } = this;
      const reached = Math.min(goal, runs.start[run + 1]);
      const pile = this.mover[run];
      this.played[runs.kind[run]] += reached - this.time;
      this.time = reached;
      if (pile >= 0) {
        this.x[pile] = runs.x[run] + runs.dx[run] * (reached - runs.start[run]);
        this.y[pile] = runs.y[run] + runs.dy[run] * (reached - runs.start[run]);
      }
      if (reached === runs.start[run + 1]) {
        this.run++;
        if (this.swallowed[run] >= 0) {
          this.size[pile] += this.size[this.swallowed[run]];
          this.size[this.swallowed[run]] = 0;
        }
      }
    }
  }

  /** @returns {number[]} The coordinates of the piles that exist now, x and y in turn. */
  remaining() {
    return Array.from(this.size).flatMap((size, pile) => (size > 0 ? [this.x[pile], this.y[pile]] : []));
  }

  /** @returns {number[] | null} The move that was played last. */
  lastMove() {
    const { runs } = this;
    const run = this.time === runs.start[this.run] ? this.run - 1 : this.run;
    if (run < 0) {
      return null;
    }
    const x = runs.x[run] + runs.dx[run] * (this.time - runs.start[run]);
    const y = runs.y[run] + runs.dy[run] * (this.time - runs.start[run]);
    return [x - runs.dx[run], y - runs.dy[run], x, y];
  }

  /** @returns {number} The end of the next run that is not fresh, going round; 0 if there is none. */
  nextWaste() {
    const { runs } = this;
    for (let ahead = 0; ahead < runs.count; ahead++) {
      const run = (this.run + ahead) % runs.count;
      if (runs.kind[run] !== FRESH) {
        return runs.start[run + 1];
      }
    }
    return 0;
  }
}
