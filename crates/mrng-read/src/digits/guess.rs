//! What the reader guessed, and where.

use std::fmt;
use std::ops::Range;

use crate::Error;

pub(super) const LEFT_OUT: &str =
    "digits seem to be left out before this; have the program print all, from the first";

/// A reading that the file suggests but does not prove.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Guess {
    /// A dash was taken for a minus sign, or for none.
    Sign,
    /// The text here was taken to leave the number's start and size as they were read.
    Scale,
    /// The digits in this range were joined to the number, but may be something else.
    Joined(Range<usize>),
    /// These digits were skipped, but may be more of the number.
    Skipped(String),
    /// These digits were taken for this exponent, but the letter before them may only part groups.
    Exponent(String, i64),
}

/// Guesses, each with its offset in the text.
pub(super) type Guesses = Vec<(usize, Guess)>;

/// A line and a column, each counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub(super) line: u64,
    pub(super) column: usize,
}

impl Position {
    pub(super) fn of(text: &str, offset: usize) -> Self {
        Self { line: 1, column: 1 }.after(&text[..offset])
    }

    /// Where the text `passed` ends, if it starts here.
    pub fn after(self, passed: &str) -> Self {
        let line = self.line + memchr::memchr_iter(b'\n', passed.as_bytes()).count() as u64;
        let width = passed.rsplit('\n').next().unwrap_or("").chars().count();
        let column = width + if line == self.line { self.column } else { 1 };
        Self { line, column }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "line {}, column {}", self.line, self.column)
    }
}

/// Turns offsets into positions, in one pass over the text.
pub(super) fn locate<T>(text: &str, mut items: Vec<(usize, T)>) -> Vec<(Position, T)> {
    items.sort_by_key(|&(offset, _)| offset);
    let (mut position, mut passed) = (Position::of(text, 0), 0);
    let locate = |(offset, item)| {
        (position, passed) = (position.after(&text[passed..offset]), offset);
        (position, item)
    };
    items.into_iter().map(locate).collect()
}

pub(super) fn refuse(text: &str, offset: usize, message: &str) -> Error {
    Error::Ambiguous(format!("{}: {message}", Position::of(text, offset)))
}

/// Where `part`, a slice of `text`, starts in it.
pub(super) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
