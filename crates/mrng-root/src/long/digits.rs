//! A certified root as digits or as an integer.

use num_bigint::BigUint;

use super::newton::{Fraction, floor_root};
use super::newton::{longest_operand, longest_operand_of_square_root};
use crate::Error;
use crate::long::limbs::Notation;
use crate::long::workspace::Workspace;
use crate::number::radicand::Integer;
use crate::number::{Expansion, Question};

/// The root in base 10, to the places asked for or a few more.
pub(crate) fn decimal_digits(
    workspace: &mut Workspace,
    question: &Question<'_>,
) -> Result<Expansion, Error> {
    let operand_bits = operand_bits(question, Notation::Decimal);
    workspace.try_run(Notation::Decimal, operand_bits, |arithmetic| {
        let width = i64::from(arithmetic.radix.width);
        let places = (question.places + width - 1).div_euclid(width);
        let radicand = Fraction::new(arithmetic, question.radicand)?;
        let floor = floor_root(arithmetic, &radicand, question.degree, places)?;
        drop(radicand);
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
) -> Result<(BigUint, bool), Error> {
    let operand_bits = operand_bits(question, Notation::Binary);
    workspace.try_run(Notation::Binary, operand_bits, |arithmetic| {
        let width = i64::from(arithmetic.radix.width);
        let places = (question.places + width - 1).div_euclid(width);
        let radicand = Fraction::new(arithmetic, question.radicand)?;
        let floor = floor_root(arithmetic, &radicand, question.degree, places)?;
        let value = arithmetic.export_binary(floor.value.shifted(places), 0)?;
        let excess = (places * width - question.places) as u64;
        let exact = floor.exact && value.trailing_zeros().is_none_or(|zeros| zeros >= excess);
        Ok((value >> excess, exact))
    })
}

fn operand_bits(question: &Question<'_>, notation: Notation) -> f64 {
    let radicand = question.radicand;
    let (_, power) = radicand.scale(notation == Notation::Decimal);
    let is_word = matches!(radicand.numerator, Integer::Word(_)) && radicand.denominator.is_one();
    match question.degree == 2 && is_word && power.exponent == 0 {
        true => longest_operand_of_square_root(question.bits),
        false => longest_operand(0.0, question.degree, question.bits),
    }
}
