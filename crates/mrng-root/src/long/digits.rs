//! A certified root as digits or as an integer.
//!
//! For a fractional degree the root is raised to a `power`, which is coprime to its degree. The
//! question's places and bits are then those of the power.

use num_bigint::BigUint;

use super::ball::{Arithmetic, BallResult};
use super::newton::{Floor, Fraction, floor_power, floor_root};
use super::newton::{MAX_RADICAND_BITS, longest_operand, longest_operand_of_square_root};
use crate::Error;
use crate::long::limbs::Notation;
use crate::long::workspace::Workspace;
use crate::number::radicand::Integer;
use crate::number::{Expansion, Question};

/// The root in base 10, to the places asked for or a few more.
pub(crate) fn decimal_digits(
    workspace: &mut Workspace,
    question: &Question<'_>,
    power: u32,
) -> Result<Expansion, Error> {
    let operand_bits = operand_bits(question, power, Notation::Decimal);
    workspace.try_run(Notation::Decimal, operand_bits, |arithmetic| {
        let width = i64::from(arithmetic.radix.width);
        let places = (question.places + width - 1).div_euclid(width);
        let floor = floor(arithmetic, question, power, places)?;
        Ok(Expansion {
            text: arithmetic.decimal_text(floor.value.shifted(places), 1)?,
            places: places * width,
            exact: floor.exact,
        })
    })
}

/// The floor of the root times 2^`places`, and whether nothing was dropped.
pub(crate) fn scaled_by_bits(
    workspace: &mut Workspace,
    question: &Question<'_>,
    power: u32,
) -> Result<(BigUint, bool), Error> {
    let operand_bits = operand_bits(question, power, Notation::Binary);
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let width = i64::from(arithmetic.radix.width);
        // Whole limbs. Any more would do as well, since the excess is shifted out.
        let places = (question.places + width - 1).div_euclid(width);
        let floor = floor(arithmetic, question, power, places)?;
        let value = arithmetic.export_binary(floor.value.shifted(places), 0)?;
        let excess = (places * width - question.places) as u64;
        let exact = floor.exact && value.trailing_zeros().is_none_or(|zeros| zeros >= excess);
        Ok((value >> excess, exact))
    })
}

/// The floor to `places` limbs after the point.
fn floor<'p>(
    arithmetic: &Arithmetic<'p>,
    question: &Question<'_>,
    power: u32,
    places: i64,
) -> BallResult<Floor<'p>> {
    let (radicand, degree) = (
        &Fraction::new(arithmetic, question.radicand)?,
        question.degree,
    );
    match power {
        1 => floor_root(arithmetic, radicand, degree, places),
        _ => floor_power(arithmetic, radicand, (degree, power), places, question.bits),
    }
}

/// Roughly the bits in the longest factors, which choose the first radix to try. No digit
/// depends on them, since every transform checks its own error.
fn operand_bits(question: &Question<'_>, power: u32, notation: Notation) -> f64 {
    let radicand = question.radicand;
    if power > 1 || radicand.denominator.log2_range().0 > MAX_RADICAND_BITS {
        return question.bits;
    }
    let (_, scale) = radicand.scale(notation == Notation::Decimal);
    let is_word = matches!(radicand.numerator, Integer::Word(_)) && radicand.denominator.is_one();
    match question.degree == 2 && is_word && scale.exponent == 0 {
        true => longest_operand_of_square_root(question.bits),
        false => longest_operand(0.0, question.degree, question.bits),
    }
}
