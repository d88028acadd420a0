//! A root as text.

use super::arguments::prepare;
use super::expansion::expand;
use super::fractional::expand_power;
use crate::integer::Context;
use crate::{Error, Radicand, Request, Root};

pub(crate) fn root(
    context: &mut Context,
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<Root, Error> {
    let terms = prepare(radicand, degree, request)?;
    write_root(context, radicand, terms, request)
}

/// The answer to a question as [`prepare`] has restated it.
#[inline]
pub(super) fn write_root(
    context: &mut Context,
    radicand: &Radicand,
    (degree, power): (u32, u32),
    request: Request,
) -> Result<Root, Error> {
    let expansion = match power {
        1 => expand(context, &radicand.magnitude, degree, request),
        _ => expand_power(context, &radicand.magnitude, (degree, power), request),
    }?;
    expansion.round(radicand.negative, request)
}
