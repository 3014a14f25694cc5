// The picture behind the first polynomial bound: candidate rectangles as strings.

import { line, patch } from "../model/marks.js";
import { outerStrings } from "../solver/outer-strings.js";

/** @param {import("../state/figure.js").Figure} figure @returns {import("../model/display.js").Overlay} */
export function stringsOverlay(figure) {
  const { strings, crossings } = outerStrings(figure);
  const washes = strings.map(({ rectangle, chosen }) =>
    patch(rectangle, rectangle.anchor, chosen ? { wash: 0.1 } : { wash: 0.1, width: 1, dashed: true }),
  );
  const curves = strings.flatMap(({ rectangle, chosen, path }) =>
    path.slice(1).map((to, i) => line(path[i], to, rectangle.anchor, chosen ? 4 : 2)),
  );
  const [dx, dy] = [figure.width / 2000, figure.height / 2000];
  const dots = crossings.map(([x, y]) =>
    patch({ x0: x - dx, y0: y - dy, x1: x + dx, y1: y + dy }, "ink", { width: 8 }),
  );
  // A packing is opaque, so the washes stand in for it. These empty rectangles only colour the anchors.
  const rectangles = [...new Set(strings.map(({ rectangle }) => rectangle.anchor))].map((anchor) => {
    const [x, y] = figure.points.at(anchor);
    return { x0: x, y0: y, x1: x, y1: y, anchor };
  });
  return {
    layers: ["packing"],
    packing: { rectangles },
    marks: [...washes, ...curves, ...dots],
  };
}
