// The “Your turn” view: puzzles in which the best packing is hidden and the student draws rectangles.

import { html } from "lit-html";
import { msg, sentences } from "../../figure/i18n/words.js";
import { recordHelp } from "../../figure/model/attempt.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { summarize } from "../../figure/model/summary.js";
import { EMPTY_FIGURE, isFree, MAX_EXPLAINED_POINTS, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { instructions } from "../../figure/ui/caption.js";
import { LEVELS } from "../../formats/fields.js";
import { isWholeNumber } from "../../formats/lesson-fields.js";
import { randomSeed } from "../../lessons/random.js";
import { comparisonPicture } from "../../lessons/tour/best.js";
import { drawStop } from "../../lessons/tour/onto-grid.js";
import { show, t } from "../localize.js";
import {
  button,
  headline,
  inputValue,
  numberValue,
  resultBox,
  toAsciiDigits,
  toggle,
  when,
} from "../widgets/controls.js";
import { drawer } from "../widgets/drawer.js";
import { worksheet } from "../widgets/worksheet.js";
import { isPlayable } from "../workspace.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */
/** @import { LessonFigure } from "../../formats/lesson-fields.js" */

export const PUZZLE_LIMIT_MESSAGE = msg("puzzle-limit", { limit: MAX_EXPLAINED_POINTS });

/** @param {App} app @param {number} direction */
function advance(app, direction) {
  const level = app.route.level + direction;
  if (!LEVELS.includes(level)) return false;
  app.navigate({ level, mine: false });
  return true;
}

/** @param {App} app */
const openRandomPuzzle = (app) => app.navigate({ seed: randomSeed(), mine: false });

/**
 * The middle of a puzzle's panel: the coverage so far, and advice.
 * @param {App["model"]} model
 * @param {Words} [advice] What to say, if not the usual advice.
 * @param {unknown} [link] What follows that advice.
 */
export function puzzleStatus(model, advice, link) {
  const summary = summarize(model);
  return html`<div class="group" ?data-solved=${model.score?.solved}>${headline(summary)} ${resultBox(advice || summary.advice, html`${show(advice || summary.advice)} ${link}`)}</div>`;
}

/**
 * The student's rectangles, as the Tour's drawing.
 * @param {LessonFigure} figure
 * @returns {LessonFigure}
 */
const asTourFigure = ({ width, height, points, attempt }) => ({
  ...EMPTY_FIGURE,
  width,
  height,
  points,
  drawn: attempt?.drawn,
});

/**
 * @param {App} app
 * @returns {import("../app.js").View}
 */
export const createYourTurnView = (app) => ({
  name: msg("view-turn"),
  /** @param {LessonFigure} figure */
  overlay: (figure, answer) =>
    figure.why && answer.hole && !figure.attempt?.showsAnswer
      ? {
          ...comparisonPicture({ figure: asTourFigure(figure), answer }),
          layers: ["packing", "grid", "names"],
        }
      : {},
  advance: (direction) => advance(app, direction),
  render() {
    const { model } = app;
    const { hint, reveal, undo, redo, startOver } = modelCommands(model);
    const { message } = model.interaction;
    const link = when(model.overlay.result && !message && !app.route.bare, () => proofLink(app));
    return html`
      <div class="turn">
        <div class="group goal">
          <h2 class="title">${t("puzzle-title")}</h2>
          <p class="quiet">${show(instructions(model))}</p>
        </div>
        ${puzzleStatus(model, message || model.overlay.result, link)}
        <div class="thirds">${[hint, reveal, whyNotMineCommand(app), undo, redo, startOver].map((action) => button(action))}</div>
        ${when(!app.route.bare, () => html`<div class="group">${puzzleChooser(app)}</div>`)}
        <p class="quiet credit">${t("puzzle-keys")}</p>
      </div>
      ${worksheet(model)}`;
  },
});

/**
 * Shows a good cell that the student's rectangles leave, beside the smallest. That counts as seeing the answer.
 * @param {App} app
 */
function whyNotMineCommand({ model }) {
  const { drawn } = model.figure.attempt ?? NEW_ATTEMPT;
  const run = () => {
    recordHelp(model, { showsAnswer: !model.answer.hole, hasSeenAnswer: true });
    /** @type {Partial<LessonFigure>} */
    const changes = { why: true };
    model.update(changes);
  };
  return command(msg("why-not-mine"), run, drawn.length > 0 && !isFree(model.figure) && !model.score?.solved);
}

/**
 * Opens the Tour's proof on the student's rectangles.
 * @param {App} app
 */
function proofLink(app) {
  const open = () =>
    app.navigateWithFigure(
      { view: "tour", stop: drawStop.id, step: 0, mine: false },
      asTourFigure(app.model.figure),
    );
  return html`<button class="link" @click=${open}>${t("see-proof")}</button>`;
}

/** @param {App} app */
function puzzleChooser(app) {
  const { route, toasts } = app;
  const isMine = route.mine && isPlayable(app.userFigure);
  const levelButtons = LEVELS.map(
    (level) => html`
      <button aria-label=${t("level", { level })} aria-pressed=${!isMine && level === route.level}
        @click=${() => app.navigate({ level, mine: false })}>${show(level)}</button>`,
  );
  const useMyPoints = () => {
    if (isPlayable(app.userFigure)) app.navigate({ mine: true });
    else toasts.info(sentences(PUZZLE_LIMIT_MESSAGE, msg("puzzle-place-points")));
  };
  /** @param {Event} event */
  const onSeedChange = (event) => {
    const text = toAsciiDigits(inputValue(event).trim());
    if (isWholeNumber(text)) app.navigate({ seed: Number(text), mine: false });
    else {
      toasts.warn(msg("seed-rule"));
      Object.assign(event.target ?? {}, { value: route.seed });
    }
  };
  const otherPuzzles = () => html`
    <div class="row">
      <label class="field">
        ${t("seed")} <input class="seed" inputmode="numeric" autocomplete="off" ${numberValue(route.seed)} @change=${onSeedChange}>
      </label>
      <button @click=${() => openRandomPuzzle(app)}>${t("another")}</button> ${toggle(msg("my-points"), isMine, useMyPoints)}
    </div>
    <p class="quiet">${t("seed-note")}</p>`;
  const next = command(msg("next-puzzle"), () => advance(app, 1) || openRandomPuzzle(app));
  return html`
    <div class="row spread levels">
      <div class="segments" role="group" aria-label=${t("levels")}>${levelButtons}</div>
      ${button(next, app.model.score?.solved ? "primary" : "")}
    </div>
    ${drawer(msg("other-puzzles"), false, otherPuzzles)}`;
}
