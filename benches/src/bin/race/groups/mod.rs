//! The rows of the race, by group. The sweeps of the library's calls are in `calls`.

mod awkward;
mod command;
mod long;
mod rounding;
mod stream;

use crate::calls;
use crate::row::Plan;
use crate::timing::Field;

pub(crate) use command::LIMITS;
pub(crate) use long::BACKENDS;

/// The digits of each root in the paper.
pub(crate) const PAPER_DIGITS: usize = 100_000;

/// These take minutes and gigabytes, so they run only when named.
pub(crate) const ON_REQUEST: [&str; 1] = ["billion"];

/// The manual shows nothing of these.
pub(crate) const UNPUBLISHED: [&str; 4] = ["rounding", "exponent", "awkward", "process/factorial"];

/// The sizes of result at which a series is measured.
pub(crate) struct Sizes {
    /// The user's, in place of each series' own.
    pub(crate) chosen: Vec<usize>,
}

impl Sizes {
    pub(crate) fn or(&self, usual: &[usize]) -> Vec<usize> {
        match self.chosen[..] {
            [] => usual.to_vec(),
            _ => self.chosen.clone(),
        }
    }
}

pub(crate) fn plans(sizes: &Sizes, field: Field) -> Vec<Plan> {
    let mut groups = vec![calls::plans(sizes, field), stream::rounds()];
    if field != Field::Baseline {
        groups.extend([
            stream::threads(),
            rounding::requests(sizes),
            rounding::exponents(),
            awkward::radicands(sizes),
            awkward::integers(sizes),
            long::roots(sizes),
            command::roots(),
            command::limits(),
        ]);
    }
    groups.into_iter().flatten().collect()
}
