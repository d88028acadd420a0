//! Short roots, on machine words.

mod decimal;
pub(crate) mod thresholds;
mod word;

pub(crate) use decimal::{
    KeptPower, decimal_digits, decimal_power, integer_power, integer_root, scaled_by_bits,
};
pub(crate) use word::root_of_word;
