// Draws a scene on a canvas.

import { shapeBounds } from "./dirty-rects.js";
import { toRgb } from "./palette.js";
import { baseline, FONT, inflate, intersects, isRect, piecesOf } from "./shapes.js";

/** @import { Bounds, Scene, Shape, Strip } from "./shapes.js" */

/**
 * @param {CanvasRenderingContext2D} context The scene fills its whole canvas.
 * @param {Scene} scene
 * @param {string} background
 * @param {Bounds[] | null} [regions] If given, only these regions are repainted.
 */
export function paint(context, { width, height, shapes }, background, regions) {
  const [scaleX, scaleY] = [context.canvas.width / width, context.canvas.height / height];
  const pieceBounds = shapes.map(shapeBounds);
  for (const region of regions ?? [{ left: 0, top: 0, right: width, bottom: height }]) {
    // Clip to whole device pixels, so that no seam shows at the edge of the region.
    const [x, y] = [Math.floor(region.left * scaleX), Math.floor(region.top * scaleY)];
    const clipWidth = Math.ceil(region.right * scaleX) - x;
    const clipHeight = Math.ceil(region.bottom * scaleY) - y;
    context.save();
    context.beginPath();
    context.rect(x, y, clipWidth, clipHeight);
    context.clip();
    context.fillStyle = background;
    context.fillRect(x, y, clipWidth, clipHeight);
    context.scale(scaleX, scaleY);
    const clip = inflate(region, 1 / scaleX);
    for (let i = 0; i < shapes.length; i++) {
      const shape = shapes[i];
      if (!pieceBounds[i].some((bounds) => intersects(bounds, clip))) continue;
      context.globalAlpha = shape.opacity ?? 1;
      if (shape.kind === "strip") paintStrip(context, shape);
      else if (shape.kind === "text") paintText(context, shape);
      else paintPieces(context, shape, (piece) => intersects(pieceBounds[i][piece], clip));
    }
    context.restore();
  }
}

/** @param {CanvasRenderingContext2D} context @param {Strip} strip */
function paintStrip(context, strip) {
  const { left, top, right, bottom } = strip.area;
  context.imageSmoothingEnabled = false;
  context.drawImage(stripImage(strip), left, top, right - left, bottom - top);
}

/** @param {CanvasRenderingContext2D} context @param {import("./shapes.js").Text} text */
function paintText(context, text) {
  context.font = `${text.size}px ${FONT}`;
  context.textAlign = "center";
  context.fillStyle = text.fill;
  context.fillText(text.text, text.x, baseline(text));
}

/**
 * Paints each piece separately. Browsers have fast paths for a single rectangle, circle or line, and are slow
 * for a path that combines several.
 * @param {CanvasRenderingContext2D} context
 * @param {Extract<Shape, {kind: "path" | "circles"}>} shape
 * @param {(piece: number) => boolean} shouldPaint
 */
function paintPieces(context, shape, shouldPaint) {
  const { fill, stroke, dash } = shape;
  if (fill) context.fillStyle = fill;
  if (stroke) context.strokeStyle = stroke;
  if (stroke) context.lineWidth = shape.width ?? 1;
  if (dash) context.setLineDash(dash);
  for (const piece of piecesOf(shape).filter((_, i) => shouldPaint(i))) {
    const x = piece[0];
    const y = piece[1];
    if (isRect(shape, piece)) {
      if (fill) context.fillRect(x, y, piece[4] - x, piece[5] - y);
      if (stroke) context.strokeRect(x, y, piece[4] - x, piece[5] - y);
      continue;
    }
    context.beginPath();
    if (shape.kind === "circles") context.arc(x, y, shape.radius, 0, 2 * Math.PI);
    else {
      context.moveTo(x, y);
      for (let i = 2; i < piece.length; i += 2) context.lineTo(piece[i], piece[i + 1]);
      if (shape.closed) context.closePath();
    }
    if (fill) context.fill();
    if (stroke) context.stroke();
  }
  if (dash) context.setLineDash([]);
}

/** @type {WeakMap<Uint8Array, {fill: string, image: HTMLCanvasElement}>} */
let stripImages = new WeakMap();

/** Drops the cached canvases. Call it after a lost context has erased their pixels. */
export function clearImageCache() {
  stripImages = new WeakMap();
}

/**
 * One row or column of pixels, to be stretched over the strip's area.
 * @param {Strip} strip
 */
function stripImage({ levels, axis, fill }) {
  const cached = stripImages.get(levels);
  if (cached?.fill === fill) return cached.image;
  const pixels = axis ? new ImageData(1, levels.length) : new ImageData(levels.length, 1);
  const rgb = toRgb(fill);
  levels.forEach((level, i) => {
    const offset = 4 * (axis ? levels.length - 1 - i : i);
    pixels.data.set(rgb, offset);
    pixels.data[offset + 3] = level;
  });
  const image = Object.assign(document.createElement("canvas"), {
    width: pixels.width,
    height: pixels.height,
  });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  stripImages.set(levels, { fill, image });
  return image;
}
