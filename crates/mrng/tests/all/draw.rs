use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use mrng::{Error, Mrng, Params};
use rand::SeedableRng;

use crate::unevenness;

fn ints(rng: &mut Mrng, range: RangeInclusive<i128>, count: usize) -> Vec<i128> {
    (0..count)
        .map(|_| rng.draw_int(range.clone()).unwrap())
        .collect()
}

fn with_replacement(rng: &mut Mrng, size: u32, count: usize) -> Vec<u32> {
    rng.draw_sample_with_replacement(1..=size, count)
        .unwrap()
        .collect()
}

fn shuffled(rng: &mut Mrng, size: u32) -> Vec<u32> {
    let mut items: Vec<u32> = (1..=size).collect();
    rng.draw_shuffle(&mut items);
    items
}

#[test]
fn draws_are_the_manuals_worked_values() {
    let mut start = Mrng::seed_from_u64(42);
    // Lists the primes once for all the clones.
    start.seek(0).unwrap();
    let rng = || start.clone();
    assert_eq!(ints(&mut rng(), 1..=6, 10), [4, 2, 6, 4, 1, 2, 2, 4, 2, 5]);
    assert_eq!(
        ints(&mut rng(), i64::MIN.into()..=u64::MAX.into(), 2),
        [8_190_942_500_741_976_425, -8_827_026_507_846_107_528]
    );
    assert_eq!(
        rng().draw_int(i128::MIN..=i128::MAX),
        Ok(-9_522_481_713_405_741_761_675_050_677_493_559_394)
    );
    let mut floats = rng();
    assert_eq!(
        [floats.draw_float(), floats.draw_float()],
        [0.4720159413502075, 0.08813738841969965]
    );
    assert_eq!(shuffled(&mut rng(), 10), [4, 10, 2, 3, 1, 5, 6, 7, 9, 8]);
    assert_eq!(
        rng().draw_sample(1..=49, 6).unwrap(),
        [42, 44, 28, 14, 41, 19]
    );
    assert_eq!(
        rng().draw_sample(1..=100_000, 3).unwrap(),
        [25_290, 5_093, 54_999]
    );
    assert_eq!(
        with_replacement(&mut rng(), 12, 8),
        [11, 11, 11, 12, 4, 10, 3, 12]
    );
    assert_eq!(with_replacement(&mut rng(), 3, 8), [1, 3, 2, 2, 1, 1, 3, 1]);
}

fn assert_uniform<T: Ord>(outcomes: usize, mut draw: impl FnMut(&mut Mrng) -> T) {
    let mut rng = Mrng::new(Params::default());
    let mut counts = BTreeMap::new();
    for _ in 0..outcomes * 500 {
        *counts.entry(draw(&mut rng)).or_insert(0) += 1;
    }
    assert_eq!(counts.len(), outcomes);
    let score = unevenness(&counts.into_values().collect::<Vec<u32>>());
    assert!(score < 4.0, "{score} over {outcomes} outcomes");
}

#[test]
fn every_ordered_outcome_is_equally_likely() {
    assert_uniform(37, |rng| rng.draw_int(-18..=18i8).unwrap());
    // Taking a word modulo this size would double the chance of the lowest third.
    assert_uniform(3, |rng| rng.draw_int(0..=(3u64 << 62) - 1).unwrap() >> 62);
    assert_uniform(10, |rng| (rng.draw_float() * 10.0) as u8);
    assert_uniform(4 * 3 * 2, |rng| shuffled(rng, 4));
    assert_uniform(7 * 6 * 5, |rng| rng.draw_sample(0..7, 3).unwrap());
    assert_uniform(5 * 5 * 5, |rng| with_replacement(rng, 5, 3));
    assert_uniform(3 * 3 * 3 * 3, |rng| with_replacement(rng, 3, 4));
}

#[test]
fn a_draw_with_one_outcome_reads_no_bits() {
    let mut rng = Mrng::new(Params::default());
    let start = rng.position();
    assert_eq!(rng.draw_int(usize::MAX..=usize::MAX), Ok(usize::MAX));
    assert_eq!(shuffled(&mut rng, 0), [0; 0]);
    assert_eq!(rng.draw_sample(0..9, 0), Ok(vec![]));
    assert_eq!(with_replacement(&mut rng, 0, 0), [0; 0]);
    assert_eq!(with_replacement(&mut rng, 1, 3), [1, 1, 1]);
    assert_eq!(rng.position(), start);
}

#[test]
fn impossible_draws_are_refused() {
    let mut rng = Mrng::new(Params::default());
    assert_eq!(
        rng.draw_int(RangeInclusive::new(2, 1)),
        Err(Error::EmptyRange { low: 2, high: 1 })
    );
    assert_eq!(rng.draw_int(0..=u128::MAX), Err(Error::BoundTooLarge));
    for count in [4, usize::MAX] {
        assert_eq!(
            rng.draw_sample(0..3, count),
            Err(Error::SampleTooLarge {
                count,
                population: 3
            })
        );
    }
    assert_eq!(
        rng.draw_sample_with_replacement(0..0, 1).err(),
        Some(Error::EmptyPopulation)
    );
}

#[test]
fn samples_hold_no_more_members_than_they_draw() {
    let mut rng = Mrng::new(Params::default());
    let member = Rc::new(());
    let population = || {
        (0..10_000).map(|_| {
            assert!(Rc::strong_count(&member) <= 1 + 5);
            Rc::clone(&member)
        })
    };
    assert_eq!(rng.draw_sample(population(), 5).unwrap().len(), 5);
    assert_eq!(
        rng.draw_sample_with_replacement(population(), 5)
            .unwrap()
            .count(),
        5
    );
    assert_eq!(
        rng.draw_sample_with_replacement(0..3, usize::MAX)
            .unwrap()
            .len(),
        usize::MAX
    );
}
