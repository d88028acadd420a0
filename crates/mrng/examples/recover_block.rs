//! Why the MRNG is no cipher: 128 bits of a block give away all the rest, even though the
//! permutation and the number of discarded digits are secret.

use std::hash::{BuildHasher, RandomState};
use std::time::Instant;

use mrng::bits::compare_digits;
use mrng::primes::Primes;
use mrng::root::Engine;
use mrng::{BitString, Error, Mrng, Params, Stream};

const LEAKED_BITS: usize = 128;

/// Enough decimals to hold the leaked bits after the largest discard that the paper suggests.
const SEARCH_DIGITS: usize = 300;

/// The first block of an unseeded stream whose permutation and discard come from `secret`.
fn secret_block(secret: u64) -> Result<BitString, Error> {
    let mut rng = Mrng::new(Params::builder().seed(secret.to_string()).build()?);
    let mut ranks: Vec<u32> = (1..=Params::DEFAULT_SET_SIZE as u32).collect();
    rng.draw_shuffle(&mut ranks);
    let params = Params::builder()
        .permutation(ranks)
        .discard(rng.draw_int(40..=100)?)
        .build()?;
    Ok(Stream::new(params).block(0)?.into_bits())
}

/// The partner and the whole block, from nothing but its first bits. Block 0 compares √2 with the
/// square root of one of the upper set's primes, so try each.
fn recover(leaked: &str) -> Result<Option<(u64, String)>, Error> {
    let mut engine = Engine::new();
    let root_two = engine.root(2, 2, SEARCH_DIGITS)?;
    let upper_set = Primes::starting_at(2)
        .skip(Params::DEFAULT_SET_SIZE)
        .take(Params::DEFAULT_SET_SIZE);
    for partner in upper_set {
        let root = engine.root(partner, 2, SEARCH_DIGITS)?;
        let opening = compare_digits(
            root_two.fraction_digits().as_bytes(),
            root.fraction_digits().as_bytes(),
        );
        if let Some(start) = opening.to_string().find(leaked) {
            let undiscarded = mrng::compare(2, partner, 2, Params::DEFAULT_DIGITS, 0)?;
            return Ok(Some((partner, undiscarded.to_string().split_off(start))));
        }
    }
    Ok(None)
}

fn main() -> Result<(), Error> {
    let block = secret_block(RandomState::new().hash_one("a new secret for each run"))?.to_string();
    let leaked = &block[..LEAKED_BITS];
    println!("Leaked: {leaked}");

    let started = Instant::now();
    let (partner, recovered) = recover(leaked)?.expect("one of the primes is the partner");
    println!(
        "Found the partner, {partner}, in {:.0?}.",
        started.elapsed()
    );
    assert_eq!(recovered, block);
    println!(
        "All {} bits of the block are predicted correctly.",
        block.len()
    );
    Ok(())
}

#[test]
fn the_leak_gives_the_block_and_other_bits_give_nothing() {
    let block = secret_block(1).unwrap().to_string();
    assert_eq!(recover(&block[..LEAKED_BITS]).unwrap().unwrap().1, block);
    assert_eq!(recover(&"01".repeat(LEAKED_BITS / 2)), Ok(None));
}
