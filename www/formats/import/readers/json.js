// Reads JSON: our saved files, lists of pairs or objects, GeoJSON, and what pandas' to_json writes.

import { visit } from "jsonc-parser";
import { InputError, quote } from "../../../figure/state/input-error.js";
import { findAxes } from "../shared/axes.js";
import { checkCount, checkDepth, fileError, lineError } from "../shared/errors.js";

/** @import { PointCollector } from "../shared/point-collector.js" */

/** The version of the saved file that this release writes, and the newest that it reads. */
export const FILE_VERSION = 1;
const SHAPES = 'Write [[x, y], …], [{"x": …, "y": …}, …] or {"x": […], "y": […]}.';

/** @type {(value: unknown) => value is Record<string, unknown>} */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
/** @param {unknown} value */
const show = (value) =>
  quote(typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing"));
/** @param {unknown} value @param {PointCollector} collector */
function toNumber(value, collector) {
  if (typeof value === "string") return collector.readNumber(value.trim());
  return typeof value === "number" ? value : NaN;
}
/**
 * Looks up a property by its name in lower case, capitalised or in upper case.
 * @param {Record<string, unknown>} object
 * @param {string} name
 */
const field = (object, name) =>
  object[name] ?? object[name[0].toUpperCase() + name.slice(1)] ?? object[name.toUpperCase()];

/**
 * @param {string} text
 * @param {PointCollector} collector
 * @returns {import("../index.js").Reading}
 */
export function* readJson(text, collector) {
  const root = parseJson(text);
  if (root === undefined) return undefined;
  const top = isObject(root) ? root : {};
  const document = top.format === "anchored-packing" ? savedDocument(top) : undefined;
  readBox(top, collector);
  const rows = findPoints(field(top, "points") ?? root);
  if (rows.length === 0 && !document) throw fileError(`The JSON has no points. ${SHAPES}`);

  const toPair = pairReader();
  for (let index = 0; index < rows.length; index++) {
    const values = toPair(rows[index]);
    if (!Array.isArray(values) || values.length !== 2) {
      throw pointError(index, `${show(values)} is not just an x and a y. ${SHAPES}`);
    }
    collector.addPoint(
      readCoordinate(values[0], index, collector),
      readCoordinate(values[1], index, collector),
    );
    if (index % 100 === 0) yield index / rows.length;
  }
  collector.document = document;
  return true;
}

/** @param {number} index @param {string} message */
const pointError = (index, message, code = "bad-input") =>
  new InputError(code, `Point ${index + 1}: ${message}`, { index });

/** @param {unknown} value @param {number} index @param {PointCollector} collector */
function readCoordinate(value, index, collector) {
  const number = toNumber(value, collector);
  if (Number.isFinite(number)) return number;
  const code = typeof value === "number" ? "not-finite" : undefined;
  throw pointError(index, `${show(value)} is not a finite number. Correct or remove it.`, code);
}

const LEADING_COMMENTS = /^(?:\s*\/\/.*(?!.)){1,99}(?=\s*[[{]\s*["[{])/;
const STARTS_WITH_OBJECT = /^[\s[]*\{\s*(?:["'/]|\w+\s*:)/;
/** In JSON Lines, the end of each object but the last. */
const OBJECT_AT_LINE_END = /\}(?=[ \t]*[\r\n]+[ \t]*\{)/g;

/**
 * @param {string} source
 * @returns {unknown} Undefined if the text is not meant as JSON.
 */
function parseJson(source) {
  // Comments are emptied and not removed, to keep the line numbers.
  const text = source.replace(LEADING_COMMENTS, (comments) => comments.replace(/.+/g, ""));
  if (!/^\s*[[{]/.test(text)) return undefined;
  const keyCount = checkLimitsAndCountKeys(text);
  let root = tryParse(text);
  // Lists in the style of Python or NumPy are left to the reader of typed pairs.
  if (!root && STARTS_WITH_OBJECT.test(text)) {
    const joined = text.replace(OBJECT_AT_LINE_END, "},");
    const list = joined === text ? text : `[${joined}]`;
    root = tryParse(list) ?? throwSyntaxError(list);
  }
  if (root && keyCount > 0 && countKeys(root) < keyCount) {
    throw fileError("The JSON uses a key twice, so one value would be lost. Make the keys differ.");
  }
  return root;
}

/**
 * The number of keys in all the objects of a value.
 * @param {any} value
 * @returns {number}
 */
function countKeys(value) {
  if (typeof value !== "object" || value === null) return 0;
  const isArray = Array.isArray(value);
  const items = isArray ? value : Object.values(value);
  return items.reduce((count, item) => count + countKeys(item), isArray ? 0 : items.length);
}

/** @param {string} text */
function tryParse(text) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Finds the first mistake in invalid JSON. The errors of JSON.parse have no position in some browsers.
 * @param {string} text
 */
function throwSyntaxError(text) {
  /** @type {import("jsonc-parser").JSONVisitor["onError"]} */
  const onError = (_code, offset, _length, lineIndex) => {
    const cause = offset < text.length ? `is not valid at ${quote(text.slice(offset))}` : "is incomplete";
    throw lineError(lineIndex + 1, `the JSON ${cause}. Check its brackets, commas and double quotes.`);
  };
  visit(text, { onError }, { disallowComments: true });
}

/**
 * Bounds the memory that JSON.parse will need, and counts the keys, of which JSON.parse silently
 * drops duplicates.
 * @param {string} text
 */
function checkLimitsAndCountKeys(text) {
  let [depth, containers, keyCount, isInString] = [0, 0, 0, false];
  /** For each open bracket, how many lists and objects are directly inside it. */
  const children = [0];
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') isInString = !isInString;
    else if (isInString) i += char === "\\" ? 1 : 0;
    else if (char === "]" || char === "}") depth--;
    else if (char === ":") keyCount++;
    else if (char === "[" || char === "{") {
      checkCount(++children[depth] || 0);
      checkDepth(++depth);
      children[depth] = 0;
      if (depth > 1) checkCount(containers++ - 100); // a file has a few lists besides its points
    }
  }
  return keyCount;
}

/** @param {Record<string, unknown>} file */
function savedDocument({ points, ...document }) {
  const version = Number.isInteger(document.version) ? Number(document.version) : 0;
  if (version > FILE_VERSION) {
    const cause = `This file comes from a newer release (file version ${version}; this one reads ${FILE_VERSION})`;
    throw fileError(`${cause}. Open it with the latest Anchored Packing.`);
  }
  if (version >= 1 && Array.isArray(points)) return document;
  const part = version >= 1 ? "list of points" : "version";
  throw fileError(`This saved file is damaged: it has no valid ${part}. Save the figure again.`);
}

/** @param {Record<string, unknown>} top @param {PointCollector} collector */
function readBox(top, collector) {
  for (const side of /** @type {const} */ (["width", "height"])) {
    const value = field(top, side);
    if (value === undefined) continue;
    const size = toNumber(value, collector);
    if (!(size > 0 && size < Infinity)) {
      throw fileError(`The ${side} is ${show(value)}. Make it a positive number, or leave it out.`);
    }
    collector.box[side] = size;
  }
}

/**
 * The keys of x and y. pandas calls unnamed columns 0 and 1.
 * @param {string[]} keys
 */
function axisKeys(keys) {
  if (keys.length > 1000) return undefined;
  const axes = /^(?:0,1|0,1,index)$/.test(keys.join()) ? { x: 0, y: 1 } : findAxes(keys);
  return axes && [keys[axes.x], keys[axes.y]];
}

/**
 * @param {unknown} value
 * @returns {unknown[]} One item for each point.
 */
function findPoints(value) {
  if (Array.isArray(value)) return typeof value[0] === "number" ? [value] : value;
  if (!isObject(value)) throw fileError(`${show(value)} is not a list of points. ${SHAPES}`);
  const { columns, data } = value;
  if (Array.isArray(data)) {
    if (!Array.isArray(columns)) return data;
    const names = columns.map((name) => (typeof name === "object" ? "" : String(name)));
    const positions = axisKeys(names)?.map((key) => names.indexOf(key));
    if (!positions) throw fileError(`The columns are ${show(columns)}. Name two of them x and y.`);
    return data.map((row) => (row?.length === names.length ? positions.map((i) => row[i]) : { row }));
  }

  const keys = Object.keys(value);
  const [xs, ys] = axisKeys(keys)?.map((key) => value[key]) ?? [];
  const first = value[keys[0]];
  const records = isObject(first) && findAxes(Object.keys(first).slice(0, 9));
  if (xs !== undefined && !records) return fromColumns(xs, ys, keys.join() === "0,1");
  if (!records && isGeoJson(value)) return geoPositions(value);
  // The keys may be the names of points. With only two keys, the lists could also be two columns.
  const rows = Object.values(value);
  if (records || (rows.length > 2 && rows.every((row) => typeof row === "object"))) return rows;
  throw fileError(`The JSON has the keys ${show(keys.slice(0, 9))}, and no evident points. ${SHAPES}`);
}

/** Makes a function that turns an object with x and y into a pair, and returns any other value unchanged. */
function pairReader() {
  let shape = "";
  /** @type {string[] | undefined} */
  let axes;
  return (/** @type {unknown} */ row) => {
    if (!isObject(row)) return row;
    const keys = Object.keys(row);
    // Finding the axes is slow, and consecutive rows nearly always have the same keys.
    if (keys.join("\0") !== shape) {
      shape = keys.join("\0");
      axes = axisKeys(keys);
    }
    return axes ? [row[axes[0]], row[axes[1]]] : row;
  };
}

/**
 * Reads x and y from two columns. The columns are arrays, or objects keyed by row.
 * @param {any} xs
 * @param {any} ys
 * @param {boolean} unnamed
 */
function fromColumns(xs, ys, unnamed) {
  if (!xs || !ys || typeof xs !== "object" || typeof ys !== "object") return [[xs, ys]];
  const keys = Object.keys(xs);
  const [count, other] = [keys.length, Object.keys(ys).length];
  if (count !== other) throw fileError(`x has ${count} values and y has ${other}. Give each point both.`);
  if (unnamed && count === 2) throw fileError(`“0” and “1” could be points or columns. ${SHAPES}`);
  return keys.map((key) => [xs[key], ys[key]]);
}

/** @param {any} value */
const isGeoJson = (value) =>
  typeof value?.type === "string" &&
  Boolean(value.coordinates ?? value.geometry ?? value.features ?? value.geometries);

/** @param {any} object @returns {unknown[]} */
function geoPositions(object) {
  const type = typeof object?.type === "string" ? object.type : "empty geometry";
  const members = object?.features ?? object?.geometries;
  if (type === "Point") return [object.coordinates];
  if (type === "MultiPoint" && Array.isArray(object.coordinates)) return object.coordinates;
  if (type === "Feature") return geoPositions(object.geometry);
  if (Array.isArray(members)) return members.flatMap(geoPositions);
  throw fileError(`This GeoJSON holds ${quote(type)}. Keep only its Point and MultiPoint features.`);
}
