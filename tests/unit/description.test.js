// A figure in words.

import assert from "node:assert/strict";
import { test } from "node:test";
import { describeFigure } from "../../www/figure/model/description.js";
import { EMPTY_FIGURE, LAYERS, NEW_ATTEMPT } from "../../www/figure/state/figure.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { inEnglish, modelOf } from "../support/models.js";

test("a description has the box, the points, each rectangle with its point, the hole and the keys", () => {
  assert.equal(
    inEnglish(describeFigure(modelOf([4, 0, 0, 3], { width: 16, height: 9 }).display)),
    "A box 16 wide and 9 high, with x to the right and y up, has 2 points. Points: A, bottom side, x 4; B, left side, y 3. " +
      "Rectangles: B holds x 0 to 4, y 3 to 9, 16.7%; A holds x 4 to 16, y 0 to 9, 75%. The hole: x 0 to 4, y 0 to 3, 8.33%. " +
      "On a point, the arrow keys move the point, plus adds one, and Delete removes it. Control Z undoes. D reads this description.",
  );
});

test("a puzzle's description gives nothing away, and a read-only figure's names no editing key", () => {
  assert.doesNotMatch(
    inEnglish(describeFigure(modelOf([0.25, 0], { attempt: NEW_ATTEMPT }).display)),
    /holds|hole|good|Clash/,
  );
  const model = modelOf([0.25, 0]);
  model.setOptions({ readonly: true, snapStep: 0 });
  assert.doesNotMatch(inEnglish(describeFigure(model.display)), /arrow keys|Delete/);
});

test("a description stays short, with every layer and with a million points", () => {
  for (const [count, problem, limit] of [
    [200, "boundary", 2400],
    [200, "any", 2400],
    [1_000_000, "boundary", 1000],
  ]) {
    const model = modelOf(randomPoints(count, { ...EMPTY_FIGURE, problem }, seededRandom(3)), {
      problem,
      layers: LAYERS,
    });
    const text = inEnglish(describeFigure(model.display));
    model.release();
    assert.ok(text.length < limit, `${text.length} characters for ${count}`);
    assert.match(text, /and [\d,]+ more\..* holds x .*The hole: x /);
  }
});
