// Keeps one invisible, focusable element over each of a lesson's sliders, for keyboards and screen readers.

import { rectCenter } from "../state/geometry.js";
import { h, setAttributes, stopEvent } from "./dom.js";
import { handleSliderKey } from "./keyboard.js";

/**
 * @param {import("../model/model.js").Model} model
 * @param {import("./renderer.js").Renderer} renderer
 * @returns {() => void} Updates the elements.
 */
export function createSliderHandles(model, renderer) {
  const container = renderer.stage.appendChild(h("div"));

  /** @param {number} index */
  function addHandle(index) {
    const handle = h("div", { class: "slider", role: "slider", tabindex: 0 });
    handle.addEventListener("keydown", (event) => handleSliderKey(model, index, event) && stopEvent(event));
    // The gesture prevents the browser from focusing what was pressed.
    handle.addEventListener("pointerdown", () =>
      handle.focus({ preventScroll: true, ...{ focusVisible: false } }),
    );
    return container.appendChild(handle);
  }

  return () => {
    const { sliders = [] } = model.overlay;
    while (container.children.length > sliders.length) container.lastChild?.remove();
    sliders.forEach(({ label, rect, axis, stops, valueText }, index) => {
      const handle = /** @type {HTMLElement} */ (container.children[index] ?? addHandle(index));
      const { left, top, right, bottom } = renderer.layout.toBounds(rect);
      handle.style.cssText = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
      setAttributes(handle, {
        "aria-label": label,
        "aria-orientation": axis ? "vertical" : "horizontal",
        "aria-valuemin": stops[0],
        "aria-valuemax": stops[stops.length - 1],
        "aria-valuenow": rectCenter(rect)[axis],
        "aria-valuetext": valueText,
      });
    });
  };
}
