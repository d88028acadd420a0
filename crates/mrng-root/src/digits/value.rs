//! A root as a number.

use num_bigint::BigUint;

use super::text::root;
use crate::integer::Context;
use crate::{Error, Radicand, Request, Value};

pub(crate) fn root_value(
    context: &mut Context,
    radicand: &mut Radicand,
    degree: i64,
    request: Request,
) -> Result<Value, Error> {
    let root = root(context, radicand, degree, request)?;
    let digits = <[&str; 2]>::from(root.parts()).concat();
    Ok(Value {
        significand: BigUint::parse_bytes(digits.as_bytes(), root.base.into())
            .expect("a root has digits of its base"),
        exponent: root.exponent,
        negative: root.is_negative(),
        base: root.base,
        ternary: root.ternary,
    })
}
