//! Words on the stack, and their way into and out of a `BigUint`.

use alloc::vec;
use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::slice;

use num_bigint::BigUint;

/// 1.5 KB. Work that needs more is too long to notice an allocation.
const STACK_WORDS: usize = 192;
const FEW_WORDS: usize = 24;

/// Gives `work` so many zeros. Only those are cleared, which an array in safe code does not allow.
#[inline(always)]
pub(crate) fn with_scratch<W: Copy + Default, T>(
    len: usize,
    work: impl FnOnce(&mut [W]) -> T,
) -> T {
    let mut stack = [const { MaybeUninit::<W>::uninit() }; STACK_WORDS];
    let mut heap: Vec<W>;
    work(if len <= STACK_WORDS {
        // A few stores take less time than a call to `memset`.
        match len <= FEW_WORDS {
            true => stack[..FEW_WORDS].fill(MaybeUninit::new(W::default())),
            false => stack[..len].fill(MaybeUninit::new(W::default())),
        }
        // SAFETY: at least `len` values have just been written.
        unsafe { slice::from_raw_parts_mut(stack.as_mut_ptr().cast(), len) }
    } else {
        heap = vec![W::default(); len];
        &mut heap
    })
}

/// The integer with these words. `BigUint` takes only halves of words.
#[inline]
pub(crate) fn to_integer(mut words: &[u64]) -> BigUint {
    while let [rest @ .., 0] = words {
        words = rest;
    }
    match *words {
        [] => BigUint::ZERO,
        [only] => only.into(),
        [low, high] => (u128::from(high) << 64 | u128::from(low)).into(),
        _ if cfg!(target_endian = "little") => {
            // SAFETY: a `u64` is two valid `u32`s, and is at least as aligned.
            let halves = unsafe { slice::from_raw_parts(words.as_ptr().cast(), 2 * words.len()) };
            BigUint::from_slice(halves)
        }
        _ => {
            let halves = |&word: &u64| [word as u32, (word >> 32) as u32];
            BigUint::new(words.iter().flat_map(halves).collect())
        }
    }
}

/// The value of a number of up to two words.
#[inline(always)]
pub(crate) fn two_words(number: &BigUint) -> Option<u128> {
    let mut words = number.iter_u64_digits().map(u128::from);
    (words.len() <= 2).then(|| words.next().unwrap_or(0) | words.next().unwrap_or(0) << 64)
}
