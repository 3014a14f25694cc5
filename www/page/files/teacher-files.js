// The Share dialog's forms that make files for a class: a standalone web page, or a graded SCORM package.

import { html } from "lit-html";
import { EMPTY_FIGURE, hasManyPoints } from "../../figure/state/figure.js";
import { DEFAULT_ROUTE, LEVELS, SEED_RULE, writeFields } from "../../formats/fields.js";
import { isWholeNumber } from "../../formats/lesson-fields.js";
import { fieldsToFragment } from "../../formats/link.js";
import { scormPackage } from "../../formats/scorm-package.js";
import { NAME, standalonePage } from "../../formats/standalone-page.js";
import { PUZZLE_LIMIT_MESSAGE } from "../views/your-turn.js";
import { downloadStatus } from "./download.js";
import { instructionField, titleField } from "./draft-fields.js";
import { fileNameStem } from "./file-name.js";

/** @import { App } from "../app.js" */
/** @import { Snapshot } from "../../formats/fields.js" */

const SEED_COUNT = 1e9;

const MOODLE_SETTINGS = html`
  <div class="quiet">
    In Moodle, other settings give wrong grades, so use these:
    <ul>
      <li>Grading method: Highest grade. Maximum grade: 100.</li>
      <li>Attempts grading: Highest attempt.</li>
      <li>Force completed, Force new attempt and Lock after final attempt: No.</li>
      <li>Completion: by a minimum score, not by “Passed”.</li>
    </ul>
  </div>`;

/** @param {Snapshot} snapshot */
const toFragment = (snapshot) => fieldsToFragment(writeFields(snapshot, true));

/**
 * @param {App} app
 * @param {Snapshot} snapshot The initial state of the standalone web page.
 * @param {import("./draft-fields.js").Draft} draft
 */
export function teacherFiles(app, snapshot, draft) {
  const { route, model } = app;
  const status = downloadStatus();
  const currentLevel = route.view === "turn" && !route.mine ? route.level : 0;
  const chosenSeed = route.seed === DEFAULT_ROUTE.seed ? "" : route.seed;

  const script = `(${wholeBundle})();`;

  /** @param {Event} event */
  const makePage = (event) => {
    event.preventDefault();
    const page = standalonePage({ ...draft, link: toFragment(snapshot) }, script);
    status.give(new Blob([page], { type: "text/html" }), `${fileNameStem(draft.title)}-page.html`);
  };

  /** @param {Event} event */
  const makePackage = async (event) => {
    event.preventDefault();
    const fields = new FormData(/** @type {HTMLButtonElement} */ (event.currentTarget).form ?? undefined);
    const levels = fields.getAll("level").join();
    // A random seed keeps the graded puzzles different from those that a student can open, and reveal, elsewhere.
    const seed = String(fields.get("seed")).trim() || String(Math.floor(Math.random() * SEED_COUNT));
    // With no level ticked, the package grades the current figure instead.
    const seedError = isWholeNumber(seed) ? "" : SEED_RULE;
    const error = levels ? seedError : gradingError(model);
    if (error) return status.say(html`<span class="refusal">${error}</span>`);
    const figure = levels ? null : { ...model.figure, layers: EMPTY_FIGURE.layers, attempt: null };
    const link = toFragment({
      route: { ...DEFAULT_ROUTE, seed: levels ? Number(seed) : DEFAULT_ROUTE.seed },
      figure,
      viewFigure: null,
    });
    const zip = await scormPackage(draft.title || NAME, standalonePage({ ...draft, link, levels }, script));
    status.give(
      new Blob([new Uint8Array(zip)], { type: "application/zip" }),
      `${fileNameStem(draft.title)}-scorm.zip`,
      levels && `Its seed is ${seed}.`,
    );
  };

  const levelCheckboxes = LEVELS.map(
    (level) => html`
      <label class="field">
        <input type="checkbox" name="level" value=${level} aria-label="Level ${level}" ?checked=${level === currentLevel}>${level}
      </label>`,
  );
  // There are two forms, so that Enter in a field makes the file that the field belongs to. Enter clicks
  // the form's button even in a sandbox without `allow-forms`, which blocks the `submit` event.
  return html`
    <form class="files">
      <h3>Files for a class, which need no server</h3>
      ${titleField(draft)}
      ${instructionField(draft)}
      <div class="row">
        <button class="primary" @click=${makePage}>Web page</button>
        <span class="quiet">Opens on what is showing. Mail it or upload it.</span>
      </div>
    </form>
    <form class="files">
      <div class="row">
        <button class="primary" @click=${makePackage}>SCORM package</button>
        <span class="quiet">This figure as a graded puzzle or, if you tick any, these levels of Your turn. The seed picks their points.</span>
      </div>
      <div class="row">
        ${levelCheckboxes}
        <label class="field">Seed <input name="seed" class="seed" inputmode="numeric" placeholder="random" value=${chosenSeed}></label>
      </div>
      ${MOODLE_SETTINGS} ${status.line}
    </form>`;
}

/**
 * The reason why the figure cannot be graded, or "" if it can be.
 * @param {App["model"]} model
 */
function gradingError({ figure, answer }) {
  if (!answer.rectangles.length || hasManyPoints(figure))
    return `${PUZZLE_LIMIT_MESSAGE} Change the figure, or tick some levels.`;
  return answer.optimal
    ? ""
    : "The best packing of these points is not proved, so it cannot be graded. Use fewer points.";
}
