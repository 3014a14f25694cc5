import { paint } from "../../figure/scene/paint.js";
import { PRINT } from "../../figure/scene/palette.js";
import { printScale } from "./vector.js";

const DOTS_PER_INCH = 600;
/** The signature and the header chunk, which must come first. */
const HEADER_BYTES = 33;

/** @param {import("../../figure/scene/shapes.js").Scene} scene @returns {Promise<Blob>} */
export async function toPng(scene) {
  const [width, height] = [scene.width, scene.height].map((length) =>
    Math.round((length * printScale(scene) * DOTS_PER_INCH) / 72),
  );
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  paint(/** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d")), scene, PRINT.paper);
  /** @type {Blob | null} */
  const plain = await new Promise((resolve) => canvas.toBlob(resolve));
  if (!plain) throw new Error("The browser could not make the picture.");
  return new Blob([plain.slice(0, HEADER_BYTES), RESOLUTION_CHUNK, plain.slice(HEADER_BYTES)], {
    type: "image/png",
  });
}

/** A canvas records no resolution. This `pHYs` chunk, with its CRC, says 23,622 dots a metre: 600 an inch. */
// biome-ignore format: length, type, two resolutions and their unit, CRC
const RESOLUTION_CHUNK = Uint8Array.of(
  0, 0, 0, 9,
  112, 72, 89, 115,
  0, 0, 92, 70, 0, 0, 92, 70, 1,
  20, 148, 67, 65,
);
