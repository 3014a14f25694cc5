// The private-use characters that mark the parts of a formatted text: terms, names of points, and English.

/** Its groups are an id and the words. The id is a term's, or empty for a point's name. */
export const TERM_OR_NAME = /\ue000([a-z]*)\ue001(.*?)\ue002/g;
/** Its group is a part that is in English, in a text of another language. That part may contain terms and names. */
export const ENGLISH_PART = /\ue003(.*?)\ue004/gs;

/** @type {(id: string, words: string) => string} */
export const markTerm = (id, words) => `\ue000${id}\ue001${words}\ue002`;

/** @param {string} name */
export const markName = (name) => markTerm("", name);

/** @param {string} text */
export const markEnglish = (text) => `\ue003${text}\ue004`;

/** @param {string} text */
export const isAllEnglish = (text) => /^\ue003[^\ue004]*\ue004$/.test(text);

/** @param {string} text */
export const hasMarkers = (text) => text.includes("\ue000") || text.includes("\ue003");

/** @param {string} text */
export const withoutMarkers = (text) => text.replace(/\ue000[a-z]*\ue001|[\ue002-\ue004]/g, "");
