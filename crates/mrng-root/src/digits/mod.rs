//! A request for digits: it becomes a floor, which is rounded and written.

mod arguments;
mod expansion;
mod fractional;
mod reround;
mod rounding;
mod scaled;
mod tail;
mod text;
mod value;

pub(crate) use reround::to_nearest;
pub(crate) use scaled::scaled_root;
pub(crate) use text::root;
pub(crate) use value::{FloatSquareRoot, root_value};
