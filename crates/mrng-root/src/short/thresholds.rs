//! Where one method gives way to another. None of these changes a digit.
//!
//! To measure them, run `cargo test --release -p mrng-root --lib thresholds -- --ignored --nocapture`.

use core::ops::Range;

/// With no instruction for it, a product of two words takes several times as long. On other
/// targets the thresholds hardly move with the back end.
const SLOWNESS: u32 = if cfg!(target_pointer_width = "64") {
    1
} else {
    6
};

/// The most bits in a root that is found on machine words.
#[inline]
pub(crate) fn short_bits(degree: u32) -> u32 {
    (match degree {
        ..=2 => 29_000,
        3..=4 => 16_000,
        5..=15 => 11_500,
        16..=1999 => 7_000,
        _ => 5_000,
    }) / SLOWNESS
}

/// The same for a fraction or a long radicand, which costs the long layer a reciprocal.
#[inline]
pub(crate) fn reciprocal_bits(degree: u32) -> u32 {
    (match degree {
        ..=2 => 85_000,
        3..=4 => 40_000,
        5..=15 => 22_000,
        16..=1999 => 12_000,
        _ => 6_000,
    }) / SLOWNESS
}

/// The same for the root of a `BigUint`. The higher the degree, the more of it only the long layer reads.
#[inline]
pub(crate) fn integer_bits(degree: u32) -> u32 {
    match degree {
        ..=4 => reciprocal_bits(degree),
        _ => (25_000 + 100 * degree.min(1_500)) / SLOWNESS,
    }
}

/// The same for a scaled root, which costs the long layer a product. The race's group `scaled` shows
/// a step here if it is off.
#[inline]
pub(crate) fn scaled_bits(degree: u32) -> u32 {
    short_bits(degree) / 4 * if degree <= 2 { 6 } else { 5 }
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

/// From this many limbs in a root, the short layer's vector products are faster.
pub(crate) const VECTOR_LIMBS: usize = 11;

/// From this many limbs in a root, it pays to bound it, so that the next step can skip them.
pub(crate) const RESUME_LIMBS: usize = 6;

/// The most limbs that the short layer converts from one base to the other.
pub(crate) const SHORT_CONVERSION_LIMBS: usize = 64;

/// The most limbs on which the short layer settles a root that may be exact.
pub(crate) const SHORT_COMPARISON_LIMBS: usize = 2_000;

/// Whether a short root that may be exact is settled by the transform's power, for a radicand of
/// `length` bits. At a high degree that would be a cliff for a root that is only close to an integer.
/// The race's rows `awkward/integer-power` show a step here if it is off.
#[inline]
pub(crate) fn settles_by_long_power(length: u64, degree: u32) -> bool {
    length / 2 >= SHORT_POWER_BITS.end && degree < 16
}

/// The bits in half of a power that is fastest on machine words.
pub(crate) const SHORT_POWER_BITS: Range<u64> = 1_400..(12_000 / SLOWNESS) as u64;

/// From this many bits in the shorter factor, the transform beats `num-bigint`'s product.
pub(crate) const PRODUCT_BITS: u64 = 8_000;

/// The most words that go to and from decimal digits in quadratic time. The race's group
/// `decimal` shows a step here if either is off.
pub(crate) const WRITTEN_WORDS: usize = 140;
pub(crate) const READ_WORDS: usize = 380;

/// From this many words, a test for a square starts with a sum on the vector unit.
pub(crate) const SUMMED_WORDS: u64 = 48;
