//! Joins the groups and lines of a number's digits, as far as it knows the separators.

use super::guess::{Guess, Guesses};
use super::kind;
use super::layout::{Layout, MAX_STRAY};
use super::numeral::{Numeral, after_digits, opening, pattern};
use crate::Error;
use crate::error::{reserve, string_with_room};

/// What may stand between two groups in a line, with any spaces.
const SEPARATORS: [&str; 9] = ["", ".", ",", "_", "'", "~", "\\", "\\,", "\\;"];

/// What may stand around a line end: those, quotes, brackets and marks of continuation.
const SEPARATOR_SYMBOLS: &str = ".,_'~\\;\"[]{}&>+…";

/// A shorter integer ends with its line, if that has words or the next has a point.
const MIN_WRAPPED_DIGITS: usize = 10;

/// Another number is all but sure to differ from the root within so many digits.
const DOUBTED_DIGITS: usize = 5;

/// Past so many guesses, each replaces the one before, since the end is the most in doubt.
const MAX_GUESSES: usize = 1000;

#[derive(Default)]
pub(super) struct Mantissa {
    pub(super) radix: u32,
    pub(super) digits: String,
    /// After how many digits each point stands, and each comma that may be one or part thousands.
    pub(super) points: Vec<usize>,
    pub(super) commas: Vec<usize>,
    pub(super) has_counters: bool,
    /// Whether words stand before it in its line.
    pub(super) follows_words: bool,
}

impl Mantissa {
    /// Reads from the offset `end`, and moves that past the last digit.
    pub(super) fn read(&mut self, text: &str, end: &mut usize) -> Result<Guesses, Error> {
        let (mut layout, mut guesses) = (Layout::default(), Vec::new());
        while let Some((gap, group)) = self.next_group(text, *end, layout.separator) {
            let (at, length, last) = (*end + gap.len(), self.digits.len(), layout.group);
            let is_point = gap.trim_matches([' ', '\\', '\n']) == ".";
            if is_point && (self.points.is_empty() || gap == ".") {
                self.points.push(length);
            } else if gap == "," {
                reserve(&mut self.commas, 1)?;
                self.commas.push(length);
            }
            let fits = layout.join(gap, group.len()) || gap == ".\n" && !self.follows_words;
            let may_be_list = !self.has_point() && gap == "\n" && group.len() > MIN_WRAPPED_DIGITS;
            let may_be_year = group.len() != last && matches!(group.parse(), Ok(1900..2100));
            if !fits || may_be_list || gap != "." && (may_be_year || self.is_counted_by(group)) {
                // The group before it may be the stray one, if that is the shorter.
                let start = length - if last < group.len() { last } else { 0 };
                let doubted = start..length + group.len().min(DOUBTED_DIGITS);
                guesses.truncate(MAX_GUESSES);
                guesses.push((at, Guess::Joined(doubted)));
            }
            // Most numbers that are tried are short, so room for the whole text is made late.
            if length + group.len() > self.digits.capacity().max(1000) {
                self.digits = string_with_room(length + text.len() - at)? + &self.digits;
            }
            self.digits.push_str(group);
            *end = at + group.len();
            *end += self.counter(&text[*end..]).unwrap_or(0);
        }
        self.digits.make_ascii_lowercase();
        Ok(guesses)
    }

    /// The separator at `end` and the digits after it, unless they are something else.
    fn next_group<'a>(&self, text: &'a str, end: usize, usual: &str) -> Option<(&'a str, &'a str)> {
        let is_digit = |symbol: char| symbol.is_digit(self.radix);
        let is_gap = |symbol: char| symbol.is_whitespace() || SEPARATOR_SYMBOLS.contains(symbol);
        let rest = text[end..].trim_start_matches(is_gap);
        let (at, after) = (text.len() - rest.len(), after_digits(rest, self.radix));
        let (gap, group) = (&text[end..at], &rest[..rest.len() - after.len()]);
        let (ends_line, length) = (gap.contains('\n'), self.digits.len());
        if group.is_empty() || !ends_line && !SEPARATORS.contains(&gap.trim()) {
            return None;
        }
        let has_point = after.starts_with('.') && after[1..].starts_with(is_digit);
        let is_break = ends_line && !gap.contains(['.', '\\']);
        let is_short = length < MIN_WRAPPED_DIGITS;
        let starts_another = match self.points.last() {
            // Points may part the thousands, but not for long.
            Some(&point) if gap == "." => point + 3 != length || point > 18,
            Some(_) if is_break && self.follows_words && length < 5 => true,
            Some(_) => has_point || gap.ends_with('.'),
            None if is_break && is_short => self.follows_words && !self.has_point() || has_point,
            None => has_point && (is_break && gap != "\n" || gap.contains('.') && gap != "."),
        };
        let is_word = after.starts_with(char::is_alphabetic) && !group.contains(char::is_numeric);
        // The patterns are slow, so they see only what is not plainly the next group.
        let is_plain = |it| is_digit(it) || [" ,_", gap, usual].iter().any(|gap| gap.contains(it));
        let is_known = |next| kind::of(&next).is_some() || ends_line && kind::is_in_prose(&next);
        let is_aside = !["", ".", "\\\n", usual].contains(&gap)
            && group.len() <= MAX_STRAY
            && !opening(after).split('\n').next()?.chars().all(is_plain)
            && Numeral::find(text, at, self.radix).is_some_and(is_known);
        (length == 0 || !(starts_another || is_word || is_aside)).then_some((gap, group))
    }

    /// The length of a counter that opens `rest`, as in ` : 50`, ` (50)` or `\n51:`.
    fn counter(&mut self, rest: &str) -> Option<usize> {
        after_digits(rest.trim_start(), 10).strip_prefix([':', '#', '(', '['])?;
        let marked = pattern!(r"(?m)\A\s+(?:[:#] *(\d+)$|[(\[](\d+)[)\]]|(\d+): )");
        let (whole, [counter]) = marked.captures(opening(rest))?.extract();
        let counts = self.is_counted_by(counter);
        self.has_counters |= counts;
        counts.then_some(whole.len())
    }

    /// Whether `counter` gives the digits so far, or those after the point, to within one.
    fn is_counted_by(&self, counter: &str) -> bool {
        let (all, integer) = (self.digits.len(), self.points.first().unwrap_or(&0));
        let is_near = |value: usize| all.abs_diff(value).min((all - integer).abs_diff(value)) <= 1;
        all >= 5 && counter.parse().is_ok_and(is_near)
    }

    pub(super) fn has_point(&self) -> bool {
        !self.points.is_empty() || self.commas.len() == 1
    }
}
