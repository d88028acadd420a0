use mrng::bits::{compare_digits, join};
use mrng::{Block, Error, MAX_THREADS, Params, Stream};
use sha2::{Digest, Sha256};

use crate::{hex, small};

#[test]
fn rounds_with_their_own_permutations_match_the_definition() {
    let builder = Params::builder()
        .digits(90)
        .discard(40)
        .set_size(3)
        .first_prime(100);
    let stream = Stream::new(builder.permutation([2, 3, 1, 3, 1, 2]).build().unwrap());
    let bits = join(stream.into_iter().take(14).map(Block::into_bits));
    assert_eq!(
        hex(&Sha256::digest(bits.to_string())),
        "081a1b8fb63dfd606c5f76180432b14550dc4ffcb783ffafba5ce727a60858b3"
    );
}

#[test]
fn any_range_on_any_threads_gives_the_numbered_blocks() {
    let mut stream = Stream::new(small(2).build().unwrap());
    let by_number: Vec<Block> = (0..3000)
        .map(|number| stream.block(number).unwrap())
        .collect();
    for threads in [0, 1, 2, 7] {
        let stream = stream.clone().with_threads(threads).unwrap();
        for range in [0..3000, 5..5, 5..6, 5..7, 17..1000] {
            let blocks = stream.blocks(range.start as u64..range.end as u64).unwrap();
            assert!(blocks.eq(by_number[range].iter().cloned()));
        }
        assert!(
            stream
                .blocks(..=9)
                .unwrap()
                .eq(by_number[..=9].iter().cloned())
        );
        assert!(stream.into_iter().take(3000).eq(by_number.iter().cloned()));
    }
}

#[test]
fn a_clone_carries_on_though_the_threads_are_epochs_ahead() {
    let stream = Stream::new(small(20).build().unwrap())
        .with_threads(2)
        .unwrap();
    let mut blocks = stream.blocks(0..200).unwrap();
    assert_eq!(blocks.nth(11).unwrap().number(), 11);
    let expected = || stream.blocks(12..200).unwrap();
    assert!(blocks.clone().eq(expected()));
    assert!(blocks.eq(expected()));
}

#[cfg(feature = "rayon")]
#[test]
fn a_consumer_inside_rayon_does_not_starve_its_stream() {
    let stream = Stream::new(small(20).build().unwrap())
        .with_threads(2)
        .unwrap();
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .build()
        .unwrap();
    assert_eq!(pool.install(|| stream.blocks(0..50).unwrap().count()), 50);
}

#[cfg(feature = "rayon")]
#[test]
fn a_wait_for_blocks_runs_none_of_the_callers_other_jobs() {
    use rayon::prelude::*;
    std::thread_local!(static INSIDE: std::cell::Cell<bool> = const { std::cell::Cell::new(false) });

    let stream = Stream::new(small(2000).build().unwrap());
    let stream = stream.with_threads(2).unwrap();
    (0..32).into_par_iter().for_each(|start| {
        assert!(!INSIDE.replace(true), "a job began inside another");
        assert_eq!(stream.blocks(start..start + 4).unwrap().count(), 4);
        INSIDE.set(false);
    });
}

#[test]
fn a_blocks_roots_give_its_bits() {
    let mut stream = Stream::new(small(100).build().unwrap());
    let (a, b) = stream.roots(0).unwrap();
    // √2 and √13.
    assert_eq!(
        [&a.fraction_digits()[..8], &b.fraction_digits()[..8]],
        ["41421356", "60555127"]
    );
    let bits = compare_digits(
        &a.fraction_digits().as_bytes()[50..],
        &b.fraction_digits().as_bytes()[50..],
    );
    assert_eq!(stream.block(0).unwrap().bits(), &bits);
}

#[test]
fn far_seeks_and_too_many_threads_are_refused() {
    let mut stream = Stream::new(Params::default());
    let max = stream.params().max_start_block();
    assert_eq!(max, 50_099_999_999);
    for block in [max + 1, u64::MAX] {
        let error = Error::SeekTooFar { block, max };
        assert_eq!(stream.block(block).unwrap_err(), error);
        assert_eq!(stream.operands(block).unwrap_err(), error);
        assert_eq!(stream.blocks(block..).unwrap_err(), error);
    }
    let threads = MAX_THREADS + 1;
    assert_eq!(
        stream.with_threads(threads).unwrap_err(),
        Error::TooManyThreads { threads }
    );
}
