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
import { openDialog } from "../widgets/dialogs.js";
import { openStorage } from "./browser-storage.js";
import { findApi, watchServer } from "./scorm-api.js";
import { ScormSession } from "./scorm-session.js";

/** @import { Command } from "../../figure/model/commands.js" */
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
  let onOtherTab = () => {};
  const session = api && new ScormSession(api, puzzles, await openStorage(() => onOtherTab()), watchServer());
  if (session?.hasEnded) {
    const earlierWork = session.isSaved
      ? "Your earlier work is saved."
      : "Your last changes may not be saved yet.";
    return void showMessage(`This session has ended. ${earlierWork} Reopen the activity from your course.`);
  }
  const exercise = session?.exercise ?? new Exercise(puzzles);
  const element = new AnchoredPacking(exercise.model);

  const save = () => session?.save().then(draw);
  const draw = () => {
    const page = html`
      <header class="scoreboard">${scoreboard(exercise, session, save)}</header>
      <main class="exercise">${element}<div class="panel">${panel(preset, exercise, session)}</div></main>`;
    render(page, document.body);
  };

  const progressKey = () => `${exercise.current} ${exercise.isComplete} ${exercise.record}`;
  let lastKey = "";
  exercise.model.subscribe(() =>
    // The microtask runs after the exercise has graded this change.
    queueMicrotask(() => {
      if (progressKey() !== lastKey) save();
      lastKey = progressKey();
      draw();
    }),
  );
  exercise.model.refresh();
  const retry = () => session?.isSaved || save();
  setInterval(retry, RETRY_MS);
  addEventListener("online", retry);
  // The other tab has saved this work already.
  onOtherTab = () => {
    session?.mergeCopy();
    lastKey = progressKey();
  };
  addEventListener("pagehide", () => session?.finish());
  // A page restored from the back/forward cache has already finished its session. Reload to open a new one.
  addEventListener("pageshow", ({ persisted }) => persisted && session && location.reload());
  return exercise.model;
}

/**
 * A command that first says what it costs, in a dialog with Cancel focused.
 * @param {Command} action
 * @param {string} cost
 * @returns {Command}
 */
function askFirst(action, cost) {
  const content = html`<p>${cost}</p><div class="closes">${button(action, "primary")}</div>`;
  const ask = () => openDialog(`${action.label}?`, content, { closeLabel: "Cancel" });
  return command(action.label, ask, action.enabled);
}

/** @param {ScormSession} session */
function failureText({ failures, isKept }) {
  const cause = navigator.onLine ? "Not saved yet." : "You are offline.";
  if (!isKept) return `${cause} Keep this page open, or your work is lost.`;
  return failures > 1 && navigator.onLine
    ? "Not saved. Your work is kept here: log in and reopen the activity."
    : `${cause} Your work is kept here, and will be sent.`;
}

/** @param {ScormSession | null} session @param {() => void} save */
function saveStatus(session, save) {
  if (!session) return "Nothing is recorded: no course system is connected.";
  if (!session.isOpen) return "Nothing is recorded: the course system did not start the activity. Reopen it.";
  if (session.hasNewWork && !session.isSaved)
    return html`<b class="refusal">${failureText(session)}</b> ${button(command("Try again", save), "link")}`;
  if (session.isForCredit) return session.hasNewWork ? "The course system says that your work is saved." : "";
  return session.hasNewWork
    ? "This visit is not for credit. Your earlier work has been sent: check your grade."
    : `Nothing is recorded: this visit is not for credit. Your recorded score stays ${session.openingGrade}.`;
}

/**
 * The top of the page: the score, and whether the score is being saved.
 * @type {(exercise: Exercise, session: ScormSession | null, save: () => void) => unknown}
 */
function scoreboard(exercise, session, save) {
  const { grade, isComplete } = exercise;
  const handIn = askFirst(
    command("Hand in", () => exercise.handIn(), !isComplete),
    `Your score is ${grade} of 100. After you leave, the course system may not let you improve it.`,
  );
  return html`
    <p class="grade">Score: ${grade} of 100</p>
    <p class="recording" role="status">
      ${when(exercise.hasNewPuzzles, () => "The puzzles have changed, and each new one starts at 0.")}
      ${when(isComplete && session?.isOpen && session.isSaved, () => "You have finished.")} ${saveStatus(session, save)}
    </p>
    ${when(session?.isForCredit, () => button(handIn))}`;
}

/** @type {(preset: Preset, exercise: Exercise, session: ScormSession | null) => unknown} */
function panel(preset, exercise, session) {
  const { model, marks, current, isComplete } = exercise;
  const { hint, reveal, undo, redo, startOver } = modelCommands(model);
  const isGraded = Boolean(session?.isForCredit);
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
        <div class="thirds">
          ${[undo, redo, startOver, ...(hasHelp ? help : [])].map((action) => button(action))}
          ${when(marks.length > 1, () => button(next, model.score?.solved ? "primary" : ""))}
        </div>
        <p class="quiet">${hasHelp ? helpText : "Hint and Reveal are only in the graded attempt."} ${button(rules, "link")}</p>
      </div>
    </div>`;
}
