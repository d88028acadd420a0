//! Schoolbook division, one word or four at a time, exact or short.
//!
//! Each step guesses the next words of the quotient Q, and takes their product with the divisor D
//! from the remainder R. It then moves Q by units until 0 ≤ R < D, which a good guess makes rare.
//! So A = Q·D + R holds whatever the guesses were.
//!
//! A short division leaves out, at each step, the words of D whose product with that part of Q is
//! below D's leading word. In all, that is far less than D, and Q is within 2 of A/D.

use super::inverse::{BLOCK, BlockInverse, extend_inverse, guess, invert_two_words};
use super::linear::{add, add_word, compare, join, sub, sub_word, top};
use super::product::{Loops, UNROLLED_WORDS, unroll};
use crate::arch::words::{Multiplier, mul_add_rows};
use crate::short::thresholds::BLOCK_DIVISION_WORDS;

/// At least two words, with the highest bit set.
#[derive(Clone, Copy)]
pub(super) struct Divisor<'a> {
    pub(super) words: &'a [u64],
    pub(super) inverse: [u64; 2],
}

impl<'a> Divisor<'a> {
    #[inline(always)]
    pub(super) fn new(words: &'a [u64]) -> Self {
        let leading = top(words, 2);
        Self {
            words,
            inverse: invert_two_words(join(leading[1], leading[0])),
        }
    }

    /// The same without its words beyond the leading `len`.
    #[inline(always)]
    pub(super) fn leading(self, len: usize) -> Self {
        Self {
            words: top(self.words, len.min(self.words.len())),
            ..self
        }
    }

    #[inline(always)]
    pub(super) fn block_inverse(self) -> BlockInverse {
        extend_inverse(
            self.words.last_chunk().expect("a block's divisor"),
            self.inverse,
        )
    }

    /// Divides `remainder`, which is as long as the divisor and the quotient together, and leaves
    /// the remainder in its lowest words. Its leading word must be below the divisor's.
    #[inline(always)]
    pub(super) fn divide(
        self,
        multiplier: Multiplier,
        remainder: &mut [u64],
        quotient: &mut [u64],
    ) {
        self.first_words::<false>(multiplier, None, remainder, quotient, 0);
    }

    /// The same with the [inverse of a block](Self::block_inverse) at hand, for any quotient that fits.
    #[inline(always)]
    pub(super) fn divide_by(
        self,
        multiplier: Multiplier,
        inverse: &BlockInverse,
        remainder: &mut [u64],
        quotient: &mut [u64],
    ) {
        self.first_words::<false>(multiplier, Some(inverse), remainder, quotient, 0);
    }

    /// The short division of the same operands.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn divide_short(self, loops: Loops, remainder: &mut [u64], quotient: &mut [u64]) {
        match loops {
            Loops::Unrolled => self.last_steps(remainder, quotient, quotient.len()),
            Loops::Called(multiplier) => {
                let left = match quotient.len() {
                    len @ ..=UNROLLED_WORDS => len,
                    _ => self.first_words::<true>(
                        multiplier,
                        None,
                        remainder,
                        quotient,
                        UNROLLED_WORDS,
                    ),
                };
                self.last_words(remainder, quotient, left);
            }
        }
    }

    /// Finds words of the quotient until no more than `left` are missing, and returns their number.
    #[inline(never)]
    fn first_words<const SHORT: bool>(
        self,
        multiplier: Multiplier,
        inverse: Option<&BlockInverse>,
        remainder: &mut [u64],
        quotient: &mut [u64],
        left: usize,
    ) -> usize {
        debug_assert_eq!(remainder.len(), self.words.len() + quotient.len());
        debug_assert!(compare(top(remainder, self.words.len()), self.words).is_lt());
        let mut place = quotient.len();
        if self.words.len() > BLOCK && place >= BLOCK_DIVISION_WORDS {
            let inverse = inverse.copied().unwrap_or_else(|| self.block_inverse());
            while place > left && place >= BLOCK {
                place -= BLOCK;
                self.step::<BLOCK, { BLOCK + 1 }, SHORT>(
                    &inverse,
                    remainder,
                    quotient,
                    place,
                    #[inline(always)]
                    |sum, a, b| multiplier.mul_add_rows::<BLOCK, true>(sum, a, b),
                );
            }
        }
        while place > left {
            place -= 1;
            self.step::<1, 2, SHORT>(
                &self.inverse,
                remainder,
                quotient,
                place,
                #[inline(always)]
                |sum, a, b| multiplier.mul_add_rows::<1, true>(sum, a, b),
            );
        }
        place
    }

    /// The last `count` words of a short division. Zeros after the divisor give each step a length
    /// that is known at compile time.
    #[inline(never)]
    fn last_words(self, remainder: &mut [u64], quotient: &mut [u64], count: usize) {
        let from_top = |index: usize| self.words.iter().nth_back(UNROLLED_WORDS - index).copied();
        let words: [u64; UNROLLED_WORDS + 1] =
            core::array::from_fn(|index| from_top(index).unwrap_or(0));
        let live = &remainder[self.words.len() - 2..];
        let mut window = [0; 2 * UNROLLED_WORDS + 1];
        for index in 0..UNROLLED_WORDS + 2 {
            window[UNROLLED_WORDS - 1 + index] = live.get(index).copied().unwrap_or(0);
        }
        Divisor {
            words: &words,
            inverse: self.inverse,
        }
        .last_steps(&mut window, quotient, count);
    }

    #[inline(always)]
    fn last_steps(self, remainder: &mut [u64], quotient: &mut [u64], count: usize) {
        unroll!(place in [7, 6, 5, 4, 3, 2, 1, 0] {
            if place < count {
                self.step::<1, 2, true>(&self.inverse, remainder, quotient, place, mul_add_rows::<1, true>);
            }
        });
    }

    /// Finds the K words of the quotient from `place` up.
    #[inline(always)]
    pub(super) fn step<const K: usize, const W: usize, const SHORT: bool>(
        self,
        inverse: &[u64; W],
        remainder: &mut [u64],
        quotient: &mut [u64],
        place: usize,
        subtract_product: impl FnOnce(&mut [u64], &[u64], &[u64; K]) -> [u64; K],
    ) {
        let divisor = if SHORT {
            self.leading(place + W).words
        } else {
            self.words
        };
        let end = place + self.words.len();
        let window = &mut remainder[end - divisor.len()..end + K];
        let digits = guess::<K, W>(window.last_chunk().expect("a divisor has W words"), inverse);
        let rows = &mut quotient[place..].as_chunks_mut().0[0];
        *rows = digits;
        let (low, high) = window.split_at_mut(divisor.len());
        let borrowed = subtract_product(low, divisor, rows);
        if (0..K).any(|index| high[index] != borrowed[index])
            || low[low.len() - 1] >= divisor[low.len() - 1]
        {
            correct(window, borrowed, divisor, &mut quotient[place..]);
        }
    }
}

/// Takes what was `borrowed` from the top of `window`, and moves the quotient by units until the
/// remainder there is from 0 to below the divisor.
#[cold]
#[inline(never)]
fn correct<const K: usize>(
    window: &mut [u64],
    borrowed: [u64; K],
    divisor: &[u64],
    quotient: &mut [u64],
) {
    let mut is_negative = sub(&mut window[divisor.len()..], &borrowed);
    while is_negative {
        is_negative = !add(window, divisor);
        sub_word(quotient, 1);
    }
    while window[divisor.len()..].iter().any(|&word| word != 0)
        || compare(&window[..divisor.len()], divisor).is_ge()
    {
        sub(window, divisor);
        add_word(quotient, 1);
    }
}
