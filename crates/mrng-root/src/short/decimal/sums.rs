//! Exact sums of products of limbs, by fused multiply-adds.
//!
//! For |a·b| ≤ 2^102, h = a·b + 3·2^102 is rounded to a multiple of 2^51, and
//! l = a·b + (3·2^102 + 3·2^51 − h) is an integer from 2^52 to 2^53, so it is exact. In those
//! ranges a double's bits count its value in steps of 2^51 and of 1, so both add up as integers.
//! Fewer than 2^12 terms fit a word.
//!
//! This holds in any rounding mode. Only h is rounded, and in whichever direction, by less than 2^51.
//! So l − 3·2^51, which is that error, leaves l in its range, and h and l still add up to a·b and
//! the offsets.

use crate::Backend;
use crate::arch::{Cpu, Kernel, Vector};

/// The columns that are summed together: as many as the widest vector has lanes.
pub(super) const BLOCK: usize = 8;

const HIGH: f64 = (3u128 << 102) as f64;
const LOW: f64 = (3u64 << 51) as f64;

/// Whether the back end's multiply-add rounds only once.
#[inline]
pub(super) fn is_fused(cpu: Cpu) -> bool {
    matches!(
        cpu.backend(),
        Backend::Avx2 | Backend::Avx512 | Backend::Neon
    )
}

/// `limb as f64` for a limb of at most 2^51, in a form that every vector unit has.
#[inline(always)]
pub(super) fn to_double(limb: i64) -> f64 {
    f64::from_bits(LOW.to_bits().wrapping_add_signed(limb)) - LOW
}

/// For each lane, Σ `first[i]`·`second[i + lane]` as a multiple of 2^51 and a rest.
pub(super) struct Sums<'a> {
    pub(super) first: &'a [f64],
    pub(super) second: &'a [f64],
    /// The lanes that the last of `first` counts in. Each before it counts in two more.
    pub(super) lanes: usize,
}

impl Kernel for Sums<'_> {
    type Output = [[i64; BLOCK]; 2];

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        const MASKS: [[f64; BLOCK]; 2] = [[1.0; BLOCK], [0.0; BLOCK]];
        let Self {
            first,
            second,
            lanes,
        } = self;
        let count = first.len() as u64;
        let mut sums = [HIGH, LOW]
            .map(|offset| [offset.to_bits().wrapping_mul(count).wrapping_neg() as i64; BLOCK]);
        let whole = first.len().saturating_sub((BLOCK - lanes).div_ceil(2));
        for (&a, b) in first[..whole].iter().zip(second.windows(BLOCK)) {
            add_products::<V>(&mut sums, a, b, None);
        }
        for index in whole..first.len() {
            let lanes = lanes + 2 * (first.len() - 1 - index);
            let mask = &MASKS.as_flattened()[BLOCK - lanes..][..BLOCK];
            add_products::<V>(
                &mut sums,
                first[index],
                &second[index..][..BLOCK],
                Some(mask),
            );
        }
        sums
    }
}

#[inline(always)]
fn add_products<V: Vector>(sums: &mut [[i64; BLOCK]; 2], a: f64, b: &[f64], mask: Option<&[f64]>) {
    for part in 0..BLOCK / V::LANES {
        let (a, mut b) = (V::splat(a), V::cast(b)[part]);
        if let Some(mask) = mask {
            b = b * V::cast(mask)[part];
        }
        let high = a.mul_add(b, V::splat(HIGH));
        let low = a.mul_add(b, V::splat(HIGH + LOW) - high);
        for lane in 0..V::LANES {
            let index = part * V::LANES + lane;
            sums[0][index] = sums[0][index].wrapping_add(high.lanes()[lane].to_bits() as i64);
            sums[1][index] = sums[1][index].wrapping_add(low.lanes()[lane].to_bits() as i64);
        }
    }
}
