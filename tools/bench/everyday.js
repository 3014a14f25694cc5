// Measures the main-thread time of the commonest use: opening a six-point figure on a phone and dragging a point,
// a side of the Tour's hole, a stray line, or the corner of a rectangle.

import { median } from "./inputs.js";

/** @import { Page } from "playwright-core" */
/** @import { BenchContext } from "./dragging.js" */
/** @import { Row } from "./main.js" */

/**
 * @typedef {object} Grab Something to drag.
 * @property {number} x Where to press, in pixels.
 * @property {number} y
 * @property {(step: number) => number[]} offset Where the mouse is after a step, relative to the press.
 * @property {() => Promise<number>} position The coordinate that the drag changes.
 *
 * @typedef {{url: string, grab: (page: Page) => Promise<Grab>}} Drag
 */

const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2 };
const POINTS = "0.4,0;0.52,1;0,0.58;1,0.46;0.2,1;0.78,0";
const STEPS = 60;
const ROUNDS = 5;
/** The best hole. None of its sides reaches the first point, so a press on that point cannot take a side. */
const HOLE = "s.hole=0.4,0.46,0.52,0.58";
/** The steps of the Tour in which points can be dragged, one of each kind. */
const TOUR = [
  "problem",
  `hole&${HOLE}`,
  `hole&step=1&${HOLE}`,
  "fill",
  "fill&step=4",
  `shapes&${HOLE}`,
  "shapes&step=1",
  "scan&step=1",
  "scan&step=2",
  "scan&step=3",
  "which&step=1",
  "size",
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
 * The centre and the width of an element, in pixels.
 * @param {import("playwright-core").Locator} locator
 */
async function centerOf(locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator.page().url()} does not show ${locator}.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2, width: box.width };
}

/** @param {number} step */
const outAndBack = (step) => Math.min(step, STEPS - step);
/**
 * Goes to either side of 0, a pixel at a time.
 * @param {number} step
 */
const glide = (step) => outAndBack(step) - STEPS / 4;
/**
 * Crosses 0 at every step.
 * @param {number} step
 */
const jump = (step) => (step % 2 ? 20 : -20);

/**
 * The first point, which goes from 0.4 to about 0.5 and back, a pixel at a time.
 * @type {Drag["grab"]}
 */
async function grabPoint(page) {
  const { x, y, width } = await centerOf(page.locator("[part=square]"));
  return {
    x: x - 0.1 * width,
    y: y + width / 2,
    offset: (step) => [outAndBack(step), 0],
    position: async () => Number(await page.evaluate(FIRST_X)),
  };
}

/** @param {Page} page @param {string} name */
async function findSlider(page, name) {
  const slider = page.getByRole("slider", { name });
  return {
    ...(await centerOf(slider)),
    isVertical: (await slider.getAttribute("aria-orientation")) === "vertical",
    position: async () => Number(await slider.getAttribute("aria-valuenow")),
  };
}

/**
 * The right side of the hole, which snaps to the line at 0.52, where the box is good, or to the one at 0.78,
 * where it is not.
 * @param {(step: number) => number} path The mouse's distance from the middle of those lines, in pixels.
 * @returns {Drag["grab"]}
 */
const grabHoleSide = (path) => async (page) => {
  const { width } = await centerOf(page.locator("[part=square]"));
  const side = await findSlider(page, "Right side of the hole");
  return { ...side, offset: (step) => [((0.78 - 0.52) / 2) * width + path(step), 0] };
};

/**
 * The stray line, which goes to either side of its start, a pixel at a time.
 * @type {Drag["grab"]}
 */
async function grabStrayLine(page) {
  const line = await findSlider(page, "Stray line");
  return { ...line, offset: (step) => (line.isVertical ? [0, glide(step)] : [glide(step), 0]) };
}

/**
 * The far corner of the first point's rectangle, which goes to either side of x = 0.65, a pixel at a time.
 * @type {Drag["grab"]}
 */
async function grabCorner(page) {
  const { width } = await centerOf(page.locator("[part=square]"));
  const handle = page.getByRole("slider", { name: "Point A" });
  return {
    ...(await grabPoint(page)),
    offset: (step) => [0.25 * width + glide(step), -0.3 * width],
    position: async () => Number(await handle.getAttribute("aria-valuenow")) / 50,
  };
}

/**
 * Milliseconds per step of a drag.
 * @param {BenchContext} context
 * @param {Drag} drag
 */
async function dragStep({ open }, { url, grab }) {
  const page = await open(PHONE);
  await page.goto(url);
  await page.waitForTimeout(400);
  const { session, read } = await threadClock(page);
  // Some steps of the Tour begin with an animation, which must not be counted.
  for (let last = -Infinity, now = await read(); now - last > 5; [last, now] = [now, await read()])
    await page.waitForTimeout(200);
  const { x, y, offset, position } = await grab(page);
  /**
   * @param {"mouseMoved" | "mousePressed"} type
   * @param {number[]} offset
   */
  const mouse = (type, [dx, dy]) =>
    session.send("Input.dispatchMouseEvent", {
      type,
      x: x + dx,
      y: y + dy,
      button: "left",
      buttons: 1,
      clickCount: 1,
    });
  const sweep = async () => {
    for (let step = 1; step <= STEPS; step++) await mouse("mouseMoved", offset(step));
    await page.waitForTimeout(50);
  };
  await mouse("mousePressed", [0, 0]);
  await sweep();
  const before = await read();
  await sweep();
  const milliseconds = ((await read()) - before) / STEPS;

  /** @param {number} step */
  const positionAfter = async (step) => {
    await mouse("mouseMoved", offset(step));
    // During a drag, a slider's value is updated only ten times a second.
    await page.waitForTimeout(300);
    return position();
  };
  const moved = Math.abs((await positionAfter(STEPS / 2 - 1)) - (await positionAfter(0)));
  if (!(moved > 0.07)) throw new Error(`The drag did not move its target in ${url}.`);
  await page.close();
  return milliseconds;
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
 * The median measurement for each case. Every round measures each case once.
 * @template T
 * @param {T[]} cases
 * @param {(each: T) => Promise<number>} measure
 */
async function interleavedMedians(cases, measure) {
  /** @type {number[][]} */
  const samples = cases.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, each] of cases.entries()) samples[i].push(await measure(each));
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
  const pageAt = (/** @type {string} */ route) => `${server.origin}/dist/#${route}&points=${POINTS}`;
  const tourAt = (/** @type {string} */ stop) => pageAt(`view=tour&mine&stop=${stop}`);
  const withPoints = [
    jsxGraph,
    skippingJsxGraph,
    element,
    pageAt("view=explore"),
    pageAt("view=algorithm&step=20"),
    ...TOUR.map(tourAt),
  ];
  const drags = [
    { url: tourAt(`hole&${HOLE}`), grab: grabHoleSide(glide) },
    { url: tourAt(`hole&${HOLE}`), grab: grabHoleSide(jump) },
    { url: tourAt("slide"), grab: grabStrayLine },
    { url: tourAt("draw"), grab: grabCorner },
    { url: tourAt("uses"), grab: grabCorner },
    ...withPoints.map((url) => ({ url, grab: grabPoint })),
  ];
  const [
    holeSide,
    jumpingSide,
    strayLine,
    freehand,
    trial,
    theirs,
    skipping,
    inElement,
    inExplore,
    inAlgorithm,
    ...inTour
  ] = await interleavedMedians(drags, (drag) => dragStep(context, drag));
  const [theirStart, ourStart] = await interleavedMedians([jsxGraph, element], (url) =>
    firstFigure(context, url),
  );
  const slowest = Math.max(...inTour);
  const against = "JSXGraph";
  const tourTarget = { against, theirs, atMost: 0.65 };
  return [
    { work: "drag step among 6, in the element", ours: inElement, against, theirs, atMost: 0.8 },
    { work: "the same", ours: inElement, against: "JSXGraph, skipping every other step", theirs: skipping },
    { work: "in Explore", ours: inExplore, against, theirs, atMost: 0.9 },
    { work: "in Algorithm", ours: inAlgorithm, against, theirs, atMost: 1.2 },
    {
      work: `in the Tour's slowest step, \`${TOUR[inTour.indexOf(slowest)].replace(`&${HOLE}`, "")}\``,
      ours: slowest,
      ...tourTarget,
    },
    { work: "drag step of a stray line", ours: strayLine, ...tourTarget },
    {
      work: "drag step of a rectangle's corner, in the slower of `draw` and `uses`",
      ours: Math.max(freehand, trial),
      ...tourTarget,
    },
    { work: "drag step of a side of the hole", ours: holeSide, ...tourTarget },
    {
      work: "the same, if every step reaches another line",
      ours: jumpingSide,
      against: "a point, in the same step of the Tour",
      theirs: inTour[TOUR.indexOf(`hole&${HOLE}`)],
    },
    { work: "the element's first figure", ours: ourStart, against, theirs: theirStart, atMost: 0.45 },
    await canvasMemory(context),
  ];
}
