// The legend of the figure's marks. Its swatches are SVG coloured by the style sheet.

import { html } from "lit-html";
import { msg } from "../../figure/i18n/words.js";
import { show, t } from "../localize.js";

/** @import { Words } from "../../figure/i18n/words.js" */

/**
 * @param {string} className
 * @param {string} outline The path to stroke, in a 24 × 24 box.
 * @param {string} solid The path to fill.
 * @param {Words} meaning
 */
const entry = (className, outline, solid, meaning) =>
  html`<li><svg class=${className} viewBox="0 0 24 24" aria-hidden="true"><path d=${outline} /><path class="solid" d=${solid} /></svg>${show(meaning)}</li>`;

/** @param {boolean} free Whether points may leave the boundary. Their grid lines have no arrowheads. */
export const figureLegend = (free) => html`
  <ul class="figure-legend" aria-label=${t("legend")}>
    ${entry("corner-mark", "M5 1H23V19H5Z", "M5 5L19 19H5ZM0 19a5 5 0 1 1 0 .1", msg("legend-corner"))}
    ${entry("hollow-point", "M5 12a7 7 0 1 1 0 .1Z", "", msg("legend-unused"))}
    ${entry("grid-line", "M0 12H24", free ? "" : "M24 12l-10 -5v10", free ? msg("legend-line") : msg("legend-arrow"))}
    ${entry("gap", "M2 2H22V22H2ZM2 12L12 2M2 22L22 2M12 22L22 12", "", msg("legend-hole"))}
  </ul>`;
