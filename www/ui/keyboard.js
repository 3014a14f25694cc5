// What keys do. Each function returns whether it used the key, so that all others reach the host page.

import { canDraw, commitDraft, erase } from "../model/attempt.js";
import { addPoint, removePoint, stepFrom, stepRound } from "../model/edits.js";
import { axisOf, heading, spotOf } from "../state/boundary.js";
import { isFree } from "../state/figure.js";
import { withCoordinate } from "../state/geometry.js";

/** @import { Model } from "../model/model.js" */
/** @typedef {{axis: number, sign: number}} Arrow */

/** @type {Record<string, Arrow | undefined>} */
const ARROWS = {
  ArrowRight: { axis: 0, sign: 1 },
  ArrowLeft: { axis: 0, sign: -1 },
  ArrowUp: { axis: 1, sign: 1 },
  ArrowDown: { axis: 1, sign: -1 },
};
const REMOVALS = ["Delete", "Backspace"];

/** Undo and redo. @param {Model} model @param {KeyboardEvent} event */
export function historyKey(model, { key, ctrlKey, metaKey, shiftKey, altKey }) {
  const letter = key?.toLowerCase();
  if (!(ctrlKey || metaKey) || altKey || (letter !== "z" && letter !== "y")) return false;
  model.revisit(letter === "y" || shiftKey ? "redo" : "undo");
  return true;
}

export class PointKeys {
  /** A key that is pressed again keeps its way round, so holding it turns the corners. */
  #course = { where: "", turn: 0 };

  /** @param {Model} model @param {number} index @param {KeyboardEvent} event */
  press(model, index, event) {
    if (event.ctrlKey || event.metaKey || model.rules.readonly) return false;
    if (model.figure.attempt) return drawingKey(model, index, event);
    const arrow = ARROWS[event.key];
    if (arrow) {
      const fraction = event.shiftKey ? 0.1 : event.altKey ? 0.001 : 0.01;
      model.look({ selected: index });
      model.movePoint(index, this.#step(model, index, { ...arrow, fraction }));
      // A held key is one edit.
      model.finish(event.repeat);
    } else if (REMOVALS.includes(event.key)) {
      removePoint(model, index);
      model.focus(Math.min(index, model.figure.points.count - 1));
    } else if (event.key === "+" || event.key === "Insert") addPoint(model);
    else return false;
    return true;
  }

  /** @param {Model} model @param {number} index @param {Arrow & {fraction: number}} stride */
  #step(model, index, stride) {
    const { axis, sign, fraction } = stride;
    const from = model.figure.points.at(index);
    const pin = model.display.pins.find((other) => other.index === index);
    if (isFree(model.figure) || !pin) return withCoordinate(from, axis, stepFrom(model, stride, from[axis]));
    const spot = spotOf(pin);
    const continues = this.#course.where === `${index} ${axis} ${from}`;
    const turn = continues ? this.#course.turn : turnFor(spot, axis, model.figure.width);
    const to = stepRound(model, index, spot, { turn: turn * sign, fraction });
    this.#course = { where: `${index} ${axis} ${to}`, turn };
    return to;
  }
}

/**
 * The way round in which Right or Up moves a point as it looks.
 * @type {(spot: import("../state/boundary.js").Spot, axis: number, width: number) => number}
 */
function turnFor({ side, at }, axis, width) {
  const leavesCorner = axis === 1 && axisOf(side) === 0 && (at === 0 || at === width);
  if (leavesCorner) return at === 0 ? -1 : 1;
  return heading(side);
}

/**
 * Arrows move a rectangle's far corner along Λ, and Enter keeps it.
 * @type {(model: Model, anchor: number, event: KeyboardEvent) => boolean}
 */
function drawingKey(model, anchor, { key }) {
  const arrow = ARROWS[key];
  const draft = model.hand.draft?.anchor === anchor ? model.hand.draft : null;
  if (!canDraw(model)) return false;
  if (arrow) {
    const from = draft?.corner ?? model.answer.pins[anchor].position;
    const [lines, at] = [model.answer.grid[arrow.axis], from[arrow.axis]];
    const next = arrow.sign > 0 ? lines.find((line) => line > at) : lines.findLast((line) => line < at);
    model.look({ draft: { anchor, corner: withCoordinate(from, arrow.axis, next ?? at) }, remark: "" });
  } else if (draft && (key === "Enter" || key === " ")) commitDraft(model);
  else if (draft && key === "Escape") model.look({ draft: null });
  else if (REMOVALS.includes(key)) erase(model, anchor);
  else return false;
  return true;
}

/** Arrows point at the next cell. @param {Model} model @param {KeyboardEvent} event */
export function cellKey(model, { key }) {
  const [arrow, { probe }] = [ARROWS[key], model.hand];
  if (!arrow || !probe) return false;
  const lines = model.answer.grid[arrow.axis];
  const next = lines.findLastIndex((line) => line <= probe[arrow.axis]) + arrow.sign;
  if (next >= 0 && next + 1 < lines.length)
    model.look({ probe: withCoordinate(probe, arrow.axis, (lines[next] + lines[next + 1]) / 2) });
  return true;
}
