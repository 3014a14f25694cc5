// The table of the algorithm's 40 candidates: a row for each of 5 shapes, and a column for each of 8 symmetries.

import { html } from "lit-html";
import { formatSize, RULE_NAMES } from "../../figure/state/format.js";
import { describeCandidate, FIRST_ID, symmetryName } from "../../lessons/algorithm-steps.js";
import { keyedText } from "./controls.js";
import { thumbnail } from "./graphics.js";

/**
 * A column header: the letter F, rotated or mirrored by the column's symmetry.
 * @param {import("../../figure/solver/types.js").Symmetry} symmetry
 */
function symmetryHeader(symmetry) {
  const name = symmetryName(symmetry);
  const x = symmetry.flipX ? -1 : 1;
  const y = symmetry.flipY ? -1 : 1;
  const matrix = symmetry.transpose ? [0, -x, -y, 0] : [x, 0, 0, y];
  return html`
    <th scope="col" title=${name}>
      <svg class="symmetry" viewBox="-8 -8 16 16" role="img" aria-label=${name}>
        <path d="M4 -6H-3V6M-3 0H2" transform="matrix(${matrix} 0 0)" />
      </svg>
    </th>`;
}

/**
 * The hole's width and height, on two lines so that they fit a column.
 * @param {import("../../figure/model/display.js").Packing} packing
 */
const holeSize = ({ hole }) => keyedText(hole ? formatSize(hole).replace("\u00a0", "\n") : "no hole");

/**
 * @param {import("../app.js").App} app
 * @param {import("../../figure/solver/types.js").TriedCandidate[]} trials
 * @param {import("../../lessons/algorithm-steps.js").Step} step
 */
export function candidateTable(app, trials, step) {
  const { figure } = app.model;
  const headers = trials.slice(0, 8).map(({ symmetry }) => symmetryHeader(symmetry));
  const cells = trials.map((candidate, i) => {
    const { packing } = candidate;
    const id = FIRST_ID.candidate + i;
    const label = describeCandidate(candidate, figure);
    const className = i === step.kept ? "kept" : id > step.id ? "ahead" : "";
    return html`
      <td>
        <button class=${className} title=${label} aria-label=${label}
          aria-pressed=${i === step.tried} ?disabled=${!packing} @click=${() => app.navigate({ step: id })}
        >${packing ? html`${thumbnail(figure, packing)}${holeSize(packing)}` : "–"}</button>
      </td>`;
  });
  const rows = [0, 8, 16, 24, 32].map(
    (first) =>
      html`<tr><th scope="row">${RULE_NAMES[trials[first].rule]}</th>${cells.slice(first, first + 8)}</tr>`,
  );
  return html`
    <table class="candidates">
      <caption class="quiet">Each shape, turned or mirrored like its F, and its hole’s width × height. Choose one.</caption>
      <thead><tr><td></td>${headers}</tr></thead>
      <tbody>${rows}</tbody>
    </table>`;
}
