//! The binding for the picture of candidates as strings.

use super::ToJs;
use super::convert::Reply;
use super::instance::Instance;
use crate::lessons::strings;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn strings(&self) -> Reply {
        Ok(strings::strings(&self.points()?, self.bounds)?.to_js())
    }
}
