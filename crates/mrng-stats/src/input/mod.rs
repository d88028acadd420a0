//! Reads bit files: packed bytes, or text of binary or hexadecimal digits.

mod detect;
mod digits;
mod encoding;

use std::io::{ErrorKind, Read};

use crate::Error;
use crate::names::names;
use digits::DigitParser;
use encoding::Encoding;

/// How a file holds its bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// Eight bits a byte.
    Raw,
    /// Text of `0` and `1`.
    Bits,
    /// Text of hexadecimal digits, two for each byte.
    Hex,
}

names!(Format { Raw => "raw", Bits => "bits", Hex => "hex" });

impl Format {
    /// The format in words, for messages.
    pub fn description(self) -> &'static str {
        match self {
            Self::Raw => "packed bytes",
            Self::Bits => "text of 0 and 1",
            Self::Hex => "hexadecimal text",
        }
    }
}

/// Which bit of a byte comes first. [`Format::Bits`] has no bytes, so it ignores this.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum BitOrder {
    /// The most significant, as `mrng generate` and NIST's samples have it.
    #[default]
    MsbFirst,
    /// The least significant.
    LsbFirst,
}

names!(BitOrder { MsbFirst => "msb-first", LsbFirst => "lsb-first" });

impl BitOrder {
    fn unpack(self, byte: u8) -> [bool; 8] {
        crate::bits::unpack(match self {
            Self::MsbFirst => byte,
            Self::LsbFirst => byte.reverse_bits(),
        })
    }
}

/// The format is decided from this much of the file.
const SAMPLE_BYTES: u64 = 4_096;

const CHUNK_BYTES: usize = 1 << 14;

/// Yields the bits of a file a chunk at a time, and nothing after an error.
///
/// Text may be UTF-8, UTF-16 or UTF-32, with any whitespace and any of `,;"[]` between digits.
/// Other text is an error: it is read as bytes only if [`Format::Raw`] is given.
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
    source: Option<std::io::Chain<std::io::Cursor<Vec<u8>>, R>>,
    format: Format,
    order: BitOrder,
    /// `None` for packed bytes.
    text: Option<DigitParser>,
}

impl<R: Read> BitReader<R> {
    /// Reads the first 4 KiB, and detects the format from them unless it is given.
    ///
    /// # Errors
    /// [`Error::Io`], or [`Error::Decimal`] if detection finds decimal numbers.
    pub fn new(mut reader: R, format: Option<Format>, order: BitOrder) -> Result<Self, Error> {
        let mut sample = Vec::new();
        reader
            .by_ref()
            .take(SAMPLE_BYTES)
            .read_to_end(&mut sample)?;
        let encoding = detect::text_encoding(&sample);
        let format = match (format, encoding) {
            (Some(format), _) => format,
            (None, Some(encoding)) => detect::text_format(&sample, encoding)?,
            (None, None) => Format::Raw,
        };
        let text = (format != Format::Raw)
            .then(|| DigitParser::new(format, order, encoding.unwrap_or(Encoding::UTF_8)));
        Ok(Self {
            source: Some(std::io::Cursor::new(sample).chain(reader)),
            format,
            order,
            text,
        })
    }

    /// The format given or detected.
    pub fn format(&self) -> Format {
        self.format
    }
}

impl<R: Read> Iterator for BitReader<R> {
    type Item = Result<Vec<bool>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let mut chunk = [0; CHUNK_BYTES];
        let bytes = loop {
            match self.source.as_mut()?.read(&mut chunk) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => break result.map(|length| &chunk[..length]),
            }
        };
        let ended = matches!(bytes, Ok([]));
        let bits = bytes
            .map_err(Error::from)
            .and_then(|bytes| match &mut self.text {
                Some(text) if ended => text.finish(),
                Some(text) => text.parse(bytes),
                None => Ok(bytes
                    .iter()
                    .map(|&byte| self.order.unpack(byte))
                    .collect::<Vec<_>>()
                    .into_flattened()),
            });
        if ended || bits.is_err() {
            self.source = None;
        }
        Some(bits)
    }
}
