//! The checks that every request passes first.

use num_integer::gcd;

use crate::arch::rounds_to_nearest;
use crate::{Error, Radicand, Request};

/// Checks the arguments, and restates the question as ±|`radicand`|^(power/degree), with the sign
/// of the result left in `radicand`. Returns that degree and power, which are positive and coprime.
///
/// The power is 1 unless the request has one. If it is not 1, the radicand is not 0, and only
/// [`write_root`](super::text::write_root) can answer.
#[inline]
pub(super) fn prepare(
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<(u32, u32), Error> {
    match request.power {
        1 => Ok((prepare_root(radicand, degree, request)?, 1)),
        _ => prepare_power(radicand, degree, request),
    }
}

/// For a whole degree.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn prepare_root(radicand: &mut Radicand, degree: i64, request: Request) -> Result<u32, Error> {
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

/// For the fractional degree `degree`/`request.power`.
#[inline(never)]
fn prepare_power(
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<(u32, u32), Error> {
    if request.power == 0 {
        return Err(Error::ZeroPower);
    }
    let common = gcd(degree.unsigned_abs(), request.power.into()) as u32;
    let degree = prepare_root(radicand, degree / i64::from(common), request)?;
    let power = request.power / common;
    radicand.negative &= power % 2 == 1;
    // The root of a small power, as in 2^(2/3) = ∛4, costs less than the power of a long root.
    match radicand.magnitude.small_power(power) {
        Some(raised) => {
            radicand.magnitude = raised;
            Ok((degree, 1))
        }
        None => Ok((degree, power)),
    }
}
