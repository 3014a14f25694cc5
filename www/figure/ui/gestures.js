// What a press or a hover means at each place in the figure.

import { aim, canDraw, commitDraft, erase } from "../model/attempt.js";
import { addPointAt, canAdd, placement, removePoint } from "../model/edits.js";
import { isOver, isVacant, pointUnder, probeUnder, targetUnder } from "./hit-test.js";

/** @import { Model } from "../model/model.js" */
/** @import { Contact } from "./hit-test.js" */

/**
 * @typedef {{holds: boolean, move?(at: Contact): void, tap?(at: Contact): void, end?(): void, cancel?(): void}} Gesture
 *   One that `holds` keeps the page from scrolling.
 */

const DOUBLE_TAP_MS = 400;
/** @type {WeakMap<Model, {index: number, time: number}>} */
const lastTaps = new WeakMap();

/** @param {Model} model @param {Contact} contact */
const graspedPoint = (model, contact) =>
  model.rules.readonly || !canDraw(model) ? -1 : pointUnder(model, contact);

/** @param {Model} model @param {Contact} contact @returns {string} The cursor to show. */
export function hover(model, contact) {
  const canGrab = graspedPoint(model, contact) >= 0;
  if (!canGrab && targetUnder(model, contact)) return "pointer";
  const ghost = !canGrab && isVacant(model, contact) ? placement(model, -1, contact) : null;
  model.look({ ghost, probe: canGrab || ghost ? null : probeUnder(model, contact) });
  if (canGrab) return model.figure.attempt ? "crosshair" : "grab";
  if (model.hand.draft) aim(model, model.hand.draft.anchor, contact.position);
  return ghost ? "copy" : "";
}

/** @param {Model} model @param {Contact} contact @returns {Gesture} */
export function press(model, contact) {
  const index = graspedPoint(model, contact);
  const target = index < 0 && targetUnder(model, contact);
  if (target) return { holds: false, tap: target.choose };
  if (model.figure.attempt) return drawFrom(model, index);
  if (index >= 0) return { ...drag(model, index, contact), tap: (at) => tapPoint(model, index, at) };
  if (!isVacant(model, contact) || !canAdd(model)) return { holds: false, tap: (at) => tapSpace(model, at) };
  const added = model.figure.points.count;
  const point = placement(model, added, contact);
  // A finger on the bare edge may be the start of a scroll, so it adds only when it lifts.
  if (contact.isTouch) return { holds: false, tap: () => addPointAt(model, point) };
  model.movePoint(added, point);
  return drag(model, added, { position: point });
}

/**
 * The point keeps its offset from where it was grabbed.
 * @type {(model: Model, index: number, grabbed: Pick<Contact, "position">) => Gesture}
 */
function drag(model, index, grabbed) {
  const [dx, dy] = model.figure.points.at(index).map((at, axis) => at - grabbed.position[axis]);
  model.focus(index);
  /** @param {Contact} contact */
  const move = (contact) => {
    // An undo or a script can take the point away in mid-drag.
    if (model.hand.selected !== index) return;
    const [x, y] = contact.position;
    model.movePoint(index, placement(model, index, { ...contact, position: [x + dx, y + dy] }));
  };
  return { holds: true, move, end: () => model.finish(), cancel: () => model.finish() };
}

/** A second tap removes the point. @param {Model} model @param {number} index @param {Contact} contact */
function tapPoint(model, index, { time }) {
  const last = lastTaps.get(model);
  const isDouble = last?.index === index && time - last.time < DOUBLE_TAP_MS;
  lastTaps.set(model, { index: isDouble ? -1 : index, time });
  if (isDouble) removePoint(model, index);
}

/**
 * A finger cannot hover, so it taps a cell to ask about it, and again to stop.
 * @param {Model} model
 * @param {Contact} contact
 */
function tapSpace(model, contact) {
  const [probe, cell] = [probeUnder(model, contact), model.display.inspection?.cell];
  const isAgain = contact.isTouch && cell && isOver(contact, contact.layout.area(cell));
  model.look(probe ? { probe: isAgain ? null : probe } : { probe, selected: -1 });
}

/**
 * A rectangle is dragged from its point, or its point and then its far corner are tapped.
 * @param {Model} model
 * @param {number} index The point that was pressed, or −1.
 * @returns {Gesture}
 */
function drawFrom(model, index) {
  const pending = model.hand.draft?.anchor;
  /** @param {Contact} contact */
  const tap = ({ position }) => {
    if (pending === index) return erase(model, index);
    if (pending !== undefined) {
      aim(model, pending, position);
      commitDraft(model);
    } else if (index >= 0) aim(model, index, model.figure.points.at(index));
  };
  if (index < 0) return { holds: false, tap };
  model.focus(index);
  return {
    holds: true,
    tap,
    move: ({ position }) => aim(model, index, position),
    end: () => commitDraft(model),
    cancel: () => model.look({ draft: null }),
  };
}
