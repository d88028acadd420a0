//! Exact nth roots to millions of digits, in pure Rust.
//!
//! ```
//! let root = mrng_root::root(5, 3, 100_000)?;
//! assert!(root.as_str().starts_with("1.70997594667669698935"));
//! assert!(root.as_str().ends_with("39411117577925871174"));
//! # Ok::<(), mrng_root::Error>(())
//! ```
//!
//! Every digit is certified, and is the same on every platform and [`Backend`]. The time taken
//! depends on the values, so do not use these functions on secrets.
//!
//! # Which function?
//!
//! Four give the digits of a root. If in doubt, call [`root_as`], which can do all that the first
//! two do.
//!
//! | Call | When you want | It gives |
//! |---|---|---|
//! | [`root()`] | so many decimals, truncated | a [`Root`], which is text |
//! | [`root_with`] | the same with a [`Base`] and a [`Rounding`] | a [`Root`] |
//! | [`root_as`] | anything that a [`Request`] can say: also significant digits, and a negative or [fractional](Request::power) degree | a [`Root`] |
//! | [`root_value`] | the same as a number to compute with, and no time spent on text | a [`Value`]: a significand and an exponent |
//!
//! ```
//! use mrng_root::{Base, Request, Rounding, root, root_as, root_value, root_with};
//!
//! assert_eq!(root(5, 3, 4)?.as_str(), "1.7099");
//! assert_eq!(root_with(5, 3, 4, Base::Decimal, Rounding::Nearest)?.as_str(), "1.7100");
//!
//! let request = Request::significant(4).power(2); // 5^(2/3)
//! assert_eq!(root_as(5, 3, request)?.as_str(), "2.924e0");
//! assert_eq!(root_value(5, 3, request)?.to_f64(), 2.924);
//! # Ok::<(), mrng_root::Error>(())
//! ```
//!
//! The rest are for integers, and for control over the work.
//!
//! | You want | Call |
//! |---|---|
//! | The decimals as one integer | [`scaled_root`] |
//! | The integer root of a [`BigUint`] | [`sqrt`], [`cbrt`], [`nth_root`], [`sqrt_rem`], [`nth_root_rem`] |
//! | To know if it is a power | [`exact_root`], [`is_perfect_square`], [`perfect_power`] |
//! | The same for a [`BigInt`] | [`signed`] |
//! | A long integer to or from decimal text | [`to_decimal`], [`from_decimal`] |
//! | To choose the back end or to own the scratch memory | [`Engine`] |
//!
//! To move from `num_integer::Roots`, write `mrng_root::sqrt(&x)` for `x.sqrt()`. These are
//! functions because `BigUint`'s own methods of those names would silently hide a trait's.
//!
//! The crate is `no_std` with `alloc`. The default feature `std` lets the functions reuse tables
//! between calls; without it, keep an [`Engine`]. `rayon` lets an engine share one long root among
//! threads, and `num-bigint-04` adds the module `num_bigint_04` for the older `BigUint`.
#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The layers, from the top down. Each imports only from those after it: see docs/architecture.md.
mod api;

mod digits;

mod integer;

mod long;

mod short;

mod number;

mod arch;

pub use api::engine::Engine;
pub use api::functions::{root, root_as, root_value, root_with, scaled_root};
pub use api::integers::{
    cbrt, exact_root, from_decimal, is_perfect_square, nth_root, nth_root_rem, perfect_power, sqrt,
    sqrt_rem, to_decimal,
};
#[cfg(feature = "num-bigint-04")]
pub use api::num_bigint_04;
pub use api::signed;
pub use arch::Backend;
pub use num_bigint::{BigInt, BigUint};
pub use number::{
    Base, Degree, Error, MAX_DIGITS, MAX_EXPONENT, MAX_RADICAND_DIGITS, Radicand, Request, Root,
    Rounding, Value,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
