//! The correction that every step makes: x·(1 − e)^(−1/n), for a small e.
//!
//! The binomial series is Σ c_j·e^j with c_0 = 1 and c_(j+1) = c_j·(1 + j·n) / (n·(j + 1)).
//! From j = 1 on, 0 < c_j ≤ 1/n. So when |e| ≤ 1/2, the terms from j on add up to at most
//! 2·|e|^j / n. One term is Newton's step; more give a step of higher order.

use crate::ball::{Arithmetic, Attempt, Ball, Lower, Upper, View, Word};

/// Bits added to a step's precision so that its rounding errors stay below its aim.
pub(super) const STEP_MARGIN: f64 = 10.0;

/// A ball around x·(1 − e)^(−1/`degree`) with about `bits` of precision, given `slope` = e/`degree`.
pub(super) fn correct<'p>(
    arithmetic: &Arithmetic<'p>,
    x: View<'_>,
    slope: View<'_>,
    degree: u32,
    bits: f64,
) -> Attempt<Ball<'p>> {
    let e = slope.upper() * Upper::of(f64::from(degree));
    assert!(
        e.is_below(Lower::HALF),
        "the approximation is close enough for the series"
    );

    // `size` bounds term j + 1, which needs only the bits between there and the precision.
    let mut size = slope.upper() * e;
    let mut last_term_and_sum: Option<(Ball<'p>, Ball<'p>)> = None;
    for j in 1.. {
        let term_bits = bits + size.log2();
        if term_bits <= 0.0 {
            break;
        }
        let (term, sum) = last_term_and_sum
            .as_ref()
            .map_or((slope, slope), |(term, sum)| (term.view(), sum.view()));
        let numerator = arithmetic.integer(1 + u128::from(j) * u128::from(degree));
        let mut term = arithmetic.mul(term, slope, term_bits)?;
        term = arithmetic.mul(term.view(), numerator.view(), term_bits)?;
        term = arithmetic.divide(term.view(), Word::new(j + 1), term_bits);
        let sum = arithmetic.add(sum, term.view());
        last_term_and_sum = Some((term, sum));
        size = size * e;
    }
    let sum = last_term_and_sum
        .as_ref()
        .map_or(slope, |(_, sum)| sum.view());
    let correction = arithmetic.mul(x, sum, bits + slope.upper().log2())?;
    Ok(arithmetic
        .add(x, correction.view())
        .widened(x.upper() * size * Upper::TWO))
}
