// All views, keyed by the value of `route.view`.

import { createAlgorithmView } from "./algorithm.js";
import { createExploreView } from "./explore.js";
import { createTourView } from "./tour.js";
import { createYourTurnView } from "./your-turn.js";

/** @param {import("../app.js").App} app */
export const createViews = (app) => ({
  explore: createExploreView(app),
  tour: createTourView(app),
  algorithm: createAlgorithmView(app),
  turn: createYourTurnView(app),
});
