// The Tour's third question: how fast can the smallest good cell be found?

import { msg, numeric } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { clashMarks, goodCellMark, line, rectMark } from "../../figure/model/marks.js";
import { label } from "../../figure/scene/lesson-marks.js";
import { findClashes, possibleHoles } from "../../figure/solver/queries.js";
import { axisOf } from "../../figure/state/boundary.js";
import { MAX_EXPLAINED_POINTS } from "../../figure/state/figure.js";
import { formatAreaPercent, formatNumber, formatPercent, pointName } from "../../figure/state/format.js";
import { extent, rectArea, withCoordinate } from "../../figure/state/geometry.js";
import { PointList } from "../../figure/state/point-list.js";
import { distinctPoints } from "../marks.js";
import { cellTable, sidesOf } from "../queries.js";
import { randomPoints } from "../random.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Rect, Strip } from "../../figure/solver/types.js" */
/** @import { Stop, StepContext } from "./stop.js" */

const NO_RECTANGLES = { rectangles: [] };
const ARROW_SYMBOLS = "↑↓→←";
/** The panel shows this many points of the merged list, round the walk's position. */
const LIST_LENGTH = 8;

/**
 * A kind as two symbols, placed as its two lines are: the arrow of each line, or a bar for the boundary.
 * @param {Strip} strip
 * @param {number} axis
 */
function kindSymbols({ kind }, axis) {
  const [low, high] = kind.map((side) => (side === null ? "|—"[axis] : ARROW_SYMBOLS[side]));
  return axis ? `${high}\n${low}` : low + high;
}

/** @type {(figure: Figure, strip: Strip, axis: number) => Rect} */
const stripRect = ({ width, height }, { span: [low, high] }, axis) =>
  axis ? { x0: 0, x1: width, y0: low, y1: high } : { x0: low, x1: high, y0: 0, y1: height };

/**
 * Writes the kinds of columns above Q, and the kinds of rows to its right.
 * @param {Figure} figure
 * @param {Strip[][]} strips The columns, then the rows.
 */
const kindLabels = (figure, strips) =>
  strips.flatMap((list, axis) =>
    list.map((strip) => {
      const outerSide = axis ? { x0: figure.width } : { y0: figure.height };
      return label({ ...stripRect(figure, strip, axis), ...outerSide }, kindSymbols(strip, axis));
    }),
  );

/**
 * Greys the columns and rows that have been dropped.
 * @param {Figure} figure
 * @param {Strip[][]} strips
 * @param {number[]} walked How far the walk along each axis has come.
 */
const droppedMarks = (figure, strips, walked = [figure.width, figure.height]) =>
  strips.flatMap((list, axis) =>
    list
      .filter(({ droppedAt }) => droppedAt !== null && droppedAt <= walked[axis])
      .map((strip) => stripRect(figure, strip, axis))
      .flatMap((rect) => [
        rectMark(rect, "grid", { fillOpacity: 0.3 }),
        rectMark(rect, "grid", { width: 1 }),
      ]),
  );

/**
 * The columns of one kind. Of the kinds that have several columns, it is the one whose narrowest column is widest.
 * @param {Strip[]} columns
 */
function clearestKind(columns) {
  const kinds = columns.map((column) => kindSymbols(column, 0));
  const groups = [...new Set(kinds)].map((kind) => columns.filter((_, i) => kinds[i] === kind));
  /** @param {Strip[]} group */
  const leastWidth = (group) =>
    group.length > 1 ? Math.min(...group.map(({ span }) => span[1] - span[0])) : 0;
  return groups.reduce((best, group) => (leastWidth(group) > leastWidth(best) ? group : best));
}

/** @param {StepContext} context @param {number} count */
const addPoints = ({ figure, edit }, count) =>
  command(
    msg("add-points", { count }),
    () => {
      const added = randomPoints(count, figure, Math.random, figure.points.toArray());
      edit({ points: PointList.of([...figure.points.flat(), ...added]) });
    },
    figure.points.count + count <= MAX_EXPLAINED_POINTS,
  );

/**
 * A cell's area as a percentage. A tiny area has room for only one significant digit.
 * @param {Rect} rect
 * @param {Figure} figure
 */
function shortPercent(rect, { width, height }) {
  const percent = (100 * rectArea(rect)) / (width * height);
  return formatPercent(percent, percent < 0.01 ? 1 : 2);
}

/**
 * The merged list, and the narrowest strip of each kind that the walk along one axis has passed.
 * @type {(context: StepContext, strips: Strip[][], axis: number, at: number) => Required<Pick<import("./stop.js").TourStep, "lists" | "marks">>}
 */
function walkPicture(context, strips, axis, at) {
  const { figure, answer } = context;
  const merged = distinctPoints(context)
    .map((point) => answer.placedPoints[point])
    .filter(({ side }) => axisOf(side ?? 0) === axis)
    .sort((a, b) => a.position[axis] - b.position[axis]);
  const start = Math.max(0, merged.filter(({ position }) => position[axis] <= at).length - LIST_LENGTH);
  const names = merged
    .slice(start, start + LIST_LENGTH)
    .map(({ index, side }) => pointName(index) + ARROW_SYMBOLS[side ?? 0]);
  const narrowest = strips[axis].filter(
    ({ span, droppedAt }) => span[1] <= at && (droppedAt === null || droppedAt > at),
  );
  return {
    lists: [
      { label: msg("walk-list"), items: [...(start ? ["…"] : []), ...names] },
      {
        label: msg("walk-narrowest"),
        items: narrowest.map((strip) =>
          numeric(
            `${kindSymbols(strip, axis).replace("\n", "/")}: ${formatNumber(strip.span[1] - strip.span[0], 2).digits}`,
          ),
        ),
      },
    ],
    marks: [
      ...droppedMarks(figure, strips, axis ? [figure.width, at] : [at, 0]),
      ...narrowest.map((strip) =>
        rectMark(stripRect(figure, strip, axis), "highlight", { fillOpacity: 0.12, width: 1.5 }),
      ),
      ...kindLabels(figure, axis ? [[], narrowest] : [narrowest]),
    ],
  };
}

/** @type {Stop} */
export const scanStop = {
  id: "scan",
  title: msg("columns-title"),
  hasOwnPoints: true,
  needs: "noCorner",
  steps: [
    (context) => {
      const { figure } = context;
      const { strips } = cellTable(figure);
      return {
        text: msg("columns-text"),
        commands: [addPoints(context, 8)],
        packing: NO_RECTANGLES,
        regions: [stripRect(figure, strips[0][strips[0].length >> 1], 0)],
        marks: kindLabels(figure, strips),
      };
    },
    ({ figure }) => {
      const { strips } = cellTable(figure);
      const [columns] = strips;
      const sameKindColumns = clearestKind(columns).map((column) => stripRect(figure, column, 0));
      const goodCells = possibleHoles(figure).filter((cell) =>
        sameKindColumns.some(({ x0 }) => x0 === cell.x0),
      );
      return {
        title: msg("kinds-title"),
        text: msg("kinds-text"),
        result: sameKindColumns.length > 1 ? msg("kinds-result") : msg("kinds-result-none"),
        offersExample: sameKindColumns.length < 2,
        packing: NO_RECTANGLES,
        marks: [
          ...goodCells.map(goodCellMark),
          ...sameKindColumns.map((rect) => rectMark(rect, "ink", { width: 3 })),
          clashMarks(findClashes(figure)),
          ...kindLabels(figure, strips),
        ],
      };
    },
    (context) => {
      const { figure, edit, pointedAt = figure.entry } = context;
      const { strips, cells } = cellTable(figure);
      const [columns, rows] = strips.map((list) => list.filter(({ droppedAt }) => droppedAt === null));
      // Until the student chooses a cell, the best one is chosen.
      const chosen =
        cells.flat().find((cell) => `${sidesOf(cell.rect)}` === `${pointedAt}`) ??
        cells.flat().find(({ best }) => best) ??
        cells[0][0];
      const { rect } = chosen;
      const tableRows = cells.map((row, j) => ({
        heading: kindSymbols(rows[j], 1),
        cells: row.map((cell) => ({
          text: cell.good ? shortPercent(cell.rect, figure) : "–",
          isBest: cell.best,
          isChosen: cell === chosen,
          sides: sidesOf(cell.rect),
          choose: () => edit({ entry: sidesOf(cell.rect) }),
        })),
      }));
      return {
        title: msg("table-title"),
        text: msg("table-text"),
        task: msg("table-task"),
        table: { columns: columns.map((column) => kindSymbols(column, 0)), rows: tableRows.reverse() },
        commands: [addPoints(context, 100)],
        edits: ["entry"],
        packing: NO_RECTANGLES,
        marks: [
          ...droppedMarks(figure, strips),
          ...[
            { y0: 0, y1: figure.height },
            { x0: 0, x1: figure.width },
          ].map((across) => rectMark({ ...rect, ...across }, "highlight", { fillOpacity: 0.2, width: 1.5 })),
          ...kindLabels(figure, [columns, rows]),
        ],
      };
    },
    (context) => {
      const { figure, answer } = context;
      const { strips } = cellTable(figure);
      const end = walkPicture(context, strips, 0, figure.width);
      return {
        title: msg("walk-title"),
        text: msg("walk-text"),
        result: msg("walk-result", { percent: formatAreaPercent(answer.holeArea, figure) }),
        packing: { rectangles: [], hole: answer.hole },
        ...end,
        seconds: 8,
        animate(progress) {
          if (progress === 1) return {};
          const axis = Math.floor(2 * progress);
          const at = (2 * progress - axis) * extent(figure, axis);
          const [from, to] = [
            withCoordinate([0, 0], axis, at),
            withCoordinate([figure.width, figure.height], axis, at),
          ];
          const { lists, marks } = walkPicture(context, strips, axis, at);
          return {
            result: "",
            packing: NO_RECTANGLES,
            lists,
            marks: [...marks, line(from, to, "highlight", 4)],
          };
        },
      };
    },
    ({ answer }) => ({
      title: msg("end-title"),
      text: msg("end-text"),
      task: msg("end-task"),
      menus: ["views", "extras"],
      packing: answer,
    }),
  ],
};
