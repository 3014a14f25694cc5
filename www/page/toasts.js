// One message at a time at the bottom of the page: information, a warning, or the progress of long work.

import { msg } from "../figure/i18n/words.js";
import { command } from "../figure/model/commands.js";

/** @import { Words } from "../figure/i18n/words.js" */
/** @import { Command } from "../figure/model/commands.js" */

const INFO_DURATION_MS = 8000;

export class Toasts {
  /** @type {{message: Words, commands: Command[], isWarning?: boolean, progress?: number} | null} */
  current = null;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #onChange;
  #dismiss = command(msg("ok"), () => this.clear());

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Words} message @param {Command[]} commands */
  info(message, ...commands) {
    this.#show({ message, commands: [...commands, this.#dismiss] });
    this.#timer = setTimeout(() => this.clear(), INFO_DURATION_MS);
  }

  /**
   * A warning does not time out.
   * @param {Words} message
   */
  warn(message) {
    this.#show({ message, commands: [this.#dismiss], isWarning: true });
  }

  /**
   * @param {Words} message
   * @param {number} progress From 0 to 1.
   * @param {Command[]} commands
   */
  showProgress(message, progress, ...commands) {
    this.#show({ message, commands, progress });
  }

  clear() {
    this.#show(null);
  }

  /** Call this after a successful action, which makes the last warning out of date. */
  clearWarning() {
    if (this.current?.isWarning) this.clear();
  }

  /** @param {Toasts["current"]} toast */
  #show(toast) {
    clearTimeout(this.#timer);
    this.current = toast;
    this.#onChange();
  }
}
