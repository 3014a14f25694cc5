// Opens the Share dialog, as a teacher does.

import { clickButton, visit } from "./browser.js";

export const MARKUP_TEXT = `</title></script><img src=x onerror="alert(1)"> & “$&” \${1} 😀`;
export const NOTCH = "#box=20,20&points=8,0;12,20;0,6";

export async function share(t, url, fields = {}) {
  const page = await visit(t, url, { offline: url.startsWith("file") });
  await clickButton(page, "Share");
  for (const [name, text] of Object.entries(fields)) await page.getByRole("textbox", { name }).fill(text);
  return page;
}
