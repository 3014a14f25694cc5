// The Tour view: one step of one stop at a time. It works on copies, so the user's own points never change.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { msg } from "../../figure/i18n/words.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { exampleChanges } from "../../lessons/examples.js";
import { EXTRAS, SECTIONS, STOPS, stopAt } from "../../lessons/tour/stops.js";
import { canShow, limitMessage, stepsFor } from "../../lessons/tour/suitability.js";
import { plain, show, t } from "../localize.js";
import { button, inputValue, toggle, when } from "../widgets/controls.js";
import { createTourStep } from "../widgets/tour-step.js";
import { slotAt } from "../workspace.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */

/** @param {App} app */
function position(app) {
  const stop = stopAt(app.route);
  const stepCount = stepsFor(stop, app.model).length;
  return { stepCount, stepIndex: Math.min(app.route.step, stepCount - 1), stopIndex: STOPS.indexOf(stop) };
}

/**
 * Goes to the adjacent step, which may be in the adjacent stop.
 * @param {App} app
 * @param {number} direction
 */
function advance(app, direction) {
  const { stepCount, stepIndex, stopIndex } = position(app);
  const step = stepIndex + direction;
  const neighbor = app.route.bare ? undefined : STOPS[stopIndex + direction];
  if (step >= 0 && step < stepCount) app.navigate({ step });
  else if (!neighbor) return false;
  else {
    app.navigate({ stop: neighbor.id });
    if (direction < 0) app.navigate({ step: position(app).stepCount - 1 });
  }
  return true;
}

/**
 * How far the student is through the whole proof, through the extras, or through a stop that stands alone.
 * @param {App} app
 */
function progress(app) {
  const stop = stopAt(app.route);
  const isExtra = EXTRAS.stops.includes(stop);
  const stops = app.route.bare ? [stop] : STOPS.filter((other) => EXTRAS.stops.includes(other) === isExtra);
  const slides = stops.flatMap(({ steps }) => steps);
  const number = slides.indexOf(stop.steps[position(app).stepIndex]) + 1;
  const section = SECTIONS.find((each) => each.stops.includes(stop));
  return html`
    <div class="progress quiet">
      <span class="question">${show(section?.title)}</span> <span class="count">${t("slide-count", { number, count: slides.length })}</span>
      <progress aria-hidden="true" value=${number} max=${slides.length}></progress>
    </div>`;
}

/**
 * Clears what the student has changed on this slide, and puts the points back if they can be moved here.
 * @param {App} app
 */
export function resetSlide({ model, workspace, shownFields }) {
  model.edit({
    ...Object.fromEntries(shownFields.map((name) => [name, undefined])),
    ...(model.tool.kind === "move" && exampleChanges(slotAt(workspace).original)),
  });
}

/**
 * @param {App} app
 * @returns {import("../app.js").View}
 */
export function createTourView(app) {
  const step = createTourStep(app);
  return {
    name: msg("view-tour"),
    stops: STOPS.map(({ id }) => id),
    overlay: step.overlay,
    advance: (direction) => advance(app, direction),
    render: () => panel(app, step.render()),
  };
}

/** @param {App} app @param {unknown} slide */
function panel(app, slide) {
  const { model, route } = app;
  const stop = stopAt(route);
  const { stepCount, stepIndex, stopIndex } = position(app);
  const canUseMine = canShow(stop, app.userFigure);
  const isLast = stepIndex === stepCount - 1 && (route.bare || stopIndex === STOPS.length - 1);
  const next = command(msg("next"), () => advance(app, 1), !isLast);
  const { undo, redo } = modelCommands(model);
  const back = command(msg("back"), () => advance(app, -1), stepIndex > 0 || (stopIndex > 0 && !route.bare));
  return html`
      <div class="tour">
        <div class="row stepping">${button(back)} ${button(next, "primary")} ${when(!route.bare, () => stopChooser(app))}</div>
        ${keyed(
          `${stop.id} ${stepIndex}`,
          html`
          ${progress(app)}
          ${when(route.mine && !canUseMine, () => html`<p class="quiet">${show(limitMessage(stop))} ${t("stop-shows-example")}</p>`)}
          ${slide}
          <div class="row aside">
            ${button(undo)} ${button(redo)} ${button(command(msg("reset"), () => resetSlide(app)))}
            ${when(!route.bare, () => button(command(msg("handout"), () => app.navigate({ handout: true }))))}
            ${when(!route.bare, () => myPointsToggle(app, msg("use-my-points")))}
          </div>`,
        )}
      </div>`;
}

/** @param {App} app @param {Words} label */
export function myPointsToggle(app, label) {
  const stop = stopAt(app.route);
  const canUseMine = canShow(stop, app.userFigure);
  const run = () =>
    canUseMine ? app.navigate({ mine: !app.route.mine }) : app.toasts.info(limitMessage(stop));
  return toggle(label, app.route.mine && canUseMine, run);
}

/** @param {App} app */
export function stopChooser(app) {
  const current = app.route.view === "tour" && stopAt(app.route);
  const groups = SECTIONS.map(
    ({ title, stops }) => html`
      <optgroup label=${show(title)}>
        ${stops.map((stop) => html`<option value=${stop.id} .selected=${live(stop === current)}>${plain(stop.title)}</option>`)}
      </optgroup>`,
  );
  const jump = (/** @type {Event} */ event) =>
    app.navigate({ view: "tour", stop: inputValue(event), step: 0 });
  return html`<select aria-label=${t("stop")} @change=${jump}>${when(!current, () => html`<option selected disabled>${t("go-to-stop")}</option>`)}${groups}</select>`;
}
