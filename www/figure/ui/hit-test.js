// What lies under a mouse, pen or finger.

import { PILE_REACH } from "../scene/points.js";
import { around, distance, meet } from "../scene/shapes.js";
import { axisOf, nearestSpot, pointAt } from "../state/boundary.js";
import { isCrowded, isFree } from "../state/figure.js";

/** @import { Model } from "../model/model.js" */
/** @import { Pair } from "../state/geometry.js" */

/**
 * @typedef {object} Contact Where a pointer is.
 * @property {Pair} pixel In the layout.
 * @property {Pair} position In Q.
 * @property {Pair} grain A screen pixel's size in Q.
 * @property {import("../scene/layout.js").Layout} layout
 * @property {number} reach How far off a point can be grabbed, in the layout's pixels.
 * @property {boolean} snap
 * @property {boolean} isTouch
 * @property {number} time
 */

/**
 * The nearest point in reach, or −1. Among many, one that is drawn comes first, and in a pile the selected one.
 * @param {Model} model
 * @param {Contact} contact
 */
export function pointUnder(model, { pixel, position, grain, layout, reach }) {
  const { figure, display } = model;
  const place = (/** @type {number} */ index) => layout.place(figure.points.at(index));
  /** @param {Iterable<number>} indices */
  const nearest = (indices) => {
    let best = { index: -1, away: reach };
    for (const index of indices) {
      const away = distance(place(index), pixel);
      if (away <= best.away) best = { index, away };
    }
    return best.index;
  };
  const drawn = nearest(display.pins.map(({ index }) => index));
  const { selected } = display;
  if (drawn >= 0 && selected >= 0 && distance(place(drawn), place(selected)) <= PILE_REACH * layout.unit)
    return selected;
  if (drawn >= 0 || !isCrowded(figure)) return drawn;
  const { side } = nearestSpot(position, figure, grain);
  return nearest(model.index?.flanking(side, position[axisOf(side)]) ?? []);
}

/** @param {Model} model @param {Contact} contact */
export const targetUnder = ({ overlay }, contact) =>
  overlay.targets?.find(({ rect }) => isOver(contact, contact.layout.area(rect)));

/** Whether a press here would add a point. @param {Model} model @param {Contact} contact */
export function isVacant({ figure, rules }, contact) {
  if (rules.readonly || figure.attempt) return false;
  const edge = contact.layout.place(pointAt(nearestSpot(contact.position, figure, contact.grain), figure));
  return (
    distance(edge, contact.pixel) <= contact.reach || (isFree(figure) && isOver(contact, contact.layout))
  );
}

/** @param {Contact} contact @param {import("../scene/shapes.js").Area} area */
export const isOver = ({ pixel }, area) => meet(area, around(pixel, 0));

/** @param {Model} model @param {Contact} contact */
export const probeUnder = ({ display }, contact) =>
  display.inspectable && isOver(contact, contact.layout) ? contact.position : null;
