//! A file that holds one number, as arbitrary-precision programs and people write it.
//!
//! Once the number has begun, every digit is read as part of it, or is recognised as something else
//! and named, or is an error. `counters` blanks the columns that count, `start` finds the number,
//! `number` reads it as far as it knows the notation, and `rest` accounts for what follows. None of
//! them knows the right value, so none can favour it. What they guess is listed, so that the
//! caller can withhold a verdict that rests on a guess.

mod counters;
mod guess;
mod kind;
mod layout;
mod mantissa;
mod number;
mod numeral;
mod rest;
mod start;

use std::io::Read;
use std::ops::{Range, RangeInclusive};

pub use self::guess::{Guess, Position};
use crate::error::string_with_room;
use crate::{Error, Text, counted, pasted};

/// The number in a file of digits, which may also hold titles, labels, counters and remarks.
///
/// ```
/// use mrng_read::{DigitFile, Text};
///
/// let text = Text::new("Root of two\nx = 1.41421\\\n35623\n".as_bytes())?;
/// let file = DigitFile::read(text, None, None)?;
/// assert_eq!((file.digits.as_str(), &file.last_places[..]), ("14142135623", &[10][..]));
/// # Ok::<(), mrng_read::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DigitFile {
    /// Whether it has a minus sign.
    pub negative: bool,
    /// The base of `digits`. It is 16 after `0x`, or 2 if the exponent then splits a hex digit.
    pub base: u32,
    /// Lower-case digits with no leading zero, and so none at all for zero.
    pub digits: String,
    /// How many zeros were written before `digits`.
    pub leading_zeros: usize,
    /// Where the last digit may stand: 2 for `1.41`, −3 for `1.41e5`, 3 or 0 for `1,414`. Bare
    /// digits have no place, since they may be scaled by any power of the base.
    pub last_places: Vec<i64>,
    /// Ranges of `digits` that may be something else, such as a page number, each with its line.
    pub doubts: Vec<(Range<usize>, u64)>,
    /// All that was guessed, `doubts` included, in the order of the file.
    #[doc(hidden)]
    pub guesses: Vec<(Position, Guess)>,
    /// The number as it was written and where, if it may be in short groups.
    #[doc(hidden)]
    pub groups: Option<(Position, String)>,
    /// What was skipped or assumed, a sentence each.
    pub notes: Vec<String>,
}

impl DigitFile {
    /// Reads a number in `base`, which is 2, 10 or 16 and by default 10, from the given `lines`,
    /// counted from 1, or from all.
    ///
    /// # Errors
    /// If there is no number, or a damaged one, or digits that may or may not be part of it.
    pub fn read(
        text: Text<impl Read>,
        base: Option<u32>,
        lines: Option<RangeInclusive<u64>>,
    ) -> Result<Self, Error> {
        if ![None, Some(2), Some(10), Some(16)].contains(&base) {
            return Err(Error::Invalid("unsupported base; use 2, 10 or 16".into()));
        }
        let mut text = pasted::plain_text(text.into_string()?)?;
        if let Some(lines) = lines {
            // The other lines are emptied, so that these keep their numbers.
            let mut line = 1;
            text.retain(|symbol| {
                line += u64::from(symbol == '\n');
                symbol == '\n' || lines.contains(&line)
            });
        }
        let has_counters = counters::blank(&mut text)?;
        let mut number = start::find(&text, base)?;
        let above = text[..number.span.start].rsplit('\n').skip(1);
        let others = above.chain(text[number.span.end..].split('\n').skip(1));
        let others = others.filter(|line| line.contains(char::is_alphanumeric));
        let count = Some(others.count() as u64).filter(|&count| count > 0);
        let note = |count| format!("skipped {} of other text", counted(count, "line"));
        let mut notes = Vec::from_iter(count.map(note));
        if has_counters || number.mantissa.has_counters {
            notes.push("skipped the numbers that count the digits or the lines".into());
        }
        notes.extend(rest::account_for(&text, &mut number)?);
        let mut last_places = number.last_places(&text)?;
        let (mut digits, mut base) = (number.mantissa.digits, number.mantissa.radix);
        let (mut power, mut scale) = (number.exponent.unwrap_or(0), 1);
        if number.has_binary_exponent && base == 16 {
            match power % 4 {
                0 => power /= 4,
                _ => (digits, base, scale) = (in_binary(&digits)?, 2, 4),
            }
        }
        for place in &mut last_places {
            *place = *place * scale as i64 - power;
        }
        let leading_zeros = digits.len() - digits.trim_start_matches('0').len();
        digits.drain(..leading_zeros);
        let index = |written: usize| (written * scale).saturating_sub(leading_zeros);
        let (mut guesses, mut doubts) = (guess::locate(&text, number.guesses), Vec::new());
        for (position, guess) in &mut guesses {
            if let Guess::Joined(range) = guess {
                *range = index(range.start)..index(range.end);
                doubts.push((range.clone(), position.line));
            }
        }
        let is_grouped = scale == 1 && number.span.len() > digits.len() + digits.len() / 25;
        let start = Position::of(&text, number.span.start);
        text.truncate(number.span.end);
        text.drain(..number.span.start);
        Ok(Self {
            negative: number.negative,
            base,
            digits,
            leading_zeros,
            last_places,
            doubts,
            guesses,
            groups: is_grouped.then_some((start, text)),
            notes,
        })
    }
}

fn in_binary(hex: &str) -> Result<String, Error> {
    let mut bits = string_with_room(hex.len().saturating_mul(4))?;
    for digit in hex.chars().filter_map(|digit| digit.to_digit(16)) {
        bits.extend([8, 4, 2, 1].map(|bit| if digit & bit == 0 { '0' } else { '1' }));
    }
    Ok(bits)
}
