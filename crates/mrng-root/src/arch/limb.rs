//! The two types in which a limb is stored.

use core::slice;

use super::to_integer;

/// An `f64` holds a limb of any radix. An `i16` takes a quarter of the memory, where the radix is
/// narrow enough. Arithmetic is always on doubles.
///
/// # Safety
///
/// The type's size must divide that of an `f64`, and every bit pattern must be a value of it.
pub(crate) unsafe trait Limb:
    Copy + Default + PartialEq + Into<f64> + Send + Sync + 'static
{
    /// How many fit the memory of one double.
    const PER_DOUBLE: usize = size_of::<f64>() / size_of::<Self>();

    /// `value` must be an integer that the type can hold.
    fn from_double(value: f64) -> Self;

    /// `limbs` themselves, if they are doubles.
    fn as_doubles(limbs: &[Self]) -> Option<&[f64]>;

    fn as_doubles_mut(limbs: &mut [Self]) -> Option<&mut [f64]>;

    /// The memory of `doubles`, as room for limbs.
    #[inline(always)]
    fn cast(doubles: &[f64]) -> &[Self] {
        // SAFETY: these are the same bytes, aligned for a wider type, and any bytes are limbs.
        unsafe { slice::from_raw_parts(doubles.as_ptr().cast(), doubles.len() * Self::PER_DOUBLE) }
    }

    #[inline(always)]
    fn cast_mut(doubles: &mut [f64]) -> &mut [Self] {
        let len = doubles.len() * Self::PER_DOUBLE;
        // SAFETY: as in `cast`; any bytes written through the result are valid doubles.
        unsafe { slice::from_raw_parts_mut(doubles.as_mut_ptr().cast(), len) }
    }
}

// SAFETY: it is the double itself.
unsafe impl Limb for f64 {
    #[inline(always)]
    fn from_double(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn as_doubles(limbs: &[Self]) -> Option<&[f64]> {
        Some(limbs)
    }

    #[inline(always)]
    fn as_doubles_mut(limbs: &mut [Self]) -> Option<&mut [f64]> {
        Some(limbs)
    }
}

// SAFETY: it is two bytes, with no invalid value.
unsafe impl Limb for i16 {
    #[inline(always)]
    fn from_double(value: f64) -> Self {
        debug_assert!(value.abs() <= i16::MAX.into());
        to_integer(value) as Self
    }

    #[inline(always)]
    fn as_doubles(_: &[Self]) -> Option<&[f64]> {
        None
    }

    #[inline(always)]
    fn as_doubles_mut(_: &mut [Self]) -> Option<&mut [f64]> {
        None
    }
}

/// `copy_from_slice` from one type of limb to another.
#[inline(always)]
pub(crate) fn copy_limbs<From: Limb, To: Limb>(from: &[From], to: &mut [To]) {
    debug_assert!(from.len() == to.len());
    for (slot, &limb) in to.iter_mut().zip(from) {
        *slot = To::from_double(limb.into());
    }
}
