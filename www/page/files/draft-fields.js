// The Title and Instruction fields. Export and Share edit one draft, which outlives their dialogs.

import { html } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { show } from "../localize.js";
import { inputValue } from "../widgets/controls.js";

/** @import { Words } from "../../figure/i18n/words.js" */

/** @typedef {{title: string, instruction: string}} Draft The text typed so far. */

/** @type {(draft: Draft, name: keyof Draft, label: Words, placeholder: Words, maxLength: number) => unknown} */
function textField(draft, name, label, placeholder, maxLength) {
  /** @param {Event} event */
  const onInput = (event) => {
    // Pasted text can have control characters, which XML forbids.
    draft[name] = inputValue(event)
      .replace(/\p{Cc}/gu, " ")
      .trim();
  };
  return html`
    <input name=${name} aria-label=${show(label)} placeholder=${show(placeholder)} maxlength=${maxLength} dir="auto" autocomplete="off" value=${draft[name]} @input=${onInput}>`;
}

/** @param {Draft} draft */
export const titleField = (draft) => textField(draft, "title", msg("title"), msg("title-placeholder"), 200);

/** @param {Draft} draft */
export const instructionField = (draft) =>
  textField(draft, "instruction", msg("instruction"), msg("instruction-placeholder"), 500);
