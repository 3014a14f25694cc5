// The picture of a box with the rectangles round it, and the sliders that drag the box's sides.

import { badge, grip, label, line, rectMark } from "../../figure/model/marks.js";
import { lerp } from "../../figure/scene/shapes.js";
import { SIDE_NAMES } from "../../figure/state/boundary.js";
import { formatAreaPercent, formatNumber, formatSize, RULE_NAMES } from "../../figure/state/format.js";
import { rectArea, rectCenter } from "../../figure/state/geometry.js";
import { closest } from "../../figure/state/rounding.js";
import { fillHole } from "../queries.js";

/** @import { FilledHole, HoleNeed, Point } from "../../figure/solver/types.js" */
/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Picture, StepContext } from "./stop.js" */

/**
 * An arrow from its point along a side. Its head is short of `to`, where a badge may stand.
 * @param {{start: Point, from: Point, to: Point, anchor: number}} side
 */
export const sideArrow = ({ start, from, to, anchor }) => [
  line(start, to, anchor, 4),
  line(from, lerp(from, to, 0.84), anchor, 4, "end"),
];

/** @type {(at: Point, isGood: boolean, towards?: Point) => import("../../figure/model/marks.js").Mark} */
export const verdictBadge = (at, isGood, towards) =>
  badge(at, isGood ? "✓" : "×", isGood ? "paper" : "ink", towards);

/** @param {{good: boolean}} box */
export const arrowTestReason = ({ good }) =>
  good ? "An arrow arrives at each inner corner." : "Both arrows leave the marked corner.";

/** @param {FilledHole} filled */
export const cornerBadges = ({ corners }) =>
  corners.map(({ at, arrivals }) => verdictBadge(at, arrivals > 0));

/**
 * The arrow of each inner side, and the verdict of each inner corner.
 * @param {FilledHole} filled
 */
export const arrowTestMarks = (filled) => [...filled.sides.flatMap(sideArrow), ...cornerBadges(filled)];

/**
 * The box and its rectangles. A piece that two rectangles need is dark.
 * @param {FilledHole} filled
 */
export function holePicture(filled) {
  const overlaps = filled.corners
    .filter(({ arrivals }) => !arrivals)
    .flatMap(({ piece }) => [rectMark(piece, "ink", { fillOpacity: 0.55 }), label(piece, "overlap")]);
  return { packing: filled, marks: [...overlaps, ...arrowTestMarks(filled)] };
}

/**
 * The good boxes that the student has made with each list of points.
 * @type {WeakMap<object, FilledHole[]>}
 */
const foundByPoints = new WeakMap();

/**
 * The smallest box of each shape that the student has made, the current box included. The smallest comes first.
 * @param {Figure} figure
 * @param {FilledHole} current
 */
function boxesFound({ points }, current) {
  const boxes = [...(foundByPoints.get(points) ?? []), current].filter(({ good }) => good);
  boxes.sort((a, b) => rectArea(a.hole) - rectArea(b.hole));
  return boxes.filter(({ rule }, i) => boxes.findIndex((other) => other.rule === rule) === i);
}

/** For the bottom, top, left and right side: its field of a `Rect`, then the opposite side's field. */
const SIDE_FIELDS = /** @type {const} */ ([
  ["y0", "y1"],
  ["y1", "y0"],
  ["x0", "x1"],
  ["x1", "x0"],
]);

/**
 * The student's box, with draggable sides and a verdict.
 * @param {StepContext} context
 * @param {HoleNeed} need What the box shows until the student first moves it.
 * @returns {Picture & {found: FilledHole[]}}
 */
export function draggableHole({ figure, answer, drag }, need) {
  const filled = fillHole(figure, figure.hole ? "any" : need);
  const { hole, good, rule } = filled;
  const found = boxesFound(figure, filled);
  const percent = (/** @type {FilledHole} */ box) => formatAreaPercent(rectArea(box.hole), figure);
  const verdict = good
    ? `This can be the hole: ${formatSize(hole)}${rule ? `, shape “${RULE_NAMES[rule]}”` : ""}.`
    : "This cannot be the hole: two rectangles overlap.";
  const best = found.length ? ` Smallest so far: ${percent(found[0])}.` : "";

  const sliders = SIDE_FIELDS.map(([field, oppositeField], side) => {
    const axis = side < 2 ? 1 : 0;
    const [at, limit] = [hole[field], hole[oppositeField]];
    const stops = answer.grid[axis].filter((stop) => (at < limit ? stop < limit : stop > limit));
    /** @param {number} position */
    const moveTo = (position) => {
      const stop = closest(stops, position);
      foundByPoints.set(figure.points, found);
      if (stop !== at) drag({ hole: { ...hole, [field]: stop } });
    };
    return {
      label: `${SIDE_NAMES[side].replace(/./, (letter) => letter.toUpperCase())} side of the hole`,
      rect: { ...hole, [oppositeField]: at },
      axis,
      stops,
      valueText: `${"xy"[axis]} ${formatNumber(at)}. ${verdict}`,
      moveTo,
    };
  });

  // The width is written beside the top side, and the height beside the left side: outside the box if there is room.
  const [top, left] = [sliders[1].rect, sliders[2].rect];
  const [x, y] = rectCenter(hole);
  const measures = [
    label(top, formatNumber(hole.x1 - hole.x0), [x, hole.y1 < 0.9 * figure.height ? figure.height : 0]),
    label(left, formatNumber(hole.y1 - hole.y0), [hole.x0 > 0.1 * figure.width ? 0 : figure.width, y]),
  ];
  const { packing, marks } = holePicture(filled);
  const grips = sliders.map(({ rect }) => grip(rectCenter(rect), "hole"));
  return { packing, marks: [...marks, ...measures, ...grips], sliders, result: verdict + best, found };
}
