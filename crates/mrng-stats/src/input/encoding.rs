//! Decodes Unicode text that arrives a byte at a time.

use std::char::REPLACEMENT_CHARACTER;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Encoding {
    pub(super) unit_bytes: usize,
    big_endian: bool,
}

impl Encoding {
    pub(super) const UTF_8: Self = Self {
        unit_bytes: 1,
        big_endian: true,
    };

    pub(super) const ALL: [Self; 5] = [
        Self {
            unit_bytes: 4,
            big_endian: false,
        },
        Self {
            unit_bytes: 4,
            big_endian: true,
        },
        Self {
            unit_bytes: 2,
            big_endian: false,
        },
        Self {
            unit_bytes: 2,
            big_endian: true,
        },
        Self::UTF_8,
    ];

    /// The code units of `bytes`, which for ASCII are the characters.
    pub(super) fn units(self, bytes: &[u8]) -> impl ExactSizeIterator<Item = u32> {
        bytes.chunks_exact(self.unit_bytes).map(move |unit| {
            let append = |value: u32, &byte: &u8| value << 8 | u32::from(byte);
            if self.big_endian {
                unit.iter().fold(0, append)
            } else {
                unit.iter().rfold(0, append)
            }
        })
    }
}

#[derive(Debug)]
pub(super) struct Decoder {
    encoding: Encoding,
    pending: Vec<u8>,
}

impl Decoder {
    pub(super) fn new(encoding: Encoding) -> Self {
        Self {
            encoding,
            pending: Vec::new(),
        }
    }

    /// The character that `byte` completes. No digit or space needs a surrogate pair, so those
    /// become U+FFFD, like bytes that encode nothing.
    pub(super) fn push(&mut self, byte: u8) -> Option<char> {
        let is_utf_8 = self.encoding == Encoding::UTF_8;
        if is_utf_8 && byte.is_ascii() && self.pending.is_empty() {
            return Some(byte.into());
        }
        self.pending.push(byte);
        let character = if is_utf_8 {
            match str::from_utf8(&self.pending) {
                Ok(text) => text.chars().next(),
                Err(error) => error.error_len().map(|_| None)?,
            }
        } else {
            char::from_u32(self.encoding.units(&self.pending).next()?)
        };
        self.pending.clear();
        Some(character.unwrap_or(REPLACEMENT_CHARACTER))
    }

    pub(super) fn is_mid_character(&self) -> bool {
        !self.pending.is_empty()
    }
}
