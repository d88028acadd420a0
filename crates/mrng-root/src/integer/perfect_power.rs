//! The largest exponent of a perfect power, one prime at a time.
//!
//! The exponent divides the multiplicity of every prime factor, so a small factor leaves few
//! exponents to try, and most often none. Without one, every prime is tried that leaves a base above
//! the trial divisors. A root is taken only once cheaper tests have failed to rule it out.

use num_bigint::BigUint;

use super::exact::root_if_exact;
use super::modular::{MAX_MODULUS, remainder};
use super::primes::{SMALL_ODD_PRIMES, odd_prime_factors, odd_primes};
use super::residues::survives_residues;
use super::two_adic::OddNumber;

/// One trial divisor for this many bits keeps trial division about as dear as what it may save.
const BITS_PER_TRIAL: u64 = 32;

/// The base and the largest exponent of `number`, among exponents that have no prime factor below
/// `least`, itself a prime. 0 and 1 get that exponent.
pub(crate) fn largest_power(number: &BigUint, least: u32) -> Option<(BigUint, u32)> {
    if number.bits() <= 1 {
        return Some((number.clone(), least));
    }
    let (mut base, mut prime) = least_prime_root(number, least, u32::MAX)?;
    let mut exponent = prime;
    while let Some(next) = least_prime_root(&base, prime, u32::MAX / exponent) {
        (base, prime) = next;
        exponent *= prime;
    }
    Some((base, exponent))
}

/// The exact root of `number` > 1 with the least prime degree from `least` to `most`.
fn least_prime_root(number: &BigUint, least: u32, most: u32) -> Option<(BigUint, u32)> {
    let allowed = |degree: &u32| (least..=most).contains(degree);
    let twos = number.trailing_zeros()?;
    let root = |degree: u32| match twos + 1 == number.bits() {
        true => Some((BigUint::ONE << (twos / u64::from(degree)), degree)),
        false => Some((root_if_exact(number, degree)?, degree)),
    };
    let by_residues = |degree| survives_residues(number, degree).then(|| root(degree))?;

    if let Some(found) = Some(2).filter(allowed).and_then(by_residues) {
        return Some(found);
    }
    let clue = match twos {
        0 => trial_division(number),
        _ => Clue::Multiplicity(twos),
    };
    match clue {
        Clue::Multiplicity(count) => odd_prime_factors(count)
            .filter_map(|prime| u32::try_from(prime).ok())
            .filter(allowed)
            .find_map(by_residues),
        Clue::LeastBase(base) => {
            let largest = (number.bits() / u64::from(base.ilog2())).min(most.into());
            let (odd, crossover) = (OddNumber::new(number), two_adic_crossover(number));
            odd_primes(largest as u32)
                .filter(allowed)
                .find_map(|degree| match degree < crossover {
                    true => by_residues(degree),
                    false => odd.may_be_power(degree).then(|| root(degree))?,
                })
        }
    }
}

/// The degree from which a 2-adic root, whose cost falls as the degree's square, is cheaper than
/// a remainder of the whole number.
fn two_adic_crossover(number: &BigUint) -> u32 {
    let words = number.bits() / 64;
    // Degrees up to 7 have a test with fixed primes, which costs less than any root of two words.
    (words * 5 / (words + 1_000).isqrt()).max(words.min(8) + 1) as u32
}

/// What trial division tells of a number.
enum Clue {
    /// Some prime divides it exactly this many times.
    Multiplicity(u64),
    /// No prime below this divides it.
    LeastBase(u64),
}

fn trial_division(odd: &BigUint) -> Clue {
    let count = (odd.bits() / BITS_PER_TRIAL).clamp(13, SMALL_ODD_PRIMES.len() as u64);
    let mut primes = &SMALL_ODD_PRIMES[..count as usize];
    let mut least_base = u64::from(primes[primes.len() - 1]);
    while !primes.is_empty() {
        let (product, count) = product_in_word(primes.iter().copied());
        let residue = remainder(odd, product);
        let group;
        (group, primes) = primes.split_at(count);
        for &prime in group {
            if residue.is_multiple_of(prime.into()) {
                match multiplicity(odd, prime) {
                    Some(count) => return Clue::Multiplicity(count),
                    None => least_base = least_base.min(prime.into()),
                }
            }
        }
    }
    Clue::LeastBase(least_base)
}

/// How many times `prime` divides `number`, if a remainder of one word shows it.
fn multiplicity(number: &BigUint, prime: u16) -> Option<u64> {
    let (power, _) = product_in_word(core::iter::repeat(prime));
    let mut residue = Some(remainder(number, power)).filter(|&residue| residue != 0)?;
    let mut count = 0;
    while residue.is_multiple_of(prime.into()) {
        residue /= u64::from(prime);
        count += 1;
    }
    Some(count)
}

/// The product of as many of the first `factors` as make a modulus, and their number.
fn product_in_word(factors: impl Iterator<Item = u16>) -> (u64, usize) {
    let (mut product, mut count) = (1u64, 0);
    for factor in factors {
        match product.checked_mul(factor.into()) {
            Some(larger @ ..=MAX_MODULUS) => (product, count) = (larger, count + 1),
            _ => break,
        }
    }
    (product, count)
}
