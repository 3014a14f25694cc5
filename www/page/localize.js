// Shows words in the page's language, which is the `lang` of the document.

import { html } from "lit-html";
import { Directive, directive, PartType } from "lit-html/directive.js";
import { keyed } from "lit-html/directives/keyed.js";
import { localeFor } from "../figure/i18n/catalogs.js";
import { ENGLISH_PART, hasMarkers, TERM_OR_NAME } from "../figure/i18n/markers.js";
import { msg } from "../figure/i18n/words.js";

/** @import { Words } from "../figure/i18n/words.js" */

/**
 * @typedef {object} Renderers
 * @property {(text: string) => string} [text] Changes the text between the terms and the names.
 * @property {(words: string, id: string) => unknown} [term]
 */

export const pageLocale = () => localeFor(globalThis.document?.documentElement.lang);

/**
 * The words as a string, for use outside a template.
 * @param {Words} words
 */
export const plain = (words) => pageLocale().text(words);

/** @param {unknown} content */
export const inEnglish = (content) => html`<span lang="en" dir="ltr">${content}</span>`;

/** As a directive, it follows a change of language even in a template that is made only once. */
class ShowDirective extends Directive {
  /** @param {import("lit-html/directive.js").PartInfo} part */
  constructor(part) {
    super(part);
    this.isAttribute = part.type !== PartType.CHILD;
  }

  /** @param {Words | null | undefined} words @param {Renderers} [renderers] */
  render(words, renderers = {}) {
    const locale = pageLocale();
    if (this.isAttribute || !words) return locale.text(words);
    const marked = locale.marked(words);
    if (!hasMarkers(marked)) return renderers.text?.(marked) ?? marked;
    // The pieces are in the page's language and in English, in turn.
    const parts = marked
      .split(ENGLISH_PART)
      .flatMap((piece, i) => (i % 2 ? inEnglish(partsOf(piece, renderers)) : partsOf(piece, renderers)));
    // Another text gets new nodes. Reusing the old ones would move them, which counts as a layout shift.
    return keyed(marked, html`${parts}`);
  }
}

/** @type {(marked: string, renderers: Renderers) => unknown[]} */
function partsOf(marked, { text = String, term = String }) {
  // The pieces are plain text, an id and its words, in turn.
  return marked.split(TERM_OR_NAME).flatMap((piece, i, pieces) => {
    if (i % 3 < 2) return i % 3 ? [] : [text(piece)];
    return [pieces[i - 1] ? term(piece, pieces[i - 1]) : html`<span translate="no">${piece}</span>`];
  });
}

/** Puts words into a template, as text. A browser's page translation leaves the names of points alone. */
export const show = directive(ShowDirective);

/**
 * Puts one message into a template. Write the id as a literal, so that the catalogue's tests can find it.
 * @type {(...message: Parameters<typeof msg>) => unknown}
 */
export const t = (id, args) => show(msg(id, args));
