// The Tour: one stop at a time, each on a scratch figure, so that the user's own points are never touched.

import { html } from "lit-html";
import { memo } from "../../lessons/memo.js";
import { STOPS } from "../../lessons/stops.js";
import { command, commandsOf } from "../../model/commands.js";
import { summaryOf } from "../../model/summary.js";
import { isCrowded, isFree, MOST_EXPLAINED } from "../../state/figure.js";
import { button, says, textOf, toggle, when } from "../widgets/controls.js";
import { plot, thumbnail } from "../widgets/graphics.js";

/** @import { App } from "../app.js" */
/** @import { Controls, Stop } from "../../lessons/stops.js" */
/** @import { Figure } from "../../state/figure.js" */

/** @param {App["place"]} place */
const stopAt = (place) => STOPS.find(({ id }) => id === place.stop) ?? STOPS[0];

/** @param {Stop} stop @param {Figure} figure */
const canShow = (stop, figure) => !isCrowded(figure) && (isFree(stop.figure) || !isFree(figure));

/** @param {Stop} stop */
const limitOf = (stop) =>
  `This stop can show at most ${MOST_EXPLAINED} points${isFree(stop.figure) ? "" : ", all on the boundary"}.`;

/** @type {(app: App, place: App["place"], figure: Figure, answer: App["model"]["answer"]) => ReturnType<Stop["show"]>} */
const showing = memo((app, place, figure, answer) => {
  const stop = stopAt(place);
  if (!canShow(stop, figure)) return { says: limitOf(stop) };
  return stop.show({
    figure,
    answer,
    step: place.step,
    go: (step) => app.go({ step }),
    edit: (changes) => app.model.edit(changes),
  });
});

/** @param {App} app @param {number} direction */
function turn(app, direction) {
  const next = STOPS[STOPS.indexOf(stopAt(app.place)) + direction];
  if (next) app.go({ stop: next.id });
  return Boolean(next);
}

/** @type {import("../app.js").View} */
export const tourView = {
  name: "Tour",
  stops: STOPS.map(({ id }) => id),
  scratch(place, own) {
    const stop = stopAt(place);
    const mine =
      place.mine && canShow(stop, own) ? { width: own.width, height: own.height, points: own.points } : {};
    return { key: `tour ${stop.id} ${place.mine}`, start: { ...stop.figure, ...mine } };
  },
  suits: (place, figure) => figure.problem === stopAt(place).figure.problem && !figure.attempt,
  lesson: (app) => (figure, answer) => showing(app, app.place, figure, answer),
  advance(app, direction) {
    const step = app.place.step + direction;
    const { steps = -1 } = showing(app, app.place, app.model.figure, app.model.answer);
    if (step < 0 || step > steps) return turn(app, direction);
    app.go({ step });
    return true;
  },
  render(app) {
    const { model, place } = app;
    const stop = stopAt(place);
    const number = STOPS.indexOf(stop) + 1;
    const shown = showing(app, place, model.figure, model.answer);
    const useMine = () =>
      canShow(stop, app.own) ? app.go({ mine: !app.place.mine }) : app.notices.tell(limitOf(stop));
    const dots = STOPS.map(
      ({ id, title }, i) => html`
        <button aria-label="Stop ${i + 1}: ${title}" title=${title} aria-current=${id === stop.id && "step"}
          @click=${() => app.go({ stop: id })}>${i + 1}</button>`,
    );
    return html`
      <div class="tour">
        <nav class="dots" aria-label="Stops">${dots}</nav>
        <h2 class="title" aria-live="polite">${number}. ${stop.title}</h2>
        <p class="idea">${stop.idea}</p>
        <p class="task"><b>Try it.</b> ${stop.task}</p>
        ${stopControls(shown, model.figure)}
        <p class="quiet source">In the paper: ${stop.source}.</p>
        <div class="foot">
          ${says(summaryOf(model).advice || shown.says, !model.inGesture)}
          <div class="row">
            ${button(command("Back", () => turn(app, -1), number > 1))}
            ${button(
              command("Next", () => turn(app, 1) || app.go({ view: "algorithm" })),
              "primary",
            )}
            ${toggle("My points", place.mine && canShow(stop, app.own), useMine)}
            ${button(commandsOf(model).undo)} ${button(command("Reset", () => app.restart()))}
          </div>
        </div>
      </div>`;
  },
};

/** @param {Controls} controls @param {Figure} figure */
function stopControls({ slider, choices = [], chart, commands = [] }, figure) {
  /** @param {NonNullable<Controls["slider"]>} range */
  const sliderRow = ({ label, most, value, set }) => html`
    <label class="field slider">${label}
      <input type="range" min="0" max=${most} .value=${String(value)} @input=${(/** @type {Event} */ event) => set(Number(textOf(event)))}>
    </label>`;
  const choiceButtons = choices.map(
    ({ label, note, packing, pressed, run }) => html`
      <button class="example" aria-pressed=${pressed} aria-disabled=${!packing} @click=${run}>
        ${thumbnail(figure, packing ?? { rectangles: [] })}${label}<small>${note}</small>
      </button>`,
  );
  const buttons = [...choiceButtons, ...commands.map((each) => button(each))];
  return html`${when(slider, sliderRow)} ${when(chart, plot)} <div class="row" ?hidden=${!buttons.length}>${buttons}</div>`;
}
