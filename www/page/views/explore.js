// The Explore view: the question, its answer, what to do next, and drawers for the examples, layers and points.

import { html, noChange } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { msg, sentences } from "../../figure/i18n/words.js";
import { coincidenceNote } from "../../figure/model/coincident-points.js";
import { modelCommands } from "../../figure/model/commands.js";
import {
  exceedsLayerLimit,
  hidesAnswer,
  LAYER_LIMIT_MESSAGE,
  summarize,
} from "../../figure/model/summary.js";
import { searchNow } from "../../figure/solver/search-solver.js";
import { solve } from "../../figure/solver/solve.js";
import { times } from "../../figure/state/arrays.js";
import { EMPTY_FIGURE, isExplainable, isFree, LAYERS, sameInstance } from "../../figure/state/figure.js";
import { formatSize, LETTER_COUNT, pointName } from "../../figure/state/format.js";
import { instructions } from "../../figure/ui/caption.js";
import { writeLink } from "../../formats/link.js";
import {
  EXAMPLE_NAMES,
  EXAMPLES,
  exampleChanges,
  FREE_EXAMPLES,
  showsExample,
} from "../../lessons/examples.js";
import { memoize } from "../../lessons/memoize.js";
import { TOUR_EXAMPLE } from "../../lessons/tour/stop.js";
import { CREDIT } from "../about.js";
import { plain, show, t } from "../localize.js";
import { button, headline, inputValue, toggle, when } from "../widgets/controls.js";
import { drawer } from "../widgets/drawer.js";
import { figureLegend } from "../widgets/figure-legend.js";
import { thumbnail } from "../widgets/graphics.js";
import { createPointControls } from "../widgets/point-controls.js";
import { createTravelPlot } from "../widgets/travel-plot.js";
import { FIRST_PLACE } from "../workspace.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Model } from "../../figure/model/model.js" */
/** @import { App } from "../app.js" */
/** @import { Layer } from "../../figure/state/figure.js" */

const SHAPE_DESCRIPTIONS = {
  1: msg("answer-edge"),
  "2a": msg("answer-corner"),
  "2b": msg("answer-slab"),
  3: msg("answer-notch"),
  4: msg("answer-pinwheel"),
};
/** @type {Partial<Record<Layer, Words>>} */
const LAYER_NOTES = {
  holes: msg("layer-holes-note"),
  structure: msg("layer-structure-note"),
};
const HOLE_STYLE = { term: (/** @type {string} */ words) => html`<b class="hole">${words}</b>` };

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
    const isIdle = !model.inGesture;
    const hasCustomLayers = app.route.plot || `${figure.layers}` !== `${EMPTY_FIGURE.layers}`;
    const examples = () => html`<div class="examples">${isIdle ? exampleButtons(model) : noChange}</div>`;
    const layers = () => html`
      ${isIdle ? layerControls(app) : noChange}
      ${when(app.route.plot && isExplainable(figure), travelPlot)}
      ${figureLegend(isFree(figure))}`;
    return html`
      <div class="explore">
        <div class="group goal">${isIdle ? goal(figure) : noChange}</div>
        <div class="group">
          ${headline(summary)}
          <p class="sentence">${keyed(`${answer.rule} ${answer.fullyCovered} ${answer.rectangles.length}`, html`${show(resultSentence(model), HOLE_STYLE)}`)}</p>
        </div>
        <div class="group">
          <p class="hint">${show(summary.advice || coincidenceNote(model.display) || instructions(model))}</p>
          <div class="row invitation">${isIdle ? tourAndHistoryButtons(app) : noChange}</div>
        </div>
        <div class="drawers">
          ${drawer(msg("examples"), false, examples)}
          ${drawer(msg("layers"), hasCustomLayers, layers)} ${drawer(msg("points"), isFree(figure), pointControls)}
        </div>
        ${isIdle ? linkLimitNote(app) : noChange} ${CREDIT}
      </div>`;
  };
  return { name: msg("view-explore"), render };
}

/** @param {Model["figure"]} figure */
const goal = ({ width, height, problem }) => html`
  <h2 class="title">${t("explore-title", { shape: width === height ? "square" : "box" })}</h2>
  <p class="quiet">${t("rules", { problem })}</p>`;

/** @param {App["userFigure"]} figure */
const isTourExample = (figure) => sameInstance(figure, TOUR_EXAMPLE);

/** @param {App} app */
function tourAndHistoryButtons(app) {
  const { undo, redo } = modelCommands(app.model);
  return html`
  <button class="primary" ?hidden=${app.route.bare} @click=${() => app.navigate({ view: "tour", ...FIRST_PLACE, mine: !isTourExample(app.userFigure) })}>${t("see-why")}</button>
  ${button(undo)} ${button(redo, undo.enabled || redo.enabled ? "" : "unused")}`;
}

/** @param {Model} model */
function resultSentence(model) {
  const { answer, figure, searching } = model;
  if (hidesAnswer(model)) return msg("answer-hidden");
  if (!figure.points.count) return msg("answer-no-points");
  if (answer.kind === "search") {
    const args = { count: answer.rectangles.length };
    const searchStatus = searching ? msg("answer-searching") : msg("answer-unproved");
    return sentences(
      answer.fullyCovered ? msg("answer-search-full", args) : msg("answer-search", args),
      !answer.optimal && searchStatus,
    );
  }
  if (answer.hole && answer.rule)
    return sentences(SHAPE_DESCRIPTIONS[answer.rule], msg("answer-hole", { size: formatSize(answer.hole) }));
  return answer.rule === "1" ? msg("answer-on-corner") : msg("answer-facing");
}

/** @param {Model} model */
function highlightSelect(model) {
  const { highlight = "", points } = model.figure;
  const choices = [
    ["", msg("highlight-none")],
    ["hole", msg("highlight-hole")],
    ...times(Math.min(points.count, LETTER_COUNT), (i) => [
      pointName(i),
      msg("highlight-point", { name: pointName(i) }),
    ]),
  ];
  return html`
    <select aria-label=${t("highlight")} @change=${(/** @type {Event} */ event) => model.update({ highlight: inputValue(event) })}>
      ${choices.map(([value, label]) => html`<option value=${value} .selected=${live(value === highlight)}>${plain(label)}</option>`)}
    </select>`;
}

/** @param {App} app */
function layerControls(app) {
  const { model, route } = app;
  const { figure } = model;
  /** @param {Words} label @param {Layer} layer */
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
    : sentences(...figure.layers.map((layer) => LAYER_NOTES[layer]));
  return html`
    <div class="thirds">
      ${layerToggle(msg("layer-packing"), "packing")} ${layerToggle(msg("layer-grid"), "grid")} ${layerToggle(msg("layer-labels"), "labels")}
      ${layerToggle(msg("layer-holes"), "holes")} ${layerToggle(msg("layer-structure"), "structure")} ${toggle(msg("layer-travel"), route.plot, togglePlot)}
      ${layerToggle(msg("layer-coordinates"), "coordinates")} ${highlightSelect(model)}
      ${toggle(msg("move-only"), Boolean(figure.fixed), () => model.update({ fixed: !figure.fixed }))}
    </div>
    <p class="quiet" ?hidden=${!plain(note)}>${show(note)}</p>`;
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
    return html`<button class="example" aria-pressed=${isShowing} @click=${choose}>${picture}${show(EXAMPLE_NAMES[name])}</button>`;
  });

/** @param {App} app */
const linkLimitNote = (app) => html`
  <p class="quiet" ?hidden=${writeLink(app.snapshot()).whole}>
    ${t("link-limit")}
  </p>`;
