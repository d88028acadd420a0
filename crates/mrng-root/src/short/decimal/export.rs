//! A floor as digits.

use alloc::vec::Vec;

use super::certify::Floor;
use super::radix::WIDTH;
use crate::arch::ascii::spell_sixteen;
use crate::number::SPARE_TEXT;

impl Floor<'_> {
    /// The digits, after one that is nearly always 0.
    #[inline(always)]
    pub(super) fn to_ascii(&self) -> Vec<u8> {
        let len = 1 + WIDTH as usize * self.limbs.len();
        let mut text = Vec::with_capacity(len + SPARE_TEXT);
        text.resize(len, 0);
        // Each limb is written with a 0 in front, which the one before it overwrites.
        for (index, &limb) in self.limbs.iter().enumerate().rev() {
            let digits = spell_sixteen(limb as u64 / 100_000_000, limb as u64 % 100_000_000);
            text[WIDTH as usize * index..][..16].copy_from_slice(digits.as_flattened());
        }
        text.truncate(len - self.dropped as usize);
        text
    }
}
