//! Integer roots of a few words, where allocation would cost more than the arithmetic.
//!
//! Each step finds r^n exactly and Newton's correction δ = (a − r^n) / (n·r^(n−1)) in floating
//! point, which gains about 48 bits. The answer needs r^n ≤ a and a < (r + 1)^n. The second follows
//! from δ < 1, as (r + 1)^n ≥ r^n + n·r^(n−1); where δ is near 1 or above, it is checked exactly.

use core::cmp::Ordering;

use num_bigint::BigUint;

/// Up to here this beats doubling the precision. Found by timing degrees 2, 3 and 7.
pub(super) const MAX_BITS: u64 = 1_088;
pub(super) const MAX_DEGREE: u32 = 64;

/// Room for (r + 1)^n, which is at most 2^n times the radicand, and for a product's unused top.
const fn words_for(bits: u64) -> usize {
    (bits as usize + MAX_DEGREE as usize) / 64 + 2
}

const WORD: f64 = (1u128 << 64) as f64;

/// The root of a positive radicand, for a degree of at least 2.
pub(super) fn root(radicand: &BigUint, degree: u32) -> BigUint {
    // Copying unused words would take much of the time.
    match radicand.bits() {
        ..=320 => in_words::<{ words_for(320) }>(radicand, degree),
        321..=704 => in_words::<{ words_for(704) }>(radicand, degree),
        _ => in_words::<{ words_for(MAX_BITS) }>(radicand, degree),
    }
}

fn in_words<const WORDS: usize>(radicand: &BigUint, degree: u32) -> BigUint {
    let mut target = Number::<WORDS>::ZERO;
    for (slot, word) in target.words.iter_mut().zip(radicand.iter_u64_digits()) {
        *slot = word;
    }
    target.trim(radicand.iter_u64_digits().len());

    let (leading, place) = target.leading();
    let (whole, rest) = (place / degree as i32, place % degree as i32);
    let estimate = libm::exp2((libm::log2(leading) + f64::from(64 * rest)) / f64::from(degree));
    let mut root = Number::ZERO;
    root.adjust(estimate.max(1.0), whole, false);
    loop {
        let mut power = root.pow(degree);
        let (power_leading, power_place) = power.leading();
        let is_above = power.compare(&target).is_gt();
        power.make_distance(&target, is_above);
        let (gap, gap_place) = power.leading();
        let (leading, root_place) = root.leading();
        let step = gap * leading / (power_leading * f64::from(degree));
        let place = gap_place + root_place - power_place;
        let units = libm::scalbn(step, 64 * place);

        // A short root is already within a unit, and at a high degree δ would overshoot it.
        if units >= 2.0 && (root_place > 0 || leading > f64::from(u32::MAX)) {
            root.adjust(step, place, is_above);
        } else if !is_above && units < 0.99 {
            return root.into();
        } else {
            let before = root;
            root.adjust(1.0, 0, is_above);
            if !is_above && root.pow(degree).compare(&target).is_gt() {
                return before.into();
            }
        }
    }
}

/// Words from `len` on are zero, and the one before is not.
#[derive(Clone, Copy)]
struct Number<const WORDS: usize> {
    words: [u64; WORDS],
    len: usize,
}

impl<const WORDS: usize> Number<WORDS> {
    const ZERO: Self = Self {
        words: [0; WORDS],
        len: 0,
    };

    fn trim(&mut self, len: usize) {
        self.len = self.words[..len]
            .iter()
            .rposition(|&word| word != 0)
            .map_or(0, |top| top + 1);
    }

    /// The value, to 51 bits, as a double times 2^64 to the power of a place.
    fn leading(&self) -> (f64, i32) {
        let place = self.len.saturating_sub(2);
        (
            self.words[place + 1] as f64 * WORD + self.words[place] as f64,
            place as i32,
        )
    }

    fn compare(&self, other: &Self) -> Ordering {
        let len = self.len.max(other.len);
        self.words[..len]
            .iter()
            .rev()
            .cmp(other.words[..len].iter().rev())
    }

    /// Becomes the absolute difference from `other`.
    fn make_distance(&mut self, other: &Self, is_larger: bool) {
        let (len, mut borrow) = (self.len.max(other.len), false);
        for (word, &other) in self.words[..len].iter_mut().zip(&other.words) {
            let (larger, smaller) = if is_larger {
                (*word, other)
            } else {
                (other, *word)
            };
            let wide = u128::from(larger).wrapping_sub(u128::from(smaller) + u128::from(borrow));
            (*word, borrow) = (wide as u64, wide >> 64 != 0);
        }
        self.trim(len);
    }

    /// Adds or subtracts the whole part of `amount`·2^(64·`place`), which is at least 1.
    fn adjust(&mut self, amount: f64, place: i32, subtract: bool) {
        let mantissa = amount.to_bits() & ((1 << 52) - 1) | 1 << 52;
        let shift = (amount.to_bits() >> 52) as i32 - 1075 + 64 * place;
        let (mantissa, shift) = (mantissa >> (-shift).max(0), shift.max(0) as usize);
        let magnitude = i128::from(mantissa) << (shift % 64);
        let (mut carry, mut index) = (if subtract { -magnitude } else { magnitude }, shift / 64);
        while carry != 0 {
            carry += i128::from(self.words[index]);
            self.words[index] = carry as u64;
            (carry, index) = (carry >> 64, index + 1);
        }
        self.trim(self.len.max(index));
    }

    #[inline(always)]
    fn mul(&self, other: &Self) -> Self {
        // The low words of a root are zero until the last steps.
        let start = |number: &Self| number.words.iter().take_while(|&&word| word == 0).count();
        let (own_start, other_start) = (start(self), start(other));
        let mut product = Self::ZERO;
        for row in other_start..other.len {
            let slots = &mut product.words[row + own_start..=row + self.len];
            let mut carry = 0;
            for (slot, &word) in slots.iter_mut().zip(&self.words[own_start..self.len]) {
                let wide =
                    u128::from(word) * u128::from(other.words[row]) + u128::from(*slot) + carry;
                (*slot, carry) = (wide as u64, wide >> 64);
            }
            slots[self.len - own_start] = carry as u64;
        }
        product.trim(self.len + other.len);
        product
    }

    /// The number must be positive, and the exponent at least 2.
    fn pow(&self, exponent: u32) -> Self {
        match exponent {
            2 => self.mul(self),
            _ if exponent % 2 == 1 => self.pow(exponent - 1).mul(self),
            _ => self.pow(exponent / 2).pow(2),
        }
    }
}

impl<const WORDS: usize> From<Number<WORDS>> for BigUint {
    fn from(number: Number<WORDS>) -> Self {
        if number.len <= 1 {
            return number.words[0].into();
        }
        let halves = number.words.map(|word| [word as u32, (word >> 32) as u32]);
        Self::from_slice(halves[..number.len].as_flattened())
    }
}
