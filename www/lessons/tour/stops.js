// The Tour's stops in order, under the questions that they answer.

import { msg } from "../../figure/i18n/words.js";
import { bestStop } from "./best.js";
import { openStop, sizeStop, wallsStop, whichStop } from "./extras.js";
import { fillStop } from "./fill.js";
import { drawStop, slideStop } from "./onto-grid.js";
import { holeStop, shapesStop } from "./possible-holes.js";
import { problemStop } from "./problem.js";
import { scanStop } from "./scan.js";
import { scoreStop, usesStop } from "./scores.js";

export const QUESTIONS = [
  { title: msg("part-holes"), stops: [holeStop, fillStop, shapesStop] },
  { title: msg("part-better"), stops: [drawStop, slideStop, scoreStop, usesStop, bestStop] },
  { title: msg("part-fast"), stops: [scanStop] },
];
export const EXTRAS = { title: msg("part-extras"), stops: [whichStop, sizeStop, wallsStop, openStop] };
export const SECTIONS = [{ title: msg("part-introduction"), stops: [problemStop] }, ...QUESTIONS, EXTRAS];

export const STOPS = SECTIONS.flatMap(({ stops }) => stops);

/** @param {{stop: string}} route */
export const stopAt = (route) => STOPS.find(({ id }) => id === route.stop) ?? STOPS[0];

/**
 * The stops that released links know by other names: the nearest stop, and the first of its steps that is relevant.
 * @type {Map<string, [string, number]>}
 */
export const RENAMED_STOPS = new Map([
  ["grid", ["slide", 0]],
  ["cell", ["shapes", 1]],
  ["split", ["shapes", 1]],
  ["rooms", ["score", 0]],
  ["good", ["best", 0]],
  ["full", ["best", 3]],
  ["pairs", ["scan", 0]],
  ["bound", ["size", 0]],
]);
