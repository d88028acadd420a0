//! A finished root.

use alloc::string::String;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};

use super::double;
use crate::Base;

/// The digits of a root, as ASCII text. Two are equal if their texts and their bases are, and both
/// or neither is exact.
///
/// ```
/// let root = mrng_root::root(5, 3, 10)?;
/// assert_eq!(root.to_string(), "1.7099759466");
/// assert_eq!(root.integer_digits(), "1");
/// assert_eq!(root.fraction_digits(), "7099759466");
/// assert_eq!((root.significand(), root.exponent()), (17_099_759_466u64.into(), -10));
/// assert!(root.ternary().is_lt());
/// # Ok::<(), mrng_root::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Root {
    pub(crate) text: String,
    /// Where the written exponent starts, if there is one.
    pub(crate) digits_end: usize,
    /// The power of the base that the last digit is worth.
    pub(crate) exponent: i64,
    pub(crate) base: Base,
    pub(crate) ternary: Ordering,
}

impl Root {
    /// An exact 0 to any number of significant digits.
    pub(crate) fn zero(base: Base) -> Self {
        Self {
            text: "0".into(),
            digits_end: 1,
            exponent: 0,
            base,
            ternary: Ordering::Equal,
        }
    }

    /// The whole text, such as `-1.709` or `1.709e-3`. A root with no fraction digits has no
    /// point, and one that was rounded to zero has no sign.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The digits before the point, without the sign.
    pub fn integer_digits(&self) -> &str {
        self.parts().0
    }

    /// The digits after the point, without any exponent.
    pub fn fraction_digits(&self) -> &str {
        self.parts().1
    }

    /// Whether the digits are the root itself, with nothing rounded off.
    pub fn is_exact(&self) -> bool {
        self.ternary.is_eq()
    }

    /// How the result compares with the true root. `as i32` makes it MPFR's ternary value.
    pub fn ternary(&self) -> Ordering {
        self.ternary
    }

    /// Whether the text starts with a minus sign.
    pub fn is_negative(&self) -> bool {
        self.text.starts_with('-')
    }

    /// The power of the base that the last digit is worth.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// The base of the digits.
    pub fn base(&self) -> Base {
        self.base
    }

    /// The double nearest to the text, with ties to even; past the range of doubles, an infinity or
    /// a zero. For the one nearest to the true root, ask for 53 bits, rounded to nearest.
    ///
    /// ```
    /// assert_eq!(mrng_root::root(2, 2, 3)?.to_f64(), 1.414);
    /// # Ok::<(), mrng_root::Error>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        let digits = <[&str; 2]>::from(self.parts()).concat();
        let size = double::from_digits(digits.as_bytes(), self.base, self.exponent);
        if self.is_negative() { -size } else { size }
    }

    /// The digits before the point, and those after it.
    pub(crate) fn parts(&self) -> (&str, &str) {
        let unsigned = self.text[..self.digits_end].trim_start_matches('-');
        unsigned.split_once('.').unwrap_or((unsigned, ""))
    }
}

impl PartialEq for Root {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text && self.base == other.base && self.is_exact() == other.is_exact()
    }
}

impl Eq for Root {}

impl Hash for Root {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.text, self.base, self.is_exact()).hash(state);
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
