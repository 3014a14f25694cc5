//! Makes plain JavaScript values. serde and js-sys could, but would add much to the element's size.

use std::cell::RefCell;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type Array;
    #[wasm_bindgen(constructor)]
    fn new() -> Array;
    #[wasm_bindgen(method)]
    fn push(this: &Array, item: &JsValue);

    pub(crate) type Object;
    #[wasm_bindgen(constructor)]
    pub(crate) fn new() -> Object;
    #[wasm_bindgen(method, indexing_setter)]
    fn set(this: &Object, key: &JsValue, value: &JsValue);
}

thread_local! {
    /// The keys made so far, since passing a string is slow.
    static KEYS: RefCell<Vec<(&'static str, JsValue)>> = const { RefCell::new(Vec::new()) };
}

impl Object {
    /// Adds a field, with its name in camel case.
    pub(crate) fn with(self, name: &'static str, value: &impl ToJs) -> Self {
        self.set_field(name, value.to_js());
        self
    }

    fn set_field(&self, name: &'static str, value: JsValue) {
        KEYS.with_borrow_mut(|keys| {
            let known = keys.iter().position(|&(other, _)| std::ptr::eq(other, name));
            let index = known.unwrap_or_else(|| {
                keys.push((name, camel_case(name).into()));
                keys.len() - 1
            });
            self.set(&keys[index].1, &value);
        });
    }
}

fn camel_case(name: &str) -> String {
    let (mut text, mut starts_word) = (String::new(), false);
    for byte in name.bytes() {
        if byte != b'_' {
            text.push(char::from(if starts_word { byte.to_ascii_uppercase() } else { byte }));
        }
        starts_word = byte == b'_';
    }
    text
}

pub(crate) trait ToJs {
    fn to_js(&self) -> JsValue;
}

/// Makes a struct an object in JavaScript. It does not compile unless every field is listed.
macro_rules! js_object {
    ($type:ty: $($field:ident),+) => {
        impl $crate::wasm::ToJs for $type {
            fn to_js(&self) -> wasm_bindgen::JsValue {
                let Self { $($field),+ } = self;
                $crate::wasm::Object::new()$(.with(stringify!($field), $field))+.into()
            }
        }
    };
}
pub(crate) use js_object;

macro_rules! primitives {
    ($($type:ty),+) => {
        $(impl ToJs for $type {
            fn to_js(&self) -> JsValue {
                JsValue::from(*self)
            }
        })+
    };
}
primitives!(bool, f64, u32, usize, &str);

impl ToJs for Object {
    fn to_js(&self) -> JsValue {
        self.into()
    }
}

impl<T: ToJs> ToJs for Option<T> {
    fn to_js(&self) -> JsValue {
        self.as_ref().map_or(JsValue::NULL, T::to_js)
    }
}

impl<T: ToJs> ToJs for [T] {
    fn to_js(&self) -> JsValue {
        let array = Array::new();
        for item in self {
            array.push(&item.to_js());
        }
        array.into()
    }
}

impl<T: ToJs, const N: usize> ToJs for [T; N] {
    fn to_js(&self) -> JsValue {
        self.as_slice().to_js()
    }
}

impl<T: ToJs> ToJs for Vec<T> {
    fn to_js(&self) -> JsValue {
        self.as_slice().to_js()
    }
}
