// A puzzle shows where a rectangle's far corner snaps, and says so when the rectangle is flat.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { standalonePage } from "../../www/formats/standalone-page.js";
import {
  assertText,
  elementTag,
  eventually,
  findFigure,
  OFFLINE_PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  server,
  touchscreen,
  visit,
} from "../support/browser.js";

/** At level 5, A is here, and the horizontal line nearest to the middle is at y = 0.3. */
const A = [0.55, 1];
const EXERCISE = { title: "", instruction: "", link: "", levels: "5" };
const HOSTS = {
  "Your turn": `${OFFLINE_PAGE}#view=turn&level=5`,
  "the graded exercise": server.add(
    standalonePage(EXERCISE, readFileSync("dist/page.js", "utf8"), localeFor()),
  ),
  "an element with no grid": serveHostPage(
    SCRIPT + elementTag('puzzle show="packing"', "0.55,1 0,0.3 0.3,1"),
  ),
};

const pixelsNear = (figure, [x, y]) =>
  figure.pixels({ x0: x - 0.02, y0: y - 0.02, x1: x + 0.02, y1: y + 0.02 });
const isOrange = ([red, green, blue]) => red > green + 40 && green > blue + 40;
const isHighlighted = async (figure, position) => (await pixelsNear(figure, position)).some(isOrange);

async function mouseOf({ mouse }) {
  return {
    down: (pixel) => mouse.move(...pixel).then(() => mouse.down()),
    move: (pixel) => mouse.move(...pixel),
    up: () => mouse.up(),
  };
}

for (const [host, url] of Object.entries(HOSTS))
  for (const [device, options, pointerOf] of [
    ["mouse", {}, mouseOf],
    ["finger", PHONE, touchscreen],
  ])
    test(`snapping is shown and explained in ${host}, by ${device}`, async (t) => {
      const page = await visit(t, url, options);
      const figure = await findFigure(page);
      const pointer = await pointerOf(page);
      const onLines = [
        [0.85, 0.3],
        [0.55, 0.07],
      ];
      const highlights = () => Promise.all(onLines.map((position) => isHighlighted(figure, position)));
      await pointer.down(await figure.at(...A));
      await pointer.move(await figure.at(0.7, 0.6));
      await eventually(async () => assert.deepEqual(await highlights(), [true, true]));
      const onOtherLine = await pixelsNear(figure, [0.3, 0.6]);
      assert.ok(new Set(onOtherLine.map(String)).size > 1, "The rest of the grid is drawn");
      await pointer.up();
      const message = page.getByText(/no area/).first();
      await assertText(message, /corners snap to the nearest grid line\. Go further sideways/);
      await eventually(async () => assert.deepEqual(await highlights(), [false, false]));
      await figure.drag(A, [0.9, 0.8]);
      await assertText(message, /Go further up or down/);
    });

test("the Tour's freehand drawing neither snaps to a far line nor mentions the grid", async (t) => {
  const page = await visit(t, `${OFFLINE_PAGE}#view=tour&stop=draw`);
  const figure = await findFigure(page);
  await page.mouse.move(...(await figure.at(0.4, 0)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.41, 0.3)));
  await eventually(async () =>
    assert.ok(new Set((await pixelsNear(figure, [0.4, 0.2])).map(String)).size > 1),
  );
  assert.equal(await isHighlighted(figure, [0.4, 0.8]), false);
  await page.mouse.up();
  await assertText(page.locator(".panel"), /That has no area\. Go from A to the opposite corner/);
});
