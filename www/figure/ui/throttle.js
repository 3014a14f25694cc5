// Limits how often text is updated during a drag. Nobody can read sixty updates a second, and each one costs
// a layout.

const THROTTLE_MS = 100;

/**
 * @param {import("../model/model.js").Model} model
 * @param {() => void} update
 * @returns {() => void} Runs `update` at once or, during a drag, within a tenth of a second.
 */
export function throttleDuringDrag(model, update) {
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  const run = () => {
    clearTimeout(timer);
    timer = undefined;
    update();
  };
  return () => {
    if (!model.inGesture) run();
    else timer ??= setTimeout(run, THROTTLE_MS);
  };
}
