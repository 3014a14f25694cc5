// The Title and Instruction fields. Export and Share edit one draft, which outlives their dialogs.

import { html } from "lit-html";
import { inputValue } from "../widgets/controls.js";

/** @typedef {{title: string, instruction: string}} Draft The text typed so far. */

/** @type {(draft: Draft, name: keyof Draft, label: string, placeholder: string, maxLength: number) => unknown} */
function textField(draft, name, label, placeholder, maxLength) {
  /** @param {Event} event */
  const onInput = (event) => {
    // Pasted text can have control characters, which XML forbids.
    draft[name] = inputValue(event)
      .replace(/\p{Cc}/gu, " ")
      .trim();
  };
  return html`
    <input name=${name} aria-label=${label} placeholder=${placeholder} maxlength=${maxLength} dir="auto" autocomplete="off" value=${draft[name]} @input=${onInput}>`;
}

/** @param {Draft} draft */
export const titleField = (draft) => textField(draft, "title", "Title", "Title (optional)", 200);

/** @param {Draft} draft */
export const instructionField = (draft) =>
  textField(draft, "instruction", "Instruction", "A line of instruction", 500);
