// Reads the palette from CSS, so that a host can set it with custom properties in any colour syntax.

import { DARK, LIGHT, PRINT, toHex } from "../scene/palette.js";
import { clamp } from "../state/rounding.js";
import { h, setAttributes, windowOf } from "./dom.js";

/** @import { Palette } from "../scene/palette.js" */

const ROLES = ["paper", "ink", "grid", "hole", ...LIGHT.anchors.map((_, i) => `anchor-${i + 1}`)];

/** @param {Palette} palette @param {boolean} isOverridable */
const declarations = ({ paper, ink, grid, hole, anchors }, isOverridable) =>
  [paper, ink, grid, hole, ...anchors]
    .map((color, i) => `--${ROLES[i]}:${isOverridable ? `var(--ap-${ROLES[i]},${color})` : color}`)
    .join(";");

/**
 * In forced-colours mode these three come from the system, and the host cannot override the other colours.
 */
const SYSTEM_COLORS = { paper: "Canvas", ink: "CanvasText", grid: "CanvasText" };
/** A browser's default font size, until the user changes it. */
const DEFAULT_FONT_SIZE_PX = 16;

export const THEME_CSS = `.frame{${declarations(LIGHT, true)}}
.frame[data-theme=dark]{${declarations(DARK, true)}}
.frame[data-theme=print]{${declarations(PRINT, false)}}
@media (forced-colors:active){
.frame[data-theme=light]{${declarations({ ...LIGHT, ...SYSTEM_COLORS }, false)}}
.frame[data-theme=dark]{${declarations({ ...DARK, ...SYSTEM_COLORS }, false)}}}`;

/** @type {CanvasRenderingContext2D | null | undefined} */
let scratchContext;

/**
 * Any CSS colour as red, green, blue and alpha, each out of 255.
 * @param {string} color
 */
function toRgba(color) {
  const match = /^rgba?\((\d+), (\d+), (\d+)(?:, ([\d.]+))?\)$/.exec(color);
  if (match) return [...match.slice(1, 4).map(Number), 255 * Number(match[4] ?? 1)];
  scratchContext ??= h("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true });
  if (!scratchContext || !color) return [0, 0, 0, 0];
  scratchContext.clearRect(0, 0, 1, 1);
  scratchContext.fillStyle = color;
  scratchContext.fillRect(0, 0, 1, 1);
  return [...scratchContext.getImageData(0, 0, 1, 1).data];
}

/** @param {number[]} rgb */
const isLight = ([r, g, b]) => 0.21 * r + 0.72 * g + 0.07 * b > 128;

/**
 * Yields an element and then its ancestors, through slots and shadow roots.
 * @param {Element} element
 */
export function* ancestors(element) {
  /** @type {Element | null | undefined} */
  let next = element;
  while (next) {
    yield next;
    next = next.assignedSlot ?? next.parentElement ?? /** @type {ShadowRoot} */ (next.getRootNode()).host;
  }
}

/**
 * The nearest ancestor with a mostly opaque background decides. If there is none, the host is dark when its
 * text is light or the user prefers a dark colour scheme.
 * @param {Element} host
 */
function hostIsDark(host) {
  for (const element of ancestors(host)) {
    const background = toRgba(getComputedStyle(element).backgroundColor);
    if (background[3] > 128) return !isLight(background);
  }
  return (
    isLight(toRgba(getComputedStyle(host).color)) ||
    windowOf(host).matchMedia("(prefers-color-scheme: dark)").matches
  );
}

/**
 * An element whose computed style gives the value of one colour property. The value is read from
 * `flood-color`, because forced colours and Dark Reader rewrite most other colour properties.
 * @param {string} role
 */
function createProbe(role) {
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
  /**
   * Each probe has a CSS transition on its colour, because `transitionend` is the only event that reports a
   * change to a custom property.
   */
  probes = h("div", { class: "probes" }, ...ROLES.map(createProbe));

  /** @param {Element} host @param {HTMLElement} frame */
  constructor(host, frame) {
    this.#host = host;
    this.#frame = frame;
    // Dark Reader cannot override these, so the caption keeps the canvas's colours.
    frame.style.cssText = "background-color:var(--paper)!important;color:var(--ink)!important";
  }

  #isDark() {
    if (windowOf(this.#host).matchMedia("(forced-colors: active)").matches)
      return !isLight(toRgba(getComputedStyle(this.#frame).backgroundColor));
    return this.choice === "auto" ? hostIsDark(this.#host) : this.choice === "dark";
  }

  /** @returns {{palette: Palette, userScale: number}} */
  read() {
    const theme = this.printing ? "print" : this.#isDark() ? "dark" : "light";
    setAttributes(this.#frame, { "data-theme": theme });
    const colors = [...this.probes.children].map((probe) =>
      toHex(toRgba(getComputedStyle(probe).floodColor).slice(0, 3)),
    );
    const [paper, ink, grid, hole, ...anchors] = colors;
    const style = getComputedStyle(this.#frame);
    const fontScale = clamp(Number.parseFloat(style.fontSize) / DEFAULT_FONT_SIZE_PX || 1, 1, 1.5);
    const userScale = fontScale * (Number(style.getPropertyValue("--ap-scale")) || 1);
    return { userScale: clamp(userScale, 0.5, 3), palette: { paper, ink, grid, hole, anchors } };
  }
}
