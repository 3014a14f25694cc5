// One HTML file that is the whole page, opened on something that a teacher chose.

import { escapeMarkup } from "./snippets.js";

/**
 * @typedef {object} Preset What such a file opens on. Each is an attribute of its body, so it stays text.
 * @property {string} title
 * @property {string} instruction
 * @property {string} link A link's fragment.
 * @property {string} [levels] For a graded exercise: its levels, with commas between. Empty for the link's own figure.
 */

export const NAME = "Anchored Packing";

/** @param {Preset} preset @param {string} script The page's own. */
export function standalonePage(preset, script) {
  const attributes = Object.entries(preset).map(([name, value]) => ` data-${name}="${escapeMarkup(value)}"`);
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <meta name="color-scheme" content="light dark">
    <meta name="darkreader-lock">
    <title>${escapeMarkup(preset.title || NAME)}</title>
    <link rel="icon" href="data:,">
  </head>
  <body${attributes.join("")}>
    <noscript>This page needs JavaScript.</noscript>
    <script>${script.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>
  </body>
</html>
`;
}

/** @param {DOMStringMap} dataset The body's. @returns {Preset} */
export const readPreset = ({ title = "", instruction = "", link = "", levels }) => ({
  title,
  instruction,
  link,
  levels,
});
