//! The walk over the tree. It goes depth first, so that a subtree is transformed, multiplied and
//! transformed back while it is in the cache.

use super::bottom::{self, Group, GroupTwiddles};
use super::butterfly::Butterfly;
use super::complex::{Cell, cells, cells_mut};
use super::ends::{first_pass, last_pass};
use super::length::BOTTOM_LEAVES;
use super::{Length, Twiddles};
use crate::simd::{Kernel, Vector, apart};

/// Writes the spectrum of `limbs` to `data`, and returns their 2-norm.
pub(crate) struct Forward<'a> {
    pub(crate) length: Length,
    pub(crate) twiddles: &'a Twiddles,
    pub(crate) limbs: &'a [f64],
    pub(crate) data: &'a mut [f64],
}

/// Multiplies `operand`, whose `data` is only scratch, by `other` or else by itself. Writes the
/// rounded coefficients from number `first` on, and returns the 2-norm of `operand`.
pub(crate) struct Convolve<'a> {
    pub(crate) operand: Forward<'a>,
    pub(crate) other: Option<&'a [f64]>,
    pub(crate) first: usize,
    pub(crate) coefficients: &'a mut [f64],
}

macro_rules! with_leaf_size {
    ($length:expr, $function:ident($($argument:expr),*)) => {
        match $length.leaf {
            3 => $function::<V, 3>($($argument),*),
            4 => $function::<V, 4>($($argument),*),
            5 => $function::<V, 5>($($argument),*),
            7 => $function::<V, 7>($($argument),*),
            _ => unreachable!("no such leaf size"),
        }
    };
}

impl Kernel for Forward<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let Self {
            length,
            twiddles,
            limbs,
            data,
        } = self;
        let data = cells_mut::<V>(&mut data[..length.limbs()]);
        let norm = first_pass(limbs, data, length, twiddles);
        with_leaf_size!(length, forward(data, length, twiddles));
        norm
    }
}

impl Kernel for Convolve<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Vector>(self) -> f64 {
        let Forward {
            length,
            twiddles,
            limbs,
            data,
        } = self.operand;
        let data = cells_mut::<V>(&mut data[..length.limbs()]);
        let norm = first_pass(limbs, data, length, twiddles);
        with_leaf_size!(length, convolve(data, self.other, length, twiddles));
        last_pass(data, self.first, self.coefficients, length, twiddles);
        norm
    }
}

#[inline(always)]
fn forward<V: Vector, const M: usize>(data: &mut [Cell<V>], length: Length, twiddles: &Twiddles) {
    let mut nodes: Group<V, M> = [[[V::splat(0.0); 2]; M]; BOTTOM_LEAVES];
    for (index, w) in group_twiddles(length, twiddles).iter().enumerate() {
        descend_to(index, data, length, twiddles);
        let group = group_mut::<V, M>(data, index);
        nodes.copy_from_slice(group);
        bottom::descend(&mut nodes, group, w);
    }
}

#[inline(always)]
fn convolve<V: Vector, const M: usize>(
    data: &mut [Cell<V>],
    other: Option<&[f64]>,
    length: Length,
    twiddles: &Twiddles,
) {
    let mut leaves: Group<V, M> = [[[V::splat(0.0); 2]; M]; BOTTOM_LEAVES];
    for (index, w) in group_twiddles(length, twiddles).iter().enumerate() {
        descend_to(index, data, length, twiddles);
        let group = group_mut::<V, M>(data, index);
        bottom::descend(group, &mut leaves, w);
        if let Some(other) = other {
            let other = &cells::<V>(other).as_chunks().0.as_chunks().0[index];
            bottom::multiply::<V, M, false>(&mut leaves, other, w);
        } else {
            bottom::multiply::<V, M, true>(&mut leaves, group, w);
        }
        bottom::ascend(group, &mut leaves, w);
        ascend_from(index, data, length, twiddles);
    }
}

#[inline(always)]
fn group_twiddles<V: Vector>(length: Length, twiddles: &Twiddles) -> &[GroupTwiddles<V>] {
    cells(twiddles.bottom(length.depth))
        .as_chunks()
        .0
        .as_chunks()
        .0
}

#[inline(always)]
fn group_mut<V, const M: usize>(data: &mut [Cell<V>], index: usize) -> &mut Group<V, M> {
    &mut data.as_chunks_mut().0.as_chunks_mut().0[index]
}

/// Runs the forward passes of the nodes that begin in `group`.
fn descend_to<V: Vector>(group: usize, data: &mut [Cell<V>], length: Length, twiddles: &Twiddles) {
    apart!(V, {
        for depth in length.middle_depths() {
            let (height, size) = (length.depth - depth, data.len() >> depth);
            let begun_before = |group: usize| (group * V::LANES + (1 << height) - 1) >> height;
            for node in begun_before(group)..begun_before(group + 1) {
                let butterfly = Butterfly::splat(&twiddles.upper(depth)[node]);
                butterfly.pass::<true>(&mut data[node * size..][..size]);
            }
        }
    })
}

/// Runs the inverse passes of the nodes that end in `group`.
fn ascend_from<V: Vector>(group: usize, data: &mut [Cell<V>], length: Length, twiddles: &Twiddles) {
    apart!(V, {
        for depth in length.middle_depths().rev() {
            let (height, size) = (length.depth - depth, data.len() >> depth);
            let ended_before = |group: usize| (group * V::LANES) >> height;
            for node in ended_before(group)..ended_before(group + 1) {
                let butterfly = Butterfly::splat(&twiddles.upper(depth)[node]);
                butterfly.pass::<false>(&mut data[node * size..][..size]);
            }
        }
    })
}
