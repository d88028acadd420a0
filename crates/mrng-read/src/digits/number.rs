//! Reads one number: its sign, its mantissa, and its exponent in any notation that it knows.

use std::ops::Range;

use super::guess::{Guess, Guesses, refuse};
use super::mantissa::Mantissa;
use super::numeral::{Numeral, opening, pattern};
use crate::Error;

const SEVERAL_POINTS: &str =
    "this is more than one number, or one with several points; keep one number in the file";

#[derive(Default)]
pub(super) struct Number {
    /// Where it stands in the text, without its sign.
    pub(super) span: Range<usize>,
    pub(super) negative: bool,
    pub(super) mantissa: Mantissa,
    pub(super) exponent: Option<i64>,
    /// Whether the exponent is of 2 rather than of the base.
    pub(super) has_binary_exponent: bool,
    /// The offset of a precision that stands within it.
    pub(super) precision: Option<usize>,
    pub(super) guesses: Guesses,
}

impl Number {
    pub(super) fn read(text: &str, first: &Numeral<'_>, base: Option<u32>) -> Result<Self, Error> {
        let (mut number, start) = (Self::default(), first.span.start);
        let (radix, mut end) = match (base, &text.as_bytes()[start..]) {
            (None | Some(16), [b'0', b'x' | b'X', ..]) => (16, start + 2),
            (None | Some(2), [b'0', b'b' | b'B', b'0' | b'1', ..]) => (2, start + 2),
            _ => (base.unwrap_or(10), start),
        };
        number.mantissa.radix = radix;
        number.mantissa.follows_words = first.is(pattern!("[a-z].*«"));
        number.guesses = number.mantissa.read(text, &mut end)?;
        // A dash that stands apart may be a bullet, and one after a word may be a hyphen.
        number.negative = first.is(pattern!(r"(^|[^\w)-])-«|(^|[=:)]) *- +«|(&minus|&#8722);«"));
        if first.is(pattern!(r"([\w)-]-|-[^«]\W*|—\W*|(minus|negative)\W*)«")) {
            number.guesses.push((start, Guess::Sign));
        }
        number.span = start..end;
        number.read_point(&Numeral::at(text, start..end), text);
        number.read_exponent(text);
        Ok(number)
    }

    /// Takes a point that stands after the digits or is implied, and Mathematica's precision.
    fn read_point(&mut self, whole: &Numeral<'_>, text: &str) {
        let (mantissa, end) = (&mut self.mantissa, &mut self.span.end);
        if whole.is(pattern!(r"(^|[ =])\('-?«[^»]*»', -?\d+, \d+\)")) {
            // gmpy2's `digits()`: the mantissa after an implied point, the exponent, the precision.
            mantissa.points.push(0);
        } else if !mantissa.has_point() && whole.is(pattern!(r"(^|=)\W*«[^»]*»\.($|[^.])")) {
            mantissa.points.push(mantissa.digits.len());
            self.guesses.push((*end, Guess::Scale));
            *end += 1;
        } else if mantissa.points.is_empty() && matches!(mantissa.commas[..], [(4..)]) {
            self.guesses.push((whole.span.start, Guess::Scale));
        }
        if let Some(mark) = pattern!(r"^`+\d[\d.]*").find(opening(&text[*end..])) {
            // Mathematica adds a point and prints guard digits. Other values may be a group.
            let (mark, length) = (mark.as_str(), mantissa.digits.len());
            let value = mark.trim_matches(['`', '.']);
            let has_guard_digits = mark.ends_with('.') && value.len() > 1;
            let least = length.saturating_sub(if has_guard_digits { 25 } else { 1 });
            if !(least..=length + 1).contains(&value.parse().unwrap_or(0)) {
                self.guesses.push((*end, Guess::Skipped(value.into())));
            }
            (self.precision, *end) = (Some(*end), *end + mark.len());
        }
    }

    fn read_exponent(&mut self, text: &str) -> Option<()> {
        let notation = pattern!(
            // `b7` (Maxima), `D7` (Fortran), `', 7` (gmpy2), or after any spaces and dots:
            r"(?m)\A(?:[dDbqQ]|',|(?:\s|\\\n\s*>?|\\[, ]|\.\.\.|…|\\[lc]?dots)*"
            // `e7`, `@7`, `p7`, `*^7` (Mathematica), `× 10^{7}`
            r"(?:[eE@pP]|\*\^|(?:\\times|\\cdot|[×x*·⋅])\s*10\s*(?:\^|\*\*)[ {(]*))"
            // The power, in which a line may end.
            r"((?:\s|\\\n)*[+-]?(?:\s|\\\n)*\d+(?:\\?\n\d{1,3}$)?)"
        );
        let found = notation.captures(opening(&text[self.span.end..]))?;
        let (written, [power]) = found.extract();
        let digits = power.replace(|symbol: char| symbol.is_whitespace() || symbol == '\\', "");
        let (is_binary, is_tuple) = (written.contains(['p', 'P']), written.starts_with('\''));
        if is_binary && self.mantissa.radix == 10 || is_tuple && self.mantissa.points != [0] {
            return None;
        }
        self.exponent = Some(digits.parse::<i32>().ok()?.into());
        // A letter between two groups looks the same, as does a number on the next line.
        if pattern!(r"\n|[a-zA-Z@] \d+$").is_match(written) {
            self.guesses.push((self.span.end, Guess::Scale));
        } else if pattern!(r"^\s*([bdeqDEQ@]|\*\^)[+-]?\d+$").is_match(written) {
            let guess = Guess::Exponent(digits.replace(['+', '-'], ""), self.exponent?);
            self.guesses.push((self.span.end, guess));
        }
        (self.has_binary_exponent, self.span.end) = (is_binary, self.span.end + written.len());
        Some(())
    }

    /// Whether the place of its digits is known.
    pub(super) fn is_placed(&self) -> bool {
        self.mantissa.has_point() || self.exponent.is_some()
    }

    /// Where the last digit may stand but for the exponent, the likelier first.
    pub(super) fn last_places(&self, text: &str) -> Result<Vec<i64>, Error> {
        let length = self.mantissa.digits.len();
        let part_thousands = |marks: &[usize], end: usize| {
            let count = marks.partition_point(|&mark| mark < end);
            count == 0 || (1..=3).contains(&marks[0]) && marks[0] + 3 * count == end
        };
        let positions = match (&self.mantissa.points[..], &self.mantissa.commas[..]) {
            ([], &[comma]) if comma + 3 == length && comma <= 3 => vec![comma, length],
            ([], &[comma]) => vec![comma],
            ([], _) => Vec::from_iter(self.exponent.map(|_| length)),
            (&[point @ 1..=3], &[comma]) if point + 3 == comma => vec![comma, point],
            (&[point], commas) if part_thousands(commas, point) => vec![point],
            (points @ [_, _, ..], &[comma])
                if part_thousands(points, comma) && points[0] < comma =>
            {
                vec![comma]
            }
            _ => return Err(refuse(text, self.span.start, SEVERAL_POINTS)),
        };
        Ok(positions.iter().map(|at| (length - at) as i64).collect())
    }
}
