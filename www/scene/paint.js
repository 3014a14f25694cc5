// Draws a scene on a canvas.

import { reachOf } from "./damage.js";
import { channels } from "./palette.js";
import { baseline, FONT, meet } from "./shapes.js";

/** @import { Area, Scene, Shape, Strip } from "./shapes.js" */

/**
 * @param {CanvasRenderingContext2D} context The scene fills its whole canvas.
 * @param {Scene} scene
 * @param {string} ground
 * @param {Area} [part] The only part to paint.
 */
export function paint(context, { width, height, shapes }, ground, part) {
  const { left, top, right, bottom } = part ?? { left: 0, top: 0, right: width, bottom: height };
  const [scaleX, scaleY] = [context.canvas.width / width, context.canvas.height / height];
  // Whole pixels, with one to spare for smoothed edges, so that no seam shows.
  const [x0, y0] = [Math.floor(left * scaleX) - 1, Math.floor(top * scaleY) - 1];
  const [x1, y1] = [Math.ceil(right * scaleX) + 1, Math.ceil(bottom * scaleY) + 1];
  const clip = { left: x0 / scaleX, top: y0 / scaleY, right: x1 / scaleX, bottom: y1 / scaleY };
  context.save();
  context.beginPath();
  context.rect(x0, y0, x1 - x0, y1 - y0);
  context.clip();
  context.fillStyle = ground;
  context.fillRect(x0, y0, x1 - x0, y1 - y0);
  context.scale(scaleX, scaleY);
  paintShapes(context, part ? shapes.filter((shape) => meet(reachOf(shape), clip)) : shapes);
  context.restore();
}

/** @param {CanvasRenderingContext2D} context @param {Shape[]} shapes */
function paintShapes(context, shapes) {
  context.imageSmoothingEnabled = false;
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
let stripImages = new WeakMap();

/** Drops the cached canvases, for when they have lost their pixels. */
export function forgetImages() {
  stripImages = new WeakMap();
}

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
  const image = Object.assign(document.createElement("canvas"), {
    width: pixels.width,
    height: pixels.height,
  });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  stripImages.set(levels, { fill, image });
  return image;
}
