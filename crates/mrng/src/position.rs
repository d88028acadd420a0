//! A saved place in a stream, and its text.

use core::fmt;
use core::str::FromStr;

use sha2::{Digest, Sha256};

use crate::block::Bookmark;
use crate::{Error, Params};

const VERSION: u64 = 1;

/// No stream gets this far, and from below it none can run out of block numbers.
const UNREACHABLE_BLOCK: u64 = 1 << 63;

/// A place in one stream, to the exact bit, from [`Mrng::position`](crate::Mrng::position).
///
/// `Display` and `FromStr` write and read it as one line of text, which is also its form under the
/// `serde` feature. Every later release reads that text. It does not hold the parameters, so keep
/// them too; it does show about where a seed put the primes.
///
/// ```
/// use mrng::{Mrng, Params};
///
/// let mut rng = Mrng::new(Params::default());
/// rng.next_bits(100_000);
/// let saved = rng.position().to_string();
///
/// let mut later = Mrng::new(Params::default());
/// later.restore(&saved.parse()?)?;
/// assert_eq!(later.next_bits(100), rng.next_bits(100));
/// # Ok::<(), mrng::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position {
    block: u64,
    bit: u64,
    epoch_start: u64,
    /// Ties the other fields to each other and to the parameters.
    check: u64,
}

impl Position {
    pub(crate) fn new(params: &Params, block: u64, bit: u64, epoch_start: u64) -> Self {
        let mut hash = Sha256::new_with_prefix(params.fingerprint());
        for field in [block, bit, epoch_start] {
            hash.update(field.to_be_bytes());
        }
        let check = u64::from_be_bytes(hash.finalize().as_chunks().0[0]);
        Self {
            block,
            bit,
            epoch_start,
            check,
        }
    }

    /// The block being read.
    pub fn block(&self) -> u64 {
        self.block
    }

    /// How many of that block's bits have been read, which may be all.
    pub fn bit(&self) -> u64 {
        self.bit
    }

    /// The epoch to resume, if this is a position in the stream of `params`.
    pub(crate) fn bookmark(&self, params: &Params) -> Option<Bookmark> {
        let is_intact = *self == Self::new(params, self.block, self.bit, self.epoch_start);
        (is_intact && self.block < UNREACHABLE_BLOCK).then(|| Bookmark {
            epoch: params.schedule().slot(self.block).epoch,
            start: self.epoch_start,
        })
    }
}

impl fmt::Display for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            block,
            bit,
            epoch_start,
            check,
        } = self;
        write!(
            formatter,
            "mrng{VERSION}:{block}:{bit}:{epoch_start}:{check}"
        )
    }
}

impl FromStr for Position {
    type Err = Error;

    /// White space and a byte-order mark around the text are ignored.
    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim_start_matches('\u{feff}').trim();
        let mut fields = text
            .strip_prefix("mrng")
            .ok_or(Error::PositionSyntax)?
            .split(':');
        let mut number = || {
            fields
                .next()
                .and_then(|field| field.parse().ok())
                .ok_or(Error::PositionSyntax)
        };
        let version = number()?;
        if version != VERSION {
            return Err(Error::PositionVersion { version });
        }
        let position = Self {
            block: number()?,
            bit: number()?,
            epoch_start: number()?,
            check: number()?,
        };
        fields
            .next()
            .map_or(Ok(position), |_| Err(Error::PositionSyntax))
    }
}

impl fmt::Debug for Position {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Position")
            .field("block", &self.block)
            .field("bit", &self.bit)
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Position {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Position {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        alloc::string::String::deserialize(deserializer)?
            .parse()
            .map_err(serde::de::Error::custom)
    }
}
