import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { InputError } from "../../www/figure/state/input-error.js";
import { parseNumber } from "../../www/figure/state/notation.js";
import {
  checkSize,
  FILE_VERSION,
  MAX_BYTES,
  parsePoints,
  readPoints,
} from "../../www/formats/import/index.js";
import { needs, run } from "../support/tools.js";

const POINTS = [
  [0.4, 0],
  [0.52, 1],
  [0, 0.25],
];

function readWithProgress(input, accepted) {
  const reader = readPoints(input, accepted);
  const progress = [];
  for (;;) {
    const step = reader.next();
    if (step.done) return { result: step.value, progress };
    progress.push(step.value);
  }
}

const mark = (pos, more = "") => `<use name="mark/disk(sx)" pos="${pos}" ${more}/>`;
const ipe = (body) => `<?xml version="1.0"?>\n<ipe version="70206">${body}</ipe>`;
const MARKS = POINTS.map((point) => mark(point.join(" "))).join("\n");
const NODES = "1 0.4 0\n2 0.52 1\n3 0 0.25\n";

const FORMS = {
  "a one-word title": "Survey\n0.4,0\n0.52,1\n0,0.25",
  "a MATLAB display": "P =\n\n    0.4000         0\n    0.5200    1.0000\n         0    0.2500\n",
  "a scaled MATLAB display":
    ">> P\n\nP =\n\n   1.0e+03 *\n\n  0.00040  0\n  0.00052  0.001\n  0  0.00025\n\n>> ",
  "a scaled Octave display": "ans =\n\n   1.0000e-02   *\n\n   40 0\n   52 100\n   0 25\n",
  "a scaled display of fractions": "1.0e+02 *\n1/250 0\n5.2e-3 1/100\n0 1/400",
  "a labelled row that is commented out": "label,x,y\nA,0.4,0\n% Z,9,9\nB,0.52,1\n// Y,8,8\nC,0,0.25",
  "ARFF with a row commented out":
    "@relation r\n@attribute n string\n@attribute x real\n@attribute y real\n@data\na,0.4,0\n%z,9,9\nb,0.52,1\nc,0,0.25",
  "JSON with numbers as a table has them": '[["0,4", 0], ["0,52", 1], [0, "¼"]]',
  "a MATLAB literal": "[0.4 0; 0.52 1; 0 0.25]",
  "a MATLAB statement": "% mine\nP = [0.4, 0; ...\n 0.52, 1 % top [1]\n 0, 1/4;\n];\n",
  qhull: "2 rbox 3 D2\n3\n0.4 0\n0.52 1\n0 0.25",
  TSPLIB: `NAME : a3\nCOMMENT : 3 1 2\nDIMENSION: 3\nNODE_COORD_SECTION\n${NODES}DEMAND_SECTION\n1 7\nEOF\n`,
  "TSPLIB distances with positions": `DIMENSION: 3\nEDGE_WEIGHT_SECTION\n1 2 3\nDISPLAY_DATA_SECTION\n${NODES}EOF`,
  "TSPLIB on the globe": `EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n${NODES}`,
  "Triangle's .node": `3 2 0 0\n${NODES}`,
  "a .node from 0, with extras": "# a\n3  2  1  1 # b\n0 0.4 0 7.5 1\n\n1 0.52 1 8 0#c\n2 0 0.25 9 1\n# d",
  "Ipe marks": ipe(
    `<ipestyle><symbol>${mark("9 9")}</symbol></ipestyle><page><!--${mark("8 8")}-->${MARKS}</page>`,
  ),
  "Ipe groups": ipe(
    `<page><group matrix="0 1 -1 0 0 0"><group matrix="2 0 0 2 0 0">${mark("0 -0.2")}</group>
    ${mark("0 -0.52", 'matrix="1 0 0 1 1 0"')}</group>${mark("0 0.25")}<use name="arrow/normal(spx)"/></page>`,
  ),
  "an Ipe selection": `<ipeselection pos="0 0">${MARKS}</ipeselection>`,
  "Ipe pages": ipe(`<page></page><page>${MARKS}</page><page>${mark("9 9")}</page>`),
  "Ipe layers": ipe(
    `<page>${mark("0.4 0", 'layer="a"')}${mark("0.52 1", 'layer="b"')}${mark("0 0.25")}</page>`,
  ),
  GeoJSON: JSON.stringify({
    type: "FeatureCollection",
    features: [
      { type: "Feature", properties: {}, geometry: { type: "Point", coordinates: POINTS[0] } },
      { type: "Feature", properties: {}, geometry: { type: "MultiPoint", coordinates: POINTS.slice(1) } },
    ],
  }),
  ARFF: "@relation r\n@attribute y real\n@attribute w real\n@attribute 'x' real\n@data\n0,7,0.4\n1,?,0.52\n0.25,7,0",
  "ARFF with other names": "@RELATION r\n@ATTRIBUTE a REAL\n@ATTRIBUTE b REAL\n@DATA\n0.4,0\n0.52,1\n0,0.25",
  csv: "0.4,0\n0.52,1\n0,0.25",
  "commas and spaces": " 0.4 , 0\n0.52, 1\n0,\t0.25\n",
  tabs: "x\ty\n0.4\t0\n0.52\t1\n0\t0.25\n",
  "aligned tabs": "0.4\t\t0\n0.52\t1\n0\t\t0.25\n",
  spaces: "  .4   0\n0.52 1.\n0\u00a02.5e-1\n",
  "semicolons and decimal commas": "x;y\n0,4;0\n0,52;1\n0;0,25\n",
  "tabs and decimal commas": "0,4\t0,0\n0,52\t1,000\n0,0\t0,25\n",
  "spaces and decimal commas": "0,40 0,00\n0,52 1,00\n0,00 0,25\n",
  "quoted decimal commas": 'x,y\n"0,4",0\n"0,52",1\n0,"0,25"\n',
  "every line end": "x,y\r\r\n0.4,0\r0.52,1\u20280,0.25\r\n\x1a",
  "y before x": "Y,X\n0,0.4\n1,0.52\n0.25,0\n",
  units: "Y (mm),X (mm)\n0,0.4\n1,0.52\n0.25,0\n",
  "units between spaces": "Y (mm) X (mm)\n0 0.4\n1 0.52\n0.25 0\n",
  "a row of units": "x,y\nmm,mm\n0.4,0\n0.52,1\n0,0.25\n",
  "longer names": "y_coord,weight,posX\n0,7,0.4\n1,7,0.52\n0.25,7,0\n",
  "names with spaces": "y coord  x coord\n0 0.4\n1 0.52\n0.25 0\n",
  "a label between the coordinates": "x,name,y\n0.4,a,0\n0.52,b,1\n0,c,0.25\n",
  "other names": "a,b\n0.4,0\n0.52,1\n0,0.25\n",
  "an index": "1,0.4,0\n2,0.52,1\n3,0,0.25\n",
  labels: "Point 1,0.4,0\nPoint 2,0.52,1\nPoint 3,0,0.25\n",
  "labels last": "0.4 0 A\n0.52 1\n0 0.25 C\n",
  "quoted labels": 'name,x,y\n"a, ""b""",0.4,0\n"two\nlines",0.52,1\n5" nail,0,0.25\n',
  "a title and empty rows": "Survey of 3 May 2024,,\n,,\nx,y,\n0.4,0,\n,,\n\n0.52,1,\n0,0.25,\n,,\n",
  "a title and no header": "Figure 3\n0.4 0\n0.52 1\n0 0.25\n",
  comments: "# it's 5\" wide\n0.4,0 # first\n// 9,9\n0.52,1\n% 8,8\n0,0.25\n",
  "a count": "3\n0.4 0\n0.52 1\n0 0.25\n",
  "a Markdown table": "| y | x |\n|---|---|\n| 0 | 0.4 |\n| 1 | 0.52 |\n| 0.25 | 0 |\n",
  "a Markdown code block": "```csv\n0.4,0\n0.52,1\n0,0.25\n```\n",
  "a terminal's colours": "\x1b[1mx,y\x1b[0m\n0.4,0\n0.52,1\n0,0.25\n",
  "full-width characters": "（０．４，０）\n（0.52，1）\n（0，0.25）",
  "a title with a comma": "My points, 2024\n0.4,0\n0.52,1\n0,0.25\n",
  "JSON under a comment": '// mine\n{"points":[[0.4,0],[0.52,1],[0,0.25]]}',
  "a date above the header": "2024-01-05\nx,y\n0.4,0\n0.52,1\n0,0.25\n",
  fractions: "2/5,0\n13/25,1\n0,¼\n",
  "Excel's sep line": "sep=;\r\nx;y\r\n0,4;0\r\n0,52;1\r\n0;0,25\r\n",
  "Excel's empty margin": ",,\n,x,y\n,0.4,0\n,0.52,1\n,0,0.25\n",
  "pandas to_csv": ",x,y\n7,0.4,0.0\n2,0.52,1.0\n5,0.0,0.25\n",
  "pandas to_csv, unnamed": ",0,1\n0,0.4,0.0\n1,0.52,1.0\n2,0.0,0.25\n",
  "pandas print": "      x     y\n7  0.40  0.00\n2  0.52  1.00\n5  0.00  0.25\n",
  "pandas print, unnamed": "      0     1\n0  0.40  0.00\n1  0.52  1.00\n2  0.00  0.25\n",
  "pandas print, named index":
    "       x     y\nid            \nA   0.40  0.00\nB   0.52  1.00\nC   0.00  0.25\n",
  "pandas columns": '{"y":{"0":0.0,"1":1.0,"2":0.25},"x":{"0":0.4,"1":0.52,"2":0.0}}',
  "pandas columns, unnamed": '{"0":{"0":0.4,"1":0.52,"2":0.0},"1":{"0":0.0,"1":1.0,"2":0.25}}',
  "pandas index": '{"0":{"x":0.4,"y":0.0},"1":{"x":0.52,"y":1.0},"2":{"x":0.0,"y":0.25}}',
  "pandas split": '{"columns":["y","x"],"index":[0,1,2],"data":[[0.0,0.4],[1.0,0.52],[0.25,0.0]]}',
  "pandas table":
    '{"schema":{},"data":[{"index":0,"x":0.4,"y":0},{"index":1,"x":0.52,"y":1},{"x":0,"y":0.25}]}',
  "pandas lines": '{"x":0.4,"y":0.0}\n{"x":0.52,"y":1.0}\n{"x":0.0,"y":0.25}\n',
  "NumPy savetxt": "# y x\n0.000e+00 4.000000000000000222e-01\n1.000e+00 5.200e-01\n2.500e-01 0.000e+00\n",
  "NumPy savetxt with commas": "# y x\n0,0.4\n1,0.52\n0.25,0\n",
  "NumPy print": "[[0.4  0.  ]\n [0.52 1.  ]\n [0.   0.25]]\n",
  "NumPy repr": "array([[0.4 , 0.  ],\n       [0.52, 1.  ],\n       [0.  , 0.25]], dtype=float32)",
  "NumPy scalars": "[(np.float64(0.4), np.int64(0)), (0.52, 1), (0, 0.25)]",
  "R write.csv": '"","X","x","y"\n"1",1,0.4,0\n"2",2,0.52,1\n"3",3,0,0.25\n',
  "R write.csv2": '"";"V1";"V2"\n"1";0,4;0\n"2";0,52;1\n"3";0;0,25\n',
  "R write.table": '"y" "x"\n"4" 0 0.4\n"9" 1 0.52\n"2" 0.25 0\n',
  "R write.table with commas": '"x","y"\n"1",0.4,0\n"2",0.52,1\n"3",0,0.25\n',
  "R matrix": "     [,1] [,2]\n[1,] 0.40 0.00\n[2,] 0.52 1.00\n[3,] 0.00 0.25\n",
  "R matrix with names": "        y    x\n[1,] 0.00 0.40\n[2,] 1.00 0.52\n[3,] 0.25 0.00\n",
  "R data frame": "    V1   V2\n1 0.40 0.00\n2 0.52 1.00\n3 0.00 0.25\n",
  "R tibble":
    "# A tibble: 3 × 2\n      x     y\n  <dbl> <dbl>\n1  0.4   0   \n2  0.52  1   \n3  0     0.25\n",
  "JSON pairs": '[[0.4, 0], ["0.52", 1], [0, "1/4"]]',
  "JSON objects": '[{"x":0.4,"y":0},{"Y":1,"X":0.52,"name":"B"},{"x":0,"y":0.25}]',
  "JSON columns": '{"x":[0.4,0.52,0],"y":[0,1,0.25]}',
  "JSON by name": '{"A":[0.4,0],"B":[0.52,1],"C":[0,0.25]}',
  tuples: "(0.4, 0), (13/25, 1) and (0, 1/4).",
  "named tuples": "Points (2024):\nA = (0.4, 0)\nB(0,52; 1) # top\nP₃: (0 | 0,25)\n",
  "numbered tuples": "1. (0.4, 0)\n2. (0.52, 1)\n3. (0, 0.25)\n",
  "a Python list": "points = [\n  (0.4, 0),\n  (\n    0.52,\n    1,\n  ),\n  (0, 0.25),\n]\n",
  "an SVG polygon": "0.4,0 0.52,1 0,0.25",
  "the points of a link": "0.4,0;0.52,1;0,0.25",
  "semicolons and padded decimal points": "0.400;0.000\n0.520;1.000\n0.000;0.250",
};
// The forms that need a guess, and the notes that they get.
const NOTES = {
  "a labelled row that is commented out": [/line 3, “% Z,9,9”, were left out/],
  "other names": [/“a” was taken for x, and “b” for y/],
  "an index": [/row number/],
  "a title and no header": [/“Figure 3”, was taken for a title/],
  "a title with a comma": [/“My points, 2024”, was taken for a title/],
  "a one-word title": [/“Survey”, was taken for a title/],
  "pandas to_csv, unnamed": [/“0” was taken for x/],
  "pandas print, unnamed": [/row number/, /“0” was taken for x/],
  "R write.csv2": [/“V1” was taken for x/],
  "R matrix": [/“\[,1\]” was taken for x/],
  "R data frame": [/row number/, /“V1” was taken for x/],
  "ARFF with other names": [/“a” was taken for x/],
  "TSPLIB on the globe": [/latitudes/],
  "Ipe pages": [/2 pages/],
  "Ipe layers": [/2 layers/],
};
for (const [name, text] of Object.entries(FORMS)) {
  test(`reads ${name}`, () => {
    const { notes, ...rest } = parsePoints(text);
    assert.deepEqual(rest, { points: POINTS });
    assert.equal(notes.length, NOTES[name]?.length ?? 0, notes.join("\n"));
    for (const [i, note] of notes.entries()) assert.match(note, NOTES[name][i]);
  });
}

// The text, the line of the error, a part of the message, and the code if it is not "bad-input".
const REFUSED = [
  ...["%a", "//a", "#a", "%", "#", "##a", " %a", '"%a"'].flatMap((label) => [
    [`label,x,y\n${label},0.4,0\nB,1,0.5`, 2, /comment or a labelled point/],
    [`B;1;0.5\n${label};0.4;0`, 2, /comment or a labelled point/],
  ]),
  ["# box: 1,000 2,000\n0,1", 1, /“1,000” may have a thousands separator/],
  ["# box: 1.000 2.000\nx;y\n0,5;0", 1, /“1.000” may have a thousands separator/],
  ["# box: 1,000 2,000\n(0, 1)", 1, /“1,000” may have a thousands separator/],
  ['{"width":"1,000","points":[[0,1]]}', undefined, /“1,000” may have a thousands separator/],
  ...["\t", ";", "|", ","].map((mark) => [
    `x${mark}y\n1 000${mark}0`,
    2,
    /“1 000” seems to have a thousands/,
  ]),
  ["1\u202f000\t0\n2\u202f000\t5", 1, /thousands separator/],
  ["1.0e+300 *\n1e300 0", 2, /finite/, "not-finite"],
  ['{"x":0,"y":1}\n{"x":0,"y":1}\n{"x":0 "y":1}', 3, /not valid at “"y":1/],
  ['{"points": [[0,1],\r\n[1,0],]}', 2, /not valid at “]}”/],
  [ipe("<page>\n<group></page>"), 3, /damaged.*close tag/],
  ["1.0e+03 *\n0.1 0.2 0.3\n0 0 0", 2, /transpose/],
  ["1 2\n1.0e+03 *\n0.1 0.2", 2, /does not cover line 1/],
  [`${"1 2\n".repeat(200)}1.0e+03 *\n0.1 0.2`, 201, /scale factor/],
  ["[0 1; 2 3]'", 1, /transpose/],
  ["[0 1; 2 3; ...; 4 5]", 1, /never closed/],
  ["3 rbox 1\n1\n0 0 1", 1, /3 coordinates/],
  ["2\n3\n0 0\n1 1", 2, /count of 3/],
  [`DIMENSION : 4\nNODE_COORD_SECTION\n${NODES}EOF`, 1, /count of 4/],
  ["NODE_COORD_SECTION\n1 0 0 1", 2, /3 coordinates/],
  ["EDGE_WEIGHT_SECTION\n1 2 3\nEOF", undefined, /no coordinates/],
  ["2 2 0 0\n1 0 0\n3 1 1", 3, /vertex 2/],
  ["1 3 0 0\n1 0 0 1", 1, /3 coordinates/],
  [ipe("<page></page>"), undefined, /no marks/],
  [ipe(`<page>${mark("1 x")}</page>`), 2, /damaged/],
  [`<ipe><page>${MARKS}`, 3, /cut short/],
  ['{"type":"LineString","coordinates":[[0,0],[1,1]]}', undefined, /GeoJSON holds “LineString”/],
  [`@relation r\n${"@attribute a real\n".repeat(3)}@data\n5,6,7`, undefined, /ARFF/],
  ['<?xml version="1.0"?>\n<svg></svg>', undefined, /SVG picture/],
  ["", undefined, /no points/],
  [" \n,,\n# nothing", undefined, /no points/],
  ["x,y\n", 1, /no points/],
  ["hello", 1, /“hello” is not a point/],
  ["0.4,O\n0.52,1", 1, /0\.4,O/],
  ["O.4,O\n0.52,1", 1, /O\.4,O/],
  ["abc,1\n0.52,1", 1, /abc,1/],
  ["0.4 O\n0.52 1", 1, /0\.4 O/],
  ["Alpha,0.4\nBeta,0.52,1", 1, /Alpha/],
  ["Alpha;0.4;0\nBeta,0.52,1\nGamma,0,1", 1, /Alpha/],
  ["NA,NA\n0.52,1", 1, /NA/],
  ["nan,0\n0.52,1", 1, /finite/, "not-finite"],
  ["3-Jan,0\n0.52,1", 1, /date/],
  ["1,0.4,O\n2,0.52,1", 2, /line 1/],
  ["x,y\nfoo,bar\n0.52,1", 2, /“foo” is not a number/],
  ["x,y\n0.4,\n0.52,1", 2, /missing/],
  ["x,y\n0.4,0\n#N/A,1", 3, /#N\/A/],
  ["x,y\n0.4,0\n0x10,1", 3, /0x10/],
  ["x,y\n0.4,0\nTotal,1", 3, /Total/],
  ["x,y\n0,4,0\n1,0,5\n2,5,0", 2, /Decimal commas/],
  ["id,x,y\n#1,0.4,0\n2,0.52,1", 2, /comment or a labelled point/],
  ["id x y w\n1 0.4 0 7\n2 1 7", 3, /3 cells, not 4/],
  ["x,y\n0,1\n1e999,1", 3, /finite/, "not-finite"],
  ["(1/0, 1)", 1, /finite/, "not-finite"],
  ["0.4,0,7\n0.52,1,8", 1, /which numbers are x and y/],
  ["0,0,0\n1,0,0", 1, /which numbers are x and y/],
  ["1,0.4,0\n2,0.52,1\n7,0,1", 3, /which numbers are x and y/],
  ["0,4,0,52", 1, /4 numbers/],
  ["x,y,z\n1,0,0\n2,0,0", 1, /third coordinate/],
  ["x0,y0,x1,y1\n0,0,1,1", 1, /“x0” and “x1”/],
  ["y,value\n0,0.4", 1, /y,value/],
  ["0,1\n0.4,0.0\n0.52,1.0", 1, /pandas/],
  ["x;y\n0;0\n1,234;0", 3, /thousands separator or a decimal mark/],
  ["x;y\n0,5;0\n1.234;0", 3, /thousands separator or a decimal mark/],
  ["x;y\n1 234;0", 2, /thousands separator/],
  ["ycenter,xcenter\n0,0.4", 1, /ycenter/],
  ["x\n0,4\n0,5", 1, /neither a header/],
  ["x,0.4,0.5\ny,0,1", 1, /seem to be rows/],
  ["A,,\nB,1,0", 1, /neither a header/],
  ["?,?\n1,0", 1, /neither a header/],
  ["about 0.4,0\n0.52,1", 1, /about/],
  ["0.4 about 0\n0.52 1", 1, /about/],
  [",1\n0.52,1", 1, /neither a header nor a point/],
  ["id,x,y\nA,0.4,0\nB,0.5,1\nTotal,0.9,1", 4, /summary/],
  ["0,0 1,1", 1, /two points, or one/],
  ["4,0 5,9\n0,2 16,3", 1, /two points, or one/],
  ["4,0;16,3", 1, /two points, or one/],
  ["1.000;0\n2.500;0", 1, /thousands/],
  ["x,y\n0,1\n1/3/2024,1", 3, /date/],
  ["x;y\n01. Mrz;1", 2, /date/],
  ["3\n0.4 0\n0.52 1", 1, /count of 3 points, but the list has 2/],
  ['x,y\n0,1\n"0.4,0\n0.52,1', 3, /never closed/],
  ['n,x,y\n"a,0.4,0\n"b,0.52,1', 2, /quote/],
  ["# box: 16\n0,1", 1, /width and height/],
  ["      x    y\n0   0.4  0.0\n..  ...  ...\n99  0.5  1.0", 3, /left out/],
  ["[[0.4 0. ]\n ...\n [0.5 1. ]]", 2, /left out/],
  ["  x y\n1 0.4 0\n# ℹ 90 more rows", 3, /left out/],
  ["Alpha = (0.4, O)\nBeta = (0, 1)", 1, /“O”/],
  ["(0.4, 0)\n(0, 1, 2)", 2, /not two numbers/],
  ["(0.4, 0)\n(0, 1) 0.5, 1", 2, /not a pair/],
  ["x = (0, 0.4)\ny = (1, 0)", 1, /name a point/],
  ["(y, x)\n(0, 0.4)", 1, /y first/],
  ["[[0.4, 0],\n[0.52, 1]", 1, /never closed/],
  ["0.4,0 0.52,1 0", 1, /not two numbers/],
  ["[]", undefined, /no points/],
  ["[[0, 1, 2]]", undefined, /Point 1/],
  ["[[0, 1], [null, 1]]", undefined, /Point 2: “null”/],
  ["[[0, 1e999]]", undefined, /finite/, "not-finite"],
  ['[{"x":0,"y":1,"z":2}]', undefined, /third coordinate/],
  ['{"x":[0,1],"y":[1]}', undefined, /x has 2 values and y has 1/],
  ['{"a":[0,1],"b":[1,0]}', undefined, /no evident points/],
  ['{"A":[0,1],"B":[1,0],"C":[1,1],"A":[0,0]}', undefined, /key twice/],
  ['{"points":[[0,1]],"width":-1}', undefined, /width/],
  ['{"points":\n[[0,1],\n[NaN,1]]}', 3, /NaN/],
  ['{"points":\n[[0,1],', 2, /incomplete/],
  ["[".repeat(33), undefined, /nested more than 32/],
  ['{"format":"anchored-packing","version":2,"shapes":[]}', undefined, /newer release/],
  ['{"format":"anchored-packing","version":"1","points":[]}', undefined, /damaged/],
  ['{"format":"anchored-packing","version":1}', undefined, /damaged/],
  [Buffer.from("504b030414000600", "hex"), undefined, /Save As > CSV/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), undefined, /Save As > CSV/],
  [Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), undefined, /not plain text/],
  ["%PDF-1.7\n1 0 obj", undefined, /formatted document/],
  [null, undefined, /text or bytes/],
];
for (const [input, line, message, code = "bad-input"] of REFUSED) {
  test(`refuses ${JSON.stringify(input).slice(0, 60)}`, () => {
    assert.throws(
      () => parsePoints(input),
      (error) => {
        assert.ok(error instanceof InputError, error);
        assert.match(error.message, message);
        assert.deepEqual([error.code, error.line], [code, line], error.message);
        return !line || error.message.startsWith(`Line ${line}: `);
      },
    );
  });
}

test("reads every encoding, with and without a byte-order mark", () => {
  const text = "name;x;y\r\nÉté;0,4;0\r\nb…c;0,52;1\r\nd;0;0,25\r\n";
  const files = [Buffer.from(text.replace("…", "\x85"), "latin1")];
  for (const marked of [text, `\ufeff${text}`]) {
    files.push(Buffer.from(marked), Buffer.from(marked, "utf16le"), Buffer.from(marked, "utf16le").swap16());
  }
  for (const file of files) assert.deepEqual(parsePoints(file).points, POINTS);
});

test("a file with two possible readings keeps the first, and offers the second", () => {
  for (const [text, first, second] of [
    ["4 2\n1 0\n4 1\n0 1\n3 2", [4, 2, 1, 0, 4, 1, 0, 1, 3, 2], [1, 0, 4, 1, 0, 1, 3, 2]],
    ["north,east\n1,0", [1, 0], [0, 1]],
    ["[0,4; 1,5]", [0.4, 1.5], [0, 4, 1, 5]],
  ]) {
    const { coordinates, guesses } = readWithProgress(text).result;
    assert.deepEqual([[...coordinates], guesses.length], [first, 1]);
    const other = readWithProgress(text, [guesses[0].offer]).result;
    assert.deepEqual([[...other.coordinates], other.guesses], [second, []]);
  }
  assert.deepEqual(parsePoints("5 2\n1 0\n4 1").notes, []);
  assert.deepEqual(parsePoints("x y\n2 2\n1 0\n4 1").notes, []);
});

test("notes that whole pairs may be one column of decimals, unless something shows that they are not", () => {
  assert.match(parsePoints("0,4\n0,52").notes.join(), /decimal commas/);
  for (const text of ["x,y\n0,4\n0,52", "0, 4\n0, 52", "0,4\n0.5,1"])
    assert.deepEqual(parsePoints(text).notes, []);
});

test("notes a code page only where it matters", () => {
  const read = (text) => parsePoints(Buffer.from(text, "latin1"));
  assert.deepEqual(read("Été,0.5,0").notes, []);
  assert.match(read("A,¼,0").notes.join(), /Windows-1252/);
  const { points, notes } = read('[{"name":"\x95\x5c","x":1,"y":0}]');
  assert.deepEqual(points, [[1, 0]]);
  assert.match(notes.join(), /Shift-JIS/);
});

test("reads what rbox and qconvex write", needs("rbox", "qconvex"), async () => {
  const read = async (command) => parsePoints(await run("sh", ["-c", command]));
  const square = [
    [-0.5, -0.5],
    [-0.5, 0.5],
    [0.5, -0.5],
    [0.5, 0.5],
  ];
  for (const command of ["rbox c D2", "rbox c D2 n", "rbox c D2 | qconvex o", "rbox 9 c D2 | qconvex p"]) {
    assert.deepEqual(await read(command), { points: square, notes: [] }, command);
  }
  await assert.rejects(read("rbox 5"), /3 coordinates/);
  await assert.rejects(read("rbox 5 D2 h"), /cdd/);
});

test("reads buffers and views of part of one", () => {
  const { buffer } = new TextEncoder().encode("10,25");
  assert.deepEqual(parsePoints(buffer).points, [[10, 25]]);
  assert.deepEqual(parsePoints(new DataView(buffer, 1, 3)).points, [[0, 2]]);
});

test("reads whole numbers written as for an SVG polygon", () => {
  assert.deepEqual(parsePoints("0,0 16,0 0,9").points, [
    [0, 0],
    [16, 0],
    [0, 9],
  ]);
});

test("reads thousands separators that are unambiguous", () => {
  assert.deepEqual(parsePoints('"-1,250.5",0').points, [[-1250.5, 0]]);
  assert.deepEqual(parsePoints("1.250,5;1 000 000,25").points, [[1250.5, 1000000.25]]);
});

test("reads a box by the decimal mark of the rest of the file", () => {
  const { width, height } = parsePoints("# box: 1,250 2,500\nx;y\n0,5;0");
  assert.deepEqual([width, height], [1.25, 2.5]);
});

test("does not take decimal commas between spaces for a thousands separator", () => {
  assert.deepEqual(parsePoints("0,50 100,5\n1,05 200,5").points.flat(), [0.5, 100.5, 1.05, 200.5]);
});

test("reads our CSV export, with its box and the line of each point", () => {
  const header = "label,x,y,rect_x0,rect_y0,rect_x1,rect_y1\n";
  assert.deepEqual(readWithProgress(`# box: 16 9\n${header}A,4,0,0,0,4,9\n\nB,16,1.125,,,,\n`).result, {
    coordinates: Float64Array.of(4, 0, 16, 1.125),
    lines: Uint32Array.of(3, 5),
    guesses: [],
    width: 16,
    height: 9,
    isOwnCsv: true,
    rectangles: [{ x0: 0, y0: 0, x1: 4, y1: 9, anchor: 0 }],
  });
  assert.deepEqual(parsePoints(header), { points: [], notes: [], width: 1, height: 1 });
});

test("gives the rest of a saved file as its document, and of no other JSON", () => {
  const document = { format: "anchored-packing", version: FILE_VERSION, width: 2, height: 1, show: ["grid"] };
  assert.deepEqual(readWithProgress(JSON.stringify({ ...document, points: [] })).result, {
    coordinates: new Float64Array(),
    lines: null,
    guesses: [],
    width: 2,
    height: 1,
    document,
  });
  const other = '{"points":[{"x":2,"y":0}],"width":2,"height":1}';
  assert.equal("document" in readWithProgress(other).result, false);
  assert.deepEqual(parsePoints(other), { points: [[2, 0]], notes: [], width: 2, height: 1 });
});

test("refuses more than 64 MB", () => {
  checkSize(67_108_864);
  assert.throws(() => checkSize(67_108_865), { name: "InputError", code: "too-many-points" });
  assert.throws(() => parsePoints(new Uint8Array(MAX_BYTES + 1)), { code: "too-many-points" });
});

test("reports rising progress on a long list", () => {
  const json = `[${"[0.5,1],".repeat(119_999)}[0.5,1]]`;
  for (const text of [...["0.5,1\n", "(0.5, 1) ", "0.5,1 "].map((point) => point.repeat(120_000)), json]) {
    const { result, progress } = readWithProgress(text);
    assert.equal(result.coordinates.length, 240_000);
    assert.ok(progress.length > 1);
    assert.ok(progress.every((share, i) => share >= (progress[i - 1] ?? 0) && share <= 1));
  }
});

test("parseNumber reads decimals and fractions, and nothing else", () => {
  const read = { ".5": 0.5, "5.": 5, "+1E3": 1000, "−2e−1": -0.2, " 1/4 ": 0.25, "-3 / 2": -1.5 };
  for (const [text, value] of Object.entries(read)) assert.equal(parseNumber(text), value);
  for (const text of ["", " ", ".", "0x10", "Infinity", "1e999", "1/0", "1/", "1/2/3", "1,5", "1 2", "1e"]) {
    assert.equal(parseNumber(text), NaN, text);
  }
});

test("an InputError has a line or index only when given one", () => {
  assert.deepEqual({ ...new InputError("bad-input", "") }, { name: "InputError", code: "bad-input" });
  assert.equal(new InputError("not-finite", "", { index: 0 }).index, 0);
});

const RUNS = { seed: 1, numRuns: 1000 };

test("any points come back exactly from any table", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const points = fc.array(fc.tuple(number, number), { minLength: 1 });
  const style = [fc.constantFrom(",", ";", "\t", " "), fc.constantFrom("\n", "\r\n", "\r"), fc.boolean()];
  const property = fc.property(points, ...style, (points, delimiter, end, header) => {
    const rows = header ? [["y", "id", "x"], ...points.map(([x, y], i) => [y, i, x])] : points;
    assert.deepEqual(parsePoints(rows.map((row) => row.join(delimiter)).join(end)).points, points);
  });
  fc.assert(property, RUNS);
});

function readsOrRefuses(input) {
  try {
    assert.ok(parsePoints(input).points.flat().every(Number.isFinite));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.ok(error.message.length < 400);
  }
}

test("no input makes the importer throw anything but its own error", () => {
  const piece = fc.constantFrom(...'01.,;"#()[]{}:/-exyz \t\n', "null", "sep=", '"x"', "");
  const damaged = fc
    .tuple(
      fc.constantFrom(...Object.values(FORMS)),
      fc.array(fc.tuple(fc.nat(120), fc.nat(9), piece), { maxLength: 4 }),
    )
    .map(([text, edits]) =>
      edits.reduce((t, [at, cut, put]) => t.slice(0, at) + put + t.slice(at + cut), text),
    );
  const key = fc.constantFrom("x", "y", "0", "1", "points", "data", "columns", "width", "toString", "length");
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 2, null, "x", "y"),
      fc.array(tie("json"), { maxLength: 3 }),
      fc.dictionary(key, tie("json"), { maxKeys: 3 }),
    ),
  }));
  for (const input of [
    fc.uint8Array(),
    fc.string({ unit: piece }),
    damaged,
    json.map((value) => JSON.stringify(value)),
  ]) {
    fc.assert(fc.property(input, readsOrRefuses), RUNS);
  }
});

test("long runs of one thing do not hang the importer", () => {
  for (const start of ["", "x,y\n0,1\n0,", "(0, 1)\n(", '{"x":', "[0 1; 2 3;", "<ipe><page><use "]) {
    for (const unit of [",", "\n", " ", '"', "1", "(", "#", "a ", "1,", '",', "−"]) {
      readsOrRefuses(`${start}${unit.repeat(200_000)}x`);
    }
  }
});

test("a key that is used twice is refused at any depth of JSON", () => {
  for (const text of [
    '{"points":{"A":[0.1,0],"A":[0.2,0],"B":[0.3,0],"C":[0.4,0]}}',
    '[{"x":0.1,"x":0.2,"y":0}]',
    '{"x":{"0":0.1,"0":0.2},"y":{"0":0}}',
    '{"x":0.1,"y":0}\n{"x":0.1,"y":0,"y":1}',
  ])
    assert.throws(() => parsePoints(text), /uses a key twice/, text);
  assert.deepEqual(parsePoints('[{"name":"a:b","x":0.1,"y":0}]').points, [[0.1, 0]]);
});

test("a table with only one coordinate says which is missing", () => {
  for (const [text, missing] of [
    ["name,x\nA,0.4", "y"],
    ["name,y\nA,0.4", "x"],
    ["id,x\n1,0.4\n2,0.5", "y"],
    ["name;X (mm)\nA;0.4", "y"],
    ["name,x,colour\nA,0.4,red", "y"],
    ["x\n0.4\n0.5", "y"],
  ])
    assert.throws(() => parsePoints(text), new RegExp(`Line 1: .* ${missing} is missing`), text);
});

test("an Ipe drawing opens whatever its layers are called", () => {
  for (const name of ["Q&A", "a<b", "x&y;", "&amp;"]) {
    const page = `<layer name="${name}"/><view layers="${name}" active="${name}"/><use layer="${name}" name="mark/disk(sx)" pos="16 0"/>`;
    assert.deepEqual(
      parsePoints(`<ipe version="70218"><page>${page}</page></ipe>`),
      { points: [[16, 0]], notes: [] },
      name,
    );
  }
});
