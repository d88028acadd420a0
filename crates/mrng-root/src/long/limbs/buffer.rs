//! Room for limbs, on loan from a [`Pool`].

use alloc::vec::Vec;
use core::cell::RefCell;
use core::marker::PhantomData;
use core::mem;
use core::ops::{Deref, DerefMut, Range};

use super::pool::{AllocError, Pool, SMALLEST};
use crate::arch::{HUGE_PAGE, LINE, Limb, Pages, to_line};

/// Cache colouring: large buffers start at different places within a page, in a cycle of this many
/// steps of so many doubles, so that the same place in two of them falls into different cache sets.
const COLOURS: usize = 7;
const COLOUR_STEP: usize = 9 * LINE;
const SPARE: usize = COLOURS * COLOUR_STEP;

/// Doubles in a huge page.
const PAGE: usize = HUGE_PAGE / size_of::<f64>();

/// From this length on, a buffer takes whole huge pages: one costs less than half as many small ones.
const LARGE: usize = PAGE / 2;

/// Limbs whose memory goes back to its pool when they are dropped.
pub(crate) struct Buffer<'p, L = f64> {
    storage: Storage,
    /// The part of the storage that is in use, counted in limbs.
    range: Range<usize>,
    pool: &'p RefCell<Pool>,
    limb: PhantomData<L>,
}

enum Storage {
    Small(Vec<f64>),
    Scratch(Vec<f64>),
    Large(Pages),
}

impl<'p, L: Limb> Buffer<'p, L> {
    /// A buffer that starts on a cache line and holds arbitrary values.
    pub(crate) fn new(pool: &'p RefCell<Pool>, limbs: usize) -> Result<Self, AllocError> {
        let len = limbs.div_ceil(L::PER_DOUBLE);
        let mut lender = pool.borrow_mut();
        let (start, storage) = if len < LARGE {
            // Lengths are rounded up, since the next root's will differ by a few limbs.
            let needed = (len + LINE).max(SMALLEST);
            let values = lender.take_small(needed.next_multiple_of(1 << (needed.ilog2() - 4)))?;
            (to_line(&values), Storage::Small(values))
        } else {
            let pages = lender.take_large(
                len.div_ceil(PAGE)
                    .saturating_mul(PAGE)
                    .saturating_add(SPARE),
            )?;
            let start = to_line(&pages) + lender.loans % COLOURS * COLOUR_STEP;
            (start, Storage::Large(pages))
        };
        Ok(Self {
            storage,
            range: start * L::PER_DOUBLE..start * L::PER_DOUBLE + limbs,
            pool,
            limb: PhantomData,
        })
    }

    /// Shrinks the buffer to a part of itself.
    pub(crate) fn keep(&mut self, part: Range<usize>) {
        assert!(part.start <= part.end && part.end <= self.range.len());
        self.range = self.range.start + part.start..self.range.start + part.end;
    }
}

impl<'p> Buffer<'p> {
    /// The same for a short loan, which gets the memory of the last one while it is in the cache.
    pub(crate) fn scratch(pool: &'p RefCell<Pool>, len: usize) -> Result<Self, AllocError> {
        if len >= LARGE {
            return Self::new(pool, len);
        }
        let values = pool.borrow_mut().take_scratch(len + LINE)?;
        let start = to_line(&values);
        Ok(Self {
            storage: Storage::Scratch(values),
            range: start..start + len,
            pool,
            limb: PhantomData,
        })
    }
}

impl<L> Drop for Buffer<'_, L> {
    fn drop(&mut self) {
        let mut pool = self.pool.borrow_mut();
        match mem::replace(&mut self.storage, Storage::Small(Vec::new())) {
            Storage::Small(values) => pool.put_small(values),
            Storage::Scratch(values) => pool.put_scratch(values),
            Storage::Large(pages) => pool.put_large(pages),
        }
    }
}

impl<L: Limb> Deref for Buffer<'_, L> {
    type Target = [L];

    fn deref(&self) -> &[L] {
        let doubles: &[f64] = match &self.storage {
            Storage::Small(values) | Storage::Scratch(values) => values,
            Storage::Large(pages) => pages,
        };
        &L::cast(doubles)[self.range.clone()]
    }
}

impl<L: Limb> DerefMut for Buffer<'_, L> {
    fn deref_mut(&mut self) -> &mut [L] {
        let doubles: &mut [f64] = match &mut self.storage {
            Storage::Small(values) | Storage::Scratch(values) => values,
            Storage::Large(pages) => pages,
        };
        &mut L::cast_mut(doubles)[self.range.clone()]
    }
}
