//! The decimal layer against exact integers from `num-bigint`.

mod bounds;
mod floors;

use alloc::vec::Vec;

use num_bigint::BigInt;
use proptest::prelude::*;

use super::float::Float;
use crate::arch::Cpu;
use crate::short::decimal::radix::{BASE, BITS, WIDTH, power_of_ten, split, wide};
use crate::short::tests::seeded;

/// Limbs as shares of the largest allowed, and the first as a share of its usual range.
#[derive(Clone, Debug)]
struct Shape {
    lead: f64,
    shares: Vec<f64>,
    exponent: i64,
}

impl Shape {
    fn limbs(&self) -> Vec<i64> {
        let least = BASE / 10;
        let lead = least + (self.lead * (BASE - least) as f64) as i64;
        let others = self
            .shares
            .iter()
            .map(|share| (share * (2 * BASE - 1) as f64) as i64);
        core::iter::once(lead).chain(others).collect()
    }
}

/// Random limbs, or the worst: a small first one, and all the others large and of one sign.
fn any_shape(most_limbs: usize) -> impl Strategy<Value = Shape> {
    let lead = prop_oneof![Just(0.0), Just(1.0), 0.0..1.0];
    let shares = prop_oneof![
        prop::collection::vec(-1.0..1.0, 0..most_limbs),
        prop::collection::vec(Just(1.0), 0..most_limbs),
        prop::collection::vec(Just(-1.0), 0..most_limbs),
    ];
    (lead, shares, -3..4i64).prop_map(|(lead, shares, exponent)| Shape {
        lead,
        shares,
        exponent,
    })
}

/// Every back end that multiplies in its own way.
fn any_cpu() -> impl Strategy<Value = Cpu> {
    prop::sample::select(Cpu::all().collect::<Vec<_>>())
}

/// The exact number `value`·10^`exponent`.
#[derive(Clone, Debug)]
struct Exact {
    value: BigInt,
    exponent: i64,
}

impl Exact {
    fn of(limbs: &[i64], exponent: i64) -> Self {
        Self {
            value: limbs
                .iter()
                .fold(BigInt::ZERO, |high, limb| high * BASE + limb),
            exponent: exponent - limbs.len() as i64 * i64::from(WIDTH),
        }
    }

    /// The lower or the upper end of a float in work on `limbs` limbs, as `sign` is −1 or 1.
    fn end(float: Float<'_>, limbs: usize, sign: i64) -> Self {
        let mut factor = alloc::vec![0; limbs];
        (factor[0], factor[limbs - 1]) = (BASE, sign * float.error as i64);
        Self::of(float.limbs, float.exponent).times(&Self::of(&factor, 0))
    }

    fn times(&self, other: &Self) -> Self {
        Self {
            value: &self.value * &other.value,
            exponent: self.exponent + other.exponent,
        }
    }

    fn pow(&self, exponent: u32) -> Self {
        Self {
            value: self.value.pow(exponent),
            exponent: self.exponent * i64::from(exponent),
        }
    }

    fn is_at_most(&self, other: &Self) -> bool {
        let lowest = self.exponent.min(other.exponent);
        let scaled = |number: &Self| {
            &number.value * BigInt::from(10u8).pow((number.exponent - lowest) as u32)
        };
        scaled(self) <= scaled(other)
    }
}
