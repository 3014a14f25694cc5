//! The binding of `improve`. `www/solver/improve.js` says what each field holds.

use super::convert::{Reply, packing_from, to_js};
use super::instance::Instance;
use crate::cover::covered_area;
use crate::{Point, Rect, Room, Slide, Step, StepKind, Violation};
use js_sys::{Array, Object, Reflect};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn improve(&self, packing: &[f64]) -> Result<Array, JsValue> {
        let steps = crate::improve(self.given(), self.bounds, &packing_from(packing));
        steps.map_err(refusal)?.iter().map(step_to_js).collect()
    }
}

fn refusal(violation: Violation) -> JsValue {
    if let Violation::BadPoints(error) = violation {
        return error.into();
    }
    let thrown = js_sys::Error::new(&violation.to_string());
    // Setting a property of a fresh error cannot fail.
    let _ = Reflect::set(&thrown, &"code".into(), &"bad-input".into());
    thrown.into()
}

/// A JavaScript object that is built field by field, since each kind of step has its own.
struct Fields(Object);

impl Fields {
    fn new() -> Self {
        Self(Object::new())
    }

    fn with(self, name: &str, value: &impl Serialize) -> Result<Self, JsValue> {
        self.with_js(name, &to_js(value)?)
    }

    fn with_js(self, name: &str, value: &JsValue) -> Result<Self, JsValue> {
        Reflect::set(&self.0, &name.into(), value)?;
        Ok(self)
    }
}

fn step_to_js(step: &Step) -> Reply {
    let common = |kind: &str| {
        Fields::new()
            .with("kind", &kind)?
            .with("rectangles", &step.rectangles)?
            .with("coveredArea", &step.covered_area)?
            .with("coverage", &step.coverage)?
            .with("gaps", &step.gaps)?
            .with("hole", &step.hole)?
            .with("walls", &step.walls)
    };
    let hole_area = step.hole.as_ref().map_or(0.0, Rect::area);
    let solution = |kind| common(kind)?.with("rule", &step.rule)?.with("holeArea", &hole_area);
    let fields = match &step.kind {
        StepKind::Start => common("start")?,
        StepKind::Slide(slide) => common("slide")?.with_js("slide", &slide_to_js(slide)?)?,
        StepKind::Rooms { rooms, crossings, extensions } => common("rooms")?
            .with_js("rooms", &list(rooms, room_to_js)?)?
            .with("crossings", crossings)?
            .with_js("extensions", &list(extensions, extension_to_js)?)?,
        StepKind::Fill => solution("fill")?,
        StepKind::Split { cutter, parts } => {
            let parts = list(parts, part_to_js)?;
            let split = Fields::new().with("cutter", cutter)?.with_js("parts", &parts)?;
            solution("split")?.with_js("split", &split.0)?
        }
        StepKind::Best => solution("best")?,
    };
    Ok(fields.0.into())
}

fn list<T>(items: &[T], convert: fn(&T) -> Reply) -> Reply {
    let array: Result<Array, JsValue> = items.iter().map(convert).collect();
    Ok(array?.into())
}

fn slide_to_js(slide: &Slide) -> Reply {
    let other = Fields::new()
        .with("to", &slide.other_to)?
        .with("rectangles", &slide.other_rectangles)?
        .with("coveredArea", &covered_area(&slide.other_rectangles))?;
    let fields = Fields::new()
        .with("wall", &slide.wall)?
        .with("axis", &slide.wall.axis())?
        .with("from", &slide.wall.at())?
        .with("to", &slide.to)?
        .with("lengths", &slide.lengths)?
        .with("tie", &slide.tie)?
        .with_js("other", &other.0)?;
    Ok(fields.0.into())
}

fn extension_to_js([from, to]: &[Point; 2]) -> Reply {
    Ok(Fields::new().with("from", from)?.with("to", to)?.0.into())
}

fn room_to_js(room: &Room) -> Reply {
    Ok(judged(room)?.with("anchor", &room.anchor)?.0.into())
}

fn part_to_js(part: &Room) -> Reply {
    Ok(judged(part)?.with("obstruction", &part.obstruction)?.0.into())
}

fn judged(room: &Room) -> Result<Fields, JsValue> {
    Fields(to_js(&room.rect)?.unchecked_into()).with("good", &room.is_good())
}
