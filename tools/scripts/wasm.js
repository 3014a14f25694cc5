// Compiles the crate to wasm twice: `core` for the element, `full` for the page and the package.
// With --dev, both use Cargo's dev profile and skip wasm-opt.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { gzipAsync } from "@gfx/zopfli";
import { packageNotices, standardLibraryNotices } from "./licences.js";

/** @param {string} command @param {string[]} args */
function run(command, args) {
  const result = spawnSync(command, args, {
    stdio: ["ignore", "pipe", "inherit"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (result.error) throw result.error;
  // The command has printed its own error, and a stack trace would push that off the screen.
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result.stdout;
}

const isDev = process.argv.includes("--dev");
const STRIP_OPTIONS = ["--strip-debug", "--strip-producers", "--strip-target-features"];
const TARGET = "wasm32-unknown-unknown";

/**
 * The licence notices of what a module links: no macro, build script or test dependency.
 * @param {string} feature
 * @param {Buffer} module
 */
function linkedNotices(feature, module) {
  const options = ["--locked", "--manifest-path=crate/Cargo.toml", `--features=${feature}`];
  const listing = ["--edges=normal,no-proc-macro", "--prefix=none", "--format={p}"];
  const tree = run("cargo", ["tree", ...options, `--target=${TARGET}`, ...listing]);
  /** @type {{packages: {name: string, version: string, license: string | null, manifest_path: string}[]}} */
  const { packages } = JSON.parse(
    run("cargo", ["metadata", ...options, `--filter-platform=${TARGET}`, "--format-version=1"]),
  );
  // The first line is our own crate.
  const linked = new Set(tree.match(/^\S+ v\S+/gm)?.slice(1));
  const crates = [...linked].sort().flatMap((line) => {
    const crate = packages.find(({ name, version }) => line === `${name} v${version}`);
    if (!crate) throw new Error(`${line} is linked, but cargo metadata does not list it.`);
    return packageNotices(crate.name, crate.license, dirname(crate.manifest_path));
  });
  return [...standardLibraryNotices(run("rustc", ["--print=sysroot"]).trim(), module), ...crates];
}

/**
 * @param {string} name
 * @param {{feature: string, profile: string, level: string}} options Cargo's profile and wasm-opt's level.
 */
async function compile(name, { feature, profile, level }) {
  const folder = `build/${name}`;
  const { target_directory: targets } = JSON.parse(
    run("cargo", ["metadata", "--no-deps", "--format-version=1"]),
  );
  // Panic messages would otherwise publish this machine's folders.
  const cargoHome = process.env.CARGO_HOME ?? `${process.env.HOME}/.cargo`;
  const flags = `target.${TARGET}.rustflags=${JSON.stringify([`--remap-path-prefix=${cargoHome}=`, "-Ctarget-feature=+simd128"])}`;
  const library = ["--package=anchored-packing", `--features=${feature}`, "--crate-type=cdylib"];
  run("cargo", [
    "rustc",
    "--locked",
    `--profile=${isDev ? "dev" : profile}`,
    `--target=${TARGET}`,
    "--config",
    flags,
    ...library,
  ]);

  const compiled = `${targets}/${TARGET}/${isDev ? "debug" : profile}/anchored_packing.wasm`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/notices.json`, JSON.stringify(linkedNotices(feature, readFileSync(compiled))));

  const hash = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync("tools/scripts/wasm.js"));
  const stamp = `// ${hash.digest("hex")}\n`;
  const packed = `${folder}/packed.js`;
  if (existsSync(packed) && readFileSync(packed, "utf8").startsWith(stamp)) return;

  run("cargo", ["run", "--locked", "--package=xtask", compiled, folder]);
  const module = `${folder}/bindings_bg.wasm`;
  const optimizer = ["node_modules/binaryen/bin/wasm-opt", level, ...STRIP_OPTIONS];
  if (!isDev) run(process.execPath, [...optimizer, module, "-o", module]);
  // A server's gzip compresses base64 text poorly, so the module is compressed before it is encoded.
  // Zopfli is slow, but the element needs its smaller output to stay under its limit.
  const bytes = readFileSync(module);
  const gzipped = isDev ? gzipSync(bytes) : Buffer.from(await gzipAsync(bytes, { numiterations: 5 }));
  writeFileSync(packed, `${stamp}export default "${gzipped.toString("base64")}";\n`);
  writeFileSync(`${folder}/packed.d.ts`, "declare const packed: string;\nexport default packed;\n");
}

await compile("core", { feature: "wasm", profile: "wasm-small", level: "-Oz" });
await compile("full", { feature: "wasm-full", profile: "wasm", level: "-O2" });
