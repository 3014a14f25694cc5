// Shows a model and lets the user work it: the canvas, the handles over it, and the caption under it.

import { createCaption } from "./caption.js";
import { consume } from "./dom.js";
import { Handles } from "./handles.js";
import { historyKey } from "./keyboard.js";
import { PointerInput } from "./pointer.js";
import { Surface } from "./renderer.js";
import { paced } from "./throttle.js";

/**
 * @param {import("../model/model.js").Model} model
 * @param {{host: HTMLElement, frame: HTMLElement, reset(): void}} home The board is built in `frame`.
 */
export function createBoard(model, { host, frame, reset }) {
  const caption = createCaption(model, reset);
  const updateWords = paced(model, () => {
    handles.update();
    caption.update();
  });
  const surface = new Surface(host, frame, model, updateWords);
  const handles = new Handles(model, surface);
  const pointer = new PointerInput(model, surface);
  frame.append(surface.stage, caption.element, caption.status, surface.theme.probes);

  model.subscribe((news) => {
    if (news === "input" && model.inGesture) surface.followDrag();
    else surface.request("paint");
    if (news === "focus") handles.focus(model.hand.selected);
  });
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (event.key === "Escape" ? pointer.stop(true) : !model.rules.readonly && historyKey(model, event))
      consume(event);
  };
  // Capturing, so that Escape ends a drag before the point in hand can take it for itself.
  frame.addEventListener("keydown", onKey, true);
  return { model, surface, pointer };
}
