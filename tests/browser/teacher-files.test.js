// What a teacher gets from the one offline file: a web page, snippets, the script, and a SCORM package.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { nonEmpty } from "../support/assertions.js";
import {
  assertAccessible,
  assertText,
  assertWorks,
  clickButton,
  download,
  eventually,
  findFigure,
  OFFLINE_PAGE,
  PAGE,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { scratchFolder } from "../support/tools.js";

const MARKUP_TEXT = `</title></script><img src=x onerror="alert(1)"> & “$&” \${1} 😀`;
const NOTCH = "#box=20,20&points=8,0;12,20;0,6";

async function share(t, url, fields = {}) {
  const page = await visit(t, url, { offline: url.startsWith("file") });
  await clickButton(page, "Share");
  for (const [name, text] of Object.entries(fields)) await page.getByRole("textbox", { name }).fill(text);
  return page;
}

function fileUrlOf(path) {
  const file = join(scratchFolder(), "page.html");
  copyFileSync(path, file);
  return pathToFileURL(file).href;
}

test("a web page opens on its figure, stop or puzzle, offline, with the title and instruction escaped", async (t) => {
  for (const [url, expected] of [
    [OFFLINE_PAGE + NOTCH, /94\.00%/],
    [`${PAGE}#view=tour&stop=rooms&step=1`, /\b2\/\d[\s\S]*rooms/],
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
  for (const name of ["Close", "Slab", "Share"]) await clickButton(page, name);
  const typed = (name) => page.getByRole("textbox", { name }).inputValue();
  assert.deepEqual([await typed("Title"), await typed("Instruction")], ["Week 3", "Find the hole"]);
});

test("a file is named after its title, in plain letters", async (t) => {
  const page = await share(t, OFFLINE_PAGE);
  for (const [title, button, expected] of [
    ["", "Web page", "anchored-packing-page.html"],
    ["../Übung 3: holes?", "Web page", "ubung-3-holes-page.html"],
    ["宿題", "SCORM package", "anchored-packing-scorm.zip"],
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

let packages = 0;

/** Makes a package, and serves its page. */
async function servePackage(teacher) {
  const files = unzipSync(readFileSync(await download(teacher, "SCORM package")));
  return {
    files,
    url: server.add(strFromU8(files["index.html"]), { path: `/scorm-${packages++}/index.html` }),
  };
}

/** Serves a mock course system built on scorm-again. It stores each commit, and logs each call and its error code. */
const serveCourse = (launch) =>
  serveHostPage(`<script src="/node_modules/scorm-again/dist/scorm12.js"></script><script>
    window.calls = [];
    function start(changes = {}) {
      const runtime = new Scorm12API({ logLevel: 5 });
      runtime.loadFromJSON({ ...window.kept, ...changes });
      window.API = {};
      for (const name of ["Initialize", "GetValue", "SetValue", "Commit", "Finish"]) {
        API["LMS" + name] = (...args) => {
          const result = name === "Commit" && window.refusing ? "false" : runtime["LMS" + name](...args);
          calls.push({ name, args, error: runtime.LMSGetLastError() });
          if (name !== "Commit" || result !== "true") return result;
          const { suspend_data, core: { score, lesson_status, lesson_location } } = runtime.cmi;
          window.kept = { suspend_data, core: { score: { raw: score.raw }, lesson_status, lesson_location } };
          return result;
        };
      }
      ${launch};
    }</script><button onclick="start()">Start</button><main></main>`);

const launchInFrame = (url) =>
  `document.querySelector("main").innerHTML = '<iframe src="${url}" width="1200" height="660"></iframe>'`;
const savedResult = (page) => page.evaluate("[kept.core.score.raw, kept.core.lesson_status]");

async function launch(page) {
  await clickButton(page, "Start");
  const frame = page.frameLocator("iframe");
  return { frame, figure: await findFigure(page, frame.locator("anchored-packing")) };
}

const leave = (page) => page.evaluate('document.querySelector("main").replaceChildren()');

async function solvePuzzle(figure) {
  const [points, { rectangles }] = [await figure.points(), await figure.solution()];
  for (const { x0, y0, x1, y1, anchor } of nonEmpty(rectangles)) {
    const [x, y] = points[anchor];
    await figure.drag([x / 20, y / 20], [(x === x0 ? x1 : x0) / 20, (y === y0 ? y1 : y0) / 20]);
  }
}

test("the manifest is SCORM 1.2, names its one file, and keeps a title as text", async (t) => {
  const teacher = await share(t, OFFLINE_PAGE, { Title: `${MARKUP_TEXT}\u0008` });
  const { files } = await servePackage(teacher);
  assert.deepEqual(Object.keys(files), ["imsmanifest.xml", "index.html"]);
  const actual = await teacher.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "application/xml").documentElement;
    const [organizations, item, resource] = ["organizations", "item", "resource"].map((tag) =>
      manifest.querySelector(tag),
    );
    return [
      manifest.namespaceURI,
      [...manifest.children].map(({ localName }) => localName).join(),
      manifest.querySelector("metadata").textContent.trim().replace(/\s+/g, " "),
      organizations.getAttribute("default") === organizations.firstElementChild.getAttribute("identifier"),
      item.getAttribute("identifierref") === resource.getAttribute("identifier"),
      resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      [
        resource.getAttribute("type"),
        resource.getAttribute("href"),
        resource.firstElementChild.getAttribute("href"),
      ].join(),
      item.textContent.trim(),
    ];
  }, strFromU8(files["imsmanifest.xml"]));
  assert.deepEqual(actual, [
    "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    "metadata,organizations,resources",
    "ADL SCORM 1.2",
    true,
    true,
    "sco",
    "webcontent,index.html,index.html",
    MARKUP_TEXT,
  ]);
});

test("in a parent frame's runtime: launch, solve, leave, resume, with a score that never falls and no bad call", async (t) => {
  const teacher = await share(t, `${OFFLINE_PAGE}#view=turn&level=1&seed=42`);
  await teacher.getByRole("checkbox", { name: "Level 3" }).check();
  const page = await visit(t, serveCourse(launchInFrame((await servePackage(teacher)).url)));
  const first = await launch(page);
  assert.deepEqual(await savedResult(page), ["0", "incomplete"]);
  assert.deepEqual((await first.figure.points()).flat(), [4, 0, 9, 0]);
  await solvePuzzle(first.figure);
  await clickButton(first.frame, "Next puzzle");
  await clickButton(first.frame, "Hint");
  await leave(page);
  assert.deepEqual(await savedResult(page), ["50", "incomplete"]);

  const second = await launch(page);
  await assertText(second.frame.locator(".panel"), /Hint: a best packing[\s\S]*Score: 50 of 100/);
  await solvePuzzle(second.figure);
  await clickButton(second.frame, "Puzzle 1: 100 marks");
  await assertText(second.frame.locator(".panel"), /Solved!/);
  await clickButton(second.frame, "Start over");
  await second.figure.drag([0.2, 0], [0.45, 1]);
  await leave(page);
  assert.deepEqual(await savedResult(page), ["95", "completed"]);

  const calls = await page.evaluate("calls");
  assert.deepEqual(
    calls.filter(({ error, args }) => error !== "0" || args.some((arg) => typeof arg !== "string")),
    [],
  );
  assert.match(calls.map(({ name }) => name[0]).join(""), /^(IG+(S+C)+F){2}$/);
});

test("a refused commit is reported, and nothing is lost once the course system accepts commits again", async (t) => {
  const page = await visit(
    t,
    serveCourse(launchInFrame((await servePackage(await share(t, OFFLINE_PAGE + NOTCH))).url)),
  );
  const { frame, figure } = await launch(page);
  await page.evaluate("window.refusing = true");
  await solvePuzzle(figure);
  await assertText(frame.locator(".recording"), /did not save/);
  assert.deepEqual(await savedResult(page), ["0", "incomplete"]);
  await page.evaluate("window.refusing = false");
  await clickButton(frame, "Try again");
  await assertText(frame.locator(".recording"), /are saved/);
  assert.deepEqual(await savedResult(page), ["100", "completed"]);

  await leave(page);
  await page.evaluate('start({ suspend_data: "" })');
  await assertText(frame.locator(".panel"), /Nothing is covered yet[\s\S]*Score: 100/);
  assert.deepEqual(await savedResult(page), ["100", "completed"]);
});

test("in an opener's runtime a seen answer is remembered; in review mode, or with no course system, nothing is recorded", async (t) => {
  const { url } = await servePackage(await share(t, OFFLINE_PAGE + NOTCH));
  const page = await visit(t, serveCourse(`open("${url}", "", "width=1200,height=660")`));
  const waitForPopup = async (action) => (await Promise.all([page.waitForEvent("popup"), action()]))[0];
  const first = await waitForPopup(() => clickButton(page, "Start"));
  await clickButton(first, "Reveal");
  await eventually(async () => assert.deepEqual(await savedResult(page), ["0", "completed"]));
  await first.close();
  const second = await waitForPopup(() => clickButton(page, "Start"));
  await solvePuzzle(await findFigure(second));
  await assertText(second.locator(".panel"), /Solved![\s\S]*seen this puzzle’s answer[\s\S]*Score: 0 of 100/);
  const review = await waitForPopup(() => page.evaluate('start({ core: { lesson_mode: "review" } })'));
  await assertText(review.locator(".recording"), /Nothing is recorded/);

  const alone = await visit(t, url);
  await solvePuzzle(await findFigure(alone));
  await assertText(alone.locator(".panel"), /Score: 100 of 100[\s\S]*Nothing is recorded/);
  await assertAccessible(alone, "the exercise");
});

test("a figure that cannot be graded is refused with the reason", async (t) => {
  const page = await share(t, `${OFFLINE_PAGE}#points`);
  await clickButton(page, "SCORM package");
  await assertText(page.getByRole("dialog"), /A puzzle needs from 1 to 200 points/);
});
