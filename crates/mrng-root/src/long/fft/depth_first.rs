//! The walk over a part of the tree. It goes depth first, so that a node is transformed, multiplied
//! and transformed back while it is in the cache.

use super::base_case::{self, Group, batch_nodes};
use super::butterfly::Butterfly;
use super::complex::{Cell, cells, cells_mut};
use super::length::BASE_LEAVES;
use super::twiddles::Powers;
use super::{Length, Twiddles};
use crate::arch::{Aligned, Kernel, Vector, apart};

/// Whole nodes of `depth` that are still to be split: the doubles of a transform from `offset` on.
pub(super) struct Subtree<'a> {
    pub(super) length: Length,
    pub(super) twiddles: &'a Twiddles,
    pub(super) depth: u32,
    pub(super) offset: usize,
    pub(super) data: &'a mut [f64],
}

/// Takes a subtree down to its leaves.
pub(super) struct Descend<'a>(pub(super) Subtree<'a>);

/// Multiplies a subtree by its place in the spectrum `other`, or else by itself, and comes back up.
pub(super) struct Convolve<'a> {
    pub(super) subtree: Subtree<'a>,
    /// A spectrum that stands for the subtree's own leaves, which saves the way down.
    pub(super) own: Option<&'a [f64]>,
    pub(super) other: Option<&'a [f64]>,
}

/// Adds room for the groups of a batch to the arguments.
macro_rules! with_room {
    ($leaf:literal, $function:ident($($argument:expr),*)) => {
        if const { V::LANES < 4 } {
            let room = &mut Aligned([[[[V::splat(0.0); 2]; $leaf]; BASE_LEAVES]; 2]).0;
            $function::<V, $leaf>($($argument,)* room)
        } else {
            let room = &mut Aligned([[[[V::splat(0.0); 2]; $leaf]; BASE_LEAVES]; 1]).0;
            $function::<V, $leaf>($($argument,)* room)
        }
    };
}

macro_rules! with_leaf_size {
    ($length:expr, $function:ident($($argument:expr),*)) => {
        match $length.leaf {
            3 => with_room!(3, $function($($argument),*)),
            4 => with_room!(4, $function($($argument),*)),
            5 => with_room!(5, $function($($argument),*)),
            7 => with_room!(7, $function($($argument),*)),
            _ => unreachable!("no such leaf size"),
        }
    };
}

impl Kernel for Descend<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        with_leaf_size!(self.0.length, descend(self.0))
    }
}

impl Kernel for Convolve<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Vector>(self) {
        with_leaf_size!(
            self.subtree.length,
            convolve(self.subtree, self.own, self.other)
        )
    }
}

#[inline(always)]
fn descend<V: Vector, const M: usize>(mut subtree: Subtree<'_>, room: &mut [Group<V, M>]) {
    let (twiddles, depth, mut formed) = (subtree.twiddles, subtree.length.depth, None);
    let copy = room.as_flattened_mut().as_flattened_mut();
    for node in subtree.batches::<V>() {
        subtree.descend_to::<V>(node);
        let (batch, parents) = subtree.batch::<V>(node);
        copy.copy_from_slice(batch);
        let groups = as_groups::<V, M>(batch);
        base_case::transposing_pass::<V, M, true>(copy, groups, parents);
        for (index, group) in (node / V::LANES..).zip(groups) {
            base_case::descend(
                group,
                base_case::twiddles(twiddles, depth, index, &mut formed),
            );
        }
    }
}

#[inline(always)]
fn convolve<V: Vector, const M: usize>(
    mut subtree: Subtree<'_>,
    own: Option<&[f64]>,
    other: Option<&[f64]>,
    groups: &mut [Group<V, M>],
) {
    let (twiddles, depth, mut formed) = (subtree.twiddles, subtree.length.depth, None);
    for node in subtree.batches::<V>() {
        if own.is_none() {
            subtree.descend_to::<V>(node);
        }
        let (batch, parents) = subtree.batch::<V>(node);
        if own.is_none() {
            base_case::transposing_pass::<V, M, true>(batch, groups, parents);
        }
        for (index, group) in (node / V::LANES..).zip(&mut *groups) {
            let w = base_case::twiddles(twiddles, depth, index, &mut formed);
            match own {
                Some(own) => *group = *group_of(own, index),
                None => base_case::descend(group, w),
            }
            if let Some(other) = other {
                base_case::multiply::<V, M, false>(group, group_of(other, index), w);
            } else {
                base_case::multiply::<V, M, true>(group, &as_groups(batch)[0], w);
            }
            base_case::ascend(group, w);
        }
        base_case::transposing_pass::<V, M, false>(batch, groups, parents);
        subtree.ascend_from::<V>(node + batch_nodes::<V>());
    }
}

#[inline(always)]
fn group_of<V: Vector, const M: usize>(spectrum: &[f64], index: usize) -> &Group<V, M> {
    &cells(spectrum).as_chunks().0.as_chunks().0[index]
}

#[inline(always)]
fn as_groups<V, const M: usize>(batch: &mut [Cell<V>]) -> &mut [Group<V, M>] {
    batch.as_chunks_mut().0.as_chunks_mut().0
}

impl<'a> Subtree<'a> {
    /// The first base node of each of its batches, counted within the whole transform.
    #[inline(always)]
    fn batches<V: Vector>(&self) -> impl Iterator<Item = usize> + use<V> {
        let size = self.length.limbs() >> self.length.depth;
        (self.offset / size..(self.offset + self.data.len()) / size).step_by(batch_nodes::<V>())
    }

    /// `count` nodes of `depth`, from number `first`.
    #[inline(always)]
    fn nodes<V: Vector>(&mut self, depth: u32, first: usize, count: usize) -> &mut [Cell<V>] {
        let size = self.length.limbs() >> depth;
        cells_mut(&mut self.data[first * size - self.offset..][..count * size])
    }

    /// The batch from base node `first`, and the twiddles from its first parent on.
    #[inline(always)]
    fn batch<V: Vector>(&mut self, first: usize) -> (&mut [Cell<V>], &'a [Powers]) {
        let depth = self.length.depth;
        let parents = &self.twiddles.upper(depth - 2)[first / 4..];
        (self.nodes(depth, first, batch_nodes::<V>()), parents)
    }

    #[inline(always)]
    fn pass<V: Vector, const FORWARD: bool>(&mut self, depth: u32, node: usize) {
        let butterfly = Butterfly::<V>::splat(&self.twiddles.upper(depth)[node]);
        butterfly.pass::<FORWARD>(self.nodes(depth, node, 1));
    }

    /// Runs the forward passes, above the parents, of the nodes that begin with base node `first`.
    fn descend_to<V: Vector>(&mut self, first: usize) {
        apart!(V, {
            for depth in (self.depth..self.length.depth - 2).step_by(2) {
                let height = self.length.depth - depth;
                if first.trailing_zeros() >= height {
                    self.pass::<V, true>(depth, first >> height);
                }
            }
        })
    }

    /// Runs the inverse passes, above the parents, of the nodes that end before base node `end`.
    fn ascend_from<V: Vector>(&mut self, end: usize) {
        apart!(V, {
            let highest = end.trailing_zeros().min(self.length.depth - self.depth);
            for height in (4..highest + 1).step_by(2) {
                self.pass::<V, false>(self.length.depth - height, (end >> height) - 1);
            }
        })
    }
}
