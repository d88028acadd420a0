//! Sums and differences. They drop nothing, so the operands must not lie far apart.

use super::{Arithmetic, Ball, BallResult, Upper, View};

impl<'p> Arithmetic<'p> {
    pub(crate) fn add(&self, a: View<'_>, b: View<'_>) -> BallResult<Ball<'p>> {
        self.add_signed(a, b, 1.0)
    }

    pub(crate) fn sub(&self, a: View<'_>, b: View<'_>) -> BallResult<Ball<'p>> {
        self.add_signed(a, b, -1.0)
    }

    pub(crate) fn copy(&self, a: View<'_>) -> BallResult<Ball<'p>> {
        let mut limbs = self.buffer(a.limbs.len())?;
        limbs.copy_from_slice(a.limbs);
        Ok(self.ball(limbs, a.exponent, a.radius))
    }

    /// The limbs of `ball` from `place` up, exactly, less one of that place if `step_down`.
    pub(crate) fn cut_at(
        &self,
        ball: Ball<'p>,
        place: i64,
        step_down: bool,
    ) -> BallResult<Ball<'p>> {
        let (excess, cut) = (f64::from(u8::from(step_down)), place - ball.exponent);
        let lowest = usize::try_from(cut)
            .ok()
            .and_then(|cut| ball.limbs.get(cut));
        if lowest.is_none_or(|limb| limb - excess < -self.radix.max_limb()) {
            let excess = self.integer(step_down.into()).shifted(place);
            return self.sub(ball.view().split_at(place).0, excess.view());
        }
        let mut limbs = ball.limbs;
        limbs.keep(cut as usize..limbs.len());
        limbs[0] -= excess;
        Ok(self.ball(limbs, place, Upper::ZERO))
    }

    fn add_signed(&self, a: View<'_>, b: View<'_>, sign: f64) -> BallResult<Ball<'p>> {
        if b.limbs.is_empty() {
            return Ok(self.copy(a)?.widened(b.radius));
        }
        let a = if a.limbs.is_empty() {
            View {
                exponent: b.exponent,
                ..a
            }
        } else {
            a
        };
        let exponent = a.exponent.min(b.exponent);
        let index = |place: i64| (place - exponent) as usize;
        // The sum is below 1.6 times the top place, so one more limb takes any carry.
        let mut limbs = self.buffer(index(a.top().max(b.top())) + 1)?;

        // Where only one operand has limbs they are copied, and only the overlap needs carries.
        let overlap_start = index(a.exponent.max(b.exponent));
        let overlap_end = index(a.top().min(b.top()));
        limbs[overlap_end.min(overlap_start)..overlap_start].fill(0.0);
        limbs[index(a.top().max(b.top()))] = 0.0;
        for (slot, limb) in limbs[index(b.exponent)..].iter_mut().zip(b.limbs) {
            *slot = sign * limb;
        }
        let overlap = overlap_end.saturating_sub(overlap_start);
        let below = if overlap == 0 {
            0
        } else {
            overlap_start - index(a.exponent)
        };
        let (low, rest) = a.limbs.split_at(below);
        let (shared, high) = rest.split_at(overlap);
        let from_a = &mut limbs[index(a.exponent)..];
        from_a[..below].copy_from_slice(low);
        from_a[below + overlap..][..high.len()].copy_from_slice(high);
        for (slot, limb) in from_a[below..].iter_mut().zip(shared) {
            *slot += limb;
        }
        self.carry(&mut from_a[below..], overlap, 2.0 * self.radix.max_limb());
        Ok(self.ball(limbs, exponent, a.radius + b.radius))
    }
}
