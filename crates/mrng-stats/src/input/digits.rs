//! Turns text of binary or hexadecimal digits into bits.

use super::detect::BYTE_ORDER_MARK;
use super::encoding::{Decoder, Encoding};
use crate::{BitOrder, Error, Format};

#[derive(Debug)]
pub(super) struct DigitParser {
    format: Format,
    order: BitOrder,
    decoder: Decoder,
    /// The first hex digit of a byte, until the second arrives.
    high_digit: Option<u8>,
    /// Where the next character stands, from 1.
    line: u64,
    column: u64,
    after_return: bool,
}

impl DigitParser {
    pub(super) fn new(format: Format, order: BitOrder, encoding: Encoding) -> Self {
        Self {
            format,
            order,
            decoder: Decoder::new(encoding),
            high_digit: None,
            line: 1,
            column: 1,
            after_return: false,
        }
    }

    pub(super) fn parse(&mut self, bytes: &[u8]) -> Result<Vec<bool>, Error> {
        let radix = if self.format == Format::Hex { 16 } else { 2 };
        let mut bits = Vec::with_capacity(bytes.len());
        for &byte in bytes {
            let Some(character) = self.decoder.push(byte) else {
                continue;
            };
            match character.to_digit(radix).map(|digit| digit as u8) {
                Some(digit) if radix == 2 => bits.push(digit == 1),
                Some(digit) => match self.high_digit.take() {
                    Some(high) => bits.extend(self.order.unpack(high << 4 | digit)),
                    None => self.high_digit = Some(digit),
                },
                None if character.is_whitespace()
                    || matches!(character, ',' | ';' | '"' | '[' | ']' | BYTE_ORDER_MARK) => {}
                None => return Err(self.unexpected(character)),
            }
            self.step_over(character);
        }
        Ok(bits)
    }

    /// The four bits of a last hex digit that has no partner.
    pub(super) fn finish(&self) -> Result<Vec<bool>, Error> {
        if self.decoder.is_mid_character() {
            return Err(self.unexpected(char::REPLACEMENT_CHARACTER));
        }
        Ok(self.high_digit.map_or(Vec::new(), |digit| {
            self.order.unpack(digit << 4 | digit)[..4].to_vec()
        }))
    }

    fn step_over(&mut self, character: char) {
        match character {
            BYTE_ORDER_MARK => {}
            '\n' if self.after_return => {}
            '\n' | '\r' => (self.line, self.column) = (self.line + 1, 1),
            _ => self.column += 1,
        }
        self.after_return = character == '\r';
    }

    fn unexpected(&self, found: char) -> Error {
        Error::Character {
            found,
            line: self.line,
            column: self.column,
            format: self.format,
        }
    }
}
