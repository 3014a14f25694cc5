// The types of the Tour's stops and steps, and the figures that the stops share.

import { NEW_ATTEMPT } from "../../figure/state/figure.js";
import { EXAMPLES } from "../examples.js";

/** @import { Command } from "../../figure/model/commands.js" */
/** @import { Overlay, Packing } from "../../figure/model/display.js" */
/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Rect } from "../../figure/state/geometry.js" */

/**
 * @typedef {object} StepInputs
 * @property {string} square The word for Q: “square”, or “frame” if Q is not square.
 * @property {(changes: Partial<Figure>) => void} edit Makes an undoable edit.
 * @property {(changes?: Partial<Figure>) => void} drag Starts or continues a gesture, which may change the figure.
 * @property {any} state What the student has done in this step that the figure does not hold. Undefined at first.
 * @property {(state: unknown) => void} setState
 *
 * @typedef {import("../marks.js").SolvedFigure & StepInputs} StepContext
 *
 * @typedef {object} PictureDetails
 * @property {number[]} [arrows] The points whose arrows are drawn, if not all of them.
 * @property {(progress: number) => Picture} [animate] What changes in the picture, as `progress` goes from 0 to 1.
 * @property {number} [seconds] How long the animation takes.
 * @property {Rect[]} [regions] What terms such as “cell” and “column” highlight, if not the hole.
 * @property {boolean} [offersExample] Whether the example shows something that these points cannot.
 *
 * @typedef {Overlay & PictureDetails} Picture
 * @typedef {{label: string, figure: Figure, packing: Packing}} GalleryItem
 * @typedef {{text: string, isBest: boolean, isChosen: boolean, choose(): void}} TableCell
 *
 * @typedef {object} StepText
 * @property {string} [title] The first step of a stop has the stop's title.
 * @property {string} text A word in [brackets] is a term of `glossary.js`.
 * @property {string} [task]
 * @property {Command[]} [commands]
 * @property {GalleryItem[]} [gallery]
 * @property {"questions" | "extras"} [menu] A list of links to other stops.
 * @property {{columns: string[], rows: {heading: string, cells: TableCell[]}[]}} [table] The top row comes first.
 *
 * @typedef {Picture & StepText} TourStep One slide.
 *
 * @typedef {object} Stop
 * @property {string} id Its name in links.
 * @property {string} title
 * @property {Figure} figure Its example. Stops with the same example share the student's work.
 * @property {"hole" | "noCorner"} [needs] Whether the points must leave a hole, or only stay off the corners.
 * @property {((context: StepContext) => TourStep)[]} steps
 */

/** The example of the stops where the student moves points and the hole. */
export const POINTS_FIGURE = EXAMPLES.Pinwheel;
/** The same points, for the stops where the student draws a packing. */
export const DRAWING_FIGURE = { ...POINTS_FIGURE, attempt: NEW_ATTEMPT };
