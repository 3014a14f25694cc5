// The picture behind the first polynomial bound: candidate rectangles as strings.

import { line, rectMark } from "../figure/model/marks.js";
import { dot } from "../figure/scene/lesson-marks.js";
import { outerStrings } from "./queries.js";

/** @param {import("../figure/state/figure.js").Figure} figure @returns {import("../figure/model/display.js").Overlay} */
export function stringsOverlay(figure) {
  const { strings, crossings } = outerStrings(figure);
  const rectangles = strings.map(({ rectangle, chosen }) =>
    rectMark(
      rectangle,
      rectangle.anchor,
      chosen ? { fillOpacity: 0.1 } : { fillOpacity: 0.1, width: 1, dashed: true },
    ),
  );
  const curves = strings.flatMap(({ rectangle, chosen, path }) =>
    path.slice(1).map((to, i) => line(path[i], to, rectangle.anchor, chosen ? 4 : 2)),
  );
  return {
    layers: [],
    anchors: [...new Set(strings.map(({ rectangle }) => rectangle.anchor))],
    marks: [...rectangles, ...curves, ...crossings.map((at) => dot(at))],
  };
}
