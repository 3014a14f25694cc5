// Connects a model to the canvas, the handles over it and the caption under it. One step of a drag goes
// through pointer.js, gestures.js, `snapPosition`, `Model.movePoint` (which solves),
// `Renderer.paintDragFrame`, `buildScene` and `paint`, in that order.

import { Announcer } from "./announcer.js";
import { stopEvent } from "./dom.js";
import { Handles } from "./handles.js";
import { handleHistoryKey } from "./keyboard.js";
import { PointerInput } from "./pointer.js";
import { Renderer } from "./renderer.js";
import { throttleDuringDrag } from "./throttle.js";

/**
 * @param {import("../model/model.js").Model} model
 * @param {{host: HTMLElement, frame: HTMLElement, stage: HTMLElement, updateCaption(): void}} parts
 * @param {typeof import("./lesson-controls.js").createLessonControls} [createLessonControls]
 */
export function createView(model, parts, createLessonControls) {
  const { frame, updateCaption } = parts;
  const updateDom = throttleDuringDrag(model, () => {
    lesson?.update();
    handles.update();
    updateCaption();
    announcer.update();
  });
  const renderer = new Renderer(parts, model, updateDom);
  const lesson = createLessonControls?.(model, renderer);
  const handles = new Handles(model, renderer);
  const pointer = new PointerInput(model, renderer, lesson);
  const announcer = new Announcer(model, renderer);
  frame.append(renderer.theme.probes);

  model.subscribe((event) => {
    if (event === "input" && model.inGesture) renderer.paintDragFrame();
    else renderer.request("paint");
    if (event === "focus") handles.focus(model.interaction.selected);
  });
  /** @param {KeyboardEvent} event */
  const onKeyDown = (event) => {
    const isHandled =
      event.key === "Escape" ? pointer.stop(true) : !model.options.readonly && handleHistoryKey(model, event);
    if (isHandled) stopEvent(event);
  };
  // Listen in the capture phase, so that Escape cancels a drag before the focused handle sees the key.
  frame.addEventListener("keydown", onKeyDown, true);
  return { model, renderer, pointer };
}
