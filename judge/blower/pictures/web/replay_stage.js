// The canvas: which part of the yard it shows, and everything that is drawn there.
/* exported Stage, element, inkOf */
/* global Trails */
"use strict";

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} name
 * @returns {string} The colour of that sample in the legend.
 */
function inkOf(name) {
  return getComputedStyle(element(`ink-${name}`)).color;
}

class Stage {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Timeline} timeline
   * @param {Runs} reference
   */
  constructor(canvas, timeline, reference) {
    this.canvas = canvas;
    this.pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    this.timeline = timeline;
    this.reference = reference;
    this.trails = new Trails(timeline.runs);
    /** @type {View} */
    this.view = { scale: 1, x: 0, y: 0 };
    /** Canvas pixels to one of CSS. */
    this.density = 1;
    this.fullScale = 1;
    this.isLaidOut = false;
  }

  /** @param {Timeline} timeline Shown from now on, in the same view. */
  follow(timeline) {
    this.timeline = timeline;
    this.trails.runs = timeline.runs;
    this.isLaidOut = false;
  }

  /**
   * Follows the canvas's size on the page.
   * @returns {boolean} Whether it changed.
   */
  resize() {
    this.density = Math.min(devicePixelRatio, 2);
    const width = Math.max(1, Math.round(this.canvas.clientWidth * this.density));
    const height = Math.max(1, Math.round(this.canvas.clientHeight * this.density));
    const changes = width !== this.canvas.width || height !== this.canvas.height;
    if (changes) {
      this.canvas.width = width;
      this.canvas.height = height;
    }
    return changes;
  }

  showEverything() {
    const { runs, piles } = this.timeline;
    const box = boxAround(piles);
    for (let run = 0; run < runs.count; run++) {
      const length = runs.start[run + 1] - runs.start[run];
      widen(box, runs.x[run], runs.y[run]);
      widen(box, runs.x[run] + runs.dx[run] * length, runs.y[run] + runs.dy[run] * length);
    }
    this.show(box, 0.5);
    this.fullScale = this.view.scale;
  }

  /** @param {number[]} points x and y in turn; each is shown with a few cells around it. */
  showAround(points) {
    this.show(boxAround(points), 6);
  }

  /**
   * @param {Box} box
   * @param {number} border In cells.
   */
  show(box, border) {
    const { width, height } = this.canvas;
    const margin = 72 * this.density;
    const scale = Math.min(
      Math.max(1, width - margin) / Math.max(1, box.right - box.left + 2 * border),
      Math.max(1, height - margin) / Math.max(1, box.top - box.bottom + 2 * border));
    this.view = {
      scale,
      x: width / 2 - (scale * (box.left + box.right)) / 2,
      y: height / 2 + (scale * (box.bottom + box.top)) / 2,
    };
    this.isLaidOut = false;
  }

  /**
   * @param {number} dx
   * @param {number} dy In CSS pixels.
   */
  pan(dx, dy) {
    this.view.x += dx * this.density;
    this.view.y += dy * this.density;
    this.isLaidOut = false;
  }

  /**
   * @param {number} factor
   * @param {number} x
   * @param {number} y The CSS pixel that stays put.
   */
  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    const { view, density } = this;
    const scale = Math.max(this.fullScale / 4, Math.min(view.scale * factor, Math.max(this.fullScale, 120 * density)));
    view.x = x * density + ((view.x - x * density) * scale) / view.scale;
    view.y = y * density + ((view.y - y * density) * scale) / view.scale;
    view.scale = scale;
    this.isLaidOut = false;
  }

  /**
   * @param {number} x
   * @param {number} y In CSS pixels.
   * @returns {number[]}
   */
  cellAt(x, y) {
    const { view, density } = this;
    return [Math.round((x * density - view.x) / view.scale), Math.round((view.y - y * density) / view.scale)];
  }

  /**
   * @param {number} x
   * @param {number} y A cell.
   * @returns {[number, number]}
   */
  pixelOf(x, y) {
    return [this.view.x + x * this.view.scale, this.view.y - y * this.view.scale];
  }

  /** @param {{reference: boolean, invalidMove: number[] | null, ringed: number[], advice?: AdviceCard | null}} extras */
  draw(extras) {
    const { pen, canvas, timeline, density } = this;
    const thin = Math.round(Math.max(1.5 * density, Math.min(this.view.scale / 9, 4 * density)) - 0.1);
    if (!this.isLaidOut) {
      this.trails.layOut(this.view, canvas.width, canvas.height, thin);
      this.isLaidOut = true;
    }
    pen.clearRect(0, 0, canvas.width, canvas.height);
    pen.lineCap = "round";
    this.drawGrid();
    if (extras.reference) {
      this.drawRuns(this.reference, "reference", 3 * thin + 3 * density);
    }
    extras.advice?.drawBelow(this, 3 * thin + 2 * density);
    pen.drawImage(this.trails.paint(timeline.time, ["fresh", "repeated", "empty"].map(inkOf)), 0, 0);
    this.drawPiles(thin);
    extras.advice?.drawAbove(this);
    this.drawFaults(extras.invalidMove, extras.ringed);
    this.drawAxes();
  }

  /**
   * @param {string} ink
   * @param {number} width
   * @param {() => void} trace Adds lines to the path.
   */
  stroke(ink, width, trace) {
    this.pen.beginPath();
    trace();
    this.pen.strokeStyle = inkOf(ink);
    this.pen.lineWidth = width;
    this.pen.stroke();
  }

  /**
   * @param {number} x
   * @param {number} y
   * @param {number} radius In pixels.
   */
  circle(x, y, radius) {
    this.pen.moveTo(x + radius, y);
    this.pen.arc(x, y, radius, 0, 2 * Math.PI);
  }

  drawGrid() {
    const { pen, view, canvas } = this;
    if (view.scale < 8 * this.density) {
      return;
    }
    const [left, foot] = this.pixelOf(0.5, 0.5);
    this.stroke("grid", 1, () => {
      for (let x = (view.x + view.scale / 2) % view.scale; x < canvas.width; x += view.scale) {
        pen.moveTo(Math.floor(x) + 0.5, 0);
        pen.lineTo(Math.floor(x) + 0.5, x < left - 1 ? 0 : foot);
      }
      for (let y = (view.y + view.scale / 2) % view.scale; y < canvas.height; y += view.scale) {
        pen.moveTo(left, Math.floor(y) + 0.5);
        pen.lineTo(y > foot + 1 ? left : canvas.width, Math.floor(y) + 0.5);
      }
    });
  }

  /** Round numbers along the foot and the left side, far enough apart to be read. */
  drawAxes() {
    const { pen, canvas, density } = this;
    const [left, bottom] = this.cellAt(0, canvas.clientHeight);
    const [right, top] = this.cellAt(canvas.clientWidth, 0);
    const digits = String(Math.max(right, top)).length;
    let step = 1;
    for (let turn = 0; step * this.view.scale < (12 + 8 * digits) * density; turn++) {
      step *= turn % 3 === 1 ? 2.5 : 2;
    }
    const [side, foot] = [(6 + 7 * digits) * density, canvas.height - 17 * density];
    pen.fillStyle = getComputedStyle(element("ink-axis")).backgroundColor;
    pen.fillRect(0, 0, side, canvas.height);
    pen.fillRect(0, foot, canvas.width, canvas.height);
    Object.assign(pen, {
      font: `${11 * density}px sans-serif`, textAlign: "center", textBaseline: "middle", fillStyle: inkOf("axis"),
    });
    for (let x = Math.max(1, Math.ceil((left + 1) / step)) * step; x <= right; x += step) {
      pen.fillText(String(x), this.pixelOf(x, 0)[0], foot + 9 * density);
    }
    for (let y = Math.max(1, Math.ceil((bottom + 1) / step)) * step; y <= top; y += step) {
      pen.fillText(String(y), side / 2, this.pixelOf(0, y)[1]);
    }
  }

  /**
   * @param {Runs} runs
   * @param {string} ink
   * @param {number} width
   */
  drawRuns({ x, y, dx, dy, start, count }, ink, width) {
    this.stroke(ink, width, () => {
      for (let run = 0; run < count; run++) {
        const length = start[run + 1] - start[run];
        this.pen.moveTo(...this.pixelOf(x[run], y[run]));
        this.pen.lineTo(...this.pixelOf(x[run] + dx[run] * length, y[run] + dy[run] * length));
      }
    });
  }

  /**
   * A small dot stays where each pile began, and a pile grows with what it has swallowed.
   * @param {number} thin
   */
  drawPiles(thin) {
    const { pen, timeline } = this;
    const count = timeline.size.length;
    const single = thin + 1.6 * this.density;
    const radius = Math.max(1.15 * single, Math.min(0.3 * this.view.scale, 14 * this.density));
    pen.beginPath();
    for (let pile = 0; pile < count; pile++) {
      this.circle(...this.pixelOf(timeline.piles[2 * pile], timeline.piles[2 * pile + 1]), 0.72 * single);
    }
    pen.fillStyle = inkOf("fresh");
    pen.fill();
    pen.beginPath();
    for (let pile = 0; pile < count; pile++) {
      const size = timeline.size[pile];
      if (size > 0) {
        const growth = 10 * this.density * Math.sqrt((size - 1) / count);
        this.circle(...this.pixelOf(timeline.x[pile], timeline.y[pile]), Math.max(radius + growth / 3, 1.15 * single + growth));
      }
    }
    pen.fillStyle = inkOf("pile");
    pen.fill();
  }

  /**
   * @param {number[] | null} invalidMove
   * @param {number[]} ringed x and y in turn.
   */
  drawFaults(invalidMove, ringed) {
    const { pen, density } = this;
    // Many large rings would hide what they point at.
    const isCrowd = ringed.length > 12;
    this.stroke("fault", (isCrowd ? 1.5 : 2.5) * density, () => {
      for (let index = 0; index < ringed.length; index += 2) {
        this.circle(...this.pixelOf(ringed[index], ringed[index + 1]), (isCrowd ? 7 : 19) * density);
      }
      if (invalidMove) {
        const [x, y] = this.pixelOf(invalidMove[2], invalidMove[3]);
        pen.moveTo(...this.pixelOf(invalidMove[0], invalidMove[1]));
        pen.lineTo(x, y);
        for (const slope of [1, -1]) {
          pen.moveTo(x - 8 * density, y - 8 * density * slope);
          pen.lineTo(x + 8 * density, y + 8 * density * slope);
        }
      }
    });
  }
}

/**
 * @param {Box} box
 * @param {number} x
 * @param {number} y
 */
function widen(box, x, y) {
  box.left = Math.min(box.left, x);
  box.right = Math.max(box.right, x);
  box.bottom = Math.min(box.bottom, y);
  box.top = Math.max(box.top, y);
}

/**
 * @param {number[]} points x and y in turn.
 * @returns {Box}
 */
function boxAround(points) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (let index = 0; index < points.length; index += 2) {
    widen(box, points[index], points[index + 1]);
  }
  return box;
}
