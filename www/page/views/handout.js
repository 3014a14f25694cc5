// The Tour as a page to read or print.

import { html } from "lit-html";
import { command } from "../../figure/model/commands.js";
import { NAME } from "../../formats/standalone-page.js";
import { buildHandout } from "../../lessons/handout.js";
import { memoize } from "../../lessons/memoize.js";
import { DEFINITIONS, splitTerms } from "../../lessons/tour/glossary.js";
import { CREDIT } from "../about.js";
import { button, when } from "../widgets/controls.js";
import { printedPicture } from "../widgets/graphics.js";
import { joinFormulas, slideParts } from "../widgets/slide-parts.js";

/** @param {ReturnType<typeof buildHandout>["sections"][number]["slides"][number]} slide */
const printedSlide = (slide) => html`
  <section class="sheet-slide">
    ${printedPicture(slide)}
    <div>
      <h3>${slide.title}</h3>
      <p>${splitTerms(slide.text).map(({ words, term }) => (term ? html`<dfn>${words}</dfn>` : joinFormulas(words)))}</p>
      ${slideParts(slide)} ${when(slide.result, (result) => html`<p class="quiet">${joinFormulas(result)}</p>`)}
    </div>
  </section>`;

/**
 * @param {import("../app.js").App} app
 * @returns {() => unknown}
 */
export function createHandout(app) {
  const pages = memoize((/** @type {import("../app.js").App["userFigure"]} */ figure) => {
    const { isExample, sections } = buildHandout(figure);
    const terms = sections.flatMap(({ slides }) =>
      slides.flatMap(({ text }) => splitTerms(text).flatMap(({ term }) => term || [])),
    );
    return html`
      ${when(isExample, () => html`<p>The proof cannot take the points that were showing, so this is its example.</p>`)}
      ${sections.map(({ title, slides }) => html`<h2>${title}</h2>${slides.map(printedSlide)}`)}
      <h2>Terms</h2>
      <dl class="terms">${terms.map((term) => html`<div><dt>${term}</dt> <dd>${DEFINITIONS[term]}</dd></div>`)}</dl>`;
  });
  return () => html`
    <main class="handout">
      <div class="row">
        ${button(command("Back to the Tour", () => app.navigate({ handout: false })))}
        ${button(
          command("Print", () => print()),
          "primary",
        )}
      </div>
      <h1>${NAME}: the proof</h1>
      ${CREDIT} ${pages(app.model.figure)}
    </main>`;
}
