// The types of `anchored-packing/element`.

import type { GeneralSolution, Points, Solution } from "../solver/types.js";
import type { AnchoredRect } from "../state/geometry.js";

/** The `detail` of an `attempt` event. */
export interface AttemptDetail {
  rectangles: AnchoredRect[];
  coveredArea: number;
  coverage: number;
  bestArea: number;
  solved: boolean;
  hints: number;
  revealed: boolean;
}

export interface AnchoredPackingElement extends HTMLElement {
  get points(): [number, number][];
  set points(points: Points);
  /** Null before `ready`, and while an attribute has a mistake. A `GeneralSolution` when the points are free. */
  readonly solution: Solution | GeneralSolution | null;
  readonly ready: Promise<void>;
}

declare global {
  interface HTMLElementTagNameMap {
    "anchored-packing": AnchoredPackingElement;
  }
  interface HTMLElementEventMap {
    attempt: CustomEvent<AttemptDetail>;
  }
}
