//! Whole and short products, each by the method for its size.
//!
//! A short product keeps the columns from `skip` up, as [`schoolbook`] explains. It is never above
//! the true product, and is below it by less than B^(skip + 1) times the words in the longer factor.

use core::ptr;

use super::linear::{add, mul_word};
use super::{karatsuba, schoolbook};
use crate::arch::words::{Multiplier, with_scratch};
use crate::short::thresholds::{KARATSUBA_SQUARE_WORDS, KARATSUBA_WORDS, MULDERS_WORDS};

/// How the loops of an inlined algorithm are compiled. The choice is a constant at each use.
#[derive(Clone, Copy)]
pub(super) enum Loops {
    /// In line, for a few words whose number is known, so that they stay in registers.
    Unrolled,
    /// As calls, for any length.
    Called(Multiplier),
}

/// Whether the shortest lengths get unrolled copies. On WebAssembly and microcontrollers, size
/// counts for more.
pub(super) const UNROLLS: bool = cfg!(target_pointer_width = "64");

/// The most words of a square root or a quotient that are found by unrolled steps.
pub(super) const UNROLLED_WORDS: usize = 8;

/// A loop over a list of constants that is sure to be unrolled, and so the loops in it too.
macro_rules! unroll {
    ($name:ident in $list:tt $body:block) => {
        if $crate::short::binary::product::UNROLLS {
            unroll!(@each $name $list $body);
        } else {
            for $name in core::hint::black_box::<[usize; _]>($list) $body
        }
    };
    (@each $name:ident [$($value:literal),*] $body:block) => {
        $({
            let $name: usize = $value;
            $body
        })*
    };
}
pub(super) use unroll;

impl Loops {
    /// a·b, in an `out` as long as both together.
    #[inline(always)]
    pub(super) fn mul(self, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
        match self {
            Self::Unrolled => schoolbook::mul_unrolled(out, a, b, skip),
            Self::Called(multiplier) => mul(multiplier, out, a, b, skip),
        }
    }

    /// a², in an `out` twice as long, with one more word than `a` in `scratch`.
    #[inline(always)]
    pub(super) fn square(self, out: &mut [u64], a: &[u64], skip: usize, scratch: &mut [u64]) {
        match self {
            Self::Unrolled => schoolbook::mul_unrolled(out, a, a, skip),
            Self::Called(multiplier) if a.len() < KARATSUBA_SQUARE_WORDS => {
                schoolbook::square(multiplier, out, a, skip, scratch)
            }
            Self::Called(multiplier) => mul_long(multiplier, out, a, a, skip),
        }
    }
}

/// a·b, in an `out` as long as both together.
#[inline(always)]
pub(super) fn mul(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    match *b {
        [only] => out[a.len()] = mul_word(out, a, only),
        _ if b.len() < KARATSUBA_WORDS => schoolbook::mul(multiplier, out, a, b, skip),
        _ => mul_long(multiplier, out, a, b, skip),
    }
}

/// Mulders' short product (*AAECC* 11, 2000): the whole product of the leading words, which
/// Karatsuba's method makes cheap, and a triangle on either side of it.
#[inline(never)]
fn mul_long(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    debug_assert!(a.len() >= b.len() && out.len() == a.len() + b.len());
    let is_square = ptr::eq(a, b);
    if 2 * skip < b.len() {
        return karatsuba::mul(multiplier, out, a, b);
    }
    // So many of the lowest words of each factor reach no column that is kept.
    let [idle_a, idle_b] = [b, a].map(|other| skip.saturating_sub(other.len() - 1));
    let side = skip - (idle_a + idle_b).min(skip);
    let (cut_a, cut_b) = (idle_a + side * 3 / 10, idle_b + side * 3 / 10);
    if b.len() < cut_b + MULDERS_WORDS * (1 + usize::from(is_square)) {
        return match is_square {
            true => with_scratch(a.len() + 1, |scratch| {
                schoolbook::square(multiplier, out, a, skip, scratch)
            }),
            false => schoolbook::mul(multiplier, out, a, b, skip),
        };
    }
    let (low, high) = out.split_at_mut(cut_a + cut_b);
    low.fill(0);
    karatsuba::mul(multiplier, high, &a[cut_a..], &b[cut_b..]);
    // The two lower parts meet only below `skip`, where they lose less than B^skip.
    let mut triangle = alloc::vec![0; out.len()];
    let mut add_triangle = |upper: &[u64], place: usize, lower: &[u64], times: usize| {
        let triangle = &mut triangle[..upper.len() + lower.len()];
        schoolbook::mul(multiplier, triangle, upper, lower, skip - place);
        (0..times).for_each(|_| _ = add(&mut out[place..], triangle));
    };
    add_triangle(&a[cut_a..], cut_a, &b[..cut_b], 1 + usize::from(is_square));
    if !is_square {
        add_triangle(&b[cut_b..], cut_b, &a[..cut_a], 1);
    }
}
