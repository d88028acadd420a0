//! Roots as text.

use mrng_root::{Backend, Base, Radicand, Request, Rounding};
use wasm_bindgen::prelude::*;

/// The back end that the engine takes, which `backend.js` must name.
#[wasm_bindgen]
pub fn backend() -> String {
    Backend::detect().to_string()
}

/// A root to `significant` digits, or else to `digits` after the point, as `mrng root` prints it.
///
/// `ternary[0]` gets the sign of the result minus the true root. Returning both in an object would
/// cost more than a short root, since JavaScript must register each such object for finalization.
#[wasm_bindgen]
pub fn root_as(
    radicand: &str,
    degree: i64,
    digits: Option<usize>,
    significant: Option<usize>,
    base: Option<u32>,
    round: Option<String>,
    ternary: &mut [i8],
) -> Result<String, JsError> {
    let radicand: Radicand = radicand.parse()?;
    let request = significant
        .map(Request::significant)
        .or(digits.map(Request::digits))
        .unwrap_or_default()
        .base(base.map_or(Ok(Base::default()), Base::try_from)?)
        .rounding(round.map_or(Ok(Rounding::default()), |name| name.parse())?);
    let root = mrng_root::root_as(radicand, degree, request)?;
    ternary[0] = root.ternary() as i8;
    Ok(root.into())
}
