//! Turns the compiler's WebAssembly file into the generated files of the package.
//!
//! `wasm-bindgen-cli` writes the bindings too, but also compiles a test runner, a web server and TLS.

#![forbid(unsafe_code)]

use std::{env, error::Error, fs, num::NonZero, path::Path};

use base64::prelude::{BASE64_STANDARD, Engine};
use wasm_bindgen_cli_support::Bindgen;
use zopfli::{Format, Options};

/// The bindings take these classes for globals, which jsdom lacks.
const PRELUDE: &str = "import { TextDecoder, TextEncoder } from \"./host.js\";\n";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [module, directory] = arguments.as_slice() else {
        return Err("usage: mrng-wasm-glue MODULE DIRECTORY".into());
    };
    let mut output = Bindgen::new()
        .input_path(module)
        .out_name("mrng")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .reset_state_function(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;

    let directory = Path::new(directory);
    fs::create_dir_all(directory)?;
    fs::write(
        directory.join("bindings.js"),
        [PRELUDE, output.js()].concat(),
    )?;
    let types = output.ts().ok_or("wasm-bindgen gave no types")?;
    fs::write(directory.join("bindings.d.ts"), types)?;
    fs::write(
        directory.join("packed.js"),
        pack(&output.wasm_mut().emit_wasm())?,
    )?;
    Ok(())
}

/// The JavaScript module that `js/unpack.js` reads: base64 of a zlib stream. Left uncompressed, base64
/// would gzip to two fifths more.
fn pack(bytes: &[u8]) -> Result<String, Box<dyn Error>> {
    let options = Options {
        // Further ones gain almost nothing.
        iteration_count: NonZero::new(2).expect("not zero"),
        ..Options::default()
    };
    let mut packed = Vec::new();
    zopfli::compress(options, Format::Zlib, bytes, &mut packed)?;
    let text = BASE64_STANDARD.encode(packed);
    Ok(format!("export default {text:?};\n"))
}
