//! Roots of unity, each within ε = 2^−53 of the truth, from integer arithmetic alone.
//!
//! Node j at depth d has the modulus x^k − w⁴, where w has the angle 2^−(d+4) + Σ 2^−(b+3) turns,
//! summed over the bits b of j. So w is a product of at most 30 principal roots.
//!
//! In units of 2^−63, a principal root is within 2 of the truth and a product adds 0.71. Then w is
//! within 82 and w³ within 250, which is ε/4. Rounding to doubles adds at most ε/√2.

use alloc::vec::Vec;

use super::Length;

/// A node's w, w² and w³, each as its real and imaginary part.
pub(super) type Powers = [[f64; 2]; 3];

/// A bottom node and its four children.
pub(super) const BOTTOM_BUTTERFLIES: usize = 5;

const FRACTION_BITS: u32 = 63;

#[derive(Clone, Copy)]
struct Fixed {
    re: i128,
    im: i128,
}

/// Entry s has the angle 2^−(s+2) turns.
const PRINCIPAL_ROOTS: [Fixed; 32] = {
    let mut roots = [Fixed {
        re: 0,
        im: 1 << FRACTION_BITS,
    }; 32];
    let mut index = 1;
    while index < roots.len() {
        roots[index] = roots[index - 1].half_angle();
        index += 1;
    }
    roots
};

impl Fixed {
    /// cos θ/2 = √((1 + cos θ) / 2) and sin θ/2 = sin θ / (2 cos θ/2), each rounded to nearest.
    const fn half_angle(self) -> Self {
        let square = ((1 << FRACTION_BITS) + self.re) << (FRACTION_BITS - 1);
        let floor = square.isqrt();
        let re = floor + (square - floor * floor > floor) as i128;
        Self {
            re,
            im: ((self.im << (FRACTION_BITS - 1)) + re / 2) / re,
        }
    }

    fn mul(self, other: Self) -> Self {
        let round = |wide: i128| (wide + (1 << (FRACTION_BITS - 1))) >> FRACTION_BITS;
        Self {
            re: round(self.re * other.re - self.im * other.im),
            im: round(self.re * other.im + self.im * other.re),
        }
    }

    fn powers(self) -> Powers {
        // Halving makes the value fit an `i64`, which converts much faster.
        let to_f64 =
            |value: i128| (value >> 1) as i64 as f64 / (1u64 << (FRACTION_BITS - 1)) as f64;
        let square = self.mul(self);
        [self, square, square.mul(self)].map(|power| [to_f64(power.re), to_f64(power.im)])
    }
}

fn nodes_at(depth: u32) -> Vec<Powers> {
    let mut nodes = Vec::with_capacity(1 << depth);
    nodes.push(PRINCIPAL_ROOTS[depth as usize + 2]);
    for root in &PRINCIPAL_ROOTS[1..=depth as usize] {
        for index in 0..nodes.len() {
            nodes.push(nodes[index].mul(*root));
        }
    }
    nodes.into_iter().map(Fixed::powers).collect()
}

/// The twiddles of the bottom nodes at `depth`, laid out with one node to a lane.
fn bottom_at(depth: u32, lanes: usize) -> Vec<f64> {
    let (parents, children) = (nodes_at(depth), nodes_at(depth + 2));
    let mut table = Vec::with_capacity((parents.len() + children.len()) * 6);
    for first in (0..parents.len()).step_by(lanes) {
        for butterfly in 0..BOTTOM_BUTTERFLIES {
            let powers_of = |node: usize| match butterfly {
                0 => parents[node].as_flattened(),
                _ => children[4 * node + butterfly - 1].as_flattened(),
            };
            for part in 0..6 {
                table.extend((first..first + lanes).map(|node| powers_of(node)[part]));
            }
        }
    }
    table
}

/// Tables by depth, built on first use. They do not depend on the leaf size.
#[derive(Default)]
pub(crate) struct Twiddles {
    upper: Vec<Vec<Powers>>,
    bottom: Vec<Vec<f64>>,
}

impl Twiddles {
    /// Builds what `length` needs. `lanes` must be the same in every call.
    pub(crate) fn prepare(&mut self, length: Length, lanes: usize) {
        let depth = length.depth as usize;
        if self.bottom.len() <= depth {
            self.upper.resize_with(depth + 1, Vec::new);
            self.bottom.resize_with(depth + 1, Vec::new);
        }
        if self.bottom[depth].is_empty() {
            self.bottom[depth] = bottom_at(length.depth, lanes);
            for depth in length.middle_depths().chain([0]) {
                if self.upper[depth as usize].is_empty() {
                    self.upper[depth as usize] = nodes_at(depth);
                }
            }
        }
    }

    pub(super) fn upper(&self, depth: u32) -> &[Powers] {
        &self.upper[depth as usize]
    }

    pub(super) fn bottom(&self, depth: u32) -> &[f64] {
        &self.bottom[depth as usize]
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigInt;

    use super::*;

    const BITS: u32 = 128;

    /// Machin's formula, in fixed point.
    fn pi() -> BigInt {
        let arctan_of_inverse = |x: u32| -> BigInt {
            let term =
                |k: u32| (BigInt::from(1) << BITS) / BigInt::from(x).pow(2 * k + 1) / (2 * k + 1);
            (0..20).map(|k| term(2 * k) - term(2 * k + 1)).sum()
        };
        arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4
    }

    /// The squared distance from `point`, in fixed point, to the root of unity at
    /// `turns`/2^`shift`, which comes from Taylor's series.
    fn squared_distance(point: [BigInt; 2], turns: u64, shift: u32, pi: &BigInt) -> BigInt {
        let angle = (pi * 2 * turns) >> shift;
        let (mut parts, mut term) = (point, BigInt::from(1) << BITS);
        for k in 0..70 {
            parts[k % 2] -= if k % 4 < 2 {
                term.clone()
            } else {
                -term.clone()
            };
            term = ((term * &angle) >> BITS) / (k + 1);
        }
        parts[0].pow(2) + parts[1].pow(2)
    }

    #[test]
    fn principal_roots_are_within_two_units() {
        let pi = pi();
        for (index, root) in (0..).zip(PRINCIPAL_ROOTS) {
            let point = [root.re, root.im].map(|part| BigInt::from(part) << (BITS - FRACTION_BITS));
            let distance = squared_distance(point, 1, index + 2, &pi);
            assert!(distance < BigInt::from(4) << (2 * (BITS - FRACTION_BITS)));
        }
    }

    #[test]
    fn twiddles_are_within_epsilon() {
        let pi = pi();
        for depth in [0, 1, 2, 7, 16] {
            let nodes = nodes_at(depth);
            for node in (0..nodes.len()).rev().step_by(nodes.len() / 300 + 1) {
                let reversed = (node as u64).reverse_bits() >> 1 >> (63 - depth);
                for (power, parts) in (1..).zip(nodes[node]) {
                    let point = parts
                        .map(|part| BigInt::from((part * 2f64.powi(100)) as i128) << (BITS - 100));
                    let distance =
                        squared_distance(point, power * (4 * reversed + 1), depth + 4, &pi);
                    assert!(
                        distance < BigInt::from(1) << (2 * (BITS - 53)),
                        "depth {depth}, node {node}"
                    );
                }
            }
        }
    }
}
