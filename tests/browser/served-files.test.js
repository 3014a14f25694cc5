// The files that we build or hand out, under a server's wrong charset and after a browser has saved them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import {
  assertText,
  assertWorks,
  clickButton,
  download,
  elementTag,
  eventually,
  findFigure,
  followLink,
  goTo,
  openFile,
  PAGE,
  SCRIPT,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";

const TITLE = "Übung 宿題 😀";
const PINWHEEL = "#points=0.4,0;0.52,1;0,0.58;1,0.46";
const TYPES = { html: "text/html", js: "text/javascript", svg: "image/svg+xml", xml: "application/xml" };

const read = (path) => readFileSync(path, "utf8");

let handedOut;

/** The text of each file that Share and Export make, by name. */
function handOuts(t) {
  handedOut ??= (async () => {
    const page = await visit(t, `${PAGE}anchored-packing.html${PINWHEEL}`);
    await clickButton(page, "Share");
    for (const name of ["Title", "Instruction"]) await page.getByRole("textbox", { name }).fill(TITLE);
    const scorm = unzipSync(readFileSync(await download(page, "SCORM package")));
    const files = {
      "web-page.html": read(await download(page, "Web page")),
      "script.js": read(await download(page, "Script")),
      "scorm.html": strFromU8(scorm["index.html"]),
      "manifest.xml": strFromU8(scorm["imsmanifest.xml"]),
      "snippet.html": await page.getByRole("textbox", { name: "Script snippet" }).inputValue(),
    };
    await clickButton(page, "Close");
    await followLink(page, "#view=tour&stop=score&step=1");
    await clickButton(page, "Export");
    return { ...files, "figure.svg": read(await download(page, "SVG")) };
  })();
  return handedOut;
}

/** Serves the built and handed-out files in a folder of their own under a charset, and returns the folder's URL. */
async function serveUnder(t, charset) {
  const built = ["anchored-packing.html", "index.html", "page.js", "embed.html", "embed.js", "icon.svg"];
  const files = {
    ...Object.fromEntries([...built, "lib/index.js"].map((name) => [name, read(`dist/${name}`)])),
    ...(await handOuts(t)),
  };
  files["anchored-packing.js"] = files["script.js"];
  const folder = `/${charset || "none"}/`;
  for (const [name, text] of Object.entries(files)) {
    const type = TYPES[name.split(".").at(-1)] + (charset && `; charset=${charset}`);
    server.add(text, { path: folder + name, headers: { "content-type": type } });
  }
  return server.origin + folder;
}

test("the files that Share and Export make are ASCII", async (t) => {
  for (const [name, text] of Object.entries(await handOuts(t)))
    assert.equal(text.match(/[^\t\n -~]/g), null, name);
});

for (const charset of ["ISO-8859-1", "Shift_JIS", "ISO-2022-JP", ""]) {
  const label = charset || "no charset";

  test(`under ${label}, each page works and has the right text`, async (t) => {
    const folder = await serveUnder(t, charset);
    for (const name of ["anchored-packing.html", "index.html", "web-page.html"]) {
      const page = await visit(t, folder + name + PINWHEEL);
      await assertWorks(await findFigure(page));
      await clickButton(page, "About");
      await assertText(page.getByRole("dialog"), /The Tour’s proof/);
      await clickButton(page, "Close");
      // The importer runs in a worker, and matches these characters with regular expressions.
      const worker = page.waitForEvent("worker");
      await openFile(page, { buffer: Buffer.from("# box: 2 × 1\n½,0\n2,¼\n") });
      await worker;
      const { points } = await findFigure(page);
      await eventually(async () => assert.equal((await points()).join(";"), "0.5,0;2,0.25"));
      await eventually(async () => assert.match(await page.locator(".panel").textContent(), /Grid Λ/));
      await goTo(page, "Algorithm");
      await assertText(page.locator(".panel"), /0\.\d+\s×\s1/);
    }
    for (const name of ["web-page.html", "scorm.html"]) {
      const page = await visit(t, folder + name);
      await findFigure(page);
      const texts = ["title", "h1", ".instruction"].map((part) => page.locator(part).first().textContent());
      assert.deepEqual(await Promise.all(texts), [TITLE, TITLE, TITLE]);
    }
  });

  test(`under ${label}, the element, the package, the manifest and the SVG are right`, async (t) => {
    const folder = await serveUnder(t, charset);
    await assertWorks(await findFigure(await visit(t, `${folder}embed.html${PINWHEEL}`)));
    const page = await visit(t, `${folder}snippet.html`);
    const figure = await findFigure(page);
    await assertWorks(figure);
    await figure.element.evaluate((element) => element.setAttribute("theme", "x"));
    await assertText(page.getByRole("alert"), /“x”/);
    const [points, manifest, svg] = await page.evaluate(async () => {
      const { parsePoints } = await import(new URL("lib/index.js", location.href));
      // XMLHttpRequest decodes with the declared charset, which `fetch` ignores.
      const textOf = (name) => {
        const request = new XMLHttpRequest();
        request.open("GET", name, false);
        request.send();
        return request.responseXML.documentElement.textContent;
      };
      return [parsePoints("½,0\n1,¼").points.join(";"), textOf("manifest.xml"), textOf("figure.svg")];
    });
    assert.equal(points, "0.5,0;1,0.25");
    assert.ok(manifest.includes(TITLE), manifest);
    assert.match(svg, /−1/);
  });
}

test("a UTF-16 host page needs the script's charset, and a byte order mark overrides a declared UTF-16", async (t) => {
  const host = `\ufeff${SCRIPT.replace("<script", '<script charset="utf-8"')}${elementTag()}`;
  await assertWorks(await findFigure(await visit(t, server.add(Buffer.from(host, "utf16le")))));
  const headers = { "content-type": "text/html; charset=UTF-16" };
  const marked = server.add(`\ufeff${read("dist/anchored-packing.html")}`, { headers });
  await assertWorks(await findFigure(await visit(t, marked)));
});

/**
 * Imitates Chromium's "Webpage, Complete", which writes the live DOM with its open shadow roots, and opens the copy
 * at a URL with no fragment.
 */
async function saveAndReopen(t, page, options) {
  const markup = await page.evaluate(() => {
    const root = document.documentElement;
    const shadowRoots = [...document.querySelectorAll("anchored-packing")].map((node) => node.shadowRoot);
    return `<!doctype html>${root.cloneNode().outerHTML.replace("</html>", "")}${root.getHTML({ shadowRoots })}`;
  });
  return visit(t, server.add(markup, { path: `/dist/saved-${crypto.randomUUID()}.html` }), options);
}

const count = (page, selectors) => Promise.all(selectors.map((selector) => page.locator(selector).count()));

test("a saved page reopens as one working page, without its dialog, toast, theme or Present mode", async (t) => {
  const webPage = server.add((await handOuts(t))["web-page.html"]);
  for (const url of [`${PAGE}anchored-packing.html`, PAGE, webPage]) {
    const page = await visit(t, `${url}#v=9&end`);
    const heading = await page.locator("h1").textContent();
    for (const name of ["Dark theme", "Share"]) await clickButton(page, name);
    // The dialog is modal, so the buttons behind it take no real click.
    for (const name of ["Present", "Figure only"])
      await page.getByText(name, { exact: true }).dispatchEvent("click");
    const leftovers = [
      "dialog",
      ".notice",
      "[data-presenting]",
      "[data-figure-only]",
      "html[data-theme=dark]",
    ];
    await eventually(async () => assert.deepEqual(await count(page, leftovers), [1, 1, 1, 1, 1]));

    const copy = await saveAndReopen(t, page);
    await eventually(async () => assert.deepEqual(await count(copy, leftovers), [0, 0, 0, 0, 0]));
    await assertWorks(await findFigure(copy));
    await goTo(copy, "Tour");
    await copy.locator(".count").waitFor();
    assert.deepEqual(await count(copy, ["header", "main", "anchored-packing"]), [1, 1, 1]);
    assert.equal(await copy.locator("h1").textContent(), heading);
    await clickButton(copy, "Share");
    assert.equal(
      await copy.getByRole("button", { name: "Script", exact: true }).count(),
      Number(url.includes("anchored-packing.html")),
    );
  }
});

test("a saved exercise reopens as one page", async (t) => {
  const page = await visit(t, server.add((await handOuts(t))["scorm.html"]));
  await findFigure(page);
  const copy = await saveAndReopen(t, page);
  await copy.waitForFunction(() => customElements.get("anchored-packing"));
  await findFigure(copy);
  assert.deepEqual(await count(copy, ["header", "main", "anchored-packing"]), [1, 1, 1]);
});

test("a saved embed.html or host page reopens with one working figure", async (t) => {
  for (const url of [
    `${PAGE}embed.html${PINWHEEL}`,
    serveHostPage(SCRIPT + elementTag()),
    serveHostPage(elementTag() + SCRIPT),
  ]) {
    const page = await visit(t, url);
    await findFigure(page);
    // Where the script comes first, Chromium logs that it ignores the saved shadow root.
    const copy = await saveAndReopen(t, page, { allowConsoleErrors: true });
    await assertWorks(await findFigure(copy));
    assert.deepEqual(await count(copy, ["anchored-packing", "[part=square]"]), [1, 1]);
  }
});
