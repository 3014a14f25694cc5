// Keeps the built files ASCII, so that they read the same under whichever charset a server declares.

import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Control characters count too: ISO-2022-JP gives some of them a meaning. */
const NOT_PLAIN = /[^\t\n\r -~]/gu;

/** @type {Record<string, string | undefined>} */
const PLAIN_PUNCTUATION = { "‘": "'", "’": "'", "“": '"', "”": '"', "—": "--", "…": "...", "×": "x" };

/**
 * Escapes the characters that esbuild leaves raw: those in regular expressions, tagged templates and comments.
 * A tag that reads `strings.raw` would see the escapes. lit-html does not read it.
 * @param {string} code
 */
export const asciiScript = (code) =>
  // A backslash is matched with the character after it, because `\×` and `\\×` differ.
  code.replace(/\\\\|\\?([^\t\n\r -~])/g, (match, unit) =>
    unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : match,
  );

/**
 * Replaces typographic punctuation in the licences and type declarations of a folder, then checks all its files.
 * @param {string} folder
 * @throws If a file has any other character that is not plain ASCII.
 */
export function enforceAscii(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const path = join(folder, name);
    // A catalogue is UTF-8 for a translator to edit, and no browser loads it.
    if (statSync(path).isDirectory() || name.endsWith(".ftl")) continue;
    let text = readFileSync(path, "utf8");
    if (/LICENSE|\.d\.ts$/.test(name)) {
      text = text.replace(NOT_PLAIN, (character) => PLAIN_PUNCTUATION[character] ?? character);
      writeFileSync(path, text);
    }
    const [found] = text.matchAll(NOT_PLAIN);
    if (!found) continue;
    const line = text.slice(0, found.index).split("\n").length;
    throw new Error(`Line ${line} of ${name} has ${JSON.stringify(found[0])}. Built files must be ASCII.`);
  }
}
