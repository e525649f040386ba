// The steps walked so far, in time that does not depend on their number.
//
// For one view, every run is drawn once into a table of when each pixel is first inked. Any moment
// is then a pass over those pixels, so a million moves scrub as fast as ten.
/* exported Trails */
/* global FRESH, EMPTY */
"use strict";

/** @typedef {{scale: number, x: number, y: number}} View Cell (a, b) is at pixel (x + a scale, y - b scale). */

class Trails {
  /** @param {Runs} runs */
  constructor(runs) {
    this.runs = runs;
    this.canvas = document.createElement("canvas");
    this.image = new ImageData(1, 1);
    /** By kind of step: for each pixel, the move that first inks it, or 0; and the pixels with one. */
    this.layers = [0, 1, 2].map(() => ({ times: new Int32Array(0), inked: /** @type {number[]} */ ([]) }));
  }

  /**
   * @param {View} view
   * @param {number} width
   * @param {number} height
   * @param {number} thin The width of a fresh step, in pixels.
   */
  layOut(view, width, height, thin) {
    if (this.image.width !== width || this.image.height !== height) {
      this.canvas.width = width;
      this.canvas.height = height;
      this.image = new ImageData(width, height);
    }
    for (const layer of this.layers) {
      layer.times = layer.times.length === width * height ? layer.times.fill(0) : new Int32Array(width * height);
      layer.inked = [];
    }
    for (let run = 0; run < this.runs.count; run++) {
      this.ink(run, view, this.runs.kind[run] === FRESH ? thin : 2 * thin + 1);
    }
  }

  /**
   * @param {number} run
   * @param {View} view
   * @param {number} thickness
   */
  ink(run, view, thickness) {
    const { runs } = this;
    const { width, height } = this.image;
    const { times, inked } = this.layers[runs.kind[run]];
    const length = runs.start[run + 1] - runs.start[run];
    const isRow = runs.dx[run] !== 0;
    const x = view.x + runs.x[run] * view.scale;
    const y = view.y - runs.y[run] * view.scale;
    // "Along" is the axis of the run, and "across" the other.
    const origin = isRow ? x : y;
    const step = (isRow ? runs.dx[run] : -runs.dy[run]) * view.scale;
    const end = origin + step * length;
    const firstAlong = Math.max(0, Math.round(Math.min(origin, end) - thickness / 2));
    const endAlong = Math.min(isRow ? width : height, Math.round(Math.max(origin, end) + thickness / 2));
    const edge = Math.round((isRow ? y : x) - thickness / 2);
    const firstAcross = Math.max(0, edge);
    const endAcross = Math.min(isRow ? height : width, edge + thickness);
    const isDashed = runs.kind[run] === EMPTY && endAlong - firstAlong > 3 * thickness;
    for (let along = firstAlong; along < endAlong && firstAcross < endAcross; along++) {
      if (isDashed && (along - firstAlong) % (2 * thickness) > thickness) {
        continue;
      }
      const moves = Math.ceil((along + 0.5 - origin) / step - thickness / 2 / view.scale);
      const time = runs.start[run] + Math.max(1, Math.min(length, moves));
      for (let across = firstAcross; across < endAcross; across++) {
        const pixel = isRow ? across * width + along : along * width + across;
        if (times[pixel] === 0) {
          times[pixel] = time;
          inked.push(pixel);
        }
      }
    }
  }

  /**
   * @param {number} time
   * @param {string[]} colours By kind of step, as "rgb(r, g, b)".
   * @returns {HTMLCanvasElement}
   */
  paint(time, colours) {
    const pixels = new Uint32Array(this.image.data.buffer).fill(0);
    this.layers.forEach(({ times, inked }, kind) => {
      const [red, green, blue] = (colours[kind].match(/\d+/g) || []).map(Number);
      const [packed] = new Uint32Array(Uint8Array.of(red, green, blue, 255).buffer);
      for (let index = 0; index < inked.length; index++) {
        if (times[inked[index]] <= time) {
          pixels[inked[index]] = packed;
        }
      }
    });
    /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d")).putImageData(this.image, 0, 0);
    return this.canvas;
  }
}
