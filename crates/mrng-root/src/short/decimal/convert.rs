//! Integers from the other base.

use super::float::Float;
use super::import::Digits;
use super::power::small_power;
use super::product::mul;
use super::radix::{Binary, Decimal, Radix, wide};
use super::scratch::Arena;
use crate::number::radicand::Power;
use crate::short::thresholds::SHORT_CONVERSION_LIMBS;

/// The limbs by which an integer from the other base may exceed the precision.
pub(super) const OVERHANG: usize = 3;

impl Digits<'_> {
    /// Converts leading digits worth more than B^K, and multiplies by the place of the last.
    pub(super) fn convert<'s, R: Radix>(self, arena: &mut Arena<'s, '_>) -> Option<Float<'s, R>> {
        let wanted = arena.limbs * Binary::WIDTH as usize + 1;
        if self.bits().min(wanted as u64) > (SHORT_CONVERSION_LIMBS * R::BITS as usize) as u64 {
            return None;
        }
        let out = arena.take_exactly(arena.limbs + OVERHANG);
        let halves = |half: u32| (1 << 32, i64::from(half));
        let (mut leading, exponent) = match self {
            Self::Word(value) => {
                let places = (0..self.bits().div_ceil(32)).rev();
                (
                    horner(
                        places.map(|place| halves((value >> (32 * place)) as u32)),
                        out,
                    )?,
                    0,
                )
            }
            Self::Binary(value, _) => {
                let (mut words, count) = (value.iter_u32_digits(), wanted.div_ceil(32) + 1);
                let leading = horner(words.by_ref().rev().take(count).map(halves), out)?;
                (leading, 32 * words.len() as i64)
            }
            Self::Decimal(digits) => {
                let (kept, rest) = digits.split_at(digits.len().min(wanted * 31 / 100 + 2));
                let groups = kept.chunks(14).map(|group| {
                    let append = |high, digit: &u8| high * 10 + i64::from(digit - b'0');
                    (
                        Decimal::power(group.len() as u32),
                        group.iter().fold(0, append),
                    )
                });
                (horner(groups, out)?, rest.len() as i64)
            }
        };
        if exponent == 0 {
            return Some(leading);
        }
        leading.error = 1;
        // 10^k is 5^k·2^k.
        let base = if R::IS_DECIMAL { 2 } else { 5 };
        leading.exponent += if R::IS_DECIMAL { 0 } else { exponent };
        mul(
            leading,
            small_power(Power { base, exponent }, arena)?,
            arena.take(),
            arena.columns,
        )
    }
}

/// The integer that results from 0 by multiplying by each factor, which is at most B/2, and adding
/// its term. The first term must be positive.
fn horner<R: Radix>(
    steps: impl Iterator<Item = (i64, i64)>,
    out: &mut [i64],
) -> Option<Float<'_, R>> {
    let times = |limbs: &mut [i64], factor: i64, mut carry: i128| {
        for limb in limbs.iter_mut().rev() {
            (carry, *limb) = R::split(wide(*limb, factor), carry);
        }
        carry as i64
    };
    let mut start = out.len();
    for (factor, term) in steps {
        let carry = times(&mut out[start..], factor, term.into());
        if carry != 0 {
            start = start.checked_sub(1)?;
            out[start] = carry;
        }
    }
    let (first, rest) = out[start..].split_first_mut()?;
    let top = wide(*first, R::BASE) + i128::from(rest.first().copied().unwrap_or(0));
    let shift = 2 * R::WIDTH - R::length(top as u128);
    *first = *first * R::power(shift) + times(rest, R::power(shift), 0);
    let length = (out.len() - start) as i64 * i64::from(R::WIDTH) - i64::from(shift);
    Float::new(&out[start..], length, 0)
}
