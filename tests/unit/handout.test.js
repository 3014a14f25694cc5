// The handout's figures, as SVG snapshots. After an intended change, run this file with UPDATE_SNAPSHOTS=1.

import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { toSvg } from "../../www/formats/export/svg.js";
import { EXAMPLES } from "../../www/lessons/examples.js";
import { buildHandout, worksheetFigure } from "../../www/lessons/handout.js";
import { puzzle } from "../../www/lessons/queries.js";
import { TOUR_EXAMPLE } from "../../www/lessons/tour/stop.js";
import { modelOf, text } from "../support/models.js";

const FOLDER = "tests/snapshots";
const slidesOf = (figure) => buildHandout(figure).sections.flatMap(({ slides }) => slides);

test("the handout's and the worksheet's figures are as in their snapshots", () => {
  const figure = puzzle(5, 1);
  const worksheet = { id: "worksheet", ...worksheetFigure(figure, modelOf([], figure).answer) };
  const pictures = new Map(
    [...slidesOf(TOUR_EXAMPLE), worksheet].map(({ id, draw }) => [`${id}.svg`, toSvg(draw(localeFor()))]),
  );
  if (process.env.UPDATE_SNAPSHOTS) {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER);
    for (const [name, svg] of pictures) writeFileSync(`${FOLDER}/${name}`, svg);
  }
  assert.deepEqual(readdirSync(FOLDER).sort(), [...pictures.keys()].sort());
  const changed = [...pictures.keys()].filter(
    (name) => readFileSync(`${FOLDER}/${name}`, "utf8") !== pictures.get(name),
  );
  assert.deepEqual(changed, []);
});

test("the handout is on the given points, or on the example if the proof cannot take them", () => {
  assert.match(text(slidesOf(EXAMPLES.notch)[0].description), /3 points/);
  assert.deepEqual(
    [EXAMPLES.notch, EXAMPLES.facing].map((figure) => buildHandout(figure).isExample),
    [false, true],
  );
});
