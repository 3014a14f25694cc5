// The start of the Tour's third question: draw any packing, and slide its loose walls.

import { command } from "../../figure/model/commands.js";
import { grip, line } from "../../figure/model/marks.js";
import { NEW_ATTEMPT } from "../../figure/state/figure.js";
import { formatAreaPercent, pluralize } from "../../figure/state/format.js";
import {
  extent,
  interpolateRect,
  rectArea,
  rectCenter,
  rectFromCorners,
  withCoordinate,
} from "../../figure/state/geometry.js";
import { clamp } from "../../figure/state/rounding.js";
import { figureFromPoints } from "../examples.js";
import { messyPacking } from "../queries.js";
import { randomSeed } from "../random.js";
import { coverageOf, proofOf, proofSteps, wallLines } from "./proof.js";
import { DRAWING_FIGURE, WITHOUT_GRID } from "./stop.js";

/** @import { AnchoredRect, Slide, Step } from "../../figure/solver/types.js" */
/** @import { Picture, Stop, StepContext } from "./stop.js" */

/** @param {readonly AnchoredRect[]} rectangles */
const totalArea = (rectangles) => rectangles.reduce((sum, rect) => sum + rectArea(rect), 0);

/** @type {Stop} */
export const drawStop = {
  id: "draw",
  title: "Draw a packing",
  source: "no counterpart, since the paper starts from a best packing",
  figure: DRAWING_FIGURE,
  needs: "hole",
  steps: [
    ({ figure, edit }) => {
      const { drawn } = figure.attempt ?? NEW_ATTEMPT;
      const setDrawn = (/** @type {typeof drawn} */ packing) =>
        edit({ attempt: { ...NEW_ATTEMPT, drawn: packing } });
      return {
        text: "Could some other packing, perhaps with several holes, leave less than the smallest good cell? We will improve any packing until we can see that it does not.",
        task: "Drag from a point to draw its rectangle.",
        result: drawn.length
          ? `${pluralize(drawn.length, "rectangle")}, covering ${formatAreaPercent(totalArea(drawn), figure)}. Double-click a point to erase its rectangle.`
          : "If you draw nothing, you get a messy packing.",
        commands: [
          command("Messy packing", () => setDrawn(messyPacking(figure, randomSeed()))),
          command("Erase", () => setDrawn([]), drawn.length > 0),
        ],
        packing: { rectangles: drawn },
        layers: WITHOUT_GRID,
        drawing: "freehand",
      };
    },
  ],
};

/** @param {StepContext} context @param {Step} step */
const wallsPicture = (context, { rectangles, walls }) => ({
  packing: { rectangles },
  walls,
  marks: wallLines(context, walls, rectangles),
  layers: WITHOUT_GRID,
});

/**
 * The packing with a loose wall at the coordinate `at`, which is between the wall's two stops.
 * @param {Step} before
 * @param {Step & {slide: Slide}} after
 * @param {number} at
 */
function wallMovedTo(before, after, at) {
  const { wall, axis, from, to, other } = after.slide;
  const end = (at - from) * (to - from) < 0 ? other : { to, rectangles: after.rectangles };
  const flattened = axis ? { y0: end.to, y1: end.to } : { x0: end.to, x1: end.to };
  const rectangles = before.rectangles.map((rect) => {
    const goal = end.rectangles.find(({ anchor }) => anchor === rect.anchor) ?? { ...rect, ...flattened };
    return interpolateRect(rect, goal, (at - from) / (end.to - from));
  });
  const [tail, tip] = [wall.from, wall.to].map((point) => withCoordinate(point, axis, at));
  return {
    rect: rectFromCorners(tail, tip),
    packing: { rectangles: at === end.to ? end.rectangles : rectangles },
    marks: [line(tail, tip, "ink", 8)],
  };
}

/**
 * Plays some of the proof's slides in turn.
 * @param {StepContext} context
 * @param {number[]} indices Their indices among the proof's slides.
 * @returns {Picture}
 */
function playSlides(context, indices) {
  const [proof, slides] = [proofOf(context.figure), proofSteps(context.figure, "slide")];
  /** @param {number} progress */
  function animate(progress) {
    const phase = Math.min(indices.length - 1, Math.floor(progress * indices.length));
    const phaseProgress = progress * indices.length - phase;
    const [before, after] = [proof[indices[phase]], slides[indices[phase]]];
    const { from, to } = after.slide;
    // The wall rests at its stop for the last third of its time.
    const at = phaseProgress < 2 / 3 ? from + (to - from) * 1.5 * phaseProgress : to;
    return { ...wallMovedTo(before, after, at), result: `This wall ${stopReason(context, indices[phase])}.` };
  }
  return { ...wallsPicture(context, proof[0]), animate: indices.length ? animate : undefined };
}

/** @param {StepContext} context @param {number} index */
function stopReason({ figure }, index) {
  const { slide, rectangles } = proofSteps(figure, "slide")[index];
  if (rectangles.length < proofOf(figure)[index].rectangles.length) return "flattens a rectangle";
  return [0, extent(figure, slide.axis)].includes(slide.to) ? "reaches the edge" : "touches a parallel wall";
}

/**
 * The first loose wall, with a slider.
 * @param {StepContext} context
 * @returns {Picture}
 */
function draggableWall(context) {
  const { figure, wallAt, dragWall } = context;
  const [[start], [first]] = [proofOf(figure), proofSteps(figure, "slide")];
  const still = wallsPicture(context, start);
  if (!first) return { ...still, result: "This packing has no loose wall.", offersExample: true };
  const { axis, from, to, other, wall } = first.slide;
  const [low, high] = [Math.min(to, other.to), Math.max(to, other.to)];
  const { rect, packing, marks } = wallMovedTo(start, first, clamp(wallAt ?? from, low, high));
  const result = `Covered: ${coverageOf({ coverage: totalArea(packing.rectangles) / (figure.width * figure.height) })}. At first: ${coverageOf(start)}.`;
  const stops = [low, (low + from) / 2, from, (from + high) / 2, high];
  return {
    ...still,
    packing,
    walls: [wall],
    marks: [...marks, grip(rectCenter(rect), "ink")],
    sliders: [{ label: "Loose wall", rect, axis, stops, valueText: result, moveTo: dragWall }],
    result,
  };
}

/**
 * A small picture of two rectangles with a side on one line. The upper rectangle ends at `x1`.
 * @type {(label: string, x1: number) => import("./stop.js").GalleryItem}
 */
const sharedWall = (label, x1) => ({
  label,
  figure: figureFromPoints("0.15,1 1,0.15"),
  packing: {
    rectangles: [
      { x0: 0.15, y0: 0.5, x1, y1: 1, anchor: 0 },
      { x0: 0.6, y0: 0.15, x1: 1, y1: 0.5, anchor: 1 },
    ],
  },
});

/** @type {Stop} */
export const slideStop = {
  id: "slide",
  title: "Slide the walls",
  source: "Lemma 4",
  figure: DRAWING_FIGURE,
  needs: "hole",
  steps: [
    (context) => {
      const [start] = proofOf(context.figure);
      return {
        text: "A point that holds a rectangle is an [anchor]. Inside the square, join rectangle sides that continue each other in a straight line. Each whole run is a [wall]. A wall that starts at an anchor has that anchor’s colour and arrow. Any other wall is [loose].",
        result: `This packing covers ${coverageOf(start)}.`,
        ...wallsPicture(context, start),
      };
    },
    (context) => ({
      title: "Drag a loose wall",
      text: "A [loose] wall can move sideways, since no anchor is on it. The rectangles along it grow or shrink at a steady rate. So in at least one direction, the covered area does not fall.",
      task: "Drag the thick wall both ways.",
      ...draggableWall(context),
    }),
    (context) => {
      const reasons = proofSteps(context.figure, "slide").map((_, i) => stopReason(context, i));
      const firstOfEach = [...new Set(reasons)].map((reason) => reasons.indexOf(reason));
      return {
        title: "Where a slide stops",
        text: "Slide the wall that way until it flattens a rectangle, reaches the edge, or touches a parallel wall, even end to end. So it never enters another rectangle.",
        seconds: 2.4 * firstOfEach.length,
        ...playSlides(context, firstOfEach),
      };
    },
    (context) => ({
      title: "No wall breaks",
      text: "Two rectangles may share a wall. Sliding a perpendicular wall too far would break the shared one. But first the sliding wall meets a parallel one end to end, and stops.",
      gallery: [sharedWall("Sliding left", 0.85), sharedWall("Stop", 0.6), sharedWall("Broken", 0.4)],
      ...wallsPicture(context, proofOf(context.figure)[0]),
    }),
    (context) => {
      const slides = proofSteps(context.figure, "slide");
      const end = proofOf(context.figure)[slides.length];
      const { animate, ...picture } = playSlides(context, [...slides.keys()]);
      return {
        title: "Sliding ends",
        text: "Each slide removes a rectangle, or else leaves fewer walls. So sliding cannot go on for ever. It ends with no loose wall, and with no area lost.",
        ...picture,
        seconds: Math.min(8, slides.length),
        animate: (progress) => ({
          ...(progress < 1 && animate ? animate(progress) : wallsPicture(context, end)),
          result: progress < 1 ? "" : `The packing now covers ${coverageOf(end)}.`,
        }),
      };
    },
    (context) => {
      const end = proofOf(context.figure)[proofSteps(context.figure, "slide").length];
      return {
        title: "One wall for each rectangle",
        text: "No anchor is on a corner, so exactly one side of its rectangle leads from it into the square. No two anchors face each other, so no wall has two anchors. With no loose walls, k rectangles therefore have k walls.",
        result: `Here k is ${end.walls.length}.`,
        ...wallsPicture(context, end),
      };
    },
  ],
};
