// The element under React, Vue and reveal.js, and what they do to its properties.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";
import {
  assertNear,
  assertText,
  assertWorks,
  clickButton,
  elementTag,
  eventually,
  findFigure,
  nextFrames,
  PAGE,
  PHONE,
  SCRIPT,
  serveHostPage,
  server,
  visit,
} from "../support/browser.js";

const [README_TAG] = /<anchored-packing .*<\/anchored-packing>/.exec(readFileSync("README.md", "utf8"));
let apps = 0;

async function launch(t, contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: "." },
    bundle: true,
    write: false,
    jsx: "automatic",
  });
  const script = server.add(outputFiles[0].text, { path: `/app-${apps++}.js` });
  const page = await visit(
    t,
    serveHostPage(`${SCRIPT}<div id="app"></div><script src="${script}"></script>`),
  );
  return { page, figure: await findFigure(page) };
}

/** The test changes `state` through `window.setState`. */
const react = (t, tag, initial = "null") =>
  launch(
    t,
    `import { useState } from "react";
    import { createRoot } from "react-dom/client";
    function App() {
      const [state, setState] = useState(${initial});
      Object.assign(window, { state, setState });
      return ${tag};
    }
    createRoot(document.querySelector("#app")).render(<App />);`,
  );

const vue = (t, template, initial = "null") =>
  launch(
    t,
    `import { createApp } from "vue/dist/vue.esm-browser.prod.js";
    const app = createApp({ template: ${JSON.stringify(template)}, data: () => ({ state: ${initial} }) });
    app.config.compilerOptions.isCustomElement = (tag) => tag === "anchored-packing";
    const root = app.mount("#app");
    Object.defineProperty(window, "state", { get: () => root.state });
    window.setState = (state) => { root.state = state };`,
  );

test("the README's tag works in React", async (t) => assertWorks((await react(t, README_TAG)).figure));
test("the README's tag works in Vue", async (t) => assertWorks((await vue(t, README_TAG)).figure));

for (const [name, framework, binding] of [
  ["React, oninput", react, "points={state} oninput={(e) => setState(e.target.points)}"],
  ["React, onchange", react, "points={state} onchange={(e) => setState(e.target.points)}"],
  ["React, as text", react, 'points={state.join(" ")} oninput={(e) => setState(e.target.points)}'],
  ["React, late", react, "points={state} oninput={(e) => setTimeout(setState, 60, e.target.points)}"],
  [
    "React, rounding to the element's step",
    react,
    'step="0.1" points={state} oninput={(e) => setState(e.target.points.map((p) => p.map((at) => Math.round(10 * at) / 10)))}',
  ],
  ["Vue", vue, ':points="state" @input="state = $event.target.points"'],
])
  test(`a component that holds the points keeps the drag and undo: ${name}`, async (t) => {
    const { page, figure } = await framework(t, `<anchored-packing ${binding} />`, "[[0.4, 0], [0, 0.5]]");
    const bothReach = (x) =>
      eventually(async () =>
        assertNear([(await figure.points())[0][0], await page.evaluate("state[0][0]")], [x, x]),
      );
    await figure.drag([0.4, 0], [0.5, 0], [0.6, 0], [0.7, 0], [0.8, 0]);
    await bothReach(0.8);
    await clickButton(page, "Undo");
    await bothReach(0.4);
    await page.evaluate("setState([[0.8, 0], [0, 0.5]])");
    await bothReach(0.8);
  });

test("a script can still refuse a move, go back to an earlier step, and fix where Reset returns", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag("", "0.4,0")));
  const figure = await findFigure(page);
  await figure.element.evaluate((node) => {
    window.steps = [];
    node.oninput = () => {
      if (node.points[0][0] > 0.72) node.points = steps.at(-1);
      else steps.push(node.points);
    };
  });
  await figure.drag([0.4, 0], [0.8, 0]);
  assertNear((await figure.points())[0], [0.7, 0]);
  await figure.drag([0.7, 0], [0.3, 0]);
  await figure.element.evaluate((node) => void Object.assign(node, { points: steps.at(-2) }));
  assertNear((await figure.points())[0], [0.4, 0]);
  await figure.drag([0.4, 0], [0.2, 0]);
  await figure.element.evaluate((node) => void Object.assign(node, { points: node.points }));
  await figure.drag([0.2, 0], [0.6, 0]);
  await clickButton(page, "Reset");
  assertNear((await figure.points())[0], [0.2, 0]);
});

for (const [name, framework, binding] of [
  ["React", react, "puzzle={state} readonly={state}"],
  ["Vue", vue, ':puzzle="state" :readonly="state"'],
])
  test(`puzzle and readonly follow a value in ${name}`, async (t) => {
    const { page, figure } = await framework(t, `<anchored-packing points="0.4,0" ${binding} />`, "false");
    const flags = (node) => ["puzzle", "readonly"].flatMap((flag) => [node[flag], node.hasAttribute(flag)]);
    for (const value of [false, true, undefined, "", false]) {
      await page.evaluate((value) => setState(value), value);
      const expected = Array(4).fill(value === true || value === "");
      await eventually(async () => assert.deepEqual(await figure.element.evaluate(flags), expected));
    }
  });

test("in React, bad text shows its mistake and a withdrawn property is harmless", async (t) => {
  const { page, figure } = await react(t, "<anchored-packing points={state} />", '"0.4,0"');
  await page.evaluate('setState("0.4,zero")');
  await assertText(page.getByRole("alert"), /“points” attribute.*“zero”/);
  for (const value of ['"1/4,0"', "undefined"]) {
    await page.evaluate(`setState(${value})`);
    await nextFrames(page);
    await eventually(async () => assert.equal((await figure.solution()).holeArea, 0.25));
  }
});

test("every property may be set before the class is defined", async (t) => {
  const early = `<script>Object.assign(document.querySelector("anchored-packing"),
    { points: "1/4,0", puzzle: true, readonly: false })</script>`;
  const page = await visit(t, serveHostPage(elementTag("readonly") + early + SCRIPT));
  assert.deepEqual(await (await findFigure(page)).points(), [[0.25, 0]]);
  await clickButton(page, "Hint");
});

test("the element draws and drags in another document, and when it is back", async (t) => {
  const frame = '<iframe width="600" height="680" srcdoc="<!doctype html>"></iframe>';
  const page = await visit(t, serveHostPage(SCRIPT + elementTag() + frame));
  const node = await (await findFigure(page)).element.elementHandle();
  await node.evaluate((node) => document.querySelector("iframe").contentDocument.body.append(node));
  const away = await findFigure(page, page.frameLocator("iframe").locator("anchored-packing"));
  await assertWorks(away);
  await clickButton(away.element, "Reset");
  await node.evaluate((node) => {
    document.createElement("template").content.append(node);
    document.body.prepend(node);
  });
  await assertWorks(await findFigure(page));
});

test("the deck keeps its work when a phone is turned", async (t) => {
  const page = await visit(t, `${PAGE}examples/deck.html`, PHONE);
  await page.waitForFunction("Reveal.isReady()");
  const figure = await findFigure(page);
  await figure.handle("A").press("ArrowRight");
  const moved = await figure.points();
  assert.notEqual(moved[0][0], 0.4);
  await page.setViewportSize({ width: 740, height: 360 });
  await nextFrames(page);
  assert.deepEqual(await (await findFigure(page)).points(), moved);
});

test("a script that assigns the points of an earlier change is obeyed, and Undo still works", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag("", "0.4,0")));
  const figure = await findFigure(page);
  await figure.element.evaluate((node) => {
    window.changes = [];
    node.onchange = () => changes.push(node.points);
    Object.assign(node, { points: node.points });
  });
  await figure.handle("A").press("ArrowRight");
  await figure.handle("A").press("ArrowRight");
  const [first, second] = await page.evaluate("changes");
  assert.notDeepEqual(first, second);
  await figure.element.evaluate((node) => void Object.assign(node, { points: changes[0] }));
  assert.deepEqual(await figure.points(), first);
  // Each of the two key presses is still in the history.
  for (let i = 0; i < 2; i++) await clickButton(page, "Undo");
  assert.deepEqual(await figure.points(), [[0.4, 0]]);
});

test("a listener that rejects a fifth point leaves four, with none selected", async (t) => {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag()));
  const figure = await findFigure(page);
  const original = await figure.points();
  await figure.element.evaluate((node, original) => {
    node.oninput = () => node.points.length > 4 && Object.assign(node, { points: original });
  }, original);
  for (const stops of [[], [[0.9, 0]]]) {
    await figure.drag([0.8, 0], ...stops);
    assert.deepEqual(await figure.points(), original);
    const remove = figure.element.getByRole("button", { name: /^Remove/ });
    await assertText(remove, /^Remove$/);
    assert.equal(await remove.getAttribute("aria-disabled"), "true");
  }
});

const LISTENER_ACTIONS = {
  "fewer points": (node) => Object.assign(node, { points: [[0.3, 0]] }),
  "no points, as text": (node) => Object.assign(node, { points: "" }),
  readonly: (node) => Object.assign(node, { readonly: true }),
  "puzzle toggled": (node) => Object.assign(node, { puzzle: !node.puzzle }),
  "an empty attempt": (node) => Object.assign(node, { attempt: { rectangles: [], hints: 1 } }),
  free: (node) => node.setAttribute("free", ""),
  "a bad box": (node) => node.setAttribute("box", "wide"),
};

for (const [type, attributes, path] of [
  [
    "input",
    "",
    [
      [0.8, 0],
      [0.9, 0],
    ],
  ],
  [
    "change",
    "",
    [
      [1, 0.46],
      [1, 0.8],
    ],
  ],
  [
    "attempt",
    "puzzle",
    [
      [1, 0.46],
      [0.4, 0],
    ],
  ],
])
  test(`a listener may set any property during “${type}”`, async (t) => {
    const page = await visit(t, serveHostPage(`${SCRIPT}<main></main>`));
    for (const [name, action] of Object.entries(LISTENER_ACTIONS)) {
      await page
        .locator("main")
        .evaluate((main, tag) => Object.assign(main, { innerHTML: tag }), elementTag(attributes));
      const figure = await findFigure(page);
      await page.evaluate(`window.calls = 0;
        document.querySelector("anchored-packing").addEventListener("${type}", ({ target }) => {
          calls++;
          (${action})(target);
        }, { once: true })`);
      const [start, end] = await Promise.all(path.map((position) => figure.at(...position)));
      await page.mouse.move(...start);
      await page.mouse.down();
      await page.mouse.move(...end, { steps: 4 });
      await page.mouse.up();
      assert.equal(await page.evaluate("calls"), 1, name);
      if (name === "a bad box") await assertText(page.getByRole("alert"), /“box” attribute/);
      else {
        const count = (await figure.points()).length;
        await eventually(async () =>
          assert.equal(await figure.element.getByRole("slider").count(), count, name),
        );
      }
    }
  });

/** Opens an element whose host assigns each event's value back, but only when the test calls `deliver`. */
async function laggingHost(t, attributes, property, events) {
  const page = await visit(t, serveHostPage(SCRIPT + elementTag(attributes)));
  const figure = await findFigure(page);
  await figure.element.evaluate(
    (node, [property, events]) => {
      const queue = [];
      for (const type of events) node.addEventListener(type, () => queue.push(node[property]));
      window.deliver = (count = queue.length) => {
        for (const value of queue.splice(0, count)) node[property] = value;
        return queue.length;
      };
    },
    [property, events],
  );
  const press = async (...position) => {
    await page.mouse.move(...(await figure.at(...position)));
    await page.mouse.down();
  };
  const moveTo = async (...position) => page.mouse.move(...(await figure.at(...position)), { steps: 4 });
  return { page, figure, press, moveTo };
}

test("a host that assigns the points back late, after both input and change, ends no drag and clears no undo", async (t) => {
  const { page, figure, press, moveTo } = await laggingHost(t, "", "points", ["input", "change"]);
  const assertX = async (x) => assertNear((await figure.points())[0], [x, 0]);
  await press(0.4, 0);
  await moveTo(0.6, 0);
  await page.evaluate("deliver(1)");
  await page.mouse.up();
  // The point stays where it was let go, so that the next drag finds it there.
  await page.evaluate("deliver(1)");
  await assertX(0.6);
  await press(0.6, 0);
  await moveTo(0.7, 0);
  await page.evaluate("deliver(5)");
  await assertX(0.7);
  await moveTo(0.8, 0);
  await page.mouse.up();
  while (await page.evaluate("deliver(1)")) await assertX(0.8);
  for (const x of [0.6, 0.4]) {
    await clickButton(page, "Undo");
    await page.evaluate("deliver()");
    await assertX(x);
  }
});

test("a host that assigns the attempt back late ends no drag, clears no undo, and causes no event", async (t) => {
  const { page, figure, press, moveTo } = await laggingHost(t, "puzzle", "attempt", ["attempt"]);
  const count = () => figure.element.evaluate((node) => node.attempt.rectangles.length);
  await figure.drag([0.4, 0], [0.02, 0.58]);
  await figure.drag([0.52, 1], [0.98, 0.46]);
  await press(1, 0.46);
  await moveTo(0.6, 0.2);
  await page.evaluate("deliver(1)");
  await moveTo(0.4, 0.02);
  await page.mouse.up();
  assert.equal(await count(), 3);
  await clickButton(page, "Undo");
  await page.evaluate("deliver()");
  await nextFrames(page);
  assert.deepEqual([await count(), await page.evaluate("deliver(0)")], [2, 0]);
  await clickButton(page, "Undo");
  assert.equal(await count(), 1);
});
