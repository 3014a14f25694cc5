// The buttons that edit a figure, as data, for the element's caption and the page alike.

import { MOST_HINTS, NEW_ATTEMPT } from "../state/figure.js";
import { LETTERS, pointName } from "../state/format.js";
import { startOver, takeHelp } from "./attempt.js";
import { addPoint, removePoint } from "./edits.js";

/** @typedef {{label: string, enabled: boolean, run(): unknown}} Command */

/** @type {(label: string, run: () => unknown, enabled?: boolean) => Command} */
export const command = (label, run, enabled = true) => ({ label, enabled, run: () => enabled && run() });

/** @param {import("./model.js").Model} model */
export function commandsOf(model) {
  const { selected } = model.hand;
  const { drawn, hints, revealed } = model.figure.attempt ?? NEW_ATTEMPT;
  const removal = selected >= 0 && selected < LETTERS ? `Remove ${pointName(selected)}` : "Remove";
  return {
    add: command("Add point", () => addPoint(model)),
    remove: command(removal, () => removePoint(model, selected), selected >= 0),
    undo: command("Undo", () => model.revisit("undo"), model.can("undo")),
    redo: command("Redo", () => model.revisit("redo"), model.can("redo")),
    hint: command("Hint", () => takeHelp(model, { hints: hints + 1 }), hints < MOST_HINTS),
    reveal: command(revealed ? "Hide answer" : "Reveal", () =>
      takeHelp(model, { revealed: !revealed, peeked: true }),
    ),
    startOver: command("Start over", () => startOver(model), drawn.length > 0),
  };
}
