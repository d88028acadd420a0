//! Short roots, on machine words, each in the base that it is wanted in.
//!
//! [`binary`] has whole words, and serves integers, binary floats and scaled roots. [`decimal`] has
//! 15 digits to a word, so that text needs no conversion. Either gives no answer where a floor stays
//! in doubt or is too long. The caller then turns to the long layer, which answers everything.

pub(crate) mod binary;
mod decimal;
mod floors;
#[cfg(test)]
mod tests;
pub(crate) mod thresholds;

pub(crate) use floors::{KeptPower, binary_power, decimal_digits, decimal_power, scaled_by_bits};
