//! Truncated products, a column at a time.
//!
//! Column j of a product is Σ a_i·b_(j−i), worth B^−(j + 2). Work on K limbs keeps the first K.
//! The next has at most K + 1 terms of at most 4B², and the result may be scaled by r. With the
//! later columns and the rounding of the last limb, less than 4r·(K + 1.5)·B^−K is lost from a
//! mantissa above 1/(2r).

use core::marker::PhantomData;

use super::columns::{BLOCK, Block, Columns, afresh, dot, for_lanes};
use super::float::Float;
use super::radix::{Radix, wide};

/// What one product adds to the error, the product of its factors' errors included.
#[inline(always)]
pub(super) fn slip<R: Radix>(limbs: usize) -> u64 {
    8 * (R::DIGIT * R::DIGIT) as u64 * (limbs as u64 + 2)
}

pub(super) fn mul<'s, R: Radix>(
    a: Float<'_, R>,
    b: Float<'_, R>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s, R>> {
    let plan = Plan::new(a, b, out.len());
    match (a.limbs, b.limbs) {
        (&[only], long) | (long, &[only]) => return plan.by_few(long, [only], out),
        (&[high, low], long) | (long, &[high, low]) => return plan.by_few(long, [high, low], out),
        _ => {}
    }
    let mut carry = 0;
    if plan.columns > BLOCK {
        columns.set_first(a.limbs, 0);
        columns.set_second(b.limbs, 0);
        carry = plan.later_blocks(out, |j, count| {
            columns.product((a.limbs, b.limbs), j, count, plan.scale)
        });
    }
    let mut factors = [[0; BLOCK]; 2];
    plan.first_block(
        carry,
        out,
        #[inline(always)]
        |j| {
            (factors[0][j], factors[1][j]) = (a.limb(j) * plan.scale, b.limb(j));
            let [left, right] = afresh(&factors);
            dot(&left[..=j], right)
        },
    )
}

pub(super) fn square<'s, R: Radix>(
    a: Float<'_, R>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s, R>> {
    let plan = Plan::new(a, a, out.len());
    let mut carry = 0;
    if plan.columns > BLOCK {
        columns.set_first(a.limbs, 0);
        columns.set_second(a.limbs, 0);
        carry = plan.later_blocks(out, |j, count| {
            columns.square::<true>(a.limbs, j, count, plan.scale)
        });
    }
    let mut factors = [[0; BLOCK]; 2];
    plan.first_block(
        carry,
        out,
        #[inline(always)]
        |j| {
            factors[0][j] = a.limb(j);
            if j % 2 == 0 {
                factors[1][j / 2] = 2 * factors[0][j / 2] * plan.scale;
            }
            let [limbs, doubled] = afresh(&factors);
            let middle = if j % 2 == 0 {
                wide(limbs[j / 2], doubled[j / 2] >> 1)
            } else {
                0
            };
            middle + dot(&limbs[j / 2 + 1..=j], doubled)
        },
    )
}

/// The shape of a product.
struct Plan<R> {
    columns: usize,
    /// 1 or r, to keep the mantissa from 1/r to 1.
    scale: i64,
    len: usize,
    exponent: i64,
    error: u64,
    radix: PhantomData<R>,
}

impl<R: Radix> Plan<R> {
    #[inline(always)]
    fn new(a: Float<'_, R>, b: Float<'_, R>, limbs: usize) -> Self {
        let is_small = wide(a.limbs[0], b.limbs[0]) < wide(R::BASE, R::BASE / R::DIGIT);
        let whole = a.limbs.len() + b.limbs.len();
        Self {
            columns: limbs.min(whole - 1),
            scale: R::power(is_small.into()),
            len: limbs.min(whole),
            exponent: a.exponent + b.exponent - i64::from(is_small),
            error: match a.error + b.error {
                0 if whole <= limbs => 0,
                error => error + slip::<R>(limbs),
            },
            radix: PhantomData,
        }
    }

    /// A product by a word or so, whose columns have too few terms to pay for blocks.
    #[inline(always)]
    fn by_few<'s, const N: usize>(
        &self,
        long: &[i64],
        few: [i64; N],
        out: &'s mut [i64],
    ) -> Option<Float<'s, R>> {
        let factors = few.map(|limb| limb * self.scale);
        let column = |j: usize| -> i128 {
            let term = |i: usize| {
                wide(
                    long.get(j.wrapping_sub(i)).copied().unwrap_or(0),
                    factors[i],
                )
            };
            (0..N).map(term).sum()
        };
        let mut carry = 0;
        if self.columns == self.len {
            carry = R::split(column(self.len - 1), 0).0;
        }
        for (j, slot) in out[1..self.len].iter_mut().enumerate().rev() {
            (carry, *slot) = R::split(column(j), carry);
        }
        out[0] = carry as i64;
        Float::new(&out[..self.len], self.exponent, self.error)
    }

    /// Carries through the columns after the first block, and returns what is left.
    #[inline(always)]
    fn later_blocks(&self, out: &mut [i64], block: impl Fn(usize, usize) -> Block) -> i128 {
        let mut carry = 0;
        for j in (1..self.columns.div_ceil(BLOCK))
            .rev()
            .map(|index| index * BLOCK)
        {
            let count = self.columns - j;
            carry = carry_through::<R>(&block(j, count), count, carry, &mut out[j + 1..]);
        }
        carry
    }

    /// `column` is called for each column in order.
    #[inline(always)]
    fn first_block<'s>(
        &self,
        carry: i128,
        out: &'s mut [i64],
        mut column: impl FnMut(usize) -> i128,
    ) -> Option<Float<'s, R>> {
        let mut columns = [0; BLOCK];
        'columns: {
            for_lanes!(j, {
                if j == self.columns {
                    break 'columns;
                }
                columns[j] = column(j);
            });
        }
        out[0] = carry_through::<R>(&columns, self.columns, carry, &mut out[1..]) as i64;
        Float::new(&out[..self.len], self.exponent, self.error)
    }
}

/// Turns up to `count` columns into limbs, of which `out` may have no room for the last.
#[inline(always)]
fn carry_through<R: Radix>(
    columns: &Block,
    count: usize,
    mut carry: i128,
    out: &mut [i64],
) -> i128 {
    for_lanes!(rev lane, {
        if lane < count {
            let limb;
            (carry, limb) = R::split(columns[lane], carry);
            if let Some(slot) = out.get_mut(lane) {
                *slot = limb;
            }
        }
    });
    carry
}
