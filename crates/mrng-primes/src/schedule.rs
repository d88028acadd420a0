//! From a block's number to its epoch, its places in the two sets, and its degree.

use alloc::vec::Vec;

use crate::{Error, Permutation, Primes};

/// The order of the blocks: epoch by epoch, round by round, position by position.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Schedule {
    permutation: Permutation,
    /// One for each round: the primes from 2.
    degrees: Vec<u32>,
}

/// Where a block's two primes are found, and the degree of their roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Slot {
    /// The epoch whose sets hold the primes.
    pub epoch: u64,
    /// The zero-based index of the first prime in C1.
    pub lower: usize,
    /// The zero-based index of the second prime in C2.
    pub upper: usize,
    /// The degree of both roots.
    pub degree: u32,
}

impl Schedule {
    /// A schedule of `rounds` rounds an epoch. With `None`, there are as many as `permutation`
    /// allows: the set size, or the number of permutations if it has several.
    ///
    /// # Errors
    /// If `rounds` is 0, above the set size, or not the number of several permutations.
    pub fn new(mut permutation: Permutation, rounds: Option<usize>) -> Result<Self, Error> {
        let set_size = permutation.set_size();
        let rounds = match (permutation.count(), rounds) {
            (1, rounds) => rounds.unwrap_or(set_size),
            (permutations, Some(rounds)) if rounds != permutations => {
                return Err(Error::RoundsMismatch {
                    rounds,
                    permutations,
                });
            }
            (permutations, _) => permutations,
        };
        if !(1..=set_size).contains(&rounds) {
            return Err(Error::Rounds { rounds, set_size });
        }
        permutation.drop_rotations();
        // The millionth prime is below 2^24.
        let degrees = Primes::starting_at(2)
            .take(rounds)
            .map(|prime| prime as u32)
            .collect();
        Ok(Self {
            permutation,
            degrees,
        })
    }

    /// The order of C2. Later permutations that only rotate the first are left out, so that one
    /// schedule has one form.
    pub fn permutation(&self) -> &Permutation {
        &self.permutation
    }

    /// The number of rounds in an epoch.
    pub fn rounds(&self) -> usize {
        self.degrees.len()
    }

    /// The number of blocks in an epoch.
    pub fn blocks_per_epoch(&self) -> u64 {
        self.rounds() as u64 * self.permutation.set_size() as u64
    }

    /// The slot of a block, counting from 0.
    pub fn slot(&self, block: u64) -> Slot {
        let set_size = self.permutation.set_size() as u64;
        let within_epoch = block % self.blocks_per_epoch();
        let round = (within_epoch / set_size) as usize;
        let position = (within_epoch % set_size) as usize;
        Slot {
            epoch: block / self.blocks_per_epoch(),
            lower: position,
            upper: self.permutation.partner(round, position),
            degree: self.degrees[round],
        }
    }
}
