//! The double nearest to a result, with ties to even. All the work is on integers, so it is the same
//! in every rounding mode, and where the CPU flushes subnormals.

use num_bigint::BigUint;
use num_integer::Integer;

use crate::Base;

/// The bits of a double's significand, and the exponent of the last bit of a subnormal.
const PRECISION: i64 = 53;
const LEAST_EXPONENT: i64 = -1074;

/// A tie between two doubles has at most 768 significant digits in any of the bases. So of the
/// digits after these, it only matters whether all are zeros.
const DECIDING_DIGITS: usize = 800;

/// The size of the double for `digits`·`base`^`exponent`, where the digits are ASCII.
pub(crate) fn from_digits(digits: &[u8], base: Base, exponent: i64) -> f64 {
    let digits = &digits[digits.iter().take_while(|&&digit| digit == b'0').count()..];
    let (leading, rest) = digits.split_at(digits.len().min(DECIDING_DIGITS));
    let sticky = rest.iter().any(|&digit| digit != b'0');
    let exponent = exponent + rest.len() as i64;
    let Some(significand) = BigUint::parse_bytes(leading, base.into()) else {
        return 0.0;
    };
    if base != Base::Decimal {
        return from_bits(&significand, exponent * base.log2() as i64, sticky);
    }

    // Doubles are between 10^−324 and 10^309.
    match exponent + leading.len() as i64 {
        ..-324 => return 0.0,
        310.. => return f64::INFINITY,
        _ => {}
    }
    let scale = BigUint::from(10u8).pow(exponent.unsigned_abs() as u32);
    if exponent >= 0 {
        return from_bits(&(significand * scale), 0, sticky);
    }
    let shift = scale.bits() + 64;
    let (quotient, remainder) = (significand << shift).div_rem(&scale);
    from_bits(
        &quotient,
        -(shift as i64),
        sticky || remainder != BigUint::ZERO,
    )
}

/// The size of the double for `significand`·2^`exponent`. If `sticky`, the number is above that by
/// less than 2^`exponent`.
pub(crate) fn from_bits(significand: &BigUint, exponent: i64, sticky: bool) -> f64 {
    debug_assert!(!sticky || significand.bits() > PRECISION as u64);
    let Some(zeros) = significand.trailing_zeros() else {
        return 0.0;
    };
    let top = exponent + significand.bits() as i64;
    if top > f64::MAX_EXP.into() {
        return f64::INFINITY;
    }
    let last = (top - PRECISION).max(LEAST_EXPONENT);
    let word = |kept: BigUint| kept.iter_u64_digits().next().unwrap_or(0);
    let kept = match u64::try_from(last - exponent) {
        Ok(dropped @ 1..) => {
            let kept = word(significand >> dropped);
            let is_past_half = sticky || zeros < dropped - 1;
            kept + u64::from(significand.bit(dropped - 1) && (is_past_half || kept % 2 == 1))
        }
        _ => word(significand << (exponent - last)),
    };
    // The leading bit of a normal number adds 1 to the exponent's field, and a carry adds another.
    f64::from_bits((((last - LEAST_EXPONENT) as u64) << (PRECISION - 1)) + kept)
}
