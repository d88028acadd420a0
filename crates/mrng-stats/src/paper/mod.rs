//! The tests of Skliar, Monge, Gapper and Oviedo, *A Mathematical Random Number Generator*.

mod groups;
mod index;
mod ones;
mod pairs;
mod published;
mod reproduction;

pub use groups::ChiSquareRow;
pub use index::{IndexRow, IndexSummary, randomness_index};
pub(crate) use ones::ones_class;
pub use ones::{OnesTable, SigmaRow};
pub use pairs::DigitPairs;
pub use published::Published;
pub use reproduction::Reproduction;

use crate::bits::Cursor;
use crate::{Shortfall, Statistic, Suite, TestResult, parallel};
use groups::{Groups, Transitions};
use index::Indexes;
use ones::Ones;

/// The paper's tables 3 to 5. Each experiment cuts the stream into strings from its start.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Tables {
    /// Table 3: transitions by the paper's statistic and by Good's, then dyads to pentads.
    pub chi_square: Vec<ChiSquareRow>,
    /// Table 4 and figure 4.
    pub ones: OnesTable,
    /// Table 5: strings of 8 bits, then of 16.
    pub index: Vec<IndexRow>,
}

/// Something measured on consecutive strings of one length.
trait Experiment: Send {
    fn design(&self) -> Design;
    fn strings(&self) -> u64;
    fn add(&mut self, string: &[bool]);
    /// The p-values, which may be asked for once there are `min_strings`.
    fn statistics(&self) -> Vec<Statistic>;
    fn tabulate(&self, tables: &mut Tables);

    /// Here the call to `add` is static, which matters for strings of 8 bits.
    fn add_all(&mut self, strings: std::slice::ChunksExact<'_, bool>, limit: usize) {
        strings.take(limit).for_each(|string| self.add(string));
    }
}

#[derive(Clone, Copy)]
struct Design {
    name: &'static str,
    string_bits: usize,
    /// How many strings the paper takes.
    paper_strings: u64,
    /// The fewest for which the p-values can be trusted.
    min_strings: usize,
}

pub(crate) struct Experiments {
    all: Vec<(Box<dyn Experiment>, Cursor)>,
    stop_at_paper_sizes: bool,
}

impl Experiments {
    /// Each experiment takes all the strings it is given.
    pub(crate) fn unlimited() -> Self {
        let all: [Box<dyn Experiment>; 8] = [
            Box::new(Transitions::new()),
            Box::new(Groups::<2>::new("Dyads", 8_000)),
            Box::new(Groups::<3>::new("Triads", 16_000)),
            Box::new(Groups::<4>::new("Tetrads", 32_000)),
            Box::new(Groups::<5>::new("Pentads", 64_000)),
            Box::new(Ones::new()),
            Box::new(Indexes::<8>::new("Randomness index, 8 bits")),
            Box::new(Indexes::<16>::new("Randomness index, 16 bits")),
        ];
        Self {
            all: all.map(|experiment| (experiment, Cursor::default())).into(),
            stop_at_paper_sizes: false,
        }
    }

    fn at_paper_sizes() -> Self {
        Self {
            stop_at_paper_sizes: true,
            ..Self::unlimited()
        }
    }

    /// Adds the strings completed by the last `fresh` bits; returns how many bits to keep.
    pub(crate) fn read(&mut self, buffer: &[bool], fresh: usize) -> usize {
        let unread = parallel::map(self.all.iter_mut().collect(), |(experiment, cursor)| {
            let design = experiment.design();
            let limit = match self.stop_at_paper_sizes {
                true => (design.paper_strings - experiment.strings()) as usize,
                false => usize::MAX,
            };
            experiment.add_all(cursor.strings(buffer, fresh, design.string_bits), limit);
            cursor.unread
        });
        unread.into_iter().fold(0, usize::max)
    }

    pub(crate) fn results(&self) -> impl Iterator<Item = TestResult> {
        self.all.iter().map(|(experiment, _)| {
            let Design {
                name,
                string_bits,
                min_strings,
                ..
            } = experiment.design();
            let outcome = match experiment.strings() >= min_strings as u64 {
                true => Ok(experiment.statistics()),
                false => Err(Shortfall::Bits {
                    needed: min_strings * string_bits,
                }),
            };
            TestResult::new(Suite::Paper, name, outcome)
        })
    }

    pub(crate) fn tables(&self) -> Tables {
        let mut tables = Tables {
            chi_square: Vec::new(),
            ones: OnesTable::default(),
            index: Vec::new(),
        };
        self.all
            .iter()
            .for_each(|(experiment, _)| experiment.tabulate(&mut tables));
        tables
    }
}
