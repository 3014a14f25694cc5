// Reads catalogues as files: compares a translation with the English, and cuts out the part that the element needs.

import { parse, Visitor } from "@fluent/syntax";
import { english } from "#locales";
import { msg, sentences, untranslated } from "../figure/i18n/words.js";

/** @import { Words } from "../figure/i18n/words.js" */

/** @typedef {{line: number, problem: Words}} Mistake */

/** @typedef {Record<"variables" | "entries" | "terms" | "keys", Set<string>>} References A key is “variable key”. */

const PLURAL_KEYS = ["zero", "one", "two", "few", "many", "other"];

/** Collects what one message or term refers to. */
class ReferenceCollector extends Visitor {
  /** @type {References} */
  found = { variables: new Set(), entries: new Set(), terms: new Set(), keys: new Set() };

  /** @param {import("@fluent/syntax").VariableReference} node */
  visitVariableReference({ id }) {
    this.found.variables.add(id.name);
  }

  /** @param {import("@fluent/syntax").MessageReference} node */
  visitMessageReference({ id }) {
    this.found.entries.add(id.name);
  }

  /** @param {import("@fluent/syntax").TermReference} node */
  visitTermReference({ id }) {
    this.found.entries.add(`-${id.name}`);
  }

  /** @param {import("@fluent/syntax").SelectExpression} node */
  visitSelectExpression(node) {
    for (const { key } of node.variants)
      if (
        node.selector.type === "VariableReference" &&
        key.type === "Identifier" &&
        !PLURAL_KEYS.includes(key.name)
      )
        this.found.keys.add(`${node.selector.id.name} ${key.name}`);
    this.genericVisit(node);
  }

  /** @param {import("@fluent/syntax").TextElement} node */
  visitTextElement({ value }) {
    for (const [, id] of value.matchAll(/\]\((\w+)\)/g)) this.found.terms.add(id);
  }
}

/** @param {string} source */
export function readCatalog(source) {
  /** @type {Map<string, {line: number} & References>} */
  const entries = new Map();
  /** @type {Mistake[]} */
  const mistakes = [];
  let [line, offset] = [1, 0];
  /** @param {number} [position] */
  const moveTo = (position = offset) => {
    line += source.slice(offset, position).split("\n").length - 1;
    offset = Math.max(offset, position);
  };
  parse(source, {}).body.forEach((entry, i, body) => {
    // The rest of a broken message may be read as more junk.
    if (entry.type === "Junk" && (body[i - 1]?.type !== "Junk" || /^[\w-]+ *=/.test(entry.content))) {
      const [{ span, message }] = entry.annotations;
      // The parser may stop at the start of the next entry.
      moveTo(Math.min(span?.start ?? 0, (entry.span?.start ?? 0) + entry.content.trimEnd().length));
      mistakes.push({ line, problem: sentences(msg("mistake-syntax"), untranslated(message)) });
    }
    if (entry.type !== "Message" && entry.type !== "Term") return;
    // An entry's own span includes the comment above it.
    moveTo(entry.id.span?.start);
    const id = idOf(entry);
    if (entries.has(id)) mistakes.push({ line, problem: msg("mistake-twice", { id }) });
    const collector = new ReferenceCollector();
    collector.visit(entry);
    entries.set(id, { line, ...collector.found });
  });
  return { entries, mistakes };
}

/** @param {import("@fluent/syntax").Message | import("@fluent/syntax").Term} entry */
const idOf = ({ type, id }) => (type === "Term" ? "-" : "") + id.name;

/**
 * An entry's variables, with those of the messages that it inserts.
 * @type {(id: string, lookUp: (id: string) => References | undefined) => Set<string>}
 */
function variablesOf(id, lookUp) {
  const ids = new Set([id]);
  for (const each of ids)
    for (const other of lookUp(each)?.entries ?? []) if (!other.startsWith("-")) ids.add(other);
  return new Set([...ids].flatMap((each) => [...(lookUp(each)?.variables ?? [])]));
}

/**
 * @param {string} source
 * @param {string} [base] A catalogue of the same language, which supplies the messages that `source` leaves out.
 * @returns {{mistakes: Mistake[], missing: string[], count: number}} `count` is how many messages are given.
 */
export function checkTranslation(source, base = "") {
  const [{ entries, mistakes }, original, inherited] = [source, english, base].map(readCatalog);
  const lookUp = (/** @type {string} */ id) => entries.get(id) ?? inherited.entries.get(id);
  const inserted = new Set([...entries.values()].flatMap((entry) => [...entry.entries]));
  const englishKeys = new Set([...original.entries.values()].flatMap((entry) => [...entry.keys]));
  for (const [id, { line, ...found }] of entries) {
    const report = (/** @type {Words} */ problem) => mistakes.push({ line, problem });
    for (const name of found.entries) if (!lookUp(name)) report(msg("mistake-reference", { id, name }));
    const model = original.entries.get(id);
    if (!model) {
      if (!inserted.has(id) && !inherited.entries.has(id)) report(msg("mistake-unknown", { id }));
      continue;
    }
    const [given, supplied] = [
      variablesOf(id, lookUp),
      variablesOf(id, (each) => original.entries.get(each)),
    ];
    for (const name of found.variables)
      if (!supplied.has(name)) report(msg("mistake-argument", { id, name: `$${name}` }));
    for (const name of model.variables)
      if (!given.has(name)) report(msg("mistake-missing-argument", { id, name: `$${name}` }));
    for (const pair of found.keys) {
      const [variable, key] = pair.split(" ");
      if (supplied.has(variable) && !englishKeys.has(pair))
        report(msg("mistake-key", { id, key: `[${key}]` }));
    }
    if (`${[...found.terms].sort()}` !== `${[...model.terms].sort()}`) report(msg("mistake-terms", { id }));
  }
  // Fluent reads an indented line as a part of the message above it.
  source.split("\n").forEach((text, i) => {
    const [, id = ""] = /^[ \t]+([\w-]+) *=/.exec(text) ?? [];
    if (original.entries.has(id)) mistakes.push({ line: i + 1, problem: msg("mistake-indent", { id }) });
  });
  const ids = [...original.entries.keys()];
  return {
    mistakes: mistakes.sort((a, b) => a.line - b.line),
    missing: ids.filter((id) => !lookUp(id)),
    count: ids.filter((id) => entries.has(id) && id !== "language-tag").length,
  };
}

/** In the English catalogue, the element's messages come first, and the page's begin with this one. */
const FIRST_PAGE_ID = "rules";

/**
 * A catalogue without its comments, its deep indents, its syntax errors and the page's messages.
 * @param {string} source
 */
export function elementPart(source) {
  const ids = [...readCatalog(english).entries.keys()];
  const pageIds = new Set(ids.slice(ids.indexOf(FIRST_PAGE_ID)));
  return parse(source, {})
    .body.flatMap((entry) =>
      entry.type === "Term" || (entry.type === "Message" && !pageIds.has(entry.id.name))
        ? `${idOf(entry)}${source.slice(entry.id.span?.end, entry.span?.end)}\n`
        : [],
    )
    .join("")
    .replace(/^ +/gm, " ");
}

/**
 * Reads `language-tag` or `language-name` without parsing the whole catalogue. Empty if the message is missing.
 * @type {(source: string, id: string) => string}
 */
export const headerValue = (source, id) =>
  new RegExp(`^${id} *= *(.{0,60})`, "m").exec(source)?.[1].trim() ?? "";
