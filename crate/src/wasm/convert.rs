//! Converts values to and from JavaScript.

use crate::{AnchoredRect, Error, Point, Rect, Rule, Side};
use js_sys::Reflect;
use serde::{Serialize, Serializer};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// The error is thrown in JavaScript.
pub(super) type JsResult<T> = Result<T, JsValue>;

/// A plain JavaScript value, in which `None` is `null`.
pub(super) fn to_js<T: Serialize + Tsify>(value: &T) -> Ts<T> {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    Ts::new_unchecked(value.serialize(&serializer).unwrap_throw())
}

pub(super) fn to_js_array<T: Serialize + Tsify>(values: &[T]) -> Vec<Ts<T>> {
    values.iter().map(to_js).collect()
}

/// JavaScript passes a packing as five numbers for each rectangle.
pub(super) fn packing_from(numbers: &[f64]) -> Vec<AnchoredRect> {
    let rectangle = |&[x0, y0, x1, y1, anchor]: &[f64; 5]| AnchoredRect {
        rect: Rect { x0, y0, x1, y1 },
        anchor: anchor as usize,
    };
    numbers.as_chunks().0.iter().map(rectangle).collect()
}

/// A JavaScript `Error` with the `code` and `index` properties that the API documents.
pub(super) fn input_error(message: &str, code: &str, index: Option<usize>) -> JsValue {
    let error = js_sys::Error::new(message);
    Reflect::set(&error, &"code".into(), &code.into()).unwrap_throw();
    if let Some(index) = index {
        Reflect::set(&error, &"index".into(), &index.into()).unwrap_throw();
    }
    error.into()
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        input_error(&error.to_string(), error.code(), error.index())
    }
}

#[wasm_bindgen(typescript_custom_section)]
const TYPES_SERIALISED_BELOW: &str = r#"
export type Point = [x: number, y: number];
/** 0 is the bottom, 1 the top, 2 the left side and 3 the right side. */
export type Side = number;
/** The rule's number in the paper. */
export type Rule = "1" | "2a" | "2b" | "3" | "4";
"#;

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
