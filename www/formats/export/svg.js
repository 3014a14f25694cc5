import { baseline, FONT } from "../../figure/scene/shapes.js";
import { escapeMarkup } from "../snippets.js";
import { printScale, rounded, vectorShapes, vertices } from "./vector.js";

/** @param {import("../../figure/scene/shapes.js").Scene} scene @param {string} [title] */
export function toSvg(scene, title) {
  const elements = vectorShapes(scene).map((shape) => {
    const style = attributes({
      fill: shape.fill ?? "none",
      stroke: shape.stroke,
      "stroke-width": shape.stroke && (shape.width ?? 1),
      "stroke-dasharray": shape.dash?.map(rounded).join(" "),
      opacity: shape.opacity,
    });
    if (shape.kind === "text") {
      return `<text${attributes({ x: shape.x, y: baseline(shape), "font-size": shape.size })}${style}>${escapeMarkup(shape.text)}</text>`;
    }
    if (shape.kind === "circles")
      return shape.centers
        .map(([cx, cy]) => `<circle${attributes({ cx, cy, r: shape.radius })}${style}/>`)
        .join("\n");
    const subpath = (/** @type {number[]} */ line) =>
      vertices(line, (x, y, i) => `${i ? "L" : "M"}${rounded(x)} ${rounded(y)}`).join("") +
      (shape.closed ? "Z" : "");
    return `<path d="${shape.lines.map(subpath).join("")}"${style}/>`;
  });
  const [width, height] = [scene.width, scene.height].map(
    (length) => `${rounded(length * printScale(scene))}pt`,
  );
  const viewBox = `0 0 ${scene.width} ${scene.height}`;
  const root = attributes({
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox,
    "font-family": FONT,
    "text-anchor": "middle",
  });
  return `<svg${root}>\n<title>${escapeMarkup(title || "A packing of anchored rectangles")}</title>\n<rect width="100%" height="100%" fill="#ffffff"/>\n${elements.join("\n")}\n</svg>\n`;
}

/** @param {Record<string, string | number | undefined>} values */
const attributes = (values) =>
  Object.entries(values)
    .map(([name, value]) =>
      value === undefined
        ? ""
        : ` ${name}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`,
    )
    .join("");
