// Checks that a page's controls fit.

import assert from "node:assert/strict";
import { assertNoSidewaysScroll, nextFrames } from "./browser.js";

/** Asserts that the controls in `scope` are inside the screen, hold their labels, and do not overlap. */
export async function assertFits(page, scope, label) {
  await nextFrames(page);
  await assertNoSidewaysScroll(page, label);
  for (const panel of await page.locator(".panel").all())
    assert.equal(
      await panel.evaluate((node) => node.scrollWidth - node.clientWidth),
      0,
      `${label}: the panel is too wide`,
    );
  const faults = await scope
    .locator(":is(button:not(.link), select, input, textarea, nav a):visible")
    .evaluateAll((controls, width) => {
      for (const scroller of [window, document.querySelector(".panel")]) scroller?.scrollTo(0, 0);
      const boxes = controls.map((control) => control.getBoundingClientRect());
      const overlap = (a, b) =>
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
      const isFaulty = (control, i) =>
        boxes[i].left < 0 ||
        boxes[i].right > width ||
        (control.matches("button") && control.scrollWidth > control.clientWidth + 1) ||
        boxes.slice(0, i).some((other) => overlap(boxes[i], other));
      return controls.length
        ? controls.filter(isFaulty).map(({ localName, textContent }) => `${localName} ${textContent.trim()}`)
        : ["no controls"];
    }, page.viewportSize().width);
  assert.deepEqual(faults, [], label);
}
