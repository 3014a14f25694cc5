// Describes a figure's result in words, for the caption and for screen readers.

import { msg, numeric, sentences } from "../i18n/words.js";
import { isExplainable, MAX_EXPLAINED_POINTS } from "../state/figure.js";
import { formatAreaPercent, formatCoverage } from "../state/format.js";
import { describeRect } from "./description.js";
import { hintText } from "./hints.js";

/** @import { Words } from "../i18n/words.js" */
/** @import { Attempt, Figure } from "../state/figure.js" */
/** @import { Model } from "./model.js" */
/** @typedef {{amount: Words, claim: Words, advice: Words}} Summary `advice` may be empty. */

const OPTIMAL_CLAIM = msg("claim-optimal");

/**
 * Whether the Packing layer is off, so that no words may give the answer either.
 * @param {Model} model
 */
export const hidesAnswer = ({ figure, overlay }) =>
  !figure.layers.includes("packing") && !figure.attempt && !overlay.layers;

/** @param {Model} model */
function resultSummary(model) {
  if (hidesAnswer(model)) return { amount: "?", claim: msg("claim-hidden"), advice: "" };
  const { figure, score } = model;
  return figure.attempt && score ? attemptSummary(model, figure.attempt, score) : answerSummary(model);
}

/** @param {Model} model @returns {Summary} */
export function summarize(model) {
  const summary = resultSummary(model);
  return { ...summary, advice: inspectionMessage(model) || model.interaction.message || summary.advice };
}

/**
 * The result as a screen reader says it after an action. A search has none until it ends.
 * @param {Model} model
 */
export function spokenResult(model) {
  const { display, overlay, searching } = model;
  if (display.inspection)
    return msg("spoken-cell", {
      rect: describeRect(display.inspection.cell),
      verdict: inspectionMessage(model),
    });
  const { amount, claim, advice } = resultSummary(model);
  if (hidesAnswer(model)) return claim;
  return searching ? "" : (overlay.result ?? sentences(msg("spoken-result", { amount, claim }), advice));
}

/** @param {Pick<Model, "answer" | "figure">} solved @returns {Summary} */
export function answerSummary({ answer, figure }) {
  if (answer.optimal) return { amount: formatCoverage(answer), claim: OPTIMAL_CLAIM, advice: "" };
  const lowerPercent = Math.min(999, Math.floor(1000 * answer.coverage)) / 10;
  const upperPercent = Math.ceil((1000 * answer.upperBound) / (figure.width * figure.height)) / 10;
  return {
    amount: numeric(`${lowerPercent.toFixed(1)}–${upperPercent < 100 ? upperPercent.toFixed(1) : 100}`, true),
    claim: msg("claim-range"),
    advice: "",
  };
}

/** @param {Model} model */
function inspectionMessage({ display: { inspection }, figure }) {
  if (!inspection) return "";
  return inspection.packing
    ? msg("cell-can", { percent: formatAreaPercent(inspection.packing.holeArea, figure) })
    : msg("cell-cannot");
}

/** @type {(model: Model, attempt: Attempt, score: import("../solver/types.js").Score) => Summary} */
function attemptSummary({ answer, figure }, { hints, showsAnswer, drawn }, score) {
  const totals = { best: formatCoverage(answer), yours: formatCoverage(score) };
  if (showsAnswer) {
    const advice = msg("advice-revealed");
    return {
      amount: formatCoverage(answer),
      claim: answer.optimal ? msg("claim-revealed", totals) : msg("claim-revealed-found", totals),
      advice,
    };
  }
  if (score.solved)
    return { amount: formatCoverage(score), claim: OPTIMAL_CLAIM, advice: msg("advice-solved") };
  const shortfall = formatAreaPercent(Math.max(0, score.uncoveredArea - answer.holeArea), figure);
  const progress = drawn.length ? msg("advice-shortfall", { percent: shortfall }) : msg("advice-empty");
  return {
    amount: formatCoverage(score),
    claim: answer.optimal ? msg("claim-attempt", totals) : msg("claim-attempt-found", totals),
    advice: hints ? hintText(figure, answer, hints) : progress,
  };
}

export const LAYER_LIMIT_MESSAGE = msg("advice-layer-limit", { limit: MAX_EXPLAINED_POINTS });

/**
 * Whether the figure has an explanatory layer turned on that cannot be drawn for its points.
 * @param {Figure} figure
 */
export const exceedsLayerLimit = (figure) =>
  !isExplainable(figure) && (figure.layers.includes("holes") || figure.layers.includes("structure"));
