// The stage holds the canvas and the handles. It has its size before the solver has loaded.

import { drawnRatio } from "../scene/layout.js";
import { h } from "./dom.js";

/**
 * The empty "strut" canvas gives the stage an intrinsic width that can still shrink. A figure in a flex item or a
 * table cell needs that.
 */
export const createStage = () =>
  h(
    "div",
    { class: "stage", tabindex: -1 },
    h("canvas", { class: "strut", width: 520, height: 0, "aria-hidden": "true" }),
  );

/**
 * The stage is never taller than it is wide. For a wide Q it is lower, but keeps space for the margins.
 * @param {HTMLElement} stage
 * @param {import("../state/geometry.js").Box} box
 */
export function setStageRatio(stage, box) {
  stage.style.setProperty("--ratio", `1 / ${0.14 + 0.86 / Math.max(1, drawnRatio(box))}`);
}
