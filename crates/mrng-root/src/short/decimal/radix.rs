//! The two radices B of a limb, and the carries in each.

/// A power B of the digit r, at most 2^50, so that a limb of up to 2B is exact in a double.
pub(super) trait Radix: Copy {
    const IS_DECIMAL: bool;
    /// r.
    const DIGIT: i64 = if Self::IS_DECIMAL { 10 } else { 2 };
    /// The digits in a limb.
    const WIDTH: u32;
    /// B.
    const BASE: i64 = Self::DIGIT.pow(Self::WIDTH);
    /// The whole bits in B.
    const BITS: u32 = Self::BASE.ilog2();

    /// r^`exponent`, for an exponent of at most `WIDTH` + 1.
    #[inline(always)]
    fn power(exponent: u32) -> i64 {
        // A table in binary too, since one product is cheaper than the shift of an `i128`.
        let powers = &const {
            let (mut powers, mut index) = ([1; 64], 1);
            while index <= Self::WIDTH as usize + 1 {
                powers[index] = Self::DIGIT * powers[index - 1];
                index += 1;
            }
            powers
        };
        powers[exponent as usize]
    }

    /// The number of digits in a positive value.
    fn length(value: u128) -> u32;

    /// Writes `column + carry` as high·B + low, exactly. The low part is from −0.55·B to B,
    /// and it is 0 if B divides the sum.
    fn split(column: i128, carry: i128) -> (i128, i64);
}

#[derive(Clone, Copy)]
pub(super) struct Binary;

impl Radix for Binary {
    const IS_DECIMAL: bool = false;
    const WIDTH: u32 = 50;

    #[inline(always)]
    fn length(value: u128) -> u32 {
        u128::BITS - value.leading_zeros()
    }

    #[inline(always)]
    fn split(column: i128, carry: i128) -> (i128, i64) {
        let sum = column + carry;
        (sum >> Self::WIDTH, sum as i64 & (Self::BASE - 1))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Decimal;

impl Radix for Decimal {
    const IS_DECIMAL: bool = true;
    const WIDTH: u32 = 15;

    #[inline(always)]
    fn length(value: u128) -> u32 {
        value.ilog10() + 1
    }

    /// A rough quotient by B² leaves less than 2^100, whose quotient by B one product gives to
    /// within 0.03. The parts are exact however the quotients err.
    #[inline(always)]
    fn split(column: i128, carry: i128) -> (i128, i64) {
        const SQUARE: i128 = wide(Decimal::BASE, Decimal::BASE);
        const INVERSE: i64 = ((1 << 108) / Decimal::BASE as i128) as i64;
        let upper = (column >> 64) as i64 / (SQUARE >> 64) as i64;
        let rest = column - i128::from(upper) * SQUARE + carry;
        let lower = ((wide((rest >> 38) as i64, INVERSE) >> 64) as i64 + 32) >> 6;
        (
            wide(upper, Self::BASE) + i128::from(lower),
            (rest as i64).wrapping_sub(lower.wrapping_mul(Self::BASE)),
        )
    }
}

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
