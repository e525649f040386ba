// The judge's WebAssembly module (../module/module.cpp). The page runs one copy for moves made by
// hand, and this script also runs as a worker, so that a large file stops nothing.
/* exported Judge, startWorker */
"use strict";

/**
 * Points are in millionths.
 * @typedef {{id: number, input: string, key: string, best: number | null, mayChange: boolean,
 *   points: number}} TestData
 * @typedef {{tests: TestData[], decimals: number, yardSize: number, maxFileSize: number,
 *   isOnSite: boolean, module: string}} ContestData
 * @typedef {{verdict: string, line: number, moves: number, points: number | null, runs: string,
 *   isCutShort: boolean, invalidMove: number[] | null, words: Record<string, string[]>,
 *   advice: Record<string, AdviceData> | null}} Result
 *   The last two are by language. `words` are the verdict, the message, and how to mend the file.
 */

class Judge {
  /** What testOf() gives in place of a position. */
  static get PASSED_OVER() { return -1; }
  static get UNNAMED_MOVES() { return -2; }
  static get PROGRAM() { return -3; }

  /** @param {ContestData} contest */
  static async start(contest) {
    const judge = new Judge();
    const page = {
      read: (/** @type {number} */ start, /** @type {number} */ capacity, /** @type {number} */ offset) => {
        const bytes = judge.file.subarray(offset, offset + capacity);
        judge.bytesAt(start, bytes.length).set(bytes);
        return bytes.length;
      },
      put: (/** @type {number[]} */ ...places) => {
        const [key, value] = [0, 2].map((at) => new TextDecoder().decode(judge.bytesAt(places[at], places[at + 1])));
        judge.fields[key] = [...(judge.fields[key] || []), value];
      },
    };
    // The judge needs nothing of a system.
    const system = new Proxy({}, { get: () => () => 0 });
    const bytes = Uint8Array.from(atob(contest.module), (letter) => letter.charCodeAt(0));
    const { instance } = await WebAssembly.instantiate(bytes, { page, wasi_snapshot_preview1: system });
    judge.exports = instance.exports;
    judge.call("_initialize");
    for (const test of contest.tests) {
      judge.pass(new TextEncoder().encode(test.input));
      judge.call("add_test", test.id, contest.yardSize, contest.maxFileSize, test.best || 0, test.points, contest.decimals);
    }
    return judge;
  }

  constructor() {
    /** @type {WebAssembly.Exports} */
    this.exports = {};
    /** @type {Record<string, string[]>} */
    this.fields = {};
    this.file = new Uint8Array();
  }

  /**
   * @param {string} name
   * @param {number[]} numbers
   * @returns {number}
   */
  call(name, ...numbers) {
    return /** @type {(...numbers: number[]) => number} */ (this.exports[name])(...numbers);
  }

  /**
   * @param {number} start
   * @param {number} size
   */
  bytesAt(start, size) {
    return new Uint8Array(/** @type {WebAssembly.Memory} */ (this.exports.memory).buffer, start, size);
  }

  /** @param {Uint8Array} bytes */
  pass(bytes) {
    this.bytesAt(this.call("make_room", bytes.length), bytes.length).set(bytes);
  }

  /**
   * @param {string} path
   * @param {Blob} file
   * @returns {Promise<number>} The position of the test that it answers, if that is not negative.
   */
  async testOf(path, file) {
    this.pass(new Uint8Array(await new Blob([`${path}\0`, file.slice(0, 16384)]).arrayBuffer()));
    return this.call("name_file");
  }

  /**
   * @param {number} test A position.
   * @param {Uint8Array} bytes All of the file, or at least more than its limit.
   * @param {boolean} isWhole False while the moves are being made by hand.
   * @returns {Result}
   */
  judge(test, bytes, isWhole) {
    this.file = bytes;
    this.fields = {};
    this.call("judge_file", test, bytes.length, Number(isWhole));
    this.file = new Uint8Array();
    if (this.fields.parts && this.exports.hint_at_file) {
      this.call("hint_at_file");
    }
    const { verdict, line, moves, points, runs, cut, invalid, en, fr, parts, lost, tree, cuts, joins, hintsEn, hintsFr } = this.fields;
    /** @type {(texts?: string[]) => AdviceData} */
    const adviceWith = (texts = []) => ({
      parts: parts.map(Number), lost: lost ? lost.map(Number) : null, tree: tree && parts[2] !== "0" ? tree[0] : "",
      hints: tree ? texts.map((text, index) => ({ text, cut: cuts[index], join: joins[index] })) : null,
    });
    return {
      verdict: verdict[0], line: Number(line[0]), moves: Number(moves[0]), points: points ? Number(points[0]) : null,
      runs: runs[0], isCutShort: Boolean(cut), invalidMove: invalid ? invalid.map(Number) : null, words: { en, fr },
      advice: parts ? { en: adviceWith(hintsEn), fr: adviceWith(hintsFr) } : null,
    };
  }
}

/**
 * @param {ContestData} contest
 * @param {string} script This very one.
 * @returns {(test: number, file: Blob) => Promise<Result>} Fails if the file cannot be read.
 */
function startWorker(contest, script) {
  const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
  return async (test, file) => {
    // In WebKit, the worker of a page from a disk cannot read a Blob.
    const bytes = await file.slice(0, contest.maxFileSize + 1).arrayBuffer();
    return new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => (data ? resolve(data) : reject(new Error("unreadable")));
      worker.postMessage({ contest, test, bytes }, [port2, bytes]);
    });
  };
}

if (typeof document === "undefined") {
  /** @type {Promise<Judge> | null} */
  let started = null;
  const restart = () => (started = null);
  onmessage = async ({ data: { contest, test, bytes }, ports: [port] }) => {
    const judge = started || Judge.start(contest);
    started = judge;
    try {
      port.postMessage((await judge).judge(test, new Uint8Array(bytes), true));
    } catch (error) {
      // The module was left in the middle of a call.
      restart();
      port.postMessage(null);
    }
  };
}
