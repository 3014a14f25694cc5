// Opening a CSV that has rectangles or a rule, and pasting a link.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertText,
  clickButton,
  download,
  eventually,
  findFigure,
  followLink,
  goTo,
  nextFrames,
  openFile,
  PAGE,
  visit,
} from "../support/browser.js";

const csv = (...rows) => ({
  buffer: Buffer.from(["label,x,y,rect_x0,rect_y0,rect_x1,rect_y1", ...rows].join("\n")),
});

async function start(t, fragment = "") {
  const page = await visit(t, PAGE + fragment);
  const figure = await findFigure(page);
  return {
    page,
    notices: page.locator(".notices"),
    drawn: () => figure.element.evaluate((node) => node.attempt?.rectangles ?? null),
    assertPoints: (flat) => eventually(async () => assert.deepEqual((await figure.points()).flat(), flat)),
  };
}

test("a student's rectangles open as an attempt beside the best, and survive a reload", async (t) => {
  const { page, drawn, assertPoints } = await start(t);
  await openFile(page, csv("A,0,0.5,,,,", "B,0.25,0,0.25,0,1,0.5"));
  await assertText(page.locator(".headline"), /37\.50%.*87\.50%/s);
  await page.reload();
  await findFigure(page);
  assert.deepEqual(await drawn(), [{ x0: 0.25, y0: 0, x1: 1, y1: 0.5, anchor: 1 }]);
  await openFile(page, csv("A,0,0.5,0,0.5,1,1", "B,0.25,0,,,,"));
  await assertText(page.locator(".headline"), /50\.00%.*87\.50%/s);
  await goTo(page, "Explore");
  await assertPoints([0, 0.5, 0.25, 0]);
});

test("an illegal or unreadable packing names its lines, and the points open", async (t) => {
  const { page, notices, drawn, assertPoints } = await start(t);
  for (const [x, rectangle, lines] of [
    [0.1, "0.1,0,1,1", /\b4\b.*\b5\b/],
    [0.2, "0.3,0,1,0.5", /\b5\b/],
    [0.3, "0.3,0,1,", /\b5\b/],
  ]) {
    await openFile(page, csv("A,1,0.9,,,,", "", "B,0,0.5,0,0.5,1,1", `C,${x},0,${rectangle}`));
    await assertPoints([1, 0.9, 0, 0.5, x, 0]);
    await nextFrames(page);
    await assertText(notices, lines);
    assert.equal(await drawn(), null);
  }
});

test("Shift all moves the rectangles with their points", async (t) => {
  const { page, drawn } = await start(t);
  await openFile(page, csv("A,100.1,5.1,100.1,5.1,100.3,5.2", "B,100.5,5.4,,,,"));
  await page.getByRole("button", { name: /100\.1/ }).click();
  await eventually(async () =>
    assert.deepEqual(await drawn(), [{ x0: 0, y0: 0, x1: 0.2, y1: 0.1, anchor: 0 }]),
  );
});

for (const [rule, other] of [
  ["", "free=lower-left&"],
  ["free=any&", "free=lower-left&"],
  ["free=lower-left&", ""],
])
  test(`an exported CSV opens in Explore, with its rule and its coverage: ${rule || "boundary"}`, async (t) => {
    const fields = `${rule}points=0.4,0;0.52,1;0,0.58;${rule ? 0.7 : 1},0.46`;
    const { page, notices, drawn } = await start(t, `#${fields}`);
    await assertText(page.locator(".headline"), /^\d+\.\d\d%/);
    const coverage = await page.locator(".headline strong").innerText();
    await clickButton(page, "Export");
    const file = await download(page, "CSV");
    await page.keyboard.press("Escape");
    await followLink(page, `${other}box=2,2&points=0,0`);
    await openFile(page, file);
    await assertText(notices, new RegExp(coverage));
    await eventually(async () => assert.equal(page.url(), `${PAGE}#v=1&${fields}&end`));
    assert.equal(await drawn(), null);
  });

test("a pasted or dropped link opens, and a list under an address is still a list", async (t) => {
  const { page, notices, assertPoints } = await start(t);
  const transfer = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        data.setData("text/plain", text);
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(new (type === "drop" ? DragEvent : ClipboardEvent)(type, init));
      },
      [type, text],
    );
  for (const [type, text, x] of [
    ["paste", `${PAGE}#v=1&points=0.1,0&end`, 0.1],
    ["drop", `${PAGE}?id=7#v=1&bare&points=0.2,0&end`, 0.2],
    ["paste", "<file:///anchored-packing.html#v=1&poi\nnts=0.3,0&end>\n", 0.3],
  ]) {
    await transfer(type, text);
    await assertPoints([x, 0]);
  }
  await clickButton(page, "Undo");
  await assertPoints([0.2, 0]);
  await transfer("paste", `${PAGE}#v=1&points=0.5,0;0.`);
  await assertText(notices, /&end/);
  await assertPoints([0.2, 0]);
  await transfer("paste", `${PAGE}#v=1&view=turn&level=3&end`);
  await eventually(async () => assert.match(page.url(), /view=turn&level=3/));
  await transfer("paste", "file:///survey.html#source\n0.4,0");
  await assertPoints([0.4, 0]);
});
