// The catalogues agree with the code and with each other, and a locale formats and falls back as it should.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { english, translations } from "../../tools/scripts/locales.js";
import { catalogs, localeFor } from "../../www/figure/i18n/catalogs.js";
import { Locale } from "../../www/figure/i18n/locale.js";
import { ENGLISH_PART } from "../../www/figure/i18n/markers.js";
import { list, msg, numeric, sentences, untranslated } from "../../www/figure/i18n/words.js";
import { formatPair } from "../../www/figure/state/format.js";
import { latex } from "../../www/formats/export/vector.js";
import { checkTranslation, elementPart, readCatalog } from "../../www/formats/translation.js";
import { parseTypedNumber } from "../../www/page/widgets/controls.js";

const SOURCES = readdirSync("www", { recursive: true })
  .filter((name) => name.endsWith(".js"))
  .map((name) => ({ name, code: readFileSync(`www/${name}`, "utf8") }));
const idsIn = (sources) =>
  new Set(
    sources.flatMap(({ code }) => [...code.matchAll(/\b(?:msg|t)\(\s*"([^"]+)"/g)].map(([, id]) => id)),
  );
/** The code reads these two from a catalogue's text. */
const HEADER_IDS = ["language-tag", "language-name"];

test("English has every id that the code uses, and no other", () => {
  const { entries, mistakes } = readCatalog(english);
  const inserted = [...entries.values()].flatMap((entry) => [...entry.entries]);
  const used = new Set([...idsIn(SOURCES), ...inserted, ...HEADER_IDS]);
  assert.deepEqual(mistakes, []);
  assert.deepEqual(
    [...used].filter((id) => !entries.has(id)),
    [],
  );
  assert.deepEqual(
    [...entries.keys()].filter((id) => !used.has(id)),
    [],
  );
});

test("the element's part of each catalogue has the element's messages, and none of the page's", () => {
  const wanted = idsIn(SOURCES.filter(({ name }) => name.startsWith("figure")));
  for (const [tag, source] of [["en", english], ...translations]) {
    const part = elementPart(source);
    const ids = [...readCatalog(part).entries.keys()].filter((id) => readCatalog(english).entries.has(id));
    assert.deepEqual(ids.sort(), [...wanted, ...HEADER_IDS].sort(), tag);
    assert.deepEqual(checkTranslation(part).mistakes, [], tag);
  }
});

test("each shipped language has every message, argument and term", () => {
  assert.deepEqual(translations.map(([tag]) => tag).sort(), ["ar", "es", "fr", "zh-Hans"]);
  for (const [tag, source] of translations) {
    const { mistakes, missing } = checkTranslation(source);
    assert.deepEqual([mistakes, missing], [[], []], tag);
    assert.match(source, new RegExp(`^language-tag = ${tag}$`, "m"));
  }
});

test("each kind of mistake is found, on its line", () => {
  const source = [
    "# A comment",
    "undo = Zurück {",
    "redo = Wieder",
    "redo = Wieder",
    "nonsense = x",
    "point-name = Punkt { $nom }",
    "answer-hole = Das Loch misst { $size }.",
    "hint = { -tipp }",
    "side-name = { $side ->",
    "    [oben] oben",
    "   *[right] rechts",
    "  }",
    "reset = Neu",
    " reveal = Zeigen",
    "arrows-title = Pfeile",
    "add-arrows-title = Das { square } zählt n + 1",
    "point-count = { $count ->",
    "    [one] { $count } Punkt",
    "   *[other] {“Punkte”}",
    "  }",
  ].join("\n");
  assert.deepEqual(
    checkTranslation(source).mistakes.map(
      ({ line, problem }) => `${line} ${(problem.items?.[0] ?? problem).id.replace("mistake-", "")}`,
    ),
    [
      "2 syntax",
      "4 twice",
      "5 unknown",
      "6 argument",
      "6 missing-argument",
      "7 terms",
      "8 reference",
      "9 key",
      "14 indent",
      "16 reference",
      "19 syntax",
    ],
  );
});

test("a missing or broken message is in English, and a correction wins over the shipped text", () => {
  const sources = ["undo = A\nredo = B\nhint = C", "undo = Z\nredo = { $unknown }\nreveal = { $unknown }"];
  const locale = new Locale("de", sources, localeFor());
  assert.deepEqual(
    ["undo", "redo", "hint", "reveal", "reset"].map((id) => locale.text(msg(id))),
    ["Z", "B", "C", "Reveal", "Reset"],
  );
});

test("English is marked wherever it is inserted, and English sentences in a row make one part", () => {
  const locale = new Locale("he", ["action-undone = בוטל: { $action }"], localeFor());
  const englishParts = (words) =>
    [...locale.marked(words).matchAll(ENGLISH_PART)].map(([, text]) => text.slice(1, -1));
  assert.deepEqual(englishParts(msg("action-undone", { action: msg("undo") })), ["Undo"]);
  assert.deepEqual(englishParts(sentences(msg("undo"), untranslated("Why."))), ["Undo Why."]);
});

test("numbers and lists follow the whole tag, and only Arabic gets direction marks", () => {
  assert.equal(localeFor("es").tag, "en");
  catalogs().push(...translations);
  const sample = (tag) =>
    [numeric("98.56", true), formatPair([0.4, 0]), 10_000, list(["A", "B", "C"])].map((words) =>
      localeFor(tag).text(words).replace(/\s/g, " "),
    );
  assert.deepEqual(sample("en-US"), ["98.56%", "(0.4, 0)", "10,000", "A, B and C"]);
  assert.deepEqual(sample("es-ES"), ["98,56 %", "(0,4; 0)", "10.000", "A, B y C"]);
  assert.match(sample("es-MX")[0], /^98\.56/);
  assert.deepEqual(
    ["zh-CN", "zh-TW", "de", "not a tag"].map((tag) => localeFor(tag).tag),
    ["zh-CN", "en", "en", "en"],
  );
  const hasMarks = (tag) => /[\u2066-\u2069]/.test(localeFor(tag).text(msg("point-name", { name: "A" })));
  assert.deepEqual(["en", "es", "fr", "zh-Hans", "ar"].filter(hasMarks), ["ar"]);
});

test("digits of other scripts can be typed, and accents can be set by LaTeX", () => {
  assert.deepEqual(["٠٫٥", "０．５", "۰٫۵", "１／２"].map(parseTypedNumber), [0.5, 0.5, 0.5, 0.5]);
  assert.equal(latex("pièce 1,4\u202f%"), "pi\\`{e}ce 1,4\\,\\%");
});
