//! Turns the compiler's WebAssembly file into `mrng_bg.wasm` and its JavaScript glue.
//!
//! `wasm-bindgen-cli` does the same, but also compiles a test runner, a web server and TLS.

#![forbid(unsafe_code)]

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [module, directory] = arguments.as_slice() else {
        return Err("usage: mrng-wasm-glue MODULE DIRECTORY".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name("mrng")
        .web(true)?
        .omit_default_module_path(true)
        .reset_state_function(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate(directory)?;
    Ok(())
}
