// One step of the Tour: its text and controls in the panel, and its picture as the figure's overlay.

import { html } from "lit-html";
import { msg, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { reducedMotion } from "../../figure/ui/fade.js";
import { memoize } from "../../lessons/memoize.js";
import { DEFINITIONS, highlightMarks } from "../../lessons/tour/glossary.js";
import { overlayOf } from "../../lessons/tour/overlay.js";
import { buildSlide } from "../../lessons/tour/slide.js";
import { exampleOf } from "../../lessons/tour/stop.js";
import { EXTRAS, QUESTIONS, stopAt } from "../../lessons/tour/stops.js";
import { stepsFor } from "../../lessons/tour/suitability.js";
import { show } from "../localize.js";
import { FIRST_PLACE } from "../workspace.js";
import { button, keyedText, resultBox, when } from "./controls.js";
import { joinFormulas, slideParts } from "./slide-parts.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */
/** @import { SolvedFigure } from "../../lessons/marks.js" */
/** @import { Stop, TourStep } from "../../lessons/tour/stop.js" */

/**
 * @typedef {object} Visit What lasts only while one slide is showing.
 * @property {string} term The term whose definition is showing.
 * @property {number} startTime When the animation began.
 * @property {number[]} [pointedAt] See `StepInputs`.
 *
 * @typedef {(changes: Partial<Visit>) => void} UpdateVisit
 */

/** @param {App} app */
export function createTourStep(app) {
  const { model } = app;
  /** @type {(route: App["route"]) => Visit} */
  const visitOf = memoize((_route) => ({ term: "", startTime: performance.now() }));
  let frameRequest = 0;

  /** @type {UpdateVisit} */
  const updateVisit = (changes) => {
    Object.assign(visitOf(app.route), changes);
    model.refresh();
  };

  /** @type {(step: Stop["steps"][number], figure: SolvedFigure["figure"], answer: SolvedFigure["answer"], pointedAt?: number[]) => ReturnType<typeof buildSlide>} */
  const buildStep = memoize((step, figure, answer, pointedAt) =>
    buildSlide(stopAt(app.route), step, {
      figure,
      answer,
      pointedAt,
      edit: (changes) => model.edit(changes),
      drag: (changes) => model.moveSlider(changes),
    }),
  );

  /**
   * The step as it looks now, in the current frame of its animation.
   * @param {SolvedFigure} solved
   */
  function currentStep({ figure, answer }) {
    const { route } = app;
    const stop = stopAt(route);
    const { startTime, pointedAt } = visitOf(route);
    const steps = stepsFor(stop, { figure, answer });
    const step = buildStep(steps[Math.min(route.step, steps.length - 1)], figure, answer, pointedAt);
    const isStill = !step.animate || (reducedMotion?.matches ?? true);
    const progress = isStill ? 1 : Math.min(1, (performance.now() - startTime) / 1000 / (step.seconds || 1));
    return { ...step, ...step.animate?.(progress), progress };
  }

  return {
    /** @type {import("../../figure/model/model.js").OverlayProvider} */
    overlay(figure, answer) {
      const solved = { figure, answer };
      const step = currentStep(solved);
      if (step.progress < 1) {
        cancelAnimationFrame(frameRequest);
        frameRequest = requestAnimationFrame(() => model.refresh());
      }
      const { term } = visitOf(app.route);
      const highlights = term ? highlightMarks(term, solved, step) : [];
      const heading = sentences(msg("spoken-title", { title: step.title }), step.text, step.task);
      return overlayOf(solved, { ...step, heading, marks: [...(step.marks ?? []), ...highlights] });
    },
    render: () => slide(app, currentStep(model), visitOf(app.route), updateVisit),
  };
}

/**
 * A step's text. Pointing at a term, focusing it or tapping it shows its definition.
 * @param {Words} text
 * @param {Visit} visit
 * @param {UpdateVisit} updateVisit
 */
const prose = (text, visit, updateVisit) =>
  show(text, {
    text: joinFormulas,
    term(words, term) {
      if (!Object.hasOwn(DEFINITIONS, term)) return words;
      const [open, hide] = [() => updateVisit({ term }), () => updateVisit({ term: "" })];
      const onKey = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && hide();
      const definition = html`<span class="definition" role="tooltip">${show(DEFINITIONS[term])}</span>`;
      return html`<span class="word" role="button" tabindex="0" aria-description=${show(DEFINITIONS[term])}
      @pointerenter=${open} @focus=${open} @click=${open} @pointerleave=${hide} @blur=${hide} @keydown=${onKey}
      >${words}</span>${when(visit.term === term, () => definition)}`;
    },
  });

/** @type {(app: App, step: ReturnType<typeof buildSlide>, visit: Visit, updateVisit: UpdateVisit) => unknown} */
function slide(app, step, visit, updateVisit) {
  const { model, route } = app;
  const commands = [...(step.commands ?? [])];
  if (step.offersExample)
    commands.push(
      command(msg("use-example"), () => app.navigateWithFigure({ mine: false }, exampleOf(stopAt(route)))),
    );
  if (step.animate && !reducedMotion?.matches)
    commands.push(command(msg("replay"), () => updateVisit({ startTime: performance.now() })));
  const result = model.interaction.message || step.result;
  return html`
    <div class="step">
      <h2 class="title">${show(step.title)}</h2>
      <p class="idea">${prose(step.text, visit, updateVisit)}</p>
      ${when(step.task, (task) => html`<p class="task">${show(task)}</p>`)}
      ${slideParts(step, (pointedAt) => updateVisit({ pointedAt }))}
      ${when(commands.length, () => html`<div class="row commands">${commands.map((each) => button(each))}</div>`)}
      ${resultBox(result, keyedText(result ?? "", { text: joinFormulas }))}
      ${step.menus?.map((name) => menu(app, name))}
    </div>`;
}

/**
 * Links to the three questions, to the extras, or to the views that follow the Tour.
 * @param {App} app
 * @param {NonNullable<TourStep["menus"]>[number]} name
 */
function menu(app, name) {
  /** @type {Record<typeof name, [Words, Partial<App["route"]>][]>} */
  const entries = {
    questions: QUESTIONS.map(({ title, stops }) => [title, { stop: stops[0].id }]),
    extras: EXTRAS.stops.map(({ title, id }) => [title, { stop: id }]),
    views: [
      [msg("view-turn"), { view: "turn" }],
      [msg("paper-method"), { view: "algorithm", ...FIRST_PLACE }],
    ],
  };
  const links = entries[name].map(([title, route]) =>
    command(title, () => app.navigate(route), !app.route.bare),
  );
  return html`<div class="menu ${name}">${links.map((link) => button(link))}</div>`;
}
