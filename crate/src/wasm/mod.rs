//! The JavaScript bindings. Results are serialised with serde, and tsify declares their
//! TypeScript types, which `www/figure/solver/types.d.ts` imports.

mod answer;
#[cfg(feature = "wasm-full")]
mod check;
mod convert;
#[cfg(feature = "wasm-full")]
mod improve;
mod instance;
#[cfg(feature = "wasm-full")]
mod lessons;
mod live;
mod score;
mod search;
#[cfg(feature = "wasm-full")]
mod solve;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// Whether this many more bytes of memory can be allocated.
#[wasm_bindgen(js_name = canAllocate)]
pub fn can_allocate(bytes: usize) -> bool {
    let mut buffer = Vec::<u8>::new();
    let is_allocated = buffer.try_reserve_exact(bytes).is_ok();
    // An allocation that nothing uses would be optimised away.
    std::hint::black_box(&mut buffer);
    is_allocated
}
