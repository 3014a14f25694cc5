// The strings that are drawn must cross exactly when their rectangles conflict.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pointAt } from "../../www/figure/state/boundary.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { EXAMPLES } from "../../www/lessons/examples.js";
import { outerStrings } from "../../www/lessons/queries.js";
import { randomPoints, seededRandom } from "../../www/lessons/random.js";
import { legalArea, overlap } from "../support/cases.js";
import { modelOf } from "../support/models.js";

const random = seededRandom(7);
const below = (limit) => Math.floor(random() * limit);

/** Points on a coarse lattice coincide, face each other and sit on corners. Some then miss that narrowly. */
const awkwardPoints = (count, box) =>
  Array.from({ length: count }, () => {
    const side = below(4);
    const share = Math.abs(below(7) / 6 - (below(4) ? 0 : 1e-6));
    return pointAt({ side, at: share * (side < 2 ? box.width : box.height) }, box);
  }).flat();

const FIGURES = Array.from({ length: 1500 }, (_, i) => {
  const box = { ...EMPTY_FIGURE, width: [1, 1, 3, 0.02, 500][i % 5] };
  const count = below(10);
  return {
    ...box,
    points: PointList.of(i % 2 ? randomPoints(count, box, random) : awkwardPoints(count, box)),
  };
});

const turn = (p, q, r) => Math.sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
const segments = (path) => path.slice(1).map((to, i) => [path[i], to]);

/** Touching counts. */
const meet = ([a, b], [c, d]) =>
  [0, 1].every(
    (k) => Math.min(a[k], b[k]) <= Math.max(c[k], d[k]) && Math.min(c[k], d[k]) <= Math.max(a[k], b[k]),
  ) &&
  turn(a, b, c) * turn(a, b, d) <= 0 &&
  turn(c, d, a) * turn(c, d, b) <= 0;

const holds = (a, b) => a.x0 <= b.x0 && b.x1 <= a.x1 && a.y0 <= b.y0 && b.y1 <= a.y1;
const touch = (a, b) => a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;

function relation(a, b) {
  if (overlap(a, b)) return holds(a, b) || holds(b, a) ? "nested" : "overlapping";
  if (a.anchor === b.anchor) return "twins";
  return touch(a, b) ? "touching" : "apart";
}

test("strings meet exactly when their rectangles conflict, and every crossing is marked", () => {
  const seen = new Set();
  for (const figure of [...Object.values(EXAMPLES), ...FIGURES]) {
    const { strings, crossings } = outerStrings(figure);
    let total = 0;
    for (const [i, one] of strings.entries()) {
      for (const other of strings.slice(0, i)) {
        const kind = relation(one.rectangle, other.rectangle);
        const { length } = segments(one.path).flatMap((a) => segments(other.path).filter((b) => meet(a, b)));
        assert.equal(length > 0, !["touching", "apart"].includes(kind), `${kind}: ${figure.points.flat()}`);
        seen.add(kind);
        total += length;
      }
    }
    assert.equal(crossings.length, total, `${figure.points.flat()}`);
  }
  assert.equal(seen.size, 5);
});

test("each string is a simple curve from outside Q for a candidate, and the chosen ones are an optimum", () => {
  for (const figure of FIGURES) {
    const { strings } = outerStrings(figure);
    const points = figure.points.toArray();
    assert.ok(strings.length <= 6);
    for (const { path, rectangle } of strings) {
      const [[x, y]] = path;
      assert.ok(x < 0 || y < 0 || x > figure.width || y > figure.height);
      assert.ok(segments(path).every((a, i, all) => all.slice(i + 2).every((b) => !meet(a, b))));
      assert.ok(legalArea(points, figure, [rectangle]) > 0);
    }
    const chosen = strings.filter((string) => string.chosen).map((string) => string.rectangle);
    assert.ok(Math.abs(legalArea(points, figure, chosen) - modelOf([], figure).answer.coveredArea) < 1e-9);
  }
});
