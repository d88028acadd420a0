//! Tests of the public interface.

mod primes;
mod schedule;
mod sets;
