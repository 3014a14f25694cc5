// The proof and the puzzles on paper: the slides' own words and scenes, with nothing to press or drag.

import { describeFigure } from "../figure/model/description.js";
import { Model } from "../figure/model/model.js";
import { LOCKED_TOOL } from "../figure/model/tool.js";
import { Layout } from "../figure/scene/layout.js";
import { PRINT } from "../figure/scene/palette.js";
import { buildScene } from "../figure/scene/scene.js";
import { History } from "../figure/state/history.js";
import { sizeStop, whichStop } from "./tour/extras.js";
import { overlayOf } from "./tour/overlay.js";
import { buildSlide } from "./tour/slide.js";
import { TOUR_EXAMPLE } from "./tour/stop.js";
import { EXTRAS, SECTIONS } from "./tour/stops.js";
import { stepsFor } from "./tour/suitability.js";

/** @import { Words } from "../figure/i18n/words.js" */
/** @import { LessonFigure } from "../formats/lesson-fields.js" */
/** @typedef {{draw(locale: import("../figure/i18n/locale.js").Locale): import("../figure/scene/shapes.js").Scene, description: Words}} PrintedFigure */

/** The other extras prove nothing. */
const HANDOUT_SECTIONS = SECTIONS.map((section) =>
  section === EXTRAS ? { ...section, stops: [whichStop, sizeStop] } : section,
);

/**
 * @param {Model} model
 * @param {import("../figure/model/display.js").Overlay} overlay
 * @param {number} size Q's longer side, in the scene's pixels.
 * @returns {PrintedFigure}
 */
function printedFigure(model, overlay, size) {
  const marks = overlay.marks?.filter(({ kind }) => kind !== "grip");
  model.load(new History(model.figure), () => ({ ...overlay, marks, tool: LOCKED_TOOL }));
  const { display } = model;
  return {
    draw: (locale) =>
      buildScene({ ...display, layout: Layout.fitBox(display.figure, size, 1), palette: PRINT, locale }),
    description: describeFigure(display, { hasKeys: false }),
  };
}

/**
 * @param {LessonFigure} figure If the proof cannot take these points, the handout has the Tour's example.
 */
export function buildHandout(figure) {
  let model = new Model(new History(figure));
  const isExample = stepsFor(whichStop, model) !== whichStop.steps;
  if (isExample) {
    model.release();
    model = new Model(new History(TOUR_EXAMPLE));
  }
  const solved = { figure: model.figure, answer: model.answer };
  const sections = HANDOUT_SECTIONS.map(({ title, stops }) => ({
    title,
    slides: stops.flatMap((stop) =>
      stop.steps.map((step, index) => {
        const built = buildSlide(stop, step, solved);
        const slide = { ...built, ...built.animate?.(1), ...built.printed };
        return {
          ...slide,
          id: `${stop.id}-${index}`,
          ...printedFigure(model, overlayOf(solved, slide), 320),
        };
      }),
    ),
  }));
  model.release();
  return { isExample, sections };
}

/**
 * A puzzle's points, their coordinates and the grid.
 * @param {LessonFigure} puzzle
 * @param {import("../figure/solver/types.js").Answer} answer
 */
export function worksheetFigure(puzzle, answer) {
  const figure = {
    ...puzzle,
    attempt: null,
    highlight: "",
    layers: /** @type {const} */ (["grid", "names", "coordinates"]),
  };
  const model = new Model(new History(figure), answer);
  const printed = printedFigure(model, {}, 560);
  model.release();
  return printed;
}
