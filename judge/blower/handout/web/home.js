// The page for solving and checking: each test's best file, whose work it is, and the test that is on the bench.
/* global Judge, startWorker, Shelf, Site, ResultsTable, Hand, Player, checkArrivals, element, say, make, makeButton, spellTime,
   writeZip, chosenFiles, followDrops, download */
"use strict";

(async () => {
  /** @type {ContestData} */
  const contest = JSON.parse(element("contest").textContent || "");
  const judgeInWorker = startWorker(contest, element("judge-script").textContent || "");
  const judge = await Judge.start(contest);
  /** @type {Test[]} */
  const tests = contest.tests.map((test) =>
    ({ ...test, piles: test.input.trim().split(/\s+/).slice(1).map(Number), kept: null, latest: null, walks: [], handed: null }));
  const site = contest.isOnSite ? new Site(tests, showResults) : null;
  await site?.refresh();
  const table = new ResultsTable(tests, contest.isOnSite, (index, isReplay) => {
    showBench(index, isReplay);
    element("bench").scrollIntoView({ block: "nearest" });
  });
  let language = document.documentElement.lang;
  let current = 0;
  /** @type {Receipt[]} */
  let receipts = [];
  /** @type {Hand | Player | null} */
  let onBench = null;
  /** @type {Map<string, number[]>} The work of earlier visits, which may be anybody's. */
  let earlier = new Map();
  const shelf = new Shelf(site ? site.me?.key || "" : `visit ${Date.now()}`, () => {
    shelf.owner = "";
    showResults();
  });
  /** Files are judged one batch at a time. */
  let queue = Promise.resolve();
  const enqueue = (/** @type {() => Promise<void>} */ job) => (queue = queue.then(job));

  function showResults() {
    table.show(current, receipts);
    site?.show();
    element("not-kept").hidden = shelf.owner !== "";
    element("download-zip").toggleAttribute("disabled", !tests.some(({ kept }) => kept));
    element("forget").toggleAttribute("disabled", !tests.some(({ kept, walks }) => kept || walks.length > 0));
    element("show-replay").toggleAttribute("disabled", !tests[current].latest);
  }

  /**
   * @param {number} index
   * @param {Answer} answer
   * @returns {Promise<boolean>} False if it is the best so far, and the browser would not keep it.
   */
  async function offer(index, answer) {
    const test = tests[index];
    test.latest = answer.result;
    if (answer.result.verdict !== "valid" || (test.kept && test.kept.result.moves <= answer.result.moves)) {
      return true;
    }
    test.kept = answer;
    return shelf.put(test.key, answer.file);
  }

  /** @param {string} owner Their work becomes this visit's. What the browser will not store anew stays theirs. */
  async function restore(owner) {
    for (const [index, test] of tests.entries()) {
      const byHand = `${test.key} by hand`;
      const [bytes, walks] = await Promise.all([shelf.get(test.key, owner), shelf.get(byHand, owner)]);
      const file = bytes && new Blob([/** @type {Blob | ArrayBuffer} */ (bytes)]);
      const result = file instanceof Blob && await judgeInWorker(index, file).catch(() => null);
      if (result && await offer(index, { file: /** @type {Blob} */ (file), result }) && owner !== shelf.owner) {
        await shelf.remove(test.key, owner);
      }
      if (Array.isArray(walks)) {
        test.walks = walks;
        if (owner !== shelf.owner && await shelf.put(byHand, walks)) {
          await shelf.remove(byHand, owner);
        }
      }
    }
    if (tests.some(({ kept, walks, handed }) => kept || handed || walks.length > 0)) {
      element("task").removeAttribute("open");
      showBench(current, onBench instanceof Player);
    }
  }

  /** @param {string} owner */
  async function forget(owner) {
    await Promise.all(tests.flatMap(({ key }) => [key, `${key} by hand`]).map((name) => shelf.remove(name, owner)));
  }

  function showEarlier() {
    /** @type {(owner: string, act: typeof forget) => () => void} */
    const settle = (owner, act) => () => enqueue(async () => {
      await act(owner);
      earlier.delete(owner);
      showEarlier();
    });
    element("earlier").replaceChildren(...Array.from(earlier, ([owner, ids]) => make("p", "notice",
      say("earlierWork", { tests: ids.join(", "), time: owner ? spellTime(Number(owner.split(" ")[1])) : "?" }), " ",
      makeButton(say("restore"), settle(owner, restore), "primary restore"), " ",
      makeButton(say("forget"), settle(owner, forget), "forget"))).reverse());
  }

  /** @returns {Hand} */
  function startHand() {
    const index = current;
    const test = tests[index];
    return new Hand({
      name: `leaf.${test.id}.out`, piles: test.piles, yardSize: contest.yardSize, walks: test.walks,
      judge: (text) => judge.judge(index, new TextEncoder().encode(text), false),
      describe: (result, [x, y]) => (result.verdict === "not_gathered" ? say("pileAt", { x, y }) : table.sentences(index, result).join(" ")),
      onChange: (text, result) => {
        if (test.walks.length > 0) {
          shelf.put(`${test.key} by hand`, [...test.walks]);
        } else {
          shelf.remove(`${test.key} by hand`, shelf.owner || "nobody");
        }
        if (result.verdict === "valid") {
          offer(index, { file: new Blob([text]), result });
          receipts = receipts.filter((receipt) => receipt.test !== index);
        }
        showResults();
      },
    });
  }

  /** @param {Result} result */
  function startPlayer(result) {
    const [verdictText, message, ...hints] = result.words[language];
    return new Player({ label: "", piles: tests[current].piles, reference: "" }, {
      ...result, name: "", verdictText, result: table.worth(current, result), advice: result.advice && result.advice[language],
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

  /** @param {Arrival[]} arrivals */
  function checkAll(arrivals) {
    const checking = {
      judge, maxFileSize: contest.maxFileSize, current,
      onStart: (/** @type {Receipt} */ receipt) => table.summarise([receipt]),
      take: async (/** @type {number} */ index, /** @type {Blob} */ file) => {
        const result = await judgeInWorker(index, file);
        const { kept } = tests[index];
        offer(index, { file, result });
        return { result, isOutdone: kept !== null && (result.verdict !== "valid" || kept.result.moves < result.moves) };
      },
    };
    enqueue(async () => {
      element("receipts").setAttribute("aria-busy", "true");
      receipts = await checkArrivals(arrivals, checking);
      table.summarise(receipts);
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

  const actions = {
    "language": () => {
      const isOpen = element("task").hasAttribute("open");
      language = language === "en" ? "fr" : "en";
      showPage();
      element("task").toggleAttribute("open", isOpen);
      element("language").focus();
    },
    "to-task": () => element("task").toggleAttribute("open", true),
    "show-hand": () => showBench(current, false),
    "show-replay": () => showBench(current, true),
    "check-pasted": () => {
      const text = /** @type {HTMLTextAreaElement} */ (element("pasted")).value;
      checkAll([{ path: "", open: async () => new Blob([text]) }]);
    },
    "hand-in": () => site?.handIn(),
    "forget": () => confirm(say("reallyForget")) && forget(shelf.owner || "nobody").then(() => location.reload()),
    "download-input": () => download(`leaf.${tests[current].id}.in`, new Blob([tests[current].input])),
    "download-zip": async () => download("leaf-answers.zip", await writeZip(tests.flatMap(
      ({ id, kept }) => (kept ? [/** @type {[string, Blob]} */ ([`leaf.${id}.out`, kept.file])] : [])))),
  };

  function showPage() {
    document.documentElement.lang = language;
    element("page").replaceChildren(/** @type {HTMLTemplateElement} */ (element(`body-${language}`)).content.cloneNode(true));
    const closes = document.querySelector("time");
    if (closes) {
      closes.textContent = say("closesAt", { time: spellTime(closes.dateTime) });
    }
    Object.entries(actions).forEach(([id, act]) => document.getElementById(id)?.addEventListener("click", act));
    for (const input of /** @type {HTMLInputElement[]} */ (["files", "folder"].map(element))) {
      input.addEventListener("change", () => {
        checkAll(chosenFiles(input.files));
        input.value = "";
      });
    }
    table.summarise(receipts);
    showEarlier();
    showBench(current, onBench instanceof Player);
  }

  showPage();
  followDrops(checkAll);
  site?.follow();
  enqueue(async () => {
    if (!site) {
      earlier = new Map([...await shelf.owners(tests)].filter(([owner]) => owner !== shelf.owner && /^(visit |$)/.test(owner)));
      showEarlier();
    } else if (shelf.owner) {
      await restore(shelf.owner);
    }
    document.body.classList.add("is-ready");
  });
})();
