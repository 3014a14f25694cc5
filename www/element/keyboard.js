// What keys do. Each function returns whether it used the key, so that all others reach the host page.

import { gridStops } from "../solver/queries.js";
import { axisOf, heading, nearestSpot } from "../state/boundary.js";
import { commitDraft, erase } from "./attempt.js";
import { addPoint, removePoint, shift, slide } from "./edits.js";

/** @import { Figure } from "./figure.js" */
/** @import { Pair } from "../solver/types.js" */

/** @type {Record<string, [axis: number, sign: number] | undefined>} */
const ARROWS = { ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowUp: [1, 1], ArrowDown: [1, -1] };

/** @param {KeyboardEvent} event */
const isRemoval = ({ key }) => key === "Delete" || key === "Backspace";

/**
 * Undo and redo.
 * @param {Figure} figure
 * @param {KeyboardEvent} event
 */
export function historyKey(figure, { key, ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = key?.toLowerCase();
  if (!(ctrlKey || metaKey) || altKey || (letter !== "z" && letter !== "y")) return false;
  figure.travel(letter === "y" || shiftKey ? "redo" : "undo");
  return true;
}

export class PointKeys {
  /** A key that is pressed again keeps its way round, so holding it turns the corners. */
  #course = { index: -1, axis: 0, turn: 0, point: "" };

  /** @param {Figure} figure @param {number} index @param {KeyboardEvent} event */
  press(figure, index, event) {
    if (event.ctrlKey || event.metaKey || figure.readonly) return false;
    if (figure.state.attempt) return drawingKey(figure, index, event);
    const arrow = ARROWS[event.key];
    if (arrow) {
      const fraction = event.shiftKey ? 0.1 : event.altKey ? 0.001 : 0.01;
      const { free } = figure.state;
      figure.movePoint(
        index,
        free ? shift(figure, index, ...arrow, fraction) : this.#slide(figure, index, arrow, fraction),
      );
      // A held key is one edit.
      figure.finish(event.repeat);
    } else if (isRemoval(event)) removePoint(figure, index);
    else if (event.key === "+" || event.key === "Insert") addPoint(figure);
    else return false;
    return true;
  }

  /** @param {Figure} figure @param {number} index @param {[number, number]} arrow @param {number} fraction */
  #slide(figure, index, [axis, sign], fraction) {
    const from = figure.state.points.at(index);
    const course = this.#course;
    const continues = course.index === index && course.axis === axis && course.point === `${from}`;
    const turn = continues ? course.turn : turnFor(figure, from, axis);
    const point = slide(figure, index, turn * sign, fraction);
    this.#course = { index, axis, turn, point: `${point}` };
    return point;
  }
}

/**
 * The way round in which Right or Up moves a point as it looks.
 * @param {Figure} figure
 * @param {Pair} point
 * @param {number} axis
 */
function turnFor({ state }, point, axis) {
  const { side, at } = nearestSpot(point, state);
  const onCorner = axisOf(side) === 0 && (at === 0 || at === state.width);
  return onCorner && axis === 1 ? (at === 0 ? -1 : 1) : heading(side);
}

/**
 * Arrows move a rectangle's far corner along Λ, and Enter keeps it.
 * @param {Figure} figure
 * @param {number} anchor
 * @param {KeyboardEvent} event
 */
function drawingKey(figure, anchor, event) {
  const arrow = ARROWS[event.key];
  const draft = figure.draft?.anchor === anchor ? figure.draft : null;
  if (figure.state.attempt?.revealed) return false;
  if (arrow) {
    const corner = stepAlong(
      draft?.corner ?? figure.state.points.at(anchor),
      arrow,
      gridStops(figure.state, arrow[0]),
    );
    figure.look({ draft: { anchor, corner }, remark: "" });
  } else if (draft && (event.key === "Enter" || event.key === " ")) commitDraft(figure);
  else if (draft && event.key === "Escape") figure.look({ draft: null });
  else if (isRemoval(event)) erase(figure, anchor);
  else return false;
  return true;
}

/**
 * Arrows point at the next cell.
 * @param {Figure} figure
 * @param {KeyboardEvent} event
 */
export function cellKey(figure, event) {
  const arrow = ARROWS[event.key];
  if (!arrow || !figure.probe) return false;
  const stops = gridStops(figure.state, arrow[0]);
  const middles = stops.slice(1).map((stop, i) => (stops[i] + stop) / 2);
  const current = stops.findLastIndex((stop) => stop <= /** @type {Pair} */ (figure.probe)[arrow[0]]);
  /** @type {Pair} */
  const probe = [...figure.probe];
  probe[arrow[0]] = middles[current + arrow[1]] ?? probe[arrow[0]];
  figure.look({ probe });
  return true;
}

/** @param {Pair} from @param {[number, number]} arrow @param {number[]} stops @returns {Pair} */
function stepAlong(from, [axis, sign], stops) {
  const next = sign > 0 ? stops.find((at) => at > from[axis]) : stops.findLast((at) => at < from[axis]);
  return axis ? [from[0], next ?? from[1]] : [next ?? from[0], from[1]];
}
