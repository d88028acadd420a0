use mrng::{Error, Mrng, Params, Position, Stream};
use rand::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use crate::small;

/// 100,000 bits into the stream of seed 42. Every release must read this text.
const STORED: &str = "mrng1:1:10008:8327463714506567930:242458492763724023";

#[test]
fn the_stored_position_is_written_and_read() {
    let mut rng = Mrng::seed_from_u64(42);
    rng.next_bits(100_000);
    assert_eq!(rng.position().to_string(), STORED);

    let mut restored = Mrng::seed_from_u64(42);
    restored
        .restore(&format!("\u{feff}{STORED}\r\n").parse().unwrap())
        .unwrap();
    assert_eq!(restored.next_u64(), 0xb3fc_5b8f_d830_896d);
}

#[cfg(feature = "serde")]
#[test]
fn serde_uses_the_same_text() {
    let position: Position = STORED.parse().unwrap();
    let json = format!("\"{STORED}\"");
    assert_eq!(serde_json::to_string(&position).unwrap(), json);
    assert_eq!(
        serde_json::from_reader::<_, Position>(json.as_bytes()).unwrap(),
        position
    );
    for bad in ["7", "{}", "\"mrng2:1:2:3:4\""] {
        assert!(serde_json::from_str::<Position>(bad).is_err());
    }
}

/// Blocks of two bits or fewer put positions at the start, middle and end of blocks and epochs.
#[test]
fn every_bit_can_be_returned_to_whatever_the_threads() {
    let stream = Stream::new(small(2).build().unwrap());
    let mut rng = Mrng::from(stream.clone().with_threads(2).unwrap());
    let mut other = Mrng::from(stream);
    let (positions, bits): (Vec<Position>, Vec<bool>) =
        (0..100).map(|_| (rng.position(), rng.next_bit())).unzip();
    for &position in &positions {
        assert_eq!(other.position(), position);
        other.next_bit();
    }
    for (index, position) in positions.iter().enumerate().rev() {
        other.restore(position).unwrap();
        assert_eq!(other.position(), *position);
        assert!(
            other
                .bits()
                .take(100 - index)
                .eq(bits[index..].iter().copied())
        );
    }
}

#[test]
fn reading_and_restoring_go_past_the_seek_limit() {
    let params = Params::builder()
        .digits(100)
        .set_size(2)
        .rounds(1)
        .build()
        .unwrap();
    let mut rng = Mrng::new(params.clone());
    assert_eq!(params.max_start_block(), 5_000_001);
    rng.seek(5_000_001).unwrap();
    while (rng.position().block(), rng.position().bit()) < (5_000_003, 7) {
        rng.next_bit();
    }
    assert_eq!(
        rng.position().to_string(),
        "mrng1:5000003:7:179424732:12322895873782346187"
    );

    let mut restored = Mrng::new(params);
    restored.restore(&rng.position()).unwrap();
    let expected = 0b1101011101001100011001000010001010110011110100110100000000110101;
    assert_eq!([rng.next_u64(), restored.next_u64()], [expected; 2]);
}

#[test]
fn other_text_is_refused() {
    for text in [
        "",
        "mrng",
        "1:2:3:4",
        "mrng1:1:2:3",
        "mrng1:1:2:3:4:5",
        "mrng1:-1:2:3:4",
        "mrng1:18446744073709551616:2:3:4",
    ] {
        assert_eq!(
            text.parse::<Position>(),
            Err(Error::PositionSyntax),
            "{text}"
        );
    }
    assert_eq!(
        "mrng2:anything".parse::<Position>(),
        Err(Error::PositionVersion { version: 2 })
    );
}

/// A position with a correct check, whatever its fields.
fn made_up(params: &Params, fields @ [block, bit, start]: [u64; 3]) -> Position {
    let hash = Sha256::digest(
        [
            &params.fingerprint(),
            fields.map(u64::to_be_bytes).as_flattened(),
        ]
        .concat(),
    );
    let check = u64::from_be_bytes(hash[..8].try_into().unwrap());
    format!("mrng1:{block}:{bit}:{start}:{check}")
        .parse()
        .unwrap()
}

#[test]
fn foreign_damaged_and_impossible_positions_leave_the_generator_where_it_was() {
    let params = small(20).build().unwrap();
    let mut rng = Mrng::new(params.clone());
    rng.next_bits(5);
    let before = rng.position();
    assert_eq!(made_up(&params, [0, 5, 2]), before);

    let foreign = Mrng::new(small(21).build().unwrap()).position();
    let damaged = before.to_string().replace(":5:", ":6:").parse().unwrap();
    let impossible = [
        [0, 21, 2],
        [0, u64::MAX, 2],
        [u64::MAX, 0, 2],
        [6, 0, u64::MAX],
        [6, 0, 0],
    ];
    for position in impossible
        .map(|fields| made_up(&params, fields))
        .into_iter()
        .chain([foreign, damaged])
    {
        assert_eq!(
            rng.restore(&position),
            Err(Error::PositionMismatch),
            "{position}"
        );
        assert_eq!(rng.position(), before);
    }
}
