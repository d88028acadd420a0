//! Whole numbers in arguments: `1000000`, `1_000_000`, `1e6` or `2.5e6`.

use std::fmt::Display;

use anyhow::{Context, Result};

/// A parser, for clap, of whole numbers from `min` to `max`.
pub(crate) fn within<T>(min: T, max: T) -> impl Fn(&str) -> Result<T> + Clone + Send + Sync
where
    T: TryFrom<i128> + PartialOrd + Display + Copy + Send + Sync,
{
    move |text| {
        let value = mrng_read::whole_number(text)?.and_then(|value| T::try_from(value).ok());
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
