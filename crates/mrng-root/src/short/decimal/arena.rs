//! Buffers of K limbs, cut from one piece of scratch.

use core::mem;

use super::columns::Columns;
use crate::arch::Cpu;
use crate::arch::words::with_scratch_within;

/// Hands out buffers for work on `limbs` limbs.
pub(super) struct Arena<'s, 'c> {
    free: &'s mut [i64],
    pub(super) limbs: usize,
    pub(super) columns: &'s mut Columns<'c>,
}

/// Gives `work` an arena with room for so many `buffers`, and `overhang` limbs besides. They are
/// on the stack if they fit.
#[inline(always)]
pub(super) fn with_arena<T>(
    limbs: usize,
    (buffers, overhang): (usize, usize),
    cpu: Option<Cpu>,
    work: impl FnOnce(&mut Arena<'_, '_>) -> T,
) -> T {
    within::<96, 192, T>(limbs, (buffers, overhang), cpu, work)
}

/// The same on the heap, for rare work that would deepen the stack.
#[inline(always)]
pub(super) fn with_heap_arena<T>(
    limbs: usize,
    (buffers, overhang): (usize, usize),
    cpu: Option<Cpu>,
    work: impl FnOnce(&mut Arena<'_, '_>) -> T,
) -> T {
    within::<0, 0, T>(limbs, (buffers, overhang), cpu, work)
}

#[inline(always)]
fn within<const DOUBLES: usize, const LIMBS: usize, T>(
    limbs: usize,
    (buffers, overhang): (usize, usize),
    cpu: Option<Cpu>,
    work: impl FnOnce(&mut Arena<'_, '_>) -> T,
) -> T {
    with_scratch_within::<DOUBLES, _, _>(
        Columns::room(limbs + overhang),
        #[inline(always)]
        |room| {
            let columns = &mut Columns::new(cpu, room);
            with_scratch_within::<LIMBS, _, _>(
                buffers * limbs + overhang,
                #[inline(always)]
                |free| work(&mut Arena::new(free, limbs, columns)),
            )
        },
    )
}

impl<'s, 'c> Arena<'s, 'c> {
    #[inline(always)]
    pub(super) fn new(free: &'s mut [i64], limbs: usize, columns: &'s mut Columns<'c>) -> Self {
        Self {
            free,
            limbs,
            columns,
        }
    }

    #[inline(always)]
    pub(super) fn take(&mut self) -> &'s mut [i64] {
        self.take_exactly(self.limbs)
    }

    #[inline(always)]
    pub(super) fn take_exactly(&mut self, len: usize) -> &'s mut [i64] {
        let buffer;
        (buffer, self.free) = mem::take(&mut self.free).split_at_mut(len);
        buffer
    }
}
