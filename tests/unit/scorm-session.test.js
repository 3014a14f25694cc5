// What a course system holds after failed commits, leaving and returning.

import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Exercise } from "../../www/lessons/exercise.js";
import { seededRandom } from "../../www/lessons/random.js";
import { ScormSession } from "../../www/page/exercise/scorm-session.js";
import { newServer, openEdx, openMoodle, storedResult } from "../support/course-systems.js";
import { draw, drawBest, levelPuzzles, press } from "../support/exercises.js";

const network = { onLine: true };
Object.defineProperty(globalThis, "navigator", { value: network, configurable: true });
beforeEach(() => {
  network.onLine = true;
});

const PUZZLES = await levelPuzzles([1, 3], 42);

/** Loads the activity on an API. `act` changes the exercise and then saves it, as the page does. */
function load(api) {
  const session = new ScormSession(api);
  const exercise = new Exercise(PUZZLES, session.stored);
  const act = (action) => {
    action?.(exercise);
    session.save(exercise);
  };
  act();
  return { api, session, exercise, act, leave: () => session.finish(exercise) };
}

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

function playUninterrupted(actions) {
  const exercise = new Exercise(PUZZLES);
  for (const action of actions) action(exercise);
  return exercise;
}

for (const [name, open] of Object.entries({ Moodle: openMoodle, "Open edX": openEdx })) {
  test(`in ${name}, each successful save stores what an uninterrupted visit would have earned`, () => {
    const counts = { recoveries: 0, returns: 0, completions: 0 };
    for (let seed = 1; seed <= 150; seed++) {
      const random = seededRandom(7919 * seed);
      const server = newServer();
      network.onLine = true;
      let visit = load(open(server));
      // A visit that ends unsaved loses the actions since the last commit that arrived.
      let [actions, storedActions, storedScore] = [[], [], 0];
      server.onStore = (names) => {
        if (names.includes("cmi.suspend_data") || visit.session.isSaved) storedActions = actions;
        const score = Number(storedResult(server)[0]);
        assert.ok(score >= storedScore && score <= visit.exercise.grade, `Seed ${seed} stored ${score}`);
        storedScore = score;
      };
      for (let step = 0; step < 25 && visit.session.isForCredit; step++) {
        const wasSaved = visit.session.isSaved;
        const chance = random();
        network.onLine = random() > 0.15;
        server.failures = [random() < 0.3, random() < 0.3, random() < 0.3];
        if (chance < 0.1) {
          // Only the activity's frame is reloaded, so the API object stays. Open edX's would need the network.
          if (open === openEdx && !wasSaved) continue;
          visit.leave();
          visit = load(visit.api);
        } else if (chance < 0.25) {
          visit.leave();
          actions = storedActions.filter(
            (action) => action !== handIn || storedResult(server)[1] === "completed",
          );
          visit = load(open(server));
          counts.returns++;
        } else if (chance < 0.35) visit.act();
        else {
          const action = randomAction(random);
          actions = [...actions, action];
          visit.act(action);
        }
        if (!visit.session.isSaved || !visit.session.isForCredit) continue;
        const { grade, isComplete, record } = playUninterrupted(actions);
        assert.deepEqual(
          [...storedResult(server), server.values["cmi.suspend_data"]],
          [String(grade), isComplete ? "completed" : "incomplete", record],
          `Seed ${seed}, step ${step}`,
        );
        if (isComplete && open === openEdx) assert.equal(server.published, grade);
        counts.recoveries += Number(!wasSaved);
        counts.completions += Number(isComplete);
      }
    }
    assert.ok(Math.min(...Object.values(counts)) > 50, JSON.stringify(counts));
  });
}

test("if the very first commit fails, the score and the status still arrive", () => {
  const server = { ...newServer(), failures: [true] };
  load(openMoodle(server)).act();
  assert.deepEqual(storedResult(server), ["0", "incomplete"]);
});

test("Preview does not use up the attempt, and does not change one that has begun", () => {
  const server = newServer();
  const preview = () => {
    const visit = load(openMoodle(server, "browse"));
    visit.act(drawBest);
    visit.leave();
    return storedResult(server);
  };
  assert.deepEqual(preview(), [undefined, "browsed"]);
  const graded = load(openMoodle(server));
  graded.act(drawBest);
  graded.leave();
  assert.deepEqual(preview(), ["50", "incomplete"]);
});

test("closing an older tab that has nothing new does not undo newer work", () => {
  const server = newServer();
  const older = load(openEdx(server));
  load(openEdx(server)).act(drawBest);
  older.leave();
  assert.deepEqual(storedResult(server), ["50", "incomplete"]);
});

test("a status of passed, and a whole score, survive a return", () => {
  const server = newServer();
  server.values = { "cmi.core.score.raw": "57", "cmi.core.lesson_status": "passed" };
  load(openEdx(server));
  assert.deepEqual(storedResult(server), ["57", "passed"]);
});
