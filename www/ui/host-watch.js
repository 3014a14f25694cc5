// Notices whatever a host page can do to a figure's size, sharpness or colours.

import { ancestors } from "./theme.js";

/**
 * @param {{host: Element, stage: Element, probes: Element}} parts
 * @param {{resized(): void, restyled(): void, printing(on: boolean): void}} listener
 * @returns {() => void} Stops watching.
 */
export function watchHost({ host, stage, probes }, { resized, restyled, printing }) {
  const watching = new AbortController();
  const { signal } = watching;
  const observers = {
    size: new ResizeObserver(resized),
    arrival: new IntersectionObserver(restyled),
    style: new MutationObserver(restyled),
  };
  observers.size.observe(stage);
  observers.arrival.observe(stage);
  // No observer reports a transform or a theme, but decks and sites set both through an ancestor's attributes.
  for (const element of ancestors(host)) observers.style.observe(element, { attributes: true });

  const watchPixelRatio = () => {
    restyled();
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", watchPixelRatio, {
      signal,
      once: true,
    });
  };
  watchPixelRatio();
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyled, { signal });
  probes.addEventListener("transitionend", restyled, { signal });
  stage.addEventListener("pointerenter", restyled, { signal });
  for (const type of ["resize", "transitionend"]) addEventListener(type, restyled, { signal, capture: true });

  addEventListener("beforeprint", () => printing(true), { signal });
  addEventListener("afterprint", () => printing(false), { signal });
  matchMedia("print").addEventListener("change", ({ matches }) => printing(matches), { signal });
  return () => {
    watching.abort();
    for (const observer of Object.values(observers)) observer.disconnect();
  };
}
