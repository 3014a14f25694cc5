// The Algorithm view: the linear algorithm step by step on the user's points, or the three methods side by side.

import { button, h, setAttribute, setEnabled, setText } from "../../element/dom.js";
import { EXAMPLES } from "../../lessons/examples.js";
import { trace } from "../../lessons/queries.js";
import { algorithmSteps, candidateWords, PSEUDOCODE, stepIdOf, symmetryName } from "../../lessons/steps.js";
import { RULE_NAMES } from "../../scene/words.js";
import { EMPTY_FIGURE, FEW, isExplainable } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { row, setPressed } from "../widgets/controls.js";
import { thumbnail } from "../widgets/graphics.js";
import { methodComparison } from "../widgets/method-comparison.js";

/** @import { App } from "../app.js" */
/** @import { FigureState } from "../../state/figure.js" */
/** @import { Candidate } from "../../lessons/queries.js" */
/** @import { Step } from "../../lessons/steps.js" */

const SYMMETRY_SIGNS = ["=", "↔", "↕", "180°", "/", "90°", "270°", "\\"];
/** Candidates that change nothing go by faster. */
const PACE_MS = { usual: 1300, loser: 450 };

/** @param {Step} step */
const loses = ({ trying, kept }) => trying !== undefined && trying !== kept;

/** All 40 candidates, rule by symmetry. @param {App} app */
function candidateTable(app) {
  const cells = Array.from({ length: 40 }, (_, i) => button("", () => app.go({ step: stepIdOf(i) })));
  const element = h("table", { class: "candidates" });

  const fill = memo((/** @type {Candidate[]} */ candidates) => {
    const { state } = app.figure;
    if (!element.firstChild) {
      const heads = SYMMETRY_SIGNS.map((sign, i) => {
        const name = symmetryName(candidates[i].symmetry);
        return h(
          "th",
          { scope: "col", title: name },
          h("span", { "aria-hidden": "true" }, sign),
          h("span", { class: "unseen" }, name),
        );
      });
      const rows = [0, 8, 16, 24, 32].map((first) =>
        h(
          "tr",
          {},
          h("th", { scope: "row" }, RULE_NAMES[candidates[first].rule]),
          ...cells.slice(first, first + 8).map((cell) => h("td", {}, cell)),
        ),
      );
      element.append(
        h("caption", { class: "quiet" }, "Each shape as it is, mirrored and turned. Choose one."),
        h("thead", {}, h("tr", {}, h("td"), ...heads)),
        h("tbody", {}, ...rows),
      );
    }
    candidates.forEach((candidate, i) => {
      cells[i].replaceChildren(candidate.packing ? thumbnail(state, candidate.packing) : "–");
      cells[i].disabled = !candidate.packing;
      cells[i].title = candidateWords(candidate, state);
      setAttribute(cells[i], "aria-label", cells[i].title);
    });
  });

  /** @param {Candidate[]} candidates @param {Step} step */
  function update(candidates, step) {
    fill(candidates);
    cells.forEach((cell, i) => {
      setPressed(cell, i === step.trying);
      setAttribute(cell, "class", i === step.kept ? "kept" : stepIdOf(i) > step.id ? "ahead" : "");
    });
  }
  return { element, update };
}

/** @param {App} app @returns {import("../app.js").View} */
export function algorithmView(app) {
  const { figure } = app;
  const run = memo((/** @type {FigureState} */ state) => {
    const found = trace(state);
    return { candidates: found.attempts, steps: algorithmSteps(found, state) };
  });
  const position = () => {
    const { steps } = run(figure.state);
    const index = steps.findIndex(({ id }) => id >= app.place.step);
    return { steps, index: index < 0 ? steps.length - 1 : index };
  };
  const isStepping = () => isExplainable(figure.state) && app.place.stop !== "methods";

  /** @param {number} direction @param {boolean} [brisk] Whether to pass over the candidates that lose. */
  function step(direction, brisk) {
    if (!isStepping()) return false;
    const { steps, index } = position();
    const onward = direction > 0 ? steps.slice(index + 1) : steps.slice(0, index).reverse();
    const next = onward.find((other) => !brisk || !loses(other));
    if (next) app.go({ step: next.id });
    return Boolean(next);
  }

  let timer = 0;
  function pause() {
    clearTimeout(timer);
    timer = 0;
    setText(play, "Play");
  }
  function keepPlaying() {
    if (!isStepping()) return pause();
    const { steps, index } = position();
    if (index === steps.length - 1) return pause();
    setText(play, "Pause");
    const tick = () => (step(1) ? keepPlaying() : pause());
    timer = window.setTimeout(tick, loses(steps[index]) ? PACE_MS.loser : PACE_MS.usual);
  }
  function togglePlay() {
    if (timer) return pause();
    if (position().index === position().steps.length - 1) app.go({ step: 0 });
    keepPlaying();
  }
  /** @param {number} direction */
  function byHand(direction) {
    pause();
    return step(direction);
  }

  /** @param {1 | -1} direction */
  function advance(direction) {
    pause();
    if (step(direction, true)) return true;
    if (!isExplainable(figure.state) || isStepping() !== direction > 0) return false;
    app.go(direction > 0 ? { stop: "methods" } : { stop: "", step: stepIdOf(40) });
    return true;
  }

  const tabs = [
    button("Step by step", () => app.go({ stop: "" })),
    button("Three methods", () => app.go({ stop: "methods" })),
  ];
  const lines = PSEUDOCODE.map((line) => h("li", {}, line));
  const says = h("p", { class: "says" });
  const [back, next] = [
    button("Back", () => byHand(-1)),
    button("Next", () => byHand(1), { class: "primary" }),
  ];
  const play = button("Play", togglePlay);
  const counter = h("span", { class: "quiet" });
  const table = candidateTable(app);
  table.element.addEventListener("click", pause);
  const stepping = h(
    "div",
    {},
    h("ol", { class: "code" }, ...lines),
    row(back, next, play, counter),
    says,
    table.element,
  );
  const methods = methodComparison(figure);
  const { points, width, height } = EXAMPLES.Pinwheel;
  const unable = h(
    "div",
    {},
    h("p", { class: "says" }, `This view can show at most ${FEW} points, all on the boundary.`),
    button("Use the pinwheel instead", () => figure.edit({ points, width, height, free: null })),
  );

  function update() {
    const able = isExplainable(figure.state);
    setAttribute(unable, "hidden", able);
    setAttribute(stepping, "hidden", !isStepping());
    setAttribute(methods.element, "hidden", !able || isStepping());
    tabs.forEach((tab, i) => void setPressed(tab, (app.place.stop === "methods") === (i === 1)));
    if (!able) return;
    if (!isStepping()) return methods.update();
    const { steps, index } = position();
    lines.forEach((line, i) => void setAttribute(line, "aria-current", i === steps[index].line && "step"));
    setText(says, steps[index].says);
    setAttribute(says, "aria-live", figure.inGesture || timer ? "off" : "polite");
    setText(counter, `${index + 1} of ${steps.length}`);
    setEnabled(back, index > 0);
    setEnabled(next, index < steps.length - 1);
    table.update(run(figure.state).candidates, steps[index]);
  }

  return {
    name: "Algorithm",
    stops: ["methods"],
    panel: h(
      "div",
      { class: "algorithm" },
      h("h2", { class: "unseen" }, "The algorithm"),
      row(...tabs),
      stepping,
      methods.element,
      unable,
    ),
    overlay: () => ({ layers: EMPTY_FIGURE.layers, ...(isStepping() && position().steps[position().index]) }),
    advance,
    update,
    leave: pause,
  };
}
