// The marks of an Ipe drawing, or of a selection copied from Ipe. export/ipe.js says what our own drawings add.
import { formatInteger } from "../../../figure/state/format.js";
import { checkCount, checkDepth, fileError } from "../shared/errors.js";

/** @import { Point } from "../../../figure/state/geometry.js" */
/** @import { PointCollector } from "../shared/point-collector.js" */
/** @typedef {number[]} Matrix a b c d e f, which takes (x, y) to (ax + cy + e, bx + dy + f) */
/** @typedef {{ at: Point, index: number, exact: number[] }} Mark */
/** @typedef {{ matrix: Matrix, numbers: number[] }} Frame */

const ROOT = /<ipe(?:selection)?[\s>]/;
const DAMAGED = "This Ipe drawing has a damaged position or matrix. Save it again in Ipe.";
const IDENTITY = [1, 0, 0, 1, 0, 0];
/** Ipe keeps about six digits of a position. In points on paper. */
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

/** A group can forbid being turned or stretched. @param {Matrix} matrix @param {string | undefined} allowed */
function restricted(matrix, allowed) {
  if (allowed !== "translations" && allowed !== "rigid") return matrix;
  const angle = allowed === "rigid" ? Math.atan2(matrix[1], matrix[0]) : 0;
  return [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), matrix[4], matrix[5]];
}

/** @param {string} text @param {number} count */
function parseNumbers(text, count) {
  const numbers = text
    .trim()
    .split(/\s+/, count + 1)
    .map(Number);
  if (numbers.length === count && numbers.every(Number.isFinite)) return numbers;
  throw fileError(DAMAGED);
}

/** @param {string} tag @returns {Record<string, string | undefined>} */
function attributesOf(tag) {
  const matches = tag.matchAll(/\s(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
  return Object.fromEntries(Array.from(matches, ([, name, double, single]) => [name, double ?? single]));
}

/** @param {string} text @param {PointCollector} collector @returns {import("../index.js").Reading} */
export function* readIpe(text, collector) {
  if (!/^\s*</.test(text) || !ROOT.test(text.slice(0, 4000))) return undefined;
  if (!/<\/ipe(?:selection)?>/.test(text)) throw fileError("This Ipe drawing is cut short. Save it again.");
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
  const coordinates = Float64Array.from(points.flat());
  if (!coordinates.every(Number.isFinite)) throw fileError(DAMAGED);
  return { coordinates, lines: null, guesses: collector.guesses, ...collector.box };
}

/** @param {string} text */
function* readPages(text) {
  /** @type {{ marks: Mark[], frames: Frame[], layers: Set<string> }[]} */
  const pages = [];
  /** @type {Matrix[]} of the page and each open group; none in a style sheet, whose symbols may hold marks */
  let open = [];
  let layer = "";
  let tags = 0;
  for (const { 1: name, 2: rest, index } of text.matchAll(/<!--.*?(?:-->|$)|<(\/?\w+)\b([^<>]*)>/gs)) {
    if (++tags % 10_000 === 0) yield index / text.length;
    if (name === "page" || name === "ipeselection") {
      pages.push({ marks: [], frames: [], layers: new Set() });
      open = [IDENTITY];
    }
    if (name === "/page") open = [];
    if (name === "/group" && open.length > 1) open.pop();
    if (open.length === 0 || !/^(?:group|use|path|text|image)$/.test(name)) continue;

    const page = pages[pages.length - 1];
    const attributes = attributesOf(rest);
    const { custom = "", pos = "0 0" } = attributes;
    const local = attributes.matrix ? parseNumbers(attributes.matrix, 6) : IDENTITY;
    const matrix = compose(open[open.length - 1], local);
    layer = attributes.layer ?? layer;
    if (name === "group" && !rest.endsWith("/")) {
      checkDepth(open.push(restricted(matrix, attributes.transformations)));
    } else if (custom.startsWith("anchored-box ")) {
      page.frames.push({ matrix, numbers: parseNumbers(custom.slice(custom.indexOf(" ")), 7) });
    } else if (name === "use" && attributes.name?.startsWith("mark/")) {
      const isOurs = custom.startsWith("anchored-point ");
      const [index, ...exact] = isOurs
        ? parseNumbers(custom.slice(custom.indexOf(" ")), 3)
        : [Number.MAX_VALUE];
      checkCount(page.marks.push({ at: apply(matrix, parseNumbers(pos, 2)), index, exact }));
      page.layers.add(layer);
    }
  }
  return pages;
}

/**
 * Measures marks against the box of our own export. One that has not been moved keeps its exact value.
 * @param {Mark[]} marks
 * @param {Frame} frame
 * @param {PointCollector} collector
 */
function toBoxCoordinates(marks, { matrix, numbers }, collector) {
  const [width, height, left, bottom, right, top, undrawn] = numbers;
  if (undrawn > 0) {
    const cause = `This Ipe drawing leaves out ${formatInteger(undrawn)} points of a crowded figure`;
    throw fileError(`${cause}. Open the figure's saved file or its CSV export.`);
  }
  if (!(width > 0 && height > 0)) throw fileError(DAMAGED);
  collector.box = { width, height };
  const axes = [
    { size: width, from: left, length: right - left },
    { size: height, from: bottom, length: top - bottom },
  ];
  marks.sort((a, b) => a.index - b.index);
  return marks.map(({ at, exact }) => {
    const onPaper = applyInverse(matrix, at);
    return axes.map(({ size, from, length }, axis) => {
      const share = (onPaper[axis] - from) / length;
      const known = [exact[axis], 0, size].find(
        (value) => Math.abs(value / size - share) * length < ROUNDING,
      );
      return known ?? share * size;
    });
  });
}
