//! The packed bit string and operator S.

use alloc::vec::Vec;
use core::borrow::Borrow;
use core::ops::Range;

pub(crate) const WORD_BITS: usize = u64::BITS as usize;

/// A string of bits, packed 64 to a word.
///
/// Wherever bits become a number, the first is the most significant. `Display` gives `0` and `1`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct BitString {
    /// Exactly as many words as `len` needs; the spare low bits of the last are zero.
    pub(crate) words: Vec<u64>,
    len: usize,
}

impl BitString {
    /// An empty string.
    pub const fn new() -> Self {
        Self {
            words: Vec::new(),
            len: 0,
        }
    }

    pub(crate) fn with_capacity(bits: usize) -> Self {
        Self {
            words: Vec::with_capacity(bits.div_ceil(WORD_BITS)),
            len: 0,
        }
    }

    /// The number of bits.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bit at `index`, or `None` past the end.
    #[inline]
    pub fn get(&self, index: usize) -> Option<bool> {
        (index < self.len).then(|| self.bit(index))
    }

    /// The `count` bits from `start` as a number, or `None` if they reach past the end or are more
    /// than 64.
    #[inline]
    pub fn get_word(&self, start: usize, count: usize) -> Option<u64> {
        if count > WORD_BITS || count > self.len.checked_sub(start)? {
            return None;
        }
        Some(if count == 0 {
            0
        } else {
            self.window(start) >> (WORD_BITS - count)
        })
    }

    /// A copy of the bits in `range`, or `None` if it is reversed or reaches past the end.
    pub fn slice(&self, range: Range<usize>) -> Option<Self> {
        (range.start <= range.end && range.end <= self.len).then(|| self.copy(range))
    }

    /// The bits in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = bool> + DoubleEndedIterator + Clone {
        (0..self.len).map(|index| self.bit(index))
    }

    /// Adds one bit at the end.
    pub fn push(&mut self, bit: bool) {
        self.push_high_bits(u64::from(bit) << (WORD_BITS - 1), 1);
    }

    /// Adds all of `other` at the end, with no padding between.
    pub fn append(&mut self, other: &Self) {
        let used = self.len % WORD_BITS;
        match (self.words.last_mut(), other.words.first()) {
            (Some(last), Some(first)) if used > 0 => {
                *last |= first >> used;
                self.extend_shifted(&other.words, WORD_BITS - used);
            }
            _ => self.words.extend_from_slice(&other.words),
        }
        self.set_len(self.len + other.len);
    }

    /// Keeps the first `len` bits; does nothing if there are no more than that.
    pub fn truncate(&mut self, len: usize) {
        self.set_len(len.min(self.len));
    }

    /// Adds the `count` high bits of `word`, whose other bits must be zero.
    #[inline]
    pub(crate) fn push_high_bits(&mut self, word: u64, count: usize) {
        let used = self.len % WORD_BITS;
        match self.words.last_mut() {
            Some(last) if used > 0 => {
                *last |= word >> used;
                if used + count > WORD_BITS {
                    self.words.push(word << (WORD_BITS - used));
                }
            }
            _ if count > 0 => self.words.push(word),
            _ => {}
        }
        self.len += count;
    }

    /// Removes and returns the longest start that is a whole number of `group`s of bits.
    pub(crate) fn take_groups(&mut self, group: usize) -> Self {
        let whole = self.len - self.len % group;
        let rest = self.copy(whole..self.len);
        self.truncate(whole);
        core::mem::replace(self, rest)
    }

    fn copy(&self, range: Range<usize>) -> Self {
        let words = &self.words[range.start / WORD_BITS..range.end.div_ceil(WORD_BITS)];
        let mut copy = Self::new();
        copy.extend_shifted(words, range.start % WORD_BITS);
        copy.set_len(range.len());
        copy
    }

    /// Adds as many words as `words` has, holding its bits less the first `skip` (below 64).
    fn extend_shifted(&mut self, words: &[u64], skip: usize) {
        self.words.reserve(words.len());
        self.words
            .extend(words.windows(2).map(|pair| funnel(pair[0], pair[1], skip)));
        self.words.extend(words.last().map(|last| last << skip));
    }

    /// Restores the invariant of `words` for a length that they already cover.
    fn set_len(&mut self, len: usize) {
        self.len = len;
        self.words.truncate(len.div_ceil(WORD_BITS));
        if let (Some(last), used @ 1..) = (self.words.last_mut(), len % WORD_BITS) {
            *last &= !(u64::MAX >> used);
        }
    }

    #[inline]
    fn bit(&self, index: usize) -> bool {
        (self.words[index / WORD_BITS] << (index % WORD_BITS)) >> (WORD_BITS - 1) == 1
    }

    /// The 64 bits from `start`, which is below `len`, with zeros past the end.
    #[inline]
    fn window(&self, start: usize) -> u64 {
        let index = start / WORD_BITS;
        let next = self.words.get(index + 1).copied().unwrap_or(0);
        funnel(self.words[index], next, start % WORD_BITS)
    }
}

/// The 64 bits that follow the first `skip` (below 64) of `high` and `low` side by side.
#[inline]
fn funnel(high: u64, low: u64, skip: usize) -> u64 {
    // Two shifts, since one of 64 would overflow when nothing is skipped.
    (high << skip) | (low >> 1 >> (WORD_BITS - 1 - skip))
}

impl Extend<bool> for BitString {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit));
    }
}

impl FromIterator<bool> for BitString {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut string = Self::new();
        string.extend(bits);
        string
    }
}

/// Operator S: the blocks one after another, with no padding.
pub fn join(blocks: impl IntoIterator<Item = impl Borrow<BitString>>) -> BitString {
    let mut joined = BitString::new();
    for block in blocks {
        joined.append(block.borrow());
    }
    joined
}
