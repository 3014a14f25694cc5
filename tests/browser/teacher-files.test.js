// What a teacher gets from the one offline file: a web page, snippets and the script.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { nonEmpty } from "../support/assertions.js";
import {
  assertText,
  assertWorks,
  clickButton,
  download,
  findFigure,
  OFFLINE_PAGE,
  openDrawers,
  PAGE,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { MARKUP_TEXT, NOTCH, share } from "../support/share.js";
import { scratchFolder } from "../support/tools.js";

function fileUrlOf(path) {
  const file = join(scratchFolder(), "page.html");
  copyFileSync(path, file);
  return pathToFileURL(file).href;
}

test("a web page opens on its figure, stop or puzzle, offline, with the title and instruction escaped", async (t) => {
  for (const [url, expected] of [
    [OFFLINE_PAGE + NOTCH, /94\.00%/],
    [`${PAGE}#view=tour&stop=score&step=99`, /Add an arrow/],
    [`${PAGE}#view=tour&stop=hole&s.hole=0.52,0,0.78,0.58`, /This cannot be the hole/],
    [`${OFFLINE_PAGE}#view=turn&level=2&seed=42`, /Nothing is covered yet/],
  ]) {
    const teacher = await share(t, url, { Title: MARKUP_TEXT, Instruction: MARKUP_TEXT });
    const page = await visit(t, fileUrlOf(await download(teacher, "Web page")), { offline: true });
    await assertText(page.locator(".panel"), expected);
    const points = nonEmpty(await (await findFigure(teacher)).points());
    assert.deepEqual(await (await findFigure(page)).points(), points);
    const texts = [
      await page.title(),
      await page.locator("h1").textContent(),
      await page.locator(".instruction").textContent(),
    ];
    assert.deepEqual(
      [texts, await page.locator("img").count()],
      [[MARKUP_TEXT, MARKUP_TEXT, MARKUP_TEXT], 0],
    );
  }
});

test("a web page keeps a student's edit through a reload, can make another, and can start again", async (t) => {
  const page = await visit(t, fileUrlOf(await download(await share(t, OFFLINE_PAGE), "Web page")));
  await assertWorks(await findFigure(page));
  await page.reload();
  const points = await (await findFigure(page)).points();
  await clickButton(page, "Share");
  const again = await visit(t, fileUrlOf(await download(page, "Web page")));
  assert.deepEqual([points[0][0] > 0.43, await (await findFigure(again)).points()], [true, points]);
  await clickButton(page, "Close");
  await clickButton(page, "Start again");
  assert.deepEqual((await (await findFigure(page)).points())[0], [0.4, 0]);
  await clickButton(page, "Undo");
  assert.deepEqual(await (await findFigure(page)).points(), points);
});

test("Share keeps the title and instruction while the figure is adjusted", async (t) => {
  const page = await share(t, OFFLINE_PAGE, { Title: "Week 3", Instruction: "Find the hole" });
  await clickButton(page, "Close");
  await openDrawers(page);
  for (const name of ["Slab", "Share"]) await clickButton(page, name);
  const typed = (name) => page.getByRole("textbox", { name }).inputValue();
  assert.deepEqual([await typed("Title"), await typed("Instruction")], ["Week 3", "Find the hole"]);
});

test("a file is named after its title, in any script", async (t) => {
  const page = await share(t, OFFLINE_PAGE);
  for (const [title, button, expected] of [
    ["", "Web page", "anchored-packing-page.html"],
    ["../Übung 3: holes?", "Web page", "ubung-3-holes-page.html"],
    ["宿題", "SCORM package", "宿題-scorm.zip"],
  ]) {
    await page.getByRole("textbox", { name: "Title" }).fill(title);
    const [file] = await Promise.all([page.waitForEvent("download"), clickButton(page, button)]);
    assert.equal(file.suggestedFilename(), expected);
  }
});

test("from the one file alone on a server, every snippet works", async (t) => {
  const page = await share(
    t,
    server.add(readFileSync("dist/anchored-packing.html"), { path: "/alone/packing.html" }),
  );
  assert.equal(await page.getByRole("textbox", { name: /^Script/ }).count(), 0);
  const framed = await visit(
    t,
    serveHostPage(await page.getByRole("textbox", { name: /^Iframe/ }).inputValue()),
  );
  await assertWorks(await findFigure(framed, framed.frameLocator("iframe").locator("anchored-packing")));

  const script = readFileSync(await download(page, "Script"));
  assert.deepEqual(script, readFileSync("dist/anchored-packing.js"));
  server.add(script, { path: "/mine/anchored-packing.js" });
  const snippet = await page.getByRole("textbox", { name: /^Script/ }).inputValue();
  await assertWorks(await findFigure(await visit(t, serveHostPage(snippet, { path: "/mine/notes.html" }))));
});
