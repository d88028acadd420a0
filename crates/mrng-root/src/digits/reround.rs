//! A finished root to another number of digits, for `format!`.
//!
//! Rounding twice goes wrong only if the first result is a tie for the second. The ternary value tells
//! on which side of that tie the true root is, so the second rounding is that of the true root.

use alloc::vec::Vec;

use super::rounding::DIGITS;
use crate::number::{Expansion, reserve};
use crate::{Error, Request, Root, Rounding};

/// The true root rounded to nearest, with `wanted` digits after the point, in the notation of `root`.
/// It is `None` if `root` has just that many, or has fewer and is not exact.
pub(crate) fn to_nearest(root: &Root, wanted: usize) -> Result<Option<Root>, Error> {
    let (integer, fraction) = root.parts();
    if wanted == fraction.len() || wanted > fraction.len() && !root.is_exact() {
        return Ok(None);
    }
    let zeros = wanted.saturating_sub(fraction.len()) + 1;
    let (mut text, length) = (Vec::new(), integer.len() + fraction.len() + zeros);
    reserve(&mut text, length)?;
    text.extend(integer.bytes().chain(fraction.bytes()));
    text.resize(length, b'0');

    // If the digits went up, the true root is just below them: take one from the last place.
    let went_up = !root.is_exact() && root.ternary.is_gt() != root.is_negative();
    if let Some(index) = went_up
        .then(|| text.iter().rposition(|&digit| digit != b'0'))
        .flatten()
    {
        text[index] = if text[index] == b'a' {
            b'9'
        } else {
            text[index] - 1
        };
        text[index + 1..].fill(DIGITS[u32::from(root.base) as usize - 1]);
    }

    let request = match root.digits_end < root.text.len() {
        true => Request::significant(wanted + 1),
        false => Request::digits(wanted),
    };
    let expansion = Expansion {
        text,
        places: zeros as i64 - root.exponent,
        exact: root.is_exact(),
    };
    let request = request.base(root.base).rounding(Rounding::Nearest);
    expansion.round(root.is_negative(), request).map(Some)
}
