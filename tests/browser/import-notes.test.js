// What the page says of an ambiguous file.

import assert from "node:assert/strict";
import { test } from "node:test";
import { clickButton, eventually, findFigure, openFile, PAGE, visit } from "../support/browser.js";

test("the page shows a guess, and offers the other reading, which Undo takes back", async (t) => {
  const page = await visit(t, PAGE);
  const figure = await findFigure(page);
  const assertCount = (count) => eventually(async () => assert.equal((await figure.points()).length, count));
  await openFile(page, { buffer: Buffer.from("4 2\n1 0\n4 1\n0 1\n3 2") });
  await page.getByRole("dialog").getByText("may be a count and a dimension").waitFor();
  await assertCount(5);
  await clickButton(page, "Leave out line 1");
  await assertCount(4);
  await clickButton(page, "Undo");
  await assertCount(5);
});
