// The top of a graded exercise: the score, whether the work is saved, and “Hand in”.

import { html } from "lit-html";
import { command } from "../../figure/model/commands.js";
import { button, when } from "../widgets/controls.js";
import { askFirst } from "../widgets/dialogs.js";

/** @import { ScormSession } from "./scorm-session.js" */

/** @type {Record<string, string | undefined>} */
const NO_SESSION_TEXTS = {
  "no-api": "Nothing is recorded: no course system is connected.",
  "not-started": "Nothing is recorded: the course system did not start the activity. Reopen it.",
  unreadable: "Nothing is recorded: the course system could not read your earlier work. Reopen the activity.",
};
/** “Saving…” shows for at least this long, so that it does not flicker. */
const MIN_SAVING_MS = 500;
const STATE_TEXTS = { saving: "Saving…", saved: "Saved", sent: "Sent to the course system" };

/**
 * A warning names a cause only if there is evidence of that cause.
 * @param {ScormSession} session
 */
function warningText({ status: { cause }, isKept }) {
  const problem = cause === "offline" ? "You are offline." : "Not saved yet.";
  if (!isKept) return `${problem} Keep this page open, or your work is lost.`;
  if (cause === "redirected" || cause === "forbidden")
    return "Not saved. Your work is kept here: log in and reopen the activity.";
  return cause === "ok" || !cause
    ? `${problem} Your work is kept here. If this goes on, reopen the activity.`
    : `${problem} Your work is kept here, and will be sent.`;
}

/** @param {ScormSession} session @param {ScormSession["status"]["state"]} state */
function statusText(session, state) {
  const { isForCredit } = session.visit;
  if (!session.hasNewWork)
    return isForCredit
      ? ""
      : `Nothing is recorded: this visit is not for credit. Your recorded score stays ${session.openingGrade}.`;
  if (state === "failed") return warningText(session);
  return isForCredit
    ? STATE_TEXTS[state]
    : `This visit is not for credit. Your earlier work: ${STATE_TEXTS[state]}`;
}

/**
 * @param {import("../../lessons/exercise.js").Exercise} exercise
 * @param {ScormSession | string} opened The session, or the reason why there is none.
 * @param {() => void} redraw
 * @returns {() => unknown}
 */
export function createScoreboard(exercise, opened, redraw) {
  const session = typeof opened === "string" ? null : opened;
  /** A screen reader hears a warning, and then the first status after that warning. */
  let announcement = { text: "", isWarning: false };
  let savingTimer = 0;
  /** @param {ScormSession} session */
  function shownState({ status: { state } }) {
    if (state === "saving" && !savingTimer)
      savingTimer = window.setTimeout(() => {
        savingTimer = 0;
        redraw();
      }, MIN_SAVING_MS);
    return savingTimer && state !== "failed" ? "saving" : state;
  }
  return () => {
    const { grade, isComplete, hasNewPuzzles } = exercise;
    const text =
      (session ? statusText(session, shownState(session)) : NO_SESSION_TEXTS[String(opened)]) ?? "";
    const isWarning = Boolean(session?.hasNewWork && session.status.state === "failed");
    if (isWarning || announcement.isWarning) announcement = { text, isWarning };
    const handIn = askFirst(
      command("Hand in", () => exercise.handIn(), !isComplete),
      `Your score is ${grade} of 100. After you leave, the course system may not let you improve it.`,
    );
    const warning = () =>
      html`<b class="refusal">${text}</b> ${button(
        command("Try again", () => session?.save()),
        "link",
      )}`;
    return html`
      <header class="scoreboard">
        <p class="grade">Score: ${grade} of 100</p>
        <p class="recording">
          ${when(hasNewPuzzles && !isWarning, () => "The puzzles have changed, and each new one starts at 0.")}
          ${when(isComplete && session && !isWarning, () => "You have finished.")} ${isWarning ? warning() : text}
        </p>
        <p class="visually-hidden" role="status">${announcement.text}</p>
        ${when(session?.visit.isForCredit, () => button(handIn))}
      </header>`;
  };
}
