// The build's uses of TypeScript: checking the element against its own wasm, and declaring the package's types.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path/posix";
import ts from "typescript";

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ".");

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * Type-checks the scripts that load the core wasm against the core wasm's bindings. The project's own `tsc` run
 * uses the full bindings, so it would accept a call to a function that the element lacks.
 * @param {string[]} [entries]
 * @throws With TypeScript's messages.
 */
export function checkElementTypes(entries = ["www/figure/element/register.js", "www/embed.js"]) {
  const coreOptions = { ...options, customConditions: ["core"] };
  const errors = ts.getPreEmitDiagnostics(
    ts.createProgram([...entries, "www/figure/globals.d.ts"], coreOptions),
  );
  if (errors.length === 0) return;
  const messages = ts.formatDiagnostics(errors, ts.createCompilerHost(options));
  throw new Error(`The element does not type-check against the core wasm:\n${messages}`);
}

/**
 * The data types that tsify generated, without wasm-bindgen's classes and loader. Interfaces become type aliases,
 * because only an alias can be assigned to `Record<string, unknown>`, and released programs may rely on that.
 */
function generatedTypes() {
  const source = ts.createSourceFile("", read("build/full/bindings.d.ts"), ts.ScriptTarget.Latest, true);
  return source.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => !node.name.text.includes("Init"))
    .map((node) => node.getFullText())
    .join("")
    .replace(/^export interface (\w+) extends (\w+) \{/gm, "export type $1 = $2 & {")
    .replace(/^export interface (\w+) \{/gm, "export type $1 = {");
}

/** @param {string} folder Where the package's declarations go. */
export function writeDeclarations(folder) {
  /** @param {string} path @param {string} text */
  function write(path, text) {
    // The package has no build/ folder, so `#wasm` becomes a relative path.
    const bindings = `./${relative(dirname(path), `${folder}/bindings.js`)}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replaceAll("#wasm/bindings.js", bindings));
  }
  const emitOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: "www",
    outDir: folder,
  };
  const { diagnostics } = ts
    .createProgram(["www/index.js"], { ...options, ...emitOptions })
    .emit(undefined, (path, text) => {
      // The loader's declarations need the classes, and no public type needs the loader.
      if (!path.endsWith("/wasm.d.ts")) write(path, text);
    });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  for (const path of ["figure/solver/types.d.ts", "figure/element/public.d.ts"])
    write(`${folder}/${path}`, read(`www/${path}`));
  write(`${folder}/bindings.d.ts`, `${generatedTypes()}\n`);
  // package.json's `exports` names this path.
  write(`${folder}/element/public.d.ts`, 'export * from "../figure/element/public.js";\n');
}
