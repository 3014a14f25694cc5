// The page inside a SCORM package: the puzzles, their marks, and whether the marks are being saved.

import { html, render } from "lit-html";
import { AnchoredPacking } from "../../figure/element/element.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { RULES_TEXT } from "../../figure/model/summary.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { readLink } from "../../formats/link.js";
import { NAME } from "../../formats/standalone-page.js";
import { Exercise } from "../../lessons/exercise.js";
import { puzzle } from "../../lessons/queries.js";
import { puzzleStatus } from "../views/your-turn.js";
import { button, teacherInstruction, when } from "../widgets/controls.js";
import { openScormSession } from "./scorm-session.js";

/** @import { Preset } from "../../formats/standalone-page.js" */

const PENALTY_TEXT = "A hint costs a tenth of the mark. After Reveal, a puzzle earns no more.";
const REVEALED_TEXT = "You have seen this puzzle’s answer, so it earns no more marks.";
const GRADING_TEXT = "Only a best packing earns full marks, and your best so far counts.";

/** @param {Preset} preset */
function createPuzzles({ link, levels }) {
  const { route, figure } = readLink(link);
  if (levels) return levels.split(",").map((level) => puzzle(Number(level), route.seed));
  return [{ ...EMPTY_FIGURE, ...figure, attempt: NEW_ATTEMPT }];
}

/** @param {Preset} preset */
export function runExercise(preset) {
  const session = openScormSession();
  const exercise = new Exercise(createPuzzles(preset), session?.previous.record ?? "");
  exercise.show(session?.previous.current ?? 0);
  const element = new AnchoredPacking(exercise.model);
  let isSaved = true;

  const save = () => {
    isSaved = session?.report(exercise) ?? true;
    draw();
  };
  const saveStatus = () => {
    if (!session) return "Nothing is recorded: no course system is connected.";
    if (!session.isForCredit) return "Nothing is recorded: this visit is not for credit.";
    if (isSaved) return "Your work and score are saved.";
    return html`<b class="refusal">The course system did not save your work.</b> ${button(command("Try again", save))}`;
  };
  const draw = () => {
    const grade = Math.max(exercise.grade, session?.previous.grade ?? 0);
    const page = html`
      <header><h1>${preset.title || NAME}</h1></header>
      <main>${element}<div class="panel">${panel(preset, exercise, grade, saveStatus())}</div></main>`;
    render(page, document.body);
  };

  let lastReported = "";
  exercise.model.subscribe(() =>
    // The microtask runs after the exercise has graded this change.
    queueMicrotask(() => {
      const progressKey = `${exercise.current} ${exercise.record}`;
      if (progressKey === lastReported) return draw();
      lastReported = progressKey;
      save();
    }),
  );
  exercise.model.refresh();
  addEventListener("pagehide", () => session?.close(exercise));
  // A page restored from the back/forward cache has already closed its session. Reload to open a new one.
  addEventListener("pageshow", ({ persisted }) => persisted && session && location.reload());
  return exercise.model;
}

/** @type {(preset: Preset, exercise: Exercise, grade: number, saveStatus: unknown) => unknown} */
function panel(preset, exercise, grade, saveStatus) {
  const { model, marks, current } = exercise;
  const { hint, reveal, undo, redo, startOver } = modelCommands(model);
  const next = command("Next puzzle", () => exercise.show(current + 1), current + 1 < marks.length);
  const tabs = marks.map(
    (mark, i) => html`
      <button aria-label="Puzzle ${i + 1}: ${mark} marks" aria-pressed=${i === current} @click=${() => exercise.show(i)}>
        ${i + 1}<small>${mark}/100</small>
      </button>`,
  );
  return html`
    ${when(preset.instruction, teacherInstruction)}
    <div class="turn">
      ${puzzleStatus(model)}
      <p class="quiet">${model.figure.attempt?.peeked ? REVEALED_TEXT : PENALTY_TEXT}</p>
      <div class="thirds">
        ${[hint, reveal, startOver, undo, redo].map((action) => button(action))}
        ${when(marks.length > 1, () => button(next, model.score?.solved ? "primary" : ""))}
      </div>
      ${when(marks.length > 1, () => html`<div class="segments marks" role="group" aria-label="Puzzles">${tabs}</div>`)}
      <p class="grade">Score: ${grade} of 100</p>
      <p class="quiet">${exercise.isComplete ? "You have finished." : `${RULES_TEXT} ${GRADING_TEXT}`}</p>
      <p class="recording" role="status">${saveStatus}</p>
    </div>`;
}
