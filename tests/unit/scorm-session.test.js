// What a course system holds, and what the student is told, after failed commits, leaving and returning.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Exercise } from "../../www/lessons/exercise.js";
import { newServer, openEdx, openMoodle, storedResult } from "../support/course-systems.js";
import { drawBest, press } from "../support/exercises.js";
import { browser, load, PUZZLES, useNewBrowser, wait } from "../support/scorm-visits.js";

const solveBoth = (exercise) => {
  for (const index of [0, 1]) {
    exercise.show(index);
    drawBest(exercise);
  }
};
const handIn = (exercise) => exercise.handIn();
const answerChecks = (status, latency = 10) => Object.assign(browser, { answer: () => [status, latency] });

/** A player that tells the status and the score, and gives credit after a final status. */
function forCredit(server) {
  const api = openMoodle(server);
  return { ...api, LMSGetValue: (name) => (/credit|mode/.test(name) ? "" : api.LMSGetValue(name)) };
}

/** Moodle's player, and the values of each commit that it is asked for. */
function watchedMoodle(server) {
  const [api, commits] = [openMoodle(server), []];
  let values = {};
  const LMSSetValue = (name, value) => api.LMSSetValue(name, Object.assign(values, { [name]: value })[name]);
  function LMSCommit() {
    commits.push(values);
    values = {};
    return api.LMSCommit();
  }
  return { commits, api: { ...api, LMSSetValue, LMSCommit } };
}

test("a server that never answers gets no commit, which would freeze the page, and a warning within ten seconds", async () => {
  const server = newServer();
  const { api, commits } = watchedMoodle(server);
  const { act, session } = await load(api);
  answerChecks("hang");
  await act(drawBest, 0);
  assert.equal(session.status.state, "saving");
  await wait(10_000);
  assert.deepEqual([session.status.state, commits.length], ["failed", 1]);
  answerChecks(200);
  session.retry();
  await wait(1000);
  assert.deepEqual([session.status.state, ...storedResult(server)], ["saved", "50", "incomplete"]);
});

test("a failed check is a warning once a check has worked, and one bad check never turns checking off", async () => {
  for (const status of [401, 403, 404, 429, 503, "down", "redirect", "hang"]) {
    useNewBrowser();
    answerChecks(status);
    const { act, session } = await load(openMoodle(newServer()), { settleMs: 20_000 });
    const states = [session.status.state];
    for (const next of [200, status]) {
      answerChecks(next);
      await act((exercise) => press(exercise, "hint"));
      states.push(session.status.state);
    }
    assert.deepEqual(states, ["sent", "saved", "failed"], `${status}`);
  }
});

test("a server that answered the first check with 503, and then stops answering, gets a warning and the work later", async () => {
  const server = newServer();
  answerChecks(503);
  const { act, session } = await load(openMoodle(server));
  server.isDown = "silently";
  answerChecks("down");
  await act(drawBest);
  assert.equal(session.status.state, "failed");
  server.isDown = false;
  answerChecks(200);
  session.retry();
  await wait(1000);
  assert.deepEqual([session.status.state, ...storedResult(server)], ["saved", "50", "incomplete"]);
});

test("in Open edX, “Saved” waits for the player's queue of requests, and a very slow queue gives “Sent”", async () => {
  for (const [latency, expected] of [
    [600, "saved"],
    [5000, "sent"],
  ]) {
    useNewBrowser();
    const server = newServer();
    const { act, session } = await load(openEdx(server));
    server.latency = latency;
    browser.onTick = () => assert.ok(session.status.state !== "saved" || server.published === 100);
    await act(solveBoth, 6000);
    assert.equal(session.status.state, expected);
  }
});

test("after a stopped navigation, Moodle commits with a beacon, and the work is not called saved", async () => {
  const { act, session } = await load(openMoodle(newServer()));
  window.mod_scorm_useBeaconAPI = true;
  await act(drawBest);
  session.retry();
  assert.equal(session.status.state, "sent");
});

test("a browser that wrongly says that it is offline gets “Saved”", async () => {
  const { act, session } = await load(openEdx(newServer()));
  browser.onLine = false;
  await act(drawBest);
  assert.equal(session.status.state, "saved");
  answerChecks("down");
  await act(handIn);
  assert.deepEqual(session.status, { state: "failed", cause: "offline" });
});

test("a live tab sends the work of a tab whose login has expired before it says “Saved”", async () => {
  const server = newServer();
  const expired = await load(openMoodle(server));
  server.login++;
  const live = await load(openMoodle(server));
  await expired.act(drawBest, 0);
  assert.deepEqual([live.exercise.grade, live.session.status.state], [50, "saving"]);
  await wait(1000);
  assert.deepEqual([live.session.status.state, ...storedResult(server)], ["saved", "50", "incomplete"]);
});

test("a commit from a hidden tab, which Moodle makes with a beacon, is not called saved until it is made again", async () => {
  const { act, session } = await load(openMoodle(newServer()));
  browser.hidden = true;
  await act(drawBest);
  assert.equal(session.status.state, "sent");
  browser.hidden = false;
  session.retry();
  await wait(1000);
  assert.equal(session.status.state, "saved");
});

test("while the student is logged out, nothing is committed, and the last request is for the activity's page", async () => {
  const { api, commits } = watchedMoodle(newServer());
  const { act, session, leave } = await load(api);
  answerChecks("redirect");
  await act(drawBest);
  const requestCount = browser.requests.length;
  browser.hidden = true;
  session.retry();
  await wait(1000);
  await leave();
  assert.deepEqual([commits.length, browser.requests.length], [1, requestCount]);
  assert.match(browser.requests.at(-1), /activity$/);
});

test("a final status that Moodle may have lost is sent again without being lowered, and a half-sent pair is repaired", async () => {
  const server = newServer();
  const { act, session, leave } = await load(openMoodle(server));
  server.failures = [true];
  await act(solveBoth);
  server.failures = [false, true];
  session.retry();
  await wait(1000);
  assert.deepEqual([session.status.state, ...storedResult(server)], ["failed", "99.999999", "passed"]);
  server.isDown = true;
  await leave();
  server.isDown = false;
  useNewBrowser();
  await load(openMoodle(server));
  assert.deepEqual(storedResult(server), ["100", "completed"]);
});

test("in Open edX, which does not tell the status, handed in stays handed in, in any browser", async () => {
  const server = newServer();
  const first = await load(openEdx(server));
  await first.act(drawBest);
  await first.act(handIn);
  const record = server.values["cmi.suspend_data"];
  // Earlier releases did not write into the record that it was handed in.
  for (const stored of [record, record.replace(";handed-in", "")]) {
    useNewBrowser();
    server.values["cmi.suspend_data"] = stored;
    const { exercise, act } = await load(openEdx(server));
    await act((each) => each.show(1));
    await act((each) => press(each, "hint"));
    assert.deepEqual([exercise.isComplete, ...storedResult(server)], [stored === record, "50", "completed"]);
  }
});

test("a failed read is tried again, and is never taken for an empty record", async () => {
  const server = newServer();
  await (await load(openMoodle(server))).act(drawBest);
  const stored = { ...server.values };
  for (const throws of [true, false])
    for (const failureCount of [Infinity, 1]) {
      useNewBrowser();
      const moodle = openMoodle(server);
      let [left, error] = [failureCount, "0"];
      function LMSGetValue(name) {
        const fails = name === "cmi.suspend_data" && left-- > 0;
        error = fails ? "101" : "0";
        assert.ok(!(fails && throws));
        return fails ? "" : moodle.LMSGetValue(name);
      }
      const visit = await load({ ...moodle, LMSGetValue, LMSGetLastError: () => error });
      assert.deepEqual(visit.exercise?.marks ?? visit, failureCount === 1 ? [100, 0] : "unreadable");
      assert.equal(server.values["cmi.suspend_data"], stored["cmi.suspend_data"]);
    }
});

test("a browser's copy that a release wrote is restored", async () => {
  const solved = new Exercise(PUZZLES);
  drawBest(solved);
  const value = {
    record: solved.record,
    puzzleCount: 2,
    current: 0,
    grade: 50,
    isComplete: false,
    marks: [100, 0],
  };
  // 943263163 is the FNV-1a hash of "ada".
  browser.entries.set("943263163 abc", { expires: Date.now() + 1e6, value });
  const server = { ...newServer(), values: { "cmi.core.lesson_location": "0,abc,2,7" } };
  await load(openMoodle(server));
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});

test("a score that was lost without a trace is sent with the next action", async () => {
  const server = newServer();
  const { act } = await load(openMoodle(server));
  server.isDown = "silently";
  await act(drawBest);
  server.isDown = false;
  await act((exercise) => exercise.show(1));
  assert.deepEqual(
    [...storedResult(server), server.values["cmi.interactions.0.result"]],
    ["50", "incomplete", "100"],
  );
});

test("a review sends the score that the graded visit could not, and nothing that is done during the review", async () => {
  const server = newServer();
  const graded = await load(openMoodle(server));
  server.isDown = true;
  await graded.act(drawBest);
  server.isDown = false;
  server.values["cmi.core.lesson_status"] = "completed";
  const review = await load(openMoodle(server));
  await review.act(solveBoth);
  review.leave();
  assert.deepEqual([review.session.visit.isForCredit, ...storedResult(server)], [false, "50", "completed"]);
});

test("work is found again even if no commit of its visit arrived, but only by the same student", async () => {
  const servers = [newServer("ada"), newServer("ben"), newServer("")];
  const kept = [];
  for (const server of [servers[0], servers[2]]) {
    server.isDown = true;
    const { act, session } = await load(openMoodle(server));
    await act(drawBest);
    kept.push(session.isKept);
    browser.sessions.clear();
    server.isDown = false;
  }
  for (const server of servers.toReversed()) await load(openMoodle(server));
  assert.deepEqual(
    [kept, servers.map((server) => storedResult(server)[0])],
    [
      [true, false],
      ["50", undefined, undefined],
    ],
  );
});

test("leaving while the copy is still being written sends the work", async () => {
  const server = newServer();
  const { act, leave } = await load(openMoodle(server));
  browser.storage = "stalled";
  await act(drawBest, 0);
  await leave();
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});

test("with storage blocked, saving works and no copy is claimed", async () => {
  browser.storage = "blocked";
  const server = newServer();
  const { act, session } = await load(openMoodle(server));
  await act(drawBest);
  assert.deepEqual(
    [session.isKept, session.status.state, ...storedResult(server)],
    [false, "saved", "50", "incomplete"],
  );
});

test("a copy holds no student id, and is removed after 180 days", async (t) => {
  await (await load(openMoodle(newServer("ada.lovelace")))).act(drawBest);
  assert.equal(browser.entries.size, 1);
  assert.doesNotMatch(JSON.stringify([...browser.entries]), /ada/);
  for (const [days, count] of [
    [179, 1],
    [181, 0],
  ]) {
    const later = Date.now() + days * 86_400_000;
    const clock = t.mock.method(Date, "now", () => later);
    await load(openMoodle(newServer("ben")));
    clock.mock.restore();
    assert.equal(browser.entries.size, count);
  }
});

test("opening, switching puzzles and taking a hint send no score", async () => {
  const server = newServer();
  const { act, leave } = await load(openMoodle(server));
  await act((exercise) => exercise.show(1));
  await act((exercise) => press(exercise, "hint"));
  leave();
  assert.deepEqual(storedResult(server), [undefined, "incomplete"]);
});

test("opening changes no stored record, score or status, wherever the record is cut off", async () => {
  const solved = new Exercise(PUZZLES);
  solveBoth(solved);
  const withoutHashes = solved.record.replace(/\d+:/g, "");
  const cuts = [...solved.record].map((_, length) => solved.record.slice(0, length + 1));
  for (const record of [...cuts, withoutHashes, withoutHashes.split(";")[0]])
    for (const status of ["completed", "passed", "failed"]) {
      const values = {
        "cmi.suspend_data": record,
        "cmi.core.score.raw": "100",
        "cmi.core.lesson_status": status,
      };
      const server = { ...newServer(), values: { ...values } };
      for (const open of [openEdx, forCredit]) await (await load(open(server))).leave();
      assert.deepEqual(
        Object.keys(values).map((name) => server.values[name]),
        Object.values(values),
      );
    }
});

test("a status of failed changes with new work, and one of passed stays", async () => {
  for (const [status, expected] of [
    ["failed", "incomplete"],
    ["passed", "passed"],
  ]) {
    const server = {
      ...newServer(),
      values: { "cmi.core.score.raw": "57", "cmi.core.lesson_status": status },
    };
    await (await load(forCredit(server))).act(drawBest);
    assert.deepEqual(storedResult(server), ["57", expected]);
  }
});

test("a puzzle that the teacher adds at the end lowers the stored score, unlike a record that is cut off", async () => {
  const server = newServer();
  await (await load(openEdx(server), { puzzles: PUZZLES.slice(0, 1) })).act(drawBest);
  assert.deepEqual(storedResult(server), ["100", "completed"]);
  await load(openEdx(server));
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});

test("a course system that throws for unknown elements, refuses interactions or fails to start once still gets the score", async () => {
  const server = newServer();
  const moodle = openMoodle(server);
  const starts = [() => "false", moodle.LMSInitialize];
  const { act, session } = await load({
    ...moodle,
    LMSInitialize: () => starts.shift()(),
    LMSGetValue: (name) => (/credit|mode|student/.test(name) ? assert.fail(name) : moodle.LMSGetValue(name)),
    LMSSetValue: (name, value) =>
      /interactions|min|max/.test(name) ? assert.fail(name) : moodle.LMSSetValue(name, value),
  });
  await act(drawBest);
  assert.deepEqual([session.status.state, ...storedResult(server)], ["saved", "50", "incomplete"]);
});

test("Preview does not use up the attempt, and does not change one that has begun", async () => {
  const server = newServer();
  const preview = async () => {
    const visit = await load(openMoodle(server, "browse"));
    await visit.act(solveBoth);
    visit.leave();
    return storedResult(server);
  };
  assert.deepEqual(await preview(), [undefined, "browsed"]);
  const graded = await load(openMoodle(server));
  await graded.act(drawBest);
  graded.leave();
  assert.deepEqual(await preview(), ["50", "incomplete"]);
});

test("an older tab that was told nothing of newer work does not undo that work", async () => {
  const server = newServer();
  const older = await load(openEdx(server), { hearsOtherTabs: false });
  await (await load(openEdx(server))).act(drawBest);
  await older.act((exercise) => press(exercise, "hint"));
  await older.leave();
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});
