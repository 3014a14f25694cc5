//! The binding of `improve`. Its steps have the shapes that `docs/api.md` documents, which are
//! flatter than the Rust types.

use super::convert::{JsResult, input_error, packing_from, to_js};
use super::instance::Instance;
use crate::cover::covered_area;
use crate::{AnchoredRect, Point, Rect, Rule, StepKind, Violation, Wall};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn improve(&self, packing: &[f64]) -> JsResult<Vec<Ts<Step>>> {
        match crate::improve(self.raw_points(), self.bounds, &packing_from(packing)) {
            Ok(steps) => Ok(steps.into_iter().map(|step| to_js(&Step::from(step))).collect()),
            Err(Violation::BadPoints(error)) => Err(error.into()),
            Err(violation) => Err(input_error(&violation.to_string(), "bad-input", None)),
        }
    }
}

/// One step of `improve`.
#[derive(Serialize, Tsify)]
// tsify would declare an interface, and an interface cannot extend a union.
#[tsify(type = "StepDetails & StepPacking")]
pub struct Step {
    #[serde(flatten)]
    details: StepDetails,
    #[serde(flatten)]
    packing: StepPacking,
}

/// The packing after a step.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct StepPacking {
    rectangles: Vec<AnchoredRect>,
    covered_area: f64,
    /// The fraction covered, from 0 to 1.
    coverage: f64,
    /// Before `fill`, rectangles that tile what is uncovered.
    gaps: Vec<Rect>,
    /// From `fill` on, all that is uncovered.
    hole: Option<Rect>,
    walls: Vec<Wall>,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum StepDetails {
    Start,
    Slide {
        slide: Slide,
    },
    Rooms {
        rooms: Vec<Room>,
        crossings: Vec<Point>,
        extensions: Vec<Extension>,
    },
    Fill(HoleDetails),
    Split {
        split: Split,
        #[serde(flatten)]
        hole: HoleDetails,
    },
    Best(HoleDetails),
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct HoleDetails {
    rule: Option<Rule>,
    hole_area: f64,
}

#[derive(Serialize, Tsify)]
struct Slide {
    /// The wall before it moved.
    wall: Wall,
    /// The coordinate that changes: 0 for x, 1 for y.
    #[tsify(type = "0 | 1")]
    axis: usize,
    from: f64,
    to: f64,
    /// The total length of the rectangles' sides on the wall's lower side, and on its higher side.
    lengths: [f64; 2],
    /// Whether the two lengths are exactly equal.
    tie: bool,
    other: OppositeSlide,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct OppositeSlide {
    to: f64,
    rectangles: Vec<AnchoredRect>,
    covered_area: f64,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Room {
    #[serde(flatten)]
    rect: Rect,
    good: bool,
    /// The anchor of the rectangle that fills the room.
    anchor: Option<usize>,
}

#[derive(Serialize, Tsify)]
struct Extension {
    from: Point,
    to: Point,
}

#[derive(Serialize, Tsify)]
struct Split {
    /// The index of the point whose line cuts the hole.
    cutter: usize,
    /// The left or lower part comes first.
    parts: [Part; 2],
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
struct Part {
    #[serde(flatten)]
    rect: Rect,
    good: bool,
    /// A corner at which no arrow arrives.
    obstruction: Option<Point>,
}

impl From<crate::Step> for Step {
    fn from(step: crate::Step) -> Self {
        let crate::Step { kind, rectangles, covered_area, coverage, gaps, hole, rule, walls } =
            step;
        let hole_details = HoleDetails { rule, hole_area: hole.as_ref().map_or(0.0, Rect::area) };
        let details = match kind {
            StepKind::Start => StepDetails::Start,
            StepKind::Slide(slide) => StepDetails::Slide { slide: slide.into() },
            StepKind::Rooms { rooms, crossings, extensions } => StepDetails::Rooms {
                rooms: rooms.into_iter().map(Room::from).collect(),
                crossings,
                extensions: extensions
                    .into_iter()
                    .map(|[from, to]| Extension { from, to })
                    .collect(),
            },
            StepKind::Fill => StepDetails::Fill(hole_details),
            StepKind::Split { cutter, parts } => {
                let split = Split { cutter, parts: parts.map(Part::from) };
                StepDetails::Split { split, hole: hole_details }
            }
            StepKind::Best => StepDetails::Best(hole_details),
        };
        let packing = StepPacking { rectangles, covered_area, coverage, gaps, hole, walls };
        Self { details, packing }
    }
}

impl From<crate::Slide> for Slide {
    fn from(slide: crate::Slide) -> Self {
        let crate::Slide { wall, to, lengths, tie, other_to, other_rectangles } = slide;
        let other = OppositeSlide {
            to: other_to,
            covered_area: covered_area(&other_rectangles),
            rectangles: other_rectangles,
        };
        Self { wall, axis: wall.axis(), from: wall.at(), to, lengths, tie, other }
    }
}

impl From<crate::Room> for Room {
    fn from(room: crate::Room) -> Self {
        Self { rect: room.rect, good: room.is_good(), anchor: room.anchor }
    }
}

impl From<crate::Room> for Part {
    fn from(room: crate::Room) -> Self {
        Self { rect: room.rect, good: room.is_good(), obstruction: room.obstruction }
    }
}
