// Five shapes, each the product of two gaps, and the one scan that finds the least gaps.

import { badge, line, rectMark } from "../../figure/model/marks.js";
import { lerp } from "../../figure/scene/shapes.js";
import { SIDE_NAMES } from "../../figure/state/boundary.js";
import {
  formatAreaPercent,
  formatNumber,
  formatSize,
  pluralize,
  pointName,
  RULE_NAMES,
} from "../../figure/state/format.js";
import { rectArea, rectCenter } from "../../figure/state/geometry.js";
import { rings } from "../marks.js";
import { scan, trace } from "../queries.js";
import { sideArrows, sidesOf } from "./run.js";
import { holeless, named, showing } from "./stop.js";

/** @import { Rect } from "../../figure/state/geometry.js" */
/** @import { Stop, TourStep, Visit } from "./stop.js" */

const SHAPES = /** @type {const} */ ([
  {
    rule: "1",
    why: "One wall makes no inner corner, so any point will do. Call the distance between two parallel lines or edges a gap. The gap a runs from the edge to that point’s line, and b is the square’s whole side.",
  },
  {
    rule: "2a",
    why: "Two walls meet at one inner corner, where an arrow must arrive. So one of the two points must touch the hole. One gap runs along the edge, from the square’s corner to that point. The other runs from that edge to any line parallel to it.",
  },
  {
    rule: "2b",
    why: "Two parallel walls make no inner corner, so any two points will do. The gap a runs between their lines, and b is the square’s whole side.",
  },
  {
    rule: "3",
    why: "Three walls make two inner corners. The middle wall’s arrow arrives at one. At the other, the next wall’s arrow must arrive, so its point touches the hole. The gap a runs from that point to any parallel line. The gap b runs from the edge to a middle wall whose arrow goes the way that a does.",
  },
  {
    rule: "4",
    why: "Four walls make four inner corners, one for each arrow, so they go round. Clockwise, a runs rightwards from a bottom point to a top point, and b upwards from a right point to a left point. Anticlockwise, swap both.",
  },
]);

const SHAPE_KINDS = `          a, rightwards   b, upwards
Edge      edge to any     edge to edge
Corner    edge to bottom  edge to any
Slab      any to any      edge to edge
Notch     bottom to any   edge to left
Pinwheel  bottom to top   right to left`;

/** The gap a is the one between more walls. @param {Visit} visit @param {Rect} hole */
function isAlongY(visit, hole) {
  const axes = sidesOf(visit, hole).map(({ axis }) => axis);
  return axes.filter((axis) => axis === 1).length > axes.length / 2;
}

/** A hole's size, as a × b. @param {Visit} visit @param {Rect} hole */
const gapProduct = (visit, hole) =>
  formatSize(isAlongY(visit, hole) ? { x0: hole.y0, x1: hole.y1, y0: hole.x0, y1: hole.x1 } : hole);

/** The strips whose crossing is the hole, named a and b. @param {Visit} visit @param {import("../../figure/model/display.js").Packing} packing */
function gapStrips(visit, { hole }) {
  if (!hole) return [];
  const { width, height } = visit.figure;
  const [x, y] = rectCenter(hole);
  // Each is measured and named at the end that is further from the hole.
  const [level, across] = [(y > height / 2 ? 0.05 : 0.95) * height, (x > width / 2 ? 0.05 : 0.95) * width];
  const strips = [
    { rect: { ...hole, y0: 0, y1: height }, ruler: line([hole.x0, level], [hole.x1, level], "ink", 4) },
    { rect: { ...hole, x0: 0, x1: width }, ruler: line([across, hole.y0], [across, hole.y1], "ink", 4) },
  ];
  if (isAlongY(visit, hole)) strips.reverse();
  return strips
    .filter(({ rect }) => rectArea(rect) < width * height)
    .flatMap(({ rect, ruler }, i) => [
      rectMark(rect, "ink", { fillOpacity: 0.12 }),
      ruler,
      badge(lerp(ruler.from, ruler.to, 0.5), "ab"[i], "ink", [x, y]),
    ]);
}

/** @type {Stop} */
export const shapesStop = {
  id: "shapes",
  title: "Only five shapes",
  source: "Theorem 2",
  figure: showing("0.4,0 0.52,1 0,0.58 1,0.46 0.2,1 0.78,0", "grid"),
  steps(visit) {
    const { figure, answer, go } = visit;
    const best = trace(figure).bestOfShape;
    const winner =
      holeless(visit) ||
      `${RULE_NAMES[answer.rule ?? 1]} wins, with ${formatAreaPercent(answer.holeArea, figure)} left over.`;
    const gallery = SHAPES.map(({ rule }, i) => ({
      label: RULE_NAMES[rule],
      note: best[i] ? formatAreaPercent(best[i].holeArea, figure) : "none",
      packing: best[i],
      run: () => go(i + 1),
    }));
    const shapes = SHAPES.map(({ rule, why }, i) => {
      const packing = best[i];
      const result =
        packing?.hole &&
        `The best ${RULE_NAMES[rule].toLowerCase()} leaves ${gapProduct(visit, packing.hole)} = ${formatAreaPercent(packing.holeArea, figure)}.`;
      return {
        title: RULE_NAMES[rule],
        text: `${why} [Hole] = a × b.`,
        says: result || holeless(visit) || "These points cannot make this shape.",
        packing: packing ?? { rectangles: [] },
        marks: packing?.hole ? [...gapStrips(visit, packing), ...sideArrows(visit, packing.hole)] : [],
      };
    });
    return [
      {
        title: "Five shapes",
        text: "With n points there can be about n²/4 cells, too many to test. Look instead at all good boxes of the [grid], cells or not: we can fill round any. Each has one to four [walls], and two either meet or are parallel. That makes five shapes, each in up to eight positions.",
        says: winner,
        gallery,
      },
      ...shapes,
      {
        title: "Kinds of gap",
        text: "A gap’s kind says what is at each end. “Bottom to top” starts at a bottom point’s line and ends at a top point’s, and “any” is any point. Here is each shape in one position. Turning and mirroring give the others.",
        code: SHAPE_KINDS,
        marks: gapStrips(visit, answer),
      },
      {
        title: "Only the least gaps matter",
        text: "The kinds fix the arrows, and the arrows alone make a box good. So any a and b of a shape’s kinds cross in a good box. Its best [hole] is then the least a times the least b.",
        says: winner,
        marks: gapStrips(visit, answer),
      },
    ];
  },
};

/** The kinds of gap along x: the side of its left point, and of its right. */
const KINDS = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
];
/** A longer scan is shown up to here, and then finished at once. */
const MAX_SCANNED = 12;

/** Nine points a side, staggered evenly but for one close pair each way. */
const LATTICE = [0, 1, 2, 3, 4, 5, 6, 7, 8]
  .map((i) => [7 + 10 * i, i === 4 ? 50.5 : 12 + 10 * i].map((hundredths) => hundredths / 100))
  .map(([early, late]) => `${early},0 ${late},1 0,${late} 1,${early}`)
  .join(" ");

const SCAN_CODE = `last = [-∞, -∞]  # by side
for p in merge(bottom, top):
  for s in [BOTTOM, TOP]:
    gap = p.x - last[s]
    if gap < best[s][p.side]:
      best[s][p.side] = gap
  last[p.side] = p.x`;

/**
 * The least gaps so far, as a table and as numbered bars.
 * @param {Visit} visit
 * @param {import("../../figure/solver/types.js").ClosestPair[]} pairs
 */
function leastGaps({ figure, answer }, pairs) {
  const found = KINDS.map((kind) => pairs.find(({ sides }) => `${sides}` === `${kind}`));
  const table = found.map((pair, i) => [
    `${i + 1}. ${KINDS[i].map((side) => SIDE_NAMES[side]).join(" to ")}`,
    pair ? pair.points.map(pointName).join("–") : "",
    pair ? formatNumber(pair.gap) : "none",
  ]);
  const marks = found.flatMap((pair, i) => {
    if (!pair) return [];
    const [x0, x1] = pair.points.map((index) => answer.placedPoints[index].position[0]);
    const bar = { x0, x1, y0: (0.76 - 0.2 * i) * figure.height, y1: (0.84 - 0.2 * i) * figure.height };
    return [
      rectMark(bar, "accent", { fillOpacity: 0.35, width: 2 }),
      badge(rectCenter(bar), String(i + 1), "accent"),
    ];
  });
  return { table, marks, packing: { rectangles: [] } };
}

/** @type {Stop} */
export const scanStop = {
  id: "scan",
  title: "One scan finds the gaps",
  source: "Theorem 3",
  figure: showing("0.07,0 0.26,1 0.38,0 0.58,0 0.65,1 0.81,1 0.95,0 0,0.14 1,0.47 0,0.55 1,0.88", "grid"),
  formerly: { id: "pairs", points: LATTICE },
  steps(visit) {
    const { figure, answer } = visit;
    const sweeps = scan(figure);
    /** @type {TourStep[]} */
    const scanning = sweeps.slice(0, MAX_SCANNED).map(({ point, pairs }, i) => {
      const { position, side } = answer.placedPoints[point];
      const gains = pairs
        .filter(({ points }) => points[1] === point)
        .map(({ points }) => points.map(named).join("–"));
      const gaps = leastGaps(visit, pairs);
      const passed = rectMark({ x0: 0, y0: 0, x1: position[0], y1: figure.height }, "ink", {
        fillOpacity: 0.06,
      });
      return {
        title: `Next is ${pointName(point)}, on the ${SIDE_NAMES[side ?? 0]}`,
        text:
          i < 3
            ? `The least gap that ends at ${named(point)} starts at the last point passed on the bottom, or on the top. So measure back to just those two, if there are any yet.`
            : `Measure back from ${named(point)} to the last bottom point and the last top point.`,
        says: gains.length ? `The least of its kind so far: ${gains.join(", and ")}.` : "No gap improves.",
        ...gaps,
        marks: [passed, line([position[0], 0], [position[0], figure.height], "ink", 4), ...gaps.marks],
      };
    });
    const finished = leastGaps(visit, sweeps.at(-1)?.pairs ?? []);
    const anchors = answer.rectangles.map(({ anchor }) => anchor);
    return [
      {
        title: "Four kinds of gap",
        text: "The points come in order round the edge, so each side is sorted. Leave the edges for later. Then a gap across runs from a bottom or top point to a later one: four kinds. Walk along both sides at once, always taking the nearer next point.",
        ...leastGaps(visit, []),
      },
      ...scanning,
      {
        title: "The scan as code",
        text: "Each best starts at ∞. Each point is visited once, with two subtractions. The gaps to the square’s own sides come from the first and last points on each side.",
        code: SCAN_CODE,
        packing: finished.packing,
        marks: finished.marks,
      },
      {
        title: "Forty products",
        text: "A second scan, up the left and right sides, finds the least gaps that way. Each of 5 shapes in 8 positions then takes its least a and least b, of any kinds that it allows. The least product is the best [hole]. Keep each gap’s two points, and we know where it is.",
        marks: gapStrips(visit, answer),
      },
      {
        title: "Linear time",
        text: "Filling round the [hole] takes constant time. The two full covers cost nothing extra: one look tells whether a point is on a corner, and facing points are neighbours in a scan, with a gap of 0. Two scans and 40 products: the time is linear.",
        task: "Drag a hollow point. Nothing changes until it makes a smaller hole.",
        says:
          holeless(visit) ||
          `Among ${pluralize(figure.points.count, "point")}, the hole is ${formatSize(/** @type {Rect} */ (answer.hole))}.`,
        marks: [...gapStrips(visit, answer), ...rings(visit, anchors)],
      },
    ];
  },
};
