//! Tests of linear dependence over GF(2) (sections 2.5 and 2.10).

use super::{Outcome, single};
use crate::Options;
use crate::bits::{histogram, value};
use crate::special::goodness_of_fit;

const SIDE: usize = 32;

pub(super) fn rank(bits: &[bool], _: &Options) -> Outcome {
    let deficits = bits.chunks_exact(SIDE * SIDE).map(|matrix| {
        rank_deficit(std::array::from_fn(|row| {
            value(&matrix[row * SIDE..][..SIDE]) as u32
        }))
    });
    // The product of 1 − 2^−k; at this size, rank 31 is twice as likely to nine decimals.
    let full: f64 = (1..=SIDE)
        .map(|k| 1.0 - 1.0 / (1_u64 << k) as f64)
        .product();
    single(
        "",
        goodness_of_fit(
            &histogram::<3>(deficits),
            &[full, 2.0 * full, 1.0 - 3.0 * full],
        ),
    )
}

/// Gaussian elimination: each row clears its lowest one from the rows below.
fn rank_deficit(mut rows: [u32; SIDE]) -> usize {
    for index in 0..SIDE {
        let row = rows[index];
        let pivot = row & row.wrapping_neg();
        for below in &mut rows[index + 1..] {
            *below ^= if *below & pivot == 0 { 0 } else { row };
        }
    }
    rows.iter().filter(|&&row| row == 0).count()
}

const BLOCK_BITS: usize = 500;

/// A polynomial of degree up to `BLOCK_BITS`, lowest coefficient first.
type Polynomial = [u64; BLOCK_BITS / 64 + 1];

pub(super) fn complexity(bits: &[bool], options: &Options) -> Outcome {
    // For an even block length, NIST's T is the complexity minus half that length.
    let classes = bits
        .chunks_exact(BLOCK_BITS)
        .map(|block| shortest_register(block).saturating_sub(BLOCK_BITS / 2 - 3));
    let lowest = if options.sts_compatible {
        0.01047
    } else {
        0.010417
    };
    let probabilities = [lowest, 0.03125, 0.125, 0.5, 0.25, 0.0625, 0.020833];
    single(
        "M = 500",
        goodness_of_fit(&histogram::<7>(classes), &probabilities),
    )
}

/// Berlekamp–Massey: the length of the shortest feedback shift register that gives `block`.
fn shortest_register(block: &[bool]) -> usize {
    let one = shift_in(Polynomial::default(), true);
    // `correction` is the feedback from before the last change of length, times x for each bit since.
    let (mut feedback, mut correction) = (one, one);
    let mut history = Polynomial::default();
    let mut length = 0;
    for (position, &bit) in block.iter().enumerate() {
        history = shift_in(history, bit);
        correction = shift_in(correction, false);
        let products = feedback
            .iter()
            .zip(history)
            .fold(0, |sum, (tap, past)| sum ^ tap & past);
        if products.count_ones() % 2 == 1 {
            let corrected = std::array::from_fn(|word| feedback[word] ^ correction[word]);
            if 2 * length <= position {
                length = position + 1 - length;
                correction = feedback;
            }
            feedback = corrected;
        }
    }
    length
}

fn shift_in(polynomial: Polynomial, bit: bool) -> Polynomial {
    let mut carry = u64::from(bit);
    polynomial.map(|word| word << 1 | std::mem::replace(&mut carry, word >> 63))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bits::from_text;

    #[test]
    fn register_lengths_are_the_known_ones() {
        assert_eq!(
            shortest_register(&from_text("1101011110001")),
            4,
            "section 2.10.4"
        );
        let mut block = [false; BLOCK_BITS];
        assert_eq!(shortest_register(&block), 0);
        block[BLOCK_BITS - 1] = true;
        assert_eq!(shortest_register(&block), BLOCK_BITS);
    }
}
