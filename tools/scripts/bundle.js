// Makes dist/ from www/ and the compiled wasm. A failure leaves dist/ as it was.
// With --keep-types the type declarations, which take most of the time, are not made again.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import { noticesComment, noticesText, npmNotices } from "./licences.js";
import { publish, stagingFolder } from "./staging.js";

/** @import { BuildOptions, Plugin } from "esbuild" */
/** @import { Notice } from "./licences.js" */

const staged = stagingFolder();
const keepTypes = process.argv.includes("--keep-types");

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @type {Plugin} */
const coreWasm = {
  name: "core-wasm",
  setup: (bundler) =>
    bundler.onResolve({ filter: /build\/full\// }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace("full", "core")),
    })),
};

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

/** @type {Map<string, Notice[]>} What each script holds of others' code. */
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
    conditions: ["node"],
    mainFields: ["browser", "module", "main"],
    plugins: wasm === "core" ? [coreWasm, cssAsText] : [cssAsText],
    // With `define` visible, a UMD dependency would register itself with a host's RequireJS.
    define: { BUNDLE_FILE: JSON.stringify(file), define: "undefined" },
    ...options,
    write: false,
    metafile: true,
  });
  const notices = [...JSON.parse(read(`build/${wasm}/notices.json`)), ...npmNotices(metafile)];
  noticesOf.set(file, notices);
  const code = `${noticesComment(notices)}\n${outputFiles[0].text}`;
  // The wrapper lets a bundle copy itself, into a worker or a file. The notices are inside, to go with it.
  const script = options.format === "esm" ? code : `(function wholeBundle(){${code}})();\n`;
  mkdirSync(dirname(`${staged}/${file}`), { recursive: true });
  writeFileSync(`${staged}/${file}`, script);
  return script;
}

/**
 * A page that names its script by content, so that a new page never gets an old script.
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
// The one file has no siblings, so it carries the element's script for Share to hand out.
const carried = `<script type="application/json" id="element-script">${JSON.stringify(element).replaceAll("<", "\\u003C")}</script>`;
const icon = `data:image/svg+xml,${encodeURIComponent(read("www/icon.svg"))}`;
writeFileSync(
  `${staged}/anchored-packing.html`,
  pageMarkup.replace("icon.svg", icon).replace('<script src="page.js"></script>', () => carried + inline),
);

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
  execFileSync(
    process.execPath,
    [
      "node_modules/typescript/bin/tsc",
      "--project",
      "tools/scripts/tsconfig.types.json",
      "--outDir",
      `${staged}/lib`,
    ],
    { stdio: "inherit" },
  );
  // The loader's declarations point into build/, and no public type needs them.
  rmSync(`${staged}/lib/figure/solver/wasm.d.ts`);
  cpSync("www/figure/element/public.d.ts", `${staged}/lib/figure/element/public.d.ts`);
  mkdirSync(`${staged}/lib/element`);
  writeFileSync(`${staged}/lib/element/public.d.ts`, 'export * from "../figure/element/public.js";\n');
}

publish(staged, "dist");
