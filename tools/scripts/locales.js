// Reads the catalogues. This is `#locales` when the source runs in Node. bundle.js gives each bundle its own part.

import { readdirSync, readFileSync } from "node:fs";

const FOLDER = new URL("../../www/locales/", import.meta.url);

/** @param {string} tag */
const read = (tag) => readFileSync(new URL(`${tag}.ftl`, FOLDER), "utf8");

export const english = read("en");

/** @type {[tag: string, source: string][]} */
export const translations = readdirSync(FOLDER)
  .map((name) => name.replace(".ftl", ""))
  .filter((tag) => tag !== "en")
  .map((tag) => [tag, read(tag)]);

/** @param {string} source */
export const withoutComments = (source) => source.replace(/^(#.*)?\n/gm, "");

/**
 * The messages of the element, which come before the page's first message, `rules`.
 * @param {string} source
 */
export const elementPart = (source) => withoutComments(source).split(/^rules =/m)[0];
