//! Positive integers as floats.

use num_bigint::BigUint;

use super::float::Float;
use super::radix::{Binary, Decimal, Radix};
use super::scratch::Arena;
use crate::arch::ascii::{DIGIT_VALUES, eight_digits};
use crate::number::radicand::Integer;

#[derive(Clone, Copy)]
pub(super) enum Digits<'a> {
    Word(u128),
    /// A value and its bits.
    Binary(&'a BigUint, u64),
    Decimal(&'a [u8]),
}

impl<'a> From<&'a Integer> for Digits<'a> {
    #[inline(always)]
    fn from(integer: &'a Integer) -> Self {
        match integer {
            Integer::Word(value) => Self::Word(*value),
            Integer::Binary(value) => Self::Binary(value, value.bits()),
            Integer::Decimal(digits) => Self::Decimal(digits),
        }
    }
}

impl Digits<'_> {
    /// At least the number of bits.
    #[inline(always)]
    pub(super) fn bits(self) -> u64 {
        match self {
            Self::Word(value) => Binary::length(value).into(),
            Self::Binary(_, bits) => bits,
            Self::Decimal(digits) => digits.len() as u64 * 10 / 3 + 1,
        }
    }

    #[inline(always)]
    pub(super) fn is_native<R: Radix>(self) -> bool {
        match self {
            Self::Word(value) => !R::IS_DECIMAL || value < R::BASE as u128,
            Self::Binary(..) => !R::IS_DECIMAL,
            Self::Decimal(_) => R::IS_DECIMAL,
        }
    }

    /// Takes one buffer if the digits are native, and else up to five and the [`OVERHANG`](super::convert::OVERHANG).
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    #[cfg_attr(not(target_pointer_width = "64"), inline(never))]
    pub(super) fn import<'s, R: Radix>(self, arena: &mut Arena<'s, '_>) -> Option<Float<'s, R>> {
        match self {
            _ if !self.is_native::<R>() => self.convert(arena),
            Self::Word(value) if value < R::BASE as u128 => {
                from_limb(value as i64, &mut arena.take()[0])
            }
            Self::Word(value) => {
                let words = [(value >> 64) as u64, value as u64].into_iter();
                from_words(
                    words.skip_while(|&word| word == 0),
                    self.bits(),
                    arena.take(),
                )
            }
            Self::Binary(value, _) => {
                from_words(value.iter_u64_digits().rev(), self.bits(), arena.take())
            }
            Self::Decimal(digits) => from_ascii(digits, arena.take()),
        }
    }
}

/// A positive value below B.
#[inline(always)]
pub(super) fn from_limb<R: Radix>(value: i64, out: &mut i64) -> Option<Float<'_, R>> {
    let length = if R::IS_DECIMAL {
        value.ilog10()
    } else {
        value.ilog2()
    } + 1;
    *out = value * R::power(R::WIDTH - length);
    Float::new(core::slice::from_ref(out), length.into(), 0)
}

/// Cutting a mantissa of at least 1/r after K limbs loses less than r·B^−K of it.
#[inline(always)]
fn cut_short<R: Radix>(out: &[i64], length: u64) -> Option<Float<'_, R>> {
    let is_cut = length > out.len() as u64 * u64::from(R::WIDTH);
    Float::new(out, length as i64, if is_cut { R::DIGIT as u64 } else { 0 })
}

/// From `words`, highest first, which hold `bits`. The radix must be binary.
#[inline(always)]
fn from_words<R: Radix>(
    mut words: impl Iterator<Item = u64>,
    bits: u64,
    out: &mut [i64],
) -> Option<Float<'_, R>> {
    const WIDTH: u32 = Binary::WIDTH;
    let count = match bits > out.len() as u64 * u64::from(WIDTH) {
        true => out.len(),
        false => (bits as u32).div_ceil(WIDTH) as usize,
    };
    // The bits still to be placed stand at the top of `pending`.
    let mut held = (bits - 1) as u32 % 64 + 1;
    let mut pending = words.next()? << (64 - held);
    for limb in &mut out[..count] {
        if held >= WIDTH {
            *limb = (pending >> (64 - WIDTH)) as i64;
            (pending, held) = (pending << WIDTH, held - WIDTH);
        } else {
            let word = words.next().unwrap_or(0);
            *limb = ((pending | word >> held) >> (64 - WIDTH)) as i64;
            (pending, held) = (word << (WIDTH - held), held + 64 - WIDTH);
        }
    }
    cut_short(&out[..count], bits)
}

/// The radix must be decimal.
fn from_ascii<'s, R: Radix>(digits: &[u8], out: &'s mut [i64]) -> Option<Float<'s, R>> {
    const WIDTH: usize = Decimal::WIDTH as usize;
    let count = digits.len().div_ceil(WIDTH).min(out.len());
    for (index, limb) in out[..count].iter_mut().enumerate() {
        let rest = &digits[index * WIDTH..];
        let group = rest.first_chunk().copied().unwrap_or_else(|| {
            let mut padded = [b'0'; 16];
            padded[..rest.len()].copy_from_slice(rest);
            padded
        });
        let both = u128::from_le_bytes(group) << 8;
        let [high, low] = [both, both >> 64].map(|eight| eight_digits(eight as u64 & DIGIT_VALUES));
        *limb = (high * 100_000_000 + low) as i64;
    }
    cut_short(&out[..count], digits.len() as u64)
}
