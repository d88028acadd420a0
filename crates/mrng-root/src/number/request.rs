//! What is asked of a root: how many digits, in which base, how rounded, and to what power.

use crate::{Base, Error, MAX_DIGITS, Rounding};

/// The form of a root, for [`root_as`](crate::root_as). It starts in base 10 and truncated; the
/// default has 50 digits after the point.
///
/// ```
/// use mrng_root::{Base, Request, Rounding, root_as};
///
/// let request = Request::significant(8).base(Base::Hexadecimal).rounding(Rounding::Nearest);
/// assert_eq!(root_as(2, -2, request)?.as_str(), "b.504f334@-1");
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Request {
    pub(crate) precision: Precision,
    pub(crate) base: Base,
    pub(crate) rounding: Rounding,
    pub(crate) power: u32,
}

/// How many digits are kept, and from where they are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Precision {
    AfterPoint(usize),
    Significant(usize),
}

impl Request {
    /// `count` digits after the point, as in `141.421`.
    pub const fn digits(count: usize) -> Self {
        Self::of(Precision::AfterPoint(count))
    }

    /// `count` digits in all, as in `1.41421e2`. The exponent is a power of the base, written in
    /// decimal after `e`, or after `@` in base 16. One digit has no point, and zero is `0`.
    pub const fn significant(count: usize) -> Self {
        Self::of(Precision::Significant(count))
    }

    /// The same in another base.
    pub const fn base(self, base: Base) -> Self {
        Self { base, ..self }
    }

    /// The same with another rounding.
    pub const fn rounding(self, rounding: Rounding) -> Self {
        Self { rounding, ..self }
    }

    /// The same for the root raised to `power`, which makes the degree a fraction: the result is
    /// radicand^(`power`/degree), rounded once. [`Degree`](crate::Degree) reads both terms from text.
    ///
    /// The fraction counts in lowest terms, in which a negative radicand needs an odd degree. The
    /// cost follows the digits asked for and the logarithms of the two terms.
    ///
    /// ```
    /// use mrng_root::{Radicand, Request, Rounding, root_as};
    ///
    /// // 5% a year, over 91 days: 1.05^(91/365).
    /// let request = Request::digits(8).rounding(Rounding::Nearest).power(91);
    /// assert_eq!(root_as(Radicand::decimal(105, -2)?, 365, request)?.as_str(), "1.01223841");
    ///
    /// let root = root_as(-8, 3, Request::digits(0).power(2))?;
    /// assert!(root.as_str() == "4" && root.is_exact());
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    pub const fn power(self, power: u32) -> Self {
        Self { power, ..self }
    }

    const fn of(precision: Precision) -> Self {
        Self {
            precision,
            base: Base::Decimal,
            rounding: Rounding::Down,
            power: 1,
        }
    }

    /// Checks the number of digits.
    #[inline]
    pub(crate) fn check(self) -> Result<(), Error> {
        match self.precision {
            Precision::Significant(0) => Err(Error::NoSignificantDigits),
            Precision::AfterPoint(..=MAX_DIGITS) | Precision::Significant(..=MAX_DIGITS) => Ok(()),
            _ => Err(Error::TooManyDigits),
        }
    }
}

impl Default for Request {
    fn default() -> Self {
        Self::digits(50)
    }
}
