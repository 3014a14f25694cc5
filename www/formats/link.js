// The state in a URL's fragment. docs/formats.md has the format.

import { quote, throwInputError } from "../figure/state/input-error.js";
import { DEFAULT_ROUTE, readFields, writeFields } from "./fields.js";
import { LESSON_FIELDS } from "./lesson-fields.js";
import { splitLinkFields } from "./link-repair.js";

/** @import { Fields, Snapshot } from "./fields.js" */

const LINK_VERSION = 1;
/** Browsers take more, but mail, chat and course systems cut long links. */
const MAX_FRAGMENT_LENGTH = 16_000;
const FIGURE_FIELDS = [
  "points",
  "box",
  "show",
  "free",
  "fixed",
  "highlight",
  "puzzle",
  "hints",
  "revealed",
  "peeked",
  ...LESSON_FIELDS,
];

/**
 * Only `stop` is percent-encoded, since it is the only field that can hold arbitrary text.
 * @param {Fields} fields
 */
export function fieldsToFragment(fields) {
  const pairs = [...fields].map(([key, value]) =>
    value === "" ? key : `${key}=${key === "stop" ? encodeURIComponent(value) : value}`,
  );
  return [`v=${LINK_VERSION}`, ...pairs, "end"].join("&");
}

/**
 * @param {string} fragment With or without its `#`.
 * @returns {Fields}
 */
export function fragmentToFields(fragment) {
  const fields = splitLinkFields(fragment);
  const version = fields.get("v");
  // A link typed by hand needs neither a version nor an end.
  if (version === undefined) return fields;
  if (Number(version) > LINK_VERSION)
    throwInputError(
      `It comes from a newer release (format ${quote(version)}). Open it in an up-to-date copy of this page.`,
    );
  if (!fields.has("end"))
    throwInputError("It is damaged: it was cut short. Copy it again, up to and including “&end”.");
  if (version !== String(LINK_VERSION))
    throwInputError(`It is damaged: ${quote(version)} is not a format version.`);
  return fields;
}

/**
 * The part of a URL that holds the link: the fragment, or the query if a redirect has moved the fields there.
 * @param {{hash: string, search: string}} url
 */
export const linkFromUrl = ({ hash, search }) => hash || (/points|%23/.test(search) ? search : "");

/**
 * Throws if every field is unknown, or if an unknown field seems to hold the points. Other unknown fields are
 * ignored.
 * @param {Fields} fields
 * @param {string[]} known
 */
export function rejectUnknownFields(fields, known) {
  const unknown = [...fields].filter(([name]) => name !== "v" && !known.includes(name));
  if (unknown.length > 0 && unknown.length === fields.size)
    throwInputError(`${quote(unknown[0][0])} is not one of its fields. Copy the whole link again.`);
  if (fields.has("points")) return;
  for (const [name, value] of unknown) {
    // A versioned link may have fields from a later release.
    const mayBePoints = name.includes("points") || !fields.has("v");
    if (mayBePoints && /\d,[-.\d]/.test(name + value))
      throwInputError(`It has coordinates under ${quote(name)}. Write them after “points=”.`);
  }
}

/**
 * @param {Snapshot} snapshot
 * @returns {{fragment: string, whole: boolean}} If the points do not fit, `whole` is false and the
 *   fragment has only their count, as `omitted`.
 */
export function writeLink(snapshot) {
  const count = snapshot.figure?.points.count ?? 0;
  const fragment =
    count * "0,0;".length < MAX_FRAGMENT_LENGTH && fieldsToFragment(writeFields(snapshot, true));
  if (fragment && fragment.length <= MAX_FRAGMENT_LENGTH) return { fragment, whole: true };
  return {
    fragment: fieldsToFragment(
      writeFields({ ...snapshot, figure: null }, false).set("omitted", String(count)),
    ),
    whole: false,
  };
}

/** @param {string} fragment @returns {Snapshot & {omitted: boolean}} */
export function readLink(fragment) {
  const fields = fragmentToFields(fragment);
  const figureFields = FIGURE_FIELDS.flatMap((name) => [name, `s.${name}`]);
  rejectUnknownFields(fields, [...Object.keys(DEFAULT_ROUTE), ...figureFields, "omitted"]);
  return { ...readFields(fields), omitted: fields.has("omitted") };
}
