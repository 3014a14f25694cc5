// Small templates and input helpers that the views share.

import { html } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { keyed } from "lit-html/directives/keyed.js";
import { when } from "lit-html/directives/when.js";
import { numeric } from "../../figure/i18n/words.js";
import { parseNumber } from "../../figure/state/notation.js";
import { plain, show } from "../localize.js";

/** @import { Words } from "../../figure/i18n/words.js" */

export { when };

/**
 * Renders changed text as a new node. Use it for centred or right-aligned text, where updating the old node would
 * move that node and count as a layout shift.
 * @param {Words} words
 * @param {import("../localize.js").Renderers} [renderers]
 */
export const keyedText = (words, renderers) => keyed(plain(words), html`${show(words, renderers)}`);

/**
 * A button that runs a command. It uses `aria-disabled` because `disabled` would drop the keyboard focus.
 * @param {import("../../figure/model/commands.js").Command} command
 * @param {string} [className]
 */
export const button = ({ label, enabled, run }, className = "") =>
  html`<button class=${className} aria-disabled=${!enabled} @click=${run}>${keyedText(label)}</button>`;

/** @type {(label: Words, pressed: boolean, run: () => unknown) => unknown} */
export const toggle = (label, pressed, run) =>
  html`<button aria-pressed=${pressed} @click=${run}>${show(label)}</button>`;

/** @param {import("../../figure/model/summary.js").Summary} summary */
export const headline = ({ amount, claim }) =>
  html`<p class="headline"><strong>${show(amount)}</strong> <span>${show(claim)}</span></p>`;

/**
 * A message that changes as the user works. CSS reserves the height of the longest one, so nothing below it moves.
 * The figure announces the message to screen readers, so this is no live region.
 * @param {Words | undefined} message
 * @param {unknown} [content] How to show the message, if not as it is.
 */
export const resultBox = (message, content = show(message)) =>
  html`<div class="result">${when(message, () => html`<p class="says">${content}</p>`)}</div>`;

/**
 * The text of the field that an event came from.
 * @param {Event} event
 */
export const inputValue = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/**
 * Converts full-width, Arabic-Indic and Persian digits, and their decimal marks.
 * @param {string} text
 */
export const toAsciiDigits = (text) =>
  text
    .replace(/[\uff0b-\uff19]/g, (character) => character.normalize("NFKC"))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u066b\u3002]/g, ".");

/** Matches “½”, “1½” and “1⁄2”, which some keyboards make of a typed fraction. */
const VULGAR_FRACTION = /^([+−-]?)(?:(\d+)\s*(?=[¼-¾⅐-⅞]))?([¼-¾⅐-⅞]|\d+⁄\d+)$/;

const hasDecimalComma = () => plain(numeric("0.5")).includes(",");

/**
 * A number with all its digits, as an input shows it.
 * @param {number} [value]
 */
export const inputText = (value) => String(value ?? "").replace(".", hasDecimalComma() ? "," : ".");

/**
 * Parses a number typed in an input. A comma is read as a decimal point, unless the page's language could mean a
 * thousands separator, as in "1,234". An input holds one number, so a comma cannot separate columns.
 * @param {string} typed
 */
export function parseTypedNumber(typed) {
  const text = toAsciiDigits(typed);
  const [, sign, whole = 0, fraction] = text.trim().match(VULGAR_FRACTION) ?? [];
  if (fraction) {
    const [numerator, denominator] = fraction.normalize("NFKD").split("⁄").map(Number);
    return parseNumber(`${sign}${Number(whole) * denominator + numerator}/${denominator}`);
  }
  const mayBeThousands = /^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text) && !hasDecimalComma();
  return parseNumber(mayBeThousands ? text : text.replace(",", "."));
}

class NumberValueDirective extends Directive {
  #lastText = "";

  /** @param {number | undefined} _value */
  render(_value) {}

  /** @param {any} part @param {[number | undefined]} values */
  update({ element }, [value]) {
    const text = inputText(value);
    const isTyped = element.value !== this.#lastText;
    if (text !== this.#lastText && !(isTyped && parseTypedNumber(element.value) === value))
      element.value = text;
    this.#lastText = text;
  }
}

/**
 * Binds a number to an input. The text is overwritten only when the number changes to one that the text does not
 * already equal, so “1/3” stays as it was typed.
 */
export const numberValue = directive(NumberValueDirective);
