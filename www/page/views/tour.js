// The Tour: one step of one stop at a time, on scratch figures, so that the user's own points are never touched.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { hasManyPoints, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { figureFromPoints } from "../../lessons/examples.js";
import { STOPS } from "../../lessons/tour/stops.js";
import { button, inputValue, toggle, when } from "../widgets/controls.js";
import { canShow, limitOf, stepsAt, stopAt, tourLesson, tourStep } from "../widgets/tour-step.js";

/** @import { App } from "../app.js" */

/** @param {App} app */
function progress(app) {
  const count = stepsAt(app, app.model).length;
  return { count, index: Math.min(app.route.step, count - 1), number: STOPS.indexOf(stopAt(app.route)) };
}

/** To the next step, or on into the next stop. @param {App} app @param {number} direction */
function advance(app, direction) {
  const { count, index, number } = progress(app);
  const neighbor = app.route.bare ? undefined : STOPS[number + direction];
  if (index + direction >= 0 && index + direction < count) app.navigate({ step: index + direction });
  else if (!neighbor) return false;
  else {
    app.navigate({ stop: neighbor.id });
    if (direction < 0) app.navigate({ step: progress(app).count - 1 });
  }
  return true;
}

/** @type {import("../app.js").View} */
export const tourView = {
  name: "Tour",
  stops: STOPS.map(({ id }) => id),
  scratch(route, own) {
    const stop = stopAt(route);
    const isMine = route.mine && !stop.fixed && canShow(stop, own);
    const mine = isMine ? { width: own.width, height: own.height, points: own.points } : {};
    const first = STOPS.findIndex(({ figure }) => figure === stop.figure);
    return { key: `tour ${first} ${isMine}`, start: { ...stop.figure, ...mine } };
  },
  migrate(snapshot) {
    const { route } = snapshot;
    const stop = STOPS.find(({ formerly }) => formerly?.id === route.stop);
    if (!stop?.formerly) return snapshot;
    const former = snapshot.scratch ?? (route.mine ? null : figureFromPoints(stop.formerly.points));
    const attempt = stop.figure.attempt && former && !hasManyPoints(former) ? NEW_ATTEMPT : null;
    const scratch = former && { ...former, layers: stop.figure.layers, attempt };
    return { ...snapshot, route: { ...route, stop: stop.id, step: 0 }, scratch };
  },
  acceptsScratch: (route, figure) =>
    figure.problem === stopAt(route).figure.problem &&
    (!figure.attempt || stopAt(route).figure.attempt !== null),
  overlayProvider: tourLesson,
  advance,
  render(app) {
    const { model, route } = app;
    const stop = stopAt(route);
    const { count, index, number } = progress(app);
    const isLast = index === count - 1;
    const useMine = () =>
      canShow(stop, app.userFigure)
        ? app.navigate({ mine: !app.route.mine })
        : app.toasts.info(limitOf(stop));
    const next = command(
      "Next",
      () => advance(app, 1) || app.navigate({ view: "algorithm" }),
      !(route.bare && isLast),
    );
    const back = command("Back", () => advance(app, -1), index > 0 || (number > 0 && !route.bare));
    return html`
      <div class="tour">
        <div class="row stepping">
          ${button(back)} ${button(next, "primary")} ${route.bare ? html`<b>${stop.title}</b>` : stopChooser(app)}
          <span class="quiet count">${`${index + 1}/${count}`}</span>
        </div>
        ${keyed(
          `${stop.id} ${index}`,
          html`
          ${tourStep(app)}
          <div class="aside">
            <p class="quiet source">Biedl et al., 2017: ${stop.source}.</p>
            <div class="row">
              ${when(!stop.fixed && !route.bare, () => toggle("My points", route.mine && canShow(stop, app.userFigure), useMine))}
              ${button(modelCommands(model).undo)} ${button(command("Reset", () => app.resetScratch()))}
            </div>
          </div>`,
        )}
      </div>`;
  },
};

/** @param {App} app */
export function stopChooser(app) {
  const current = app.route.view === "tour" && stopAt(app.route);
  const options = STOPS.map(
    (stop, i) =>
      html`<option value=${stop.id} .selected=${live(stop === current)}>${i + 1}. ${stop.title}</option>`,
  );
  const jump = (/** @type {Event} */ event) => app.navigate({ view: "tour", stop: inputValue(event) });
  return html`<select aria-label="Stop" @change=${jump}>${when(!current, () => html`<option selected disabled>Go to a stop</option>`)}${options}</select>`;
}
