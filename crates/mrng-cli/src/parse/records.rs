//! The records that `sample` and `shuffle` draw from.
//!
//! A record is a line without its line end, which is LF, CRLF or CR. Its bytes are never changed.
//! Lines of only spaces and tabs are skipped. In CSV a quoted field may span lines, and a row of
//! only separators, which is how spreadsheets save an empty one, is skipped too, and so is
//! Excel's opening `sep=;`.

use std::io::{BufRead, Read};

use anyhow::{Result, ensure};

use super::text::Text;

pub(crate) const MAX_RECORD_BYTES: usize = 16 << 20;

#[derive(Debug)]
pub(crate) struct Records<R> {
    text: Text<R>,
    csv: bool,
    record: Vec<u8>,
    line: u64,
    after_carriage_return: bool,
}

impl<R: Read> Records<R> {
    pub(crate) fn new(text: Text<R>, csv: bool) -> Self {
        let text = text.keeping_line_ends();
        Self {
            text,
            csv,
            record: Vec::new(),
            line: 1,
            after_carriage_return: false,
        }
    }

    pub(crate) fn next_record(&mut self) -> Result<Option<&[u8]>> {
        loop {
            let is_first = self.line == 1;
            let more = self.read_record()?;
            if self.csv && is_first && matches!(self.record[..], [b's', b'e', b'p', b'=', _]) {
                self.record.clear();
            }
            let is_filler = |byte| is_space(byte) || self.csv && is_separator(byte);
            if !self.record.iter().copied().all(is_filler) {
                return Ok(Some(&self.record));
            }
            if !more {
                return Ok(None);
            }
        }
    }

    /// Reads a record, blank or not, and tells whether a line end followed it.
    fn read_record(&mut self) -> Result<bool> {
        self.record.clear();
        let first_line = self.line;
        let mut field = Field::Start;
        loop {
            let scanned = self.record.len();
            let line_end = self.read_line(first_line)?;
            if self.csv {
                field = field.after(&self.record[scanned..]);
            }
            // A stray quote would otherwise merge rows without a word.
            ensure!(
                field != Field::Malformed && (line_end.is_some() || !field.is_open()),
                "line {first_line}: a quoted field of this record is not properly closed; \
                 double each \" inside a field, or leave out --csv"
            );
            match line_end {
                Some(byte) if field.is_open() => {
                    self.record.push(byte);
                    field = Field::Quoted { spans_lines: true };
                }
                _ => return Ok(line_end.is_some()),
            }
        }
    }

    /// Appends the text up to the next CR or LF, and gives that byte.
    fn read_line(&mut self, first_line: u64) -> Result<Option<u8>> {
        let start = self.record.len();
        loop {
            let available = self.text.fill_buf()?;
            let length = available
                .iter()
                .take_while(|byte| !matches!(byte, b'\n' | b'\r'))
                .count();
            let line_end = available.get(length).copied();
            ensure!(
                self.record.len() + length <= MAX_RECORD_BYTES,
                "line {first_line} is longer than the limit of {} MiB{}",
                MAX_RECORD_BYTES >> 20,
                if start > 0 {
                    "; look for a quote that is not closed"
                } else {
                    ""
                }
            );
            self.record.extend_from_slice(&available[..length]);
            self.text.consume(length + usize::from(line_end.is_some()));
            if let Some(byte) = line_end {
                let ends_crlf =
                    self.after_carriage_return && byte == b'\n' && self.record.len() == start;
                self.line += u64::from(!ends_crlf);
                self.after_carriage_return = byte == b'\r';
            }
            if line_end.is_some() || length == 0 {
                return Ok(line_end);
            }
        }
    }
}

/// Where in a CSV field the reader stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Field {
    Start,
    /// In an unquoted field, where a quote is an ordinary character, as in `5" nail`.
    Plain,
    Quoted {
        spans_lines: bool,
    },
    /// After a quote that either closes the field or is the first of a doubled pair.
    AfterQuote {
        spans_lines: bool,
    },
    Malformed,
}

impl Field {
    fn after(self, bytes: &[u8]) -> Self {
        bytes.iter().fold(self, |field, &byte| match (field, byte) {
            (Self::Quoted { spans_lines }, b'"') => Self::AfterQuote { spans_lines },
            (Self::Quoted { .. } | Self::Malformed, _) => field,
            (Self::AfterQuote { spans_lines }, b'"') => Self::Quoted { spans_lines },
            (Self::Start, b'"') => Self::Quoted { spans_lines: false },
            _ if is_separator(byte) => Self::Start,
            (Self::Start | Self::AfterQuote { spans_lines: true }, b' ') => field,
            (Self::AfterQuote { spans_lines: true }, _) => Self::Malformed,
            _ => Self::Plain,
        })
    }

    fn is_open(self) -> bool {
        matches!(self, Self::Quoted { .. })
    }
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

fn is_separator(byte: u8) -> bool {
    matches!(byte, b',' | b';' | b'\t' | b'|')
}
