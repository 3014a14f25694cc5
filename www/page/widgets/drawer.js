// A collapsible section of controls. Its content is not rendered until it is needed, so the first figure need not wait.

import { html } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { when } from "lit-html/directives/when.js";
import { show } from "../localize.js";

/**
 * Opens a `<details>` when `shouldOpen` becomes true. Only the user closes it.
 * @param {boolean} shouldOpen
 */
const openWhen = (shouldOpen) =>
  guard([shouldOpen], () => ref((details) => shouldOpen && details?.setAttribute("open", "")));

class DrawerDirective extends AsyncDirective {
  #isFilled = false;

  /**
   * @param {import("../../figure/i18n/words.js").Words} title
   * @param {boolean} shouldOpen The section opens when this becomes true.
   * @param {() => unknown} renderContent
   * @returns {unknown}
   */
  render(title, shouldOpen, renderContent) {
    this.#isFilled ||= shouldOpen;
    const fill = () => {
      this.#isFilled = true;
      this.setValue(this.render(title, shouldOpen, renderContent));
    };
    // The toggle event can come a frame after the section opens, so a click fills the section first. The focus fills it
    // still earlier, because Orca reads out a list that is added to an open section.
    return html`
      <details ${openWhen(shouldOpen)} @toggle=${fill}>
        <summary @focus=${fill} @click=${fill}>${show(title)}</summary>
        <div class="drawer">${when(this.#isFilled, renderContent)}</div>
      </details>`;
  }
}

export const drawer = directive(DrawerDirective);
