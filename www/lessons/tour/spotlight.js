// What lights up in the figure when a word of the Tour is pointed at.

import { line, rectMark, ring } from "../../figure/model/marks.js";
import { findGaps, findWalls } from "../../figure/solver/queries.js";
import { isFree } from "../../figure/state/figure.js";
import { boldLines } from "../marks.js";

/** @import { Mark } from "../../figure/model/marks.js" */
/** @import { Rect } from "../../figure/state/geometry.js" */

/** A text's plain pieces and its bracketed words, in turn. @param {string} text */
export const splitWords = (text) =>
  text.split(/\[(.+?)\]/).map((piece, i) => {
    const [words, key = words.toLowerCase().replace(/s$/, "")] = piece.split("|");
    return { words, key: i % 2 ? key : null };
  });

/** @param {readonly Rect[]} rects */
const glowing = (rects) => rects.map((rect) => rectMark(rect, "highlight", { fillOpacity: 0.35, width: 3 }));

/**
 * @param {string} key A word, or a point's index.
 * @param {import("../marks.js").SolvedFigure} solved
 * @param {import("./stop.js").TourStep} step
 * @returns {Mark[]}
 */
export function spotlight(key, solved, step) {
  const { figure, answer } = solved;
  const { rectangles } = step.packing ?? answer;
  const walls = step.walls ?? findWalls(figure, rectangles);
  const gaps = findGaps(figure, rectangles);
  const rooms = step.rooms ?? [...rectangles, ...gaps];
  /** @param {typeof walls} some */
  const along = (some) => some.map(({ from, to }) => line(from, to, "highlight", 8));
  switch (key) {
    case "wall":
      return along(walls);
    case "loose":
      return along(walls.filter(({ loose }) => loose));
    case "arrow":
      return walls.filter(({ loose }) => !loose).map(({ from, to }) => line(from, to, "highlight", 6, "end"));
    case "room":
      return glowing(rooms);
    case "rectangle":
      return glowing(rectangles);
    case "hole":
      return glowing(gaps);
    case "anchor":
      return rectangles.map(({ anchor }) => ring(answer.placedPoints[anchor].position, "highlight"));
    case "grid":
      return isFree(figure) ? [] : boldLines(solved, [...answer.placedPoints.keys()], "highlight");
    default: {
      const own = rectangles.filter(({ anchor }) => anchor === Number(key));
      return [...glowing(own), ring(answer.placedPoints[Number(key)].position, "highlight")];
    }
  }
}
