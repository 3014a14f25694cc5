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
