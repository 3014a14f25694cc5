import { baseline } from "../../figure/scene/shapes.js";
import { fontSize, latex, printScale, rounded, vectorShapes, vertices } from "./vector.js";

/**
 * A picture to `\input` into a paper that loads TikZ, where it shrinks to fit a narrower line. TikZ loads graphicx,
 * which defines `\resizebox`. The file also compiles alone, to one page.
 * @param {import("../../figure/scene/shapes.js").Scene} scene
 */
export function toTikz(scene) {
  const scale = printScale(scene);
  const length = (/** @type {number} */ pixels) => `${rounded(pixels * scale)}bp`;
  const at = (/** @type {number} */ x, /** @type {number} */ y) => `(${rounded(x)},${rounded(y)})`;
  const shapes = vectorShapes(scene);
  const colors = [...new Set(shapes.flatMap(({ fill, stroke }) => [fill ?? [], stroke ?? []].flat()))];
  const name = (/** @type {string} */ color) => `ap${colors.indexOf(color)}`;

  const commands = shapes.map((shape) => {
    if (shape.kind === "text") {
      const font = `\\sffamily\\fontsize{${fontSize(shape, scene)}}{0}\\selectfont`;
      return `\\node[anchor=base,inner sep=0,text=${name(shape.fill)},font=${font}] at ${at(shape.x, baseline(shape))} {${latex(shape.text)}};`;
    }
    const options = [
      shape.fill && `fill=${name(shape.fill)}`,
      shape.stroke && `draw=${name(shape.stroke)},line width=${length(shape.width ?? 1)}`,
      shape.dash && `dash pattern=on ${length(shape.dash[0])} off ${length(shape.dash[1])}`,
      shape.opacity !== undefined && `opacity=${rounded(shape.opacity)}`,
    ];
    const parts =
      shape.kind === "circles"
        ? shape.centers.map(([x, y]) => `${at(x, y)} circle[radius=${rounded(shape.radius)}]`)
        : shape.lines.map((line) => [...vertices(line, at), ...(shape.closed ? ["cycle"] : [])].join("--"));
    return `\\path[${options.filter(Boolean).join()}] ${parts.join("\n  ")};`;
  });

  return `% In a paper: \\usepackage{tikz}, then \\input this file. By itself it compiles to one cropped page.
\\ifdefined\\tikzpicture\\def\\apfinish{}\\else
  \\documentclass{article}\\usepackage{tikz}
  \\usepackage[paperwidth=${length(scene.width + 1)},paperheight=${length(scene.height + 1)},margin=0pt]{geometry}
  \\def\\apfinish{\\end{document}}\\pagestyle{empty}\\begin{document}
\\fi
\\noindent\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%
\\begin{tikzpicture}[x=${scale.toFixed(5)}bp,y=-${scale.toFixed(5)}bp]
${colors.map((color) => `\\definecolor{${name(color)}}{HTML}{${color.slice(1).toUpperCase()}}`).join("\n")}
\\useasboundingbox (0,0) rectangle ${at(scene.width, scene.height)};
${commands.join("\n")}
\\end{tikzpicture}}%
\\apfinish
`;
}
