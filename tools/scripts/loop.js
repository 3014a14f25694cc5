// The README's animation: a point is dragged, then the hole's sides are, and then the proof improves a poor packing.

import { wallMarks } from "../../www/figure/model/explanation-marks.js";
import { grip, line, rectMark } from "../../www/figure/model/marks.js";
import { Model } from "../../www/figure/model/model.js";
import { Layout } from "../../www/figure/scene/layout.js";
import { blend, PRINT } from "../../www/figure/scene/palette.js";
import { buildScene } from "../../www/figure/scene/scene.js";
import { circles, polylines, text } from "../../www/figure/scene/shapes.js";
import { improve } from "../../www/figure/solver/solve.js";
import { init } from "../../www/figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { formatCoverage } from "../../www/figure/state/format.js";
import { rectArea, rectCenter } from "../../www/figure/state/geometry.js";
import { History } from "../../www/figure/state/history.js";
import { PointList } from "../../www/figure/state/point-list.js";
import { fillHole } from "../../www/lessons/queries.js";
import { holePicture } from "../../www/lessons/tour/hole.js";
import { flipBook } from "./flip-book.js";

/** @import { Display } from "../../www/figure/model/display.js" */
/** @import { Mark } from "../../www/figure/model/marks.js" */
/** @import { Step } from "../../www/figure/solver/types.js" */
/** @import { AnchoredRect, Point } from "../../www/figure/state/geometry.js" */
/** @import { Frame } from "./flip-book.js" */

/** @type {Point[]} */
const POINTS = [
  [0.36, 0],
  [0.53, 1],
  [0, 0.6],
  [1, 0.43],
  [0.78, 0],
  [0, 0.2],
];
const POOR_PACKING = [
  { x0: 0.17, y0: 0, x1: 0.36, y1: 0.48, anchor: 0 },
  { x0: 0.53, y0: 0.71, x1: 0.73, y1: 1, anchor: 1 },
  { x0: 0, y0: 0.6, x1: 0.43, y1: 0.89, anchor: 2 },
  { x0: 0.53, y0: 0.43, x1: 1, y1: 0.62, anchor: 3 },
];
const DRAG = { point: 1, farthestX: 0.93, frames: 18 };
/**
 * Each move takes one side of the hole to another line. The third makes an overlap, and the last restores the best.
 * @type {["x0" | "x1" | "y0" | "y1", number][]}
 */
const HOLE_MOVES = [
  ["y0", 0],
  ["x1", 0.78],
  ["y0", 0.43],
  ["x1", 0.53],
];
const FRAMES_PER_HOLE_MOVE = 6;
const FRAMES_PER_SLIDE = 5;

/**
 * For each kind of step, its caption and how many seconds it stays.
 * @type {Record<Step["kind"], [string, number]>}
 */
const STAGES = {
  start: ["Is it best? Take any packing", 1.2],
  slide: ["Slide the loose walls", 0.14],
  rooms: ["Some room is left empty", 1.4],
  fill: ["Keep it, fill the rest", 1.2],
  split: ["Split it down to a cell", 0.9],
  best: ["The smallest hole wins", 1.5],
};

const PICTURE = { width: 840, height: 440 };
const LAYOUT = new Layout(EMPTY_FIGURE, { width: PICTURE.height, height: PICTURE.height }, 0.9);
const PANEL_X = 628;
const SQUARE = { x0: 0, y0: 0, x1: 1, y1: 1 };

export async function drawLoop() {
  await init();
  const title =
    "The best packing follows a dragged point, the rectangles fill round a dragged hole or overlap, and the proof turns a poor packing into the best";
  return flipBook([...dragFrames(), ...holeFrames(), ...proofFrames()], title);
}

const newModel = () => new Model(new History({ ...EMPTY_FIGURE, points: PointList.of(POINTS.flat()) }));

/**
 * Maps 0..1 to 0..1, with zero slope at both ends.
 * @param {number} t
 */
const easeInOut = (t) => (1 - Math.cos(Math.PI * t)) / 2;

/** @returns {Frame[]} */
function dragFrames() {
  const model = newModel();
  const frame = (/** @type {number} */ seconds) => {
    const panelShapes = panel(model.answer.coverage, "The best packing, as you drag");
    return { scene: sceneOf(model.display, panelShapes), seconds };
  };
  const still = frame(0.7);
  const [x, y] = POINTS[DRAG.point];
  const outward = [];
  for (let i = 1; i <= DRAG.frames; i++) {
    model.movePoint(DRAG.point, [x + (DRAG.farthestX - x) * easeInOut(i / DRAG.frames), y]);
    outward.push(frame(0.05));
  }
  return [still, ...outward, frame(0.3), ...outward.toReversed(), { ...still, seconds: 0.4 }];
}

/** @returns {Frame[]} */
function holeFrames() {
  const model = newModel();
  const overlay = (/** @type {typeof model.figure} */ figure) => holePicture(fillHole(figure, "any"));
  model.load(new History({ ...model.figure, hole: model.answer.hole }), overlay);
  return HOLE_MOVES.flatMap(([side, to], move) => {
    const from = fillHole(model.figure, "any").hole;
    const oppositeSide = { x0: "x1", x1: "x0", y0: "y1", y1: "y0" }[side];
    return Array.from({ length: FRAMES_PER_HOLE_MOVE + 1 }, (_, frame) => {
      const t = easeInOut(frame / FRAMES_PER_HOLE_MOVE);
      const isLast = frame === FRAMES_PER_HOLE_MOVE;
      if (isLast) model.moveSlider({ hole: { ...from, [side]: to } });
      const { hole, good } = fillHole(model.figure, "any");
      const at = from[side] + t * (to - from[side]);
      const dragged = { ...from, [side]: at, [oppositeSide]: at };
      const guide = rectMark({ ...from, [side]: at }, "hole", { width: 1.6, dashed: true });
      const marks = [...(isLast ? [] : [guide]), ...model.display.marks, grip(rectCenter(dragged), "hole")];
      const panelShapes = good
        ? panel(1 - rectArea(hole), "Drag the hole’s sides")
        : panelText("×", "two rectangles overlap", "This cannot be the hole");
      const [before, after] = [move ? 0.25 : 0.8, good ? 0.7 : 1.6];
      const seconds = isLast ? after : frame ? 0.05 : before;
      return { scene: sceneOf({ ...model.display, marks }, panelShapes), seconds };
    });
  });
}

/** @returns {Frame[]} */
function proofFrames() {
  const { display } = newModel();
  const steps = improve(POINTS, POOR_PACKING);
  return steps.flatMap((step, i) => {
    const [caption, seconds] = STAGES[step.kind];
    /** @type {(rectangles: AnchoredRect[], marks: Mark[], coverage: number) => Frame["scene"]} */
    const draw = (rectangles, marks, coverage) => {
      // The rectangles are opaque, so one hatching under them serves for the gaps of every frame.
      const packing = { rectangles, hole: step.hole, gaps: step.hole ? [] : [SQUARE] };
      const layers = step.hole ? display.layers : [];
      return sceneOf({ ...display, packing, marks, layers }, panel(coverage, caption, step.kind));
    };
    if (step.kind !== "slide") {
      return [{ scene: draw(step.rectangles, marksOf(step, steps[i + 1]), step.coverage), seconds }];
    }
    const before = steps[i - 1];
    return Array.from({ length: FRAMES_PER_SLIDE }, (_, frame) => {
      const t = easeInOut((frame + 1) / FRAMES_PER_SLIDE);
      const { rectangles, wall } = interpolateSlide(before.rectangles, step, t);
      const coverage = before.coverage + t * (step.coverage - before.coverage);
      return { scene: draw(rectangles, [wall], coverage), seconds: t < 1 ? 0.04 : seconds };
    });
  });
}

/**
 * @param {Step} step
 * @param {Step} next
 * @returns {Mark[]}
 */
function marksOf(step, next) {
  if (step.kind === "rooms" && next.hole) {
    const walls = step.walls.map((wall) => ({ ...wall, across: false }));
    return [rectMark(next.hole, "hole", { fillOpacity: 0.3 }), ...wallMarks(walls)];
  }
  if (step.kind !== "split") return [];
  return step.split.parts.map((part) => rectMark(part, "hole", { width: 1.6, dashed: true }));
}

/**
 * The packing and the moving wall, a fraction `t` through a slide.
 * @param {AnchoredRect[]} before
 * @param {Extract<Step, {kind: "slide"}>} step
 * @param {number} t
 */
function interpolateSlide(before, { slide, rectangles: after }, t) {
  const at = slide.from + t * (slide.to - slide.from);
  const sides = /** @type {const} */ ([
    ["x0", "x1"],
    ["y0", "y1"],
  ])[slide.axis];
  const rectangles = before.map((rect) => {
    const moved = after.find(({ anchor }) => anchor === rect.anchor);
    const side = sides.find((side) => rect[side] === slide.from && moved?.[side] !== slide.from);
    return side ? { ...rect, [side]: at } : rect;
  });
  /** @type {(end: Point) => Point} */
  const shifted = ([x, y]) => (slide.axis ? [x, at] : [at, y]);
  return {
    rectangles: t < 1 ? rectangles : after,
    wall: line(shifted(slide.wall.from), shifted(slide.wall.to), "ink", 5),
  };
}

/**
 * @param {Display} display
 * @param {Frame["scene"]["shapes"]} panelShapes
 */
function sceneOf(display, panelShapes) {
  const layers = display.layers.filter((layer) => layer !== "labels");
  const { shapes } = buildScene({ ...display, layers, layout: LAYOUT, palette: PRINT });
  return { ...PICTURE, shapes: [...shapes, ...panelShapes] };
}

/** @type {(headline: string, note: string, caption: string) => Frame["scene"]["shapes"]} */
const panelText = (headline, note, caption) => [
  text(headline, [PANEL_X, 150], 72, PRINT.ink),
  text(note, [PANEL_X, 204], 17, PRINT.grid),
  text(caption, [PANEL_X, 270], 24, PRINT.ink),
];

/**
 * @param {number} coverage
 * @param {string} caption
 * @param {string} [kind]
 */
const panel = (coverage, caption, kind) => [
  ...panelText(formatCoverage({ coverage, fullyCovered: false }), "of the square is covered", caption),
  ...(kind ? progress(kind) : []),
];

/**
 * A progress line with a dot for each of the proof's five moves.
 * @param {string} current
 */
function progress(current) {
  const kinds = Object.keys(STAGES).slice(1);
  const faint = blend(PRINT.grid, PRINT.paper, 0.3);
  const [y, spacing] = [330, 68];
  const xOf = (/** @type {number} */ i) => PANEL_X + spacing * (i - (kinds.length - 1) / 2);
  const stops = kinds.flatMap((kind, i) => [
    circles([[xOf(i), y]], kind === current ? 8 : 5, {
      fill: i <= kinds.indexOf(current) ? PRINT.ink : faint,
    }),
    text(kind, [xOf(i), y + 26], 15, kind === current ? PRINT.ink : PRINT.grid),
  ]);
  return [polylines([[xOf(0), y, xOf(kinds.length - 1), y]], { stroke: faint, width: 2 }), ...stops];
}
