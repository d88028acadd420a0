//! From a seed to a first prime and a permutation.

use alloc::string::String;
use alloc::vec::Vec;

use mrng_primes::Permutation;
use sha2::{Digest, Sha256};

/// A key, and the text that it was made from, if any.
#[derive(Clone)]
pub(crate) struct Seed {
    pub(crate) key: [u8; 32],
    pub(crate) text: Option<String>,
}

impl Seed {
    pub(crate) fn from_text(text: &str) -> Self {
        Self {
            key: Sha256::digest(text).into(),
            text: Some(text.into()),
        }
    }

    /// The first prime and the permutation, for a `set_size` that has been checked.
    pub(crate) fn expand(&self, set_size: usize) -> Result<(u64, Permutation), mrng_primes::Error> {
        let mut words = (0..).flat_map(|counter| self.words(counter));
        let mut next_word = || words.next().expect("the counter has no end");
        let first_prime = (1 << 62) + (next_word() >> 2);

        let mut ranks: Vec<u32> = (1..=set_size as u32).collect();
        for index in (1..set_size).rev() {
            ranks.swap(index, below(index as u64 + 1, &mut next_word) as usize);
        }
        if ranks.is_sorted() {
            ranks.rotate_right(1);
        }
        Ok((first_prime, Permutation::new(set_size, ranks)?))
    }

    fn words(&self, counter: u64) -> [u64; 4] {
        let hash = Sha256::new()
            .chain_update(self.key)
            .chain_update(counter.to_be_bytes())
            .finalize();
        core::array::from_fn(|index| u64::from_be_bytes(hash.as_chunks().0[index]))
    }
}

/// Rejects the top 2^64 mod `bound` words, which would favour the low remainders.
fn below(bound: u64, mut next_word: impl FnMut() -> u64) -> u64 {
    let last_fair = u64::MAX - bound.wrapping_neg() % bound;
    loop {
        let word = next_word();
        if word <= last_fair {
            return word % bound;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::below;

    /// No seed can be found that reaches the rejection, so the words are given. 2^64 mod 10 is 6.
    #[test]
    fn only_the_unfair_words_are_rejected() {
        let mut words = [u64::MAX, u64::MAX - 5, u64::MAX - 6].into_iter();
        assert_eq!(below(10, || words.next().unwrap()), 9);
        assert_eq!(words.next(), None);
        assert_eq!(below(8, || u64::MAX), 7);
    }
}
