//! The binding of `improve`. `www/figure/solver/improve.js` says what each field holds.

use super::convert::{Reply, coded_error, packing_from};
use super::instance::Instance;
use super::{Object, ToJs, js_object};
use crate::cover::covered_area;
use crate::{GridLine, Point, Rect, Room, Slide, Step, StepKind, Violation};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn improve(&self, packing: &[f64]) -> Reply {
        let steps = crate::improve(self.given(), self.bounds, &packing_from(packing));
        Ok(steps.map_err(refusal)?.to_js())
    }
}

fn refusal(violation: Violation) -> JsValue {
    match violation {
        Violation::BadPoints(error) => error.into(),
        _ => coded_error(&violation.to_string(), "bad-input").into(),
    }
}

js_object!(GridLine: at, from, anchor, facing);

impl ToJs for Step {
    fn to_js(&self) -> JsValue {
        let common = |kind: &str| {
            Object::new()
                .with("kind", &kind)
                .with("rectangles", &self.rectangles)
                .with("coveredArea", &self.covered_area)
                .with("coverage", &self.coverage)
                .with("gaps", &self.gaps)
                .with("hole", &self.hole)
                .with("walls", &self.walls)
        };
        let hole_area = self.hole.as_ref().map_or(0.0, Rect::area);
        let solution = |kind| common(kind).with("rule", &self.rule).with("holeArea", &hole_area);
        let step = match &self.kind {
            StepKind::Start => common("start"),
            StepKind::Slide(slide) => common("slide").with("slide", slide),
            StepKind::Rooms { rooms, crossings, extensions } => common("rooms")
                .with("rooms", &list(rooms, room))
                .with("crossings", crossings)
                .with("extensions", &list(extensions, extension)),
            StepKind::Fill => solution("fill"),
            StepKind::Split { cutter, parts } => {
                let split = Object::new().with("cutter", cutter).with("parts", &list(parts, part));
                solution("split").with("split", &split)
            }
            StepKind::Best => solution("best"),
        };
        step.into()
    }
}

impl ToJs for Slide {
    fn to_js(&self) -> JsValue {
        let other = Object::new()
            .with("to", &self.other_to)
            .with("rectangles", &self.other_rectangles)
            .with("coveredArea", &covered_area(&self.other_rectangles));
        Object::new()
            .with("wall", &self.wall)
            .with("axis", &self.wall.axis())
            .with("from", &self.wall.at())
            .with("to", &self.to)
            .with("lengths", &self.lengths)
            .with("tie", &self.tie)
            .with("other", &other)
            .into()
    }
}

fn list<T>(items: &[T], convert: fn(&T) -> Object) -> Vec<Object> {
    items.iter().map(convert).collect()
}

fn extension([from, to]: &[Point; 2]) -> Object {
    Object::new().with("from", from).with("to", to)
}

fn room(room: &Room) -> Object {
    judged(room).with("anchor", &room.anchor)
}

fn part(part: &Room) -> Object {
    judged(part).with("obstruction", &part.obstruction)
}

fn judged(room: &Room) -> Object {
    room.rect.to_object().with("good", &room.is_good())
}
