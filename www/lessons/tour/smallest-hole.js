// The Tour's second question: which possible hole is the smallest, and how fast can it be found?

import { command } from "../../figure/model/commands.js";
import { label, line, rectMark } from "../../figure/model/marks.js";
import { possibleHoles } from "../../figure/solver/queries.js";
import { MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { formatNumber, pointName } from "../../figure/state/format.js";
import { interpolateRect, rectArea, rectCenter, rectFromCorners } from "../../figure/state/geometry.js";
import { PointList } from "../../figure/state/point-list.js";
import { figureFromPoints } from "../examples.js";
import { cellTable, fillHole } from "../queries.js";
import { randomPoints } from "../random.js";
import { arrowTestReason, holePicture, sideArrow, verdictBadge } from "./hole.js";
import { POINTS_FIGURE } from "./stop.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { CellTable, Rect, Strip } from "../../figure/solver/types.js" */
/** @import { Stop } from "./stop.js" */

/**
 * A good box, its first cut, and the two parts. There is always such a box, because Q itself is good.
 * @param {Figure} figure
 */
function firstCut(figure) {
  const filled = fillHole(figure, "unevenCut");
  const [cut] = filled.cuts;
  const parts = cut.parts.map((hole) => fillHole({ ...figure, hole }, "any"));
  const anchors = [...filled.sides, cut].map(({ anchor }) => anchor);
  const arrows = parts.flatMap(({ sides }) => sides).flatMap(sideArrow);
  return { cut, parts, arrows, picture: { packing: { rectangles: [], hole: filled.hole }, anchors } };
}

/** @type {Stop} */
export const splitStop = {
  id: "split",
  title: "Cut to a cell",
  source: "Lemma 9",
  figure: POINTS_FIGURE,
  needs: "hole",
  steps: [
    ({ figure }) => {
      const { cut, parts, arrows, picture } = firstCut(figure);
      const names = cut.from[0] === cut.to[0] ? ["left", "right"] : ["lower", "upper"];
      return {
        text: `A [cell] is a box that no grid line crosses. This good box is not a cell. Cut it in two along ${pointName(cut.anchor)}’s line.`,
        task: "Press a part that is good.",
        ...picture,
        marks: arrows,
        guesses: parts.map((part, i) => ({
          label: `${names[i]} part`,
          target: part.hole,
          isRight: part.good,
          result: arrowTestReason(part),
          ...holePicture(part),
        })),
      };
    },
    ({ figure }) => {
      const { parts, arrows, picture } = firstCut(figure);
      return {
        title: "One part is always good",
        text: "The old corners keep their arrows. Where the cutting arrow leaves the box, it arrives at both parts’ corners. Where it enters, those corners are either not inner, or on an inner side. That side’s arrow arrives at one of the two, and that part is good.",
        ...picture,
        marks: [
          ...arrows,
          ...parts.flatMap(({ hole, good, corners }) => [
            ...(good ? [label(hole, "good")] : []),
            ...corners
              .filter(({ arrivals }) => good || !arrivals)
              .map(({ at }) => verdictBadge(at, good, rectCenter(hole))),
          ]),
        ],
      };
    },
    ({ figure }) => {
      const { hole, cuts } = fillHole(figure, "unevenCut");
      const boxes = [hole, ...cuts.map(({ kept }) => kept)];
      return {
        title: "Keep cutting",
        text: "Keep a good part, and cut again until no line crosses it. So every good box contains a good cell, and the smallest good box is a cell.",
        seconds: cuts.length,
        animate(progress) {
          const current = boxes[Math.floor(progress * cuts.length)];
          const { packing, marks } = holePicture(fillHole({ ...figure, hole: current }, "any"));
          return { packing, marks: [rectMark(hole, "hole", { width: 2, dashed: true }), ...marks] };
        },
      };
    },
  ],
};

/**
 * A kind as two symbols: the arrow of each line, or a bar for the edge.
 * @param {Strip} strip
 */
export const kindSymbols = ({ kind }) => kind.map((side) => (side === null ? "|" : "↑↓→←"[side])).join("");

/**
 * A cell's area as a percentage, or × if the cell is not good.
 * @param {CellTable["cells"][number][number]} cell
 * @param {Figure} figure
 */
export function cellText({ rect, good }, { width, height }) {
  const percent = (100 * rectArea(rect)) / (width * height);
  // A tiny area has room for only one significant digit.
  return good ? `${formatNumber(percent, percent < 0.01 ? 1 : 2)}%` : "×";
}

/** @type {(figure: Figure, strip: Strip, axis: number) => Rect} */
const stripRect = ({ width, height }, { span: [low, high] }, axis) =>
  axis ? { x0: 0, x1: width, y0: low, y1: high } : { x0: low, x1: high, y0: 0, y1: height };

/**
 * The empty grid, with some columns and rows shaded, and some columns labelled with their kinds.
 * @param {Figure} figure
 * @param {Strip[][]} shaded The columns, then the rows.
 * @param {Strip[]} [labelled]
 */
function stripsPicture(figure, shaded, labelled = shaded[0]) {
  const regions = shaded.flatMap((strips, axis) => strips.map((strip) => stripRect(figure, strip, axis)));
  const labels = labelled.map((column) =>
    label({ ...stripRect(figure, column, 0), y1: 0.12 * figure.height }, kindSymbols(column)),
  );
  const shading = regions.map((rect) => rectMark(rect, "grid", { fillOpacity: 0.2 }));
  return { regions, packing: { rectangles: [] }, marks: [...shading, ...labels] };
}

/** @param {CellTable} table */
export const keptStrips = ({ strips }) => strips.map((all) => all.filter(({ kept }) => kept));

/**
 * The kept cells on their way from the grid to a table of equal cells that fills the square.
 * @param {Figure} figure
 * @param {CellTable} table
 * @param {number} progress
 */
function closingUp(figure, table, progress) {
  const [columns, rows] = keptStrips(table);
  const [width, height] = [figure.width / (columns.length + 1), figure.height / (rows.length + 1)];
  /**
   * Slot 0 of each axis holds the headings.
   * @type {(i: number, j: number) => Rect}
   */
  const slot = (i, j) => rectFromCorners([i * width, j * height], [(i + 1) * width, (j + 1) * height]);
  const marks = table.cells.flatMap((row, j) =>
    row.flatMap((cell, i) => {
      const rect = interpolateRect(cell.rect, slot(i + 1, j + 1), progress);
      const style = { fillOpacity: 0.2 * (1 - progress), width: cell.best ? 4 : 1, hatched: cell.best };
      return [rectMark(rect, cell.best ? "hole" : "grid", style), label(rect, cellText(cell, figure))];
    }),
  );
  const headings = [
    ...columns.map((strip, i) => label(slot(i + 1, 0), kindSymbols(strip))),
    ...rows.map((strip, j) => label(slot(0, j + 1), kindSymbols(strip))),
  ];
  return { marks: progress < 1 ? marks : [...marks, ...headings] };
}

/** @type {Stop} */
export const scanStop = {
  id: "scan",
  title: "Linear time",
  source: "Theorem 3, with a shorter method",
  // The six points of the other stops, and enough others to repeat some kinds.
  figure: figureFromPoints(
    `${POINTS_FIGURE.points.toArray().join(" ")} 0.1,1 0.61,0 0.87,0 0,0.1 0,0.28 0,0.37 1,0.8 1,0.9`,
  ),
  needs: "noCorner",
  steps: [
    ({ figure }) => {
      const [columns] = cellTable(figure).strips;
      return {
        text: "With n points there can be about n²/4 cells, which is too many to test. So look at the [columns] between the vertical lines. A column’s [kind] is what bounds it on each side: the edge (|), an arrow up, or an arrow down. Rows have kinds too.",
        ...stripsPicture(figure, [columns.filter((_, i) => i % 2)], columns),
      };
    },
    ({ figure }) => {
      const [columns, rows] = cellTable(figure).strips;
      const sameKind = (/** @type {Strip} */ { kind }) =>
        columns.filter((other) => `${other.kind}` === `${kind}`);
      const twins = sameKind(columns.find((column) => !column.kept) ?? columns[0]);
      const picture = stripsPicture(figure, [twins]);
      const holes = possibleHoles(figure);
      const verdicts = twins.flatMap(({ span: [x0, x1] }) =>
        rows.slice(1).map(({ span: [y0, y1] }) => {
          const isGood = holes.some((hole) => hole.x0 === x0 && hole.y0 === y0);
          return label({ x0, x1, y0, y1 }, isGood ? "✓" : "×");
        }),
      );
      return {
        title: "Only the kinds matter",
        text: "A cell gets its arrows from its column and its row. So two columns of one [kind] have good cells in the same rows, and the narrower column has the smaller ones.",
        result: twins.length > 1 ? "" : "With these points, no two columns have the same kind.",
        offersExample: twins.length < 2,
        ...picture,
        marks: [...picture.marks, ...(holes.length ? verdicts : [])],
      };
    },
    ({ figure }) => ({
      title: "Keep the narrowest",
      text: "So keep only the narrowest column of each kind. There are at most six: the first column, the last, and the kinds ↑↑, ↑↓, ↓↑ and ↓↓ between them. Do the same with the rows.",
      ...stripsPicture(figure, keptStrips(cellTable(figure))),
    }),
    ({ figure, answer }) => {
      const table = cellTable(figure);
      return {
        title: "Close up the rest",
        text: "What is left is a table of at most 6 × 6 cells. Its smallest good cell is the smallest good cell of the whole grid.",
        task: "Drag a point, and watch the table.",
        packing: { rectangles: [] },
        result: answer.fullyCovered
          ? "Facing points make a column or row of width 0, so nothing is uncovered."
          : "",
        layers: ["labels"],
        seconds: 2.5,
        // The cells stay in place at first, so that the student sees where they come from.
        animate: (progress) => closingUp(figure, table, Math.max(0, 1.5 * progress - 0.5)),
      };
    },
    ({ figure, answer, edit }) => {
      const { points } = figure;
      const table = cellTable(figure);
      const { marks } = stripsPicture(figure, keptStrips(table), []);
      const addPoints = () =>
        edit({ points: PointList.of([...points.flat(), ...randomPoints(100, figure)]) });
      return {
        title: "One walk along each axis",
        text: "With the points sorted, one walk finds the narrowest columns, and another the rows. Then at most 36 cells are tested. So the time is linear.",
        table,
        commands: [command("Add 100 points", addPoints, points.count + 100 <= MAX_EXPLAINED_POINTS)],
        result: "The Algorithm view reaches the same answer another way, with the paper’s 40 candidates.",
        packing: { rectangles: [], hole: answer.hole },
        marks,
        seconds: 2,
        animate(progress) {
          const x = progress * figure.width;
          return progress < 1 ? { marks: [...marks, line([x, 0], [x, figure.height], "grid", 4)] } : {};
        },
      };
    },
  ],
};
