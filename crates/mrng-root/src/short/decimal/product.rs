//! Short products, a column at a time.
//!
//! Column j of a product is Σ a_i·b_(j−i), worth B^−(j + 2). Work on K limbs keeps the first K.
//! The next has at most K + 1 terms of at most 4B², and the result may be scaled by 10. With the
//! later columns and the rounding of the last limb, less than 40·(K + 1.5)·B^−K is lost from a
//! mantissa above 0.05.

use core::hint::black_box;

use super::columns::{BLOCK, Block, Columns, dot, for_lanes};
use super::float::Float;
use super::radix::{BASE, power_of_ten, split, wide};

/// What one product adds to the error, the product of its factors' errors included.
#[inline(always)]
pub(super) fn added_error(limbs: usize) -> u64 {
    800 * (limbs as u64 + 2)
}

/// a·b on the K limbs of `out`.
pub(super) fn mul<'s>(
    a: Float<'_>,
    b: Float<'_>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s>> {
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
            // Read back from memory, or the compiler forgets that a limb is one word, and spends
            // three multiplications on each product.
            let [left, right] = black_box(&factors);
            dot(&left[..=j], right)
        },
    )
}

/// a², in about half the products.
pub(super) fn square<'s>(
    a: Float<'_>,
    out: &'s mut [i64],
    columns: &mut Columns<'_>,
) -> Option<Float<'s>> {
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
            let [limbs, doubled] = black_box(&factors);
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
struct Plan {
    /// How many columns are summed.
    columns: usize,
    /// 1 or 10, to keep the mantissa from 0.1 to 1.
    scale: i64,
    /// The limbs of the result.
    len: usize,
    exponent: i64,
    error: u64,
}

impl Plan {
    #[inline(always)]
    fn new(a: Float<'_>, b: Float<'_>, limbs: usize) -> Self {
        let is_small = wide(a.limbs[0], b.limbs[0]) < wide(BASE, BASE / 10);
        let whole = a.limbs.len() + b.limbs.len();
        Self {
            columns: limbs.min(whole - 1),
            scale: power_of_ten(is_small.into()),
            len: limbs.min(whole),
            exponent: a.exponent + b.exponent - i64::from(is_small),
            error: match a.error + b.error {
                0 if whole <= limbs => 0,
                error => error + added_error(limbs),
            },
        }
    }

    /// A product by a word or so, whose columns have too few terms to pay for blocks.
    #[inline(always)]
    fn by_few<'s, const N: usize>(
        &self,
        long: &[i64],
        few: [i64; N],
        out: &'s mut [i64],
    ) -> Option<Float<'s>> {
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
            carry = split(column(self.len - 1), 0).0;
        }
        for (j, slot) in out[1..self.len].iter_mut().enumerate().rev() {
            (carry, *slot) = split(column(j), carry);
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
            carry = carry_through(&block(j, count), count, carry, &mut out[j + 1..]);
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
    ) -> Option<Float<'s>> {
        let mut columns = [0; BLOCK];
        'columns: {
            for_lanes!(j, {
                if j == self.columns {
                    break 'columns;
                }
                columns[j] = column(j);
            });
        }
        out[0] = carry_through(&columns, self.columns, carry, &mut out[1..]) as i64;
        Float::new(&out[..self.len], self.exponent, self.error)
    }
}

/// Turns up to `count` columns into limbs, of which `out` may have no room for the last.
#[inline(always)]
fn carry_through(columns: &Block, count: usize, mut carry: i128, out: &mut [i64]) -> i128 {
    for_lanes!(rev lane, {
        if lane < count {
            let limb;
            (carry, limb) = split(columns[lane], carry);
            if let Some(slot) = out.get_mut(lane) {
                *slot = limb;
            }
        }
    });
    carry
}
