//! `mrng root --remainder`: the integer root and what is left, as `mpz_rootrem` gives them.

use anyhow::{Context, Result, ensure};
use mrng::root::{Base, BigUint, Degree, Engine, Error, Radicand, Request, to_decimal};

/// The two lines, or the JSON object.
pub(super) fn report(
    engine: &mut Engine,
    (radicand, degree): (Radicand, Degree),
    base: Base,
    json: bool,
) -> Result<String> {
    let whole_degree = u32::try_from(degree.numerator()).ok();
    let degree = whole_degree
        .filter(|_| degree.denominator() == 1)
        .context("--remainder needs a whole degree of 1 or more; change N, or drop --remainder")?;
    let integer = engine.root_value(radicand, 1, Request::digits(0).base(Base::Binary))?;
    ensure!(
        integer.is_exact(),
        "--remainder needs an integer radicand; change P, or use --digits 0 in its place"
    );
    let negative = integer.is_negative();
    ensure!(!negative || degree % 2 == 1, Error::EvenRootOfNegative);

    let (root, remainder) = engine.nth_root_rem(integer.significand(), degree)?;
    let exact = remainder == BigUint::ZERO;
    let [root, remainder] = [root, remainder].map(|size| signed_text(&size, negative, base));
    if !json {
        return Ok(format!("{root}\n{remainder}"));
    }
    // The root is truncated towards zero.
    let ternary = i8::from(!exact) * if negative { 1 } else { -1 };
    Ok(format!(
        r#"{{"root": "{root}", "remainder": "{remainder}", "exact": {exact}, "ternary": {ternary}}}"#
    ))
}

fn signed_text(size: &BigUint, negative: bool, base: Base) -> String {
    let mut text = match base {
        Base::Decimal => to_decimal(size),
        _ => size.to_str_radix(base.into()),
    };
    if negative && *size != BigUint::ZERO {
        text.insert(0, '-');
    }
    text
}
