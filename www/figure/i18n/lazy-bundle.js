// A Fluent bundle that parses each message when the message is first used. Parsing them all would delay the first figure.

import { FluentBundle, FluentResource } from "@fluent/bundle";

const ENTRY_START = /^(-?[a-z][\w-]*)(?= *=)/im;
/** A message or a term that another message inserts, or selects on. */
const REFERENCE = /\{\s*(-?[a-z][\w-]*)/gi;

export class LazyBundle extends FluentBundle {
  /**
   * The text after the id, for each entry that has not been parsed.
   * @type {Map<string, string>}
   */
  #unparsed = new Map();

  /** @param {string} source Its entries replace those of an earlier source. */
  addSource(source) {
    const pieces = source.split(ENTRY_START);
    for (let i = 1; i < pieces.length; i += 2) this.#unparsed.set(pieces[i], pieces[i + 1]);
  }

  /** @param {string} id */
  getMessage(id) {
    const ids = [id];
    for (const each of ids) {
      const text = this.#unparsed.get(each);
      if (text === undefined) continue;
      this.#unparsed.delete(each);
      this.addResource(new FluentResource(each + text));
      for (const [, reference] of text.matchAll(REFERENCE)) ids.push(reference);
    }
    return super.getMessage(id);
  }
}
