// Links and saved files: exact round trips, and the fixtures that every later release must open.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { EMPTY_FIGURE, LAYERS } from "../../www/figure/state/figure.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { toCsv } from "../../www/formats/export/csv.js";
import { DEFAULT_ROUTE, VIEW_IDS } from "../../www/formats/fields.js";
import { parsePoints, readPoints } from "../../www/formats/import/index.js";
import { readLink, writeLink } from "../../www/formats/link.js";
import { readSavedFile, writeSavedFile } from "../../www/formats/saved-file.js";
import { scriptSnippet } from "../../www/formats/snippets.js";

const SEEDED = { seed: 1, numRuns: 300 };
const record = (model) => fc.record(model, { noNullPrototype: true });
const number = fc.double({ noNaN: true, noDefaultInfinity: true });
const side = fc.oneof(fc.constant(1), fc.double({ min: 1e-100, max: 1e100, noNaN: true }));
const rect = record({ x0: number, y0: number, x1: number, y1: number, anchor: fc.nat(50) });
const span = fc
  .tuple(number, number)
  .filter(([a, b]) => a !== b)
  .map((ends) => ends.sort((a, b) => a - b));
const hole = fc.tuple(span, span).map(([[x0, x1], [y0, y1]]) => ({ x0, y0, x1, y1 }));
const figure = record({
  width: side,
  height: side,
  points: fc.array(fc.tuple(number, number), { maxLength: 70 }).map((pairs) => PointList.of(pairs.flat())),
  layers: fc.subarray([...LAYERS]),
  problem: fc.constantFrom("boundary", "any", "lower-left"),
  attempt: fc.option(
    record({
      drawn: fc.array(rect, { maxLength: 4 }),
      hints: fc.nat(3),
      showsAnswer: fc.boolean(),
      hasSeenAnswer: fc.boolean(),
    }),
  ),
});
const numbers = fc.array(number, { minLength: 1, maxLength: 4 });
const lesson = fc.record(
  {
    hole,
    trial: rect,
    shapes: fc.array(hole, { minLength: 1, maxLength: 5 }),
    stray: numbers,
    arrows: fc.nat(200),
    cell: numbers,
    entry: numbers,
    own: fc.constant(true),
    why: fc.constant(true),
    fixed: fc.constant(true),
    highlight: fc.constantFrom("hole", "B", "P27"),
  },
  { requiredKeys: [] },
);
const viewFigure = fc.tuple(figure, lesson).map(([base, state]) => ({ ...base, ...state }));
const route = record({
  view: fc.constantFrom(...VIEW_IDS),
  stop: fc.constantFrom("", "cell", "a&b=c #"),
  step: fc.nat(100),
  level: fc.integer({ min: 1, max: 6 }),
  seed: fc.nat(999_999_999),
  mine: fc.boolean(),
  handout: fc.boolean(),
  plot: fc.boolean(),
  lang: fc.constantFrom("", "es-MX", "zh-Hans"),
  bare: fc.boolean(),
  theme: fc.constantFrom("", "light", "dark"),
});
const snapshot = record({ route, figure, viewFigure: fc.option(viewFigure) });

const plainFigure = (state) => state && { ...state, points: state.points.toArray() };
const plain = ({ route, figure, viewFigure }) => ({
  route,
  figure: plainFigure(figure),
  viewFigure: plainFigure(viewFigure),
});

/** The fixtures use the links' own names (`free`, `revealed`, `peeked`). */
function asInFixtures(snapshot) {
  const { figure, viewFigure } = plain(snapshot);
  const { bare, theme, handout, lang, ...route } = snapshot.route;
  assert.deepEqual([bare, theme, handout, lang], [false, "", false, ""]);
  const withFree = ({ problem, ...rest }) => {
    const { showsAnswer: revealed, hasSeenAnswer: peeked, ...work } = rest.attempt ?? {};
    return {
      ...rest,
      attempt: rest.attempt && { ...work, revealed, peeked },
      free: problem === "boundary" ? null : problem,
    };
  };
  return { place: route, figure: figure && withFree(figure), scratch: viewFigure && withFree(viewFigure) };
}

function open(text) {
  const reading = readPoints(text);
  for (;;) {
    const { done, value } = reading.next();
    if (done) return readSavedFile(value);
  }
}

test("state → link → state is exact, through a real URL", () => {
  const roundTrip = (state) => readLink(new URL(`https://example.org/#${writeLink(state).fragment}`).hash);
  fc.assert(
    fc.property(snapshot, (state) => assert.deepEqual(plain(roundTrip(state)), plain(state))),
    SEEDED,
  );
});

test("state → file → state is exact", () => {
  fc.assert(
    fc.property(snapshot, (state) =>
      assert.deepEqual(plain(open([...writeSavedFile(state)].join(""))), plain(state)),
    ),
    SEEDED,
  );
});

test("a file of many pieces, and its CSV, read back whole", () => {
  const state = {
    ...EMPTY_FIGURE,
    width: 16,
    height: 9,
    points: PointList.of(Array.from({ length: 50_002 }, (_, i) => i / 7)),
  };
  const expected = { points: state.points.toArray(), notes: [], width: 16, height: 9 };
  assert.deepEqual(
    parsePoints([...writeSavedFile({ route: DEFAULT_ROUTE, figure: state, viewFigure: null })].join("")),
    expected,
  );
  assert.deepEqual(parsePoints([...toCsv(state, [{ x0: 0, y0: 0, x1: 1, y1: 1, anchor: 3 }])].join("")), {
    ...expected,
    rectangles: [{ x0: 0, y0: 0, x1: 1, y1: 1, anchor: 3 }],
  });
});

test("a CSV with semicolons and decimal commas reads back exactly", () => {
  const coordinate = fc.oneof(
    fc.double({ min: 0, max: 1e9, noNaN: true }),
    fc.nat(9999).map((n) => n / 1000),
  );
  const pairs = fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(pairs, fc.constantFrom(1, 1.5, 2.125), (points, width) => {
      const rectangles = [{ x0: 0, y0: 0.25, x1: 1.234, y1: 1, anchor: 0 }];
      const csv = [
        ...toCsv({ ...EMPTY_FIGURE, width, points: PointList.of(points.flat()) }, rectangles, true),
      ].join("");
      assert.ok(!csv.includes("."));
      assert.deepEqual(parsePoints(csv), { points, rectangles, notes: [], width, height: 1 });
    }),
    SEEDED,
  );
});

test("links and files of format 1 open as they always have", () => {
  const fixtures = JSON.parse(readFileSync("tests/fixtures/links-v1.json", "utf8"));
  assert.equal(fixtures.length, 4);
  for (const { link, opens } of fixtures) assert.deepEqual(asInFixtures(readLink(link)), opens);
  assert.deepEqual(asInFixtures(open(readFileSync("tests/fixtures/saved-v1.json"))), fixtures[1].opens);
});

test("a link cut short anywhere is refused", () => {
  const [, { link }] = JSON.parse(readFileSync("tests/fixtures/links-v1.json", "utf8"));
  for (let length = "#v=1".length; length < link.length; length++)
    assert.throws(() => readLink(link.slice(0, length)), /cut short/);
});

test("newer and damaged links and files say so", () => {
  for (const [link, message] of [
    ["#v=2&end", /newer release/],
    ["#v=x&end", /not a format version/],
    ["#points=0,0;1", /“points” is damaged. The last point has an x, 1, but no y/],
    ["#points=0,zero", /“zero” is not a number/],
    ["#points&show=grit", /“grit” is not one of/],
    ["#view=turn&seed=-1", /“seed” is damaged/],
    ["#s.points&s.puzzle&s.drawn=1,2", /not a rectangle/],
    ["#view=tour&s.hole=0,0,1", /“s.hole” is damaged. “0,0,1” is not a rectangle/],
    ["#view=tour&s.hole=0,0,1,1,1", /“s.hole” is damaged. .* not a rectangle/],
    ["#view=tour&s.hole=0.5,0,0.2,1", /“s.hole” is damaged. .* not a rectangle/],
    ["#view=tour&s.hole=0,0.5,1,0.5", /“s.hole” is damaged. .* not a rectangle/],
    ["#view=tour&s.hole=0,0,wide,1", /“s.hole” is damaged. “wide” is not a number/],
    ["#s.points=0.5,0&s.hole=0,0,1e999,1", /“s.hole” is damaged. “1e999” is not a number/],
  ]) {
    assert.throws(() => readLink(link), { code: "bad-input", message });
  }
  const file = (changes) =>
    JSON.stringify({ format: "anchored-packing", version: 1, width: 1, height: 1, points: [], ...changes });
  assert.throws(() => open(file({ version: 2 })), /newer release/);
  assert.throws(() => open(file({ settings: { show: 3 } })), /“settings” are damaged/);
});

test("too many points are left out of a link, which says so", () => {
  const { fragment, whole } = writeLink({
    route: DEFAULT_ROUTE,
    figure: { ...EMPTY_FIGURE, points: PointList.of(Array(4000).fill(1 / 3)) },
    viewFigure: null,
  });
  assert.deepEqual([fragment, whole, readLink(fragment).omitted], ["v=1&omitted=2000&end", false, true]);
});

test("a URL is escaped in a snippet", () => {
  assert.match(
    scriptSnippet(EMPTY_FIGURE, 'https://example.org/"><b>/'),
    /^<script src="https:\/\/example.org\/&#34;&#62;&#60;b&#62;\/anchored/,
  );
});

test("a link typed by hand may give a hole and no points", () => {
  const { lesson, figure, viewFigure } = readLink("#view=tour&stop=hole&s.hole=0.2,0,0.4,1/2");
  assert.deepEqual([lesson.hole, figure, viewFigure], [{ x0: 0.2, y0: 0, x1: 0.4, y1: 0.5 }, null, null]);
});

test("a snippet leaves out the Tour's hole, which the element cannot show", () => {
  const withHole = { ...EMPTY_FIGURE, hole: { x0: 0, y0: 0, x1: 1, y1: 1 } };
  assert.equal(scriptSnippet(withHole, ""), scriptSnippet(EMPTY_FIGURE, ""));
});
