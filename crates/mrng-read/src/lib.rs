//! Reads files as people save them: in any Unicode encoding, with any line ends, with titles and
//! wrapped lines.
//!
//! One rule holds throughout. What has one sensible meaning is read, and a note says what was
//! skipped or assumed. What has two is an [`Error::Ambiguous`] that names the option of the `mrng`
//! command that settles it.
//!
//! This crate serves that command, its statistics and its web page, and follows their needs. Build
//! only on what these pages show: [`Text`] for text, and [`Records`] for lines or the records of a
//! CSV file. The readers of numbers and of the stream's files are hidden, since what they accept
//! and how they word a refusal is the command's business. Programs that already use them keep working.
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

// `promised_api` shows `scripts/check-api` the hidden items that earlier releases showed.

mod digits;
mod error;
#[doc(hidden)]
pub mod pasted;
mod radicand;
mod records;
#[cfg(feature = "stream")]
#[cfg_attr(not(promised_api), doc(hidden))]
pub mod stream;
mod text;
mod whole_number;

#[cfg_attr(not(promised_api), doc(hidden))]
pub use digits::DigitFile;
#[doc(hidden)]
pub use digits::{Guess, Position};
pub use error::Error;
#[cfg_attr(not(promised_api), doc(hidden))]
pub use radicand::radicand;
#[doc(hidden)]
pub use radicand::radicand_with_note;
pub use records::{LineEnd, RecordOptions, Records, Separator};
#[cfg_attr(not(promised_api), doc(hidden))]
pub use text::Contents;
pub use text::Text;
#[cfg_attr(not(promised_api), doc(hidden))]
pub use whole_number::whole_number;

/// `count` and `noun`, in the plural if need be.
fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
