// Loose walls slide until each wall has its own anchor.

import { line } from "../../figure/model/marks.js";
import { formatAreaPercent, formatNumber, pluralize } from "../../figure/state/format.js";
import {
  extent,
  interpolateRect,
  rectCenter,
  rectFromCorners,
  withCoordinate,
} from "../../figure/state/geometry.js";
import { clamp } from "../../figure/state/rounding.js";
import { CANVAS, covering, heldBy, proving, stageOf, wallLines } from "./run.js";

/** @import { AnchoredRect } from "../../figure/state/geometry.js" */
/** @import { Proof } from "./run.js" */
/** @import { TourStep, Visit } from "./stop.js" */
/** @typedef {Extract<Proof[number], {kind: "slide"}>} Slid */

const WAYS = [
  ["left", "right"],
  ["down", "up"],
];
const FLANKS = [
  ["on its left", "on its right"],
  ["below it", "above it"],
];

/** @type {import("./stop.js").Stop} */
export const slideStop = {
  id: "slide",
  title: "Slide the loose walls",
  source: "Lemma 4",
  figure: CANVAS,
  formerly: { id: "grid", points: "0,0.2 1,0.6" },
  steps: proving((proof, visit) => {
    const start = stageOf(proof, "start");
    const slides = proof.filter((step) => step.kind === "slide");
    const [stages, last] = [[start, ...slides], slides.at(-1)];
    const end = last ?? start;
    // The student guesses the first slide, and the first in which rectangles pull both ways.
    const asked = [slides[0], slides.find(({ slide }) => slide.lengths.every((length) => length > 0))];
    /** @param {Proof[number]} stage */
    const picture = ({ rectangles, walls }) => ({ packing: { rectangles }, marks: wallLines(visit, walls) });
    const k = end.rectangles.length;
    return [
      {
        title: "Walls",
        text: "A [wall] is a straight run of rectangle sides inside the square, as long as it can be. One that starts at an [anchor] gets an [arrow] away from it. Any other wall is [loose], and is drawn black.",
        says: `This packing covers ${covering(start)}. It has ${pluralize(start.walls.length, "wall")}, ${start.walls.filter(({ loose }) => loose).length} of them loose.`,
        ...picture(start),
      },
      ...slides.flatMap((slid, i) => [
        ...(asked.includes(slid) ? [slideQuestion(visit, stages[i], slid)] : []),
        slideStep(visit, stages[i], slid),
      ]),
      {
        title: "Where a slide stops",
        text: "A [wall] stops when it flattens a [rectangle], or touches the edge or a parallel wall, even end to end. To run into a neighbour, or slip off its end, a rectangle must first reach that neighbour’s parallel side. So until the stop, nothing overlaps and no wall breaks in two.",
        ...picture(end),
        play: last && sliding(stages[slides.length - 1], last.slide, outcomeOf(last)),
      },
      {
        title: "Sliding ends",
        text: "So each slide leaves one [rectangle] fewer, or as many rectangles and one [wall] fewer. That cannot go on for ever. When we run out of slides, no wall is loose.",
        says: `${pluralize(slides.length, "slide")} took the packing from ${covering(start)} to ${covering(end)}.`,
        ...picture(end),
      },
      {
        title: "As many walls as rectangles",
        text: "Suppose that no point is on a corner and no two face each other. Then just one side of a rectangle leads inwards from its [anchor], so each anchor starts one [wall]. Each wall has an anchor, and not one at both ends. So k rectangles have k walls.",
        says: `Here k is ${k}: ${pluralize(k, "rectangle")}, ${pluralize(end.walls.length, "wall")}.`,
        ...picture(end),
      },
    ];
  }),
};

/** @param {Slid["slide"]} slide @param {number} to */
const wayOf = ({ axis, from }, to) => WAYS[axis][Number(to > from)];

/** @param {Slid} slid */
const outcomeOf = ({ slide, rectangles, coveredArea }) => ({ to: slide.to, rectangles, coveredArea });

/**
 * The wall on its way to `to`, with the rectangles on it.
 * @param {Proof[number]} before
 * @param {Slid["slide"]} slide
 * @param {{to: number, rectangles: AnchoredRect[]}} after
 */
const sliding =
  (before, { wall, axis, from }, after) =>
  (/** @type {number} */ progress) => {
    const flat = axis ? { y0: after.to, y1: after.to } : { x0: after.to, x1: after.to };
    const rectangles = before.rectangles.map((rect) =>
      interpolateRect(rect, heldBy(rect.anchor, after) ?? { ...rect, ...flat }, progress),
    );
    const at = from + (after.to - from) * progress;
    const [tail, tip] = [wall.from, wall.to].map((end) => withCoordinate(end, axis, at));
    return {
      packing: { rectangles: progress < 1 ? rectangles : after.rectangles },
      marks: [line(tail, tip, "ink", 8)],
    };
  };

/** Why a wall should go the way it does. @param {Slid["slide"]} slide */
function reasonFor(slide) {
  const [low, high] = slide.lengths.map((length, i) =>
    length ? `${formatNumber(length)} ${FLANKS[slide.axis][i]}` : "",
  );
  const way = wayOf(slide, slide.to);
  if (slide.tie)
    return `The rectangles on its two sides are equally long, so neither way loses. We go ${way}.`;
  if (!low || !high)
    return `All of its rectangles are ${FLANKS[slide.axis][low ? 0 : 1]}, so going ${way} only stretches them.`;
  return `Rectangles line it for ${low} and ${high}. Going ${way} stretches the longer side, and gains more than it loses.`;
}

/** @param {Visit} visit @param {Proof[number]} before @param {Slid} slid @returns {TourStep} */
function slideQuestion({ figure }, before, slid) {
  const { wall, axis, from, other, tie } = slid.slide;
  const length = extent(figure, axis);
  const outcomes = [outcomeOf(slid), other].sort((a, b) => a.to - b.to);
  const middle = rectCenter(rectFromCorners(wall.from, wall.to));
  const nudged = (/** @type {number} */ i) => clamp(from + (i ? 0.12 : -0.12) * length, 0, length);
  return {
    title: "Which way?",
    text: "No anchor is on a [loose] wall, so it can slide sideways, stretching the rectangles behind it and squeezing those ahead. The area changes at a steady rate, so at least one way loses nothing.",
    task: "Which way should the thick wall slide? Press that arrow.",
    packing: { rectangles: before.rectangles },
    marks: [
      line(wall.from, wall.to, "ink", 8),
      ...[0, 1].map((i) => line(middle, withCoordinate(middle, axis, nudged(i)), "ink", 4, "end")),
    ],
    guesses: outcomes.map((outcome, i) => {
      const isRight = tie || outcome !== other;
      const change = formatAreaPercent(Math.abs(outcome.coveredArea - before.coveredArea), figure);
      return {
        label: WAYS[axis][i],
        target: rectFromCorners(wall.from, withCoordinate(wall.to, axis, i ? length : 0)),
        isRight,
        says: `${isRight ? "" : `That loses ${change}. `}${reasonFor(slid.slide)}`,
        play: sliding(before, slid.slide, outcome),
      };
    }),
  };
}

/** @param {Visit} visit @param {Proof[number]} before @param {Slid} slid @returns {TourStep} */
function slideStep(visit, before, slid) {
  const { slide, rectangles, walls } = slid;
  const isAtEdge = slide.to === 0 || slide.to === extent(visit.figure, slide.axis);
  const end =
    rectangles.length < before.rectangles.length
      ? "flattens a rectangle"
      : isAtEdge
        ? "reaches the edge"
        : "joins another [wall]";
  const move = sliding(before, slide, outcomeOf(slid));
  return {
    title: `Slide it ${wayOf(slide, slide.to)}`,
    text: `${reasonFor(slide)} It slides until it ${end}.`,
    says: `From ${covering(before)} to ${covering(slid)}. ${pluralize(walls.filter(({ loose }) => loose).length, "loose wall")} left.`,
    packing: { rectangles },
    marks: wallLines(visit, walls),
    play: (progress) => (progress < 1 ? move(progress) : {}),
  };
}
