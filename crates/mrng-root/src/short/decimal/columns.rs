//! The columns of a product: column j of a·b is Σ a_i·b_(j−i), exactly. They come [`BLOCK`] at a
//! time, from the integer multiplier or from a [vector unit](super::sums).

use core::ops::Range;

use super::radix::wide;
pub(super) use super::sums::BLOCK;
use super::sums::{Sums, is_fused, to_double};
use crate::arch::Cpu;
use crate::short::thresholds;

pub(super) type Block = [i128; BLOCK];

/// Works out blocks of columns. On a vector unit, that needs the two factors as doubles.
pub(super) struct Columns<'s> {
    /// The back end, if it is to be used.
    pub(super) cpu: Option<Cpu>,
    /// The first factor, from the end backwards.
    first: &'s mut [f64],
    /// The second, between two blocks of zeros.
    second: &'s mut [f64],
}

impl<'s> Columns<'s> {
    /// The doubles that serve for factors of up to `limbs`.
    #[inline(always)]
    pub(super) fn room(limbs: usize) -> usize {
        if limbs < thresholds::VECTOR_LIMBS {
            0
        } else {
            2 * (limbs + 2 * BLOCK)
        }
    }

    /// `room` must hold zeros. With no `cpu`, the fastest serves.
    #[inline(always)]
    pub(super) fn new(cpu: Option<Cpu>, room: &'s mut [f64]) -> Self {
        let cpu = (!room.is_empty()).then(|| cpu.unwrap_or_else(Cpu::fastest));
        let (first, second) = room.split_at_mut(room.len() / 2);
        Self {
            cpu: cpu.filter(|&cpu| is_fused(cpu)),
            first,
            second,
        }
    }

    /// Converts the first factor to doubles, but for the limbs before `start`, which are there.
    #[inline(always)]
    pub(super) fn set_first(&mut self, limbs: &[i64], start: usize) {
        if self.cpu.is_some() {
            let end = self.first.len() - start;
            let slots = &mut self.first[end - (limbs.len() - start)..end];
            for (slot, &limb) in slots.iter_mut().rev().zip(&limbs[start..]) {
                *slot = to_double(limb);
            }
        }
    }

    /// The same for the second factor.
    #[inline(always)]
    pub(super) fn set_second(&mut self, limbs: &[i64], start: usize) {
        if self.cpu.is_some() {
            let (slots, after) = self.second[BLOCK..].split_at_mut(limbs.len());
            for (slot, &limb) in slots[start..].iter_mut().zip(&limbs[start..]) {
                *slot = to_double(limb);
            }
            after[..BLOCK].fill(0.0);
        }
    }

    /// `weight` times the columns of a·b from `j` on, or at least the first `count` of them. Both
    /// factors must have been set.
    #[inline(always)]
    pub(super) fn product(
        &self,
        (a, b): (&[i64], &[i64]),
        j: usize,
        count: usize,
        weight: i64,
    ) -> Block {
        match self.cpu {
            Some(cpu) => {
                let terms = (j + 1).saturating_sub(b.len())..a.len().min(j + BLOCK);
                self.on_vectors(cpu, terms, j, BLOCK, weight)
            }
            None => one_by_one(j, count, weight, |j| column(a, b, j)),
        }
    }

    /// The same for a², in half the products. `a` must have been set as both factors, and `j` be even
    /// if `EVEN` and else odd.
    #[inline(always)]
    pub(super) fn square<const EVEN: bool>(
        &self,
        a: &[i64],
        j: usize,
        count: usize,
        weight: i64,
    ) -> Block {
        let mut columns = match self.cpu {
            Some(cpu) => {
                let terms = j / 2 + 1..a.len().min(j + BLOCK);
                self.on_vectors(cpu, terms, j, 1 + usize::from(EVEN), 2 * weight)
            }
            None => one_by_one(j, count, 2 * weight, |j| {
                let end = a.len().min(j + 1);
                a.get(j / 2 + 1..end)
                    .map_or(0, |high| dot(high, &a[j + 1 - end..]))
            }),
        };
        for pair in 0..BLOCK / 2 {
            if let Some(&middle) = a.get(j.div_ceil(2) + pair) {
                columns[2 * pair + usize::from(!EVEN)] += wide(middle, middle * weight);
            }
        }
        columns
    }

    /// The terms with these limbs of the first factor. The first of them counts only in the first
    /// `lanes` columns, and each later one in two more.
    #[inline(always)]
    fn on_vectors(
        &self,
        cpu: Cpu,
        terms: Range<usize>,
        j: usize,
        lanes: usize,
        weight: i64,
    ) -> Block {
        let mut columns = [0; BLOCK];
        if !terms.is_empty() {
            let [high, low] = cpu.run(Sums {
                first: &self.first[self.first.len() - terms.end..][..terms.len()],
                second: &self.second[BLOCK + j + 1 - terms.end..],
                lanes,
            });
            for lane in 0..BLOCK {
                columns[lane] = wide(high[lane], weight << 51) + wide(low[lane], weight);
            }
        }
        columns
    }
}

/// A block on the integer multiplier.
#[inline(never)]
fn one_by_one(j: usize, count: usize, weight: i64, column: impl Fn(usize) -> i128) -> Block {
    let mut columns = [0; BLOCK];
    for (j, slot) in (j..j + count).zip(&mut columns) {
        *slot = column(j) * i128::from(weight);
    }
    columns
}

/// Column `j` of a·b.
pub(super) fn column(a: &[i64], b: &[i64], j: usize) -> i128 {
    let (start, end) = ((j + 1).saturating_sub(b.len()), a.len().min(j + 1));
    if start < end {
        dot(&a[start..end], &b[j + 1 - end..])
    } else {
        0
    }
}

/// The last of `a` times the first of `b`, and so on.
#[inline(always)]
pub(super) fn dot(a: &[i64], b: &[i64]) -> i128 {
    let terms = a.iter().zip(b[..a.len()].iter().rev());
    terms.fold(0, |sum, (&a, &b)| sum + wide(a, b))
}

/// A loop over the lanes of a block that is sure to be unrolled, and the short sums in it too.
#[cfg(target_pointer_width = "64")]
macro_rules! for_lanes {
    ($lane:ident, $body:block) => {
        for_lanes!($lane, $body, 0 1 2 3 4 5 6 7)
    };
    (rev $lane:ident, $body:block) => {
        for_lanes!($lane, $body, 7 6 5 4 3 2 1 0)
    };
    ($lane:ident, $body:block, $($value:literal)*) => {
        $({
            let $lane: usize = $value;
            $body
        })*
    };
}

/// With narrower registers, each product of two words is a call or a long run of code anyway.
#[cfg(not(target_pointer_width = "64"))]
macro_rules! for_lanes {
    ($lane:ident, $body:block) => {
        for $lane in 0..core::hint::black_box(BLOCK) $body
    };
    (rev $lane:ident, $body:block) => {
        for $lane in (0..core::hint::black_box(BLOCK)).rev() $body
    };
}
pub(super) use for_lanes;
