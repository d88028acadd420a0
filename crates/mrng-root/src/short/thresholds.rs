//! Where one method gives way to another. None of these changes a digit.
//!
//! Each is about where the two take the same time on a Zen 5, with AVX2 or with AVX-512.
//! `cargo test --release -p mrng-root --lib thresholds -- --ignored --nocapture` measures that for the
//! roots. For the others, the race shows a step in its sweep where one is off. The lengths of roots are
//! those of their results.

use core::ops::Range;

use crate::arch::words::{Multiplier, VectorUnit};

/// With no instruction for it, a product of two words takes several times as long. On other
/// targets the thresholds hardly move with the back end.
const SLOWNESS: u32 = if cfg!(target_pointer_width = "64") {
    1
} else {
    4
};

/// The most bits in a short root of a word or so, in either base.
#[inline]
pub(crate) fn short_bits(degree: u32) -> u32 {
    (match degree {
        ..=2 => 22_500,
        3..=4 => 13_000,
        5..=15 => 9_600,
        16..=1999 => 7_000,
        _ => 5_000,
    }) / SLOWNESS
}

/// The same in base 10 for a fraction or a long radicand, which the long layer cannot divide by at once.
#[inline]
pub(crate) fn reciprocal_bits(degree: u32) -> u32 {
    (match degree {
        ..=2 => 42_000,
        3..=4 => 28_000,
        5..=15 => 18_000,
        16..=1999 => 8_500,
        _ => 6_000,
    }) / SLOWNESS
}

/// The same in base 2. The short layer must divide first for a fraction, where the long one need not.
#[inline]
pub(crate) fn binary_bits(degree: u32, is_fraction: bool) -> u32 {
    (match degree {
        ..=2 if is_fraction => 14_500,
        ..=2 if SLOWNESS == 1 => 49_000,
        ..=2 => 37_000,
        3 if SCHOOLBOOK_CBRT && !is_fraction => 22_000,
        3..=4 => 20_000,
        5..=15 if SLOWNESS == 1 && !is_fraction => 20_000,
        5..=15 => 17_000,
        16..=1999 => 12_000,
        _ => 6_000,
    }) / SLOWNESS
}

/// The same for the reciprocal square root of a binary float.
pub(crate) const RECIPROCAL_SQRT_BITS: u32 = 33_000 / SLOWNESS;

/// The same for the root of a `BigUint`. The higher the degree, the more of it only the long layer reads.
#[inline]
pub(crate) fn integer_bits(degree: u32) -> u32 {
    match degree {
        ..=15 => binary_bits(degree, false),
        _ => (12_000 + 100 * degree.min(1_500)) / SLOWNESS,
    }
}

/// The same with the remainder.
#[inline]
pub(crate) fn remainder_bits(degree: u32) -> u32 {
    match degree {
        ..=2 if SLOWNESS == 1 => 46_000,
        ..=2 => 31_000 / SLOWNESS,
        3 if SCHOOLBOOK_CBRT => 19_000,
        _ => integer_bits(degree),
    }
}

/// The same for a scaled root, which costs the long layer a product.
#[inline]
pub(crate) fn scaled_bits(degree: u32) -> u32 {
    (match degree {
        ..=2 => return binary_bits(2, false),
        3 => 18_000,
        4..=15 => 12_000,
        _ => return short_bits(degree),
    }) / SLOWNESS
}

/// The same for a fractional degree, in either base.
pub(crate) const FRACTIONAL_BITS: u32 = 16_000 / SLOWNESS;

/// The most bits in a cube root whose remainder comes from its own steps, and not from its cube.
pub(crate) const CBRT_REMAINDER_BITS: u32 = 6_500;

/// The bits of a fourth root whose remainder comes sooner from two square roots.
pub(crate) const FOURTH_ROOT_BITS: Range<u64> = 370..1_300;

/// The bits of a decimal root that is found sooner in base 2, even with its conversion. A radicand
/// that `is_text` has to be converted too.
#[inline(always)]
pub(crate) fn converted_bits(degree: u32, is_text: bool) -> Range<u32> {
    match degree {
        _ if SLOWNESS > 1 || degree <= 2 => 0..0,
        16.. => 62..7_000,
        _ if is_text => 0..0,
        3 => 0..1_100,
        _ => 200..3_500,
    }
}

/// The same for the root that the long layer starts from, whose degree may be negative.
#[inline]
pub(crate) fn start_bits(degree: i64) -> u32 {
    match degree {
        // A quotient takes as many products as a cube root.
        -1 => short_bits(3),
        _ => short_bits(degree.unsigned_abs() as u32),
    }
}

/// From this many limbs in a root, the decimal layer's vector products are faster.
pub(crate) const VECTOR_LIMBS: usize = 11;

/// From this many limbs in a root, it pays to bound it, so that the next step can skip them.
pub(crate) const RESUME_LIMBS: usize = 6;

/// The most limbs that the decimal layer converts from binary.
pub(crate) const SHORT_CONVERSION_LIMBS: usize = 64;

/// The most limbs on which the decimal layer settles a root that may be exact.
pub(crate) const SHORT_COMPARISON_LIMBS: usize = 2_000;

/// The highest power of ten that is written out under a square or cube root.
pub(crate) const WRITTEN_TENS: i64 = 1_200;

/// From this degree, a second try at a root costs little beside the power that it may spare.
pub(crate) const RETRY_DEGREE: u32 = 9;

/// The most words on which a binary root that may be exact is settled.
pub(crate) const COMPARISON_WORDS: usize = 1_600;

/// The most bits in a power that is found on machine words.
pub(crate) const POWER_BITS: u64 = if SLOWNESS == 1 { 33_000 } else { 4_750 };

/// From this many words in the shorter factor, a product on words is worth the copies of its factors
/// and of its result, which `num-bigint`'s own product does not need.
pub(crate) const COPIED_PRODUCT_WORDS: usize = if SLOWNESS == 1 { 3 } else { 8 };

/// Whether a product of factors of so many words is found sooner without the transform. Against a vector
/// unit, that wins from a shorter factor if the other is much longer.
#[inline(always)]
pub(crate) fn is_short_product(multiplier: Multiplier, shorter: usize, longer: usize) -> bool {
    let (shorter, longer) = (shorter as u64, longer as u64);
    let is_below = |words: u64| shorter.saturating_mul(longer) < words * (longer + 3 * shorter / 2);
    // The first test spares short products the search for a unit.
    shorter <= 26
        || match multiplier.vector_unit() {
            Some(VectorUnit::Ifma) => is_below(75),
            Some(VectorUnit::Fma) => is_below(57),
            None => shorter <= 104 / u64::from(SLOWNESS),
        }
}

/// The most bits that go to decimal digits on machine words, and the most digits that come back.
pub(crate) const WRITTEN_BITS: u64 = if SLOWNESS == 1 { 8_500 } else { 6_300 };
pub(crate) const READ_DIGITS: usize = if SLOWNESS == 1 { 5_000 } else { 1_750 };

/// The most groups of 19 digits that are converted one by one, from words and to words.
pub(crate) const DIVIDED_GROUPS: usize = 24;
pub(crate) const JOINED_GROUPS: usize = 20;

/// No method is faster than the schoolbook's on words unless one factor has this many, and the other over half.
pub(crate) const LONG_PRODUCT_WORDS: usize = 20;

/// From this many words in the shorter factor, Karatsuba's product is faster, and his square.
pub(crate) const KARATSUBA_WORDS: usize = 32;
pub(crate) const KARATSUBA_SQUARE_WORDS: usize = 52;

/// About how long the factors are that Karatsuba's method leaves to the schoolbook's.
pub(crate) const HALVED_WORDS: usize = 24;

/// Whether a vector unit is faster than either method on words, for factors of so many. It saves time on each
/// of the a·b terms, and loses some on each of the a + b words.
#[inline(always)]
pub(crate) fn prefers_vectors(unit: VectorUnit, a: usize, b: usize) -> bool {
    let terms_per_word = match unit {
        VectorUnit::Ifma => 10,
        VectorUnit::Fma => 18,
    };
    a as u64 * b as u64 >= terms_per_word * (a + b) as u64
}

/// Whether a square root of so many words is found sooner on a vector unit. Unless it `is_short`, it has
/// its remainder too.
#[inline(always)]
pub(crate) fn is_wide_sqrt(multiplier: Multiplier, words: usize, is_short: bool) -> bool {
    let from = |unit| match (unit, is_short) {
        (VectorUnit::Ifma, false) => 60,
        (VectorUnit::Fma, false) => 80,
        (VectorUnit::Ifma, true) => 90,
        (VectorUnit::Fma, true) => 115,
    };
    // The first test spares short roots the search for a unit.
    words >= 60
        && multiplier
            .vector_unit()
            .is_some_and(|unit| words >= from(unit))
}

/// Whether 1/√a is found sooner as the root of a quotient, as it is if a is short and the root long.
#[inline(always)]
pub(crate) fn prefers_division(radicand_bits: u64, root_bits: u32) -> bool {
    u64::from(root_bits) > 1_000 + 3 * radicand_bits
}

/// Whether a cube root has a method of its own, as it does where speed counts for more than size.
pub(crate) const SCHOOLBOOK_CBRT: bool = SLOWNESS == 1;

/// Whether a word's scaled root and a float's reciprocal square root skip the general checks, and a fourth root
/// may be two square roots, on the same targets.
pub(crate) const SHORTCUTS: bool = SLOWNESS == 1;

/// Whether squares wrap around, on the same targets. From this many words a square root's remainder
/// does, and from this many a wrapped square is halved.
pub(crate) const WRAPPED_SQUARES: bool = SLOWNESS == 1;
pub(crate) const WRAP_WORDS: usize = 110;
pub(crate) const HALVED_WRAP_WORDS: usize = 36;

/// Whether a shift of so many words is worth a call to a vector loop, on the same targets.
#[inline(always)]
pub(crate) fn is_shifted_on_vectors(words: usize) -> bool {
    SLOWNESS == 1 && words >= 20
}

/// The words in the table of logarithms.
pub(crate) const LOGARITHM_WORDS: usize = 48;

/// Whether a float of `len` words is raised to q/p sooner through its logarithm than by products, again
/// on those targets.
#[inline(always)]
pub(crate) fn prefers_logarithm((degree, power): (u32, u32), len: usize) -> bool {
    let products = |exponent: u32| (exponent.ilog2() + exponent.count_ones() - 1) as usize;
    SLOWNESS == 1
        && len <= LOGARITHM_WORDS
        && products(degree) + products(power) >= 13 + 3 * len / 8
}

/// From this many words in a quotient, blocks are worth their longer inverse.
pub(crate) const BLOCK_DIVISION_WORDS: usize = 8;

/// From this many words, a test for a square takes its first sum on the vector unit.
pub(crate) const SUMMED_WORDS: usize = 96;
