// The page inside a SCORM package: the puzzles, their marks, and whether the marks are being saved.

import { html, render } from "lit-html";
import { AnchoredPacking } from "../../figure/element/element.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { rulesText } from "../../figure/model/summary.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { instructions } from "../../figure/ui/caption.js";
import { readLink } from "../../formats/link.js";
import { Exercise, withOptimum } from "../../lessons/exercise.js";
import { puzzle } from "../../lessons/queries.js";
import { puzzleStatus } from "../views/your-turn.js";
import { button, when } from "../widgets/controls.js";
import { askFirst, openDialog } from "../widgets/dialogs.js";
import { worksheet } from "../widgets/worksheet.js";
import { openStorage } from "./browser-storage.js";
import { createScoreboard } from "./scoreboard.js";
import { findApi } from "./scorm-api.js";
import { openSession } from "./scorm-session.js";

/** @import { Preset } from "../../formats/standalone-page.js" */

const PENALTY_TEXT = "A hint costs a tenth of the mark.";
const REVEALED_TEXT = "You have seen this puzzle’s answer, so it earns no more marks.";
const GRADING_TEXT = `Only a best packing earns full marks, and your best so far counts. ${PENALTY_TEXT} After Reveal, a puzzle earns no more. If you stop early, hand in. Afterwards, check your grade in your course.`;
const RETRY_MS = 10_000;

/**
 * Each puzzle has a name for the teacher's report.
 * @param {Preset} preset
 */
function createPuzzles({ link, levels }) {
  const { route, figure } = readLink(link);
  const named = levels
    ? levels.split(",").map((level, i) => ({
        name: `Puzzle ${i + 1}, level ${level}`,
        figure: puzzle(Number(level), route.seed),
      }))
    : [{ name: "Puzzle 1", figure: { ...EMPTY_FIGURE, ...figure, attempt: NEW_ATTEMPT } }];
  return Promise.all(named.map(async ({ name, figure }) => ({ name, ...(await withOptimum(figure)) })));
}

/** @param {unknown} content */
const showMessage = (content) => render(html`<p role="status" class="fatal">${content}</p>`, document.body);

/**
 * @param {Preset} preset
 * @returns The model of the puzzles, or nothing if the session has ended.
 */
export async function runExercise(preset) {
  showMessage("Preparing the puzzles…");
  const puzzles = await createPuzzles(preset);
  const api = findApi();
  /** @type {import("./scorm-session.js").ScormSession | null} */
  let session = null;
  const opened = api
    ? openSession(api, puzzles, await openStorage((isNewer) => session?.adoptCopy(isNewer)))
    : "no-api";
  if (typeof opened !== "string") session = opened;
  else if (opened.startsWith("ended")) {
    const earlierWork =
      opened === "ended-saved" ? "Your earlier work is saved." : "Your last changes may not be saved yet.";
    return void showMessage(`This session has ended. ${earlierWork} Reopen the activity from your course.`);
  }
  const exercise = session?.exercise ?? new Exercise(puzzles);
  const element = new AnchoredPacking(exercise.model);
  const scoreboard = createScoreboard(exercise, opened, () => draw());
  const isGraded = Boolean(session?.visit.isForCredit);
  const draw = () => {
    const page = html`
      ${scoreboard()}
      <main class="exercise">${element}<div class="panel">${panel(preset, exercise, isGraded)}${worksheet(exercise.model, preset.title)}</div></main>`;
    render(page, document.body);
  };
  exercise.model.subscribe(() =>
    // The microtask runs after the exercise has graded this change.
    queueMicrotask(() => {
      session?.update();
      draw();
    }),
  );
  if (session) keepSaving(session, draw);
  draw();
  return exercise.model;
}

/** @param {import("./scorm-session.js").ScormSession} session @param {() => void} draw */
function keepSaving(session, draw) {
  session.onChange = draw;
  session.save();
  const retry = () => session.retry();
  setInterval(retry, RETRY_MS);
  addEventListener("online", retry);
  document.addEventListener("visibilitychange", retry);
  addEventListener("pagehide", () => session.finish());
  // A page restored from the back/forward cache has already finished its session. Reload to open a new one.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
}

/** @type {(preset: Preset, exercise: Exercise, isGraded: boolean) => unknown} */
function panel(preset, exercise, isGraded) {
  const { model, marks, current, isComplete } = exercise;
  const { hint, reveal, undo, redo, startOver } = modelCommands(model);
  // Help that is not recorded would be free, and would show the answers of the graded attempt.
  const hasHelp = isGraded || isComplete;
  const revealCost = `This puzzle’s mark will stay at ${marks[current]} of 100. You cannot undo this.`;
  const help = [hint, isGraded && !exercise.isCurrentDone ? askFirst(reveal, revealCost) : reveal];
  const helpText = model.figure.attempt?.hasSeenAnswer ? REVEALED_TEXT : PENALTY_TEXT;
  const rules = command("Rules", () =>
    openDialog("Rules", html`<p>${rulesText(model.figure)}</p><p>${GRADING_TEXT}</p>`),
  );
  const next = command("Next puzzle", () => exercise.show(current + 1), current + 1 < marks.length);
  const tabs = marks.map(
    (mark, i) => html`
      <button aria-label="Puzzle ${i + 1}: ${mark} marks" aria-pressed=${i === current} @click=${() => exercise.show(i)}>
        ${i + 1}<small>${mark}%</small>
      </button>`,
  );
  const { drawn, hints, showsAnswer } = model.figure.attempt ?? NEW_ATTEMPT;
  const isUntouched = !drawn.length && !hints && !showsAnswer && !model.interaction.message;
  return html`
    <div class="turn">
      ${when(marks.length > 1, () => html`<div class="segments marks" role="group" aria-label="Puzzles">${tabs}</div>`)}
      <div>
        <h1>${preset.title || "Cover as much as you can"}</h1>
        <p class="instruction">${preset.instruction}</p>
      </div>
      ${puzzleStatus(model, isUntouched ? instructions(model) : undefined)}
      <div class="group">
        <p class="quiet">${hasHelp ? helpText : "Hint and Reveal are only in the graded attempt."} ${button(rules, "link")}</p>
        <div class="thirds">
          ${[undo, redo, startOver, ...(hasHelp ? help : [])].map((action) => button(action))}
          ${when(marks.length > 1, () => button(next, model.score?.solved ? "primary" : ""))}
        </div>
      </div>
    </div>`;
}
