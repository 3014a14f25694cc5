// The picture of a box with the rectangles round it, and the sliders that drag the box's sides.

import { list, msg, sentences } from "../../figure/i18n/words.js";
import { cornerName } from "../../figure/model/description.js";
import { clashMarks, rectMark } from "../../figure/model/marks.js";
import { grip, label } from "../../figure/scene/lesson-marks.js";
import { axisOf, SIDE_NAMES } from "../../figure/state/boundary.js";
import { formatNumber, pointName } from "../../figure/state/format.js";
import { oppositeCorner, rectCenter } from "../../figure/state/geometry.js";
import { closest } from "../../figure/state/rounding.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { FilledHole } from "../../figure/solver/types.js" */
/** @import { Picture, StepContext } from "./stop.js" */

/**
 * The clash at each inner corner of the box. A clash in the box is dark.
 * @param {FilledHole} filled
 * @param {boolean} [hasArrows] Whether the two arrows that leave each corner are drawn too.
 */
export function cornerMarks({ hole, corners }, hasArrows = true) {
  const clashes = corners.map(({ clash }) => clash);
  const inBox = clashes
    .filter(({ inside }) => inside)
    .map(({ at }) => ({ at, to: oppositeCorner(hole, at) }));
  return [
    clashMarks(
      clashes.filter(({ inside }) => !inside),
      "grid",
      hasArrows,
    ),
    clashMarks(inBox, "ink", hasArrows),
  ];
}

/**
 * Shades each piece that two rectangles take.
 * @param {FilledHole} filled
 */
export const overlapMarks = ({ corners }) =>
  corners
    .filter(({ clash }) => clash.inside)
    .flatMap(({ piece }) => [
      rectMark(piece, "ink", { fillOpacity: 0.4 }),
      label(piece, msg("label-overlap"), { hasBackground: true }),
    ]);

/**
 * Says which corners of a box have a clash.
 * @param {FilledHole} filled
 */
export function clashVerdict({ hole, corners }) {
  const names = corners
    .filter(({ clash }) => clash.inside)
    .map(({ clash: { at } }) =>
      msg("corner-name", { corner: cornerName(at[1] !== hole.y0, at[0] !== hole.x0) }),
    );
  return msg("hole-cannot-clash", { count: names.length, corners: list(names) });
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
 * @param {Words} result Whether the box can be the hole, and why.
 * @param {import("../../figure/model/marks.js").Mark[]} clashes The marks of the clashes that the slide shows.
 * @returns {Picture}
 */
export function draggableHole({ answer, drag }, filled, result, clashes) {
  const { hole, good } = filled;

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
      ? msg("hole-side-on-arrow", {
          name: pointName(owner.index),
          direction: DIRECTIONS[owner.side ?? 0],
          at: formatNumber(at),
        })
      : msg("hole-side-on-boundary", { axis: "xy"[axis], at: formatNumber(at) });
    return {
      label: msg("hole-side", { side: SIDE_NAMES[side] }),
      rect: { ...hole, [oppositeField]: at },
      axis,
      stops,
      valueText: sentences(place, good ? result : clashVerdict(filled)),
      moveTo,
    };
  });
  const grips = sliders.map(({ rect }) => grip(rectCenter(rect), "hole"));
  const marks = [...overlapMarks(filled), ...clashes, ...grips];
  return { packing: filled, marks, tool: { kind: "move", sliders }, edits: ["hole"], result };
}
