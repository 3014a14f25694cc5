// The notebook's JavaScript, as it is shipped. anywidget's model is mocked.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertNear, nonEmpty } from "../support/assertions.js";
import { assertWorks, findFigure, serveHostPage, server, visit } from "../support/browser.js";

const { cells } = JSON.parse(readFileSync("www/examples/notebook.ipynb", "utf8"));
const code = cells.filter((cell) => cell.cell_type === "code");

test("the notebook stores no outputs", () =>
  assert.deepEqual(
    nonEmpty(code).flatMap((cell) => cell.outputs),
    [],
  ));

test("the notebook's widget passes the points both ways", async (t) => {
  const python = code[0].source.join("");
  const [, glue] = /"""(.*?)"""/s.exec(python);
  const [, points] = /Packing\(points=(.*)\)/.exec(python);
  const module = server.add(readFileSync("dist/anchored-packing.js", "utf8") + glue, { path: "/widget.js" });
  const page = await visit(
    t,
    serveHostPage(`<script type="module">
      import widget from "${module}";
      const state = { points: ${points} };
      const listeners = {};
      window.model = {
        get: (name) => state[name],
        set(name, value) {
          state[name] = value;
          listeners["change:" + name]?.();
        },
        on: (event, listener) => (listeners[event] = listener),
        save_changes: () => (window.saved = JSON.stringify(state)),
      };
      widget.render({ model, el: document.body });
    </script>`),
  );
  const figure = await findFigure(page);
  await assertWorks(figure);
  assertNear(JSON.parse(await page.evaluate("saved")).points[0], [0.44, 0], 0.01);
  await page.evaluate('model.set("points", [[0.25, 0]])');
  assert.equal((await figure.solution()).coverage, 0.75);
});
