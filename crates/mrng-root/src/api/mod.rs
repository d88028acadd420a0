//! The public functions, [`Engine`](engine::Engine), and the methods of public types that compute.

mod display;
pub(crate) mod engine;
mod engine_options;
pub(crate) mod functions;
pub(crate) mod integers;
mod methods;
#[cfg(feature = "num-bigint-04")]
pub mod num_bigint_04;
pub mod signed;
