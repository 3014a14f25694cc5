// The Tour as a page to read or print.

import { html } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { NAME } from "../../formats/standalone-page.js";
import { buildHandout } from "../../lessons/handout.js";
import { memoize } from "../../lessons/memoize.js";
import { DEFINITIONS } from "../../lessons/tour/glossary.js";
import { CREDIT } from "../about.js";
import { pageLocale, show, t } from "../localize.js";
import { button, when } from "../widgets/controls.js";
import { printedPicture } from "../widgets/graphics.js";
import { joinFormulas, slideParts } from "../widgets/slide-parts.js";

/** The handout leaves out the extra about walls. */
const HANDOUT_TERMS = Object.keys(DEFINITIONS).filter((term) => term !== "wall");

/** @param {ReturnType<typeof buildHandout>["sections"][number]["slides"][number]} slide */
const printedSlide = (slide) => html`
  <section class="sheet-slide">
    ${printedPicture(slide)}
    <div>
      <h3>${show(slide.title)}</h3>
      <p>${show(slide.text, { text: joinFormulas, term: (words) => html`<dfn>${words}</dfn>` })}</p>
      ${slideParts(slide)} ${when(slide.result, (result) => html`<p class="quiet">${show(result, { text: joinFormulas })}</p>`)}
    </div>
  </section>`;

/**
 * @param {import("../app.js").App} app
 * @returns {() => unknown}
 */
export function createHandout(app) {
  const pages = memoize(
    (/** @type {import("../app.js").App["userFigure"]} */ figure, /** @type {unknown} */ _locale) => {
      const { isExample, sections } = buildHandout(figure);
      return html`
      ${when(isExample, () => html`<p>${t("handout-example")}</p>`)}
      ${sections.map(({ title, slides }) => html`<h2>${show(title)}</h2>${slides.map(printedSlide)}`)}
      <h2>${t("handout-terms")}</h2>
      <dl class="terms">${HANDOUT_TERMS.map((term) => html`<div><dt>${t("term-name", { term })}</dt> <dd>${show(DEFINITIONS[term])}</dd></div>`)}</dl>`;
    },
  );
  return () => html`
    <main class="handout">
      <div class="row">
        ${button(command(msg("handout-back"), () => app.navigate({ handout: false })))}
        ${button(
          command(msg("print"), () => print()),
          "primary",
        )}
      </div>
      <h1>${t("handout-title", { name: NAME })}</h1>
      ${CREDIT} ${pages(app.model.figure, pageLocale())}
    </main>`;
}
