//! The columns of a product of 48-bit limbs, as a vector unit sums them. Column c is Σ a_i·b_(c − i).

use super::portable::mul_wide;

/// The columns that are summed together.
pub(crate) const COLUMNS: usize = 16;

/// Each column as l + h·2^52: first every l, then every h. With up to 2^10 rows, l is below 2^62.
pub(crate) type ColumnSums = [[u64; COLUMNS]; 2];

/// The instructions that sum columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2")),
    allow(dead_code)
)]
pub(crate) enum VectorUnit {
    /// Eight lanes of 52-bit integers.
    Ifma,
    /// Four lanes of doubles.
    Fma,
}

#[derive(Clone, Copy)]
pub(crate) struct Factors<'a> {
    /// The limbs of one factor, each of which makes a row of the product.
    rows: &'a [u64],
    /// Those of the other, with [`COLUMNS`] zeros on either side, which give every row a whole window.
    padded: &'a [u64],
}

impl<'a> Factors<'a> {
    /// The zeros that [`new`](Self::new) needs for factors of so many words.
    #[inline(always)]
    pub(crate) fn scratch_words(a: usize, b: usize) -> usize {
        COLUMNS + limbs_in(a) + COLUMNS + limbs_in(b).next_multiple_of(4)
    }

    /// `b` gives the rows. `cut` makes four limbs of three words.
    #[inline(always)]
    pub(super) fn new(
        (a, b): (&[u64], &[u64]),
        scratch: &'a mut [u64],
        cut: impl Fn(&[u64; 3]) -> [u64; 4],
    ) -> Self {
        let (padded, rows) = scratch.split_at_mut(COLUMNS + limbs_in(a.len()) + COLUMNS);
        for (words, limbs) in [(a, &mut padded[COLUMNS..]), (b, &mut *rows)] {
            let ((triples, rest), limbs) = (words.as_chunks(), limbs.as_chunks_mut().0);
            for (limbs, triple) in limbs.iter_mut().zip(triples) {
                *limbs = cut(triple);
            }
            if let [low, ..] = *rest {
                limbs[triples.len()] = cut(&[low, rest.get(1).copied().unwrap_or(0), 0]);
            }
        }
        Self {
            rows: &rows[..limbs_in(b.len())],
            padded,
        }
    }

    /// The rows that reach the `width` columns from number `column`, and the limbs that they meet: the
    /// last row those from the first on, the row before it those from the second, and so on.
    #[inline(always)]
    pub(super) fn terms(self, column: usize, width: usize) -> (&'a [u64], &'a [u64]) {
        let end = self.rows.len().min(column + width);
        let start = (column + 1 + 2 * COLUMNS)
            .saturating_sub(self.padded.len())
            .min(end);
        let limbs = self.padded.get(column + COLUMNS + 1 - end..);
        (&self.rows[start..end], limbs.unwrap_or_default())
    }
}

#[inline(always)]
fn limbs_in(words: usize) -> usize {
    (4 * words).div_ceil(3)
}

/// Three words as four limbs, in plain Rust.
#[inline(always)]
pub(super) fn cut(&[low, middle, high]: &[u64; 3]) -> [u64; 4] {
    [
        low,
        low >> 48 | middle << 16,
        middle >> 32 | high << 32,
        high >> 16,
    ]
    .map(|limb| limb % (1 << 48))
}

/// The columns from number `column` on, in plain Rust.
pub(super) fn sum(factors: Factors<'_>, column: usize) -> ColumnSums {
    let (rows, limbs) = factors.terms(column, COLUMNS);
    let [mut lows, mut highs] = [[0; COLUMNS]; 2];
    for (&row, window) in rows.iter().rev().zip(limbs.windows(COLUMNS)) {
        for (column, &limb) in window.iter().enumerate() {
            let product = mul_wide(row, limb);
            lows[column] += product as u64 & ((1 << 52) - 1);
            highs[column] += (product >> 52) as u64;
        }
    }
    [lows, highs]
}
