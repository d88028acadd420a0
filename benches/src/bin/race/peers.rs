//! Each library's best fair call. Inputs are built and converted outside the timing.

use std::hint::black_box;

use dashu_int::UBig;
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{FloorRoot, FloorSqrt};
use malachite::base::num::conversion::traits::FromStringBase;
use mrng_benches::bits_in;
use mrng_root::BigUint;
use rug::float::Round;
use rug::ops::Pow;
use rug::{Float, Integer};

use crate::timing::Rival;

pub(crate) const MRNG: &str = "mrng";
pub(crate) const GMP: &str = "GMP";
pub(crate) const MPFR: &str = "MPFR";
pub(crate) const NEWTON: &str = "Newton on MPFR";
pub(crate) const MALACHITE: &str = "malachite";
pub(crate) const DASHU: &str = "dashu";
pub(crate) const NUM_BIGINT: &str = "num-bigint";

/// Bits beyond the last digit, enough that the floating-point peers truncate correctly.
const GUARD_BITS: u32 = 96;

/// A library's integer type.
pub(crate) trait Peer: Sized + ToString + std::fmt::LowerHex + 'static {
    const NAME: &'static str;
    fn from_hex(hex: &str) -> Self;
    fn floor_root(&self, degree: u32) -> Self;

    /// Times the integer root of the number that `hex` spells.
    fn integer_root(hex: &str, degree: u32) -> Rival<'static> {
        let radicand = Self::from_hex(hex);
        let work = move || black_box(&radicand).floor_root(black_box(degree));
        Rival::new(Self::NAME, work, |root| format!("{root:x}"))
    }

    /// Times that root and its conversion to decimal.
    fn digits(hex: &str, degree: u32) -> Rival<'static> {
        let radicand = Self::from_hex(hex);
        let work = move || black_box(&radicand).floor_root(degree).to_string();
        Rival::new(Self::NAME, work, |digits| digits)
    }
}

impl Peer for Integer {
    const NAME: &'static str = GMP;

    fn from_hex(hex: &str) -> Self {
        Self::from_str_radix(hex, 16).expect("hexadecimal digits")
    }

    fn floor_root(&self, degree: u32) -> Self {
        match degree {
            2 => self.sqrt_ref().into(),
            _ => self.root_ref(degree).into(),
        }
    }
}

impl Peer for Natural {
    const NAME: &'static str = MALACHITE;

    fn from_hex(hex: &str) -> Self {
        Self::from_string_base(16, hex).expect("hexadecimal digits")
    }

    fn floor_root(&self, degree: u32) -> Self {
        match degree {
            2 => self.floor_sqrt(),
            _ => FloorRoot::floor_root(self, u64::from(degree)),
        }
    }
}

impl Peer for UBig {
    const NAME: &'static str = DASHU;

    fn from_hex(hex: &str) -> Self {
        Self::from_str_radix(hex, 16).expect("hexadecimal digits")
    }

    // `nth_root` passes degree 2 on to the square root.
    fn floor_root(&self, degree: u32) -> Self {
        self.nth_root(degree as usize)
    }
}

impl Peer for BigUint {
    const NAME: &'static str = NUM_BIGINT;

    fn from_hex(hex: &str) -> Self {
        Self::parse_bytes(hex.as_bytes(), 16).expect("hexadecimal digits")
    }

    // `nth_root` passes degrees 2 and 3 on to `sqrt` and `cbrt`.
    fn floor_root(&self, degree: u32) -> Self {
        self.nth_root(degree)
    }
}

/// The digits of a root to find, without the point.
#[derive(Clone, Copy)]
pub(crate) struct Expansion {
    pub(crate) radicand: u32,
    pub(crate) degree: u32,
    pub(crate) digits: usize,
}

impl Expansion {
    /// radicand·10^(digits·degree), which the integer peers need.
    pub(crate) fn scaled_radicand(self) -> Integer {
        Integer::from(10).pow(self.digits as u32 * self.degree) * self.radicand
    }

    /// The digits by MPFR's own root.
    pub(crate) fn by_mpfr(self) -> String {
        let radicand = Float::with_val(32, self.radicand);
        let precision = self.precision();
        self.truncate(&match self.degree {
            2 => Float::with_val(precision, radicand.sqrt_ref()),
            3 => Float::with_val(precision, radicand.cbrt_ref()),
            degree => Float::with_val(precision, radicand.root_ref(degree)),
        })
    }

    /// The digits by an uncertified Newton loop on MPFR's arithmetic.
    pub(crate) fn by_newton(self) -> String {
        self.truncate(&self.newton(self.precision()))
    }

    fn newton(self, precision: u32) -> Float {
        if precision <= 256 {
            return Float::with_val(precision, self.radicand).root(self.degree);
        }
        // A step doubles the correct bits, less the few that the degree costs.
        let half = precision / 2 + 32;
        let root = self.newton(half);
        let power = Float::with_val(precision, (&root).pow(self.degree));
        let residual = Float::with_val(half, self.radicand - &power);
        let correction = residual / &power * &root / self.degree;
        Float::with_val(precision, &root + &correction)
    }

    fn precision(self) -> u32 {
        bits_in(self.digits) as u32 + GUARD_BITS
    }

    fn truncate(self, root: &Float) -> String {
        let count = root.to_f64().log10() as usize + 1 + self.digits;
        root.to_sign_string_exp_round(10, Some(count), Round::Zero)
            .1
    }
}
