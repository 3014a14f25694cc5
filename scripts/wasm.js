// Compiles the crate to wasm twice: `core` for the element, `full` for the page and the package.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** @param {string} command @param {string[]} words */
function run(command, words) {
  const result = spawnSync(command, words, { stdio: ["ignore", "pipe", "inherit"], encoding: "utf8" });
  if (result.error) throw result.error;
  // The command has said what is wrong, and a stack trace would push that off the screen.
  if (result.status !== 0) process.exit(result.status ?? 1);
  return result.stdout;
}

const TARGET = "wasm32-unknown-unknown";

/** @param {string} name @param {string} feature */
function compile(name, feature) {
  const folder = `build/${name}`;
  const { target_directory: targets } = JSON.parse(
    run("cargo", ["metadata", "--no-deps", "--format-version=1"]),
  );
  // Panic messages would otherwise publish this machine's folders.
  const cargoHome = process.env.CARGO_HOME ?? `${process.env.HOME}/.cargo`;
  const flags = `target.${TARGET}.rustflags=${JSON.stringify([`--remap-path-prefix=${cargoHome}=`, "-Ctarget-feature=+simd128"])}`;
  const library = ["--package=anchored-packing", `--features=${feature}`, "--crate-type=cdylib"];
  run("cargo", ["rustc", "--locked", "--profile=wasm", `--target=${TARGET}`, "--config", flags, ...library]);

  const compiled = `${targets}/${TARGET}/wasm/anchored_packing.wasm`;
  const hash = createHash("sha256").update(readFileSync(compiled)).update(readFileSync("scripts/wasm.js"));
  const stamp = `// ${hash.digest("hex")}\n`;
  const packed = `${folder}/packed.js`;
  if (existsSync(packed) && readFileSync(packed, "utf8").startsWith(stamp)) return;

  run("cargo", ["run", "--locked", "--package=xtask", compiled, folder]);
  const module = `${folder}/bindings_bg.wasm`;
  run(process.execPath, [
    "node_modules/binaryen/bin/wasm-opt",
    "-O2",
    "--strip-debug",
    "--strip-producers",
    module,
    "-o",
    module,
  ]);
  // Base64 hides the module's repeats from a server's gzip, so it is compressed first.
  writeFileSync(
    packed,
    `${stamp}export default "${gzipSync(readFileSync(module), { level: 9 }).toString("base64")}";\n`,
  );
  writeFileSync(`${folder}/packed.d.ts`, "declare const packed: string;\nexport default packed;\n");
}

compile("core", "wasm");
compile("full", "lessons");
