// The Tour. Each stop's `show` computes its picture and its live sentence from whatever points it is given.

import { arrow, centreOf, strokes } from "../scene/shapes.js";
import { counted, isFull, listed, percent, pointName, RULE_NAMES, share } from "../scene/words.js";
import { gridStops, maxSegments, possibleHoles } from "../solver/queries.js";
import { readPointList } from "../state/notation.js";
import { EXAMPLES, FREE_EXAMPLES } from "./examples.js";
import { band, boldRays, rings } from "./marks.js";
import { looseWall, splits, trace } from "./queries.js";

/** @import { FigureState, Layer } from "../state/figure.js" */
/** @import { GeneralSolution, Rule, Solution } from "../solver/types.js" */

/**
 * @typedef {import("../element/figure.js").Overlay & {says: string, most?: number, wall?: import("../solver/types.js").Rect}} Showing
 *   `most` is the highest setting of the stop's control, and `wall` is what that control moves.
 *
 * @typedef {object} Stop
 * @property {string} id Its name in links.
 * @property {string} title
 * @property {string} idea
 * @property {string} task
 * @property {string} source Where the paper has it.
 * @property {FigureState} figure
 * @property {string} [slider] The label of its slider, if it has one.
 * @property {(state: FigureState, answer: any, step: number) => Showing} show `answer` is the state's optimum.
 */

/** @param {FigureState | string} base @param {Layer[]} layers @returns {FigureState} */
const starting = (base, ...layers) => ({
  ...(typeof base === "string" ? { ...EXAMPLES.Edge, points: readPointList(base) } : base),
  layers,
});

/** @param {Solution} answer */
const anchorNames = ({ rectangles }) =>
  listed(
    rectangles
      .map(({ anchor }) => anchor)
      .sort((a, b) => a - b)
      .map(pointName),
  );

/** @param {Solution | GeneralSolution} answer */
const covered = (answer) => percent(answer.coverage, isFull(answer));

/** Nine points a side, staggered evenly but for one close pair each way. */
const CROWD = [0, 1, 2, 3, 4, 5, 6, 7, 8]
  .map((i) => [7 + 10 * i, i === 4 ? 50.5 : 12 + 10 * i].map((hundredths) => hundredths / 100))
  .map(([early, late]) => `${early},0 ${late},1 0,${late} 1,${early}`)
  .join(" ");

const NO_POINTS = { says: "There are no points. Press the edge to add one." };
const NO_HOLE = { says: "These points cover everything, so there is no hole. Move one out of line." };
const WALL_STEPS = 100;
/** Step 0 is where every stop begins, and the wall begins in the middle. @param {number} step */
export const wallSetting = (step) => (step === 0 ? WALL_STEPS / 2 : Math.min(step - 1, WALL_STEPS));

/** The best candidate of each shape, in the paper's order. @param {FigureState} state */
export function bestOfEachShape(state) {
  const { attempts } = trace(state);
  return /** @type {Rule[]} */ (["1", "2a", "2b", "3", "4"]).map((rule) => {
    const packings = attempts.flatMap((attempt) =>
      attempt.rule === rule && attempt.packing ? [attempt.packing] : [],
    );
    return { rule, packing: packings.sort((a, b) => a.holeArea - b.holeArea).at(0) };
  });
}

/** How many distinct lines Λ has: the n of the bounds. @param {FigureState} state */
export const lineCount = (state) => gridStops(state, 0).length + gridStops(state, 1).length - 4;

/** @type {Stop[]} */
export const STOPS = [
  {
    id: "problem",
    title: "The problem",
    idea: "Each point on the edge may hold one rectangle by a corner. The rectangles stay upright and may not overlap. How much of the square can they cover? What they leave, hatched in red, is a hole.",
    task: "Drag a point, or press the edge to add one. The picture always shows the best that can be done.",
    source: "Section 1",
    figure: starting(EXAMPLES.Notch, "packing", "labels"),
    show: (_, /** @type {Solution} */ answer) =>
      answer.rule
        ? {
            says: `The best packing has ${counted(answer.rectangles.length, "rectangle")}, held by ${anchorNames(answer)}. It covers ${covered(answer)}.`,
          }
        : NO_POINTS,
  },
  {
    id: "grid",
    title: "Rectangles may as well follow the grid",
    idea: "A line straight across from each point makes a grid, Λ, of cells. A wall is a straight run of rectangle edges. If it starts at no point, it can slide, and the area changes at a steady rate. So one direction never loses: slide on until it joins another wall or the edge.",
    task: "Drag the thick wall each way, and watch the area.",
    source: "Lemma 4",
    figure: starting("0,0.2 1,0.6", "packing", "grid", "labels"),
    slider: "Wall",
    show(state, _, step) {
      const [start, now, end] = [0, wallSetting(step) / WALL_STEPS, 1].map((position) =>
        looseWall(state, position),
      );
      if (!start || !now || !end) return NO_POINTS;
      const upright = now.wall.x0 === now.wall.x1;
      const gain = Math.sign(end.coveredArea - start.coveredArea);
      const way = (upright ? ["left", "either way", "right"] : ["down", "either way", "up"])[gain + 1];
      const best = Math.max(start.coveredArea, end.coveredArea);
      const outlook =
        now.coveredArea < best
          ? `Sliding ${way} raises that to ${share(best, state)}.`
          : "Sliding cannot raise that.";
      return {
        says: `This packing covers ${share(now.coveredArea, state)}. ${outlook}`,
        most: WALL_STEPS,
        wall: now.wall,
        packing: { rectangles: now.rectangles },
        annotate({ layout, palette }) {
          const area = layout.area(now.wall);
          const [x, y] = centreOf(area);
          const room = upright
            ? [x - layout.left, 0, layout.right - x]
            : [layout.bottom - y, 0, y - layout.top];
          const reach = Math.min(46 * layout.unit, room[gain + 1]) * gain;
          const pointer =
            now.coveredArea < best
              ? arrow([x, y], upright ? [x + reach, y] : [x, y - reach], palette.ink, 4 * layout.unit)
              : [];
          return [
            strokes([[area.left, area.top, area.right, area.bottom]], {
              stroke: palette.ink,
              width: 7 * layout.unit,
            }),
            ...pointer,
          ];
        },
      };
    },
  },
  {
    id: "full",
    title: "When everything can be covered",
    idea: "A point on a corner covers the square alone. Two points that face each other share it. Nothing else works: in every other case something is left over.",
    task: "Close the hole in both ways: line a point up with one across from it, then drag one into a corner.",
    source: "Observation 1 and Lemma 10",
    figure: starting(EXAMPLES.Slab, "packing", "grid", "labels"),
    show(state, /** @type {Solution} */ answer) {
      if (answer.hole)
        return {
          says: `No point is on a corner and no two face each other, so ${share(answer.holeArea, state)} is left over.`,
        };
      return {
        says: `${anchorNames(answer)} ${answer.rule === "1" ? "is on a corner" : "face each other"}, so everything is covered.`,
      };
    },
  },
  {
    id: "walls",
    title: "Follow the walls to a hole",
    idea: "Now every wall starts at a point, and its arrow leads away. If one cuts right across, its point fills one side, and the problem repeats on the other, until a piece is left over. If none does, each wall ends on another, so the arrows lead round in a circle that no rectangle can enter.",
    task: "Follow the arrows. Then drag A far to the left, until a wall cuts across.",
    source: "Lemmas 6 and 7",
    figure: starting("0.36,0 0.56,1 0,0.62 1,0.42", "packing", "structure", "labels"),
    show(state, /** @type {Solution} */ answer) {
      const segments = maxSegments(state, answer.rectangles);
      if (!segments.length) return answer.rule ? NO_HOLE : NO_POINTS;
      const cuts = segments.filter(({ guillotine }) => guillotine).length;
      return {
        says: cuts
          ? `${counted(cuts, "wall")}, drawn double, ${cuts === 1 ? "cuts" : "cut"} right across.`
          : "No wall cuts across. The four walls chase each other round the hole.",
      };
    },
  },
  {
    id: "cell",
    title: "One hole, and it is a cell",
    idea: "Keep such a hole, and all the rest can be covered, so a best packing has only one. If a grid line crosses the hole, that line’s point can always help to fill one of the two parts. So no line crosses the best hole: it is a single cell.",
    task: "Nothing is covered yet. Move the Splits slider until no line crosses the hole.",
    source: "Lemma 9",
    figure: starting("0.3,0 0.64,1 0,0.66 1,0.3 0.46,1", "packing", "grid", "labels"),
    slider: "Splits",
    show(state, /** @type {Solution} */ answer, step) {
      if (!answer.hole) return NO_HOLE;
      const chain = splits(state);
      const { packing, cutter } = chain[Math.min(step, chain.length - 1)];
      const size = `The hole is ${share(packing.holeArea, state)}.`;
      const most = chain.length - 1;
      if (cutter === null)
        return {
          says: `${size} No line crosses it: it is a cell. The best cell is ${share(answer.holeArea, state)}.`,
          packing,
          most,
        };
      const says = `${size} ${pointName(cutter)}’s line crosses it, so it can shrink.`;
      return {
        says,
        packing,
        most,
        annotate: (stage) => [...boldRays(stage, [cutter]), ...rings(stage, [cutter])],
      };
    },
  },
  {
    id: "which",
    title: "Which cells can be the hole",
    idea: "Each grid line has an arrow away from its point. Where two lines cross, the cell between the two outgoing arrows is ruled out. Every cell that no crossing rules out can be the only hole. Those are shaded; stronger red is smaller.",
    task: "Choose a shaded cell to see the packing that leaves it, and a plain one to see the crossing that rules it out.",
    source: "Lemmas 1 and 8",
    figure: starting("0.3,0 0.62,1 0,0.68 1,0.36", "packing", "grid", "holes", "labels"),
    show(state, /** @type {Solution} */ answer) {
      if (!answer.hole) return NO_HOLE;
      const cells = (gridStops(state, 0).length - 1) * (gridStops(state, 1).length - 1);
      return {
        says: `${possibleHoles(state).length} of ${counted(cells, "cell")} can be the hole. The smallest is ${share(answer.holeArea, state)}.`,
      };
    },
  },
  {
    id: "shapes",
    title: "Only five shapes",
    idea: "Of the hole’s four sides, one to four are walls, and the rest lie on the edge. Two walls either meet or face each other. Each wall needs one point and one rectangle. So, turned or mirrored, there are only five shapes, and four rectangles always suffice.",
    task: "Choose a shape to see the best of its kind. Can you make each one win?",
    source: "Theorem 2",
    figure: starting(EXAMPLES.Pinwheel, "packing", "grid", "labels"),
    show(state, /** @type {Solution} */ answer, step) {
      if (!answer.rule) return NO_POINTS;
      const winner = `${RULE_NAMES[answer.rule]} wins, with ${share(answer.holeArea, state)} left over.`;
      const chosen = bestOfEachShape(state)[step - 1];
      if (!chosen?.packing || chosen.rule === answer.rule) return { says: winner };
      return {
        says: `The best ${RULE_NAMES[chosen.rule].toLowerCase()} leaves ${share(chosen.packing.holeArea, state)}. ${winner}`,
        packing: chosen.packing,
      };
    },
  },
  {
    id: "pairs",
    title: "So only closest pairs matter",
    idea: "Once the shape and its direction are fixed, the hole’s width and height can be chosen separately. Each is a gap between two points, or a point and a side, and should be the smallest such gap. One pass along the sorted sides finds them all. That is the linear time.",
    task: "Nudge a point that has no ring: nothing changes until it gets one.",
    source: "Theorem 3",
    figure: starting(CROWD, "packing", "grid"),
    show(state, /** @type {Solution} */ answer) {
      if (!answer.rule) return NO_POINTS;
      const { sides, pairs } = trace(state);
      const extremes = sides.flatMap(({ points }) => [...points.slice(0, 1), ...points.slice(-1)]);
      const matter = [...new Set([...extremes, ...pairs.flatMap(({ points }) => points)])];
      const used = pairs.filter(({ points }) =>
        points.every((index) => answer.rectangles.some(({ anchor }) => anchor === index)),
      );
      return {
        says: `Of ${counted(state.points.count, "point")}, the ${matter.length} with rings decide everything: each is first or last on its side, or in a closest pair. There are never more than 24.`,
        annotate: (stage) => [...used.flatMap(({ points }) => band(stage, points)), ...rings(stage, matter)],
      };
    },
  },
  {
    id: "bound",
    title: "How small the hole must be",
    idea: "With k vertical and m horizontal lines there are (k+1)(m+1) cells, and each of the km crossings rules out one. So n points leave at least n+1 cells to choose from, and the hole is at most 1/(n+1). The paper has 1/(n/2+1).",
    task: "Even spacing reaches it. Can you pass it?",
    source: "Section 5, which has only the weaker bound",
    figure: starting("1/6,0 2/6,0 3/6,0 4/6,0 5/6,0", "packing", "grid", "labels"),
    show(state, /** @type {Solution} */ answer) {
      if (!answer.hole) return NO_HOLE;
      const n = lineCount(state);
      const limit = share((state.width * state.height) / (n + 1), state);
      return {
        says: `With ${counted(n, "point")} the hole is at most 1/${n + 1}, or ${limit}. Here it is ${share(answer.holeArea, state)}.`,
      };
    },
  },
  {
    id: "open",
    title: "What is still open",
    idea: "Let the points leave the edge and all of this is lost: there can be many holes and many rectangles. The paper leaves open whether any fast algorithm finds the best packing. This figure searches, and tells you when it has a proof.",
    task: "Drag the points about, and press anywhere to add more. How many before the proof takes a while?",
    source: "Section 5",
    figure: starting(FREE_EXAMPLES["Many holes"], "packing", "labels"),
    show(state, /** @type {GeneralSolution} */ answer) {
      const found = `${counted(answer.rectangles.length, "rectangle")} ${answer.rectangles.length === 1 ? "covers" : "cover"} ${covered(answer)}.`;
      return {
        says: answer.optimal
          ? `${found} That is proved to be the most possible.`
          : `${found} Not yet proved: the best may be up to ${share(answer.upperBound, state)}.`,
      };
    },
  },
];
