// Chooses a box for imported points, shows what the importer guessed, and asks what to do if some miss the
// boundary.

import { html } from "lit-html";
import { msg, sentences, untranslated } from "../../figure/i18n/words.js";
import { command } from "../../figure/model/commands.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { MAX_FREE_POINTS } from "../../figure/state/figure.js";
import { formatBox, formatPair } from "../../figure/state/format.js";
import { PointList } from "../../figure/state/point-list.js";
import { show, t } from "../localize.js";
import { moveOntoBoundary, shifted, shiftedRectangles } from "../point-transforms.js";
import { button } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";
import { showImportedPacking } from "./imported-packing.js";

/** @import { Words } from "../../figure/i18n/words.js" */
/** @import { Figure } from "../../figure/state/figure.js" */

const MAX_LISTED = 8;

/**
 * The least x and y of the points, and the smallest box at the origin that reaches them all.
 * @param {Float64Array} coordinates
 */
function extremes(coordinates) {
  const [min, max] = [
    [Infinity, Infinity],
    [0, 0],
  ];
  for (let i = 0; i < coordinates.length; i++) {
    min[i % 2] = Math.min(min[i % 2], coordinates[i]);
    max[i % 2] = Math.max(max[i % 2], coordinates[i]);
  }
  return { min, bounds: { width: max[0], height: max[1] } };
}

/**
 * @param {import("../app.js").App} app
 * @param {Figure} current The figure that the points go into.
 * @param {import("../../formats/import/index.js").Imported} imported
 * @param {(offer: string) => void} reread Opens the file again, in the other reading that a guess offers.
 */
export function fitPoints(app, current, imported, reread) {
  const { coordinates, lines, guesses, width, height, anchor, isOwnCsv } = imported;
  const points = PointList.of(coordinates);
  const { min, bounds } = extremes(coordinates);
  /**
   * The box does not grow for a mere rounding error.
   * @param {"width" | "height"} side
   */
  const grownSize = (side) => (bounds[side] > current[side] * (1 + 1e-9) ? bounds[side] : current[side]);
  const problem = points.count <= MAX_FREE_POINTS ? (anchor ?? current.problem) : "boundary";
  const figure = {
    ...current,
    points,
    problem,
    width: width ?? grownSize("width"),
    height: height ?? grownSize("height"),
  };

  // Our CSV states its rule unless that is the boundary's. Older exports state none, and may have points inside.
  if (
    isOwnCsv &&
    !anchor &&
    problem !== "boundary" &&
    !findInvalidPoints({ ...figure, problem: "boundary" }).length
  )
    figure.problem = "boundary";

  /** @param {Figure} fitted @param {Words} [extra] */
  function accept(fitted, extra = "") {
    app.replaceUserFigure(fitted);
    const isResized = fitted.width !== current.width || fitted.height !== current.height;
    const packing = showImportedPacking(app, imported);
    const message = sentences(
      msg("points-opened", { count: points.count }),
      isResized && msg("box-resized", { box: formatBox(fitted, 15) }),
      extra,
      packing?.message,
    );
    if (packing?.isWarning) app.toasts.warn(message);
    else app.toasts.info(message);
  }

  const notes = guesses.map(({ note }) => html`<p>${show(untranslated(note))}</p>`);
  const offerLabels = {
    "swap-axes": msg("guesses-swap"),
    "drop-first": msg("guesses-drop", { line: `${lines?.[0]}` }),
    "two-points": msg("guesses-two-points"),
  };
  const readings = guesses.flatMap(({ offer }) =>
    offer ? [button(command(offerLabels[offer], () => reread(offer)))] : [],
  );
  const invalid = findInvalidPoints(figure);
  if (!invalid.length) {
    accept(figure);
    if (!guesses.length) return;
    const content = html`${notes}<div class="row closes">${readings}</div>`;
    openDialog(msg("guesses-title"), content, { closeLabel: msg("guesses-keep") });
    return;
  }
  const count = invalid.length;
  const move = () =>
    accept({ ...figure, points: moveOntoBoundary(figure, invalid) }, msg("miss-moved", { count }));
  const offers = [command(msg("miss-move"), move)];
  /** @type {Figure[]} */
  const [freed, shrunk] = [
    { ...figure, problem: anchor ?? "any" },
    { ...figure, ...bounds, problem: "boundary" },
  ];
  if (points.count <= MAX_FREE_POINTS && !findInvalidPoints(freed).length)
    offers.push(command(msg("miss-keep"), () => accept(freed)));
  if (Math.min(bounds.width, bounds.height) > 1e-100 && !findInvalidPoints(shrunk).length)
    offers.push(command(msg("miss-resize", { box: formatBox(bounds, 15) }), () => accept(shrunk)));

  if (min[0] || min[1]) {
    const shift = () => {
      const moved = shifted(coordinates, min);
      const box = extremes(moved).bounds;
      // Points in one line have no width or no height.
      const size = { width: box.width || current.width, height: box.height || current.height };
      const rectangles = imported.rectangles && shiftedRectangles(imported.rectangles, min, points.count);
      fitPoints(app, current, { ...imported, coordinates: moved, rectangles, guesses: [], ...size }, reread);
    };
    const offer = command(msg("miss-shift", { offset: formatPair(min.map((at) => -at || 0)) }), shift);
    offers.splice(Math.min(...min) < 0 ? 0 : offers.length, 0, offer);
  }

  const listed = [...invalid.subarray(0, MAX_LISTED)].map((i) =>
    lines
      ? msg("miss-line", { line: `${lines[i]}`, point: formatPair(points.at(i)) })
      : msg("miss-point", { number: `${i + 1}`, point: formatPair(points.at(i)) }),
  );
  if (invalid.length > MAX_LISTED) listed.push(msg("list-more", { count: count - MAX_LISTED }));
  const content = html`
    ${notes}
    <p>${t("points-miss", { count, total: msg("point-count", { count: points.count }), box: formatBox(figure, 15) })}</p>
    <ul>${listed.map((text) => html`<li>${show(text)}</li>`)}</ul>
    <div class="row closes">${readings}${offers.map((offer) => button(offer))}</div>`;
  openDialog(msg("miss-title"), content, { closeLabel: msg("cancel") });
}
