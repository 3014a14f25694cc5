// The Tour: one step of one stop at a time, on scratch figures, so that the user's own points are never touched.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { command, commandsOf } from "../../figure/model/commands.js";
import { isCrowded, NEW_ATTEMPT } from "../../figure/state/figure.js";
import { figureOf } from "../../lessons/examples.js";
import { STOPS } from "../../lessons/tour/stops.js";
import { button, textOf, toggle, when } from "../widgets/controls.js";
import { canShow, limitOf, stepsAt, stopAt, tourLesson, tourStep } from "../widgets/tour-step.js";

/** @import { App } from "../app.js" */

/** @param {App} app */
function progress(app) {
  const count = stepsAt(app, app.model).length;
  return { count, index: Math.min(app.place.step, count - 1), number: STOPS.indexOf(stopAt(app.place)) };
}

/** To the next step, or on into the next stop. @param {App} app @param {number} direction */
function advance(app, direction) {
  const { count, index, number } = progress(app);
  const neighbour = app.place.bare ? undefined : STOPS[number + direction];
  if (index + direction >= 0 && index + direction < count) app.go({ step: index + direction });
  else if (!neighbour) return false;
  else {
    app.go({ stop: neighbour.id });
    if (direction < 0) app.go({ step: progress(app).count - 1 });
  }
  return true;
}

/** @type {import("../app.js").View} */
export const tourView = {
  name: "Tour",
  stops: STOPS.map(({ id }) => id),
  scratch(place, own) {
    const stop = stopAt(place);
    const isMine = place.mine && !stop.fixed && canShow(stop, own);
    const mine = isMine ? { width: own.width, height: own.height, points: own.points } : {};
    const first = STOPS.findIndex(({ figure }) => figure === stop.figure);
    return { key: `tour ${first} ${isMine}`, start: { ...stop.figure, ...mine } };
  },
  migrate(snapshot) {
    const { place } = snapshot;
    const stop = STOPS.find(({ formerly }) => formerly?.id === place.stop);
    if (!stop?.formerly) return snapshot;
    const former = snapshot.scratch ?? (place.mine ? null : figureOf(stop.formerly.points));
    const attempt = stop.figure.attempt && former && !isCrowded(former) ? NEW_ATTEMPT : null;
    const scratch = former && { ...former, layers: stop.figure.layers, attempt };
    return { ...snapshot, place: { ...place, stop: stop.id, step: 0 }, scratch };
  },
  suits: (place, figure) =>
    figure.problem === stopAt(place).figure.problem &&
    (!figure.attempt || stopAt(place).figure.attempt !== null),
  lesson: tourLesson,
  advance,
  render(app) {
    const { model, place } = app;
    const stop = stopAt(place);
    const { count, index, number } = progress(app);
    const isLast = index === count - 1;
    const useMine = () =>
      canShow(stop, app.own) ? app.go({ mine: !app.place.mine }) : app.notices.tell(limitOf(stop));
    const next = command(
      "Next",
      () => advance(app, 1) || app.go({ view: "algorithm" }),
      !(place.bare && isLast),
    );
    const back = command("Back", () => advance(app, -1), index > 0 || (number > 0 && !place.bare));
    return html`
      <div class="tour">
        <div class="row stepping">
          ${button(back)} ${button(next, "primary")} ${place.bare ? html`<b>${stop.title}</b>` : stopChooser(app)}
          <span class="quiet count">${`${index + 1}/${count}`}</span>
        </div>
        ${keyed(
          `${stop.id} ${index}`,
          html`
          ${tourStep(app)}
          <div class="aside">
            <p class="quiet source">Biedl et al., 2017: ${stop.source}.</p>
            <div class="row">
              ${when(!stop.fixed && !place.bare, () => toggle("My points", place.mine && canShow(stop, app.own), useMine))}
              ${button(commandsOf(model).undo)} ${button(command("Reset", () => app.restart()))}
            </div>
          </div>`,
        )}
      </div>`;
  },
};

/** @param {App} app */
export function stopChooser(app) {
  const current = app.place.view === "tour" && stopAt(app.place);
  const options = STOPS.map(
    (stop, i) =>
      html`<option value=${stop.id} .selected=${live(stop === current)}>${i + 1}. ${stop.title}</option>`,
  );
  const jump = (/** @type {Event} */ event) => app.go({ view: "tour", stop: textOf(event) });
  return html`<select aria-label="Stop" @change=${jump}>${when(!current, () => html`<option selected disabled>Go to a stop</option>`)}${options}</select>`;
}
