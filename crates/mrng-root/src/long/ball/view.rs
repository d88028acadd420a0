//! A borrowed ball: its size, its sign and its parts.

use core::cmp::Ordering;
use core::ops::Range;

use super::spectrum::Spectrum;
use super::{Lower, Upper};
use crate::arch::Limb;
use crate::long::limbs::Radix;

/// The numbers within `radius` of Σ `limbs[i]`·B^(`exponent` + i).
///
/// The limbs are balanced, and the first and last are not zero. Since B ≥ 16, all the limbs below
/// any place are together worth at most 0.75·B/(B − 1) ≤ 0.8 of that place. So the last limb gives
/// the sign.
#[derive(Clone, Copy)]
pub(crate) struct View<'a, L = f64> {
    pub(super) limbs: &'a [L],
    pub(super) exponent: i64,
    pub(super) radius: Upper,
    pub(super) radix: &'a Radix,
    /// The transform of exactly these limbs, if it has been kept.
    pub(super) spectrum: Option<&'a Spectrum<'a>>,
}

pub(super) fn without_outer_zeros<L: Limb>(mut limbs: &[L]) -> Range<usize> {
    // A wrapped residual ends in many zeros, which are passed over a vector at a time.
    while let Some((rest, top)) = limbs.split_last_chunk::<8>()
        && top
            .iter()
            .fold(true, |all, &limb| all & (limb == L::default()))
    {
        limbs = rest;
    }
    let end = limbs
        .iter()
        .rposition(|&limb| limb != L::default())
        .map_or(0, |last| last + 1);
    limbs[..end]
        .iter()
        .take_while(|&&limb| limb == L::default())
        .count()..end
}

impl<L: Limb> View<'_, L> {
    pub(crate) fn radius(self) -> Upper {
        self.radius
    }

    pub(crate) fn midpoint(self) -> Self {
        Self {
            radius: Upper::ZERO,
            ..self
        }
    }

    pub(crate) fn widened(self, error: Upper) -> Self {
        Self {
            radius: self.radius + error,
            ..self
        }
    }

    /// The size of the limbs, in bits.
    pub(crate) fn bits(self) -> f64 {
        self.limbs.len() as f64 * self.radix.log2
    }

    /// The place of the first limb.
    pub(crate) fn lowest_place(self) -> i64 {
        self.exponent
    }

    /// The place just above the last limb.
    pub(super) fn top(self) -> i64 {
        self.exponent + self.limbs.len() as i64
    }

    /// The value of the leading `count` limbs, and the place of the lowest of them.
    pub(crate) fn leading(self, count: usize) -> (f64, i64) {
        let limb = |from_top: usize| {
            self.limbs
                .iter()
                .rev()
                .nth(from_top)
                .map_or(0.0, |&limb| limb.into())
        };
        let value = (0..count).fold(0.0, |high, index| high * self.radix.value + limb(index));
        (value, self.top() - count as i64)
    }

    /// An upper bound on the absolute values in the ball. The limbs after the second add less than 1.
    pub(crate) fn upper(self) -> Upper {
        if self.limbs.is_empty() {
            return self.radius;
        }
        let (value, place) = self.leading(2);
        Upper::of(value.abs() + 1.0) * Upper::power(self.radix, place) + self.radius
    }

    /// A lower bound on the absolute values in the ball, unless the radius is about half of the
    /// midpoint or more.
    pub(crate) fn lower(self) -> Option<Lower> {
        self.limbs.last()?;
        let (value, place) = self.leading(2);
        let half = Lower::of(value.abs() - 1.0) * Lower::power(self.radix, place) * Lower::HALF;
        self.radius.is_below(half).then_some(half)
    }

    /// How every value in the ball compares with zero, if that is sure.
    pub(crate) fn sign(self) -> Option<Ordering> {
        match self.limbs.last() {
            None => (self.radius == Upper::ZERO).then_some(Ordering::Equal),
            Some(&last) => self.lower().and(last.into().partial_cmp(&0.0)),
        }
    }

    /// The limbs from `place` up, exactly; and the rest, with the radius.
    pub(crate) fn split_at(self, place: i64) -> (Self, Self) {
        let cut = (place - self.exponent).clamp(0, self.limbs.len() as i64) as usize;
        (
            self.part(cut..self.limbs.len()).midpoint(),
            self.part(0..cut),
        )
    }

    fn part(self, range: Range<usize>) -> Self {
        let limbs = &self.limbs[range.clone()];
        let kept = without_outer_zeros(limbs);
        let exponent = self.exponent + (range.start + kept.start) as i64;
        Self {
            limbs: &limbs[kept],
            exponent,
            spectrum: None,
            ..self
        }
    }

    /// The limbs that `bits` of relative precision need, exactly; and the rest, with the radius.
    pub(crate) fn split_leading(self, bits: f64) -> (Self, Self) {
        let kept = self.radix.limbs_kept(bits).min(self.limbs.len());
        self.split_at(self.top() - kept as i64)
    }

    /// Moves the limbs that `bits` of relative precision do not need into the radius, unless that
    /// would give up a spectrum to save less than an eighth of them. Either ball holds the same values.
    pub(crate) fn truncated(self, bits: f64) -> Self {
        let kept = self.radix.limbs_kept(bits).min(self.limbs.len());
        if self.spectrum.is_some() && self.limbs.len() - kept <= kept / 8 {
            return self;
        }
        self.rounded_at(self.top() - kept as i64)
    }

    /// Moves the limbs below `place` into the radius.
    pub(super) fn rounded_at(self, place: i64) -> Self {
        let place = place.min(self.top());
        if place <= self.exponent {
            return self;
        }
        Self {
            radius: self.radius + Upper::power(self.radix, place),
            ..self.part((place - self.exponent) as usize..self.limbs.len())
        }
    }
}
