//! Radicands: plain ones, and ones built backwards from a root that is hard to round.

use mrng::root::MAX_EXPONENT;
use rug::ops::Pow;
use rug::{Float, Integer};

use crate::draw::Draw;
use crate::reference::{Decimal, power};

/// The most digits that an exact power is given.
const MAX_POWER_DIGITS: u64 = 60_000;

/// The most digits before the point that an exponent may give a root.
const MAX_INTEGER_DIGITS: u64 = 3_000;

pub(crate) fn radicand(draw: &mut Draw, degree: u32, base: u32, digits: u64) -> Decimal {
    match draw.between(0, 11) {
        0 => (draw.scale(0, 300_000), 0).into(),
        1 => (draw.scale(1 << 30, u64::MAX - 1), 0).into(),
        2 => {
            let size = draw.size();
            (draw.integer(size), 0).into()
        }
        3 | 4 => with_exponent(draw, degree),
        5 => near_one(draw, digits),
        6..=8 => near_exact_power(draw, degree, base, digits),
        _ => with_patterned_root(draw, degree, base, digits),
    }
}

fn with_exponent(draw: &mut Draw, degree: u32) -> Decimal {
    let length = draw.scale(1, 200);
    let mantissa = if draw.one_in(4) {
        Integer::from(draw.between(0, 1))
    } else {
        draw.number(10, length)
    };
    // Half the limit leaves room for the digits of any spelling.
    let largest = (MAX_INTEGER_DIGITS * u64::from(degree)).min(u64::from(MAX_EXPONENT) / 2);
    let mut exponent = draw.scale(0, largest) as i64;
    if draw.one_in(3) {
        exponent -= exponent % i64::from(degree);
    }
    (mantissa, exponent * draw.pick(&[-1, 1])).into()
}

/// 1.000…0x or 0.999…9x, whose roots open with long runs at any degree.
fn near_one(draw: &mut Draw, digits: u64) -> Decimal {
    let places = draw.between(1, 2 * digits + 20) as i64;
    let offset = draw.pick(&[-7, -2, -1, 1, 2, 3]);
    (power(10, places) + offset, -places).into()
}

/// The power of a root that ends at or near the last digit asked for, often on a tie; or a number
/// only just beside that power.
fn near_exact_power(draw: &mut Draw, degree: u32, base: u32, digits: u64) -> Decimal {
    // A place in base 16 takes four decimal places to write.
    let decimals_per_place = if base == 16 { 4 } else { 1 };
    let room = MAX_POWER_DIGITS / u64::from(degree) / decimals_per_place;
    if room == 0 {
        return near_one(draw, digits);
    }
    let places = if draw.one_in(3) {
        draw.scale(0, digits + 2)
    } else {
        digits + draw.between(0, 1)
    };
    let places = places.min(room) as i64;
    let length = draw.between(1, places as u64 + room.min(20));
    let mut root = draw.number(10, length);
    if draw.one_in(2) {
        root = root * base + base / 2;
    }
    let decimals = places * decimals_per_place as i64;
    let root = root * power(10, decimals) / power(base, places);
    let padding = draw.scale(0, 2 * digits + 50) as i64 * draw.pick(&[0, 1]);
    let mantissa = draw.near(root.pow(degree) * power(10, padding));
    (mantissa, -decimals * i64::from(degree) - padding).into()
}

/// A rounded power of a patterned number, so that the root or its inverse has that pattern.
fn with_patterned_root(draw: &mut Draw, degree: u32, base: u32, digits: u64) -> Decimal {
    let bits = ((digits + 40) as f64 * f64::from(base).log2()) as u32 + 64;
    let decimals = u64::from(bits) * 3 / 10;
    let (radix, length) = match base {
        10 => (10, decimals),
        _ => (2, bits.into()),
    };
    let mut root = Float::with_val(bits, draw.number(radix, length)) / power(radix, length as i64);
    if degree > 1_000 {
        // Only a root close to 1 keeps so high a power in range.
        let zeros = (degree / 1_000).ilog(radix) + 1;
        root = root / power(radix, zeros.into()) + 1u32;
    }
    let root_power = root.pow(i64::from(degree) * draw.pick(&[-1, 1]));
    let (_, mantissa, point) = root_power.to_sign_string_exp(10, Some(decimals as usize));
    let exponent = i64::from(point.expect("a finite power")) - decimals as i64;
    (mantissa.parse::<Integer>().expect("digits"), exponent).into()
}

/// One of the ways to write the number, with the point anywhere in its mantissa.
pub(crate) fn spell(draw: &mut Draw, number: &Decimal) -> String {
    let mut text = number.mantissa.to_string();
    let most_places = text.len() as u64 - 1;
    let places = if draw.one_in(2) {
        ((-number.exponent).max(0) as u64).min(most_places)
    } else {
        draw.between(0, most_places)
    };
    if places > 0 {
        text.insert(text.len() - places as usize, '.');
    }
    match number.exponent + places as i64 {
        0 => text,
        exponent => format!("{text}e{exponent}"),
    }
}
