//! Decimal limbs to ASCII.

use super::radix::MAX_DECIMAL_WIDTH;
use super::{MakeUnsigned, Radix};
use crate::arch::{Aligned, Kernel, Vector};

/// Limbs are turned into text this many at a time, on the stack.
const RUN: usize = 256;

/// Fills `text` with the digits of a stretch of places, leading zeros included.
///
/// The balanced `limbs` must not be negative as a whole. They continue with zeros both ways.
pub(crate) struct WriteDecimal<'a> {
    pub(crate) limbs: &'a [f64],
    /// The lowest place of the stretch, as an index into `limbs`.
    pub(crate) first: i64,
    pub(crate) radix: Radix,
    pub(crate) text: &'a mut [u8],
}

impl Kernel for WriteDecimal<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        let Self {
            limbs,
            mut first,
            radix,
            text,
        } = self;
        let width = radix.width as usize;
        debug_assert!(text.len().is_multiple_of(width));
        let index = |place: i64| place.clamp(0, limbs.len() as i64) as usize;
        // The limbs below the stretch borrow from it if they are negative together.
        let mut below = limbs[..index(first)].iter().rev();
        let mut borrow = match below.find(|&&limb| limb != 0.0) {
            Some(&limb) if limb < 0.0 => -1.0,
            _ => 0.0,
        };

        let run = &mut Aligned([0.0; RUN]).0;
        for text in text.rchunks_mut(RUN * width) {
            let run = &mut run[..(text.len() / width).next_multiple_of(V::LANES)];
            let present = &limbs[index(first)..index(first + run.len() as i64)];
            if present.len() < run.len() {
                run.fill(0.0);
            }
            let zeros_below = (-first).clamp(0, run.len() as i64) as usize;
            run[zeros_below..][..present.len()].copy_from_slice(present);
            borrow = MakeUnsigned {
                limbs: run,
                borrow,
                radix,
            }
            .run::<V>();

            match width {
                2 => spell::<V, 2>(run, text),
                3 => spell::<V, 3>(run, text),
                4 => spell::<V, 4>(run, text),
                _ => spell::<V, { MAX_DECIMAL_WIDTH as usize }>(run, text),
            }
            first += RUN as i64;
        }
    }
}

/// Fills `text` with the digits of the lowest unsigned `limbs`, which are overwritten.
///
/// With q_i = ⌊limb / 10^i⌋, digit i is q_i − 10·q_(i+1) and belongs in byte `WIDTH` − 1 − i. So the
/// bytes are a linear function of the q_i, and adding 2^52 moves that integer to the low bits.
#[inline(always)]
fn spell<V: Vector, const WIDTH: usize>(limbs: &mut [f64], text: &mut [u8]) {
    const ZEROS: f64 = ((1u64 << 52) + 0x30_3030_3030) as f64;
    for slot in V::cast_mut(limbs) {
        let (limbs, mut power, mut byte) = (*slot, 1.0, (1u64 << (8 * WIDTH - 8)) as f64);
        let mut bytes = limbs.mul_add(V::splat(byte), V::splat(ZEROS));
        for _ in 1..WIDTH {
            power *= 10.0;
            let floor = (limbs - V::splat((power - 1.0) / 2.0)).mul_round(V::splat(1.0 / power));
            bytes = floor.mul_add(V::splat(byte / 256.0 - 10.0 * byte), bytes);
            byte /= 256.0;
        }
        *slot = bytes;
    }
    let groups = text.as_chunks_mut::<WIDTH>().0;
    let limbs = &limbs[..groups.len()];
    for (digits, limb) in groups.iter_mut().zip(limbs.iter().rev()) {
        digits.copy_from_slice(&limb.to_bits().to_le_bytes()[..WIDTH]);
    }
}
