use mrng_primes::{Error, Permutation, Schedule};

fn schedule(set_size: usize, ranks: &[u32], rounds: Option<usize>) -> Result<Schedule, Error> {
    Schedule::new(Permutation::new(set_size, ranks.to_vec())?, rounds)
}

/// The one-based ranks in C2 that the first `blocks` blocks take.
fn partners(schedule: &Schedule, blocks: u64) -> Vec<usize> {
    (0..blocks)
        .map(|block| schedule.slot(block).upper + 1)
        .collect()
}

#[test]
fn later_rounds_rotate_a_single_permutation() {
    let schedule = schedule(4, &[3, 1, 4, 2], Some(3)).unwrap();
    assert_eq!(
        partners(&schedule, 16),
        [3, 1, 4, 2, 2, 3, 1, 4, 4, 2, 3, 1, 3, 1, 4, 2]
    );
    let slots = [3, 4, 11, 12].map(|block| schedule.slot(block));
    assert_eq!(
        slots.map(|slot| (slot.epoch, slot.lower, slot.degree)),
        [(0, 3, 2), (0, 0, 3), (0, 3, 5), (1, 0, 2)]
    );
}

#[test]
fn several_permutations_are_the_rounds_own() {
    let schedule = schedule(3, &[2, 3, 1, 3, 1, 2], None).unwrap();
    assert_eq!(schedule.rounds(), 2);
    assert_eq!(partners(&schedule, 9), [2, 3, 1, 3, 1, 2, 2, 3, 1]);
}

#[test]
fn rotations_spelt_out_are_the_same_schedule() {
    let rotated = schedule(3, &[2, 3, 1], Some(2)).unwrap();
    assert_eq!(schedule(3, &[2, 3, 1, 1, 2, 3], None), Ok(rotated));
}

#[test]
fn only_the_default_is_the_rotation() {
    assert_eq!(Permutation::rotation(4).unwrap().ranks(), [4, 1, 2, 3]);
    let is_rotation = |ranks: &[u32]| Permutation::new(3, ranks.to_vec()).unwrap().is_rotation();
    assert!(is_rotation(&[3, 1, 2]));
    assert!(!is_rotation(&[2, 3, 1]));
    assert!(!is_rotation(&[3, 1, 2, 2, 3, 1]));
}

#[test]
fn a_bad_permutation_is_refused_with_its_entry() {
    let set_size = 3;
    let cases: [(&[u32], Error, Option<usize>); 8] = [
        (
            &[],
            Error::PermutationLength {
                entries: 0,
                set_size,
            },
            None,
        ),
        (
            &[2, 3, 1, 1],
            Error::PermutationLength {
                entries: 4,
                set_size,
            },
            None,
        ),
        (
            &[2, 0, 1],
            Error::RankOutOfRange {
                entry: 1,
                rank: 0,
                set_size,
            },
            Some(1),
        ),
        (
            &[2, 1, 4],
            Error::RankOutOfRange {
                entry: 2,
                rank: 4,
                set_size,
            },
            Some(2),
        ),
        (
            &[2, 3, 1, 3, 1, 3],
            Error::RankRepeated {
                entry: 5,
                rank: 3,
                earlier: 3,
            },
            Some(5),
        ),
        (
            &[2, 3, 1, 1, 3, 2],
            Error::PositionRepeated {
                entry: 4,
                rank: 3,
                earlier: 1,
            },
            Some(4),
        ),
        (&[1, 2, 3], Error::Identity, None),
        (&[1, 2, 3, 2, 3, 1], Error::Identity, None),
    ];
    for (ranks, error, entry) in cases {
        assert_eq!(error.entry(), entry);
        assert_eq!(schedule(set_size, ranks, None), Err(error));
    }
}

#[test]
fn a_bad_number_of_rounds_is_refused() {
    for rounds in [0, 4, usize::MAX] {
        assert_eq!(
            schedule(3, &[2, 3, 1], Some(rounds)),
            Err(Error::Rounds {
                rounds,
                set_size: 3
            })
        );
    }
    assert_eq!(
        schedule(3, &[2, 3, 1, 3, 1, 2], Some(3)),
        Err(Error::RoundsMismatch {
            rounds: 3,
            permutations: 2
        })
    );
}
