// The Tour's figures. One copy holds the points and the hole. Every other copy starts from those points: one holds the
// student's drawing, and a stop that adds or replaces points has one to itself.

import { hasManyPoints, isFree } from "../../figure/state/figure.js";
import { DRAWING_FIGURE, POINTS_FIGURE } from "../../lessons/tour/stop.js";
import { canShow } from "../../lessons/tour/suitability.js";
import { stopAt } from "../widgets/tour-step.js";

/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { App } from "../app.js" */

/** @type {(figure: Figure, source: Figure) => Figure} */
const withPointsOf = (figure, source) => {
  const { width, height, points } = source;
  return { ...figure, width, height, points, attempt: hasManyPoints(source) ? null : figure.attempt };
};

/**
 * A copy of an example. With `route.mine` it has the user's points, and is kept apart from the example's own copy.
 * @type {(app: App, name: string, example: Figure) => import("../working-copies.js").WorkingCopy}
 */
function copyOfExample({ route, userFigure, copies }, name, example) {
  const isMine = route.mine && canShow(stopAt(route), userFigure);
  return isMine ? copies.get(`my ${name}`, withPointsOf(example, userFigure)) : copies.get(name, example);
}

/** @param {App} app */
const pointsCopy = (app) => copyOfExample(app, "points", POINTS_FIGURE);

/** @type {typeof copyOfExample} */
const copyOfPoints = (app, name, example) =>
  app.copies.get(
    app.route.mine ? `my ${name}` : name,
    withPointsOf(example, pointsCopy(app).history.present),
  );

/** @param {App} app */
const drawingCopy = (app) => copyOfPoints(app, "drawing", DRAWING_FIGURE);

/** @param {App} app */
function current(app) {
  const { id, figure } = stopAt(app.route);
  if (figure === POINTS_FIGURE) return pointsCopy(app);
  if (figure === DRAWING_FIGURE) return drawingCopy(app);
  return (isFree(figure) ? copyOfExample : copyOfPoints)(app, id, figure);
}

/** @type {import("../app.js").OwnFigure} */
export const tourFigures = {
  current,
  accepts: (route, figure) => figure.problem === stopAt(route).figure.problem,
  open(app, figure) {
    if (isFree(stopAt(app.route).figure)) return current(app).restart(figure);
    current(app).restart(null);
    pointsCopy(app).restart(figure && { ...figure, attempt: null, trial: null });
    drawingCopy(app).restart(figure?.attempt ? { ...figure, hole: null } : null);
  },
  save(app) {
    const shown = current(app);
    if (isFree(shown.original) || (shown.edited && ![pointsCopy(app), drawingCopy(app)].includes(shown)))
      return shown.edited;
    const [points, drawing] = [pointsCopy(app).edited, drawingCopy(app).edited];
    return drawing ? { ...drawing, hole: points?.hole ?? null } : points;
  },
};
