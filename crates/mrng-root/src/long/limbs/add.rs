//! Sums of limbs, without carries.

use crate::arch::{Kernel, Vector};

/// Adds `limbs` times a `sign` of ±1 to the first of `sums`, as far as both reach.
pub(crate) struct AddSigned<'a> {
    pub(crate) sums: &'a mut [f64],
    pub(crate) sign: f64,
    pub(crate) limbs: &'a [f64],
}

impl Kernel for AddSigned<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        for (sum, limb) in self.sums.iter_mut().zip(self.limbs) {
            *sum += self.sign * limb;
        }
    }
}
