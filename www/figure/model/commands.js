// The buttons that edit a figure, as data, for the element's caption and the page alike.

import { msg } from "../i18n/words.js";
import { MAX_HINTS, NEW_ATTEMPT } from "../state/figure.js";
import { LETTER_COUNT, pointName } from "../state/format.js";
import { recordHelp, startOver } from "./attempt.js";
import { addPoint, removePoint } from "./edits.js";

/** @import { Words } from "../i18n/words.js" */

/** @typedef {{label: Words, enabled: boolean, run(event?: UIEvent): unknown}} Command */

/** @type {(label: Words, run: Command["run"], enabled?: boolean) => Command} */
export const command = (label, run, enabled = true) => ({
  label,
  enabled,
  run: (event) => enabled && run(event),
});

/**
 * Ignores the second click of a double-click, for an action that Undo does not take back.
 * @type {(run: () => unknown) => Command["run"]}
 */
const oncePerDoubleClick = (run) => (event) => (event?.detail ?? 0) > 1 || run();

/** @param {import("./model.js").Model} model */
export function modelCommands(model) {
  const { selected } = model.interaction;
  const { fixed } = model.figure;
  const { drawn, hints, showsAnswer } = model.figure.attempt ?? NEW_ATTEMPT;
  const removeLabel =
    selected >= 0 && selected < LETTER_COUNT
      ? msg("remove-point", { name: pointName(selected) })
      : msg("remove");
  return {
    add: command(msg("add-point"), () => addPoint(model), !fixed),
    remove: command(removeLabel, () => removePoint(model, selected), selected >= 0 && !fixed),
    undo: command(msg("undo"), () => model.undo(), model.canUndo),
    redo: command(msg("redo"), () => model.redo(), model.canRedo),
    hint: command(
      msg("hint"),
      oncePerDoubleClick(() => recordHelp(model, { hints: hints + 1 })),
      hints < MAX_HINTS,
    ),
    reveal: command(
      showsAnswer ? msg("hide-answer") : msg("reveal"),
      oncePerDoubleClick(() => recordHelp(model, { showsAnswer: !showsAnswer, hasSeenAnswer: true })),
    ),
    startOver: command(msg("start-over"), () => startOver(model), drawn.length > 0),
  };
}
