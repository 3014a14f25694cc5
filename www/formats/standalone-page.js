// Builds a single HTML file that contains the whole app and opens in a state that a teacher chose.

import { msg } from "../figure/i18n/words.js";
import { escapeMarkup } from "./snippets.js";

/**
 * @typedef {object} Preset The initial state of a standalone page. Each field is stored in a `data-` attribute of the body, so it is never parsed as markup or script.
 * @property {string} title
 * @property {string} instruction
 * @property {string} link A link's fragment.
 * @property {string} [language] The tag of `messages`.
 * @property {string} [messages] A teacher's own catalogue.
 * @property {string} [levels] Present only in a graded exercise: its comma-separated levels, or "" to grade the
 *   figure in `link`.
 */

export const NAME = "Anchored Packing";

/**
 * @param {Preset} preset
 * @param {string} script The source text of the page's bundle.
 * @param {import("../figure/i18n/locale.js").Locale} locale
 */
export function standalonePage(preset, script, locale) {
  const attributes = Object.entries(preset).map(([name, value]) => ` data-${name}="${escapeMarkup(value)}"`);
  return `<!doctype html>
<html lang="${escapeMarkup(locale.tag)}">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="darkreader-lock">
    <title>${escapeMarkup(preset.title || NAME)}</title>
    <link rel="icon" href="data:,">
  </head>
  <body${attributes.join("")}>
    <noscript>${escapeMarkup(locale.text(msg("needs-javascript")))}</noscript>
    <script>${script.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>
  </body>
</html>
`;
}

/**
 * @param {DOMStringMap} dataset The `data-` attributes of the body.
 * @returns {Preset}
 */
export const readPreset = ({ title = "", instruction = "", link = "", ...rest }) => ({
  title,
  instruction,
  link,
  ...rest,
});
