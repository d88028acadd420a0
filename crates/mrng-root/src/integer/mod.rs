//! The questions about whole numbers that follow from their roots: signs, exactness, perfect
//! powers and decimal text.

mod context;
mod decimal;
mod decimal_words;
mod exact;
mod modular;
mod perfect_power;
mod primes;
mod residues;
mod roots;
mod two_adic;

pub(crate) use context::{Context, with_thread_context};
pub use decimal::{from_decimal, to_decimal};
pub(crate) use decimal::{from_digits, from_digits_in};
pub use exact::{exact_root, is_perfect_square, sqrt_rem};
pub(crate) use perfect_power::largest_power;
pub use perfect_power::perfect_power;
pub(crate) use roots::{long_root, nth_root, nth_root_rem, or_else, product};
