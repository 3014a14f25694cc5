// Finds imported points a box, shows what the importer guessed, and asks what to do if some miss the boundary.

import { html } from "lit-html";
import { command } from "../../figure/model/commands.js";
import { findInvalidPoints } from "../../figure/solver/queries.js";
import { MAX_FREE_POINTS } from "../../figure/state/figure.js";
import { formatInteger, pluralize } from "../../figure/state/format.js";
import { PointList } from "../../figure/state/point-list.js";
import { moveOntoBoundary } from "../point-transforms.js";
import { button } from "../widgets/controls.js";
import { openDialog } from "../widgets/dialogs.js";

/** @import { Figure } from "../../figure/state/figure.js" */

const MAX_NAMED = 8;

/** The least box that holds the points. @param {Float64Array} coordinates */
function boxRound(coordinates) {
  const reach = [0, 0];
  for (let i = 0; i < coordinates.length; i++) reach[i % 2] = Math.max(reach[i % 2], coordinates[i]);
  return { width: reach[0], height: reach[1] };
}

/**
 * @param {import("../app.js").App} app
 * @param {Figure} own The figure that the points go into.
 * @param {import("../../formats/import/index.js").Imported} imported
 * @param {(offer: string) => void} reread Opens the file again, in the other reading that a guess offers.
 */
export function fitPoints(app, own, { coordinates, lines, guesses, width, height }, reread) {
  const points = PointList.of(coordinates);
  const least = boxRound(coordinates);
  /** Rounding noise is no reason to grow. @param {"width" | "height"} side */
  const roomy = (side) => (least[side] > own[side] * (1 + 1e-9) ? least[side] : own[side]);
  const problem = points.count <= MAX_FREE_POINTS ? own.problem : "boundary";
  const figure = {
    ...own,
    points,
    problem,
    width: width ?? roomy("width"),
    height: height ?? roomy("height"),
  };

  /** @param {Figure} fitted @param {string} [extra] */
  function accept(fitted, extra = "") {
    app.replaceUserFigure(fitted);
    const isResized = fitted.width !== own.width || fitted.height !== own.height;
    const resized = isResized ? ` The box is now ${fitted.width} × ${fitted.height}, to fit them.` : "";
    app.toasts.info(`Opened ${pluralize(points.count, "point")}.${resized}${extra}`);
  }

  const notes = guesses.map(({ note }) => html`<p>${note}</p>`);
  const readings = guesses.flatMap(({ offer }) =>
    offer ? [button(command(offer, () => reread(offer)))] : [],
  );
  const strays = findInvalidPoints(figure);
  if (!strays.length) {
    accept(figure);
    if (!guesses.length) return;
    const content = html`${notes}<form method="dialog" class="row">${readings}</form>`;
    openDialog("Check how the points were read", content, { closeLabel: "Keep this reading" });
    return;
  }
  const number = formatInteger(strays.length);
  const move = () =>
    accept({ ...figure, points: moveOntoBoundary(figure, strays) }, ` Moved ${number} onto the boundary.`);
  const offers = [command("Move them onto the boundary", move)];
  /** @type {Figure[]} */
  const [freed, shrunk] = [
    { ...figure, problem: "any" },
    { ...figure, ...least, problem: "boundary" },
  ];
  if (points.count <= MAX_FREE_POINTS && !findInvalidPoints(freed).length)
    offers.push(command("Keep them inside", () => accept(freed)));
  if (Math.min(least.width, least.height) > 1e-100 && !findInvalidPoints(shrunk).length)
    offers.push(command(`Make the box ${least.width} × ${least.height}`, () => accept(shrunk)));

  const named = [...strays.subarray(0, MAX_NAMED)].map(
    (i) => `${lines ? `Line ${lines[i]}` : `Point ${i + 1}`}: (${points.at(i).join(", ")})`,
  );
  if (strays.length > MAX_NAMED) named.push(`and ${formatInteger(strays.length - MAX_NAMED)} more`);
  const content = html`
    ${notes}
    <p>
      ${number} of ${pluralize(points.count, "point")} ${strays.length === 1 ? "is" : "are"} not on the boundary of the
      ${figure.width} × ${figure.height} box.
    </p>
    <ul>${named.map((text) => html`<li>${text}</li>`)}</ul>
    <form method="dialog" class="row">${readings}${offers.map((offer) => button(offer))}</form>`;
  openDialog("Some points miss the boundary", content, { closeLabel: "Cancel" });
}
