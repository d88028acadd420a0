//! Roots of degree n ≥ 3 by Newton's step x + δ, where δ = (q − x)/n and q = a/x^(n−1).
//!
//! For any x > 0 and ε = (q − x)/x, the root is exactly x·(1 + ε)^(1/n). If |ε| ≤ 1/4, that is
//! within 0.89·x·ε²/n = 0.89·n·δ²/x of x + δ. So the last step measures its own error, and nothing
//! rests on the first estimate. An error in q enters divided by n.

use core::f64::consts::LOG2_10;

use super::arena::Arena;
use super::float::{Enclosure, Float, checked_limb};
use super::power::extend_power;
use super::radix::{BASE, BITS, mul_high};
use super::schoolbook::resume_quotient;
use crate::arch::to_integer;
use crate::short::thresholds::RESUME_LIMBS;

/// The bits that the estimate gets right.
const ESTIMATE_BITS: u32 = 47;

/// The buffers that [`root`] takes.
pub(super) const BUFFERS: usize = 4;

/// The root, good to about `bits` if the arena's limbs hold them.
#[inline(never)]
pub(super) fn root<'s>(
    a: Float<'_>,
    degree: u32,
    bits: u32,
    arena: &mut Arena<'s, '_>,
) -> Option<Enclosure<'s>> {
    let (x, scratch) = (arena.take(), arena.take_exactly(3 * arena.limbs));
    let (exponent, lead) = estimate(a, degree);
    x[0] = lead;
    let divisor = Divisor::new(degree);

    // A step takes b bits to 2b − lost. Counted from `lost`, the precision just doubles, and a first
    // step that is not the last triples it.
    let lost = degree.ilog2() + 3;
    let (gain, start) = (bits.saturating_sub(lost), ESTIMATE_BITS - lost);
    let mut halvings = match gain <= 2 * start {
        true => 0,
        false => ((gain - 1) / (3 * start)).max(1).ilog2() + 1,
    };
    // The limbs of x, and how many of them the next quotient is known to share.
    let (mut len, mut known) = (1, 0);
    loop {
        // A mantissa may have a digit fewer than its limbs, and so may the quotient.
        let bits = (gain >> halvings) + lost + 9;
        let limbs = match halvings {
            0 => x.len(),
            _ => ((bits / BITS) as usize + 1).clamp(2, x.len()),
        };
        let arena = &mut Arena::new(scratch, limbs, arena.columns);
        let (q, base) = (arena.take(), Float::new(&x[..len], exponent, 0)?);
        let power = extend_power(base, base, degree - 1, (degree - 1).ilog2(), arena)?;
        if known > 0 {
            q[..known].copy_from_slice(&x[..known]);
        }
        let (mut step, mut slots) = (Step::after(known), x[known..limbs].iter_mut());
        let q_error = resume_quotient(
            a,
            power,
            exponent,
            known,
            q,
            arena.columns,
            #[inline(always)]
            |limb| step.take(divisor, slots.next()?, limb),
        )?
        .error;
        if halvings > 0 && limbs < RESUME_LIMBS {
            if len == 1 {
                add_second_term(&mut x[..limbs], lead, degree)?;
            }
            (len, halvings) = (limbs, halvings - 1);
            continue;
        }
        // The mantissa of q is below 3, and the division by n errs by less than a unit.
        let from_quotient = 3 * ((q_error >> degree.ilog2()) + 1);
        let radius = step.second_order(degree, limbs)? + u128::from(from_quotient + 1);
        if halvings == 0 {
            let limbs = Float::new(x, exponent, 0)?.limbs;
            return Some(Enclosure {
                limbs,
                exponent,
                radius,
            });
        }
        (len, known, halvings) = (limbs, shared_limbs(radius, degree, limbs), halvings - 1);
    }
}

/// Takes (n − 1)/2·δ²/x from the result of a step from the one limb `lead`, in floating point.
#[inline(always)]
fn add_second_term(x: &mut [i64], lead: i64, degree: u32) -> Option<()> {
    let [first, second, rest @ ..] = x else {
        return None;
    };
    let (base, third) = (BASE as f64, rest.first().copied().unwrap_or(0));
    let factor = f64::from(degree - 1) * 0.5 * base / lead as f64;
    let delta =
        (*first - lead) as f64 + *second as f64 * (1.0 / base) + third as f64 * (1.0 / base / base);
    let term = delta * delta * factor;
    let whole = to_integer(term);
    *second = checked_limb(second.checked_sub(whole)?)?;
    if let Some(slot) = rest.first_mut() {
        *slot = checked_limb(third.checked_sub(to_integer((term - whole as f64) * base))?)?;
    }
    Some(())
}

/// How many limbs the next quotient shares with an x of `limbs` limbs and this `radius`.
///
/// The true quotient is within 2n·radius of x. Its computed divisor has a relative error below 1 in
/// the last place but one, and that leaves far less than the 2^40 that resuming allows.
#[inline(always)]
fn shared_limbs(radius: u128, degree: u32, limbs: usize) -> usize {
    let unsure_bits = radius.ilog2() + degree.ilog2() + 3;
    Some(limbs.saturating_sub(unsure_bits.div_ceil(BITS) as usize))
        .filter(|&known| known >= 2)
        .unwrap_or(0)
}

/// The exponent and the first limb of the root, roughly.
#[inline(always)]
fn estimate(a: Float<'_>, degree: u32) -> (i64, i64) {
    let (base, digit) = (BASE as f64, LOG2_10);
    let exponent = -(-a.exponent).div_euclid(degree.into());
    let rest = a.exponent - exponent * i64::from(degree);
    let mantissa = a.leading() * (1.0 / base);
    let log2 = (libm::log2(mantissa) + rest as f64 * digit) * (1.0 / f64::from(degree));
    (exponent, (libm::exp2(log2) * base + 0.5) as i64)
}

/// Division by n, with B = n·`whole` + `rest`.
///
/// A quotient by the rounded inverse errs by 1/2 + |dividend|/2^65 at most. So remainders stay
/// below 0.7·n, and the next dividend fits a word.
#[derive(Clone, Copy)]
struct Divisor {
    value: i64,
    inverse: i64,
    whole: i64,
    rest: i64,
}

impl Divisor {
    #[inline(always)]
    fn new(degree: u32) -> Self {
        let value = i64::from(degree);
        let inverse = ((u64::MAX - u64::from(degree / 2)) / u64::from(degree) + 1) as i64;
        let whole = mul_high(BASE, inverse);
        Self {
            value,
            inverse,
            whole,
            rest: BASE - whole * value,
        }
    }
}

/// Adds (q − x)/n to x, a limb at a time and to within 0.7 of the last place.
struct Step {
    remainder: i64,
    /// δ is within 3 of this, in units of B^−`limbs`.
    head: i64,
    limbs: u32,
}

impl Step {
    /// The step for a q that shares `known` limbs with x.
    #[inline(always)]
    fn after(known: usize) -> Self {
        Self {
            remainder: 0,
            head: 0,
            limbs: known as u32,
        }
    }

    #[inline(always)]
    fn take(&mut self, divisor: Divisor, x: &mut i64, q: i64) -> Option<()> {
        let dividend = self.remainder * divisor.rest + (q - *x);
        let share = mul_high(dividend, divisor.inverse);
        let limb = self.remainder * divisor.whole + share;
        self.remainder = dividend - share * divisor.value;
        *x = checked_limb(*x + limb)?;
        if (-16..16).contains(&self.head) {
            (self.head, self.limbs) = (self.head * BASE + limb, self.limbs + 1);
        }
        Some(())
    }

    /// A bound on n·δ²/x in units of B^−`limbs`, if |ε| = n·|δ|/x is at most 1/4.
    #[inline(always)]
    fn second_order(&self, degree: u32, limbs: usize) -> Option<u128> {
        let size = (self.head.unsigned_abs() + 3).ilog2() + 1;
        let factor = (20 * u64::from(degree) - 1).ilog2() + 1;
        if size + factor + 2 > self.limbs * BITS {
            return None;
        }
        let places = limbs as i32 - 2 * self.limbs as i32;
        let limb_bits = if places > 0 {
            (BASE - 1).ilog2() + 1
        } else {
            BITS
        };
        let bits = (2 * size + factor) as i32 + places * limb_bits as i32;
        (bits < 120).then(|| 1 << bits.max(0))
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    const DEGREES: [u32; 4] = [3, 51, 104_729, u32::MAX];

    #[test]
    fn shared_limbs_end_before_the_quotient_may_differ() {
        for degree in DEGREES {
            for radius in (1..120).map(|bits| (1u128 << bits) - 1) {
                let unshared = 9 - shared_limbs(radius, degree, 9) as u32;
                assert!(
                    BigUint::from(radius) * degree * 2u8
                        <= BigUint::from(BASE as u64).pow(unshared)
                );
            }
        }
    }

    /// For the largest δ that the step allows, and the least x, which is 1/20.
    #[test]
    fn the_second_order_is_bounded_only_where_the_series_holds() {
        let power = |limbs: u32| BigUint::from(BASE as u64).pow(limbs);
        for (degree, known, limbs) in DEGREES
            .into_iter()
            .flat_map(|n| [(n, 1, 2), (n, 1, 3), (n, 2, 3), (n, 2, 5)])
        {
            for delta in (3..56).map(|bits| (1u64 << bits) - 1) {
                let step = Step {
                    remainder: 0,
                    head: delta as i64 - 3,
                    limbs: known,
                };
                if let Some(bound) = step.second_order(degree, limbs) {
                    let epsilon = BigUint::from(delta) * degree * 20u8;
                    assert!(&epsilon * 4u8 <= power(known));
                    assert!(epsilon * delta * power(limbs as u32) <= power(2 * known) * bound);
                }
            }
        }
    }

    #[test]
    fn a_step_refuses_a_limb_past_its_bound() {
        let take = |q| Step::after(0).take(Divisor::new(3), &mut (2 * BASE - 2), q);
        assert!(take(2 * BASE).is_some() && take(2 * BASE + 9).is_none());
    }
}
