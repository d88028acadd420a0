//! What GMP and MPFR say a root is.

use mrng::root::{BigUint, Rounding};
use rug::float::Round;
use rug::integer::Order;
use rug::ops::{AssignRound, MulAssignRound, Pow};
use rug::{Float, Integer};

/// The largest scaled radicand, in bits, that GMP is asked to form.
const MAX_SCALED_BITS: u64 = 1 << 21;

/// mantissa·10^exponent, not negative.
#[derive(Clone)]
pub(crate) struct Decimal {
    pub(crate) mantissa: Integer,
    pub(crate) exponent: i64,
}

impl<T: Into<Integer>> From<(T, i64)> for Decimal {
    fn from((mantissa, exponent): (T, i64)) -> Self {
        let mantissa = mantissa.into();
        Self { mantissa, exponent }
    }
}

/// A root counted in halves of its last digit, which settles every rounding mode.
#[derive(Debug, PartialEq)]
pub(crate) struct Halves {
    floor: Integer,
    exact: bool,
}

impl Halves {
    /// The root of `radicand`, to `digits` places in `base`.
    pub(crate) fn of(radicand: &Decimal, degree: u32, base: u32, digits: usize) -> Self {
        let scale = power(base, digits as i64) << 1u32;
        let scaled_bits = u64::from(scale.significant_bits()) * u64::from(degree)
            + radicand.exponent.unsigned_abs() * 4;
        if scaled_bits <= MAX_SCALED_BITS {
            Self::by_gmp(radicand, degree, &scale)
        } else {
            Self::if_rational(radicand, degree, &scale)
                .unwrap_or_else(|| Self::by_mpfr(radicand, degree, &scale))
        }
    }

    fn by_gmp(radicand: &Decimal, degree: u32, scale: &Integer) -> Self {
        let numerator = power(10, radicand.exponent) * &radicand.mantissa;
        let numerator = numerator * Integer::from(scale.pow(degree));
        let (quotient, lost) = numerator.div_rem(power(10, -radicand.exponent));
        let (floor, remainder) = quotient.root_rem(Integer::new(), degree);
        let exact = lost == 0 && remainder == 0;
        Self { floor, exact }
    }

    /// A decimal is a perfect power if its twos, its fives and the rest of it each are.
    fn if_rational(radicand: &Decimal, degree: u32, scale: &Integer) -> Option<Self> {
        let mut rest = radicand.mantissa.clone();
        let (mut numerator, mut denominator) = (scale.clone(), Integer::from(1));
        for prime in [2, 5] {
            let count = i64::from(rest.remove_factor_mut(&prime.into())) + radicand.exponent;
            if count % i64::from(degree) != 0 && rest != 0 {
                return None;
            }
            numerator *= power(prime, count / i64::from(degree));
            denominator *= power(prime, -count / i64::from(degree));
        }
        let (root, remainder) = rest.root_rem(Integer::new(), degree);
        let (floor, lost) = (numerator * root).div_rem(denominator);
        let exact = lost == 0;
        (remainder == 0).then_some(Self { floor, exact })
    }

    /// Encloses an irrational root by rounding every step down, then every step up.
    fn by_mpfr(radicand: &Decimal, degree: u32, scale: &Integer) -> Self {
        let mut precision = scale.significant_bits() + 64;
        loop {
            let [low, high] = [Round::Down, Round::Up].map(|direction| {
                let mut bound = Float::new(precision);
                let ten = Float::with_val(4, 10);
                bound.assign_round((&ten).pow(radicand.exponent), direction);
                bound.mul_assign_round(&radicand.mantissa, direction);
                bound.root_round(degree, direction);
                bound.mul_assign_round(scale, direction);
                bound.to_integer_round(Round::Down).expect("finite").0
            });
            if low == high {
                let (floor, exact) = (low, false);
                return Self { floor, exact };
            }
            precision *= 2;
        }
    }

    /// Whether the digits hold the whole root.
    pub(crate) fn is_exact(&self) -> bool {
        self.exact && self.floor.is_even()
    }

    /// The digits as one integer.
    pub(crate) fn rounded(&self, rounding: Rounding) -> Integer {
        let down = Integer::from(&self.floor >> 1u32);
        let goes_up = match rounding {
            Rounding::Down => false,
            Rounding::Up => !self.is_exact(),
            Rounding::Nearest => self.floor.is_odd() && (!self.exact || down.is_odd()),
            _ => unimplemented!("rounding {rounding}"),
        };
        down + u32::from(goes_up)
    }
}

/// base^exponent, or 1 if the exponent is negative.
pub(crate) fn power(base: u32, exponent: i64) -> Integer {
    Integer::from(base).pow(u32::try_from(exponent.max(0)).expect("the exponent fits"))
}

pub(crate) fn to_biguint(number: &Integer) -> BigUint {
    BigUint::new(number.to_digits(Order::Lsf))
}

#[test]
fn gmp_and_mpfr_agree_with_each_other() {
    let scale = power(10, 30) * 2;
    for mantissa in 0..300 {
        for (exponent, degree) in [(0, 2), (-2, 2), (-93, 3), (7, 5), (-202, 101)] {
            let radicand = Decimal::from((mantissa, exponent));
            let enclosed = Halves::if_rational(&radicand, degree, &scale)
                .unwrap_or_else(|| Halves::by_mpfr(&radicand, degree, &scale));
            assert_eq!(enclosed, Halves::by_gmp(&radicand, degree, &scale));
        }
    }
}
