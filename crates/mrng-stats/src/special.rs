//! Tail probabilities, built on `libm` so that every platform gives the same bits. (`statrs` calls
//! the platform's `exp` and `ln`, so it only checks these.)

use std::f64::consts::{LN_2, SQRT_2};

use libm::{erfc, exp, lgamma, log};

/// The chance that a standard normal variable is further from zero than `z`.
pub(crate) fn normal_two_sided(z: f64) -> f64 {
    erfc(z.abs() / SQRT_2)
}

/// The chance that a standard normal variable is below `z`.
pub(crate) fn normal_cdf(z: f64) -> f64 {
    erfc(-z / SQRT_2) / 2.0
}

/// The chance of exactly `ones` ones in `bits` fair bits.
pub(crate) fn binomial(bits: usize, ones: usize) -> f64 {
    let ln_factorial = |n: usize| lgamma(n as f64 + 1.0);
    exp(ln_factorial(bits) - ln_factorial(ones) - ln_factorial(bits - ones) - bits as f64 * LN_2)
}

/// The chance that a χ² variable with `freedom` degrees of freedom exceeds `statistic`.
pub(crate) fn chi_square_tail(statistic: f64, freedom: f64) -> f64 {
    gamma_tail(freedom / 2.0, statistic / 2.0)
}

/// The p-value of Pearson's test that `counts` fall into classes with these `probabilities`.
pub(crate) fn goodness_of_fit(counts: &[u64], probabilities: &[f64]) -> f64 {
    let statistic = pearson(counts, probabilities.iter().copied());
    chi_square_tail(statistic, (counts.len() - 1) as f64)
}

/// Pearson's statistic for classes that should be equally likely.
pub(crate) fn pearson_uniform(counts: &[u64]) -> f64 {
    pearson(counts, std::iter::repeat(1.0 / counts.len() as f64))
}

fn pearson(counts: &[u64], probabilities: impl Iterator<Item = f64>) -> f64 {
    let total = counts.iter().sum::<u64>() as f64;
    let terms = counts.iter().zip(probabilities);
    terms
        .map(|(&count, p)| square(count as f64 - total * p) / (total * p))
        .sum()
}

/// `powi` does not promise the same result on every platform; a product does.
pub(crate) fn square(x: f64) -> f64 {
    x * x
}

/// The regularised upper incomplete gamma function Q(a, x), for a > 0.
pub(crate) fn gamma_tail(a: f64, x: f64) -> f64 {
    if x <= 0.0 {
        return 1.0;
    }
    let scale = exp(a * log(x) - x - lgamma(a));
    let tail = if x < a + 1.0 {
        1.0 - scale * lower_series(a, x)
    } else {
        scale * upper_fraction(a, x)
    };
    tail.clamp(0.0, 1.0)
}

const TOLERANCE: f64 = 1e-15;

/// The sum over k of x^k / (a (a+1) … (a+k)); DLMF 8.7.1.
fn lower_series(a: f64, x: f64) -> f64 {
    let (mut term, mut sum, mut k) = (1.0 / a, 0.0, 0.0);
    while term > sum * TOLERANCE {
        sum += term;
        k += 1.0;
        term *= x / (a + k);
    }
    sum
}

/// Legendre's continued fraction for Γ(a, x) e^x / x^a, summed as the series of the differences
/// between its convergents (Steed's method). No denominator vanishes for x ≥ a + 1.
fn upper_fraction(a: f64, x: f64) -> f64 {
    let mut ratio = 1.0 / (x + 1.0 - a);
    let (mut step, mut sum, mut k) = (ratio, 0.0, 0.0);
    while step.abs() > sum * TOLERANCE {
        sum += step;
        k += 1.0;
        let carried = k * (a - k) * ratio;
        ratio = 1.0 / (x + 2.0 * k + 1.0 - a + carried);
        step *= -carried * ratio;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gamma_tail_agrees_with_statrs() {
        for a in [0.5, 1.0, 1.5, 4.5, 15.5, 512.0, 16_384.0, 1e6_f64] {
            for deviations in [-4.0, -0.5, 0.0, 0.01, 1.0, 3.0, 8.0, 30.0] {
                let x = (a + deviations * a.sqrt()).max(0.01);
                let expected = statrs::function::gamma::gamma_ur(a, x);
                assert!(
                    (gamma_tail(a, x) / expected - 1.0).abs() < 1e-7,
                    "Q({a}, {x})"
                );
            }
        }
    }

    #[test]
    fn gamma_tail_holds_at_the_extremes() {
        assert_eq!(gamma_tail(3.0, -1e-9), 1.0);
        assert_eq!(gamma_tail(3.0, 1e18), 0.0);
        assert!((gamma_tail(1e9, 1e9 + 2.0) - 0.5).abs() < 1e-4);
    }
}
