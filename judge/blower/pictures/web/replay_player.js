// The controls of the replay, by pointer and by keyboard.
/* exported Player */
/* global AdviceCard, Timeline, Stage, decodeRuns, element, followGestures */
"use strict";

const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10000, 30000, 100000];

class Player {
  /**
   * @param {YardData} yard
   * @param {AnswerData | null} answer
   * @param {HTMLElement} keyboard The part of the page whose keys it takes.
   */
  constructor(yard, answer, keyboard) {
    this.keyboard = keyboard;
    this.answer = answer;
    this.timeline = new Timeline(yard.piles, decodeRuns(answer ? answer.runs : ""));
    this.stage = new Stage(/** @type {HTMLCanvasElement} */ (element("canvas")), this.timeline, decodeRuns(yard.reference));
    this.scrub = /** @type {HTMLInputElement} */ (element("scrub"));
    this.speed = /** @type {HTMLSelectElement} */ (element("speed"));
    this.showsReference = /** @type {HTMLInputElement} */ (element("show-reference"));
    this.numbers = new Intl.NumberFormat(document.documentElement.lang, { useGrouping: false });
    this.advice = answer && answer.advice && new AdviceCard(answer.advice, (cells) => {
      this.goTo(this.timeline.length);
      this.stage.showAround(cells);
      this.stage.canvas.scrollIntoView({ block: "nearest" });
    });
    /** Aborted when the page is done with this player. */
    this.life = new AbortController();
    this.isPlaying = false;
    this.isFrameDue = false;
    /** While playing: the time of the last frame, and the position with its fraction of a move. */
    this.lastFrame = 0;
    this.position = 0;

    this.describe(yard);
    this.listen();
    element("player").hidden = false;
    this.stage.resize();
    this.stage.showEverything();
    this.timeline.seek(this.timeline.length);
    this.draw();
  }

  /** @param {YardData} yard */
  describe(yard) {
    const { answer, timeline } = this;
    element("length").textContent = this.numbers.format(timeline.length);
    element("reference-choice").hidden = yard.reference === "";
    element("to-waste").hidden = timeline.nextWaste() === 0;
    element("judgement").hidden = !answer;
    this.scrub.max = String(timeline.length);
    this.speed.append(...SPEEDS.map((speed) => new Option(this.numbers.format(speed), String(speed))));
    this.speed.value = String(SPEEDS.find((speed) => speed * 25 >= timeline.length) || Math.max(...SPEEDS));
    if (!answer) {
      return;
    }
    element("verdict").textContent = answer.verdictText;
    element("verdict").classList.toggle("good", answer.verdict === "valid");
    element("result").textContent = answer.result;
    element("message").textContent = answer.message;
    element("hints").append(...answer.hints.map((textContent) =>
      Object.assign(document.createElement("p"), { className: "hint", textContent })));
    const jump = element("to-fault");
    jump.textContent = jump.dataset[answer.verdict] || "";
    jump.hidden = jump.textContent === "";
  }

  listen() {
    const { stage, timeline } = this;
    const stride = 60;
    /** @param {number} change */
    const changeSpeed = (change) => {
      this.speed.selectedIndex = Math.max(0, Math.min(SPEEDS.length - 1, this.speed.selectedIndex + change));
    };
    const leap = Math.ceil(timeline.length / 100);
    /**
     * A button's ID or "", its keys, and what they do.
     * @type {[string, string[], (isLeap: boolean) => void][]}
     */
    const actions = [
      ["play", [" "], () => this.setPlaying(!this.isPlaying)],
      ["to-start", ["home"], () => this.goTo(0)],
      ["to-end", ["end"], () => this.goTo(timeline.length)],
      ["step-back", ["arrowleft"], (isLeap) => this.goTo(timeline.time - (isLeap ? leap : 1))],
      ["step-on", ["arrowright"], (isLeap) => this.goTo(timeline.time + (isLeap ? leap : 1))],
      ["", ["+", "="], () => stage.zoom(1.5)],
      ["", ["-"], () => stage.zoom(1 / 1.5)],
      ["", ["0"], () => stage.showEverything()],
      ["to-fault", ["f"], () => this.goToFault()],
      ["to-waste", ["n"], () => this.goToWaste()],
      ["", ["arrowup"], () => changeSpeed(1)],
      ["", ["arrowdown"], () => changeSpeed(-1)],
      ["", ["w"], () => stage.pan(0, stride)],
      ["", ["a"], () => stage.pan(stride, 0)],
      ["", ["s"], () => stage.pan(0, -stride)],
      ["", ["d"], () => stage.pan(-stride, 0)],
      ["", ["r"], () => this.showsReference.click()],
    ];
    for (const [id, , act] of actions.filter(([button]) => button !== "")) {
      element(id).addEventListener("click", (event) => {
        act(event.shiftKey);
        this.redraw();
      });
    }
    this.keyboard.addEventListener("keydown", (event) => {
      const action = actions.find(([, keys]) => keys.includes(event.key.toLowerCase()));
      // A focused control keeps the keys that work it.
      const own = event.key === " " ? "button, summary, select, [type=checkbox]" : "select";
      const isTaken = event.target instanceof Element && event.target.matches(own);
      if (action && !isTaken && !event.ctrlKey && !event.metaKey && !event.altKey &&
          (action[0] === "" || !element(action[0]).hidden)) {
        event.preventDefault();
        action[2](event.shiftKey);
        this.redraw();
      }
    });
    this.scrub.addEventListener("input", () => this.goTo(Number(this.scrub.value)));
    this.showsReference.addEventListener("change", () => this.redraw());
    followGestures(stage, () => this.redraw(), this.life.signal, () => this.draw());
  }

  /** @param {boolean} isPlaying */
  setPlaying(isPlaying) {
    const button = element("play");
    this.isPlaying = isPlaying;
    button.textContent = (isPlaying ? button.dataset.pause : button.dataset.play) || "";
    this.position = this.timeline.time === this.timeline.length ? 0 : this.timeline.time;
    this.lastFrame = performance.now();
  }

  /** @param {number} time */
  goTo(time) {
    this.setPlaying(false);
    this.timeline.seek(time);
    this.showCounts();
    this.redraw();
  }

  goToFault() {
    const { answer, timeline } = this;
    this.goTo(timeline.length);
    if (answer && answer.invalidMove) {
      // A move that leaves the yard may go anywhere, so only its near part is framed.
      const [x, y, p, q] = answer.invalidMove;
      this.stage.showAround(Math.abs(p - x) + Math.abs(q - y) < 50 ? [x, y, p, q] : [x, y]);
    } else {
      const lastMove = answer && answer.verdict === "malformed" ? timeline.lastMove() : null;
      this.stage.showAround(lastMove || timeline.remaining());
    }
    this.stage.canvas.scrollIntoView({ block: "nearest" });
  }

  goToWaste() {
    this.goTo(this.timeline.nextWaste());
    this.stage.showAround(this.timeline.lastMove() || this.timeline.piles);
    this.stage.canvas.scrollIntoView({ block: "nearest" });
  }

  redraw() {
    if (this.isFrameDue) {
      return;
    }
    this.isFrameDue = true;
    requestAnimationFrame((now) => {
      this.isFrameDue = this.life.signal.aborted;
      if (this.isFrameDue) {
        return;
      }
      if (this.isPlaying) {
        this.position += (Math.max(0, now - this.lastFrame) / 1000) * Number(this.speed.value);
        this.lastFrame = now;
        this.timeline.seek(this.position);
        if (this.timeline.time === this.timeline.length) {
          this.setPlaying(false);
        }
        this.redraw();
      }
      this.draw();
    });
  }

  showCounts() {
    const { timeline } = this;
    const move = timeline.lastMove();
    const [fresh, repeated, empty] = timeline.played;
    const counts = {
      "position": timeline.time, "pile-count": timeline.remaining().length / 2,
      "fresh-count": fresh, "repeated-count": repeated, "empty-count": empty,
    };
    for (const [id, count] of Object.entries(counts)) {
      element(id).textContent = this.numbers.format(count);
    }
    element("last-move").textContent = move ? `(${move[0]}, ${move[1]}) → (${move[2]}, ${move[3]})` : "";
    this.scrub.value = String(timeline.time);
  }

  draw() {
    // The counts on the page are now another player's.
    if (this.life.signal.aborted) {
      return;
    }
    const { answer, timeline } = this;
    const ended = timeline.time === timeline.length ? answer : null;
    this.showCounts();
    this.stage.draw({
      reference: this.showsReference.checked,
      advice: ended && this.advice,
      invalidMove: ended && ended.invalidMove,
      ringed: ended && ended.verdict === "not_gathered" ? timeline.remaining() : [],
    });
  }
}
