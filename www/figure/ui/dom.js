// Small helpers for building and updating DOM. A template library would add about 5% to the element's script.

/**
 * Makes an element. Children that are strings become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {...(Node | string)} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  setAttributes(element, attributes);
  element.append(...children);
  return element;
}

/**
 * The window that contains a node now. It differs from the script's window if the node was moved to another.
 * @param {Node} node
 */
export const windowOf = (node) => node.ownerDocument?.defaultView ?? window;

// The two setters below write only what changed: they run on every frame of a drag, and each write costs a
// layout.

/**
 * @param {Element} element
 * @param {Record<string, string | number | boolean>} attributes A boolean adds or removes the attribute.
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "boolean") element.toggleAttribute(name, value);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * Replaces the text node instead of editing it. When centred text is edited, browsers count a layout shift.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.replaceChildren(text);
}

/**
 * Cancels an event's default action, and stops it from bubbling to the host page.
 * @param {Event} event
 */
export function stopEvent(event) {
  event.preventDefault();
  event.stopPropagation();
}
