//! A floor as an integer or as digits.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::certify::Floor;
use super::radix::{Binary, Decimal, Radix};
use super::scratch::with_scratch;
use crate::arch::ascii::spell_eight;
use crate::number::SPARE_TEXT;

impl Floor<'_> {
    /// The limbs must be binary.
    #[inline(always)]
    pub(super) fn to_integer(&self) -> BigUint {
        const WIDTH: u32 = Binary::WIDTH;
        let append = |high: u128, &limb: &i64| high << WIDTH | limb as u128;
        match *self.limbs {
            [only] => return (only as u64 >> self.dropped).into(),
            [high, low] => return (append(high as u128, &low) >> self.dropped).into(),
            [high, middle, low] if 3 * WIDTH - self.dropped < u128::BITS => {
                let upper = append(high as u128, &middle) << (WIDTH - self.dropped);
                return (upper | (low as u64 >> self.dropped) as u128).into();
            }
            _ => {}
        }
        with_scratch(self.limbs.len() + 1, |words: &mut [[u32; 2]]| {
            let halves = |word: u64| [word as u32, (word >> 32) as u32];
            let (last, others) = self.limbs.split_last().expect("there are limbs");
            let (mut pending, mut held) = (*last as u64 >> self.dropped, WIDTH - self.dropped);
            let mut count = 0;
            for &limb in others.iter().rev() {
                pending |= (limb as u64) << held;
                held += WIDTH;
                if held >= 64 {
                    (words[count], count) = (halves(pending), count + 1);
                    held -= 64;
                    pending = limb as u64 >> (WIDTH - held);
                }
            }
            words[count] = halves(pending);
            BigUint::from_slice(words[..count + usize::from(pending != 0)].as_flattened())
        })
    }

    /// The digits, after one that is nearly always 0. The limbs must be decimal.
    #[inline(always)]
    pub(super) fn to_ascii(&self) -> Vec<u8> {
        const WIDTH: usize = Decimal::WIDTH as usize;
        let len = 1 + WIDTH * self.limbs.len();
        let mut text = Vec::with_capacity(len + SPARE_TEXT);
        text.resize(len, 0);
        // Each limb is written with a 0 in front, which the one before it overwrites.
        for (index, &limb) in self.limbs.iter().enumerate().rev() {
            let halves = [limb as u64 / 100_000_000, limb as u64 % 100_000_000];
            text[WIDTH * index..][..16].copy_from_slice(halves.map(spell_eight).as_flattened());
        }
        text.truncate(len - self.dropped as usize);
        text
    }
}
