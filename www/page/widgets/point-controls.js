// Explore's controls that change the points: random points, the size of the box, and letting points leave the
// boundary.

import { html, noChange } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { msg, sentences } from "../../figure/i18n/words.js";
import { command, modelCommands } from "../../figure/model/commands.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { runInSlices } from "../../figure/solver/slices.js";
import { EMPTY_FIGURE, FREE_PROBLEMS, isFree, PROBLEMS } from "../../figure/state/figure.js";
import { errorWords } from "../../figure/state/input-error.js";
import { readFreeProblem } from "../../figure/state/notation.js";
import { PointList } from "../../figure/state/point-list.js";
import { memoize } from "../../lessons/memoize.js";
import { randomPoints } from "../../lessons/random.js";
import { plain, show, t } from "../localize.js";
import { moveOntoBoundary, stretched } from "../point-transforms.js";
import { button, inputText, inputValue, numberValue, parseTypedNumber, toggle, when } from "./controls.js";
import { createPointTable } from "./point-table.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { App } from "../app.js" */

const COUNTS = [3, 5, 8, 12, 20, 50, 100, 200, 1000, 10_000, 100_000, 1_000_000];
/** Making at least this many points shows a progress bar. */
const MIN_COUNT_FOR_PROGRESS = 100_000;
/** More than a thousand, since `randomPoints` rounds the coordinates of smaller lists. */
const POINTS_PER_STEP = 5000;
/** Browsers round their clocks by up to a millisecond. */
const MIN_MEASURABLE_MS = 2;

/**
 * @typedef {object} Settings
 * @property {number} count How many points Random places.
 * @property {boolean} table Whether the table is open.
 * @property {{origin: object, text: Words}} [timing] How long Random took, and the points that this applies to.
 */

/** @param {App} app */
export function createPointControls(app) {
  /** @type {Settings} */
  const settings = { count: 8, table: false };
  const pointTable = memoize(() => createPointTable(app));
  const toggleTable = () => {
    settings.table = !settings.table;
    app.redraw();
    // The redraw has already requested its frame, so it runs first.
    requestAnimationFrame(() => pointTable().element.scrollIntoView({ block: "nearest" }));
  };
  return () =>
    html`${app.model.inGesture ? noChange : controls(app, settings, toggleTable)} ${when(settings.table, () => pointTable().update())}`;
}

/** @param {App} app @param {Settings} settings @param {() => void} toggleTable */
function controls(app, settings, toggleTable) {
  const { model } = app;
  const { figure } = model;
  const { add, remove } = modelCommands(model);
  const clear = command(
    msg("clear"),
    () => figure.points.count && model.edit({ points: EMPTY_FIGURE.points }),
  );
  const { maxPoints } = PROBLEMS[figure.problem];
  const count = Math.min(settings.count, maxPoints);
  const counts = COUNTS.map(
    (n) => html`<option value=${n} .selected=${n === count} ?disabled=${n > maxPoints}>${plain(n)}</option>`,
  );
  const problems = FREE_PROBLEMS.map(
    (key) =>
      html`<option value=${key} .selected=${live(key === figure.problem)}>${plain(msg("free-rule", { problem: key }))}</option>`,
  );
  /** @param {Partial<Settings>} changes */
  const updateSettings = (changes) => {
    Object.assign(settings, changes);
    app.redraw();
  };
  /** @param {"width" | "height"} side @param {Words} label */
  const sideField = (side, label) => html`
    <input class="side" aria-label=${show(label)} autocomplete="off" ${numberValue(figure[side])}
      @change=${(/** @type {Event} */ event) => resize(app, side, event)}>`;
  const random = () =>
    randomize(app, Math.min(settings.count, PROBLEMS[model.figure.problem].maxPoints)).then(
      (timing) => updateSettings({ timing }),
      (error) => app.toasts.warn(sentences(msg("random-failed"), errorWords(error))),
    );
  return html`
    <div class="thirds">
      <button @click=${random}>${t("random")}</button>
      <select aria-label=${t("random-count")}
        @change=${(/** @type {Event} */ event) => updateSettings({ count: Number(inputValue(event)) })}>${counts}</select>
      ${[clear, add, remove].map((each) => button(each))}
      ${toggle(msg("edit-table"), settings.table, toggleTable)}
      <span class="field box">${t("box")} <span class="field" dir="ltr">${sideField("width", msg("box-width"))} × ${sideField("height", msg("box-height"))}</span></span>
    </div>
    <div class="row">
      <label class="field">
        <input type="checkbox" role="switch" .checked=${live(isFree(figure))}
          @change=${() => setProblem(app, isFree(model.figure) ? "boundary" : "any")}>
        ${t("free-switch")}
      </label>
      <select aria-label=${t("free-corner")} ?hidden=${!isFree(figure)}
        @change=${(/** @type {Event} */ event) => setProblem(app, readFreeProblem(inputValue(event)))}>${problems}</select>
    </div>
    <p class="quiet" ?hidden=${settings.timing?.origin !== figure.points.origin}>${show(settings.timing?.text)}</p>`;
}

/**
 * Yields the progress up to one half. The other half stands for solving, which follows.
 * @param {number} count A multiple of `POINTS_PER_STEP`.
 * @param {Parameters<typeof randomPoints>[1]} shape
 */
function* manyRandomPoints(count, shape) {
  const coordinates = new Float64Array(2 * count);
  for (let done = 0; done < count; done += POINTS_PER_STEP) {
    coordinates.set(randomPoints(POINTS_PER_STEP, shape), 2 * done);
    yield done / count / 2;
  }
  return coordinates;
}

/** @param {App} app @param {number} count */
async function randomize(app, count) {
  const { width, height, problem } = app.model.figure;
  const shape = { width, height, problem };
  const onProgress = (/** @type {number} */ progress) =>
    app.toasts.showProgress(msg("random-progress", { count }), progress);
  const isSlow = count >= MIN_COUNT_FOR_PROGRESS;
  if (isSlow) onProgress(0);
  const coordinates = isSlow
    ? await runInSlices(manyRandomPoints(count, shape), { onProgress })
    : randomPoints(count, shape);
  const points = PointList.of(coordinates);
  const start = performance.now();
  app.replaceUserFigure({ points, ...shape });
  const elapsed = performance.now() - start;

  if (isSlow) app.toasts.clear();
  const text =
    elapsed < MIN_MEASURABLE_MS
      ? msg("random-time-under", { count, time: MIN_MEASURABLE_MS })
      : msg("random-time", { count, time: Math.round(elapsed) });
  return isFree({ problem }) ? undefined : { origin: points.origin, text };
}

/** @param {App} app @param {"width" | "height"} side @param {Event} event */
function resize({ model, toasts }, side, event) {
  const { figure } = model;
  const box = { width: figure.width, height: figure.height, [side]: parseTypedNumber(inputValue(event)) };
  try {
    if (!Number.isNaN(box[side])) return model.edit({ ...box, points: stretched(figure, box) });
    toasts.warn(msg("box-not-number"));
  } catch (error) {
    toasts.warn(errorWords(error));
  }
  Object.assign(event.target ?? {}, { value: inputText(figure[side]) });
}

/** @param {App} app @param {import("../../figure/state/figure.js").Problem} problem */
function setProblem({ model, toasts }, problem) {
  const { figure } = model;
  const { maxPoints } = PROBLEMS[problem];
  if (figure.points.count > maxPoints)
    return toasts.warn(msg("free-limit", { limit: maxPoints, count: figure.points.count }));
  const inside = findInvalidPoints({ ...figure, problem });
  if (!inside.length) return model.edit({ problem });
  model.edit({ problem, points: moveOntoBoundary(figure, inside) });
  toasts.info(msg("moved-back", { count: inside.length }));
}
