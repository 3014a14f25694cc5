// Names a file after its title, so that several files can be told apart.

const DEFAULT_STEM = "anchored-packing";
/** A character takes at most 4 bytes, and file systems allow a name of 255. */
const MAX_STEM_LENGTH = 50;

/**
 * The title's words in lower case, joined by hyphens. Latin letters lose their accents, because some course systems
 * corrupt names that are not ASCII. Other scripts have no ASCII form, and are kept.
 * @param {string} title
 */
export function fileNameStem(title) {
  const plain = title
    .normalize("NFKD")
    .toLowerCase()
    .replace(/([a-z])\p{M}+/gu, "$1")
    .normalize();
  const words = plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [DEFAULT_STEM];
  return [...words.join("-")].slice(0, MAX_STEM_LENGTH).join("");
}
