// What a stop of the Tour is made of.

import { formatList, pointName } from "../../figure/state/format.js";
import { figureFromPoints } from "../examples.js";

/** @import { Overlay } from "../../figure/model/display.js" */
/** @import { Figure, Layer } from "../../figure/state/figure.js" */
/** @import { Rect } from "../../figure/state/geometry.js" */

/**
 * @typedef {import("../marks.js").SolvedFigure & {go(step: number): void, edit(changes: Partial<Figure>): void}} Visit
 *
 * @typedef {object} Moment A picture, and the result that goes with it.
 * @property {string} [says]
 * @property {(progress: number) => Overlay & {says?: string}} [play] Changes to the picture, from 0 to 1.
 * @property {import("../../figure/solver/types.js").Wall[]} [walls] What “wall” lights up, if not the packing's own.
 * @property {(Rect & {good?: boolean})[]} [rooms] What “room” lights up.
 *
 * @typedef {Overlay & Moment & {label: string, target: Rect, isRight: boolean}} Guess
 *
 * @typedef {object} Words A word in [brackets] lights up in the figure when it is pointed at.
 * @property {string} title
 * @property {string} text
 * @property {string} [task]
 * @property {Guess[]} [guesses]
 * @property {import("../../figure/model/commands.js").Command[]} [commands]
 * @property {{label: string, note: string, packing: import("../../figure/model/display.js").Packing | null, run(): void}[]} [gallery]
 * @property {import("../charts.js").Chart} [chart]
 * @property {string[][]} [table] Each row begins with its heading.
 * @property {string} [code]
 *
 * @typedef {Overlay & Moment & Words} TourStep One idea and one picture.
 *
 * @typedef {object} Stop
 * @property {string} id Its name in links.
 * @property {string} title
 * @property {string} source How it stands to the paper.
 * @property {Figure} figure Stops with the same one share the student's work on it.
 * @property {boolean} [fixed] Whether it needs that very figure, and cannot take the user's points.
 * @property {{id: string, points: string}} [formerly] The name and figure by which older links know it.
 * @property {(visit: Visit) => TourStep[]} steps
 */

/** @param {string} points @param {Layer[]} layers @returns {Figure} */
export const showing = (points, ...layers) => ({
  ...figureFromPoints(points),
  layers: ["packing", ...layers, "labels"],
});

/** A point's name, which lights the point up. @param {number} index */
export const named = (index) => `[${pointName(index)}|${index}]`;

/** @param {readonly {anchor: number}[]} rectangles */
export const holders = (rectangles) =>
  formatList(
    rectangles
      .map(({ anchor }) => anchor)
      .sort((a, b) => a - b)
      .map(named),
  );

const ALL_COVERED =
  "These points cover everything, so there is no hole. Move one out of line, or press Reset.";
export const NO_POINTS = "There are no points. Press the edge to add one, or press Reset.";

/** Why a figure has no hole to talk about, if it has none. @param {Visit} visit */
export const holeless = ({ answer }) => (answer.fullyCovered ? ALL_COVERED : answer.rule ? "" : NO_POINTS);
