// The Tour, in order.

import { sizeStop, whichStop } from "./arrow-test.js";
import { openStop, wallsStop } from "./beyond.js";
import { fullStop, goodStop, roomsStop } from "./counting.js";
import { fillStop } from "./filling.js";
import { scanStop, shapesStop } from "./linear-time.js";
import { drawStop, problemStop } from "./opening.js";
import { bestStop, splitStop } from "./shrinking.js";
import { slideStop } from "./sliding.js";

export const STOPS = [
  problemStop,
  drawStop,
  slideStop,
  roomsStop,
  fullStop,
  goodStop,
  fillStop,
  splitStop,
  bestStop,
  whichStop,
  shapesStop,
  scanStop,
  sizeStop,
  wallsStop,
  openStop,
];
