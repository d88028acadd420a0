//! Midpoints that are not negative, as integers and as text.

use alloc::vec::Vec;

use num_bigint::BigUint;

use super::{Arithmetic, Ball};
use crate::limbs::{MakeUnsigned, WriteDecimal, join_bits};

impl Arithmetic<'_> {
    /// `number`·B^`fraction_limbs`, which must be an integer. The radix must be binary.
    pub(crate) fn export_binary(&self, mut number: Ball<'_>, fraction_limbs: usize) -> BigUint {
        if number.limbs.is_empty() {
            return BigUint::ZERO;
        }
        self.cpu.run(MakeUnsigned {
            limbs: &mut number.limbs,
            radix: self.radix,
        });
        let zeros = (number.exponent + fraction_limbs as i64) as u64;
        join_bits(&number.limbs, self.radix.width) << (zeros * u64::from(self.radix.width))
    }

    /// The integer part, a point, and `fraction_limbs` limbs of digits, which must be all that
    /// there are. The radix must be decimal.
    pub(crate) fn export_decimal(&self, mut number: Ball<'_>, fraction_limbs: usize) -> Vec<u8> {
        let radix = self.radix;
        self.cpu.run(MakeUnsigned {
            limbs: &mut number.limbs,
            radix,
        });
        let (exponent, top) = (number.exponent, number.view().top());
        let width = radix.width as usize;
        let append = |text: &mut Vec<u8>, low: i64, high: i64| {
            let end = text.len() + (high - low) as usize * width;
            let (from, to) = (exponent.clamp(low, high), top.clamp(low, high));
            if from < to {
                text.resize(text.len() + (high - to) as usize * width, b'0');
                let limbs = &number.limbs[(from - exponent) as usize..(to - exponent) as usize];
                self.cpu.run(WriteDecimal { limbs, radix, text });
            }
            text.resize(end, b'0');
        };

        let integer_limbs = top.max(1);
        let mut text = Vec::with_capacity((integer_limbs as usize + fraction_limbs) * width + 16);
        append(&mut text, 0, integer_limbs);
        let leading_zeros = text[..text.len() - 1]
            .iter()
            .take_while(|&&digit| digit == b'0')
            .count();
        text.drain(..leading_zeros);
        text.push(b'.');
        append(&mut text, -(fraction_limbs as i64), 0);
        text
    }
}
