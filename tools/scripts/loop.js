// The README's animation: a point is dragged, then the hole's sides are, and then the Tour's count runs on a packing.

import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { Model } from "../../www/figure/model/model.js";
import { Layout } from "../../www/figure/scene/layout.js";
import { PRINT } from "../../www/figure/scene/palette.js";
import { buildScene } from "../../www/figure/scene/scene.js";
import { text } from "../../www/figure/scene/shapes.js";
import { init } from "../../www/figure/solver/wasm.js";
import { formatCoverage } from "../../www/figure/state/format.js";
import { rectArea } from "../../www/figure/state/geometry.js";
import { History } from "../../www/figure/state/history.js";
import { bestStop } from "../../www/lessons/tour/best.js";
import { slideStop } from "../../www/lessons/tour/onto-grid.js";
import { overlayOf } from "../../www/lessons/tour/overlay.js";
import { holeStop } from "../../www/lessons/tour/possible-holes.js";
import { scoreStop } from "../../www/lessons/tour/scores.js";
import { TOUR_EXAMPLE } from "../../www/lessons/tour/stop.js";
import { flipBook } from "./flip-book.js";

/** @import { LessonFigure as Figure } from "../../www/formats/lesson-fields.js" */
/** @import { Picture, Stop } from "../../www/lessons/tour/stop.js" */
/** @import { Frame } from "./flip-book.js" */

const DRAG = { point: 1, farthestX: 0.93, frames: 18 };
/** The third box has a clash in a corner. */
const HOLES = [
  { x0: 0.4, y0: 0, x1: 0.52, y1: 0.58 },
  { x0: 0.4, y0: 0, x1: 0.78, y1: 0.58 },
  { x0: 0.52, y0: 0, x1: 0.78, y1: 0.58 },
];
const SLIDE_FRAMES = 16;

const PICTURE = { width: 840, height: 440 };
const LAYOUT = new Layout(TOUR_EXAMPLE, { width: PICTURE.height, height: PICTURE.height }, 0.9);
const PANEL_X = 628;

export async function drawLoop() {
  await init();
  const title =
    "The best packing follows a dragged point, a clash rules out a hole, and one count shows that every packing leaves a good cell";
  return flipBook([...dragFrames(), ...holeFrames(), ...countFrames()], title);
}

/**
 * @param {Figure} figure
 * @param {Picture} picture
 * @param {import("../../www/figure/i18n/words.js").Words[]} words A headline, a note under the headline, and a caption.
 * @param {number} seconds
 * @returns {Frame}
 */
function frame(figure, picture, words, seconds) {
  const [headline, note, caption] = words.map((each) => localeFor().text(each));
  const model = new Model(new History(figure));
  model.load(new History(figure), (_, answer) => overlayOf({ figure, answer }, picture));
  const { shapes } = buildScene({ ...model.display, layout: LAYOUT, palette: PRINT, locale: localeFor() });
  const panel = [
    text(headline, [PANEL_X, 170], 64, PRINT.ink),
    text(note, [PANEL_X, 222], 17, PRINT.grid),
    text(caption, [PANEL_X, 286], 22, PRINT.ink),
  ];
  return { scene: { ...PICTURE, shapes: [...shapes, ...panel] }, seconds };
}

/** @param {Figure} figure */
const answerOf = (figure) => new Model(new History(figure)).answer;

/**
 * One slide of the Tour, with nobody to press anything.
 * @param {Stop} stop
 * @param {number} index
 * @param {Figure} [figure]
 */
function slide(stop, index, figure = TOUR_EXAMPLE) {
  const ignore = () => {};
  const inputs = { shape: /** @type {const} */ ("square"), edit: ignore, drag: ignore };
  return stop.steps[index]({ figure, answer: answerOf(figure), ...inputs });
}

/** @param {Picture["packing"]} packing @param {string} caption */
function coverageWords(packing, caption) {
  const coverage = (packing?.rectangles ?? []).reduce((sum, rect) => sum + rectArea(rect), 0);
  return [formatCoverage({ coverage, fullyCovered: false }), "of the square is covered", caption];
}

function dragFrames() {
  const [x, y] = TOUR_EXAMPLE.points.at(DRAG.point);
  const outward = Array.from({ length: DRAG.frames + 1 }, (_, i) => {
    const eased = (1 - Math.cos((Math.PI * i) / DRAG.frames)) / 2;
    const points = TOUR_EXAMPLE.points.with(DRAG.point, [x + (DRAG.farthestX - x) * eased, y]);
    const figure = { ...TOUR_EXAMPLE, points };
    return frame(
      figure,
      {},
      coverageWords(answerOf(figure), "The best packing, as you drag"),
      i ? 0.05 : 0.8,
    );
  });
  return [...outward, ...outward.toReversed()];
}

const holeFrames = () =>
  HOLES.map((hole, i) => {
    const picture = slide(holeStop, 1, { ...TOUR_EXAMPLE, hole });
    const isLast = i === HOLES.length - 1;
    const words = isLast
      ? ["A clash", "in a corner of the box", "This cannot be the hole"]
      : coverageWords(picture.packing, "Drag the hole’s sides");
    return frame(TOUR_EXAMPLE, picture, words, isLast ? 2.4 : 1.1);
  });

function countFrames() {
  const ontoGrid = slide(slideStop, 1);
  const sliding = Array.from({ length: SLIDE_FRAMES + 1 }, (_, i) => {
    const picture = { ...ontoGrid, ...ontoGrid.animate?.(i / SLIDE_FRAMES) };
    const words = coverageWords(picture.packing, "Move any packing onto the grid");
    return frame(TOUR_EXAMPLE, picture, words, i % SLIDE_FRAMES ? 0.1 : 1);
  });
  const best = slide(bestStop, 3);
  return [
    ...sliding,
    frame(TOUR_EXAMPLE, slide(scoreStop, 1), ["n + 1", "cells minus clashes", "Score the square"], 2.4),
    frame(
      TOUR_EXAMPLE,
      slide(bestStop, 1),
      ["at most n", "is what the rectangles score", "So a good cell is left"],
      3,
    ),
    frame(TOUR_EXAMPLE, best, coverageWords(best.packing, "Leave the smallest good cell"), 2),
  ];
}
