//! The calls that take and give integers, with their peers and targets.

use std::cell::RefCell;
use std::rc::Rc;

use dashu_int::UBig;
use dashu_int::ops::{SquareRoot, SquareRootRem};
use malachite::Natural;
use malachite::base::num::arithmetic::traits::{FloorRoot, FloorSqrt, RootRem, SqrtRem};
use mrng_root::{BigUint, num_bigint_04 as old};
use rug::ops::Pow;
use rug::{Complete, Integer};

use super::operands::{Cases, Factors, Job, Size, non_powers, numbers, powers, radicands};
use super::{Call, Entrant, NO_SLOWER_AT_ALL};
use crate::answer::ToAnswer;
use crate::names::{DASHU, GMP, MALACHITE, MRNG, NUM_BIGINT, PLAIN};
use crate::row::Steps;
use crate::timing::Rival;

const LEVEL: Steps = &[(0, 0.7), (30, 1.0)];
const SQRT: Steps = &[(0, 0.7), (30, 1.0), (10_001, 1.2), (100_000, 3.5)];
const SQRT_OVER_DASHU: Steps = &[(20, 1.0)];
const CBRT: Steps = &[(0, 0.7), (30, 1.0), (10_001, 1.2), (100_000, 4.0)];
const NTH_ROOT: Steps = &[(0, 0.7), (30, 1.0), (10_001, 1.2)];
const SQRT_REM: Steps = &[(0, 0.7), (30, 1.0), (100_000, 3.0)];
const TO_DECIMAL: Steps = &[(0, 0.7), (30, 1.0), (100_000, 4.0)];
const FROM_DECIMAL: Steps = &[(0, 0.7), (30, 1.0), (100_000, 2.5)];
const MUL: Steps = &[(150, 0.7), (2_000, 1.0)];

const MILLION: usize = 1_000_000;
const LONGEST: usize = 10_000_000;

/// Beyond this, the roots of num-bigint and the higher ones of dashu are far behind the others.
const SHORT: usize = 300;

const SIZES_OF_FORMS: [usize; 6] = [9, 30, 100, 1_000, 10_000, 100_000];

pub(super) fn calls() -> Vec<Call> {
    let groups = [roots(), remainders(), tests(), arithmetic(), forms()];
    groups.into_iter().flatten().collect()
}

fn gmp_sqrt(x: &Integer, _: Size) -> Integer {
    x.sqrt_ref().complete()
}

fn gmp_root(x: &Integer, size: Size) -> Integer {
    x.root_ref(size.degree).complete()
}

fn gmp_root_rem(x: &Integer, size: Size) -> (Integer, Integer) {
    x.root_rem_ref(size.degree).complete()
}

#[rustfmt::skip]
fn roots() -> Vec<Call> {
    let higher = |targets| [
        Entrant::new(GMP, gmp_root).targets(targets),
        Entrant::new(MALACHITE, |x: &Natural, s| x.floor_root(u64::from(s.degree))).up_to(MILLION),
        Entrant::new(DASHU, |x: &UBig, s| x.nth_root(s.degree as usize)).up_to(SHORT),
        Entrant::new(NUM_BIGINT, |x: &BigUint, s| x.nth_root(s.degree)).up_to(SHORT),
    ];
    let nth_root = || ours!(|x: &lib::BigUint, s| lib::nth_root(x, s.degree));
    vec![
        Call::new("integer/#", "`sqrt`", 2, radicands, ours!(|x: &lib::BigUint, _| lib::sqrt(x)))
            .within(0..=LONGEST)
            .beside([
                Entrant::new(GMP, gmp_sqrt).targets(SQRT),
                Entrant::new(MALACHITE, |x: &Natural, _| x.floor_sqrt()).up_to(MILLION),
                Entrant::new(DASHU, |x: &UBig, _| x.sqrt()).up_to(MILLION).targets(SQRT_OVER_DASHU),
                Entrant::new(NUM_BIGINT, |x: &BigUint, _| x.sqrt()).up_to(SHORT),
            ]),
        Call::new("integer/#", "`cbrt`, `nth_root`", 3, radicands, ours!(|x: &lib::BigUint, _| lib::cbrt(x)))
            .within(0..=LONGEST)
            .beside(higher(CBRT)),
        Call::new("integer/#", "`cbrt`, `nth_root`", 7, radicands, nth_root())
            .beside(higher(NTH_ROOT)),
        Call::new("integer/#-of-power", "`cbrt`, `nth_root`", 7, powers, nth_root())
            .within(0..=100_000)
            .beside([Entrant::new(GMP, gmp_root).targets(LEVEL)]),
    ]
}

#[rustfmt::skip]
fn remainders() -> Vec<Call> {
    let higher = |n| {
        let ours = ours!(|x: &lib::BigUint, s| lib::nth_root_rem(x, s.degree));
        Call::new("remainder/#", "`nth_root_rem`", n, radicands, ours).beside([
            Entrant::new(GMP, gmp_root_rem).targets(LEVEL),
            Entrant::new(MALACHITE, |x: &Natural, s| x.root_rem(u64::from(s.degree))).up_to(100_000),
        ])
    };
    let square = Call::new("remainder/#", "`sqrt_rem`", 2, radicands, ours!(|x: &lib::BigUint, _| lib::sqrt_rem(x)))
        .within(0..=LONGEST)
        .beside([
            Entrant::new(GMP, |x: &Integer, _| x.sqrt_rem_ref().complete()).targets(SQRT_REM),
            Entrant::new(MALACHITE, |x: &Natural, _| x.sqrt_rem()).up_to(MILLION),
            Entrant::new(DASHU, |x: &UBig, _| x.sqrt_rem()).up_to(MILLION),
        ]);
    vec![square, higher(3), higher(7)]
}

/// `mpz_root`. rug drops its return value, which is therefore found again off the clock.
fn gmp_exact_root() -> Entrant {
    Entrant::custom(GMP, |job: &Job| {
        let size = job.size;
        let is_exact = |root: &Integer| job.operands.contains(&root.pow(size.degree).complete());
        let answer = |root| Some(root).filter(is_exact).answer();
        let work = move |x: &Integer| gmp_root(x, size);
        Ok(Rival::over(GMP, job.inputs(), work, answer))
    })
}

#[rustfmt::skip]
fn tests() -> Vec<Call> {
    let kinds: [(&str, Cases, usize); 2] = [("power", powers, MILLION), ("other", non_powers, 30_000)];
    let calls = kinds.into_iter().flat_map(|(kind, cases, longest)| {
        let exact_root = |n| {
            let ours = ours!(|x: &lib::BigUint, s| lib::exact_root(x, s.degree));
            Call::new(&format!("exact/#/{kind}"), "`exact_root`", n, cases, ours)
                .within(0..=longest)
                .beside([gmp_exact_root().targets(LEVEL)])
        };
        let square = ours!(|x: &lib::BigUint, _| lib::is_perfect_square(x));
        let power = ours!(|x: &lib::BigUint, _| lib::perfect_power(x).is_some());
        [
            exact_root(2),
            exact_root(3),
            Call::new(&format!("perfect/square/{kind}"), "`is_perfect_square`", 2, cases, square)
                .within(0..=longest)
                .beside([Entrant::new(GMP, |x: &Integer, _| x.is_perfect_square()).targets(LEVEL)]),
            Call::new(&format!("perfect/power/{kind}"), "`perfect_power`", 3, cases, power)
                .within(0..=longest.min(100_000))
                .beside([Entrant::new(GMP, |x: &Integer, _| x.is_perfect_power()).targets(LEVEL)]),
        ]
    });
    calls.collect()
}

#[rustfmt::skip]
fn arithmetic() -> Vec<Call> {
    let mul = ours!({
        let engine = Rc::new(RefCell::new(lib::Engine::new()));
        move |x: &Factors<lib::BigUint>, _| engine.borrow_mut().mul(&x.0, &x.1)
    });
    vec![
        Call::new("decimal/write", "`to_decimal`", 1, numbers, ours!(|x: &lib::BigUint, _| lib::to_decimal(x)))
            .within(0..=LONGEST)
            .beside([
                Entrant::new(GMP, |x: &Integer, _| x.to_string_radix(10)).targets(TO_DECIMAL),
                Entrant::new(MALACHITE, |x: &Natural, _| x.to_string()).up_to(MILLION),
                Entrant::new(DASHU, |x: &UBig, _| x.to_string()).up_to(MILLION),
            ]),
        Call::new("decimal/read", "`from_decimal`", 1, numbers, ours!(|x: &String, _| lib::from_decimal(x)))
            .within(0..=LONGEST)
            .beside([
                Entrant::new(GMP, |x: &String, _| x.parse::<Integer>()).targets(FROM_DECIMAL),
                Entrant::new(MALACHITE, |x: &String, _| x.parse::<Natural>()).up_to(MILLION),
                Entrant::new(DASHU, |x: &String, _| x.parse::<UBig>()).up_to(MILLION),
            ]),
        Call::new("mul", "`Engine::mul`", 1, numbers, mul).beside([
            Entrant::new(GMP, |x: &Factors<Integer>, _| (&x.0 * &x.1).complete()).targets(MUL),
            Entrant::new(MALACHITE, |x: &Factors<Natural>, _| &x.0 * &x.1),
            Entrant::new(DASHU, |x: &Factors<UBig>, _| &x.0 * &x.1),
            Entrant::new(NUM_BIGINT, |x: &Factors<BigUint>, _| &x.0 * &x.1).up_to(3_000),
        ]),
    ]
}

/// The other integer types. Their target is the plain function, with a conversion by hand.
#[rustfmt::skip]
fn forms() -> Vec<Call> {
    let newer = |x: &old::BigUint| BigUint::new(x.to_u32_digits());
    let older = |x: BigUint| old::BigUint::new(x.to_u32_digits());
    let (signed, version) = ("`signed`", "`num_bigint_04`");
    let old_sqrt = Entrant::new(MRNG, |x: &old::BigUint, _| old::sqrt(x));
    let old_cbrt = Entrant::new(MRNG, |x: &old::BigUint, _| old::cbrt(x));
    let calls = [
        (
            Call::new("signed/sqrt", signed, 2, radicands, ours!(|x: &lib::BigInt, _| lib::signed::sqrt(x))),
            Entrant::new(PLAIN, |x: &BigUint, _| mrng_root::BigInt::from(mrng_root::sqrt(x))),
            Entrant::new(GMP, gmp_sqrt),
        ),
        (
            Call::new("signed/remainder", signed, 3, radicands,
                ours!(|x: &lib::BigInt, s| lib::signed::nth_root_rem(x, s.degree))),
            Entrant::new(PLAIN, |x: &BigUint, s| mrng_root::nth_root_rem(x, s.degree)
                .map(|both| (mrng_root::BigInt::from(both.0), mrng_root::BigInt::from(both.1)))),
            Entrant::new(GMP, gmp_root_rem),
        ),
        (
            Call::new("num-bigint-04/sqrt", version, 2, radicands, (old_sqrt, None)),
            Entrant::new(PLAIN, move |x: &old::BigUint, _| older(mrng_root::sqrt(&newer(x)))),
            Entrant::new(NUM_BIGINT, |x: &old::BigUint, _| x.sqrt()).up_to(10_000),
        ),
        (
            Call::new("num-bigint-04/cbrt", version, 3, radicands, (old_cbrt, None)),
            Entrant::new(PLAIN, move |x: &old::BigUint, _| older(mrng_root::cbrt(&newer(x)))),
            Entrant::new(NUM_BIGINT, |x: &old::BigUint, _| x.cbrt()).up_to(10_000),
        ),
    ];
    let complete = |(call, plain, peer): (Call, Entrant, _)| {
        call.at(SIZES_OF_FORMS).beside([plain.targets(NO_SLOWER_AT_ALL), peer])
    };
    calls.map(complete).into()
}
