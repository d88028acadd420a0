//! What GMP and MPFR say a root is.

use std::cmp::Ordering;

use mrng::root::{BigUint, Rounding};
use rug::float::Round;
use rug::integer::Order;
use rug::ops::{AssignRound, DivAssignRound, MulAssignRound, Pow};
use rug::{Float, Integer};

/// The largest scaled radicand, in bits, that GMP is asked to form.
const MAX_SCALED_BITS: u64 = 1 << 21;

/// mantissa/denominator·10^exponent·2^twos, not negative.
#[derive(Clone)]
pub(crate) struct Number {
    pub(crate) mantissa: Integer,
    pub(crate) denominator: Integer,
    pub(crate) exponent: i64,
    pub(crate) twos: i64,
}

impl<T: Into<Integer>> From<(T, i64)> for Number {
    fn from((mantissa, exponent): (T, i64)) -> Self {
        Self {
            mantissa: mantissa.into(),
            denominator: 1.into(),
            exponent,
            twos: 0,
        }
    }
}

impl Number {
    pub(crate) fn raised(&self, power: u32) -> Self {
        Self {
            mantissa: (&self.mantissa).pow(power).into(),
            denominator: (&self.denominator).pow(power).into(),
            exponent: self.exponent * i64::from(power),
            twos: self.twos * i64::from(power),
        }
    }

    pub(crate) fn reciprocal(self) -> Self {
        Self {
            mantissa: self.denominator,
            denominator: self.mantissa,
            exponent: -self.exponent,
            twos: -self.twos,
        }
    }

    /// Roughly, for a positive number.
    fn log2(&self) -> f64 {
        let log2 = |integer: &Integer| Float::with_val(53, integer).log2().to_f64();
        log2(&self.mantissa) - log2(&self.denominator)
            + self.exponent as f64 * 10f64.log2()
            + self.twos as f64
    }
}

/// A root counted in halves of its last digit, which settles every rounding mode.
#[derive(Debug, PartialEq)]
pub(crate) struct Halves {
    floor: Integer,
    exact: bool,
}

/// The powers of ten and of two that turn a root into halves.
type Scale = (i64, i64);

impl Halves {
    /// The root of `radicand`, to `places` after the point in `base`, or before it if negative.
    pub(crate) fn of(radicand: &Number, degree: u32, base: u32, places: i64) -> Self {
        let scale = match base {
            10 => (places, 1),
            _ => (0, places * i64::from(base.ilog2()) + 1),
        };
        let bits = |tens: i64, twos: i64| tens.unsigned_abs() * 4 + twos.unsigned_abs();
        if bits(scale.0, scale.1) * u64::from(degree) + bits(radicand.exponent, radicand.twos)
            <= MAX_SCALED_BITS
        {
            Self::by_gmp(radicand, degree, scale)
        } else {
            Self::if_rational(radicand, degree, scale)
                .unwrap_or_else(|| Self::by_mpfr(radicand, degree, scale))
        }
    }

    /// A positive root to `count` significant digits, and their places after the point.
    pub(crate) fn significant(
        radicand: &Number,
        degree: u32,
        base: u32,
        count: u64,
    ) -> (Self, i64) {
        let leading_place = radicand.log2() / f64::from(degree) / f64::from(base).log2();
        let mut places = count as i64 - 1 - leading_place.floor() as i64;
        let least = power(base, count as i64 - 1) << 1u32;
        loop {
            let halves = Self::of(radicand, degree, base, places);
            if halves.floor < least {
                places += 1;
            } else if halves.floor >= Integer::from(&least * base) {
                places -= 1;
            } else {
                return (halves, places);
            }
        }
    }

    fn by_gmp(radicand: &Number, degree: u32, scale: Scale) -> Self {
        let tens = radicand.exponent + scale.0 * i64::from(degree);
        let twos = radicand.twos + scale.1 * i64::from(degree);
        let numerator = power(10, tens) * power(2, twos) * &radicand.mantissa;
        let (quotient, lost) =
            numerator.div_rem(power(10, -tens) * power(2, -twos) * &radicand.denominator);
        let (floor, remainder) = quotient.root_rem(Integer::new(), degree);
        let exact = lost == 0 && remainder == 0;
        Self { floor, exact }
    }

    /// A fraction is a perfect power if its twos, its fives and the rest of it in lowest terms are.
    fn if_rational(radicand: &Number, degree: u32, scale: Scale) -> Option<Self> {
        if radicand.mantissa == 0 {
            return Some(Self {
                floor: Integer::ZERO,
                exact: true,
            });
        }
        let common = radicand.mantissa.clone().gcd(&radicand.denominator);
        let mut parts =
            [&radicand.mantissa, &radicand.denominator].map(|part| Integer::from(part / &common));
        let mut counts = [(2, radicand.twos, scale.1), (5, 0, 0)].map(|(prime, own, scaled)| {
            let [above, below] = parts
                .each_mut()
                .map(|part| i64::from(part.remove_factor_mut(&prime.into())));
            (
                prime,
                above - below + radicand.exponent + own,
                scale.0 + scaled,
            )
        });
        for (_, count, scaled) in &mut counts {
            if *count % i64::from(degree) != 0 {
                return None;
            }
            *count = *count / i64::from(degree) + *scaled;
        }
        let [(mut numerator, above), (mut denominator, below)] =
            parts.map(|part| part.root_rem(Integer::new(), degree));
        if above != 0 || below != 0 {
            return None;
        }
        for (prime, count, _) in counts {
            numerator *= power(prime, count);
            denominator *= power(prime, -count);
        }
        let (floor, lost) = numerator.div_rem(denominator);
        let exact = lost == 0;
        Some(Self { floor, exact })
    }

    /// Encloses an irrational root by rounding every step down, then every step up.
    fn by_mpfr(radicand: &Number, degree: u32, scale: Scale) -> Self {
        let bits =
            radicand.log2() / f64::from(degree) + scale.0 as f64 * 10f64.log2() + scale.1 as f64;
        let mut precision = bits as u32 + 64;
        loop {
            let [low, high] = [Round::Down, Round::Up].map(|direction| {
                let scaled = |tens: i64, twos: i64| {
                    let mut factor = Float::new(precision);
                    factor.assign_round((&Float::with_val(4, 10)).pow(tens), direction);
                    factor << i32::try_from(twos).expect("the exponent fits")
                };
                let mut bound = scaled(radicand.exponent, radicand.twos);
                bound.mul_assign_round(&radicand.mantissa, direction);
                bound.div_assign_round(&radicand.denominator, direction);
                bound.root_round(degree, direction);
                bound.mul_assign_round(scaled(scale.0, scale.1), direction);
                bound.to_integer_round(Round::Down).expect("finite").0
            });
            if low == high {
                let (floor, exact) = (low, false);
                return Self { floor, exact };
            }
            precision *= 2;
        }
    }

    pub(crate) fn is_tie(&self) -> bool {
        self.exact && self.floor.is_odd()
    }

    /// The digits as one integer, and how they compare with a root of this sign.
    pub(crate) fn rounded(&self, rounding: Rounding, negative: bool) -> (Integer, Ordering) {
        let down = Integer::from(&self.floor >> 1u32);
        if self.exact && self.floor.is_even() {
            return (down, Ordering::Equal);
        }
        let goes_up = match rounding {
            Rounding::Down => false,
            Rounding::Up => true,
            Rounding::Floor => negative,
            Rounding::Ceiling => !negative,
            Rounding::Nearest if self.is_tie() => down.is_odd(),
            Rounding::HalfDown if self.is_tie() => false,
            Rounding::Nearest | Rounding::HalfUp | Rounding::HalfDown => self.floor.is_odd(),
            _ => unimplemented!("rounding {rounding}"),
        };
        let ternary = if goes_up == negative {
            Ordering::Less
        } else {
            Ordering::Greater
        };
        (down + u32::from(goes_up), ternary)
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
    for (mantissa, denominator, scale) in
        (0..300).flat_map(|mantissa| [(mantissa, 1, (30, 1)), (mantissa, 72, (-1, 90))])
    {
        for (exponent, twos, degree) in [
            (0, 0, 2),
            (-2, 1, 2),
            (-93, 0, 3),
            (7, -3, 5),
            (-202, 0, 101),
        ] {
            let radicand = Number {
                denominator: denominator.into(),
                twos,
                ..(mantissa, exponent).into()
            };
            let enclosed = Halves::if_rational(&radicand, degree, scale)
                .unwrap_or_else(|| Halves::by_mpfr(&radicand, degree, scale));
            assert_eq!(enclosed, Halves::by_gmp(&radicand, degree, scale));
        }
    }
}

pub(crate) fn to_bigint(number: &Integer) -> mrng::root::BigInt {
    mrng::root::BigInt::from(to_biguint(number)) * number.cmp0() as i32
}
