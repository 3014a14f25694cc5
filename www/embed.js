// Entry point of embed.html: one element, with its attributes taken from the address.

import { ATTRIBUTES } from "./element/attributes.js";
import { h } from "./element/dom.js";
import { define, TAG } from "./element/element.js";
import { unwrapFields } from "./files/link.js";
import { inWorker, serveJobs } from "./solver/jobs.js";

function show() {
  const element = document.createElement(TAG);
  element.style.cssText = "height:100vh;max-width:none";
  try {
    // Some editors drop a fragment, so a query does as well.
    const fields = new Map([...unwrapFields(location.search), ...unwrapFields(location.hash)]);
    for (const [name, value] of fields) if (ATTRIBUTES.includes(name)) element.setAttribute(name, value);
    document.body.replaceChildren(h("main", {}, element));
  } catch (error) {
    document.body.replaceChildren(
      h(
        "p",
        { role: "alert" },
        `This figure’s address cannot be read. ${/** @type {Error} */ (error).message}`,
      ),
    );
  }
}

if (inWorker) serveJobs();
else {
  define();
  document.body.style.margin = "0";
  addEventListener("hashchange", show);
  show();
}
