//! Values on their way to and from JavaScript.

use crate::{AnchoredRect, Error, Point, Rect, Rule, Side, Violation};
use js_sys::Reflect;
use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

pub(super) type Reply = Result<JsValue, JsValue>;

#[cfg(target_arch = "wasm32")]
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String)]
    pub(crate) fn number_text(value: f64) -> String;
}

pub(super) fn to_js(value: &impl Serialize) -> Reply {
    let serializer = serde_wasm_bindgen::Serializer::new().serialize_missing_as_null(true);
    Ok(value.serialize(&serializer)?)
}

pub(super) fn packing_from(numbers: &[f64]) -> Vec<AnchoredRect> {
    let piece = |&[x0, y0, x1, y1, anchor]: &[f64; 5]| AnchoredRect {
        rect: Rect { x0, y0, x1, y1 },
        anchor: anchor as usize,
    };
    numbers.as_chunks().0.iter().map(piece).collect()
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // Setting a property of a fresh error cannot fail.
        let _ = Reflect::set(&thrown, &"code".into(), &error.code().into());
        if let Some(index) = error.index() {
            let _ = Reflect::set(&thrown, &"index".into(), &(index as f64).into());
        }
        thrown.into()
    }
}

impl Serialize for Point {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        [self.x, self.y].serialize(serializer)
    }
}

impl Serialize for Side {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u8(*self as u8)
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.number())
    }
}

impl Serialize for AnchoredRect {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Flat {
            x0: f64,
            y0: f64,
            x1: f64,
            y1: f64,
            anchor: usize,
        }
        let Self { rect: Rect { x0, y0, x1, y1 }, anchor } = *self;
        Flat { x0, y0, x1, y1, anchor }.serialize(serializer)
    }
}

/// A [`Violation`] for the element to word, with the rectangle or point that is in the way.
#[derive(Serialize)]
pub(super) struct Fault {
    kind: &'static str,
    other: Option<usize>,
}

impl From<Violation> for Fault {
    fn from(violation: Violation) -> Self {
        let (kind, other) = match violation {
            Violation::Flat { .. } => ("flat", None),
            Violation::Overlap { other, .. } => ("overlap", Some(other)),
            Violation::AnchorReused { other, .. } => ("reused", Some(other)),
            Violation::NotEmpty { point, .. } => ("not-empty", Some(point)),
            Violation::LeavesBox { .. } => ("outside", None),
            _ => ("not-anchored", None),
        };
        Self { kind, other }
    }
}
