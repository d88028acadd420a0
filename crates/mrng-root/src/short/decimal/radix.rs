//! The radix B = 10^15 of a limb, and its carries.

/// The digits in a limb. A limb of up to 2B is then below 2^51, so it is exact in a double.
pub(super) const WIDTH: u32 = 15;

/// B.
pub(super) const BASE: i64 = 10i64.pow(WIDTH);

/// The whole bits in B.
pub(super) const BITS: u32 = BASE.ilog2();

/// 10^`exponent`, for an exponent of at most `WIDTH` + 1.
#[inline(always)]
pub(super) fn power_of_ten(exponent: u32) -> i64 {
    let powers = &const {
        let (mut powers, mut index) = ([1; WIDTH as usize + 2], 1);
        while index < powers.len() {
            powers[index] = 10 * powers[index - 1];
            index += 1;
        }
        powers
    };
    powers[exponent as usize]
}

/// Writes `column + carry` as high·B + low, exactly. The low part is at most 0.55·B in size, and it
/// is 0 if B divides the sum.
///
/// A rough quotient by B² leaves less than 2^100, whose quotient by B one product gives to within
/// 0.03. The parts are exact however the quotients err.
#[inline(always)]
pub(super) fn split(column: i128, carry: i128) -> (i128, i64) {
    const SQUARE: i128 = wide(BASE, BASE);
    const INVERSE: i64 = ((1 << 108) / BASE as i128) as i64;
    let upper = (column >> 64) as i64 / (SQUARE >> 64) as i64;
    let rest = column - i128::from(upper) * SQUARE + carry;
    // The shifts come to the 108 of the inverse, and the last one rounds.
    let lower = ((wide((rest >> 38) as i64, INVERSE) >> 64) as i64 + 32) >> 6;
    (
        wide(upper, BASE) + i128::from(lower),
        (rest as i64).wrapping_sub(lower.wrapping_mul(BASE)),
    )
}

/// The full product of two limbs.
#[inline(always)]
pub(super) const fn wide(a: i64, b: i64) -> i128 {
    (a as i128).wrapping_mul(b as i128)
}

/// `a · b / 2^64`, rounded.
#[inline(always)]
pub(super) fn mul_high(a: i64, b: i64) -> i64 {
    let product = wide(a, b);
    ((product >> 64) as i64).wrapping_sub(product as i64 >> 63)
}
