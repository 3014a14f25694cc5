// Makes graded exercises and plays them, with no browser.

import { commitDraft, moveDraftCorner } from "../../www/figure/model/attempt.js";
import { modelCommands } from "../../www/figure/model/commands.js";
import { withOptimum } from "../../www/lessons/exercise.js";
import { puzzle } from "../../www/lessons/queries.js";
import { nonEmpty } from "./assertions.js";
import "./models.js";

export const levelPuzzles = (levels, seed) =>
  Promise.all(
    levels.map(async (level) => ({ name: `Level-${level}`, ...(await withOptimum(puzzle(level, seed))) })),
  );

export const press = ({ model }, name) => modelCommands(model)[name].run();

export function draw({ model }, anchor, corner) {
  moveDraftCorner(model, anchor, corner);
  commitDraft(model);
}

/** Draws the first `count` rectangles of the best packing, or all of them. */
export function drawBest(exercise, count) {
  const { answer, figure } = exercise.model;
  for (const { x0, y0, x1, y1, anchor } of nonEmpty(answer.rectangles.slice(0, count))) {
    const [x, y] = figure.points.at(anchor);
    draw(exercise, anchor, [x === x0 ? x1 : x0, y === y0 ? y1 : y0]);
  }
}
