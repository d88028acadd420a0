//! Tells the formats apart from the start of a file.

use super::encoding::{Decoder, Encoding};
use crate::{Error, Format};

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';

/// The encoding in which `sample` is text; `None` means packed bytes.
pub(super) fn text_encoding(sample: &[u8]) -> Option<Encoding> {
    let candidates = Encoding::ALL
        .into_iter()
        .filter(|&encoding| is_text(sample, encoding));
    candidates.max_by_key(|&encoding| printable(sample, encoding) * encoding.unit_bytes)
}

fn printable(sample: &[u8], encoding: Encoding) -> usize {
    encoding
        .units(sample)
        .filter(|unit| matches!(unit, 0x09..=0x0d | 0x20..=0x7e | 0xfeff))
        .count()
}

/// Random bytes are 39% printable ASCII and 11% control codes, and pairs of them 0.15% printable,
/// so each sign of text used here is all but impossible in a few dozen of them.
fn is_text(sample: &[u8], encoding: Encoding) -> bool {
    let (units, printable) = (encoding.units(sample).len(), printable(sample, encoding));
    if printable > 0 && printable * 10 >= units * 9 {
        return true;
    }
    // What is left is text in another script, perhaps in a legacy code page.
    if encoding
        .units(sample)
        .any(|unit| matches!(unit, 0x00..=0x08 | 0x0e..=0x1f))
    {
        return false;
    }
    let is_valid =
        characters(sample, encoding).all(|character| character != char::REPLACEMENT_CHARACTER);
    if encoding == Encoding::UTF_8 {
        is_valid || units >= 128 && sample.iter().any(u8::is_ascii_whitespace)
    } else {
        let is_marked = characters(sample, encoding).next() == Some(BYTE_ORDER_MARK);
        is_valid && is_marked || printable >= 4 && printable * 20 >= units
    }
}

pub(super) fn text_format(sample: &[u8], encoding: Encoding) -> Result<Format, Error> {
    let digits: Vec<u32> = characters(sample, encoding)
        .filter_map(|character| character.to_digit(16))
        .collect();
    let below = |limit| digits.iter().filter(|&&digit| digit < limit).count();
    // Real hex of this length is neither mostly 0 and 1 nor free of letters.
    let is_telling = digits.len() >= 32;
    if below(2) == digits.len() || is_telling && below(2) * 4 >= digits.len() * 3 {
        // A stray digit is then reported with its line, instead of turning the whole file into hex.
        Ok(Format::Bits)
    } else if is_telling && below(10) == digits.len() {
        Err(Error::Decimal)
    } else {
        Ok(Format::Hex)
    }
}

fn characters(sample: &[u8], encoding: Encoding) -> impl Iterator<Item = char> {
    let mut decoder = Decoder::new(encoding);
    sample.iter().filter_map(move |&byte| decoder.push(byte))
}
