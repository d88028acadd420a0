//! Random inputs, weighted towards those that are hard to get right.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rug::Integer;

/// The source of one case's inputs.
pub(crate) struct Draw(Xoshiro256PlusPlus);

impl Draw {
    pub(crate) fn new(seed: u32, case: u32) -> Self {
        let both = u64::from(seed) << 32 | u64::from(case);
        Self(Xoshiro256PlusPlus::seed_from_u64(both))
    }

    /// Uniform from `low` to `high`, both included.
    pub(crate) fn between(&mut self, low: u64, high: u64) -> u64 {
        self.0.random_range(low..=high)
    }

    /// From `low` to `high`, with each order of magnitude as likely as the next.
    pub(crate) fn scale(&mut self, low: u64, high: u64) -> u64 {
        let range = (low as f64 + 1.0).ln()..(high as f64 + 2.0).ln();
        (self.0.random_range(range).exp() as u64).clamp(low + 1, high + 1) - 1
    }

    pub(crate) fn one_in(&mut self, odds: u32) -> bool {
        self.0.random_ratio(1, odds)
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.random_range(0..choices.len())]
    }

    /// A number of decimal digits: mostly quick to check, now and then above the paper's size.
    pub(crate) fn size(&mut self) -> u64 {
        match self.between(0, 1999) {
            0 => self.scale(200_000, 1_500_000),
            1..=30 => self.scale(20_000, 200_000),
            31..=700 => self.scale(500, 20_000),
            _ => self.scale(0, 500),
        }
    }

    pub(crate) fn degree(&mut self) -> u32 {
        let degree = match self.between(0, 9) {
            0..=2 => 2,
            3..=5 => self.between(1, 8),
            6 | 7 => self.scale(2, 110_000),
            8 => self.scale(2, u32::MAX.into()),
            _ => (1 << self.between(1, 32)) + self.between(0, 2) - 1,
        };
        u32::try_from(degree).unwrap_or(u32::MAX)
    }

    /// A positive number of at most `length` digits in `radix`, which is 2 or 10.
    pub(crate) fn number(&mut self, radix: u32, length: u64) -> Integer {
        let length = length as usize;
        let (half, top) = (radix as u8 / 2, radix as u8 - 1);
        let mut digits = vec![self.between(1, top.into()) as u8];
        let shape = self.between(0, 3);
        while digits.len() < length {
            let longest = if shape == 0 { length as u64 } else { 1 };
            let run = self.scale(longest, length as u64) as usize;
            let period = match shape {
                0 => Vec::new(),
                1 => vec![self.pick(&[0, top, 0, top, half, half - 1])],
                _ => self.extreme_limbs(radix),
            };
            if period.is_empty() || (shape == 1 && self.one_in(3)) {
                digits.extend((0..run).map(|_| self.between(0, top.into()) as u8));
            } else {
                let run = if shape == 2 { length } else { run };
                digits.extend(period.iter().cycle().take(run));
            }
        }
        digits.truncate(length.max(1));
        digits.iter_mut().for_each(|digit| *digit += b'0');
        Integer::parse_radix(digits, radix as i32)
            .expect("digits")
            .into()
    }

    /// A period such as 50000 49999. Limbs of this width, balanced around zero, are then as large
    /// as limbs get, with equal or alternating signs: the worst case for a floating-point transform.
    fn extreme_limbs(&mut self, radix: u32) -> Vec<u8> {
        let (half, top) = (radix as u8 / 2, radix as u8 - 1);
        let width = if radix == 2 {
            self.between(10, 24)
        } else {
            self.between(3, 7)
        };
        if self.one_in(3) {
            // Smaller limbs in a period just as short may only just pass the transform's bound.
            return (0..width)
                .map(|_| self.between(0, top.into()) as u8)
                .collect();
        }
        let mut period = Vec::new();
        for _ in 0..self.pick(&[1, 1, 2, 2, 4]) {
            let (first, rest) = self.pick(&[(half, 0), (half - 1, top)]);
            period.push(first);
            period.extend((1..width).map(|_| rest));
        }
        // Limbs may be counted from either end of a number, so any alignment can be the worst.
        period.rotate_left(self.between(0, width - 1) as usize);
        period
    }

    /// An integer of about `size` decimal digits, patterned in binary or in decimal.
    pub(crate) fn integer(&mut self, size: u64) -> Integer {
        if self.one_in(3) {
            self.number(10, size)
        } else {
            let bits = size * 10 / 3 + self.between(0, 3);
            self.number(2, bits)
        }
    }

    /// `number` or one of its nearest neighbours.
    pub(crate) fn near(&mut self, number: Integer) -> Integer {
        (number + self.pick(&[-1_i32, 0, 1])).abs()
    }
}
