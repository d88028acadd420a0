//! Validated orders of C2.

use alloc::vec;
use alloc::vec::Vec;

use crate::{Error, MAX_PERMUTATION_ENTRIES, check_set_size};

/// The order in which each round takes the primes of C2: either one permutation that later rounds
/// rotate, or one for each round.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Permutation {
    set_size: usize,
    ranks: Vec<u32>,
}

impl Permutation {
    /// Takes one or more permutations of 1 to `set_size`, one after another. Each lists, position by
    /// position, the one-based rank in C2.
    ///
    /// ```
    /// use mrng_primes::Permutation;
    ///
    /// assert!(Permutation::new(3, vec![2, 3, 1, 3, 1, 2]).is_ok());
    /// assert_eq!(Permutation::new(3, vec![2, 3, 2]).unwrap_err().entry(), Some(2));
    /// ```
    ///
    /// # Errors
    /// If the entries are not whole permutations, the first is the identity, or two of them put a
    /// rank in the same position. [`Error::entry`] tells which entry is at fault.
    pub fn new(set_size: usize, ranks: Vec<u32>) -> Result<Self, Error> {
        check_set_size(set_size)?;
        let entries = ranks.len();
        if entries > MAX_PERMUTATION_ENTRIES {
            return Err(Error::PermutationTooLong);
        }
        if entries == 0 || !entries.is_multiple_of(set_size) {
            return Err(Error::PermutationLength { entries, set_size });
        }
        if let Some(entry) = ranks
            .iter()
            .position(|&rank| rank == 0 || rank as usize > set_size)
        {
            return Err(Error::RankOutOfRange {
                entry,
                rank: ranks[entry],
                set_size,
            });
        }
        let permutation = Self { set_size, ranks };
        permutation.check_repeats()?;
        if permutation.ranks[..set_size].is_sorted() {
            return Err(Error::Identity);
        }
        Ok(permutation)
    }

    /// The default: C2 rotated right by one, so that its last prime comes first.
    ///
    /// # Errors
    /// If `set_size` is below 2 or above [`MAX_SET_SIZE`](crate::MAX_SET_SIZE).
    pub fn rotation(set_size: usize) -> Result<Self, Error> {
        check_set_size(set_size)?;
        let last = set_size as u32;
        Ok(Self {
            set_size,
            ranks: [last].into_iter().chain(1..last).collect(),
        })
    }

    /// Whether this is the default [`rotation`](Self::rotation).
    pub fn is_rotation(&self) -> bool {
        self.ranks[1..].iter().copied().eq(1..self.set_size as u32)
    }

    /// The length of one permutation.
    pub fn set_size(&self) -> usize {
        self.set_size
    }

    /// The entries, as [`new`](Self::new) takes them.
    pub fn ranks(&self) -> &[u32] {
        &self.ranks
    }

    /// How many permutations were given.
    pub(crate) fn count(&self) -> usize {
        self.ranks.len() / self.set_size
    }

    /// Drops the later permutations if they are what rotating the first gives anyway.
    pub(crate) fn drop_rotations(&mut self) {
        let first = &self.ranks[..self.set_size];
        let is_rotated = |(round, ranks): (usize, &[u32])| {
            let (front, back) = first.split_at(self.set_size - round);
            ranks.split_at(round) == (back, front)
        };
        if self.ranks.chunks(self.set_size).enumerate().all(is_rotated) {
            self.ranks.truncate(self.set_size);
            self.ranks.shrink_to_fit();
        }
    }

    /// The zero-based index in C2 of the prime that `round` puts at `position`.
    pub(crate) fn partner(&self, round: usize, position: usize) -> usize {
        let entry = match self.count() {
            1 => (position + self.set_size - round) % self.set_size,
            _ => round * self.set_size + position,
        };
        self.ranks[entry] as usize - 1
    }

    /// With the permutations as the rows of a table, no row and no column may repeat a rank.
    fn check_repeats(&self) -> Result<(), Error> {
        let (size, ranks) = (self.set_size, &self.ranks);
        let by_rows = 0..ranks.len();
        if let Some((entry, earlier)) = self.find_repeat(by_rows, |entry| entry / size) {
            return Err(Error::RankRepeated {
                entry,
                rank: ranks[entry],
                earlier,
            });
        }
        let by_columns = (0..size).flat_map(|position| (position..ranks.len()).step_by(size));
        if let Some((entry, earlier)) = self.find_repeat(by_columns, |entry| entry % size) {
            return Err(Error::PositionRepeated {
                entry,
                rank: ranks[entry],
                earlier,
            });
        }
        Ok(())
    }

    /// The first of `entries`, which come line by line, to repeat a rank within its `line`, and the
    /// entry that it repeats.
    fn find_repeat(
        &self,
        mut entries: impl Iterator<Item = usize>,
        line: impl Fn(usize) -> usize,
    ) -> Option<(usize, usize)> {
        let mut last_seen = vec![None; self.set_size];
        entries.find_map(|entry| {
            let earlier = last_seen[self.ranks[entry] as usize - 1].replace(entry)?;
            (line(earlier) == line(entry)).then_some((entry, earlier))
        })
    }
}
