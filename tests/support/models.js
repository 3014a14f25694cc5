// Models and scenes with no browser.

import { localeFor } from "../../www/figure/i18n/catalogs.js";
import { Model } from "../../www/figure/model/model.js";
import { Layout } from "../../www/figure/scene/layout.js";
import { LIGHT } from "../../www/figure/scene/palette.js";
import { init } from "../../www/figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { History } from "../../www/figure/state/history.js";
import { PointList } from "../../www/figure/state/point-list.js";

await init();

/** Words in English. */
export const text = (words) => localeFor().text(words);

/** A slide, a summary or any other value, with all of its words in English. */
export function inEnglish(value) {
  if (value?.constructor !== Object && !Array.isArray(value)) return value;
  if (Array.isArray(value)) return value.map(inEnglish);
  if ("digits" in value || ("id" in value && "args" in value) || ("items" in value && "kind" in value))
    return text(value);
  if (value.animate)
    return {
      ...inEnglish({ ...value, animate: undefined }),
      animate: (progress) => inEnglish(value.animate(progress)),
    };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inEnglish(item)]));
}

export const modelOf = (coordinates, changes = {}) =>
  new Model(new History({ ...EMPTY_FIGURE, points: PointList.of(coordinates), ...changes }));

export const drawingOf = ({ display }, size = 660) => ({
  ...display,
  layout: Layout.fitCanvas(display.figure, { width: size, height: size }, 1),
  palette: LIGHT,
  locale: localeFor(),
});
