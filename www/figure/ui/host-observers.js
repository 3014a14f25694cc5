// Observes the host page for changes to a figure's distance from the viewport, size, pixel ratio, colours or language.

import { LOCALE_EVENT, localeFor } from "../i18n/catalogs.js";
import { windowOf } from "./dom.js";
import { ancestors } from "./theme.js";

/**
 * A figure within half a screen of the viewport counts as near, so it is drawn before it scrolls into view.
 */
const NEAR_VIEWPORT = { rootMargin: "50%", scrollMargin: "50%" };

/**
 * The language of the nearest `lang` attribute, if that language's script is loaded.
 * @param {Element} host
 */
export const localeOf = (host) =>
  localeFor([...ancestors(host)].find((element) => element.hasAttribute("lang"))?.getAttribute("lang") ?? "");

/**
 * @param {{host: Element, stage: Element, probes: Element}} parts
 * @param {{onNearChange(isNear: boolean): void, onResize(): void, onRestyle(): void, onPrintChange(isPrinting: boolean): void}} listener
 * @returns {() => void} Stops observing.
 */
export function observeHost({ host, stage, probes }, { onNearChange, onResize, onRestyle, onPrintChange }) {
  const hostWindow = windowOf(host);
  const controller = new hostWindow.AbortController();
  const { signal } = controller;
  const observers = {
    size: new hostWindow.ResizeObserver(onResize),
    intersection: new hostWindow.IntersectionObserver(
      (entries) => onNearChange(entries[entries.length - 1].isIntersecting),
      NEAR_VIEWPORT,
    ),
    style: new hostWindow.MutationObserver(onRestyle),
  };
  observers.size.observe(stage);
  observers.intersection.observe(stage);
  // No observer reports a change of CSS transform or theme. Slide decks and sites change both by setting an
  // attribute on an ancestor, so observe those attributes.
  for (const element of ancestors(host)) observers.style.observe(element, { attributes: true });

  const watchPixelRatio = () => {
    onRestyle();
    hostWindow
      .matchMedia(`(resolution: ${hostWindow.devicePixelRatio}dppx)`)
      .addEventListener("change", watchPixelRatio, {
        signal,
        once: true,
      });
  };
  watchPixelRatio();
  for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)"])
    hostWindow.matchMedia(query).addEventListener("change", onRestyle, { signal });
  hostWindow.visualViewport?.addEventListener("resize", onRestyle, { signal });
  probes.addEventListener("transitionend", onRestyle, { signal });
  stage.addEventListener("pointerenter", onRestyle, { signal });
  for (const type of ["resize", "transitionend", LOCALE_EVENT])
    hostWindow.addEventListener(type, onRestyle, { signal, capture: true });

  hostWindow.addEventListener("beforeprint", () => onPrintChange(true), { signal });
  hostWindow.addEventListener("afterprint", () => onPrintChange(false), { signal });
  hostWindow
    .matchMedia("print")
    .addEventListener("change", ({ matches }) => onPrintChange(matches), { signal });
  return () => {
    controller.abort();
    for (const observer of Object.values(observers)) observer.disconnect();
  };
}
