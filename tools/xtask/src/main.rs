//! Writes the JavaScript glue for a wasm module: `xtask MODULE.wasm FOLDER`.
//!
//! Using wasm-bindgen as a library lets `Cargo.lock` hold the generator at the bindings' own
//! version, with no tool to install.

use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [module, folder] = arguments.as_slice() else {
        return Err("usage: xtask MODULE.wasm FOLDER".into());
    };
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(module)
        .out_name("bindings")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(folder)?;
    Ok(())
}
