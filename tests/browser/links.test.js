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

test("the page opens a mangled link to a hole, and says why it cannot read a damaged hole", async (t) => {
  for (const [link, message] of [
    ["#view=tour&amp;stop=hole&amp;s.hole=0.52%2C0%2C0.78%2C0.58).", /This cannot be the hole/],
    ["#view=tour&stop=hole&s.hole=0.78,0,0.52,0.58", /“s.hole” is damaged/],
  ])
    await assertText((await visit(t, PAGE + link)).locator("body"), message);
});
