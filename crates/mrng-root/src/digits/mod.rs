//! A request for digits: it becomes a floor, which is rounded and written.

pub(crate) mod expansion;
mod rounding;
pub(crate) mod scaled;
