//! Decimal limbs to ASCII, and ASCII to integers.

use alloc::vec::Vec;

use super::Radix;
use super::radix::MAX_DECIMAL_WIDTH;
use crate::simd::{Kernel, MAX_LANES, Vector};

/// The value of at most 19 ASCII digits.
pub(crate) fn parse_decimal(digits: &[u8]) -> u64 {
    digits
        .iter()
        .fold(0, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// Appends the digits of unsigned `limbs` to `text`, leading zeros included.
pub(crate) struct WriteDecimal<'a> {
    pub(crate) limbs: &'a [f64],
    pub(crate) radix: Radix,
    pub(crate) text: &'a mut Vec<u8>,
}

impl Kernel for WriteDecimal<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self { limbs, radix, text } = self;
        let width = radix.width as usize;
        let unused_bits = 8 * (MAX_DECIMAL_WIDTH - radix.width);
        let start = text.len();
        let end = start + limbs.len() * width;
        // Each limb is stored as eight bytes, and the next one overwrites the excess.
        text.resize(end + 8, 0);
        let mut rest = &mut text[start..];

        let (body, top) = limbs.split_at(limbs.len() / V::LANES * V::LANES);
        let mut padded = [0.0; MAX_LANES];
        padded[..top.len()].copy_from_slice(top);
        for limb in to_ascii(V::cast(&padded)[0]).lanes()[..top.len()]
            .iter()
            .rev()
        {
            rest[..8].copy_from_slice(&(limb.to_bits() >> unused_bits).to_le_bytes());
            rest = &mut rest[width..];
        }
        for &vector in V::cast(body).iter().rev() {
            for (index, limb) in to_ascii(vector).lanes().iter().rev().enumerate() {
                let bytes = (limb.to_bits() >> unused_bits).to_le_bytes();
                rest[index * width..][..8].copy_from_slice(&bytes);
            }
            rest = &mut rest[V::LANES * width..];
        }
        text.truncate(end);
    }
}

/// Doubles whose low five bytes spell the limbs.
///
/// With q_i = ⌊limb / 10^i⌋, digit i is q_i − 10·q_(i+1) and belongs in byte 4 − i. So the bytes
/// are a linear function of the q_i, and adding 2^52 moves that integer to the low bits.
#[inline(always)]
fn to_ascii<V: Vector>(limbs: V) -> V {
    const ZEROS: f64 = ((1u64 << 52) + 0x30_3030_3030) as f64;
    let (mut power, mut byte) = (1.0, (1u64 << 32) as f64);
    let mut bytes = limbs.mul_add(V::splat(byte), V::splat(ZEROS));
    for _ in 1..MAX_DECIMAL_WIDTH {
        power *= 10.0;
        let floor = (limbs - V::splat((power - 1.0) / 2.0)).mul_round(V::splat(1.0 / power));
        bytes = floor.mul_add(V::splat(byte / 256.0 - 10.0 * byte), bytes);
        byte /= 256.0;
    }
    bytes
}
