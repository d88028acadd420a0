//! From an expansion to the finished text. It may take a gigabyte, so all is done in place: the zeros
//! in front of the digits give the room for a carry, the sign and the point.

use alloc::vec::Vec;
use core::cmp::Ordering;

use super::tail::Tail;
use crate::arch::ascii::into_string;
use crate::number::request::Precision;
use crate::number::{Expansion, reserve};
use crate::{Base, Error, Request, Root};

pub(super) const DIGITS: &[u8; 16] = b"0123456789abcdef";

impl Expansion {
    /// Rounds to the precision of `request`, which must keep fewer digits than there are.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(crate) fn round(self, negative: bool, request: Request) -> Result<Root, Error> {
        let Self {
            mut text,
            places,
            exact,
        } = self;
        let Request { base, rounding, .. } = request;
        // Throughout, the text starts with so many zeros, and then has the significant digits.
        let mut zeros = text.iter().take_while(|&&digit| digit == b'0').count();
        let (dropped, scientific) = match request.precision {
            Precision::AfterPoint(count) => (places as usize - count, false),
            Precision::Significant(_) if zeros == text.len() => return Ok(Root::zero(base)),
            Precision::Significant(count) => (text.len() - zeros - count, true),
        };
        debug_assert!(dropped >= 1, "the first dropped digit decides the rounding");
        // There must be a zero in front to take any carry, and a kept digit to decide a tie.
        if zeros == 0 || text.len() <= dropped {
            let more = (dropped + 1).saturating_sub(text.len()).max(1);
            set_zeros(&mut text, zeros, zeros + more)?;
            zeros += more;
        }

        let cut = text.len() - dropped;
        let tail = tail_of(&text[cut..], exact, base);
        text.truncate(cut);
        let away = tail.rounds_away(rounding, negative, value_of(text[cut - 1]));
        // The power of the base that the last kept digit is worth.
        let mut exponent = dropped as i64 - places;
        zeros = zeros.min(cut);
        if away {
            let changed = increment(&mut text, base);
            // A carry into a new digit, as from 9.9 to 10.0, makes one significant digit too many.
            if changed < zeros && scientific {
                text.pop();
                exponent += 1;
            }
            zeros = zeros.min(changed);
        }
        let ternary = tail.ternary(away, negative);

        // The significant digits that are left, and the digits that will follow the point.
        let count = text.len() - zeros;
        let fraction = if scientific {
            count - 1
        } else {
            -exponent as usize
        };
        punctuate(&mut text, zeros, negative && count > 0, fraction)?;
        let digits_end = text.len();
        if scientific {
            append_exponent(&mut text, exponent + fraction as i64, base)?;
        }
        Ok(Root {
            text: into_string(text),
            digits_end,
            exponent,
            base,
            ternary,
        })
    }
}

/// The tail that these dropped `digits` make. All that follow them are zeros if `exact`.
fn tail_of(digits: &[u8], exact: bool, base: Base) -> Tail {
    let ends = exact && digits[1..].iter().all(|&digit| digit == b'0');
    // Every base is even, so half a unit is one digit followed by zeros.
    match (2 * value_of(digits[0])).cmp(&base.into()) {
        Ordering::Less if ends && digits[0] == b'0' => Tail::Nothing,
        Ordering::Less => Tail::BelowHalf,
        Ordering::Equal if ends => Tail::Half,
        _ => Tail::AboveHalf,
    }
}

/// The value of an ASCII digit, in lower case if it is a letter.
fn value_of(digit: u8) -> u32 {
    u32::from(digit - if digit > b'9' { b'a' - 10 } else { b'0' })
}

/// Adds one in the last place of digits that start with 0. Returns the index of the first that changed.
fn increment(text: &mut [u8], base: Base) -> usize {
    debug_assert_eq!(text[0], b'0');
    let largest = DIGITS[u32::from(base) as usize - 1];
    let mut index = text.len() - 1;
    while text[index] == largest {
        text[index] = b'0';
        index -= 1;
    }
    text[index] = DIGITS[value_of(text[index]) as usize + 1];
    index
}

/// Makes the `zeros` at the start of `text` as many as `wanted`.
#[inline]
fn set_zeros(text: &mut Vec<u8>, zeros: usize, wanted: usize) -> Result<(), Error> {
    debug_assert!(text[..zeros].iter().all(|&digit| digit == b'0'));
    if wanted != zeros {
        let end = text.len();
        let new_end = end - zeros + wanted;
        reserve(text, new_end.saturating_sub(end))?;
        text.resize(new_end.max(end), b'0');
        text.copy_within(zeros..end, wanted);
        text[zeros.min(wanted)..wanted].fill(b'0');
        text.truncate(new_end);
    }
    Ok(())
}

/// Replaces the `zeros` in front by any sign, and puts the point before the last `fraction` digits.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn punctuate(text: &mut Vec<u8>, zeros: usize, signed: bool, fraction: usize) -> Result<(), Error> {
    let (count, sign) = (text.len() - zeros, usize::from(signed));
    // The zeros that stay, as in 0.05.
    let padding = (fraction + 1).saturating_sub(count);
    set_zeros(text, zeros, sign + usize::from(fraction > 0) + padding)?;
    if fraction > 0 {
        // The digits before the point move into the place that was kept for it.
        let point = text.len() - fraction - 1;
        match text[sign..=point] {
            // Most often there is one, which is not worth a call.
            [_, only] => text[sign] = only,
            _ => text.copy_within(sign + 1..=point, sign),
        }
        text[point] = b'.';
    }
    if signed {
        text[0] = b'-';
    }
    Ok(())
}

/// Appends the marker and the exponent in decimal. `core::fmt` would take as long as a short root.
fn append_exponent(text: &mut Vec<u8>, exponent: i64, base: Base) -> Result<(), Error> {
    let mut size = exponent.unsigned_abs();
    let count = size.checked_ilog10().unwrap_or(0) as usize + 1;
    // Room for the marker and a sign too. No digit depends on it: it only turns an abort into an error.
    reserve(text, count + 2)?;
    text.push(if base == Base::Hexadecimal {
        b'@'
    } else {
        b'e'
    });
    if exponent < 0 {
        text.push(b'-');
    }
    let start = text.len();
    for _ in 0..count {
        text.push(b'0' + (size % 10) as u8);
        size /= 10;
    }
    text[start..].reverse();
    Ok(())
}
