//! The results of a run, and the verdict drawn from them.

use std::fmt;

use crate::names::names;
use crate::render::grouped;
use crate::{Sequences, Spread, Suite, Tables};

/// The share of ideal inputs that the verdict is built to reject, over all tests together.
pub const FALSE_ALARM_RATE: f64 = 0.01;

/// What one test, or all of them, make of the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Verdict {
    /// Nothing was found that chance does not explain.
    Pass,
    /// The data is not random, with [`FALSE_ALARM_RATE`] as the risk of being wrong.
    Reject,
    /// There were too few bits to say.
    NotApplicable,
}

names!(Verdict { Pass => "pass", Reject => "reject", NotApplicable => "not-applicable" });

/// Everything that a [`Tester`](crate::Tester) found. `Display` gives it as text tables.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Report {
    /// The verdict of all tests together.
    pub verdict: Verdict,
    /// The smallest p-value of a test, adjusted for the number of tests; `None` if none applied.
    pub p_value: Option<f64>,
    /// How many bits were pushed.
    pub bits: u64,
    /// How NIST's tests cut the input, if they were asked for.
    pub sequences: Option<Sequences>,
    /// Each test, the paper's first.
    pub tests: Vec<TestResult>,
    /// The paper's tables 3 to 5 over the whole input, if its tests were asked for.
    pub tables: Option<Tables>,
}

/// One test's findings.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct TestResult {
    /// The family it belongs to.
    pub suite: Suite,
    /// Its name, such as `Block frequency`.
    pub name: &'static str,
    /// `Reject` if this test alone is enough to reject the data, allowing for all the others.
    pub verdict: Verdict,
    /// The smallest p-value of its statistics, adjusted for their number.
    pub p_value: Option<f64>,
    /// What it lacked, if it could not run.
    pub not_applicable: Option<Shortfall>,
    /// Its p-values; empty if it could not run.
    pub statistics: Vec<Statistic>,
}

/// One p-value of a test.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Statistic {
    /// The parameter or variant, such as `M = 128` or `forward`. It may be empty.
    pub label: String,
    /// The p-value; with several sequences, their combination by Fisher's method.
    pub p_value: f64,
    /// NIST's summary of the sequences' p-values, when there are several.
    pub spread: Option<Spread>,
}

/// Why a test could not run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(tag = "unit", rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Shortfall {
    /// The input, or for NIST's tests each sequence, is too short.
    Bits {
        /// The fewest that the test accepts.
        needed: usize,
    },
    /// The random walk of the bits returned to zero too seldom, as it often does for good data.
    Cycles {
        /// The fewest returns that the test accepts.
        needed: usize,
        /// How many the last sequence had.
        found: usize,
    },
}

impl fmt::Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Bits { needed } => write!(f, "needs {} bits", grouped(needed as u64)),
            Self::Cycles { needed, found } => write!(f, "needs {needed} cycles, found {found}"),
        }
    }
}

impl Statistic {
    pub(crate) fn new(label: &str, p_value: f64) -> Self {
        Self {
            label: label.to_owned(),
            p_value,
            spread: None,
        }
    }
}

impl TestResult {
    pub(crate) fn new(
        suite: Suite,
        name: &'static str,
        outcome: Result<Vec<Statistic>, Shortfall>,
    ) -> Self {
        let not_applicable = outcome.as_ref().err().copied();
        let statistics = outcome.unwrap_or_default();
        let p_value = smallest_adjusted(statistics.iter().map(|statistic| statistic.p_value));
        Self {
            suite,
            name,
            verdict: Verdict::of(p_value),
            p_value,
            not_applicable,
            statistics,
        }
    }
}

impl Verdict {
    fn of(p_value: Option<f64>) -> Self {
        match p_value {
            None => Self::NotApplicable,
            Some(p) if p < FALSE_ALARM_RATE => Self::Reject,
            Some(_) => Self::Pass,
        }
    }
}

impl Report {
    /// Gives each test that ran an equal share of the false-alarm rate.
    pub(crate) fn judge(
        bits: u64,
        tests: Vec<TestResult>,
        tables: Option<Tables>,
        sequences: Option<Sequences>,
    ) -> Self {
        let p_value = smallest_adjusted(tests.iter().filter_map(|test| test.p_value));
        let mut report = Self {
            verdict: Verdict::of(p_value),
            p_value,
            bits,
            sequences,
            tests,
            tables,
        };
        let tests_run = report.tests_run() as f64;
        for test in &mut report.tests {
            test.verdict = Verdict::of(test.p_value.map(|p| sidak(p, tests_run)));
        }
        report
    }

    pub(crate) fn tests_run(&self) -> usize {
        self.tests
            .iter()
            .filter(|test| test.p_value.is_some())
            .count()
    }

    /// The p-value below which one test rejects the data.
    pub(crate) fn threshold(&self) -> f64 {
        sidak(FALSE_ALARM_RATE, 1.0 / self.tests_run().max(1) as f64)
    }
}

fn smallest_adjusted(p_values: impl Iterator<Item = f64> + Clone) -> Option<f64> {
    let count = p_values.clone().count();
    p_values.reduce(f64::min).map(|smallest| {
        if count == 1 {
            smallest
        } else {
            sidak(smallest, count as f64)
        }
    })
}

/// The chance that the least of `count` independent p-values is at most `p`: 1 − (1 − p)^count.
fn sidak(p: f64, count: f64) -> f64 {
    libm::expm1(count * libm::log1p(-p)).abs()
}
