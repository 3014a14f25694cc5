// Markup that puts a figure into another page.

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
 */
const attributesOf = (figure) => figureFields({ ...figure, attempt: figure.attempt && NEW_ATTEMPT }, true);

/**
 * @param {Figure} figure
 * @param {string} folder The URL of the folder that holds the page.
 */
export function scriptSnippet(figure, folder) {
  const attributes = [...attributesOf(figure)].map(([name, value]) =>
    ["puzzle", "fixed"].includes(name)
      ? name
      : `${name}="${value.replaceAll(name === "points" ? ";" : ",", " ")}"`,
  );
  return `<script src="${escapeMarkup(folder)}anchored-packing.js"></script>\n<anchored-packing ${attributes.join(" ")}></anchored-packing>`;
}

/**
 * @param {Figure} figure
 * @param {string} folder
 * @param {string} theme Passed in the link, since an iframe cannot read the theme of its host page.
 */
export function iframeSnippet(figure, folder, theme) {
  return iframe(
    `${folder}embed.html#${fieldsToFragment(attributesOf(figure).set("theme", theme))}`,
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
