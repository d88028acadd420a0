//! Which way a root is rounded, given the part of it that is dropped.

use core::cmp::Ordering;

use crate::Rounding;

/// The part of a root's absolute value that lies beyond the last kept digit, measured against half
/// a unit in that place (half an ulp). It holds what a round bit and a sticky bit do.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Tail {
    Nothing,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Tail {
    /// Whether the kept digits go up by one ulp. Only the parity of `last_digit`, the last of them,
    /// matters.
    #[inline]
    pub(super) fn rounds_away(self, rounding: Rounding, negative: bool, last_digit: u32) -> bool {
        match rounding {
            Rounding::Down => false,
            Rounding::Up => self > Self::Nothing,
            Rounding::Floor => negative && self > Self::Nothing,
            Rounding::Ceiling => !negative && self > Self::Nothing,
            Rounding::Nearest => self > Self::Half || self == Self::Half && last_digit % 2 == 1,
            Rounding::HalfUp => self >= Self::Half,
            Rounding::HalfDown => self > Self::Half,
        }
    }

    /// How the rounded root compares with the true one, if it went `away` from 0 or did not.
    #[inline]
    pub(super) fn ternary(self, away: bool, negative: bool) -> Ordering {
        match self {
            Self::Nothing => Ordering::Equal,
            _ if away != negative => Ordering::Greater,
            _ => Ordering::Less,
        }
    }
}
