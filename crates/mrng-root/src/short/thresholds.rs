//! Where one method gives way to another. None of these changes a digit.
//!
//! To measure them, run `cargo test --release -p mrng-root --lib thresholds -- --ignored --nocapture`.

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

/// The same in base 2, for any radicand that costs the long layer a reciprocal.
#[inline]
pub(crate) fn binary_bits(degree: u32) -> u32 {
    reciprocal_bits(degree)
}

/// The same for the root of a `BigUint`. The higher the degree, the more of it only the long layer reads.
#[inline]
pub(crate) fn integer_bits(degree: u32) -> u32 {
    match degree {
        ..=4 => reciprocal_bits(degree),
        _ => (25_000 + 100 * degree.min(1_500)) / SLOWNESS,
    }
}

/// The same with the remainder.
#[inline]
pub(crate) fn remainder_bits(degree: u32) -> u32 {
    match degree {
        ..=2 => 40_000 / SLOWNESS,
        _ => integer_bits(degree),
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

/// The most words on which a binary root that may be exact is settled.
pub(crate) const COMPARISON_WORDS: usize = 1_600;

/// The most bits in a power that is found on machine words.
pub(crate) const POWER_BITS: u64 = 64_000 / SLOWNESS as u64;

/// From this many bits in the shorter factor, the transform has the faster product.
pub(crate) const PRODUCT_BITS: u64 = 20_000 / SLOWNESS as u64;

/// The most bits that go to decimal digits on machine words, and the most digits that come back.
pub(crate) const WRITTEN_BITS: u64 = 130_000 / SLOWNESS as u64;
pub(crate) const READ_DIGITS: usize = 50_000 / SLOWNESS as usize;

/// The most groups of 19 digits that are converted one by one, from words and to words.
pub(crate) const DIVIDED_GROUPS: usize = 24;
pub(crate) const JOINED_GROUPS: usize = 32;

/// From this many words in the shorter factor, Karatsuba's product is faster, and his square.
pub(crate) const KARATSUBA_WORDS: usize = 24;
pub(crate) const KARATSUBA_SQUARE_WORDS: usize = 56;

/// From this many words in the whole part of Mulders' short product, it is faster.
pub(crate) const MULDERS_WORDS: usize = 64;

/// From this many words in a quotient, blocks are worth their longer inverse.
pub(crate) const BLOCK_DIVISION_WORDS: usize = 10;

/// From this many words, a test for a square starts with a sum on the vector unit.
pub(crate) const SUMMED_WORDS: u64 = 48;
