//! The way of words into and out of a `BigUint`, which keeps its own private.

use core::convert::Infallible;
use core::slice;

use num_bigint::{BigRng010, BigUint};
use rand_core::TryRng;

/// From this many halves of words, a copy saves more than its zeroed memory costs.
const MIN_COPIED_HALVES: usize = 104;

/// The integer with these words.
#[inline]
pub(crate) fn to_integer(words: &[u64]) -> BigUint {
    let mut number = BigUint::ZERO;
    assign(&mut number, words);
    number
}

/// The same in place. `BigUint` takes only halves of words.
#[inline]
pub(crate) fn assign(number: &mut BigUint, mut words: &[u64]) {
    while let [rest @ .., 0] = words {
        words = rest;
    }
    match *words {
        [] => *number = BigUint::ZERO,
        [only] => *number = only.into(),
        [low, high] => *number = (u128::from(high) << 64 | u128::from(low)).into(),
        _ if cfg!(target_endian = "little") => {
            // SAFETY: a `u64` is two valid `u32`s, and is at least as aligned.
            let halves = unsafe { slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) };
            assign_halves(number, halves)
        }
        _ => {
            let halves = |&word: &u64| [word as u32, (word >> 32) as u32];
            *number = BigUint::new(words.iter().flat_map(halves).collect())
        }
    }
}

/// The same for the halves, the least significant first.
#[inline(always)]
pub(crate) fn assign_halves(number: &mut BigUint, halves: &[u32]) {
    const HAS_WHOLE_WORDS: bool = cfg!(all(target_pointer_width = "64", target_endian = "little"));
    if HAS_WHOLE_WORDS && halves.len() >= MIN_COPIED_HALVES {
        // SAFETY: a `u32` is four valid bytes.
        let bytes = unsafe { slice::from_raw_parts(halves.as_ptr().cast(), size_of_val(halves)) };
        if let Some(copy) = copied(bytes) {
            return *number = copy;
        }
    }
    number.assign_from_slice(halves)
}

/// `assign_from_slice` joins halves one by one, which takes a tenth of a product of 1,000 digits. Only the
/// constructor for random numbers lets its memory be filled at once. It does not promise in which
/// order, so the result is checked.
#[inline(never)]
fn copied(mut bytes: &[u8]) -> Option<BigUint> {
    while let [rest @ .., 0, 0, 0, 0] = bytes {
        bytes = rest;
    }
    let number = Replay(bytes).random_biguint(8 * bytes.len() as u64);
    let ((words, half), mut stored) = (bytes.as_chunks(), number.iter_u64_digits());
    if let Some(&half) = half.first_chunk()
        && stored.next_back() != Some(u32::from_le_bytes(half).into())
    {
        return None;
    }
    // With equal lengths and no early exit, the loop is vectorised.
    let add_difference = |bits, (index, word)| bits | u64::from_le_bytes(words[index]) ^ word;
    (stored.len() == words.len() && stored.enumerate().fold(0, add_difference) == 0)
        .then_some(number)
}

/// A generator that gives out these bytes, and then zeros.
struct Replay<'a>(&'a [u8]);

impl TryRng for Replay<'_> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        rand_core::utils::next_word_via_fill(self)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        rand_core::utils::next_word_via_fill(self)
    }

    #[inline(always)]
    fn try_fill_bytes(&mut self, out: &mut [u8]) -> Result<(), Infallible> {
        let (filled, rest) = out.split_at_mut(self.0.len().min(out.len()));
        let given;
        (given, self.0) = self.0.split_at(filled.len());
        filled.copy_from_slice(given);
        rest.fill(0);
        Ok(())
    }
}

/// The value of a number of up to two words.
#[inline(always)]
pub(crate) fn two_words(number: &BigUint) -> Option<u128> {
    let mut words = number.iter_u64_digits().map(u128::from);
    (words.len() <= 2).then(|| words.next().unwrap_or(0) | words.next().unwrap_or(0) << 64)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A failure here costs only speed, since `assign_halves` then takes the slow way.
    #[test]
    fn bytes_are_copied_in_their_order() {
        for (len, zeros) in (0..40).flat_map(|len| (0..4).map(move |zeros| (4 * len, 4 * zeros))) {
            let bytes: alloc::vec::Vec<u8> = (1..=len).chain((0..zeros).map(|_| 0)).collect();
            assert_eq!(copied(&bytes), Some(BigUint::from_bytes_le(&bytes)));
        }
    }
}
