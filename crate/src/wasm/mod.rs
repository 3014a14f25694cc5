//! The JavaScript bindings. `www/figure/solver` gives them their types.

mod answer;
mod convert;
#[cfg(feature = "wasm-full")]
mod improve;
mod instance;
#[cfg(feature = "wasm-full")]
mod lessons;
mod live;
mod run;
#[cfg(feature = "wasm-full")]
mod solve;
#[cfg(feature = "wasm-full")]
mod strings;
mod to_js;

#[cfg(target_arch = "wasm32")]
pub(crate) use convert::number_text;
pub(crate) use to_js::{Object, ToJs, js_object};

use wasm_bindgen::prelude::*;

/// It is much smaller than the standard allocator.
#[cfg(all(target_arch = "wasm32", not(feature = "wasm-full")))]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[cfg(feature = "wasm-full")]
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
