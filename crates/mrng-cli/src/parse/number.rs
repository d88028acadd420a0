//! Whole numbers in arguments: `1000000`, `1_000_000` or `1e6`.

use anyhow::{Result, bail, ensure};

/// A parser, for clap, of whole numbers from `min` to `max`.
pub(crate) fn within<T: TryFrom<u64>>(
    min: u64,
    max: u64,
) -> impl Fn(&str) -> Result<T> + Clone + Send + Sync + 'static {
    move |text| {
        let in_range = |value: &u64| (min..=max).contains(value);
        let value = integer(text)?
            .and_then(|value| u64::try_from(value).ok())
            .filter(in_range);
        match value.map(T::try_from) {
            Some(Ok(value)) => Ok(value),
            _ => bail!("it must be from {min} to {max}"),
        }
    }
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
