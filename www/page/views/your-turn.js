// The "Your turn" view: puzzles in which the best packing is hidden and the student draws rectangles.

import { html } from "lit-html";
import { recordHelp } from "../../figure/model/attempt.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { summarize } from "../../figure/model/summary.js";
import {
  EMPTY_FIGURE,
  hasManyPoints,
  isFree,
  MAX_EXPLAINED_POINTS,
  NEW_ATTEMPT,
} from "../../figure/state/figure.js";
import { instructions } from "../../figure/ui/caption.js";
import { isWholeNumber, LEVELS, SEED_RULE } from "../../formats/fields.js";
import { puzzle } from "../../lessons/queries.js";
import { randomSeed } from "../../lessons/random.js";
import { slideStop } from "../../lessons/tour/sliding.js";
import {
  button,
  drawer,
  headline,
  inputValue,
  liveResult,
  numberValue,
  toggle,
  when,
} from "../widgets/controls.js";

/** @import { App } from "../app.js" */

export const PUZZLE_LIMIT_MESSAGE = `A puzzle needs from 1 to ${MAX_EXPLAINED_POINTS} points.`;

/** @param {import("../../figure/state/figure.js").Figure} userFigure */
const isPlayable = (userFigure) => userFigure.points.count > 0 && !hasManyPoints(userFigure);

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
 * The top of a puzzle's panel: the coverage so far, the task, and advice.
 * @param {App["model"]} model
 */
export function puzzleStatus(model) {
  const summary = summarize(model);
  return html`
    ${headline(summary)}
    <p class="sentence">Cover as much as you can. ${instructions(model)}</p>
    <div ?data-solved=${model.score?.solved}>${liveResult(summary.advice, false)}</div>`;
}

/** @type {import("../app.js").View} */
export const yourTurnView = {
  name: "Your turn",
  scratch: ({ mine, level, seed }, userFigure) =>
    mine && isPlayable(userFigure)
      ? { key: "my puzzle", start: { ...userFigure, layers: EMPTY_FIGURE.layers, attempt: NEW_ATTEMPT } }
      : { key: `puzzle ${level} ${seed}`, start: puzzle(level, seed) },
  acceptsScratch: (_, figure) => figure.attempt !== null,
  advance,
  render(app) {
    const { model } = app;
    const { hint, reveal, undo, redo, startOver } = modelCommands(model);
    return html`
      <div class="turn">
        ${puzzleStatus(model)}
        <div class="thirds">${[hint, reveal, whyNotMineCommand(app), undo, redo, startOver].map((action) => button(action))}</div>
        ${when(!app.route.bare, () => puzzleChooser(app))}
        <p class="quiet credit">By keyboard: Tab to a point, stretch its rectangle with the arrows, and press Enter.</p>
      </div>`;
  },
};

/**
 * Runs the Tour's proof on the student's rectangles. The proof ends at the best packing, so this counts as revealing
 * the answer.
 * @param {App} app
 */
function whyNotMineCommand(app) {
  const { model } = app;
  const { drawn } = model.figure.attempt ?? NEW_ATTEMPT;
  const run = () => {
    recordHelp(model, { peeked: true });
    app.navigateWithFigure(
      { view: "tour", stop: slideStop.id },
      { ...model.figure, attempt: { ...NEW_ATTEMPT, drawn } },
    );
  };
  return command("Why not mine?", run, drawn.length > 0 && !isFree(model.figure) && !app.route.bare);
}

/** @param {App} app */
function puzzleChooser(app) {
  const { route, toasts } = app;
  const isMine = route.mine && isPlayable(app.userFigure);
  const levelButtons = LEVELS.map(
    (level) => html`
      <button aria-label="Level ${level}" aria-pressed=${!isMine && level === route.level}
        @click=${() => app.navigate({ level, mine: false })}>${level}</button>`,
  );
  const useMyPoints = () => {
    if (isPlayable(app.userFigure)) app.navigate({ mine: true });
    else toasts.info(`${PUZZLE_LIMIT_MESSAGE} Place them in Explore.`);
  };
  /** @param {Event} event */
  const onSeedChange = (event) => {
    const text = inputValue(event).trim();
    if (isWholeNumber(text)) app.navigate({ seed: Number(text), mine: false });
    else toasts.warn(SEED_RULE);
  };
  const otherPuzzles = html`
    <div class="row">
      <label class="field">
        Seed <input class="seed" inputmode="numeric" autocomplete="off" ${numberValue(route.seed)} @change=${onSeedChange}>
      </label>
      <button @click=${() => openRandomPuzzle(app)}>Another</button> ${toggle("My points", isMine, useMyPoints)}
    </div>
    <p class="quiet">The same level and seed give everyone the same puzzle. Share has its link.</p>`;
  const next = command("Next puzzle", () => advance(app, 1) || openRandomPuzzle(app));
  return html`
    <div class="row spread levels">
      <div class="segments" role="group" aria-label="Level, from easy to hard">${levelButtons}</div>
      ${button(next, app.model.score?.solved ? "primary" : "")}
    </div>
    ${drawer("Other puzzles", false, otherPuzzles)}`;
}
