//! Whole and short products, each by the method for its size.
//!
//! A short product keeps the columns from `skip` up, as [`schoolbook`] explains. It is never above
//! the true product, and is below it by less than B^(skip + 1) times the words in the longer factor.

use core::ptr;

use super::linear::mul_word;
use super::{karatsuba, schoolbook, vector_product};
use crate::arch::words::{Multiplier, with_scratch_within};
use crate::short::thresholds::{
    HALVED_WORDS, KARATSUBA_SQUARE_WORDS, KARATSUBA_WORDS, LONG_PRODUCT_WORDS, prefers_vectors,
};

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
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn mul(self, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
        match self {
            Self::Unrolled => schoolbook::mul_unrolled(out, a, b, skip),
            Self::Called(multiplier) => mul(multiplier, out, a, b, skip),
        }
    }

    /// a², in an `out` twice as long, with one more word than `a` in `scratch`.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn square(self, out: &mut [u64], a: &[u64], skip: usize, scratch: &mut [u64]) {
        match self {
            Self::Unrolled => schoolbook::mul_unrolled(out, a, a, skip),
            Self::Called(multiplier) if a.len() < LONG_PRODUCT_WORDS => {
                schoolbook::square(multiplier, out, a, skip, scratch)
            }
            Self::Called(multiplier) => mul_long(multiplier, out, a, a, skip),
        }
    }
}

/// a·b, modulo B to the length of `out`, which is longer than either and no longer than both together.
#[cfg_attr(target_pointer_width = "64", inline(always))]
pub(super) fn mul(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    let (a, b) = if a.len() < b.len() { (b, a) } else { (a, b) };
    match *b {
        [only] => out[a.len()] = mul_word(out, a, only),
        _ if a.len() < LONG_PRODUCT_WORDS || 2 * b.len() <= LONG_PRODUCT_WORDS => {
            schoolbook::mul(multiplier, out, a, b, skip)
        }
        _ => mul_long(multiplier, out, a, b, skip),
    }
}

/// On words, Karatsuba's method gives only whole products, so it serves where it saves more than is left out.
#[inline(never)]
fn mul_long(multiplier: Multiplier, out: &mut [u64], a: &[u64], b: &[u64], skip: usize) {
    debug_assert!(a.len() >= b.len());
    if let Some(unit) = multiplier.vector_unit()
        && prefers_vectors(unit, a.len(), b.len())
        && b.len() <= vector_product::MAX_WORDS
    {
        return vector_product::mul(multiplier, out, a, b, skip);
    }
    let whole = a.len() + b.len();
    // The terms that are not needed make a triangle at either end.
    let unneeded = (skip.pow(2) + (whole - out.len()).pow(2)) / 2;
    let shortest = if ptr::eq(a, b) {
        KARATSUBA_SQUARE_WORDS
    } else {
        KARATSUBA_WORDS
    };
    // Each halving saves a quarter, of which the sums take some back.
    let halvings = || (b.len() / HALVED_WORDS).ilog2() as usize + usize::from(!ptr::eq(a, b));
    if b.len() < shortest || 7 * unneeded > halvings() * a.len() * b.len() {
        return match ptr::eq(a, b) {
            // Less room than usual, since Karatsuba's scratch may lie on top of it.
            true => with_scratch_within::<96, _, _>(a.len() + 1, |scratch| {
                schoolbook::square(multiplier, out, a, skip, scratch)
            }),
            false => schoolbook::mul(multiplier, out, a, b, skip),
        };
    }
    if out.len() == whole {
        return karatsuba::mul(multiplier, out, a, b);
    }
    let mut product = alloc::vec![0; whole];
    karatsuba::mul(multiplier, &mut product, a, b);
    out.copy_from_slice(&product[..out.len()]);
}
