//! The columns of a product of 48-bit limbs, as a vector unit sums them. Column c is Σ a_i·b_(c − i).
//!
//! Lane k has the columns c + 2k and c + 2k + 1. From one lane to the next, both factors of a term move up
//! by a limb. So all lanes of a square meet its diagonal together, and can stop there.

use core::ops::Range;

use super::portable::mul_wide;

pub(super) const LANES: usize = 8;

/// The columns that are summed together.
pub(crate) const COLUMNS: usize = 2 * LANES;

/// The zero limbs on either side of a factor, which lanes read where they have no term.
pub(super) const PADDING: usize = 12;

/// The even columns and the odd ones, each as l + h·2^48: first every l, then every h. With up to 2^10
/// terms, l is below 2^62 and h below 2^58.
pub(crate) type ColumnSums = [[[u64; LANES]; 2]; 2];

/// The terms of a block of columns, by the places of their limbs. In lane 0, the odd column is the sum of
/// `limbs[rising + s] * limbs[falling - s]` for s below `count`. The even one takes the limb below the second.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub(super) rising: usize,
    pub(super) falling: usize,
    /// It is even.
    pub(super) count: usize,
    /// The terms then count twice, and the even column also has the square of `limbs[falling]`.
    pub(super) is_square: bool,
}

impl Terms {
    /// Those from an even `column` of the product on, for factors at the places `a` and `b`.
    #[inline(always)]
    pub(super) fn new(a: &Range<usize>, b: &Range<usize>, column: usize) -> Self {
        let (is_square, places) = (a.start == b.start, a.start + b.start + column);
        let rising = match is_square {
            true => places / 2 + 1,
            false => (places + 1).saturating_sub(b.end).max(a.start + 1 - LANES),
        };
        let end = a.end.min(a.start + column + LANES + 1);
        Self {
            rising,
            falling: places + 1 - rising,
            count: end.saturating_sub(rising).next_multiple_of(2),
            is_square,
        }
    }

    /// The same terms, with their places counted from `start`.
    #[inline(always)]
    pub(super) fn counted_from(self, start: usize) -> Self {
        Self {
            rising: self.rising - start,
            falling: self.falling - start,
            ..self
        }
    }

    /// Gives `add` the limbs for the terms s and s + 1 of all lanes, for each even s: those from
    /// `rising + s` on, and those from `falling - s - 2` on.
    #[inline(always)]
    pub(super) fn for_each_pair(
        self,
        limbs: &[u64],
        mut add: impl FnMut(&[u64; LANES + 2], &[u64; LANES + 2]),
    ) {
        let len = self.count + LANES;
        let (mut rising, mut falling) = (
            &limbs[self.rising..][..len],
            &limbs[self.falling - self.count..][..len],
        );
        while let (Some(a), Some(b)) = (rising.first_chunk(), falling.last_chunk()) {
            add(a, b);
            (rising, falling) = (&rising[2..], &falling[..falling.len() - 2]);
        }
    }
}

/// Writes the limbs of `words`, with zeros up to a multiple of four. `cut_triple` is a twin of [`cut`].
#[inline(always)]
pub(super) fn cut_all(
    words: &[u64],
    limbs: &mut [u64],
    cut_triple: impl Fn(&[u64; 3]) -> [u64; 4],
) {
    let ((triples, rest), limbs) = (words.as_chunks(), limbs.as_chunks_mut().0);
    // These words would have to pass through memory to reach a vector.
    if let [low, ..] = *rest {
        limbs[triples.len()] = cut(&[low, rest.get(1).copied().unwrap_or(0), 0]);
    }
    for (limbs, triple) in limbs.iter_mut().zip(triples) {
        *limbs = cut_triple(triple);
    }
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

/// The sums of the terms, in plain Rust.
pub(super) fn sum(limbs: &[u64], terms: Terms) -> ColumnSums {
    let mut sums = ColumnSums::default();
    for (parity, [lows, highs]) in sums.iter_mut().enumerate() {
        for lane in 0..LANES {
            let (rising, falling) = (terms.rising + lane, terms.falling + lane);
            let term = |s: usize| mul_wide(limbs[rising + s], limbs[falling + parity - 1 - s]);
            let mut sum: u128 = (0..terms.count).map(term).sum();
            if terms.is_square {
                sum = 2 * sum + mul_wide(limbs[falling], limbs[falling]) * u128::from(parity == 0);
            }
            (lows[lane], highs[lane]) = (sum as u64 % (1 << 48), (sum >> 48) as u64);
        }
    }
    sums
}
