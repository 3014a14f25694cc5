// A table of the paper's three methods run on the current points, and a plot of how their work grows.

import { html } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { instanceDataOf } from "../../figure/solver/wasm.js";
import { formatCoverage } from "../../figure/state/format.js";
import { errorWords } from "../../figure/state/input-error.js";
import { growthChart } from "../../lessons/charts.js";
import { memoize } from "../../lessons/memoize.js";
import { METHODS, SEARCH_LIMIT, startComparison, startGrowth } from "../../lessons/methods.js";
import { show, t } from "../localize.js";
import { keyedText } from "./controls.js";
import { drawer } from "./drawer.js";
import { plot } from "./graphics.js";

/** @import { App } from "../app.js" */
/** @import { Growth, Outcomes } from "../../lessons/methods.js" */

const explanation = () => html`
  ${METHODS.map(({ name, how }) => html`<p class="quiet"><b>${show(name)}</b> ${show(how)}</p>`)}
  <p class="quiet">${t("methods-note")}</p>`;

/** @typedef {{growth?: Growth, outcomes?: Outcomes}} Results The latest results of the two background jobs. */

/** @param {App} app */
export function createMethodComparison(app) {
  /** @type {Results} */
  const results = {};
  let cancelComparison = () => {};
  /** @param {Results} changes */
  const update = (changes) => {
    Object.assign(results, changes);
    app.redraw();
  };
  const warn = (/** @type {unknown} */ error) => app.toasts.warn(errorWords(error));
  const measureGrowth = memoize(() =>
    startGrowth(undefined).result.then((growth) => update({ growth }), warn),
  );
  const compare = memoize((/** @type {App["userFigure"]} */ figure) => {
    cancelComparison();
    const showOutcomes = (/** @type {Outcomes} */ outcomes) => update({ outcomes });
    const job = startComparison(instanceDataOf(figure), showOutcomes);
    job.result.then(showOutcomes, warn);
    cancelComparison = job.cancel;
  });
  return () => {
    compare(app.model.figure);
    measureGrowth();
    return comparison(app.model.figure, results);
  };
}

/** @param {App["userFigure"]} figure @param {Results} results */
function comparison(figure, { growth, outcomes }) {
  const rows = METHODS.map(({ key, name }) => {
    const outcome = outcomes?.[key];
    const placeholder = outcome === null ? msg("methods-over-limit", { limit: SEARCH_LIMIT }) : "…";
    const coverageText = outcome
      ? formatCoverage({ ...outcome, coverage: outcome.coveredArea / (figure.width * figure.height) })
      : placeholder;
    return html`
      <tr>
        <th scope="row">${show(name)}</th>
        <td>${keyedText(coverageText)}</td>
        <td>${outcome && keyedText(outcome.work)}</td>
      </tr>`;
  });
  return html`
    <table class="methods">
      <thead><tr><th scope="col">${t("methods-method")}</th><th scope="col">${t("methods-covers")}</th><th scope="col">${t("methods-work")}</th></tr></thead>
      <tbody>${rows}</tbody>
    </table>
    ${growth ? plot(growthChart(growth, outcomes, figure.points.count)) : html`<p class="quiet measuring">${t("methods-measuring")}</p>`}
    ${drawer(msg("methods-counted"), false, explanation)}`;
}
