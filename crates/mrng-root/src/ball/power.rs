//! Powers by squaring, from the exponent's highest bit down.

use super::{Arithmetic, Attempt, Ball, View};

impl<'p> Arithmetic<'p> {
    /// `base`^`exponent`, for an exponent of at least 1.
    pub(crate) fn power(&self, base: View<'_>, exponent: u32, bits: f64) -> Attempt<Ball<'p>> {
        if exponent == 1 {
            return Ok(self.copy(base));
        }
        self.with_last_factors(base, exponent, bits, |(a, b)| self.mul(a, b, bits))
    }

    /// Gives `finish` the two factors of the last product in `base`^`exponent`, for an exponent
    /// of at least 2.
    pub(crate) fn with_last_factors<T>(
        &self,
        base: View<'_>,
        exponent: u32,
        bits: f64,
        finish: impl FnOnce((View<'_>, View<'_>)) -> Attempt<T>,
    ) -> Attempt<T> {
        if exponent == 2 {
            finish((base, base))
        } else if exponent.is_multiple_of(2) {
            let half = self.power(base, exponent / 2, bits)?;
            finish((half.view(), half.view()))
        } else {
            finish((self.power(base, exponent - 1, bits)?.view(), base))
        }
    }
}
