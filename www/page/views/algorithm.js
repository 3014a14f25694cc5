// The Algorithm view. Its three tabs use the user's points: the linear algorithm step by step, a comparison of the
// three methods, and the outer-string graph.

import { html } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { live } from "lit-html/directives/live.js";
import { msg } from "../../figure/i18n/words.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { EMPTY_FIGURE, isExplainable, MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { algorithmSteps, FIRST_ID, PSEUDOCODE } from "../../lessons/algorithm-steps.js";
import { EXAMPLE_NAMES, EXAMPLES, exampleChanges, showsExample } from "../../lessons/examples.js";
import { memoize } from "../../lessons/memoize.js";
import { fillHole, trace } from "../../lessons/queries.js";
import { stringsOverlay } from "../../lessons/strings.js";
import { cornerMarks } from "../../lessons/tour/hole.js";
import { plain, show, t } from "../localize.js";
import { candidateChooser } from "../widgets/candidate-chooser.js";
import { button, inputValue, resultBox, toggle } from "../widgets/controls.js";
import { createMethodComparison } from "../widgets/method-comparison.js";

/** @import { App } from "../app.js" */
/** @import { Step } from "../../lessons/algorithm-steps.js" */
/** @import { SolvedFigure } from "../../lessons/marks.js" */

/** How long Play shows each step. Rejected candidates are shown for less time. */
const STEP_DELAY_MS = { normal: 1300, rejected: 450 };

/** @param {Step} step */
const isRejected = ({ tried, kept }) => tried !== undefined && tried !== kept;

/** @type {(figure: SolvedFigure["figure"], answer: SolvedFigure["answer"]) => {trials: ReturnType<typeof trace>["trials"], steps: Step[]}} */
const computeRun = memoize((figure, answer) => {
  const result = trace(figure);
  return { trials: result.trials, steps: algorithmSteps({ figure, answer }, result) };
});

/**
 * The algorithm's steps for this figure, and which of them the route selects.
 * @param {SolvedFigure} solved
 * @param {App["route"]} route
 */
function currentProgress({ figure, answer }, route) {
  const { trials, steps } = computeRun(figure, answer);
  const current = steps.find(({ id }) => id >= route.step) ?? steps[steps.length - 1];
  return { trials, steps, current, index: steps.indexOf(current) };
}

/** @param {SolvedFigure["figure"]} figure @param {App["route"]} route */
const isStepping = (figure, route) => route.view === "algorithm" && !route.stop && isExplainable(figure);

/**
 * Goes to the next or previous step. Returns false if there is none.
 * @param {App} app
 * @param {number} direction
 * @param {boolean} [skipRejected] Whether to skip candidates that are no better than the best so far.
 */
function step(app, direction, skipRejected) {
  if (!isStepping(app.model.figure, app.route)) return false;
  const { steps, index } = currentProgress(app.model, app.route);
  const remaining = direction > 0 ? steps.slice(index + 1) : steps.slice(0, index).reverse();
  const next = remaining.find((other) => !skipRejected || !isRejected(other));
  if (next) app.navigate({ step: next.id });
  return Boolean(next);
}

/**
 * Play and Pause.
 * @param {App} app
 */
function createPlayer(app) {
  /**
   * The route of the step that Play is showing, or null when paused. Any other navigation replaces `app.route`, so
   * the two no longer match and Play stops.
   * @type {App["route"] | null}
   */
  let playingRoute = null;
  let timer = 0;
  const isPlaying = () => playingRoute === app.route;
  function play() {
    const { steps, current } = currentProgress(app.model, app.route);
    playingRoute = current === steps.at(-1) ? null : app.route;
    app.model.refresh();
    clearTimeout(timer);
    const delay = isRejected(current) ? STEP_DELAY_MS.rejected : STEP_DELAY_MS.normal;
    timer = window.setTimeout(() => isPlaying() && step(app, 1) && play(), delay);
  }
  function pause() {
    playingRoute = null;
    app.model.refresh();
  }
  return { isPlaying, play, pause };
}

/**
 * @param {App} app
 * @returns {import("../app.js").View}
 */
export function createAlgorithmView(app) {
  const player = createPlayer(app);
  const tabs = [
    { stop: "", name: msg("algorithm-steps"), render: () => stepByStep(app, player) },
    { stop: "methods", name: msg("algorithm-methods"), render: createMethodComparison(app) },
    { stop: "strings", name: msg("algorithm-strings"), render: stringsExplanation },
  ];
  const currentTab = () => tabs.find(({ stop }) => stop === app.route.stop) ?? tabs[0];
  return {
    name: msg("view-algorithm"),
    stops: tabs.map(({ stop }) => stop),
    overlay(figure, answer) {
      if (app.route.stop === "strings" && isExplainable(figure)) return stringsOverlay(figure);
      if (!isStepping(figure, app.route)) return { layers: EMPTY_FIGURE.layers };
      const { current } = currentProgress({ figure, answer }, app.route);
      // Clashes are not defined where two points face each other.
      const hole = answer.hole && (current.packing ?? answer).hole;
      const marks = current.marks ?? (hole ? cornerMarks(fillHole({ ...figure, hole }, "any")) : []);
      return {
        layers: EMPTY_FIGURE.layers,
        ...current,
        marks,
        result: player.isPlaying() ? "" : current.result,
      };
    },
    advance(direction) {
      if (step(app, direction, true)) return true;
      const next = tabs[tabs.indexOf(currentTab()) + direction];
      if (!next || !isExplainable(app.model.figure)) return false;
      app.navigate({ stop: next.stop, step: next.stop ? 0 : FIRST_ID.result });
      return true;
    },
    render() {
      const tab = currentTab();
      const { undo, redo } = modelCommands(app.model);
      const editing = html`
        <div class="row aside">
          <label class="field quiet">${t("example")} ${exampleSelect(app)}</label>
          <span class="row">${button(undo)} ${button(redo)}</span>
        </div>`;
      return html`
      <div class="algorithm">
        <h2 class="visually-hidden">${t("algorithm-heading")}</h2>
        <div class="segments parts">${tabs.map(({ stop, name }) => toggle(name, stop === tab.stop, () => app.navigate({ stop })))}</div>
        ${isExplainable(app.model.figure) ? tab.render() : unsupportedFigureMessage(app)}
        ${keyed(tab.stop, editing)}
      </div>`;
    },
  };
}

/** @param {App} app */
function exampleSelect(app) {
  const examples = Object.entries(EXAMPLES);
  const selectedIndex = examples.findIndex(([, example]) => showsExample(app.model.figure, example));
  /** @param {Event} event */
  const onChange = (event) => app.model.edit(exampleChanges(examples[Number(inputValue(event))][1]));
  return html`
    <select aria-label=${t("example")} @change=${onChange}>
      <option disabled .selected=${live(selectedIndex < 0)}>${t("example-own")}</option>
      ${examples.map(([name], i) => html`<option value=${i} .selected=${live(i === selectedIndex)}>${plain(EXAMPLE_NAMES[name])}</option>`)}
    </select>`;
}

function stringsExplanation() {
  return html`
    <p class="says">${t("strings-claim")}</p>
    <p>
      ${t("strings-picture")}
    </p>
    <p>
      ${t("strings-graph")}
    </p>
    <p class="quiet">${t("strings-note")}</p>`;
}

/** @param {App} app @param {ReturnType<typeof createPlayer>} player */
function stepByStep(app, player) {
  const { trials, steps, current, index } = currentProgress(app.model, app.route);
  const isPlaying = player.isPlaying();
  const isLast = index === steps.length - 1;
  const back = command(msg("back"), () => step(app, -1), index > 0);
  const next = command(msg("next"), () => step(app, 1), !isLast);
  const playOrPause = () => {
    if (isPlaying) return player.pause();
    if (isLast) app.navigate({ step: 0 });
    player.play();
  };
  return html`
    <p class="opening">${t("algorithm-opening")}</p>
    <ol class="code" translate="no">${PSEUDOCODE.map(({ depth, words }, i) => html`<li data-depth=${depth} aria-current=${i === current.line && "step"}>${show(words)}</li>`)}</ol>
    <div class="group run">
      <div class="row">
        ${button(back)} ${button(next, "primary")}
        ${button(command(isPlaying ? msg("pause") : msg("play"), playOrPause))}
        <span class="quiet">${t("step-count", { number: index + 1, count: steps.length })}</span>
      </div>
      ${resultBox(current.result)}
    </div>
    ${candidateChooser(app, trials, current)}`;
}

/** @param {App} app */
function unsupportedFigureMessage(app) {
  return html`
    ${resultBox(msg("algorithm-limit", { limit: MAX_EXPLAINED_POINTS }))}
    <button @click=${() => app.model.edit(exampleChanges(EXAMPLES.pinwheel))}>${t("algorithm-use-pinwheel")}</button>`;
}
