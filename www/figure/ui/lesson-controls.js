// The lines that a lesson lets the user drag (sliders), and the areas that it lets the user press (targets). Only the
// page imports this file, so the element's script has none of it.

import { distance } from "../scene/shapes.js";
import { rectCenter } from "../state/geometry.js";
import { clamp } from "../state/rounding.js";
import { h, setAttributes, stopEvent } from "./dom.js";
import { isOver } from "./hit-test.js";
import { ARROWS, isMoveKey, nextLine } from "./keyboard.js";

/** @import { Model } from "../model/model.js" */
/** @import { PointerState } from "./hit-test.js" */

/** About the radius of a point's disc, in pixels. */
const POINT_RADIUS = 9;

/**
 * The index of the nearest slider within `hitRadius`, or −1. A point wins over a slider if the pointer is on the
 * point, or nearer to it.
 * @type {(model: Model, pointer: PointerState, pointIndex: number) => number}
 */
function hitTestSlider({ tool, figure }, { pixel, layout, hitRadius }, pointIndex) {
  const distances = (tool.sliders ?? []).map(({ rect }) => {
    const { left, top, right, bottom } = layout.toBounds(rect);
    return distance(pixel, [clamp(pixel[0], left, right), clamp(pixel[1], top, bottom)]);
  });
  const limit = pointIndex < 0 ? hitRadius : distance(pixel, layout.toPixel(figure.points.at(pointIndex)));
  const isOnPoint = pointIndex >= 0 && limit <= POINT_RADIUS * layout.scale;
  return isOnPoint ? -1 : distances.indexOf(Math.min(limit, ...distances));
}

/**
 * An arrow key moves a slider to its next stop, and Home and End move it to its first and last.
 * @type {(model: Model, index: number, event: KeyboardEvent) => boolean}
 */
function handleSliderKey(model, index, { key, ctrlKey, metaKey }) {
  const slider = model.tool.sliders?.[index];
  if (!slider || ctrlKey || metaKey || !isMoveKey(key)) return false;
  const { stops, rect, axis } = slider;
  const arrow = ARROWS[key];
  const next = arrow ? nextLine(stops, rectCenter(rect)[axis], arrow.sign) : stops.at(key === "End" ? -1 : 0);
  if (next !== undefined) slider.moveTo(next);
  model.commitGesture();
  return true;
}

/**
 * @param {Model} model
 * @param {import("./renderer.js").Renderer} renderer
 * @returns {import("./gestures.js").LessonControls}
 */
export function createLessonControls(model, renderer) {
  /** Holds one invisible, focusable element over each slider, for keyboards and screen readers. */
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

  return {
    update() {
      const { sliders = [] } = model.tool;
      while (container.children.length > sliders.length) container.lastChild?.remove();
      sliders.forEach(({ label, rect, axis, stops, valueText }, index) => {
        const handle = /** @type {HTMLElement} */ (container.children[index] ?? addHandle(index));
        const { left, top, right, bottom } = renderer.layout.toBounds(rect);
        handle.style.cssText = `left:${left}px;top:${top}px;width:${right - left}px;height:${bottom - top}px`;
        setAttributes(handle, {
          "aria-label": renderer.locale.text(label),
          "aria-orientation": axis ? "vertical" : "horizontal",
          "aria-valuemin": stops[0],
          "aria-valuemax": stops[stops.length - 1],
          "aria-valuenow": rectCenter(rect)[axis],
          "aria-valuetext": renderer.locale.text(valueText),
        });
      });
    },

    gestureAt(pointer, pointIndex) {
      const index = hitTestSlider(model, pointer, pointIndex);
      const slider = model.tool.sliders?.[index];
      if (!slider) {
        const target = model.overlay.targets?.find(({ rect }) =>
          isOver(pointer, pointer.layout.toBounds(rect)),
        );
        return target && { cursor: "pointer", capturesPointer: false, tap: target.choose };
      }
      const commit = () => model.commitGesture();
      return {
        cursor: slider.axis ? "ns-resize" : "ew-resize",
        capturesPointer: true,
        // The slider is looked up at each move, because the lesson makes a new one each time.
        move: ({ position }) => model.tool.sliders?.[index]?.moveTo(position[slider.axis]),
        end: commit,
        interrupt: commit,
      };
    },
  };
}
