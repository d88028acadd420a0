//! The inner loops in plain Rust.

/// The full product of two words.
#[inline(always)]
pub(crate) const fn mul_wide(a: u64, b: u64) -> u128 {
    if cfg!(target_pointer_width = "64") {
        return (a as u128).wrapping_mul(b as u128);
    }
    // Elsewhere that would call a routine for two 128-bit factors.
    const LOW: u64 = u32::MAX as u64;
    let low = (a & LOW) * (b & LOW);
    let first = (a >> 32) * (b & LOW) + (low >> 32);
    let second = (a & LOW) * (b >> 32) + (first & LOW);
    let high = (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
    (high as u128) << 64 | (second << 32 | low & LOW) as u128
}

/// A word shifted up by `bits` < 64, as two words.
#[inline(always)]
#[cfg_attr(all(target_arch = "x86_64", not(test)), allow(dead_code))]
pub(crate) fn shift_wide(word: u64, bits: u32) -> [u64; 2] {
    [word << bits, word >> 1 >> (63 - bits)]
}

/// Adds a·b to the three words of a column's sum.
#[inline(always)]
#[cfg_attr(all(target_arch = "x86_64", not(test)), allow(dead_code))]
pub(crate) fn accumulate([low, middle, high]: [u64; 3], a: u64, b: u64) -> [u64; 3] {
    let first = mul_wide(a, b) + u128::from(low);
    let (middle, carry) = middle.overflowing_add((first >> 64) as u64);
    [first as u64, middle, high + u64::from(carry)]
}

/// Adds a·b to `sum`, which is as long as `a`, or subtracts it. Returns the K words that are
/// carried or borrowed. These are GMP's `mpn_addmul_K` and `mpn_submul_K`.
#[inline(always)]
pub(crate) fn mul_add_rows<const K: usize, const SUBTRACT: bool>(
    sum: &mut [u64],
    a: &[u64],
    b: &[u64; K],
) -> [u64; K] {
    debug_assert_eq!(sum.len(), a.len());
    // The K words that are yet to be added or subtracted, from the present place up.
    let mut window = [0; K];
    for (slot, &word) in sum.iter_mut().zip(a) {
        // No sum exceeds (B − 1)² + 2·(B − 1) = B² − 1, for B = 2^64.
        let product = mul_wide(word, b[0]);
        let mut carry = (product >> 64) as u64;
        // The window comes last, since it waits for the word before.
        for term in [product as u64, window[0]] {
            let overflow;
            (*slot, overflow) = match SUBTRACT {
                true => slot.overflowing_sub(term),
                false => slot.overflowing_add(term),
            };
            carry += u64::from(overflow);
        }
        for row in 1..K {
            let total = mul_wide(word, b[row]) + u128::from(window[row]) + u128::from(carry);
            (window[row - 1], carry) = (total as u64, (total >> 64) as u64);
        }
        window[K - 1] = carry;
    }
    window
}

/// The same as a function of its own, which has all the registers to itself.
#[inline(never)]
pub(super) fn mul_add_rows_apart<const K: usize, const SUBTRACT: bool>(
    sum: &mut [u64],
    a: &[u64],
    b: &[u64; K],
) -> [u64; K] {
    mul_add_rows::<K, SUBTRACT>(sum, a, b)
}

#[inline(always)]
pub(super) fn add_words<const SUBTRACT: bool>(sum: &mut [u64], term: &[u64]) -> bool {
    let add = |a: u64, b: u64| match SUBTRACT {
        true => a.overflowing_sub(b),
        false => a.overflowing_add(b),
    };
    let mut carry = false;
    for (slot, &word) in sum.iter_mut().zip(term) {
        let (partial, first) = add(*slot, word);
        let (total, second) = add(partial, carry.into());
        (*slot, carry) = (total, first | second);
    }
    carry
}

/// Shifts down by `bits`, from 1 to 63. This is `mpn_rshift`, for lengths that fill some vectors.
#[inline]
pub(crate) fn shift_long_down(words: &mut [u64], bits: u32) {
    for index in 0..words.len() {
        let above = words.get(index + 1).map_or(0, |word| word << (64 - bits));
        words[index] = words[index] >> bits | above;
    }
}

/// The same upwards. The bits that leave are lost.
#[inline]
pub(crate) fn shift_long_up(words: &mut [u64], bits: u32) {
    for index in (0..words.len()).rev() {
        let below = index
            .checked_sub(1)
            .map_or(0, |below| words[below] >> (64 - bits));
        words[index] = words[index] << bits | below;
    }
}
