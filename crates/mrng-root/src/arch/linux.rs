//! Memory straight from Linux, through calls that the standard library links already.

use core::ffi::{c_int, c_void};
use core::ops::{Deref, DerefMut};
use core::{ptr, slice};

use super::HUGE_PAGE;

unsafe extern "C" {
    fn mmap(
        at: *mut c_void,
        bytes: usize,
        access: c_int,
        flags: c_int,
        file: c_int,
        offset: i64,
    ) -> *mut c_void;
    fn munmap(start: *mut c_void, bytes: usize) -> c_int;
    fn madvise(start: *mut c_void, bytes: usize, advice: c_int) -> c_int;
}

// `PROT_READ | PROT_WRITE`, `MAP_PRIVATE | MAP_ANONYMOUS` and `MADV_HUGEPAGE`, on x86-64 and aarch64.
const READ_AND_WRITE: c_int = 0x3;
const PRIVATE_AND_ANONYMOUS: c_int = 0x22;
const USE_HUGE_PAGES: c_int = 14;

/// Asks for the huge pages that lie wholly within `values`. The system is free to refuse.
pub(super) fn prefer_huge_pages<T>(values: &mut [T]) {
    let start = values.as_mut_ptr().cast::<c_void>();
    let skipped = start.addr().wrapping_neg() % HUGE_PAGE;
    let bytes = size_of_val(values).saturating_sub(skipped) / HUGE_PAGE * HUGE_PAGE;
    if bytes > 0 {
        // SAFETY: the pages are within `values`, and this advice changes none of their bytes.
        unsafe { madvise(start.byte_add(skipped), bytes, USE_HUGE_PAGES) };
    }
}

/// Doubles that start as zeros, on whole huge pages, and go back to the system when dropped.
pub(crate) struct Pages {
    mapping: *mut c_void,
    len: usize,
}

// SAFETY: the mapping belongs to this value alone, as a box's memory does.
unsafe impl Send for Pages {}
// SAFETY: a shared reference can only read.
unsafe impl Sync for Pages {}

impl Pages {
    pub(crate) fn new(len: usize) -> Option<Self> {
        if len > isize::MAX as usize / 16 {
            return None;
        }
        let (at, bytes) = (ptr::null_mut(), Self::mapped_bytes(len));
        // SAFETY: a new mapping at a place that the system chooses disturbs no other.
        let mapping = unsafe { mmap(at, bytes, READ_AND_WRITE, PRIVATE_AND_ANONYMOUS, -1, 0) };
        if mapping.addr() == usize::MAX {
            return None;
        }
        let mut pages = Self { mapping, len };
        prefer_huge_pages(&mut pages);
        Some(pages)
    }

    /// With one more page, in which to find the start of the first.
    fn mapped_bytes(len: usize) -> usize {
        len * size_of::<f64>() + HUGE_PAGE
    }

    fn start(&self) -> *mut f64 {
        let aligned = |address: usize| address.next_multiple_of(HUGE_PAGE);
        self.mapping.map_addr(aligned).cast()
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and nothing borrows it any more.
        unsafe { munmap(self.mapping, Self::mapped_bytes(self.len)) };
    }
}

impl Deref for Pages {
    type Target = [f64];

    fn deref(&self) -> &[f64] {
        // SAFETY: the mapping holds `len` doubles from `start`, and any bytes are doubles.
        unsafe { slice::from_raw_parts(self.start(), self.len) }
    }
}

impl DerefMut for Pages {
    fn deref_mut(&mut self) -> &mut [f64] {
        // SAFETY: as in `deref`, and `self` is borrowed mutably.
        unsafe { slice::from_raw_parts_mut(self.start(), self.len) }
    }
}
