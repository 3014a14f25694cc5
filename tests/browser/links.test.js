// Mangled links, in the page and in embed.html.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertText, findFigure, PAGE, visit } from "../support/browser.js";

for (const file of ["index.html", "embed.html"]) {
  test(`${file} opens a link that mail has mangled`, async (t) => {
    for (const link of [
      "#v=1&amp;points%3D0.2 5%2C0&amp;end).",
      "?utm_source=a#points=0.25,0?utm_medium=b",
      "?fbclid=a%23v=1&points=0.25,0&end",
    ]) {
      const figure = await findFigure(await visit(t, PAGE + file + link));
      assert.deepEqual(await figure.points(), [[0.25, 0]], link);
    }
  });

  test(`${file} says why it cannot read a link`, async (t) => {
    for (const [link, message] of [
      ["#v=1&amp;points=0.25,0;0.", /cut short/],
      ["#nonsense", /not one of its fields/],
    ])
      await assertText((await visit(t, PAGE + file + link)).locator("body"), message);
  });
}
