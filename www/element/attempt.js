// Puzzles: the student draws the rectangles while the optimum is hidden.

import { hatch } from "../scene/packing.js";
import { boxes } from "../scene/shapes.js";
import { counted, isFull, listed, percent, pointName, share, TOLERANCE } from "../scene/words.js";
import { admitted, check, gridStops } from "../solver/queries.js";
import { NEW_ATTEMPT } from "../state/figure.js";

/** @import { Figure } from "./figure.js" */
/** @import { AnchoredRect, Pair } from "../solver/types.js" */
/** @import { Attempt } from "../state/figure.js" */

/** @param {Figure} figure */
const attemptOf = (figure) => figure.state.attempt ?? NEW_ATTEMPT;

/**
 * The crossing of Λ nearest to a position.
 * @param {Figure} figure
 * @param {Pair} position
 * @returns {Pair}
 */
export function nearestCrossing({ state }, position) {
  const nearest = (/** @type {number} */ axis) =>
    gridStops(state, axis).reduce((best, at) =>
      Math.abs(at - position[axis]) < Math.abs(best - position[axis]) ? at : best,
    );
  return [nearest(0), nearest(1)];
}

/**
 * The draft as a rectangle, the others that would stay, and the verdict on them together.
 * @param {Figure} figure
 */
function review(figure) {
  if (!figure.draft) return null;
  const { anchor, corner } = figure.draft;
  const { state } = figure;
  const [x, y] = admitted(state).subarray(2 * anchor);
  const [x0, x1, y0, y1] = [
    Math.min(x, corner[0]),
    Math.max(x, corner[0]),
    Math.min(y, corner[1]),
    Math.max(y, corner[1]),
  ];
  const rect = { x0, y0, x1, y1, anchor };
  const others = attemptOf(figure).drawn.filter((other) => other.anchor !== anchor);
  return { rect, others, verdict: check(state, [...others, rect]) };
}

/** Keeps the draft if it is legal, and otherwise says why not. @param {Figure} figure */
export function commitDraft(figure) {
  const draft = review(figure);
  if (!draft) return;
  const { rect, others, verdict } = draft;
  figure.look({ draft: null });
  if (typeof verdict === "number")
    return figure.edit({ attempt: { ...attemptOf(figure), drawn: [...others, rect] } });
  const name = pointName(rect.anchor);
  const rival = pointName(others[verdict.other]?.anchor ?? 0);
  const reasons = {
    flat: `That has no area. Go from ${name} to the opposite corner of its rectangle.`,
    overlap: `That would overlap ${rival}’s rectangle. Rectangles may share an edge, but no more.`,
    reused: `${name} and ${rival} are the same point, and a point holds only one rectangle.`,
    "not-empty": `That would have ${pointName(verdict.other)} inside it. Rectangles must be empty.`,
    "not-anchored": `Here ${name} must be the lower left corner, so go up and to the right.`,
    outside: "That would leave the box.",
  };
  figure.look({ remark: reasons[verdict.kind] });
}

/** @param {Figure} figure @param {number} anchor */
export function erase(figure, anchor) {
  const attempt = attemptOf(figure);
  const drawn = attempt.drawn.filter((rect) => rect.anchor !== anchor);
  if (drawn.length < attempt.drawn.length) figure.edit({ attempt: { ...attempt, drawn } });
}

/** @param {Figure} figure */
export function startOver(figure) {
  if (attemptOf(figure).drawn.length)
    figure.edit({ attempt: { ...attemptOf(figure), drawn: [], revealed: false } });
}

export const MOST_HINTS = 3;

/** @param {Figure} figure @param {Partial<Attempt>} changes */
function help(figure, changes) {
  figure.draft = null;
  figure.amend({ attempt: { ...attemptOf(figure), ...changes } });
  figure.tell("attempt");
}

/** @param {Figure} figure */
export const takeHint = (figure) =>
  help(figure, { hints: Math.min(MOST_HINTS, attemptOf(figure).hints + 1) });

/** @param {Figure} figure */
export const toggleReveal = (figure) => help(figure, { revealed: !attemptOf(figure).revealed, peeked: true });

/** What the `attempt` event carries. @param {Figure} figure */
export function score(figure) {
  const { drawn, hints, peeked } = attemptOf(figure);
  const { state, answer } = figure;
  const verdict = check(state, drawn);
  const coveredArea = typeof verdict === "number" ? verdict : 0;
  const area = state.width * state.height;
  const ceiling = "upperBound" in answer ? answer.upperBound : answer.coveredArea;
  return {
    rectangles: drawn.map((rect) => ({ ...rect })),
    coveredArea,
    coverage: Math.min(1, coveredArea / area),
    bestArea: answer.coveredArea,
    solved: drawn.length > 0 && coveredArea >= ceiling - TOLERANCE * area,
    hints,
    revealed: peeked,
  };
}

/** @param {Figure} figure @returns {{figure: string, claim: string, advice: string}} */
export function attemptWords(figure) {
  const { coverage, coveredArea, solved } = score(figure);
  const { answer, state } = figure;
  const { hints, revealed, drawn } = attemptOf(figure);
  const mine = percent(coverage, coverage >= 1 - TOLERANCE);
  const best = percent(answer.coverage, isFull(answer));
  const goal = "optimal" in answer && !answer.optimal ? "the best found" : "the most possible";
  if (revealed)
    return {
      figure: best,
      claim: `is ${goal}; yours covers ${mine}`,
      advice: "This is a best packing. Hide it to go on with yours.",
    };
  if (solved)
    return { figure: mine, claim: "covered, the most possible", advice: "Solved! No packing does better." };

  const names = listed(
    answer.rectangles
      .map(({ anchor }) => anchor)
      .sort((a, b) => a - b)
      .map(pointName),
  );
  const advice = [
    drawn.length
      ? `${share(Math.max(0, answer.coveredArea - coveredArea), state)} still to gain.`
      : "Nothing is covered yet.",
    `Hint: a best packing has ${counted(answer.rectangles.length, "rectangle")}, from ${names}.`,
    "hole" in answer && answer.hole
      ? "Hint: leave the hatched cell uncovered."
      : "Hint: the dashed rectangle is part of a best packing.",
    "Hint: the dashed rectangle is part of a best packing.",
  ];
  return {
    figure: mine,
    claim: `covered; ${goal} is ${best}`,
    advice: advice[hints],
  };
}

/**
 * The hints taken so far, and the draft.
 * @param {Figure} figure
 * @param {import("../scene/scene.js").Stage} stage
 */
export function attemptShapes(figure, stage) {
  const { attempt } = figure.state;
  if (!attempt || attempt.revealed) return [];
  const { layout, palette } = stage;
  const { answer } = figure;
  const { hints } = attempt;
  const hole = "hole" in answer ? answer.hole : null;
  const dashed = { width: 3 * layout.unit, dash: [9 * layout.unit, 6 * layout.unit] };
  const shapes = [];
  if (hints >= 2 && hole) shapes.push(hatch(stage, layout.area(hole)));
  if (hints >= (hole ? 3 : 2)) {
    const isDrawn = (/** @type {AnchoredRect} */ a) =>
      attempt.drawn.some((b) => a.x0 === b.x0 && a.x1 === b.x1 && a.y0 === b.y0 && a.y1 === b.y1);
    const next = answer.rectangles.find((rect) => !isDrawn(rect));
    if (next) shapes.push(boxes([layout.area(next)], { stroke: stage.colourOf(next.anchor), ...dashed }));
  }
  const draft = review(figure);
  if (draft) {
    const legal = typeof draft.verdict === "number" || draft.verdict.kind === "flat";
    const [area, colour] = [
      layout.area(draft.rect),
      legal ? stage.colourOf(draft.rect.anchor) : palette.hole,
    ];
    shapes.push(
      boxes([area], { fill: colour, opacity: 0.2 }),
      boxes([area], { stroke: colour, ...(legal ? { width: dashed.width } : dashed) }),
    );
  }
  return shapes;
}
