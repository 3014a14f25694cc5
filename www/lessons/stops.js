// The Tour. Each stop's `show` computes its picture and its live sentence from whatever points it is given.

import { command } from "../model/commands.js";
import { line } from "../model/marks.js";
import { gapsOf, possibleHoles, wallsOf } from "../solver/queries.js";
import { looseWall, splits, trace } from "../solver/teaching.js";
import { extent, middleOf } from "../state/geometry.js";
import { PointList } from "../state/point-list.js";
import { clamp } from "../state/rounding.js";
import { anchorNames, counted, percent, pointName, RULE_NAMES, share } from "../state/words.js";
import { boundChart } from "./charts.js";
import { EXAMPLES, evenlySpaced, FREE_EXAMPLES, figureOf } from "./examples.js";
import { band, boldLines, rings } from "./pointers.js";
import { randomPoints } from "./random.js";

/** @import { Figure, Layer } from "../state/figure.js" */
/** @import { Pair } from "../state/geometry.js" */

/**
 * @typedef {import("./pointers.js").Solved & {step: number, go(step: number): void, edit(changes: Partial<Figure>): void}} Visit
 *
 * @typedef {object} Controls
 * @property {string} says
 * @property {number} [steps] How many further steps a clicker goes through.
 * @property {{label: string, most: number, value: number, set(value: number): void}} [slider]
 * @property {{label: string, note: string, packing: import("../model/display.js").Packing | null, pressed: boolean, run(): void}[]} [choices]
 * @property {import("./charts.js").Chart} [chart]
 * @property {import("../model/commands.js").Command[]} [commands]
 *
 * @typedef {object} Stop
 * @property {string} id Its name in links.
 * @property {string} title
 * @property {string} idea
 * @property {string} task
 * @property {string} source Where the paper has it.
 * @property {Figure} figure
 * @property {(visit: Visit) => Controls & import("../model/display.js").Overlay} show
 */

/** @param {Figure | string} base @param {Layer[]} layers @returns {Figure} */
const starting = (base, ...layers) => ({ ...(typeof base === "string" ? figureOf(base) : base), layers });

/** Nine points a side, staggered evenly but for one close pair each way. */
const CROWD = [0, 1, 2, 3, 4, 5, 6, 7, 8]
  .map((i) => [7 + 10 * i, i === 4 ? 50.5 : 12 + 10 * i].map((hundredths) => hundredths / 100))
  .map(([early, late]) => `${early},0 ${late},1 0,${late} 1,${early}`)
  .join(" ");

const NO_POINTS = { says: "There are no points. Press the edge to add one." };
const NO_HOLE = { says: "These points cover everything, so there is no hole. Move one out of line." };
const WALL_STEPS = 100;
const RULES = /** @type {const} */ (["1", "2a", "2b", "3", "4"]);

/** @type {Stop[]} */
export const STOPS = [
  {
    id: "problem",
    title: "The problem",
    idea: "Each point on the edge may hold one rectangle by a corner. The rectangles stay upright and may not overlap. How much of the square can they cover? What they leave, hatched in red, is a hole.",
    task: "Drag a point, or press the edge to add one. The picture always shows the best that can be done.",
    source: "Section 1",
    figure: starting(EXAMPLES.Notch, "packing", "labels"),
    show: ({ answer }) =>
      answer.rule
        ? {
            says: `The best packing has ${counted(answer.rectangles.length, "rectangle")}, held by ${anchorNames(answer.rectangles)}. It covers ${percent(answer)}.`,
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
    show({ figure, step, go }) {
      // Step 0 is where every stop begins, and the wall begins in the middle.
      const value = step === 0 ? WALL_STEPS / 2 : Math.min(step - 1, WALL_STEPS);
      const [start, now, end] = [0, value / WALL_STEPS, 1].map((position) => looseWall(figure, position));
      if (!start || !now || !end) return NO_POINTS;
      const { wall, rectangles } = now;
      const axis = wall.x0 === wall.x1 ? 0 : 1;
      const best = end.coveredArea > start.coveredArea ? end : start;
      const way = [
        ["left", "right"],
        ["down", "up"],
      ][axis][Number(best === end)];
      const gains = now.coveredArea < best.coveredArea;
      const outlook = gains
        ? `Sliding ${way} raises that to ${share(best.coveredArea, figure)}.`
        : "Sliding cannot raise that.";
      const [from, tip] = [middleOf(wall), middleOf(wall)];
      const stride = 0.08 * extent(figure, axis);
      tip[axis] = clamp(middleOf(best.wall)[axis], from[axis] - stride, from[axis] + stride);
      const set = (/** @type {number} */ to) => go(1 + clamp(Math.round(to), 0, WALL_STEPS));
      return {
        says: `This packing covers ${share(now.coveredArea, figure)}. ${outlook}`,
        slider: { label: "Wall", most: WALL_STEPS, value, set },
        grip: {
          rect: wall,
          move: (/** @type {Pair} */ to) => set((WALL_STEPS * to[axis]) / extent(figure, axis)),
        },
        packing: { rectangles, gaps: gapsOf(figure, rectangles) },
        marks: [
          line([wall.x0, wall.y0], [wall.x1, wall.y1], "ink", 7),
          ...(gains ? [line(from, tip, "ink", 4, "end")] : []),
        ],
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
    show({ figure, answer }) {
      if (answer.hole)
        return {
          says: `No point is on a corner and no two face each other, so ${share(answer.holeArea, figure)} is left over.`,
        };
      return {
        says: `${anchorNames(answer.rectangles)} ${answer.rule === "1" ? "is on a corner" : "face each other"}, so everything is covered.`,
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
    show({ figure, answer }) {
      const walls = wallsOf(figure, answer.rectangles);
      if (!walls.length) return answer.rule ? NO_HOLE : NO_POINTS;
      const cuts = walls.filter(({ across }) => across).length;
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
    show(visit) {
      const { figure, answer, step, go } = visit;
      if (!answer.hole) return NO_HOLE;
      const chain = splits(figure);
      const steps = chain.length - 1;
      const { packing, cutter } = chain[Math.min(step, steps)];
      const verdict =
        cutter === null
          ? `No line crosses it: it is a cell. The best cell is ${share(answer.holeArea, figure)}.`
          : `${pointName(cutter)}’s line crosses it, so it can shrink.`;
      return {
        says: `The hole is ${share(packing.holeArea, figure)}. ${verdict}`,
        steps,
        slider: { label: "Splits", most: steps, value: step, set: go },
        packing,
        marks: cutter === null ? [] : [...boldLines(visit, [cutter]), ...rings(visit, [cutter])],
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
    show({ figure, answer }) {
      if (!answer.hole) return NO_HOLE;
      const cells = (answer.grid[0].length - 1) * (answer.grid[1].length - 1);
      return {
        says: `${possibleHoles(figure).length} of ${counted(cells, "cell")} can be the hole. The smallest is ${share(answer.holeArea, figure)}.`,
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
    show({ figure, answer, step, go }) {
      if (!answer.rule) return NO_POINTS;
      const shapes = trace(figure).bestOfShape;
      const chosen = shapes[step - 1] ?? answer;
      const choices = shapes.map((packing, i) => ({
        label: RULE_NAMES[RULES[i]],
        note: packing ? share(packing.holeArea, figure) : "none",
        packing,
        pressed: RULES[i] === chosen.rule,
        run: () => go(i + 1),
      }));
      const winner = `${RULE_NAMES[answer.rule]} wins, with ${share(answer.holeArea, figure)} left over.`;
      if (!chosen.rule || chosen.rule === answer.rule) return { says: winner, choices };
      const says = `The best ${RULE_NAMES[chosen.rule].toLowerCase()} leaves ${share(chosen.holeArea, figure)}. ${winner}`;
      return { says, choices, packing: chosen };
    },
  },
  {
    id: "pairs",
    title: "So only closest pairs matter",
    idea: "Once the shape and its direction are fixed, the hole’s width and height can be chosen separately. Each is a gap between two points, or a point and a side, and should be the smallest such gap. One pass along the sorted sides finds them all. That is the linear time.",
    task: "Nudge a point that has no ring: nothing changes until it gets one.",
    source: "Theorem 3",
    figure: starting(CROWD, "packing", "grid"),
    show(visit) {
      const { figure, answer } = visit;
      if (!answer.rule) return NO_POINTS;
      const { sides, pairs } = trace(figure);
      const extremes = sides.flatMap(({ points }) => [...points.slice(0, 1), ...points.slice(-1)]);
      const matter = [...new Set([...extremes, ...pairs.flatMap(({ points }) => points)])];
      const used = pairs.filter(({ points }) =>
        points.every((index) => answer.rectangles.some(({ anchor }) => anchor === index)),
      );
      return {
        says: `Of ${counted(figure.points.count, "point")}, the ${matter.length} with rings decide everything: each is first or last on its side, or in a closest pair. There are never more than 24.`,
        marks: [...used.flatMap(({ points }) => band(visit, points)), ...rings(visit, matter)],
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
    show({ figure, answer, edit }) {
      const count = Math.max(1, figure.points.count);
      const commands = [
        command("Worst case", () => edit({ width: 1, height: 1, points: evenlySpaced(count).points })),
        command("Random points", () => edit({ points: PointList.of(randomPoints(count, figure)) })),
      ];
      const n = answer.grid.flat().length - 4;
      const chart = boundChart(n, 1 - answer.coverage);
      if (!answer.hole) return { ...NO_HOLE, chart, commands };
      const limit = share((figure.width * figure.height) / (n + 1), figure);
      return {
        says: `With ${counted(n, "point")} the hole is at most 1/${n + 1}, or ${limit}. Here it is ${share(answer.holeArea, figure)}.`,
        chart,
        commands,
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
    show({ figure, answer }) {
      const found = `${counted(answer.rectangles.length, "rectangle")} ${answer.rectangles.length === 1 ? "covers" : "cover"} ${percent(answer)}.`;
      return {
        says: answer.optimal
          ? `${found} That is proved to be the most possible.`
          : `${found} Not yet proved: the best may be up to ${share(answer.upperBound, figure)}.`,
      };
    },
  },
];
