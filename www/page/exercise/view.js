// The page inside a SCORM package: the puzzles, their marks, and whether the marks are being saved.

import { html, render } from "lit-html";
import { AnchoredPacking } from "../../figure/element/element.js";
import { msg, numeric } from "../../figure/i18n/words.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { EMPTY_FIGURE, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { instructions } from "../../figure/ui/caption.js";
import { readLink } from "../../formats/link.js";
import { Exercise, withOptimum } from "../../lessons/exercise.js";
import { puzzle } from "../../lessons/queries.js";
import { show, t } from "../localize.js";
import { puzzleStatus } from "../views/your-turn.js";
import { button, when } from "../widgets/controls.js";
import { askFirst, openDialog } from "../widgets/dialogs.js";
import { worksheet } from "../widgets/worksheet.js";
import { openStorage } from "./browser-storage.js";
import { createScoreboard } from "./scoreboard.js";
import { findPlayer } from "./scorm-api.js";
import { openSession } from "./scorm-session.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Preset } from "../../formats/standalone-page.js" */

const PENALTY_TEXT = msg("hint-cost");
const REVEALED_TEXT = msg("exercise-revealed");

const RETRY_MS = 10_000;

/**
 * Each puzzle has a name for the teacher's report. The names are data, and the same in every language.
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

/** @param {Words} content */
const showMessage = (content) =>
  render(html`<p role="status" class="fatal">${show(content)}</p>`, document.body);

/**
 * @param {Preset} preset
 * @returns The model of the puzzles, or nothing if the session has ended.
 */
export async function runExercise(preset) {
  showMessage(msg("exercise-preparing"));
  const puzzles = await createPuzzles(preset);
  const api = findPlayer()?.API;
  /** @type {import("./scorm-session.js").ScormSession | null} */
  let session = null;
  const opened = api
    ? openSession(api, puzzles, await openStorage((isNewer) => session?.adoptCopy(isNewer)))
    : "no-api";
  if (typeof opened !== "string") session = opened;
  else if (opened.startsWith("ended")) {
    return void showMessage(opened === "ended-saved" ? msg("session-ended") : msg("session-ended-unsaved"));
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
  const revealCost = msg("reveal-cost", { mark: marks[current] });
  const help = [
    hint,
    isGraded && !exercise.isCurrentDone ? askFirst(reveal, msg("reveal-question"), revealCost) : reveal,
  ];
  const helpText = model.figure.attempt?.hasSeenAnswer ? REVEALED_TEXT : PENALTY_TEXT;
  const rules = command(msg("rules-title"), () =>
    openDialog(
      msg("rules-title"),
      html`<p>${t("rules", { problem: model.figure.problem })}</p><p>${t("exercise-rules")}</p>`,
    ),
  );
  const next = command(msg("next-puzzle"), () => exercise.show(current + 1), current + 1 < marks.length);
  const tabs = marks.map(
    (mark, i) => html`
      <button aria-label=${t("puzzle-tab", { number: i + 1, count: mark })} aria-pressed=${i === current} @click=${() => exercise.show(i)}>
        ${show(i + 1)}<small>${show(numeric(`${mark}`, true))}</small>
      </button>`,
  );
  const { drawn, hints, showsAnswer } = model.figure.attempt ?? NEW_ATTEMPT;
  const isUntouched = !drawn.length && !hints && !showsAnswer && !model.interaction.message;
  return html`
    <div class="turn">
      ${when(marks.length > 1, () => html`<div class="segments marks" role="group" aria-label=${t("puzzles")}>${tabs}</div>`)}
      <div>
        <h1 dir="auto">${preset.title || t("puzzle-title")}</h1>
        <p class="instruction" dir="auto">${preset.instruction}</p>
      </div>
      ${puzzleStatus(model, isUntouched ? instructions(model) : undefined)}
      <div class="group">
        <p class="quiet">${hasHelp ? show(helpText) : t("exercise-no-help")} ${button(rules, "link")}</p>
        <div class="thirds">
          ${[undo, redo, startOver, ...(hasHelp ? help : [])].map((action) => button(action))}
          ${when(marks.length > 1, () => button(next, model.score?.solved ? "primary" : ""))}
        </div>
      </div>
    </div>`;
}
