//! Short roots in base 2, on whole 64-bit words: integers, remainders, floats and scaled roots.
//!
//! B is 2^64 throughout, and words stand from the least significant up, as limbs do in GMP.
//!
//! | From the top down | Files |
//! |---|---|
//! | What callers ask for | [`integer`], [`last_bit`], [`power`], [`scaled`], [`fractional`], [`dyadic`], [`text`], [`small_decimal`] |
//! | Roots with an error bound | [`enclose`], [`newton`], [`newton_step`], [`reciprocal_sqrt`], [`logarithm`], [`taylor`], [`logarithm_table`] |
//! | Floats and their floors | [`radicand`], [`floor`], [`source`], [`float`] |
//! | Exact roots | [`sqrt`], [`wide_sqrt`], [`small_sqrt`], [`residual`], [`cbrt`], [`small_cbrt`], [`word_root`] |
//! | Quotients and conversions | [`groups`], [`divide`], [`inverse`], [`word_divisor`] |
//! | Products and sums | [`product`], [`karatsuba`], [`vector_product`], [`schoolbook`], [`shift`], [`linear`] |
//!
//! Doubles only ever guess here, so every result is right in any rounding mode. The larger
//! steps are inlined only on 64-bit targets: on WebAssembly and microcontrollers, size counts for more.

mod cbrt;
mod divide;
mod dyadic;
mod enclose;
mod float;
mod floor;
mod fractional;
mod groups;
mod integer;
mod inverse;
mod karatsuba;
mod last_bit;
mod linear;
mod logarithm;
mod logarithm_table;
mod newton;
mod newton_step;
mod power;
mod product;
mod radicand;
mod reciprocal_sqrt;
mod residual;
mod scaled;
mod schoolbook;
mod shift;
mod small_cbrt;
mod small_decimal;
mod small_sqrt;
mod source;
mod sqrt;
mod taylor;
#[cfg(test)]
mod tests;
mod text;
mod vector_product;
mod wide_sqrt;
mod word_divisor;
mod word_root;

pub(crate) use dyadic::Dyadic;
pub(crate) use floor::Floor;
pub(crate) use fractional::floor_of_power;
pub(crate) use integer::{
    exact_cbrt, exact_sqrt, integer_cbrt, integer_cbrt_rem, integer_sqrt, integer_sqrt_rem,
    is_square, near_root,
};
pub(crate) use power::{integer_power, integer_product, less_power};
pub(crate) use radicand::KeptFives;
pub(crate) use scaled::{scaled_by_bits, written_out};
pub(crate) use small_decimal::small_decimal_sqrt;
pub(crate) use small_sqrt::sqrt_rem_of_two_words;
pub(crate) use text::{read, write, write_floor};
pub(crate) use word_divisor::WordDivisor;
pub(crate) use word_root::root_of_word;
