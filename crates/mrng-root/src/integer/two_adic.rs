//! The only possible odd root of an odd number, found from its lowest bits.
//!
//! For odd k, the kth power permutes the odd residues modulo 2^b. So if x has a kth root, which
//! has b = ⌈bits/k⌉ bits, it is the one residue whose power is x modulo 2^b. That residue costs
//! products of b bits however long x is, and its power modulo a prime shows if it is the root.
//! See Bernstein, *Math. Comp.* 67 (1998).

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use num_bigint::BigUint;

use super::modular::{power_by, remainder, remainder_of_words, wide};

/// The prime 2^60 − 93, which no likely input is built around.
const CHECK: u64 = (1 << 60) - CHECK_GAP;
const CHECK_GAP: u64 = 93;

/// An odd number above 1, ready to be tried for many degrees.
pub(super) struct OddNumber<'a> {
    number: &'a BigUint,
    check: u64,
}

impl<'a> OddNumber<'a> {
    pub(super) fn new(number: &'a BigUint) -> Self {
        let check = remainder(number, CHECK);
        Self { number, check }
    }

    /// False only if the number is no power of this odd `degree`, which is at least 3.
    pub(super) fn may_be_power(&self, degree: u32) -> bool {
        let bits = self.number.bits().div_ceil(degree.into());
        let mut words = self.number.iter_u64_digits();
        let low = words.next().unwrap_or(0);
        if bits <= 64 {
            // A true root has zeros above its bits, and a few of those cost less than the check.
            let known = (bits + 6).min(64);
            let root = word_power(low, word_inverse(degree.into()), known) << (64 - known);
            return u64::from(root.leading_zeros()) == known - bits
                && self.is_root(&mut [root >> (64 - known)], bits, degree);
        }
        let words = words.take(bits.div_ceil(64) as usize - 1);
        let low: Vec<u64> = [low].into_iter().chain(words).collect();
        self.is_root(&mut root(&low, degree), bits, degree)
    }

    fn is_root(&self, root: &mut [u64], bits: u64, degree: u32) -> bool {
        let (top, top_bit) = (root.len() - 1, 1 << ((bits - 1) % 64));
        root[top] &= top_bit | (top_bit - 1);
        root[top] >= top_bit && {
            let residue = remainder_of_words(root.iter().copied(), CHECK);
            power_by(residue, degree.into(), times_modulo_check) % CHECK == self.check
        }
    }
}

/// A number below 2^61 that is congruent to the product of two such.
fn times_modulo_check(a: u64, b: u64) -> u64 {
    let low = |value: u128| value as u64 & ((1 << 60) - 1);
    let product = wide(a) * wide(b);
    let folded = wide((product >> 60) as u64) * wide(CHECK_GAP) + wide(low(product));
    (folded >> 60) as u64 * CHECK_GAP + low(folded)
}

/// The lowest `bits` of a power of an odd word.
///
/// After k squarings the base is 1 + d, for a multiple d of 2^(k + 2). Once d² vanishes, its power e is 1 + e·d.
fn word_power(mut odd: u64, mut exponent: u64, bits: u64) -> u64 {
    let mut power = 1u64;
    for _ in 0..bits.div_ceil(2) {
        power = power.wrapping_mul(core::hint::select_unpredictable(exponent & 1 == 1, odd, 1));
        (odd, exponent) = (odd.wrapping_mul(odd), exponent >> 1);
    }
    power.wrapping_mul(exponent.wrapping_mul(odd - 1).wrapping_add(1))
}

/// The inverse modulo 2^64. The first guess has five right bits, and each step doubles them.
fn word_inverse(odd: u64) -> u64 {
    (0..4).fold(odd.wrapping_mul(3) ^ 2, |inverse, _| {
        inverse.wrapping_mul(2u64.wrapping_sub(odd.wrapping_mul(inverse)))
    })
}

/// The `degree`th root of `x`, modulo 2^64 to the power of its length.
///
/// Newton's step y ← y − y·(x·y^k − 1)/k doubles the right words of y = x^(−1/k), and the root is
/// x·y^(k − 1).
fn root(x: &[u64], degree: u32) -> Vec<u64> {
    let inverse = word_inverse(degree.into());
    let [mut y, mut power, mut scratch] = [(); 3].map(|()| vec![0; x.len()]);
    y[0] = word_power(x[0], inverse.wrapping_neg(), 64);
    let mut known = 1;
    for halvings in (0..x.len().next_power_of_two().ilog2()).rev() {
        let length = x.len().div_ceil(1 << halvings);
        let (power, scratch) = (&mut power[..length], &mut scratch[..length]);
        let error = &mut times_power(x, &y[..known], degree, power, scratch)[known..];
        divide_negated(error, degree.into(), inverse);
        let (old, new) = y[..length].split_at_mut(known);
        low_product(error, old, new);
        known = length;
    }
    times_power(x, &y, degree - 1, &mut power, &mut scratch).to_vec()
}

/// The low words of `x`·`y`^`exponent`, in one of two equally long buffers.
fn times_power<'b>(
    x: &[u64],
    y: &[u64],
    exponent: u32,
    mut power: &'b mut [u64],
    mut scratch: &'b mut [u64],
) -> &'b mut [u64] {
    power.fill(0);
    power[..y.len()].copy_from_slice(y);
    for bit in (0..exponent.ilog2()).rev() {
        low_product(power, power, scratch);
        if exponent >> bit & 1 == 1 {
            low_product(scratch, y, power);
        } else {
            mem::swap(&mut power, &mut scratch);
        }
    }
    low_product(x, power, scratch);
    scratch
}

/// Fills `product` with the low words of `a`·`b`, where `a` is at least as long as `product`.
fn low_product(a: &[u64], b: &[u64], product: &mut [u64]) {
    product.fill(0);
    for (place, &factor) in b.iter().enumerate().take(product.len()) {
        let mut carry = 0;
        for (slot, &word) in product[place..].iter_mut().zip(a) {
            let sum = wide(word) * wide(factor) + wide(*slot) + wide(carry);
            (*slot, carry) = (sum as u64, (sum >> 64) as u64);
        }
    }
}

/// Replaces `words` by q such that q·`divisor` + `words` is 0 in all their places.
fn divide_negated(words: &mut [u64], divisor: u64, inverse: u64) {
    let mut carry = 0;
    for word in words {
        let quotient = word
            .wrapping_add(carry)
            .wrapping_mul(inverse.wrapping_neg());
        carry = ((wide(quotient) * wide(divisor) + wide(*word) + wide(carry)) >> 64) as u64;
        *word = quotient;
    }
}
