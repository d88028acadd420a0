use crate::{Format, MAX_SEQUENCE_BITS, MIN_SEQUENCE_BITS, Reproduction};

/// Why bits could not be read or tested.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// There were no bits at all.
    #[error("the input holds no bits")]
    Empty,
    /// [`Options::sequence_bits`](crate::Options::sequence_bits) is out of range.
    #[error("sequence-bits is {0}; choose from {MIN_SEQUENCE_BITS} to {MAX_SEQUENCE_BITS}")]
    SequenceBits(usize),
    /// The paper's tables were asked of too short a stream.
    #[error("the paper's tables need {needed} bytes, but got {0}", needed = Reproduction::BYTES)]
    ShortStream(usize),
    /// Text holds something other than digits of its format and separators.
    #[error(
        "line {line}, column {column}: {found:?} does not belong in {}; remove it or, if that is not the format, name the right one (bits, hex or raw)",
        format.description()
    )]
    #[non_exhaustive]
    Character {
        /// The character, or U+FFFD for bytes that encode none.
        found: char,
        /// Its line, from 1.
        line: u64,
        /// Its column, from 1.
        column: u64,
        /// What the text was being read as.
        format: Format,
    },
    /// Text looks like decimal numbers, whose digits would be badly biased as hexadecimal.
    #[error(
        "the input looks like decimal numbers, which are not bits; give raw bytes, 0 and 1, or hex (if it is hex, set the format to hex)"
    )]
    Decimal,
    /// A name matched none of the choices.
    #[error("{found:?} is not one of: {choices}")]
    #[non_exhaustive]
    UnknownName {
        /// The name given.
        found: String,
        /// The names allowed, separated by commas.
        choices: String,
    },
    /// The reader failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
}
