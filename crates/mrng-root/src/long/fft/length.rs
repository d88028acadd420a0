//! The transform lengths, and the shape of the tree for each.

/// The leaves under one base node: two radix-4 passes.
pub(super) const BASE_LEAVES: usize = 16;

/// The least height of a tree: a base node for each of the widest lanes, and a pass above them
/// that is not the first.
pub(super) const MIN_DEPTH: u32 = 3;

/// The sizes of a leaf, in complex coefficients. With them, lengths are at most a quarter apart.
const LEAF_SIZES: [usize; 4] = [3, 4, 5, MAX_LEAF];
pub(super) const MAX_LEAF: usize = 7;

/// A transform of 2^`depth` base nodes, each of [`BASE_LEAVES`] leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Length {
    pub(super) leaf: usize,
    pub(super) depth: u32,
}

impl Length {
    /// The shortest that holds `limbs`.
    pub(crate) fn at_least(limbs: usize) -> Self {
        let candidates = LEAF_SIZES.map(|leaf| {
            let nodes = limbs.div_ceil(2 * BASE_LEAVES * leaf).max(1 << MIN_DEPTH);
            Self {
                leaf,
                depth: nodes.next_power_of_two().ilog2(),
            }
        });
        candidates
            .into_iter()
            .min_by_key(|length| length.limbs())
            .expect("there are leaf sizes")
    }

    /// The number of real coefficients: products are taken modulo x^`limbs` + 1.
    pub(crate) fn limbs(self) -> usize {
        2 * self.leaf * self.leaves()
    }

    pub(super) fn leaves(self) -> usize {
        BASE_LEAVES << self.depth
    }

    /// An odd depth starts with a radix-2 pass; all other passes are radix 4.
    pub(super) fn first_radix(self) -> usize {
        if self.depth % 2 == 1 { 2 } else { 4 }
    }

    /// The depths of the passes between the first one and the base nodes.
    pub(super) fn middle_depths(self) -> impl DoubleEndedIterator<Item = u32> {
        (1..self.depth.div_ceil(2)).map(move |pass| 2 * pass - self.depth % 2)
    }
}
