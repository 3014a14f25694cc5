// Drags with a real mouse in the full page and in JSXGraph, and measures the time until the first figure is drawn.

import { boundaryPoints, median } from "./inputs.js";

/** @import { Page } from "playwright-core" */
/** @import { Row } from "./main.js" */
/** @typedef {{open(device?: import("playwright-core").BrowserContextOptions): Promise<Page>, server: Awaited<ReturnType<typeof import("../scripts/test-server.js").startServer>>}} BenchContext */

const STEPS = 80;
const ROUNDS = 5;
/** The point that is dragged: the first of every input. */
const DRAGGED_POINT = [0.3, 0];

/**
 * A JSXGraph page that draws the same points with their grid lines, and solves nothing.
 * @param {number[]} flat
 */
const jsxGraphPage = (
  flat,
) => `<!doctype html><meta charset="utf-8"><div id="board" style="width:640px;height:640px"></div>
<script src="/node_modules/jsxgraph/distrib/jsxgraphcore.js"></script>
<script>
const flat = ${JSON.stringify(flat)};
const board = JXG.JSXGraph.initBoard("board", { boundingbox: [-0.05, 1.05, 1.05, -0.05], showCopyright: false, showNavigation: false });
board.suspendUpdate();
const points = [];
for (let i = flat.length - 2; i >= 0; i -= 2) {
  const [x, y] = flat.slice(i, i + 2);
  const point = board.create("point", [x, y], { withLabel: false });
  const far = y === 0 || y === 1 ? [() => point.X(), 1 - y] : [1 - x, () => point.Y()];
  board.create("segment", [point, far], { strokeWidth: 1, fixed: true });
  points.push(point);
}
board.unsuspendUpdate();
window.pointXs = () => points.map((point) => point.X()).join();
</script>`;

/**
 * @param {Page} page
 * @param {{x: number, y: number, width: number, height: number}} square
 */
async function drag(page, square) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const scriptMs = async () =>
    1000 *
    ((await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration")
      ?.value ?? Number.NaN);
  const [x, y] = [square.x + DRAGGED_POINT[0] * square.width, square.y + square.height];
  // Playwright's own mouse runs scripts in the page while a button is down, which would be counted.
  const mouse = (/** @type {"mouseMoved" | "mousePressed" | "mouseReleased"} */ type, dx = 0, buttons = 1) =>
    session.send("Input.dispatchMouseEvent", { type, x: x + dx, y, button: "left", buttons, clickCount: 1 });
  const sweep = async () => {
    for (let step = 1; step <= STEPS; step++) await mouse("mouseMoved", 2 * Math.min(step, STEPS - step));
  };
  /** @param {() => Promise<unknown>} action */
  const scriptTimeOf = async (action) => {
    const before = await scriptMs();
    await action();
    await page.waitForTimeout(80);
    return (await scriptMs()) - before;
  };

  await page.mouse.move(x, y);
  const grab = await scriptTimeOf(() => mouse("mousePressed"));
  await sweep();
  const script = (await scriptTimeOf(sweep)) / STEPS;
  // A message posted from a frame's callback is handled once that frame has been painted.
  const latencies = await page.evaluateHandle(() => {
    /** @type {number[]} */
    const seen = [];
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => seen.push(performance.now() - data);
    addEventListener(
      "pointermove",
      ({ timeStamp }) => requestAnimationFrame(() => port2.postMessage(timeStamp)),
      true,
    );
    return seen;
  });
  await sweep();
  await mouse("mouseMoved", 40);
  const release = await scriptTimeOf(() => mouse("mouseReleased", 40, 0));
  return { script, latency: median(await latencies.jsonValue()), grab, release };
}

/**
 * @param {BenchContext} context
 * @param {number} count
 * @param {boolean} [free]
 */
async function dragOurs({ open, server }, count, free) {
  const page = await open();
  await page.goto(`${server.origin}/dist/${free ? "#free&points" : ""}`);
  const figure = page.locator("anchored-packing");
  await figure.evaluate(
    async (element, { count, free, draggedPoint, module }) => {
      const { boundaryPoints, innerPoints } = await import(module);
      const flat = free ? innerPoints(count) : boundaryPoints(count, "uniform", false);
      flat.set(draggedPoint);
      Object.assign(element, { points: flat });
    },
    { count, free, draggedPoint: DRAGGED_POINT, module: "/tools/bench/inputs.js" },
  );
  await page.waitForTimeout(300);
  const edited = await figure.evaluateHandle((element) => {
    const seen = { changes: 0 };
    element.addEventListener("change", () => seen.changes++);
    return seen;
  });
  const result = await drag(
    page,
    (await page.locator("[part=square]").boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 },
  );
  if ((await edited.jsonValue()).changes !== 1) throw new Error("The drag moved no point.");
  await page.close();
  return result;
}

/**
 * @param {BenchContext} context
 * @param {number} count
 */
async function dragJsxGraph({ open, server }, count) {
  const flat = [...DRAGGED_POINT, ...boundaryPoints(count, "uniform", false).subarray(2)];
  const page = await open();
  await page.goto(server.add(jsxGraphPage(flat)));
  const before = await page.evaluate("pointXs()");
  const side = 640 / 1.1;
  const result = await drag(page, { x: 8 + 0.05 * side, y: 8 + 0.05 * side, width: side, height: side });
  if (before === (await page.evaluate("pointXs()"))) throw new Error("The drag moved no JSXGraph point.");
  await page.close();
  return result;
}

/**
 * Milliseconds from navigation, with an empty cache, to the frame after the figure exists.
 * @param {BenchContext} context
 * @param {string} url
 * @param {string} isDrawnExpression
 */
async function firstFigure({ open }, url, isDrawnExpression) {
  const page = await open();
  await page.addInitScript(`window.drawnAt = new Promise((resolve) => {
    const poll = () => (${isDrawnExpression} ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(poll));
    requestAnimationFrame(poll);
  })`);
  await page.goto(url);
  const milliseconds = Number(await page.evaluate("drawnAt"));
  await page.close();
  return milliseconds;
}

/**
 * @param {BenchContext} context
 * @returns {Promise<Row[]>}
 */
export async function benchDrag(context) {
  /** @type {Awaited<ReturnType<typeof drag>>[][]} */
  const rounds = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([
      await dragOurs(context, 10),
      await dragOurs(context, 1000),
      await dragOurs(context, 1_000_000),
      await dragJsxGraph(context, 1000),
      await dragOurs(context, 200, true),
    ]);
  }
  const mediansOf = (/** @type {keyof (typeof rounds)[0][0]} */ key) =>
    rounds[0].map((_, i) => median(rounds.map((round) => round[i][key])));
  const [script, latency, grab, release] = [
    mediansOf("script"),
    mediansOf("latency"),
    mediansOf("grab"),
    mediansOf("release"),
  ];
  return [
    {
      work: "drag step among 1M, pointer to painted frame",
      ours: latency[2],
      against: "among 10",
      theirs: latency[0],
      atMost: 1.25,
    },
    { work: "drag step among 1M, script", ours: script[2], against: "the budget", theirs: 4, atMost: 1 },
    {
      work: "grabbing and letting go among 1M, script",
      ours: grab[2] + release[2],
      against: "among 10",
      theirs: grab[0] + release[0],
    },
    {
      work: "drag step among 1,000, script",
      ours: script[1],
      against: "JSXGraph",
      theirs: script[3],
      fasterBy: 30,
    },
    {
      work: "drag step among 200 free points, pointer to painted frame",
      ours: latency[4],
      against: "among 10",
      theirs: latency[0],
    },
  ];
}

/**
 * @param {BenchContext} context
 * @returns {Promise<Row[]>}
 */
export async function benchStartup(context) {
  const flat = [0.4, 0, 0.52, 1, 0, 0.58, 1, 0.46, 0.2, 1, 0.78, 0];
  const { server } = context;
  const ours = `document.querySelector("anchored-packing")?.shadowRoot?.querySelector("[role=slider]")`;
  const pages = [
    [
      server.add(
        `<!doctype html><script src="/dist/anchored-packing.js"></script><anchored-packing points="${flat}"></anchored-packing>`,
      ),
      ours,
    ],
    [`${server.origin}/dist/`, ours],
    [server.add(jsxGraphPage(flat)), "window.pointXs"],
  ];
  /** @type {number[][]} */
  const times = pages.map(() => []);
  for (let round = 0; round < 9; round++)
    for (const [i, [url, isDrawnExpression]] of pages.entries())
      times[i].push(await firstFigure(context, url, isDrawnExpression));
  const [element, full, theirs] = times.map(median);
  return [
    { work: "navigation to first figure, the element", ours: element, against: "JSXGraph", theirs },
    { work: "navigation to first figure, the full page", ours: full, against: "JSXGraph", theirs },
  ];
}
