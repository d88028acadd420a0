//! Integer roots of one machine word, for a degree of at least 3.
//!
//! A floating-point estimate is within a few units, and exact powers settle it.

#[inline]
pub(crate) fn root_of_word(radicand: u64, degree: u32) -> u64 {
    let fits = |root: u64, degree| {
        root.checked_pow(degree)
            .is_some_and(|power| power <= radicand)
    };
    let estimate = match degree {
        3 => libm::cbrtf(radicand as f32),
        4 => libm::sqrtf(libm::sqrtf(radicand as f32)),
        _ => rough_root(radicand as f32, degree),
    };
    settle((estimate as u32).into(), |root| fits(root, degree))
}

/// Good to about 12 bits. A float's bits are a piecewise linear logarithm, and a cubic takes out
/// most of the bend, on the way there and back.
#[inline]
fn rough_root(radicand: f32, degree: u32) -> f32 {
    const ONE: i32 = 1f32.to_bits() as i32;
    const SCALE: f32 = (1 << 23) as f32;
    let bend = |bits: i32, start: f32, slope: f32| {
        let fraction = (bits & ((1 << 23) - 1)) as f32 / SCALE;
        fraction * (1.0 - fraction) * (start * SCALE + slope * SCALE * fraction)
    };
    let bits = radicand.to_bits() as i32 - ONE;
    let log2 = ((bits as f32 + bend(bits, 0.4229, -0.1592)) * (1.0 / degree as f32)) as i32;
    f32::from_bits((log2 + ONE - bend(log2, 0.3046, 0.0783) as i32) as u32)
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
