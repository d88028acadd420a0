//! Decides from the start of a file how to read it.

use super::digits::{DigitParser, Layout};
use super::dump::DumpParser;
use super::sample::Sample;
use super::source::Parser;
use super::{Format, MAX_WIDTH, fractions};
use crate::Error;

/// A sign counts as proof if random data would show it less than once in 2^this files.
const PROOF_BITS: f64 = 20.0;

/// So many random bytes are all 0 or 1 once in 2^448 files.
const MIN_UNPACKED_BYTES: usize = 64;

#[derive(Debug)]
pub(super) struct Plan {
    pub(super) format: Format,
    /// The bits of each number, or `None` if the digits run together.
    pub(super) width: Option<u32>,
    pub(super) notes: Vec<String>,
}

impl Plan {
    pub(super) fn raw() -> Self {
        Self::new(Format::Raw, None)
    }

    fn new(format: Format, width: Option<u32>) -> Self {
        Self {
            format,
            width,
            notes: Vec::new(),
        }
    }

    /// The plan for a file that does not look like text; `None` if `format` says that it is.
    pub(super) fn of_bytes(
        head: &[u8],
        format: Option<Format>,
        width: Option<u32>,
    ) -> Result<Option<Self>, Error> {
        let is_unpacked = head.len() >= MIN_UNPACKED_BYTES
            && head.iter().all(|&byte| byte <= 1)
            && head.contains(&0)
            && head.contains(&1);
        Ok(match (format, width) {
            (None | Some(Format::Bits), None) if is_unpacked => {
                if let Some(bytes) = bytes_around_each_bit(head) {
                    return Err(Error::Malformed(format!(
                        "it looks like integers of {bytes} bytes that hold one bit each; save them \
                         one to a byte or as text, or test every bit with --format raw"
                    )));
                }
                let mut plan = Self::new(Format::Integers, Some(1));
                let note = "took each byte for one bit, since all are 0 or 1; \
                            --format raw tests all eight";
                plan.notes.push(note.into());
                Some(plan)
            }
            (None, _) => Some(Self::raw()),
            (Some(Format::Integers), Some(..=8)) => Some(Self::new(Format::Integers, width)),
            (Some(Format::Integers), _) => {
                return Err(Error::Malformed(
                    "this is not text, so each byte is one number; give a --width of at most 8, \
                     or --format raw to test every bit"
                        .into(),
                ));
            }
            _ => None,
        })
    }

    pub(super) fn of_text(
        text: &str,
        given: Option<Format>,
        width: Option<u32>,
    ) -> Result<(Self, Parser), Error> {
        if given == Some(Format::Base64) || given.is_none() && is_base64(text) {
            let layout = Layout {
                radix: 64,
                ..Layout::default()
            };
            let parser = DigitParser::new(Format::Base64, layout, None);
            return Ok((Self::new(Format::Base64, None), Parser::Digits(parser)));
        }
        // Offsets are never data, whatever format is given.
        if let Some((dump, notes)) = DumpParser::detect(text, given == Some(Format::Dump))? {
            let plan = Self::new(Format::Dump, None);
            return Ok((Self { notes, ..plan }, Parser::Dump(dump)));
        }
        fractions::refuse(text)?;
        let mut sample = Sample::of(text, given == Some(Format::Integers));
        let given = given.or(sample.width.map(|_| Format::Integers));
        let width = width.or(sample.width);
        let radix = match (given, sample.layout.radix) {
            (Some(Format::Bits), _) => 2,
            (Some(Format::Hex), _) => 16,
            (Some(_), 0) => radix_of_integers(&sample.words, width),
            (None, 0) => radix_of_digits(&sample.words)?,
            (_, radix) => radix,
        };
        sample.layout.radix = radix;
        let format = given.unwrap_or(if radix == 2 {
            Format::Bits
        } else {
            Format::Hex
        });
        let width = match (width, format, radix) {
            (Some(width), ..) => Some(width),
            (None, Format::Integers, _) | (None, _, 8 | 10) => return Err(Error::UnknownWidth),
            _ => unpadded_width(&mut sample, given.is_some())?,
        };
        let parser = DigitParser::new(format, sample.layout, width);
        let notes = sample.notes;
        Ok((
            Self {
                format,
                width,
                notes,
            },
            Parser::Digits(parser),
        ))
    }
}

/// The size of the integers in an array of 0 and 1, if it is above one byte.
fn bytes_around_each_bit(head: &[u8]) -> Option<usize> {
    let ones = || (0..head.len()).filter(|&index| head[index] == 1);
    let all_at = |size, place| ones().all(|index| index % size == place);
    let size = [8, 4, 2]
        .into_iter()
        .find(|&size| all_at(size, 0) || all_at(size, size - 1));
    size.filter(|_| ones().count() as f64 > PROOF_BITS)
}

/// Whole groups of four to a line, and symbols that neither hex nor a password would have.
fn is_base64(text: &str) -> bool {
    let lines = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let has = |test: fn(&u8) -> bool| text.bytes().filter(test).count() * 8 >= text.len();
    let is_made_of = |symbols: &[u8]| {
        let mut bytes = lines().flat_map(|line| line.trim_end_matches('=').bytes());
        bytes.all(|byte| byte.is_ascii_alphanumeric() || symbols.contains(&byte))
            && text
                .bytes()
                .any(|byte| symbols.contains(&byte) || byte == b'=')
    };
    text.len() >= 64
        && lines()
            .rev()
            .skip(1)
            .all(|line| line.len().is_multiple_of(4))
        && has(|byte| matches!(byte, b'G'..=b'Z'))
        && has(|byte| matches!(byte, b'g'..=b'z'))
        && (is_made_of(b"+/") || is_made_of(b"-_"))
}

fn digits<'a>(words: &'a [&str]) -> impl Iterator<Item = u32> + 'a {
    let characters = words.iter().flat_map(|word| word.chars());
    characters.filter_map(|character| character.to_digit(16))
}

fn radix_of_digits(words: &[&str]) -> Result<u32, Error> {
    let below = |limit| digits(words).filter(|&digit| digit < limit).count();
    let all = below(16);
    // Real hex of this length is neither mostly 0 and 1 nor free of letters.
    let is_telling = all >= 32;
    if below(2) == all || is_telling && below(2) * 4 >= all * 3 {
        // A stray digit is then reported with its line, instead of turning the whole file into hex.
        Ok(2)
    } else if is_telling && below(10) == all {
        Err(Error::Decimal)
    } else {
        Ok(16)
    }
}

/// Decimal, unless the numbers cannot be that.
fn radix_of_integers(words: &[&str], width: Option<u32>) -> u32 {
    let letters = digits(words).filter(|&digit| digit >= 10).count();
    let longest = words.iter().map(|word| word.len()).max().unwrap_or(0);
    let is_too_long = width.is_some_and(|width| longest > width as usize / 3 + 1);
    if letters * 8 > digits(words).count() {
        16
    } else if is_too_long && digits(words).all(|digit| digit < 2) {
        2
    } else {
        10
    }
}

/// The width of numbers that have lost their leading zeros, which would be biased if they ran
/// together. They differ in length, and none starts with 0.
fn unpadded_width(sample: &mut Sample<'_>, is_format_given: bool) -> Result<Option<u32>, Error> {
    let radix = sample.layout.radix;
    let digit_bits = radix.ilog2() as usize;
    let words = &sample.words[..sample.words.len().saturating_sub(1)];
    let lengths = || words.iter().map(|word| word.len() * digit_bits);
    let (shortest, longest) = (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0));
    let several_digits = || words.iter().filter(|word| word.len() > 1);
    let is_number = |word: &&str| word.chars().all(|character| character.is_digit(radix));
    if shortest == longest
        || longest > MAX_WIDTH as usize
        || several_digits().any(|word| word.starts_with('0'))
        || !words.iter().all(is_number)
    {
        return Ok(None);
    }
    let surprise = -libm::log2(1.0 - 1.0 / f64::from(radix)) * several_digits().count() as f64;
    if surprise < PROOF_BITS {
        let is_possible = longest - shortest <= PROOF_BITS as usize && words.len() >= 3;
        return match is_possible && !is_format_given {
            true => Err(Error::UnknownWidth),
            false => Ok(None),
        };
    }
    let bits = |word: &&str| {
        let lead = digits(&[word]).next().and_then(u32::checked_ilog2);
        (word.len().saturating_sub(1) * digit_bits) as u32 + lead.map_or(0, |log| log + 1)
    };
    // 31 bits may be a generator's whole output, or a sign that its top bit is stuck.
    let width = words
        .iter()
        .map(bits)
        .max()
        .filter(|width| width.is_multiple_of(8));
    let width = width.ok_or(Error::UnknownWidth)?;
    sample.notes.push(format!(
        "took the words for {width}-bit numbers without their leading zeros; --width sets another"
    ));
    Ok(Some(width))
}
