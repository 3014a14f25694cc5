// One step of the Tour: its words, the student's guess, the word being pointed at, and its animation.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { summarize } from "../../figure/model/summary.js";
import { hasManyPoints, isFree, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { reducedMotion } from "../../figure/ui/fade.js";
import { memoize } from "../../lessons/memoize.js";
import { splitWords, spotlight } from "../../lessons/tour/spotlight.js";
import { STOPS } from "../../lessons/tour/stops.js";
import { button, keyedText, liveResult, when } from "./controls.js";
import { plot, thumbnail } from "./graphics.js";

/** @import { App } from "../app.js" */
/** @import { SolvedFigure } from "../../lessons/marks.js" */
/** @import { Stop, TourStep } from "../../lessons/tour/stop.js" */

const PLAY_MS = 1100;

/** @param {App["route"]} route */
export const stopAt = (route) => STOPS.find(({ id }) => id === route.stop) ?? STOPS[0];

/** @param {Stop} stop @param {SolvedFigure["figure"]} figure */
export const canShow = (stop, figure) => !hasManyPoints(figure) && (isFree(stop.figure) || !isFree(figure));

/** @param {Stop} stop */
export const limitOf = (stop) =>
  `This stop can show at most ${MAX_EXPLAINED_POINTS} points${isFree(stop.figure) ? "" : ", all on the boundary"}.`;

/** @type {(app: App, stop: Stop, figure: SolvedFigure["figure"], answer: SolvedFigure["answer"]) => TourStep[]} */
const stepsOf = memoize((app, stop, figure, answer) =>
  canShow(stop, figure)
    ? stop.steps({
        figure,
        answer,
        go: (step) => app.navigate({ step }),
        edit: (changes) => app.model.edit(changes),
      })
    : [{ title: stop.title, text: limitOf(stop) }],
);

/** @param {App} app @param {SolvedFigure} solved */
export const stepsAt = (app, { figure, answer }) => stepsOf(app, stopAt(app.route), figure, answer);

/** What the student has done in a step. It lasts until they leave it. */
const visitTo = memoize((/** @type {App["route"]} */ _place) => ({
  guess: -1,
  word: "",
  since: performance.now(),
}));

/** The step as it looks just now. @param {App} app @param {SolvedFigure} solved */
function momentOf(app, solved) {
  const steps = stepsAt(app, solved);
  const visit = visitTo(app.route);
  const asked = steps[Math.min(app.route.step, steps.length - 1)];
  const guess = asked.guesses?.[visit.guess];
  const step = { ...asked, ...guess };
  const isStill = !step.play || (reducedMotion?.matches ?? true);
  const progress = isStill ? 1 : Math.min(1, (performance.now() - visit.since) / PLAY_MS);
  return { step: { ...step, ...step.play?.(progress) }, guess, visit, isPlaying: progress < 1 };
}

/** @param {App} app @param {Partial<ReturnType<typeof visitTo>>} changes */
function react(app, changes) {
  Object.assign(visitTo(app.route), changes);
  app.model.refresh();
}

/** @param {App} app @param {number} guess */
function choose(app, guess) {
  react(app, { guess, since: performance.now() });
  // On a phone the verdict may be below the screen.
  const behavior = reducedMotion?.matches ? "instant" : "smooth";
  requestAnimationFrame(() =>
    document.querySelector(".says")?.scrollIntoView({ block: "nearest", behavior }),
  );
}

let nextFrame = 0;

/** @param {App} app @returns {import("../../figure/model/model.js").OverlayProvider} */
export const tourLesson = (app) => (figure, answer) => {
  const { step, visit, isPlaying } = momentOf(app, { figure, answer });
  if (isPlaying) {
    cancelAnimationFrame(nextFrame);
    nextFrame = requestAnimationFrame(() => app.model.refresh());
  }
  const lit = visit.word ? spotlight(visit.word, { figure, answer }, step) : [];
  const targets = step.guesses?.map(({ target }, i) => ({ rect: target, choose: () => choose(app, i) }));
  return { ...step, targets, marks: [...(step.marks ?? []), ...lit] };
};

/** @param {App} app @param {string} text */
const prose = (app, text) =>
  splitWords(text).map(({ words, key }) => {
    // A formula stays on one line.
    if (key === null) return words.replace(/ ([×+=]) /g, "\u00a0$1\u00a0");
    const [light, dim] = [() => react(app, { word: key }), () => react(app, { word: "" })];
    return html`<span class="word" role="button" tabindex="0" @pointerenter=${light} @focus=${light} @pointerleave=${dim} @blur=${dim}>${words}</span>`;
  });

/** @param {App} app */
export function tourStep(app) {
  const { model } = app;
  const { step, guess, visit, isPlaying } = momentOf(app, model);
  const guesses = step.guesses?.map(
    ({ label }, i) =>
      html`<button class="guess" aria-pressed=${i === visit.guess} @click=${() => choose(app, i)}>${label}</button>`,
  );
  const verdict = guess && html`<b data-right=${guess.isRight}>${guess.isRight ? "Yes." : "No."}</b> `;
  const result = (model.figure.attempt ? model.interaction.message : summarize(model).advice) || step.says;
  const buttons =
    guesses ??
    step.commands?.map((each) => button(each)) ??
    step.gallery?.map((shape) => galleryButton(model.figure, shape));
  return html`
    <div class="step">
      <h2 class="title">${step.title}</h2>
      <p class="idea">${prose(app, step.text)}</p>
      ${when(step.code, (code) => html`<pre class="code">${code}</pre>`)} ${when(step.table, gapTable)} ${when(step.chart, plot)}
      ${when(step.task, (task) => html`<p class="task">${task}</p>`)}
      ${when(buttons, () => html`<div class="row">${buttons}</div>`)}
      ${liveResult(result && keyed(result, html`${verdict}${prose(app, result)}`), !model.inGesture && !isPlaying)}
    </div>`;
}

/** @param {SolvedFigure["figure"]} figure @param {NonNullable<TourStep["gallery"]>[number]} shape */
const galleryButton = (figure, { label, note, packing, run }) => html`
  <button class="example" @click=${run}>${thumbnail(figure, packing ?? { rectangles: [] })}${label}<small>${keyedText(note)}</small></button>`;

/** @param {string[][]} rows */
const gapTable = (rows) => html`
  <table class="gaps" aria-label="The least gaps so far">
    ${rows.map(([head, ...cells]) => html`<tr><th scope="row">${head}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`)}
  </table>`;
