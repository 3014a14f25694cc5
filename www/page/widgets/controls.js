// Small pieces that the views share.

import { html, nothing } from "lit-html";
import { Directive, directive } from "lit-html/directive.js";
import { guard } from "lit-html/directives/guard.js";
import { keyed } from "lit-html/directives/keyed.js";
import { ref } from "lit-html/directives/ref.js";
import { parseNumber } from "../../figure/state/number-text.js";

/**
 * @template T
 * @param {T} value
 * @param {(value: Exclude<T, false | null | undefined>) => unknown} template Called if the value is truthy.
 */
export const when = (value, template) =>
  value ? template(/** @type {Exclude<T, false | null | undefined>} */ (value)) : nothing;

/** For text that is centred or set right: new words are a new node, and not the old one moved. @param {string} text */
export const keyedText = (text) => keyed(text, html`${text}`);

/**
 * Unlike `disabled`, `aria-disabled` does not throw the keyboard's focus away.
 * @param {import("../../figure/model/commands.js").Command} command
 * @param {string} [className]
 */
export const button = ({ label, enabled, run }, className = "") =>
  html`<button class=${className} aria-disabled=${!enabled} @click=${run}>${keyedText(label)}</button>`;

/** @type {(label: string, pressed: boolean, run: () => unknown) => unknown} */
export const toggle = (label, pressed, run) =>
  html`<button aria-pressed=${pressed} @click=${run}>${label}</button>`;

/** @param {import("../../figure/model/summary.js").Summary} summary */
export const headline = ({ amount, claim }) =>
  html`<p class="headline"><strong>${amount}</strong> <span>${claim}</span></p>`;

/**
 * A live result. Room is kept for its longest, so that nothing below it moves.
 * @param {unknown} message
 * @param {boolean} [announce] Whether a screen reader should hear it change.
 */
export const liveResult = (message, announce = true) =>
  html`<div class="result" aria-live=${announce ? "polite" : "off"}>${when(message, () => html`<p class="says">${message}</p>`)}</div>`;

/** Controls that wait, one press away. @param {string} title @param {boolean} shouldOpen Opens it. @param {unknown} content */
export const drawer = (title, shouldOpen, content) =>
  html`<details ${openWhen(shouldOpen)}><summary>${title}</summary><div class="drawer">${content}</div></details>`;

/** It opens when it becomes wanted, and only the user closes it. @param {boolean} shouldOpen */
const openWhen = (shouldOpen) =>
  guard([shouldOpen], () => ref((details) => shouldOpen && details?.setAttribute("open", "")));

/** The text of the field that an event came from. @param {Event} event */
export const inputValue = (event) => /** @type {HTMLInputElement} */ (event.target).value;

/**
 * A lone field has no columns to confuse, so a decimal comma is safe unless it could mark thousands.
 * @param {string} text
 */
export const parseTypedNumber = (text) =>
  parseNumber(/^\s*[1-9]\d{0,2},\d{3}\s*$/.test(text) ? text : text.replace(",", "."));

class NumberValueDirective extends Directive {
  /** @type {number | undefined} */
  #lastValue;

  /** @param {number | undefined} _value */
  render(_value) {}

  /** @param {any} part @param {[number | undefined]} values */
  update({ element }, [value]) {
    if (value !== this.#lastValue && parseTypedNumber(element.value) !== value)
      element.value = String(value ?? "");
    this.#lastValue = value;
  }
}

/** Shows a number in a field. Typing is overwritten only when the number changes, and “1/3” stays as it was typed. */
export const numberValue = directive(NumberValueDirective);

/** A teacher's words, at the head of the panel. @param {string} instruction @param {unknown} [control] */
export const teacherInstruction = (instruction, control) =>
  html`<section class="assignment"><p class="instruction">${instruction}</p>${control}</section>`;
