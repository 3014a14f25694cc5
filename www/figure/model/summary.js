// Describes a figure's result in words, for the caption and for screen readers.

import { isExplainable, isFree, MAX_EXPLAINED_POINTS } from "../state/figure.js";
import { formatAreaPercent, formatCoverage } from "../state/format.js";
import { describeRect } from "./description.js";
import { hintText } from "./hints.js";

/** @import { Attempt, Figure } from "../state/figure.js" */
/** @import { Model } from "./model.js" */
/** @typedef {{amount: string, claim: string, advice: string}} Summary `advice` may be empty. */

const OPTIMAL_CLAIM = "covered, the most possible";

/**
 * Whether the Packing layer is off, so that no words may give the answer either.
 * @param {Model} model
 */
export const hidesAnswer = ({ figure, overlay }) =>
  !figure.layers.includes("packing") && !figure.attempt && !overlay.layers;

/** @param {Model} model */
function resultSummary(model) {
  if (hidesAnswer(model)) return { amount: "?", claim: "The best packing is hidden", advice: "" };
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
  if (display.inspection) return `${describeRect(display.inspection.cell)}. ${inspectionMessage(model)}`;
  const { amount, claim, advice } = resultSummary(model);
  if (hidesAnswer(model)) return `${claim}.`;
  return searching ? "" : (overlay.result ?? `${amount} ${claim}. ${advice}`.trim());
}

/** @param {Pick<Model, "answer" | "figure">} solved @returns {Summary} */
export function answerSummary({ answer, figure }) {
  if (answer.optimal) return { amount: formatCoverage(answer), claim: OPTIMAL_CLAIM, advice: "" };
  const lowerPercent = Math.min(999, Math.floor(1000 * answer.coverage)) / 10;
  const upperPercent = Math.ceil((1000 * answer.upperBound) / (figure.width * figure.height)) / 10;
  return {
    amount: `${lowerPercent.toFixed(1)}–${upperPercent < 100 ? upperPercent.toFixed(1) : 100}%`,
    claim: "can be covered",
    advice: "",
  };
}

/** @param {Model} model */
function inspectionMessage({ display: { inspection }, figure }) {
  if (!inspection) return "";
  return inspection.packing
    ? `This cell can be the hole. It is ${formatAreaPercent(inspection.packing.holeArea, figure)} of the whole.`
    : "This cell cannot be the hole: it has a clash, where two arrows leave its corner.";
}

/** @type {(model: Model, attempt: Attempt, score: import("../solver/types.js").Score) => Summary} */
function attemptSummary({ answer, figure }, { hints, showsAnswer, drawn }, score) {
  const goal = answer.optimal ? "the most possible" : "the best found";
  if (showsAnswer) {
    const advice = "This is a best packing. Hide it to go on with yours.";
    return {
      amount: formatCoverage(answer),
      claim: `is ${goal}; yours covers ${formatCoverage(score)}`,
      advice,
    };
  }
  if (score.solved)
    return { amount: formatCoverage(score), claim: OPTIMAL_CLAIM, advice: "Solved! No packing does better." };
  const shortfall = formatAreaPercent(Math.max(0, score.uncoveredArea - answer.holeArea), figure);
  const progress = drawn.length ? `${shortfall} still to gain.` : "Nothing is covered yet.";
  return {
    amount: formatCoverage(score),
    claim: `covered; ${goal} is ${formatCoverage(answer)}`,
    advice: hints ? hintText(figure, answer, hints) : progress,
  };
}

/** @param {Figure} figure */
export function rulesText(figure) {
  const corner = figure.problem === "lower-left" ? "its lower left corner" : "a corner";
  const [where, orContain] = isFree(figure) ? ["", ", or have a point inside"] : [" on the boundary", ""];
  return `Each given point${where} may hold one rectangle by ${corner}, and rectangles may not overlap or tilt${orContain}.`;
}

export const LAYER_LIMIT_MESSAGE = `The layers that explain the packing need at most ${MAX_EXPLAINED_POINTS} points, all on the boundary.`;

/**
 * Whether the figure has an explanatory layer turned on that cannot be drawn for its points.
 * @param {Figure} figure
 */
export const exceedsLayerLimit = (figure) =>
  !isExplainable(figure) && (figure.layers.includes("holes") || figure.layers.includes("structure"));
