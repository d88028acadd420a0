//! What can be wrong with sets, permutations and schedules.

use crate::{MAX_FIRST_PRIME, MAX_PERMUTATION_ENTRIES, MAX_SET_SIZE};

/// Why sets, a permutation or a schedule were refused.
///
/// Fields count entries from 0; messages count them from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The set size is out of range.
    #[error("set-size is {set_size}; choose one from 2 to {MAX_SET_SIZE}")]
    SetSize {
        /// The size asked for.
        set_size: usize,
    },
    /// The start of the list of primes is out of range.
    #[error("first-prime is {first_prime}; choose one from 2 to {MAX_FIRST_PRIME} (2^63)")]
    FirstPrime {
        /// The start asked for.
        first_prime: u64,
    },
    /// The number of rounds is out of range.
    #[error("rounds is {rounds}; choose from 1 to the set-size, {set_size}")]
    Rounds {
        /// The number asked for.
        rounds: usize,
        /// The most allowed.
        set_size: usize,
    },
    /// Each round has its own permutation, but another number of rounds was asked for.
    #[error(
        "rounds is {rounds}, but {permutations} permutations are given, one for each round; leave rounds out"
    )]
    RoundsMismatch {
        /// The number asked for.
        rounds: usize,
        /// The number of permutations.
        permutations: usize,
    },
    /// The entries do not make whole permutations.
    #[error(
        "the permutation has {entries} entries; give set-size ({set_size}) of them, or that many for each round, or change set-size"
    )]
    PermutationLength {
        /// The number of entries.
        entries: usize,
        /// The length of one permutation.
        set_size: usize,
    },
    /// There are more than [`MAX_PERMUTATION_ENTRIES`] entries.
    #[error("the permutation has more than {MAX_PERMUTATION_ENTRIES} entries; give fewer rounds")]
    PermutationTooLong,
    /// An entry is not a rank in C2.
    #[error("permutation entry {} is {rank}; ranks run from 1 to the set-size, {set_size}", entry + 1)]
    RankOutOfRange {
        /// The index of the entry.
        entry: usize,
        /// Its value.
        rank: u32,
        /// The highest rank.
        set_size: usize,
    },
    /// One permutation lists a rank twice.
    #[error("permutation entry {} repeats the {rank} of entry {}; list each rank once", entry + 1, earlier + 1)]
    RankRepeated {
        /// The index of the entry.
        entry: usize,
        /// Its value.
        rank: u32,
        /// The index of the earlier entry with that value.
        earlier: usize,
    },
    /// Two rounds put the same prime in the same position.
    #[error("permutation entry {} puts {rank} in the same position as entry {} does; give a rank another position in each round", entry + 1, earlier + 1)]
    PositionRepeated {
        /// The index of the entry.
        entry: usize,
        /// Its value.
        rank: u32,
        /// The index of the earlier round's entry.
        earlier: usize,
    },
    /// The first permutation leaves C2 in order.
    #[error("the first permutation is the identity (1, 2, 3, …); give any other order")]
    Identity,
    /// The epoch lies beyond [`MAX_SEEK_PRIMES`](crate::MAX_SEEK_PRIMES), or beyond any that a
    /// stream could have reached.
    #[error("epoch {epoch} is too far to seek; choose an earlier one, or a larger first-prime")]
    EpochTooFar {
        /// The epoch asked for.
        epoch: u64,
    },
}

impl Error {
    /// The index of the permutation entry at fault, if one is, so that a reader of a file can name
    /// its line.
    pub fn entry(&self) -> Option<usize> {
        match *self {
            Self::RankOutOfRange { entry, .. }
            | Self::RankRepeated { entry, .. }
            | Self::PositionRepeated { entry, .. } => Some(entry),
            _ => None,
        }
    }
}
