//! Cases for the engine: expansions, scaled roots, integer roots and products.

use mrng::root::{Base, Engine, Radicand, Request, Root, Rounding};
use rug::Integer;
use rug::ops::Pow;

use crate::draw::Draw;
use crate::radicands::{on_boundary, radicand};
use crate::reference::{Halves, Number, power, to_biguint};
use crate::report::{Outcome, abridge, same, tally};
use crate::spelling::spell;

/// The most decimal digits in the radicand of an integer root.
const MAX_INTEGER_DIGITS: u64 = 2_000_000;

pub(crate) const BASES: [Base; 4] = [
    Base::Decimal,
    Base::Decimal,
    Base::Binary,
    Base::Hexadecimal,
];

pub(crate) fn expansion(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, digits, base) = (draw.degree(), draw.size(), draw.pick(&BASES));
    let number = radicand(draw, degree, base.into(), digits);
    check_expansion(draw, engine, number, (degree, 1), (base, digits))
}

/// A root on a tie or on the grid, or only just beside one.
pub(crate) fn boundary(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, digits, base) = (
        draw.scale(1, 12) as u32,
        draw.scale(0, 4_000),
        draw.pick(&BASES),
    );
    let number = on_boundary(draw, degree, base.into(), digits);
    check_expansion(draw, engine, number, (degree, 1), (base, digits))
}

/// Checks `number`^(`exponent`/`degree`), for terms with no common factor.
pub(crate) fn check_expansion(
    draw: &mut Draw,
    engine: &mut Engine,
    number: Number,
    (degree, exponent): (u32, u32),
    (base, digits): (Base, u64),
) -> Outcome {
    let (rounding, radix) = (draw.pick(Rounding::ALL), u32::from(base));
    let is_zero = number.mantissa == 0;
    let negative = degree % 2 == 1 && !is_zero && draw.one_in(3);
    let (text, signed_degree) = match !is_zero && draw.one_in(5) {
        true => (
            spell(draw, &number.clone().reciprocal(), negative),
            -i64::from(degree),
        ),
        false => (spell(draw, &number, negative), degree.into()),
    };

    let (number, negative) = (number.raised(exponent), negative && exponent % 2 == 1);

    // Significant digits end where those after the point would, since ties are placed there.
    let (mut reference, mut places) = (
        Halves::of(&number, degree, radix, digits as i64),
        digits as i64,
    );
    let mut significant = None;
    if !is_zero && draw.one_in(2) {
        let count = match reference
            .rounded(Rounding::Down, false)
            .0
            .to_string_radix(radix as i32)
        {
            floor if floor != "0" && !draw.one_in(4) => floor.len() as u64,
            _ => digits + 1,
        };
        (reference, places) = Halves::significant(&number, degree, radix, count);
        significant = Some(count as usize);
    }
    let (mut rounded, ternary) = reference.rounded(rounding, negative);
    if significant.is_some_and(|count| rounded == power(radix, count as i64)) {
        (rounded, places) = (rounded / radix, places - 1);
        tally("carries into a new significant digit");
    }
    if reference.is_tie() || ternary.is_eq() {
        let kind = if ternary.is_eq() {
            "exact roots"
        } else {
            "ties"
        };
        let of = if exponent > 1 {
            " at fractional degrees"
        } else {
            ""
        };
        tally(&format!("{kind}{of}"));
    }

    let written = rounded.to_string_radix(radix as i32);
    let fraction = significant.map_or(digits as usize, |count| count - 1);
    let mut expected = "0".repeat((fraction + 1).saturating_sub(written.len())) + &written;
    if fraction > 0 {
        expected.insert(expected.len() - fraction, '.');
    }
    if significant.is_some() {
        expected += &format!(
            "{}{}",
            if radix == 16 { '@' } else { 'e' },
            fraction as i64 - places
        );
    }
    let sign = if negative && rounded != 0 { "-" } else { "" };
    let expected = format!("{sign}{expected} {ternary:?} {rounded:x} {}", -places);

    let request = significant.map_or(Request::digits(digits as usize), Request::significant);
    let request = request.base(base).rounding(rounding).power(exponent);
    let describe = |root: Root| {
        format!(
            "{root} {:?} {:x} {}",
            root.ternary(),
            root.significand(),
            root.exponent()
        )
    };
    let root = text
        .parse::<Radicand>()
        .and_then(|radicand| engine.root_as(radicand, signed_degree, request));
    same(
        &format!("root {} {signed_degree}, {request:?}", abridge(&text)),
        root.map(describe),
        &expected,
    )
}

pub(crate) fn scaled_root(draw: &mut Draw, engine: &mut Engine) -> Outcome {
    let (degree, digits) = (draw.degree(), draw.size());
    let number = radicand(draw, degree, 10, digits);
    let text = spell(draw, &number, false);
    let case = format!("scaled_root({}, {degree}, {digits})", abridge(&text));
    let (expected, _) =
        Halves::of(&number, degree, 10, digits as i64).rounded(Rounding::Down, false);
    // An integer has a second way in, which parses no text.
    let radicand = match (number.exponent, number.twos) {
        (0, 0) => Radicand::fraction(
            to_biguint(&number.mantissa),
            to_biguint(&number.denominator),
        ),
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
