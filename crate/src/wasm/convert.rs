//! Values on their way to and from JavaScript.

use super::{Object, ToJs, js_object};
use crate::{
    AnchoredRect, Error, GeneralSolution, Point, Rect, Rule, Side, Solution, Violation, Wall,
};
use wasm_bindgen::prelude::*;

pub(super) type Reply = Result<JsValue, JsValue>;

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String)]
    pub(crate) fn number_text(value: f64) -> String;
}

pub(super) fn packing_from(numbers: &[f64]) -> Vec<AnchoredRect> {
    let piece = |&[x0, y0, x1, y1, anchor]: &[f64; 5]| AnchoredRect {
        rect: Rect { x0, y0, x1, y1 },
        anchor: anchor as usize,
    };
    numbers.as_chunks().0.iter().map(piece).collect()
}

/// An error to throw.
pub(super) fn coded_error(message: &str, code: &str) -> Object {
    JsValue::from(JsError::new(message)).unchecked_into::<Object>().with("code", &code)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = coded_error(&error.to_string(), error.code());
        match error.index() {
            Some(index) => thrown.with("index", &index).into(),
            None => thrown.into(),
        }
    }
}

js_object!(Rect: x0, y0, x1, y1);
js_object!(Wall: from, to, loose, across);
js_object!(Solution: rectangles, hole, covered_area, hole_area, coverage, rule);
js_object!(GeneralSolution: rectangles, covered_area, coverage, upper_bound, optimal);

impl Rect {
    /// For other fields to join its own.
    pub(super) fn to_object(self) -> Object {
        self.to_js().unchecked_into()
    }
}

impl ToJs for AnchoredRect {
    fn to_js(&self) -> JsValue {
        self.rect.to_object().with("anchor", &self.anchor).into()
    }
}

impl ToJs for Point {
    fn to_js(&self) -> JsValue {
        [self.x, self.y].to_js()
    }
}

impl ToJs for Side {
    fn to_js(&self) -> JsValue {
        (*self as usize).to_js()
    }
}

impl ToJs for Rule {
    fn to_js(&self) -> JsValue {
        self.number().to_js()
    }
}

/// For the element to word, with the rectangle or point that is in the way.
impl ToJs for Violation {
    fn to_js(&self) -> JsValue {
        let (kind, other) = match *self {
            Self::Flat { .. } => ("flat", None),
            Self::Overlap { other, .. } => ("overlap", Some(other)),
            Self::AnchorReused { other, .. } => ("reused", Some(other)),
            Self::NotEmpty { point, .. } => ("not-empty", Some(point)),
            Self::LeavesBox { .. } => ("outside", None),
            _ => ("not-anchored", None),
        };
        Object::new().with("kind", &kind).with("other", &other).into()
    }
}
