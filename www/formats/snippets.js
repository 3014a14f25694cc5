// Markup that puts a figure into another page.

import { NEW_ATTEMPT } from "../state/figure.js";
import { figureFields } from "./fields.js";
import { wrapFields } from "./link.js";

/** @import { Figure } from "../state/figure.js" */

/** @param {string} text */
export const escapeMarkup = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The fields are the element's attributes. A puzzle is handed on blank. @param {Figure} figure */
const attributesOf = (figure) => figureFields({ ...figure, attempt: figure.attempt && NEW_ATTEMPT }, true);

/** @param {Figure} figure @param {string} folder The address of the folder that holds the page. */
export function scriptSnippet(figure, folder) {
  const attributes = [...attributesOf(figure)].map(([name, value]) =>
    name === "puzzle" ? name : `${name}="${value.replaceAll(name === "points" ? ";" : ",", " ")}"`,
  );
  return `<script src="${escapeMarkup(folder)}anchored-packing.js"></script>\n<anchored-packing ${attributes.join(" ")}></anchored-packing>`;
}

/** @param {Figure} figure @param {string} folder */
export function iframeSnippet(figure, folder) {
  const address = `${escapeMarkup(folder)}embed.html#${wrapFields(attributesOf(figure)).replaceAll("&", "&amp;")}`;
  return `<iframe src="${address}" title="Anchored packing" width="520" height="620" style="border:0;max-width:100%"></iframe>`;
}
