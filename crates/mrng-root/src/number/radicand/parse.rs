//! Radicands from text.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::num::IntErrorKind::{NegOverflow, PosOverflow};
use core::str::FromStr;

use num_bigint::BigUint;

use super::integer::MAX_BITS;
use super::{Integer, Magnitude, Radicand};
use crate::{Error, MAX_EXPONENT, MAX_RADICAND_DIGITS};

/// The most decimal digits that always fit a `u64`.
const DIGITS_IN_WORD: usize = 19;

impl FromStr for Radicand {
    type Err = Error;

    /// Reads a number, or two with `/` between them. A number is an optional sign, digits with an
    /// optional point, and an optional exponent. The digits are hexadecimal after `0x`, and binary
    /// after `0b`. A `_` may stand between two digits.
    ///
    /// As for `mpfr_set_str`, an exponent is written in decimal. It is a power of the base after `@`,
    /// or after `e` where that is no digit; and of two after `p`, which a decimal number cannot have.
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
            let (written, rest) = Written::read(text, |byte| byte.is_ascii_hexdigit(), b"p@")?;
            (written.dyadic(4)?, rest)
        }
        [b'0', b'b' | b'B', text @ ..] => {
            let (written, rest) = Written::read(text, |byte| matches!(byte, b'0' | b'1'), b"pe@")?;
            (written.dyadic(1)?, rest)
        }
        _ => {
            let (written, rest) = Written::read(text, |byte| byte.is_ascii_digit(), b"e@")?;
            (written.decimal(), rest)
        }
    };
    Ok((Radicand::new(negative, magnitude), rest.trim_ascii_start()))
}

/// The digits of a number from the first to the last that is not 0.
struct Written<'a> {
    /// Those before the point and those after it.
    parts: [Cow<'a, [u8]>; 2],
    /// The power of the base that the last of them is worth, with any exponent of that base.
    place: i64,
    /// The exponent after `p`.
    twos: i64,
}

impl<'a> Written<'a> {
    /// Reads the number at the start of `text`. One of `markers`, in either case, starts its exponent.
    fn read(
        text: &'a [u8],
        is_digit: impl Fn(u8) -> bool + Copy,
        markers: &[u8],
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
        let marker = rest.first().map(u8::to_ascii_lowercase);
        let (exponent, rest) = match marker {
            Some(marker) if markers.contains(&marker) => exponent(&rest[1..])?,
            _ => (0, rest),
        };
        let (shift, twos) = if marker == Some(b'p') {
            (0, exponent)
        } else {
            (exponent, 0)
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
            place: place + shift,
            twos,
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
            tens: self.place,
            ..numerator.into()
        }
    }

    /// The value in the base 2^`digit_bits`.
    fn dyadic(self, digit_bits: u32) -> Result<Magnitude, Error> {
        let [integer, fraction] = &self.parts;
        if (integer.len() + fraction.len()) as u64 > MAX_BITS / u64::from(digit_bits) {
            return Err(Error::RadicandTooLong);
        }
        let value = BigUint::parse_bytes(&self.parts.concat(), 1 << digit_bits).unwrap_or_default();
        Ok(Magnitude::dyadic(
            value,
            self.twos + i64::from(digit_bits) * self.place,
        ))
    }
}

/// Digits, with single underscores between some of them.
#[derive(Clone, Copy, Default)]
struct Run<'a> {
    text: &'a [u8],
    digits: usize,
}

impl<'a> Run<'a> {
    /// The longest run at the start of `text`, and what follows it.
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

    /// Without the zeros in front.
    fn trim_start(mut self) -> Self {
        while let [first @ (b'0' | b'_'), rest @ ..] = self.text {
            (self.text, self.digits) = (rest, self.digits - usize::from(*first == b'0'));
        }
        self
    }

    /// Without the zeros at the end.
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

/// The signed decimal integer at the start of `text`, and what follows it.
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
