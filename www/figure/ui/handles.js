// Keeps one invisible, focusable element (a handle) over each drawn point, for keyboards and screen readers.

import { msg } from "../i18n/words.js";
import { describePlace, describePosition, describeRect } from "../model/description.js";
import { checkDraft } from "../model/draft.js";
import { axisOf, boundaryPositionOf } from "../state/boundary.js";
import { pointName } from "../state/format.js";
import { h, setAttributes, stopEvent } from "./dom.js";
import { handleCellKey, handlePointKey, sliderValue } from "./keyboard.js";

/** @import { PlacedPoint } from "../solver/types.js" */

export class Handles {
  #model;
  #renderer;
  /** @type {Map<number, HTMLElement>} */
  #handles = new Map();
  /**
   * When a handle is removed, Orca moves silently to the first child of that handle's parent. If that child were the
   * handle that gets the focus, Orca would not speak that handle. `role="none"` makes the stage the handles' parent
   * in the accessibility tree, and the stage's first child is the description.
   */
  #container = h("div", { role: "none" });
  #cells = h("div", {
    class: "cells",
    tabindex: 0,
    role: "application",
  });

  /** @param {import("../model/model.js").Model} model @param {import("./renderer.js").Renderer} renderer */
  constructor(model, renderer) {
    this.#model = model;
    this.#renderer = renderer;
    const cells = this.#cells;
    cells.addEventListener(
      "focus",
      () => cells.matches(":focus-visible") && model.setInteraction({ inspectAt: [0, 0] }),
    );
    cells.addEventListener("blur", () => model.setInteraction({ inspectAt: null }));
    cells.addEventListener("keydown", (event) => handleCellKey(model, event) && stopEvent(event));
    renderer.square.append(cells);
    renderer.stage.append(this.#container);
  }

  /** @param {number} index */
  focus(index) {
    // Show a focus ring only if one is showing already, which means that the user is on the keyboard.
    const focusVisible = this.#renderer.stage.querySelector(":focus-visible") !== null;
    this.update();
    this.#handles.get(index)?.focus({ preventScroll: true, ...{ focusVisible } });
  }

  update() {
    const { display, inGesture } = this.#model;
    const drawnIndices = new Set(display.placedPoints.map(({ index }) => index));
    // When any handle is removed, Orca loses track of the focused one, so that handle is made anew and focused again.
    // If its point is gone, the last point takes the focus, or else a slide deck would take the next arrow key.
    const [focusedIndex = -1] = [...this.#handles].find(([, handle]) => handle.matches(":focus")) ?? [];
    const removed = [...this.#handles.keys()].filter((index) => !drawnIndices.has(index));
    const losesFocus = inGesture ? removed.includes(focusedIndex) : focusedIndex >= 0 && removed.length > 0;
    const keptIndex = drawnIndices.has(focusedIndex) ? focusedIndex : display.placedPoints.at(-1)?.index;
    const nextFocusIndex = losesFocus ? keptIndex : undefined;
    for (const [index, handle] of this.#handles) {
      if (drawnIndices.has(index) && index !== nextFocusIndex) continue;
      handle.remove();
      this.#handles.delete(index);
    }
    display.placedPoints.forEach((placed, order) => {
      const existing = this.#handles.get(placed.index);
      // Only a handle's focus ring is visible, so a handle without one need not move until the drag ends.
      const showsFocusRing = placed.index === display.selected && existing?.matches(":focus-visible");
      if (existing && inGesture && !showsFocusRing) return;
      const handle = existing ?? this.#createHandle(placed.index, this.#container.children[order]);
      const [x, y] = this.#renderer.layout.toPixel(placed.position);
      handle.style.transform = `translate(${x}px,${y}px)`;
      // Updating on every step of a drag would keep interrupting a screen reader, so update when the drag
      // ends.
      if (!existing || !inGesture) this.#updateAria(handle, placed);
    });
    if (losesFocus)
      (this.#handles.get(nextFocusIndex ?? -1) ?? this.#renderer.stage).focus({ preventScroll: true });
    setAttributes(this.#cells, {
      hidden: !display.inspectable,
      "aria-label": this.#renderer.locale.text(msg("cells-name")),
    });
  }

  /** @param {number} index @param {Element | undefined} nextSibling */
  #createHandle(index, nextSibling) {
    const model = this.#model;
    const handle = h("div", {
      class: "handle",
      role: "slider",
      tabindex: 0,
      "aria-valuemin": 0,
      "aria-valuemax": 100,
    });
    handle.addEventListener("focus", () => model.setInteraction({ selected: index, inspectAt: null }));
    handle.addEventListener("keydown", (event) => handlePointKey(model, index, event) && stopEvent(event));
    this.#handles.set(index, handle);
    return this.#container.insertBefore(handle, nextSibling ?? null);
  }

  /** @param {HTMLElement} handle @param {PlacedPoint} placed */
  #updateAria(handle, placed) {
    const model = this.#model;
    const { draft } = model.interaction;
    const ownDraft = draft?.anchor === placed.index ? draft : null;
    const rect = model.display.packing.rectangles.find(({ anchor }) => anchor === placed.index);
    const isIllegal = ownDraft && checkDraft(model, ownDraft).violation;
    const { locale } = this.#renderer;
    const place = ownDraft ? describePosition(ownDraft.corner) : describePlace(placed);
    const draftText = isIllegal ? msg("draft-illegal", { place }) : msg("draft-legal", { place });
    const pointText = rect
      ? msg("point-holds", { place, rect: describeRect(rect) })
      : msg("point-holds-nothing", { place });
    setAttributes(handle, {
      "aria-label": locale.text(msg("point-name", { name: pointName(placed.index) })),
      "aria-valuenow": sliderValue(ownDraft?.corner ?? placed.position, model.figure).toFixed(4),
      "aria-orientation": axisOf(boundaryPositionOf(placed).side) ? "vertical" : "horizontal",
      "aria-valuetext": locale.text(ownDraft ? draftText : pointText),
      "aria-readonly": String(model.tool.kind === "locked"),
    });
  }
}
