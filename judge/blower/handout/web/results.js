// The table of tests: each one's best file, whether it is handed in, and what was said of its latest files.
/* exported ResultsTable */
/* global element, make, makeButton, pointsSpeller, say */
"use strict";

/**
 * @typedef {{file: Blob, result: Result}} Answer
 * @typedef {TestData & {piles: number[], kept: Answer | null, latest: Result | null, walks: string[],
 *   handed: {moves: number, points: number} | null}} Test
 */

class ResultsTable {
  /**
   * @param {Test[]} tests
   * @param {boolean} isOnSite
   * @param {(index: number, isReplay: boolean) => void} open
   */
  constructor(tests, isOnSite, open) {
    this.tests = tests;
    this.isOnSite = isOnSite;
    this.open = open;
  }

  /**
   * @param {number} index
   * @param {Result} result
   * @returns {string} What it would earn. Only the site can say that points are won.
   */
  worth(index, { verdict, points }) {
    const test = this.tests[index];
    const spell = (/** @type {number} */ each) => pointsSpeller([each])(each);
    return points === null || verdict !== "valid" ? "" : say(test.mayChange ? "worthForNow" : "worth", { points: spell(points), full: spell(test.points) });
  }

  /**
   * @param {number} index
   * @param {Result} result
   * @returns {string[]} The message, its worth, and then how to mend the file.
   */
  sentences(index, result) {
    const [, message, ...hints] = result.words[document.documentElement.lang];
    return [`${message}.`, this.worth(index, result), ...hints].filter(Boolean);
  }

  /** @param {Receipt} receipt One with a result. */
  message({ name, test = 0, result, isOutdone }) {
    const { verdict, line, points } = /** @type {Result} */ (result);
    const file = name || say("pasted");
    const item = make("li", verdict === "valid" ? "taken" : "refused", make("code", "", `${line ? say("fileAtLine", { file, line }) : file}: `),
      [...this.sentences(test, /** @type {Result} */ (result)), isOutdone ? say("betterKept") : ""].join(" ").trim());
    Object.assign(item.dataset, { verdict, line, points });
    return item;
  }

  /** @param {Test} test */
  static best({ kept, handed }) {
    return kept && (!handed || kept.result.moves < handed.moves) ? kept.result : handed;
  }

  /**
   * @param {number} index
   * @param {{current: number, receipts: Receipt[], spell: (points: number) => string}} context
   */
  row(index, { current, receipts, spell }) {
    const test = this.tests[index];
    const language = document.documentElement.lang;
    const best = ResultsTable.best(test);
    const button = Object.assign(makeButton(`Test ${test.id}`, () => this.open(index, test.latest !== null && test.walks.length === 0)), { id: `test-${test.id}` });
    button.setAttribute("aria-pressed", String(index === current));
    const isHandedIn = best === test.handed;
    const tag = best && this.isOnSite ? make("span", isHandedIn ? "tag good" : "tag", say(isHandedIn ? "handedIn" : "notHandedIn")) : "";
    const moves = best ? String(best.moves) : test.latest && test.latest.words[language][0];
    const messages = receipts.filter((receipt) => receipt.result && receipt.test === index).map((receipt) => this.message(receipt));
    const advice = test.latest && test.latest.advice && test.latest.advice[language];
    const canImprove = advice && advice.hints && (advice.hints.length > 0 || advice.parts.slice(0, 3).some(Boolean));
    const details = [messages.length > 0 ? make("ul", "receipts", ...messages) : "",
      canImprove ? makeButton(say("howToImprove"), () => this.open(index, true)) : ""];
    return make("tr", "", Object.assign(make("th", "", button), { scope: "row" }), make("td", "piles", String(test.piles.length / 2)),
      make("td", "", String(test.best || "?")), make("td", moves ? "" : "hint", moves || say("notTried")),
      make("td", "", tag, test.best ? `${spell((best && best.points) || 0)} / ${pointsSpeller(this.tests.map(({ points }) => points))(test.points)}` : "?"),
      ...(details.some(Boolean) ? [make("td", "messages", ...details)] : []));
  }

  /**
   * @param {number} current The test on the bench.
   * @param {Receipt[]} receipts
   */
  show(current, receipts) {
    const { tests } = this;
    const focused = document.activeElement ? document.activeElement.id : "";
    const earned = tests.map((test) => ResultsTable.best(test)?.points || 0);
    element("tests").replaceChildren(...tests.map((_, index) => this.row(index, { current, receipts, spell: pointsSpeller(earned) })));
    const sum = (/** @type {number[]} */ numbers) => {
      const total = numbers.reduce((a, b) => a + b, 0);
      return pointsSpeller([total])(total);
    };
    element("sum").hidden = !tests.some((test) => test.best);
    element("total").replaceChildren(`${sum(this.isOnSite ? tests.map(({ handed }) => handed?.points || 0) : earned)} `,
      make("small", "", `/ ${sum(tests.map((test) => test.points))}`));
    if (focused.startsWith("test-")) {
      element(focused).focus({ preventScroll: true });
    }
  }

  /**
   * One line names the verdicts, and the files that belong to no test follow.
   * @param {Receipt[]} receipts
   */
  summarise(receipts) {
    const verdicts = new Set(receipts.flatMap(({ test = 0, result }) =>
      (result ? [`Test ${this.tests[test].id}, ${result.words[document.documentElement.lang][0]}`] : [])));
    const areValid = receipts.every(({ result }) => !result || result.verdict === "valid");
    element("receipts").replaceChildren(
      ...(verdicts.size > 0 ? [make("li", areValid ? "taken" : "refused", [...verdicts].join(" · "))] : []),
      ...receipts.filter(({ result }) => !result).map(({ name, notice }) =>
        make("li", notice === "judging" ? "" : "refused", make("code", "", name ? `${name}: ` : ""), say(notice || ""))));
  }
}
