// The licence notices that bundled code requires, read from that code's own files.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @import { Metafile } from "esbuild" */

/**
 * One licence of one package. `terms` has no title or copyright line, and one line for each paragraph.
 * @typedef {{name: string, copyrights: string[], terms: string}} Notice
 */

const COPYRIGHT = /^Copyright (\(c\)|\d)/i;
const TITLE = /^(The )?(MIT|BSD \d-Clause) Licen[cs]e( \(MIT\))?$/i;

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/** @type {(name: string, text: string) => Notice} */
function notice(name, text) {
  const plain = text.replaceAll("©", "(c)").replace(/[“”]/g, '"');
  const lines = plain.split("\n").map((line) => line.trim());
  const paragraphs = lines
    .filter((line) => !COPYRIGHT.test(line) && !TITLE.test(line))
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  const terms = paragraphs.map((paragraph) => paragraph.replace(/\s+/g, " ")).join("\n");
  if (!terms) throw new Error(`The licence text of ${name} is empty.`);
  return { name, copyrights: lines.filter((line) => COPYRIGHT.test(line)), terms };
}

/**
 * The licences to comply with: all that an SPDX expression joins by AND, and MIT where there is a choice.
 * @param {string} expression
 */
function chosen(expression) {
  return expression.split(" AND ").map((part) => {
    const choices = part.replace(/[()]/g, "").split(/ OR |\//);
    return choices.includes("MIT") ? "MIT" : choices[0];
  });
}

/**
 * The notices of a crate or an npm package. It throws if a text is missing.
 * @param {string} name
 * @param {string | null | undefined} expression Its licence, in SPDX.
 * @param {string} folder
 * @returns {Notice[]}
 */
export function packageNotices(name, expression, folder) {
  if (!expression) throw new Error(`${name} is bundled, but declares no licence.`);
  const files = readdirSync(folder);
  /** @param {string} suffix */
  const find = (suffix) =>
    files.find((file) => RegExp(`^licen[cs]e${suffix}(\\.md|\\.txt)?$`, "i").test(file));
  return chosen(expression).map((licence, index) => {
    // A file that names no licence can stand for only one of them.
    const file = find(`[-._]${licence.split("-")[0]}`) ?? (index === 0 ? find("") : undefined);
    if (!file) throw new Error(`${name} is bundled, but ${folder} has no text of its ${licence} licence.`);
    return notice(name, read(join(folder, file)));
  });
}

/**
 * The notices of the npm packages that left code in a bundle.
 * @param {Metafile} metafile
 */
export function npmNotices({ outputs }) {
  const folders = Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)].sort().flatMap((folder) => {
    const { name, license } = JSON.parse(read(`${folder}/package.json`));
    // The licence of a package that is published without one is kept in this repository.
    const supplied = `tools/scripts/licences/${name.split("/")[0]}`;
    return packageNotices(name, license, existsSync(supplied) ? supplied : folder);
  });
}

/** The whole Apache License, which Fluent's notice links to. It would add 4 kB to the element's script. */
export const apacheLicence = () =>
  notice("Fluent, in full", read("tools/scripts/licences/@fluent/LICENSE-full"));

/**
 * The notices of Rust's standard library, and of its own crates whose source paths a module holds.
 * @param {string} sysroot
 * @param {Buffer} module
 * @returns {Notice[]}
 */
export function standardLibraryNotices(sysroot, module) {
  const folder = join(sysroot, "share/doc/rust");
  const list = join(folder, "COPYRIGHT-library.html");
  if (!existsSync(list)) throw new Error(`Rust's licences are not at ${list}. A rustup toolchain has them.`);
  const [inTree, ...crates] = read(list).split("<h3>");
  /** @param {string} markup */
  const text = (markup) =>
    markup.replace(/<[^>]*>/g, "").replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)));

  /** @type {(licence: string, holder: RegExp) => Notice} */
  const own = (licence, holder) => {
    const [line] = holder.exec(text(inTree)) ?? [];
    if (!line) throw new Error(`${list} has no copyright line like ${holder}.`);
    const general = notice("Rust's standard library", read(join(folder, `licenses/${licence}.txt`)));
    return { ...general, copyrights: [`Copyright (c) ${line}`] };
  };
  const linked = new Set(module.toString("latin1").match(/(?<=\/rust\/deps\/)[\w-]+-\d[\w.+-]*/g));
  return [
    own("MIT", /The Rust Project Developers/),
    own("Unicode-3.0", /[\d-]+ Unicode, Inc/),
    ...[...linked].sort().map((crate) => {
      const section = crates.find((markup) => markup.includes(` ${crate}</h3>`)) ?? "";
      const [, licence] = /LICENSE-MIT<.*?<pre>(.*?)<\/pre>/s.exec(section) ?? [];
      if (!licence) throw new Error(`${crate} is linked, but ${list} has no text of its MIT licence.`);
      return notice(crate.replace(/-\d.*/, ""), text(licence));
    }),
  ];
}

/**
 * Our licence and the given ones as text: each distinct licence once, under its packages and copyright lines.
 * @param {Notice[]} notices
 */
export function noticesText(notices) {
  const all = [notice("Anchored Packing (MIT licence)", read("LICENSE")), ...notices];
  const sections = [...new Set(all.map(({ terms }) => terms))].map((terms) => {
    const group = all.filter((other) => other.terms === terms);
    const names = new Set(group.map(({ name }) => name));
    const copyrights = new Set(group.flatMap(({ copyrights }) => copyrights));
    return [`${[...names].join(", ")}:`, ...copyrights, terms].join("\n");
  });
  return sections.join("\n\n");
}

/**
 * The same as a comment that minifiers keep, and that can stand in an inline script.
 * @param {Notice[]} notices
 */
export const noticesComment = (notices) =>
  `/*! ${noticesText(notices).replace(/\*(?=\/)|<(?=\/?script|!--)/gi, "$& ")}\n*/`;
