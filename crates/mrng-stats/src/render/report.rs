//! The layout of a [`Report`].

use std::fmt;

use super::html::Page;
use super::{NOTHING, Plot, Section, grouped, or_nothing, plots, probability};
use crate::{FALSE_ALARM_RATE, Report, Sequences, Statistic, Suite, TestResult, Verdict};

impl Report {
    /// The verdict and its grounds, in a sentence or two.
    pub fn summary(&self) -> String {
        let (bits, run) = (grouped(self.bits), self.tests_run());
        let Some(p_value) = self.p_value.map(probability) else {
            return format!("NO VERDICT: no test applies to {bits} bits.");
        };
        let grounds = format!("overall p-value {p_value}; below {FALSE_ALARM_RATE} rejects");
        let failed = self
            .tests
            .iter()
            .filter(|test| test.verdict == Verdict::Reject)
            .count();
        match failed {
            0 => format!("PASS: {bits} bits passed all {run} tests that apply ({grounds})."),
            _ => format!("REJECT: {bits} bits failed {failed} of {run} tests ({grounds})."),
        }
    }

    /// The p-values and the histogram of ones, as far as there were bits for them.
    pub fn plots(&self) -> Vec<Plot> {
        let ones = self
            .tables
            .as_ref()
            .and_then(|tables| plots::ones(&tables.ones));
        plots::p_values(self).into_iter().chain(ones).collect()
    }

    /// A self-contained web page. `source` says what was tested, and is shown as plain text.
    pub fn to_html(&self, source: &str) -> String {
        let sections = std::iter::once(self.overview())
            .chain(self.details())
            .collect();
        let (summary, tone) = (self.summary(), self.verdict.to_string());
        Page {
            title: "Randomness tests",
            source,
            summary,
            tone,
            plots: self.plots(),
            sections,
        }
        .render()
    }

    fn overview(&self) -> Section {
        let rows = self.tests.iter().map(|test| {
            let result = match (test.not_applicable, test.verdict) {
                (Some(shortfall), _) => format!("not applicable: {shortfall}"),
                (None, Verdict::Reject) => "REJECT".to_owned(),
                (None, verdict) => verdict.to_string(),
            };
            vec![
                test.suite.to_string(),
                test.name.to_owned(),
                result,
                or_nothing(test.p_value.map(probability)),
            ]
        });
        let mut note = format!(
            "Each p-value allows for the number of statistics in its test. To allow for the number of tests, \
             one rejects the data only below {}.",
            probability(self.threshold())
        );
        if self.sequences.is_some_and(|sequences| sequences.count > 1)
            && self.tests_run() < self.tests.len()
        {
            note += " What one of NIST's tests needs, it needs in each sequence.";
        }
        if let Some(Sequences {
            spare_bits: spare @ 1..,
            ..
        }) = self.sequences
        {
            note += &format!(
                " NIST's tests left out the last {} bits, too few for another sequence.",
                grouped(spare as u64)
            );
        }
        Section {
            word_columns: 3,
            ..Section::new("Tests", "Suite|Test|Result|P-value", rows)
        }
        .with_note(note)
    }

    fn details(&self) -> Vec<Section> {
        let paper = self.tables.iter().flat_map(|tables| tables.sections(None));
        let nist = self
            .sequences
            .map(|sequences| self.nist_statistics(sequences));
        paper
            .chain(nist.filter(|section| !section.rows.is_empty()))
            .collect()
    }

    fn nist_statistics(&self, sequences: Sequences) -> Section {
        let tests = self.tests.iter().filter(|test| test.suite == Suite::Nist);
        let rows = tests.flat_map(|test| {
            test.statistics
                .iter()
                .map(move |statistic| statistic_row(test, statistic))
        });
        let (count, bits) = (grouped(sequences.count), grouped(sequences.bits as u64));
        let mut section = if sequences.count == 1 {
            Section::new(
                format!("NIST SP 800-22 on one sequence of {bits} bits"),
                "Test|Statistic|P-value",
                rows,
            )
        } else {
            let title = format!("NIST SP 800-22 on {count} sequences of {bits} bits");
            Section::new(title, "Test|Statistic|Passed|Uniformity|Combined", rows).with_note(
                "A star marks a pass proportion or a uniformity outside NIST's limits. Good data often has a few, \
                 so the verdict rests on the combined p-values. ",
            )
        };
        if sequences.sts_compatible {
            section.note += "Overlapping template and linear complexity use the faulty constants of NIST's program.";
        }
        Section {
            word_columns: 2,
            ..section
        }
    }
}

fn statistic_row(test: &TestResult, statistic: &Statistic) -> Vec<String> {
    let mut cells = vec![test.name.to_owned(), statistic.label.clone()];
    if let Some(spread) = &statistic.spread {
        let star = |ok: bool| if ok { "" } else { "* " };
        cells.push(format!(
            "{}{}/{}",
            star(spread.proportion_ok),
            spread.passed,
            spread.sequences
        ));
        cells.push(
            star(spread.uniformity_ok()).to_owned()
                + &spread.uniformity.map_or(NOTHING.to_owned(), probability),
        );
    }
    cells.push(probability(statistic.p_value));
    cells
}

/// The verdict comes last, where a terminal leaves it in view.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for section in self.details() {
            writeln!(f, "{section}")?;
        }
        write!(f, "{}\n{}", self.overview(), self.summary())
    }
}
