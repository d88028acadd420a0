//! The rows of the target table, by section.

mod digits;
mod integer;
mod memory;
mod process;

use std::error::Error;
use std::time::Duration;

use crate::table::Row;

pub(crate) use memory::report_own_peak;

pub(crate) type Outcome<T> = Result<T, Box<dyn Error>>;

/// How thoroughly to measure.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// The time that each rival gets in a row of quick calls.
    pub(crate) budget: Duration,
    /// Whether to time the peers that the row's target does not name.
    pub(crate) all_peers: bool,
}

/// A row that is yet to be measured.
pub(crate) struct Plan {
    /// What the filter on the command line matches.
    pub(crate) id: String,
    pub(crate) measure: Box<dyn Fn(Effort) -> Outcome<Row>>,
}

impl Plan {
    fn new(id: String, measure: impl Fn(Effort) -> Outcome<Row> + 'static) -> Self {
        let measure = Box::new(measure);
        Self { id, measure }
    }
}

/// The section that the chart draws.
pub(crate) const CHARTED: &str = "Digits of a root";

pub(crate) fn sections() -> [(&'static str, Vec<Plan>); 6] {
    [
        (CHARTED, digits::roots()),
        ("Back ends", digits::backends()),
        ("The whole `mrng generate` process", process::one_thread()),
        ("Two threads", process::two_threads()),
        ("Peak memory in bytes a digit", memory::peaks()),
        ("Integer roots", integer::roots()),
    ]
}
