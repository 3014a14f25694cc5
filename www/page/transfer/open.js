// Bringing points in: by Open, by drop and by paste.

import { button, h } from "../../element/dom.js";
import { checkSize, readPoints } from "../../files/import/index.js";
import { readSaved } from "../../files/saved.js";
import { counted } from "../../scene/words.js";
import { defineJob } from "../../solver/jobs.js";
import { misses } from "../../solver/queries.js";
import { FEW } from "../../state/figure.js";
import { quote } from "../../state/notation.js";
import { PointList } from "../../state/point-list.js";
import { movedOntoBoundary } from "../../state/transforms.js";
import { breathe } from "../notices.js";
import { openDialog, row } from "../widgets/controls.js";

/** @import { App } from "../app.js" */
/** @import { Imported } from "../../files/import/index.js" */
/** @import { Box } from "../../solver/types.js" */
/** @import { FigureState } from "../../state/figure.js" */

const startReading = defineJob("import", readPoints);
const MOST_NAMED = 8;

/** The Open button and its hidden input. Drop and paste work anywhere on the page. @param {App} app */
export function importControls(app) {
  /** @type {{cancel(): void} | undefined} */
  let job;

  /** @param {File | string} source */
  async function open(source) {
    const name = typeof source === "string" ? "The pasted text" : quote(source.name);
    try {
      if (typeof source !== "string") checkSize(source.size);
      const content = typeof source === "string" ? source : await source.arrayBuffer();
      job?.cancel();
      const reading = startReading(content, (done) => Object.assign(bar, { value: done }));
      const bar = app.notices.busy("Reading points…", reading.cancel);
      job = reading;
      const imported = await reading.result;
      await breathe();
      app.notices.clear();
      if (!imported.document) return place(app, imported);
      app.restore(readSaved(imported), true);
      // A saved file may open on the Tour or a puzzle, whose Undo is for their own figure.
      const putBack = () => {
        app.go({ view: "explore" });
        app.figure.travel("undo");
        app.notices.clear();
      };
      app.notices.tell(`Opened ${name}.`, button("Put my points back", putBack));
    } catch (error) {
      app.notices.warn(`${name} cannot be opened. ${/** @type {Error} */ (error).message}`);
    }
  }

  const picker = h("input", { type: "file", hidden: true });
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) open(file);
    picker.value = "";
  });

  /** @param {Event} event @param {DataTransfer | null} data */
  function receive(event, data) {
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const [text, file] = [data?.getData("text/plain") ?? "", data?.files[0]];
    const source = event.type === "paste" && text.includes("\t") ? text : (file ?? text);
    const field = event.target instanceof Element ? event.target.closest("input, textarea") : null;
    // Several lines pasted into the table are a list, which is also how a phone can paste one.
    if (!source || (field && !file && !(field.closest("table") && /[\n\t]/.test(text.trim())))) return;
    event.preventDefault();
    // A dialog describes the figure as it was when it opened.
    for (const dialog of document.querySelectorAll("dialog")) dialog.close();
    if ((data?.files.length ?? 0) > 1) app.notices.warn("Open one file at a time.");
    else open(source);
  }
  addEventListener("paste", (event) => receive(event, event.clipboardData));
  addEventListener("drop", (event) => receive(event, event.dataTransfer));
  addEventListener("dragover", (event) => event.preventDefault());
  return [
    button("Open", () => picker.click(), {
      title: "Open a saved figure or a list of points. You can also drop or paste one.",
    }),
    picker,
  ];
}

/**
 * The least box that holds the points.
 * @param {Float64Array} coordinates
 * @returns {Box}
 */
function reachOf(coordinates) {
  const reach = [0, 0];
  for (let i = 0; i < coordinates.length; i++) reach[i % 2] = Math.max(reach[i % 2], coordinates[i]);
  return { width: reach[0], height: reach[1] };
}

/**
 * Finds the points a box, and asks what to do if some miss its boundary.
 * @param {App} app
 * @param {Imported} imported
 */
function place(app, { coordinates, lines, width, height }) {
  const own = app.own.present;
  const count = coordinates.length / 2;
  const reach = reachOf(coordinates);
  /** Rounding noise is no reason to grow. @param {"width" | "height"} side */
  const roomy = (side) => (reach[side] > own[side] * (1 + 1e-9) ? reach[side] : own[side]);
  const box = { width: width ?? roomy("width"), height: height ?? roomy("height") };
  const free = count <= FEW ? own.free : null;

  /** @param {Partial<FigureState>} changes @param {string} [extra] */
  function accept(changes, extra = "") {
    const state = { ...box, free, ...changes, points: changes.points ?? PointList.of(coordinates) };
    app.replaceOwn(state);
    const resized =
      state.width !== own.width || state.height !== own.height
        ? ` The box is now ${state.width} × ${state.height}, to fit them.`
        : "";
    app.notices.tell(`Opened ${counted(count, "point")}.${resized}${extra}`);
  }

  const strays = misses(coordinates, box, free !== null);
  if (!strays.length) return accept({});

  /** @param {string} label @param {() => void} act */
  const offer = (label, act) =>
    button(label, () => {
      dialog.close();
      act();
    });
  const offers = [
    offer("Move them onto the boundary", () =>
      accept(
        { points: movedOntoBoundary(coordinates, strays, box) },
        ` Moved ${strays.length.toLocaleString("en")} onto the boundary.`,
      ),
    ),
  ];
  if (count <= FEW && !misses(coordinates, box, true).length)
    offers.push(offer("Keep them inside", () => accept({ free: "any" })));
  if (Math.min(reach.width, reach.height) > 1e-100 && !misses(coordinates, reach, false).length) {
    offers.push(offer(`Make the box ${reach.width} × ${reach.height}`, () => accept(reach)));
  }
  const named = [...strays.subarray(0, MOST_NAMED)].map(
    (i) =>
      `${lines ? `Line ${lines[i]}` : `Point ${i + 1}`}: (${coordinates[2 * i]}, ${coordinates[2 * i + 1]})`,
  );
  if (strays.length > MOST_NAMED) named.push(`and ${(strays.length - MOST_NAMED).toLocaleString("en")} more`);
  const dialog = openDialog(
    "Some points miss the boundary",
    [
      h(
        "p",
        {},
        `${strays.length.toLocaleString("en")} of ${counted(count, "point")} ${strays.length === 1 ? "is" : "are"} not on the boundary of the ${box.width} × ${box.height} box.`,
      ),
      h("ul", {}, ...named.map((text) => h("li", {}, text))),
      row(...offers),
    ],
    { closeLabel: "Cancel" },
  );
}
