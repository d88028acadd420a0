use super::published::PUBLISHED;
use super::{DigitPairs, Experiments, Published, Tables};
use crate::{Error, bits};

/// The paper's five tables, recomputed at its own sizes. `Display` gives them as text, with the
/// published and the ideal values beside them.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Reproduction {
    /// Tables 1 and 2.
    pub pairs: DigitPairs,
    /// Tables 3 to 5.
    pub tables: Tables,
    /// The paper's own figures.
    pub published: Published,
}

impl Reproduction {
    /// How much of a stream the longest experiment takes: 6,553,600 strings of 16 bits.
    pub const BYTES: usize = 13_107_200;

    /// Runs the experiments on the first [`BYTES`](Self::BYTES) of `stream`, most significant bit first.
    ///
    /// # Errors
    /// [`Error::ShortStream`] if there are fewer.
    pub fn new(stream: &[u8], pairs: DigitPairs) -> Result<Self, Error> {
        let stream = stream
            .get(..Self::BYTES)
            .ok_or(Error::ShortStream(stream.len()))?;
        let mut experiments = Experiments::at_paper_sizes();
        let mut buffer = Vec::new();
        bits::unpack_in_pieces(stream, |piece| {
            buffer.extend_from_slice(piece);
            let unread = experiments.read(&buffer, piece.len());
            buffer.drain(..buffer.len() - unread);
        });
        Ok(Self {
            pairs,
            tables: experiments.tables(),
            published: PUBLISHED,
        })
    }
}
