// The Tour: one stop at a time, each on a scratch figure, so that the user's own points are never touched.

import { summary } from "../../element/caption.js";
import { button, h, setAttribute, setEnabled, setText } from "../../element/dom.js";
import { evenlySpaced } from "../../lessons/examples.js";
import { randomPoints, seeded } from "../../lessons/random.js";
import { bestOfEachShape, lineCount, STOPS, wallSetting } from "../../lessons/stops.js";
import { RULE_NAMES, share } from "../../scene/words.js";
import { solve } from "../../solver/solve.js";
import { clamp, extent } from "../../state/boundary.js";
import { FEW, isExplainable } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { PointList } from "../../state/point-list.js";
import { row, setPressed } from "../widgets/controls.js";
import { plot, thumbnail } from "../widgets/graphics.js";

/** @import { App } from "../app.js" */
/** @import { FigureState } from "../../state/figure.js" */
/** @import { Stop } from "../../lessons/stops.js" */
/** @import { Pair, Solution } from "../../solver/types.js" */
/** @typedef {{element: HTMLElement, update(): void}} Widget */

/** @param {string} id */
const stopNumber = (id) =>
  Math.max(
    0,
    STOPS.findIndex((stop) => stop.id === id),
  );

/** @param {Stop} stop @param {FigureState} own */
const suits = (stop, own) => (stop.figure.free ? own.points.count <= FEW : isExplainable(own));

/** @param {App} app @returns {Widget} */
function shapeChooser(app) {
  const buttons = [1, 2, 3, 4, 5].map((step) => button("", () => app.go({ step }), { class: "example" }));
  const show = memo((/** @type {FigureState} */ state, /** @type {number} */ step) => {
    bestOfEachShape(state).forEach(({ rule, packing }, i) => {
      const size = h("small", {}, packing ? share(packing.holeArea, state) : "none");
      buttons[i].replaceChildren(
        thumbnail(state, packing ?? { rectangles: [], hole: null }),
        RULE_NAMES[rule],
        size,
      );
      setEnabled(buttons[i], Boolean(packing));
      setPressed(
        buttons[i],
        step ? step === i + 1 : /** @type {Solution} */ (app.figure.answer).rule === rule,
      );
    });
  });
  return { element: row(...buttons), update: () => show(app.figure.state, app.place.step) };
}

const PLOTTED_SIZES = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32];
const TRIALS = 41;

/** @returns {Pair[]} The median hole left by random points. */
function randomHoles() {
  const random = seeded(2017);
  return PLOTTED_SIZES.map((n) => {
    const holes = Array.from(
      { length: TRIALS },
      () => solve(randomPoints(n, { width: 1, height: 1 }, random)).holeArea,
    );
    return [n, holes.sort((a, b) => a - b)[TRIALS >> 1]];
  });
}

/** @param {App} app @returns {Widget} */
function boundPlot({ figure }) {
  const slot = h("div");
  const typical = memo(randomHoles);
  const count = () => Math.max(1, figure.state.points.count);
  const worst = () => figure.edit({ width: 1, height: 1, points: evenlySpaced(count()).points });
  const random = () => figure.edit({ points: PointList.of(randomPoints(count(), figure.state)) });
  const show = memo((/** @type {FigureState} */ state) => {
    const curve = (/** @type {(n: number) => number} */ bound) =>
      PLOTTED_SIZES.map((n) => /** @type {Pair} */ ([n, bound(n)]));
    const [n, hole] = [lineCount(state), 1 - figure.answer.coverage];
    const drawn = plot({
      description: "The hole against the number of points. Random points leave far less than either bound.",
      height: 150,
      right: 92,
      x: {
        from: 1,
        to: 32,
        log: true,
        title: "points",
        ticks: [1, 2, 4, 8, 16, 32].map((size) => [size, String(size)]),
      },
      y: {
        from: 1e-5,
        to: 1,
        log: true,
        title: "hole",
        ticks: [
          [1, "100%"],
          [0.01, "1%"],
          [1e-4, "0.01%"],
        ],
      },
      series: [
        { points: curve((size) => 1 / (size / 2 + 1)), kind: "rule-1 dashed" },
        { points: [[32, 0.14]], kind: "", label: "1/(n/2+1)" },
        { points: curve((size) => 1 / (size + 1)), kind: "rule-2a", label: "1/(n+1)" },
        { points: typical(), kind: "rule-3", label: "random" },
        { points: n >= 1 && n <= 32 && hole >= 1e-5 ? [[n, hole]] : [], kind: "here", dots: true },
      ],
    });
    slot.replaceChildren(drawn);
  });
  return {
    element: h("div", {}, slot, row(button("Worst case", worst), button("Random points", random))),
    update: () => show(figure.state),
  };
}

/** @param {App} app @returns {import("../app.js").View} */
export function tourView(app) {
  const { figure } = app;
  const current = () => STOPS[stopNumber(app.place.stop)];
  const compute = memo(
    (
      /** @type {Stop} */ stop,
      /** @type {FigureState} */ state,
      /** @type {unknown} */ answer,
      /** @type {number} */ step,
    ) => stop.show(state, answer, step),
  );
  const showing = () => compute(current(), figure.state, figure.answer, app.place.step);

  /** @returns {import("../../element/figure.js").Overlay} */
  function overlay() {
    const shown = showing();
    const { wall, most = 0 } = shown;
    if (!wall) return shown;
    const axis = wall.x0 === wall.x1 ? 0 : 1;
    const move = (/** @type {Pair} */ to) =>
      app.go({ step: 1 + clamp(Math.round((most * to[axis]) / extent(figure.state, axis)), 0, most) });
    return { ...shown, grip: { rect: wall, move } };
  }

  /** @param {number} direction */
  function turn(direction) {
    const next = STOPS[stopNumber(app.place.stop) + direction];
    if (next) app.go({ stop: next.id });
    return Boolean(next);
  }

  /** A clicker also works through the splits, which are steps of their own. @param {1 | -1} direction */
  function advance(direction) {
    const step = app.place.step + direction;
    if (current().id !== "cell" || step < 0 || step > (showing().most ?? 0)) return turn(direction);
    app.go({ step });
    return true;
  }

  const title = h("h2", { class: "title", "aria-live": "polite" });
  const [idea, task, source] = [h("p", { class: "idea" }), h("span"), h("p", { class: "quiet source" })];
  const says = h("p", { class: "says" });
  const dots = STOPS.map((stop, i) =>
    button(String(i + 1), () => app.go({ stop: stop.id }), {
      "aria-label": `Stop ${i + 1}: ${stop.title}`,
      title: stop.title,
    }),
  );
  const isWall = () => current().id === "grid";
  /** @type {HTMLInputElement} */
  const slider = h("input", {
    type: "range",
    min: 0,
    oninput: () => app.go({ step: Number(slider.value) + Number(isWall()) }),
  });
  const sliderName = h("span");
  const sliderRow = h("label", { class: "field slider" }, sliderName, slider);
  /** @type {Record<string, Widget | undefined>} */
  const widgets = { shapes: shapeChooser(app), bound: boundPlot(app) };
  const widgetSlot = h("div");
  const back = button("Back", () => turn(-1));
  const next = button("Next", () => turn(1) || app.go({ view: "algorithm" }), { class: "primary" });
  const mine = button("My points", () => {
    if (suits(current(), app.own.present)) app.go({ mine: !app.place.mine });
    else
      app.notices.tell(
        `This stop can show at most ${FEW} points${current().figure.free ? "" : ", all on the boundary"}.`,
      );
  });

  const undo = button("Undo", () => figure.travel("undo"));

  const showStop = memo((/** @type {Stop} */ stop) => {
    const number = STOPS.indexOf(stop);
    setText(title, `${number + 1}. ${stop.title}`);
    setText(idea, stop.idea);
    setText(task, stop.task);
    setText(source, `In the paper: ${stop.source}.`);
    setText(sliderName, stop.slider ?? "");

    setEnabled(back, number > 0);
    dots.forEach((dot, i) => void setAttribute(dot, "aria-current", i === number && "step"));
    widgetSlot.replaceChildren(widgets[stop.id]?.element ?? "");
  });

  function update() {
    const stop = current();
    const { most, says: words } = showing();
    showStop(stop);
    setEnabled(undo, figure.history.past.length > 0);
    setText(says, summary(figure).advice || words);
    setAttribute(says, "aria-live", figure.inGesture ? "off" : "polite");
    setPressed(mine, app.place.mine && suits(stop, app.own.present));
    setAttribute(sliderRow, "hidden", !stop.slider || !most);
    setAttribute(slider, "max", String(most ?? 0));
    slider.value = String(isWall() ? wallSetting(app.place.step) : app.place.step);
    widgets[stop.id]?.update();
  }

  return {
    name: "Tour",
    stops: STOPS.map(({ id }) => id),
    panel: h(
      "div",
      { class: "tour" },
      h("nav", { class: "dots", "aria-label": "Stops" }, ...dots),
      title,
      idea,
      h("p", { class: "task" }, h("b", {}, "Try it. "), task),
      sliderRow,
      widgetSlot,
      source,
      h(
        "div",
        { class: "foot" },
        says,
        row(
          back,
          next,
          mine,
          undo,
          button("Reset", () => app.restart()),
        ),
      ),
    ),
    scratch(place, own) {
      const stop = STOPS[stopNumber(place.stop)];
      return place.mine && suits(stop, own)
        ? { ...stop.figure, width: own.width, height: own.height, points: own.points }
        : stop.figure;
    },
    overlay,
    advance,
    update,
  };
}
