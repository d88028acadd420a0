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
        let unused_bits = 8 * (MAX_DECIMAL_WIDTH - radix.width);
        let index = |place: i64| place.clamp(0, limbs.len() as i64) as usize;
        // The limbs below the stretch borrow from it if they are negative together.
        let mut below = limbs[..index(first)].iter().rev();
        let mut borrow = match below.find(|&&limb| limb != 0.0) {
            Some(&limb) if limb < 0.0 => -1.0,
            _ => 0.0,
        };

        let run = &mut Aligned([0.0; RUN]).0;
        // Each limb is stored as eight bytes, and the next one overwrites the excess.
        let mut digits = [0; RUN * MAX_DECIMAL_WIDTH as usize + 8];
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

            for vector in V::cast_mut(run) {
                *vector = to_ascii(*vector);
            }
            let mut rest = digits.as_mut_slice();
            for vector in V::cast(run).iter().rev() {
                for (index, limb) in vector.lanes().iter().rev().enumerate() {
                    let bytes = (limb.to_bits() >> unused_bits).to_le_bytes();
                    rest[index * width..][..8].copy_from_slice(&bytes);
                }
                rest = &mut rest[V::LANES * width..];
            }
            text.copy_from_slice(&digits[run.len() * width - text.len()..][..text.len()]);
            first += RUN as i64;
        }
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
