//! Roots and operator O.

use mrng::root::{Base, Radicand, Rounding, root_with};
use mrng::{Backend, Params};
use wasm_bindgen::prelude::*;

/// The name of this build's back end.
#[wasm_bindgen]
pub fn backend() -> String {
    Backend::detect().to_string()
}

/// The root as `mrng root` prints it.
#[wasm_bindgen]
pub fn root(
    radicand: &str,
    degree: u32,
    digits: usize,
    base: Option<u32>,
    round: Option<String>,
) -> Result<String, JsError> {
    let radicand: Radicand = radicand.parse()?;
    let base = base.map_or(Ok(Base::default()), Base::try_from)?;
    let rounding = round.map_or(Ok(Rounding::default()), |name| name.parse())?;
    Ok(root_with(radicand, degree, digits, base, rounding)?.into())
}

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
