use mrng::bits::join;
use mrng::{Block, Blocks, Mrng, Params, Position, Stream};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, RngExt, SeedableRng};
use rand_distr::StandardNormal;

use crate::small;

/// Compiles only while the types can be cloned and shared between threads.
const _: () = {
    const fn shareable<T: Send + Sync + Clone>() {}
    shareable::<(Mrng, Stream, Blocks, Params, Position)>();
};

/// With one digit compared, a tenth of the blocks are empty and a word spans some 70 of them.
#[test]
fn any_mix_of_reads_gives_the_joined_blocks() {
    let mut chooser = Xoshiro256PlusPlus::seed_from_u64(1);
    for (compared, threads) in [(1, 1), (1, 2), (70, 1), (500, 3)] {
        let stream = Stream::new(small(compared).build().unwrap());
        let blocks = stream.blocks(0..(10_000 / compared as u64)).unwrap();
        let expected = join(blocks.map(Block::into_bits));

        let mut rng = Mrng::from(stream.with_threads(threads).unwrap());
        let mut read = String::new();
        while read.len() < expected.len() {
            read += &match chooser.random_range(0..6) {
                0 => u8::from(rng.next_bit()).to_string(),
                1 => format!("{:032b}", rng.next_u32()),
                2 => format!("{:064b}", rng.next_u64()),
                3 => rng.next_bits(chooser.random_range(0..200)).to_string(),
                4 => {
                    let mut bytes = vec![0; chooser.random_range(0..20)];
                    rng.fill_bytes(&mut bytes);
                    bytes.iter().map(|byte| format!("{byte:08b}")).collect()
                }
                _ => {
                    rng = rng.clone();
                    rng.bits()
                        .take(5)
                        .map(|bit| if bit { '1' } else { '0' })
                        .collect()
                }
            };
        }
        assert_eq!(read[..expected.len()], expected.to_string());
    }
}

#[test]
fn a_seek_goes_back_or_forward_and_a_refused_one_stays() {
    let mut stream = Stream::new(small(100).build().unwrap());
    let mut rng = Mrng::from(stream.clone().with_threads(2).unwrap());
    for block in [40, 3, 3, 0, 1000] {
        rng.seek(block).unwrap();
        assert!(rng.seek(u64::MAX).is_err());
        let expected = stream.block(block).unwrap().into_bits();
        assert_eq!(rng.next_bits(expected.len()), expected);
        rng.next_bits(1000);
    }
}

#[cfg(feature = "std")]
#[test]
fn it_reads_as_an_endless_file() {
    use std::io::Read;

    let mut rng = Mrng::new(Params::default());
    let mut bytes = Vec::new();
    rng.by_ref().take(8).read_to_end(&mut bytes).unwrap();
    assert_eq!(crate::hex(&bytes), "8df63e0c94047d79");
    assert!(rng.read_to_end(&mut bytes).is_err());
    assert!(rng.read_to_string(&mut String::new()).is_err());
}

#[test]
fn it_drives_rand_distr() {
    let draws: Vec<f64> = Mrng::seed_from_u64(1)
        .sample_iter(StandardNormal)
        .take(10_000)
        .collect();
    let mean = draws.iter().sum::<f64>() / 10_000.0;
    let mean_square = draws.iter().map(|x| x * x).sum::<f64>() / 10_000.0;
    // Four standard errors.
    assert!(
        mean.abs() < 0.04 && (mean_square - 1.0).abs() < 0.057,
        "{mean} {mean_square}"
    );
}
