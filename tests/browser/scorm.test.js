// The SCORM package in a browser: in the scorm-again runtime, and in stand-ins for Moodle and Open edX.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { nonEmpty } from "../support/assertions.js";
import {
  assertAccessible,
  assertText,
  clickButton,
  download,
  eventually,
  findFigure,
  OFFLINE_PAGE,
  PHONE,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";
import { newServer, openEdx, openMoodle, storedResult } from "../support/course-systems.js";

import { MARKUP_TEXT, NOTCH, share } from "../support/share.js";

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
const savedResult = (page) => page.evaluate("[kept.core.score.raw || undefined, kept.core.lesson_status]");

/** Opens the activity, and waits until its first commit has been checked. */
async function launch(page, { isChecked = true } = {}) {
  const firstCheck = isChecked && page.waitForResponse((response) => response.request().method() === "HEAD");
  await clickButton(page, "Start");
  const frame = page.frameLocator("iframe");
  const figure = await findFigure(page, frame.locator("anchored-packing"));
  await firstCheck;
  return { frame, figure };
}

const leave = (page) => page.evaluate('document.querySelector("main").replaceChildren()');

/** Draws the first `count` rectangles of the best packing, or all of them. */
async function solvePuzzle(figure, count) {
  const [points, { rectangles }] = [await figure.points(), await figure.solution()];
  for (const { x0, y0, x1, y1, anchor } of nonEmpty(rectangles.slice(0, count))) {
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
  assert.deepEqual(await savedResult(page), [undefined, "incomplete"]);
  assert.deepEqual((await first.figure.points()).flat(), [4, 0, 9, 0]);
  await solvePuzzle(first.figure);
  await clickButton(first.frame, "Next puzzle");
  await clickButton(first.frame, "Hint");
  await leave(page);
  assert.deepEqual(await savedResult(page), ["50", "incomplete"]);

  const second = await launch(page);
  await assertText(second.frame.locator("body"), /Score: 50 of 100[\s\S]*Hint: .* No arrows cross here/);
  await solvePuzzle(second.figure);
  await clickButton(second.frame, "Puzzle 1: 100 marks");
  await assertText(second.frame.locator("body"), /Solved!/);
  await clickButton(second.frame, "Start over");
  await second.figure.drag([0.2, 0], [0.45, 1]);
  await leave(page);
  assert.deepEqual(await savedResult(page), ["95", "completed"]);

  const calls = await page.evaluate("calls");
  assert.deepEqual(
    calls.filter(({ error, args }) => error !== "0" || args.some((arg) => typeof arg !== "string")),
    [],
  );
  const values = Object.fromEntries(calls.filter(({ name }) => name === "SetValue").map(({ args }) => args));
  assert.deepEqual(
    [0, 1].map((i) =>
      ["id", "student_response", "result"].map((field) => values[`cmi.interactions.${i}.${field}`]),
    ),
    [
      ["Puzzle-1-level-1", "Puzzle 1, level 1: 100", "100"],
      ["Puzzle-2-level-3", "Puzzle 2, level 3: 90", "90"],
    ],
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
  await assertText(frame.locator(".recording"), /not saved/i);
  assert.deepEqual(await savedResult(page), [undefined, "incomplete"]);
  await page.evaluate("window.refusing = false");
  await clickButton(frame, "Try again");
  await assertText(frame.locator(".recording"), /Saved$/);
  assert.deepEqual(await savedResult(page), ["100", "completed"]);

  await leave(page);
  await page.evaluate('indexedDB.deleteDatabase("anchored-packing"), start({ suspend_data: "" })');
  await assertText(frame.locator("body"), /Score: 100[\s\S]*Drag from a point/);
  assert.deepEqual(await savedResult(page), ["100", "completed"]);
});

test("in an opener's runtime a seen answer is remembered; in review mode, or with no course system, nothing is recorded", async (t) => {
  const { url } = await servePackage(await share(t, OFFLINE_PAGE + NOTCH));
  const page = await visit(t, serveCourse(`open("${url}", "", "width=1200,height=660")`));
  const waitForPopup = async (action) => (await Promise.all([page.waitForEvent("popup"), action()]))[0];
  const first = await waitForPopup(() => clickButton(page, "Start"));
  await clickButton(first, "Reveal");
  await confirm(first, "Reveal");
  await eventually(async () => assert.deepEqual(await savedResult(page), ["0", "completed"]));
  await first.close();
  const second = await waitForPopup(() => clickButton(page, "Start"));
  await solvePuzzle(await findFigure(second));
  await assertText(second.locator("body"), /Score: 0 of 100[\s\S]*Solved![\s\S]*seen this puzzle’s answer/);
  const review = await waitForPopup(() => page.evaluate('start({ core: { lesson_mode: "review" } })'));
  await assertText(review.locator(".recording"), /Nothing is recorded/);

  const alone = await visit(t, url);
  await assertText(alone.locator("body"), /Hint and Reveal are only in the graded attempt/);
  await solvePuzzle(await findFigure(alone));
  await assertText(alone.locator("body"), /Score: 100 of 100[\s\S]*Nothing is recorded/);
  await assertAccessible(alone, "the exercise");
});

test("a figure that cannot be graded is refused with the reason", async (t) => {
  const page = await share(t, `${OFFLINE_PAGE}#points`);
  await clickButton(page, "SCORM package");
  await assertText(page.getByRole("dialog"), /A puzzle needs from 1 to 200 points/);
});

/** Opens a course page with a stand-in player. `Start` launches the package in `window.mode`. */
async function openStandIn(t, player, options) {
  const { url } = await servePackage(await share(t, OFFLINE_PAGE + NOTCH));
  const course = serveHostPage(`<script>
    window.server = ${JSON.stringify(newServer())};
    function start() {
      window.API = (${player})(server, window.mode);
      ${launchInFrame(url)};
    }</script><button onclick="start()">Start</button><main></main>`);
  const page = await visit(t, course, options);
  const assertStored = (expected) =>
    eventually(async () => assert.deepEqual(storedResult(await page.evaluate("server")), expected));
  return { page, assertStored };
}

const confirm = (frame, name) => clickButton(frame.getByRole("dialog"), name);
const reloadFrame = (page) =>
  Promise.all([page.waitForEvent("framenavigated"), page.evaluate("frames[0].location.reload()")]);

test("in Moodle, Try again delivers the values that a failed request had marked as sent", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle);
  const { frame, figure } = await launch(page);
  await page.evaluate("server.isDown = true");
  await solvePuzzle(figure);
  await clickButton(frame, "Try again");
  await reloadFrame(page);
  await assertText(frame.locator("body"), /Score: 100[\s\S]*not saved/i);
  await assertStored([undefined, "incomplete"]);
  await page.evaluate("server.isDown = false");
  await clickButton(frame, "Try again");
  await assertText(frame.locator(".recording"), /Saved$/);
  await assertStored(["100", "completed"]);
});

for (const [name, player] of Object.entries({ Moodle: openMoodle, "Open edX": openEdx })) {
  test(`in ${name}, work done offline gets a warning, and is sent when the browser is online`, async (t) => {
    const { page, assertStored } = await openStandIn(t, player, { allowConsoleErrors: true });
    const { frame, figure } = await launch(page);
    await page.context().setOffline(true);
    await solvePuzzle(figure);
    await assertText(frame.locator(".recording"), /You are offline/);
    await assertStored([undefined, "incomplete"]);
    await page.context().setOffline(false);
    await assertText(frame.locator(".recording"), /Saved$/);
    await assertStored(["100", "completed"]);
  });
}

test("an outage that the course system hides gets a warning, and the work is sent when the server is back", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle, { allowConsoleErrors: true });
  const { frame, figure } = await launch(page);
  await page.route("**/index.html", (route) => route.abort());
  await page.evaluate('server.isDown = "silently"');
  await solvePuzzle(figure, 1);
  await assertText(frame.locator(".recording"), /Not saved yet\. Your work is kept here/);
  await page.unroute("**/index.html");
  await page.evaluate("server.isDown = false");
  await clickButton(frame, "Try again");
  await assertText(frame.locator(".recording"), /Saved$/);
  await assertStored([(await frame.locator(".grade").innerText()).match(/\d+/)[0], "incomplete"]);
});

test("after an expired login the page says what to do, and reopening sends the work to that student alone", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle);
  const { frame, figure } = await launch(page);
  await page.evaluate("server.login++");
  await page.route("**/index.html", (route) =>
    route.fulfill({ status: 303, headers: { location: "/login" } }),
  );
  await solvePuzzle(figure);
  await assertText(frame.locator(".recording"), /is kept here: log in and reopen the activity/);
  await leave(page);
  await page.unroute("**/index.html");
  await assertStored([undefined, "incomplete"]);
  // Moodle does this at each login.
  await page.evaluate("localStorage.clear()");
  await page.evaluate(`window.first = server, window.server = ${JSON.stringify(newServer("ben"))}`);
  await assertText((await launch(page)).frame.locator(".grade"), /Score: 0 /);
  await leave(page);
  await page.evaluate("window.server = first");
  await assertText((await launch(page)).frame.locator("body"), /Score: 100[\s\S]*Saved[\s\S]*Solved!/);
  await assertStored(["100", "completed"]);
});

test("a hanging server gets “Saving…” and then a warning; a screen reader hears only the warning and its end", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle);
  await page.clock.install();
  const { frame, figure } = await launch(page);
  const [line, spoken] = [frame.locator(".recording"), frame.locator("header [role=status]")];
  await solvePuzzle(figure, 1);
  await assertText(line, /^Saved$/);
  await page.route("**/index.html", () => {});
  await solvePuzzle(figure);
  await assertText(line, /Saving…$/);
  assert.equal(await spoken.innerText(), "");
  await page.clock.runFor(10_000);
  for (const each of [line, spoken])
    await assertText(each, /^Not saved yet\. Your work is kept here, and will be sent/);
  await page.unroute("**/index.html");
  await page.clock.runFor(20_000);
  for (const each of [line, spoken]) await assertText(each, /Saved$/);
  await assertStored(["100", "completed"]);
});

test("a stalled or closed database holds up neither the start nor a commit, and its copy resumes", async (t) => {
  const before = (opened) =>
    opened.addInitScript(() => {
      const open = indexedDB.open.bind(indexedDB);
      indexedDB.open = (...values) => {
        const request = open(...values);
        request.addEventListener("success", () => Object.assign(top, { database: request.result }));
        return request;
      };
    });
  const { page, assertStored } = await openStandIn(t, openMoodle, { before });
  const warnsOfKeptWork = async (frame) => {
    await clickButton(frame, "Try again");
    await assertText(frame.locator(".recording"), /is kept here/);
  };
  const first = await launch(page);
  await page.evaluate("server.isDown = true, database.close()");
  await clickButton(first.frame, "Hint");
  await warnsOfKeptWork(first.frame);
  await leave(page);
  // A transaction that never ends blocks every other one.
  await page.evaluate(() => {
    Object.assign(window, { isStalled: true }).server.isDown = false;
    indexedDB.open("anchored-packing").onsuccess = ({ target }) => {
      const store = target.result.transaction("work", "readwrite").objectStore("work");
      const keepBusy = () => window.isStalled && store.count().addEventListener("success", keepBusy);
      keepBusy();
    };
  });
  const second = await launch(page);
  await solvePuzzle(second.figure, 1);
  await assertText(second.frame.locator(".recording"), /^Saved$/);
  await page.evaluate("isStalled = false");
  await assertText(second.frame.locator(".says"), /^Hint/);
  await assertStored([(await second.frame.locator(".grade").innerText()).match(/\d+/)[0], "incomplete"]);
});

test("with the server down, a rectangle is kept even if the student leaves in the next task", async (t) => {
  const { page } = await openStandIn(t, openMoodle);
  const { figure } = await launch(page);
  await page.evaluate("server.isDown = true");
  await figure.element.evaluate((node) =>
    node.addEventListener("attempt", () =>
      top.setTimeout(() => top.document.querySelector("main").replaceChildren()),
    ),
  );
  await figure.drag([0.4, 0], [1, 1]);
  await page.locator("iframe").waitFor({ state: "detached" });
  await assertText((await launch(page)).frame.locator(".grade"), /Score: 32 /);
});

test("a double-click on Hint takes one hint", async (t) => {
  const { frame, figure } = await launch((await openStandIn(t, openMoodle)).page);
  await frame.getByRole("button", { name: "Hint" }).dblclick();
  assert.equal(await figure.element.evaluate((node) => node.attempt.hints), 1);
});

test("a second tab shows the first one's work and hints as they happen", async (t) => {
  const { page } = await openStandIn(t, openMoodle);
  const { frame, figure } = await launch(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.evaluate((values) => Object.assign(server, { values }), await page.evaluate("server.values"));
  const second = await launch(other);
  await page.bringToFront();
  await clickButton(frame, "Hint");
  await solvePuzzle(figure);
  await assertText(second.frame.locator(".grade"), /Score: 90 /);
});

test("with storage blocked, a warning claims no copy; with no session, the puzzle plays and nothing is claimed", async (t) => {
  const before = (opened) =>
    opened.addInitScript(() =>
      Object.defineProperty(window, "indexedDB", {
        get: () => {
          throw new DOMException("Denied", "SecurityError");
        },
      }),
    );
  const { page } = await openStandIn(t, openMoodle, { before });
  const { frame, figure } = await launch(page);
  await page.evaluate("server.isDown = true");
  await solvePuzzle(figure);
  await assertText(
    frame.locator(".recording"),
    /^Not saved yet\. Keep this page open, or your work is lost\. Try again$/,
  );

  const broken = await openStandIn(t, () => ({
    LMSInitialize: () => "false",
    LMSGetValue: (name) => name.unknown.element,
  }));
  const second = await launch(broken.page, { isChecked: false });
  await solvePuzzle(second.figure);
  await assertText(
    second.frame.locator(".scoreboard"),
    /^Score: 100 of 100\s+Nothing is recorded: the course system did not start/,
  );
});

test("Share lists the settings to use beside the download", async (t) => {
  const page = await share(t, OFFLINE_PAGE);
  await assertText(
    page.locator("form", { hasText: "SCORM package" }),
    /Highest grade\. Maximum grade: 100.*Force new attempt.*minimum score/s,
  );
});

test("Preview has no Hint or Reveal and costs nothing, and a review has both", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle);
  const helpButtons = (frame) => frame.getByRole("button", { name: /^(Hint|Reveal)$/ }).count();
  await page.evaluate('window.mode = "browse"');
  assert.equal(await helpButtons((await launch(page)).frame), 0);
  await leave(page);
  await assertStored([undefined, "browsed"]);
  await page.evaluate('window.mode = "normal"');
  await solvePuzzle((await launch(page)).figure);
  await leave(page);
  await assertStored(["100", "completed"]);
  const { frame } = await launch(page);
  await assertText(frame.locator(".recording"), /not for credit. Your recorded score stays 100/);
  assert.equal(await helpButtons(frame), 2);
});

test("Reveal says what it costs, and a stray click or key forfeits nothing", async (t) => {
  const { page, assertStored } = await openStandIn(t, openMoodle);
  const { frame, figure } = await launch(page);
  await frame.getByRole("button", { name: "Reveal" }).dblclick();
  await assertText(frame.getByRole("dialog"), /mark will stay at 0 of 100/);
  await page.keyboard.press("Escape");
  await frame.getByRole("button", { name: "Reveal" }).press("Enter");
  await page.keyboard.press("Enter");
  await frame.getByRole("dialog").waitFor({ state: "detached" });
  await solvePuzzle(figure);
  await assertStored(["100", "completed"]);
});

test("in Open edX, handing in unfinished work publishes its grade, and later work updates it", async (t) => {
  const { page, assertStored } = await openStandIn(t, openEdx);
  const { frame, figure } = await launch(page);
  await figure.drag([0.4, 0], [1, 1]);
  await assertStored(["32", "incomplete"]);
  await clickButton(frame, "Hand in");
  await assertText(frame.getByRole("dialog"), /Your score is 32 of 100/);
  await confirm(frame, "Hand in");
  await assertStored(["32", "completed"]);
  assert.equal(await page.evaluate("server.published"), 32);
  await leave(page);
  const second = await launch(page);
  await clickButton(second.frame, "Start over");
  await solvePuzzle(second.figure);
  await eventually(async () => assert.equal(await page.evaluate("server.published"), 100));
});

test("a session that is already open carries on, and one that has ended says to reopen the activity", async (t) => {
  const { url } = await servePackage(await share(t, OFFLINE_PAGE + NOTCH));
  const page = await visit(t, serveCourse(`API.LMSInitialize(""); ${launchInFrame(url)}`));
  const { frame, figure } = await launch(page);
  await solvePuzzle(figure);
  await assertText(frame.locator(".recording"), /Saved$/);
  await reloadFrame(page);
  await assertText(frame.locator("body"), /^This session has ended. Your earlier work is saved. Reopen/);
  assert.deepEqual(await savedResult(page), ["100", "completed"]);
});

test("a replaced package starts at 0 and says why, and a package's seed is random unless it is set", async (t) => {
  const teacher = await share(t, `${OFFLINE_PAGE}#view=turn&level=4`);
  const make = async () => {
    const { url } = await servePackage(teacher);
    return { url, seed: /Its seed is (\d+)/.exec(await teacher.getByRole("dialog").innerText())[1] };
  };
  const [first, second] = [await make(), await make()];
  assert.notEqual(first.seed, second.seed);
  await teacher.getByRole("textbox", { name: "Seed" }).fill(first.seed);
  const rebuilt = await make();

  const page = await visit(t, serveCourse(launchInFrame("' + next + '")));
  const visitPackage = async ({ url }) => {
    await leave(page);
    await page.evaluate(`next = "${url}"`);
    return launch(page);
  };
  await solvePuzzle((await visitPackage(first)).figure);
  await assertText((await visitPackage(rebuilt)).frame.locator("body"), /Score: 100[\s\S]*Solved!/);
  await assertText(
    (await visitPackage(second)).frame.locator("body"),
    /Score: 0 [\s\S]*puzzles have changed/,
  );
  assert.deepEqual(await savedResult(page), ["0", "incomplete"]);
});

test("16 free points keep their mark on a return", async (t) => {
  const points = Array.from({ length: 16 }, (_, i) => [1 + ((7 * i) % 17), 1 + ((5 * i + 3) % 18)]).join(";");
  const teacher = await visit(t, `${OFFLINE_PAGE}#box=20,20&free&points=${points}`);
  await assertText(teacher.locator(".headline"), /the most possible/);
  await clickButton(teacher, "Share");
  const page = await visit(t, serveCourse(launchInFrame((await servePackage(teacher)).url)));
  const { frame, figure } = await launch(page);
  assert.equal((await figure.solution()).optimal, true);
  await solvePuzzle(figure, 10);
  const [, score] = /Score: ([1-7]\d) /.exec(await frame.locator(".grade").innerText());
  await leave(page);
  await assertText((await launch(page)).frame.locator(".grade"), new RegExp(`Score: ${score} `));
  assert.deepEqual(await savedResult(page), [score, "incomplete"]);
});

test("Enter makes the file that its field belongs to", async (t) => {
  const page = await share(t, `${OFFLINE_PAGE}#view=turn`);
  for (const [role, name, ending] of [
    ["textbox", "Seed", "-scorm.zip"],
    ["checkbox", "Level 2", "-scorm.zip"],
    ["textbox", "Title", "-page.html"],
  ]) {
    const field = page.getByRole("dialog").getByRole(role, { name });
    const [file] = await Promise.all([page.waitForEvent("download"), field.press("Enter")]);
    assert.equal(file.suggestedFilename(), `anchored-packing${ending}`);
  }
});

for (const [name, viewport, minSquare] of [
  ["Moodle's default frame", { width: 650, height: 666 }, 320],
  ["Moodle's new window, which shows the top 500 px of its frame", { width: 941, height: 666 }, 320],
  ["a window 500 px high", { width: 1280, height: 500 }, 320],
  ["a narrow window 500 px high", { width: 800, height: 500 }, 320],
  ["a phone", PHONE.viewport, 240],
])
  test(`six puzzles fit ${name} with no scrolling, and the score and a warning are at the top`, async (t) => {
    const teacher = await share(t, `${OFFLINE_PAGE}#view=turn&level=1&seed=42`, {
      Title: "Week 3",
      Instruction: "Due on Friday.",
    });
    for (let level = 2; level <= 6; level++)
      await teacher.getByRole("checkbox", { name: `Level ${level}` }).check();
    const page = await visit(t, (await servePackage(teacher)).url, {
      ...(viewport.width < 400 && PHONE),
      viewport,
      allowConsoleErrors: true,
      before: (opened) =>
        opened.addInitScript(
          `window.server = ${JSON.stringify(newServer())}; window.API = (${openMoodle})(server)`,
        ),
    });
    const { square } = await findFigure(page);
    const place = await square.boundingBox();
    await eventually(async () =>
      assert.ok(await page.evaluate('performance.getEntriesByName(location.href, "resource").length')),
    );
    await page.route("**/index.html", (route) => route.fulfill({ status: 403 }));
    await clickButton(page, "Hint");
    await clickButton(page, "Try again");
    await assertText(page.locator(".recording"), /log in and reopen/);
    assert.deepEqual(await square.boundingBox(), place);
    assert.ok(
      place.width >= minSquare && place.y + place.height <= (viewport.width < 700 ? 460 : 480),
      JSON.stringify(place),
    );
    const { y, height } = await page.locator(".scoreboard").boundingBox();
    assert.ok(y + height <= place.y);
    const overflows = await page
      .locator("html, .panel")
      .evaluateAll((all) =>
        all.flatMap((node) => [node.scrollHeight - node.clientHeight, node.scrollWidth - node.clientWidth]),
      );
    assert.deepEqual(overflows, [0, 0, 0, 0]);
    // Moodle's frame on a phone is 337 × 666.
    await page.setViewportSize({ width: 337, height: 666 });
    const rules = await page.getByRole("button", { name: "Rules" }).boundingBox();
    assert.ok(rules.y + rules.height < 620, `${rules.y}`);
    // In a lower frame the buttons need scrolling, and the warning stays in view.
    await page.setViewportSize({ width: 337, height: 450 });
    await page.getByRole("button", { name: "Next puzzle" }).scrollIntoViewIfNeeded();
    assert.ok((await page.locator(".recording").boundingBox()).y >= 0);
  });
