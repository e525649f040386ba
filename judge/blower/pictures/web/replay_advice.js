// Where a valid answer's moves go, and its hints: in words, and on the answer's own tree.
/* exported AdviceCard, pointsSpeller */
/* global decodeRuns, element, inkOf */
"use strict";

/**
 * @param {number[]} column Points, in millionths.
 * @returns {(millionths: number) => string} With the same decimals for all of them.
 */
function pointsSpeller(column) {
  const decimals = [0, 1, 2, 3, 4, 5].find((places) => column.every((each) => each % 10 ** (6 - places) === 0));
  const format = new Intl.NumberFormat(document.documentElement.lang,
    { minimumFractionDigits: decimals === undefined ? 6 : decimals, useGrouping: false });
  return (millionths) => format.format(millionths / 1e6);
}

class AdviceCard {
  /**
   * @param {AdviceData} advice
   * @param {(cells: number[]) => void} show Brings them into view.
   */
  constructor({ parts, lost, tree, hints }, show) {
    this.tree = decodeRuns(tree);
    this.hints = (hints || []).map(({ text, cut, join }) => ({ text, cut: decodeRuns(cut), join: decodeRuns(join) }));
    const spell = pointsSpeller(lost || []);
    const table = /** @type {HTMLTableElement} */ (element("parts"));
    Array.from(table.tBodies[0].rows).forEach(({ cells }, part) => {
      cells[1].textContent = String(parts[part]);
      cells[2].textContent = lost ? spell(lost[part]) : "";
    });
    Array.from(table.rows).forEach(({ cells }) => (cells[2].hidden = !lost));
    element("tips").replaceChildren(...this.hints.map(({ text, cut, join }) => {
      const item = document.createElement("li");
      item.append(Object.assign(document.createElement("button"), {
        type: "button", textContent: text, onclick: () => show([cut, join].flatMap(cornersOf)),
      }));
      return item;
    }));
    element("ink-tree").hidden = tree === "";
    element("hinted").hidden = this.hints.length === 0;
    element("no-hints").hidden = !hints || hints.length > 0 || (lost !== null && lost[3] === 0);
    element("advice").hidden = false;
  }

  /**
   * Under the answer's own lines.
   * @param {Stage} stage
   * @param {number} width
   */
  drawBelow(stage, width) {
    stage.drawRuns(this.tree, "tree", width);
    this.hints.forEach(({ cut }) => stage.drawRuns(cut, "cut", width + 2 * stage.density));
  }

  /** @param {Stage} stage */
  drawAbove(stage) {
    const { pen, density } = stage;
    this.hints.forEach(({ join }, index) => {
      stage.drawRuns(join, "join", 4 * density);
      const [x, y] = stage.pixelOf(join.x[0], join.y[0]).map((pixel) => pixel - 15 * density);
      pen.beginPath();
      stage.circle(x, y, 10 * density);
      pen.fillStyle = inkOf("join");
      pen.fill();
      Object.assign(pen, {
        font: `bold ${13 * density}px sans-serif`, textAlign: "center", textBaseline: "middle",
        fillStyle: getComputedStyle(element("ink-axis")).backgroundColor,
      });
      pen.fillText(String(index + 1), x, y + density);
    });
  }
}

/**
 * @param {Runs} runs
 * @returns {number[]} x and y in turn.
 */
function cornersOf({ count, x, y, dx, dy, start }) {
  return Array.from({ length: count }, (_, run) => {
    const length = start[run + 1] - start[run];
    return [x[run], y[run], x[run] + dx[run] * length, y[run] + dy[run] * length];
  }).flat();
}
