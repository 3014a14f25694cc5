// The Explore view: the question, its answer, what to do next, and drawers for the examples, layers and points.

import { html, noChange } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { coincidenceNote } from "../../figure/model/coincident-points.js";
import { modelCommands } from "../../figure/model/commands.js";
import {
  exceedsLayerLimit,
  hidesAnswer,
  LAYER_LIMIT_MESSAGE,
  rulesText,
  summarize,
} from "../../figure/model/summary.js";
import { searchNow } from "../../figure/solver/search-solver.js";
import { solve } from "../../figure/solver/solve.js";
import { times } from "../../figure/state/arrays.js";
import { EMPTY_FIGURE, isExplainable, isFree, LAYERS, sameInstance } from "../../figure/state/figure.js";
import { formatSize, LETTER_COUNT, pluralize, pointName } from "../../figure/state/format.js";
import { instructions } from "../../figure/ui/caption.js";
import { writeLink } from "../../formats/link.js";
import { EXAMPLES, exampleChanges, FREE_EXAMPLES, showsExample } from "../../lessons/examples.js";
import { memoize } from "../../lessons/memoize.js";
import { TOUR_EXAMPLE } from "../../lessons/tour/stop.js";
import { CREDIT } from "../about.js";
import { button, drawer, headline, inputValue, toggle, when } from "../widgets/controls.js";
import { figureLegend } from "../widgets/figure-legend.js";
import { thumbnail } from "../widgets/graphics.js";
import { createPointControls } from "../widgets/point-controls.js";
import { createTravelPlot } from "../widgets/travel-plot.js";
import { FIRST_PLACE } from "../workspace.js";

/** @import { Model } from "../../figure/model/model.js" */
/** @import { App } from "../app.js" */
/** @import { Layer } from "../../figure/state/figure.js" */

const SHAPE_DESCRIPTIONS = {
  1: "One rectangle leaves a strip along an edge.",
  "2a": "Two rectangles leave a corner.",
  "2b": "Two rectangles leave a strip between them.",
  3: "Three rectangles leave a notch.",
  4: "Four rectangles turn like a pinwheel.",
};
/** @type {Partial<Record<Layer, string>>} */
const LAYER_NOTES = {
  holes:
    "A solid quarter, where two arrows leave a crossing, is a clash. A cell with no clash can be the hole; stronger red is smaller.",
  structure: "Walls run from their points. A double one cuts right across; red arrows circle an inner hole.",
};
const HOLE = html`<b class="hole">hole</b>`;

/**
 * @param {App} app
 * @returns {import("../app.js").View}
 */
export function createExploreView(app) {
  const [pointControls, travelPlot] = [createPointControls(app), createTravelPlot(app.model)];
  const render = () => {
    const { model } = app;
    const summary = summarize(model);
    const { figure, answer } = model;
    const shape = figure.width === figure.height ? "square" : "box";
    const isIdle = !model.inGesture;
    const hasCustomLayers = app.route.plot || `${figure.layers}` !== `${EMPTY_FIGURE.layers}`;
    const layers = html`
      ${isIdle ? layerControls(app) : noChange}
      ${when(app.route.plot && isExplainable(figure), travelPlot)}
      ${figureLegend(isFree(figure))}`;
    return html`
      <div class="explore">
        <div class="group goal">
          <h2 class="title">How much of the ${shape} can be covered?</h2>
          <p class="quiet">${rulesText(figure)}</p>
        </div>
        <div class="group">
          ${headline(summary)}
          <p class="sentence">${keyed(`${answer.rule} ${answer.fullyCovered} ${answer.rectangles.length}`, html`${resultSentence(model)}`)}</p>
        </div>
        <div class="group">
          <p class="hint">${summary.advice || coincidenceNote(model.display) || instructions(model)}</p>
          <div class="row invitation">${isIdle ? tourAndHistoryButtons(app) : noChange}</div>
        </div>
        <div class="drawers">
          ${drawer("Examples", false, html`<div class="examples">${isIdle ? exampleButtons(model) : noChange}</div>`)}
          ${drawer("Layers and legend", hasCustomLayers, layers)} ${drawer("Points", isFree(figure), pointControls())}
        </div>
        ${isIdle ? linkLimitNote(app) : noChange} ${CREDIT}
      </div>`;
  };
  return { name: "Explore", render };
}

/** @param {App["userFigure"]} figure */
const isTourExample = (figure) => sameInstance(figure, TOUR_EXAMPLE);

/** @param {App} app */
function tourAndHistoryButtons(app) {
  const { undo, redo } = modelCommands(app.model);
  return html`
  <button class="primary" ?hidden=${app.route.bare} @click=${() => app.navigate({ view: "tour", ...FIRST_PLACE, mine: !isTourExample(app.userFigure) })}>See why it is the best</button>
  ${button(undo)} ${button(redo, undo.enabled || redo.enabled ? "" : "unused")}`;
}

/** @param {Model} model */
function resultSentence(model) {
  const { answer, figure, searching } = model;
  if (hidesAnswer(model)) return "Turn on the Packing layer to see the answer.";
  if (!figure.points.count) return html`With no points, everything is one ${HOLE}.`;
  if (answer.kind === "search") {
    const holes = answer.fullyCovered ? html`no ${HOLE}` : html`every ${HOLE} hatched`;
    const searchStatus = searching ? "Still searching…" : "The search has stopped without a proof.";
    return html`${pluralize(answer.rectangles.length, "rectangle")}, with ${holes}. ${answer.optimal ? "" : searchStatus}`;
  }
  if (answer.hole && answer.rule)
    return html`${SHAPE_DESCRIPTIONS[answer.rule]} The ${HOLE} measures ${formatSize(answer.hole)}.`;
  if (answer.rule === "1") return html`A point on a corner covers everything alone: no ${HOLE}.`;
  return html`Two points face each other and leave no ${HOLE}.`;
}

/** @param {Model} model */
function highlightSelect(model) {
  const { highlight = "", points } = model.figure;
  const choices = [
    ["", "No highlight"],
    ["hole", "Highlight the hole"],
    ...times(Math.min(points.count, LETTER_COUNT), (i) => [pointName(i), `Highlight ${pointName(i)}`]),
  ];
  return html`
    <select aria-label="Highlight" @change=${(/** @type {Event} */ event) => model.update({ highlight: inputValue(event) })}>
      ${choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === highlight)}>${label}</option>`)}
    </select>`;
}

/** @param {App} app */
function layerControls(app) {
  const { model, route } = app;
  const { figure } = model;
  /** @param {string} label @param {Layer} layer */
  const layerToggle = (label, layer) => {
    const isOn = figure.layers.includes(layer);
    const layers = LAYERS.filter((other) => (other === layer ? !isOn : figure.layers.includes(other)));
    return toggle(label, isOn, () => model.update({ layers }));
  };
  const togglePlot = () => {
    if (model.interaction.selected < 0 && figure.points.count) model.setInteraction({ selected: 0 });
    app.navigate({ plot: !app.route.plot });
  };
  const isOverLimit = exceedsLayerLimit(figure) || (route.plot && !isExplainable(figure));
  const note = isOverLimit
    ? LAYER_LIMIT_MESSAGE
    : figure.layers.flatMap((layer) => LAYER_NOTES[layer] ?? []).join(" ");
  return html`
    <div class="thirds">
      ${layerToggle("Packing", "packing")} ${layerToggle("Grid Λ", "grid")} ${layerToggle("Labels", "labels")}
      ${layerToggle("Possible holes", "holes")} ${layerToggle("Structure", "structure")} ${toggle("Travel plot", route.plot, togglePlot)}
      ${layerToggle("Coordinates", "coordinates")} ${highlightSelect(model)}
      ${toggle("Move only", Boolean(figure.fixed), () => model.update({ fixed: !figure.fixed }))}
    </div>
    <p class="quiet" ?hidden=${!note}>${note}</p>`;
}

const examplesWithThumbnails = memoize((/** @type {boolean} */ free) =>
  Object.entries(free ? FREE_EXAMPLES : EXAMPLES).map(([name, figure]) => ({
    name,
    figure,
    picture: thumbnail(
      figure,
      free ? searchNow(figure, Number.POSITIVE_INFINITY) : solve(figure.points.flat()),
    ),
  })),
);

/** @param {Model} model */
const exampleButtons = (model) =>
  examplesWithThumbnails(isFree(model.figure)).map(({ name, picture, figure }) => {
    const isShowing = showsExample(model.figure, figure);
    const choose = () => model.edit(exampleChanges(figure));
    return html`<button class="example" aria-pressed=${isShowing} @click=${choose}>${picture}${name}</button>`;
  });

/** @param {App} app */
const linkLimitNote = (app) => html`
  <p class="quiet" ?hidden=${writeLink(app.snapshot()).whole}>
    These are too many points for a link, so a reload may lose them. Save keeps them.
  </p>`;
