//! The checks that every request passes first.

use crate::arch::rounds_to_nearest;
use crate::{Error, Radicand, Request};

/// Checks the arguments, and restates the question with a positive degree, which it returns.
pub(super) fn prepare(
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<u32, Error> {
    let size = u32::try_from(degree.unsigned_abs()).map_err(|_| Error::DegreeOutOfRange)?;
    if size == 0 {
        return Err(Error::ZeroDegree);
    }
    if radicand.negative && size.is_multiple_of(2) {
        return Err(Error::EvenRootOfNegative);
    }
    request.check()?;
    if !rounds_to_nearest() {
        return Err(Error::RoundingMode);
    }
    let magnitude = &mut radicand.magnitude;
    if magnitude.is_too_long() {
        return Err(Error::RadicandTooLong);
    }
    if degree < 0 {
        if magnitude.is_zero() {
            return Err(Error::NegativeDegreeOfZero);
        }
        magnitude.invert();
    }
    Ok(magnitude.cancel(size))
}
