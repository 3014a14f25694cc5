// What a course system holds after failed commits, leaving and returning.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Exercise } from "../../www/lessons/exercise.js";
import { seededRandom } from "../../www/lessons/random.js";
import { ScormSession } from "../../www/page/exercise/scorm-session.js";
import { newServer, openEdx, openMoodle, storedResult } from "../support/course-systems.js";
import { draw, drawBest, levelPuzzles, press } from "../support/exercises.js";

const network = { onLine: true };
const define = (name, descriptor) =>
  Object.defineProperty(globalThis, name, { ...descriptor, configurable: true });
let storage;
function useNewBrowser() {
  const entries = new Map();
  const write = async (key, entry) =>
    Boolean(entry ? entries.set(key, structuredClone(entry)) : entries.delete(key));
  storage = { entries, write };
}
define("navigator", { value: network });
define("location", { value: { pathname: "/package/index.html" } });
beforeEach(() => {
  network.onLine = true;
  useNewBrowser();
});

const PUZZLES = await levelPuzzles([1, 3], 42);

/** Loads the activity on an API. `act` changes the exercise and then saves it, as the page does. */
async function load(api, { puzzles = PUZZLES, isServerUp = () => true } = {}) {
  const session = new ScormSession(api, puzzles, storage, async () => isServerUp());
  const act = (action) => {
    action?.(session.exercise);
    return session.save();
  };
  await act();
  return { api, session, exercise: session.exercise, act, leave: () => session.finish() };
}

const solveBoth = (exercise) => {
  for (const index of [0, 1]) {
    exercise.show(index);
    drawBest(exercise);
  }
};
const handIn = (exercise) => exercise.handIn();

/** A random action of a student. It does the same to any exercise that is in the same state. */
function randomAction(random) {
  const below = (count) => Math.floor(random() * count);
  const [index, count, anchor, corner] = [below(2), 1 + below(3), below(2), [below(21), below(21)]];
  const redrawBest = (exercise) => {
    press(exercise, "startOver");
    drawBest(exercise, count);
  };
  const common = [
    (exercise) => exercise.show(index),
    (exercise) => draw(exercise, anchor, corner),
    redrawBest,
    (exercise) => press(exercise, "hint"),
    (exercise) => press(exercise, "startOver"),
  ];
  const reveal = (exercise) => {
    press(exercise, "reveal");
    press(exercise, "reveal");
  };
  const actions = [...common, ...common, ...common, reveal, handIn];
  return actions[below(actions.length)];
}

/** What counts for the grade: each puzzle's mark, hints and state, the score, and whether the work is complete. */
const resultOf = ({ record, grade, isComplete }) => [
  record.split(";").map((entry) => entry.split(",", 3).join()),
  grade,
  isComplete,
];

for (const [name, open] of Object.entries({ Moodle: openMoodle, "Open edX": openEdx })) {
  test(`in ${name}, no failure, expired login, second tab, second student or new attempt loses or invents work`, async () => {
    const counts = { failures: 0, silent: 0, expiries: 0, tabs: 0, returns: 0, attempts: 0, recoveries: 0 };
    for (let seed = 1; seed <= 150; seed++) {
      const random = seededRandom(7919 * seed);
      const pick = (items) => items[Math.floor(random() * items.length)];
      useNewBrowser();
      // Two students share one browser. `expected` is each one's attempt, as played with no interruption.
      const students = ["ada", "ben"].map((id) => ({
        server: newServer(id),
        tabs: [],
        expected: new Exercise(PUZZLES),
      }));
      const setNetwork = ({ server }, isWorking) => {
        network.onLine = isWorking || random() > 0.1;
        server.isDown = !isWorking && random() < 0.15 && "silently";
        // Until the course system has the attempt's id, only a failure that can be noticed is survived.
        const kinds = server.values["cmi.core.lesson_location"] ? [true, "silently"] : [true];
        server.failures = isWorking ? [] : [0, 1, 2].map(() => random() < 0.3 && pick(kinds));
      };
      async function openTab(student) {
        setNetwork(student, true);
        student.server.failures = [random() < 0.2];
        const tab = await load(open(student.server), { isServerUp: () => !student.server.isDown });
        student.tabs.push(tab);
        return tab;
      }
      const closeTabs = ({ tabs }) => {
        for (const tab of tabs.splice(0)) tab.leave();
      };
      /** One more visit, with a working server, must store exactly what the student has earned. */
      async function assertDelivered(student, label) {
        const { server, expected } = student;
        closeTabs(student);
        const before = `${storedResult(server)}`;
        setNetwork(student, true);
        const { exercise, leave } = await load(open(server));
        leave();
        const [score, status] = storedResult(server);
        assert.deepEqual(resultOf(exercise), resultOf(expected), label);
        assert.deepEqual(
          [Math.round(score ?? 0), status === "completed"],
          [expected.grade, expected.isComplete],
          label,
        );
        assert.deepEqual(
          new Exercise(PUZZLES, { ...expected, record: server.values["cmi.suspend_data"] ?? "", grade: 0 })
            .marks,
          expected.marks,
          label,
        );
        if (expected.isComplete && open === openEdx) assert.equal(server.published, expected.grade, label);
        counts.recoveries += Number(before !== `${storedResult(server)}`);
      }

      for (let step = 0; step < 30; step++) {
        const student = students[Number(random() < 0.25)];
        const { server, tabs, expected } = student;
        const label = `Seed ${seed}, step ${step}`;
        const scoreBefore = Math.round(storedResult(server)[0] ?? 0);
        const chance = random();
        server.onStore = () => {
          const score = Math.round(storedResult(server)[0] ?? 0);
          assert.ok(score <= student.expected.grade, `${label} stored ${score}`);
        };
        setNetwork(student, false);
        if (!tabs.length || (chance < 0.08 && tabs.length < 2 && storedResult(server)[1])) {
          counts.tabs += tabs.length;
          await openTab(student);
        } else if (chance < 0.16) {
          closeTabs(student);
          counts.returns++;
        } else if (chance < 0.21) {
          server.login++;
          counts.expiries++;
        } else if (chance < 0.26) {
          await assertDelivered(student, label);
          Object.assign(server, { values: {}, published: undefined });
          student.expected = new Exercise(PUZZLES);
          counts.attempts++;
          continue;
        } else {
          const tab = pick(tabs);
          if (!tab.session.isForCredit) continue;
          // A browser tells each tab of the other's changes. Both exercises then act on the same drawing.
          tab.session.mergeCopy();
          expected.merge(tab.exercise, true);
          expected.show(tab.exercise.current);
          const action = randomAction(random);
          action(expected);
          counts.silent += Number(server.failures[0] === "silently");
          await tab.act(action);
          counts.failures += Number(!tab.session.isSaved);
        }
        assert.ok(Math.round(storedResult(server)[0] ?? 0) >= scoreBefore, `${label} lowered the score`);
      }
      for (const student of students) await assertDelivered(student, `Seed ${seed}`);
    }
    assert.ok(Math.min(...Object.values(counts)) > 30, JSON.stringify(counts));
  });
}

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
  assert.deepEqual([review.session.isForCredit, ...storedResult(server)], [false, "50", "completed"]);
});

test("work is found again even if no commit of its visit arrived, but only by the same student", async () => {
  const servers = [newServer("ada"), newServer("ben"), newServer("")];
  const kept = [];
  for (const server of [servers[0], servers[2]]) {
    server.isDown = true;
    const { act, session } = await load(openMoodle(server));
    await act(drawBest);
    kept.push(session.isKept);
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
  const saving = act(drawBest);
  leave();
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
  await saving;
});

test("with storage blocked, saving works and no copy is claimed", async () => {
  storage.write = async () => false;
  const server = newServer();
  const { act, session } = await load(openMoodle(server));
  await act(drawBest);
  assert.deepEqual(
    [session.isKept, session.isSaved, ...storedResult(server)],
    [false, true, "50", "incomplete"],
  );
});

test("a copy holds no student id, and is removed after 180 days", async (t) => {
  await (await load(openMoodle(newServer("ada.lovelace")))).act(drawBest);
  assert.equal(storage.entries.size, 1);
  assert.doesNotMatch(JSON.stringify([...storage.entries]), /ada/);
  for (const [days, count] of [
    [179, 1],
    [181, 0],
  ]) {
    const later = Date.now() + days * 86_400_000;
    const clock = t.mock.method(Date, "now", () => later);
    await load(openMoodle(newServer("ben")));
    clock.mock.restore();
    assert.equal(storage.entries.size, count);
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
      (await load(openEdx(server))).leave();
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
    await (await load(openEdx(server))).act(drawBest);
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
  assert.deepEqual([session.isSaved, ...storedResult(server)], [true, "50", "incomplete"]);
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
  const older = await load(openEdx(server));
  await (await load(openEdx(server))).act(drawBest);
  await older.act((exercise) => press(exercise, "hint"));
  older.leave();
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});
