//! The Rust half of `mrng/roots`: the part of `lib.rs` that needs only the root engine.

#![forbid(unsafe_code)]

mod hex;
mod integers;
mod panics;
mod roots;

pub use integers::*;
pub use panics::*;
pub use roots::*;
