// A collapsible section of controls. Its content is not rendered until it opens, so the first figure need not wait.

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
  #hasOpened = false;

  /**
   * @param {import("../../figure/i18n/words.js").Words} title
   * @param {boolean} shouldOpen The section opens when this becomes true.
   * @param {() => unknown} renderContent
   * @returns {unknown}
   */
  render(title, shouldOpen, renderContent) {
    this.#hasOpened ||= shouldOpen;
    const fill = () => {
      this.#hasOpened = true;
      this.setValue(this.render(title, shouldOpen, renderContent));
    };
    // The toggle event can come a frame after the section opens, so a click fills the section first.
    return html`
      <details ${openWhen(shouldOpen)} @toggle=${fill}>
        <summary @click=${fill}>${show(title)}</summary>
        <div class="drawer">${when(this.#hasOpened, renderContent)}</div>
      </details>`;
  }
}

export const drawer = directive(DrawerDirective);
