// The handout's page: each test's best file, the receipts, and the test that is on the bench.
/* global Judge, startWorker, Shelf, Hand, Player, element, isZip, readZip, writeZip, chosenFiles, followDrops, download */
"use strict";

/**
 * @typedef {{file: Blob, result: Result}} Answer
 * @typedef {{name: string, notice?: string, test?: number, result?: Result, isOutdone?: boolean}} Receipt
 *   A notice is the key of a text.
 */

(async () => {
  /** @type {ContestData} */
  const contest = JSON.parse(element("contest").textContent || "");
  const judgeInWorker = startWorker(contest, element("judge-script").textContent || "");
  const judge = await Judge.start(contest);
  const tests = contest.tests.map((test) => ({
    ...test,
    piles: test.input.trim().split(/\s+/).slice(1).map(Number),
    kept: /** @type {Answer | null} */ (null),
    latest: /** @type {Result | null} */ (null),
    walks: /** @type {string[]} */ ([]),
  }));
  let language = document.documentElement.lang;
  let current = 0;
  let isStored = true;
  /** @type {Receipt[]} */
  let receipts = [];
  /** @type {Hand | Player | null} */
  let onBench = null;
  const shelf = new Shelf(() => {
    isStored = false;
    showResults();
  });

  /** @type {(key: string, blanks?: Record<string, unknown>) => string} */
  const say = (key, blanks = {}) => (element("words").dataset[key] || "").replace(/\{(\w+)\}/g, (_, name) => String(blanks[name]));

  /** @type {(tag: string, className: string, ...children: (Node | string)[]) => HTMLElement} */
  const make = (tag, className, ...children) => {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  };

  /** @param {number} millionths */
  const spell = (millionths) => (millionths / 1e6).toLocaleString(language, { maximumFractionDigits: 6 });

  /** @type {(test: number, result: Result) => string} */
  const pointsOf = (test, { points }) => (points === null ? "" : say("points", { points: spell(points), full: spell(tests[test].points) }));

  /** @type {(test: number) => string} */
  const certaintyOf = (test) => say(tests[test].isFinal ? "final" : "provisional");

  /** @type {(test: number, result: Result) => string[]} The message with its line and points, and then the hints. */
  const sentencesOf = (test, result) => {
    const [, message, ...hints] = result.words[language];
    const points = result.points === null || result.verdict !== "valid" ? "" : ` ${pointsOf(test, result)}. ${certaintyOf(test)}.`;
    return [`${result.line ? say("atLine", { line: result.line, message }) : message}.${points}`, ...hints];
  };

  /** @param {number} index */
  function testRow(index) {
    const test = tests[index];
    const result = test.kept ? test.kept.result : test.latest;
    const button = make("button", "", `Test ${test.id}`);
    button.id = `test-${test.id}`;
    button.setAttribute("aria-pressed", String(index === current));
    button.addEventListener("click", () => {
      showBench(index, test.latest !== null && test.walks.length === 0);
      element("bench").scrollIntoView({ block: "nearest" });
    });
    const heading = Object.assign(make("th", "", button), { scope: "row" });
    const tag = test.kept && test.best ? make("span", test.isFinal ? "tag good" : "tag", certaintyOf(index)) : "";
    const moves = result && (test.kept ? String(result.moves) : result.words[language][0]);
    return make("tr", "", heading, make("td", "piles", String(test.piles.length / 2)), make("td", "", String(test.best || "?")),
      make("td", result ? "" : "hint", moves || say("notTried")),
      make("td", "", tag, test.best ? `${spell((result && result.points) || 0)} / ${spell(test.points)}` : "?"));
  }

  /** @param {Receipt} receipt */
  function receiptItem({ name, notice, test = 0, result, isOutdone }) {
    const label = make("code", "", name ? `${name}: ` : "");
    if (!result) {
      return make("li", notice === "judging" ? "" : "refused", label, say(notice || ""));
    }
    const text = [...sentencesOf(test, result), isOutdone ? say("betterKept") : ""].join(" ").trim();
    const verdict = make("b", "", `Test ${tests[test].id}, ${result.words[language][0]}`);
    const item = make("li", result.verdict === "valid" ? "taken" : "refused", label, verdict, ` – ${text}`);
    Object.assign(item.dataset, { verdict: result.verdict, line: result.line, points: result.points });
    return item;
  }

  function showResults() {
    const focused = document.activeElement ? document.activeElement.id : "";
    const sum = (/** @type {number[]} */ numbers) => spell(numbers.reduce((a, b) => a + b, 0));
    element("tests").replaceChildren(...tests.map((_, index) => testRow(index)));
    element("receipts").replaceChildren(...receipts.map(receiptItem));
    element("sum").hidden = !tests.some((test) => test.best);
    element("total").replaceChildren(`${sum(tests.map(({ kept }) => (kept && kept.result.points) || 0))} `,
      make("small", "", `/ ${sum(tests.map((test) => test.points))}`));
    element("not-kept").hidden = isStored;
    element("download-zip").toggleAttribute("disabled", !tests.some((test) => test.kept));
    element("show-replay").toggleAttribute("disabled", !tests[current].latest);
    if (focused.startsWith("test-")) {
      element(focused).focus({ preventScroll: true });
    }
  }

  /**
   * @param {number} index
   * @param {Answer} answer
   * @returns {boolean} Whether it is the best so far.
   */
  function offer(index, answer) {
    const test = tests[index];
    test.latest = answer.result;
    const isBest = answer.result.verdict === "valid" && (!test.kept || answer.result.moves < test.kept.result.moves);
    if (isBest) {
      test.kept = answer;
      shelf.put(test.key, answer.file);
    }
    return isBest;
  }

  /** @returns {Hand} */
  function startHand() {
    const index = current;
    const test = tests[index];
    return new Hand({
      name: `leaf.${test.id}.out`, piles: test.piles, yardSize: contest.yardSize, walks: test.walks,
      judge: (text) => {
        const bytes = new TextEncoder().encode(text);
        return judge.judge(index, bytes.length, (start) => bytes.subarray(start));
      },
      describe: (result, [x, y]) => (result.verdict === "not_gathered" ? say("pileAt", { x, y }) : sentencesOf(index, result)[0]),
      onChange: (text, result) => {
        shelf.put(`${test.key} by hand`, [...test.walks]);
        if (result.verdict === "valid") {
          offer(index, { file: new Blob([text]), result });
          showResults();
        }
      },
    });
  }

  /** @param {Result} result */
  function startPlayer(result) {
    const [verdictText, message, ...hints] = result.words[language];
    return new Player({ label: "", piles: tests[current].piles, reference: "" }, {
      ...result, name: "", verdictText, result: pointsOf(current, result),
      message: result.line ? say("atLine", { line: result.line, message }) : message,
      hints: result.isCutShort ? [...hints, say("cutShort")] : hints,
    }, element("player"));
  }

  /**
   * @param {number} index
   * @param {boolean} isReplay
   */
  function showBench(index, isReplay) {
    const { latest, id } = tests[current = index];
    const partsOf = (/** @type {string} */ name) => /** @type {HTMLTemplateElement} */ (element(name)).content.cloneNode(true);
    if (onBench) {
      onBench.life.abort();
    }
    // The player's legend has the colours of both.
    element("player-place").replaceChildren(partsOf("player-parts"));
    element("hand-place").replaceChildren(isReplay ? "" : partsOf("hand-parts"));
    onBench = isReplay && latest ? startPlayer(latest) : startHand();
    element("show-hand").setAttribute("aria-pressed", String(!isReplay));
    element("show-replay").setAttribute("aria-pressed", String(isReplay));
    document.querySelectorAll(".test-id").forEach((place) => (place.textContent = String(id)));
    showResults();
  }

  /**
   * @param {Arrival} arrival
   * @param {number} depth In archives.
   * @param {number} [test] Or else its name says.
   */
  async function check({ path, open }, depth, test) {
    /** @type {Receipt} */
    const receipt = { name: path, notice: "judging" };
    if (test === undefined && await judge.testOf(path, new Blob()) === Judge.PASSED_OVER) {
      return;
    }
    receipts.push(receipt);
    element("receipts").replaceChildren(receiptItem(receipt));
    try {
      receipt.notice = depth > 0 ? "badZip" : "unreadable";
      const file = await open();
      receipt.test = test === undefined ? await judge.testOf(path, file) : test;
      if (depth < 3 && !/\.(out|docx|odt|xlsx)$/i.test(path) && await isZip(file)) {
        receipt.notice = "badZip";
        const entries = await readZip(file, contest.maxFileSize);
        receipts.pop();
        for (const entry of entries) {
          await check({ ...entry, path: `${path}/${entry.path}` }, depth + 1);
        }
      } else if (receipt.test >= 0 || (receipt.test === Judge.UNNAMED_MOVES && !path.includes("/"))) {
        receipt.test = receipt.test >= 0 ? receipt.test : current;
        // The file on disk may change, and what was judged must not.
        const copy = file.size > contest.maxFileSize ? file : await new Response(file.stream()).blob();
        const result = receipt.result = await judgeInWorker(receipt.test, copy);
        const { kept } = tests[receipt.test];
        receipt.isOutdone = !offer(receipt.test, { file: copy, result }) && kept !== null && kept.result.moves !== result.moves;
      } else {
        receipt.notice = /\.(7z|rar|t?gz|tar|xz|bz2|zst|zip)$/i.test(path) ? "badZip" : "unknownName";
      }
    } catch (error) {
      // The notice says what was being done.
    }
  }

  /** One batch at a time. */
  let queue = Promise.resolve();

  /**
   * @param {Arrival[]} arrivals
   * @param {number} [test]
   */
  function checkAll(arrivals, test) {
    queue = queue.then(async () => {
      receipts = [];
      element("receipts").setAttribute("aria-busy", "true");
      for (const arrival of arrivals) {
        await check(arrival, 0, test);
      }
      receipts = receipts.length > 0 ? receipts : [{ name: "", notice: "noAnswer" }];
      showResults();
      element("receipts").setAttribute("aria-busy", "false");
      const judged = receipts.filter(({ result }) => result);
      const shown = judged.find(({ result }) => result && result.verdict !== "valid") || judged[0];
      // A huge replay takes a moment to lay out, so it waits to be asked for.
      if (shown && shown.result) {
        showBench(shown.test || 0, shown.result.runs.length < 200000);
      }
    });
  }

  function showPage() {
    document.documentElement.lang = language;
    element("page").replaceChildren(/** @type {HTMLTemplateElement} */ (element(`body-${language}`)).content.cloneNode(true));
    const closes = document.querySelector("time");
    if (closes) {
      const time = new Date(closes.dateTime).toLocaleString(language, {
        day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit", timeZoneName: "short",
      });
      closes.textContent = say("closesAt", { time });
    }
    const actions = {
      "language": () => {
        language = language === "en" ? "fr" : "en";
        showPage();
        element("language").focus();
      },
      "show-hand": () => showBench(current, false),
      "show-replay": () => showBench(current, true),
      "check-pasted": () => {
        const text = /** @type {HTMLTextAreaElement} */ (element("pasted")).value;
        checkAll([{ path: "", open: async () => new Blob([text]) }], current);
      },
      "download-input": () => download(`leaf.${tests[current].id}.in`, new Blob([tests[current].input])),
      "download-zip": async () => download("leaf-answers.zip", await writeZip(tests.flatMap(
        ({ id, kept }) => (kept ? [/** @type {[string, Blob]} */ ([`leaf.${id}.out`, kept.file])] : [])))),
    };
    Object.entries(actions).forEach(([id, act]) => element(id).addEventListener("click", act));
    for (const input of /** @type {HTMLInputElement[]} */ (["files", "folder"].map(element))) {
      input.addEventListener("change", () => {
        checkAll(chosenFiles(input.files));
        input.value = "";
      });
    }
    showBench(current, onBench instanceof Player);
  }

  showPage();
  followDrops(checkAll);
  queue = queue.then(async () => {
    for (const [index, test] of tests.entries()) {
      const [file, walks] = await Promise.all([shelf.get(test.key), shelf.get(`${test.key} by hand`)]);
      if (file instanceof Blob) {
        await judgeInWorker(index, file).then((result) => offer(index, { file, result }), () => {});
      }
      if (Array.isArray(walks) && test.walks.length === 0) {
        test.walks = walks;
        showBench(current, onBench instanceof Player);
      }
    }
    showResults();
  });
})();
