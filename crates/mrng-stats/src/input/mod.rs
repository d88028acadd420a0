//! Reads bit files: packed bytes, or text in one of several formats.

mod detect;
mod digits;
mod dump;
mod format;
mod fractions;
mod number;
mod sample;
mod source;

use std::io::{BufRead, BufReader, Cursor, Read};
use std::panic::AssertUnwindSafe;

use mrng_read::{Contents, Text};

use self::detect::Plan;
pub use self::format::{BitOrder, Format, MAX_WIDTH};
use self::source::Source;
use crate::Error;

/// This much of a file tells text from bytes.
const HEAD_BYTES: u64 = 4_096;

const CHUNK_BYTES: usize = 1 << 14;

/// Yields the bits of a file a chunk at a time, and nothing after an error.
///
/// Text may be UTF-8, UTF-16 or UTF-32, with any whitespace, commas, quotes or brackets between
/// digits. Other text is an error, and so is an archive or the like: they are read as bytes only if
/// [`Format::Raw`] is given.
///
/// ```
/// use mrng_stats::{BitOrder, BitReader, Format};
///
/// let reader = BitReader::new("c\r\n1".as_bytes(), None, BitOrder::MsbFirst)?;
/// assert_eq!(reader.format(), Format::Hex);
/// let bits = reader.collect::<Result<Vec<_>, _>>()?.concat();
/// assert_eq!(bits, [true, true, false, false, false, false, false, true]);
/// # Ok::<(), mrng_stats::Error>(())
/// ```
#[derive(Debug)]
pub struct BitReader<R> {
    /// `None` once it has ended or failed.
    source: Option<Source<std::io::Chain<Cursor<Vec<u8>>, R>>>,
    format: Format,
    notes: Vec<String>,
    /// The bits are reversed in groups of this many.
    reversed: usize,
    /// The start of a group whose end is yet to be read.
    waiting: Vec<bool>,
    /// It follows the bits that came before it, which may be all that the caller wants.
    failure: AssertUnwindSafe<Option<Error>>,
}

impl<R: Read> BitReader<R> {
    /// Reads the start of the file, and detects the format from it unless that is given.
    ///
    /// # Errors
    /// [`Error::Io`], or if the start leaves the bits in doubt, [`Error::Decimal`],
    /// [`Error::UnknownWidth`] or [`Error::Container`].
    pub fn new(reader: R, format: Option<Format>, order: BitOrder) -> Result<Self, Error> {
        Self::with_width(reader, format, order, None)
    }

    /// As [`new`](Self::new), for a file of numbers that stand for `width` bits each, leading
    /// zeros or not. With a width, the format is [`Format::Integers`] unless it is given.
    ///
    /// ```
    /// use mrng_stats::{BitOrder, BitReader};
    ///
    /// let reader = BitReader::with_width("5, 1".as_bytes(), None, BitOrder::MsbFirst, Some(3))?;
    /// let bits = reader.collect::<Result<Vec<_>, _>>()?.concat();
    /// assert_eq!(bits, [true, false, true, false, false, true]);
    /// # Ok::<(), mrng_stats::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for `new`, and [`Error::Width`] if the width is out of range or the format has none.
    pub fn with_width(
        mut reader: R,
        format: Option<Format>,
        order: BitOrder,
        width: Option<u32>,
    ) -> Result<Self, Error> {
        let format = format.or(width.map(|_| Format::Integers));
        let has_numbers = matches!(format, Some(Format::Integers | Format::Hex | Format::Bits));
        if width.is_some_and(|width| !has_numbers || !(1..=MAX_WIDTH).contains(&width)) {
            return Err(Error::Width);
        }
        let mut head = Vec::new();
        reader.by_ref().take(HEAD_BYTES).read_to_end(&mut head)?;
        let plan = match (format, Contents::of(&head)) {
            (Some(Format::Raw), _) => Some(Plan::raw()),
            (_, Contents::Container(kind)) => return Err(Error::Container(kind)),
            (_, Contents::Text) => None,
            _ => Plan::of_bytes(&head, format, width)?,
        };
        let reader = Cursor::new(head).chain(reader);
        let (plan, source) = match plan {
            Some(plan) => {
                let reader = BufReader::with_capacity(CHUNK_BYTES, reader);
                let source = Source::bytes(reader, plan.width);
                (plan, source)
            }
            None => {
                let mut text = Text::new(reader).map_err(std::io::Error::other)?;
                let sample = String::from_utf8_lossy(text.fill_buf()?);
                let (plan, parser) = Plan::of_text(&sample, format, width)?;
                (plan, Source::Text(text, Box::new(parser)))
            }
        };
        let reversed = match (order, plan.format, plan.width) {
            (BitOrder::MsbFirst, ..) | (_, Format::Bits, _) => 1,
            (_, Format::Integers, Some(width)) => width as usize,
            _ => 8,
        };
        Ok(Self {
            source: Some(source),
            format: plan.format,
            notes: plan.notes,
            reversed,
            waiting: Vec::new(),
            failure: AssertUnwindSafe(None),
        })
    }

    /// The format given or detected.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What the reader skips or assumes, a sentence each.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }
}

impl<R: Read> Iterator for BitReader<R> {
    type Item = Result<Vec<bool>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let Some(source) = &mut self.source else {
            return self.failure.take().map(Err);
        };
        let mut bits = std::mem::take(&mut self.waiting);
        match source.read(&mut bits) {
            Ok(true) => self.waiting = bits.split_off(bits.len() - bits.len() % self.reversed),
            end => (self.source, *self.failure) = (None, end.err()),
        }
        if self.reversed > 1 {
            bits.chunks_mut(self.reversed).for_each(<[bool]>::reverse);
        }
        Some(Ok(bits))
    }
}
