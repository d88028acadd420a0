//! The step from an enclosure to a floor, and the comparison behind it.

use core::cmp::Ordering::{self, Equal, Greater, Less};

use super::*;
use crate::short::decimal::certify::floor;
use crate::short::decimal::float::Enclosure;
use crate::short::decimal::operand::order;

/// The floor of 500 + `offset`·10^−42, within `radius` of those units. `side` answers a comparison
/// with 500; with none, there must be no comparison.
fn floor_near_500(
    offset: i64,
    radius: u128,
    side: Option<Option<Ordering>>,
) -> Option<(i64, bool)> {
    let root = Enclosure {
        limbs: &[BASE / 2, 0, offset],
        exponent: 3,
        radius,
    };
    let compare = |candidate: Float<'_>| {
        assert_eq!((candidate.limbs, candidate.exponent), (&[BASE / 2][..], 3));
        side.expect("the enclosure decides")
    };
    let out = &mut [0; 3];
    let floor = floor(root, 0, out, compare)?;
    Some((floor.limbs[0] / power_of_ten(floor.dropped), floor.exact))
}

#[test]
fn only_an_enclosure_that_reaches_the_grid_needs_the_comparison() {
    assert_eq!(floor_near_500(8, 7, None), Some((500, false)));
    assert_eq!(floor_near_500(-8, 7, None), Some((499, false)));
    for offset in [-7, 0, 7] {
        assert_eq!(
            floor_near_500(offset, 7, Some(Some(Less))),
            Some((499, false))
        );
        assert_eq!(
            floor_near_500(offset, 7, Some(Some(Equal))),
            Some((500, true))
        );
        assert_eq!(
            floor_near_500(offset, 7, Some(Some(Greater))),
            Some((500, false))
        );
        assert_eq!(floor_near_500(offset, 7, Some(None)), None);
    }
}

#[test]
fn an_enclosure_that_reaches_two_points_gives_nothing() {
    let root = Enclosure {
        limbs: &[BASE / 2, 5],
        exponent: 0,
        radius: 5,
    };
    assert!(floor(root, 29, &mut [0; 2], |_| Some(Equal)).is_none());
}

fn check_order(shape: &Shape, nudge: i64, errors: [u64; 2]) {
    let (mut first, limbs) = (shape.limbs(), shape.shares.len().max(1) + 1);
    first.resize(limbs, 0);
    // The same value but for the nudge, with an exponent one higher.
    let mut second = first.clone();
    first.iter_mut().for_each(|limb| *limb = *limb / 10 * 10);
    second.iter_mut().for_each(|limb| *limb /= 10);
    second[limbs - 1] += nudge;
    let (Some(a), Some(b)) = (
        Float::new(&first, 0, errors[0]),
        Float::new(&second, 1, errors[1]),
    ) else {
        return;
    };
    let end = |float, sign| Exact::end(float, limbs, sign);
    match order(a, b, limbs) {
        Some(Less) => assert!(!end(b, -1).is_at_most(&end(a, 1))),
        Some(Greater) => assert!(!end(a, -1).is_at_most(&end(b, 1))),
        Some(Equal) => assert!(nudge == 0 && errors == [0, 0]),
        None => assert!(nudge.unsigned_abs() <= 2 * (errors[0] + errors[1]) && errors != [0, 0]),
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn an_order_holds_for_all_values_within_the_errors(
        shape in any_shape(6), nudge in prop_oneof![Just(0), -30..30i64],
        errors in [prop_oneof![Just(0), 0..200u64], prop_oneof![Just(0), 0..200u64]],
    ) {
        check_order(&shape, nudge, errors);
    }
}
