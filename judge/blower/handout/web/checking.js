// Finds the answers among the files that were dropped in, and has each judged.
/* exported checkArrivals */
/* global Judge, isZip, readZip */
"use strict";

/**
 * @typedef {{name: string, notice?: string, test?: number, result?: Result, isOutdone?: boolean}} Receipt
 *   A notice is the key of a text.
 * @typedef {{judge: Judge, maxFileSize: number, current: number, onStart: (receipt: Receipt) => void,
 *   take: (test: number, file: Blob) => Promise<{result: Result, isOutdone: boolean}>}} Checking
 *   Moves that name no test go to the `current` one.
 */

/**
 * @param {Arrival} arrival One with no path was pasted.
 * @param {number} depth In archives.
 * @param {Checking} checking
 * @returns {Promise<Receipt[]>}
 */
async function checkArrival({ path, open }, depth, checking) {
  const { judge, maxFileSize, current } = checking;
  const byName = path ? await judge.testOf(path, new Blob()) : current;
  if (byName === Judge.PASSED_OVER || byName === Judge.PROGRAM) {
    return byName === Judge.PROGRAM ? [{ name: path, notice: "isProgram" }] : [];
  }
  checking.onStart({ name: path, notice: "judging" });
  let notice = depth > 0 ? "badZip" : "unreadable";
  try {
    const file = await open();
    if (depth < 3 && !/\.(out|docx|odt|xlsx)$/i.test(path) && await isZip(file)) {
      notice = "badZip";
      const receipts = [];
      for (const entry of await readZip(file, maxFileSize)) {
        receipts.push(...await checkArrival({ ...entry, path: `${path}/${entry.path}` }, depth + 1, checking));
      }
      return receipts;
    }
    const named = path ? await judge.testOf(path, file) : current;
    const test = named === Judge.UNNAMED_MOVES && !path.includes("/") ? current : named;
    if (test >= 0) {
      // The file on disk may change, and what was judged must not.
      const copy = file.size > maxFileSize ? file : new Blob([await file.arrayBuffer()]);
      return [{ name: path, test, ...await checking.take(test, copy) }];
    }
    notice = /\.(7z|rar|t?gz|tar|xz|bz2|zst|zip)$/i.test(path) ? "badZip" : "unknownName";
  } catch (error) {
    // The notice says what was being done.
  }
  return [{ name: path, notice }];
}

/**
 * @param {Arrival[]} arrivals
 * @param {Checking} checking
 * @returns {Promise<Receipt[]>} At least one. A program is only mentioned if no answer came with it.
 */
async function checkArrivals(arrivals, checking) {
  const receipts = [];
  for (const arrival of arrivals) {
    receipts.push(...await checkArrival(arrival, 0, checking));
  }
  if (receipts.some(({ result }) => result)) {
    return receipts.filter(({ notice }) => notice !== "isProgram");
  }
  return receipts.length > 0 ? receipts : [{ name: "", notice: "noAnswer" }];
}
