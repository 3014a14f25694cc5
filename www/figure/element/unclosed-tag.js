// HTML ignores the slash in <anchored-packing />, so everything up to the end of the parent becomes the element's
// content. The element hides its content, which may be a fallback for readers without JavaScript.

import { h } from "../ui/dom.js";

/**
 * A slot that shows the content if the end tag seems to be missing. Text alone may well be a fallback, so it gets only
 * the warning.
 * @param {HTMLElement} host
 */
export function createUnclosedTagSlot(host) {
  const slot = h("slot", { hidden: "" });
  const check = () => {
    // While the document is being parsed, an element that has its end tag has no next sibling yet either.
    if (host.ownerDocument.readyState === "loading") return;
    const mayLackEndTag = !host.nextSibling && Boolean(host.firstElementChild ?? host.textContent?.trim());
    if (mayLackEndTag)
      console.warn(
        "<anchored-packing> may lack its end tag. Write </anchored-packing>, because “/>” does not close it.",
      );
    slot.hidden = !mayLackEndTag || !host.querySelector(":scope > :not(img, picture, noscript)");
  };
  slot.addEventListener("slotchange", check);
  if (host.ownerDocument.readyState === "loading")
    host.ownerDocument.addEventListener("DOMContentLoaded", check);
  return slot;
}
