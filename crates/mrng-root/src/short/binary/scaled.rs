//! The floor of a rational number's root, times a power of two.

use alloc::vec;
use core::cmp::Ordering;

use super::dyadic::Dyadic;
use super::float::Float;
use super::floor::{Floor, Position};
use super::linear::{add_word, mul_word, sub_word, take, without_leading_zeros};
use super::product::UNROLLS;
use super::radicand::{self, KeptFives};
use super::shift::drop_bits;
use super::source::Source;
use super::{enclose, newton, reciprocal_sqrt};
use crate::arch::words::{Multiplier, with_scratch, with_scratch_within};
use crate::number::Question;
use crate::number::radicand::Integer;
use crate::short::thresholds::{SCHOOLBOOK_CBRT, WRITTEN_TENS, prefers_division};

/// Gives `finish` the floor that `question` asks for, unless finding it takes more than `limit` bits.
#[inline(always)]
pub(crate) fn scaled_by_bits(
    question: &Question<'_>,
    limit: u32,
    kept: &mut KeptFives,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let bits = (question.bits as u32).saturating_add(1);
    if bits > limit {
        return None;
    }
    if question.degree == 2 || question.degree == 3 && SCHOOLBOOK_CBRT {
        if let Some(radicand) = Dyadic::new(question.radicand) {
            dyadic_root(radicand, question, multiplier, finish);
            return Some(());
        }
        let found = match question.radicand.denominator.is_one() {
            _ if !UNROLLS => None,
            true => written_out(question, kept, multiplier, finish),
            false => reciprocal_root(question, bits, multiplier, finish),
        };
        if found.is_some() {
            return found;
        }
    }
    // A root that is close to the grid without being on it may need twice the precision. Any
    // number of tries would do, at any precision: each gives the floor or nothing.
    let mut tries = [bits, 2 * bits + 128]
        .into_iter()
        .filter(|&bits| bits <= limit);
    tries.find_map(|bits| attempt(question, bits, kept, multiplier, finish))
}

/// A word times a short power of ten is written out, which spares the bounds on its error.
#[inline(never)]
fn written_out(
    question: &Question<'_>,
    kept: &mut KeptFives,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let radicand = question.radicand;
    let (Integer::Word(word), Integer::Word(1), tens @ 1..=WRITTEN_TENS) =
        (&radicand.numerator, &radicand.denominator, radicand.tens)
    else {
        return None;
    };
    // A five takes less than 7/3 bits, and the last product of the power may have a word to spare.
    const fn room(tens: i64) -> usize {
        tens as usize * 7 / 3 / 64 + 3
    }
    let word = u64::try_from(*word).ok()?;
    let fives =
        Some(kept.get(multiplier, tens as u32, room(tens))).filter(|fives| fives.error == 0)?;
    with_scratch_within::<{ room(WRITTEN_TENS) + 1 }, _, _>(
        fives.len + 1,
        #[inline(always)]
        |product| {
            product[fives.len] = mul_word(product, fives.significand(), word);
            let twos = radicand.twos + tens + fives.exponent - 64 * fives.len as i64;
            dyadic_root(
                Dyadic::of_words(without_leading_zeros(product), twos),
                question,
                multiplier,
                finish,
            );
        },
    );
    Some(())
}

#[inline(never)]
fn dyadic_root(
    radicand: Dyadic<'_>,
    question: &Question<'_>,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) {
    match question.degree == 3 && SCHOOLBOOK_CBRT {
        true => radicand.cube_root(multiplier, question.places, true, finish),
        false => radicand.square_root(multiplier, question.places, finish),
    }
}

/// The square root of 1 over a binary float needs no division. An exact one is left in doubt, and so to
/// [`attempt`].
#[inline(never)]
fn reciprocal_root(
    question: &Question<'_>,
    bits: u32,
    multiplier: Multiplier,
    finish: &mut dyn FnMut(Floor<'_>),
) -> Option<()> {
    let radicand = question.radicand;
    let source = Source::new(&radicand.denominator).filter(|source| {
        question.degree == 2
            && radicand.numerator.is_one()
            && radicand.tens == 0
            && !prefers_division(source.bits(), bits)
    })?;
    // The float is a·4^k, for a from 1/4 to 1. So its root is 2^(1 − k) times 1/(2√a).
    let exponent = source.bits() as i64 - radicand.twos;
    let places = question.places + 1 - ((exponent + 1) >> 1);
    let bits = places.clamp(0, bits.into()) as u32;
    let len = newton::words_for(bits).max(reciprocal_sqrt::FIRST_WORDS);
    with_scratch(
        2 * len + reciprocal_sqrt::scratch_words(len),
        #[inline(always)]
        |mut scratch| {
            let (mantissa, out) = (take(&mut scratch, len), take(&mut scratch, len));
            source.load(mantissa, (exponent & 1) as u32);
            let root = reciprocal_sqrt::root(
                multiplier,
                mantissa,
                bits + newton::GUARD_BITS,
                out,
                scratch,
            )?;
            let (floor, position) = root.locate(places)?;
            matches!(position, Position::Between).then(|| finish(floor))
        },
    )
}

/// One try at a floor of at most `bits`. It calls `finish` unless that stays in doubt.
#[inline(never)]
fn attempt(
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
    let work = radicand::scratch_words(radicand, len).max(enclose::scratch_words(len, degree));
    with_scratch(
        2 * len + work,
        #[inline(always)]
        |mut scratch| {
            let (value, out) = (take(&mut scratch, len), take(&mut scratch, len));
            let value = radicand::value(multiplier, radicand, kept, value, scratch)?;
            let root = enclose::root(multiplier, &value, (degree, bits), out, scratch)?;
            match root.locate(places)? {
                (floor, Position::Between) => finish(floor),
                (floor, position) => settle(question, floor, position, multiplier, finish)?,
            }
            Some(())
        },
    )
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
