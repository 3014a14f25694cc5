// Measures the main-thread time of the commonest use: opening a six-point figure on a phone and dragging a point.

import { median } from "./inputs.js";

/** @import { Page } from "playwright-core" */
/** @import { BenchContext } from "./dragging.js" */
/** @import { Row } from "./main.js" */

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2 };
const POINTS = "0.4,0;0.52,1;0,0.58;1,0.46;0.2,1;0.78,0";
const STEPS = 60;
const ROUNDS = 5;
/** The steps of the Tour in which points can be dragged, one of each kind. */
const TOUR = [
  "problem",
  "full",
  "which",
  "which&step=4",
  "shapes",
  "shapes&step=5",
  "scan&step=2",
  "size",
  "size&step=1",
  "walls",
  "open",
];

const HEAD = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">`;
const SCRIPT = `<script src="/dist/anchored-packing.js"></script>`;
const TAG = `<anchored-packing points="${POINTS}"></anchored-packing>`;

/**
 * A JSXGraph page with the same points, arrows and five rectangles, which follow the points. It solves nothing.
 * @param {number} maxFrameRate At its default of 40, JSXGraph skips every other step of a drag.
 */
const jsxGraphPage = (
  maxFrameRate,
) => `${HEAD}<div id="board" style="width:374px;height:374px;position:relative">
<div part="square" style="position:absolute;inset:7.7%;pointer-events:none"></div></div>
<script src="/node_modules/jsxgraph/distrib/jsxgraphcore.js"></script>
<script>
const square = document.querySelector("[part]");
const board = JXG.JSXGraph.initBoard("board", { boundingbox: [-0.091, 1.091, 1.091, -0.091], maxFrameRate: ${maxFrameRate}, showCopyright: false, showNavigation: false });
board.containerObj.append(square);
board.suspendUpdate();
const points = [[${POINTS.replaceAll(";", "],[")}]].map(([x, y]) => {
  const point = board.create("point", [x, y]);
  board.create("arrow", [point, y % 1 === 0 ? [() => point.X(), 1 - y] : [1 - x, () => point.Y()]], { fixed: true, strokeWidth: 1 });
  return point;
});
const [a, b, d, c] = [() => points[0].X(), () => points[1].X(), () => points[2].Y(), () => points[3].Y()];
for (const [x0, x1, y0, y1] of [[0, a, 0, d], [0, b, d, 1], [b, 1, c, 1], [a, 1, 0, c], [a, b, c, d]])
  board.create("polygon", [[x0, y0], [x1, y0], [x1, y1], [x0, y1]], { vertices: { visible: false }, fixed: true });
board.unsuspendUpdate();
window.firstX = () => points[0].X();
</script>`;

const FIRST_X = `window.firstX?.() ?? document.querySelector("anchored-packing").points[0][0]`;

/**
 * A clock that reads the CPU time of the page's main thread, in milliseconds.
 * @param {Page} page
 */
async function threadClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const read = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN);
  };
  return { session, read };
}

/**
 * Milliseconds per step when the first point is dragged back and forth between 0.4 and 0.5.
 * @param {BenchContext} context
 * @param {string} url
 */
async function dragStep({ open }, url) {
  const page = await open(PHONE);
  await page.goto(url);
  await page.waitForTimeout(400);
  const square = await page.locator("[part=square]").boundingBox();
  if (!square) throw new Error(`${url} shows no figure.`);
  const { session, read } = await threadClock(page);
  const [x, y] = [square.x + 0.4 * square.width, square.y + square.height];
  /**
   * @param {"mouseMoved" | "mousePressed"} type
   * @param {number} dx
   */
  const mouse = (type, dx) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: x + dx,
      y,
      button: "left",
      buttons: 1,
      clickCount: 1,
    });
  const sweep = async () => {
    for (let step = 1; step <= STEPS; step++) await mouse("mouseMoved", Math.min(step, STEPS - step));
    await page.waitForTimeout(50);
  };
  await mouse("mousePressed", 0);
  await sweep();
  const before = await read();
  await sweep();
  const step = ((await read()) - before) / STEPS;
  await mouse("mouseMoved", 20);
  if (!(Number(await page.evaluate(FIRST_X)) > 0.44)) throw new Error(`The drag moved no point in ${url}.`);
  await page.close();
  return step;
}

/**
 * Milliseconds from navigation, with an empty cache, until the figure is drawn and the page is idle.
 * @param {BenchContext} context
 * @param {string} url
 */
async function firstFigure({ open, server }, url) {
  const page = await open(PHONE);
  await page.goto(server.add(HEAD));
  const { read } = await threadClock(page);
  await page.goto(url);
  await page.waitForTimeout(500);
  const elapsed = await read();
  if ((await page.evaluate(FIRST_X)) !== 0.4) throw new Error(`${url} shows no figure.`);
  await page.close();
  return elapsed;
}

/**
 * The canvas memory of a page with a hundred figures, in megabytes.
 * @param {BenchContext} context
 * @returns {Promise<Row>}
 */
async function canvasMemory({ open, server }) {
  const page = await open({ ...PHONE, deviceScaleFactor: 3 });
  await page.goto(server.add(HEAD + SCRIPT + TAG.repeat(100)));
  await page.waitForTimeout(2000);
  const sizes = await page
    .locator("canvas:first-of-type")
    .evaluateAll((all) =>
      /** @type {HTMLCanvasElement[]} */ (all).map(({ width, height }) => (4 * width * height) / 1e6),
    );
  await page.close();
  const ours = sizes.reduce((sum, size) => sum + size);
  return {
    work: "canvas memory of 100 figures, at pixel ratio 3",
    ours,
    against: "all of them drawn",
    theirs: 100 * sizes[0],
    unit: "MB",
    atMost: 0.1,
  };
}

/**
 * The median measurement for each URL. Every round measures each URL once.
 * @param {string[]} urls
 * @param {(url: string) => Promise<number>} measure
 */
async function interleavedMedians(urls, measure) {
  /** @type {number[][]} */
  const samples = urls.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, url] of urls.entries()) samples[i].push(await measure(url));
  return samples.map(median);
}

/**
 * @param {BenchContext} context
 * @returns {Promise<Row[]>}
 */
export async function benchEveryday(context) {
  const { server } = context;
  const [jsxGraph, skippingJsxGraph, element] = [
    jsxGraphPage(1000),
    jsxGraphPage(40),
    HEAD + SCRIPT + TAG,
  ].map((page) => server.add(page));
  const routes = [
    "view=explore",
    "view=algorithm&step=20",
    ...TOUR.map((stop) => `view=tour&mine&stop=${stop}`),
  ];
  const pages = routes.map((route) => `${server.origin}/dist/#${route}&points=${POINTS}`);
  const [theirs, skipping, inElement, inExplore, inAlgorithm, ...inTour] = await interleavedMedians(
    [jsxGraph, skippingJsxGraph, element, ...pages],
    (url) => dragStep(context, url),
  );
  const [theirStart, ourStart] = await interleavedMedians([jsxGraph, element], (url) =>
    firstFigure(context, url),
  );
  const slowest = Math.max(...inTour);
  const against = "JSXGraph";
  return [
    { work: "drag step among 6, in the element", ours: inElement, against, theirs, atMost: 0.8 },
    { work: "the same", ours: inElement, against: "JSXGraph, skipping every other step", theirs: skipping },
    { work: "in Explore", ours: inExplore, against, theirs, atMost: 0.9 },
    { work: "in Algorithm", ours: inAlgorithm, against, theirs, atMost: 1.2 },
    {
      work: `in the Tour's slowest stop, \`${TOUR[inTour.indexOf(slowest)]}\``,
      ours: slowest,
      against,
      theirs,
      atMost: 1.2,
    },
    { work: "the element's first figure", ours: ourStart, against, theirs: theirStart, atMost: 0.45 },
    await canvasMemory(context),
  ];
}
