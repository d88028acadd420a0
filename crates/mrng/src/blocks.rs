//! The blocks of a stream in order.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::block::Bookmark;
#[cfg(feature = "rayon")]
use crate::pipeline::Pipeline;
use crate::{Block, Stream};

/// The iterator of [`Stream::blocks`].
///
/// With one thread, each block is computed when it is asked for. With more, they work a bounded way
/// ahead while the caller uses what is ready; dropping the iterator stops them.
#[must_use = "no block is computed until it is asked for"]
pub struct Blocks {
    pub(crate) stream: Stream,
    /// The blocks still to give.
    pub(crate) range: Range<u64>,
    /// The epoch of the last block given, or before that of the first to give.
    pub(crate) bookmark: Bookmark,
    #[cfg(feature = "rayon")]
    pipeline: Option<Pipeline>,
}

impl Blocks {
    /// `stream` must hold the epoch of `bookmark`.
    pub(crate) fn new(stream: Stream, range: Range<u64>, bookmark: Bookmark) -> Self {
        Self {
            stream,
            range,
            bookmark,
            #[cfg(feature = "rayon")]
            pipeline: None,
        }
    }

    /// The next block, starting work on no more than `ahead` blocks after it.
    pub(crate) fn next_within(&mut self, ahead: u64) -> Option<Block> {
        let number = self.range.next()?;
        let horizon = self.range.start.saturating_add(ahead).min(self.range.end);
        let block = self
            .next_from_threads(number..horizon)
            .unwrap_or_else(|| self.stream.compute(number));
        self.bookmark = block.job.bookmark;
        Some(block)
    }

    #[cfg(feature = "rayon")]
    fn next_from_threads(&mut self, wanted: Range<u64>) -> Option<Block> {
        if self.pipeline.is_none() && self.stream.threads > 1 && wanted.end - wanted.start > 1 {
            self.pipeline = Pipeline::start(&self.stream, wanted.start);
            if self.pipeline.is_none() {
                self.stream.threads = 1;
            }
        }
        Some(self.pipeline.as_mut()?.next(&mut self.stream, wanted.end))
    }

    #[cfg(not(feature = "rayon"))]
    fn next_from_threads(&mut self, _wanted: Range<u64>) -> Option<Block> {
        None
    }
}

impl Iterator for Blocks {
    type Item = Block;

    fn next(&mut self) -> Option<Block> {
        self.next_within(u64::MAX)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.range.size_hint()
    }
}

impl FusedIterator for Blocks {}

impl Clone for Blocks {
    /// Work in progress is not shared: the clone does it again.
    fn clone(&self) -> Self {
        let mut stream = self.stream.clone();
        // Feeding the threads may have taken the stream into a later epoch.
        stream
            .resume(self.bookmark)
            .expect("the stream has been there");
        Self::new(stream, self.range.clone(), self.bookmark)
    }
}

impl fmt::Debug for Blocks {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Blocks")
            .field("stream", &self.stream)
            .field("range", &self.range)
            .finish_non_exhaustive()
    }
}

#[cfg(all(test, feature = "rayon"))]
mod tests {
    use crate::{Params, Stream};

    #[test]
    fn threads_start_only_when_there_is_work_to_share() {
        for (threads, ahead, started) in [(1, u64::MAX, false), (2, 0, false), (2, 1, true)] {
            let mut blocks = Stream::new(Params::default())
                .with_threads(threads)
                .unwrap()
                .into_iter();
            blocks.next_within(ahead);
            assert_eq!(blocks.pipeline.is_some(), started);
        }
    }
}
