//! Roots of integers, which cross as hexadecimal text.

use mrng_root::signed;
use wasm_bindgen::prelude::*;

use crate::hex::{format, parse};

/// The root, truncated towards zero.
#[wasm_bindgen]
pub fn nth_root(radicand: &str, degree: u32) -> Result<String, JsError> {
    Ok(format(signed::nth_root(&parse(radicand), degree)?))
}

/// The root and the remainder.
#[wasm_bindgen]
pub fn nth_root_rem(radicand: &str, degree: u32) -> Result<Vec<String>, JsError> {
    let (root, remainder) = signed::nth_root_rem(&parse(radicand), degree)?;
    Ok(vec![format(root), format(remainder)])
}

/// The root, if it is an integer.
#[wasm_bindgen]
pub fn exact_root(radicand: &str, degree: u32) -> Result<Option<String>, JsError> {
    Ok(signed::exact_root(&parse(radicand), degree)?.map(format))
}

/// Whether `number` is the square of an integer.
#[wasm_bindgen]
pub fn is_perfect_square(number: &str) -> bool {
    signed::is_perfect_square(&parse(number))
}

/// The base and the largest exponent, if `number` is a power.
#[wasm_bindgen]
pub fn perfect_power(number: &str) -> Option<Vec<String>> {
    let power = signed::perfect_power(&parse(number));
    power.map(|(base, exponent)| vec![format(base), format(exponent.into())])
}
