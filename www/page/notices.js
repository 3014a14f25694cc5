// One message at a time at the foot of the page: news, a problem, or the progress of long work.

import { button, h } from "../element/dom.js";

const NEWS_MS = 8000;

export class Notices {
  #news = h("div", { role: "status" });
  #problems = h("div", { role: "alert" });
  element = h("aside", { class: "notices", "aria-label": "Messages" }, this.#news, this.#problems);
  #timer = 0;

  clear() {
    clearTimeout(this.#timer);
    this.#news.replaceChildren();
    this.#problems.replaceChildren();
  }

  /** Once the user has done something that worked, the last problem is stale. */
  dropProblem() {
    this.#problems.replaceChildren();
  }

  /** @param {HTMLElement} region @param {string} message @param {HTMLElement[]} controls */
  #show(region, message, ...controls) {
    this.clear();
    region.append(h("div", { class: "notice" }, h("span", {}, message), ...controls));
  }

  /** @param {string} message @param {HTMLElement[]} actions */
  tell(message, ...actions) {
    this.#show(
      this.#news,
      message,
      ...actions,
      button("OK", () => this.clear()),
    );
    this.#timer = window.setTimeout(() => this.clear(), NEWS_MS);
  }

  /** A problem does not time out. @param {string} message */
  warn(message) {
    this.#show(
      this.#problems,
      message,
      button("OK", () => this.clear()),
    );
  }

  /** @param {string} message @param {() => void} [cancel] @returns {HTMLProgressElement} */
  busy(message, cancel) {
    const bar = h("progress", { "aria-label": message });
    const stop = () => {
      cancel?.();
      this.clear();
    };
    this.#show(this.#news, message, bar, ...(cancel ? [button("Cancel", stop)] : []));
    return bar;
  }
}

/** Lets the browser paint and take input. A hidden tab gets no frames, so the timer also ends the wait. */
export const breathe = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, 50);
  });
