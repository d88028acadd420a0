//! Short roots, on machine words, in base 2 or in base 10.
//!
//! [`binary`] has whole words, and serves integers, binary floats, scaled roots and fractional degrees.
//! [`decimal`] has 15 digits to a word, so that text needs no conversion; [`floors`] chooses it where that pays.
//! Either gives no answer where a floor stays
//! in doubt or is too long. The caller then turns to the long layer, which answers everything.

pub(crate) mod binary;
mod decimal;
mod floors;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod thresholds;

pub(crate) use floors::{KeptPower, binary_power, decimal_digits, decimal_power, scaled_by_bits};
