// All 40 candidates, shape by symmetry.

import { html } from "lit-html";
import { candidateWords, FIRST_ID, symmetryName } from "../../lessons/steps.js";
import { RULE_NAMES } from "../../state/words.js";
import { thumbnail } from "./graphics.js";

const SIGNS = ["=", "↔", "↕", "180°", "/", "90°", "270°", "\\"];

/**
 * @param {import("../app.js").App} app
 * @param {import("../../solver/teaching.js").Candidate[]} trials
 * @param {import("../../lessons/steps.js").Step} step
 */
export function candidateTable(app, trials, step) {
  const { figure } = app.model;
  const heads = SIGNS.map((sign, i) => {
    const name = symmetryName(trials[i].symmetry);
    return html`<th scope="col" title=${name}><span aria-hidden="true">${sign}</span><span class="unseen">${name}</span></th>`;
  });
  const cells = trials.map((candidate, i) => {
    const [id, words] = [FIRST_ID.candidate + i, candidateWords(candidate, figure)];
    return html`
      <td>
        <button class=${i === step.kept ? "kept" : id > step.id ? "ahead" : ""} title=${words} aria-label=${words}
          aria-pressed=${i === step.trying} ?disabled=${!candidate.packing} @click=${() => app.go({ step: id })}
        >${candidate.packing ? thumbnail(figure, candidate.packing) : "–"}</button>
      </td>`;
  });
  const rows = [0, 8, 16, 24, 32].map(
    (first) =>
      html`<tr><th scope="row">${RULE_NAMES[trials[first].rule]}</th>${cells.slice(first, first + 8)}</tr>`,
  );
  return html`
    <table class="candidates">
      <caption class="quiet">Each shape as it is, mirrored and turned. Choose one.</caption>
      <thead><tr><td></td>${heads}</tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}
