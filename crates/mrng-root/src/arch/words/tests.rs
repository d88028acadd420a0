//! Each loop and its twin, against `num-bigint`.

use alloc::vec::Vec;

use num_bigint::BigInt;

use super::*;

fn value(words: &[u64]) -> BigInt {
    (words.iter().rev()).fold(BigInt::ZERO, |high, &word| (high << 64) + word)
}

/// Words at their extremes, where carries run furthest, among others.
fn words(len: usize, seed: &mut u64) -> Vec<u64> {
    let mut next = || {
        *seed = seed.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        [
            0,
            1,
            u64::MAX,
            u64::MAX,
            u64::MAX,
            u64::MAX - 1,
            *seed,
            1 << 63,
        ][(*seed >> 61) as usize]
    };
    (0..len).map(|_| next()).collect()
}

fn check_rows<const K: usize, const SUBTRACT: bool>() {
    let seed = &mut 1;
    for multiplier in Cpu::all().map(Multiplier::of) {
        for len in (0..9).cycle().take(900) {
            let (mut sum, a, b) = (words(len, seed), words(len, seed), words(K, seed));
            let (mut out, b): (_, [u64; K]) = (sum.clone(), b.try_into().unwrap());
            let above = multiplier.mul_rows(&mut out, &a, &b);
            assert_eq!(value(&[&out[..], &above].concat()), value(&a) * value(&b));

            let sign = if SUBTRACT { -1 } else { 1 };
            let expected = value(&sum) + sign * value(&a) * value(&b);
            let carried = multiplier.mul_add_rows::<K, SUBTRACT>(&mut sum, &a, &b);
            assert_eq!(
                value(&sum) + ((sign * value(&carried)) << (64 * len)),
                expected
            );
        }
    }
}

#[test]
fn rows_are_added_and_subtracted_exactly() {
    check_rows::<1, false>();
    check_rows::<2, false>();
    check_rows::<3, false>();
    check_rows::<4, false>();
    check_rows::<5, false>();
    check_rows::<6, false>();
    check_rows::<7, false>();
    check_rows::<8, false>();
    check_rows::<4, true>();
    check_rows::<1, true>();
}

#[test]
fn words_are_added_and_subtracted_exactly() {
    fn add_into<const SUBTRACT: bool>(sum: &mut [u64], term: &[u64]) -> bool {
        let first = sum.to_vec();
        sum.fill(7);
        add_words_into::<SUBTRACT>(sum, &first, term)
    }
    type Add = fn(&mut [u64], &[u64]) -> bool;
    let loops: [(Add, i32); 6] = [
        (|sum, term| add_into::<false>(sum, term), 1),
        (|sum, term| add_into::<true>(sum, term), -1),
        (add_words::<false>, 1),
        (add_words::<true>, -1),
        (portable::add_words::<false>, 1),
        (portable::add_words::<true>, -1),
    ];
    let seed = &mut 1;
    for (add, sign) in loops {
        for len in (0..14).cycle().take(1400) {
            let (mut sum, term) = (words(len, seed), words(len, seed));
            let expected = value(&sum) + sign * value(&term);
            let carry = BigInt::from(sign * i32::from(add(&mut sum, &term)));
            assert_eq!(value(&sum) + (carry << (64 * len)), expected);
            assert_eq!(BigInt::from(to_integer(&sum)), value(&sum));
        }
    }
}

#[test]
fn single_words_are_shifted_and_multiplied_exactly() {
    let seed = &mut 1;
    for bits in (0..64).cycle().take(900) {
        let [low, middle, a, b] = words(4, seed).try_into().unwrap();
        for sum in [accumulate, portable::accumulate].map(|add| add([low, middle, 5], a, b)) {
            assert_eq!(value(&sum), value(&[low, middle, 5]) + BigInt::from(a) * b);
        }
        for shifted in [shift_wide(a, bits), portable::shift_wide(a, bits)] {
            assert_eq!(value(&shifted), BigInt::from(a) << bits);
        }
    }
}

#[test]
fn many_words_are_shifted_exactly() {
    type Shift = fn(&mut [u64], u32);
    let twins: [[Shift; 2]; 2] = [
        [shift_long_down, shift_long_up],
        [portable::shift_long_down, portable::shift_long_up],
    ];
    let seed = &mut 1;
    for ([down, up], len) in twins
        .into_iter()
        .flat_map(|twin| (0..15).map(move |len| (twin, len)))
    {
        for bits in 1..64 {
            let number = words(len, seed);
            let [mut lower, mut higher] = [number.clone(), number.clone()];
            down(&mut lower, bits);
            up(&mut higher, bits);
            assert_eq!(value(&lower), value(&number) >> bits);
            assert_eq!(
                value(&higher),
                (value(&number) << bits) % (BigInt::ONE << (64 * len))
            );
        }
    }
}

#[test]
fn scratch_is_cleared_on_the_stack_and_off_it() {
    for len in 0..300 {
        with_scratch(len, |scratch: &mut [u64]| {
            assert!(scratch.len() == len && scratch.iter().all(|&word| word == 0));
            core::hint::black_box(scratch).fill(7);
        });
    }
}

#[test]
fn columns_are_summed_exactly() {
    let seed = &mut 1;
    let shapes = (1..40).map(|rows| (1 + rows * 7 % 40, rows));
    for (len, rows) in shapes.chain([(768, 768)]) {
        let [a, b] = [len, rows].map(|len| match len {
            768 => alloc::vec![u64::MAX; len],
            _ => words(len, seed),
        });
        for multiplier in Cpu::all().map(Multiplier::of) {
            for b in [Some(&b[..]), None] {
                multiplier.with_factors(len, b, |factors| {
                    factors.write(0, &a, false);
                    check_columns(factors, [&a, b.unwrap_or(&a)]);
                });
            }
        }
    }
}

fn check_columns(factors: &Factors<'_>, words: [&[u64]; 2]) {
    let [a, b] = words.map(|words| {
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        let limb = |six: &[u8]| {
            six.iter()
                .rfold(0, |high, &byte| high << 8 | u64::from(byte))
        };
        bytes.chunks(6).map(limb).collect::<Vec<_>>()
    });
    for first in (0..a.len() + b.len()).step_by(2 + a.len() / 30 * 2) {
        let sums = factors.sum_columns(first);
        for (index, column) in (first..first + COLUMNS).enumerate() {
            let term = |row: usize| Some(mul_wide(b[row], *a.get(column.checked_sub(row)?)?));
            let sum: u128 = (0..b.len()).filter_map(term).sum();
            let [low, high] = sums[index % 2].map(|half| half[index / 2]);
            assert_eq!((u128::from(high) << 48) + u128::from(low), sum);
            assert!(low < 1 << 62);
        }
    }
}
