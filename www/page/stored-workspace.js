// Keeps workspaces in `sessionStorage`, which lasts until the tab is closed. docs/formats.md has the format.

import { readPointList, writePointList } from "../figure/state/notation.js";
import { hashText } from "../formats/hash.js";

/**
 * @typedef {{workspace: import("./workspace.js").Workspace, hash: string}} KeptWorkspace
 *   `hash` is the fragment of the history entry at which the workspace was last showing.
 * @typedef {Pick<Window, "sessionStorage">} Tab Reading `sessionStorage` throws where storage is blocked.
 */

/** Raise this when the type `Workspace` changes. */
const VERSION = 1;
/** The most points that are stored for one figure, and for one undo stack. More would slow every edit. */
const MAX_POINTS = 4000;
/** An edit takes about as much text as this many points, besides its own points. */
const POINTS_PER_EDIT = 20;

/** @param {string} id */
const keyOf = (id) => `anchored-packing-workspace-${id}`;

/** @param {string} json */
const withChecksum = (json) => `{"version":${VERSION},"checksum":${hashText(json)},"kept":${json}}`;

/** @param {string} key @param {any} value */
function replacer(key, value) {
  if (key === "points") return writePointList(value, ";");
  if (value?.points?.count > MAX_POINTS) return undefined;
  if (key !== "undo" && key !== "redo") return value;
  let size = 0;
  /** @param {import("./workspace.js").Edit} edit */
  const isPastLimit = ({ figure }) => {
    size += figure.points.count + POINTS_PER_EDIT;
    return size > MAX_POINTS;
  };
  return value.slice(value.findLastIndex(isPastLimit) + 1);
}

/**
 * @param {Tab} tab
 * @param {string} id
 * @param {KeptWorkspace} kept
 * @returns {boolean} False if the storage is full or blocked.
 */
export function storeWorkspace(tab, id, kept) {
  try {
    // If the write fails, an older copy must not win over the URL.
    tab.sessionStorage.removeItem(keyOf(id));
    tab.sessionStorage.setItem(keyOf(id), withChecksum(JSON.stringify(kept, replacer)));
    return true;
  } catch {
    return false;
  }
}

/**
 * A copy that is damaged, or of another version, is moved to another key.
 * @param {Tab} tab
 * @param {string} id
 * @returns {KeptWorkspace | undefined}
 */
export function loadWorkspace(tab, id) {
  // The model tells a change of the points from other changes by the list's identity.
  const lists = new Map();
  /** @param {string} key @param {any} value */
  const reviver = (key, value) =>
    key === "points" ? (lists.get(value) ?? lists.set(value, readPointList(value)).get(value)) : value;
  try {
    const text = tab.sessionStorage.getItem(keyOf(id));
    if (text === null) return;
    const json = text.slice(text.indexOf("{", 1), -1);
    if (text === withChecksum(json)) return JSON.parse(json, reviver);
    tab.sessionStorage.removeItem(keyOf(id));
    tab.sessionStorage.setItem(`${keyOf(id)}-unreadable`, text);
  } catch {
    // The link opens instead.
  }
}
