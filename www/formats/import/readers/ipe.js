// The marks of an Ipe drawing, or of a selection copied from Ipe. export/ipe.js says what our own drawings
// add.
import { SaxesParser } from "saxes";

import { fileError, lineError, MAX_DEPTH } from "../shared/errors.js";

/** @import { Point } from "../../../figure/state/geometry.js" */
/** @import { PointCollector } from "../shared/point-collector.js" */
/** @typedef {number[]} Matrix a b c d e f, which takes (x, y) to (ax + cy + e, bx + dy + f) */
/** @typedef {{ at: Point, index: number, exact: number[] }} Mark */
/** @typedef {{ matrix: Matrix, numbers: number[] }} Frame */

const ROOT = /<ipe(?:selection)?[\s>]/;
const LAYER_NAMES = / (?:name|layers?|active)="[^"\n]{0,999}"/g;
const OBJECT_TAGS = ["group", "use", "path", "text", "image"];
const CHARACTERS_PER_STEP = 65_536;
const IDENTITY = [1, 0, 0, 1, 0, 0];
/** The rounding error of a position, in points on paper. Ipe keeps about six digits. */
const ROUNDING = 0.005;

/** @type {(m: Matrix, point: number[]) => Point} */
const apply = ([a, b, c, d, e, f], [x, y]) => [a * x + c * y + e, b * x + d * y + f];

/** @type {(m: Matrix, point: Point) => Point} */
function applyInverse([a, b, c, d, e, f], [x, y]) {
  const determinant = a * d - b * c;
  return [(d * (x - e) - c * (y - f)) / determinant, (a * (y - f) - b * (x - e)) / determinant];
}

/** @type {(outer: Matrix, inner: Matrix) => Matrix} */
function compose(outer, [a, b, c, d, e, f]) {
  const linear = [...outer.slice(0, 4), 0, 0];
  return [...apply(linear, [a, b]), ...apply(linear, [c, d]), ...apply(outer, [e, f])];
}

/**
 * Applies a group's `transformations` attribute, which can forbid rotating or stretching the group.
 * @param {Matrix} matrix
 * @param {string | undefined} allowed
 */
function restricted(matrix, allowed) {
  if (allowed !== "translations" && allowed !== "rigid") return matrix;
  const angle = allowed === "rigid" ? Math.atan2(matrix[1], matrix[0]) : 0;
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), matrix[4], matrix[5]];
}

/** @param {number} [line] */
const damagedError = (line, cause = "a position or matrix is invalid.") =>
  lineError(line, `This Ipe drawing is damaged or cut short: ${cause} Save it again in Ipe.`);

/** @param {string} text @param {PointCollector} collector @returns {import("../index.js").Reading} */
export function* readIpe(text, collector) {
  if (!/^\s*</.test(text) || !ROOT.test(text.slice(0, 4000))) return;
  const pages = (yield* readPages(text)).filter(({ marks, frames }) => marks.length + frames.length > 0);
  if (pages.length === 0) {
    throw fileError("This Ipe drawing has no marks. Place one on each point, with Ipe's mark tool.");
  }
  const { marks, frames, layers } = pages[0];
  if (pages.length > 1)
    collector.guess(`${pages.length} pages have marks, and only the first of them was read.`);
  if (layers.size > 1)
    collector.guess(`The marks of ${layers.size} layers were all read, whether shown or hidden.`);
  if (frames.length > 1) throw fileError("This Ipe page has several exported figures. Keep one.");
  const points =
    frames.length > 0 ? toBoxCoordinates(marks, frames[0], collector) : marks.map(({ at }) => at);
  for (const [x, y] of points) {
    if (!Number.isFinite(x + y)) throw damagedError();
    collector.addPoint(x, y);
  }
  return true;
}

/** @param {string} text */
function* readPages(text) {
  /** @type {{ marks: Mark[], frames: Frame[], layers: Set<string> }[]} */
  const pages = [];
  /**
   * The matrix of each open element. It is undefined outside a page, since a style sheet's symbols may
   * contain marks that are not points.
   * @type {(Matrix | undefined)[]}
   */
  const matrices = [];
  let layer = "";
  const parser = new SaxesParser();

  /** @param {string} list @param {number} count */
  function parseNumbers(list, count) {
    const numbers = list
      .trim()
      .split(/\s+/, count + 1)
      .map(Number);
    if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
    throw damagedError(parser.line);
  }

  /**
   * Records an object if it is a mark or our box, and returns the matrix for its children.
   * @param {import("saxes").SaxesTagPlain} tag
   * @param {Matrix} parentMatrix
   */
  function readObject({ name, attributes }, parentMatrix) {
    const page = pages[pages.length - 1];
    const { custom = "", pos = "0 0" } = attributes;
    const [kind] = custom.split(" ", 1);
    const data = custom.slice(kind.length);
    const matrix = attributes.matrix
      ? compose(parentMatrix, parseNumbers(attributes.matrix, 6))
      : parentMatrix;
    layer = attributes.layer ?? layer;
    if (kind === "anchored-box") {
      page.frames.push({ matrix, numbers: parseNumbers(data, 7) });
    } else if (name === "use" && attributes.name?.startsWith("mark/")) {
      // A mark that was added in Ipe sorts after the exported ones.
      const [index, ...exact] = kind === "anchored-point" ? parseNumbers(data, 3) : [Number.MAX_VALUE];
      page.marks.push({ at: apply(matrix, parseNumbers(pos, 2)), index, exact });
      page.layers.add(layer);
    }
    return restricted(matrix, attributes.transformations);
  }

  parser.on("opentag", (tag) => {
    let matrix = matrices.at(-1);
    if (tag.name === "page" || tag.name === "ipeselection") {
      pages.push({ marks: [], frames: [], layers: new Set() });
      matrix = IDENTITY;
    } else {
      matrix = matrix && OBJECT_TAGS.includes(tag.name) ? readObject(tag, matrix) : undefined;
    }
    // The root and the page are not groups.
    if (matrices.length - 2 > MAX_DEPTH) {
      throw fileError(
        `This Ipe drawing has groups nested more than ${MAX_DEPTH} deep. Ungroup the marks in Ipe.`,
      );
    }
    matrices.push(matrix);
  });
  parser.on("closetag", () => matrices.pop());
  parser.on("error", ({ message }) => {
    const cause = message.replace(/^[\d:]+ |\.$/g, "").slice(0, 80);
    throw damagedError(parser.line, `${cause}.`);
  });
  // XML allows nothing before its declaration, but pasted text may start with an empty line.
  const xml = text
    .replace(/^(\s*)<\?xml [^>]*>/, "$1")
    // Ipe writes the names of layers unescaped. Nothing that is read here needs an entity to be decoded.
    .replaceAll("&", "&amp;")
    .replace(LAYER_NAMES, (attribute) => attribute.replaceAll("<", "&lt;"));
  for (let start = 0; start < xml.length; start += CHARACTERS_PER_STEP) {
    parser.write(xml.slice(start, start + CHARACTERS_PER_STEP));
    yield start / xml.length;
  }
  parser.close();
  return pages;
}

/**
 * Converts marks to the coordinates of the box that our export drew. A mark that has not been moved keeps its
 * exact value.
 * @param {Mark[]} marks
 * @param {Frame} frame
 * @param {PointCollector} collector
 */
function toBoxCoordinates(marks, { matrix, numbers }, collector) {
  const [width, height, left, bottom, right, top, undrawn] = numbers;
  if (undrawn > 0) {
    const cause = `This Ipe drawing leaves out ${undrawn.toLocaleString("en")} points of a crowded figure`;
    throw fileError(`${cause}. Open the figure's saved file or its CSV export.`);
  }
  if (!(width > 0 && height > 0)) throw damagedError();
  collector.box = { width, height };
  const origin = [left, bottom];
  const lengths = [right - left, top - bottom];
  marks.sort((a, b) => a.index - b.index);
  return marks.map(({ at, exact }) => {
    const onPaper = applyInverse(matrix, at);
    return [width, height].map((size, axis) => {
      const length = lengths[axis];
      const fraction = (onPaper[axis] - origin[axis]) / length;
      const known = [exact[axis], 0, size].find(
        (value) => Math.abs(value / size - fraction) * length < ROUNDING,
      );
      return known ?? fraction * size;
    });
  });
}
