//! Tells the formats apart from the start of a file.

use super::encoding::{Decoder, Encoding};
use crate::{Error, Format};

pub(super) const BYTE_ORDER_MARK: char = '\u{feff}';

/// Random bytes are 38% printable ASCII and 11% control codes, so each sign of text used here is
/// all but impossible in more than a few dozen of them. `None` means packed bytes.
pub(super) fn text_encoding(sample: &[u8]) -> Option<Encoding> {
    let is_text = |&encoding: &Encoding| {
        let units = encoding.units(sample);
        let printable = units
            .clone()
            .filter(|unit| matches!(unit, 0x09..=0x0d | 0x20..=0x7e | 0xfeff))
            .count();
        // Raw data starts with a UTF-16 mark once in 32,768 times, so a mark only lowers the bar.
        let marked = characters(sample, encoding).next() == Some(BYTE_ORDER_MARK);
        let tenths_needed = if marked { 1 } else { 9 };
        printable > 0 && printable * 10 >= units.len() * tenths_needed
    };
    Encoding::ALL
        .into_iter()
        .find(is_text)
        .or(is_other_script(sample).then_some(Encoding::UTF_8))
}

/// Text with little ASCII in it, in UTF-8 or a legacy code page.
fn is_other_script(sample: &[u8]) -> bool {
    let has_controls = sample
        .iter()
        .any(|byte| matches!(byte, 0x00..=0x08 | 0x0e..=0x1f));
    let is_utf_8 = characters(sample, Encoding::UTF_8)
        .all(|character| character != char::REPLACEMENT_CHARACTER);
    let has_words = sample.len() >= 128 && sample.iter().any(u8::is_ascii_whitespace);
    !has_controls && (is_utf_8 || has_words)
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
