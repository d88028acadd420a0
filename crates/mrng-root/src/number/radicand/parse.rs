//! Radicands from text.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::num::IntErrorKind::{NegOverflow, PosOverflow};
use core::str::FromStr;

use num_bigint::BigUint;

use super::magnitude::MAX_BITS;
use super::{Integer, Magnitude, Radicand};
use crate::{Error, MAX_EXPONENT, MAX_RADICAND_DIGITS};

/// The most decimal digits that always fit a `u64`.
const DIGITS_IN_WORD: usize = 19;

impl FromStr for Radicand {
    type Err = Error;

    /// Reads a number, or two with `/` between them. A number is an optional sign, digits with an
    /// optional point, and an optional exponent. After `0x` the digits are hexadecimal, and the
    /// exponent follows `p` and is a power of two. A `_` may stand between two digits.
    fn from_str(text: &str) -> Result<Self, Error> {
        match number(text.as_bytes())? {
            (whole, []) => Ok(whole),
            (above, [b'/', rest @ ..]) => match number(rest)? {
                (below, []) => above.divide(below, |_, _| unreachable!("both are over 1")),
                _ => Err(Error::InvalidRadicand),
            },
            _ => Err(Error::InvalidRadicand),
        }
    }
}

/// The number at the start of `text`, and what follows it and any spaces.
fn number(text: &[u8]) -> Result<(Radicand, &[u8]), Error> {
    let (negative, text) = match text.trim_ascii_start() {
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign == b'-', rest),
        text => (false, text),
    };
    let (magnitude, rest) = match text {
        [b'0', b'x' | b'X', text @ ..] => {
            let (written, rest) = Written::read(text, |byte| byte.is_ascii_hexdigit(), b'p')?;
            (written.hexadecimal()?, rest)
        }
        _ => {
            let (written, rest) = Written::read(text, |byte| byte.is_ascii_digit(), b'e')?;
            (written.decimal(), rest)
        }
    };
    Ok((Radicand::new(negative, magnitude), rest.trim_ascii_start()))
}

/// The digits of a number from the first to the last that is not 0.
struct Written<'a> {
    /// Those before the point and those after it.
    parts: [Cow<'a, [u8]>; 2],
    /// The place of the last of them.
    place: i64,
    exponent: i64,
}

impl<'a> Written<'a> {
    fn read(
        text: &'a [u8],
        is_digit: impl Fn(u8) -> bool + Copy,
        marker: u8,
    ) -> Result<(Self, &'a [u8]), Error> {
        let (integer, rest) = Run::split(text, is_digit);
        let (fraction, rest) = match rest {
            [b'.', rest @ ..] => Run::split(rest, is_digit),
            _ => (Run::default(), rest),
        };
        match integer.digits + fraction.digits {
            0 => return Err(Error::InvalidRadicand),
            count if count > MAX_RADICAND_DIGITS => return Err(Error::RadicandTooLong),
            _ => {}
        }
        let (exponent, rest) = match rest {
            [first, rest @ ..] if first.eq_ignore_ascii_case(&marker) => exponent(rest)?,
            _ => (0, rest),
        };

        let fraction = fraction.trim_end();
        let kept = match fraction.digits {
            0 => integer.trim_end(),
            _ => integer,
        };
        let place = (integer.digits - kept.digits) as i64 - fraction.digits as i64;
        let parts = match kept.trim_start() {
            Run { digits: 0, .. } => [Run::default(), fraction.trim_start()],
            kept => [kept, fraction],
        };
        let written = Self {
            parts: parts.map(Run::without_separators),
            place,
            exponent,
        };
        Ok((written, rest))
    }

    fn decimal(self) -> Magnitude {
        let [integer, fraction] = &self.parts;
        let numerator = if integer.len() + fraction.len() <= DIGITS_IN_WORD {
            let append = |high: u64, digit: &u8| high * 10 + u64::from(digit - b'0');
            let value = fraction.iter().fold(integer.iter().fold(0, append), append);
            Integer::Word(value.into())
        } else {
            Integer::Decimal(self.parts.concat())
        };
        Magnitude {
            tens: self.exponent + self.place,
            ..numerator.into()
        }
    }

    fn hexadecimal(self) -> Result<Magnitude, Error> {
        let [integer, fraction] = &self.parts;
        if (integer.len() + fraction.len()) as u64 > MAX_BITS / 4 {
            return Err(Error::RadicandTooLong);
        }
        let value = BigUint::parse_bytes(&self.parts.concat(), 16).unwrap_or_default();
        Ok(Magnitude::dyadic(value, self.exponent + 4 * self.place))
    }
}

/// Digits, with single underscores between some of them.
#[derive(Clone, Copy, Default)]
struct Run<'a> {
    text: &'a [u8],
    digits: usize,
}

impl<'a> Run<'a> {
    fn split(text: &'a [u8], is_digit: impl Fn(u8) -> bool) -> (Self, &'a [u8]) {
        let (mut end, mut separators) = (0, 0);
        loop {
            // Whole blocks first, with no early exit inside one, so that the test is vectorised.
            let blocks = text[end..].as_chunks::<16>().0.iter();
            let all_digits =
                |block: &&[u8; 16]| block.iter().fold(true, |all, &b| all & is_digit(b));
            end += 16 * blocks.take_while(all_digits).count();
            end += text[end..].iter().take_while(|&&b| is_digit(b)).count();
            match text[end..] {
                [b'_', next, ..] if end > 0 && is_digit(next) => {
                    (end, separators) = (end + 1, separators + 1);
                }
                _ => break,
            }
        }
        let (text, rest) = text.split_at(end);
        let digits = end - separators;
        (Self { text, digits }, rest)
    }

    fn trim_start(mut self) -> Self {
        while let [first @ (b'0' | b'_'), rest @ ..] = self.text {
            (self.text, self.digits) = (rest, self.digits - usize::from(*first == b'0'));
        }
        self
    }

    fn trim_end(mut self) -> Self {
        while let [rest @ .., last @ (b'0' | b'_')] = self.text {
            (self.text, self.digits) = (rest, self.digits - usize::from(*last == b'0'));
        }
        self
    }

    fn without_separators(self) -> Cow<'a, [u8]> {
        if self.digits == self.text.len() {
            return self.text.into();
        }
        let digits = self.text.iter().copied().filter(|&byte| byte != b'_');
        digits.collect::<Vec<_>>().into()
    }
}

fn exponent(text: &[u8]) -> Result<(i64, &[u8]), Error> {
    let sign = usize::from(matches!(text, [b'+' | b'-', ..]));
    let (run, rest) = Run::split(&text[sign..], |byte| byte.is_ascii_digit());
    let digits = run.without_separators();
    match str::from_utf8(&digits).unwrap_or_default().parse::<u32>() {
        Ok(size @ ..=MAX_EXPONENT) if text[0] == b'-' => Ok((-i64::from(size), rest)),
        Ok(size @ ..=MAX_EXPONENT) => Ok((size.into(), rest)),
        Err(error) if !matches!(error.kind(), PosOverflow | NegOverflow) => {
            Err(Error::InvalidRadicand)
        }
        _ => Err(Error::ExponentOutOfRange),
    }
}
