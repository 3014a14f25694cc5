// What a screen reader is told. A message is the value text of the focused handle, or the text of the live region.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertText,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  OFFLINE_PAGE,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

/** Opens a URL. `hear` runs an action, and returns each change to a live region or to the focused handle. */
async function listen(t, url) {
  const page = await visit(t, url.startsWith("#") ? OFFLINE_PAGE + url : url);
  const figure = await findFigure(page);
  // The figure's live region empties itself, so its last message is recorded.
  await figure.element.getByRole("status").evaluate((region) => {
    const record = () => Object.assign(region, region.textContent && { lastMessage: region.textContent });
    new MutationObserver(record).observe(region, { childList: true });
  });
  const sample = () =>
    figure.element.evaluate(({ shadowRoot }) => {
      const handle = shadowRoot.querySelector("[role=slider]:focus");
      const regions = [document, shadowRoot].flatMap((root) => [
        ...root.querySelectorAll("[role=status], [aria-live]"),
      ]);
      return {
        handle: handle && [handle.ariaLabel, handle.ariaValueNow],
        valueText: handle?.ariaValueText,
        regions: regions.map((region) => region.lastMessage ?? region.textContent),
      };
    });
  async function hear(action) {
    await nextFrames(page);
    const before = await sample();
    await action();
    await nextFrames(page);
    await nextFrames(page);
    const after = await sample();
    const isHandleChanged =
      after.handle && (`${after.handle}` !== `${before.handle}` || after.valueText !== before.valueText);
    const texts = [
      ...(isHandleChanged ? [after.valueText] : []),
      ...after.regions.filter((text, i) => text !== before.regions[i]),
    ];
    return texts.map((text) => text.replace(/\s/g, " ").trim());
  }
  /** Each action is a key or a function, and must give exactly one message. */
  async function assertHeard(steps) {
    for (const [action, expected] of steps) {
      const messages = await hear(typeof action === "string" ? () => page.keyboard.press(action) : action);
      assert.equal(messages.length, 1, `${action}: ${JSON.stringify(messages)}`);
      assert.match(messages[0], expected);
    }
  }
  return { page, figure, hear, assertHeard };
}

for (const [name, open] of [
  ["the page", () => "#points=0.4,0;0,0.5"],
  ["the element", () => serveHostPage(SCRIPT + elementTag("", "0.4,0 0,0.5"))],
])
  test(`in ${name}, each edit gets one message with the action first, and the focus stays on a point`, async (t) => {
    const { page, figure, assertHeard } = await listen(t, open());
    await assertHeard([
      [() => figure.handle("A").focus(), /^bottom side, x 0\.4; holds x 0\.4 to 1, y 0 to 1$/],
      ["ArrowRight", /^Moved A: bottom side, x 0\.41\. 79\.50% covered, the most possible\.$/],
      ["+", /^Added point C: top side, x 0\.7\. [\d.]+% covered[^%]*$/],
      ["Control+z", /^Undone: Added point C/],
      ["Control+Shift+z", /^Redone: Added point C/],
      ["Control+z", /^Undone: Added point C/],
      ["Delete", /^Removed point B\. 59\.00% covered[^%]*$/],
      ["Control+z", /^Undone: Removed point B\. 79\.50%/],
      ["Home", /^Moved A: bottom side, x 0\. 100% covered/],
      ["ArrowLeft", /^It can go no further/],
      ["ArrowLeft", /^It can go no further/],
      ["d", /^A box 1 wide and 1 high.*A holds x 0 to 1, y 0 to 1, 100%.*Delete removes/],
      [() => clickButton(page, "Undo"), /^Undone: Moved A/],
    ]);
  });

test("a drag says nothing until it ends, and changes no description on the way", async (t) => {
  const { page, figure, hear, assertHeard } = await listen(t, "#points=0.4,0;0,0.5");
  await page.mouse.move(...(await figure.at(0.4, 0)));
  await page.mouse.down();
  const description = () => figure.element.locator(".description").textContent();
  const before = await description();
  const drag = async () => {
    await page.mouse.move(...(await figure.at(0.2, 0)), { steps: 4 });
    await assertText(page.locator(".headline"), /90\.0/);
  };
  assert.deepEqual([await hear(drag), await description()], [[], before]);
  await assertHeard([[() => page.mouse.up(), /^Moved A: bottom side, x 0\.2/]]);
  assert.match(await description(), /A, bottom side, x 0\.2/);
});

test("the Tour says each slide, and says why a side of the hole can or cannot stay", async (t) => {
  const { page, assertHeard } = await listen(t, "#view=tour&step=99");
  await assertHeard([
    [() => clickButton(page, "Next"), /^Drag the hole\. .{50,} This can be the hole/],
    [
      () => page.getByRole("slider", { name: "Left side" }).focus(),
      /^On A’s arrow, which points up, at x 0\.4\. This can be/,
    ],
    [
      "ArrowRight",
      /^Moved a side\. On B’s arrow, which points down, at x 0\.52\. This cannot be the hole: its upper left corner has a clash\.$/,
    ],
    ["ArrowRight", /^It can go no further/],
    ["Home", /^Moved a side\. On the boundary, at x 0\./],
    [() => clickButton(page, "Next"), /^Clashes\. .{50,}/],
    [() => page.getByRole("combobox", { name: "Stop" }).selectOption("score"), /^The plan\. .{50,}/],
    [() => clickButton(page, "Next"), /^Score the cells\..*15 − 8 = 7/],
    [() => clickButton(page, "Next"), /^The square scores n \+ 1\./],
    [() => clickButton(page, "Add an arrow"), /^D adds 3 cells and 2 clashes/],
  ]);
});

test("a puzzle can be solved by ear: hints, the far corner, the rectangle read back, and the verdict", async (t) => {
  const { page, figure, assertHeard } = await listen(t, "#view=turn&mine&points=0.25,0;0,0.4");
  const hint = () => clickButton(page, "Hint");
  await assertHeard([
    [hint, /^Hint: .*clash/],
    [hint, /^Hint: the tinted cells/],
    [hint, /^Hint: .*x 0 to 0\.25, y 0 to 0\.4\.$/],
    [() => figure.handle("A").focus(), /holds no rectangle$/],
    ["d", /Clashes: upper right of where A and B cross\. Marked “good cell”: x 0 to 0\.25, y 0 to 0\.4;/],
    ["ArrowRight", /^Far corner at x 1, y 0\. Not a legal/],
    ["End", /^Far corner at x 1, y 1\. Enter draws it/],
    ["Enter", /^Drew A’s rectangle: x 0\.25 to 1, y 0 to 1\. 75\.00% covered/],
    ["Tab", /holds no rectangle$/],
    ["End", /Not a legal/],
    ["Enter", /^That would overlap A’s rectangle/],
    ["Shift+Tab", /^bottom side, x 0\.25; holds x 0\.25 to 1, y 0 to 1$/],
    ["Delete", /^Erased A’s rectangle/],
    ["Control+z", /^Undone: Erased A’s rectangle.* 75\.00%/],
    ["Tab", /^left side/],
    ["ArrowRight", /^Far corner at x 0\.25, y 0\.4/],
    ["ArrowUp", /^Far corner at x 0\.25, y 1/],
    ["Enter", /^Drew B’s rectangle.*Solved!/],
  ]);
});

test("deleting a point says which name another point takes", async (t) => {
  const { figure, assertHeard } = await listen(t, "#points=0.4,0;0.52,1;0,0.58;1,0.46");
  await figure.handle("B").focus();
  await assertHeard([
    ["Delete", /\bB\b.*\bC\b.*\bB\b/],
    ["Delete", /\bB\b.*\bC\b.*\bB\b/],
    ["Control+z", /^(?!.*\bC\b).*\bB\b/],
  ]);
});

test("a deletion that changes the names in a slide's text is spoken, and the slide is not", async (t) => {
  const { page, figure, hear } = await listen(t, "#view=tour&stop=hole&step=1");
  const slideText = () => page.locator(".idea").innerText();
  const before = await slideText();
  await figure.handle("B").focus();
  const heard = await hear(() => page.keyboard.press("Delete"));
  assert.notEqual(await slideText(), before);
  assert.equal(heard.length, 1);
  assert.match(heard[0], /\bB\b.*\bC\b.*\bB\b/);
});

test("after a deletion the focus is on a new handle, because Orca loses track of the old one", async (t) => {
  const { page, figure } = await listen(t, "#points=0.4,0;0.52,1;0,0.58;1,0.46");
  const old = await figure.handle("B").elementHandle();
  await old.press("Delete");
  await eventually(async () => assert.equal(await old.evaluate((node) => node.isConnected), false));
  assert.equal(await page.locator("[role=slider]:focus").getAttribute("aria-label"), "Point B");
});

test("undoing a deletion twice gives two numbers, because Orca ignores a repeated one", async (t) => {
  const { page, figure, hear } = await listen(t, "#points=0.4,0;0.52,1;0,0.58");
  await figure.handle("C").focus();
  const numbers = [];
  for (const key of ["Delete", "Control+z", "Control+Shift+z", "Control+z"]) {
    await hear(() => page.keyboard.press(key));
    numbers.push(await figure.handle("B").getAttribute("aria-valuenow"));
  }
  assert.equal(new Set(numbers.slice(1)).size, 3, `${numbers}`);
});

test("no handle is the first child of its accessible parent, where Orca moves silently after a deletion", async (t) => {
  const { page } = await listen(t, "#points=0.4,0;0.52,1");
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const nodeOf = (id) => nodes.find(({ nodeId }) => nodeId === id);
  const exposed = (node) => (node.ignored ? node.childIds.map(nodeOf).flatMap(exposed) : [node]);
  const handle = nodes.find(({ role, name }) => role?.value === "slider" && name.value === "Point A");
  let parent = nodeOf(handle.parentId);
  while (parent.ignored) parent = nodeOf(parent.parentId);
  assert.notEqual(parent.childIds.map(nodeOf).flatMap(exposed)[0], handle);
});

test("each refused Enter gives its reason once, and a hint is said only when it is taken", async (t) => {
  const { page, figure, hear } = await listen(t, "#view=turn&mine&points=0.25,0;0,0.4");
  const press = (key) => hear(() => page.keyboard.press(key));
  const shown = async () => [await page.locator(".says").innerText()];
  await figure.handle("A").focus();
  for (const _ of [1, 2]) assert.deepEqual(await press("Enter"), await shown());
  // Orca drops a message that equals the last one, even if the region was emptied between them.
  await eventually(async () => assert.equal(await figure.element.getByRole("status").textContent(), ""));
  assert.deepEqual(await press("Enter"), await shown());
  const hint = await hear(() => clickButton(page, "Hint"));
  assert.deepEqual(hint, await shown());
  await figure.handle("A").press("End");
  const [drawn] = await press("Enter");
  assert.ok(drawn.includes("75.00%") && !drawn.includes(hint[0]), drawn);
});

test("a closed dialog leaves no old message, and its button gets the focus in a second step", async (t) => {
  const { page, figure, assertHeard } = await listen(t, "#points=0.4,0;0,0.5");
  await figure.handle("A").focus();
  await assertHeard([["d", /0\.4/]]);
  await clickButton(page, "Share");
  await eventually(async () => assert.equal(await figure.element.locator("[role=status]").textContent(), ""));
  await page.getByRole("textbox", { name: "Title" }).focus();
  await page.evaluate(() => {
    window.focused = [];
    addEventListener("focusin", ({ target }) => window.focused.push(target.matches(".share")));
  });
  await page.keyboard.press("Escape");
  await eventually(async () => assert.deepEqual((await page.evaluate("focused")).slice(-2), [false, true]));
});

test("the Algorithm view says each step", async (t) => {
  const { page, assertHeard } = await listen(t, "#view=algorithm&step=14");
  await assertHeard([[() => clickButton(page, "Next"), /^Edge, mirrored left to right: a hole of/]]);
});

test("a figure is a group, named by its host or else by its points, and is silent when it loads", async (t) => {
  const page = await visit(
    t,
    serveHostPage(SCRIPT + elementTag('aria-label="Homework 1"') + elementTag("puzzle", "0.4,0")),
  );
  await findFigure(page, page.locator("[puzzle]"));
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const names = nodes
    .filter(({ role, name }) => role?.value === "group" && name.value)
    .map(({ name }) => name.value);
  assert.deepEqual(names.sort(), ["Homework 1", "Packing puzzle with 1 point"]);
  assert.deepEqual(await page.getByRole("status").allTextContents(), ["", ""]);
});
