// For those who read on: the paper's own route, and the problem that it leaves open.

import { command } from "../../figure/model/commands.js";
import { line } from "../../figure/model/marks.js";
import { findWalls } from "../../figure/solver/queries.js";
import { formatAreaPercent, formatCoverage, pluralize } from "../../figure/state/format.js";
import { samePoint } from "../../figure/state/geometry.js";
import { exampleChanges, FREE_EXAMPLES, figureFromPoints } from "../examples.js";
import { rings } from "../marks.js";
import { holeless, NO_POINTS, named, showing } from "./stop.js";

/** @import { Stop } from "./stop.js" */

/** @type {Stop} */
export const wallsStop = {
  id: "walls",
  title: "The paper’s walk along the walls",
  source: "Lemmas 5, 6 and 7",
  figure: showing("0.36,0 0.56,1 0,0.62 1,0.42", "structure"),
  steps(visit) {
    const cuts = findWalls(visit.figure, visit.answer.rectangles).filter(({ across }) => across).length;
    const found = cuts
      ? `${pluralize(cuts, "wall")}, drawn double, ${cuts === 1 ? "cuts" : "cut"} right across.`
      : "No wall cuts across. The four walls chase each other round the hole.";
    const says = holeless(visit) || found;
    return [
      {
        title: "Walk along the walls",
        text: "The paper finds the empty room by walking. It calls a [wall] a max-segment, and shows that a best packing has no L (Lemma 5). If no wall cuts right across, each ends on another, so the [arrows] lead round a circle that no rectangle can enter (Lemma 6).",
        task: "Follow the arrows.",
        says,
      },
      {
        title: "Or cut, and begin again",
        text: "If a [wall] does cut right across, a guillotine cut, its anchor fills one side. The other side is the same problem with fewer points, so by induction it has a good [hole] (Lemma 7).",
        task: "Drag A far to the left, until a wall cuts across.",
        says,
      },
    ];
  },
};

/** @type {Stop} */
export const openStop = {
  id: "open",
  title: "What is still open",
  source: "Section 5",
  figure: { ...FREE_EXAMPLES["Many holes"], layers: ["packing", "labels"] },
  steps(visit) {
    const { figure, answer } = visit;
    const k = answer.rectangles.length;
    const proof = answer.optimal
      ? "That is proved to be the most possible."
      : `Not yet proved: the best may be up to ${formatAreaPercent(answer.upperBound, figure)}.`;
    const says = k
      ? `${pluralize(k, "rectangle")} ${k === 1 ? "covers" : "cover"} ${formatCoverage(answer)}. ${proof}`
      : NO_POINTS;
    const inner = answer.rectangles.find(({ anchor }) => answer.placedPoints[anchor].side === null);
    const sides = [];
    if (inner) {
      const [x, y] = answer.placedPoints[inner.anchor].position;
      for (const corner of /** @type {import("../../figure/state/geometry.js").Point[]} */ ([
        [inner.x0, y],
        [inner.x1, y],
        [x, inner.y0],
        [x, inner.y1],
      ]))
        if (!samePoint(corner, [x, y])) sides.push(line([x, y], corner, "ink", 4, "end"));
    }
    return [
      {
        title: "Points inside",
        text: "Let the points leave the edge. Now one more rule matters: a [rectangle] may not have a point strictly inside it. So a new point can get in the way, and the most possible can fall.",
        task: "To see that, keep just one point. Then press in the middle of its rectangle to add another.",
        commands: [
          command("Just one point", () => visit.edit(exampleChanges(figureFromPoints("0.1,0.1", "any")))),
        ],
        says,
      },
      {
        title: "Two walls to an anchor",
        text: "Two sides of a rectangle lead away from an inner [anchor], so it starts two [walls]. If no points line up, k rectangles then make at least 2k + 1 rooms, and most rooms are empty. The single hole is lost.",
        says: inner
          ? `${named(inner.anchor)} starts two walls.`
          : "No anchor is inside the square. Drag one there.",
        marks: inner ? [...sides, ...rings(visit, [inner.anchor])] : [],
      },
      {
        title: "Still open",
        text: "The paper leaves open whether any fast algorithm finds the best packing of such points. This figure searches, and tells you when it has a proof.",
        task: "Add more points. How many before the proof takes a while?",
        says,
      },
    ];
  },
};
