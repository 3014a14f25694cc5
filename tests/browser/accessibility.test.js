// Runs axe and checks for sideways scrolling in every view and dialog.

import { test } from "node:test";
import { STOPS } from "../../www/lessons/tour/stops.js";
import {
  assertAccessible,
  assertNoSidewaysScroll,
  clickButton,
  findFigure,
  followLink,
  OFFLINE_PAGE,
  openDrawers,
  PHONE,
  visit,
} from "../support/browser.js";

const FRAGMENTS = [
  "free&points=0.3,0.4;0.6,0.7",
  "plot&show=packing,holes,structure&points=0.4,0;0,0.5;1,0.3",
  "view=algorithm&step=20",
  "view=algorithm&stop=methods",
  "view=algorithm&stop=strings",
  "view=turn&level=5",
  ...STOPS.flatMap(({ id, steps }) => steps.map((_, step) => `view=tour&stop=${id}&step=${step}`)),
  "view=tour&stop=hole&s.points=0.5,0;0.5,1",
  "view=tour&stop=rooms&step=2&bare",
  "view=explore",
];

for (const [name, options] of [
  ["light, on a projector", {}],
  ["dark, on a phone", { ...PHONE, colorScheme: "dark" }],
]) {
  test(`axe finds nothing and nothing scrolls sideways: ${name}`, async (t) => {
    const page = await visit(t, OFFLINE_PAGE, options);
    await findFigure(page);
    const check = async (label) => {
      await assertAccessible(page, label);
      await assertNoSidewaysScroll(page);
    };
    await check("the opening view");
    for (const fragment of FRAGMENTS) {
      await followLink(page, fragment);
      await check(fragment);
    }
    await openDrawers(page);
    for (const control of ["Edit as table", "Save", "Share", "Export", "About", "Present"]) {
      await clickButton(page, control);
      await check(control);
      await page.keyboard.press("Escape");
    }
  });
}
