//! The comparison of two roots.

use mrng::Params;
use mrng_root::Radicand;
use wasm_bindgen::prelude::*;

/// Operator O, as `0` and `1`.
#[wasm_bindgen]
pub fn compare(
    a: &str,
    b: &str,
    degree: u32,
    digits: Option<usize>,
    discard: Option<usize>,
) -> Result<String, JsError> {
    let bits = mrng::compare(
        a.parse::<Radicand>()?,
        b.parse::<Radicand>()?,
        degree,
        digits.unwrap_or(Params::DEFAULT_DIGITS),
        discard.unwrap_or(Params::DEFAULT_DISCARD),
    )?;
    Ok(bits.to_string())
}
