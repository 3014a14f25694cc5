// From one good hole to the best packing: split, and compare.

import { obstructionMarks } from "../../figure/model/explanation-marks.js";
import { dot, line, rectMark } from "../../figure/model/marks.js";
import { possibleHoles } from "../../figure/solver/queries.js";
import { pluralize } from "../../figure/state/format.js";
import { rectCenter } from "../../figure/state/geometry.js";
import { boldLines, lineOf } from "../marks.js";
import { CANVAS, covering, proving, sideArrows, stageOf } from "./run.js";
import { holders, named } from "./stop.js";

/** @import { Rect } from "../../figure/state/geometry.js" */
/** @import { Proof } from "./run.js" */
/** @import { Stop, TourStep, Visit } from "./stop.js" */

const WITH_GRID = /** @type {const} */ (["packing", "grid", "labels"]);

/** @type {Stop} */
export const splitStop = {
  id: "split",
  title: "Split the hole",
  source: "Lemma 9",
  figure: CANVAS,
  formerly: { id: "cell", points: "0.3,0 0.64,1 0,0.66 1,0.3 0.46,1" },
  steps: proving((proof, visit) => {
    const splits = proof.filter((step) => step.kind === "split");
    const stages = [stageOf(proof, "fill"), ...splits];
    const last = stages[splits.length];
    const asked = splits.find(({ split }) => split.parts.some(({ good }) => !good)) ?? splits[0];
    const steps = [
      {
        title: "The grid",
        text: "From every point, used or not, draw a line straight across, with an arrow away from the point. These lines are the [grid], and its smallest boxes are cells. Walls lie on grid lines, so the [hole] is made of whole cells.",
        says: splits.length
          ? "A line crosses this hole, so it can shrink."
          : "No line crosses this hole: it is one cell already.",
        packing: stages[0],
      },
      ...splits.flatMap((step, i) => [
        ...(step === asked ? [splitQuestion(visit, stages[i], step)] : []),
        splitStep(visit, stages[i], step),
      ]),
      {
        title: "The hole is a good cell",
        text: "Any line across a good hole leaves a good part. Old corners keep their arrows. Where the line goes out, its arrow serves both parts. Where it comes in, it meets the edge, which asks nothing, or a wall, whose arrow serves one part. So we split until the [hole] is one good cell.",
        says: `After ${pluralize(splits.length, "split")}, the packing covers ${covering(last)}.`,
        packing: last,
      },
    ];
    return steps.map((step) => ({ ...step, layers: WITH_GRID }));
  }),
};

/** @typedef {Extract<Proof[number], {kind: "split"}>} Split */

/** @param {Visit} visit @param {Proof[number]} before @param {Split} step @returns {TourStep} */
function splitQuestion(visit, before, { split: { cutter, parts } }) {
  const { from, to } = lineOf(visit, cutter);
  const labels = parts[0].x0 === parts[1].x0 ? ["lower part", "upper part"] : ["left part", "right part"];
  const arrows = [line(from, to, "ink", 3.5, "end"), ...sideArrows(visit, /** @type {Rect} */ (before.hole))];
  return {
    title: "Which part is kept?",
    text: `${named(cutter)}’s line cuts the [hole] in two. If one part is good, with an arrow arriving at each inner corner, we can fill round that part instead, as before.`,
    task: "Press a part that is good.",
    packing: before,
    marks: arrows,
    guesses: parts.map((part, i) => ({
      label: labels[i],
      target: part,
      isRight: part.good,
      says: part.good
        ? "An arrow arrives at each of its inner corners."
        : "Both arrows lead away from the marked corner, so that part is not good.",
      marks: part.obstruction
        ? obstructionMarks(part, part.obstruction)
        : [rectMark(part, "ink", { fillOpacity: 0.15 }), ...sideArrows(visit, part)],
    })),
  };
}

/** @param {Visit} visit @param {Proof[number]} before @param {Split} step @returns {TourStep} */
function splitStep(visit, before, step) {
  const { cutter, parts } = step.split;
  const entry = parts.every(({ good }) => good)
    ? "It enters at the edge, where nothing is asked, so both parts are good. Keep the smaller."
    : "It enters through a wall, whose arrow arrives at the new corner from one side. Keep the part on that side.";
  return {
    title: "Keep a good part",
    text: `Where ${named(cutter)}’s line leaves the [hole], its arrow arrives for both parts. ${entry} Then fill round it.`,
    says: `From ${covering(before)} to ${covering(step)}.`,
    marks: [...boldLines(visit, [cutter]), ...sideArrows(visit, /** @type {Rect} */ (step.hole))],
    play: (progress) => ({ packing: progress < 0.5 ? before : step }),
  };
}

/** @type {Stop} */
export const bestStop = {
  id: "best",
  title: "The smallest good cell",
  source: "Insight 1",
  figure: CANVAS,
  steps: proving((proof, visit) => {
    const [start, reached, best] = [proof[0], proof[proof.length - 2], stageOf(proof, "best")];
    const cells = possibleHoles(visit.figure);
    const marks = cells.map((cell) => dot(rectCenter(cell), "hole"));
    return [
      {
        title: "Every packing leaves a good cell’s worth",
        text: "Slide, count, fill and split never lost area, and they work on any packing. So every packing leaves at least as much uncovered as some good cell. Each good cell has a red dot.",
        says: `Yours went from ${covering(start)} to ${covering(reached)}, and ended at one of ${pluralize(cells.length, "good cell")}.`,
        layers: WITH_GRID,
        packing: reached,
        marks,
      },
      {
        title: "One hole, the smallest good cell",
        text: "We can fill round any good cell, so take the smallest. No packing leaves less. So this is a best packing: one [hole], and at most four [rectangles].",
        says: `It covers ${covering(best)}, with ${holders(best.rectangles)}.`,
        layers: WITH_GRID,
        packing: best,
        marks,
      },
    ];
  }),
};
