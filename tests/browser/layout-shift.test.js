// Nothing shifts during a drag or a step, as measured by the browser's layout-shift entries.

import assert from "node:assert/strict";
import { test } from "node:test";
import { STOPS } from "../../www/lessons/tour/stops.js";
import {
  advanceTo,
  clickButton,
  findFigure,
  nextFrames,
  OFFLINE_PAGE,
  PHONE,
  visit,
} from "../support/browser.js";

/** Opens a URL fragment, and records every layout shift from then on, even those that follow input. */
async function watchShifts(t, fragment, options) {
  const page = await visit(t, `${OFFLINE_PAGE}#${fragment}`, options);
  const figure = await findFigure(page);
  await page.evaluate(() => {
    window.shifts = [];
    const name = ({ node }) =>
      `${node?.className || node?.nodeName} “${node?.textContent.trim().slice(0, 30)}”`;
    const record = (list) => shifts.push(...list.getEntries().flatMap(({ sources }) => sources.map(name)));
    new PerformanceObserver(record).observe({ type: "layout-shift" });
  });
  const shifts = async () => {
    await nextFrames(page);
    await nextFrames(page);
    return [...new Set(await page.evaluate("shifts"))];
  };
  return { page, figure, shifts };
}

/** Drags a point along the bottom, past a full cover and a very thin hole, and round a corner. */
async function dragAround(page, figure, from) {
  await page.mouse.move(...(await figure.at(...from)));
  await page.mouse.down();
  const bottom = [0.5, 0.52, 0.545, 0.75, 0.97, 1].map((x) => [x, 0]);
  for (const stop of [...bottom, [1, 0.3], [1, 0.9]]) {
    await page.mouse.move(...(await figure.at(...stop)), { steps: 2 });
    // Text updates only ten times a second, so wait for an update at every position.
    await page.waitForTimeout(180);
  }
  await page.mouse.up();
}

test("the watcher sees a shift", async (t) => {
  const { page, shifts } = await watchShifts(t, "");
  await page.locator(".headline").evaluate((headline) => headline.style.setProperty("height", "200px"));
  assert.notDeepEqual(await shifts(), []);
});

for (const [device, options] of [
  ["on a projector", {}],
  ["on a phone", { ...PHONE, viewport: { width: 360, height: 1500 } }],
]) {
  test(`nothing shifts during a drag ${device}`, async (t) => {
    const points = "points=0.4,0;0.52,1;0,0.58;1,0.46";
    for (const route of [
      "view=explore",
      "plot&show=packing,holes",
      "free",
      "view=algorithm&step=20",
      "view=algorithm&stop=methods",
      "view=algorithm&stop=strings",
      ...[
        "problem",
        "hole",
        "which&step=99",
        "shapes",
        "scan&step=2",
        "scan&step=3",
        "size",
        "walls",
        "open",
      ].map((stop) => `view=tour&mine&stop=${stop}`),
    ]) {
      const { page, figure, shifts } = await watchShifts(t, `${route}&${points}`, options);
      await dragAround(page, figure, [0.4, 0]);
      assert.deepEqual(await shifts(), [], route);
      await page.close();
    }
  });

  test(`nothing shifts as the hole or a stray line is dragged ${device}`, async (t) => {
    for (const stop of ["hole", "shapes", "slide"]) {
      const { page, figure, shifts } = await watchShifts(t, `view=tour&stop=${stop}`, options);
      const slider = page.getByRole("slider", { name: /^(Left side of the hole|Stray line)$/ });
      await advanceTo(page, slider);
      const { x, y, width, height } = await slider.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      const values = new Set();
      for (const at of [0, 0.2, 0.4, 0.52, 0.78, 1]) {
        await page.mouse.move(...(await figure.at(at, at)), { steps: 2 });
        await page.waitForTimeout(180);
        values.add(await slider.getAttribute("aria-valuenow"));
      }
      await page.mouse.up();
      assert.ok(values.size > 1, stop);
      assert.deepEqual(await shifts(), [], stop);
      await page.close();
    }
  });

  test(`nothing shifts from step to step, or as a puzzle is solved, ${device}`, async (t) => {
    for (const [route, steps] of [
      ["view=tour", STOPS.flatMap(({ steps }) => steps).length - 1],
      ["view=algorithm", 45],
    ]) {
      const { page, shifts } = await watchShifts(t, route, options);
      const next = page.getByRole("button", { name: "Next", exact: true });
      for (let step = 0; step < steps; step++) {
        await next.dispatchEvent("click");
        await nextFrames(page);
      }
      assert.deepEqual(await shifts(), [], route);
    }
    const { page, figure, shifts } = await watchShifts(
      t,
      "view=turn&mine&box=20,20&points=8,0;12,20;0,6",
      options,
    );
    await figure.drag([0.4, 0], [0.6, 0.3]);
    await figure.drag([0.6, 1], [0.02, 0.02]);
    for (const name of ["Hint", "Reveal", "Hide answer"]) await clickButton(page, name);
    await figure.drag([0.4, 0], [0.02, 0.3]);
    await figure.drag([0.6, 1], [0.98, 0.02]);
    await figure.drag([0, 0.3], [0.6, 0.98]);
    await page.getByText("Solved!").first().waitFor();
    assert.deepEqual(await shifts(), []);
  });
}
