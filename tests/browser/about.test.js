// The About dialog.

import { test } from "node:test";
import { assertAccessible, assertText, clickButton, OFFLINE_PAGE, PAGE, visit } from "../support/browser.js";

for (const [name, url] of [
  ["the site", PAGE],
  ["the one file", OFFLINE_PAGE],
])
  test(`About shows the licences in ${name}`, async (t) => {
    const page = await visit(t, url);
    await clickButton(page, "About");
    const dialog = page.getByRole("dialog");
    await dialog.getByText("Licences", { exact: true }).click();
    for (const pattern of [
      /The Anchored Packing authors/,
      /Rust Project/,
      /Google LLC/,
      /Redistributions in/,
    ])
      await assertText(dialog, pattern);
    await assertAccessible(page, "About");
  });
