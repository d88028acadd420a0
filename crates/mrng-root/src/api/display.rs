//! Roots and radicands as text, which takes the engine's rounding and its conversions.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use num_bigint::BigUint;

use crate::number::radicand::{Integer, Magnitude};
use crate::{MAX_EXPONENT, Radicand, Root, digits, integer};

/// A decimal that needs more zeros than this to show its point gets an exponent instead.
const MAX_ZEROS: i64 = 20;

/// Writes the text. With a precision, it rounds the true root to nearest at that many digits after
/// the point, whatever rounding made the text. It cannot add digits that the root does not hold: unless
/// the root is exact, a precision as large as its own or larger changes nothing.
///
/// ```
/// let root = mrng_root::root(5, 3, 10)?;
/// assert_eq!(format!("{root:.4} {root:.30}"), "1.7100 1.7099759466");
/// # Ok::<(), mrng_root::Error>(())
/// ```
impl fmt::Display for Root {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = match formatter.precision() {
            Some(wanted) => digits::to_nearest(self, wanted).map_err(|_| fmt::Error)?,
            None => None,
        };
        let root = rounded.as_ref().unwrap_or(self);
        formatter.pad_integral(!root.is_negative(), "", root.text.trim_start_matches('-'))
    }
}

/// Writes the exact value, in a form that `parse` reads back if it has no more than
/// [`MAX_RADICAND_DIGITS`](crate::MAX_RADICAND_DIGITS). A power of two is written in hexadecimal, and
/// a fraction is not reduced.
///
/// ```
/// use mrng_root::Radicand;
///
/// assert_eq!(Radicand::decimal(-51, -2)?.to_string(), "-0.51");
/// assert_eq!(Radicand::fraction(8, 27)?.to_string(), "8/27");
/// assert_eq!(Radicand::try_from(0.375)?.to_string(), "0x3p-3");
/// # Ok::<(), mrng_root::Error>(())
/// ```
impl fmt::Display for Radicand {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Magnitude {
            numerator,
            denominator,
            tens,
            twos,
        } = &self.magnitude;
        // A term has one kind of exponent. The denominator takes the second kind, or else a share of
        // an exponent that is too large for one term.
        let share = |exponent: i64| writable(exponent - writable(exponent));
        let (above, below) = match (*tens, *twos) {
            _ if self.magnitude.is_zero() => ("0".into(), "1".into()),
            (tens, 0) => {
                let share = if is_inside(numerator, tens) {
                    0
                } else {
                    share(tens)
                };
                (
                    decimal(numerator, tens - share),
                    decimal(denominator, -share),
                )
            }
            (0, twos) if share(twos) != 0 => (
                hexadecimal(numerator, twos - share(twos))?,
                hexadecimal(denominator, -share(twos))?,
            ),
            (tens, twos) => (hexadecimal(numerator, twos)?, decimal(denominator, -tens)),
        };
        let text = match below.as_str() {
            "1" => above,
            _ => above + "/" + &below,
        };
        formatter.pad_integral(!self.negative, "", &text)
    }
}

/// The nearest exponent that text may have.
fn writable(exponent: i64) -> i64 {
    exponent.clamp(-i64::from(MAX_EXPONENT), MAX_EXPONENT.into())
}

/// Whether the point of `integer`·10^`tens` falls among its digits, or few zeros away from them.
fn is_inside(integer: &Integer, tens: i64) -> bool {
    let digits = (integer.log2_range().0 * core::f64::consts::LOG10_2) as i64;
    (-digits - MAX_ZEROS..=MAX_ZEROS).contains(&tens)
}

/// `integer`·10^`tens`.
fn decimal(integer: &Integer, tens: i64) -> String {
    let digits = match integer {
        Integer::Word(value) => value.to_string().into(),
        Integer::Binary(value) => Cow::Owned(super::integers::to_decimal(value)),
        Integer::Decimal(digits) => String::from_utf8_lossy(digits),
    };
    match is_inside(integer, tens) {
        true => with_point(&digits, tens),
        false => format!(
            "{}e{}",
            with_point(&digits, tens - writable(tens)),
            writable(tens)
        ),
    }
}

/// `integer`·2^`twos`.
fn hexadecimal(integer: &Integer, twos: i64) -> Result<String, fmt::Error> {
    let value = match integer {
        Integer::Word(value) => BigUint::from(*value),
        Integer::Binary(value) => value.clone(),
        Integer::Decimal(digits) => {
            integer::from_digits(integer::Resources::OfThread, digits).map_err(|_| fmt::Error)?
        }
    };
    let excess = twos - writable(twos);
    let digits = (value << excess.rem_euclid(4)).to_str_radix(16);
    let significand = with_point(&digits, excess.div_euclid(4));
    Ok(format!("0x{significand}p{}", writable(twos)))
}

/// `digits` times their base to the power `place`, with no exponent.
fn with_point(digits: &str, place: i64) -> String {
    let size = place.unsigned_abs() as usize;
    if place >= 0 {
        return [digits, &"0".repeat(size)].concat();
    }
    let mut text = "0".repeat((size + 1).saturating_sub(digits.len())) + digits;
    text.insert(text.len() - size, '.');
    text
}
