// One step of the Tour: its text and controls in the panel, and its picture as the figure's overlay.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { command } from "../../figure/model/commands.js";
import { reducedMotion } from "../../figure/ui/fade.js";
import { memoize } from "../../lessons/memoize.js";
import { DEFINITIONS, highlightMarks, splitTerms } from "../../lessons/tour/glossary.js";
import { overlayOf } from "../../lessons/tour/overlay.js";
import { EXTRAS, QUESTIONS, STOPS } from "../../lessons/tour/stops.js";
import { stepsFor } from "../../lessons/tour/suitability.js";
import { button, keyedText, resultBox, when } from "./controls.js";
import { thumbnail } from "./graphics.js";

/** @import { App } from "../app.js" */
/** @import { SolvedFigure } from "../../lessons/marks.js" */
/** @import { GalleryItem, Stop, TourStep } from "../../lessons/tour/stop.js" */

/** @param {App["route"]} route */
export const stopAt = (route) => STOPS.find(({ id }) => id === route.stop) ?? STOPS[0];

/**
 * The `state` of each step, which lasts until the page is closed or the student presses Reset.
 * @type {Map<Stop["steps"][number], unknown>}
 */
export const stepStates = new Map();

/** The term whose definition is showing, and the start of the animation. A new route starts both again. */
const visitOf = memoize((/** @type {App["route"]} */ _route) => ({ term: "", startTime: performance.now() }));

/** @param {App} app @param {Partial<ReturnType<typeof visitOf>>} changes */
function updateVisit(app, changes) {
  Object.assign(visitOf(app.route), changes);
  app.model.refresh();
}

/** @type {(app: App, build: Stop["steps"][number], figure: SolvedFigure["figure"], answer: SolvedFigure["answer"], state: unknown) => TourStep} */
const buildStep = memoize(({ model }, build, figure, answer, state) =>
  build({
    figure,
    answer,
    state,
    // In the Tour, “box” and “rectangle” have meanings of their own.
    square: figure.width === figure.height ? "square" : "frame",
    edit: (changes) => model.edit(changes),
    drag: (changes) => model.moveSlider(changes),
    setState(next) {
      stepStates.set(build, next);
      if (!model.inGesture) model.refresh();
    },
  }),
);

/**
 * The step as it looks now, in the current frame of its animation.
 * @param {App} app
 * @param {SolvedFigure} solved
 */
function currentStep(app, { figure, answer }) {
  const { route } = app;
  const steps = stepsFor(stopAt(route), { figure, answer });
  const build = steps[Math.min(route.step, steps.length - 1)];
  const step = buildStep(app, build, figure, answer, stepStates.get(build));
  const isStill = !step.animate || (reducedMotion?.matches ?? true);
  const elapsedSeconds = (performance.now() - visitOf(route).startTime) / 1000;
  const progress = isStill ? 1 : Math.min(1, elapsedSeconds / (step.seconds || 1));
  return { step: { ...step, ...step.animate?.(progress) }, isPlaying: progress < 1 };
}

let frameRequest = 0;

/** @param {App} app @returns {import("../../figure/model/model.js").OverlayProvider} */
export const tourOverlay = (app) => (figure, answer) => {
  const { step, isPlaying } = currentStep(app, { figure, answer });
  if (isPlaying) {
    cancelAnimationFrame(frameRequest);
    frameRequest = requestAnimationFrame(() => app.model.refresh());
  }
  const { term } = visitOf(app.route);
  const highlights = term ? highlightMarks(term, { figure, answer }, step) : [];
  const heading =
    `${step.title ?? stopAt(app.route).title}. ${step.text.replace(/[[\]]/g, "")} ${step.task ?? ""}`.trim();
  return overlayOf({ figure, answer }, { ...step, heading, marks: [...(step.marks ?? []), ...highlights] });
};

/**
 * Keeps each formula on one line.
 * @param {string} text
 */
const joinFormulas = (text) => text.replace(/ ([×+=−]) /g, "\u00a0$1\u00a0");

/**
 * A step's text. Pointing at a term, focusing it or tapping it shows its definition.
 * @param {App} app
 * @param {string} text
 */
const prose = (app, text) =>
  splitTerms(text).map(({ words, term }) => {
    if (!term) return joinFormulas(words);
    const [show, hide] = [() => updateVisit(app, { term }), () => updateVisit(app, { term: "" })];
    const onKey = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && hide();
    const definition = html`<span class="definition" role="tooltip">${DEFINITIONS[term]}</span>`;
    return html`<span class="word" role="button" tabindex="0" aria-description=${DEFINITIONS[term]}
      @pointerenter=${show} @focus=${show} @click=${show} @pointerleave=${hide} @blur=${hide} @keydown=${onKey}
      >${words}</span>${when(visitOf(app.route).term === term, () => definition)}`;
  });

/** @param {App} app */
export function tourStep(app) {
  const { model, route } = app;
  const stop = stopAt(route);
  const { step } = currentStep(app, model);
  const commands = [...(step.commands ?? [])];
  if (step.offersExample)
    commands.push(
      command("Use the example", () => app.navigateWithFigure({ step: route.step }, stop.figure)),
    );
  if (step.animate && !reducedMotion?.matches)
    commands.push(command("Replay", () => updateVisit(app, { startTime: performance.now() })));
  const result = model.interaction.message || step.result;
  return html`
    <div class="step">
      <h2 class="title">${step.title ?? stop.title}</h2>
      <p class="idea">${prose(app, step.text)}</p>
      ${when(step.task, (task) => html`<p class="task">${task}</p>`)}
      ${when(step.table, cellTable)}
      ${when(step.menu, (name) => menu(app, name))}
      ${when(step.gallery, (items) => html`<div class="gallery">${items.map(galleryItem)}</div>`)}
      ${when(commands.length, () => html`<div class="row">${commands.map((each) => button(each))}</div>`)}
      ${resultBox(result && keyedText(joinFormulas(result)))}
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
const galleryItem = ({ label, figure, packing }) =>
  html`<div>${thumbnail(figure, packing, figure.points)}${keyedText(label)}</div>`;

/** @param {NonNullable<TourStep["table"]>} table */
function cellTable({ columns, rows }) {
  /** @param {import("../../lessons/tour/stop.js").TableCell} cell */
  const entry = ({ text, isBest, isChosen, choose }) =>
    html`<td tabindex="0" data-best=${isBest} aria-current=${isChosen} @pointerenter=${choose} @focus=${choose}>${keyedText(text)}</td>`;
  return keyed(
    `${columns.length} ${rows.length}`,
    html`
      <table class="cell-table" aria-label="The good cells, by the kinds of their columns and rows">
        <tr>${columns.map((kind) => html`<th scope="col">${keyedText(kind)}</th>`)}<td></td></tr>
        ${rows.map(({ heading, cells }) => html`<tr>${cells.map(entry)}<th scope="row">${keyedText(heading)}</th></tr>`)}
      </table>`,
  );
}
