//! The checked parameters of a stream.

use alloc::string::String;
use alloc::sync::Arc;
use core::fmt;
use core::hash::{Hash, Hasher};

use mrng_primes::{Permutation, PrimeSets, Primes, Schedule};
use sha2::{Digest, Sha256};

use crate::ParamsBuilder;

/// The parameters that choose a stream, checked and cheap to clone. The default is the paper's size.
///
/// Two are equal if they have the same [`fingerprint`](Self::fingerprint). `Debug` shows neither the
/// seed nor anything that it chose.
#[derive(Clone)]
pub struct Params {
    digits: usize,
    discard: usize,
    first_prime: u64,
    schedule: Arc<Schedule>,
    seed: Option<Arc<str>>,
    fingerprint: [u8; 32],
}

impl Params {
    /// The default of [`digits`](Self::digits).
    pub const DEFAULT_DIGITS: usize = 100_000;
    /// The default of [`discard`](Self::discard).
    pub const DEFAULT_DISCARD: usize = 50;
    /// The default of [`set_size`](Self::set_size).
    pub const DEFAULT_SET_SIZE: usize = 10_000;

    /// A builder that starts from the defaults.
    pub fn builder() -> ParamsBuilder {
        ParamsBuilder::default()
    }

    pub(crate) fn new(
        digits: usize,
        discard: usize,
        first_prime: u64,
        schedule: Schedule,
        seed: Option<String>,
    ) -> Self {
        let permutation = schedule.permutation();
        let mut hash = Sha256::new_with_prefix("mrng stream 1");
        for size in [digits, discard, permutation.set_size(), schedule.rounds()] {
            hash.update((size as u64).to_be_bytes());
        }
        let prime = Primes::starting_at(first_prime)
            .next()
            .expect("there are primes above 2^63");
        hash.update(prime.to_be_bytes());
        for rank in permutation.ranks() {
            hash.update(rank.to_be_bytes());
        }
        Self {
            digits,
            discard,
            first_prime,
            schedule: Arc::new(schedule),
            seed: seed.map(Arc::from),
            fingerprint: hash.finalize().into(),
        }
    }

    /// The decimals of each root.
    pub fn digits(&self) -> usize {
        self.digits
    }

    /// The leading decimals dropped.
    pub fn discard(&self) -> usize {
        self.discard
    }

    /// The primes in each of the two sets, which is also the number of blocks in a round.
    pub fn set_size(&self) -> usize {
        self.permutation().set_size()
    }

    /// The rounds in an epoch.
    pub fn rounds(&self) -> usize {
        self.schedule.rounds()
    }

    /// Where the list of primes starts, as given or as the seed chose. It need not itself be prime.
    pub fn first_prime(&self) -> u64 {
        self.first_prime
    }

    /// The order of the upper set, as given or as the seed chose.
    pub fn permutation(&self) -> &Permutation {
        self.schedule.permutation()
    }

    /// The seed, if one was given as text.
    pub fn seed(&self) -> Option<&str> {
        self.seed.as_deref()
    }

    /// A SHA-256 of the values in force, which never changes between releases. It is the same
    /// whether a seed chose them or they were spelt out.
    pub fn fingerprint(&self) -> [u8; 32] {
        self.fingerprint
    }

    /// The last block that a seek can reach: the end of the last epoch within
    /// [`MAX_SEEK_PRIMES`](mrng_primes::MAX_SEEK_PRIMES). Reading on past it has no limit.
    pub fn max_start_block(&self) -> u64 {
        (self.prime_sets().max_seek_epoch() + 1) * self.schedule.blocks_per_epoch() - 1
    }

    pub(crate) fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub(crate) fn prime_sets(&self) -> PrimeSets {
        PrimeSets::new(self.first_prime, self.set_size()).expect("the builder checked both")
    }
}

impl Default for Params {
    fn default() -> Self {
        Self::builder().build().expect("the defaults are valid")
    }
}

impl PartialEq for Params {
    fn eq(&self, other: &Self) -> bool {
        self.fingerprint == other.fingerprint
    }
}

impl Eq for Params {}

impl Hash for Params {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.fingerprint.hash(state);
    }
}

impl fmt::Debug for Params {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Params")
            .field("digits", &self.digits)
            .field("discard", &self.discard)
            .field("set_size", &self.set_size())
            .field("rounds", &self.rounds())
            .finish_non_exhaustive()
    }
}
