//! The tests read one `bool` a bit, which lets them cut strings anywhere with slice methods.

use std::slice::ChunksExact;

/// The bits of a byte, most significant first.
pub(crate) fn unpack(byte: u8) -> [bool; 8] {
    std::array::from_fn(|index| byte & (0x80 >> index) != 0)
}

/// Hands `sink` the bits of `bytes` in pieces small enough to stay in the cache.
pub(crate) fn unpack_in_pieces(bytes: &[u8], mut sink: impl FnMut(&[bool])) {
    for piece in bytes.chunks(1 << 14) {
        let bits: Vec<[bool; 8]> = piece.iter().copied().map(unpack).collect();
        sink(bits.as_flattened());
    }
}

/// One reader's place in a buffer that grows at its end and is trimmed at its start.
#[derive(Default)]
pub(crate) struct Cursor {
    /// How many bits at the end of the buffer must be kept for this reader.
    pub(crate) unread: usize,
}

impl Cursor {
    /// The whole strings that have become available now that `buffer` has `fresh` more bits.
    pub(crate) fn strings<'a>(
        &mut self,
        buffer: &'a [bool],
        fresh: usize,
        string_bits: usize,
    ) -> ChunksExact<'a, bool> {
        let strings = buffer[buffer.len() - self.unread - fresh..].chunks_exact(string_bits);
        self.unread = strings.remainder().len();
        strings
    }
}

/// The number that a short group spells, most significant bit first.
pub(crate) fn value(bits: &[bool]) -> usize {
    bits.iter()
        .fold(0, |value, &bit| value << 1 | usize::from(bit))
}

pub(crate) fn ones(bits: &[bool]) -> usize {
    bits.iter().map(|&bit| u32::from(bit)).sum::<u32>() as usize
}

/// How often each pattern of `width` bits occurs, overlaps included, indexed by its [`value`].
pub(crate) fn pattern_counts(bits: &[bool], width: usize) -> Vec<u64> {
    let mut counts = vec![0; 1 << width];
    let mask = counts.len() - 1;
    let (head, rest) = bits.split_at(width - 1);
    let mut pattern = value(head);
    for &bit in rest {
        pattern = (pattern << 1 | usize::from(bit)) & mask;
        counts[pattern] += 1;
    }
    counts
}

/// Turns the counts of patterns into those of the patterns without their last bit.
pub(crate) fn shorten_patterns(counts: &[u64]) -> Vec<u64> {
    counts
        .chunks_exact(2)
        .map(|pair| pair[0] + pair[1])
        .collect()
}

/// How many of `classes` have each value below `N`; larger values count as `N - 1`.
pub(crate) fn histogram<const N: usize>(classes: impl Iterator<Item = usize>) -> [u64; N] {
    let mut counts = [0; N];
    classes.for_each(|class| counts[class.min(N - 1)] += 1);
    counts
}

#[cfg(test)]
pub(crate) fn from_text(text: &str) -> Vec<bool> {
    text.bytes().map(|digit| digit == b'1').collect()
}
