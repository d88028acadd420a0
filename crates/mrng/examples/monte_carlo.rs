//! Estimates π from the share of random points in the unit square that fall in a quarter circle.

use mrng::Mrng;
use rand::{RngExt, SeedableRng};

const POINTS: u32 = 100_000;

/// The estimate and its standard error.
fn estimate_pi(rng: &mut Mrng) -> (f64, f64) {
    let is_inside = |(x, y): (f64, f64)| x * x + y * y < 1.0;
    let inside = (0..POINTS).filter(|_| is_inside(rng.random())).count();
    let share = inside as f64 / f64::from(POINTS);
    (
        4.0 * share,
        4.0 * (share * (1.0 - share) / f64::from(POINTS)).sqrt(),
    )
}

fn main() {
    let (pi, error) = estimate_pi(&mut Mrng::seed_from_u64(42));
    println!("π ≈ {pi:.4} ± {error:.4}, from {POINTS} points");
}

#[test]
fn the_estimate_is_within_four_standard_errors() {
    let (pi, error) = estimate_pi(&mut Mrng::seed_from_u64(42));
    assert!((pi - std::f64::consts::PI).abs() < 4.0 * error);
}
