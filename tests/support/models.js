// Models and scenes with no browser.

import { Model } from "../../www/figure/model/model.js";
import { Layout } from "../../www/figure/scene/layout.js";
import { LIGHT } from "../../www/figure/scene/palette.js";
import { init } from "../../www/figure/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/figure/state/figure.js";
import { History } from "../../www/figure/state/history.js";
import { PointList } from "../../www/figure/state/point-list.js";

await init();

export const modelOf = (coordinates, changes = {}) =>
  new Model(new History({ ...EMPTY_FIGURE, points: PointList.of(coordinates), ...changes }));

export const drawingOf = ({ display }, size = 660) => ({
  ...display,
  layout: Layout.fitCanvas(display.figure, { width: size, height: size }, 1),
  palette: LIGHT,
});
