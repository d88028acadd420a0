//! The Rust half of the JavaScript package, which `build.sh` builds.
//!
//! Nothing here is called by users: the files in `js/` check every argument's type and range first.

#![forbid(unsafe_code)]

mod compare;
mod generator;
mod hex;
mod integers;
#[cfg(feature = "page")]
mod list;
mod panics;
mod roots;
mod statistics;

pub use compare::compare;
pub use generator::{Generator, Operands};
pub use integers::{exact_root, is_perfect_square, nth_root, nth_root_rem, perfect_power};
#[cfg(feature = "page")]
pub use list::{List, ListOptions};
pub use panics::report_panics;
pub use roots::{backend, root_as};
pub use statistics::test;
