//! Positive integers as floats.

use num_bigint::BigUint;

use super::arena::Arena;
use super::convert::convert;
use super::float::Float;
use super::radix::{BASE, WIDTH};
use crate::arch::ascii::{DIGIT_VALUES, eight_digits};
use crate::number::radicand::Integer;

/// A positive integer, in the form that it came in.
#[derive(Clone, Copy)]
pub(super) enum Digits<'a> {
    Word(u128),
    Binary(&'a BigUint),
    Decimal(&'a [u8]),
}

impl<'a> From<&'a Integer> for Digits<'a> {
    #[inline(always)]
    fn from(integer: &'a Integer) -> Self {
        match integer {
            Integer::Word(value) => Self::Word(*value),
            Integer::Binary(value) => Self::Binary(value),
            Integer::Decimal(digits) => Self::Decimal(digits),
        }
    }
}

impl Digits<'_> {
    /// At least the number of bits.
    #[inline(always)]
    pub(super) fn bits(self) -> u64 {
        match self {
            Self::Word(value) => (u128::BITS - value.leading_zeros()).into(),
            Self::Binary(value) => value.bits(),
            Self::Decimal(digits) => digits.len() as u64 * 10 / 3 + 1,
        }
    }

    /// Whether the integer needs no conversion.
    #[inline(always)]
    pub(super) fn is_decimal(self) -> bool {
        match self {
            Self::Word(value) => value < BASE as u128,
            Self::Binary(_) => false,
            Self::Decimal(_) => true,
        }
    }

    /// Takes one buffer if the integer is decimal, and else up to five and the
    /// [`OVERHANG`](super::convert::OVERHANG).
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn import<'s>(self, arena: &mut Arena<'s, '_>) -> Option<Float<'s>> {
        match self {
            Self::Word(value) if value < BASE as u128 => {
                Float::from_limb(value as i64, &mut arena.take()[0])
            }
            Self::Word(value) => {
                let halves = (0..self.bits().div_ceil(32) as u32)
                    .map(|place| (value >> (32 * place)) as u32);
                convert(halves, arena)
            }
            Self::Binary(value) => convert(value.iter_u32_digits(), arena),
            Self::Decimal(digits) => from_ascii(digits, arena.take()),
        }
    }
}

fn from_ascii<'s>(digits: &[u8], out: &'s mut [i64]) -> Option<Float<'s>> {
    let count = digits.len().div_ceil(WIDTH as usize).min(out.len());
    for (index, limb) in out[..count].iter_mut().enumerate() {
        let rest = &digits[index * WIDTH as usize..];
        let group = rest.first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [b'0'; 16];
            padded[..rest.len()].copy_from_slice(rest);
            padded
        });
        // The shift drops the 16th digit, and puts a zero in front.
        let both = u128::from_le_bytes(group) << 8;
        let [high, low] = [both, both >> 64].map(|eight| eight_digits(eight as u64 & DIGIT_VALUES));
        *limb = (high * 100_000_000 + low) as i64;
    }
    // Cutting a mantissa of at least 0.1 after K limbs loses less than 10·B^−K of it.
    let is_cut = digits.len() > count * WIDTH as usize;
    Float::new(
        &out[..count],
        digits.len() as i64,
        if is_cut { 10 } else { 0 },
    )
}
