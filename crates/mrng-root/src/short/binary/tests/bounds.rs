//! Each bound on an error holds for the ends of its operands.

use alloc::string::ToString;
use alloc::vec;
use core::cmp::Ordering;

use num_bigint::BigInt;

use super::super::float::{Float, scratch_words};
use super::super::floor::Enclosure;
use super::super::product::Loops;
use super::super::radicand::{self, KeptFives};
use super::super::{enclose, fractional, logarithm, newton, newton_step};
use super::*;
use crate::number::radicand::{Integer, Magnitude};
use crate::short::thresholds::LOGARITHM_WORDS;

/// The exact number `.0`·2^`.1`.
#[derive(Clone, Debug)]
struct Exact(BigInt, i64);

impl Exact {
    fn times(&self, other: &Self) -> Self {
        Self(&self.0 * &other.0, self.1 + other.1)
    }

    fn pow(&self, exponent: u32) -> Self {
        Self(self.0.pow(exponent), self.1 * i64::from(exponent))
    }

    fn compare(&self, other: &Self) -> Ordering {
        let lowest = self.1.min(other.1);
        (&self.0 << (self.1 - lowest)).cmp(&(&other.0 << (other.1 - lowest)))
    }
}

/// 10^`exponent`, or 1 if that is less.
fn ten_to(exponent: i32) -> Exact {
    Exact(BigInt::from(10).pow(exponent.max(0) as u32), 0)
}

/// The lower and the upper end.
type Ends = [Exact; 2];

fn ends(float: &Float<'_>) -> Ends {
    let bits = 64 * float.words.len() as i64;
    let middle = Exact(to_integer(float.words).into(), float.exponent - bits);
    [-1, 1].map(|sign| {
        middle.times(&Exact(
            (BigInt::ONE << bits) + sign * BigInt::from(float.error),
            -bits,
        ))
    })
}

fn ends_of_root(root: &Enclosure<'_>) -> Ends {
    let (middle, exponent) = (
        BigInt::from(to_integer(root.words)),
        root.exponent - 64 * root.words.len() as i64,
    );
    [-1, 1].map(|sign| Exact(&middle + sign * BigInt::from(root.radius), exponent))
}

fn assert_spans(outer: Ends, inner: Ends) {
    assert!(outer[0].compare(&inner[0]).is_le() && inner[1].compare(&outer[1]).is_le());
}

#[derive(Clone, Debug)]
struct Shape {
    words: Vec<u64>,
    exponent: i64,
    error: u64,
}

impl Shape {
    /// On `room` words, which it may not fill.
    fn on<'s>(&self, room: usize, buffer: &'s mut Vec<u64>) -> Float<'s> {
        let len = self.words.len().min(room);
        *buffer = [&vec![0; room - len], &self.words[self.words.len() - len..]].concat();
        Float {
            words: buffer,
            len,
            exponent: self.exponent,
            error: self.error,
        }
    }
}

fn any_shape() -> impl Strategy<Value = Shape> {
    let error = prop_oneof![2 => Just(0), 1 => 0..9u64, 1 => 0..1u64 << 40];
    let words = prop_oneof![any_words(1..5), any_words(1..40)].prop_map(normalized);
    (words, -9..9i64, error).prop_map(|(words, exponent, error)| Shape {
        words,
        exponent,
        error,
    })
}

fn any_room() -> impl Strategy<Value = usize> {
    prop_oneof![2..5usize, 2..36usize]
}

fn any_integer() -> impl Strategy<Value = (Integer, BigUint)> {
    (any_positive(12), any::<bool>()).prop_map(|(value, in_decimal)| {
        match in_decimal && value.bits() > 1 {
            true => (Integer::Decimal(value.to_string().into()), value),
            false => (value.clone().into(), value),
        }
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn products_powers_and_quotients_hold_their_values(
        a in any_shape(), b in any_shape(), exponent in 1..9u32, room in any_room(), multiplier in any_multiplier(),
    ) {
        let ([first, second, third], scratch) = (&mut [const { Vec::new() }; 3], &mut vec![7; scratch_words(room)]);
        let (of_a, factor) = (ends(&a.on(room, first)), b.on(room, second));
        let of_b = ends(&factor);
        for loops in [Loops::Called(multiplier), Loops::Unrolled] {
            let mut product = a.on(room, first);
            product.mul(loops, &factor, scratch);
            assert_spans(ends(&product), [0, 1].map(|end| of_a[end].times(&of_b[end])));
            let power = Float::power(loops, a.on(room, third).words, &factor, exponent, scratch);
            assert_spans(ends(&power), of_b.clone().map(|end| end.pow(exponent)));
        }
        let mut quotient = a.on(room, first);
        quotient.div(multiplier, &factor, scratch);
        assert_spans([0, 1].map(|end| ends(&quotient)[end].times(&of_b[1 - end])), of_a);
    }

    /// `aim` is how far short of the words the steps are planned, so any term may be the largest.
    #[test]
    fn enclosures_hold_the_root(
        shape in any_shape(), degree in prop_oneof![2..6u32, 3..40u32], room in any_room(), aim in 0..100u32,
        multiplier in any_multiplier(),
    ) {
        let (buffer, out, scratch) = (&mut Vec::new(), &mut vec![0; room], &mut vec![7; 12 * room]);
        let (radicand, terms) = (shape.on(room, buffer), (degree, 64 * room as u32 - aim));
        let root = match degree > 2 && aim % 2 == 0 {
            true => newton::root(multiplier, &radicand, terms, out, scratch).unwrap(),
            false => enclose::root(multiplier, &radicand, terms, out, scratch).unwrap(),
        };
        assert_spans(ends_of_root(&root).map(|end| end.pow(degree)), ends(&radicand));
        // The steps reach what they were planned for.
        prop_assert!(root.radius.ilog2() <= aim.max(shape.error.max(1 << 14).ilog2() + 3));
    }

    #[test]
    fn the_logarithm_encloses_a_power(
        shape in any_shape(), degree in prop_oneof![1..4u32, 1..24u32], power in prop_oneof![1..4u32, 1..24u32],
        tens in prop_oneof![Just(0), -90..90i32], room in prop_oneof![4 => 2..7usize, 1 => 2..=LOGARITHM_WORDS],
        multiplier in any_multiplier(),
    ) {
        let (buffer, out) = (&mut Vec::new(), &mut vec![0; room]);
        let x = shape.on(room, buffer);
        let result = logarithm::power(multiplier, &x, (degree, power), tens, out).unwrap();
        assert_spans(
            ends_of_root(&result).map(|end| end.times(&ten_to(-tens)).pow(degree)),
            ends(&x).map(|end| end.pow(power).times(&ten_to(tens).pow(degree))),
        );
    }

    /// The series hide no error in these: ln 2 and ln(1 + 1/4) are taken thousands of times.
    #[test]
    fn the_logarithm_counts_the_errors_of_its_table(tens in -30_000..30_000i32, room in 2..6usize) {
        let (buffer, out) = (&mut Vec::new(), &mut vec![0; room]);
        let one = Shape { words: vec![1 << 63], exponent: 1, error: 0 }.on(room, buffer);
        let result = logarithm::power(Multiplier::fastest(), &one, (1, 1), tens, out).unwrap();
        assert_spans(ends_of_root(&result).map(|end| end.times(&ten_to(-tens))), [ten_to(tens), ten_to(tens)]);
    }

    #[test]
    fn a_scaled_enclosure_holds_the_scaled_ends(
        mut words in any_words(2..9).prop_map(normalized), zeros in 0..3u32, radius in prop_oneof![0..9u128, 0..1u128 << 40],
        tens in -400..400i32,
    ) {
        *words.last_mut().unwrap() >>= zeros;
        let scratch = &mut vec![7; scratch_words(words.len())];
        let root = Enclosure { words: &mut words, exponent: 5, radius };
        let before = ends_of_root(&root).map(|end| end.times(&ten_to(tens)));
        let scaled = fractional::scaled(Multiplier::fastest(), root, tens, &mut KeptFives::default(), scratch).unwrap();
        assert_spans(ends_of_root(&scaled).map(|end| end.times(&ten_to(-tens))), before);
    }

    /// A start of few good bits makes the tail of the series the largest term.
    #[test]
    fn a_step_bounds_its_error_from_any_start(
        shape in any_shape(), degree in 3..9u32, room in 2..5usize, good_bits in 0..60u32, offset in any::<i64>(),
        cancelled in 0..3usize,
    ) {
        let (buffer, out, scratch) = (&mut Vec::new(), &mut vec![0; room], &mut vec![7; newton::scratch_words(room)]);
        let (radicand, multiplier) = (shape.on(room, buffer), Multiplier::fastest());
        newton::root(multiplier, &radicand, (degree, 60), out, scratch).unwrap();
        out[room - 1] = out[room - 1].saturating_add_signed(offset >> good_bits).max(1 << 63);
        let (divisor, scratch) = scratch.split_at_mut(radicand.len + 1);
        let iteration = newton_step::Iteration::new(&radicand, degree, divisor);
        if let Some(radius) = iteration.later_step(multiplier, out, 1, cancelled.min(room - 2), scratch) && radius != u128::MAX {
            let root = Enclosure { words: out, exponent: iteration.exponent, radius };
            let [low, high] = ends_of_root(&root);
            assert_spans([Exact(low.0.max(BigInt::ZERO), low.1), high].map(|end| end.pow(degree)), ends(&radicand));
        }
    }

    #[test]
    fn a_radicand_is_held_at_any_precision(
        above in any_integer(), below in prop_oneof![Just((Integer::ONE, BigUint::ONE)), any_integer()],
        tens in prop_oneof![Just(0), -900..900i64], rooms in [2..14usize, 2..14usize], multiplier in any_multiplier(),
    ) {
        let magnitude = Magnitude { numerator: above.0, denominator: below.0, tens, twos: -3 };
        let scaled = |value: &BigUint, tens: i64| BigInt::from(value * BigUint::from(10u8).pow(tens.max(0) as u32));
        let (above, below) = (Exact(scaled(&above.1, tens), -3), Exact(scaled(&below.1, -tens), 0));
        let kept = &mut KeptFives::default();
        for room in rooms {
            let (out, scratch) = (&mut vec![0; room], &mut vec![0; radicand::scratch_words(&magnitude, room)]);
            let value = radicand::value(multiplier, &magnitude, kept, out, scratch).unwrap();
            assert_spans(ends(&value).map(|end| end.times(&below)), [above.clone(), above.clone()]);
        }
    }

    /// The power is exact, so only its cut is left to bound.
    #[test]
    fn a_kept_power_is_held_on_fewer_words(count in 1..300u32, room in 2..8usize) {
        let kept = &mut KeptFives::default();
        kept.get(Multiplier::fastest(), count, 14);
        let power = Exact(BigInt::from(5).pow(count), 0);
        assert_spans(ends(&kept.get(Multiplier::fastest(), count, room)), [power.clone(), power]);
    }

    #[test]
    fn an_order_holds_for_all_values_within_the_errors(
        words in any_words(2..5).prop_map(normalized), nudge in prop_oneof![Just(0), -30..30i64],
        errors in [prop_oneof![Just(0), 0..20u64], prop_oneof![Just(0), 0..20u64]],
    ) {
        // The nudge may cross a power of two.
        let (room, other) = (words.len(), (BigInt::from(to_integer(&words)) + nudge).into_parts().1);
        let exponent = other.bits() as i64 - 64 * room as i64;
        let [first, second] = &mut [words, words_of(&(other << 1 >> (exponent + 1)), room)];
        let is_same = exponent == 0 && compare(first, second).is_eq();
        let a = Float { words: first, len: room, exponent: 0, error: errors[0] };
        let b = Float { words: second, len: room, exponent, error: errors[1] };
        let (of_a, of_b) = (ends(&a), ends(&b));
        match a.compare(b) {
            Some(Ordering::Less) => prop_assert!(of_a[1].compare(&of_b[0]).is_lt()),
            Some(Ordering::Greater) => prop_assert!(of_a[0].compare(&of_b[1]).is_gt()),
            Some(Ordering::Equal) => prop_assert!(is_same && errors == [0, 0]),
            None => prop_assert!(errors != [0, 0] && nudge.unsigned_abs() <= 2 * (errors[0] + errors[1] + 2)),
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// So high a degree divides the logarithm's error away, and leaves that of the exponential.
    #[test]
    fn the_logarithm_counts_the_errors_of_its_exponential(word in any::<u64>(), exponent in 0..512i64) {
        let (buffer, out) = (&mut Vec::new(), &mut [0; 2]);
        let x = Shape { words: normalized(vec![word]), exponent, error: 0 }.on(2, buffer);
        let root = logarithm::power(Multiplier::fastest(), &x, (512, 1), 0, out).unwrap();
        assert_spans(ends_of_root(&root).map(|end| end.pow(512)), ends(&x));
    }
}
