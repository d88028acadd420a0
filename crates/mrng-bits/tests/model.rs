//! Every word-at-a-time routine against its definition, one bit at a time.

use mrng_bits::{BitString, compare_digits, join};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn packed(bits: &[bool]) -> BitString {
    bits.iter().copied().collect()
}

fn number(bits: &[bool]) -> u64 {
    bits.iter()
        .fold(0, |number, &bit| number << 1 | u64::from(bit))
}

fn bytes(bits: &[bool]) -> Vec<u8> {
    bits.chunks(8)
        .map(|byte| (number(byte) << (8 - byte.len())) as u8)
        .collect()
}

fn decimals(bits: &[bool]) -> String {
    bits.chunks_exact(4)
        .filter_map(|group| char::from_digit(number(group) as u32, 10))
        .collect()
}

fn compared(a: &[u8], b: &[u8]) -> BitString {
    let pairs = a.iter().zip(b).map(|(a, b)| (a & 0x7f, b & 0x7f));
    pairs.filter(|(a, b)| a != b).map(|(a, b)| a > b).collect()
}

/// Lengths on and around word boundaries come up often.
fn bits() -> impl Strategy<Value = Vec<bool>> {
    prop_oneof![
        0..3usize,
        63..66usize,
        127..130usize,
        0..300usize,
        1020..1030usize
    ]
    .prop_flat_map(|len| vec(any::<bool>(), len))
}

#[test]
fn every_pattern_of_eight_outcomes_is_compacted() {
    for pattern in 0..3u32.pow(8) {
        let a: Vec<u8> = (0..8)
            .map(|place| b"059"[(pattern / 3u32.pow(place) % 3) as usize])
            .collect();
        assert_eq!(compare_digits(&a, b"55555555"), compared(&a, b"55555555"));
    }
}

#[test]
fn runs_of_one_outcome_fill_whole_words_or_none() {
    for len in [0, 1, 63, 64, 65, 128, 1023, 1024, 1025] {
        let (nines, zeros) = (vec![b'9'; len], vec![b'0'; len]);
        assert_eq!(compare_digits(&nines, &zeros).to_string(), "1".repeat(len));
        assert_eq!(compare_digits(&zeros, &nines).to_string(), "0".repeat(len));
        assert_eq!(compare_digits(&nines, &nines), BitString::new());
    }
}

#[test]
fn reads_out_of_range_give_none() {
    let string = BitString::from_bytes(&[0xff; 16]);
    assert_eq!(string.get(128), None);
    assert_eq!(string.get_word(0, 65), None);
    assert_eq!(string.get_word(usize::MAX, 2), None);
    assert_eq!(string.get_word(128, 0), Some(0));
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn digits_compare_pair_by_pair(a in vec(b'0'..=b'9', 0..2200), b in vec(b'0'..=b'9', 0..2200)) {
        prop_assert_eq!(compare_digits(&a, &b), compared(&a, &b));
    }

    #[test]
    fn any_bytes_compare_without_their_top_bit(a in vec(any::<u8>(), 99), b in vec(any::<u8>(), 99)) {
        prop_assert_eq!(compare_digits(&a, &b), compared(&a, &b));
    }

    #[test]
    fn encodings_follow_the_bits(bits in bits()) {
        let string = packed(&bits);
        let text: String = bits.iter().map(|&bit| if bit { '1' } else { '0' }).collect();
        prop_assert_eq!(string.to_string(), text);
        prop_assert_eq!(string.to_bytes(), bytes(&bits));
        prop_assert_eq!(string.to_decimals(), decimals(&bits));
        prop_assert!(string.iter().eq(bits.iter().copied()));

        let mut unpacked = BitString::from_bytes(&bytes(&bits));
        unpacked.truncate(bits.len());
        prop_assert_eq!(unpacked, string);
    }

    #[test]
    fn parts_are_those_of_a_slice(bits in bits(), start in 0..140usize, end in 0..300usize, count in 0..=64usize) {
        let mut string = packed(&bits);
        prop_assert_eq!(string.get(start), bits.get(start).copied());
        prop_assert_eq!(string.get_word(start, count), bits.get(start..start + count).map(number));
        prop_assert_eq!(string.slice(start..end), bits.get(start..end).map(packed));
        string.truncate(end);
        prop_assert_eq!(string, packed(&bits[..end.min(bits.len())]));
    }

    #[test]
    fn block_boundaries_leave_no_trace(blocks in vec(bits(), 0..6)) {
        let whole = blocks.concat();
        prop_assert_eq!(join(blocks.iter().map(|block| packed(block))), packed(&whole));

        let (mut pending_bytes, mut pending_decimals) = (BitString::new(), BitString::new());
        let (mut all_bytes, mut all_decimals) = (Vec::new(), String::new());
        for block in &blocks {
            pending_bytes.append(&packed(block));
            all_bytes.extend(pending_bytes.take_bytes());
            pending_decimals.append(&packed(block));
            all_decimals += &pending_decimals.take_decimals();
        }
        all_bytes.extend(pending_bytes.to_bytes());
        prop_assert_eq!(all_bytes, bytes(&whole));
        prop_assert_eq!(all_decimals, decimals(&whole));
    }
}
