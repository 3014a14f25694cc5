// Decides what a press or a hover does at each position in the figure.

import { commitDraft, eraseRectangle, moveDraftCorner } from "../model/attempt.js";
import { addPointAt, checkCanAdd, removePoint, snapPosition } from "../model/edits.js";
import { canAddAt, hitTestPoint, inspectablePosition, isOver } from "./hit-test.js";

/** @import { Model } from "../model/model.js" */
/** @import { PointerState } from "./hit-test.js" */

/**
 * @typedef {{capturesPointer: boolean, move?(pointer: PointerState): void, tap?(pointer: PointerState, isDoubleTapOn: (pointIndex: number) => boolean): void, end?(): void, interrupt?(): void}} Gesture
 *   The handlers for one press. If `capturesPointer` is true, the page does not scroll during the press.
 *   `interrupt` runs instead of `end` when the browser or a script ends the press.
 *
 * @typedef {object} LessonControls What a lesson adds to a figure. Only the page has any: see lesson-controls.js.
 * @property {() => void} update Updates its handles.
 * @property {(pointer: PointerState, pointIndex: number) => (Gesture & {cursor: string}) | undefined} gestureAt
 *   `pointIndex` is the point that a press here would otherwise grab, or −1.
 */

/**
 * The index of the point that a press here would grab, or −1.
 * @param {Model} model
 * @param {PointerState} pointer
 */
const grabbablePoint = (model, pointer) => (model.tool.kind === "locked" ? -1 : hitTestPoint(model, pointer));

/**
 * @param {Model} model
 * @param {PointerState} pointer
 * @param {LessonControls} [lesson]
 * @returns {string} The cursor to show.
 */
export function handleHover(model, pointer, lesson) {
  const index = grabbablePoint(model, pointer);
  const lessonCursor = lesson?.gestureAt(pointer, index)?.cursor;
  const canGrab = index >= 0 || lessonCursor;
  const ghost = !canGrab && canAddAt(model, pointer) ? snapPosition(model, -1, pointer) : null;
  model.setInteraction({ ghost, inspectAt: canGrab || ghost ? null : inspectablePosition(model, pointer) });
  if (lessonCursor) return lessonCursor;
  if (canGrab) return model.tool.kind === "draw" ? "crosshair" : "grab";
  if (model.interaction.draft) moveDraftCorner(model, model.interaction.draft.anchor, pointer.position);
  return ghost ? "copy" : "";
}

/** @param {Model} model @param {PointerState} pointer @param {LessonControls} [lesson] @returns {Gesture} */
export function beginGesture(model, pointer, lesson) {
  const index = grabbablePoint(model, pointer);
  const lessonGesture = lesson?.gestureAt(pointer, index);
  if (lessonGesture) return lessonGesture;
  if (model.tool.kind === "draw") return drawGesture(model, index);
  if (index >= 0)
    return {
      ...dragGesture(model, index, pointer),
      tap(_, isDoubleTapOn) {
        if (isDoubleTapOn(index)) removePoint(model, index);
      },
    };
  if (!canAddAt(model, pointer) || !checkCanAdd(model))
    return { capturesPointer: false, tap: (pointer) => tapBackground(model, pointer) };
  const newIndex = model.figure.points.count;
  const point = snapPosition(model, newIndex, pointer);
  // A touch on an empty part of the edge may be the start of a scroll, so add the point only on release.
  if (pointer.isTouch) return { capturesPointer: false, tap: () => addPointAt(model, point) };
  model.movePoint(newIndex, point);
  return dragGesture(model, newIndex, { position: point });
}

/**
 * Drags a point, which keeps the offset from the pointer that it had when it was grabbed.
 * @type {(model: Model, index: number, grabbed: Pick<PointerState, "position">) => Gesture}
 */
function dragGesture(model, index, grabbed) {
  const [dx, dy] = model.figure.points.at(index).map((at, axis) => at - grabbed.position[axis]);
  model.focus(index);
  /** @param {PointerState} pointer */
  const move = (pointer) => {
    // An undo or a script can remove the point during the drag.
    if (model.interaction.selected !== index) return;
    const [x, y] = pointer.position;
    model.movePoint(index, snapPosition(model, index, { ...pointer, position: [x + dx, y + dy] }));
  };
  return {
    capturesPointer: true,
    move,
    end: () => model.commitGesture(),
    interrupt: () => model.commitGesture(),
  };
}

/**
 * Handles a tap away from any point: inspects the cell there, or else clears the selection. Touch has no
 * hover, so one tap inspects a cell and a second tap on that cell stops inspecting it.
 * @param {Model} model
 * @param {PointerState} pointer
 */
function tapBackground(model, pointer) {
  const inspectAt = inspectablePosition(model, pointer);
  const cell = model.display.inspection?.cell;
  const isSameCell = pointer.isTouch && cell && isOver(pointer, pointer.layout.toBounds(cell));
  model.setInteraction(
    inspectAt ? { inspectAt: isSameCell ? null : inspectAt } : { inspectAt, selected: -1 },
  );
}

/**
 * Draws a rectangle in a puzzle. The user drags from the anchor to the far corner, or taps one and then the
 * other.
 * @param {Model} model
 * @param {number} index The point that was pressed, or −1.
 * @returns {Gesture}
 */
function drawGesture(model, index) {
  const draftAnchor = model.interaction.draft?.anchor;
  /** @param {PointerState} pointer */
  const tap = ({ position }) => {
    if (draftAnchor === index) return eraseRectangle(model, index);
    if (draftAnchor !== undefined) {
      moveDraftCorner(model, draftAnchor, position);
      commitDraft(model);
    } else if (index >= 0) moveDraftCorner(model, index, model.figure.points.at(index));
  };
  if (index < 0) return { capturesPointer: false, tap };
  model.focus(index);
  return {
    capturesPointer: true,
    tap,
    move: ({ position }) => moveDraftCorner(model, index, position),
    end: () => commitDraft(model),
    interrupt: () => model.setInteraction({ draft: null }),
  };
}
