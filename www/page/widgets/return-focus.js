// Returns the focus from a closed dialog in a way that Orca speaks.

/** Long enough for the browser to report the two changes of focus separately. */
const HANDOVER_MS = 150;

/**
 * Orca does not speak the first change of focus after the element that it was reading has gone. So the focus rests on
 * an empty element first. A key ends the wait, and acts on `target`.
 * @param {HTMLElement} target
 */
export function returnFocus(target) {
  const stop = Object.assign(document.createElement("div"), { className: "visually-hidden", tabIndex: -1 });
  const focusVisible = target.matches(":focus-visible");
  const finish = () => {
    if (document.activeElement === stop) target.focus({ preventScroll: true, ...{ focusVisible } });
    stop.remove();
  };
  stop.addEventListener("keydown", finish);
  target.before(stop);
  stop.focus({ preventScroll: true });
  setTimeout(finish, HANDOVER_MS);
}
