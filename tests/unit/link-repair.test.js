// Links as mail and chat deliver them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readLink } from "../../www/formats/link.js";

const FIXTURES = JSON.parse(readFileSync("tests/fixtures/links-v1.json", "utf8")).map(({ link }) => link);
const WITH_HOLE = "#v=1&view=tour&stop=hole&s.hole=0.25,0,0.52,1&s.points=0.25,0;0.52,1&end";
const WRITTEN = [...FIXTURES.filter((link) => link.startsWith("#v=")), WITH_HOLE];
const TYPED = "#points=0.4,0;0.52,1&show=packing,grid";
const TAILS = [
  ".",
  ").",
  "]",
  ">",
  '",',
  "!?",
  "_",
  "…",
  "。",
  "?utm_source=a&utm_medium=b",
  ".?utm_a=1",
  "&fbclid=I_w-1",
  "#x",
];
const MANGLINGS = [
  ...TAILS.map((tail) => (link) => link + tail),
  ...["&amp;", "&amp;amp;", "&#38;", "%26amp%3B"].map((entity) => (link) => link.replaceAll("&", entity)),
  ...[..."=&;,#"].map((sign) => (link) => link.replaceAll(sign, encodeURIComponent(sign))),
  encodeURIComponent,
  (link) => encodeURIComponent(encodeURIComponent(link)),
];

/** Reads a link as it comes through the address bar. */
const openLink = (link) => readLink(new URL(`https://example.org/#${link.replace(/^#/, "")}`).hash);

test("a link opens the same after any two manglings", () => {
  for (const link of [...FIXTURES, WITH_HOLE, TYPED])
    for (const first of MANGLINGS)
      for (const second of MANGLINGS) {
        const mangled = second(first(link));
        assert.deepEqual(openLink(mangled), openLink(link), mangled);
      }
});

test("a link opens the same wherever it was wrapped", () => {
  for (const link of [...WRITTEN, TYPED, TYPED.replace("&", "&amp;")])
    for (const gap of [" ", "%0D%0A", "%0A> ", "\u200b"])
      for (let at = 1; at <= link.length; at++) {
        const wrapped = link.slice(0, at) + gap + link.slice(at);
        assert.deepEqual(openLink(wrapped), openLink(link), wrapped);
      }
});

test("spaces that were typed as separators still separate", () => {
  for (const link of [
    "#points=0.4,0 0.52,1&show=packing grid",
    "#points=0.4,0 0.52 1&show=packing,+grid",
    "#v=1&points=0.4 0; 0.52 1&box=1 1&end&show=packing grid",
  ])
    assert.deepEqual(openLink(link), openLink(TYPED), link);
  for (const link of ["#view=tour&s.hole=0.25 0 0.52 1", "#v=1&view=tour&s.hole=0.25,0 0.52,1&end"])
    assert.deepEqual(openLink(link).lesson.hole, { x0: 0.25, y0: 0, x1: 0.52, y1: 1 }, link);
});

test("a link cut short is refused, however it is mangled", () => {
  const [link] = WRITTEN;
  for (const mangle of MANGLINGS)
    for (let length = "#v=1".length; length < link.length; length++)
      assert.throws(() => openLink(mangle(link.slice(0, length))), /cut short/);
});

test("a fragment with nothing known, or with points that would be lost, is refused", () => {
  for (const [link, message] of [
    ["#section-2", /“section-2” is not one of its fields/],
    ["#0.4,0;0.52,1", /not one of its fields/],
    ["#view=explore&pionts=0.4,0", /coordinates under “pionts”/],
    ["#v=1&plotpoints=0.4,0&end", /coordinates under “plotpoints”/],
    ["#points=!!", /not a number/],
  ])
    assert.throws(() => openLink(link), message);
  assert.equal(openLink("#v=1&view=tour&later=1,2&end").route.view, "tour");
});
