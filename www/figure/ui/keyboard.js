// Keyboard handlers. Each returns whether it handled the key, so that unhandled keys can reach the host page.

import { msg } from "../i18n/words.js";
import { commitDraft, eraseRectangle } from "../model/attempt.js";
import { addPoint, removePoint, stepAlong, stepFrom } from "../model/edits.js";
import { axisOf, boundaryPositionOf } from "../state/boundary.js";
import { isFree } from "../state/figure.js";
import { extent, withCoordinate } from "../state/geometry.js";

/** @import { Model } from "../model/model.js" */
/** @import { Box, Point } from "../state/geometry.js" */
/** @typedef {{axis: number, sign: number}} Arrow */

/** @type {Record<string, Arrow | undefined>} */
export const ARROWS = {
  ArrowRight: { axis: 0, sign: 1 },
  ArrowLeft: { axis: 0, sign: -1 },
  ArrowUp: { axis: 1, sign: 1 },
  ArrowDown: { axis: 1, sign: -1 },
};
const DELETE_KEYS = ["Delete", "Backspace"];

/** @param {string} key */
export const isMoveKey = (key) => key in ARROWS || key === "Home" || key === "End";

/** Matches a character from Greek onwards. Latin and its accents come before Greek in Unicode. */
const NOT_LATIN = /^[\u0370-\uffff]$/;

/**
 * The letter to match shortcuts against: the one that the key types or, on a non-Latin layout, the one that
 * QWERTY has at that position.
 * @param {KeyboardEvent} event
 */
export const letterOf = ({ key, code }) =>
  (NOT_LATIN.test(key) ? code.replace("Key", "") : key)?.toLowerCase();

/**
 * Undo and redo.
 * @param {Model} model
 * @param {KeyboardEvent} event
 */
export function handleHistoryKey(model, event) {
  const letter = letterOf(event);
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (letter !== "z" && letter !== "y")) return false;
  if (letter === "y" || event.shiftKey) model.redo();
  else model.undo();
  return true;
}

/**
 * A point's value as a slider, from 0 at Q's lower left corner to 100 at its upper right.
 * Unlike the distance around the boundary, this value grows with Right and Up on every side.
 * @param {Point} point
 * @param {Box} box
 */
export const sliderValue = ([x, y], { width, height }) => 50 * (x / width + y / height);

/**
 * Home and End go to the slider's two ends.
 * @type {(key: string, box: Box) => Point | null}
 */
function homeOrEndPosition(key, { width, height }) {
  if (key === "Home") return [0, 0];
  return key === "End" ? [width, height] : null;
}

/** @param {Model} model @param {number} index @param {KeyboardEvent} event */
export function handlePointKey(model, index, event) {
  if (event.ctrlKey || event.metaKey || model.tool.kind === "locked") return false;
  if (model.tool.kind === "draw") return handleDraftKey(model, index, event);
  const arrow = ARROWS[event.key];
  const fraction = event.shiftKey ? 0.1 : event.altKey ? 0.001 : 0.01;
  const to = arrow
    ? positionAfterArrow(model, index, { ...arrow, fraction })
    : homeOrEndPosition(event.key, model.figure);
  if (to) {
    model.setInteraction({ selected: index });
    model.movePoint(index, to);
    // The repeats of a held key make one undo step.
    model.commitGesture(event.repeat);
  } else if (DELETE_KEYS.includes(event.key)) {
    removePoint(model, index);
    model.focus(Math.min(index, model.figure.points.count - 1));
  } else if (event.key === "+" || event.key === "Insert") addPoint(model);
  else return false;
  return true;
}

/** @param {Model} model @param {number} index @param {Arrow & {fraction: number}} step */
function positionAfterArrow(model, index, step) {
  const { figure, display } = model;
  const from = figure.points.at(index);
  const placed = display.placedPoints.find((other) => other.index === index);
  if (placed && !isFree(figure)) return stepAlong(model, index, startPosition(placed, step, figure), step);
  return withCoordinate(from, step.axis, stepFrom(model, step, from[step.axis]));
}

/**
 * The boundary position that an arrow key moves a point from. A corner is on two sides: use the side parallel
 * to the arrow, or the other side if the arrow points out of Q.
 * @param {import("../solver/types.js").PlacedPoint} placed
 * @param {Arrow} arrow
 * @param {Box} box
 */
function startPosition(placed, { axis, sign }, box) {
  const current = boundaryPositionOf(placed);
  const isBetweenCorners = current.at > 0 && current.at < extent(box, axisOf(current.side));
  if (isBetweenCorners) return current;
  const isBlocked = placed.position[axis] === (sign > 0 ? extent(box, axis) : 0);
  const travelAxis = isBlocked ? 1 - axis : axis;
  // Sides are numbered bottom, top, left, right: two per axis, and the one at coordinate 0 comes first.
  const farSideOffset = Math.sign(placed.position[1 - travelAxis]);
  return { side: 2 * travelAxis + farSideOffset, at: placed.position[travelAxis] };
}

/**
 * In a puzzle, arrow keys move the far corner of the draft rectangle along Λ, and Enter commits the draft.
 * @type {(model: Model, anchor: number, event: KeyboardEvent) => boolean}
 */
function handleDraftKey(model, anchor, { key }) {
  const arrow = ARROWS[key];
  const end = homeOrEndPosition(key, model.figure);
  const draft = model.interaction.draft?.anchor === anchor ? model.interaction.draft : null;
  if (arrow) {
    const from = draft?.corner ?? model.answer.placedPoints[anchor].position;
    const at = from[arrow.axis];
    const next = nextLine(model.answer.grid[arrow.axis], at, arrow.sign);
    model.setInteraction({
      draft: { anchor, corner: withCoordinate(from, arrow.axis, next ?? at) },
      message: "",
    });
  } else if (end) model.setInteraction({ draft: { anchor, corner: end }, message: "" });
  else if (draft && (key === "Enter" || key === " ")) commitDraft(model);
  else if (key === "Enter")
    model.setInteraction({
      message: msg("refused-no-draft"),
    });
  else if (draft && key === "Escape") model.setInteraction({ draft: null });
  else if (DELETE_KEYS.includes(key)) eraseRectangle(model, anchor);
  else return false;
  return true;
}

/**
 * Arrow keys move the inspection to the adjacent cell.
 * @param {Model} model
 * @param {KeyboardEvent} event
 */
export function handleCellKey(model, { key }) {
  const arrow = ARROWS[key];
  const { inspectAt } = model.interaction;
  if (!arrow || !inspectAt) return false;
  const lines = model.answer.grid[arrow.axis];
  const next = lines.findLastIndex((line) => line <= inspectAt[arrow.axis]) + arrow.sign;
  if (next >= 0 && next + 1 < lines.length)
    model.setInteraction({
      inspectAt: withCoordinate(inspectAt, arrow.axis, (lines[next] + lines[next + 1]) / 2),
    });
  return true;
}

/** @type {(lines: number[], at: number, sign: number) => number | undefined} */
export const nextLine = (lines, at, sign) =>
  sign > 0 ? lines.find((line) => line > at) : lines.findLast((line) => line < at);
