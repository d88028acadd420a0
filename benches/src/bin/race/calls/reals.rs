//! The calls that give a real root to some precision, with their peers and targets.

use malachite::Natural;
use malachite::base::num::arithmetic::traits::{FloorRoot, FloorSqrt};
use mrng_root::{Base, BigUint, Radicand, Request, Rounding};
use rug::ops::Pow;
use rug::{Complete, Float, Integer};

use super::operands::{Decimal, Scaled, Size, decimals, numbers, words};
use super::{Call, Entrant};
use crate::groups::PAPER_DIGITS;
use crate::names::{
    FLINT, GMP, MALACHITE, MPFR_CBRT, MPFR_POW, MPFR_REC_SQRT, MPFR_ROOTN, MPFR_SQRT, MRNG,
};
use crate::peers::{float, served};
use crate::row::{NO_TARGET, Steps};

const TEXT_OVER_MPFR: Steps = &[(16, 1.0), (1_001, 1.5)];
const SQUARE_TEXT: Steps = &[(16, 0.9), (1_000_000, 30.0), (2_000_001, NO_TARGET)];
const CUBE_TEXT: Steps = &[(16, 0.9)];
const FROM_TEXT: Steps = &[(34, 1.0), (3_001, NO_TARGET)];
const FRACTIONAL: Steps = &[(100, 1.0)];
const SCALED: Steps = &[(100, 0.9), (1_000, 1.0), (10_000, 1.2), (100_000, 3.0)];
const BINARY: Steps = &[(30, 0.5), (150, 1.0), (10_000, 1.2), (100_000, 2.0)];

const MILLION: usize = 1_000_000;

pub(super) fn calls() -> Vec<Call> {
    let groups = [text(), from_text(), fractional(), scaled(), binary()];
    groups.into_iter().flatten().collect()
}

fn gmp_root(x: &Scaled<Integer>, size: Size) -> Integer {
    match size.degree {
        2 => x.0.sqrt_ref().complete(),
        degree => x.0.root_ref(degree).complete(),
    }
}

fn malachite_root(x: &Scaled<Natural>, size: Size) -> Natural {
    match size.degree {
        2 => (&x.0).floor_sqrt(),
        degree => (&x.0).floor_root(u64::from(degree)),
    }
}

/// GMP's integer root and its conversion. `to_string` would go through a formatter and copy the text.
pub(crate) fn gmp_text() -> Entrant {
    Entrant::new(GMP, |x, size| gmp_root(x, size).to_string_radix(10))
}

#[rustfmt::skip]
fn text() -> Vec<Call> {
    let root = |n, longest| {
        let work = if n <= 3 { "`root` of a word, n = 2 and 3" } else { "`root` of a word, higher n" };
        Call::new("text/#", work, n, words, ours!(|&p: &u64, s| lib::root(p, s.degree, s.digits)))
            .within(16..=longest)
            .beside([float::of_word(MPFR_ROOTN, 1, Float::root).up_to(PAPER_DIGITS).targets(TEXT_OVER_MPFR)])
    };
    let malachite = || Entrant::new(MALACHITE, |x, s| malachite_root(x, s).to_string()).up_to(PAPER_DIGITS);
    let flint = || Entrant::custom(FLINT, |job| served::flint(job.inputs()[0], job.size));
    vec![
        root(2, 2 * MILLION).beside([
            gmp_text().targets(SQUARE_TEXT),
            float::of_word(MPFR_SQRT, 1, |x, _| x.sqrt()).up_to(PAPER_DIGITS),
            malachite(),
            // The group `long` takes over from there.
            flint().up_to(MILLION - 1),
        ]),
        root(3, MILLION).beside([
            gmp_text().targets(CUBE_TEXT),
            float::of_word(MPFR_CBRT, 1, |x, _| x.cbrt()).up_to(PAPER_DIGITS),
            malachite(),
        ]),
        // At these degrees the scaled radicand is so long that an integer root is far behind.
        root(7, PAPER_DIGITS).beside([flint()]),
        root(541, PAPER_DIGITS).beside([flint()]),
        root(104_729, PAPER_DIGITS).at([100, PAPER_DIGITS]).beside([flint()]),
    ]
}

#[rustfmt::skip]
fn from_text() -> Vec<Call> {
    let root = |n| {
        let ours = ours!(|x: &Decimal, s| lib::root(x.0.parse::<lib::Radicand>()?, s.degree, s.digits));
        Call::new("from-text/#", "`root` of long text", n, decimals, ours)
            .within(16..=PAPER_DIGITS)
            .beside([float::of_text(MPFR_ROOTN, Float::root).targets(FROM_TEXT)])
    };
    vec![root(2).beside([float::of_text(MPFR_SQRT, |x, _| x.sqrt())]), root(7)]
}

/// Degrees with small terms, with those of a day count, and with the largest primes that may be terms.
#[rustfmt::skip]
fn fractional() -> Vec<Call> {
    let root = |(numerator, denominator): (u32, u32)| {
        let ours = Entrant::new(MRNG, move |&p: &u64, s| {
            mrng_root::root_as(p, s.degree.into(), Request::digits(s.digits).power(denominator))
        });
        let pow = float::of_word(MPFR_POW, denominator, move |x, numerator| {
            // The exponent's error grows by the radicand's logarithm.
            let exponent = Float::with_val(x.prec() + 8, denominator) / numerator;
            x.pow(exponent)
        });
        Call::new(&format!("fraction/#:{denominator}"), "A fractional degree", numerator, words, (ours, None))
            .at([30, 100, 150, 300, 1_000, 3_000, 10_000, PAPER_DIGITS])
            .beside([pow.targets(FRACTIONAL)])
    };
    [(3, 2), (365, 91), (4_294_967_291, 4_294_967_279)].map(root).into()
}

#[rustfmt::skip]
fn scaled() -> Vec<Call> {
    let root = |n| {
        let ours = ours!(|&p: &u64, s| lib::scaled_root(p, s.degree, s.digits));
        Call::new("scaled/#", "`scaled_root`", n, words, ours)
            .within(16..=MILLION)
            .beside([Entrant::new(GMP, gmp_root).targets(SCALED), Entrant::new(MALACHITE, malachite_root)])
    };
    vec![root(2), root(3)]
}

/// A float in and a float out, rounded to nearest.
#[rustfmt::skip]
fn binary() -> Vec<Call> {
    let root = |degree: i32, peer: Entrant| {
        let today = Entrant::new(MRNG, move |x: &BigUint, s| {
            let request = Request::significant(s.bits as usize).base(Base::Binary).rounding(Rounding::Nearest);
            mrng_root::root_value(Radicand::binary(x, s.exponent().into())?, degree.into(), request)
        });
        let before = earlier!(move |x: &lib::BigUint, s| {
            let request = lib::Request::significant(s.bits as usize).base(lib::Base::Binary);
            lib::root_as(x, degree.into(), request.rounding(lib::Rounding::Nearest)).map(|root| root.significand())
        });
        let work = if degree == 2 { "`root_value` in base 2, n = 2" } else { "`root_value` in base 2, other n" };
        Call::new(&format!("binary/{degree}"), work, degree.unsigned_abs(), numbers, (today, before))
            .beside([peer.targets(BINARY)])
    };
    vec![
        root(2, Entrant::new(MPFR_SQRT, |x: &Float, s| Float::with_val(s.bits, x.sqrt_ref()))),
        root(-2, Entrant::new(MPFR_REC_SQRT, |x: &Float, s| Float::with_val(s.bits, x.recip_sqrt_ref()))),
        root(3, Entrant::new(MPFR_CBRT, |x: &Float, s| Float::with_val(s.bits, x.cbrt_ref()))),
        root(7, Entrant::new(MPFR_ROOTN, |x: &Float, s| Float::with_val(s.bits, x.root_ref(s.degree)))),
    ]
}
