// Works out, from the first lines of a table, where its rows start and which columns hold x and y.

import { quote } from "../../../figure/state/input-error.js";
import { axesIn, bareName, findAxes } from "../shared/axes.js";
import { DELIMITERS, holdsPoint, isNumber, isNumeric, looksLikeValue, splitCells } from "../shared/cells.js";
import { lineError, ONE_POINT_PER_LINE } from "../shared/errors.js";
import { SAMPLE_LINES } from "../shared/lines.js";
import { isCount, isTitle, readPreamble } from "../shared/preamble.js";
import { findRectangleColumns } from "../shared/rectangle-collector.js";

/** @import { PointCollector } from "../shared/point-collector.js" */
/** @import { SampleLine } from "../shared/lines.js" */
/**
 * @typedef {object} Columns
 * @property {number} x
 * @property {number} y
 * @property {number} width how many cells a row has
 * @property {boolean} named whether a header names x and y
 * @property {number} [unnamed] how many more columns the header ends with, that have no name
 * @property {number[]} [rectangle] the columns of a rectangle's x0, y0, x1 and y1
 * @property {number} [index] a further numeric column that has no name, and so must count the rows
 */

export const NAME_THE_COLUMNS =
  "If each row is a point, add a header that names every column, such as “id,x,y”.";
// Cells that may appear between a header and the data: horizontal rules, the column types of an R tibble,
// units.
const DECORATION = /^(?:|-|[-=:+_]{3,}|<\w+>|[([]\D*[)\]]|[µmck]?m|in|px|pt)$/;
const PANDAS_NUMBERED_HEADER = /^[\s",;]+0[\s",;]+1[\s"]*$/;
const R_MATRIX_HEADER = /^\s*\[,1\]\s+\[,2\]\s*$/;
/** "Figure 3". */
const NUMBERED_TITLE = /^\s*\p{Lu}\p{Ll}{2,} \d+\s*$/u;
const TWO_WORDS = /\p{L}{2} \p{L}{2}/u;
const NUMBER_AND_COLON = /\d: /;

/** @param {string[]} cells */
const isDecoration = (cells) => cells.some((c) => c.length > 1) && cells.every((c) => DECORATION.test(c));

/**
 * A header may have its own delimiter: NumPy writes "# x y" over any data.
 * @param {string} text
 * @param {string} delimiter
 */
function headerNames(text, delimiter) {
  const line = text.replace(/^ *(?:#|%|\/\/) *(?:\w+: )?/, "");
  const splits = [delimiter, ...DELIMITERS].filter((d) => d !== " ").map((d) => splitCells(line, d));
  splits.push(splitCells(bareName(line), " "), line.trim().split(/\s{2,}/));
  return splits.filter((names) => ["x", "y"].every((axis) => names.some((name) => axesIn(name) === axis)));
}

/**
 * @param {SampleLine[]} sample
 * @param {string} delimiter
 * @param {PointCollector} collector
 * @returns {Columns & { start: number }} `start` is the line of the first row
 */
export function findColumns(sample, delimiter, collector) {
  const rows = sample.map(({ text }) => splitCells(text, delimiter));
  let first = rows.findIndex((row) => holdsPoint(row));
  if (first >= 0 && isPandasHeader(rows.slice(first), sample[first])) first++;
  const above = first < 0 ? sample : sample.slice(0, first);
  const cells = rows[first] ?? [];

  const at = above.findLastIndex(({ text }) => headerNames(text, delimiter).length > 0);
  const header = at >= 0 ? sample[at] : sample.slice(0, first + 1).findLast((line) => line.legend)?.legend;
  const columns = header && namedColumns(header, delimiter, sample[first], cells);
  if (columns && at >= 0) {
    readPreamble(sample.slice(0, at), collector, isTitle);
    // pandas prints the name of its index on a line of its own.
    const isPrinted = delimiter === " " && /^\s/.test(header.text);
    const hasIndexName = isPrinted && first > at + 1 && /^\p{L}\S*\s*$/u.test(sample[at + 1].text);
    let next = at + (hasIndexName ? 2 : 1);
    while (isDecoration(rows[next] ?? [])) next++;
    return { ...columns, start: sample[next]?.number ?? sample[next - 1].number + 1 };
  }
  rejectMissingAxis(first < 0 ? sample[0] : above.at(-1), delimiter, cells);
  if (first < 0) {
    const row = sample.find(({ text }) => !isCount(text) && !isTitle(text));
    if (row) return { x: 0, y: 1, width: 2, named: false, start: row.number };
    if (sample.length === SAMPLE_LINES) {
      throw lineError(
        sample[0].number,
        `none of the first ${SAMPLE_LINES} lines is a point, and at most ${SAMPLE_LINES - 1} may come before the first point. Remove some, or start them with #.`,
      );
    }
    const cause = `${quote(sample[0].text)} is not a point, and none follows`;
    throw lineError(sample[0].number, `${cause}. ${ONE_POINT_PER_LINE}`);
  }

  const rowNames = rows.slice(first).map((row) => row[0]);
  if (!columns && rowNames.length === 2 && /^(?:x,y|y,x)$/i.test(rowNames.join())) {
    throw lineError(
      sample[first].number,
      "x and y seem to be rows. Make them columns, with a point on each line.",
    );
  }
  const layout = columns ?? unnamedColumns(cells, sample[first].number, rows[first - 1] ?? []);
  readPreamble(above, collector, (text) => isTitleOrHeader(text, delimiter, layout));
  const axes = columns ?? noteUnnamedGuesses(layout, above, delimiter, collector);
  return { ...layout, ...axes, start: sample[first].number };
}

/**
 * Throws if a header names only one of x and y, and no column can be the other.
 * @param {SampleLine | undefined} header
 * @param {string} delimiter
 * @param {string[]} cells The first row that holds a point. Empty if none does.
 */
function rejectMissingAxis(header, delimiter, cells) {
  const axes = splitCells(header?.text ?? "", delimiter).map((name) => axesIn(bareName(name)));
  const isLastOfTwo = cells.length === 2 && `${axes}` === ",x";
  if (!header || !/^[xy]$/.test(axes.join("")) || (cells.length > 0 && !isLastOfTwo)) return;
  const missing = axes.includes("x") ? "y" : "x";
  throw lineError(
    header.number,
    `${quote(header.text)} has no column for ${missing}, so ${missing} is missing. Add that column.`,
  );
}

/**
 * Adds a note for each assumption about a table that does not name x and y.
 * @param {Columns} columns
 * @param {SampleLine[]} above the lines above its first row
 * @param {string} delimiter
 * @param {PointCollector} collector
 */
function noteUnnamedGuesses(columns, above, delimiter, collector) {
  const last = above.findLast(({ text }) => !isCount(text) && !isDecoration(splitCells(text, delimiter)));
  const names = splitCells(last?.text ?? "", delimiter);
  // R and pandas leave row names out of the header.
  if (columns.x > 0 && names.length === columns.width - 1) names.unshift("");
  const isMatrixName = /=\s*$/.test(last?.text ?? ""); // as MATLAB displays it
  const endsInNumber = /^\p{L}\D* \d+$/u.test(names.join(" ")); // "Figure 3"
  const isHeader = names.length === columns.width && !isMatrixName && !endsInNumber;

  for (const line of above) {
    if (isCount(line.text) || (line === last && (isHeader || isMatrixName))) continue;
    const words = line.text.match(/[^\s,;|"]+/g) ?? [];
    const mayBeData = words.some(looksLikeValue) || (line === last && words.length === 1);
    if (mayBeData)
      collector.guess(`Line ${line.number}, ${quote(line.text)}, was taken for a title and left out.`);
  }
  if (columns.index !== undefined) {
    collector.guess(
      "The first of three numbers counts up, so it was taken for a row number, not a coordinate.",
    );
  }
  return isHeader ? guessOrder(columns, names, collector) : columns;
}

/**
 * Takes two columns with other names for x and then y.
 * @param {{ x: number, y: number }} axes
 * @param {string[]} names
 * @param {PointCollector} collector
 */
export function guessOrder({ x, y }, names, collector) {
  if (axesIn(names[x]) === "x" && axesIn(names[y]) === "y") return { x, y };
  const note = `The column ${quote(names[x])} was taken for x, and ${quote(names[y])} for y.`;
  return collector.guess(note, "swap-axes") ? { x: y, y: x } : { x, y };
}

/**
 * Whether a line above rows that have no x and y header is a title or a header, and not a mistyped row.
 * @param {string} text
 * @param {string} delimiter
 * @param {Columns} columns
 */
function isTitleOrHeader(text, delimiter, columns) {
  if (PANDAS_NUMBERED_HEADER.test(text) || R_MATRIX_HEADER.test(text)) return columns.x > 0;
  const names = splitCells(text, delimiter);
  const [x = "", y = ""] = [names[columns.x], names[columns.y]];
  const namesWrongAxis =
    names.length === columns.width && (/^[yz]$/.test(axesIn(x)) || /^[xz]$/.test(axesIn(y)));
  const putsYFirst = x !== y && x.replace(/y/i, "x").toLowerCase() === y.toLowerCase(); // "yy,xx"
  const namesOneColumn = /^\s*"?[xy]"?\s*$/i.test(text); // over numbers with decimal commas
  const hasPlaceholders = /^[-?*]{1,2} [-?*]{1,2}$/.test(`${x} ${y}`);
  const isLabelOnly = columns.x > 0 && /^\p{L}\d*[,;\t]{2}$/u.test(text); // "A,,"
  if (namesWrongAxis || putsYFirst || namesOneColumn || hasPlaceholders || isLabelOnly) return false;
  if (!isTitle(text)) return false;
  if (![x, y].some(looksLikeValue) && !/\d[.,/]\d/.test(`${x} ${y}`)) return true;
  // "Figure 3" and "My points, 2024" are titles; "abc,1" and "about 0.4,0" are not.
  if (delimiter !== " " && names.length > 1) return /^\D+ \D+$/.test(x);
  return NUMBERED_TITLE.test(text) || TWO_WORDS.test(text) || NUMBER_AND_COLON.test(text);
}

/**
 * pandas calls unnamed columns 0 and 1, which can be told from a point only if pandas also writes its index.
 * @param {string[][]} rows
 * @param {SampleLine} line
 */
function isPandasHeader([names, ...rows], line) {
  if (!/^,?0,1$/.test(names.join()) || rows.length === 0) return false;
  if (rows[0].length === 3 && rows[0][0] !== "") return true;
  if (rows.length < 2 || !rows.flat().every((cell) => /[.e]/.test(cell))) return false;
  const cause = `${quote(line.text)} could be a point or the column names that pandas writes`;
  throw lineError(line.number, `${cause}. Write 0.0 and 1.0 for a point, or x and y for a header.`);
}

/**
 * @param {SampleLine} header
 * @param {string} delimiter
 * @param {SampleLine | undefined} row the first row that holds a point
 * @param {string[]} cells its cells
 * @returns {Columns | undefined} nothing if the line only mentions x and y, as a title might
 */
function namedColumns(header, delimiter, row, cells) {
  const splits = headerNames(header.text, delimiter);
  if (splits.length === 0) return undefined;
  const names = splits.find(({ length }) => length === cells.length) ?? splits[0];
  const mayBeTitle =
    header.isComment || !header.text.includes(delimiter) || (delimiter === " " && cells.length === 2);
  if (mayBeTitle && row && names.length !== cells.length && names.length !== cells.length - 1) {
    if (/^x+y+$/.test(axesIn(header.text))) return undefined;
    const cause = `${quote(header.text)} names coordinates but does not fit the ${cells.length} columns below`;
    throw lineError(header.number, `${cause}. ${NAME_THE_COLUMNS}`);
  }
  const axes = findAxes(names, header.number);
  if (!axes) return undefined;
  const rectangle = findRectangleColumns(names);
  const unnamed = delimiter === " " ? 0 : countEmptyLastCells(header.text, delimiter);
  const asNamed = { ...axes, width: names.length, named: true, unnamed, rectangle };
  if (!row || cells.length !== names.length + 1 || !isNumber(cells[Math.max(axes.x, axes.y) + 1]))
    return asNamed;
  // R and pandas leave row names out of the header. "0,4,1" under "x,y" is more likely a stray decimal comma.
  const printed = delimiter === " " && /^\s/.test(header.text) && /^\d+$/.test(cells[0]);
  const hasRowNames = !looksLikeValue(cells[0]) || /^\s*["[]/.test(row.text) || printed;
  const mayBeIndex = delimiter !== "," && (unnamed === 0 || /^[01]$/.test(cells[0]));
  if (!hasRowNames && !mayBeIndex) return asNamed;
  return {
    x: axes.x + 1,
    y: axes.y + 1,
    width: cells.length,
    named: true,
    index: hasRowNames ? undefined : 0,
    rectangle: rectangle?.map((column) => (column < 0 ? column : column + 1)),
  };
}

/** @param {string} text @param {string} delimiter */
function countEmptyLastCells(text, delimiter) {
  const cells = text.split(delimiter);
  return cells.length - 1 - cells.findLastIndex((cell) => /[^\s"]/.test(cell));
}

/**
 * @param {string[]} cells the first row
 * @param {number} line
 * @param {string[]} names the cells of the line above it
 * @returns {Columns}
 */
function unnamedColumns(cells, line, names) {
  const numeric = cells.flatMap((cell, i) => (isNumeric(cell) ? [i] : []));
  const [x, y] = numeric.slice(-2);
  if (numeric.length === 2) return { x, y, width: cells.length, named: false };
  if (numeric.length !== 3) {
    const cause = `there are ${numeric.length} numbers, and nothing says which are x and y`;
    throw lineError(line, `${cause}. ${NAME_THE_COLUMNS} Decimal commas need semicolons between the cells.`);
  }
  const index = numeric[0];
  const isLabeled =
    names.length === cells.length && /^(?:|id|index|label|name|no?\.?|nr\.?)$/i.test(names[index]);
  return { x, y, width: cells.length, named: isLabeled, index: isLabeled ? undefined : index };
}
