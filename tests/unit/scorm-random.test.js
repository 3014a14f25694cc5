// Seeded random visits to a graded exercise, with every kind of failure, on a clock that the test moves.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Exercise } from "../../www/lessons/exercise.js";
import { seededRandom } from "../../www/lessons/random.js";
import { newServer, openEdx, openMoodle, storedResult } from "../support/course-systems.js";
import { draw, drawBest, press } from "../support/exercises.js";
import { browser, load, PUZZLES, useNewBrowser, wait } from "../support/scorm-visits.js";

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
  const actions = [...common, ...common, ...common, reveal, (exercise) => exercise.handIn()];
  return actions[below(actions.length)];
}

/** What counts for the grade: each puzzle's mark, hints and state, the score, and whether the work is complete. */
const resultOf = ({ record, grade, isComplete }) => [
  record.split(";").map((entry) => entry.split(",", 3).join()),
  grade,
  isComplete,
];

const FAULTS = ["down", "hang", "redirect", 401, 403, 429, 503];

/** The stored score as a whole mark, and whether the stored status is final. */
function storedOutcome(server) {
  const [score = 0, status] = storedResult(server);
  return [Math.round(score), ["completed", "passed"].includes(status)];
}

async function runVisits(open, seed, count) {
  const random = seededRandom(7919 * seed);
  const pick = (items) => items[Math.floor(random() * items.length)];
  useNewBrowser();
  // Two students share one browser. `expected` is each one's attempt, as played with no interruption.
  const students = ["ada", "ben"].map((id) => ({
    server: newServer(id),
    tabs: [],
    expected: new Exercise(PUZZLES),
    highest: [0, false],
  }));
  let label = "";

  /** A check gets its answer at once, late, or after its time limit, so answers arrive in any order. */
  function setNetwork(status) {
    browser.answer = () => [status, pick([10, 10, 10, 700, 3000, 9000])];
    // Moodle answers "true" if its request gets no answer.
    for (const { server } of students)
      server.isDown = status !== 200 && (["down", "hang"].includes(status) ? "silently" : true);
    for (const { server } of students) server.latency = pick([0, 0, 200]);
    count(status);
  }

  /** This runs after each request that stores something, so also between the two commits of a pair. */
  function checkStored(student) {
    const [score, isFinal] = storedOutcome(student.server);
    assert.ok(
      score >= student.highest[0] && isFinal >= student.highest[1],
      `${label}: the stored result was lowered`,
    );
    assert.ok(score <= student.expected.grade, `${label}: ${score} was stored, and not earned`);
    student.highest = [score, isFinal];
  }

  function checkStatusLines() {
    for (const { server, tabs } of students) {
      const [score, isFinal] = storedOutcome(server);
      for (const { session, exercise } of tabs) {
        if (session.status.state !== "saved" || !session.hasNewWork || !session.visit.isForCredit) continue;
        const entries = (server.values["cmi.suspend_data"] ?? "").split(";");
        const isStored = exercise.marks.every((mark, i) => Number(/:(\d+)/.exec(entries[i])?.[1]) >= mark);
        assert.ok(
          isStored && score >= exercise.grade && isFinal >= exercise.isComplete,
          `${label}: “Saved” is untrue`,
        );
        count("saved");
      }
    }
  }
  // The session catches what a course system's API throws, so a failure is kept until the clock next moves.
  const failures = [];
  for (const student of students)
    student.server.onStore = () => {
      try {
        checkStored(student);
      } catch (error) {
        failures.push(error);
      }
    };
  browser.onTick = () => {
    assert.ifError(failures[0]);
    checkStatusLines();
  };
  const closeTabs = ({ tabs }) => Promise.all(tabs.splice(0).map((tab) => tab.leave()));

  /** One more visit, with a working server, must store exactly what the student has earned. */
  async function assertDelivered(student) {
    const { server, expected } = student;
    await closeTabs(student);
    const before = `${storedResult(server)}`;
    setNetwork(200);
    const { exercise, leave } = await load(open(server), { settleMs: 30_000 });
    await leave();
    assert.deepEqual(resultOf(exercise), resultOf(expected), label);
    const [score = 0, status] = storedResult(server);
    assert.deepEqual([Number(score), status === "completed"], [expected.grade, expected.isComplete], label);
    if (expected.isComplete && open === openEdx) assert.equal(server.published, expected.grade, label);
    if (before !== `${storedResult(server)}`) count("recovery");
  }

  for (let step = 0; step < 30; step++) {
    const student = students[Number(random() < 0.25)];
    const { server, tabs, expected } = student;
    const chance = random();
    label = `Seed ${seed}, step ${step}`;
    if (random() < 0.4) setNetwork(random() < 0.5 ? 200 : pick(FAULTS));
    browser.storage = random() < 0.15 ? "stalled" : "ok";
    count(browser.storage);
    if (!tabs.length || (chance < 0.08 && tabs.length < 2)) {
      // The activity cannot be opened without a server. Its first commit, which has the attempt's id, arrives.
      setNetwork(200);
      count(`tab ${tabs.length + 1}`);
      tabs.push(await load(open(server), { settleMs: 1100 }));
    } else if (chance < 0.16) await closeTabs(student);
    else if (chance < 0.21) {
      server.login++;
      count("new login");
    } else if (chance < 0.26) {
      await assertDelivered(student);
      Object.assign(server, { values: {}, published: undefined });
      Object.assign(student, { expected: new Exercise(PUZZLES), highest: [0, false] });
      count("new attempt");
    } else if (chance < 0.36) {
      for (const { session } of tabs) session.retry();
      await wait(10_000);
    } else {
      const { session, exercise, act } = pick(tabs);
      if (!session.visit.isForCredit) continue;
      // Both exercises act on the same drawing.
      expected.merge(exercise, true);
      expected.show(exercise.current);
      const action = randomAction(random);
      action(expected);
      await act(action, pick([0, 30, 300, 2000, 12_000]));
      count(session.status.state === "failed" ? "warning" : "no warning");
    }
  }
  for (const student of students) await assertDelivered(student);
}

for (const [name, open] of Object.entries({ Moodle: openMoodle, "Open edX": openEdx }))
  test(`in ${name}, “Saved” is true at every moment, no stored result is lowered, and no work is lost`, async () => {
    const counts = {};
    const count = (kind) => Object.assign(counts, { [kind]: (counts[kind] ?? 0) + 1 });
    for (let seed = 1; seed <= 100; seed++) await runVisits(open, seed, count);
    const kinds = [...FAULTS, "saved", "warning", "stalled", "tab 2", "new login", "new attempt", "recovery"];
    assert.deepEqual(
      kinds.filter((kind) => !(counts[kind] > 20)),
      [],
      JSON.stringify(counts),
    );
  });
