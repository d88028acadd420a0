//! The one place that decodes users' text.

use std::io::{self, BufRead, Read};

const CHUNK_BYTES: u64 = 1 << 16;

/// Text as if it had been saved cleanly: no byte-order mark, UTF-16 turned into UTF-8, and every
/// CRLF or lone CR turned into LF.
///
/// Any other bytes pass unchanged, so that a legacy code page survives and the result need not be
/// UTF-8. What cannot be text gives an error of the kind `InvalidData`.
#[derive(Debug)]
pub(crate) struct Text<R> {
    source: R,
    encoding: Encoding,
    undecoded: Vec<u8>,
    decoded: Vec<u8>,
    consumed: usize,
    at_end: bool,
    keep_line_ends: bool,
    after_carriage_return: bool,
}

impl<R: Read> Text<R> {
    /// Reads the start of `source` to find its encoding.
    pub(crate) fn new(source: R) -> io::Result<Self> {
        let mut text = Self {
            source,
            encoding: Encoding::Bytes,
            undecoded: Vec::new(),
            decoded: Vec::new(),
            consumed: 0,
            at_end: false,
            keep_line_ends: false,
            after_carriage_return: false,
        };
        text.read_chunk()?;
        let (encoding, mark_bytes) = Encoding::detect(&text.undecoded)?;
        text.encoding = encoding;
        text.undecoded.drain(..mark_bytes);
        Ok(text)
    }

    /// Leaves CR and CRLF as they are. Call it before the first read.
    pub(crate) fn keeping_line_ends(self) -> Self {
        Self {
            keep_line_ends: true,
            ..self
        }
    }

    fn read_chunk(&mut self) -> io::Result<()> {
        if !self.at_end {
            let read = self
                .source
                .by_ref()
                .take(CHUNK_BYTES)
                .read_to_end(&mut self.undecoded)?;
            self.at_end = (read as u64) < CHUNK_BYTES;
        }
        Ok(())
    }

    fn decode_chunk(&mut self) -> io::Result<()> {
        self.decoded.clear();
        self.consumed = 0;
        self.read_chunk()?;
        match self.encoding {
            Encoding::Bytes => self.decoded.append(&mut self.undecoded),
            Encoding::Utf16(unit) => self.decode_utf16(unit)?,
        }
        if self.decoded.contains(&0) {
            return Err(not_text(
                "it holds NUL bytes, as a compressed file or a workbook does",
            ));
        }
        if !self.keep_line_ends {
            self.unify_line_ends();
        }
        Ok(())
    }

    fn decode_utf16(&mut self, unit: fn([u8; 2]) -> u16) -> io::Result<()> {
        let broken = || not_text("it looks like UTF-16, but is damaged or cut short");
        let (mut pairs, odd_byte) = self.undecoded.as_chunks();
        if self.at_end && !odd_byte.is_empty() {
            return Err(broken());
        }
        // The first half of a surrogate pair waits for its second.
        if let [whole @ .., last] = pairs
            && !self.at_end
            && (0xD800..0xDC00).contains(&unit(*last))
        {
            pairs = whole;
        }
        for character in char::decode_utf16(pairs.iter().copied().map(unit)) {
            let character = character.map_err(|_| broken())?;
            self.decoded
                .extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes());
        }
        let used = 2 * pairs.len();
        self.undecoded.drain(..used);
        Ok(())
    }

    fn unify_line_ends(&mut self) {
        if !self.after_carriage_return && !self.decoded.contains(&b'\r') {
            return;
        }
        self.decoded.retain_mut(|byte| {
            let ends_crlf = self.after_carriage_return && *byte == b'\n';
            self.after_carriage_return = *byte == b'\r';
            if self.after_carriage_return {
                *byte = b'\n';
            }
            !ends_crlf
        });
    }
}

impl<R: Read> BufRead for Text<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.consumed == self.decoded.len() && !(self.at_end && self.undecoded.is_empty()) {
            self.decode_chunk()?;
        }
        Ok(&self.decoded[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed += amount;
    }
}

impl<R: Read> Read for Text<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let amount = self.fill_buf()?.read(buffer)?;
        self.consume(amount);
        Ok(amount)
    }
}

#[derive(Clone, Copy, Debug)]
enum Encoding {
    /// UTF-8, or any code page that extends ASCII.
    Bytes,
    /// Holds the function that reads a code unit in the file's byte order.
    Utf16(fn([u8; 2]) -> u16),
}

impl Encoding {
    /// The encoding of a file that starts with `head`, and the length of its byte-order mark.
    fn detect(head: &[u8]) -> io::Result<(Self, usize)> {
        Ok(match head {
            [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
                return Err(not_text("it is UTF-32"));
            }
            [0xEF, 0xBB, 0xBF, ..] => (Self::Bytes, 3),
            [0xFF, 0xFE, ..] => (Self::Utf16(u16::from_le_bytes), 2),
            [0xFE, 0xFF, ..] => (Self::Utf16(u16::from_be_bytes), 2),
            _ if head.contains(&0) => (Self::unmarked_utf16(head).unwrap_or(Self::Bytes), 0),
            _ => (Self::Bytes, 0),
        })
    }

    /// UTF-16 shows itself by the zero bytes of its line feeds, which serve for any script, or
    /// else by those of its Latin characters.
    fn unmarked_utf16(head: &[u8]) -> Option<Self> {
        let (pairs, _) = head.as_chunks();
        let most_are = |is_sought: fn(u16) -> bool, out_of: usize| {
            [u16::from_le_bytes, u16::from_be_bytes]
                .into_iter()
                .find(|unit| {
                    2 * pairs.iter().filter(|&&pair| is_sought(unit(pair))).count() > out_of
                })
        };
        let line_feed_bytes = head.iter().filter(|&&byte| byte == b'\n').count();
        most_are(|unit| unit == u16::from(b'\n'), line_feed_bytes)
            .or_else(|| most_are(|unit| (1..0x100).contains(&unit), pairs.len()))
            .map(Self::Utf16)
    }
}

fn not_text(cause: &str) -> io::Error {
    let message = format!("cannot read this as text: {cause}; save it as UTF-8 text");
    io::Error::new(io::ErrorKind::InvalidData, message)
}
