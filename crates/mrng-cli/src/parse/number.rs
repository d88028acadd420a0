//! Whole numbers in arguments: `1000000`, `1_000_000` or `1e6`.

use std::fmt::Display;

use anyhow::{Context, Result, ensure};

/// A parser, for clap, of whole numbers from `min` to `max`.
pub(crate) fn within<T>(min: T, max: T) -> impl Fn(&str) -> Result<T> + Clone + Send + Sync
where
    T: TryFrom<i128> + PartialOrd + Display + Copy + Send + Sync,
{
    move |text| {
        let value = integer(text)?.and_then(|value| T::try_from(value).ok());
        let value = value.filter(|value| (min..=max).contains(value));
        value.with_context(|| format!("it must be from {min} to {max}"))
    }
}

/// Any whole number that is not negative and fits a `u64`.
pub(crate) fn any(text: &str) -> Result<u64> {
    within(0, u64::MAX)(text)
}

/// Any whole number that fits an `i128`.
pub(crate) fn signed(text: &str) -> Result<i128> {
    within(i128::MIN, i128::MAX)(text)
}

/// The value of `text`, or `None` if it is too large for an `i128`.
fn integer(text: &str) -> Result<Option<i128>> {
    let text = text.trim().replace('_', "");
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    ensure!(
        is_digits(mantissa.strip_prefix(['+', '-']).unwrap_or(mantissa))
            && is_digits(exponent.strip_prefix('+').unwrap_or(exponent)),
        "write a whole number, such as 1000000, 1_000_000 or 1e6"
    );
    let scale = exponent
        .parse()
        .ok()
        .and_then(|exponent| 10_i128.checked_pow(exponent));
    Ok(scale.and_then(|scale| scale.checked_mul(mantissa.parse().ok()?)))
}
