// The embed snippets in the Share dialog. A snippet refers only to files that are deployed with this page.

import { html } from "lit-html";
import { scriptUrl } from "../../figure/solver/jobs.js";
import { writeLink } from "../../formats/link.js";
import { iframeSnippet, lessonSnippet, scriptSnippet } from "../../formats/snippets.js";
import { when } from "../widgets/controls.js";
import { copyField } from "../widgets/dialogs.js";
import { download } from "./download.js";

/** The URL of the folder that holds dist/. Empty in the single-file page, whose script is inline. */
const siteFolder = scriptUrl && new URL(".", scriptUrl).href;

/**
 * @param {import("../../figure/state/figure.js").Figure} figure
 * @param {import("../../formats/fields.js").Snapshot} snapshot
 * @returns {() => unknown} Renders this section of the dialog with the current options.
 */
export function embedCodes(figure, snapshot) {
  const options = { theme: "light", hasScript: false };
  const embeddedScript = document.getElementById("element-script")?.textContent;
  const downloadScript = () => {
    download(
      new Blob([JSON.parse(embeddedScript ?? "")], { type: "text/javascript" }),
      "anchored-packing.js",
    );
    options.hasScript = true;
  };
  const toggleTheme = () => {
    options.theme = options.theme === "light" ? "dark" : "light";
  };
  const iframeCode = () => {
    const isLesson = ["tour", "algorithm"].includes(snapshot.route.view);
    if (siteFolder && !isLesson) return iframeSnippet(figure, siteFolder, options.theme);
    const bareSnapshot = { ...snapshot, route: { ...snapshot.route, bare: true, theme: options.theme } };
    return lessonSnippet(`${location.href.split("#")[0]}#${writeLink(bareSnapshot).fragment}`);
  };
  const scriptDownloadRow = () => html`
    <div class="row">
      <button @click=${downloadScript}>Script</button>
      <span class="quiet">Put it beside a web page of your own, to have figures there.</span>
    </div>`;
  return () => html`
    ${when(embeddedScript, scriptDownloadRow)}
    ${when(siteFolder || options.hasScript, () => copyField("Script snippet, for a web page", scriptSnippet(figure, siteFolder), 3))}
    ${copyField("Iframe snippet, where scripts are stripped", iframeCode(), 3)}
    <label class="field"><input type="checkbox" @change=${toggleTheme}> The iframe is for a dark page</label>`;
}
