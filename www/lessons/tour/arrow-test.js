// Which cells can be the hole, and how small that makes the best one.

import { command } from "../../figure/model/commands.js";
import { badge, line, rectMark, ring } from "../../figure/model/marks.js";
import { lerp } from "../../figure/scene/shapes.js";
import { findGaps, inspectCell, possibleHoles } from "../../figure/solver/queries.js";
import { formatAreaPercent, pluralize } from "../../figure/state/format.js";
import { rectArea, rectCenter, rectFromCorners, samePoint } from "../../figure/state/geometry.js";
import { PointList } from "../../figure/state/point-list.js";
import { boundChart } from "../charts.js";
import { evenlySpaced } from "../examples.js";
import { randomPoints } from "../random.js";
import { sideArrows, sidesOf } from "./run.js";
import { holders, holeless, showing } from "./stop.js";

/** @import { Point, Rect } from "../../figure/state/geometry.js" */
/** @import { Stop, Visit } from "./stop.js" */

const PLAIN = /** @type {const} */ (["packing", "grid", "labels"]);
/** More crosses than this would hide the cells. */
const MAX_CROSSED = 40;

/** The cells that are ruled out, each with a corner that does it. @param {Visit} visit */
function* ruledOut({ figure, answer }) {
  const [xs, ys] = answer.grid;
  for (let i = 1; i < xs.length; i++) {
    for (let j = 1; j < ys.length; j++) {
      const { cell, obstruction } = inspectCell(
        figure,
        rectCenter(rectFromCorners([xs[i - 1], ys[j - 1]], [xs[i], ys[j]])),
      );
      if (obstruction) yield { cell, obstruction };
    }
  }
}

/**
 * A ruled-out cell's two walls grow until they cross. Their rectangles then leave the piece between them.
 * @param {Visit} visit
 * @param {{cell: Rect, obstruction: Point}} ruled
 * @returns {import("./stop.js").Moment}
 */
function growingWalls(visit, { cell, obstruction }) {
  const [p, q] = sidesOf(visit, cell).filter(({ from }) => samePoint(from, obstruction));
  const shutIn = rectFromCorners(p.pin.position, q.pin.position);
  const rectangles = [
    { ...rectFromCorners(p.pin.position, q.to), anchor: p.pin.index },
    { ...rectFromCorners(q.pin.position, p.to), anchor: q.pin.index },
  ];
  return {
    says: `The walls of ${holders(rectangles)} must cross to get there. That makes one more room, and so a second hole (+), whatever the other points cover.`,
    rooms: [cell, shutIn, ...rectangles],
    walls: [p, q].map(({ pin, to }) => ({ from: pin.position, to, loose: false, across: false })),
    play(progress) {
      const walls = [p, q].map(({ pin, to }) =>
        line(pin.position, lerp(pin.position, to, progress), pin.index, 5, "end"),
      );
      if (progress < 1) return { packing: { rectangles: [], hole: cell }, marks: walls };
      const second = [
        rectMark(shutIn, "hole", { hatched: true, width: 2.4 }),
        badge(rectCenter(shutIn), "+", "hole"),
      ];
      return {
        packing: { rectangles, hole: cell },
        marks: [...second, ...walls],
      };
    },
  };
}

/** Some packing, in grey, that leaves just this hole. @param {Visit} visit @param {Rect} hole */
const allBut = ({ figure }, hole) => ({
  packing: { rectangles: [], hole },
  marks: findGaps(figure, [{ ...hole, anchor: 0 }]).map((rect) =>
    rectMark(rect, "ink", { fillOpacity: 0.2 }),
  ),
});

/**
 * A loose wall slides into such a packing's hole.
 * @param {Visit} visit
 * @param {{cell: Rect, obstruction: Point}} ruled
 * @param {number} progress
 */
function shrinking(visit, { cell, obstruction: [start] }, progress) {
  const x = start + (rectCenter(cell)[0] - start) * progress;
  const { packing, marks } = allBut(visit, { ...cell, [start === cell.x0 ? "x0" : "x1"]: x });
  const wall = line([x, cell.y0], [x, cell.y1], "ink", 8);
  return { packing, marks: [...marks, rectMark(cell, "hole", { width: 1.5, dashed: true }), wall] };
}

/** @type {Stop} */
export const whichStop = {
  id: "which",
  title: "Which cells can be the hole",
  source: "Lemmas 1 and 8",
  figure: showing("0.3,0 0.62,1 0,0.68 1,0.36", "grid", "holes"),
  steps(visit) {
    const { figure, answer } = visit;
    const good = possibleHoles(figure);
    const cells = (answer.grid[0].length - 1) * (answer.grid[1].length - 1);
    const everyCell = {
      title: "The arrow test",
      text: "So, with no corner or facing points, a cell can be the only [hole] exactly when it is good: when at none of its own corners do both [arrows] leave along its sides. Four corners, four looks.",
      task: "Good cells are red, deeper if smaller. Press any cell to see its packing, or what rules it out.",
      says:
        holeless(visit) ||
        `${good.length} of ${pluralize(cells, "cell")} can be the hole. The smallest is ${formatAreaPercent(answer.holeArea, figure)}.`,
    };
    const [bad] = answer.fullyCovered ? [] : ruledOut(visit);
    if (!bad) return [everyCell];
    const roomy = good.reduce((best, cell) => (rectArea(cell) > rectArea(best) ? cell : best));
    const crossing = growingWalls(visit, bad);
    const blank = { layers: PLAIN, packing: { rectangles: [] } };
    const supposed = allBut(visit, bad.cell);
    const filled = {
      packing: inspectCell(figure, rectCenter(roomy)).packing ?? answer,
      marks: sideArrows(visit, roomy),
    };
    return [
      {
        title: "Can this cell be the hole?",
        text: "Forget about size for a moment. Which cells of the [grid] can be the only hole of some packing? Each line’s arrow leads away from its point.",
        task: "One of these two can. Press it.",
        ...blank,
        marks: [bad.cell, roomy].flatMap((cell, i) => [
          rectMark(cell, "ink", { fillOpacity: 0.12 }),
          ...sideArrows(visit, cell),
          badge(rectCenter(cell), String(i + 1)),
        ]),
        guesses: [
          { label: "cell 1", target: bad.cell, isRight: false, ...crossing },
          {
            label: "cell 2",
            target: roomy,
            isRight: true,
            says: "It is good, so we can fill round it.",
            ...filled,
          },
        ],
      },
      {
        title: "A cell that is not good",
        text: "Both arrows lead away from one of this cell’s corners. If no wall is loose, then to fence the cell both [walls] must come from their points and pass through that corner.",
        ...blank,
        ...crossing,
      },
      {
        title: "Could another packing do it?",
        text: "Suppose that some packing, shown grey, covers all but this cell. Then rectangles line each inner side of the [hole] with no break. So that whole side is part of one wall.",
        layers: PLAIN,
        packing: supposed.packing,
        marks: [
          ...supposed.marks,
          ...sidesOf(visit, bad.cell).map(({ from, to }) => line(from, to, "highlight", 8)),
        ],
      },
      {
        title: "Slide its loose walls",
        text: "A loose wall beside the [hole] has rectangles all along its back, but not its front, so it slides inwards. Any other loose wall has them all along both sides, so it uncovers nothing. After each slide the hole is still a box, no larger, so this holds again.",
        layers: PLAIN,
        play: (progress) => shrinking(visit, bad, progress),
      },
      {
        title: "So the cell would be good",
        text: "The count then finds an empty good room, which must lie inside this cell. But walls from anchors lie on the [grid], so rooms are made of whole cells. The room is the cell itself, so the cell is good. This one fails at the ring, so there is no such packing.",
        layers: PLAIN,
        packing: supposed.packing,
        marks: [...supposed.marks, ...sideArrows(visit, bad.cell), ring(bad.obstruction)],
      },
      everyCell,
    ];
  },
};

/** @type {Stop} */
export const sizeStop = {
  id: "size",
  title: "How small the hole must be",
  source: "Section 5 has the weaker bound 1/(n/2 + 1)",
  figure: showing("0.22,0 0.48,1 0.76,0 0,0.3 1,0.66", "grid"),
  formerly: { id: "bound", points: "1/6,0 2/6,0 3/6,0 4/6,0 5/6,0" },
  steps(visit) {
    const { figure, answer, edit } = visit;
    const [v, h] = answer.grid.map((lines) => lines.length - 2);
    const n = v + h;
    const count = Math.max(1, figure.points.count);
    const crossed = !answer.fullyCovered && v * h <= MAX_CROSSED ? [...ruledOut(visit)] : [];
    const limit = formatAreaPercent((figure.width * figure.height) / (n + 1), figure);
    return [
      {
        title: "At least n + 1 good cells",
        text: "Draw all n lines of the [grid] as walls, and count rooms as before. With c crossings there are n + 1 + c cells, and each crossing rules out at most one, shown grey. So at least n + 1 cells are good.",
        says:
          holeless(visit) ||
          `Here n = ${n} and c = ${v * h}: ${pluralize((v + 1) * (h + 1), "cell")}, of which ${possibleHoles(figure).length} are good.`,
        packing: { rectangles: [] },
        marks: crossed.flatMap(({ cell, obstruction }) => [
          rectMark(cell, "ink", { fillOpacity: 0.15 }),
          line(obstruction, lerp(obstruction, rectCenter(cell), 0.8), "ink", 2.5, "end"),
        ]),
      },
      {
        title: "The hole is at most 1/(n + 1)",
        text: "The good cells do not overlap, so the smallest is at most 1/(n + 1) of the square.",
        task: "Even spacing along one side reaches that. Can you pass it?",
        says:
          holeless(visit) ||
          `With ${pluralize(n, "point")} the hole is at most ${limit}. Here it is ${formatAreaPercent(answer.holeArea, figure)}.`,
        chart: boundChart(n, 1 - answer.coverage),
        commands: [
          command("Worst case", () => edit({ width: 1, height: 1, points: evenlySpaced(count).points })),
          command("Random points", () => edit({ points: PointList.of(randomPoints(count, figure)) })),
        ],
      },
    ];
  },
};
