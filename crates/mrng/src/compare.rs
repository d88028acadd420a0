//! Operator O on any two radicands.

use mrng_bits::{BitString, compare_digits};
use mrng_root::{Engine, MAX_DIGITS, Radicand};

use crate::Error;

/// Operator O: compares the roots of `a` and `b` at each decimal from `discard + 1` to `digits`.
/// A greater digit of `a`'s root gives 1, a lesser one 0, and an equal one nothing.
///
/// ```
/// // 1.70997… against 2.57128…
/// assert_eq!(mrng::compare(5, 17, 3, 5, 0)?.to_string(), "10110");
/// # Ok::<(), mrng::Error>(())
/// ```
///
/// # Errors
/// If `digits` is not above `discard` or is past its limit, or if either root is refused.
pub fn compare(
    a: impl Into<Radicand>,
    b: impl Into<Radicand>,
    degree: u32,
    digits: usize,
    discard: usize,
) -> Result<BitString, Error> {
    compare_with(&mut Engine::new(), a, b, degree, digits, discard)
}

/// [`compare`] on an engine of your own, to choose its back end or to reuse its tables.
///
/// # Errors
/// As for [`compare`].
pub fn compare_with(
    engine: &mut Engine,
    a: impl Into<Radicand>,
    b: impl Into<Radicand>,
    degree: u32,
    digits: usize,
    discard: usize,
) -> Result<BitString, Error> {
    check_digits(digits, discard)?;
    let roots = [
        engine.root(a, degree, digits)?,
        engine.root(b, degree, digits)?,
    ];
    let [a, b] = roots
        .each_ref()
        .map(|root| &root.fraction_digits().as_bytes()[discard..]);
    Ok(compare_digits(a, b))
}

pub(crate) fn check_digits(digits: usize, discard: usize) -> Result<(), Error> {
    if digits > MAX_DIGITS {
        Err(Error::TooManyDigits { digits })
    } else if digits <= discard {
        Err(Error::NothingToCompare { digits, discard })
    } else {
        Ok(())
    }
}
