//! The arguments that name a root.

use clap::Args;
use clap::builder::TypedValueParser;
use mrng::root::{Radicand, Rounding};

use crate::choice::one_of;
use crate::parse::number::within;

#[derive(Debug, Args)]
pub(crate) struct RootArgs {
    /// The radicand: an integer, or a decimal such as 0.51 or 9e-30; negative only if N is odd
    #[arg(value_name = "P", allow_hyphen_values = true)]
    pub(crate) radicand: Radicand,

    /// The degree: 2 for a square root, 3 for a cube root
    #[arg(value_name = "N", value_parser = within(1, u32::MAX), allow_negative_numbers = true)]
    pub(crate) degree: u32,
}

/// A parser that lists the modes in help and completions.
pub(crate) fn rounding() -> impl TypedValueParser<Value = Rounding> {
    one_of(&["down", "nearest", "up"])
}
