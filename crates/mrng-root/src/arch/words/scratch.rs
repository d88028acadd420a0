//! Words on the stack, and their way into and out of a `BigUint`.

use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::slice;

use num_bigint::BigUint;

/// The most words that are cleared by stores in line, which take less time than a call to `memset`.
const FEW_WORDS: usize = 24;

/// Gives `work` so many zeros, on the stack if they fit 1.5 KB. Work that needs more is too long to
/// notice an allocation.
#[inline(always)]
pub(crate) fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    with_scratch_within::<192, _, _>(len, work)
}

/// The same with room for `STACK` values on the stack. Only those that are needed are cleared, which
/// an array in safe code does not allow.
#[inline(always)]
pub(crate) fn with_scratch_within<const STACK: usize, W: Copy + Default, T>(
    len: usize,
    work: impl FnOnce(&mut [W]) -> T,
) -> T {
    let mut stack = [const { MaybeUninit::<W>::uninit() }; STACK];
    let mut heap;
    work(if len <= STACK {
        match len {
            0 => {}
            1..=FEW_WORDS => stack[..FEW_WORDS.min(STACK)].fill(MaybeUninit::new(W::default())),
            _ => stack[..len].fill(MaybeUninit::new(W::default())),
        }
        // SAFETY: at least `len` values have just been written.
        unsafe { slice::from_raw_parts_mut(stack.as_mut_ptr().cast(), len) }
    } else {
        // Zeroed memory would be slower to get, since glibc keeps none at hand for the thread.
        heap = Vec::with_capacity(len);
        heap.resize(len, W::default());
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
