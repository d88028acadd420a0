//! A finished root, and the rounding of its last digit.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use crate::{Base, Rounding};

/// The digits of a root, as ASCII text.
///
/// ```
/// let root = mrng_root::root(5, 3, 10)?;
/// assert_eq!(root.to_string(), "1.7099759466");
/// assert_eq!(root.integer_digits(), "1");
/// assert_eq!(root.fraction_digits(), "7099759466");
/// assert!(!root.is_exact());
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Root {
    text: String,
    exact: bool,
}

/// The truncated absolute value of a root, with more digits than were asked for.
pub(crate) struct Expansion {
    /// At least one digit, a point, and the fraction.
    pub(crate) text: Vec<u8>,
    /// Whether all the digits beyond `text` are zeros.
    pub(crate) exact: bool,
}

impl Root {
    pub(crate) fn rounded(
        expansion: Expansion,
        negative: bool,
        digits: usize,
        base: Base,
        rounding: Rounding,
    ) -> Self {
        let Expansion { mut text, exact } = expansion;
        let base = u32::from(base);
        let point = text.iter().take_while(|&&byte| byte != b'.').count();
        let cut = point + 1 + digits;
        let first_dropped = value_of(text[cut]);
        let rest_is_zero = exact && text[cut + 1..].iter().all(|&digit| digit == b'0');
        let exact = rest_is_zero && first_dropped == 0;
        text.truncate(if digits == 0 { point } else { cut });

        let round_up = match rounding {
            Rounding::Down => false,
            Rounding::Up => !exact,
            Rounding::Nearest if rest_is_zero && first_dropped == base / 2 => {
                value_of(text[text.len() - 1]) % 2 == 1
            }
            Rounding::Nearest => first_dropped >= base / 2,
        };
        if round_up {
            increment(&mut text, base);
        }
        if negative && text.iter().any(|byte| !b"0.".contains(byte)) {
            text.insert(0, b'-');
        }
        Self {
            text: String::from_utf8(text).expect("digits are ASCII"),
            exact,
        }
    }

    /// The whole text, such as `-1.709`. A root with no fraction digits has no point, and one
    /// that was rounded to zero has no sign.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The digits before the point, without the sign.
    pub fn integer_digits(&self) -> &str {
        self.parts().0
    }

    /// The digits after the point: exactly as many as were asked for.
    pub fn fraction_digits(&self) -> &str {
        self.parts().1
    }

    /// Whether the digits are the root itself, with nothing rounded off.
    pub fn is_exact(&self) -> bool {
        self.exact
    }

    /// Whether the text starts with a minus sign.
    pub fn is_negative(&self) -> bool {
        self.text.starts_with('-')
    }

    fn parts(&self) -> (&str, &str) {
        let unsigned = self.text.trim_start_matches('-');
        unsigned.split_once('.').unwrap_or((unsigned, ""))
    }
}

const DIGITS: &[u8; 16] = b"0123456789abcdef";

fn value_of(digit: u8) -> u32 {
    DIGITS.iter().take_while(|&&other| other != digit).count() as u32
}

/// Adds one in the last place.
fn increment(text: &mut Vec<u8>, base: u32) {
    for digit in text.iter_mut().rev().filter(|byte| **byte != b'.') {
        *digit = DIGITS[((value_of(*digit) + 1) % base) as usize];
        if *digit != b'0' {
            return;
        }
    }
    text.insert(0, b'1');
}

impl fmt::Display for Root {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad_integral(!self.is_negative(), "", self.text.trim_start_matches('-'))
    }
}

impl AsRef<str> for Root {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

impl From<Root> for String {
    fn from(root: Root) -> String {
        root.text
    }
}
