//! The ball that the steps start from. While a root is short, machine words find it in less time than
//! the steps take to set up.
//!
//! Let m be the leading limbs of a, and ρ bound |a − m| over the lesser of the two, so that neither is
//! more than 1 + ρ times the other. For any n but 0, the same then holds of their nth roots. The short
//! layer gives the floor of m^(1/n) on a grid, and that root is less than one spacing above it.

use crate::long::ball::{Arithmetic, Ball, BallResult, Upper, View};
use crate::long::limbs::Notation;
use crate::number::Question;
use crate::number::radicand::{Integer, Magnitude};
use crate::short::thresholds::start_bits;
use crate::short::{self, KeptPower};

/// A ball around the root of every value in the positive ball `number`, for a degree of either sign,
/// with about `bits` of precision. It comes from `by_steps` if it is long or in doubt.
pub(super) fn short_root_or<'p>(
    arithmetic: &Arithmetic<'p>,
    (number, degree): (View<'_>, i64),
    bits: f64,
    by_steps: impl FnOnce() -> BallResult<Ball<'p>>,
) -> BallResult<Ball<'p>> {
    if bits <= start_bits(degree).into()
        && let Some(root) = short_root(arithmetic, number.truncated(bits + 2.0), degree, bits)?
    {
        return Ok(root);
    }
    by_steps()
}

pub(super) fn short_root<'p>(
    arithmetic: &Arithmetic<'p>,
    leading: View<'_>,
    degree: i64,
    bits: f64,
) -> BallResult<Option<Ball<'p>>> {
    let (radix, cpu) = (&arithmetic.radix, arithmetic.cpu);
    let Some(drift) = leading.lower().map(|least| leading.radius() / least) else {
        return Ok(None);
    };
    let mut radicand = magnitude(arithmetic, leading.midpoint())?;
    if degree < 0 {
        radicand.invert();
    }

    let root_log2 = leading.upper().log2() / degree as f64;
    let places = libm::ceil((bits + 1.0 - root_log2) / radix.log2);
    let question = &Question {
        radicand: &radicand,
        degree: degree.unsigned_abs() as u32,
        places: places as i64 * i64::from(radix.width),
        bits: root_log2 + places * radix.log2 + 1.0,
    };
    // A second try on words would cost more than the steps.
    let (limit, kept) = (question.bits as u32 + 1, &mut KeptPower::default());
    let floor = match radix.notation {
        Notation::Decimal => short::decimal_digits(question, limit, kept, cpu)
            .map(|floor| arithmetic.decimal(&floor.text)),
        Notation::Binary => {
            let floor = &mut Default::default();
            short::scaled_by_bits(question, limit, kept, cpu, floor)
                .map(|_| arithmetic.binary(floor))
        }
    };
    Ok(floor.transpose()?.map(|floor| {
        let of_leading = floor.widened(Upper::ONE).shifted(-places as i64);
        let spread = of_leading.view().upper() * drift;
        of_leading.widened(spread)
    }))
}

/// A positive midpoint, as the short layer takes it.
pub(super) fn magnitude(arithmetic: &Arithmetic<'_>, number: View<'_>) -> BallResult<Magnitude> {
    let place = number.lowest_place();
    let integer = arithmetic.copy(number)?.shifted(-place);
    let digits = place * i64::from(arithmetic.radix.width);
    Ok(match arithmetic.radix.notation {
        Notation::Decimal => Magnitude {
            tens: digits,
            ..match arithmetic.decimal_text(integer, 0)? {
                text if text == b"1" => Integer::ONE,
                text => Integer::Decimal(text),
            }
            .into()
        },
        Notation::Binary => Magnitude {
            twos: digits,
            ..Integer::from(arithmetic.export_binary(integer, 0)?).into()
        },
    })
}
