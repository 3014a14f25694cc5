// Turns a step's picture into the figure's overlay.

import { colorsByIndex } from "../../figure/model/colors.js";
import { arrows } from "../../figure/scene/lesson-marks.js";
import { distinctPoints, lineOf } from "../marks.js";

/**
 * A point's colour depends only on its index, so it stays the same through the Tour.
 * @param {import("../marks.js").SolvedFigure} solved
 * @param {import("./stop.js").Picture} picture
 * @returns {import("../../figure/model/display.js").Overlay}
 */
export function overlayOf(solved, picture) {
  const { answer } = solved;
  const lines = (picture.arrows ?? distinctPoints(solved)).map((point) => lineOf(solved, point));
  return {
    packing: answer,
    layers: ["packing", "names"],
    colors: colorsByIndex(answer.placedPoints.map(({ index }) => index)),
    gridMarks: [arrows(lines, "grid")],
    // The coverage describes only the best packing.
    result: picture.packing && "",
    ...picture,
  };
}
