//! Roots, remainders, powers, products and decimal text of integers, each by the layer for its size.

mod context;
mod decimal;
mod exact;
mod modular;
mod perfect_power;
mod primes;
mod products;
mod residues;
mod roots;
mod two_adic;

pub(crate) use context::{Context, Resources, or_else, with_thread_context};
pub(crate) use decimal::{from_digits, parse, to_digits};
pub(crate) use exact::{exact_root, is_perfect_square};
pub(crate) use perfect_power::largest_power;
pub(crate) use products::product;
pub(crate) use roots::{
    has_short_sqrt, has_short_sqrt_rem, nth_root, nth_root_rem, short_sqrt, short_sqrt_rem,
};
