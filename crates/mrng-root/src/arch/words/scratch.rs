//! Words on the stack.

use alloc::vec::Vec;
use core::mem::MaybeUninit;
use core::slice;

/// The most words that are cleared by stores in line, which take less time than a call to `memset`.
const FEW_WORDS: usize = 16;

/// Gives `work` so many zeros, on the stack if they fit 1.75 KB. Work that needs more is too long to
/// notice an allocation.
#[inline(always)]
pub(crate) fn with_scratch<T>(len: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    with_scratch_within::<224, _, _>(len, work)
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

/// Gives `work` room for so many values, on the stack if there are at most `STACK`.
#[inline(always)]
pub(super) fn with_room<const STACK: usize, W, T>(
    len: usize,
    work: impl FnOnce(&mut [MaybeUninit<W>]) -> T,
) -> T {
    let mut stack = [const { MaybeUninit::uninit() }; STACK];
    let mut heap;
    work(if len <= STACK {
        &mut stack[..len]
    } else {
        heap = Vec::with_capacity(len);
        &mut heap.spare_capacity_mut()[..len]
    })
}

#[inline(always)]
pub(super) fn filled<W: Copy>(room: &mut [MaybeUninit<W>], value: W) -> &mut [W] {
    room.fill(MaybeUninit::new(value));
    // SAFETY: every value has just been written.
    unsafe { slice::from_raw_parts_mut(room.as_mut_ptr().cast(), room.len()) }
}
