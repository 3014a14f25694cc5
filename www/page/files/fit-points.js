// Chooses a box for imported points, shows what the importer guessed, and asks what to do if some miss the
// boundary.

import { html } from "lit-html";
import { command } from "../../figure/model/commands.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { MAX_FREE_POINTS } from "../../figure/state/figure.js";
import { formatInteger, pluralize } from "../../figure/state/format.js";
import { PointList } from "../../figure/state/point-list.js";
import { moveOntoBoundary, shifted, shiftedRectangles } from "../point-transforms.js";
import { button } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";
import { showImportedPacking } from "./imported-packing.js";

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

  /** @param {Figure} fitted @param {string} [extra] */
  function accept(fitted, extra = "") {
    app.replaceUserFigure(fitted);
    const isResized = fitted.width !== current.width || fitted.height !== current.height;
    const resized = isResized ? ` The box is now ${fitted.width} × ${fitted.height}, to fit them.` : "";
    const opened = `Opened ${pluralize(points.count, "point")}.${resized}${extra}`;
    const packing = showImportedPacking(app, imported);
    const message = packing ? `${opened} ${packing.message}` : opened;
    if (packing?.isWarning) app.toasts.warn(message);
    else app.toasts.info(message);
  }

  const notes = guesses.map(({ note }) => html`<p>${note}</p>`);
  const readings = guesses.flatMap(({ offer }) =>
    offer ? [button(command(offer, () => reread(offer)))] : [],
  );
  const invalid = findInvalidPoints(figure);
  if (!invalid.length) {
    accept(figure);
    if (!guesses.length) return;
    const content = html`${notes}<div class="row closes">${readings}</div>`;
    openDialog("Check how the points were read", content, { closeLabel: "Keep this reading" });
    return;
  }
  const number = formatInteger(invalid.length);
  const move = () =>
    accept({ ...figure, points: moveOntoBoundary(figure, invalid) }, ` Moved ${number} onto the boundary.`);
  const offers = [command("Move them onto the boundary", move)];
  /** @type {Figure[]} */
  const [freed, shrunk] = [
    { ...figure, problem: anchor ?? "any" },
    { ...figure, ...bounds, problem: "boundary" },
  ];
  if (points.count <= MAX_FREE_POINTS && !findInvalidPoints(freed).length)
    offers.push(command("Keep them inside", () => accept(freed)));
  if (Math.min(bounds.width, bounds.height) > 1e-100 && !findInvalidPoints(shrunk).length)
    offers.push(command(`Make the box ${bounds.width} × ${bounds.height}`, () => accept(shrunk)));

  if (min[0] || min[1]) {
    const shift = () => {
      const moved = shifted(coordinates, min);
      const box = extremes(moved).bounds;
      // Points in one line have no width or no height.
      const size = { width: box.width || current.width, height: box.height || current.height };
      const rectangles = imported.rectangles && shiftedRectangles(imported.rectangles, min, points.count);
      fitPoints(app, current, { ...imported, coordinates: moved, rectangles, guesses: [], ...size }, reread);
    };
    const offer = command(`Shift all by (${-min[0] || 0}, ${-min[1] || 0})`, shift);
    offers.splice(Math.min(...min) < 0 ? 0 : offers.length, 0, offer);
  }

  const listed = [...invalid.subarray(0, MAX_LISTED)].map(
    (i) => `${lines ? `Line ${lines[i]}` : `Point ${i + 1}`}: (${points.at(i).join(", ")})`,
  );
  if (invalid.length > MAX_LISTED) listed.push(`and ${formatInteger(invalid.length - MAX_LISTED)} more`);
  const content = html`
    ${notes}
    <p>
      ${number} of ${pluralize(points.count, "point")} ${invalid.length === 1 ? "is" : "are"} not on the boundary of the
      ${figure.width} × ${figure.height} box.
    </p>
    <ul>${listed.map((text) => html`<li>${text}</li>`)}</ul>
    <div class="row closes">${readings}${offers.map((offer) => button(offer))}</div>`;
  openDialog("Some points miss the boundary", content, { closeLabel: "Cancel" });
}
