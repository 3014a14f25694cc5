// The picture of a box with the rectangles round it, and the sliders that drag the box's sides.

import { clashMarks, rectMark } from "../../figure/model/marks.js";
import { grip, label } from "../../figure/scene/lesson-marks.js";
import { axisOf, SIDE_NAMES } from "../../figure/state/boundary.js";
import { formatNumber, pointName } from "../../figure/state/format.js";
import { oppositeCorner, rectCenter } from "../../figure/state/geometry.js";
import { closest } from "../../figure/state/rounding.js";

/** @import { FilledHole } from "../../figure/solver/types.js" */
/** @import { Picture, StepContext } from "./stop.js" */

/**
 * The clash at each inner corner of the box, with the two arrows that leave that corner. A clash in the box is dark.
 * @param {FilledHole} filled
 */
export function cornerMarks({ hole, corners }) {
  const clashes = corners.map(({ clash }) => clash);
  const inBox = clashes
    .filter(({ inside }) => inside)
    .map(({ at }) => ({ at, to: oppositeCorner(hole, at) }));
  return [
    clashMarks(
      clashes.filter(({ inside }) => !inside),
      "grid",
      true,
    ),
    clashMarks(inBox, "ink", true),
  ];
}

/**
 * The box and its rectangles. A piece that two rectangles take is dark.
 * @param {FilledHole} filled
 */
export function holePicture(filled) {
  const overlaps = filled.corners
    .filter(({ clash }) => clash.inside)
    .flatMap(({ piece }) => [
      rectMark(piece, "ink", { fillOpacity: 0.4 }),
      label(piece, "overlap", { hasBackground: true }),
    ]);
  return { packing: filled, marks: [...overlaps, ...cornerMarks(filled)] };
}

/**
 * Says which corners of a box have a clash.
 * @param {FilledHole} filled
 */
export function clashReason({ hole, corners }) {
  const names = corners
    .filter(({ clash }) => clash.inside)
    .map(
      ({ clash }) =>
        [
          ["lower left", "lower right"],
          ["upper left", "upper right"],
        ][Number(clash.at[1] !== hole.y0)][Number(clash.at[0] !== hole.x0)],
    );
  if (names.length === 4) return "all four of its corners have a clash";
  if (names.length === 3) return `its ${names[0]}, ${names[1]} and ${names[2]} corners each have a clash`;
  if (names.length === 2) return `its ${names[0]} and ${names[1]} corners both have a clash`;
  return `its ${names[0]} corner has a clash`;
}

/** The direction of an arrow that starts on the bottom, top, left or right side. */
const DIRECTIONS = ["up", "down", "right", "left"];

/** For the bottom, top, left and right side: its field of a `Rect`, then the opposite side's field. */
const SIDE_FIELDS = /** @type {const} */ ([
  ["y0", "y1"],
  ["y1", "y0"],
  ["x0", "x1"],
  ["x1", "x0"],
]);

/**
 * The student's box, with draggable sides and a verdict.
 * @param {Pick<StepContext, "answer" | "drag">} context
 * @param {FilledHole} filled
 * @param {string} reason Why the box can or cannot be the hole.
 * @returns {Picture}
 */
export function draggableHole({ answer, drag }, filled, reason) {
  const { hole, good } = filled;
  const verdict = (/** @type {string} */ because) =>
    `This ${good ? "can" : "cannot"} be the hole: ${because}.`;
  const result = verdict(reason);
  const sliders = SIDE_FIELDS.map(([field, oppositeField], side) => {
    const axis = side < 2 ? 1 : 0;
    const [at, limit] = [hole[field], hole[oppositeField]];
    const stops = answer.grid[axis].filter((stop) => (at < limit ? stop < limit : stop > limit));
    /** @param {number} position */
    const moveTo = (position) => {
      const stop = closest(stops, position);
      if (stop !== at) drag({ hole: { ...hole, [field]: stop } });
    };
    const owner = answer.placedPoints.find(
      (point) => point.position[axis] === at && axisOf(point.side ?? 0) === axis,
    );
    const place = owner
      ? `${pointName(owner.index)}’s arrow, which points ${DIRECTIONS[owner.side ?? 0]}`
      : "the boundary";
    return {
      label: `${SIDE_NAMES[side].replace(/./, (letter) => letter.toUpperCase())} side of the hole`,
      rect: { ...hole, [oppositeField]: at },
      axis,
      stops,
      valueText: `On ${place}, at ${"xy"[axis]} ${formatNumber(at)}. ${good ? result : verdict(clashReason(filled))}`,
      moveTo,
    };
  });
  const { packing, marks } = holePicture(filled);
  const grips = sliders.map(({ rect }) => grip(rectCenter(rect), "hole"));
  return { packing, marks: [...marks, ...grips], tool: { kind: "move", sliders }, edits: ["hole"], result };
}
