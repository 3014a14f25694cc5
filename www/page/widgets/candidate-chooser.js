// The algorithm's 40 candidates: five shapes, and the eight turns of one shape at a time.

import { html } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { formatSize } from "../../figure/state/format.js";
import { describeCandidate, FIRST_ID } from "../../lessons/algorithm-steps.js";
import { RULE_NAMES } from "../../lessons/examples.js";
import { plain, show, t } from "../localize.js";
import { keyedText } from "./controls.js";
import { thumbnail } from "./graphics.js";

/**
 * The hole's width and height, on two lines so that they fit a column.
 * @param {import("../../figure/model/display.js").Packing} packing
 */
const holeSize = ({ hole }) =>
  keyedText(hole ? plain(formatSize(hole)).replace(/\s/, "\n") : msg("candidates-no-hole"));

/**
 * @param {import("../app.js").App} app
 * @param {import("../../figure/solver/types.js").TriedCandidate[]} trials
 * @param {import("../../lessons/algorithm-steps.js").Step} step
 */
export function candidateChooser(app, trials, step) {
  const { figure } = app.model;
  const shownRule = trials[step.tried ?? step.kept ?? 0].rule;
  const goTo = (/** @type {number} */ index) => app.navigate({ step: FIRST_ID.candidate + index });
  const shapes = [...new Set(trials.map(({ rule }) => rule))].map((rule) => {
    const first = trials.findIndex((candidate) => candidate.rule === rule && candidate.packing);
    return html`<button aria-pressed=${rule === shownRule} ?disabled=${first < 0} @click=${() => goTo(first)}>${show(RULE_NAMES[rule])}</button>`;
  });
  const turns = trials.flatMap((candidate, i) => {
    const { rule, packing } = candidate;
    if (rule !== shownRule) return [];
    const label = plain(describeCandidate(candidate, figure));
    const className = i === step.kept ? "kept" : FIRST_ID.candidate + i > step.id ? "ahead" : "";
    return html`
      <button class=${className} title=${label} aria-label=${label}
        aria-pressed=${i === step.tried} ?disabled=${!packing} @click=${() => goTo(i)}
      >${packing ? html`${thumbnail(figure, packing)}${holeSize(packing)}` : "–"}</button>`;
  });
  return html`
    <div class="group">
      <div class="segments" role="group" aria-label=${t("candidates-shapes")}>${shapes}</div>
      <div class="candidates" role="group" aria-label=${t("candidates-turns")}>${turns}</div>
    </div>`;
}
