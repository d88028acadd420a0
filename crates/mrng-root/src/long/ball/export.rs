//! Midpoints that are not negative, as integers and as text.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{Arithmetic, Ball, BallResult};
use crate::long::limbs::{JoinBits, Notation, WriteDecimal};
use crate::long::thread_pool::ThreadPool;

impl Arithmetic<'_> {
    /// `number`·B^`fraction_limbs`, which must be an integer. The radix must be binary.
    pub(crate) fn export_binary(
        &self,
        number: Ball<'_>,
        fraction_limbs: usize,
    ) -> BallResult<BigUint> {
        debug_assert!(self.radix.notation == Notation::Binary);
        if number.limbs.is_empty() {
            return Ok(BigUint::ZERO);
        }
        debug_assert!(number.exponent + fraction_limbs as i64 >= 0);
        let zeros = (number.exponent + fraction_limbs as i64) as u64;
        let width = self.radix.width;
        // A `BigUint` cannot be refused its memory, and making one takes a copy and some slack.
        let bytes = (number.limbs.len() + zeros as usize) / 4 * width as usize + 1024;
        self.pool.borrow_mut().make_room(bytes)?;
        Ok(self.cpu.run(JoinBits {
            limbs: &number.limbs,
            width,
            shift: zeros * u64::from(width),
        }))
    }

    /// The digits of `number`, which must be an integer, after so many `zeros`. The radix must be
    /// decimal.
    pub(crate) fn decimal_text(&self, number: Ball<'_>, zeros: usize) -> BallResult<Vec<u8>> {
        debug_assert!(self.radix.notation == Notation::Decimal);
        let (cpu, radix, limbs) = (self.cpu, self.radix, &*number.limbs);
        assert!(
            limbs
                .last()
                .is_none_or(|&limb| limb > 0.0 && number.exponent >= 0)
        );
        let exponent = if limbs.is_empty() { 0 } else { number.exponent };
        let width = radix.width as usize;
        let write = |place: usize, text: &mut [u8]| {
            cpu.run(WriteDecimal {
                limbs,
                first: place as i64 - exponent,
                radix,
                text,
            })
        };

        // The first digit is in one of the two leading limbs.
        let places = (exponent as usize + limbs.len()).saturating_sub(2);
        let leading = &mut [0; 16][..2 * width];
        write(places, leading);
        let first = leading.iter().position(|&digit| digit != b'0');
        let leading = &leading[first.unwrap_or(leading.len() - 1)..];

        let len = zeros + leading.len() + places * width;
        let mut text = self.pool.borrow_mut().text(len)?;
        let (front, rest) = text.split_at_mut(zeros + leading.len());
        front[..zeros].fill(b'0');
        front[zeros..].copy_from_slice(leading);
        let part_len = ThreadPool::part_len(places.max(1), self.threads.parts(places));
        let parts = rest.rchunks_mut(part_len * width).enumerate();
        self.threads
            .for_each(parts, |(index, part)| write(index * part_len, part));
        Ok(text)
    }
}
