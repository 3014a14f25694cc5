// Explore: the result in a sentence, the layers, the examples, and the controls for the points.

import { instructions, unshown } from "../../element/caption.js";
import { button, h, setAttribute, setText } from "../../element/dom.js";
import { writeLink } from "../../files/link.js";
import { EXAMPLES, FREE_EXAMPLES } from "../../lessons/examples.js";
import { counted, isFull, measures } from "../../scene/words.js";
import { solve, solveGeneral } from "../../solver/solve.js";
import { isExplainable, LAYERS } from "../../state/figure.js";
import { memo } from "../../state/memo.js";
import { headlineOf, row, section, setPressed } from "../widgets/controls.js";
import { thumbnail } from "../widgets/graphics.js";
import { pointControls } from "../widgets/point-controls.js";
import { travelPlot } from "../widgets/travel-plot.js";

/** @import { Figure } from "../../element/figure.js" */
/** @import { FigureState, Layer } from "../../state/figure.js" */

/** @type {Record<Layer, string>} */
const LAYER_NAMES = {
  packing: "Packing",
  grid: "Grid Λ",
  holes: "Possible holes",
  structure: "Structure",
  labels: "Labels",
};

const RULES = "Each point may hold one rectangle by a corner; none may overlap.";

const SHAPES = {
  1: "One rectangle leaves a strip along an edge.",
  "2a": "Two rectangles leave a corner.",
  "2b": "Two rectangles leave a strip between them.",
  3: "Three rectangles leave a notch.",
  4: "Four rectangles turn like a pinwheel.",
};

/** @param {Figure} figure */
function sentence({ answer, state, tracker }) {
  if (!state.points.count) return "With no points, everything is one hole.";
  if (!("hole" in answer)) {
    const result = `${counted(answer.rectangles.length, "rectangle")}, with ${isFull(answer) ? "no hole" : "every hole hatched"}.`;
    return answer.optimal
      ? result
      : `${result} ${tracker.searching ? "Still searching…" : "The search has stopped without a proof."}`;
  }
  if (answer.hole && answer.rule) return `${SHAPES[answer.rule]} The hole measures ${measures(answer.hole)}.`;
  return answer.rule === "1"
    ? "A point on a corner covers everything alone: no hole."
    : "Two points face each other and leave no hole.";
}

/**
 * What the layers that are on mean, or why they cannot be drawn.
 * @param {FigureState} state
 * @param {boolean} plot
 */
function layerNote(state, plot) {
  const [holes, structure] = [state.layers.includes("holes"), state.layers.includes("structure")];
  if (!isExplainable(state)) return unshown(state, plot);
  const notes = [
    holes && "Shaded cells can be the hole; stronger red is smaller. Point at any cell to see why.",
    structure &&
      "Walls run from their points. A double one cuts right across; red arrows circle an inner hole.",
  ];
  return notes.filter(Boolean).join(" ");
}

/** @param {Figure} figure @param {Record<string, FigureState>} examples */
function exampleRow(figure, examples) {
  const buttons = Object.entries(examples).map(([name, { points, width, height, free }]) => {
    const packing = free ? solveGeneral(points.flat(), { anchor: free }) : solve(points.flat());
    const onclick = () => figure.edit({ points, width, height, free });
    return {
      points,
      element: h(
        "button",
        { type: "button", class: "example", onclick },
        thumbnail({ width, height }, packing),
        name,
      ),
    };
  });
  const mark = () => {
    for (const { points, element } of buttons)
      setPressed(element, figure.state.points.changesSince(points, 0) !== null);
  };
  return { element: row(...buttons.map(({ element }) => element)), mark };
}

/** @param {import("../app.js").App} app @returns {import("../app.js").View} */
export function exploreView(app) {
  const { figure } = app;
  const headline = headlineOf(figure);
  const words = [h("span"), h("b", { class: "hole" }, "hole"), h("span")];
  const hint = h("p", { class: "quiet hint" });
  const note = h("p", { class: "quiet" });
  const linkNote = h(
    "p",
    { class: "quiet" },
    "These are too many points for a link, so a reload will lose them. Save keeps them.",
  );
  const travel = travelPlot(figure);
  const points = pointControls(app);

  const chips = LAYERS.map((layer) => {
    const toggle = () =>
      figure.amend({
        layers: LAYERS.filter((other) => figure.state.layers.includes(other) !== (other === layer)),
      });
    return button(LAYER_NAMES[layer], toggle);
  });
  const plotChip = button("Travel plot", () => {
    if (figure.selected < 0 && figure.state.points.count) figure.look({ selected: 0 });
    app.go({ plot: !app.place.plot });
  });

  const exampleSlot = h("div", { class: "examples" });
  const examples = memo((/** @type {boolean} */ free) => {
    const made = exampleRow(figure, free ? FREE_EXAMPLES : EXAMPLES);
    exampleSlot.replaceChildren(made.element);
    return made;
  });

  const showLayers = memo(
    (
      /** @type {readonly Layer[]} */ layers,
      /** @type {boolean} */ plot,
      /** @type {boolean} */ _explainable,
    ) => {
      LAYERS.forEach((layer, i) => void setPressed(chips[i], layers.includes(layer)));
      setPressed(plotChip, plot);
      setText(note, layerNote(figure.state, plot));
      note.hidden = !note.textContent;
      travel.element.hidden = !plot;
    },
  );
  const showLinkNote = memo((/** @type {FigureState} */ _state) =>
    setAttribute(linkNote, "hidden", writeLink(app.snapshot()).whole),
  );

  const panel = h(
    "div",
    { class: "explore" },
    headline.element,
    h("p", { class: "sentence" }, ...words),
    hint,
    section(
      "Show",
      row(chips[0], chips[1], chips[4]),
      row(chips[2], chips[3], plotChip),
      note,
      travel.element,
    ),
    section("Examples", exampleSlot),
    points.element,
    linkNote,
  );

  const showResult = memo((/** @type {unknown[]} */ ..._causes) => {
    const [before, after] = sentence(figure).split("hole");
    setText(words[0], before);
    setText(words[2], after);

    setText(hint, headline.update().advice || `${RULES} ${instructions(figure)}`);
  });

  function update() {
    const { state } = figure;
    showResult(
      figure.answer,
      figure.tracker.searching,
      figure.remark,
      figure.probe,
      state.layers,
      state.points.count,
    );
    showLayers(state.layers, app.place.plot, isExplainable(state));
    if (app.place.plot) travel.update();
    // The rest can wait for the end of a drag.
    if (figure.inGesture) return points.updateTable();
    examples(Boolean(state.free)).mark();
    points.update();
    showLinkNote(state);
  }
  return { name: "Explore", panel, update };
}
