//! The floor of a rational number's root, times a power of two.

use alloc::vec;
use core::cmp::Ordering;

use super::dyadic::Dyadic;
use super::float::{Float, MAX_ERROR};
use super::floor::{Enclosure, Floor, Position};
use super::linear::{add_word, drop_bits, fill_from_top, sub_word, take};
use super::radicand::{self, KeptFives};
use super::sqrt::sqrt;
use super::{higher, newton};
use crate::arch::words::{Multiplier, with_scratch};
use crate::number::Question;

/// Gives `finish` the floor that `question` asks for, unless finding it takes more than `limit` bits.
#[inline(always)]
pub(crate) fn scaled_by_bits<T>(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptFives,
    multiplier: Multiplier,
    mut finish: impl FnMut(Floor<'_>) -> T,
) -> Option<T> {
    let mut bits = (question.bits as u32).saturating_add(1);
    if bits > limit {
        return None;
    }
    // One copy of each routine serves every caller.
    let mut result = None;
    if question.degree == 2
        && let Some(radicand) = Dyadic::new(question.radicand)
    {
        square_root(radicand, question.places, multiplier, &mut |floor| {
            result = Some(finish(floor))
        });
        return result;
    }
    // A root that is close to the grid without being on it may need twice the precision. Any
    // number of tries would do, at any precision: each gives the floor or nothing.
    for _ in 0..2 {
        enclose(question, bits, kept, multiplier, &mut |floor| {
            result = Some(finish(floor))
        });
        bits = 2 * bits + 128;
        if result.is_some() || bits > limit {
            break;
        }
    }
    result
}

#[inline(never)]
fn square_root(
    radicand: Dyadic<'_>,
    places: i64,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) {
    radicand.square_root(multiplier, places, finish);
}

/// One try at a floor of at most `bits`. It calls `finish` unless that stays in doubt.
#[inline(never)]
fn enclose(
    question: &Question<'_>,
    bits: u32,
    kept: &mut KeptFives,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let Question {
        radicand,
        degree,
        places,
        ..
    } = *question;
    let len = newton::words_for(bits + radicand::lost_bits(radicand));
    let work = newton::scratch_words(len).max(radicand::scratch_words(len));
    with_scratch(
        2 * len + work,
        #[inline(always)]
        |mut scratch| {
            let value =
                radicand::value(multiplier, radicand, kept, take(&mut scratch, len), scratch)?;
            let out = take(&mut scratch, len);
            let root = match degree {
                _ if value.error >= MAX_ERROR => return None,
                1 => Enclosure {
                    exponent: value.exponent,
                    radius: value.error.into(),
                    words: value.words,
                },
                2 => enclose_square_root(multiplier, &value, out, scratch),
                _ => higher::root(multiplier, &value, (degree, bits), out, scratch)?,
            };
            match root.locate(places)? {
                (floor, Position::Between) => finish(floor),
                (floor, position) => settle(question, floor, position, multiplier, finish)?,
            }
            Some(())
        },
    )
}

#[inline(always)]
pub(super) fn enclose_square_root<'s>(
    multiplier: Multiplier,
    value: &Float<'_>,
    out: &'s mut [u64],
    scratch: &mut [u64],
) -> Enclosure<'s> {
    let zeros = 2 + (value.exponent & 1) as i32;
    let load =
        |out: &mut [u64]| fill_from_top(out, value.significand().iter().rev().copied(), zeros);
    sqrt::<true>(multiplier, load, &mut scratch[..2 * out.len()], out);
    // Twice the floor is less than 2 below twice the root, and a root shrinks a relative error.
    Enclosure {
        words: out,
        exponent: (value.exponent + 1) >> 1,
        radius: u128::from(value.error) + 2,
    }
}

/// Finds on which side the root lies of the integer that its enclosure holds.
#[cold]
fn settle(
    question: &Question<'_>,
    floor: Floor<'_>,
    position: Position,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let floor = drop_bits(floor.words, floor.fraction);
    let mut buffer = vec![0; 2 * (floor.len() + 2)];
    let (integer, mantissa) = buffer.split_at_mut(floor.len() + 2);
    integer[..floor.len()].copy_from_slice(floor);
    add_word(integer, matches!(position, Position::OnCeiling).into());
    let side = match Float::of_words(mantissa, integer) {
        Some(mut candidate) => {
            candidate.exponent -= question.places;
            radicand::compare(multiplier, question.radicand, &candidate, question.degree)?
        }
        None => Ordering::Greater,
    };
    sub_word(integer, side.is_lt().into());
    finish(Floor::new(integer, side.is_eq()));
    Some(())
}
