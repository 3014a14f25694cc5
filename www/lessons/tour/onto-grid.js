// The start of the Tour's second question: draw any packing, and move its stray lines onto the grid.

import { msg, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { line, rectMark } from "../../figure/model/marks.js";
import { LOCKED_TOOL } from "../../figure/model/tool.js";
import { grip, label } from "../../figure/scene/lesson-marks.js";
import { formatNumber } from "../../figure/state/format.js";
import { extent, rectCenter } from "../../figure/state/geometry.js";
import { clamp, closest, niceStep, roundTo } from "../../figure/state/rounding.js";
import { messyPacking } from "../queries.js";
import { randomSeed } from "../random.js";
import { coverageOf, studentPacking } from "./student-packing.js";

/** @import { AnchoredRect, Rect, StrayMove } from "../../figure/solver/types.js" */
/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Stop } from "./stop.js" */

const SIDE_FIELDS = /** @type {const} */ ([
  ["x0", "x1"],
  ["y0", "y1"],
]);
/** A drawn corner snaps to a line within this fraction of Q's side. */
const SNAP_FRACTION = 0.03;

/**
 * Snaps a coordinate to a nearby line of Λ or side of a rectangle, or else rounds it to a short decimal.
 * @type {(solved: import("../marks.js").SolvedFigure, axis: number, at: number) => number}
 */
function snapFreehand({ figure, answer }, axis, at) {
  const sides = figure.drawn?.flatMap((rect) => SIDE_FIELDS[axis].map((field) => rect[field])) ?? [];
  const length = extent(figure, axis);
  const nearest = closest([...answer.grid[axis], ...sides], at);
  return Math.abs(nearest - at) <= SNAP_FRACTION * length
    ? nearest
    : clamp(roundTo(at, niceStep(length / 100)), 0, length);
}

/** @type {Stop} */
export const drawStop = {
  id: "draw",
  title: msg("draw-title"),
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    (context) => {
      const { figure, edit } = context;
      const { drawn = [] } = figure;
      const standIn = drawn.length ? [] : studentPacking(figure).drawn;
      return {
        text: msg("draw-text"),
        task: msg("draw-task"),
        printed: { title: msg("draw-printed-title"), result: "" },
        result: drawn.length
          ? msg("draw-result", { percent: coverageOf(figure, drawn) })
          : msg("draw-result-empty"),
        commands: [
          command(msg("draw-random"), () => edit({ drawn: messyPacking(figure, randomSeed()) })),
          command(msg("draw-erase"), () => edit({ drawn: [] }), drawn.length > 0),
        ],
        packing: { rectangles: drawn },
        marks: standIn.map((rect) =>
          rectMark(rect, rect.anchor, {
            width: 2,
            dashed: true,
            fillOpacity: 0.06,
            text: msg("mark-dashed"),
          }),
        ),
        edits: ["drawn"],
        tool: {
          kind: "draw",
          drawn,
          changesFor: (packing) => ({ drawn: packing }),
          snap: (axis, at) => snapFreehand(context, axis, at),
        },
      };
    },
  ],
};

/** @type {(rect: Rect, axis: number, at: number) => Rect} */
const flattened = (rect, axis, at) => (axis ? { ...rect, y0: at, y1: at } : { ...rect, x0: at, x1: at });

/** @type {(figure: Figure, axis: number, at: number) => Rect} */
export const lineAcross = ({ width, height }, axis, at) =>
  flattened({ x0: 0, y0: 0, x1: width, y1: height }, axis, at);

/** @param {Rect} rect */
export const dashedLine = ({ x0, y0, x1, y1 }) => ({ ...line([x0, y0], [x1, y1], "ink", 1.5), dashed: true });

/**
 * The packing with a stray line partway through its move, and the sides on that line drawn thick.
 * @param {readonly AnchoredRect[]} before
 * @param {StrayMove} move
 * @param {number} at
 */
function movedTo(before, { axis, from, to }, at) {
  const [low, high] = SIDE_FIELDS[axis];
  const marks = [];
  const rectangles = [];
  const sides = [];
  for (const rect of before) {
    const field = [low, high].find((each) => rect[each] === from);
    const moved = field ? { ...rect, [field]: at } : rect;
    if (moved[low] < moved[high]) rectangles.push(moved);
    if (!field) continue;
    const side = flattened(rect, axis, at);
    sides.push(side);
    const grows = (field === high) === (at === from ? to > from : at > from);
    marks.push(
      line([side.x0, side.y0], [side.x1, side.y1], "ink", 6),
      label(moved, grows ? msg("label-grows") : msg("label-shrinks"), { hasBackground: true }),
    );
  }
  return { packing: { rectangles }, marks, sides };
}

/** @type {Stop} */
export const slideStop = {
  id: "slide",
  title: msg("stray-title"),
  tool: LOCKED_TOOL,
  needs: "hole",
  steps: [
    ({ figure, drag }) => {
      const { drawn, moves } = studentPacking(figure);
      const text = msg("stray-text");
      if (!moves.length)
        return {
          text,
          result: msg("stray-result-none", { percent: coverageOf(figure, drawn) }),
          offersExample: true,
          packing: { rectangles: drawn },
        };
      const [move, ...others] = moves;
      const {
        axis,
        from,
        to,
        tie,
        limits: [low, high],
      } = move;
      const at = figure.stray?.[0] === from ? clamp(figure.stray[1] ?? from, low, high) : from;
      const { packing, marks, sides } = movedTo(drawn, move, at);
      const rect = lineAcross(figure, axis, at);
      const regions = [rect, ...others.map((other) => lineAcross(figure, other.axis, other.from))];
      const direction = [
        ["left", "right"],
        ["down", "up"],
      ][axis][Number(to > from)];
      const result = msg("stray-result", {
        percent: coverageOf(figure, packing.rectangles),
        direction: tie ? "tie" : direction,
      });
      /** @param {number} position */
      const moveTo = (position) => drag({ stray: [from, clamp(position, low, high)] });
      const stops = [low, (low + from) / 2, from, (from + high) / 2, high];
      return {
        text,
        task: msg("stray-task"),
        result,
        packing,
        regions,
        marks: [...regions.map(dashedLine), ...marks, grip(rectCenter(sides[0]), "ink")],
        edits: ["stray"],
        tool: {
          kind: "locked",
          sliders: [
            {
              label: msg("stray-name"),
              rect,
              axis,
              stops,
              valueText: sentences(msg("stray-position", { axis: "xy"[axis], at: formatNumber(at) }), result),
              moveTo,
            },
          ],
        },
      };
    },
    ({ figure }) => {
      const { drawn, moves, onGrid } = studentPacking(figure);
      const strayLines = moves.map(({ axis, from }) => dashedLine(lineAcross(figure, axis, from)));
      return {
        title: msg("onto-grid-title"),
        text: msg("onto-grid-text"),
        result: msg("onto-grid-result", {
          before: coverageOf(figure, drawn),
          after: coverageOf(figure, onGrid),
        }),
        offersExample: !moves.length,
        packing: { rectangles: onGrid },
        seconds: Math.min(8, 2 * moves.length),
        animate(progress) {
          const index = Math.floor(progress * moves.length);
          const move = moves[index];
          if (!move) return {};
          // Each line rests for the first third of its time.
          const fraction = Math.max(0, 1.5 * (progress * moves.length - index) - 0.5);
          const { packing, marks } = movedTo(
            moves[index - 1]?.rectangles ?? drawn,
            move,
            move.from + (move.to - move.from) * fraction,
          );
          return { packing, marks: [...strayLines.slice(index), ...marks] };
        },
      };
    },
  ],
};
