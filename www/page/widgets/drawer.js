// A collapsible section of controls. A closed section's content is rendered after a delay, so that the figure is
// drawn first. The content is rendered even if the section never opens, because the browser's Find searches it.

import { html } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { when } from "lit-html/directives/when.js";
import { show } from "../localize.js";

const FILL_DELAY_MS = 250;

/**
 * Opens a `<details>` when `shouldOpen` becomes true. Only the user closes it.
 * @param {boolean} shouldOpen
 */
const openWhen = (shouldOpen) =>
  guard([shouldOpen], () => ref((details) => shouldOpen && details?.setAttribute("open", "")));

class DrawerDirective extends AsyncDirective {
  #isFilled = false;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /**
   * @param {import("../../figure/i18n/words.js").Words} title
   * @param {boolean} shouldOpen The section opens when this becomes true.
   * @param {() => unknown} renderContent
   * @returns {unknown}
   */
  render(title, shouldOpen, renderContent) {
    const fill = () => {
      this.#isFilled = true;
      if (this.isConnected) this.setValue(this.render(title, shouldOpen, renderContent));
    };
    this.#isFilled ||= shouldOpen;
    clearTimeout(this.#timer);
    if (!this.#isFilled) this.#timer = setTimeout(fill, FILL_DELAY_MS);
    // Focus or a click renders the content before the section opens, because Orca reads out a `<select>` that is
    // added to an open section.
    return html`
      <details ${openWhen(shouldOpen)}>
        <summary @focus=${fill} @click=${fill}>${show(title)}</summary>
        <div class="drawer">${when(this.#isFilled, renderContent)}</div>
      </details>`;
  }
}

export const drawer = directive(DrawerDirective);
