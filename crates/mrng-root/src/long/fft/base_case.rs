//! The base case of the transform: the last levels, where a node's quarters are no longer whole vectors.
//!
//! A group is as many base nodes as there are lanes. The pass that makes them also transposes them,
//! so that each lane holds one node. The last two passes and the leaf products then run lane by
//! lane. `M` is the size of a leaf, in complex coefficients.

use super::butterfly::Butterfly;
use super::complex::{Cell, Complex, cells};
use super::leaf;
use super::length::BASE_LEAVES;
use super::twiddles::{BASE_BUTTERFLIES, BaseTwiddles, FACTORED_NODES, Powers, Twiddles};
use crate::arch::{Aligned, MAX_LANES, Vector, apart};

pub(super) type Group<V, const M: usize> = [[Cell<V>; M]; BASE_LEAVES];
pub(super) type GroupTwiddles<V> = [[Cell<V>; 3]; BASE_BUTTERFLIES];

/// The twiddles of a group: from a table, or else formed in `formed` as h + (r + h·δ), which
/// [`twiddles`](super::twiddles) explains.
#[inline(always)]
pub(super) fn twiddles<'a, V: Vector>(
    twiddles: &'a Twiddles,
    depth: u32,
    group: usize,
    formed: &'a mut Option<Aligned<GroupTwiddles<V>>>,
) -> &'a GroupTwiddles<V> {
    let of_group = |table: &'a [f64], group: usize| -> &'a GroupTwiddles<V> {
        &cells(table).as_chunks().0.as_chunks().0[group]
    };
    let (table, remainders, deltas) = match twiddles.base(depth) {
        BaseTwiddles::Table(table) => return of_group(table, group),
        BaseTwiddles::Factored {
            table,
            remainders,
            deltas,
        } => (table, remainders, deltas),
    };
    let groups = FACTORED_NODES / V::LANES;
    let (table, deltas) = (of_group(table, group % groups), &deltas[group / groups]);
    let remainders = of_group(remainders, group % groups);
    let formed = &mut formed.get_or_insert_with(|| Aligned(*table)).0;
    apart!(V, {
        for butterfly in 0..BASE_BUTTERFLIES {
            for power in 0..3 {
                let w = Complex::load(&table[butterfly][power]);
                let remainder = Complex::load(&remainders[butterfly][power]);
                let delta = Complex::splat(deltas[butterfly.min(1)][power]);
                formed[butterfly][power] = (w + w.mul_add(delta, remainder)).cell();
            }
        }
        &*formed
    })
}

/// The base nodes that are made together: whole groups, from whole parents.
#[inline(always)]
pub(super) fn batch_nodes<V: Vector>() -> usize {
    V::LANES.max(4)
}

/// The pass between the `parents` in `batch` and the transposed `groups` of their children.
pub(super) fn transposing_pass<V: Vector, const M: usize, const FORWARD: bool>(
    batch: &mut [Cell<V>],
    groups: &mut [Group<V, M>],
    parents: &[Powers],
) {
    apart!(V, {
        let (nodes, node_cells) = (batch_nodes::<V>(), BASE_LEAVES * M / V::LANES);
        let (batch, parents) = (&mut batch[..nodes * node_cells], &parents[..nodes / 4]);
        let groups = &mut groups.as_flattened_mut().as_flattened_mut()[..batch.len()];
        for column in 0..node_cells {
            let in_batch = |row: usize| row * node_cells + column;
            let in_groups =
                |row: usize| (row / V::LANES * node_cells + column) * V::LANES + row % V::LANES;
            let mut rows = [Complex::<V>::splat([0.0; 2]); MAX_LANES];
            let rows = &mut rows[..nodes];
            for (index, row) in rows.iter_mut().enumerate() {
                *row = Complex::load(match FORWARD {
                    true => &batch[in_batch(index)],
                    false => &groups[in_groups(index)],
                });
            }
            if !FORWARD {
                transpose(rows);
            }
            for (children, w) in rows.as_chunks_mut().0.iter_mut().zip(parents) {
                *children = Butterfly::splat(w).apply::<FORWARD>(*children);
            }
            if FORWARD {
                transpose(rows);
            }
            for (index, row) in rows.iter().enumerate() {
                match FORWARD {
                    true => groups[in_groups(index)] = row.cell(),
                    false => batch[in_batch(index)] = row.cell(),
                }
            }
        }
    })
}

#[inline(always)]
fn transpose<V: Vector>(rows: &mut [Complex<V>]) {
    for square in rows.chunks_exact_mut(V::LANES) {
        let [mut re, mut im] = [[V::splat(0.0); MAX_LANES]; 2];
        for (index, row) in square.iter().enumerate() {
            (re[index], im[index]) = (row.re, row.im);
        }
        V::transpose(&mut re);
        V::transpose(&mut im);
        for (index, row) in square.iter_mut().enumerate() {
            (row.re, row.im) = (re[index], im[index]);
        }
    }
}

/// Takes a group down to its leaves.
pub(super) fn descend<V: Vector, const M: usize>(
    group: &mut Group<V, M>,
    twiddles: &GroupTwiddles<V>,
) {
    apart!(V, {
        Butterfly::load(&twiddles[0]).pass::<true>(group.as_flattened_mut());
        for (child, w) in group.as_chunks_mut::<4>().0.iter_mut().zip(&twiddles[1..]) {
            Butterfly::load(w).pass::<true>(child.as_flattened_mut());
        }
    })
}

/// Undoes [`descend`], but for a factor of 16.
pub(super) fn ascend<V: Vector, const M: usize>(
    group: &mut Group<V, M>,
    twiddles: &GroupTwiddles<V>,
) {
    apart!(V, {
        for (child, w) in group.as_chunks_mut::<4>().0.iter_mut().zip(&twiddles[1..]) {
            Butterfly::load(w).pass::<false>(child.as_flattened_mut());
        }
        Butterfly::load(&twiddles[0]).pass::<false>(group.as_flattened_mut());
    })
}

/// Multiplies each leaf by its counterpart in `other`, or by itself when `SQUARE` is set.
pub(super) fn multiply<V: Vector, const M: usize, const SQUARE: bool>(
    leaves: &mut Group<V, M>,
    other: &Group<V, M>,
    twiddles: &GroupTwiddles<V>,
) {
    apart!(V, {
        let zero = Complex::splat([0.0; 2]);
        let children = leaves.as_chunks_mut::<4>().0.iter_mut();
        for ((leaves, others), w) in children.zip(other.as_chunks::<4>().0).zip(&twiddles[1..]) {
            // The moduli are w, −w, iw and −iw.
            let mut c = Complex::load(&w[0]);
            for (index, (leaf, other)) in leaves.iter_mut().zip(others).enumerate() {
                leaf::multiply::<V, M, SQUARE>(leaf, other, c);
                c = if index == 1 { zero.sub_i(c) } else { zero - c };
            }
        }
    })
}
