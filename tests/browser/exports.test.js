// Each export goes to its real consumer, and the result is compared with the PNG, which the canvas draws.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parsePoints } from "../../www/formats/import/index.js";
import {
  assertNear,
  clickButton,
  decodePng,
  download,
  findFigure,
  PAGE,
  redFraction,
  visit,
} from "../support/browser.js";
import { needs, run, scratchFolder } from "../support/tools.js";

const DENSE = Array.from({ length: 600 }, (_, i) => {
  const at = (((i + 1) ** 2 * Math.SQRT2) % 1).toFixed(7);
  return [`${at},0`, `1,${at}`, `${at},1`, `0,${at}`][i % 4];
});
const FIGURES = {
  pinwheel: "",
  layers: "#box=16,9&show=packing,grid,holes,structure,labels&points=4,0;7,9;0,3;16,7",
  tall: "#box=9,16&points=0,4;9,7;3,0;7,16",
  free: "#free&points=0.2,0.3;0.45,0.75;0.7,0.45",
  dense: `#points=${DENSE.join(";")}`,
};
const folder = scratchFolder();
const file = (name) => join(folder, name);
const inFolder = { cwd: folder, env: { ...process.env, IPELATEXDIR: folder } };

test("every figure exports in every format", async (t) => {
  for (const [name, fragment] of Object.entries(FIGURES)) {
    const page = await visit(t, PAGE + fragment, { colorScheme: "dark" });
    await findFigure(page);
    await page.locator(".headline").getByText("the most possible").waitFor();
    await clickButton(page, "Export");
    for (const [label, extension] of [
      ["SVG", "svg"],
      ["PNG", "png"],
      ["TikZ", "tex"],
      ["Ipe", "ipe"],
      ["CSV", "csv"],
    ]) {
      copyFileSync(await download(page, label), file(`${name}.${extension}`));
    }
  }
  assert.equal(
    readFileSync(file("layers.csv"), "utf8"),
    "# box: 16 9\r\nlabel,x,y,rect_x0,rect_y0,rect_x1,rect_y1\r\nA,4,0,0,0,4,9\r\nB,7,9,7,7,16,9\r\nC,0,3,,,,\r\nD,16,7,4,0,16,7\r\n",
  );
});

/** The mean colour of each tile of a 24 × 24 grid. */
function tiles(path) {
  const { data, width, height } = decodePng(readFileSync(path));
  const sums = Array.from({ length: 24 * 24 }, () => [0, 0, 0, 0]);
  for (let i = 0; i < width * height; i++) {
    const sum =
      sums[24 * Math.floor((24 * Math.floor(i / width)) / height) + Math.floor((24 * (i % width)) / width)];
    for (const channel of [0, 1, 2]) sum[channel] += data[4 * i + channel];
    sum[3]++;
  }
  return sums.flatMap(([r, g, b, count]) => [r / count, g / count, b / count]);
}

const difference = (a, b) => {
  const other = tiles(file(b));
  return tiles(file(a)).reduce((sum, value, i) => sum + Math.abs(value - other[i]), 0) / other.length;
};

async function assertRenders(render) {
  for (const name of Object.keys(FIGURES)) {
    await render(name, "rendered");
    const distance = difference("rendered.png", `${name}.png`);
    assert.ok(distance < 2.5, `${name} differs by ${distance} levels`);
  }
  assert.ok(difference("rendered.png", "pinwheel.png") > 10, "the comparison must be able to fail");
}

const pdfToPng = (pdf, out) => run("pdftoppm", ["-png", "-singlefile", "-r", "400", pdf, out], inFolder);
const pdflatex = (name) => run("pdflatex", ["-interaction=nonstopmode", "-halt-on-error", name], inFolder);

test("the PNG is 600 dpi, on white in any theme, with the hole in its place", () => {
  const bytes = readFileSync(file("pinwheel.png"));
  const { data, width, height } = decodePng(bytes);
  assert.deepEqual(
    [width, height, bytes.readUInt32BE(bytes.indexOf("pHYs") + 4), ...data.subarray(0, 3)],
    [2008, 2008, 23622, 255, 255, 255],
  );
  const row = (x, y) =>
    Array.from({ length: 100 }, (_, i) => [...data.subarray(4 * (y * width + x + i)).subarray(0, 3)]);
  assert.deepEqual([redFraction(row(880, 970)) > 0.1, redFraction(row(1200, 1400))], [true, 0]);
});

test("the SVG renders outside a browser", needs("rsvg-convert"), () =>
  assertRenders((name, out) =>
    run("rsvg-convert", ["--width=1200", `--output=${out}.png`, `${name}.svg`], inFolder),
  ),
);

test(
  "the TikZ compiles alone to one page, and inside a paper",
  needs("pdflatex", "pdftoppm", "pdftotext"),
  async () => {
    await assertRenders(async (name, out) => {
      const log = await pdflatex(`${name}.tex`);
      assert.match(log, /\(1 page,/);
      assert.deepEqual(log.match(/.*(Overfull|Font Warning).*/g), null);
      await pdfToPng(`${name}.pdf`, out);
    });
    writeFileSync(
      file("paper.tex"),
      "\\documentclass{article}\\usepackage{tikz}\\begin{document}Before\\par\\input{pinwheel}\\par\\input{dense}\\par After\\end{document}",
    );
    await pdflatex("paper.tex");
    assert.match(
      await run("pdftotext", ["paper.pdf", "-"], inFolder),
      /Before[\s\S]*23\.2%[\s\S]*nearby lines[\s\S]*After/,
    );
  },
);

test("the TikZ shrinks to a narrow column, and keeps its shape", needs("pdflatex"), async () => {
  const names = ["pinwheel", "layers", "tall"];
  /** The width of a line and the size of each picture, in TeX's points. */
  async function typeset(options) {
    const body = names.map(
      (name) => String.raw`Text.\par\input{${name}}\par
        \begin{figure}\centering\input{${name}}\caption{Text.}\end{figure}
        \sbox2{\input{${name}}}\typeout{size \the\linewidth,\the\wd2,\the\ht2}`,
    );
    writeFileSync(
      file("columns.tex"),
      String.raw`\documentclass[${options}]{article}\usepackage{tikz}\begin{document}${body.join("\n")}\end{document}`,
    );
    const log = await pdflatex("columns.tex");
    assert.deepEqual(log.match(/.*(Overfull|Font Warning).*/g), null, options);
    const sizes = log.match(/(?<=^size ).*/gm).map((line) => line.split(",").map(Number.parseFloat));
    assert.equal(sizes.length, names.length);
    return sizes;
  }
  const natural = await typeset("onecolumn");
  for (const [, width, height] of natural) assertNear([Math.max(width, height) / 72.27], [8.5 / 2.54], 0.01);
  for (const options of ["twocolumn", "twocolumn,a4paper,12pt"])
    for (const [i, [line, ...size]] of (await typeset(options)).entries()) {
      const [, width, height] = natural[i];
      const scale = Math.min(1, line / width);
      assertNear(size, [scale * width, scale * height], 0.1);
    }
});

test("the Tour's minus signs and arrows compile in TikZ", needs("pdflatex"), async (t) => {
  for (const [stop, symbol] of [
    ["score&step=1", /\$-\$/],
    ["scan", /\\uparrow/],
  ]) {
    const page = await visit(t, `${PAGE}#view=tour&stop=${stop}`);
    await findFigure(page);
    await clickButton(page, "Export");
    copyFileSync(await download(page, "TikZ"), file(`${stop}.tex`));
    assert.match(readFileSync(file(`${stop}.tex`), "utf8"), symbol);
    assert.match(await pdflatex(`${stop}.tex`), /\(1 page,/);
  }
});

test("Ipe renders the Ipe file", needs("iperender", "pdflatex"), () =>
  assertRenders((name, out) =>
    run("iperender", ["-png", "-nocrop", "-resolution", "400", `${name}.ipe`, `${out}.png`], inFolder),
  ),
);

const parseFile = (name) => parsePoints(readFileSync(file(name)));

test("the pictures are refused for what they are", () => {
  assert.throws(() => parseFile("pinwheel.svg"), /SVG picture/);
  assert.throws(() => parseFile("pinwheel.tex"), /TikZ picture/);
});

test(
  "the Ipe file opens as the same points and box, also after Ipe saves it",
  needs("ipetoipe"),
  async () => {
    for (const name of ["pinwheel", "layers", "free"]) {
      await run("ipetoipe", ["-xml", `${name}.ipe`, "saved.ipe"], inFolder);
      const { rectangles, anchor, ...pointsAndBox } = parseFile(`${name}.csv`);
      assert.deepEqual(parseFile(`${name}.ipe`), pointsAndBox);
      assert.deepEqual(parseFile("saved.ipe"), pointsAndBox);
    }
  },
);

test("the Ipe file of a crowded figure does not open as some of its points", () => {
  assert.throws(() => parseFile("dense.ipe"), /leaves out \d+ points/);
});

test("a mark that is moved in Ipe opens where it now is", needs("ipescript"), async () => {
  writeFileSync(
    file("move.lua"),
    `local doc = ipe.Document("layers.ipe")
    local page = doc[1]
    for i, object in page:objects() do
      if object:getCustom() == "anchored-point 0 4 0" then page:transform(i, ipe.Translation(20, 0)) end
      page:transform(i, ipe.Translation(30, 40) * ipe.Rotation(0.5))
    end
    doc:save("moved.ipe")`,
  );
  await run("ipescript", ["move"], inFolder);
  const [[x, y], ...others] = parseFile("moved.ipe").points;
  assert.ok(x > 5.5 && x < 5.7 && y === 0, `${x}, ${y}`);
  assert.deepEqual(others, parseFile("layers.csv").points.slice(1));
});
