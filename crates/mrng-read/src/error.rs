//! Why a file could not be read.

use std::fmt::Display;
use std::io;

/// Why a file could not be read. Each message gives the cause and the cure, and the line if there
/// is one.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The reader failed.
    #[error(transparent)]
    Io(io::Error),
    /// The bytes are not text in any encoding that [`Text`](crate::Text) knows.
    #[error("cannot read this as text: {0}")]
    NotText(String),
    /// The file does not hold what was asked for.
    #[error("{0}")]
    Invalid(String),
    /// The file has more than one sensible meaning.
    #[error("{0}")]
    Ambiguous(String),
    /// The system refused the memory to hold the file.
    #[error("not enough memory: reading this needs about {} MB or more; allow more memory", bytes.div_ceil(1_000_000))]
    OutOfMemory {
        /// About how much was needed when it was refused.
        bytes: u64,
    },
}

impl Error {
    pub(crate) fn on_line(line: u64, message: impl Display) -> Self {
        Self::Invalid(format!("line {line}: {message}"))
    }
}

/// [`Text`](crate::Text) is a reader, so its own errors travel inside an `io::Error`.
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        error.downcast().unwrap_or_else(Self::Io)
    }
}

/// Returns an [`Error::Invalid`] with the message unless the condition holds.
#[cfg(feature = "stream")]
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err($crate::Error::Invalid(format!($($message)+)));
        }
    };
}

#[cfg(feature = "stream")]
pub(crate) use ensure;

/// Makes room for `more` items. Growth by a quarter leaves little of a limited memory unused.
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize) -> Result<(), Error> {
    if items.capacity() - items.len() >= more {
        return Ok(());
    }
    let more = more.max(items.len() / 4).max(16);
    let bytes = (items.len() as u64 + more as u64) * size_of::<T>() as u64;
    items
        .try_reserve_exact(more)
        .map_err(|_| Error::OutOfMemory { bytes })
}

/// An empty string with room for `length` bytes, beside a text of about that length.
pub(crate) fn string_with_room(length: usize) -> Result<String, Error> {
    let (mut text, bytes) = (String::new(), 2 * length as u64);
    let room = text.try_reserve_exact(length);
    room.map(|()| text)
        .map_err(|_| Error::OutOfMemory { bytes })
}
