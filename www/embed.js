// Entry point of embed.html: shows one element, with its attributes read from the URL.

import { translations } from "#locales";
import { define, TAG } from "./figure/element/element.js";
import { ATTRIBUTES } from "./figure/element/inputs.js";
import { catalogs, localeFor } from "./figure/i18n/catalogs.js";
import { inWorker, serveJobs } from "./figure/solver/jobs.js";
import { errorMessage } from "./figure/state/input-error.js";
import { h } from "./figure/ui/dom.js";
import { fragmentToFields, linkFromUrl, rejectUnknownFields } from "./formats/link.js";

function render() {
  const element = document.createElement(TAG);
  // The element fills the iframe. In an iframe under 17rem high it is 9.5rem taller, so that the square gets
  // the full height and the caption is reached by scrolling.
  element.style.cssText = "max-width:none;height:clamp(100vh,(17rem - 100vh) * 999,100vh + 9.5rem)";
  element.toggleAttribute("data-fills-frame", true);
  try {
    // Some editors drop a URL's fragment, so the query string is accepted too.
    const fields = new Map([...fragmentToFields(location.search), ...fragmentToFields(location.hash)]);
    if (linkFromUrl(location)) rejectUnknownFields(fields, [...ATTRIBUTES, "lang"]);
    const { tag, dir } = localeFor(fields.get("lang"));
    Object.assign(document.documentElement, { lang: tag, dir });
    for (const [name, value] of fields) if (ATTRIBUTES.includes(name)) element.setAttribute(name, value);
    document.body.replaceChildren(h("main", {}, element));
  } catch (error) {
    const message = `This figure’s address cannot be read. ${errorMessage(error)}`;
    document.body.replaceChildren(h("p", { role: "alert", lang: "en" }, message));
  }
}

if (inWorker) serveJobs();
else {
  catalogs().push(...translations);
  define();
  document.body.style.margin = "0";
  addEventListener("hashchange", render);
  // A copy that a browser has saved has no fields in its URL, but has the element with its attributes.
  if (linkFromUrl(location) || !document.querySelector(TAG)) render();
}
