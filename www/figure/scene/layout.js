// Positions Q on the canvas, and converts between Q's coordinates and pixels.

import { clamp } from "../state/rounding.js";

/** @import { Box, Point, Rect } from "../state/geometry.js" */

/**
 * The margin around Q for points, their names, their coordinates and their touch targets, in pixels.
 * @param {Box & {layers?: readonly string[]}} figure
 * @param {number} scale
 */
export const margin = ({ layers }, scale) =>
  Math.max(22, Math.round((layers?.includes("coordinates") ? 62 : 36) * scale));
/** A wider or taller Q is stretched to this aspect ratio, so that it does not become too thin to see. */
const MAX_ASPECT_RATIO = 10;

/**
 * Q's drawn width over its drawn height.
 * @param {Box} box
 */
export const drawnRatio = (box) => clamp(box.width / box.height, 1 / MAX_ASPECT_RATIO, MAX_ASPECT_RATIO);

export class Layout {
  /**
   * @param {Box} box
   * @param {Box} canvasSize In CSS pixels.
   * @param {number} scale Multiplies line widths, point sizes and font sizes. It is 1 for a figure of
   *   ordinary size.
   */
  constructor(box, canvasSize, scale) {
    this.box = { width: box.width, height: box.height };
    this.canvasSize = canvasSize;
    this.scale = scale;
    const ratio = drawnRatio(box);
    this.margin = margin(box, scale);
    const margins = 2 * this.margin;
    const width = Math.max(
      1,
      Math.floor(Math.min(canvasSize.width - margins, (canvasSize.height - margins) * ratio)),
    );
    /** Q's size in pixels. */
    this.drawnSize = { width, height: Math.max(1, Math.round(width / ratio)) };
    /** Like `scale`, for marks inside Q. It is less in a small figure, where marks would hide each other. */
    this.markScale = Math.min(scale, Math.max(width, this.drawnSize.height) / 400);
    this.left = Math.round((canvasSize.width - width) / 2);
    this.top = Math.round((canvasSize.height - this.drawnSize.height) / 2);
    this.right = this.left + width;
    this.bottom = this.top + this.drawnSize.height;
  }

  /**
   * A layout with Q as large as the canvas allows.
   * @param {Box} box
   * @param {Box} canvasSize
   * @param {number} userScale
   */
  static fitCanvas(box, canvasSize, userScale) {
    const sizeFactor = clamp(Math.sqrt(canvasSize.width * canvasSize.height) / 620, 0.8, 1.2);
    return new Layout(box, canvasSize, userScale * sizeFactor);
  }

  /**
   * A layout whose canvas just fits Q and its margins. Q's longer side is `size` pixels.
   * @param {Box} box
   * @param {number} size
   * @param {number} scale
   */
  static fitBox(box, size, scale) {
    const margins = 2 * margin(box, scale);
    const ratio = drawnRatio(box);
    const [width, height] = [size * Math.min(1, ratio), size / Math.max(1, ratio)];
    return new Layout(box, { width: Math.ceil(width) + margins, height: Math.ceil(height) + margins }, scale);
  }

  /** @param {Point} point @returns {Point} */
  toPixel(point) {
    return [this.xToPixel(point[0]), this.yToPixel(point[1])];
  }

  /** @param {number} x */
  xToPixel(x) {
    return this.left + (x / this.box.width) * this.drawnSize.width;
  }

  /** @param {number} y */
  yToPixel(y) {
    return this.bottom - (y / this.box.height) * this.drawnSize.height;
  }

  /** @param {Point} pixel @returns {Point} */
  fromPixel([x, y]) {
    return [
      ((x - this.left) / this.drawnSize.width) * this.box.width,
      ((this.bottom - y) / this.drawnSize.height) * this.box.height,
    ];
  }

  /** @param {Rect} rect @returns {import("./shapes.js").Bounds} */
  toBounds({ x0, y0, x1, y1 }) {
    return {
      left: this.xToPixel(x0),
      top: this.yToPixel(y1),
      right: this.xToPixel(x1),
      bottom: this.yToPixel(y0),
    };
  }
}
