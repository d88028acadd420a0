//! A question's floor in either base, in the form that the long layer gives it too.

use num_bigint::BigUint;

use super::{binary, decimal};
use crate::arch::Cpu;
use crate::arch::words::Multiplier;
use crate::number::{Expansion, Question};

/// The last power of two or five that a radicand's scale came to, in each base.
#[derive(Default)]
pub(crate) struct KeptPower {
    pub(crate) binary: binary::KeptFives,
    decimal: decimal::KeptPower,
}

/// The floor in base 2, and whether it is exact, if it takes at most `limit` bits to find.
#[inline]
pub(crate) fn scaled_by_bits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<(BigUint, bool)> {
    binary::scaled_by_bits(
        question,
        limit,
        &mut kept.binary,
        Multiplier::of(cpu),
        |floor| {
            let exact = floor.is_exact();
            (floor.into_integer(false), exact)
        },
    )
}

/// The same in base 10.
#[inline(always)]
pub(crate) fn decimal_digits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptPower,
    cpu: Cpu,
) -> Option<Expansion> {
    match binary::small_decimal_sqrt(question) {
        None => decimal::decimal_digits(question, limit, &mut kept.decimal, cpu),
        small => small,
    }
}
