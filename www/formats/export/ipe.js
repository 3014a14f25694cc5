import { toRgb } from "../../figure/scene/palette.js";
import { baseline, rects } from "../../figure/scene/shapes.js";
import { escapeMarkup } from "../snippets.js";
import {
  fontSize,
  latex,
  opacityPercent,
  printLayout,
  printScale,
  rounded,
  vectorShapes,
  vertices,
} from "./vector.js";

/** Ipe refuses a file newer than itself, and nothing here needs more than 7.2.6. */
const IPE_VERSION = 70206;

/** @import { Circles, Scene, Shape } from "../../figure/scene/shapes.js" */
/** @typedef {Pick<import("../../figure/scene/scene-input.js").SceneInput, "figure" | "placedPoints" | "anchors">} Display */

/**
 * Finds the circles that stand for points. Points are drawn last, so searching backwards skips any ring
 * around a point.
 * @param {Shape[]} shapes
 * @param {Display} display
 * @returns {Map<number[], number>} from the centre of a disc to the index of its point
 */
function pointDiscs(shapes, { figure, placedPoints, anchors }) {
  const layout = printLayout(figure);
  /** @type {Map<string, number[]>} */
  const indicesByPixel = new Map();
  for (const index of new Set([...placedPoints.map((point) => point.index), ...anchors])) {
    const pixel = layout.toPixel(figure.points.at(index)).join();
    indicesByPixel.set(pixel, [...(indicesByPixel.get(pixel) ?? []), index]);
  }
  const found = new Map();
  const centers = shapes.flatMap((shape) => (shape.kind === "circles" ? shape.centers : []));
  for (const center of centers.reverse()) {
    const index = indicesByPixel.get(center.join())?.pop();
    if (index !== undefined) found.set(center, index);
  }
  return found;
}

/**
 * Half the width of a disc's outline, in percent of its radius.
 * @param {Circles} discs
 */
const rimOf = ({ stroke, width = 1, radius }) => (stroke ? Math.round((50 * width) / radius) : 0);

/**
 * A mark of radius 1.
 * @param {number} rim
 */
function markSymbol(rim) {
  /** @param {string} color @param {number} radius */
  const disc = (color, radius) => `<path fill="${color}">${radius} 0 0 ${radius} 0 0 e</path>`;
  const outline = rim > 0 ? disc("sym-stroke", (100 + rim) / 100) : "";
  const group = `<group>${outline}${disc("sym-fill", (100 - rim) / 100)}</group>`;
  return `<symbol name="mark/point${rim}(sfx)" transformations="translations">${group}</symbol>`;
}

/**
 * Positions on paper are rounded, so the exact values for the importer go in `custom` attributes:
 * - on a mark, "anchored-point index x y"
 * - on the box, "anchored-box width height left bottom right top undrawn"
 * @param {Scene} scene drawn in the figure's `printLayout`
 * @param {Display} display
 */
export function toIpe(scene, display) {
  const { figure } = display;
  const scale = printScale(scene);
  const length = (/** @type {number} */ pixels) => rounded(pixels * scale);
  const at = (/** @type {number} */ x, /** @type {number} */ y) => `${length(x)} ${length(scene.height - y)}`;
  const rgb = (/** @type {string} */ color) =>
    toRgb(color)
      .map((value) => rounded(value / 255))
      .join(" ");
  const shapes = vectorShapes(scene);
  const points = pointDiscs(shapes, display);
  const layout = printLayout(figure);
  const outline = rects([layout], {}).lines.join();
  const box = shapes.find((shape) => shape.kind === "path" && !shape.fill && shape.lines.join() === outline);
  const corners = `${at(layout.left, layout.bottom)} ${at(layout.right, layout.top)}`;
  const boxData = `anchored-box ${figure.width} ${figure.height} ${corners} ${figure.points.count - points.size}`;

  /** @type {Set<number>} */
  const rims = new Set();
  /** @param {Circles} discs @param {number[]} center @param {number} index */
  function mark(discs, [x, y], index) {
    const { fill = "#000000", stroke = fill, radius } = discs;
    rims.add(rimOf(discs));
    const style = `size="${length(radius)}" stroke="${rgb(stroke)}" fill="${rgb(fill)}"`;
    const data = `anchored-point ${index} ${figure.points.at(index).join(" ")}`;
    return `<use name="mark/point${rimOf(discs)}(sfx)" pos="${at(x, y)}" ${style} custom="${data}"/>`;
  }

  const objects = shapes.map((shape) => {
    if (shape.kind === "text") {
      const position = `pos="${at(shape.x, baseline(shape))}" size="${fontSize(shape, scene)}" halign="center" valign="baseline"`;
      return `<text type="label" transformations="translations" stroke="${rgb(shape.fill)}" ${position}>\\textsf{${escapeMarkup(latex(shape.text))}}</text>`;
    }
    const style = [
      shape.fill && `fill="${rgb(shape.fill)}" fillrule="wind"`,
      shape.stroke && `stroke="${rgb(shape.stroke)}" pen="${length(shape.width ?? 1)}" join="0"`,
      shape.dash && `dash="[${shape.dash.map(length).join(" ")}] 0"`,
      opacityPercent(shape) < 100 && `opacity="ap${opacityPercent(shape)}"`,
      shape === box && `custom="${boxData}"`,
    ];
    const path = (/** @type {string} */ body) =>
      `<path ${style.filter(Boolean).join(" ")}>\n${body}\n</path>`;
    if (shape.kind === "circles") {
      const radius = length(shape.radius);
      const discs = shape.centers.map((center) => {
        const index = points.get(center);
        return index === undefined
          ? path(`${radius} 0 0 ${radius} ${at(...center)} e`)
          : mark(shape, center, index);
      });
      return discs.join("\n");
    }
    const subpath = (/** @type {number[]} */ line) =>
      vertices(line, (x, y, i) => `${at(x, y)} ${i ? "l" : "m"}`).join(" ") + (shape.closed ? " h" : "");
    return path(shape.lines.map(subpath).join("\n"));
  });

  const paper = `${length(scene.width)} ${length(scene.height)}`;
  const opacities = [...new Set(shapes.map(opacityPercent))].filter((percent) => percent < 100);
  return `<?xml version="1.0"?>
<!DOCTYPE ipe SYSTEM "ipe.dtd">
<ipe version="${IPE_VERSION}" creator="Anchored Packing">
<ipestyle name="anchored-packing">
<layout paper="${paper}" origin="0 0" frame="${paper}" crop="no"/>
${opacities.map((percent) => `<opacity name="ap${percent}" value="${percent / 100}"/>`).join("\n")}
${[...rims].map(markSymbol).join("\n")}
</ipestyle>
<page>
<layer name="alpha"/>
<view layers="alpha" active="alpha"/>
${objects.join("\n")}
</page>
</ipe>
`;
}
