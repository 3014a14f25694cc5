import { readFileSync } from "node:fs";

export const readCases = (name) =>
  readFileSync(`tests/cases/${name}.jsonl`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const area = ({ x0, y0, x1, y1 }) => (x1 - x0) * (y1 - y0);

export const overlap = (a, b) => a.x0 < b.x1 && b.x0 < a.x1 && a.y0 < b.y1 && b.y0 < a.y1;

/** Checks a packing independently of the Rust code. Returns the area covered, or throws if it is illegal. */
export function legalArea(points, { width = 1, height = 1, anchor = "any" }, rectangles) {
  const check = (condition, reason) => {
    if (!condition) throw new Error(`${reason}: ${JSON.stringify({ points, rectangles })}`);
  };
  check(
    points.every(([x, y]) => Number.isFinite(x) && Number.isFinite(y)),
    "a point lacks a coordinate",
  );
  for (const [i, r] of rectangles.entries()) {
    check([r.x0, r.y0, r.x1, r.y1].every(Number.isFinite), "a rectangle lacks a coordinate");
    const [x, y] = points[r.anchor];
    const [xs, ys] =
      anchor === "any"
        ? [
            [r.x0, r.x1],
            [r.y0, r.y1],
          ]
        : [[r.x0], [r.y0]];
    check(
      0 <= r.x0 && r.x0 < r.x1 && r.x1 <= width && 0 <= r.y0 && r.y0 < r.y1 && r.y1 <= height,
      "not a rectangle in Q",
    );
    check(xs.includes(x) && ys.includes(y), "not anchored");
    check(!points.some(([u, v]) => r.x0 < u && u < r.x1 && r.y0 < v && v < r.y1), "not empty");
    check(
      !rectangles.slice(0, i).some((s) => overlap(r, s) || `${points[s.anchor]}` === `${[x, y]}`),
      "in conflict",
    );
  }
  return rectangles.reduce((sum, r) => sum + area(r), 0);
}
