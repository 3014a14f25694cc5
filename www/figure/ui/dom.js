// The little that the element needs to build its DOM. A template library would be a twentieth of its script.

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

/** The window that a node is in now, which need not be the script's. @param {Node} node */
export const windowOf = (node) => node.ownerDocument?.defaultView ?? window;

// These write only what changed: they run on every frame of a drag, and each write costs a layout.

/**
 * @param {Element} element
 * @param {Record<string, string | number | boolean>} attributes A boolean adds or removes one.
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "boolean") element.toggleAttribute(name, value);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
}

/**
 * New words get a new node: a browser would count the old one, centred afresh, as having moved.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.replaceChildren(text);
}

/** Keeps an event from the host page. @param {Event} event */
export function stopEvent(event) {
  event.preventDefault();
  event.stopPropagation();
}
