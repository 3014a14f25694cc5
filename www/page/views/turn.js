// Your turn: the optimum is hidden and the student draws.

import { score } from "../../element/attempt.js";
import { editButtons, instructions } from "../../element/caption.js";
import { button, h, setAttribute, setText } from "../../element/dom.js";
import { puzzle } from "../../lessons/queries.js";
import { EMPTY_FIGURE, FEW, NEW_ATTEMPT } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { headlineOf, row, section, setPressed } from "../widgets/controls.js";

const LEVELS = [1, 2, 3, 4, 5];
const KEYS = "By keyboard: Tab to a point, stretch its rectangle with the arrows, and press Enter.";

/** @param {import("../../state/figure.js").FigureState} own */
const isPlayable = ({ points }) => points.count > 0 && points.count <= FEW;

/** @param {import("../app.js").App} app @returns {import("../app.js").View} */
export function turnView(app) {
  const { figure } = app;
  const headline = headlineOf(figure);
  const says = h("p", { class: "says" });
  const hint = h("p", { class: "quiet" });
  const edits = editButtons(figure, app.focusPoint);
  const levels = LEVELS.map((level) =>
    button(String(level), () => app.go({ level, mine: false }), { "aria-label": `Level ${level}` }),
  );
  const mine = button("My points", () => {
    if (isPlayable(app.own.present)) app.go({ mine: true });
    else app.notices.tell(`A puzzle needs from 1 to ${FEW} points. Place them in Explore.`);
  });
  const another = () => app.go({ seed: 1 + Math.floor(Math.random() * 9999), mine: false });
  const onchange = () => {
    if (/^\d{1,9}$/.test(seed.value.trim())) app.go({ seed: Number(seed.value), mine: false });
    else app.notices.warn("A seed is a whole number of up to nine digits.");
  };
  const seed = h("input", { class: "seed", inputmode: "numeric", autocomplete: "off", onchange });
  const showSeed = memo((/** @type {number} */ value) => Object.assign(seed, { value: String(value) }));

  /** @param {number} direction */
  function advance(direction) {
    const level = app.place.level + direction;
    if (LEVELS.includes(level)) app.go({ level, mine: false });
    return LEVELS.includes(level);
  }
  function moveOn() {
    if (!advance(1)) another();
    // This button is about to be hidden.
    edits.hint.focus({ preventScroll: true });
  }
  const onward = button("Next puzzle", moveOn, { class: "primary" });

  function update() {
    const { place } = app;
    const isMine = place.mine && isPlayable(app.own.present);
    const { solved } = score(figure);
    setText(says, headline.update().advice);
    setAttribute(says, "data-solved", solved);
    setText(hint, `${instructions(figure)} ${KEYS}`);
    edits.update();
    levels.forEach((control, i) => void setPressed(control, !isMine && LEVELS[i] === place.level));
    setPressed(mine, isMine);
    setAttribute(onward, "hidden", !solved);
    showSeed(place.seed);
  }

  const panel = h(
    "div",
    { class: "turn" },
    headline.element,
    h(
      "p",
      { class: "sentence" },
      "Cover as much as you can. Each point may hold one rectangle, by a corner.",
    ),
    says,
    row(onward, edits.hint, edits.reveal, edits.undo, edits.redo, edits.erase),
    hint,
    section(
      "Puzzle, from easy to hard",
      row(...levels, mine),
      row(h("label", { class: "field" }, "Seed", seed), button("Another", another)),
      h(
        "p",
        { class: "quiet" },
        "The same level and seed give everyone the same puzzle. Share has its link.",
      ),
    ),
  );
  return {
    name: "Your turn",
    panel,
    scratch: (place, own) =>
      place.mine && isPlayable(own)
        ? { ...own, layers: EMPTY_FIGURE.layers, attempt: NEW_ATTEMPT }
        : puzzle(place.level, place.seed),
    advance,
    update,
  };
}
