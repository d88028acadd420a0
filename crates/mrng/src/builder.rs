//! Choosing and checking parameters.

use alloc::vec::Vec;
use core::fmt;

use mrng_primes::{Permutation, PrimeSets, Schedule};

use crate::compare::check_digits;
use crate::seed::Seed;
use crate::{Error, MIN_DISCARD, Params};

/// Collects a stream's parameters; [`build`](Self::build) checks them.
///
/// ```
/// let params = mrng::Params::builder().digits(1000).set_size(3).permutation([2, 3, 1]).build()?;
/// assert_eq!(params.rounds(), 3);
/// # Ok::<(), mrng::Error>(())
/// ```
#[derive(Clone, Default)]
#[must_use]
pub struct ParamsBuilder {
    digits: Option<usize>,
    discard: Option<usize>,
    set_size: Option<usize>,
    rounds: Option<usize>,
    first_prime: Option<u64>,
    permutation: Option<Vec<u32>>,
    seed: Option<Seed>,
}

impl ParamsBuilder {
    /// The decimals of each root: above `discard`, and 100,000 by default.
    pub fn digits(self, digits: usize) -> Self {
        Self {
            digits: Some(digits),
            ..self
        }
    }

    /// The leading decimals dropped: at least [`MIN_DISCARD`], and 50 by default.
    pub fn discard(self, discard: usize) -> Self {
        Self {
            discard: Some(discard),
            ..self
        }
    }

    /// The primes in each of the two sets: at least 2, and 10,000 by default.
    pub fn set_size(self, set_size: usize) -> Self {
        Self {
            set_size: Some(set_size),
            ..self
        }
    }

    /// The rounds in an epoch, from 1 to the set size. The default is the set size, or the number
    /// of permutations if several are given.
    pub fn rounds(self, rounds: usize) -> Self {
        Self {
            rounds: Some(rounds),
            ..self
        }
    }

    /// The list of primes starts with the first at or above this: from 2, the default, to 2^63.
    pub fn first_prime(self, first_prime: u64) -> Self {
        Self {
            first_prime: Some(first_prime),
            ..self
        }
    }

    /// The one-based ranks in the upper set, position by position: one permutation that later
    /// rounds rotate, or one for each round, end to end. The default rotates the set right by one.
    pub fn permutation(self, ranks: impl Into<Vec<u32>>) -> Self {
        Self {
            permutation: Some(ranks.into()),
            ..self
        }
    }

    /// Any text, which then chooses the first prime and the permutation.
    pub fn seed(self, text: impl AsRef<str>) -> Self {
        Self {
            seed: Some(Seed::from_text(text.as_ref())),
            ..self
        }
    }

    /// A seed given as its 32-byte key. A text's key is its SHA-256.
    pub fn key(self, key: [u8; 32]) -> Self {
        Self {
            seed: Some(Seed { key, text: None }),
            ..self
        }
    }

    /// The checked parameters.
    ///
    /// # Errors
    /// If a value is out of its range, the permutation is not valid, or a seed comes with a first
    /// prime or a permutation.
    pub fn build(self) -> Result<Params, Error> {
        let digits = self.digits.unwrap_or(Params::DEFAULT_DIGITS);
        let discard = self.discard.unwrap_or(Params::DEFAULT_DISCARD);
        let set_size = self.set_size.unwrap_or(Params::DEFAULT_SET_SIZE);
        let first_prime = self.first_prime.unwrap_or(2);
        check_digits(digits, discard)?;
        if discard < MIN_DISCARD {
            return Err(Error::DiscardTooSmall { discard });
        }
        if self.seed.is_some() && (self.first_prime.is_some() || self.permutation.is_some()) {
            return Err(Error::SeedConflict);
        }
        // Both limits are checked before a permutation of that size is made.
        PrimeSets::new(first_prime, set_size)?;

        let (first_prime, permutation) = match (&self.seed, self.permutation) {
            (Some(seed), _) => seed.expand(set_size)?,
            (None, Some(ranks)) => (first_prime, Permutation::new(set_size, ranks)?),
            (None, None) => (first_prime, Permutation::rotation(set_size)?),
        };
        let schedule = Schedule::new(permutation, self.rounds)?;
        Ok(Params::new(
            digits,
            discard,
            first_prime,
            schedule,
            self.seed.and_then(|seed| seed.text),
        ))
    }
}

impl fmt::Debug for ParamsBuilder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("ParamsBuilder")
            .finish_non_exhaustive()
    }
}
