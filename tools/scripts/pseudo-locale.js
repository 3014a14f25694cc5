// Prints a catalogue in which every English letter has an accent, and every text is 40% longer. Give it to Open. A plain
// English word on the page then shows a sentence that is not in the catalogue, and the rest shows what long words break.
//
//   node tools/scripts/pseudo-locale.js > qps.ftl

import { fileURLToPath } from "node:url";
import { parse, serialize, Visitor } from "@fluent/syntax";
import { english } from "./locales.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž";
const GROWTH = 0.4;

/** @param {string} word */
const lengthened = (word) =>
  [...(word + word.slice(0, Math.round(GROWTH * (word.length + 1)))).toLowerCase()]
    .map((letter) => ACCENTED[LETTERS.indexOf(letter)])
    .join("");

class Accents extends Visitor {
  /** @param {import("@fluent/syntax").TextElement} node */
  visitTextElement(node) {
    // A term's id stays as it is.
    node.value = node.value.replace(/\]\(\w+\)|([a-z]+)/gi, (whole, word) =>
      word ? lengthened(word) : whole,
    );
  }
}

export function pseudoLocale() {
  const resource = parse(english, { withSpans: false });
  new Accents().visit(resource);
  return serialize(resource, {}).replace(/^language-tag = .*/m, "language-tag = qps");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) process.stdout.write(pseudoLocale());
