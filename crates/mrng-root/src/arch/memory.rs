//! Long runs of zeros that may be refused, and that cost as few page faults as can be.
//!
//! No page is touched before it is used, so the threads that use the pages share their cost.

use alloc::alloc::{Layout, alloc_zeroed};
use alloc::vec::Vec;

pub(crate) use system::Pages;

/// The size of a huge page on the usual systems.
pub(crate) const HUGE_PAGE: usize = 2 << 20;

/// # Safety
///
/// The type must have a size, and bytes that are all zero must be a value of it.
pub(crate) unsafe trait Plain: Copy {}

// SAFETY: zero bytes are the number 0.
unsafe impl Plain for u8 {}
// SAFETY: zero bytes are the number 0.
unsafe impl Plain for f64 {}

/// `vec![0; len]`, or `None` if the memory is refused.
pub(crate) fn zeros<T: Plain>(len: usize) -> Option<Vec<T>> {
    if len == 0 {
        return Some(Vec::new());
    }
    let layout = Layout::array::<T>(len).ok()?;
    // SAFETY: the layout is not empty.
    let start = unsafe { alloc_zeroed(layout) };
    if start.is_null() {
        return None;
    }
    // SAFETY: the global allocator gave room for exactly `len` values, and zeros are values.
    let mut values = unsafe { Vec::from_raw_parts(start.cast(), len, len) };
    system::prefer_huge_pages(&mut values);
    Some(values)
}

/// Linux gives huge pages only to those who ask, and they are cleared five times as fast. An
/// allocator would also keep what is freed, or touch it too early, so large buffers go without one.
#[cfg(all(
    feature = "std",
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
))]
#[path = "linux.rs"]
mod system;

#[cfg(not(all(
    feature = "std",
    target_os = "linux",
    any(target_arch = "x86_64", target_arch = "aarch64")
)))]
mod system {
    use alloc::vec::Vec;
    use core::ops::{Deref, DerefMut};

    pub(super) fn prefer_huge_pages<T>(_values: &mut [T]) {}

    /// Doubles that start as zeros.
    pub(crate) struct Pages(Vec<f64>);

    impl Pages {
        pub(crate) fn new(len: usize) -> Option<Self> {
            super::zeros(len).map(Self)
        }
    }

    impl Deref for Pages {
        type Target = [f64];

        fn deref(&self) -> &[f64] {
            &self.0
        }
    }

    impl DerefMut for Pages {
        fn deref_mut(&mut self) -> &mut [f64] {
            &mut self.0
        }
    }
}
