//! Square roots that fill their words, as that of a 256-bit integer does.
//!
//! N words hold twice a [root](super::sqrt) of one bit less. That bit takes less time than another word:
//! if A = 4(s² + r) + t with t < 4, then the root is 2s + 1 if 4r + t > 4s, and otherwise 2s.

use num_bigint::BigUint;

use super::linear::halves;
use super::product::{UNROLLED_WORDS, UNROLLS};
use super::small_sqrt::sqrt_rem_of_four_words;
use super::sqrt::first_words;

/// N, if the root fills from two to [`UNROLLED_WORDS`]. Beyond that, a word more hardly counts.
#[inline(always)]
pub(super) fn filled_words(radicand: &BigUint) -> Option<usize> {
    let bits = radicand.bits().div_ceil(2);
    (UNROLLS && bits.is_multiple_of(64) && (2..=UNROLLED_WORDS as u64).contains(&(bits / 64)))
        .then_some((bits / 64) as usize)
}

/// Gives `finish` the root, which fills `len` words, and its remainder.
#[inline(always)]
pub(super) fn with_root<T>(
    radicand: &BigUint,
    len: usize,
    finish: impl FnOnce(&[u64], &[u64]) -> T,
) -> T {
    let (mut root, mut remainder) = ([0; UNROLLED_WORDS], [0; 2 * UNROLLED_WORDS]);
    let find = match len {
        2 => find::<2>,
        3 => find::<3>,
        4 => find::<4>,
        _ => find::<0>,
    };
    find(radicand, len, &mut root, &mut remainder);
    finish(&root[..len], &remainder[..=len])
}

/// Leaves the N + 1 words of the remainder in `scratch`. A `LEN` other than 0 is N, and unrolls the loops.
#[inline(never)]
fn find<const LEN: usize>(
    radicand: &BigUint,
    len: usize,
    root: &mut [u64; UNROLLED_WORDS],
    scratch: &mut [u64; 2 * UNROLLED_WORDS],
) {
    let len = if LEN == 0 { len } else { LEN };
    let (root, scratch) = (&mut root[..len], &mut scratch[..2 * len]);
    // The radicand has 128N bits or one less, so t is its last two.
    let mut words = radicand.iter_u64_digits();
    let mut low = words.next().unwrap_or(0);
    let last_bits = low % 4;
    for slot in &mut *scratch {
        let high = words.next().unwrap_or(0);
        (*slot, low) = (low >> 2 | high << 62, high);
    }
    if let [a, b, c, d] = *scratch {
        let found = sqrt_rem_of_four_words([a, b, c, d]);
        root.copy_from_slice(&halves(2 * found.root));
        scratch[..2].copy_from_slice(&halves(found.remainder));
    } else {
        first_words(scratch, root);
    }
    append(root, scratch, last_bits);
}

/// Turns 2s into the root and r into its remainder, which takes a word more. `last_bits` is t.
#[inline(always)]
fn append(doubled: &mut [u64], remainder: &mut [u64], last_bits: u64) {
    let (len, mut above) = (doubled.len(), 0);
    // r is compared with s, from the top.
    let mut is_odd = last_bits > 0;
    for (&word, &twice) in remainder[..len].iter().zip(&*doubled).rev() {
        let half = above << 63 | twice >> 1;
        if word != half {
            is_odd = word > half;
            break;
        }
        above = twice;
    }
    // The bit is as likely 0 as 1, so it is a factor and not a branch.
    let bit = u64::from(is_odd);
    let mut carry = i128::from(last_bits) - i128::from(bit);
    for (word, &twice) in remainder.iter_mut().zip(&*doubled) {
        carry += 4 * i128::from(*word) - 2 * i128::from(twice & bit.wrapping_neg());
        (*word, carry) = (carry as u64, carry >> 64);
    }
    remainder[len] = carry as u64;
    doubled[0] |= bit;
}
