//! Each operation's bound holds for the ends of its operands.

use alloc::string::ToString;
use alloc::vec;

use num_bigint::BigUint;

use super::*;
use crate::number::radicand::Power;
use crate::short::decimal::arena::with_arena;
use crate::short::decimal::columns::{BLOCK, Columns};
use crate::short::decimal::convert::OVERHANG;
use crate::short::decimal::float::MAX_LIMBS;
use crate::short::decimal::import::Digits;
use crate::short::decimal::remainder::Remainder;
use crate::short::decimal::{KeptPower, newton, product, schoolbook};

const MOST_LIMBS: usize = 45;

fn any_error() -> impl Strategy<Value = u64> {
    prop_oneof![Just(0), 0..1u64 << 40]
}

/// Checks that `result` raised to `degree` and multiplied by `divisor` spans `target`. Each pair
/// is a lower and an upper end.
fn assert_spans(result: [Exact; 2], degree: u32, divisor: Option<[Exact; 2]>, target: [Exact; 2]) {
    let [mut low, mut high] = result.map(|end| end.pow(degree));
    if let Some([small, large]) = divisor {
        (low, high) = (low.times(&large), high.times(&small));
    }
    assert!(low.is_at_most(&target[0]) && target[1].is_at_most(&high));
}

fn check_operations(shapes: &[Shape; 2], errors: [u64; 2], limbs: usize, cpu: Cpu) {
    let digits = [shapes[0].limbs(), shapes[1].limbs()];
    let [a, b] =
        [0, 1].map(|side| Float::new(&digits[side], shapes[side].exponent, errors[side]).unwrap());
    let ends = |float| [-1, 1].map(|sign| Exact::end(float, limbs, sign));
    let product_of = |a, b| [0, 1].map(|end| ends(a)[end].times(&ends(b)[end]));
    let mut room = vec![0.0; Columns::room(MOST_LIMBS + 1)];
    let (columns, mut out) = (
        &mut Columns::new(Some(cpu), &mut room),
        vec![vec![0; limbs]; 4],
    );
    let [first, second, third, fourth] = &mut out[..] else {
        unreachable!()
    };

    assert_spans(
        ends(product::mul(a, b, first, columns).unwrap()),
        1,
        None,
        product_of(a, b),
    );
    assert_spans(
        ends(product::square(a, second, columns).unwrap()),
        1,
        None,
        product_of(a, a),
    );
    assert_spans(
        ends(schoolbook::quotient(a, b, third, columns).unwrap()),
        1,
        Some(ends(b)),
        ends(a),
    );
    assert_spans(
        ends(schoolbook::square_root(a, fourth, columns).unwrap()),
        2,
        None,
        ends(a),
    );
}

/// `aim` is the share of the limbs that the steps are planned for, so any term may be the largest.
fn check_root(shape: &Shape, error: u64, degree: u32, limbs: usize, aim: f64, cpu: Cpu) {
    let digits = shape.limbs();
    let a = Float::new(&digits, shape.exponent, error).unwrap();
    let bits = (limbs as u32 * BITS).saturating_sub((aim * 90.0) as u32);
    with_arena(limbs, (newton::BUFFERS, 0), Some(cpu), |arena| {
        let root = newton::root(a, degree, bits, arena).unwrap();
        let mut padded = root.limbs.to_vec();
        padded.resize(limbs, 0);
        let middle = Exact::of(&padded, root.exponent);
        let ends = [-1, 1].map(|sign| Exact {
            value: &middle.value + BigInt::from(root.radius) * sign,
            ..middle
        });
        assert_spans(
            ends,
            degree,
            None,
            [-1, 1].map(|sign| Exact::end(a, limbs, sign)),
        );
    });
}

fn check_import(digits: Digits<'_>, value: &BigUint, limbs: usize) {
    with_arena(limbs, (5, OVERHANG), None, |arena| {
        let float = digits.import(arena).unwrap();
        let value = Exact {
            value: value.clone().into(),
            exponent: 0,
        };
        let ends = [-1, 1].map(|sign| Exact::end(float, limbs, sign));
        assert_spans(ends, 1, None, [value.clone(), value]);
    });
}

fn check_power(base: u8, exponent: u32, precisions: [usize; 2]) {
    let (mut kept, value) = (
        KeptPower::default(),
        Exact {
            value: BigInt::from(base).pow(exponent),
            exponent: 0,
        },
    );
    for limbs in precisions {
        let float = kept
            .get(
                Power {
                    base,
                    exponent: exponent.into(),
                },
                limbs,
                None,
            )
            .unwrap();
        let ends = [-1, 1].map(|sign| Exact::end(float, limbs, sign));
        assert_spans(ends, 1, None, [value.clone(), value.clone()]);
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn products_quotients_and_square_roots_hold_their_values(
        shapes in [any_shape(MOST_LIMBS), any_shape(MOST_LIMBS)], errors in [any_error(), any_error()],
        limbs in 2..MOST_LIMBS, cpu in any_cpu(),
    ) {
        check_operations(&shapes, errors, limbs, cpu);
    }

    #[test]
    fn enclosures_hold_the_root(
        shape in any_shape(30), error in any_error(), degree in prop_oneof![3..6u32, 3..40u32],
        limbs in prop_oneof![2..5usize, 2..30usize], aim in 0.0..1.0, cpu in any_cpu(),
    ) {
        check_root(&shape, error, degree, limbs, aim, cpu);
    }

    #[test]
    fn imports_hold_the_integer(
        words in prop::collection::vec(prop_oneof![Just(0), Just(u32::MAX), any::<u32>()], 0..40), limbs in 2..20usize,
    ) {
        let value = BigUint::new(words) + 1u8;
        let text = value.to_string();
        let word = u128::try_from(&value).ok().map(Digits::Word);
        for digits in [Digits::Binary(&value), Digits::Decimal(text.as_bytes())].into_iter().chain(word) {
            check_import(digits, &value, limbs);
        }
    }

    #[test]
    fn a_kept_power_holds_its_value_at_any_later_precision(
        base in prop::sample::select(&[2u8, 5]), exponent in 1..3_000u32, precisions in [2..30usize, 2..30usize],
    ) {
        check_power(base, exponent, precisions);
    }

    #[test]
    fn splitting_is_exact_and_finds_zeros(high in -1i128 << 68..1 << 68, low in prop_oneof![Just(0), any::<i64>()], carry in -1i128 << 68..1 << 68) {
        let sum = high * i128::from(BASE) + i128::from(low % BASE);
        let (quotient, limb) = split(sum - carry, carry);
        prop_assert_eq!(quotient * i128::from(BASE) + i128::from(limb), sum);
        prop_assert!(limb.abs() <= BASE / 100 * 55);
    }
}

#[test]
fn the_longest_columns_of_the_largest_limbs_are_exact() {
    let (len, largest) = (MAX_LIMBS + OVERHANG, 1 << 51);
    let mut room = vec![0.0; Columns::room(len)];
    for cpu in Cpu::all() {
        for (a, b) in [
            (-largest, -largest),
            (-largest, largest - 1),
            (largest - 1, largest - 1),
        ] {
            let (mut columns, factors) = (
                Columns::new(Some(cpu), &mut room),
                [vec![a; len], vec![b; len]],
            );
            columns.set_first(&factors[0], 0);
            columns.set_second(&factors[1], 0);
            let block = columns.product((&factors[0], &factors[1]), len - 1, BLOCK, 10);
            assert_eq!(
                block,
                core::array::from_fn(|lane| 10 * wide(a, b) * (len - lane) as i128)
            );
        }
    }
}

#[test]
fn an_enclosure_covers_the_limbs_that_it_cuts() {
    let largest = 2 * BASE - 1;
    let limbs = [BASE / 2, 1, largest, largest];
    let cut = Float::new(&limbs, 0, 0).unwrap().enclosure(2);
    let high = Exact::of(&[cut.limbs[0], cut.limbs[1] + cut.radius as i64], 0);
    assert!(Exact::of(&limbs, 0).is_at_most(&high));
}

#[test]
fn the_checks_refuse_what_the_bounds_do_not_cover() {
    let float = |lead, error| Float::new(&[lead], 0, error).is_some();
    assert!(
        float(BASE / 2, 0)
            && !float(BASE / 20, 0)
            && !float(2 * BASE - 1, 0)
            && !float(BASE / 2, 1 << 50)
    );

    let remainder = Remainder::new;
    assert!(
        remainder(1 << 62).advance(0, 0).is_some() && remainder(1 << 63).advance(0, 0).is_none()
    );
    assert!(
        remainder(wide(BASE, BASE)).finish().is_some()
            && remainder(-5 * wide(BASE, BASE)).finish().is_none()
    );

    // A quotient that resumes from limbs which are off by 3 needs a limb of 3B.
    let (one, columns) = (
        Float::new(&[BASE], 0, 0).unwrap(),
        &mut Columns::new(None, &mut []),
    );
    assert!(
        schoolbook::resume_quotient(one, one, 0, 2, &mut [BASE, 1, 0], columns, |_| Some(()))
            .is_some()
    );
    assert!(
        schoolbook::resume_quotient(one, one, 0, 2, &mut [BASE, 3, 0], columns, |_| Some(()))
            .is_none()
    );
}
