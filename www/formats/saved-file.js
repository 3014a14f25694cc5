// The saved file: JSON with the points as pairs, and the link's other fields beside them.

import { throwInputError } from "../figure/state/input-error.js";
import { writeNumber } from "../figure/state/notation.js";
import { PointList } from "../figure/state/point-list.js";
import { readFields, writeFields } from "./fields.js";
import { FILE_VERSION } from "./import/index.js";

/** @import { Snapshot } from "./fields.js" */

/**
 * @param {Snapshot & {figure: import("../figure/state/figure.js").Figure}} snapshot
 * @returns {Generator<string>} The file's text, piece by piece.
 */
export function* writeSavedFile(snapshot) {
  const { width, height, points } = snapshot.figure;
  const settings = Object.fromEntries(writeFields(snapshot, false));
  const head = JSON.stringify(
    { format: "anchored-packing", version: FILE_VERSION, width, height, settings },
    null,
    2,
  );
  yield `${head.slice(0, -2)},\n  "points": [`;
  for (let index = 0; index < points.count; index++) {
    // JSON.stringify would lose the sign of zero.
    const [x, y] = points.at(index);
    yield `${index ? "," : ""}\n    [${writeNumber(x)}, ${writeNumber(y)}]`;
  }
  yield "\n  ]\n}\n";
}

/**
 * @param {import("./import/index.js").Imported} imported A saved file, as the importer read it.
 * @returns {Snapshot}
 */
export function readSavedFile({ coordinates, width = 1, height = 1, document }) {
  const settings = document?.settings ?? {};
  const entries = typeof settings === "object" && !Array.isArray(settings) ? Object.entries(settings) : null;
  if (!entries?.every(([, value]) => typeof value === "string"))
    return throwInputError("Its “settings” are damaged: each must be text.");
  return readFields(new Map(entries), { width, height, points: PointList.of(coordinates) });
}
