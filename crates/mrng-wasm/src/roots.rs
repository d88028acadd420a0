//! Roots as text.

use mrng_root::{Backend, Base, Degree, Radicand, Request, Rounding};
use wasm_bindgen::prelude::*;

/// The most digits before the point: as many as the package allows after it.
const MAX_INTEGER_DIGITS: i64 = 100_000_000;

/// The back end that the engine takes, which `backend.js` must name.
#[wasm_bindgen]
pub fn backend() -> String {
    Backend::detect().to_string()
}

/// A root to `significant` digits, or else to `digits` after the point, as `mrng root` prints it.
///
/// The degree is `degree_text` if there is one, which spares a whole degree the way through text.
///
/// `ternary[0]` gets the sign of the result minus the true root. Returning both in an object would
/// cost more than a short root, since JavaScript must register each such object for finalization.
#[wasm_bindgen]
#[expect(
    clippy::too_many_arguments,
    reason = "an object would cost more than a short root"
)]
pub fn root_as(
    radicand: &str,
    degree: i64,
    degree_text: Option<String>,
    digits: Option<usize>,
    significant: Option<usize>,
    base: Option<u32>,
    round: Option<String>,
    ternary: &mut [i8],
) -> Result<String, JsError> {
    let radicand: Radicand = radicand.parse()?;
    let (degree, power) = match degree_text.map(|text| text.parse::<Degree>()).transpose()? {
        Some(fraction) => (fraction.numerator(), fraction.denominator()),
        None => (degree, 1),
    };
    let base = base.map_or(Ok(Base::default()), Base::try_from)?;
    if power > 1 && significant.is_none() {
        let first_digit = Request::significant(1).base(base).power(power);
        if mrng_root::root_as(&radicand, degree, first_digit)?.exponent() >= MAX_INTEGER_DIGITS {
            return Err(JsError::new(
                "the result is too long to write, with over 100000000 digits before the point; ask for significant digits",
            ));
        }
    }
    let request = significant
        .map(Request::significant)
        .or(digits.map(Request::digits))
        .unwrap_or_default()
        .base(base)
        .power(power)
        .rounding(round.map_or(Ok(Rounding::default()), |name| name.parse())?);
    let root = mrng_root::root_as(radicand, degree, request)?;
    ternary[0] = root.ternary() as i8;
    Ok(root.into())
}
