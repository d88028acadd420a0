//! The tables of twiddle factors, each within 1.1·ε of the truth, for ε = 2^−53.
//!
//! Node j at depth d has the modulus x^k − w⁴, where w has the angle 2^−(d+4) + Σ 2^−(b+3) turns,
//! summed over the set bits b of j. So w is a product of at most 30 principal roots of unity, and in
//! [fixed point](super::fixed_point) its powers are within ε/4. Rounding to doubles adds at most ε/√2.
//!
//! A table of the base nodes would be a quarter as large as the transform. So in a deep tree a
//! twiddle is formed as u·(1 + δ), where u depends on the low 8 bits of the base node, and the rest
//! rotate it by |δ| < 0.0185. With u stored as a double h and its remainder r, that is h + (r + h·δ).
//! The two factors together are within ε/4, and the last sum adds ε/√2 as before. The rounding of δ,
//! the missing r·δ and the inner multiply-add come to at most (1 + 0.71 + 3√2)·|δ|·ε < 0.12·ε.

use alloc::collections::TryReserveError;
use alloc::vec::Vec;
use core::ops::Range;

use super::Length;
use super::fixed_point::{Fixed, PRINCIPAL_ROOTS, products};
use crate::arch::{LINE, to_line};

/// A node's w, w² and w³, each as its real and imaginary part.
pub(super) type Powers = [[f64; 2]; 3];

/// A base node and its four children.
pub(super) const BASE_BUTTERFLIES: usize = 5;

/// The bits of a base node that choose u, and the number of nodes that share one δ.
const FACTORED_BITS: u32 = 8;
pub(super) const FACTORED_NODES: usize = 1 << FACTORED_BITS;

/// The deepest base nodes that have a table of their own, which is no larger than that of u.
const MAX_TABLE_DEPTH: u32 = FACTORED_BITS + 1;

/// The twiddles of the base nodes. Tables are laid out with one node to a lane.
pub(super) enum BaseTwiddles<'a> {
    Table(&'a [f64]),
    Factored {
        table: &'a [f64],
        remainders: &'a [f64],
        /// δ for the base nodes, and for their children.
        deltas: &'a [[Powers; 2]],
    },
}

/// Tables by depth, built on first use. They do not depend on the leaf size.
#[derive(Default)]
pub(crate) struct Twiddles {
    depths: Vec<Tables>,
    /// h and r, which serve every depth.
    coarse: [Table; 2],
}

/// Doubles that start on a cache line.
#[derive(Default)]
struct Table {
    storage: Vec<f64>,
    range: Range<usize>,
}

impl Table {
    fn values(&self) -> &[f64] {
        &self.storage[self.range.clone()]
    }
}

#[derive(Default)]
struct Tables {
    /// For the nodes of this depth, when they are above the base nodes.
    upper: Vec<Powers>,
    /// For the same nodes as base nodes: all their twiddles, or else each δ.
    base: Table,
    deltas: Vec<[Powers; 2]>,
    /// Whether all that a transform of this depth needs has been built.
    is_ready: bool,
}

impl Twiddles {
    /// Builds what `length` needs. `lanes` must be the same in every call.
    pub(crate) fn prepare(&mut self, length: Length, lanes: usize) -> Result<(), TryReserveError> {
        let depth = length.depth;
        if self.depths.len() <= depth as usize {
            self.depths.resize_with(depth as usize + 1, Tables::default);
        }
        if self.depths[depth as usize].is_ready {
            return Ok(());
        }
        for depth in length.middle_depths().chain([0]) {
            let upper = &mut self.depths[depth as usize].upper;
            if upper.is_empty() {
                let nodes = nodes_at(depth)?;
                *upper = collect(nodes.iter().map(|w| w.powers().map(Fixed::rounded)))?;
            }
        }
        let tables = &mut self.depths[depth as usize];
        if depth <= MAX_TABLE_DEPTH {
            let (parents, children) = (nodes_at(depth)?, nodes_at(depth + 2)?);
            tables.base = in_lanes(&parents, &children, lanes, Fixed::rounded)?;
        } else {
            tables.deltas = deltas_at(depth)?;
            if self.coarse[0].range.is_empty() {
                let parents = products(Fixed::ONE, 1..FACTORED_BITS + 1)?;
                let children = products(Fixed::ONE, 1..FACTORED_BITS + 3)?;
                self.coarse = [
                    in_lanes(&parents, &children, lanes, Fixed::rounded)?,
                    in_lanes(&parents, &children, lanes, Fixed::remainder)?,
                ];
            }
        }
        tables.is_ready = true;
        Ok(())
    }

    pub(super) fn upper(&self, depth: u32) -> &[Powers] {
        &self.depths[depth as usize].upper
    }

    pub(super) fn base(&self, depth: u32) -> BaseTwiddles<'_> {
        let tables = &self.depths[depth as usize];
        match depth <= MAX_TABLE_DEPTH {
            true => BaseTwiddles::Table(tables.base.values()),
            false => BaseTwiddles::Factored {
                table: self.coarse[0].values(),
                remainders: self.coarse[1].values(),
                deltas: &tables.deltas,
            },
        }
    }
}

/// The w of each node of this depth.
fn nodes_at(depth: u32) -> Result<Vec<Fixed>, TryReserveError> {
    products(PRINCIPAL_ROOTS[depth as usize + 2], 1..depth + 1)
}

fn deltas_at(depth: u32) -> Result<Vec<[Powers; 2]>, TryReserveError> {
    let [parents, children] = [0, 2].map(|below| {
        let start = PRINCIPAL_ROOTS[(depth + below) as usize + 2];
        products(start, FACTORED_BITS + below + 1..depth + below + 1)
    });
    let delta = |w: Fixed| w.powers().map(|power| power.less_one().rounded());
    let pairs = parents?.into_iter().zip(children?);
    collect(pairs.map(|(parent, child)| [delta(parent), delta(child)]))
}

/// The twiddles of base nodes and their children, with one base node to a lane. A butterfly has six
/// doubles: w, w² and w³.
fn in_lanes(
    parents: &[Fixed],
    children: &[Fixed],
    lanes: usize,
    to_doubles: impl Fn(Fixed) -> [f64; 2],
) -> Result<Table, TryReserveError> {
    let len = parents.len() * BASE_BUTTERFLIES * 6;
    let mut storage = collect(core::iter::repeat_n(0.0, len + LINE))?;
    let start = to_line(&storage);
    let table = &mut storage[start..];
    for (node, (parent, children)) in parents.iter().zip(children.chunks(4)).enumerate() {
        let group = node / lanes * BASE_BUTTERFLIES;
        for (butterfly, w) in (group..).zip([parent].into_iter().chain(children)) {
            let powers = w.powers().map(&to_doubles);
            for (part, &value) in (6 * butterfly..).zip(powers.as_flattened()) {
                table[part * lanes + node % lanes] = value;
            }
        }
    }
    let range = start..start + len;
    Ok(Table { storage, range })
}

fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>, TryReserveError> {
    let mut all = Vec::new();
    all.try_reserve_exact(items.len())?;
    all.extend(items);
    Ok(all)
}
