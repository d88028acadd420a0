//! The Rust half of the JavaScript package, which `build.sh` builds.
//!
//! Nothing here is called by users: `js/mrng.js` checks every argument's type and range first.

#![forbid(unsafe_code)]

mod generator;
mod roots;
mod statistics;

pub use generator::{Generator, Operands};
pub use roots::{backend, compare, root};
pub use statistics::test;
