//! The correction that a step of degree n makes to x: x·(1 − e)^(−1/n), for a small relative residual e.
//!
//! The binomial series is Σ c_j·e^j with c_0 = 1 and c_(j+1) = c_j·(1 + j·n) / (n·(j + 1)).
//! From j = 1 on, 0 < c_j ≤ 1/n. So when |e| ≤ 1/2, the terms from j on add up to at most
//! 2·|e|^j / n. One term is Newton's step; more give a step of higher order.
//!
//! With s = e/n, K terms are Σ C_j·s^j / D for the integers C_j = D·(1 + n)···(1 + (j − 1)·n)/j!.
//! D divides K!, and is 1 if n has no prime factor up to K.
//! Horner's rule in q = s² sums them with one long product for every two:
//! C_1·s + C_2·q + q·(C_3·s + C_4·q + q·(…)). That is the rectangular splitting of Paterson and
//! Stockmeyer at its smallest; more powers of s take more memory, and save no measurable time.

use alloc::vec::Vec;

use num_integer::gcd;

use crate::long::ball::{Arithmetic, Ball, BallResult, EXACT, Lower, Upper, View, Word};

/// Bits added to a step's precision so that its rounding errors stay below its aim.
pub(super) const STEP_MARGIN: f64 = 10.0;

/// The factorial of this fits a word. The first step of the highest degree needs 13 terms.
const MAX_TERMS: u32 = 20;

/// The factor by which a step multiplies the precision. The dearer x^n is, the more terms of the
/// series are worth their cost. Found by timing 10,000 and 100,000 digits with AVX-512.
pub(super) fn order(degree: u32) -> f64 {
    match degree {
        ..=2 => 2.0,
        3..=4 => 3.0,
        5..=15 => 4.0,
        16..=60 => 5.0,
        61..=499 => 6.0,
        500..=1999 => 8.0,
        _ => 10.0,
    }
}

/// A bound on |1 − x^n/a|, times `scale`, where x is the midpoint of a ball that holds a^(1/n). If x
/// is within a factor 1 ± δ of the root and n·δ ≤ 1/2, then x^n is within 1 ± 2n·δ of a.
pub(super) fn residual_bound(root: View<'_>, degree: u32, scale: Upper) -> Option<Upper> {
    let relative_error = root.radius() / root.lower()? * Upper::of(f64::from(degree));
    relative_error
        .is_below(Lower::HALF)
        .then(|| relative_error * Upper::TWO * scale)
}

/// A ball around x·(1 − e)^(−1/`degree`) with about `bits` of precision, given `s` = e/`degree`.
pub(super) fn correct<'p>(
    arithmetic: &Arithmetic<'p>,
    x: View<'_>,
    s: Ball<'p>,
    degree: u32,
    bits: f64,
) -> BallResult<Ball<'p>> {
    let first_term = s.view().upper();
    let e = first_term * Upper::of(f64::from(degree));
    assert!(
        e.is_below(Lower::HALF),
        "the approximation is close enough for the series"
    );
    let (mut terms, mut next_term) = (1, first_term * e);
    while bits + next_term.log2() > 0.0 && terms < MAX_TERMS {
        (terms, next_term) = (terms + 1, next_term * e);
    }

    let sum = match terms {
        1 => s,
        _ => sum_terms(arithmetic, s, degree, terms, bits)?,
    };
    let correction = arithmetic.mul(x, sum.view(), bits + first_term.log2())?;
    drop(sum);
    let tail = x.upper() * next_term * Upper::TWO;
    Ok(arithmetic.add(x, correction.view())?.widened(tail))
}

/// The series from its term 1 to its term `terms` ≥ 2, to about 2^−`bits`.
fn sum_terms<'p>(
    arithmetic: &Arithmetic<'p>,
    s: Ball<'p>,
    degree: u32,
    terms: u32,
    bits: f64,
) -> BallResult<Ball<'p>> {
    debug_assert!((2..=MAX_TERMS).contains(&terms));
    let s_log2 = s.view().upper().log2();
    // Term j needs only the bits between its own size and the precision.
    let e_log2 = s_log2 + libm::log2(degree.into());
    let term_bits = |j: usize| bits + s_log2 + (j - 1) as f64 * e_log2;
    let (coefficients, denominator) = coefficients(arithmetic, degree, terms)?;
    let (zero, one) = (arithmetic.integer(0), arithmetic.integer(1));
    let square = arithmetic.mul(s.view(), s.view(), term_bits(2))?;
    let mut sum = arithmetic.integer(0);
    for (index, pair) in coefficients.chunks(2).enumerate().rev() {
        let j = 2 * index + 1;
        let higher = arithmetic.mul(square.view(), sum.view(), term_bits(j + 2))?;
        drop(sum);
        let terms = [
            (pair[0].view(), s.view()),
            (pair.get(1).unwrap_or(&zero).view(), square.view()),
            (one.view(), higher.view()),
        ];
        sum = arithmetic.weighted_sum(terms, term_bits(j))?;
    }
    drop((s, square));

    match denominator {
        1 => Ok(sum),
        _ => arithmetic.divide(sum.view(), Word::new(denominator), term_bits(1)),
    }
}

/// C_1 to C_`terms`, and D.
fn coefficients<'p>(
    arithmetic: &Arithmetic<'p>,
    degree: u32,
    terms: u32,
) -> BallResult<(Vec<Ball<'p>>, u64)> {
    // Row j − 1 has the factors 1 + i·n of c_j·n^j, with j! cancelled against them as far as it can be.
    // What is `left_over` of each j goes into D.
    let mut rows = [[1u64; MAX_TERMS as usize]; MAX_TERMS as usize];
    let mut left_over = [1u64; MAX_TERMS as usize];
    let terms = terms as usize;
    for index in 1..terms {
        rows[index] = rows[index - 1];
        rows[index][index] = 1 + index as u64 * u64::from(degree);
        let mut j = index as u64 + 1;
        for factor in rows[index][1..=index].iter_mut().rev() {
            if j > 1 {
                let common = gcd(*factor, j);
                (*factor, j) = (*factor / common, j / common);
            }
        }
        left_over[index] = j;
    }
    let coefficient = |index: usize| {
        let factors = rows[index][..=index]
            .iter()
            .chain(&left_over[index + 1..terms]);
        product(arithmetic, factors)
    };
    let coefficients = (0..terms).map(coefficient).collect::<BallResult<_>>()?;
    Ok((coefficients, left_over.iter().product()))
}

/// The exact product of `factors`, in as few multiplications of balls as can be.
fn product<'a, 'p>(
    arithmetic: &Arithmetic<'p>,
    mut factors: impl Iterator<Item = &'a u64> + Clone,
) -> BallResult<Ball<'p>> {
    let mut word = 1u128;
    while let Some(&factor) = factors.clone().next() {
        let Some(longer) = word.checked_mul(factor.into()) else {
            let rest = product(arithmetic, factors)?;
            return arithmetic.mul(arithmetic.integer(word).view(), rest.view(), EXACT);
        };
        word = longer;
        factors.next();
    }
    Ok(arithmetic.integer(word))
}
