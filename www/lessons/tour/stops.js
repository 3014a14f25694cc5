// The Tour's stops in order, under the questions that they answer.

import { bestStop, goodStop, roomsStop } from "./counting.js";
import { fullStop, openStop, sizeStop, wallsStop, whichStop } from "./extras.js";
import { fillStop, holeStop, shapesStop } from "./possible-holes.js";
import { problemStop } from "./problem.js";
import { drawStop, slideStop } from "./sliding.js";
import { scanStop, splitStop } from "./smallest-hole.js";

export const QUESTIONS = [
  { title: "1. Which holes are possible?", stops: [holeStop, fillStop, shapesStop] },
  { title: "2. Which is the smallest, and how fast?", stops: [splitStop, scanStop] },
  { title: "3. Can any packing do better?", stops: [drawStop, slideStop, roomsStop, goodStop, bestStop] },
];
export const EXTRAS = { title: "Extras", stops: [fullStop, whichStop, sizeStop, wallsStop, openStop] };
export const SECTIONS = [{ title: "Introduction", stops: [problemStop] }, ...QUESTIONS, EXTRAS];

export const STOPS = SECTIONS.flatMap(({ stops }) => stops);

/** The stops that the first release's links know by other names. */
export const RENAMED_STOPS = new Map([
  ["grid", "slide"],
  ["cell", "split"],
  ["pairs", "scan"],
  ["bound", "size"],
]);
