// Models and scenes with no browser.

import { Model } from "../../www/model/model.js";
import { Layout } from "../../www/scene/layout.js";
import { LIGHT } from "../../www/scene/palette.js";
import { init } from "../../www/solver/wasm.js";
import { EMPTY_FIGURE } from "../../www/state/figure.js";
import { History } from "../../www/state/history.js";
import { PointList } from "../../www/state/point-list.js";

await init();

export const modelOf = (coordinates, changes = {}) =>
  new Model(new History({ ...EMPTY_FIGURE, points: PointList.of(coordinates), ...changes }));

export const drawingOf = ({ display }, size = 660) => ({
  ...display,
  layout: Layout.filling(display.figure, { width: size, height: size }, 1),
  palette: LIGHT,
});
