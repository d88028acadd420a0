//! Short roots in base 2, on whole 64-bit words: integers, remainders, floats and scaled roots.
//!
//! B is 2^64 throughout, and words stand from the least significant up, as limbs do in GMP.
//!
//! | From the top down | Files |
//! |---|---|
//! | What callers ask for | [`integer`], [`scaled`], [`dyadic`], [`text`], [`small_decimal`] |
//! | Roots with an error bound | [`radicand`], [`higher`], [`cbrt`], [`newton`], [`floor`], [`source`], [`float`] |
//! | Exact roots, quotients and conversions | [`sqrt`], [`small_sqrt`], [`word_root`], [`groups`], [`divide`], [`inverse`] |
//! | Products and sums | [`product`], [`karatsuba`], [`schoolbook`], [`linear`] |
//!
//! Doubles only ever guess here, so every result is right in any rounding mode. The larger
//! steps are inlined only on 64-bit targets: on WebAssembly and microcontrollers, size counts for more.

mod cbrt;
mod divide;
mod dyadic;
mod float;
mod floor;
mod groups;
mod higher;
mod integer;
mod inverse;
mod karatsuba;
mod linear;
mod newton;
mod product;
mod radicand;
mod scaled;
mod schoolbook;
mod small_decimal;
mod small_sqrt;
mod source;
mod sqrt;
#[cfg(test)]
mod tests;
mod text;
mod word_root;

pub(crate) use dyadic::Dyadic;
pub(crate) use floor::Floor;
pub(crate) use integer::{
    exact_sqrt, integer_cbrt_rem, integer_power, integer_product, integer_sqrt, integer_sqrt_rem,
    is_square, less_power, near_root,
};
pub(crate) use radicand::KeptFives;
pub(crate) use scaled::scaled_by_bits;
pub(crate) use small_decimal::small_decimal_sqrt;
pub(crate) use small_sqrt::sqrt_rem_of_two_words;
pub(crate) use text::{read, write};
pub(crate) use word_root::root_of_word;
