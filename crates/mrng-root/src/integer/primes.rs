//! The primes that serve as exponents, as trial divisors and as moduli.

use alloc::vec;
use core::iter;

use super::modular::power_modulo;

/// The first odd primes: 3 to 8,167.
pub(super) static SMALL_ODD_PRIMES: [u16; 1024] = {
    let mut primes = [3; 1024];
    let (mut count, mut candidate) = (1, 5);
    while count < primes.len() {
        let mut index = 0;
        while primes[index] * primes[index] < candidate && candidate % primes[index] != 0 {
            index += 1;
        }
        if candidate % primes[index] != 0 {
            primes[count] = candidate;
            count += 1;
        }
        candidate += 2;
    }
    primes
};

/// The odd primes up to `limit`, in order. Those past the table are sieved only when reached.
pub(super) fn odd_primes(limit: u32) -> impl Iterator<Item = u32> {
    let listed = SMALL_ODD_PRIMES.iter().map(|&prime| u32::from(prime));
    let last_listed = u32::from(SMALL_ODD_PRIMES[SMALL_ODD_PRIMES.len() - 1]);
    let sieved = (limit > last_listed).then_some(limit).into_iter();
    let sieved = sieved.flat_map(sieve);
    (listed.take_while(move |&prime| prime <= limit))
        .chain(sieved.skip_while(move |&prime| prime <= last_listed))
}

fn sieve(limit: u32) -> impl Iterator<Item = u32> {
    // Entry i stands for 2i + 1.
    let mut is_prime = vec![true; limit.div_ceil(2) as usize];
    for odd in (3..=limit.isqrt() as usize).step_by(2) {
        if is_prime[odd / 2] {
            let multiples = is_prime[odd * odd / 2..].iter_mut().step_by(odd);
            multiples.for_each(|entry| *entry = false);
        }
    }
    let entries = is_prime.into_iter().enumerate().skip(1);
    entries.filter_map(|(index, is_prime)| is_prime.then_some(2 * index as u32 + 1))
}

/// The odd primes that divide `number`, which is not 0, in order.
pub(super) fn odd_prime_factors(number: u64) -> impl Iterator<Item = u64> {
    let mut rest = number >> number.trailing_zeros();
    let mut divisors = (3u64..).step_by(2);
    iter::from_fn(move || {
        let mut possible = divisors.by_ref().take_while(|&odd| odd <= rest / odd);
        let prime = possible.find(|&odd| rest.is_multiple_of(odd));
        let prime = prime.or((rest > 1).then_some(rest))?;
        while rest.is_multiple_of(prime) {
            rest /= prime;
        }
        Some(prime)
    })
}

/// The primes above `floor` ≥ 61 that are 1 modulo `degree` and fit 32 bits, in order.
pub(super) fn one_modulo(degree: u32, floor: u32) -> impl Iterator<Item = u32> {
    let step = u64::from(degree) << (degree % 2);
    let first = u64::from(floor).next_multiple_of(step) + 1;
    iter::successors(Some(first), move |last| Some(last + step))
        .map_while(|candidate| u32::try_from(candidate).ok())
        .filter(|&candidate| is_prime(candidate))
}

/// For an odd number above 61. No composite below 4,759,123,141 is a strong probable prime to
/// the bases 2, 7 and 61 (Jaeschke, *Math. Comp.* 61, 1993).
fn is_prime(number: u32) -> bool {
    let twos = (number - 1).trailing_zeros();
    let passes = |base| {
        let first = u64::from(power_modulo(base, (number - 1) >> twos, number));
        let squares = iter::successors(Some(first), |x| Some(x * x % u64::from(number)));
        first == 1 || (squares.take(twos as usize)).any(|x| x == u64::from(number - 1))
    };
    let has_small_factor = [3, 5, 7, 11, 13, 17, 19, 23].map(|prime| number.is_multiple_of(prime));
    !has_small_factor.contains(&true) && [2, 7, 61].into_iter().all(passes)
}

#[cfg(test)]
mod tests {
    use alloc::vec::Vec;

    use super::*;

    fn by_definition(number: u32) -> bool {
        (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
    }

    #[test]
    fn every_source_gives_the_primes() {
        for limit in [0, 2, 3, 8_167, 8_168, 8_171, 97 * 97, 60_000] {
            let expected: Vec<_> = (3..=limit).filter(|&odd| by_definition(odd)).collect();
            assert_eq!(odd_primes(limit).collect::<Vec<_>>(), expected);
        }
        for (degree, floor) in [(2, 61), (3, 3_215_031_000), (10, u32::MAX - 3_000)] {
            let range = floor + 1..=floor.saturating_add(20_000);
            let expected = range
                .clone()
                .filter(|&q| q % degree == 1 && by_definition(q));
            let found = one_modulo(degree, floor).take_while(|prime| range.contains(prime));
            assert!(found.eq(expected), "1 modulo {degree}");
        }
        for number in 1..2_000 {
            let expected = odd_primes(number).filter(|prime| number % prime == 0);
            assert!(odd_prime_factors(number.into()).eq(expected.map(u64::from)));
        }
    }
}
