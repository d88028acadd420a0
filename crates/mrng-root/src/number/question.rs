//! The question that both the short and the long layer answer, and their answer as digits.

use alloc::vec::Vec;

use super::Error;
use super::radicand::Magnitude;

/// Asks for ⌊`radicand`^(1/`degree`)·b^`places`⌋, where the radicand is positive and b is the base of
/// the function that is asked, 10 or 2.
pub(crate) struct Question<'a> {
    pub(crate) radicand: &'a Magnitude,
    pub(crate) degree: u32,
    pub(crate) places: i64,
    /// The most bits that the floor can have.
    pub(crate) bits: f64,
}

/// The truncated absolute value of a root, with more digits than were asked for.
pub(crate) struct Expansion {
    /// The floor of the root times base^`places`, in ASCII. A zero or two in front save moving them all.
    pub(crate) text: Vec<u8>,
    /// How many of the digits follow the point. If negative, so many more come before it.
    pub(crate) places: i64,
    /// Whether all the digits beyond `text` are zeros.
    pub(crate) exact: bool,
}

impl Expansion {
    /// That of a root whose floor is 0.
    pub(crate) fn zero(places: i64, exact: bool) -> Self {
        Self {
            text: Vec::new(),
            places,
            exact,
        }
    }
}

/// Room for a sign, a point and an exponent of up to 12 digits, so that the text need not move.
pub(crate) const SPARE_TEXT: usize = 16;

/// Makes room for `more` bytes of text.
#[inline]
pub(crate) fn reserve(text: &mut Vec<u8>, more: usize) -> Result<(), Error> {
    let bytes = text.len() as u64 + more as u64;
    text.try_reserve_exact(more)
        .map_err(|_| Error::OutOfMemory { bytes })
}
