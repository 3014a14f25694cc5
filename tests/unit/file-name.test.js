// File names made from titles.

import assert from "node:assert/strict";
import { test } from "node:test";
import { fileNameStem } from "../../www/page/files/file-name.js";

test("a title keeps its letters in any script, and nothing that a file system reads", () => {
  for (const [title, stem] of [
    ["", "anchored-packing"],
    ["?! 😀", "anchored-packing"],
    ["../Übung 3: holes?", "ubung-3-holes"],
    ["第三周 作业", "第三周-作业"],
    ["\u202eواجب ٣", "واجب-٣"],
    ["हिन्दी", "हिन्दी"],
    ["Мой 숙제 ガイド", "мой-숙제-ガイド"],
    ["𠮷".repeat(200), "𠮷".repeat(50)],
  ])
    assert.equal(fileNameStem(title), stem);
});
