// The page's whole state as named fields of text. Links and saved files both store these fields.

import { EMPTY_FIGURE, HINT_COUNTS, isFree } from "../figure/state/figure.js";
import { rectToNumbers } from "../figure/state/geometry.js";
import { errorMessage, quote, throwInputError } from "../figure/state/input-error.js";
import * as notation from "../figure/state/notation.js";

/** @import { Attempt, Figure } from "../figure/state/figure.js" */

export const VIEW_IDS = /** @type {const} */ (["explore", "tour", "algorithm", "turn"]);
export const LEVELS = [1, 2, 3, 4, 5, 6];

/**
 * @typedef {object} Route Where the user is in the page.
 * @property {(typeof VIEW_IDS)[number]} view
 * @property {string} stop The Tour's stop or the Algorithm view's part; empty for the first.
 * @property {number} step The algorithm's step, or the setting of a stop's control.
 * @property {number} level
 * @property {number} seed
 * @property {boolean} mine Whether the Tour or the puzzle is on a copy of the user's points.
 * @property {boolean} plot Whether Explore shows the travel plot.
 * @property {boolean} bare Whether the view or stop stands alone, for an iframe.
 * @property {string} theme The theme that the host page asks for: `light`, `dark`, or empty for the reader's own choice.
 *
 * @typedef {object} Snapshot
 * @property {Route} route
 * @property {Figure | null} figure The user's figure. Null for a link that has only a route.
 * @property {Figure | null} viewFigure The figure of the Tour or the puzzle, once the user has changed it.
 * @property {Figure["hole"]} [hole] The Tour's hole, which a link may give without the rest of the view's figure.
 *
 * @typedef {Map<string, string>} Fields
 */

/** @type {Route} */
export const DEFAULT_ROUTE = {
  view: "explore",
  stop: "",
  step: 0,
  level: 1,
  seed: 1,
  mine: false,
  plot: false,
  bare: false,
  theme: "",
};

const VIEW_FIGURE_PREFIX = "s.";

/**
 * @param {Snapshot} snapshot
 * @param {boolean} withPoints Whether to include the user's points and box.
 * @returns {Fields}
 */
export function writeFields({ route, figure, viewFigure }, withPoints) {
  /** @type {Fields} */
  const fields = new Map();
  for (const [key, value] of Object.entries(route)) {
    if (value !== DEFAULT_ROUTE[/** @type {keyof Route} */ (key)])
      fields.set(key, value === true ? "" : String(value));
  }
  for (const [key, value] of viewFigure ? figureFields(viewFigure, true) : [])
    fields.set(VIEW_FIGURE_PREFIX + key, value);
  for (const [key, value] of figure ? figureFields(figure, withPoints) : []) fields.set(key, value);
  return fields;
}

/** @param {number[]} numbers */
const writeNumbers = (numbers) => numbers.map(notation.writeNumber).join();

/** @param {Figure} figure @param {boolean} withPoints @returns {Fields} */
export function figureFields({ width, height, points, layers, problem, attempt, hole, trial }, withPoints) {
  const drawn = attempt?.drawn.map((rect) => writeNumbers(rectToNumbers(rect))).join(";");
  const fields = {
    show: `${layers}` === `${EMPTY_FIGURE.layers}` ? null : layers.join(),
    free: isFree({ problem }) ? problem : null,
    puzzle: attempt && "",
    drawn: drawn || null,
    hints: attempt?.hints ? String(attempt.hints) : null,
    revealed: attempt?.showsAnswer ? "" : null,
    peeked: attempt?.hasSeenAnswer ? "" : null,
    hole: hole ? writeNumbers([hole.x0, hole.y0, hole.x1, hole.y1]) : null,
    trial: trial ? writeNumbers(rectToNumbers(trial)) : null,
    box: withPoints && (width !== 1 || height !== 1) ? writeNumbers([width, height]) : null,
    points: withPoints ? notation.writePointList(points, ";") : null,
  };
  return new Map(Object.entries(fields).flatMap(([key, value]) => (value === null ? [] : [[key, value]])));
}

/**
 * @param {Fields} fields
 * @param {Pick<Figure, "points" | "width" | "height">} [given] The user's points, if not in the fields.
 * @returns {Snapshot}
 */
export function readFields(fields, given) {
  const read = fieldReader(fields, "");
  const route = {
    view: read("view", oneOf(VIEW_IDS), DEFAULT_ROUTE.view),
    stop: read("stop", String, DEFAULT_ROUTE.stop),
    step: read("step", readWholeNumber, DEFAULT_ROUTE.step),
    level: read("level", oneOf(LEVELS), DEFAULT_ROUTE.level),
    seed: read("seed", readWholeNumber, DEFAULT_ROUTE.seed),
    mine: fields.has("mine"),
    plot: fields.has("plot"),
    bare: fields.has("bare"),
    theme: read("theme", oneOf(["light", "dark"]), DEFAULT_ROUTE.theme),
  };
  const figure = given || fields.has("points") ? { ...readFigure(fields, ""), ...given } : null;
  return {
    route,
    figure,
    viewFigure: fields.has(`${VIEW_FIGURE_PREFIX}points`) ? readFigure(fields, VIEW_FIGURE_PREFIX) : null,
    hole: read(`${VIEW_FIGURE_PREFIX}hole`, readHole, null),
  };
}

/**
 * A parser that accepts the text of any of the choices.
 * @template {string | number} T
 * @param {readonly T[]} choices
 */
function oneOf(choices) {
  const names = choices.map(String);
  return (/** @type {string} */ text) => choices[names.indexOf(notation.readChoice(text, names))];
}

/** @param {Fields} fields @param {string} prefix */
function fieldReader(fields, prefix) {
  /** @template T @param {string} key @param {(text: string) => T} parse @param {T} fallback */
  return (key, parse, fallback) => {
    const text = fields.get(prefix + key);
    try {
      return text === undefined ? fallback : parse(text);
    } catch (error) {
      return throwInputError(`Its “${prefix + key}” is damaged. ${errorMessage(error)}`);
    }
  };
}

/** @param {Fields} fields @param {string} prefix @returns {Figure} */
function readFigure(fields, prefix) {
  const read = fieldReader(fields, prefix);
  const attempt = {
    drawn: read("drawn", readDrawn, []),
    hints: read("hints", oneOf(HINT_COUNTS), 0),
    showsAnswer: fields.has(`${prefix}revealed`),
    hasSeenAnswer: fields.has(`${prefix}peeked`),
  };
  return {
    ...read("box", notation.readBox, { width: 1, height: 1 }),
    points: read("points", notation.readPointList, EMPTY_FIGURE.points),
    layers: read("show", notation.readLayers, [...EMPTY_FIGURE.layers]),
    problem: read("free", notation.readFreeProblem, EMPTY_FIGURE.problem),
    attempt: fields.has(`${prefix}puzzle`) ? attempt : null,
    hole: read("hole", readHole, null),
    trial: read("trial", (text) => readDrawn(text)[0], null),
  };
}

/**
 * Whether a text can be a seed or a step.
 * @param {string} text
 */
export const isWholeNumber = (text) => /^\d{1,9}$/.test(text);
export const SEED_RULE = "A seed is a whole number of up to nine digits.";

/** @param {string} text */
const readWholeNumber = (text) =>
  isWholeNumber(text)
    ? Number(text)
    : throwInputError(`${quote(text)} is not a whole number of up to nine digits.`);

/** @param {string} text @returns {Attempt["drawn"]} */
function readDrawn(text) {
  return text.split(";").map((part) => {
    const [x0, y0, x1, y1, anchor, ...rest] = notation.readNumbers(part);
    return Number.isInteger(anchor) && anchor >= 0 && !rest.length
      ? { x0, y0, x1, y1, anchor }
      : throwInputError(`${quote(part)} is not a rectangle.`);
  });
}

/** @param {string} text @returns {Figure["hole"]} */
function readHole(text) {
  const [x0, y0, x1, y1, ...rest] = notation.readNumbers(text);
  return x0 < x1 && y0 < y1 && !rest.length
    ? { x0, y0, x1, y1 }
    : throwInputError(`${quote(text)} is not a rectangle.`);
}
