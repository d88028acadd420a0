//! Integer roots of one or two machine words, for a degree of at least 2.
//!
//! A floating-point estimate is within a unit or two, and exact powers settle it.

#[inline]
pub(super) fn single(radicand: u64, degree: u32) -> u64 {
    let estimate = match degree {
        2 => libm::sqrt(radicand as f64) as u32,
        3 => libm::cbrtf(radicand as f32) as u32,
        _ => libm::exp2f(libm::log2f(radicand as f32) / degree as f32) as u32,
    };
    settle(estimate.into(), |root| {
        root.checked_pow(degree)
            .is_some_and(|power| power <= radicand)
    })
}

pub(super) fn double(radicand: u128, degree: u32) -> u64 {
    if degree == 2 {
        return radicand.isqrt() as u64;
    }
    let estimate = libm::exp2(libm::log2(radicand as f64) / f64::from(degree));
    settle(estimate as u64, |root| {
        u128::from(root)
            .checked_pow(degree)
            .is_some_and(|power| power <= radicand)
    })
}

#[inline]
fn settle(mut root: u64, fits: impl Fn(u64) -> bool) -> u64 {
    while !fits(root) {
        root -= 1;
    }
    while fits(root + 1) {
        root += 1;
    }
    root
}
