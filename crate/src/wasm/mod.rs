//! The JavaScript bindings. `www/figure/solver` gives them their types.

mod answer;
mod convert;
#[cfg(feature = "lessons")]
mod improve;
mod instance;
#[cfg(feature = "lessons")]
mod lessons;
mod live;
mod run;
#[cfg(feature = "lessons")]
mod solve;
#[cfg(feature = "lessons")]
mod strings;
mod to_js;

#[cfg(target_arch = "wasm32")]
pub(crate) use convert::number_text;
pub(crate) use to_js::{Object, ToJs, js_object};

use wasm_bindgen::prelude::*;

/// It is much smaller than the standard allocator.
#[cfg(all(target_arch = "wasm32", not(feature = "lessons")))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[cfg(feature = "lessons")]
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Whether this much more memory can be had.
#[wasm_bindgen(js_name = hasRoom)]
pub fn has_room(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let is_granted = probe.try_reserve_exact(bytes).is_ok();
    // An allocation that nothing uses would be optimised away.
    std::hint::black_box(&mut probe);
    is_granted
}
