//! The floor of a short power y^q in base 2, by squaring, with every product truncated.
//!
//! All significands have the w bits that y is given to, so each truncation, and that of y itself, loses
//! less than a factor 1 + ε, where ε = 2^(1−w). By induction the kth power has lost at most 3k − 2 such
//! factors. If 3q·ε ≤ 1, they come to less than 1 + 6q·ε, or 12q units in the last place.

use num_bigint::BigUint;

/// The floor of y^`power`·2^`places` and whether it is exact, unless the error leaves it in doubt. The
/// floor of y·2^`root_places` is `root`, and is y itself if `exact`.
pub(super) fn binary_power(
    (root, mut exact): (BigUint, bool),
    root_places: i64,
    power: u32,
    places: i64,
) -> Option<(BigUint, bool)> {
    let width = root.bits();
    debug_assert!(width >= u64::from(power.ilog2()) + 4, "3q·ε ≤ 1");
    // Cuts a product to `width` bits, and moves its exponent to match.
    let mut truncate = |product: BigUint, exponent: i64| {
        let excess = product.bits() - width;
        exact = exact && product.trailing_zeros() >= Some(excess);
        (product >> excess, exponent + excess as i64)
    };
    let (mut significand, mut exponent) = (root.clone(), -root_places);
    for bit in (0..power.ilog2()).rev() {
        (significand, exponent) = truncate(&significand * &significand, 2 * exponent);
        if power >> bit & 1 == 1 {
            (significand, exponent) = truncate(&significand * &root, exponent - root_places);
        }
    }

    let fraction_bits = u64::try_from(-exponent - places).ok()?;
    let floor = &significand >> fraction_bits;
    if exact {
        return Some((floor, significand.trailing_zeros() >= Some(fraction_bits)));
    }
    // Something was dropped, so the power is strictly above the significand.
    let upper = significand + 12 * u64::from(power);
    (upper >> fraction_bits == floor).then_some((floor, false))
}
