// Your turn: the optimum is hidden and the student draws.

import { html } from "lit-html";
import { takeHelp } from "../../figure/model/attempt.js";
import { command, commandsOf } from "../../figure/model/commands.js";
import { summaryOf } from "../../figure/model/summary.js";
import { EMPTY_FIGURE, isCrowded, isFree, MOST_EXPLAINED, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { instructions } from "../../figure/ui/caption.js";
import { isWhole, LEVELS, SEED_RULE } from "../../formats/fields.js";
import { puzzle } from "../../lessons/queries.js";
import { freshSeed } from "../../lessons/random.js";
import { slideStop } from "../../lessons/tour/sliding.js";
import { button, drawer, headline, says, textOf, toggle, typed, when } from "../widgets/controls.js";

/** @import { App } from "../app.js" */

/** @param {import("../../figure/state/figure.js").Figure} own */
const isPlayable = (own) => own.points.count > 0 && !isCrowded(own);

/** @param {App} app @param {number} direction */
function advance(app, direction) {
  const level = app.place.level + direction;
  if (LEVELS.includes(level)) app.go({ level, mine: false });
  return LEVELS.includes(level);
}

/** @param {App} app */
const another = (app) => app.go({ seed: freshSeed(), mine: false });

/** @type {import("../app.js").View} */
export const turnView = {
  name: "Your turn",
  scratch: ({ mine, level, seed }, own) =>
    mine && isPlayable(own)
      ? { key: "my puzzle", start: { ...own, layers: EMPTY_FIGURE.layers, attempt: NEW_ATTEMPT } }
      : { key: `puzzle ${level} ${seed}`, start: puzzle(level, seed) },
  suits: (_, figure) => figure.attempt !== null,
  advance,
  render(app) {
    const { model } = app;
    const summary = summaryOf(model);
    const { hint, reveal, undo, redo, startOver } = commandsOf(model);
    return html`
      <div class="turn">
        ${headline(summary)}
        <p class="sentence">Cover as much as you can. ${instructions(model)}</p>
        <div ?data-solved=${model.score?.solved}>${says(summary.advice, false)}</div>
        <div class="thirds">${[hint, reveal, whyNotMine(app), undo, redo, startOver].map((each) => button(each))}</div>
        ${when(!app.place.bare, () => chooser(app))}
        <p class="quiet credit">By keyboard: Tab to a point, stretch its rectangle with the arrows, and press Enter.</p>
      </div>`;
  },
};

/** The Tour's proof, on what the student has drawn. It ends at the answer, so it counts as seeing that. @param {App} app */
function whyNotMine(app) {
  const { model } = app;
  const { drawn } = model.figure.attempt ?? NEW_ATTEMPT;
  const run = () => {
    takeHelp(model, { peeked: true });
    const { layers } = slideStop.figure;
    app.carry(
      { view: "tour", stop: slideStop.id },
      { ...model.figure, layers, attempt: { ...NEW_ATTEMPT, drawn } },
    );
  };
  return command("Why not mine?", run, drawn.length > 0 && !isFree(model.figure) && !app.place.bare);
}

/** @param {App} app */
function chooser(app) {
  const { place, notices } = app;
  const isMine = place.mine && isPlayable(app.own);
  const levels = LEVELS.map(
    (level) => html`
      <button aria-label="Level ${level}" aria-pressed=${!isMine && level === place.level}
        @click=${() => app.go({ level, mine: false })}>${level}</button>`,
  );
  const useMine = () => {
    if (isPlayable(app.own)) app.go({ mine: true });
    else notices.tell(`A puzzle needs from 1 to ${MOST_EXPLAINED} points. Place them in Explore.`);
  };
  /** @param {Event} event */
  const useSeed = (event) => {
    if (isWhole(textOf(event).trim())) app.go({ seed: Number(textOf(event)), mine: false });
    else notices.warn(SEED_RULE);
  };
  const others = html`
    <div class="row">
      <label class="field">
        Seed <input class="seed" inputmode="numeric" autocomplete="off" ${typed(place.seed)} @change=${useSeed}>
      </label>
      <button @click=${() => another(app)}>Another</button> ${toggle("My points", isMine, useMine)}
    </div>
    <p class="quiet">The same level and seed give everyone the same puzzle. Share has its link.</p>`;
  return html`
    <div class="row spread levels">
      <div class="segments" role="group" aria-label="Level, from easy to hard">${levels}</div>
      ${button(
        command("Next puzzle", () => advance(app, 1) || another(app)),
        app.model.score?.solved ? "primary" : "",
      )}
    </div>
    ${drawer("Other puzzles", false, others)}`;
}
