// Notices whatever a host page can do to a figure's nearness, size, sharpness or colours.

import { windowOf } from "./dom.js";
import { ancestors } from "./theme.js";

/** Half a screen away, so that a figure is drawn before it scrolls into view. */
const NEAR = { rootMargin: "50%", scrollMargin: "50%" };

/**
 * @param {{host: Element, stage: Element, probes: Element}} parts
 * @param {{neared(isNear: boolean): void, resized(): void, restyled(): void, printing(on: boolean): void}} listener
 * @returns {() => void} Stops watching.
 */
export function watchHost({ host, stage, probes }, { neared, resized, restyled, printing }) {
  const view = windowOf(host);
  const watching = new view.AbortController();
  const { signal } = watching;
  const observers = {
    size: new view.ResizeObserver(resized),
    arrival: new view.IntersectionObserver(
      (entries) => neared(entries[entries.length - 1].isIntersecting),
      NEAR,
    ),
    style: new view.MutationObserver(restyled),
  };
  observers.size.observe(stage);
  observers.arrival.observe(stage);
  // No observer reports a transform or a theme, but decks and sites set both through an ancestor's attributes.
  for (const element of ancestors(host)) observers.style.observe(element, { attributes: true });

  const watchPixelRatio = () => {
    restyled();
    view
      .matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`)
      .addEventListener("change", watchPixelRatio, {
        signal,
        once: true,
      });
  };
  watchPixelRatio();
  for (const query of ["(prefers-color-scheme: dark)", "(forced-colors: active)"])
    view.matchMedia(query).addEventListener("change", restyled, { signal });
  view.visualViewport?.addEventListener("resize", restyled, { signal });
  probes.addEventListener("transitionend", restyled, { signal });
  stage.addEventListener("pointerenter", restyled, { signal });
  for (const type of ["resize", "transitionend"])
    view.addEventListener(type, restyled, { signal, capture: true });

  view.addEventListener("beforeprint", () => printing(true), { signal });
  view.addEventListener("afterprint", () => printing(false), { signal });
  view.matchMedia("print").addEventListener("change", ({ matches }) => printing(matches), { signal });
  return () => {
    watching.abort();
    for (const observer of Object.values(observers)) observer.disconnect();
  };
}
