// The snippets in Share. Each names only files that exist where this page is.

import { html } from "lit-html";
import { scriptUrl } from "../../figure/solver/jobs.js";
import { writeLink } from "../../formats/link.js";
import { iframeSnippet, lessonSnippet, scriptSnippet } from "../../formats/snippets.js";
import { when } from "../widgets/controls.js";
import { copyField } from "../widgets/dialogs.js";
import { download } from "./download.js";

/** The page's script is a file of its own only in a whole copy of dist/. */
const siteFolder = scriptUrl && new URL(".", scriptUrl).href;

/**
 * @param {import("../../figure/state/figure.js").Figure} figure
 * @param {import("../../formats/fields.js").Snapshot} snapshot
 * @returns {() => unknown} Its part of the dialog, as the user's choices now stand.
 */
export function embedCodes(figure, snapshot) {
  const chosen = { theme: "light", hasScript: false };
  const carried = document.getElementById("element-script")?.textContent;
  const takeScript = () => {
    download(new Blob([JSON.parse(carried ?? "")], { type: "text/javascript" }), "anchored-packing.js");
    chosen.hasScript = true;
  };
  const toggleTheme = () => {
    chosen.theme = chosen.theme === "light" ? "dark" : "light";
  };
  const framed = () => {
    const isLesson = ["tour", "algorithm"].includes(snapshot.route.view);
    if (siteFolder && !isLesson) return iframeSnippet(figure, siteFolder, chosen.theme);
    const alone = { ...snapshot, route: { ...snapshot.route, bare: true, theme: chosen.theme } };
    return lessonSnippet(`${location.href.split("#")[0]}#${writeLink(alone).fragment}`);
  };
  const scriptOffer = () => html`
    <div class="row">
      <button @click=${takeScript}>Script</button>
      <span class="quiet">Put it beside a web page of your own, to have figures there.</span>
    </div>`;
  return () => html`
    ${when(carried, scriptOffer)}
    ${when(siteFolder || chosen.hasScript, () => copyField("Script snippet, for a web page", scriptSnippet(figure, siteFolder), 3))}
    ${copyField("Iframe snippet, where scripts are stripped", framed(), 3)}
    <label class="field"><input type="checkbox" @change=${toggleTheme}> The iframe is for a dark page</label>`;
}
