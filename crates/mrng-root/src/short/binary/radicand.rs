//! A radicand as floats, and its comparison with a power.

use alloc::vec;
use alloc::vec::Vec;
use core::cmp::Ordering;

use super::float::{self, Float};
use super::linear::take;
use super::product::Loops;
use super::source::Source;
use super::text;
use crate::arch::words::{Multiplier, with_scratch_within};
use crate::number::radicand::{Integer, Magnitude};
use crate::short::thresholds::COMPARISON_WORDS;

/// The last power of five that was needed. A run of calls with one scale, as `scaled_root` gets,
/// would otherwise spend more on it than on the roots.
#[derive(Default)]
pub(crate) struct KeptFives {
    count: u32,
    words: Vec<u64>,
    len: usize,
    exponent: i64,
    error: u64,
}

impl KeptFives {
    /// 5^`count`, for a count of at least 1, as a float of `room` words.
    #[cfg_attr(target_pointer_width = "64", inline(always))]
    pub(super) fn get(&mut self, multiplier: Multiplier, count: u32, room: usize) -> Float<'_> {
        if self.count != count || self.words.len() < room {
            self.find(multiplier, count, room);
        }
        let unused = self.words.len() - room;
        Float {
            words: &mut self.words[unused..],
            len: self.len.min(room),
            exponent: self.exponent,
            // An error that was counted in a finer place only overstates. A cut adds 2, and their product 1.
            error: self
                .error
                .saturating_add(if self.len > room { 3 } else { 0 }),
        }
    }

    #[cold]
    fn find(&mut self, multiplier: Multiplier, count: u32, room: usize) {
        self.words = vec![0; room];
        with_scratch_within::<0, _, _>(room + float::scratch_words(room), |mut scratch| {
            let five = Source::TwoWords(5).to_float(take(&mut scratch, room));
            let power = Float::power(
                Loops::Called(multiplier),
                &mut self.words,
                &five,
                count,
                scratch,
            );
            (self.count, self.len, self.exponent, self.error) =
                (count, power.len, power.exponent, power.error);
        });
    }
}

#[inline(always)]
fn has_no_divisor(radicand: &Magnitude) -> bool {
    radicand.denominator.is_one() && radicand.tens >= 0
}

/// The words of scratch that [`value`] needs for a float of `len` words.
#[inline(always)]
pub(super) fn scratch_words(radicand: &Magnitude, len: usize) -> usize {
    match has_no_divisor(radicand) {
        // One product.
        true => 2 * len,
        false => len + float::scratch_words(len),
    }
}

/// The bits that the radicand's power of five loses. Its first squarings are exact.
#[inline(always)]
pub(super) fn lost_bits(radicand: &Magnitude) -> u32 {
    let digits = |integer: &Integer| match integer {
        Integer::Decimal(digits) => digits.len() as u64,
        _ => 0,
    };
    let count =
        radicand.tens.unsigned_abs() + digits(&radicand.numerator) + digits(&radicand.denominator);
    (count / 64 + 1).ilog2()
}

/// The radicand as a float in `out`. That and the scratch must be 0.
#[inline(always)]
pub(super) fn value<'s>(
    multiplier: Multiplier,
    radicand: &Magnitude,
    kept: &mut KeptFives,
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Option<Float<'s>> {
    match Source::of_dyadic(radicand) {
        Some(source) => {
            let mut float = source.to_float(out);
            float.exponent += radicand.twos;
            Some(float)
        }
        None => scaled_quotient(multiplier, radicand, kept, out, scratch),
    }
}

/// The same for a radicand of any form.
#[inline(never)]
fn scaled_quotient<'s>(
    multiplier: Multiplier,
    radicand: &Magnitude,
    kept: &mut KeptFives,
    out: &'s mut [u64],
    mut scratch: &mut [u64],
) -> Option<Float<'s>> {
    let below = take(
        &mut scratch,
        if has_no_divisor(radicand) {
            0
        } else {
            out.len()
        },
    );
    let (mut above, below) = sides(multiplier, radicand, kept, (out, below), scratch)?;
    if let Some(below) = below {
        above.div(multiplier, &below, scratch);
    }
    Some(above)
}

/// The numerator and the denominator, with the scale in one of them. None if that is past 5^(2^32).
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn sides<'a, 'b>(
    multiplier: Multiplier,
    radicand: &Magnitude,
    kept: &mut KeptFives,
    (above, below): (&'a mut [u64], &'b mut [u64]),
    scratch: &mut [u64],
) -> Option<(Float<'a>, Option<Float<'b>>)> {
    let (mut above, mut tens) = import(multiplier, &radicand.numerator, above);
    tens += radicand.tens;
    let mut below = match has_no_divisor(radicand) {
        true => None,
        false => {
            let (below, places) = import(multiplier, &radicand.denominator, below);
            tens -= places;
            Some(below)
        }
    };
    above.exponent += radicand.twos + tens;
    if tens != 0 {
        let fives = kept.get(
            multiplier,
            tens.unsigned_abs().try_into().ok()?,
            above.words.len(),
        );
        match below.as_mut().filter(|_| tens < 0) {
            Some(below) => below.mul(Loops::Called(multiplier), &fives, scratch),
            None => above.mul(Loops::Called(multiplier), &fives, scratch),
        }
    }
    Some((above, below))
}

/// The integer as a float, and the power of ten that the float is still to be multiplied by.
#[cfg_attr(target_pointer_width = "64", inline(always))]
fn import<'s>(multiplier: Multiplier, integer: &Integer, out: &'s mut [u64]) -> (Float<'s>, i64) {
    match integer {
        Integer::Word(value) => (Source::TwoWords(*value).to_float(out), 0),
        Integer::Binary(value) => (Source::Long(value).to_float(out), 0),
        Integer::Decimal(digits) => import_digits(multiplier, digits, out),
    }
}

#[inline(never)]
fn import_digits<'s>(
    multiplier: Multiplier,
    digits: &[u8],
    out: &'s mut [u64],
) -> (Float<'s>, i64) {
    // A word is worth less than 19.3 digits. So the digits that are left out count for less than a
    // unit, and their product with the float's own error for another.
    let (leading, rest) = digits.split_at(digits.len().min(out.len() * 193 / 10 + 2));
    let mut float = Source::Long(&text::read(multiplier, leading)).to_float(out);
    float.error += if rest.is_empty() { 0 } else { 2 };
    (float, rest.len() as i64)
}

/// Compares the radicand with the `degree`th power of `candidate`, if that leaves no doubt.
///
/// If the two are equal, the odd part of every product on the way divides that of the numerator
/// with its power of five. The work has room for that, so equality is found, unless the power of
/// five is far longer than the root.
#[cold]
pub(super) fn compare(
    multiplier: Multiplier,
    radicand: &Magnitude,
    candidate: &Float<'_>,
    degree: u32,
) -> Option<Ordering> {
    // A five takes less than 7/3 bits.
    let fives = (radicand.tens * 7 / 3).clamp(0, 4 * 64 * candidate.words.len() as i64) as f64;
    let bits = radicand.numerator.log2_range().1 + radicand.denominator.log2_range().1 + fives;
    let room = (bits as usize / 64 + 3).max(candidate.words.len());
    // A power that is far too long to be exact would show no more than a second try at the root.
    if room > COMPARISON_WORDS || (candidate.len as u64 - 1) * u64::from(degree) > 2 * room as u64 {
        return None;
    }
    with_scratch_within::<0, _, _>(3 * room + float::scratch_words(room), |mut scratch| {
        let loops = Loops::Called(multiplier);
        let buffers = (take(&mut scratch, room), take(&mut scratch, room));
        let mut power = Float::power(loops, take(&mut scratch, room), candidate, degree, scratch);
        let (above, below) = sides(
            multiplier,
            radicand,
            &mut KeptFives::default(),
            buffers,
            scratch,
        )?;
        if let Some(below) = below {
            power.mul(loops, &below, scratch);
        }
        above.compare(power)
    })
}
