// Draws a scene on a canvas.

import { channels } from "./palette.js";
import { FONT } from "./shapes.js";

/** @import { Scene, Shape, Strip } from "./shapes.js" */

/**
 * @param {CanvasRenderingContext2D} context Its whole canvas is filled with the scene.
 * @param {Scene} scene
 * @param {string} ground
 */
export function paint(context, { width, height, shapes, backdrop }, ground) {
  const { canvas } = context;
  context.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
  context.globalAlpha = 1;
  context.imageSmoothingEnabled = false;
  const last = lastBackdrop.get(context);
  if (last?.backdrop === backdrop && last.pixels) {
    context.drawImage(last.pixels, 0, 0, width, height);
  } else {
    context.fillStyle = ground;
    context.fillRect(0, 0, width, height);
    paintShapes(context, backdrop);
    const sightings = last?.backdrop === backdrop ? last.sightings + 1 : 1;
    lastBackdrop.set(context, {
      backdrop,
      sightings,
      pixels: sightings >= WORTH_COPYING ? copyOf(canvas) : null,
    });
  }
  paintShapes(context, shapes.slice(backdrop.length));
}

/** A copy costs as much as several paints, so a backdrop must have lasted this many. */
const WORTH_COPYING = 8;

/** @type {WeakMap<CanvasRenderingContext2D, {backdrop: Shape[], sightings: number, pixels: HTMLCanvasElement | null}>} */
const lastBackdrop = new WeakMap();

/** @param {{width: number, height: number}} size */
const blankCanvas = ({ width, height }) => Object.assign(document.createElement("canvas"), { width, height });

/** @param {HTMLCanvasElement} canvas */
function copyOf(canvas) {
  const copy = blankCanvas(canvas);
  copy.getContext("2d")?.drawImage(canvas, 0, 0);
  return copy;
}

/** @param {CanvasRenderingContext2D} context @param {Shape[]} shapes */
function paintShapes(context, shapes) {
  context.textAlign = "center";
  // Setting a font is slow, even to the one it has.
  let fontSize = 0;
  for (const shape of shapes) {
    context.globalAlpha = shape.opacity ?? 1;
    if (shape.kind === "strip") {
      const { left, top, right, bottom } = shape.area;
      context.drawImage(stripImage(shape), left, top, right - left, bottom - top);
    } else if (shape.kind === "text") {
      if (shape.size !== fontSize) context.font = `${shape.size}px ${FONT}`;
      fontSize = shape.size;
      context.fillStyle = shape.fill;
      context.fillText(shape.text, shape.x, baseline(shape));
    } else {
      paintOutlined(context, shape);
    }
  }
}

/** Where the baseline goes to centre capitals and digits. @param {import("./shapes.js").Text} text */
export const baseline = ({ y, size }) => y + 0.36 * size;

/** @param {CanvasRenderingContext2D} context @param {Extract<Shape, {kind: "path" | "discs"}>} shape */
function paintOutlined(context, shape) {
  if ((shape.kind === "path" ? shape.lines : shape.centres).length === 0) return;
  context.beginPath();
  if (shape.kind === "discs") {
    for (const [x, y] of shape.centres) {
      context.moveTo(x + shape.radius, y);
      context.arc(x, y, shape.radius, 0, 2 * Math.PI);
    }
  } else {
    for (const line of shape.lines) {
      context.moveTo(line[0], line[1]);
      for (let i = 2; i < line.length; i += 2) context.lineTo(line[i], line[i + 1]);
      if (shape.closed) context.closePath();
    }
  }
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke;
    context.lineWidth = shape.width ?? 1;
    if (shape.dash) context.setLineDash(shape.dash);
    context.stroke();
    if (shape.dash) context.setLineDash([]);
  }
}

/** @type {WeakMap<Uint8Array, {fill: string, image: HTMLCanvasElement}>} */
const stripImages = new WeakMap();

/** One row or column of pixels, to be stretched over the strip's area. @param {Strip} strip */
function stripImage({ levels, axis, fill }) {
  const cached = stripImages.get(levels);
  if (cached?.fill === fill) return cached.image;
  const pixels = axis ? new ImageData(1, levels.length) : new ImageData(levels.length, 1);
  const rgb = channels(fill);
  levels.forEach((level, i) => {
    const offset = 4 * (axis ? levels.length - 1 - i : i);
    pixels.data.set(rgb, offset);
    pixels.data[offset + 3] = level;
  });
  const image = blankCanvas(pixels);
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  stripImages.set(levels, { fill, image });
  return image;
}
