// The manual's script that marks a folder of answers, as it is printed.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { run, scratchFolder } from "../support/tools.js";

test("the manual's script marks each answer against the question", async () => {
  const [, script] = /Marking homework.*?```js\n(.*?)```/s.exec(readFileSync("docs/api.md", "utf8"));
  const csv = (a, b) => `# box: 4 2\nlabel,x,y,rect_x0,rect_y0,rect_x1,rect_y1\nA,${a}\nB,${b}\n`;
  const question = csv("1,0,,,,", "0,1,,,,");
  const answers = [
    ["blank.csv", question, /^0\.00%$/],
    ["good.csv", csv("1,0,1,0,4,1", "0,1,0,1,4,2").replaceAll(",", ";"), /^87\.50%$/],
    ["half-filled.csv", csv("1,0,1,0,4,", "0,1,,,,"), /^[^%]+\.$/],
    ["moved.csv", csv("0,0,0,0,4,2", "0,1,,,,"), /^[^%]+\.$/],
    ["overlap.csv", csv("1,0,1,0,4,2", "0,1,0,1,4,2"), /\b0\b.*\b1\b[^%]+$/],
    ["workbook.xlsx", "PK\x03\x04", /CSV/],
  ];
  const folder = scratchFolder();
  for (const name of ["answers", "node_modules"]) mkdirSync(join(folder, name));
  symlinkSync(resolve("."), join(folder, "node_modules/anchored-packing"));
  writeFileSync(join(folder, "mark.mjs"), script);
  writeFileSync(join(folder, "question.csv"), question);
  for (const [name, text] of answers) writeFileSync(join(folder, "answers", name), text);

  const output = await run(process.execPath, ["mark.mjs"], { cwd: folder });
  const marks = new Map([...output.matchAll(/^(\S+) (.*)$/gm)].map(([, name, mark]) => [name, mark]));
  for (const [name, , expected] of answers) assert.match(marks.get(name), expected, name);
});
