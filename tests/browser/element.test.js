// The element's attributes, properties and events, and the examples that use them.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertAccessible,
  assertNear,
  assertText,
  assertWorks,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  PAGE,
  SCRIPT,
  serveHostPage,
  visit,
} from "../support/browser.js";

async function embed(t, markup = elementTag()) {
  const page = await visit(t, serveHostPage(SCRIPT + markup));
  const figure = await findFigure(page);
  const set = (name, value) =>
    figure.element.evaluate(
      (node, [name, value]) => (value === null ? node.removeAttribute(name) : node.setAttribute(name, value)),
      [name, value],
    );
  return { page, figure, set };
}

test("two lines give the figure, its coverage, a hint and a way back", async (t) => {
  const { page, figure } = await embed(t);
  await assertText(
    figure.element.locator("[part=caption]"),
    /98\.56% covered, the most possible\s+Drag a point/,
  );
  await assertWorks(figure);
  await clickButton(page, "Reset");
  assert.deepEqual((await figure.points())[0], [0.4, 0]);
  await clickButton(page, "Undo");
  assertNear((await figure.points())[0], [0.44, 0]);
});

test("input fires while a point moves, change when the edit ends, and neither for a script", async (t) => {
  const { page, figure, set } = await embed(t);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["input", "change"])
      addEventListener(type, ({ target }) =>
        heard.push([type, target.solution.hole.x0 === target.points[0][0]]),
      );
  });
  await figure.drag([0.4, 0], [0.46, 0]);
  await set("points", "0.1,0");
  await figure.element.evaluate((node) => Object.assign(node, { points: [[0.2, 0]] }).id);
  assert.deepEqual(await page.evaluate("heard"), [...Array(4).fill(["input", true]), ["change", true]]);
});

test("points takes every form, reads back as pairs, and throws without harm", async (t) => {
  const { figure } = await embed(t);
  const seen = await figure.element.evaluate((node) =>
    [[[0.25, 0]], [{ x: 0, y: 0.125 }], Float64Array.of(1, 0.5), [[0.5, 0.5]], 7].map((points) => {
      try {
        node.points = points;
        return [node.points, node.solution.holeArea];
      } catch ({ code }) {
        return [node.points, code];
      }
    }),
  );
  assert.deepEqual(seen, [
    [[[0.25, 0]], 0.25],
    [[[0, 0.125]], 0.125],
    [[[1, 0.5]], 0.5],
    [[[1, 0.5]], "off-boundary"],
    [[[1, 0.5]], "bad-input"],
  ]);
});

test("points may be set before the script loads, before ready, and off the page", async (t) => {
  const page = await visit(
    t,
    serveHostPage(
      `${elementTag()}<script>document.querySelector("anchored-packing").points = [[0.25, 0]]</script>${SCRIPT}`,
    ),
  );
  assert.equal((await (await findFigure(page)).solution()).holeArea, 0.25);
  const made = await page.evaluate(async () => {
    const node = document.createElement("anchored-packing");
    node.points = [[4, 0]];
    node.setAttribute("box", "16 9");
    const early = [node.solution, node.points];
    await node.ready;
    return [...early, node.solution.holeArea];
  });
  assert.deepEqual(made, [null, [[4, 0]], 36]);
});

test("each attribute may change at any time, in any order", async (t) => {
  const { page, figure, set } = await embed(t);
  await figure.drag([0.4, 0], [0.3, 0]);
  await set("show", "grid");
  await set("theme", "dark");
  await set("readonly", "");
  await figure.drag([0.3, 0], [0.2, 0]);
  assertNear((await figure.points())[0], [0.3, 0]);
  assert.deepEqual((await figure.pixels({ x0: 0.7, y0: 0.7, x1: 0.701, y1: 0.701 }))[0], [22, 26, 34]);
  assert.equal(await page.getByRole("button").count(), 0);
  await set("points", "4,0 16,3");
  await set("box", "16 9");
  assert.equal((await figure.solution()).holeArea, 12);
  await set("free", "lower-left");
  await eventually(async () =>
    assert.deepEqual(await figure.solution(), {
      rectangles: [{ x0: 4, y0: 0, x1: 16, y1: 9, anchor: 0 }],
      coveredArea: 108,
      coverage: 0.75,
      upperBound: 108,
      optimal: true,
    }),
  );
});

test("a mistake in an attribute is named in place, as text, until it is put right", async (t) => {
  const { figure, set } = await embed(t);
  const alert = figure.element.getByRole("alert");
  for (const [name, value, cause, good] of [
    ["points", "0.4,0 <img>", /“<img>” is not a number/, "0.4,0"],
    ["points", "0.4,0 0.5", /no y/, "0.4,0"],
    ["points", "0.4,0 0.5,0.5", /\(0.5, 0.5\), is not on the boundary/, "0.4,0"],
    ["box", "16", /a width and a height/, null],
    ["box", "0 1", /The box is 0 by 1/, null],
    ["show", "packing grit", /“grit” is not one of/, null],
    ["theme", "blue", /light, dark, auto/, null],
    ["step", "-1", /not a length/, null],
    ["free", "upper", /any, lower-left/, null],
  ]) {
    await set(name, value);
    await assertText(alert, new RegExp(`“${name}” attribute.*${cause.source}`));
    assert.equal(await figure.solution(), null);
    await set(name, good);
    assert.deepEqual([await alert.count(), (await figure.solution()).holeArea], [0, 0.4]);
  }
});

test("colours are custom properties, and a change from anywhere is drawn", async (t) => {
  const { page, figure } = await embed(t);
  await page.addStyleTag({ content: "anchored-packing { --ap-hole: oklab(0.452 -0.032 -0.312) }" });
  const { hole } = await figure.solution();
  await eventually(async () =>
    assert.ok((await figure.pixels(hole)).some(([r, g, b]) => r < 20 && g < 20 && b > 240)),
  );
});

test("the course page: the exercise checks itself and the puzzle reports its result", async (t) => {
  const page = await visit(t, `${PAGE}examples/course.html`, { viewport: { width: 900, height: 3600 } });
  await assertWorks(await findFigure(page));
  const exercise = await findFigure(page, page.locator("#exercise"));
  await exercise.drag([0.5, 0], [0.26, 0]);
  await assertText(page.locator("#verdict"), /Not yet/);
  await exercise.drag([0, 0.5], [0, 0.23]);
  await assertText(page.locator("#verdict"), /Correct/);

  const puzzle = await findFigure(page, page.locator("#puzzle"));
  await clickButton(puzzle.element, "Hint");
  for (const stroke of [
    [
      [0.4, 0],
      [0.05, 0.28],
    ],
    [
      [0.6, 1],
      [0.95, 0.05],
    ],
    [
      [0, 0.3],
      [0.58, 0.95],
    ],
  ])
    await puzzle.drag(...stroke);
  await assertText(page.locator("#score"), /Solved with 1 of 3 hints/);
  await assertAccessible(page, "the course page");
});

test("the reveal.js deck: a key or a drag has one effect, and PageDown still advances", async (t) => {
  const page = await visit(t, `${PAGE}examples/deck.html`, { viewport: { width: 1700, height: 1100 } });
  await page.waitForFunction("Reveal.isReady()");
  const slide = () => page.evaluate("Reveal.getIndices().h");
  const figure = await findFigure(page);
  assert.ok((await page.evaluate("Reveal.getScale()")) > 1.3);
  await eventually(async () => assertNear(await figure.sharpness(), 1, 0.01));
  await figure.drag([0.4, 0], [0.45, 0]);
  await page.keyboard.press("ArrowRight");
  assertNear([...(await figure.points())[0], await slide()], [0.46, 0, 0]);
  await figure.element.getByRole("button", { name: "Reset" }).press("Space");
  assert.deepEqual([(await figure.points())[0], await slide()], [[0.4, 0], 0]);
  await figure.handle("A").press("PageDown");
  assert.equal(await slide(), 1);
  await page.waitForTimeout(1000);
  await nextFrames(page);
  const second = await findFigure(page, page.locator("anchored-packing").nth(1));
  await eventually(async () => assertNear(await second.sharpness(), 1, 0.01));
  await second.drag([0.3, 0], [0.2, 0]);
  assertNear((await second.points())[0], [0.2, 0]);
});

test("too many free points are refused in place, even on the boundary, and so are bad early points", async (t) => {
  const many = Array.from({ length: 201 }, (_, i) => `${i + 1}/256,0`).join(" ");
  const early = '<script>document.querySelector("anchored-packing").points = [["0.3", 1]]</script>';
  const page = await visit(
    t,
    serveHostPage(
      elementTag() + early + SCRIPT + elementTag("free", many) + elementTag('show="holes"', many),
    ),
  );
  await assertText(page.getByRole("alert").first(), /index 0 is not two numbers/);
  await assertText(page.getByRole("alert").last(), /At most 200 can be free/);
  await assertText(page.locator("[part=caption]").last(), /need at most 200 points/);
  await page
    .locator("anchored-packing")
    .first()
    .evaluate(
      (node) =>
        void Object.assign(node, {
          points: [
            [0.4, 0],
            [0.6, 1],
          ],
        }),
    );
  await assertWorks(await findFigure(page));
});

test("a step of 1/3 lands exactly opposite a typed 1/3", async (t) => {
  const { figure } = await embed(t, elementTag('step="1/3"', "1/3,0 2/3,1"));
  await figure.drag([2 / 3, 1], [0.39, 1]);
  assert.deepEqual([(await figure.points())[1], (await figure.solution()).hole], [[1 / 3, 1], null]);
});

test("a puzzle keeps its work through attributes that do not change it, and Escape drops a draft", async (t) => {
  const { page, figure, set } = await embed(t, elementTag('puzzle box="1 1"'));
  const caption = figure.element.locator("[part=caption]");
  await figure.drag([0.4, 0], [0.02, 0.58]);
  for (const [name, value] of [
    ["puzzle", ""],
    ["box", "1 1"],
    ["theme", "x"],
    ["theme", "dark"],
  ])
    await set(name, value);
  await nextFrames(page);
  await page.mouse.move(...(await figure.at(0.52, 1)));
  await page.mouse.down();
  await page.mouse.move(...(await figure.at(0.9, 0.5)));
  await page.keyboard.press("Escape");
  await page.mouse.move(...(await figure.at(0.91, 0.5)));
  await page.mouse.up();
  await nextFrames(page);
  await assertText(caption, /^23\.20%/);
});

test("the solution event tells of a proof, however quick", async (t) => {
  const listener =
    '<script>addEventListener("solution", ({ target }) => (window.proved = target.solution.optimal))</script>';
  const page = await visit(t, serveHostPage(listener + SCRIPT + elementTag("free", "0.3,0.4")));
  await eventually(async () => assert.equal(await page.evaluate("window.proved"), true));
});

test("a search keeps its progress when the element is moved, or taken out for a while", async (t) => {
  const points = Array.from({ length: 60 }, (_, i) => `${i + 1}/61,${((i * i * 7 + i) % 67) + 1}/68`).join(
    " ",
  );
  const { figure } = await embed(t, elementTag("free", points));
  const seen = await figure.element.evaluate(async (node) => {
    const news = () => new Promise((resolve) => node.addEventListener("solution", resolve, { once: true }));
    const first = node.solution.coveredArea;
    while (node.solution.coveredArea === first) await news();
    const found = node.solution.coveredArea;
    document.body.prepend(node);
    await new Promise(requestAnimationFrame);
    const moved = node.solution.coveredArea;
    node.remove();
    await new Promise(requestAnimationFrame);
    document.body.append(node);
    await news();
    return [found, moved, node.solution.coveredArea];
  });
  assert.deepEqual(seen, seen.toSorted());
});

test("repainting only what a drag changes leaves the same pixels as painting everything", async (t) => {
  const many = Array.from({ length: 300 }, (_, i) => `${((i + 1) ** 2 * Math.SQRT2) % 1},${i % 2}`).join(" ");
  const layered = elementTag('show="packing grid holes structure labels"');
  const stops = [
    [0.4, 0],
    [0.45, 0],
    [0.37, 0],
    [0.9, 0],
    [1, 0.2],
    [1, 0.23],
  ];
  for (const markup of [elementTag(), layered, elementTag("", `0.4,0 ${many}`)]) {
    const { page, figure } = await embed(t, markup);
    for (const [i, stop] of stops.slice(1).entries()) {
      await figure.drag(stops[i], stop);
      await figure.element.evaluate((node) => node.shadowRoot.activeElement.blur());
      await page.mouse.move(0, 0);
      const differences = await figure.element.evaluate(async (node) => {
        const canvas = node.shadowRoot.querySelector("canvas");
        const settled = async () => {
          for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
          return canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
        };
        const patched = await settled();
        document.body.append(node);
        return [...(await settled()).map((level, i) => Math.abs(level - patched[i])).filter((by) => by > 16)];
      });
      // A clip changes how a few pixels on an edge are smoothed.
      assert.ok(differences.length < 200 && Math.max(...differences) < 80, `${stop}: ${differences}`);
    }
  }
});

test("a stored attempt brings back the rectangles, the hints and the look at the answer", async (t) => {
  const keeper = `<script>
    const puzzle = document.querySelector("anchored-packing");
    puzzle.attempt = JSON.parse(localStorage.getItem("work"));
    puzzle.addEventListener("attempt", ({ detail }) => localStorage.setItem("work", JSON.stringify(detail)));
  </script>`;
  for (const markup of [SCRIPT + elementTag("puzzle") + keeper, elementTag("puzzle") + keeper + SCRIPT]) {
    const page = await visit(t, serveHostPage(markup));
    const figure = await findFigure(page);
    const attempt = () => figure.element.evaluate((node) => node.attempt);
    await figure.drag([0.4, 0], [0.02, 0.58]);
    for (const name of ["Hint", "Reveal", "Hide answer"]) await clickButton(page, name);
    const before = await attempt();
    assert.deepEqual([before.rectangles.length, before.hints, before.revealed], [1, 1, true]);
    await page.reload();
    await findFigure(page);
    assert.deepEqual(await attempt(), before);
    const bad = { ...before, rectangles: [{ x0: 0, y0: 0, x1: 1, y1: 1, anchor: 0 }] };
    await assert.rejects(
      figure.element.evaluate((node, attempt) => void Object.assign(node, { attempt }), bad),
      /not a packing/,
    );
    assert.deepEqual(await attempt(), before);
    await figure.element.evaluate((node) => node.removeAttribute("puzzle"));
    assert.equal(await attempt(), null);
  }
});
