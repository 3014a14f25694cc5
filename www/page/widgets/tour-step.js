// One step of the Tour: its text and controls in the panel, and its picture as the figure's overlay.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { command } from "../../figure/model/commands.js";
import { EMPTY_FIGURE } from "../../figure/state/figure.js";
import { reducedMotion } from "../../figure/ui/fade.js";
import { memoize } from "../../lessons/memoize.js";
import { DEFINITIONS, highlightMarks, splitTerms } from "../../lessons/tour/glossary.js";
import { cellText, keptStrips, kindSymbols } from "../../lessons/tour/smallest-hole.js";
import { EXTRAS, QUESTIONS, SECTIONS, STOPS } from "../../lessons/tour/stops.js";
import { stepsFor } from "../../lessons/tour/suitability.js";
import { button, keyedText, liveResult, when } from "./controls.js";
import { thumbnail } from "./graphics.js";

/** @import { App } from "../app.js" */
/** @import { SolvedFigure } from "../../lessons/marks.js" */
/** @import { GalleryItem, TourStep } from "../../lessons/tour/stop.js" */

/** @param {App["route"]} route */
export const stopAt = (route) => STOPS.find(({ id }) => id === route.stop) ?? STOPS[0];

/** What the student has done in the current step. A new route starts a new state. */
const stateOf = memoize((/** @type {App["route"]} */ _route) => ({
  guess: -1,
  term: "",
  wallAt: /** @type {number | null} */ (null),
  startTime: performance.now(),
}));

/** @param {App} app @param {Partial<ReturnType<typeof stateOf>>} changes */
function setState(app, changes) {
  Object.assign(stateOf(app.route), changes);
  app.model.refresh();
}

/** @type {(app: App, route: App["route"], figure: SolvedFigure["figure"], answer: SolvedFigure["answer"], wallAt: number | null) => TourStep} */
const buildStep = memoize((app, route, figure, answer, wallAt) => {
  const steps = stepsFor(stopAt(route), { figure, answer });
  return steps[Math.min(route.step, steps.length - 1)]({
    figure,
    answer,
    wallAt,
    edit: (changes) => app.model.edit(changes),
    drag: (changes) => app.model.moveSlider(changes),
    dragWall(at) {
      stateOf(route).wallAt = at;
      app.model.moveSlider();
    },
  });
});

/**
 * The step as it looks now, with the student's guess and the current frame of its animation.
 * @param {App} app
 * @param {SolvedFigure} solved
 */
function currentStep(app, { figure, answer }) {
  const state = stateOf(app.route);
  const base = buildStep(app, app.route, figure, answer, state.wallAt);
  const guess = base.guesses?.[state.guess];
  const step = { ...base, ...guess };
  const isStill = !step.animate || (reducedMotion?.matches ?? true);
  const elapsedSeconds = (performance.now() - state.startTime) / 1000;
  const progress = isStill ? 1 : Math.min(1, elapsedSeconds / (step.seconds || 1.5));
  return { step: { ...step, ...step.animate?.(progress) }, guess, state, isPlaying: progress < 1 };
}

/** @param {App} app @param {number} guess */
function chooseGuess(app, guess) {
  setState(app, { guess });
  // On a phone the verdict may be below the screen.
  const behavior = reducedMotion?.matches ? "instant" : "smooth";
  requestAnimationFrame(() =>
    document.querySelector(".says")?.scrollIntoView({ block: "nearest", behavior }),
  );
}

let frameRequest = 0;

/** @param {App} app @returns {import("../../figure/model/model.js").OverlayProvider} */
export const tourOverlay = (app) => (figure, answer) => {
  const { step, state, isPlaying } = currentStep(app, { figure, answer });
  if (isPlaying) {
    cancelAnimationFrame(frameRequest);
    frameRequest = requestAnimationFrame(() => app.model.refresh());
  }
  const highlights = state.term ? highlightMarks(state.term, { figure, answer }, step) : [];
  return {
    packing: answer,
    layers: EMPTY_FIGURE.layers,
    drawing: figure.attempt ? "locked" : undefined,
    ...step,
    targets: step.guesses?.map(({ target }, i) => ({ rect: target, choose: () => chooseGuess(app, i) })),
    marks: [...(step.marks ?? []), ...highlights],
  };
};

/**
 * A step's text. Pointing at a term, focusing it or tapping it shows its definition.
 * @param {App} app
 * @param {string} text
 */
const prose = (app, text) =>
  splitTerms(text).map(({ words, term }) => {
    // A formula stays on one line.
    if (!term) return words.replace(/ ([×+=]) /g, "\u00a0$1\u00a0");
    const [show, hide] = [() => setState(app, { term }), () => setState(app, { term: "" })];
    const onKey = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && hide();
    const definition = html`<span class="definition" role="tooltip">${DEFINITIONS[term]}</span>`;
    return html`<span class="word" role="button" tabindex="0" aria-description=${DEFINITIONS[term]}
      @pointerenter=${show} @focus=${show} @click=${show} @pointerleave=${hide} @blur=${hide} @keydown=${onKey}
      >${words}</span>${when(stateOf(app.route).term === term, () => definition)}`;
  });

/** @param {App} app */
export function tourStep(app) {
  const { model, route } = app;
  const stop = stopAt(route);
  const { step, guess, state, isPlaying } = currentStep(app, model);
  const guessButtons = (step.guesses ?? []).map(
    ({ label }, i) =>
      html`<button class="guess" aria-pressed=${i === state.guess} @click=${() => chooseGuess(app, i)}>${label}</button>`,
  );
  const commands = [...(step.commands ?? [])];
  if (step.offersExample)
    commands.push(
      command("Use the example", () => app.navigateWithFigure({ step: route.step }, stop.figure)),
    );
  if (step.animate && !reducedMotion?.matches && !step.table)
    commands.push(command("Replay", () => setState(app, { startTime: performance.now() })));
  const buttons = [...guessButtons, ...commands.map((each) => button(each))];
  const verdict = guess && html`<b>${guess.isRight ? "Yes." : "No."}</b> `;
  const result = model.interaction.message || step.result;
  // In the Tour, “box” and “rectangle” have meanings of their own.
  const isSquare = model.figure.width === model.figure.height;
  const text = isSquare ? step.text : step.text.replaceAll("square", "frame");
  return html`
    <div class="step" ?data-has-sliders=${step.sliders}>
      <p class="quiet question">${SECTIONS.find(({ stops }) => stops.includes(stop))?.title}</p>
      <h2 class="title">${step.title ?? stop.title}</h2>
      <p class="idea">${prose(app, text)}</p>
      ${when(step.task, (task) => html`<p class="task">${task}</p>`)}
      ${when(step.table, (table) => cellTable(model.figure, table))}
      ${when(step.menu, (name) => menu(app, name))}
      ${when(step.gallery, (items) => html`<div class="gallery">${items.map(galleryItem)}</div>`)}
      ${when(buttons.length, () => html`<div class="row">${buttons}</div>`)}
      ${liveResult(result && keyed(result, html`${verdict}${result}`), !model.inGesture && !isPlaying)}
    </div>`;
}

/**
 * Links to the three questions, or to the extras.
 * @param {App} app
 * @param {NonNullable<TourStep["menu"]>} name
 */
function menu(app, name) {
  const entries =
    name === "extras" ? EXTRAS.stops : QUESTIONS.map(({ title, stops }) => ({ ...stops[0], title }));
  const links = entries.map(({ id, title }) =>
    command(title, () => app.navigate({ stop: id }), !app.route.bare),
  );
  return html`<div class="menu ${name}">${links.map((link) => button(link))}</div>`;
}

/** @param {GalleryItem} item */
function galleryItem({ label, figure, packing, run }) {
  const content = html`${thumbnail(figure, packing, figure.points)}${keyedText(label)}`;
  return run ? html`<button class="example" @click=${run}>${content}</button>` : html`<div>${content}</div>`;
}

/** @param {SolvedFigure["figure"]} figure @param {NonNullable<TourStep["table"]>} table */
function cellTable(figure, table) {
  const [columns, rows] = keptStrips(table);
  const bodyRows = table.cells.map(
    (cells, j) => html`
      <tr>
        <th scope="row">${keyedText(kindSymbols(rows[j]))}</th>
        ${cells.map((cell) => html`<td data-good=${cell.good} data-best=${cell.best}>${keyedText(cellText(cell, figure))}</td>`)}
      </tr>`,
  );
  const headings = columns.map((column) => html`<th scope="col">${keyedText(kindSymbols(column))}</th>`);
  return keyed(
    `${columns.length} ${rows.length}`,
    html`
      <table class="cell-table" aria-label="The kept cells">
        ${bodyRows.reverse()}
        <tr><td></td>${headings}</tr>
      </table>`,
  );
}
