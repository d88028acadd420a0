//! The sets C1 and C2 of each epoch.

use alloc::vec::Vec;
use core::fmt;

use crate::{Error, MAX_FIRST_PRIME, MAX_SEEK_PRIMES, Primes, check_set_size};

/// No stream gets this far, nor from here to 2^64: either way takes 10^17 primes.
const UNREACHABLE: u64 = 3 << 62;

/// The list of primes, cut into epochs of two sets each.
///
/// It holds one epoch at a time and lists no prime until asked. Going forward carries on from the
/// epoch held; going back counts again from the first prime.
#[derive(Clone)]
pub struct PrimeSets {
    first_prime: u64,
    set_size: usize,
    epoch: u64,
    start: u64,
    /// The primes of `epoch`, or none before they are first needed.
    listed: Vec<u64>,
    /// The primes after `listed`.
    source: Primes,
}

/// One epoch's primes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Epoch<'a> {
    /// C1, in increasing order.
    pub lower: &'a [u64],
    /// C2, in increasing order.
    pub upper: &'a [u64],
    /// Where the list of this epoch starts, for [`PrimeSets::resume`].
    pub start: u64,
}

impl PrimeSets {
    /// Sets of `set_size` primes, from the first prime at or above `first_prime`.
    ///
    /// # Errors
    /// If either is below 2 or above its limit.
    pub fn new(first_prime: u64, set_size: usize) -> Result<Self, Error> {
        check_set_size(set_size)?;
        if !(2..=MAX_FIRST_PRIME).contains(&first_prime) {
            return Err(Error::FirstPrime { first_prime });
        }
        Ok(Self {
            first_prime,
            set_size,
            epoch: 0,
            start: first_prime,
            listed: Vec::new(),
            source: Primes::starting_at(first_prime),
        })
    }

    /// The last epoch within [`MAX_SEEK_PRIMES`].
    pub fn max_seek_epoch(&self) -> u64 {
        MAX_SEEK_PRIMES / (2 * self.set_size as u64)
    }

    /// The sets of an epoch.
    ///
    /// # Errors
    /// At once, if it is past [`max_seek_epoch`](Self::max_seek_epoch), unless it is the epoch held
    /// or the next: walking on has no limit.
    pub fn epoch(&mut self, epoch: u64) -> Result<Epoch<'_>, Error> {
        let is_at_hand = matches!(epoch.checked_sub(self.epoch), Some(0 | 1));
        if epoch > self.max_seek_epoch() && !is_at_hand {
            return Err(Error::EpochTooFar { epoch });
        }
        if epoch < self.epoch {
            self.resume(0, self.first_prime)?;
        }
        if self.listed.is_empty() {
            self.list();
        }
        while self.epoch < epoch {
            self.epoch += 1;
            self.start = self.listed[2 * self.set_size - 1] + 1;
            self.list();
        }
        let (lower, upper) = self.listed.split_at(self.set_size);
        Ok(Epoch {
            lower,
            upper,
            start: self.start,
        })
    }

    /// Goes straight to an epoch, however far, whose [`Epoch::start`] is known from an earlier visit.
    /// A `start` that is not that epoch's gives other primes: checking it would take a seek.
    ///
    /// # Errors
    /// If no stream could have come to `start`.
    pub fn resume(&mut self, epoch: u64, start: u64) -> Result<(), Error> {
        if !(self.first_prime..UNREACHABLE).contains(&start) {
            return Err(Error::EpochTooFar { epoch });
        }
        if (epoch, start) != (self.epoch, self.start) {
            (self.epoch, self.start) = (epoch, start);
            self.listed.clear();
            self.source = Primes::starting_at(start);
        }
        Ok(())
    }

    fn list(&mut self) {
        self.listed.clear();
        self.listed.reserve(2 * self.set_size);
        self.listed
            .extend(self.source.by_ref().take(2 * self.set_size));
    }
}

impl fmt::Debug for PrimeSets {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("PrimeSets")
            .field("set_size", &self.set_size)
            .field("epoch", &self.epoch)
            .finish_non_exhaustive()
    }
}
