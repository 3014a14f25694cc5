//! The binding for the picture of candidates as strings.

use super::convert::{Reply, to_js};
use super::instance::Instance;
use crate::lessons::strings;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Instance {
    pub fn strings(&self) -> Reply {
        to_js(&strings::strings(&self.points()?, self.bounds)?)
    }
}
