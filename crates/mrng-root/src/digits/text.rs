//! A root as text.

use super::arguments::prepare;
use super::expansion::expand;
use crate::integer::Context;
use crate::{Error, Radicand, Request, Root};

pub(crate) fn root(
    context: &mut Context,
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<Root, Error> {
    let degree = prepare(radicand, degree, request)?;
    let expansion = expand(context, &radicand.magnitude, degree, request)?;
    expansion.round(radicand.negative, request)
}
