// The page's state: where the user is, their own figure, and a scratch figure for the Tour and for puzzles.

import { HOME } from "../files/fields.js";
import { EXAMPLES } from "../lessons/examples.js";
import { check, misses } from "../solver/queries.js";
import { FEW } from "../state/figure.js";
import { History } from "../state/history.js";
import { quote, refuse } from "../state/notation.js";

/** @import { Place, Snapshot } from "../files/fields.js" */
/** @import { FigureState } from "../state/figure.js" */

/**
 * @typedef {object} View
 * @property {string} name
 * @property {HTMLElement} panel
 * @property {() => void} update Runs after every redraw, so it should touch only what changed.
 * @property {string[]} [stops] The stops that a link may name.
 * @property {(place: Place, own: FigureState) => FigureState} [scratch] The figure it starts from, if not the user's own.
 * @property {() => import("../element/figure.js").Overlay} [overlay]
 * @property {(direction: 1 | -1) => boolean} [advance] Takes one step, if there is one that way.
 * @property {() => void} [leave]
 */

export class App {
  /** @type {Place} */
  place = HOME;
  own = new History(EXAMPLES.Pinwheel);
  /** @type {{history: History, start: FigureState} | null} */
  #scratch = null;
  /**
   * Work on a stop or a puzzle is still there on return.
   * @type {Map<string, {history: History, start: FigureState}>}
   */
  #visited = new Map();
  /** @type {Record<Place["view"], View>} */
  views;
  /** Called when the snapshot has changed and is worth keeping. @type {Set<() => void>} */
  listeners = new Set();

  /**
   * @param {import("../element/element.js").Workings} workings
   * @param {import("./notices.js").Notices} notices
   * @param {(app: App) => Record<Place["view"], View>} makeViews
   */
  constructor({ figure, focus }, notices, makeViews) {
    this.figure = figure;
    this.focusPoint = focus;
    this.notices = notices;
    this.views = makeViews(this);
    figure.overlay = () => this.view.overlay?.() ?? {};
    figure.open(this.own);
    figure.listeners.add((news) => {
      // A script may have given the element new points, which opens a new history.
      if (this.#scratch) this.#scratch.history = figure.history;
      else this.own = figure.history;
      if (news === "change") notices.dropProblem();
      if (["change", "attempt", "state"].includes(news)) for (const listener of this.listeners) listener();
    });
  }

  get view() {
    return this.views[this.place.view];
  }

  /** @param {Partial<Place>} changes A new view or stop starts at its beginning. */
  go(changes) {
    const old = this.place;
    const newView = changes.view !== undefined && changes.view !== old.view;
    const newStop = newView || (changes.stop !== undefined && changes.stop !== old.stop);
    const place = {
      ...old,
      ...(newView ? { stop: "", mine: false } : {}),
      ...(newStop ? { step: 0 } : {}),
      ...changes,
    };
    const sameFigure =
      !newStop && place.mine === old.mine && place.level === old.level && place.seed === old.seed;
    if (sameFigure) {
      this.place = place;
      this.figure.tell("state");
    } else this.#enter(place);
  }

  /** Puts the Tour's figure back as it began. */
  restart() {
    this.#enter({ ...this.place, step: 0 }, null);
  }

  /**
   * @param {Place} place
   * @param {FigureState | null} [saved] The scratch figure to show: null for a fresh one, left out for the one last seen.
   */
  #enter(place, saved) {
    this.figure.finish();
    if (place.view !== this.place.view) this.view.leave?.();
    this.place = place;
    const start = this.view.scratch?.(place, this.own.present);
    const key = `${place.view} ${place.stop || this.view.stops?.[0]} ${place.level} ${place.seed} ${place.mine}`;
    const earlier = saved === undefined ? this.#visited.get(key) : undefined;
    // A copy of the user's points is out of date once they have changed.
    const stillFits =
      earlier &&
      (!place.mine || (earlier.start.points === start?.points && earlier.start.free === start.free));
    this.#scratch = stillFits ? earlier : start ? { start, history: new History(saved ?? start) } : null;
    if (this.#scratch) this.#visited.set(key, this.#scratch);
    this.notices.dropProblem();
    this.figure.open(this.#scratch?.history ?? this.own);
  }

  /** Replaces the user's own figure, undoably, and shows it. @param {Partial<FigureState>} changes */
  replaceOwn(changes) {
    if (this.#scratch) this.go({ view: "explore" });
    this.figure.edit(changes);
  }

  /** @returns {Snapshot & {figure: FigureState}} */
  snapshot() {
    const scratch = this.#scratch?.history.present ?? null;
    return {
      place: this.place,
      figure: this.own.present,
      scratch: scratch === this.#scratch?.start ? null : scratch,
    };
  }

  /**
   * @param {Snapshot} snapshot
   * @param {boolean} undoable
   * @throws If any part of it is invalid. Nothing has changed then.
   */
  restore({ place, figure, scratch }, undoable) {
    const view = this.views[place.view];
    if (place.stop && !view.stops?.includes(place.stop))
      refuse(`${view.name} has no stop called ${quote(place.stop)}.`);
    if (figure) validate(figure);
    if (scratch) {
      validate(scratch);
      const start = view.scratch?.(place, figure ?? this.own.present);
      const matches =
        start && start.free === scratch.free && Boolean(start.attempt) === Boolean(scratch.attempt);
      if (!matches || scratch.points.count > FEW)
        refuse(`It is damaged: its second figure does not belong to ${view.name}.`);
    }
    if (figure) {
      const before = this.own.present;
      this.own.present = { ...figure, attempt: null };
      if (undoable) this.own.record(before);
    }
    this.#enter(place, scratch);
  }
}

/** @param {FigureState} state */
function validate(state) {
  const [stray] = misses(state.points.flat(), state, state.free !== null);
  if (stray !== undefined)
    refuse(
      `It is damaged: the point (${state.points.at(stray).join(", ")}) is not ${state.free ? "in" : "on the boundary of"} its box.`,
    );
  if (state.free && state.points.count > FEW) refuse(`It has more than ${FEW} free points.`);
  if (state.attempt && typeof check(state, state.attempt.drawn) !== "number")
    refuse("It is damaged: its drawn rectangles are not a packing.");
}
