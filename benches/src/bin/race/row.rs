//! A row of the race: what is to be measured, what was, and whether that meets its targets.

use crate::Outcome;
use crate::figures::{duration, ratio};
use crate::names::{MRNG, PLAIN};
use crate::timing::Effort;

/// Two timings of the same code can differ by this factor.
pub(crate) const NO_SLOWER: f64 = 0.95;

/// Speeds that we should have over a rival, each from so many digits up.
pub(crate) type Steps = &'static [(usize, f64)];

/// The speed of a step that ends the one before it.
pub(crate) const NO_TARGET: f64 = 0.0;

pub(crate) fn target(steps: Steps, digits: usize) -> Option<f64> {
    let (_, factor) = *steps.iter().rfind(|step| step.0 <= digits)?;
    (factor != NO_TARGET).then_some(factor)
}

/// A row that is yet to be measured.
pub(crate) struct Plan {
    /// Steps between slashes: the group first, and the digits last.
    pub(crate) id: String,
    pub(crate) digits: usize,
    pub(crate) measure: Box<dyn Fn(Effort) -> Outcome<Row>>,
}

impl Plan {
    pub(crate) fn new(
        series: &str,
        digits: usize,
        measure: impl Fn(Effort) -> Outcome<Row> + 'static,
    ) -> Self {
        Self {
            id: format!("{series}/{digits}"),
            digits,
            measure: Box::new(measure),
        }
    }
}

/// Each rival's best time for one call, in seconds.
#[derive(Default)]
pub(crate) struct Times(pub(crate) Vec<(&'static str, f64)>);

impl Times {
    pub(crate) fn get(&self, rival: &str) -> Option<f64> {
        let entry = self.0.iter().find(|(name, _)| *name == rival)?;
        Some(entry.1)
    }

    /// The time of a rival that is known to have run.
    pub(crate) fn of(&self, rival: &str) -> f64 {
        self.get(rival).expect("the rival ran")
    }

    /// Our speed as a multiple of `rival`'s.
    pub(crate) fn speed_over(&self, rival: &str) -> f64 {
        self.of(rival) / self.of(MRNG)
    }

    /// The fastest rival that is not ours, and our speed over it.
    pub(crate) fn lead(&self) -> Option<(&'static str, f64)> {
        let peers = self
            .0
            .iter()
            .filter(|(name, _)| ![MRNG, PLAIN].contains(name));
        let (peer, _) = peers.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some((peer, self.speed_over(peer)))
    }
}

/// A measured figure beside the bound that it should keep.
pub(crate) struct Verdict {
    text: String,
    met: bool,
}

impl Verdict {
    /// We should be at least `factor` times as fast as `rival`.
    pub(crate) fn speed(times: &Times, factor: f64, rival: &str) -> Self {
        Self::at_least(times.speed_over(rival), factor, rival)
    }

    pub(crate) fn at_least(measured: f64, factor: f64, what: &str) -> Self {
        Self {
            text: format!("{} {what} (target {factor}×)", ratio(measured)),
            met: measured >= factor,
        }
    }

    pub(crate) fn at_most(measured: f64, limit: f64, unit: &str) -> Self {
        // Rounded up, so that a near miss does not read as the target.
        let shown = (measured * 100.0).ceil() / 100.0;
        Self {
            text: format!("{shown:.2}{unit} (at most {limit})"),
            met: measured <= limit,
        }
    }
}

#[derive(Default)]
pub(crate) struct Row {
    /// Empty if this machine cannot run the row.
    pub(crate) times: Times,
    /// The most bytes that a rival's process held.
    pub(crate) peaks: Vec<(&'static str, f64)>,
    /// How many bytes of the stream were timed.
    pub(crate) stream_bytes: usize,
    pub(crate) verdicts: Vec<Verdict>,
    pub(crate) note: Option<String>,
}

impl Row {
    pub(crate) fn new(times: Times, verdicts: impl IntoIterator<Item = Verdict>) -> Self {
        Self {
            times,
            verdicts: verdicts.into_iter().collect(),
            ..Self::default()
        }
    }

    pub(crate) fn peak(&self, rival: &str) -> Option<f64> {
        Some(self.peaks.iter().find(|(name, _)| *name == rival)?.1)
    }

    pub(crate) fn status(&self) -> &'static str {
        if self.times.0.is_empty() {
            "not run"
        } else if self.verdicts.is_empty() {
            "timed"
        } else if self.verdicts.iter().all(|verdict| verdict.met) {
            "met"
        } else {
            "missed"
        }
    }

    /// The row as the race prints it.
    pub(crate) fn line(&self, id: &str) -> String {
        let verdicts = self.verdicts.iter().map(|verdict| verdict.text.clone());
        let times = self.times.0.iter().map(|&(name, seconds)| {
            let peak = self
                .peak(name)
                .map(|bytes| format!(" in {:.0} MB", bytes / 1e6));
            format!("{name} {}{}", duration(seconds), peak.unwrap_or_default())
        });
        let cells: Vec<String> = verdicts.chain(times).chain(self.note.clone()).collect();
        format!("{id:<32} {:<7} {}", self.status(), cells.join(" | "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_near_miss_is_a_miss() {
        let times = Times(vec![(MRNG, 1.0), ("slow", 7.999), ("slower", 8.0)]);
        let verdicts = ["slower", "slow"].map(|rival| Verdict::speed(&times, 8.0, rival));
        let line = Row::new(times, verdicts).line("work");
        let expected = "missed  8.00× slower (target 8×) | 7.99× slow (target 8×)";
        assert!(line.contains(expected), "{line}");
    }
}
