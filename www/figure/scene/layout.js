// Where Q sits in a picture, and the way between its coordinates and pixels.

import { clamp } from "../state/rounding.js";

/** @import { Box, Pair, Rect } from "../state/geometry.js" */

/** Room round Q for points, their names and their touch targets, in pixels. @param {number} unit */
const margin = (unit) => Math.max(22, Math.round(36 * unit));
/** A longer or taller Q is drawn at this ratio, stretched, so that it can still be seen. */
const MOST_OBLONG = 10;

/** Q's drawn width over its drawn height. @param {Box} box */
export const drawnRatio = (box) => clamp(box.width / box.height, 1 / MOST_OBLONG, MOST_OBLONG);

export class Layout {
  /**
   * @param {Box} box
   * @param {Box} picture The picture's size in pixels.
   * @param {number} unit The pixels that stand for one in a figure of ordinary size. It scales lines, points and type.
   */
  constructor(box, picture, unit) {
    this.box = { width: box.width, height: box.height };
    this.picture = picture;
    this.unit = unit;
    const ratio = drawnRatio(box);
    const room = 2 * margin(unit);
    const width = Math.max(1, Math.floor(Math.min(picture.width - room, (picture.height - room) * ratio)));
    /** Q's size in pixels. */
    this.drawn = { width, height: Math.max(1, Math.round(width / ratio)) };
    this.left = Math.round((picture.width - width) / 2);
    this.top = Math.round((picture.height - this.drawn.height) / 2);
    this.right = this.left + width;
    this.bottom = this.top + this.drawn.height;
  }

  /**
   * A layout that fills a picture.
   * @param {Box} box
   * @param {Box} picture
   * @param {number} weight
   */
  static filling(box, picture, weight) {
    const roominess = clamp(Math.sqrt(picture.width * picture.height) / 620, 0.8, 1.2);
    return new Layout(box, picture, weight * roominess);
  }

  /**
   * A layout with no spare room, with Q's longer side `size` pixels.
   * @param {Box} box
   * @param {number} size
   * @param {number} unit
   */
  static snug(box, size, unit) {
    const room = 2 * margin(unit);
    const ratio = drawnRatio(box);
    const [width, height] = [size * Math.min(1, ratio), size / Math.max(1, ratio)];
    return new Layout(box, { width: Math.ceil(width) + room, height: Math.ceil(height) + room }, unit);
  }

  /** @param {Pair} point @returns {Pair} */
  place(point) {
    return [this.across(point[0]), this.down(point[1])];
  }

  /** @param {number} x */
  across(x) {
    return this.left + (x / this.box.width) * this.drawn.width;
  }

  /** @param {number} y */
  down(y) {
    return this.bottom - (y / this.box.height) * this.drawn.height;
  }

  /** @param {Pair} pixel @returns {Pair} */
  locate([x, y]) {
    return [
      ((x - this.left) / this.drawn.width) * this.box.width,
      ((this.bottom - y) / this.drawn.height) * this.box.height,
    ];
  }

  /** @param {Rect} rect @returns {import("./shapes.js").Area} */
  area({ x0, y0, x1, y1 }) {
    return { left: this.across(x0), top: this.down(y1), right: this.across(x1), bottom: this.down(y0) };
  }
}
