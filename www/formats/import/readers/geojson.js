// GeoJSON's points, bare or within features and collections.
import { quote } from "../../../figure/state/input-error.js";
import { lineError } from "../shared/errors.js";

/** @param {any} value */
export const isGeoJson = (value) =>
  typeof value?.type === "string" &&
  Boolean(value.coordinates ?? value.geometry ?? value.features ?? value.geometries);

/** @param {any} object @returns {unknown[]} */
export function geoPositions(object) {
  const type = typeof object?.type === "string" ? object.type : "empty geometry";
  const members = object?.features ?? object?.geometries;
  if (type === "Point") return [object.coordinates];
  if (type === "MultiPoint" && Array.isArray(object.coordinates)) return object.coordinates;
  if (type === "Feature") return geoPositions(object.geometry);
  if (Array.isArray(members)) return members.flatMap(geoPositions);
  throw lineError(
    undefined,
    `This GeoJSON holds ${quote(type)}. Keep only its Point and MultiPoint features.`,
  );
}
