//! The Mathematical Random Number Generator of Skliar, Monge, Gapper and Oviedo
//! ([arXiv:1211.5052](https://arxiv.org/abs/1211.5052), 2012): random bits from comparing the decimals
//! of roots of primes.
//!
//! **It is not for cryptography**: 128 bits of an unseeded block give away the rest of it. It is
//! also far slower than an ordinary generator. What it offers is a stream that anyone can recompute
//! from its definition, and that never changes: the same parameters give the same bits in every
//! release, on every platform, back end and thread count.
//!
//! ```
//! use mrng::{Mrng, Params};
//!
//! let mut rng = Mrng::new(Params::builder().seed("42").build()?);
//! assert_eq!(rng.next_bits(16).to_string(), "0111100011010110");
//! assert_eq!(rng.draw_int(1..=6)?, 1);
//! # Ok::<(), mrng::Error>(())
//! ```
//!
//! [`Params`] choose a stream. [`Mrng`] reads it bit by bit, and works with `rand`. [`Stream`] gives
//! any of its blocks by number, or many in order on several threads.
//!
//! Unoptimised, as in a plain `cargo run`, it is over a hundred times slower. Add this to your
//! `Cargo.toml`:
//!
//! ```toml
//! [profile.dev.package."*"]
//! opt-level = 3
//! ```
//!
//! # Features
//!
//! None changes the output. Without `std`, the crate needs only `alloc`.
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `std` | yes | `std::io::Read`, and reuse of tables between calls of the plain root functions |
//! | `rayon` | yes | the threads of [`Stream::with_threads`] and [`root::Engine::with_threads`] |
//! | `serde` | no | `Serialize` and `Deserialize` for [`Params`] and [`Position`] |

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod block;
mod blocks;
mod builder;
mod compare;
mod draw;
mod error;
mod generator;
mod interop;
mod params;
#[cfg(feature = "rayon")]
mod pipeline;
mod position;
#[cfg(feature = "serde")]
mod saved_params;
mod seed;
mod stream;
#[cfg(feature = "rayon")]
mod workers;

pub use mrng_bits as bits;
pub use mrng_primes as primes;
pub use mrng_root as root;
pub use rand_core;

pub use mrng_bits::BitString;
pub use mrng_root::Backend;

pub use block::{Block, Operands};
pub use blocks::Blocks;
pub use builder::ParamsBuilder;
pub use compare::{compare, compare_with};
pub use draw::SampleWithReplacement;
pub use error::Error;
pub use generator::Mrng;
pub use params::Params;
pub use position::Position;
pub use stream::Stream;

/// The most `digits` of a stream, and of [`compare`](compare()).
pub const MAX_STREAM_DIGITS: usize = 100_000_000;

/// The smallest `discard` of a stream.
pub const MIN_DISCARD: usize = 40;

/// The most threads that [`Stream::with_threads`] accepts.
pub const MAX_THREADS: usize = 1024;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
