// The page without its DOM: where the user is, their own figure, and scratch figures for the Tour and for puzzles.

import { Model } from "../figure/model/model.js";
import { faultOf, misses } from "../figure/solver/queries.js";
import { checkLimits, isFree, sameInstance } from "../figure/state/figure.js";
import { History } from "../figure/state/history.js";
import { quote, refuse } from "../figure/state/input-error.js";
import { HOME } from "../formats/fields.js";
import { EXAMPLES } from "../lessons/examples.js";
import { Notices } from "./toasts.js";

/** @import { Place, Snapshot } from "../formats/fields.js" */
/** @import { Figure } from "../figure/state/figure.js" */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {(app: App) => unknown} render
 * @property {string[]} [stops] The stops that a link may name.
 * @property {(place: Place, own: Figure) => {key: string, start: Figure}} [scratch]
 *   The figure that it works on in place of the user's own. Work under one key is still there on return.
 * @property {(snapshot: Snapshot) => Snapshot} [migrate] Brings an older link up to date.
 * @property {(place: Place, figure: Figure) => boolean} [suits] Whether a link's scratch figure belongs here.
 * @property {(app: App) => import("../figure/model/model.js").Lesson} [lesson]
 * @property {(app: App, direction: 1 | -1) => boolean} [advance] Takes one step, if there is one that way.
 *
 * @typedef {{history: History, start: Figure}} Scratch
 */

export class App {
  /** @type {Place} */
  place = HOME;
  #own = new History(EXAMPLES.Pinwheel);
  model = new Model(this.#own);
  notices = new Notices(() => this.redraw());
  /** @type {Scratch | null} */
  #scratch = null;
  /** @type {Map<string, Scratch>} */
  #visited = new Map();
  /** @type {Set<(isKept: boolean) => void>} */
  #listeners = new Set();

  /** @param {Record<Place["view"], View>} views */
  constructor(views) {
    this.views = views;
    this.model.subscribe((news) => {
      if (news === "change") this.notices.dropWarning();
      this.#tell(["change", "attempt", "amended"].includes(news));
    });
  }

  get view() {
    return this.views[this.place.view];
  }

  get own() {
    return this.#own.present;
  }

  /** @param {(isKept: boolean) => void} listener It hears of every change, and whether the snapshot has it. */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  redraw() {
    this.#tell(false);
  }

  /** @param {Partial<Place>} changes A new view or stop starts at its beginning. */
  go(changes) {
    const differs = (/** @type {keyof Place} */ key) => key in changes && changes[key] !== this.place[key];
    const kept = differs("view") ? { stop: "", mine: false, step: 0 } : differs("stop") ? { step: 0 } : {};
    const place = { ...this.place, ...kept, ...changes };
    if (/** @type {const} */ (["view", "stop", "mine", "level", "seed"]).some(differs))
      return this.#enter(place);
    this.place = place;
    this.model.refresh();
    this.#tell(true);
  }

  /** Goes to a place, with a figure of the caller's in it. @param {Partial<Place>} changes @param {Figure} scratch */
  carry(changes, scratch) {
    this.#enter({ ...this.place, step: 0, mine: false, ...changes }, scratch);
  }

  /** Puts the scratch figure back as it began. */
  restart() {
    this.#enter({ ...this.place, step: 0 }, null);
  }

  /** Replaces the user's own figure, undoably, and shows it. @param {Partial<Figure>} changes */
  replaceOwn(changes) {
    if (this.#scratch) this.go({ view: "explore" });
    this.model.edit(changes);
  }

  /** @returns {Snapshot & {figure: Figure}} */
  snapshot() {
    const scratch = this.#scratch?.history.present ?? null;
    return {
      place: this.place,
      figure: this.own,
      scratch: scratch === this.#scratch?.start ? null : scratch,
    };
  }

  /**
   * @param {Snapshot} snapshot
   * @param {boolean} undoable
   * @throws If any part of it is invalid. Nothing has changed then.
   */
  restore(snapshot, undoable) {
    const view = this.views[snapshot.place.view];
    const { place, figure, scratch } = view.migrate?.(snapshot) ?? snapshot;
    if (place.stop && !view.stops?.includes(place.stop))
      refuse(`${view.name} has no stop called ${quote(place.stop)}.`);
    for (const part of [figure, scratch]) if (part) validate(part);
    if (scratch && !view.suits?.(place, scratch))
      refuse(`It is damaged: its second figure does not belong to ${view.name}.`);
    this.model.finish();
    if (figure) {
      if (undoable) this.#own.record(this.own);
      this.#own.present = { ...figure, attempt: null };
    }
    this.#enter(place, scratch);
  }

  /**
   * @param {Place} place
   * @param {Figure | null} [given] The scratch figure to show: null for a fresh one, left out for the one last seen.
   */
  #enter(place, given) {
    this.model.finish();
    this.place = place;
    this.#scratch = null;
    if (this.view.scratch) {
      const { key, start } = this.view.scratch(place, this.own);
      const earlier = given === undefined && this.#visited.get(key);
      // A copy of the user's points is out of date once they have changed.
      const isCurrent = earlier && (!place.mine || sameInstance(earlier.start, start));
      this.#scratch = isCurrent ? earlier : { start, history: new History(given ?? start) };
      this.#visited.set(key, this.#scratch);
    }
    this.notices.dropWarning();
    this.model.open(this.#scratch?.history ?? this.#own, this.view.lesson?.(this));
  }

  /** @param {boolean} isKept */
  #tell(isKept) {
    for (const listener of this.#listeners) listener(isKept);
  }
}

/** @param {Figure} figure */
function validate(figure) {
  checkLimits(figure);
  const [stray] = misses(figure);
  if (stray !== undefined) {
    const where = isFree(figure) ? "in" : "on the boundary of";
    refuse(`It is damaged: the point (${figure.points.at(stray).join(", ")}) is not ${where} its box.`);
  }
  if (figure.attempt && faultOf(figure, figure.attempt.drawn))
    refuse("It is damaged: its drawn rectangles are not a packing.");
}
