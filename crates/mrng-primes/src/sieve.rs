//! The primes in order from any start: a segmented sieve, then a test of what it cannot settle.

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;

use crate::primality;

/// The sieve strikes out multiples of the odd primes below this, which settles all below its square.
const SIEVING_BOUND: u64 = 1 << 16;

/// Odd numbers in a segment, one byte each: what a first-level cache holds.
const SEGMENT_LEN: u64 = 1 << 15;

static SIEVING_PRIMES: [u16; 6541] = {
    let mut composite = [false; SIEVING_BOUND as usize];
    let mut primes = [0; 6541];
    let (mut count, mut n) = (0, 3);
    while n < composite.len() {
        if !composite[n] {
            primes[count] = n as u16;
            count += 1;
            let mut multiple = 3 * n;
            while multiple < composite.len() {
                composite[multiple] = true;
                multiple += 2 * n;
            }
        }
        n += 2;
    }
    assert!(count == primes.len());
    primes
};

/// The primes below 2^64 in increasing order, from a chosen start. No chance is involved.
///
/// ```
/// let primes: Vec<u64> = mrng_primes::Primes::starting_at(1000).take(3).collect();
/// assert_eq!(primes, [1009, 1013, 1019]);
/// ```
#[derive(Clone)]
pub struct Primes {
    /// What survived the last segment and has not been given out, largest first.
    candidates: Vec<u64>,
    /// The odd number that opens the next segment, until 2^64 is reached.
    next_segment: Option<u64>,
}

impl Primes {
    /// The primes at or above `start`.
    pub fn starting_at(start: u64) -> Self {
        Self {
            candidates: (start <= 2).then_some(2).into_iter().collect(),
            next_segment: Some(start.max(3) | 1),
        }
    }

    fn sieve_segment(&mut self, first: u64) {
        let len = SEGMENT_LEN.min((u64::MAX - first) / 2 + 1);
        let last = first + 2 * (len - 1);
        let mut survives = alloc::vec![true; len as usize];
        for prime in SIEVING_PRIMES.iter().map(|&prime| u64::from(prime)) {
            if prime * prime > last {
                break;
            }
            let distance = (prime * prime).checked_sub(first).unwrap_or_else(|| {
                let to_multiple = (prime - first % prime) % prime;
                // An odd distance leads to an even multiple, which the segment leaves out.
                to_multiple + prime * (to_multiple % 2)
            });
            let mut index = (distance / 2) as usize;
            while let Some(flag) = survives.get_mut(index) {
                *flag = false;
                index += prime as usize;
            }
        }
        let survivors = survives
            .iter()
            .enumerate()
            .rev()
            .filter(|&(_, &survives)| survives);
        self.candidates
            .extend(survivors.map(|(index, _)| first + 2 * index as u64));
        self.next_segment = last.checked_add(2);
    }
}

impl Iterator for Primes {
    type Item = u64;

    fn next(&mut self) -> Option<u64> {
        loop {
            match self.candidates.pop() {
                Some(n) if n < SIEVING_BOUND.pow(2) || primality::is_prime(n) => return Some(n),
                Some(_) => {}
                None => self.sieve_segment(self.next_segment?),
            }
        }
    }
}

impl FusedIterator for Primes {}

impl fmt::Debug for Primes {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Primes").finish_non_exhaustive()
    }
}
