// The Share dialog's forms that make files for a class: a standalone web page, or a graded SCORM package.

import { html } from "lit-html";
import { msg, sentences } from "../../figure/i18n/words.js";
import { EMPTY_FIGURE, hasManyPoints } from "../../figure/state/figure.js";
import { DEFAULT_ROUTE, LEVELS, writeFields } from "../../formats/fields.js";
import { isWholeNumber } from "../../formats/lesson-fields.js";
import { fieldsToFragment } from "../../formats/link.js";
import { scormPackage } from "../../formats/scorm-package.js";
import { NAME, standalonePage } from "../../formats/standalone-page.js";
import { ownCatalog } from "../language/own-catalog.js";
import { pageLocale, show, t } from "../localize.js";
import { PUZZLE_LIMIT_MESSAGE } from "../views/your-turn.js";
import { toAsciiDigits } from "../widgets/controls.js";
import { downloadStatus } from "./download.js";
import { instructionField, titleField } from "./draft-fields.js";
import { fileNameStem } from "./file-name.js";

/** @import { App } from "../app.js" */
/** @import { Snapshot } from "../../formats/fields.js" */

const SEED_COUNT = 1e9;

const MOODLE_SETTINGS = html`
  <div class="quiet">
    ${t("moodle-settings")}
    <ul>
      <li>${t("moodle-method")}</li>
      <li>${t("moodle-attempts")}</li>
      <li>${t("moodle-force")}</li>
      <li>${t("moodle-completion")}</li>
    </ul>
  </div>`;

/**
 * A page that opens on a snapshot, in the language that is showing.
 * @param {Snapshot} snapshot
 * @param {Omit<import("../../formats/standalone-page.js").Preset, "link">} preset
 */
function pageFor(snapshot, preset) {
  const locale = pageLocale();
  const link = fieldsToFragment(
    writeFields({ ...snapshot, route: { ...snapshot.route, lang: locale.tag } }, true),
  );
  const [language, messages] = ownCatalog() ?? [];
  return standalonePage(
    { ...preset, link, ...(messages && { language, messages }) },
    `(${wholeBundle})();`,
    locale,
  );
}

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

  /** @param {Event} event */
  const makePage = (event) => {
    event.preventDefault();
    const page = pageFor(snapshot, draft);
    status.give(new Blob([page], { type: "text/html" }), `${fileNameStem(draft.title)}-page.html`);
  };

  /** @param {Event} event */
  const makePackage = async (event) => {
    event.preventDefault();
    const fields = new FormData(/** @type {HTMLButtonElement} */ (event.currentTarget).form ?? undefined);
    const levels = fields.getAll("level").join();
    // A random seed keeps the graded puzzles different from those that a student can open, and reveal, elsewhere.
    const seed =
      toAsciiDigits(String(fields.get("seed")).trim()) || String(Math.floor(Math.random() * SEED_COUNT));
    // With no level ticked, the package grades the current figure instead.
    const seedError = isWholeNumber(seed) ? "" : msg("seed-rule");
    const error = levels ? seedError : gradingError(model);
    if (error) return status.say(html`<span class="refusal">${show(error)}</span>`);
    const figure = levels ? null : { ...model.figure, layers: EMPTY_FIGURE.layers, attempt: null };
    const route = { ...DEFAULT_ROUTE, seed: levels ? Number(seed) : DEFAULT_ROUTE.seed };
    const zip = await scormPackage(
      draft.title || NAME,
      pageFor({ route, figure, viewFigure: null }, { ...draft, levels }),
    );
    status.give(
      new Blob([new Uint8Array(zip)], { type: "application/zip" }),
      `${fileNameStem(draft.title)}-scorm.zip`,
      levels && msg("seed-chosen", { seed }),
    );
  };

  const levelCheckboxes = LEVELS.map(
    (level) => html`
      <label class="field">
        <input type="checkbox" name="level" value=${level} aria-label=${t("level", { level })} ?checked=${level === currentLevel}>${show(level)}
      </label>`,
  );
  // There are two forms, so that Enter in a field makes the file that the field belongs to. Enter clicks
  // the form's button even in a sandbox without `allow-forms`, which blocks the `submit` event.
  return html`
    <form class="files">
      <h3>${t("class-files")}</h3>
      ${titleField(draft)}
      ${instructionField(draft)}
      <div class="row">
        <button class="primary" @click=${makePage}>${t("web-page")}</button>
        <span class="quiet">${t("web-page-note")}</span>
      </div>
    </form>
    <form class="files">
      <div class="row">
        <button class="primary" @click=${makePackage}>${t("scorm-package")}</button>
        <span class="quiet">${t("scorm-note")}</span>
      </div>
      <div class="row">
        ${levelCheckboxes}
        <label class="field">${t("seed")} <input name="seed" class="seed" inputmode="numeric" placeholder=${t("seed-random")} value=${chosenSeed}></label>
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
    return sentences(PUZZLE_LIMIT_MESSAGE, msg("change-figure"));
  return answer.optimal ? "" : msg("not-proved");
}
