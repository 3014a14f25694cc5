// Reads the palette from CSS, so that a host can set it with custom properties in any colour syntax.

import { DARK, LIGHT, PRINT, toHex } from "../scene/palette.js";
import { clamp } from "../state/rounding.js";
import { h, windowOf } from "./dom.js";

/** @import { Palette } from "../scene/palette.js" */

const ROLES = ["paper", "ink", "grid", "hole", ...LIGHT.anchors.map((_, i) => `anchor-${i + 1}`)];

/** @param {Palette} palette @param {boolean} hostMayChange */
const declarations = ({ paper, ink, grid, hole, anchors }, hostMayChange) =>
  [paper, ink, grid, hole, ...anchors]
    .map((color, i) => `--${ROLES[i]}:${hostMayChange ? `var(--ap-${ROLES[i]},${color})` : color}`)
    .join(";");

/** Under forced colours the user chooses these, and the host has no say in the others. */
const SYSTEM = { paper: "Canvas", ink: "CanvasText", grid: "CanvasText" };
/** A browser's default font size, until the user changes it. */
const USUAL_FONT = 16;

export const THEME_CSS = `.frame{${declarations(LIGHT, true)}}
.frame[data-theme=dark]{${declarations(DARK, true)}}
.frame[data-theme=print]{${declarations(PRINT, false)}}
@media (forced-colors:active){
.frame[data-theme=light]{${declarations({ ...LIGHT, ...SYSTEM }, false)}}
.frame[data-theme=dark]{${declarations({ ...DARK, ...SYSTEM }, false)}}}`;

/** @type {CanvasRenderingContext2D | null | undefined} */
let swatch;

/** Any CSS colour as red, green, blue and alpha, each out of 255. @param {string} color */
function resolve(color) {
  const plain = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(color);
  if (plain) return [...plain.slice(1, 4).map(Number), 255 * Number(plain[4] ?? 1)];
  swatch ??= h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  if (!swatch || !color) return [0, 0, 0, 0];
  swatch.clearRect(0, 0, 1, 1);
  swatch.fillStyle = color;
  swatch.fillRect(0, 0, 1, 1);
  return [...swatch.getImageData(0, 0, 1, 1).data];
}

/** @param {number[]} rgb */
const isLight = ([r, g, b]) => 0.21 * r + 0.72 * g + 0.07 * b > 128;

/** @param {Element} element */
export function* ancestors(element) {
  /** @type {Element | null | undefined} */
  let next = element;
  while (next) {
    yield next;
    next = next.assignedSlot ?? next.parentElement ?? /** @type {ShadowRoot} */ (next.getRootNode()).host;
  }
}

/**
 * A page that paints its own ground decides. One that does not is dark if its text is light or the user asks.
 * @param {Element} host
 */
function hostIsDark(host) {
  for (const element of ancestors(host)) {
    const ground = resolve(getComputedStyle(element).backgroundColor);
    if (ground[3] > 128) return !isLight(ground);
  }
  return (
    isLight(resolve(getComputedStyle(host).color)) ||
    windowOf(host).matchMedia("(prefers-color-scheme: dark)").matches
  );
}

/** Forced colours and Dark Reader rewrite most colour properties, but not `flood-color`. @param {string} role */
function probeFor(role) {
  const probe = h("i");
  probe.style.cssText = `color:var(--${role});flood-color:var(--${role})`;
  return probe;
}

export class Theme {
  /** @type {"light" | "dark" | "auto"} */
  choice = "auto";
  printing = false;
  #host;
  #frame;
  /** Each has a transition on its colour, which is the only way to hear that a custom property changed. */
  probes = h("div", { class: "probes" }, ...ROLES.map(probeFor));

  /** @param {Element} host @param {HTMLElement} frame */
  constructor(host, frame) {
    this.#host = host;
    this.#frame = frame;
    // Dark Reader cannot override these, so the caption keeps the canvas's colours.
    frame.style.cssText = "background-color:var(--paper)!important;color:var(--ink)!important";
  }

  #isDark() {
    if (windowOf(this.#host).matchMedia("(forced-colors: active)").matches)
      return !isLight(resolve(getComputedStyle(this.#frame).backgroundColor));
    return this.choice === "auto" ? hostIsDark(this.#host) : this.choice === "dark";
  }

  /** @returns {{palette: Palette, weight: number}} */
  read() {
    const theme = this.printing ? "print" : this.#isDark() ? "dark" : "light";
    if (this.#frame.dataset.theme !== theme) this.#frame.dataset.theme = theme;
    const colors = [...this.probes.children].map((probe) =>
      toHex(resolve(getComputedStyle(probe).floodColor).slice(0, 3)),
    );
    const [paper, ink, grid, hole, ...anchors] = colors;
    const style = getComputedStyle(this.#frame);
    const enlargement = clamp(Number.parseFloat(style.fontSize) / USUAL_FONT || 1, 1, 1.5);
    const weight = enlargement * (Number(style.getPropertyValue("--ap-scale")) || 1);
    return { weight: clamp(weight, 0.5, 3), palette: { paper, ink, grid, hole, anchors } };
  }
}
