//! The premises of the error bound: the twiddles' accuracy, the norms and the constants.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigInt;

use super::fixed_point::{FRACTION_BITS, PRINCIPAL_ROOTS};
use super::{Length, Transform, Twiddles, base_case};
use crate::MAX_DIGITS;
use crate::arch::{Cpu, Kernel, Vector};
use crate::long::limbs::{Notation, Radix};
use crate::long::thread_pool::ThreadPool;

const BITS: u32 = 128;

/// Machin's formula, in fixed point.
fn pi() -> BigInt {
    let arctan_of_inverse = |x: u32| -> BigInt {
        let term =
            |k: u32| (BigInt::from(1) << BITS) / BigInt::from(x).pow(2 * k + 1) / (2 * k + 1);
        (0..20).map(|k| term(2 * k) - term(2 * k + 1)).sum()
    };
    arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4
}

/// The squared distance from `point`, in fixed point, to the root of unity at
/// `turns`/2^`shift`, which comes from Taylor's series.
fn squared_distance(point: [BigInt; 2], turns: u64, shift: u32, pi: &BigInt) -> BigInt {
    let angle = (pi * 2 * turns) >> shift;
    let (mut parts, mut term) = (point, BigInt::from(1) << BITS);
    for k in 0..70 {
        parts[k % 2] -= if k % 4 < 2 {
            term.clone()
        } else {
            -term.clone()
        };
        term = ((term * &angle) >> BITS) / (k + 1);
    }
    parts[0].pow(2) + parts[1].pow(2)
}

#[test]
fn principal_roots_are_within_two_units() {
    let pi = pi();
    for (index, root) in (0..).zip(PRINCIPAL_ROOTS) {
        let point = [root.re, root.im].map(|part| BigInt::from(part) << (BITS - FRACTION_BITS));
        let distance = squared_distance(point, 1, index + 2, &pi);
        assert!(distance < BigInt::from(4) << (2 * (BITS - FRACTION_BITS)));
    }
}

/// Checks the powers of the w of `node`. Only by luck is one further off than its last rounding,
/// ε/√2, so this asks for 0.8·ε where the bound allows 1.1·ε.
fn check_powers(powers: &[[f64; 2]], depth: u32, node: usize, pi: &BigInt) {
    let reversed = (node as u64).reverse_bits() >> 1 >> (63 - depth);
    for (power, parts) in (1..).zip(powers) {
        let point = parts.map(|part| BigInt::from((part * 2f64.powi(100)) as i128) << (BITS - 100));
        let distance = squared_distance(point, power * (4 * reversed + 1), depth + 4, pi);
        assert!(
            distance * 100 < BigInt::from(64) << (2 * (BITS - 53)),
            "depth {depth}, node {node}"
        );
    }
}

/// The powers of a base node and of its four children, as a transform gets them.
struct BasePowers<'a>(&'a Twiddles, u32, usize);

impl Kernel for BasePowers<'_> {
    type Output = Vec<[f64; 2]>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        let Self(twiddles, depth, node) = self;
        let mut formed = None;
        let group = base_case::twiddles::<V>(twiddles, depth, node / V::LANES, &mut formed);
        let of_node = |cell: &[V; 2]| cell.map(|part| part.lanes()[node % V::LANES]);
        group.as_flattened().iter().map(of_node).collect()
    }
}

#[test]
fn twiddles_are_within_their_bound() {
    let pi = pi();
    let some = |depth: u32| (0..1usize << depth).rev().step_by(((1 << depth) / 12) | 1);
    for cpu in Cpu::all() {
        let mut twiddles = Twiddles::default();
        for depth in [3, 9, 10, 17] {
            let length = Length { leaf: 4, depth };
            twiddles.prepare(length, cpu.lanes()).unwrap();
            for node in some(depth) {
                let powers = cpu.run(BasePowers(&twiddles, depth, node));
                check_powers(&powers[..3], depth, node, &pi);
                for (child, powers) in (4 * node..).zip(powers[3..].chunks(3)) {
                    check_powers(powers, depth + 2, child, &pi);
                }
            }
            for depth in length.middle_depths().chain([0]) {
                for node in some(depth) {
                    check_powers(&twiddles.upper(depth)[node], depth, node, &pi);
                }
            }
        }
    }
}

#[test]
fn the_norm_counts_every_limb() {
    for (cpu, threads) in Cpu::all().flat_map(|cpu| [(cpu, 1), (cpu, 3)]) {
        for depth in [3, 4] {
            let (length, mut twiddles) = (Length { leaf: 3, depth }, Twiddles::default());
            twiddles.prepare(length, cpu.lanes()).unwrap();
            let transform = Transform {
                length,
                twiddles: &twiddles,
                cpu,
                threads: &ThreadPool::new(threads),
            };
            let data = &mut vec![0.0; length.limbs()];
            for count in [
                1,
                9,
                length.limbs() / 2 + 3,
                length.limbs() - 1,
                length.limbs(),
            ] {
                let limbs: Vec<f64> = (1..=count).map(|limb| limb as f64).collect();
                let norm = ((count * (count + 1) * (2 * count + 1) / 6) as f64).sqrt();
                assert_eq!(transform.forward(&limbs, data), norm);
                assert_eq!(transform.convolve(&limbs, None, data), norm);
            }
        }
    }
}

/// The errors met in practice are far below the worst case, so no product would show a term missing
/// from the bound. This adds them up again, pass by pass, as the derivation does.
#[test]
fn the_check_refuses_all_that_the_derivation_does_not_cover() {
    let twiddle_product = 5f64.sqrt() + 1.1;
    for (leaf, depth) in [3, 4, 5, 7]
        .into_iter()
        .flat_map(|leaf| (3..26).map(move |depth| (leaf, depth)))
    {
        let length = Length { leaf, depth };
        let first = if length.first_radix() == 2 { 1.0 } else { 2.0 };
        let mut tau = first + twiddle_product;
        let later_passes = length.middle_depths().count() + 2;
        tau += later_passes as f64 * (2.0 + twiddle_product);
        let lambda = 2.0 * 2f64.sqrt() * leaf as f64 + 3.0;
        let limit = 0.49 / ((3.0 * tau + lambda) * 2f64.powi(-53));
        assert!(!length.rounds_exactly(limit), "{length:?}");
        assert!(length.rounds_exactly(0.99 * limit), "{length:?}");
    }
}

/// So the search for a radix always ends: even limbs that are all at an extreme pass in the
/// narrowest, at twice the precision of the longest root.
#[test]
fn the_narrowest_radix_passes_at_the_limit_of_digits() {
    for (notation, digit_bits) in [(Notation::Decimal, 10f64.log2()), (Notation::Binary, 4.0)] {
        let radix = Radix::all(notation).last().unwrap();
        let limbs = 2.0 * MAX_DIGITS as f64 * digit_bits / radix.log2;
        let length = Length { leaf: 7, depth: 25 };
        assert!(2.0 * limbs < 224.0 * 2f64.powi(25));
        assert!(length.rounds_exactly(limbs * radix.max_limb().powi(2)));
    }
}
