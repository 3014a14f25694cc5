// Present mode, and a clicker's keys.

import { button, setText } from "../element/dom.js";
import { VIEWS } from "../files/fields.js";

/** @param {import("./app.js").App} app */
export function presentButton(app) {
  const root = document.documentElement;
  const isOn = () => root.hasAttribute("data-presenting");

  /** @param {boolean} on */
  const set = (on) => {
    root.toggleAttribute("data-presenting", on);
    setText(control, on ? "Exit" : "Present");
    // Where full screen is refused, the large type and lines remain.
    if (on)
      root
        .requestFullscreen?.()
        .catch(() =>
          app.notices.tell("Full screen is not allowed here. The browser’s own, often F11, still works."),
        );
    else if (document.fullscreenElement) document.exitFullscreen();
  };
  const control = button("Present", () => set(!isOn()), { class: "present" });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || set(false));

  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]") || event.ctrlKey || event.metaKey) return;
    if (event.key === "Escape" && isOn()) return set(false);
    const direction = event.key === "PageDown" ? 1 : event.key === "PageUp" ? -1 : 0;
    if (!direction || !(isOn() || app.view.advance)) return;
    event.preventDefault();
    if (app.view.advance?.(direction) || !isOn()) return;
    const view = VIEWS[VIEWS.indexOf(app.place.view) + direction];
    if (view) app.go({ view, stop: view === "tour" && direction < 0 ? app.views.tour.stops?.at(-1) : "" });
  });
  return control;
}
