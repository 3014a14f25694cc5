// Markup that puts a figure into another page.

import { CATALOGS_KEY, LOCALE_EVENT } from "../figure/i18n/catalogs.js";
import { NEW_ATTEMPT } from "../figure/state/figure.js";
import { figureFields } from "./fields.js";
import { fieldsToFragment } from "./link.js";

/** @import { Figure } from "../figure/state/figure.js" */

/**
 * Escapes text for HTML or XML. The result is ASCII, so it reads the same under whichever charset a server declares.
 * @param {string} text
 */
export const escapeMarkup = (text) =>
  text.replace(/[&<>"]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/**
 * The fields are the element's attributes. A puzzle is shared without the user's progress.
 * @param {Figure} figure
 * @param {string} [lang]
 */
function attributesOf(figure, lang) {
  const fields = figureFields({ ...figure, attempt: figure.attempt && NEW_ATTEMPT }, true);
  return lang ? fields.set("lang", lang) : fields;
}

/**
 * A script that loads a language. It is ASCII, and safe inside a script element.
 * @param {string} tag
 * @param {string} source
 */
export function localeScript(tag, source) {
  const escapeUnit = (/** @type {string} */ unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const catalog = JSON.stringify([tag, source]).replace(/[^ -~]|</g, escapeUnit);
  return `(globalThis[Symbol.for("${CATALOGS_KEY}")]||(globalThis[Symbol.for("${CATALOGS_KEY}")]=[])).push(${catalog});globalThis.dispatchEvent?.(new Event("${LOCALE_EVENT}"));`;
}

/**
 * @param {Figure} figure
 * @param {string} folder The URL of the folder that holds the page.
 * @param {{lang?: string, scripts?: string[]}} [language] A language other than English, and the tags that load it.
 */
export function scriptSnippet(figure, folder, { lang, scripts = [] } = {}) {
  const attributes = [...attributesOf(figure, lang)].map(([name, value]) =>
    ["puzzle", "fixed"].includes(name)
      ? name
      : `${name}="${value.replaceAll(name === "points" ? ";" : ",", " ")}"`,
  );
  return [
    scriptTag(`${folder}anchored-packing.js`),
    ...scripts,
    `<anchored-packing ${attributes.join(" ")}></anchored-packing>`,
  ].join("\n");
}

/** @param {string} url */
export const scriptTag = (url) => `<script src="${escapeMarkup(url)}"></script>`;

/**
 * @param {Figure} figure
 * @param {string} folder
 * @param {string} theme Passed in the link, since an iframe cannot read the theme of its host page.
 * @param {string} [lang]
 */
export function iframeSnippet(figure, folder, theme, lang) {
  return iframe(
    `${folder}embed.html#${fieldsToFragment(attributesOf(figure, lang).set("theme", theme))}`,
    520,
    620,
  );
}

/**
 * An iframe for one stop or view of the page, with its text.
 * @param {string} link A link with the `bare` field.
 */
export const lessonSnippet = (link) => iframe(link, 960, 560);

/** @param {string} url @param {number} width @param {number} height */
function iframe(url, width, height) {
  const source = escapeMarkup(url).replaceAll("&#38;", "&amp;");
  return `<iframe src="${source}" title="Anchored packing" width="${width}" height="${height}" style="border:0;max-width:100%"></iframe>`;
}
