// The words for the clashes in a box's corners.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fillHole } from "../../www/lessons/queries.js";
import { clashVerdict } from "../../www/lessons/tour/hole.js";
import { modelOf, text } from "../support/models.js";

const cornersNamed = (coordinates, hole) =>
  text(clashVerdict(fillHole({ ...modelOf(coordinates).figure, hole }, "any")))
    .match(/(lower|upper) (left|right)/g)
    .sort();

test("every corner with a clash is named", () => {
  const hole = { x0: 0.2, y0: 0.3, x1: 0.7, y1: 0.8 };
  assert.deepEqual(cornersNamed([0.2, 0, 0, 0.3], { ...hole, x1: 1, y1: 1 }), ["lower left"]);
  assert.deepEqual(cornersNamed([0.2, 0, 0, 0.3, 0.7, 1, 1, 0.8], hole), ["lower left", "upper right"]);
  assert.deepEqual(cornersNamed([0.2, 1, 0, 0.8, 0.7, 0, 1, 0.3], hole), ["lower right", "upper left"]);
});
