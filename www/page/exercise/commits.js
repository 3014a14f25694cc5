// Decides what to commit next. These functions are pure, and each habit of a course system has one of them.

/**
 * @typedef {import("../../lessons/exercise.js").StoredWork & {marks: number[]}} Work
 * @typedef {Record<string, string | number>} Values The elements to set before one commit, in order, without `cmi.`.
 *
 * @typedef {object} Delivery What is known about the values that the course system holds.
 * @property {import("./scorm-api.js").Stored} opening What the course system held when the visit began.
 * @property {Work | null} sent The work of the last commit. Null while the visit has sent no work.
 * @property {Work | null} confirmed The last work that is known to have arrived.
 * @property {number} commitCount
 *
 * @typedef {object} Visit
 * @property {boolean} isForCredit
 * @property {boolean} hasNewPuzzles Whether the stored work is for other puzzles, and must be replaced.
 * @property {string} attemptId
 * @property {string[]} reportNames The puzzles' names. Empty if the course system has no interactions.
 */

/** Too small to show in a gradebook. */
const SCORE_NUDGE = 1e-6;

/**
 * Whether the visit has work to send. Once it has, every commit holds all of that work, which repairs a loss that no
 * check noticed.
 * @type {(work: Work, delivery: Delivery, visit: Visit) => boolean}
 */
export function hasWorkToSend(work, { opening, sent }, { isForCredit, hasNewPuzzles }) {
  const isNewlyComplete = work.isComplete && !opening.isComplete && opening.status !== "failed";
  const isAhead = work.record !== opening.record || work.grade > opening.grade || isNewlyComplete;
  return Boolean(sent) || isAhead || opening.isInterim || (isForCredit && hasNewPuzzles);
}

/** @type {(work: Work, delivery: Delivery, visit: Visit) => Values[]} */
export function nextCommits(work, delivery, visit) {
  const { opening, commitCount } = delivery;
  /** @param {Values} values @param {number} i */
  const withLocation = (values, i) => ({ ...locationValues(work, visit, commitCount + i), ...values });
  if (!hasWorkToSend(work, delivery, visit)) {
    const isUnstarted = ["not attempted", "browsed"].includes(opening.status);
    if (!visit.isForCredit) return isUnstarted ? [PREVIEW_VALUES] : [];
    return [withLocation(isUnstarted ? { "core.lesson_status": "incomplete" } : {}, 0)];
  }
  const values = workValues(work, delivery, visit);
  return [...interimCommits(work, delivery, visit), values].map(withLocation);
}

/** Moodle completes an attempt that ends with no status, even in Preview. */
const PREVIEW_VALUES = { "core.lesson_status": "browsed" };

/**
 * The last number differs in each commit, so that Moodle sends the attempt's id every time.
 * @type {(work: Work, visit: Visit, commitCount: number) => Values}
 */
const locationValues = ({ current, puzzleCount }, { attemptId }, commitCount) => ({
  "core.lesson_location": [current, attemptId, puzzleCount, commitCount].join(),
  "core.exit": "suspend",
});

/**
 * Open edX publishes the score when a final status is set, so a final status is always set, and after the score.
 * @type {(work: Work, delivery: Delivery, visit: Visit) => Values}
 */
function workValues(work, { opening }, visit) {
  const { record, grade, isComplete, marks } = work;
  const status = statusFor(work, opening, visit);
  return {
    ...Object.assign({}, ...visit.reportNames.map((name, i) => interactionValues(name, marks[i], i))),
    "core.score.min": 0,
    "core.score.max": 100,
    suspend_data: record,
    ...((grade > 0 || isComplete || visit.hasNewPuzzles) && { "core.score.raw": grade }),
    ...(status && { "core.lesson_status": status }),
  };
}

/**
 * By default, Moodle's report shows only an interaction's response, so the response has the name and the mark.
 * @type {(name: string, mark: number, index: number) => Values}
 */
const interactionValues = (name, mark, index) => ({
  [`interactions.${index}.id`]: name.replace(/\W+/g, "-"),
  [`interactions.${index}.type`]: "fill-in",
  [`interactions.${index}.student_response`]: `${name}: ${mark}`,
  [`interactions.${index}.result`]: mark,
});

/**
 * Open edX does not tell the stored status. That status may be final, so `incomplete` is not set over it.
 * @type {(work: Work, opening: Delivery["opening"], visit: Visit) => string}
 */
function statusFor({ isComplete }, { status, isInterim }, { hasNewPuzzles }) {
  if (isComplete) return status === "passed" && !isInterim ? "passed" : "completed";
  return status === "unknown" && !hasNewPuzzles ? "" : "incomplete";
}

/**
 * Moodle sends only the values that have changed, and counts a value as sent even if its request failed. So values that
 * may have been lost are first committed in a form that differs, but is no lower: a space after the record, scores that
 * round to the true scores, and the other final status.
 * @type {(work: Work, delivery: Delivery, visit: Visit) => Values[]}
 */
function interimCommits(work, delivery, visit) {
  const { opening, sent, confirmed } = delivery;
  const repeatsScore = sent?.grade === work.grade && work.grade !== opening.grade;
  if (sent === confirmed && !repeatsScore) return [];
  const nudge = (/** @type {number} */ score) => (score < 100 ? score + SCORE_NUDGE : score - SCORE_NUDGE);
  const grade = work.grade && nudge(work.grade);
  const values = workValues(
    { ...work, record: `${work.record} `, grade, marks: work.marks.map(nudge) },
    delivery,
    visit,
  );
  const isStatusInDoubt = sent?.isComplete && !(confirmed ?? opening).isComplete;
  return [isStatusInDoubt ? { ...values, "core.lesson_status": "passed" } : values];
}
