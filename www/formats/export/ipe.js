import { channels } from "../../scene/palette.js";
import { baseline } from "../../scene/shapes.js";
import { escapeMarkup } from "../snippets.js";
import { latex, opacityPercent, printScale, rounded, typeSize, vectorShapes, vertices } from "./vector.js";

/** Ipe refuses a file newer than itself, and nothing here needs more than 7.2.6. */
const IPE_VERSION = 70206;

/** @param {import("../../scene/shapes.js").Scene} scene */
export function toIpe(scene) {
  const scale = printScale(scene);
  const length = (/** @type {number} */ pixels) => rounded(pixels * scale);
  const at = (/** @type {number} */ x, /** @type {number} */ y) => `${length(x)} ${length(scene.height - y)}`;
  const rgb = (/** @type {string} */ colour) =>
    channels(colour)
      .map((value) => rounded(value / 255))
      .join(" ");
  const shapes = vectorShapes(scene);

  const objects = shapes.map((shape) => {
    if (shape.kind === "text") {
      const placing = `pos="${at(shape.x, baseline(shape))}" size="${typeSize(shape, scene)}" halign="center" valign="baseline"`;
      return `<text type="label" transformations="translations" stroke="${rgb(shape.fill)}" ${placing}>\\textsf{${escapeMarkup(latex(shape.text))}}</text>`;
    }
    const style = [
      shape.fill && `fill="${rgb(shape.fill)}" fillrule="wind"`,
      shape.stroke && `stroke="${rgb(shape.stroke)}" pen="${length(shape.width ?? 1)}" join="0"`,
      shape.dash && `dash="[${shape.dash.map(length).join(" ")}] 0"`,
      opacityPercent(shape) < 100 && `opacity="ap${opacityPercent(shape)}"`,
    ];
    const path = (/** @type {string} */ body) =>
      `<path ${style.filter(Boolean).join(" ")}>\n${body}\n</path>`;
    // Each point is an object of its own, to be selected and moved.
    if (shape.kind === "discs")
      return shape.centres
        .map(([x, y]) => path(`${length(shape.radius)} 0 0 ${length(shape.radius)} ${at(x, y)} e`))
        .join("\n");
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
</ipestyle>
<page>
<layer name="alpha"/>
<view layers="alpha" active="alpha"/>
${objects.join("\n")}
</page>
</ipe>
`;
}
