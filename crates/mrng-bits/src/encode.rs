//! Bit strings as bytes, decimals and text.

use alloc::string::String;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt;

use crate::bit_string::{BitString, WORD_BITS};

const DECIMAL_BITS: usize = 4;

/// Words that `Display` spells out between two calls of the formatter.
const TEXT_WORDS: usize = 16;

impl BitString {
    /// All the bits of `bytes`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let mut string = Self::with_capacity(bytes.len() * 8);
        let (words, rest) = bytes.as_chunks();
        for &word in words {
            string.push_high_bits(u64::from_be_bytes(word), WORD_BITS);
        }
        for &byte in rest {
            string.push_high_bits(u64::from(byte) << (WORD_BITS - 8), 8);
        }
        string
    }

    /// The bits packed into bytes. A last partial byte is padded with zeros.
    pub fn to_bytes(&self) -> Vec<u8> {
        let words: Vec<[u8; 8]> = self.words.iter().map(|word| word.to_be_bytes()).collect();
        let mut bytes = words.into_flattened();
        bytes.truncate(self.len().div_ceil(8));
        bytes
    }

    /// The successive 4-bit groups as decimal digits. Groups above 9 are dropped, and so is a last
    /// partial one.
    pub fn to_decimals(&self) -> String {
        let groups = self.len() / DECIMAL_BITS;
        let mut digits = vec![0; groups];
        let mut kept = 0;
        // Always writing and sometimes advancing avoids a branch that fails 3 times in 8.
        let mut offer = |group: u8| {
            digits[kept] = b'0' + group;
            kept += usize::from(group <= 9);
        };
        let bytes = self.to_bytes();
        for byte in &bytes[..groups / 2] {
            offer(byte >> DECIMAL_BITS);
            offer(byte & 0xf);
        }
        if groups % 2 == 1 {
            offer(bytes[groups / 2] >> DECIMAL_BITS);
        }
        digits.truncate(kept);
        String::from_utf8(digits).expect("digits are ASCII")
    }

    /// Removes and returns the whole bytes, leaving up to 7 bits for the next block to complete.
    ///
    /// ```
    /// let mut pending = mrng_bits::BitString::new();
    /// let block = mrng_bits::compare_digits(b"99999", b"00000");
    /// pending.append(&block);
    /// assert_eq!(pending.take_bytes(), []);
    /// pending.append(&block);
    /// assert_eq!(pending.take_bytes(), [0xff]);
    /// assert_eq!(pending.to_bytes(), [0xc0]);
    /// ```
    pub fn take_bytes(&mut self) -> Vec<u8> {
        self.take_groups(8).to_bytes()
    }

    /// Removes the whole 4-bit groups and returns their [decimals](Self::to_decimals), leaving up
    /// to 3 bits for the next block to complete.
    pub fn take_decimals(&mut self) -> String {
        self.take_groups(DECIMAL_BITS).to_decimals()
    }
}

/// Each byte as eight characters.
static BYTE_TEXT: [[u8; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut index = 0;
    while index < 256 * 8 {
        let (byte, bit) = (index / 8, index % 8);
        table[byte][bit] = b'0' + ((byte >> (7 - bit)) & 1) as u8;
        index += 1;
    }
    table
};

impl fmt::Display for BitString {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut buffer = [[[0; 8]; 8]; TEXT_WORDS];
        let mut left = self.len();
        for words in self.words.chunks(TEXT_WORDS) {
            for (text, word) in buffer.iter_mut().zip(words) {
                for (characters, byte) in text.iter_mut().zip(word.to_be_bytes()) {
                    *characters = BYTE_TEXT[usize::from(byte)];
                }
            }
            let count = left.min(TEXT_WORDS * WORD_BITS);
            let text = &buffer.as_flattened().as_flattened()[..count];
            formatter.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?)?;
            left -= count;
        }
        Ok(())
    }
}

impl fmt::Debug for BitString {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "BitString({self})")
    }
}
