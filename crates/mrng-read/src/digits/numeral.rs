//! A run of digits among other text.

use std::ops::Range;

use regex_lite::Regex;

use super::guess::offset;

/// So many bytes of a numeral, and of its line on each side, tell what it is.
const CONTEXT: usize = 60;

/// The regular expression that these parts make up, compiled once.
macro_rules! pattern {
    ($($part:literal)+) => {{
        static PATTERN: std::sync::OnceLock<regex_lite::Regex> = std::sync::OnceLock::new();
        PATTERN.get_or_init(|| regex_lite::Regex::new(concat!($($part),+)).expect("it is valid"))
    }};
}
pub(super) use pattern;

pub(super) struct Numeral<'a> {
    pub(super) span: Range<usize>,
    pub(super) text: &'a str,
    /// Its line in lower case, with itself marked, as in `took «0.5» s`.
    context: String,
}

impl<'a> Numeral<'a> {
    /// The first at or after `from`, such as `12`, `.5`, `1e-9`, `4.2.2` or `12:30`.
    pub(super) fn find(text: &'a str, from: usize, radix: u32) -> Option<Self> {
        let is_digit = |symbol: char| symbol.is_digit(radix) || symbol.is_numeric();
        let first = text[from..].find(char::is_numeric).map(|at| from + at);
        let end = first.map_or(text.len(), |at| at + opening(&text[at..]).len());
        // In base 16, a word before that digit may be a numeral too.
        let mut words = text[from..end].split(|symbol: char| !symbol.is_alphanumeric());
        let word = words.find_map(|word| match word.trim_start_matches(is_digit) {
            "" if !word.is_empty() => Some(word),
            _ => word.get(word.find(char::is_numeric)?..),
        })?;
        let start = offset(text, word);
        let mut rest = after_digits(&text[start..], radix).trim_start_matches(is_digit);
        let marks = [".", ",", ":", "/", "-", "e-", "e+", "E-"];
        while let Some(more) = marks.iter().find_map(|mark| rest.strip_prefix(mark))
            && more.starts_with(is_digit)
        {
            rest = after_digits(more, radix).trim_start_matches(is_digit);
        }
        let is_word = |symbol: char| symbol == '.' || symbol.is_alphanumeric();
        let lead = text[..start].strip_suffix('.');
        let has_point = start > from && lead.is_some_and(|lead| !lead.ends_with(is_word));
        let span = start - usize::from(has_point)..text.len() - rest.len();
        Some(Self::at(text, span))
    }

    pub(super) fn at(whole: &'a str, span: Range<usize>) -> Self {
        let (text, lead) = (&whole[span.clone()], &whole[..span.start]);
        let before = (lead.len().saturating_sub(CONTEXT)..).find_map(|start| lead.get(start..));
        let before = before.and_then(|before| before.rsplit('\n').next());
        let after = opening(&whole[span.end..]).lines().next().unwrap_or("");
        let context = format!("{}«{}»{after}", before.unwrap_or(""), opening(text)).to_lowercase();
        Self {
            span,
            text,
            context,
        }
    }

    /// Whether `pattern` matches its line, in which it stands between `«` and `»`.
    pub(super) fn is(&self, pattern: &Regex) -> bool {
        pattern.is_match(&self.context)
    }
}

/// What follows the digits that open `text`. Bytes are quicker to test than characters.
pub(super) fn after_digits(text: &str, radix: u32) -> &str {
    let end = match radix {
        10 => text.bytes().position(|byte| !byte.is_ascii_digit()),
        16 => text.bytes().position(|byte| !byte.is_ascii_hexdigit()),
        _ => text.bytes().position(|byte| !matches!(byte, b'0' | b'1')),
    };
    &text[end.unwrap_or(text.len())..]
}

/// The first bytes of `text`, so that a pattern never runs over millions of digits.
pub(super) fn opening(text: &str) -> &str {
    let mut openings = (0..=CONTEXT).rev().filter_map(|end| text.get(..end));
    openings.next().unwrap_or("")
}
