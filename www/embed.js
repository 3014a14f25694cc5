// Entry point of embed.html: one element, with its attributes taken from the address.

import { ATTRIBUTES } from "./figure/element/attributes.js";
import { define, TAG } from "./figure/element/element.js";
import { inWorker, serveJobs } from "./figure/solver/jobs.js";
import { errorMessage } from "./figure/state/input-error.js";
import { h } from "./figure/ui/dom.js";
import { fragmentToFields, linkFromUrl, rejectUnknownFields } from "./formats/link.js";

function render() {
  const element = document.createElement(TAG);
  // It fits the frame, unless that is under 17rem high. Then the square takes the height, and the caption scrolls.
  element.style.cssText = "max-width:none;height:clamp(100vh,(17rem - 100vh) * 999,100vh + 9.5rem)";
  try {
    // Some editors drop a fragment, so a query does as well.
    const fields = new Map([...fragmentToFields(location.search), ...fragmentToFields(location.hash)]);
    if (linkFromUrl(location)) rejectUnknownFields(fields, ATTRIBUTES);
    for (const [name, value] of fields) if (ATTRIBUTES.includes(name)) element.setAttribute(name, value);
    document.body.replaceChildren(h("main", {}, element));
  } catch (error) {
    const message = `This figure’s address cannot be read. ${errorMessage(error)}`;
    document.body.replaceChildren(h("p", { role: "alert" }, message));
  }
}

if (inWorker) serveJobs();
else {
  define();
  document.body.style.margin = "0";
  addEventListener("hashchange", render);
  render();
}
