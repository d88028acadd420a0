//! Cases for the engine: expansions, scaled roots, integer roots and products.

use mrng::root::{Base, Engine, Radicand, Rounding};
use rug::Integer;
use rug::ops::Pow;

use crate::draw::Draw;
use crate::radicands::{radicand, spell};
use crate::reference::{Halves, to_biguint};
use crate::report::{Outcome, abridge, same};

/// The most decimal digits in the radicand of an integer root.
const MAX_INTEGER_DIGITS: u64 = 2_000_000;

pub(crate) fn expansion(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let base = draw.pick(&[
        Base::Decimal,
        Base::Decimal,
        Base::Binary,
        Base::Hexadecimal,
    ]);
    let rounding = draw.pick(&[Rounding::Down, Rounding::Nearest, Rounding::Up]);
    let (degree, digits, radix) = (draw.degree(), draw.size(), u32::from(base));
    let number = radicand(draw, degree, radix, digits);
    let negative = degree % 2 == 1 && number.mantissa != 0 && draw.one_in(4);
    let sign = if negative { "-" } else { "" };
    let text = format!("{sign}{}", spell(draw, &number));
    let case = format!(
        "root {} {degree} --digits {digits} --base {base} --round {rounding}",
        abridge(&text)
    );

    let digits = digits as usize;
    let reference = Halves::of(&number, degree, radix, digits);
    let rounded = reference.rounded(rounding).to_string_radix(radix as i32);
    let mut expected = "0".repeat((digits + 1).saturating_sub(rounded.len())) + &rounded;
    if digits > 0 {
        expected.insert(expected.len() - digits, '.');
    }
    let sign = if rounded == "0" { "" } else { sign };
    let expected = format!("{sign}{expected}, exact: {}", reference.is_exact());

    let root = text
        .parse::<Radicand>()
        .and_then(|radicand| engine.root_with(radicand, degree, digits, base, rounding))
        .map(|root| format!("{root}, exact: {}", root.is_exact()));
    same(&case, root, &expected)
}

pub(crate) fn scaled_root(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, digits) = (draw.degree(), draw.size());
    let number = radicand(draw, degree, 10, digits);
    let text = spell(draw, &number);
    let case = format!("scaled_root({}, {degree}, {digits})", abridge(&text));
    let expected = Halves::of(&number, degree, 10, digits as usize).rounded(Rounding::Down);
    // An integer has a second way in, which parses no text.
    let radicand = match number.exponent {
        0 => Ok(to_biguint(&number.mantissa).into()),
        _ => text.parse::<Radicand>(),
    };
    let root = radicand.and_then(|radicand| engine.scaled_root(radicand, degree, digits as usize));
    let root = root.map(|root| format!("{root:x}"));
    same(&case, root, &format!("{expected:x}"))
}

pub(crate) fn integer_root(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let degree = draw.degree();
    let size = (draw.size() * u64::from(degree.min(8))).min(MAX_INTEGER_DIGITS);
    let radicand = if draw.one_in(2) && u64::from(degree) <= size {
        let root = draw.integer(size / u64::from(degree));
        draw.near(root.pow(degree))
    } else {
        let number = draw.integer(size);
        draw.near(number)
    };
    let case = format!("root {degree} of 0x{}", abridge(&format!("{radicand:x}")));
    let operand = to_biguint(&radicand);
    let (root, remainder) = radicand.root_rem(Integer::new(), degree);
    let ours = engine.nth_root(&operand, degree).and_then(|alone| {
        let (root, remainder) = engine.nth_root_rem(&operand, degree)?;
        Ok(format!("{alone:x} {root:x} {remainder:x}"))
    });
    same(&case, ours, &format!("{root:x} {root:x} {remainder:x}"))
}

pub(crate) fn product(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let size = draw.size() * 2;
    let left = draw.integer(size);
    let other_size = draw.size();
    let right = match draw.between(0, 2) {
        0 => left.clone(),
        1 => draw.integer(size),
        _ => draw.integer(other_size),
    };
    let bits = [&left, &right].map(Integer::significant_bits);
    let case = format!("product of {} and {} bits", bits[0], bits[1]);
    let operands = [&left, &right].map(to_biguint);
    let ours = engine.mul(&operands[0], &operands[1]);
    let ours = Ok::<_, String>(format!("{ours:x}"));
    same(&case, ours, &format!("{:x}", left * right))
}
