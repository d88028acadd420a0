//! Carry propagation through many limbs, shared between threads. Each part is balanced by itself,
//! and then takes the carry of the part below.

use super::Arithmetic;
use crate::arch::Limb;
use crate::long::limbs::{Carry, add_carry, ripple};
use crate::long::thread_pool::ThreadPool;

impl Arithmetic<'_> {
    /// Balances the first `values` of `limbs`, which are at most `bound`, and lets the carry run
    /// into the balanced limbs above them.
    pub(super) fn carry(&self, limbs: &mut [f64], values: usize, bound: f64) {
        let (values, above) = limbs.split_at_mut(values);
        ripple(above, self.carry_out(values, bound), self.radix);
    }

    /// Balances `values`, which are at most `bound`, and returns the carry out of the last.
    pub(super) fn carry_out(&self, values: &mut [f64], bound: f64) -> f64 {
        let (cpu, radix) = (self.cpu, self.radix);
        self.carry_in_parts(values, |_, values| {
            cpu.run(Carry {
                values,
                bound,
                radix,
            })
        })
    }

    /// `balance` takes a part's offset, leaves balanced limbs in the part, and returns its carry.
    pub(super) fn carry_in_parts<L: Limb>(
        &self,
        limbs: &mut [L],
        balance: impl Fn(usize, &mut [L]) -> f64 + Sync,
    ) -> f64 {
        let len = match self.threads.parts(limbs.len()) {
            1 => return balance(0, limbs),
            parts => ThreadPool::part_len(limbs.len(), parts),
        };
        let parts = limbs.chunks_mut(len).enumerate();
        let carries = self
            .threads
            .map(parts, |(index, part)| balance(index * len, part));
        let parts = limbs.chunks_mut(len).zip(carries);
        parts.fold(0.0, |below, (part, own)| {
            own + add_carry(part, below, self.radix)
        })
    }
}
