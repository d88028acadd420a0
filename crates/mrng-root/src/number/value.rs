//! A finished root as a number.

use core::cmp::Ordering;

use num_bigint::BigUint;

use crate::Base;

/// A rounded root with no text: ± [`significand`](Self::significand) ×
/// [`base`](Self::base)^[`exponent`](Self::exponent).
///
/// ```
/// use mrng_root::{Base, Request, Rounding, root_value};
///
/// let double = Request::significant(53).base(Base::Binary).rounding(Rounding::Nearest);
/// let value = root_value(2, 2, double)?;
/// assert_eq!(*value.significand(), 0x16a09e667f3bcdu64.into());
/// assert_eq!(value.exponent(), -52);
/// assert!(value.ternary().is_gt());
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Value {
    pub(crate) significand: BigUint,
    pub(crate) exponent: i64,
    pub(crate) negative: bool,
    pub(crate) base: Base,
    pub(crate) ternary: Ordering,
}

impl Value {
    /// All the digits as one integer.
    #[inline]
    pub fn significand(&self) -> &BigUint {
        &self.significand
    }

    /// The same, without a copy.
    #[inline]
    pub fn into_significand(self) -> BigUint {
        self.significand
    }

    /// The power of the base that the last digit is worth.
    #[inline]
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// Whether the result is below zero. One that was rounded to zero has no sign.
    #[inline]
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The base that was asked for.
    #[inline]
    pub fn base(&self) -> Base {
        self.base
    }

    /// Whether this is the root itself, with nothing rounded off.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.ternary.is_eq()
    }

    /// How the result compares with the true root. `as i32` makes it MPFR's ternary value.
    #[inline]
    pub fn ternary(&self) -> Ordering {
        self.ternary
    }
}
