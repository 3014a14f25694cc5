// Builds one slide from a step and a solved figure.

/** @import { Stop, StepContext } from "./stop.js" */

const ignore = () => {};

/**
 * @param {Stop} stop
 * @param {Stop["steps"][number]} step
 * @param {import("../marks.js").SolvedFigure & Partial<StepContext>} inputs With no `edit` or `drag`, nothing can change.
 */
export function buildSlide({ title, tool }, step, inputs) {
  // In the Tour, “box” and “rectangle” have meanings of their own.
  /** @type {StepContext["shape"]} */
  const shape = inputs.figure.width === inputs.figure.height ? "square" : "frame";
  return { title, tool, shape, ...step({ edit: ignore, drag: ignore, shape, ...inputs }) };
}
