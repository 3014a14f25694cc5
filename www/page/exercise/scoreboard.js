// The top of a graded exercise: the score, whether the work is saved, and “Hand in”.

import { html } from "lit-html";
import { msg, sentences } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { plain, t } from "../localize.js";
import { button, when } from "../widgets/controls.js";
import { askFirst } from "../widgets/dialogs.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { ScormSession } from "./scorm-session.js" */

/** @type {Record<string, Words | undefined>} */
const NO_SESSION_TEXTS = {
  "no-api": msg("no-course-system"),
  "not-started": msg("not-started"),
  unreadable: msg("unreadable"),
};
/** “Saving…” shows for at least this long, so that it does not flicker. */
const MIN_SAVING_MS = 500;
const STATE_TEXTS = { saving: msg("saving"), saved: msg("saved"), sent: msg("sent") };

/**
 * A warning names a cause only if there is evidence of that cause.
 * @param {ScormSession} session
 */
function warningText({ status: { cause }, isKept }) {
  const problem = cause === "offline" ? msg("offline") : msg("not-saved");
  if (!isKept) return sentences(problem, msg("keep-open"));
  if (cause === "redirected" || cause === "forbidden") return msg("log-in");
  return cause === "ok" || !cause ? sentences(problem, msg("kept-reopen")) : sentences(problem, msg("kept"));
}

/** @param {ScormSession} session @param {ScormSession["status"]["state"]} state */
function statusText(session, state) {
  const { isForCredit } = session.visit;
  if (!session.hasNewWork) return isForCredit ? "" : msg("no-credit", { grade: session.openingGrade });
  if (state === "failed") return warningText(session);
  return isForCredit ? STATE_TEXTS[state] : msg("no-credit-earlier", { status: STATE_TEXTS[state] });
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
    const text = plain(
      (session ? statusText(session, shownState(session)) : NO_SESSION_TEXTS[String(opened)]) ?? "",
    );
    const isWarning = Boolean(session?.hasNewWork && session.status.state === "failed");
    if (isWarning || announcement.isWarning) announcement = { text, isWarning };
    const handIn = askFirst(
      command(msg("hand-in"), () => exercise.handIn(), !isComplete),
      msg("hand-in-question"),
      msg("hand-in-cost", { grade }),
    );
    const warning = () =>
      html`<b class="refusal">${text}</b> ${button(
        command(msg("try-again"), () => session?.save()),
        "link",
      )}`;
    return html`
      <header class="scoreboard">
        <p class="grade">${t("grade", { grade })}</p>
        <p class="recording">
          ${when(hasNewPuzzles && !isWarning, () => t("puzzles-changed"))}
          ${when(isComplete && session && !isWarning, () => t("finished"))} ${isWarning ? warning() : text}
        </p>
        <p class="visually-hidden" role="status">${announcement.text}</p>
        ${when(session?.visit.isForCredit, () => button(handIn))}
      </header>`;
  };
}
