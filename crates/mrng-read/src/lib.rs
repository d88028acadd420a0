//! Reads files as people save them: in any Unicode encoding, with any line ends, with titles and
//! wrapped lines.
//!
//! One rule holds throughout. What has one sensible meaning is read, and a note says what was
//! skipped or assumed. What has two is an [`Error::Ambiguous`] that names the option of the `mrng`
//! command that settles it.
//!
//! | To read | Use |
//! |---|---|
//! | Text | [`Text`] |
//! | Lines, or the records of a CSV file | [`Records`] |
//! | One number, however long | [`radicand`] |
//! | The result among what another program printed | [`DigitFile`] |
//! | A count such as `1e6` | [`whole_number`] |
//! | Parameter, permutation and part files | `stream`, with the feature of that name |
//!
//! ```
//! use mrng_read::{RecordOptions, Records, Text};
//!
//! let file = "\u{feff}1;\"two\r\nlines\"\r\n;\r\n2;plain\r\n";
//! let mut options = RecordOptions::default();
//! options.csv = true;
//! let mut records = Records::new(Text::new(file.as_bytes())?, &options)?;
//! assert_eq!(records.next_record()?, Some(&b"1;\"two\r\nlines\""[..]));
//! assert_eq!(records.next_record()?, Some(&b"2;plain"[..]));
//! assert_eq!(records.next_record()?, None);
//! assert!(records.notes()[0].starts_with("skipped 1 blank line"));
//! # Ok::<(), mrng_read::Error>(())
//! ```

#![forbid(unsafe_code)]

mod digits;
mod error;
#[doc(hidden)]
pub mod pasted;
mod radicand;
mod records;
#[cfg(feature = "stream")]
pub mod stream;
mod text;
mod whole_number;

pub use digits::DigitFile;
pub use error::Error;
pub use radicand::radicand;
#[doc(hidden)]
pub use radicand::radicand_with_note;
pub use records::{LineEnd, RecordOptions, Records, Separator};
pub use text::{Contents, Text};
pub use whole_number::whole_number;

/// `count` and `noun`, in the plural if need be.
fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
