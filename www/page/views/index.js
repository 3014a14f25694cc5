import { algorithmView } from "./algorithm.js";
import { exploreView } from "./explore.js";
import { tourView } from "./tour.js";
import { turnView } from "./your-turn.js";

export const ALL_VIEWS = { explore: exploreView, tour: tourView, algorithm: algorithmView, turn: turnView };
