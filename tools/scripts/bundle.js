// Makes dist/ from www/ and the compiled wasm. A failure leaves dist/ as it was.
// With --keep-types, TypeScript does not run: it takes most of the time, and the old declarations stay.

import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { localeScript } from "../../www/formats/snippets.js";
import { elementPart } from "../../www/formats/translation.js";
import { asciiScript, enforceAscii } from "./ascii.js";
import { checkElementTypes, writeDeclarations } from "./declarations.js";
import { apacheLicence, noticesComment, noticesText, npmNotices } from "./licences.js";
import { english, translations } from "./locales.js";
import { shrink } from "./shrink.js";
import { publish, stagingFolder } from "./staging.js";

/** @import { BuildOptions, Plugin } from "esbuild" */
/** @import { Notice } from "./licences.js" */

const staged = stagingFolder();
const keepTypes = process.argv.includes("--keep-types");

/**
 * Chromium then compiles the whole script on another thread as it loads, and not each function at its first call. The
 * page has no such hint: most of its code is not needed at the start, and compiling it all delays the first figure.
 */
const COMPILE_HINT = "//# allFunctionsCalledOnLoad\n";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @type {Plugin} */
const cssAsText = {
  name: "css-as-text",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await build({ entryPoints: [path], bundle: true, minify: true, write: false }))
        .outputFiles[0].text,
      loader: "text",
    })),
};

/**
 * Supplies `#locales`. The page has the whole files, with their comments, because it offers them to translators.
 * @param {boolean} isPage
 * @returns {Plugin}
 */
const localesAsText = (isPage) => ({
  name: "locales-as-text",
  setup(bundler) {
    const part = isPage ? String : elementPart;
    const contents = JSON.stringify({
      english: part(english),
      translations: translations.map(([tag, source]) => [tag, part(source)]),
    });
    bundler.onResolve({ filter: /^#locales$/ }, ({ path }) => ({ path, namespace: "locales" }));
    bundler.onLoad({ filter: /./, namespace: "locales" }, () => ({ contents, loader: "json" }));
  },
});

/**
 * The licence notices of the third-party code in each script.
 * @type {Map<string, Notice[]>}
 */
const noticesOf = new Map();

/**
 * @param {string} entry
 * @param {string} file
 * @param {"core" | "full"} wasm
 * @param {BuildOptions} [options]
 */
async function bundle(entry, file, wasm, options = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    // Safari 15 cannot run the solver, but it must parse the script to say so.
    target: ["es2022", "safari15"],
    // lit-html's build for Node is the one that also loads in a worker, which has no document.
    platform: "neutral",
    format: "iife",
    // `wasm` is the condition by which package.json resolves `#wasm`.
    conditions: ["node", wasm],
    mainFields: ["browser", "module", "main"],
    plugins: [cssAsText, localesAsText(wasm === "full")],
    // With `define` visible, a UMD dependency would register itself with a host's RequireJS.
    define: { BUNDLE_FILE: JSON.stringify(file), define: "undefined" },
    ...options,
    write: false,
    metafile: true,
  });
  const notices = [...JSON.parse(read(`build/${wasm}/notices.json`)), ...npmNotices(metafile)];
  if (file === "page.js") notices.push(apacheLicence());
  noticesOf.set(file, notices);
  const [{ text }] = outputFiles;
  const minified = file === "anchored-packing.js" ? await shrink(text) : text;
  const code = asciiScript(`${noticesComment(notices)}\n${minified}`);
  // The wrapper lets a bundle copy itself into a worker or a file. The notices are inside, so copies have them.
  const script =
    options.format === "esm"
      ? code
      : `${wasm === "core" ? COMPILE_HINT : ""}(function wholeBundle(){${code}})();\n`;
  mkdirSync(dirname(`${staged}/${file}`), { recursive: true });
  writeFileSync(`${staged}/${file}`, script);
  return script;
}

/**
 * Adds the script's hash to its URL in a page, so that a new page never loads an old cached script.
 * @param {string} markup
 * @param {string} file
 * @param {string} script
 */
const versioned = (markup, file, script) =>
  markup.replace(`"${file}"`, `"${file}?${createHash("sha256").update(script).digest("hex").slice(0, 10)}"`);

if (keepTypes && existsSync("dist/lib")) cpSync("dist/lib", `${staged}/lib`, { recursive: true });
const [page, embed, element] = await Promise.all([
  bundle("www/page/main.js", "page.js", "full"),
  bundle("www/embed.js", "embed.js", "core"),
  bundle("www/figure/element/register.js", "anchored-packing.js", "core"),
  bundle("www/index.js", "lib/index.js", "full", { format: "esm", minify: false }),
]);

const allNotices = [...noticesOf.keys()].sort().flatMap((file) => noticesOf.get(file) ?? []);
writeFileSync(`${staged}/LICENSES.txt`, `${noticesText(allNotices)}\n`);

const pageMarkup = read("index.html").replace(/ *<p id="unbuilt">.*?<\/p>\s*?\n/s, "");
cpSync("www/icon.svg", `${staged}/icon.svg`);
writeFileSync(`${staged}/index.html`, versioned(pageMarkup, "page.js", page));
writeFileSync(`${staged}/embed.html`, versioned(read("www/embed.html"), "embed.js", embed));
const inline = `<script>${page.replace(/<(?=\/script|!--)/gi, "\\x3C")}</script>`;
// The one-file page cannot fetch the element's script, which Share hands out, so the page contains that script.
const elementJson = `<script type="application/json" id="element-script">${JSON.stringify(element).replaceAll("<", "\\u003C")}</script>`;
const icon = `data:image/svg+xml,${encodeURIComponent(read("www/icon.svg"))}`;
writeFileSync(
  `${staged}/anchored-packing.html`,
  pageMarkup.replace("icon.svg", icon).replace('<script src="page.js"></script>', () => elementJson + inline),
);

cpSync("www/locales", `${staged}/locales`, { recursive: true });
for (const [tag, source] of translations)
  writeFileSync(`${staged}/locales/${tag}.js`, `${localeScript(tag, elementPart(source))}\n`);

cpSync("www/examples", `${staged}/examples`, { recursive: true });
for (const file of ["reveal.js", "reveal.css", "theme/white.css"])
  cpSync(`node_modules/reveal.js/dist/${file}`, `${staged}/examples/reveal/${file}`);

cpSync("node_modules/reveal.js/LICENSE", `${staged}/examples/reveal/LICENSE`);
// The theme has this font inside it.
cpSync(
  "node_modules/reveal.js/css/theme/fonts/source-sans-pro/LICENSE",
  `${staged}/examples/reveal/theme/LICENSE-font`,
);

if (!keepTypes) {
  checkElementTypes();
  writeDeclarations(`${staged}/lib`);
}

enforceAscii(staged);
publish(staged, "dist");
