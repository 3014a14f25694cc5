// All views, keyed by the value of `route.view`.

import { algorithmView } from "./algorithm.js";
import { exploreView } from "./explore.js";
import { tourView } from "./tour.js";
import { yourTurnView } from "./your-turn.js";

export const VIEWS = { explore: exploreView, tour: tourView, algorithm: algorithmView, turn: yourTurnView };
