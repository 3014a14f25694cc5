// The types of the Tour's stops and steps, and the example that the stops share.

import { EXAMPLES } from "../examples.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Command } from "../../figure/model/commands.js" */
/** @import { Overlay, Packing } from "../../figure/model/display.js" */
/** @import { Figure } from "../../figure/state/figure.js" */
/** @import { Rect } from "../../figure/state/geometry.js" */
/** @import { LessonFigure, LessonState } from "../../formats/lesson-fields.js" */

/**
 * @typedef {object} StepInputs
 * @property {"square" | "frame"} shape Which word the messages have for Q.
 * @property {(changes: Partial<LessonFigure>) => void} edit Makes an undoable edit.
 * @property {(changes: LessonState) => void} drag Starts or continues a gesture.
 * @property {number[]} [pointedAt] The sides of the cell whose entry in the table has the pointer or the focus.
 *
 * @typedef {import("../marks.js").SolvedFigure & StepInputs} StepContext
 *
 * @typedef {object} PictureDetails
 * @property {(keyof LessonState)[]} [edits] The fields that the student can change on this slide, and that Reset clears.
 * @property {number[]} [arrows] The points whose arrows are drawn, if not all of them.
 * @property {(progress: number) => Picture & Partial<StepText>} [animate] What changes in the picture, as `progress` goes from 0 to 1.
 * @property {number} [seconds] How long the animation takes.
 * @property {Rect[]} [regions] What terms such as “cell” and “column” highlight, if not the hole.
 * @property {boolean} [offersExample] Whether the example shows something that these points cannot.
 *
 * @typedef {Overlay & PictureDetails} Picture
 * @typedef {{label: Words, figure: Figure, packing: Packing}} GalleryItem
 * @typedef {{text: Words, sides: number[], isBest: boolean, isChosen: boolean, choose(): void}} TableCell
 *
 * @typedef {object} StepText
 * @property {Words} [title] The first step of a stop has the stop's title.
 * @property {Words} text It may have terms of `glossary.js`.
 * @property {Words} [task]
 * @property {Command[]} [commands]
 * @property {GalleryItem[]} [gallery]
 * @property {("questions" | "extras" | "views")[]} [menus] Lists of links to other stops, or to other views.
 * @property {number} [ledger] How many of the count's three totals are known: the square's, the rectangles' and the rest.
 * @property {{label: Words, items: Words[]}[]} [lists] What an algorithm has found so far.
 * @property {Partial<StepText> & {result?: Words}} [printed] What differs in the handout, which has no tasks or controls.
 * @property {{columns: string[], rows: {heading: string, cells: TableCell[]}[]}} [table] The top row comes first.
 *
 * @typedef {Picture & StepText} TourStep One slide.
 *
 * @typedef {object} Stop
 * @property {string} id Its name in links.
 * @property {Words} title
 * @property {Figure} [example] Left out for `TOUR_EXAMPLE`. Stops with the same example share the student's work.
 * @property {boolean} [hasOwnPoints] Whether points that are changed in this stop change in no other stop.
 * @property {Overlay["tool"]} [tool] The tool of its steps that name none. Left out, a drag moves a point.
 * @property {"hole" | "noCorner"} [needs] Whether the points must leave a hole, or only stay off the corners.
 * @property {((context: StepContext) => TourStep)[]} steps
 */

export const TOUR_EXAMPLE = EXAMPLES.pinwheel;

/** @param {Stop} stop */
export const exampleOf = ({ example = TOUR_EXAMPLE }) => example;
