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

/** `AnchoredPackingElement<Solution>` says that its points are never `free`. */
export interface AnchoredPackingElement<Found = Solution | GeneralSolution> extends HTMLElement {
  get points(): [number, number][];
  set points(points: Points | string | null | undefined);
  readonly: boolean;
  puzzle: boolean;
  fixed: boolean;
  /** Null with no puzzle. Set a stored one to restore the student's work. */
  attempt: AttemptDetail | null;
  /** Null before `ready`, and while an attribute has a mistake. A `GeneralSolution` when the points are free. */
  readonly solution: Found | null;
  readonly ready: Promise<void>;
}

type Listener<Detail = null> = (
  event: CustomEvent<Detail> & { target: AnchoredPackingElement; currentTarget: AnchoredPackingElement },
) => void;

/** What the tag takes in JSX. */
export interface AnchoredPackingProps {
  points?: Points | string | null;
  box?: string;
  show?: string;
  theme?: string;
  step?: string | number;
  free?: string | boolean;
  readonly?: string | boolean;
  puzzle?: string | boolean;
  fixed?: string | boolean;
  highlight?: string;
  attempt?: AttemptDetail | null;
  oninput?: Listener;
  onchange?: Listener;
  onsolution?: Listener;
  onattempt?: Listener<AttemptDetail>;
}

/** Inherited, so that a program's own declaration of the tag may stand. */
interface ReactTags {
  "anchored-packing": AnchoredPackingProps &
    React.HTMLAttributes<AnchoredPackingElement> &
    React.ClassAttributes<AnchoredPackingElement>;
}

declare global {
  // These merge with React's types where a program has them, and need nothing where it has not.
  namespace React {
    interface HTMLAttributes<T> {}
    interface ClassAttributes<T> {}
    namespace JSX {
      interface IntrinsicElements extends ReactTags {}
    }
  }
  interface HTMLElementTagNameMap {
    "anchored-packing": AnchoredPackingElement;
  }
  interface HTMLElementEventMap {
    attempt: CustomEvent<AttemptDetail>;
  }
}
