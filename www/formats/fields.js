// What the page is showing, as named fields of text. Links and saved files both store these fields.

import { EMPTY_FIGURE, HINT_COUNTS, isFree } from "../figure/state/figure.js";
import { errorMessage, throwInputError } from "../figure/state/input-error.js";
import * as notation from "../figure/state/notation.js";
import { LESSON_FIELDS, LESSON_READERS, readFlag, readWholeNumber, writeValue } from "./lesson-fields.js";

/** @import { Figure } from "../figure/state/figure.js" */
/** @import { LessonFigure, LessonState } from "./lesson-fields.js" */

export const VIEW_IDS = /** @type {const} */ (["explore", "tour", "algorithm", "turn"]);
export const LEVELS = [1, 2, 3, 4, 5, 6];

/**
 * @typedef {object} Route Where the user is in the page.
 * @property {(typeof VIEW_IDS)[number]} view
 * @property {string} stop The Tour's stop or the Algorithm view's part; empty for the first.
 * @property {number} step The step within the Tour's stop, or the algorithm's step.
 * @property {number} level
 * @property {number} seed
 * @property {boolean} mine Whether the Tour or the puzzle is on a copy of the user's points.
 * @property {boolean} handout Whether the Tour shows as one page to read or print.
 * @property {boolean} plot Whether Explore shows the travel plot.
 * @property {boolean} bare Whether the view or stop stands alone, for an iframe.
 * @property {string} lang A language tag, or empty for the browser's language.
 * @property {string} theme The theme that the host page asks for: `light`, `dark`, or empty for the reader's own choice.
 *
 * @typedef {object} Snapshot
 * @property {Route} route
 * @property {Figure | null} figure The user's figure. Null for a link that has only a route.
 * @property {LessonFigure | null} viewFigure The figure of the Tour or the puzzle, once the user has changed it.
 * @property {LessonState} [lesson] What a link gives of the view's figure, if the link leaves out that figure's points.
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
  handout: false,
  plot: false,
  bare: false,
  theme: "",
  lang: "",
};

export const LANGUAGE_TAG = /^[a-z]{2,3}(-[a-z\d]{1,8}){0,6}$/i;
const VIEW_FIGURE_PREFIX = "s.";

/**
 * @param {[string, unknown][]} entries
 * @returns {Fields}
 */
const toFields = (entries) =>
  new Map(
    entries.flatMap(([key, value]) => {
      const text = writeValue(value);
      return text === null ? [] : [[key, text]];
    }),
  );

/**
 * @param {Snapshot} snapshot
 * @param {boolean} withPoints Whether to include the user's points and box.
 */
export const writeFields = ({ route, figure, viewFigure }, withPoints) =>
  toFields([
    ...Object.entries(route).filter(([key, value]) => value !== Reflect.get(DEFAULT_ROUTE, key)),
    ...(viewFigure ? [...lessonFields(viewFigure), ...figureFields(viewFigure, true)] : []).map(
      ([key, text]) => /** @type {[string, string]} */ ([VIEW_FIGURE_PREFIX + key, text]),
    ),
    ...(figure ? figureFields(figure, withPoints) : []),
  ]);

/** @param {LessonState} state */
const lessonFields = (state) => toFields(LESSON_FIELDS.map((name) => [name, state[name]]));

/** @param {Figure} figure @param {boolean} withPoints */
export const figureFields = (
  { width, height, points, layers, problem, attempt, fixed, highlight },
  withPoints,
) =>
  toFields(
    Object.entries({
      show: `${layers}` !== `${EMPTY_FIGURE.layers}` && `${layers}`,
      free: isFree({ problem }) && problem,
      fixed,
      highlight: highlight || null,
      puzzle: Boolean(attempt),
      drawn: attempt?.drawn,
      hints: attempt?.hints || null,
      revealed: attempt?.showsAnswer,
      peeked: attempt?.hasSeenAnswer,
      box: withPoints && (width !== 1 || height !== 1) && [width, height],
      points: withPoints && notation.writePointList(points, ";"),
    }),
  );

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
    handout: fields.has("handout"),
    plot: fields.has("plot"),
    bare: fields.has("bare"),
    theme: read("theme", oneOf(["light", "dark"]), DEFAULT_ROUTE.theme),
    lang: read("lang", (text) => (LANGUAGE_TAG.test(text) ? text : ""), DEFAULT_ROUTE.lang),
  };
  const viewRead = fieldReader(fields, VIEW_FIGURE_PREFIX);
  /** @type {LessonState} */
  const lesson = Object.fromEntries(
    LESSON_FIELDS.filter((name) => fields.has(VIEW_FIGURE_PREFIX + name)).map((name) => [
      name,
      viewRead(name, /** @type {(text: string) => unknown} */ (LESSON_READERS[name]), null),
    ]),
  );
  const figure = given || fields.has("points") ? { ...readFigure(read), ...given } : null;
  if (!fields.has(`${VIEW_FIGURE_PREFIX}points`)) return { route, figure, viewFigure: null, lesson };
  const viewFigure = readFigure(viewRead);
  // A puzzle's rectangles are in its attempt.
  if (viewFigure.attempt) delete lesson.drawn;
  return { route, figure, viewFigure: { ...viewFigure, ...lesson } };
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

/** @param {ReturnType<typeof fieldReader>} read @returns {Figure} */
function readFigure(read) {
  const attempt = {
    drawn: read("drawn", LESSON_READERS.drawn, []),
    hints: read("hints", oneOf(HINT_COUNTS), 0),
    showsAnswer: read("revealed", readFlag, false),
    hasSeenAnswer: read("peeked", readFlag, false),
  };
  const [fixed, highlight] = [read("fixed", readFlag, false), read("highlight", notation.readHighlight, "")];
  return {
    ...read("box", notation.readBox, { width: 1, height: 1 }),
    points: read("points", notation.readPointList, EMPTY_FIGURE.points),
    layers: read("show", notation.readLayers, [...EMPTY_FIGURE.layers]),
    problem: read("free", notation.readFreeProblem, EMPTY_FIGURE.problem),
    attempt: read("puzzle", () => attempt, null),
    ...(fixed && { fixed }),
    ...(highlight && { highlight }),
  };
}
